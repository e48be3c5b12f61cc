//! Conditions through the bindings, with Rust and the EVM side by side.

use std::process::Command;

use maacew::*;

use crate::binary::{self, Run};
use crate::net::*;

const CONTEXT: Context = Context { consumer: [1; 20], topic: [2; 32], message: [3; 32] };

async fn prepare(net: &Net, policy: &Policy, table: &CheckedTable) {
    for call in net.verifier.prepare(&net.string, policy, Some(table.epoch())).await.unwrap() {
        call.send(&net.operator).await.unwrap();
    }
    assert_eq!(net.verifier.prepare(&net.string, policy, Some(table.epoch())).await.unwrap(), []);
    assert_eq!(net.verifier.policy_digest(policy).await.unwrap(), policy.digest());
}

#[test]
fn the_example_passes_its_gate() {
    let example = binary::path().with_file_name("examples").join("private_gate");
    assert!(Command::new(example).succeeds().contains("The date of birth and the country are not."));
}

#[tokio::test]
async fn each_of_128_issuers_signs_its_own_claim() {
    let claim = Attribute { name: "score".into(), kind: Kind::Integer, blind: true, public: false };
    let issuers: Vec<(Slot, u64)> = (0..128).map(|slot| (slot, 1 + u64::from(slot))).collect();
    let mut net = Net::new(128, Schema::new(Vec::new(), Some(claim)).unwrap(), &issuers).await;
    let table = net.run_epoch().await;
    let claims: Vec<(Slot, Scalar)> = (0..128).map(|slot| (slot, Scalar::from(1000 + slot))).collect();
    let mut credential =
        Credential::new(net.registry.registry(), &HolderKey::generate(&mut rng(4)), &[], &claims, &mut rng(5)).unwrap();
    net.back(&mut credential, &table, 0..128);

    for (mode, expected) in
        [(Claims::Disclosed, claims.iter().map(|(_, value)| *value).collect()), (Claims::Hidden, Vec::new())]
    {
        let policy = Policy::named(8256).with(Conditions { claims: mode, ..Conditions::default() });
        let show = credential.show(&net.string, &table, &policy, &CONTEXT, &mut rng(6)).unwrap();
        assert_eq!(refusal(net.verifier.verify(&policy, 1, &CONTEXT, &show).await), "UnknownConditions");
        prepare(&net, &policy, &table).await;
        assert_eq!(net.verifier.verify(&policy, 1, &CONTEXT, &show).await.unwrap().claims, expected);
        net.verifier.verify_call(&policy, 1, &CONTEXT, &show).send(&net.operator).await.unwrap();
    }
}

#[tokio::test]
async fn a_slots_new_owner_inherits_no_acceptance_and_credentials_link() {
    let mut net = Net::new(8, schema(&[false]), &[(0, 10), (1, 20)]).await;
    let accepting = |member: &Member| {
        Policy::hidden(1)
            .disclosing(1)
            .with(Conditions { accepted: [member.issuer.owner()].into(), ..Conditions::default() })
    };
    let policies = [accepting(&net.members[0]), accepting(&net.members[1])];
    let table = net.run_epoch().await;

    let key = HolderKey::generate(&mut rng(4));
    let mut shows = Vec::new();
    for (index, policy) in policies.iter().enumerate() {
        let mut credential =
            Credential::new(net.registry.registry(), &key, &[Scalar::from(index as u64)], &[], &mut net.rng).unwrap();
        net.back(&mut credential, &table, [index]);
        prepare(&net, policy, &table).await;
        shows.push(credential.show(&net.string, &table, policy, &CONTEXT, &mut net.rng).unwrap());
    }
    let linked =
        net.verifier.verify_linked(1, &CONTEXT, &[(&policies[0], &shows[0]), (&policies[1], &shows[1])]).await.unwrap();
    assert_eq!(linked[1].attributes, [Some(1u64.into())]);

    let left = net.members.remove(0);
    net.registry.resign().send(&left.provider).await.unwrap();
    net.join(0, 10).await;
    let table = net.run_epoch().await;
    let mut credential = net.credential(&[0]);
    net.back(&mut credential, &table, [1]);
    assert!(matches!(
        credential.show(&net.string, &table, &policies[0], &CONTEXT, &mut rng(7)),
        Err(Error::NotEnoughWeight { weight: 0, .. })
    ));

    // A wallet that takes slot 0 for the old owner's makes a show that only the set's proof refuses.
    let (mut epoch, registry) = (table.epoch().clone(), net.registry.registry());
    epoch.seats.get_mut(&0).unwrap().owner = left.issuer.owner();
    let mistaken = table.table().clone().check(&net.string, registry, &epoch, &mut rng(8)).unwrap();
    let show = credential.show(&net.string, &mistaken, &policies[0], &CONTEXT, &mut rng(9)).unwrap();
    assert_eq!(refusal(net.verifier.verify(&policies[0], 2, &CONTEXT, &show).await), "AcceptedNotPrepared");
    prepare(&net, &policies[0], &table).await;
    assert_eq!(refusal(net.verifier.verify(&policies[0], 2, &CONTEXT, &show).await), "PairingCheckFailed");
    let native = Verifier::new(&net.string, registry, table.epoch()).unwrap().verify(&policies[0], &CONTEXT, &show);
    assert_eq!(native, Err(BadShow::PairingCheckFailed.into()));
}
