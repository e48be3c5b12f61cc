//! Valid shows by holders whose backers overlap, for the forge tests of the Governor modules.

use super::deployment::{CONTEXT, DEPLOYMENT, scalars};
use super::forgery::Draft;
use super::show_cases::{Case, Cases};
use crate::*;

const BACKERS: [&[Slot]; 8] = [&[0, 1, 2], &[0, 1, 2, 3, 4, 5, 6], &[0], &[1, 3], &[2, 4, 6], &[5], &[0, 5], &[3, 4]];

/// Each is named by its kind, its backers and its epoch, as in `named 012 in 1`.
pub(super) fn all() -> Vec<Case> {
    let mut cases = Cases::default();
    for (seed, backers) in (90..).zip(BACKERS) {
        let credential = DEPLOYMENT.holder(seed, &scalars([7, 2000]), backers, &[1, 2]);
        let slots: String = backers.iter().map(Slot::to_string).collect();
        for epoch in [1, 2] {
            let draft = |policy| Draft::honest(&DEPLOYMENT, &credential, epoch, policy, CONTEXT, seed + 100 * epoch);
            cases.add(&format!("named {slots} in {epoch}"), &draft(Policy::named(1)), "");
            if backers.starts_with(&[0, 1]) || backers == [0] {
                let weight = credential.weight(&DEPLOYMENT.round(epoch).epoch);
                cases.add(&format!("hidden {slots} in {epoch}"), &draft(Policy::hidden(weight)), "");
            }
        }
    }

    // A named show may claim less than its backers weigh.
    let credential = DEPLOYMENT.holder(99, &scalars([7, 2000]), &[0, 3], &[1]);
    let policy = Policy::named(1);
    let table = &DEPLOYMENT.round(1).table;
    let rng = &mut super::deployment::rng(99);
    let mut prover = Prover::new(&DEPLOYMENT.string, table, &credential, &policy).unwrap();
    let vectors = [DEPLOYMENT.string.slots.word_vector(0)];
    prover.sums.weight = table.openings().combine_weight(&DEPLOYMENT.string, &[0, 3].into(), 50, 12, &vectors).unwrap();
    let (body, secrets, _) = prover.body(&CONTEXT, &[], rng);
    let modest = Draft::honest(&DEPLOYMENT, &credential, 1, policy.clone(), CONTEXT, 99).edit(|draft| {
        draft.body = body;
        draft.secrets = secrets;
    });
    cases.add("named 03 claiming 12 in 1", &modest, "");
    cases.0
}
