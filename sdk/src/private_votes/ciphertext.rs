//! Weights under a committee's key.

use std::ops::{Add, Sub};

use ark_ec::CurveGroup;
use ark_ff::Field;
use rand_core::CryptoRngCore;

use super::bases::VoteBases;
use super::committee::CommitteeKey;
use crate::choice::Choice;
use crate::curve::{G1, Scalar, Secret, combine_blinded, to_points, u};
use crate::error::Malformed;
use crate::format::fields;
use crate::transcript::keccak;
use crate::words::{Word, Words, read_array, write_several};

/// A number `x`, encrypted. Ciphertexts add up as their numbers do, and the default one holds zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Ciphertext {
    /// `K = k·u`
    pub k: G1,
    /// `E = x·g + k·PK`
    pub e: G1,
}
fields!(Ciphertext { k, e });

/// What a proposal keeps of a vote. It shows neither the choice nor the weight `W`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EncryptedVote {
    /// `W`
    pub whole: Ciphertext,
    /// `W` if the vote is for the proposal, and else zero.
    pub in_favor: Ciphertext,
    /// `W` if the vote is against the proposal, and else zero.
    pub against: Ciphertext,
}
fields!(EncryptedVote { whole, in_favor, against });

impl Ciphertext {
    /// The scalars are blinded, so that a zero takes as long as a weight.
    pub(crate) fn new(
        bases: &VoteBases,
        key: &CommitteeKey,
        number: &Secret,
        k: &Secret,
        rng: &mut impl CryptoRngCore,
    ) -> Self {
        let e = combine_blinded([(bases.g, **number), (key.point, **k)], rng);
        let [k, e] = to_points([combine_blinded([(u(), **k)], rng), e]);
        Self { k, e }
    }
}

impl EncryptedVote {
    /// The Keccak-256 of its words, which the ballot box keeps under the vote's nullifier.
    pub fn hash(&self) -> Word {
        keccak(self.to_words().as_flattened())
    }

    /// What the vote adds to each choice's total: against, for and abstaining.
    pub(crate) fn by_choice(&self) -> [Ciphertext; 3] {
        [self.against, self.in_favor, self.whole - self.in_favor - self.against]
    }
}

/// `(f, a)`. Each is made from 1 or 2, as arkworks converts a zero by a shorter path.
pub(crate) fn flags(choice: Choice) -> [Secret; 2] {
    [Choice::For, Choice::Against].map(|one| Secret::from(Scalar::from(1 + u64::from(choice == one)) - Scalar::ONE))
}

impl Add for Ciphertext {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { k: (self.k + other.k).into_affine(), e: (self.e + other.e).into_affine() }
    }
}

impl Sub for Ciphertext {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.add(Self { k: -other.k, e: -other.e })
    }
}

impl Words for Ciphertext {
    fn write_words(&self, out: &mut Vec<Word>) {
        write_several(&[self.k, self.e], out);
    }

    fn read_words(words: &mut &[Word]) -> Result<Self, Malformed> {
        let [k, e] = read_array(words)?;
        Ok(Self { k, e })
    }
}

impl Words for EncryptedVote {
    fn write_words(&self, out: &mut Vec<Word>) {
        write_several(&[self.whole, self.in_favor, self.against], out);
    }

    fn read_words(words: &mut &[Word]) -> Result<Self, Malformed> {
        let [whole, in_favor, against] = read_array(words)?;
        Ok(Self { whole, in_favor, against })
    }
}
