use alloy::primitives::{Address, B256, U256, keccak256};
use alloy::providers::Provider;
use alloy::signers::local::PrivateKeySigner;
use alloy::sol_types::SolValue;
use maacew_bindings::{Admission, EpochStatus, Error, GateClient, RegistryClient, VerifierClient, abi};
use serde_json::json;

use crate::net::*;

fn reason<T: std::fmt::Debug>(result: Result<T, Error>) -> &'static str {
    match result {
        Err(Error::Untrusted { reason, .. }) => reason,
        other => panic!("{other:?}"),
    }
}

/// Flips one bit of `word` wherever it stands in a contract's code.
async fn tamper(net: &Net, address: Address, word: &[u8; 32]) {
    let mut code = net.operator.get_code_at(address).await.unwrap().to_vec();
    let places: Vec<usize> =
        code.windows(32).enumerate().filter(|(_, window)| window == word).map(|(at, _)| at).collect();
    assert!(!places.is_empty());
    places.iter().for_each(|at| code[at + 31] ^= 1);
    net.cheat("anvil_setCode", json!([address, alloy::primitives::Bytes::from(code)])).await;
}

#[tokio::test]
async fn clients_recompute_every_deployed_constant() {
    use maacew::Words;
    let net = Net::new(8, schema(&[true]), &[]).await;
    let (registry, verifier, constants) = (net.registry.address(), net.verifier.address(), net.string.constants());
    let connected = RegistryClient::connect(&net.operator, registry, &net.string).await.unwrap();
    assert_eq!(connected.registry(), net.registry.registry());
    VerifierClient::connect(&connected, verifier).await.unwrap();

    assert!(reason(RegistryClient::connect(&net.operator, registry, &string(8, 1, 9)).await).contains("constants"));
    assert!(matches!(
        RegistryClient::connect(&net.operator, Address::repeat_byte(9), &net.string).await,
        Err(Error::Decode)
    ));
    assert!(matches!(GateClient::connect(&connected, registry).await, Err(Error::Revert(_))));

    let (book, own) = (B256::with_last_byte(1), verifier.create(1));
    net.cheat("anvil_setStorageAt", json!([verifier, book, registry.into_word()])).await;
    assert!(reason(VerifierClient::connect(&connected, verifier).await).contains("book"));
    net.cheat("anvil_setStorageAt", json!([verifier, book, own.into_word()])).await;
    tamper(&net, own, &constants.issuers.to_words()[0]).await;
    assert!(reason(VerifierClient::connect(&connected, verifier).await).contains("code"));

    // The first word base is at key 0 of the mapping in slot 0.
    let slot = keccak256((U256::ZERO, U256::ZERO).abi_encode());
    net.cheat("anvil_setStorageAt", json!([verifier, slot, B256::ZERO])).await;
    assert!(reason(VerifierClient::connect(&connected, verifier).await).contains("bitmaps"));
    tamper(&net, verifier, &constants.tau.to_words()[0]).await;
    assert!(reason(VerifierClient::connect(&connected, verifier).await).contains("code"));
    // The getters still answer truly; only the code is false.
    tamper(&net, registry, &constants.slack.to_words()[0]).await;
    assert!(reason(RegistryClient::connect(&net.operator, registry, &net.string).await).contains("code"));
}

#[tokio::test]
async fn an_issuer_delegates_signing_and_leaves() {
    let mut net = Net::new(8, schema(&[]), &[(2, 10), (5, 20)]).await;
    let (number, hints, _) = net.open().await;
    let (member, service) = (&net.members[0], PrivateKeySigner::random());
    let signature = net.registry.sign_contribution(&service, &hints[0].contribution).await.unwrap();
    let admission = Admission::new(&net.string, &member.hints.registration, &hints[0].contribution, signature).unwrap();
    let (admit, _) = net.registry.admit(number, &[admission]).remove(0);

    let error = admit.send(&net.operator).await.unwrap_err();
    assert_eq!(error.revert().unwrap().decode(), Some(abi::Registry::InvalidSignature { slot: 2 }));
    assert!(error.to_string().contains("Neither the slot's owner nor its service key"));
    net.registry.set_service_key(service.address()).send(&member.provider).await.unwrap();
    assert_eq!(refusal(admit.send(&member.provider).await), "AccessControlUnauthorizedAccount");
    admit.send(&net.operator).await.unwrap();

    assert_eq!(refusal(net.registry.epoch(number).await), "EpochNotSealed");
    assert_eq!(net.registry.seats(number).await.unwrap()[&2].weight, 10);
    net.registry.abandon(number).send(&net.operator).await.unwrap();
    assert_eq!(net.registry.epoch_status(number).await.unwrap(), EpochStatus::Abandoned);

    let left = net.members.remove(0);
    assert_eq!(net.registry.slot_of(left.signer.address()).await.unwrap(), Some(2));
    net.registry.resign().send(&left.provider).await.unwrap();
    assert_eq!(net.registry.tenant(2, 2).await.unwrap(), None);
    net.join(2, 7).await;
    assert_eq!(net.run_epoch().await.epoch().total_weight(), 27);
    assert_eq!((net.registry.current_epoch().await.unwrap(), net.registry.latest_sealed().await.unwrap()), (2, 2));
}

#[tokio::test]
async fn a_registry_from_another_constructor_is_found_out() {
    use alloy::network::TransactionBuilder;
    let net = Net::new(8, schema(&[]), &[]).await;
    let creation =
        net.operator.get_block_by_number(2.into()).await.unwrap().unwrap().transactions.hashes().next().unwrap();
    net.registry.check_creation(creation).await.unwrap();

    // A constructor that only copies the true registry's code: EXTCODECOPY all of it, and return that.
    let address = net.registry.address();
    let copier = [&[0x73][..], address.as_slice(), &[0x80, 0x3b, 0x80, 0x5f, 0x5f, 0x84, 0x3c, 0x5f, 0xf3]].concat();
    let request = alloy::rpc::types::TransactionRequest::default().with_deploy_code(copier);
    let receipt = net.operator.send_transaction(request).await.unwrap().get_receipt().await.unwrap();
    let copy = receipt.contract_address.unwrap();
    let state: serde_json::Value = net
        .operator
        .raw_request(
            "debug_traceTransaction".into(),
            json!([creation, { "tracer": "prestateTracer", "tracerConfig": { "diffMode": true } }]),
        )
        .await
        .unwrap();
    for (slot, value) in state["post"][address.to_string().to_lowercase()]["storage"].as_object().unwrap() {
        net.cheat("anvil_setStorageAt", json!([copy, slot, value])).await;
    }
    let copy = RegistryClient::connect(&net.operator, copy, &net.string).await.unwrap();
    assert!(reason(copy.check_creation(receipt.transaction_hash).await).contains("another constructor"));
    assert!(reason(copy.check_creation(creation).await).contains("no such transaction"));
}
