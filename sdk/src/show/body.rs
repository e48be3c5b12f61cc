//! The layout of a show, and the statement of its holder proof.

use super::Context;
use super::claims::ShownClaims;
use crate::curve::{G1, Scalar, u};
use crate::ebps::Tag;
use crate::error::{BadShow, Malformed};
use crate::hash_to_curve::HashWitness;
use crate::policy::{Claims, Policy};
use crate::predicate::Linked;
use crate::reference::ReferenceString;
use crate::registry::{Epoch, Registry};
use crate::schnorr::Statement;
use crate::slots::from_bitmap;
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
    pub(crate) claims: Option<ShownClaims>,
    pub(crate) predicates: Vec<Linked>,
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
        if let Some(ShownClaims { key, hidden, values }) = &self.claims {
            words.extend(key.to_words().into_iter().chain(hidden.to_words()));
            write_several(values, &mut words);
        }
        for Linked { a, b, c, inputs } in &self.predicates {
            words.extend([a.to_words(), b.to_words(), c.to_words(), inputs.to_words()].concat());
        }
        words
    }

    /// Takes a body off the front of a show's words, which leaves the holder proof.
    pub(crate) fn read(words: &mut &[Word], string: &ReferenceString, policy: &Policy) -> Result<Self, BadShow> {
        let attributes = string.attributes();
        let hidden = attributes - policy.disclosed.count_ones() as usize;
        let bitmap_words = if policy.named { string.slots.word_count() } else { 0 };
        let bitmap_at = HEAD_WORDS + 4 * (2 + attributes) + attributes + hidden;
        let backers: u32 =
            words.iter().skip(bitmap_at).take(bitmap_words).flatten().map(|byte| byte.count_ones()).sum();
        let (claims, predicates) = (policy.conditions.claims, policy.conditions.predicates.len());
        // A claim is one word, in the body if disclosed and in the proof if hidden.
        let claim_words = if claims == Claims::None { 0 } else { 7 + backers as usize };
        if words.len() != bitmap_at + bitmap_words + claim_words + 11 * predicates + 2 + 2 * hidden {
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
            claims: (claims != Claims::None)
                .then(|| read_claims(words, if claims == Claims::Disclosed { backers as usize } else { 0 }))
                .transpose()?,
            predicates: (0..predicates).map(|_| read_linked(words)).collect::<Result<_, _>>()?,
        })
    }

    /// The holder proof, over `ρ`, each hidden `(m_a, o'_a)`, `t_c` and each hidden claim, and each
    /// predicate's blinding. `words` are this body's.
    pub(crate) fn statement(&self, bound: &Binding<'_>, scope_point: G1, words: &[Word]) -> Statement {
        let mut statement = Statement::new(bound.context.transcript(bound.registry, bound.epoch, bound.policy, words))
            .equation(self.tag.delta, [(0, self.tag.gamma)])
            .equation(self.nullifier, [(0, scope_point)]);
        // The index of each hidden attribute's value among the secrets.
        let (mut next, mut secret_of) = (1, Vec::new());
        for attribute in &self.attributes {
            secret_of.push(next);
            if let Shown::Hidden(commitment) = attribute {
                statement = statement.equation(*commitment, [(next, self.tag.gamma), (next + 1, u())]);
                next += 2;
            }
        }
        if let Some(claims) = &self.claims {
            let hidden = if bound.policy.conditions.claims == Claims::Hidden {
                self.claim_keys(bound.epoch)
            } else {
                Vec::new()
            };
            statement = statement.equation(claims.hidden, (next..).zip([u()].iter().chain(&hidden).copied()));
            next += 1 + hidden.len();
        }
        for (index, (linked, predicate)) in
            (next..).zip(self.predicates.iter().zip(&bound.policy.conditions.predicates))
        {
            let links = predicate.links().map(|(a, point)| (secret_of[a], point));
            statement =
                statement.equation(linked.inputs, [(index, predicate.blinding_base())].into_iter().chain(links));
        }
        statement
    }

    /// `U_c` of each backer in the bitmap.
    pub(super) fn claim_keys(&self, epoch: &Epoch) -> Vec<G1> {
        let backers = from_bitmap(&self.bitmap).unwrap_or_default();
        backers.iter().filter_map(|slot| epoch.seats.get(slot)).map(|seat| seat.claim_key).collect()
    }
}

fn read_claims(words: &mut &[Word], disclosed: usize) -> Result<ShownClaims, Malformed> {
    Ok(ShownClaims {
        key: Words::read_words(words)?,
        hidden: Words::read_words(words)?,
        values: read_several(words, disclosed)?,
    })
}

fn read_linked(words: &mut &[Word]) -> Result<Linked, Malformed> {
    Ok(Linked {
        a: Words::read_words(words)?,
        b: Words::read_words(words)?,
        c: Words::read_words(words)?,
        inputs: Words::read_words(words)?,
    })
}

/// All that a show is bound to.
#[derive(Clone, Copy)]
pub(crate) struct Binding<'a> {
    pub(crate) registry: &'a Registry,
    pub(crate) epoch: &'a Epoch,
    pub(crate) policy: &'a Policy,
    pub(crate) context: &'a Context,
}
