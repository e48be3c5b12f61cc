//! Ways to spoil a show.

use std::ops::RangeInclusive;

use alloy::primitives::U256;
use ark_bn254::{Fq, Fq2};
use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::{PrimeField, UniformRand};
use maacew::{G1, G2, Scalar, Word, Words};
use rand_chacha::ChaCha20Rng;
use rand_core::RngCore;

use super::draft::{Draft, point};

pub(super) trait Rng: RngCore {
    fn below(&mut self, bound: usize) -> usize {
        self.next_u32() as usize % bound
    }

    fn within(&mut self, range: &RangeInclusive<usize>) -> usize {
        range.start() + self.below(range.end() - range.start() + 1)
    }

    fn bytes<const N: usize>(&mut self) -> [u8; N] {
        std::array::from_fn(|_| self.next_u32() as u8)
    }
}

impl Rng for ChaCha20Rng {}

pub(super) struct Corruption {
    pub(super) name: String,
    pub(super) draft: Draft,
}

fn replace(draft: &Draft, at: usize, what: &str, words: &[Word]) -> Corruption {
    let mut draft = draft.clone();
    draft.body[at..at + words.len()].copy_from_slice(words);
    Corruption { name: format!("{what} at word {at}"), draft }
}

fn plus(word: Word, addend: U256) -> Word {
    U256::from_be_bytes(word).wrapping_add(addend).to_be_bytes()
}

fn modulus<F: PrimeField>() -> U256 {
    U256::from_limbs_slice(F::MODULUS.as_ref())
}

/// A point of the twist. Only one in `2^254` of them is in G2.
fn outside_g2(rng: &mut ChaCha20Rng) -> G2 {
    std::iter::repeat_with(|| G2::get_point_from_x_unchecked(Fq2::rand(rng), true)).flatten().next().unwrap()
}

/// In each position: the identity, another point, a point off the curve, and in G2 one outside the subgroup.
pub(super) fn every_point(draft: &Draft, rng: &mut ChaCha20Rng) -> Vec<Corruption> {
    let mut all = Vec::new();
    for (at, length) in draft.in_g1.iter().map(|at| (*at, 2)).chain(draft.in_g2.iter().map(|at| (*at, 4))) {
        let (own, coordinate) = (&draft.body[at..at + length], at + rng.below(length));
        all.push(replace(draft, at, "the identity", &vec![[0; 32]; length]));
        all.push(replace(draft, coordinate, "a point off the curve", &[plus(draft.body[coordinate], U256::ONE)]));
        if length == 2 {
            all.push(replace(draft, at, "another point", &G1::rand(rng).to_words()));
        } else {
            // The pairing of this one may well be that of the true point.
            let torsion = outside_g2(rng).mul_bigint(Scalar::MODULUS);
            let shifted = (torsion + G2::from_words(own).unwrap()).into_affine();
            all.push(replace(draft, at, "the true point, moved out of the subgroup", &shifted.to_words()));
            all.push(replace(draft, at, "another point", &G2::rand(rng).to_words()));
        }
    }
    all
}

/// One change of any kind, to a word, the length, the policy or the context.
pub(super) fn any(honest: &Draft, rng: &mut ChaCha20Rng) -> Corruption {
    // The epoch and the weight are two words among many, and most checks are about them or the tail.
    let length = honest.body.len();
    let at = [rng.below(2), rng.below(length), length - 1 - rng.below(20)][rng.below(3)];
    let own = honest.body[at];
    let word = match rng.below(8) {
        0 => [0; 32],
        1 => [0xff; 32],
        2 => plus(own, modulus::<Fq>()),
        3 => plus(own, modulus::<Scalar>()),
        4 => plus(own, U256::MAX),
        5 => honest.body[rng.below(length)],
        6 => rng.bytes(),
        _ => plus(own, U256::ONE << rng.below(256)),
    };

    let (mut draft, threshold) = (honest.clone(), honest.policy.threshold);
    let name = match rng.below(12) {
        0 => {
            draft.policy.threshold = [0, 1, threshold - 1, threshold.saturating_add(1), u64::MAX][rng.below(5)];
            "the threshold"
        }
        1 => {
            draft.policy.disclosed ^= 1 << rng.below(8);
            "the disclosure"
        }
        2 => {
            draft.policy.named ^= true;
            "named or hidden"
        }
        3 => {
            draft.context.topic = rng.bytes();
            "the topic"
        }
        4 => {
            draft.body.resize([length - 1, length + 1][rng.below(2)], word);
            "the length"
        }
        5 => {
            draft.afterwards = Some((rng.below(honest.proof_length()), word));
            "the holder proof"
        }
        _ => return replace(honest, at, &format!("{:#x}", U256::from_be_bytes(word)), &[word]),
    };
    Corruption { name: name.into(), draft }
}

/// For each point of G1, two copies of a show with opposite errors in it. Under equal weights they would cancel.
pub(super) fn cancelling(draft: &Draft, rng: &mut ChaCha20Rng) -> Vec<[Corruption; 2]> {
    let pair = |at: &usize| {
        let (own, error) = (point(&draft.body, *at), G1::rand(rng));
        [own + error, own - error].map(|moved| replace(draft, *at, "opposite errors", &moved.into_affine().to_words()))
    };
    draft.in_g1.iter().map(pair).collect()
}
