//! The registry through the bindings: the checks of a deployment, and an issuer's dealings with it.

use alloy::network::TransactionBuilder;
use alloy::primitives::{Address, B256, Bytes, TxHash, U256, keccak256};
use alloy::providers::Provider;
use alloy::rpc::types::TransactionRequest;
use alloy::signers::local::PrivateKeySigner;
use alloy::sol_types::SolValue;
use maacew::Words;
use maacew_bindings::{Admission, EpochStatus, Error, GateClient, RegistryClient, VerifierClient, abi};
use maacew_devnet::StagedRegistry;
use serde_json::json;

use crate::harness::staging::*;

/// Why a client would not trust a contract.
fn reason<T: std::fmt::Debug>(result: Result<T, Error>) -> &'static str {
    match result {
        Err(Error::Untrusted { reason, .. }) => reason,
        Err(Error::OtherRelease { .. }) => "its code is not this release's",
        other => panic!("{other:?}"),
    }
}

/// Flips one bit of `word` wherever it stands in a contract's code.
async fn tamper(deployment: &StagedRegistry, address: Address, word: &[u8; 32]) {
    let mut code = deployment.operator.get_code_at(address).await.unwrap().to_vec();
    let places: Vec<usize> =
        code.windows(32).enumerate().filter(|(_, window)| window == word).map(|(at, _)| at).collect();
    assert!(!places.is_empty());
    for at in places {
        code[at + 31] ^= 1;
    }
    deployment.chain.cheat("anvil_setCode", json!([address, Bytes::from(code)])).await.unwrap();
}

#[tokio::test]
async fn clients_recompute_every_deployed_constant() {
    let deployment = StagedRegistry::new(8, schema(&[true]), &[]).await.unwrap();
    let registry = deployment.registry.address();
    let verifier = deployment.verifier.address();
    let constants = deployment.string.constants();
    let connected = RegistryClient::connect(&deployment.operator, registry, &deployment.string).await.unwrap();
    assert_eq!(connected.registry(), deployment.registry.registry());
    VerifierClient::connect(&connected, verifier).await.unwrap();

    let other_string = RegistryClient::connect(&deployment.operator, registry, &string(8, 1, 9)).await;
    assert!(reason(other_string).contains("constants"));
    let no_contract = RegistryClient::connect(&deployment.operator, Address::repeat_byte(9), &deployment.string).await;
    assert!(matches!(no_contract, Err(Error::Decode)));
    assert!(matches!(GateClient::connect(&connected, registry).await, Err(Error::Revert(_))));

    // The book's address is in storage slot 1.
    let book_pointer = B256::with_last_byte(1);
    let book = verifier.create(1);
    deployment.chain.cheat("anvil_setStorageAt", json!([verifier, book_pointer, registry.into_word()])).await.unwrap();
    assert!(reason(VerifierClient::connect(&connected, verifier).await).contains("book"));
    deployment.chain.cheat("anvil_setStorageAt", json!([verifier, book_pointer, book.into_word()])).await.unwrap();
    tamper(&deployment, book, &constants.issuers.to_words()[0]).await;
    assert!(reason(VerifierClient::connect(&connected, verifier).await).contains("code"));

    // The first word base is at key 0 of the mapping in storage slot 0.
    let first_base = keccak256((U256::ZERO, U256::ZERO).abi_encode());
    deployment.chain.cheat("anvil_setStorageAt", json!([verifier, first_base, B256::ZERO])).await.unwrap();
    assert!(reason(VerifierClient::connect(&connected, verifier).await).contains("bitmaps"));
    tamper(&deployment, verifier, &constants.tau.to_words()[0]).await;
    assert!(reason(VerifierClient::connect(&connected, verifier).await).contains("code"));
    // The getters still answer truly; only the code is false.
    tamper(&deployment, registry, &constants.slack.to_words()[0]).await;
    assert!(reason(RegistryClient::connect(&deployment.operator, registry, &deployment.string).await).contains("code"));
}

