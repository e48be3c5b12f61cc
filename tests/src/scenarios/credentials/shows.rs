//! Shows through the bindings: at the verifier, and at a gate.

use alloy::primitives::{Address, B256};
use maacew::{Context, Policy, Show, Verifier};
use maacew_bindings::{GateClient, GuestListClient};
use maacew_devnet::StagedRegistry;

use crate::harness::staging::*;

const CONTEXT: Context = Context { consumer: [1; 20], topic: [2; 32], message: [3; 32] };

#[tokio::test]
async fn rust_and_the_evm_read_the_same_from_a_show() {
    // Two bitmap words, and the most attributes.
    let issuers = [(0, 5), (247, 0), (248, u64::MAX - 9), (319, 4)];
    let mut deployment = StagedRegistry::new(300, schema(&[false, true].repeat(4)), &issuers).await.unwrap();
    let table = deployment.run_epoch().await.unwrap();
    let mut credential = deployment.credential(&[0, 1, 2, 3, 4, 5, 6, u64::MAX]).unwrap();
    deployment.back(&mut credential, &table, 1..4).unwrap();

    let policies =
        [Policy::hidden(1), Policy::hidden(u64::MAX - 5).disclosing(0xff), Policy::named(9).disclosing(0x96)];
    let shows = policies
        .each_ref()
        .map(|policy| credential.show(&deployment.string, &table, policy, &CONTEXT, &mut deployment.rng).unwrap());
    let batch: Vec<_> = policies.iter().zip(&shows).map(|(policy, show)| (policy, &CONTEXT, show)).collect();
    let verifier = Verifier::new(&deployment.string, deployment.registry.registry(), table.epoch()).unwrap();
    let native = verifier.verify_batch(&batch).unwrap();
    assert_eq!(deployment.verifier.verify_batch(1, &batch).await.unwrap(), native);
    assert_eq!(deployment.verifier.verify(&policies[2], 1, &CONTEXT, &shows[2]).await.unwrap(), native[2]);
    assert_eq!(native[2].backers, Some([247, 248, 319].into()));

    // No word of a show can change.
    for at in 0..shows[2].words().len() {
        let mut words = shows[2].words().to_vec();
        words[at][31] ^= 1;
        let changed = Show::from_words(words);
        let error = deployment.verifier.verify(&policies[2], 1, &CONTEXT, &changed).await.unwrap_err();
        assert!(error.revert().is_some());
    }
}

#[tokio::test]
async fn a_gate_takes_a_show_once_and_from_anyone() {
    let mut deployment = StagedRegistry::new(8, schema(&[true]), &[(0, 5), (1, 6)]).await.unwrap();
    let table = deployment.run_epoch().await.unwrap();
    let mut credential = deployment.credential(&[42]).unwrap();
    deployment.back(&mut credential, &table, [1]).unwrap();
    let (list, _) = GuestListClient::deploy(&deployment.verifier, &Policy::hidden(6)).await.unwrap();
    let gate = GateClient::connect(&deployment.registry, list.gate.address()).await.unwrap();

    let policy = gate.policy().await.unwrap();
    let occasion = B256::repeat_byte(7);
    let guest = Address::repeat_byte(8);
    let context = list.context(occasion, guest);
    let show = credential.show(&deployment.string, &table, &policy, &context, &mut deployment.rng).unwrap();
    let nullifier = deployment.verifier.verify(&policy, 1, &context, &show).await.unwrap().nullifier;
    let stranger = &deployment.members[0].provider;
    assert_eq!(refusal(list.invite(occasion, Address::ZERO, &show).send(stranger).await), "InvalidHolderProof");
    assert!(!gate.is_spent(nullifier).await.unwrap());
    list.invite(occasion, guest, &show).send(stranger).await.unwrap();
    assert!(gate.is_spent(nullifier).await.unwrap());
    assert!(list.is_invited(occasion, guest).await.unwrap());
    assert_eq!(refusal(list.invite(occasion, guest, &show).send(stranger).await), "NullifierSpent");
}
