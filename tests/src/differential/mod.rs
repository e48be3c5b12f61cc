//! Rust and the EVM, on random registries, policies and corruptions. They must accept the same shows and read the
//! same from them. `MAACEW_SEEDS=N` runs N seeds of each test, not one.

mod corruption;
mod draft;
mod scene;

use maacew::{BadShow, Error, Verified, Verifier};

use self::corruption::{Corruption, Rng};
use self::draft::Draft;
use self::scene::{Scene, Shape};

fn seeds() -> std::ops::Range<u64> {
    0..std::env::var("MAACEW_SEEDS").map_or(1, |count| count.parse().unwrap())
}

impl Scene {
    /// What both verifiers say of one show, or of a batch.
    async fn agreed(&self, drafts: &[&Draft], what: &str) -> Option<Vec<Verified>> {
        let shows: Vec<_> = drafts.iter().map(|draft| draft.show()).collect();
        let batch: Vec<_> = drafts.iter().zip(&shows).map(|(d, show)| (&d.policy, &d.context, show)).collect();
        let rust = Verifier::new(&self.net.string, self.net.registry.registry(), self.table.epoch()).unwrap();
        let (rust, evm) = match batch[..] {
            [(policy, context, show)] => (
                rust.verify(policy, context, show).map(|one| vec![one]),
                self.net.verifier.verify(policy, 1, context, show).await.map(|one| vec![one]),
            ),
            _ => (rust.verify_batch(&batch), self.net.verifier.verify_batch(1, &batch).await),
        };
        let what = format!("{}: {what}\nRust: {rust:?}\nEVM: {evm:?}", self.name);
        match (rust, evm) {
            (Ok(rust), Ok(evm)) if rust == evm => return Some(rust),
            (Err(Error::Show(fault) | Error::Batch { fault, .. }), Err(evm)) => {
                let name = evm.revert().and_then(|revert| revert.name()).expect(&what);
                // Rust decodes every word first, and the contract each one as it comes to it.
                assert!(matches!(fault, BadShow::Malformed(_)) || format!("{fault:?}") == name, "{what}");
            }
            _ => panic!("{what}"),
        }
        None
    }
}

async fn single_shows(shape: Shape) {
    for seed in seeds() {
        let mut scene = Scene::new(&shape, seed).await;
        for named in [false, true] {
            let (draft, expected) = scene.draft(named).await;
            assert_eq!(scene.agreed(&[&draft], "an honest show").await, Some(vec![expected]));
            for Corruption { name, draft } in corruption::every_point(&draft, &mut scene.net.rng) {
                assert_eq!(scene.agreed(&[&draft], &name).await, None, "{}: {name}", scene.name);
            }
            // A few of these are valid, such as a lower threshold.
            for _ in 0..32 {
                let Corruption { name, draft } = corruption::any(&draft, &mut scene.net.rng);
                scene.agreed(&[&draft], &name).await;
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
    for seed in seeds() {
        let mut scene =
            Scene::new(&Shape { issuers: 1..=32, attributes: 2..=2, full: true, conditions: true }, seed).await;
        let named = scene.net.rng.below(2) == 1;
        let ((first, one), (other, two)) = (scene.draft(true).await, scene.draft(named).await);
        assert_eq!(scene.agreed(&[&first, &other], "an honest batch").await, Some(vec![one, two]));
        for [plus, minus] in corruption::cancelling(&first, &mut scene.net.rng) {
            let mut batch = vec![&plus.draft, &minus.draft];
            batch.insert(scene.net.rng.below(3), &other);
            assert_eq!(scene.agreed(&batch, &plus.name).await, None, "{}: {}", scene.name, plus.name);
        }
    }
}
