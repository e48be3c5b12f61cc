//! Rust and the EVM, on random registries, policies and corruptions. They must accept the same shows and read the
//! same from them. `MAACEW_SEEDS=N` runs N seeds of each test, not one.

mod corruption;
mod draft;
mod random_registry;

use maacew::{BadShow, Error, Verified, Verifier};
use maacew_devnet::StagedRegistry;

use self::corruption::{Corruption, Rng};
use self::draft::Draft;
use self::random_registry::{RandomRegistry, Shape};

fn seeds() -> std::ops::Range<u64> {
    0..std::env::var("MAACEW_SEEDS").map_or(1, |count| count.parse().unwrap())
}

impl RandomRegistry {
    /// What both verifiers read from one show or a batch, or `None` if both refuse it. It panics if they differ,
    /// even in the cause of a refusal.
    async fn agreed(&self, drafts: &[&Draft], what: &str) -> Option<Vec<Verified>> {
        let shows: Vec<_> = drafts.iter().map(|draft| draft.show()).collect();
        let batch: Vec<_> =
            drafts.iter().zip(&shows).map(|(draft, show)| (&draft.policy, &draft.context, show)).collect();
        let StagedRegistry { string, registry, verifier: contract, .. } = &self.deployment;
        let native = Verifier::new(string, registry.registry(), self.table.epoch()).unwrap();
        let rust = match batch[..] {
            [(policy, context, show)] => native.verify(policy, context, show).map(|one| vec![one]),
            _ => native.verify_batch(&batch),
        };
        let evm = match batch[..] {
            [(policy, context, show)] => contract.verify(policy, 1, context, show).await.map(|one| vec![one]),
            _ => contract.verify_batch(1, &batch).await,
        };

        let what = format!("{}: {what}\nRust: {rust:?}\nEVM: {evm:?}", self.name);
        match (rust, evm) {
            (Ok(rust), Ok(evm)) if rust == evm => Some(rust),
            (Err(Error::Show(fault) | Error::Batch { fault, .. }), Err(evm)) => {
                let name = evm.revert().and_then(|revert| revert.name()).expect(&what);
                // Rust decodes every word first, and the contract each one as it comes to it.
                assert!(matches!(fault, BadShow::Malformed(_)) || format!("{fault:?}") == name, "{what}");
                None
            }
            _ => panic!("{what}"),
        }
    }
}

async fn single_shows(shape: Shape) {
    for seed in seeds() {
        let mut registry = RandomRegistry::new(&shape, seed).await;
        for named in [false, true] {
            let (draft, expected) = registry.draft(named).await;
            assert_eq!(registry.agreed(&[&draft], "an honest show").await, Some(vec![expected]));
            for Corruption { name, draft } in corruption::every_point(&draft, &mut registry.deployment.rng) {
                assert_eq!(registry.agreed(&[&draft], &name).await, None, "{}: {name}", registry.name);
            }
            // A few of these are valid, such as a lower threshold.
            for _ in 0..32 {
                let Corruption { name, draft } = corruption::any(&draft, &mut registry.deployment.rng);
                registry.agreed(&[&draft], &name).await;
            }
        }
    }
}

#[tokio::test]
async fn on_plain_shows_with_the_largest_total() {
    single_shows(Shape { issuers: 1..=8, attributes: 0..=8, full: true, conditions: false }).await;
}

#[tokio::test]
async fn on_registries_with_more_slots() {
    single_shows(Shape { issuers: 9..=320, attributes: 0..=1, full: false, conditions: false }).await;
}

#[tokio::test]
async fn on_every_kind_of_condition() {
    single_shows(Shape { issuers: 1..=32, attributes: 2..=3, full: false, conditions: true }).await;
}

#[tokio::test]
async fn on_batches_whose_errors_are_built_to_cancel() {
    let shape = Shape { issuers: 1..=32, attributes: 2..=2, full: true, conditions: true };
    for seed in seeds() {
        let mut registry = RandomRegistry::new(&shape, seed).await;
        let named = registry.deployment.rng.coin();
        let (first, first_says) = registry.draft(true).await;
        let (other, other_says) = registry.draft(named).await;
        assert_eq!(registry.agreed(&[&first, &other], "an honest batch").await, Some(vec![first_says, other_says]));
        for [plus, minus] in corruption::cancelling(&first, &mut registry.deployment.rng) {
            let mut batch = vec![&plus.draft, &minus.draft];
            batch.insert(registry.deployment.rng.below(3), &other);
            assert_eq!(registry.agreed(&batch, &plus.name).await, None, "{}: {}", registry.name, plus.name);
        }
    }
}
