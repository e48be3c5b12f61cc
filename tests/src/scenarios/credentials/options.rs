//! Conditions through the bindings, with Rust and the EVM side by side.

use maacew::*;
use maacew_devnet::Member;
use maacew_devnet::StagedRegistry;
use maacew_devnet::seeded::rng;

use crate::harness::staging::*;

const CONTEXT: Context = Context { consumer: [1; 20], topic: [2; 32], message: [3; 32] };

/// Readies the verifier for a policy, and checks that nothing is left to do and that both sides hash it alike.
async fn prepare(deployment: &StagedRegistry, policy: &Policy, table: &CheckedTable) {
    for call in deployment.verifier.prepare(&deployment.string, policy, Some(table.epoch())).await.unwrap() {
        call.send(&deployment.operator).await.unwrap();
    }
    assert_eq!(deployment.verifier.prepare(&deployment.string, policy, Some(table.epoch())).await.unwrap(), []);
    assert_eq!(deployment.verifier.policy_digest(policy).await.unwrap(), policy.digest());
}

/// A policy that discloses the first attribute, and counts only this member's weight.
fn accepting(member: &Member) -> Policy {
    let conditions = Conditions { accepted: [member.issuer.owner()].into(), ..Conditions::default() };
    Policy::hidden(1).disclosing(1).with(conditions)
}

#[tokio::test]
async fn each_of_128_issuers_signs_its_own_claim() {
    let claim = Attribute { name: "score".into(), kind: Kind::Integer, blind: true, public: false };
    let issuers: Vec<(Slot, u64)> = (0..128).map(|slot| (slot, 1 + u64::from(slot))).collect();
    let schema = Schema::new(Vec::new(), Some(claim)).unwrap();
    let mut deployment = StagedRegistry::new(128, schema, &issuers).await.unwrap();
    let table = deployment.run_epoch().await.unwrap();
    let claims: Vec<(Slot, Scalar)> = (0..128).map(|slot| (slot, Scalar::from(1000 + slot))).collect();
    let key = HolderKey::generate(&mut rng(4));
    let mut credential = Credential::new(deployment.registry.registry(), &key, &[], &claims, &mut rng(5)).unwrap();
    deployment.back(&mut credential, &table, 0..128).unwrap();

    let values = claims.iter().map(|(_, value)| *value).collect();
    for (mode, expected) in [(Claims::Disclosed, values), (Claims::Hidden, Vec::new())] {
        let policy = Policy::named(8256).with(Conditions { claims: mode, ..Conditions::default() });
        let show = credential.show(&deployment.string, &table, &policy, &CONTEXT, &mut rng(6)).unwrap();
        assert_eq!(refusal(deployment.verifier.verify(&policy, 1, &CONTEXT, &show).await), "UnknownConditions");
        prepare(&deployment, &policy, &table).await;
        assert_eq!(deployment.verifier.verify(&policy, 1, &CONTEXT, &show).await.unwrap().claims, expected);
        deployment.verifier.verify_call(&policy, 1, &CONTEXT, &show).send(&deployment.operator).await.unwrap();
    }
}

#[tokio::test]
async fn a_slots_new_owner_inherits_no_acceptance_and_credentials_link() {
    let mut deployment = StagedRegistry::new(8, schema(&[false]), &[(0, 10), (1, 20)]).await.unwrap();
    let policies = [accepting(&deployment.members[0]), accepting(&deployment.members[1])];
    let table = deployment.run_epoch().await.unwrap();

    let key = HolderKey::generate(&mut rng(4));
    let mut shows = Vec::new();
    for (index, policy) in policies.iter().enumerate() {
        let values = [Scalar::from(index as u64)];
        let mut credential =
            Credential::new(deployment.registry.registry(), &key, &values, &[], &mut deployment.rng).unwrap();
        deployment.back(&mut credential, &table, [index]).unwrap();
        prepare(&deployment, policy, &table).await;
        shows.push(credential.show(&deployment.string, &table, policy, &CONTEXT, &mut deployment.rng).unwrap());
    }
    let both = [(&policies[0], &shows[0]), (&policies[1], &shows[1])];
    let linked = deployment.verifier.verify_linked(1, &CONTEXT, &both).await.unwrap();
    assert_eq!(linked[1].attributes, [Some(1u64.into())]);

    // Slot 0 changes hands, and its new owner backs a credential.
    let left = deployment.members.remove(0);
    deployment.registry.resign().send(&left.provider).await.unwrap();
    deployment.join(0, 10).await.unwrap();
    let table = deployment.run_epoch().await.unwrap();
    let mut credential = deployment.credential(&[0]).unwrap();
    deployment.back(&mut credential, &table, [1]).unwrap();
    let refused = credential.show(&deployment.string, &table, &policies[0], &CONTEXT, &mut rng(7));
    assert!(matches!(refused, Err(Error::NotEnoughWeight { weight: 0, .. })));

    // A wallet that takes slot 0 for the old owner's makes a show that only the set's proof refuses.
    let registry = deployment.registry.registry();
    let mut epoch = table.epoch().clone();
    epoch.seats.get_mut(&0).unwrap().owner = left.issuer.owner();
    let mistaken = table.table().clone().check(&deployment.string, registry, &epoch, &mut rng(8)).unwrap();
    let show = credential.show(&deployment.string, &mistaken, &policies[0], &CONTEXT, &mut rng(9)).unwrap();
    assert_eq!(refusal(deployment.verifier.verify(&policies[0], 2, &CONTEXT, &show).await), "AcceptedNotPrepared");
    prepare(&deployment, &policies[0], &table).await;
    assert_eq!(refusal(deployment.verifier.verify(&policies[0], 2, &CONTEXT, &show).await), "PairingCheckFailed");
    let native = Verifier::new(&deployment.string, registry, table.epoch()).unwrap();
    assert_eq!(native.verify(&policies[0], &CONTEXT, &show), Err(BadShow::PairingCheckFailed.into()));
}
