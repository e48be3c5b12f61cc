//! One committed value on its way to an issuer: in the open, or encrypted.

use super::request::Request;
use super::signable::Part;
use super::tag::{Aux, Tag};
use crate::curve::{G1, Scalar, combine, u};
use crate::error::{BadIssuance, Malformed};
use crate::format::{Field, fields};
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
    /// `π_CI`, over `(m, o, k)`: this encrypts `m·Γ` for the `m` in `commitment`.
    pub(super) fn statement(&self, aux: &Aux, tag: &Tag, commitment: G1) -> Statement {
        Statement::new(Transcript::label("ciphertext"))
            .equation(commitment, [(0, u()), (1, blinding_base())])
            .equation(self.ephemeral, [(2, u())])
            .equation(self.masked, [(0, tag.gamma), (2, aux.gamma_u)])
    }
}

/// One committed value, as the issuer gets it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Message {
    /// The commitment's opening.
    Open {
        /// `m`
        value: Scalar,
        /// `o`
        blinding: Scalar,
    },
    /// `m·Γ`, encrypted.
    Blind {
        /// The encryption.
        ciphertext: Ciphertext,
        /// `π_CI`
        proof: Proof,
    },
}

impl Message {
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
    pub fn from_words(mut words: &[Word]) -> Result<Self, Malformed> {
        if words.len() == 2 {
            return Ok(Self::Open { value: Scalar::read_words(&mut words)?, blinding: Scalar::from_words(words)? });
        }
        let ciphertext = Ciphertext { ephemeral: G1::read_words(&mut words)?, masked: G1::read_words(&mut words)? };
        Ok(Self::Blind { ciphertext, proof: Proof::from_words(words)? })
    }

    pub(super) fn check(&self, blind: bool, request: &Request, commitment: G1) -> Result<Part, BadIssuance> {
        match (self, blind) {
            (Self::Open { value, blinding }, false) => {
                let opens = combine([(u(), *value), (blinding_base(), *blinding)]) == commitment;
                opens.then_some(Part::Open(*value)).ok_or(BadIssuance::InvalidOpening)
            }
            (Self::Blind { ciphertext, proof }, true) => {
                let holds = ciphertext.statement(&request.aux, &request.tag, commitment).verify(proof);
                holds.then_some(Part::Blind(*ciphertext)).ok_or(BadIssuance::InvalidCiphertext)
            }
            _ => Err(BadIssuance::WrongMessageForm),
        }
    }
}

impl Field for Message {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        self.to_words().write(out);
    }

    fn read(input: &mut &[u8]) -> Result<Self, Malformed> {
        Self::from_words(&Vec::read(input)?)
    }
}
