//! Many pairing equations as one check. Each equation goes in under its own weight.

use rayon::prelude::*;

use crate::curve::{G1, G1Sum, G2, G2Prepared, Scalar, combine, pairings_cancel};
use crate::reference::ReferenceString;

/// `Σ scalar·point`, not yet worked out.
pub(crate) type Terms = Vec<(G1, Scalar)>;

/// A sum of pairings, as the G1 terms that go with each G2 point. All equations share the pairings
/// on `v`, `[τ]v` and `[Z]v`.
#[derive(Default)]
pub(crate) struct Fold {
    pub(crate) on_v: Terms,
    pub(crate) on_tau: Terms,
    pub(crate) on_vanishing: Terms,
    others: Vec<(Terms, G2)>,
}

impl Fold {
    /// Adds `e(Σ terms, point)`, as a pairing of its own.
    pub(crate) fn pair(&mut self, terms: Terms, point: G2) {
        self.others.push((terms, point));
    }

    /// The pairing check.
    pub(crate) fn is_zero(&self, string: &ReferenceString) -> bool {
        self.is_zero_on(&string.prepared)
    }

    /// The same, given only a string's `v`, `[τ]v` and `[Z]v`.
    pub(crate) fn is_zero_on(&self, prepared: &[G2Prepared; 3]) -> bool {
        let others: Vec<_> =
            self.others.par_iter().map(|(terms, point)| (total(terms), G2Prepared::from(point))).collect();
        let shared_sums = [&self.on_v, &self.on_tau, &self.on_vanishing].map(total);
        let shared = shared_sums.into_iter().zip(prepared.clone());
        pairings_cancel(shared.chain(others))
    }
}

fn total(terms: &Terms) -> G1Sum {
    combine(terms.iter().copied())
}
