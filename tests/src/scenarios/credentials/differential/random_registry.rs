//! A random registry on anvil, and honest shows for random policies in it.

use maacew_devnet::StagedRegistry;
use maacew_devnet::seeded::rng;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use alloy::primitives::keccak256;
use maacew::predicate::{Circuit, Predicate, ProvingKey};
use maacew::*;
use rand_chacha::ChaCha20Rng;
use rand_core::RngCore;

use super::corruption::Rng;
use super::draft::{Draft, G1_WORDS, NULLIFIER};
use crate::harness::staging::schema;

/// The bounds of a test's registries.
pub(super) struct Shape {
    pub(super) issuers: RangeInclusive<usize>,
    pub(super) attributes: RangeInclusive<usize>,
    /// Whether the weights total `2^64 − 1`.
    pub(super) full: bool,
    /// Whether policies have conditions, which take two attributes.
    pub(super) conditions: bool,
}

/// A registry with one sealed epoch, which a shape and a seed fix.
pub(super) struct RandomRegistry {
    /// What a failed test prints, so that the case can be run again.
    pub(super) name: String,
    pub(super) deployment: StagedRegistry,
    pub(super) table: CheckedTable,
    conditions: bool,
}

impl RandomRegistry {
    pub(super) async fn new(shape: &Shape, seed: u64) -> Self {
        let mut rng = rng(seed);
        let capacity = rng.within(&shape.issuers);
        let attribute_count = rng.within(&shape.attributes);
        let blind: Vec<bool> = (0..attribute_count).map(|_| rng.coin()).collect();
        let attributes = schema(&blind).attributes().to_vec();
        let claim = Attribute { name: "own".into(), kind: Kind::Integer, blind: rng.coin(), public: false };
        let schema = Schema::new(attributes, if shape.conditions { Some(claim) } else { None }).unwrap();
        let weights = random_weights(capacity, shape.full, &mut rng);
        let name = format!("seed {seed}, blind {blind:?}, weights {weights:?}");

        let mut deployment = StagedRegistry::new(capacity, schema, &Vec::from_iter(weights)).await.unwrap();
        let table = deployment.run_epoch().await.unwrap();
        deployment.rng = rng;
        Self { name, deployment, table, conditions: shape.conditions }
    }

    /// A new holder's show, and what it must say.
    pub(super) async fn draft(&mut self, named: bool) -> (Draft, Verified) {
        let rng = &mut rng(self.deployment.rng.next_u64());
        let registry = self.deployment.registry.registry().clone();
        let epoch = self.table.epoch().clone();
        let attribute_count = registry.schema.attributes().len();

        // The last member has weight, and backs every holder.
        let members = &self.deployment.members;
        let last = members.len() - 1;
        let chosen: Vec<usize> = (0..=last).filter(|index| *index == last || rng.below(3) > 0).collect();
        let backers: Backers = chosen.iter().map(|index| members[*index].issuer.slot()).collect();
        let weight = epoch.weight_of(&backers);
        let mut policy = random_policy(named, weight, attribute_count, rng);

        let values: Vec<Scalar> = (0..attribute_count).map(|_| random_value(rng)).collect();
        let mut claims = Vec::new();
        if self.conditions && named {
            claims.extend(backers.iter().map(|slot| (*slot, Scalar::from(rng.below(3) as u64))));
        }
        let holder_key = HolderKey::generate(rng);
        let mut credential = Credential::new(&registry, &holder_key, &values, &claims, rng).unwrap();
        self.deployment.back(&mut credential, &self.table, chosen).unwrap();

        let StagedRegistry { string, verifier, operator, .. } = &self.deployment;
        let mut proofs = Vec::new();
        if self.conditions {
            let key = ProvingKey::setup(Circuit::Range, rng).unwrap();
            let predicate = key.range(1, 0..=u64::MAX).unwrap();
            proofs.push(key.prove(&predicate, &credential, rng).unwrap());
            policy.conditions = random_conditions(named, &epoch, &backers, values[0], predicate, rng);
            // The required value must be disclosed, and the predicate's hidden.
            policy.disclosed |= 0b01;
            policy.disclosed &= !0b10;
            for call in verifier.prepare(string, &policy, Some(&epoch)).await.unwrap() {
                call.send(operator).await.unwrap();
            }
        }

        let context = Context { consumer: rng.bytes(), topic: rng.bytes(), message: rng.bytes() };
        let prover = Prover::new(string, &self.table, &credential, &policy).unwrap();
        let (show, secrets) = prover.show_with_secrets(&context, &proofs, rng);

        let nullifier_point = &show.words()[NULLIFIER..NULLIFIER + G1_WORDS];
        let disclosed_claims = if policy.conditions.claims == Claims::Disclosed { &claims[..] } else { &[] };
        let expected = Verified {
            nullifier: keccak256(nullifier_point.as_flattened()).0,
            weight: if named { weight } else { policy.threshold },
            attributes: (0..attribute_count)
                .map(|a| if policy.discloses(a) { Some(values[a]) } else { None })
                .collect(),
            backers: if named { Some(backers.clone()) } else { None },
            claims: disclosed_claims.iter().map(|(_, value)| *value).collect(),
        };
        (Draft::new(&registry, &epoch, &backers, policy, context, &show, &secrets), expected)
    }
}

/// Up to five issuers in random slots, and one in the last. That one weighs 1, or if `full`, all that is left.
fn random_weights(capacity: usize, full: bool, rng: &mut ChaCha20Rng) -> BTreeMap<Slot, u64> {
    let mut weights = BTreeMap::new();
    for _ in 0..rng.below(6) {
        // Below 2^61, so that five of them fit an epoch.
        let of_any_size = rng.next_u64() >> (3 + rng.below(61));
        let weight = rng.pick([0, 1, of_any_size]);
        weights.insert(rng.below(capacity) as Slot, weight);
    }
    let last = capacity as Slot - 1;
    weights.remove(&last);
    let others: u64 = weights.values().sum();
    weights.insert(last, if full { u64::MAX - others } else { 1 });
    weights
}

/// A policy with no conditions, which backers of `weight` meet.
fn random_policy(named: bool, weight: u64, attribute_count: usize, rng: &mut ChaCha20Rng) -> Policy {
    let between = 1 + rng.next_u64() % weight;
    let threshold = rng.pick([1, weight, between]);
    let policy = if named { Policy::named(threshold) } else { Policy::hidden(threshold) };
    policy.disclosing(rng.below(1 << attribute_count) as u8)
}

fn random_value(rng: &mut ChaCha20Rng) -> Scalar {
    let any = rng.next_u64();
    rng.pick([0, 1, any]).into()
}

/// One condition of each kind. They accept the backers and some others, and require the first attribute's value.
fn random_conditions(
    named: bool,
    epoch: &Epoch,
    backers: &Backers,
    first_value: Scalar,
    predicate: Predicate,
    rng: &mut ChaCha20Rng,
) -> Conditions {
    let accepted_seats = epoch.seats.iter().filter(|(slot, _)| backers.contains(slot) || rng.coin());
    let accepted = accepted_seats.map(|(_, seat)| seat.owner).collect();
    let claims = if named { rng.pick([Claims::Hidden, Claims::Disclosed]) } else { Claims::None };
    Conditions { accepted, required: [(0, first_value)].into(), claims, predicates: vec![predicate] }
}
