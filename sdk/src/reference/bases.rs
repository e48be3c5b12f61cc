//! A string's Lagrange bases. Deriving a row of them takes `N·log N` multiplications, and checking one takes two sums.

use ark_ec::{AffineRepr, CurveGroup};
use rand_core::CryptoRngCore;
use rayon::prelude::*;

use super::rows::Rows;
use crate::curve::{G1, G2, Scalar, inner_product, pairings_cancel, random_weight, u, v};
use crate::error::BadString;
use crate::format::{fields, format_named};
use crate::slots::Slots;

/// `[L_k]g` for each slot `k`, on every row of a reference string. Anyone can publish them, and nobody is trusted to:
/// [`ReferenceString::accept_bases`](crate::ReferenceString::accept_bases) checks them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bases {
    pub(crate) u: Vec<G1>,
    pub(crate) keys: Vec<Vec<G1>>,
    pub(crate) weight: Vec<G1>,
    pub(crate) v: Vec<G2>,
}
fields!(Bases { u, keys, weight, v });
format_named!(Bases, "bases", 1);

impl Bases {
    /// Checks every base against the verified `rows`. With one false base, whoever published it would learn who relies
    /// on that slot from whose proofs go missing.
    pub(super) fn check(&self, slots: Slots, rows: &Rows, rng: &mut impl CryptoRngCore) -> Result<(), BadString> {
        let in_g1: Vec<&Vec<G1>> = [&self.u].into_iter().chain(&self.keys).chain([&self.weight]).collect();
        // A sum stops at its shorter side, so a spare row or base would go unchecked.
        let mut lengths = in_g1.iter().map(|row| row.len()).chain([self.v.len()]);
        if self.keys.len() != rows.keys.len() || lengths.any(|length| length != slots.size()) {
            return Err(BadString::Bases);
        }

        // Σ x_k·[L_k]g = Σ c_i·[τ^i]g on each row in G1, where c are the coefficients of the polynomial with the values x.
        // The publisher does not know x, so it cannot make two errors cancel.
        let values: Vec<Scalar> = (0..slots.size()).map(|_| random_weight(rng)).collect();
        let coefficients = slots.interpolate(&values);
        let sums: Vec<_> = in_g1.par_iter().map(|bases| inner_product(bases, &values)).collect();
        let powers: Vec<&Vec<G1>> = rows.in_g1().collect();
        if sums.par_iter().zip(powers).any(|(sum, powers)| *sum != inner_product(powers, &coefficients)) {
            return Err(BadString::Bases);
        }

        // e(Σ x_k·[L_k]u, v) = e(u, Σ x_k·[L_k]v), which ties the row in G2 to one that has just been checked.
        let in_g2 = inner_product(&self.v, &values).into_affine();
        if !pairings_cancel([(sums[0], v()), (-u().into_group(), in_g2)]) {
            return Err(BadString::Bases);
        }
        Ok(())
    }
}
