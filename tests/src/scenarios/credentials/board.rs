//! Issuance on chain, through the bindings.

use maacew::{Attribute, BadIssuance, Credential, HolderKey, Kind, Policy, Scalar, Schema, Words};
use maacew_bindings::{BoardClient, Error, RegistryClient, Synced};
use maacew_devnet::Member;
use maacew_devnet::StagedRegistry;
use maacew_devnet::seeded::rng;
use serde_json::json;

use crate::harness::hosted::Proxy;
use crate::harness::staging::*;

#[tokio::test]
async fn a_credential_is_issued_and_rebuilt_through_a_node_that_limits_logs() {
    let mut deployment = StagedRegistry::new(8, schema(&[false, true]), &[(0, 5), (3, 6)]).await.unwrap();
    let (board, _) = BoardClient::deploy(&deployment.registry).await.unwrap();
    let table = deployment.run_epoch().await.unwrap();
    let secret = 0x5ec2_e75e_c2e7_u64;
    let mut credential = deployment.credential(&[1, secret]).unwrap();
    let other = deployment.credential(&[2, 3]).unwrap();
    for holder in [&other, &credential] {
        let call = board.post_request(&holder.request(&mut deployment.rng)).unwrap();
        assert!(!call.data.windows(32).any(|window| window == secret.to_words()[0]));
        call.send(&deployment.operator).await.unwrap();
    }

    let proxy = Proxy::start(deployment.chain.anvil().unwrap().endpoint()).await;
    let limited = maacew_bindings::connect(&proxy.url).unwrap();
    let registry = RegistryClient::connect(&limited, deployment.registry.address(), &deployment.string).await.unwrap();
    let reader = BoardClient::connect(&registry, board.address()).await.unwrap();
    for Member { issuer, provider, .. } in &deployment.members {
        // More blocks than the proxy allows in one query.
        deployment.chain.cheat("anvil_mine", json!([120])).await.unwrap();
        let blocks = reader.blocks().await.unwrap();
        let mut tags = Vec::new();
        for posted in reader.requests(issuer.slot(), blocks).await.unwrap() {
            let signable = issuer.review(&posted.request, None).unwrap();
            let answer = issuer.answer(&signable, &mut rng(1)).unwrap();
            let post = board.post_answer(&posted.request, issuer.public_key(), None, &answer).unwrap();
            post.send(provider).await.unwrap();
            tags.push(signable.tag());
        }
        assert_eq!(tags.len(), 2);
        let batch = issuer.tokens(table.epoch(), &tags, &mut rng(1)).unwrap();
        let post = board.post_tokens(table.epoch(), &batch).unwrap();
        post.send(provider).await.unwrap();
    }

    let blocks = reader.blocks().await.unwrap();
    let synced = reader.sync(&mut credential, &table, blocks.clone()).await.unwrap();
    assert_eq!(synced, Synced { answers: 2, tokens: 2 });
    let context = maacew::Context { consumer: [1; 20], topic: [2; 32], message: [3; 32] };
    let show = credential.show(&deployment.string, &table, &Policy::hidden(11), &context, &mut deployment.rng).unwrap();
    let verified = deployment.verifier.verify(&Policy::hidden(11), 1, &context, &show).await.unwrap();
    assert_eq!(verified.weight, 11);

    proxy.set_down(true);
    assert!(matches!(reader.sync(&mut credential, &table, blocks).await, Err(Error::Rpc(_))));
}

#[tokio::test]
async fn claims_reach_their_own_issuer() {
    let claim = Attribute { name: "score".into(), kind: Kind::Integer, blind: false, public: true };
    let schema = Schema::new(Vec::new(), Some(claim)).unwrap();
    let mut deployment = StagedRegistry::new(8, schema, &[(0, 5), (1, 6)]).await.unwrap();
    let (board, _) = BoardClient::deploy(&deployment.registry).await.unwrap();
    let table = deployment.run_epoch().await.unwrap();
    let key = HolderKey::generate(&mut rng(4));
    let claims = [(1, Scalar::from(9u64))];
    let mut credential = Credential::new(deployment.registry.registry(), &key, &[], &claims, &mut rng(5)).unwrap();
    let request = credential.request(&mut rng(6));
    let claim = credential.claim(1, &mut rng(7)).unwrap();
    assert!(board.post_claim(&request, 0, &claim).is_err());
    board.post_claim(&request, 1, &claim).unwrap().send(&deployment.operator).await.unwrap();

    let blocks = board.blocks().await.unwrap();
    assert_eq!(board.requests(0, blocks.clone()).await.unwrap(), []);
    let posted = board.requests(1, blocks).await.unwrap().remove(0);
    let issuer = &deployment.members[1].issuer;
    let signable = issuer.review(&posted.request, posted.claim.as_ref()).unwrap();
    assert_eq!(signable.claim(), Some(9u64.into()));
    let answer = issuer.answer(&signable, &mut rng(8)).unwrap();
    let post = board.post_answer(&posted.request, issuer.public_key(), posted.claim.as_ref(), &answer).unwrap();
    post.send(&deployment.operator).await.unwrap();

    let blocks = board.blocks().await.unwrap();
    let synced = board.sync(&mut credential, &table, blocks).await.unwrap();
    assert_eq!(synced, Synced { answers: 1, tokens: 0 });
}

#[tokio::test]
async fn a_value_that_is_not_public_never_becomes_calldata() {
    let private = Attribute { name: "a0".into(), kind: Kind::Integer, blind: false, public: false };
    let private = Schema::new(vec![private], None).unwrap();
    let unpublishable = StagedRegistry::new(8, private.clone(), &[]).await.unwrap();
    let refused = BoardClient::deploy(&unpublishable.registry).await;
    assert!(matches!(refused, Err(Error::Sdk(maacew::Error::Request(BadIssuance::NotPublic)))));

    // A wallet that wrongly takes a blind attribute for an open one.
    let deployment = StagedRegistry::new(8, schema(&[true]), &[]).await.unwrap();
    let (board, _) = BoardClient::deploy(&deployment.registry).await.unwrap();
    let mistaken = maacew::Registry { schema: private, ..deployment.registry.registry().clone() };
    let key = HolderKey::generate(&mut rng(4));
    let credential = Credential::new(&mistaken, &key, &[7u64.into()], &[], &mut rng(5)).unwrap();
    let refused = board.post_request(&credential.request(&mut rng(6)));
    assert!(matches!(refused, Err(Error::Sdk(maacew::Error::Request(BadIssuance::WrongMessageForm)))));
}
