//! Valid shows by holders whose backers overlap, for the forge tests of the Governor modules.

use super::forgery::Draft;
use super::show_cases::{Case, Cases};
use super::world::{CONTEXT, WORLD, scalars};
use crate::*;

const BACKERS: [&[Slot]; 8] = [&[0, 1, 2], &[0, 1, 2, 3, 4, 5, 6], &[0], &[1, 3], &[2, 4, 6], &[5], &[0, 5], &[3, 4]];

/// Each is named by its kind, its backers and its epoch, as in `named 012 in 1`.
pub(super) fn all() -> Vec<Case> {
    let mut cases = Cases::default();
    for (seed, backers) in (90..).zip(BACKERS) {
        let credential = WORLD.holder(seed, &scalars([7, 2000]), backers, &[1, 2]);
        let slots: String = backers.iter().map(Slot::to_string).collect();
        for epoch in [1, 2] {
            let draft = |policy| Draft::honest(&WORLD, &credential, epoch, policy, CONTEXT, seed + 100 * epoch);
            cases.add(&format!("named {slots} in {epoch}"), &draft(Policy::named(1)), "");
            if backers.starts_with(&[0, 1]) || backers == [0] {
                let weight = credential.weight(&WORLD.round(epoch).epoch);
                cases.add(&format!("hidden {slots} in {epoch}"), &draft(Policy::hidden(weight)), "");
            }
        }
    }

    // A named show may claim less than its backers weigh.
    let (credential, policy) = (WORLD.holder(99, &scalars([7, 2000]), &[0, 3], &[1]), Policy::named(1));
    let (table, rng) = (&WORLD.round(1).table, &mut super::world::rng(99));
    let mut prover = Prover::new(&WORLD.string, table, &credential, &policy).unwrap();
    let vectors = [WORLD.string.slots.word_vector(0)];
    prover.weight = table.openings().combine_weight(&WORLD.string, &[0, 3].into(), 50, 12, &vectors).unwrap();
    let (body, secrets, _) = prover.body(&CONTEXT, &[], rng);
    let modest = Draft::honest(&WORLD, &credential, 1, policy.clone(), CONTEXT, 99)
        .edit(|d| (d.body, d.secrets) = (body, secrets));
    cases.add("named 03 claiming 12 in 1", &modest, "");
    cases.0
}
