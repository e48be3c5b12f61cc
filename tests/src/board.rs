use maacew::{Attribute, BadIssuance, Credential, HolderKey, Kind, Policy, Scalar, Schema, Words};
use maacew_bindings::{BoardClient, Error, RegistryClient, Synced};
use serde_json::json;

use crate::net::*;
use crate::proxy::Proxy;

#[tokio::test]
async fn a_credential_is_issued_and_rebuilt_through_a_node_that_limits_logs() {
    let mut net = Net::new(8, schema(&[false, true]), &[(0, 5), (3, 6)]).await;
    let (board, _) = BoardClient::deploy(&net.registry).await.unwrap();
    let table = net.run_epoch().await;
    let secret = 0x5ec2_e75e_c2e7_u64;
    let (mut credential, other) = (net.credential(&[1, secret]), net.credential(&[2, 3]));
    for holder in [&other, &credential] {
        let call = board.post_request(&holder.request(&mut net.rng)).unwrap();
        assert!(!call.data.windows(32).any(|window| window == secret.to_words()[0]));
        call.send(&net.operator).await.unwrap();
    }

    let proxy = Proxy::start(net.anvil.endpoint()).await;
    let registry =
        RegistryClient::connect(&maacew_bindings::connect(&proxy.url).unwrap(), net.registry.address(), &net.string)
            .await
            .unwrap();
    let reader = BoardClient::connect(&registry, board.address()).await.unwrap();
    for Member { issuer, provider, .. } in &net.members {
        net.cheat("anvil_mine", json!([120])).await;
        let mut tags = Vec::new();
        for posted in reader.requests(issuer.slot(), reader.blocks().await.unwrap()).await.unwrap() {
            let signable = issuer.review(&posted.request, None).unwrap();
            let answer = issuer.answer(&signable, &mut rng(1)).unwrap();
            board
                .post_answer(&posted.request, issuer.public_key(), None, &answer)
                .unwrap()
                .send(provider)
                .await
                .unwrap();
            tags.push(signable.tag());
        }
        assert_eq!(tags.len(), 2);
        board
            .post_tokens(table.epoch(), &issuer.tokens(table.epoch(), &tags, &mut rng(1)).unwrap())
            .unwrap()
            .send(provider)
            .await
            .unwrap();
    }

    let blocks = reader.blocks().await.unwrap();
    assert_eq!(reader.sync(&mut credential, &table, blocks.clone()).await.unwrap(), Synced { answers: 2, tokens: 2 });
    let context = maacew::Context { consumer: [1; 20], topic: [2; 32], message: [3; 32] };
    let show = credential.show(&net.string, &table, &Policy::hidden(11), &context, &mut net.rng).unwrap();
    assert_eq!(net.verifier.verify(&Policy::hidden(11), 1, &context, &show).await.unwrap().weight, 11);

    proxy.set_down(true);
    assert!(matches!(reader.sync(&mut credential, &table, blocks).await, Err(Error::Rpc(_))));
}

#[tokio::test]
async fn claims_reach_their_own_issuer() {
    let claim = Attribute { name: "score".into(), kind: Kind::Integer, blind: false, public: true };
    let mut net = Net::new(8, Schema::new(Vec::new(), Some(claim)).unwrap(), &[(0, 5), (1, 6)]).await;
    let (board, _) = BoardClient::deploy(&net.registry).await.unwrap();
    let table = net.run_epoch().await;
    let mut credential = Credential::new(
        net.registry.registry(),
        &HolderKey::generate(&mut rng(4)),
        &[],
        &[(1, Scalar::from(9u64))],
        &mut rng(5),
    )
    .unwrap();
    let (request, claim) = (credential.request(&mut rng(6)), credential.claim(1, &mut rng(7)).unwrap());
    assert!(board.post_claim(&request, 0, &claim).is_err());
    board.post_claim(&request, 1, &claim).unwrap().send(&net.operator).await.unwrap();

    let blocks = board.blocks().await.unwrap();
    assert_eq!(board.requests(0, blocks.clone()).await.unwrap(), []);
    let (posted, issuer) = (board.requests(1, blocks).await.unwrap().remove(0), &net.members[1].issuer);
    let signable = issuer.review(&posted.request, posted.claim.as_ref()).unwrap();
    assert_eq!(signable.claim(), Some(9u64.into()));
    let answer = issuer.answer(&signable, &mut rng(8)).unwrap();
    board
        .post_answer(&posted.request, issuer.public_key(), posted.claim.as_ref(), &answer)
        .unwrap()
        .send(&net.operator)
        .await
        .unwrap();
    assert_eq!(
        board.sync(&mut credential, &table, board.blocks().await.unwrap()).await.unwrap(),
        Synced { answers: 1, tokens: 0 }
    );
}

#[tokio::test]
async fn a_value_that_is_not_public_never_becomes_calldata() {
    let private = Attribute { name: "a0".into(), kind: Kind::Integer, blind: false, public: false };
    let private = Schema::new(vec![private], None).unwrap();
    let refused = BoardClient::deploy(&Net::new(8, private.clone(), &[]).await.registry).await;
    assert!(matches!(refused, Err(Error::Sdk(maacew::Error::Request(BadIssuance::NotPublic)))));

    // A wallet that wrongly takes a blind attribute for an open one.
    let net = Net::new(8, schema(&[true]), &[]).await;
    let (board, _) = BoardClient::deploy(&net.registry).await.unwrap();
    let mistaken = maacew::Registry { schema: private, ..net.registry.registry().clone() };
    let credential =
        Credential::new(&mistaken, &HolderKey::generate(&mut rng(4)), &[7u64.into()], &[], &mut rng(5)).unwrap();
    let refused = board.post_request(&credential.request(&mut rng(6)));
    assert!(matches!(refused, Err(Error::Sdk(maacew::Error::Request(BadIssuance::WrongMessageForm)))));
}
