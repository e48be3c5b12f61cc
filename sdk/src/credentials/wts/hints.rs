//! Hints: the multiples of one issuer's key that the prover's table is a sum of.

use ark_ec::scalar_mul::ScalarMul;
use ark_ec::{AffineRepr, CurveGroup};
use rand_core::CryptoRngCore;
use rayon::prelude::*;

use crate::credentials::ebps::{EpochSecretKey, SecretKey};
use crate::curve::{
    G1, G1Sum, G2Prepared, Scalar, Secret, Times, combine, inner_product, pairings_cancel, powers, random_weight,
};
use crate::error::Error;
use crate::format::fields;
use crate::limits::Slot;
use crate::reference::ReferenceString;
use crate::sums::ShortWeight;

/// A key that takes up a slot: the long-term `G`, or an epoch's `Ĝ`.
#[derive(Clone, Copy, Debug)]
pub enum SlotKey<'a> {
    /// `G`, on every key row.
    LongTerm(&'a SecretKey),
    /// `Ĝ`, on the row of `g_k`.
    Epoch(&'a EpochSecretKey),
}

impl SlotKey<'_> {
    /// `factor·Σ secret_row·base(row)`. Bases come from the verified string and nowhere else:
    /// multiplying a key onto someone else's point is signing it.
    fn on(&self, factor: Scalar, base: impl Fn(usize) -> G1) -> G1Sum {
        let (first_row, secrets): (usize, &[Secret]) = match self {
            Self::LongTerm(key) => (0, key.rows()),
            Self::Epoch(key) => (1, std::slice::from_ref(&key.0)),
        };
        combine((first_row..).zip(secrets).map(|(row, secret)| (base(row), factor * **secret)))
    }

    /// `[L_i]G`, the commitment of slot `i`: this key's share of an epoch's key.
    ///
    /// # Errors
    ///
    /// [`Error::AttributeCount`] or [`Error::SlotOutOfRange`] if the key or the slot does not fit the string.
    pub fn commitment(&self, string: &ReferenceString, slot: Slot) -> Result<G1, Error> {
        if let Self::LongTerm(key) = self {
            Error::expect_attributes(string.attributes(), key.attributes())?;
        }
        let i = string.slots.index(slot)?;
        Ok(self.on(1u64.into(), |row| string.lagrange().keys[row][i]).into_affine())
    }
}

/// The hints of the key `G` in slot `i`. All have degree at most `N − 1`: with `[τ^N]G`, a prover
/// could add `G` to the proved keys, or take it away, at will.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hints {
    /// `[L_i·L_k/Z]G` for each `k ≠ i`, and `[(L_i² − L_i)/Z]G` at `i`.
    pub(crate) cross: Vec<G1>,
    /// `[(L_i − 1/N)/τ]G`
    pub(crate) shifted: G1,
}
fields!(Hints { cross, shifted });

impl Hints {
    /// The issuer's part of KGen.
    ///
    /// # Errors
    ///
    /// As [`SlotKey::commitment`].
    pub fn generate(string: &ReferenceString, slot: Slot, key: SlotKey<'_>) -> Result<Self, Error> {
        let commitment = key.commitment(string, slot)?;
        let slots = string.slots;
        let size = slots.size();
        let bases = &string.lagrange().keys;
        let i = usize::from(slot);

        // L_i·L_k/Z = c_(i−k)·L_i + c_(k−i)·L_k
        let c = slots.cross_coefficients();
        let own = commitment.into_group().batch_mul(&c);
        let term = |k: usize| key.on(c[(size + k - i) % size], |row| bases[row][k]) + own[(size + i - k) % size];
        let mut cross: Vec<G1Sum> = (0..size).into_par_iter().map(term).collect();
        // The L_k sum to 1, so L_i² − L_i = −Σ_(k≠i) L_i·L_k. Until here, entry i is zero.
        cross[i] = -cross.iter().sum::<G1Sum>();

        // (L_i − 1/N)/τ = ω^(−i)·L_i − τ^(N−1)/N
        let top = key.on(slots.size_inverse(), |row| string.rows.keys[row][size - 1]);
        let shifted = commitment.times(slots.inverse_point(i)) - top;
        Ok(Self { cross: G1Sum::normalize_batch(&cross), shifted: shifted.into_affine() })
    }
}

/// Checks hints under one secret random combination of the slots.
#[derive(Debug)]
pub struct HintChecker<'a> {
    string: &'a ReferenceString,
    /// Short weights keep this fast. A false hint passes with chance `2^-32`, and then only spoils
    /// a table, which has its own check.
    weights: Vec<ShortWeight>,
    /// `[Σ weight_k·L_k]v`
    combination: G2Prepared,
    /// `μ`, which weighs the equation of `shifted` against those of `cross`.
    shift_weight: Scalar,
    /// Its powers weigh the keys that are checked together.
    key_weight: Scalar,
}

impl<'a> HintChecker<'a> {
    /// Draws the combination. Keep it secret from the issuers, who could otherwise fit false hints to it.
    pub fn new(string: &'a ReferenceString, rng: &mut impl CryptoRngCore) -> Self {
        let weights: Vec<_> = (0..string.slots.size()).map(|_| ShortWeight::new(rng.next_u32())).collect();
        let values: Vec<Scalar> = weights.iter().map(|weight| weight.to_scalar()).collect();
        let combination = inner_product(&string.rows.v, &string.slots.interpolate(&values)).into();
        let shift_weight = random_weight(rng);
        let key_weight = random_weight(rng);
        Self { string, weights, combination, shift_weight, key_weight }
    }

    /// Whether, in each `(slot, key, commitment, hints)`, the hints are those of the key:
    /// `Z·cross_k = (L_k − [k = i])·C_i` for each `k`, and `τ·shifted = C_i − G/N`.
    ///
    /// The caller has checked that each commitment is that of its key, by the proof that came with them.
    pub fn check(&self, keys: &[(Slot, G1, G1, &Hints)]) -> bool {
        let size = self.weights.len();
        if keys.iter().any(|(slot, _, _, hints)| usize::from(*slot) >= size || hints.cross.len() != size) {
            return false;
        }
        let [v, tau, vanishing] = &self.string.prepared;
        let mu = self.shift_weight;
        let weighted = || keys.iter().zip(powers(self.key_weight));

        // For one key, with the slots' weights w_k:
        //   e(Σ w_k·cross_k, [Z]v) − e(C_i, [Σ w_k·L_k]v) + e(μ·shifted, [τ]v) + e((w_i − μ)·C_i + μ·G/N, v) = 0
        let crosses: Vec<G1Sum> =
            keys.iter().map(|(.., hints)| ShortWeight::inner_product(&hints.cross, &self.weights)).collect();
        let on_vanishing = combine(G1Sum::normalize_batch(&crosses).into_iter().zip(powers(self.key_weight)));
        let on_combination = -combine(weighted().map(|((_, _, commitment, _), weight)| (*commitment, weight)));
        let on_tau = combine(weighted().map(|((.., hints), weight)| (hints.shifted, weight * mu)));
        let on_v = combine(weighted().flat_map(|((slot, key, commitment, _), weight)| {
            let own_weight = self.weights[usize::from(*slot)].to_scalar();
            [(*commitment, weight * (own_weight - mu)), (*key, weight * mu * self.string.slots.size_inverse())]
        }));
        pairings_cancel([
            (on_vanishing, vanishing.clone()),
            (on_combination, self.combination.clone()),
            (on_tau, tau.clone()),
            (on_v, v.clone()),
        ])
    }
}
