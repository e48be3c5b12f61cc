//! Finding the small number in a ciphertext, by baby steps and giant steps in the target group.

use std::collections::HashMap;
use std::iter::successors;
use std::ops::RangeInclusive;

use ark_bn254::Bn254;
use ark_ec::CurveGroup;
use ark_ec::pairing::{Pairing, PairingOutput};
use ark_ff::Zero;
use zeroize::Zeroizing;

use super::bases::VoteBases;
use crate::curve::{G1, G1Sum, Scalar, v};

/// An element of the target group, written additively.
type Target = PairingOutput<Bn254>;

/// Enough for all sums of a supply of `2^36` units. Past that, memory stays as it is, and time grows with the range.
const MOST_BABY_STEPS: u64 = 1 << 19;

/// Finds `x` from `E = x·g + τ·X'`.
pub(super) struct Logarithms<'a> {
    bases: &'a VoteBases,
    /// `e(g, v)`
    base: Target,
    /// The [`digits`] of `x·base`, for each `x` below `stride`.
    baby_steps: HashMap<[u64; 2], u32>,
    stride: u64,
}

impl<'a> Logarithms<'a> {
    /// For searches whose ranges hold this many numbers together.
    pub(super) fn new(bases: &'a VoteBases, numbers: u64) -> Self {
        let base = Bn254::pairing(bases.g, v());
        let stride = (numbers.isqrt() + 1).min(MOST_BABY_STEPS);
        let mut baby_steps = HashMap::with_capacity(stride as usize);
        baby_steps.extend((0..stride as u32).zip(walk(Target::zero(), base)).map(|(x, step)| (digits(&step), x)));
        Self { bases, base, baby_steps, stride }
    }

    /// The number, if it is in `range`. The whole range is walked, or the time would tell it.
    pub(super) fn find(&self, e: G1, mask_over_tau: &G1Sum, range: RangeInclusive<i64>) -> Option<i64> {
        // e(E, v) − e(X', [τ]v) = x·e(g, v)
        let [on_v, on_tau, _] = self.bases.prepared.clone();
        let mask = Zeroizing::new((-*mask_over_tau).into_affine());
        let target = Zeroizing::new(Bn254::multi_pairing([e, *mask], [on_v, on_tau]));

        let (lowest, highest) = range.into_inner();
        let giant_steps = walk(*target - self.base * Scalar::from(lowest), -self.base * Scalar::from(self.stride));
        let mut found = Zeroizing::new(None);
        for (passed, rest) in (lowest..=highest).step_by(self.stride as usize).zip(giant_steps) {
            if let Some(baby_steps) = self.baby_steps.get(&digits(&rest)) {
                *found = Some(passed + i64::from(*baby_steps));
            }
        }
        found.filter(|found| *found <= highest)
    }
}

/// `start, start + step, start + 2·step, ..`
fn walk(start: Target, step: Target) -> impl Iterator<Item = Target> {
    successors(Some(start), move |last| Some(*last + step))
}

/// 128 of an element's bits. Negation changes only its second half, so 64 come from each.
fn digits(element: &Target) -> [u64; 2] {
    #[cfg(test)]
    tests::STEPS.set(tests::STEPS.get() + 1);
    [element.0.c0, element.0.c1].map(|half| half.c0.c0.0.0[0])
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::curve::{Times, u};
    use crate::tests::private_votes::election::BASES;

    thread_local! {
        pub(super) static STEPS: Cell<usize> = const { Cell::new(0) };
    }

    /// The number in a ciphertext whose mask is `h`, and how many steps that took.
    fn find(logarithms: &Logarithms<'_>, x: i64, range: RangeInclusive<i64>) -> (Option<i64>, usize) {
        STEPS.set(0);
        let found = logarithms.find((BASES.g.times(x.into()) + BASES.h).into_affine(), &u().into(), range);
        (found, STEPS.get())
    }

    #[test]
    fn each_number_of_the_range_is_found_and_none_outside_it_in_the_same_number_of_steps() {
        for (lowest, highest) in [(0, 0), (0, 15), (-8, 8), (-1, 1)] {
            let logarithms = Logarithms::new(&BASES, (highest - lowest) as u64);
            let (_, whole_walk) = find(&logarithms, 1000, lowest..=highest);
            for x in lowest - 3..=highest + 6 {
                let expected = (lowest..=highest).contains(&x).then_some(x);
                assert_eq!(find(&logarithms, x, lowest..=highest), (expected, whole_walk), "{x}");
            }
        }
    }
}
