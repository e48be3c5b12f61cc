//! One committed value on its way to an issuer: in the open, or encrypted.

use super::tag::{Aux, Tag};
use crate::curve::{G1, Scalar, combine, u};
use crate::error::{BadIssuance, Malformed};
use crate::format::{Field, Input, fields};
use crate::generators::blinding_base;
use crate::schnorr::{Proof, Statement};
use crate::transcript::Transcript;
use crate::words::{Word, Words};

/// An ElGamal ciphertext under the holder's key `γ·u`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ciphertext {
    /// `k·u`
    pub ephemeral: G1,
    /// `k·γ·u` plus the plaintext point.
    pub masked: G1,
}
fields!(Ciphertext { ephemeral, masked });

impl Ciphertext {
    /// `π_CI`: this encrypts `m·Γ` for the `m` in `commitment`. Without it, an issuer would multiply its key
    /// onto any point that the holder chose.
    pub(super) fn statement(&self, aux: &Aux, tag: &Tag, commitment: G1) -> Statement {
        // The secrets' indices: m, o and k.
        const VALUE: usize = 0;
        const BLINDING: usize = 1;
        const NONCE: usize = 2;
        Statement::new(Transcript::label("ciphertext"))
            .equation(commitment, [(VALUE, u()), (BLINDING, blinding_base())])
            .equation(self.ephemeral, [(NONCE, u())])
            .equation(self.masked, [(VALUE, tag.gamma), (NONCE, aux.gamma_u)])
    }
}

/// One committed value, as the issuer gets it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Message {
    /// The commitment's opening.
    Open {
        /// `m`, the value.
        value: Scalar,
        /// `o`, which hides it in the commitment.
        blinding: Scalar,
    },
    /// `m·Γ`, encrypted.
    Blind {
        /// `(k·u, k·γ·u + m·Γ)`
        ciphertext: Ciphertext,
        /// `π_CI`, that the ciphertext and the commitment hold the same value.
        proof: Proof,
    },
}

impl Message {
    /// The words in an open message: `m` and `o`.
    pub(super) const OPEN_WORDS: usize = 2;
    /// The words in a blind message: two points, a challenge and three responses.
    pub(super) const BLIND_WORDS: usize = 8;

    /// The message as contracts take it: two words if open, eight if blind.
    pub fn to_words(&self) -> Vec<Word> {
        match self {
            Self::Open { value, blinding } => [value.to_words(), blinding.to_words()].concat(),
            Self::Blind { ciphertext, proof } => {
                [ciphertext.ephemeral.to_words(), ciphertext.masked.to_words(), proof.to_words()].concat()
            }
        }
    }

    /// The inverse of [`Message::to_words`].
    ///
    /// # Errors
    ///
    /// [`Malformed`] if the words run out, or if one is out of range. The proof is not checked.
    pub fn from_words(mut words: &[Word]) -> Result<Self, Malformed> {
        if words.len() == Self::OPEN_WORDS {
            let value = Scalar::read_words(&mut words)?;
            let blinding = Scalar::from_words(words)?;
            return Ok(Self::Open { value, blinding });
        }
        let ephemeral = G1::read_words(&mut words)?;
        let masked = G1::read_words(&mut words)?;
        Ok(Self::Blind { ciphertext: Ciphertext { ephemeral, masked }, proof: Proof::from_words(words)? })
    }

    /// Checks that it holds the value in `commitment`, in the form that the registry demands.
    pub(super) fn check(&self, blind: bool, aux: &Aux, tag: &Tag, commitment: G1) -> Result<Part, BadIssuance> {
        match (self, blind) {
            (Self::Open { value, blinding }, false) => {
                // m·u + o·h_1 is the commitment, so the tag is signed with no other value.
                if combine([(u(), *value), (blinding_base(), *blinding)]) != commitment {
                    return Err(BadIssuance::InvalidOpening);
                }
                Ok(Part::Open(*value))
            }
            (Self::Blind { ciphertext, proof }, true) => {
                if !ciphertext.statement(aux, tag, commitment).verify(proof) {
                    return Err(BadIssuance::InvalidCiphertext);
                }
                Ok(Part::Blind(*ciphertext))
            }
            _ => Err(BadIssuance::WrongMessageForm),
        }
    }
}

impl Field for Message {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        self.to_words().write(out);
    }

    fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
        Self::from_words(&Vec::read(input)?)
    }
}

/// A checked value to sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Open(Scalar),
    Blind(Ciphertext),
}

impl Part {
    pub(super) fn value(&self) -> Option<Scalar> {
        match self {
            Self::Open(value) => Some(*value),
            Self::Blind(_) => None,
        }
    }
}
