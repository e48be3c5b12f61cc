//! A random registry on anvil, and honest shows for random policies in it.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use alloy::primitives::keccak256;
use maacew::predicate::{Circuit, ProvingKey};
use maacew::*;
use rand_core::RngCore;

use super::corruption::Rng;
use super::draft::Draft;
use crate::net::{Net, rng, schema};

/// The bounds of a test's registries.
pub(super) struct Shape {
    pub(super) issuers: RangeInclusive<usize>,
    pub(super) attributes: RangeInclusive<usize>,
    /// Whether the weights total `2^64 − 1`.
    pub(super) full: bool,
    /// Whether policies have conditions, which take two attributes.
    pub(super) conditions: bool,
}

pub(super) struct Scene {
    pub(super) name: String,
    pub(super) net: Net,
    pub(super) table: CheckedTable,
    conditions: bool,
}

impl Scene {
    pub(super) async fn new(shape: &Shape, seed: u64) -> Self {
        let mut rng = rng(seed);
        let capacity = rng.within(&shape.issuers);
        let blind: Vec<bool> = (0..rng.within(&shape.attributes)).map(|_| rng.below(2) == 1).collect();
        let claim = Attribute { name: "own".into(), kind: Kind::Integer, blind: rng.below(2) == 1, public: false };
        let schema = Schema::new(schema(&blind).attributes().to_vec(), shape.conditions.then_some(claim)).unwrap();

        let mut weights = BTreeMap::new();
        for _ in 0..rng.below(6) {
            let weight = [0, 1, rng.next_u64() >> (3 + rng.below(61))][rng.below(3)];
            weights.insert(rng.below(capacity) as Slot, weight);
        }
        let last = capacity as Slot - 1;
        weights.remove(&last);
        weights.insert(last, if shape.full { u64::MAX - weights.values().sum::<u64>() } else { 1 });

        let mut net = Net::new(capacity, schema, &Vec::from_iter(weights.clone())).await;
        let table = net.run_epoch().await;
        net.rng = rng;
        Self {
            name: format!("seed {seed}, blind {blind:?}, weights {weights:?}"),
            net,
            table,
            conditions: shape.conditions,
        }
    }

    /// A new holder's show, and what it must say.
    pub(super) async fn draft(&mut self, named: bool) -> (Draft, Verified) {
        let (registry, epoch) = (self.net.registry.registry().clone(), self.table.epoch().clone());
        let (rng, count) = (&mut rng(self.net.rng.next_u64()), registry.schema.attributes().len());
        // The last member has weight, and backs every holder.
        let members = self.net.members.len();
        let chosen: Vec<usize> = (0..members).filter(|index| index + 1 == members || rng.below(3) > 0).collect();
        let backers: Backers = chosen.iter().map(|index| self.net.members[*index].issuer.slot()).collect();
        let weight = epoch.weight_of(&backers);
        let threshold = [1, weight, 1 + rng.next_u64() % weight][rng.below(3)];
        let mut policy = if named { Policy::named(threshold) } else { Policy::hidden(threshold) };
        policy.disclosed = rng.below(1 << count) as u8;

        let values: Vec<Scalar> = (0..count).map(|_| [0, 1, rng.next_u64()][rng.below(3)].into()).collect();
        let claims: Vec<(Slot, Scalar)> = match self.conditions && named {
            true => backers.iter().map(|slot| (*slot, Scalar::from(rng.below(3) as u64))).collect(),
            false => Vec::new(),
        };
        let mut credential = Credential::new(&registry, &HolderKey::generate(rng), &values, &claims, rng).unwrap();
        self.net.back(&mut credential, &self.table, chosen);

        let mut proofs = Vec::new();
        if self.conditions {
            let key = ProvingKey::setup(Circuit::Range, rng).unwrap();
            let predicate = key.range(1, 0..=u64::MAX).unwrap();
            proofs.push(key.prove(&predicate, &credential, rng).unwrap());
            let accepted = epoch.seats.iter().filter(|(slot, _)| backers.contains(slot) || rng.below(2) == 1);
            policy.conditions = Conditions {
                accepted: accepted.map(|(_, seat)| seat.owner).collect(),
                required: [(0, values[0])].into(),
                claims: if named { [Claims::Hidden, Claims::Disclosed][rng.below(2)] } else { Claims::None },
                predicates: vec![predicate],
            };
            policy.disclosed = policy.disclosed & !0b10 | 0b01;
            for call in self.net.verifier.prepare(&self.net.string, &policy, Some(&epoch)).await.unwrap() {
                call.send(&self.net.operator).await.unwrap();
            }
        }

        let context = Context { consumer: rng.bytes(), topic: rng.bytes(), message: rng.bytes() };
        let prover = Prover::new(&self.net.string, &self.table, &credential, &policy).unwrap();
        let (show, secrets) = prover.show_with_secrets(&context, &proofs, rng);
        let disclosed_claims = claims.iter().filter(|_| policy.conditions.claims == Claims::Disclosed);
        let expected = Verified {
            nullifier: keccak256(show.words()[22..24].as_flattened()).0,
            weight: if named { weight } else { threshold },
            attributes: values.iter().enumerate().map(|(a, value)| policy.discloses(a).then_some(*value)).collect(),
            backers: named.then(|| backers.clone()),
            claims: disclosed_claims.map(|(_, value)| *value).collect(),
        };
        (Draft::new(&registry, &epoch, &backers, (policy, context), &show, &secrets), expected)
    }
}