#[tokio::test]
async fn an_issuer_delegates_signing_and_leaves() {
    let mut deployment = StagedRegistry::new(8, schema(&[]), &[(2, 10), (5, 20)]).await.unwrap();
    let (number, hints, _) = deployment.open().await.unwrap();
    let member = &deployment.members[0];
    let service = PrivateKeySigner::random();
    let signature = deployment.registry.sign_contribution(&service, &hints[0].contribution).await.unwrap();
    let admission =
        Admission::new(&deployment.string, &member.hints.registration, &hints[0].contribution, signature).unwrap();
    let (admit, _) = deployment.registry.admit(number, &[admission]).remove(0);

    let error = admit.send(&deployment.operator).await.unwrap_err();
    assert_eq!(error.revert().unwrap().decode(), Some(abi::Registry::InvalidSignature { slot: 2 }));
    assert!(error.to_string().contains("Neither the slot's owner nor its service key"));
    deployment.registry.set_service_key(service.address()).send(&member.provider).await.unwrap();
    assert_eq!(refusal(admit.send(&member.provider).await), "AccessControlUnauthorizedAccount");
    admit.send(&deployment.operator).await.unwrap();

    assert_eq!(refusal(deployment.registry.epoch(number).await), "EpochNotSealed");
    assert_eq!(deployment.registry.seats(number).await.unwrap()[&2].weight, 10);
    deployment.registry.abandon(number).send(&deployment.operator).await.unwrap();
    assert_eq!(deployment.registry.epoch_status(number).await.unwrap(), EpochStatus::Abandoned);

    let left = deployment.members.remove(0);
    assert_eq!(deployment.registry.slot_of(left.signer.address()).await.unwrap(), Some(2));
    deployment.registry.resign().send(&left.provider).await.unwrap();
    assert_eq!(deployment.registry.tenant(2, 2).await.unwrap(), None);
    deployment.join(2, 7).await.unwrap();
    assert_eq!(deployment.run_epoch().await.unwrap().epoch().total_weight(), 27);
    assert_eq!(deployment.registry.current_epoch().await.unwrap(), 2);
    assert_eq!(deployment.registry.latest_sealed().await.unwrap(), 2);
}

/// Gives `copy` all the storage that transaction `creation` wrote in the true registry.
async fn copy_storage(deployment: &StagedRegistry, creation: TxHash, copy: Address) {
    let params = json!([creation, { "tracer": "prestateTracer", "tracerConfig": { "diffMode": true } }]);
    let trace: serde_json::Value =
        deployment.operator.raw_request("debug_traceTransaction".into(), params).await.unwrap();
    let registry = deployment.registry.address().to_string().to_lowercase();
    for (key, value) in trace["post"][registry]["storage"].as_object().unwrap() {
        deployment.chain.cheat("anvil_setStorageAt", json!([copy, key, value])).await.unwrap();
    }
}

#[tokio::test]
async fn a_registry_from_another_constructor_is_found_out() {
    let deployment = StagedRegistry::new(8, schema(&[]), &[]).await.unwrap();
    // Block 1 deployed the weight table, and block 2 the registry.
    let block = deployment.operator.get_block_by_number(2.into()).await.unwrap().unwrap();
    let creation = block.transactions.hashes().next().unwrap();
    deployment.registry.check_creation(creation).await.unwrap();

    // A constructor that only copies the true registry's code: EXTCODECOPY all of it, and return that.
    let address = deployment.registry.address();
    let copier = [&[0x73][..], address.as_slice(), &[0x80, 0x3b, 0x80, 0x5f, 0x5f, 0x84, 0x3c, 0x5f, 0xf3]].concat();
    let request = TransactionRequest::default().with_deploy_code(copier);
    let receipt = deployment.operator.send_transaction(request).await.unwrap().get_receipt().await.unwrap();
    let copy = receipt.contract_address.unwrap();
    copy_storage(&deployment, creation, copy).await;

    let copy = RegistryClient::connect(&deployment.operator, copy, &deployment.string).await.unwrap();
    assert!(reason(copy.check_creation(receipt.transaction_hash).await).contains("another constructor"));
    assert!(reason(copy.check_creation(creation).await).contains("should have created it did not"));
}
