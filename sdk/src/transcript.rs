//! All of Fiat-Shamir, and every other use of Keccak-256.
//!
//! A transcript is one word. It starts as the hash of a label, and each step replaces it by
//! `keccak256(state ‖ words)`, which a contract writes as `keccak256(abi.encode(state, ..))`.

use ark_ff::PrimeField;
use sha3::{Digest, Keccak256};
use zeroize::Zeroizing;

use crate::curve::Scalar;
use crate::words::{Word, Words, write_several};

/// Keccak-256, as Ethereum uses it.
pub(crate) fn keccak(bytes: &[u8]) -> Word {
    Keccak256::digest(bytes).into()
}

/// The words that a transcript takes in one step. A short one may hold a secret: it is never
/// reallocated, and is wiped.
pub(crate) struct Step(Zeroizing<Vec<Word>>);

impl Step {
    pub(crate) fn with(mut self, value: &impl Words) -> Self {
        value.write_words(&mut self.0);
        self
    }

    /// Adds a list without its length, so the label and earlier words must fix that.
    pub(crate) fn with_all(mut self, values: &[impl Words]) -> Self {
        write_several(values, &mut self.0);
        self
    }

    pub(crate) fn hash(self) -> Transcript {
        Transcript(keccak(self.0.as_flattened()))
    }
}

/// The state `s` of `docs/protocol.md`. `H("name", a, b)` is `Transcript::labelled("name").with(a).with(b).hash()`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Transcript(pub(crate) Word);

impl Transcript {
    /// The hash of `maacew/v1/<name>`.
    pub(crate) fn label(name: &str) -> Self {
        Self(keccak(format!("maacew/v1/{name}").as_bytes()))
    }

    /// Begins the first step under a label.
    pub(crate) fn labelled(name: &str) -> Step {
        Self::label(name).step()
    }

    /// Begins the next step.
    pub(crate) fn step(self) -> Step {
        Step(Zeroizing::new(Vec::with_capacity(16))).with(&self.0)
    }

    /// A whole step that takes one value.
    pub(crate) fn absorb(self, value: &impl Words) -> Self {
        self.step().with(value).hash()
    }

    /// The state modulo `r`.
    pub(crate) fn challenge(self) -> Scalar {
        Scalar::from_be_bytes_mod_order(&self.0)
    }

    /// Weights from this seed, which must hash everything that the folded checks contain.
    pub(crate) fn weights(self) -> Weights {
        Weights { seed: self, index: 0 }
    }
}

/// Endless weights for folding a list of checks into one: 1, then `keccak256(seed ‖ i) >> 128`.
pub(crate) struct Weights {
    seed: Transcript,
    index: u64,
}

impl Weights {
    pub(crate) fn draw(&mut self) -> Scalar {
        let index = self.index;
        self.index += 1;
        if index == 0 {
            return 1u64.into();
        }
        let hash = self.seed.absorb(&index).0;
        Scalar::from_be_bytes_mod_order(&hash[..16])
    }

    /// Makes every later weight hash `words` too.
    pub(crate) fn cover(&mut self, words: &[impl Words]) {
        self.seed = self.seed.step().with_all(words).hash();
    }

    pub(crate) fn take_array<const N: usize>(&mut self) -> [Scalar; N] {
        std::array::from_fn(|_| self.draw())
    }
}

impl Iterator for Weights {
    type Item = Scalar;

    fn next(&mut self) -> Option<Scalar> {
        Some(self.draw())
    }
}
