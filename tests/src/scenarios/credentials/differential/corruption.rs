//! Ways to spoil a show.

use std::ops::RangeInclusive;

use alloy::primitives::U256;
use ark_bn254::{Fq, Fq2};
use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::{PrimeField, UniformRand};
use maacew::{G1, G2, Scalar, Word, Words};
use rand_chacha::ChaCha20Rng;
use rand_core::RngCore;

use super::draft::{Draft, G1_WORDS, G2_WORDS, point};

/// Small random choices. Their slight bias does no harm here.
pub(super) trait Rng: RngCore {
    fn below(&mut self, bound: usize) -> usize {
        self.next_u32() as usize % bound
    }

    fn within(&mut self, range: &RangeInclusive<usize>) -> usize {
        range.start() + self.below(range.end() - range.start() + 1)
    }

    fn coin(&mut self) -> bool {
        self.below(2) == 1
    }

    fn pick<T: Copy, const N: usize>(&mut self, choices: [T; N]) -> T {
        choices[self.below(N)]
    }

    fn bytes<const N: usize>(&mut self) -> [u8; N] {
        std::array::from_fn(|_| self.next_u32() as u8)
    }
}

impl Rng for ChaCha20Rng {}

/// A spoiled show, with a name for the message of a failed test.
pub(super) struct Corruption {
    pub(super) name: String,
    pub(super) draft: Draft,
}

/// A copy of `draft` with `words` in its body, from word `at` on.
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
    let in_g1 = draft.in_g1.iter().map(|at| (*at, G1_WORDS));
    let in_g2 = draft.in_g2.iter().map(|at| (*at, G2_WORDS));
    for (at, length) in in_g1.chain(in_g2) {
        let own = &draft.body[at..at + length];
        let coordinate = at + rng.below(length);
        all.push(replace(draft, at, "the identity", &vec![[0; 32]; length]));
        all.push(replace(draft, coordinate, "a point off the curve", &[plus(draft.body[coordinate], U256::ONE)]));
        if length == G1_WORDS {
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

/// A word to put in place of word `at`: an extreme, an alias or a neighbour of the true one, or any other.
fn false_word(body: &[Word], at: usize, rng: &mut ChaCha20Rng) -> Word {
    let own = body[at];
    match rng.below(8) {
        0 => [0; 32],
        1 => [0xff; 32],
        2 => plus(own, modulus::<Fq>()),
        3 => plus(own, modulus::<Scalar>()),
        4 => plus(own, U256::MAX),
        5 => body[rng.below(body.len())],
        6 => rng.bytes(),
        _ => plus(own, U256::ONE << rng.below(256)),
    }
}

/// One change of any kind, to a word, the length, the policy or the context.
pub(super) fn any(honest: &Draft, rng: &mut ChaCha20Rng) -> Corruption {
    // The epoch and the weight are two words among many, and most checks are about them or the tail.
    let length = honest.body.len();
    let in_head = rng.below(2);
    let anywhere = rng.below(length);
    let in_tail = length - 1 - rng.below(20);
    let at = rng.pick([in_head, anywhere, in_tail]);
    let word = false_word(&honest.body, at, rng);

    let mut draft = honest.clone();
    let name = match rng.below(12) {
        0 => {
            let threshold = honest.policy.threshold;
            draft.policy.threshold = rng.pick([0, 1, threshold - 1, threshold.saturating_add(1), u64::MAX]);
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
            draft.body.resize(rng.pick([length - 1, length + 1]), word);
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
    let mut pairs = Vec::new();
    for &at in &draft.in_g1 {
        let own = point(&draft.body, at);
        let error = G1::rand(rng);
        let moved = [own + error, own - error].map(|sum| sum.into_affine().to_words());
        pairs.push(moved.map(|words| replace(draft, at, "opposite errors", &words)));
    }
    pairs
}
