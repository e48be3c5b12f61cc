//! The layout of a show, and the statement of its holder proof.

use super::Context;
use crate::curve::{G1, Scalar, u};
use crate::ebps::Tag;
use crate::error::BadShow;
use crate::hash_to_curve::HashWitness;
use crate::policy::Policy;
use crate::reference::ReferenceString;
use crate::registry::{Epoch, Registry};
use crate::schnorr::Statement;
use crate::words::{Word, Words, read_array, read_several, write_several};
use crate::wts;

/// The words before the keys.
const HEAD_WORDS: usize = 30;

/// One attribute in a show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shown {
    /// `m_a`
    Disclosed(Scalar),
    /// `A_a = m_a·Γ' + o'_a·u`
    Hidden(G1),
}

/// All of a show but its holder proof.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Body {
    pub(crate) epoch: u64,
    pub(crate) weight: wts::Proof,
    /// `(Γ', Δ')`
    pub(crate) tag: Tag,
    /// `s'`
    pub(crate) signature: G1,
    /// `ρ·H(scope)`
    pub(crate) nullifier: G1,
    pub(crate) scope_witness: HashWitness,
    pub(crate) attributes: Vec<Shown>,
    /// The backers' bitmap; empty unless the show is named.
    pub(crate) bitmap: Vec<Word>,
}

impl Body {
    pub(crate) fn to_words(&self) -> Vec<Word> {
        let wts::Proof { claim, bits_u, bits_v, bit_quotient, q, p, r, keys } = &self.weight;
        let mut words = Vec::new();
        write_several(&[self.epoch, *claim], &mut words);
        bits_u.write_words(&mut words);
        bits_v.write_words(&mut words);
        write_several(&[*bit_quotient, *q, *p, *r], &mut words);
        write_several(&[self.tag.gamma, self.tag.delta, self.signature, self.nullifier], &mut words);
        words.extend(self.scope_witness);
        write_several(keys, &mut words);
        for attribute in &self.attributes {
            match attribute {
                Shown::Disclosed(value) => value.write_words(&mut words),
                Shown::Hidden(commitment) => commitment.write_words(&mut words),
            }
        }
        words.extend(&self.bitmap);
        words
    }

    /// Takes a body off the front of a show's words, which leaves the holder proof.
    pub(crate) fn read(words: &mut &[Word], string: &ReferenceString, policy: &Policy) -> Result<Self, BadShow> {
        let attributes = string.attributes();
        let hidden = attributes - policy.disclosed.count_ones() as usize;
        let bitmap_words = if policy.named { string.slots.word_count() } else { 0 };
        let (body, proof) = (HEAD_WORDS + 4 * (2 + attributes) + attributes + hidden + bitmap_words, 2 + 2 * hidden);
        if words.len() != body + proof {
            return Err(BadShow::WrongLength);
        }

        let epoch = u64::read_words(words).map_err(|_| BadShow::WrongEpoch)?;
        let claim = u64::read_words(words).map_err(|_| BadShow::WeightOutOfRange)?;
        let (bits_u, bits_v) = (Words::read_words(words)?, Words::read_words(words)?);
        let [bit_quotient, q, p, r, gamma, delta, signature, nullifier] = read_array(words)?;
        let scope_witness = read_array(words)?;
        let keys = read_several(words, 2 + attributes)?;
        let attributes = (0..attributes).map(|a| match policy.discloses(a) {
            true => Scalar::read_words(words).map(Shown::Disclosed),
            false => G1::read_words(words).map(Shown::Hidden),
        });
        Ok(Self {
            epoch,
            weight: wts::Proof { claim, bits_u, bits_v, bit_quotient, q, p, r, keys },
            tag: Tag { gamma, delta },
            signature,
            nullifier,
            scope_witness,
            attributes: attributes.collect::<Result<_, _>>()?,
            bitmap: read_several(words, bitmap_words)?,
        })
    }

    /// The holder proof, over `ρ` and then each hidden `(m_a, o'_a)`. `words` are this body's.
    pub(crate) fn statement(&self, bound: &Binding<'_>, scope_point: G1, words: &[Word]) -> Statement {
        let mut statement = Statement::new(bound.context.transcript(bound.registry, bound.epoch, bound.policy, words))
            .equation(self.tag.delta, [(0, self.tag.gamma)])
            .equation(self.nullifier, [(0, scope_point)]);
        let mut index = 1;
        for attribute in &self.attributes {
            if let Shown::Hidden(commitment) = attribute {
                statement = statement.equation(*commitment, [(index, self.tag.gamma), (index + 1, u())]);
                index += 2;
            }
        }
        statement
    }
}

/// All that a show is bound to.
#[derive(Clone, Copy)]
pub(crate) struct Binding<'a> {
    pub(crate) registry: &'a Registry,
    pub(crate) epoch: &'a Epoch,
    pub(crate) policy: &'a Policy,
    pub(crate) context: &'a Context,
}
