//! The layout of a show's words.

use super::claims::ShownClaims;
use crate::credentials::ebps::Tag;
use crate::credentials::epochs::Epoch;
use crate::credentials::policy::{Claims, Policy};
use crate::credentials::predicate::Linked;
use crate::credentials::wts;
use crate::curve::{G1, G2, Scalar};
use crate::error::{BadShow, Malformed};
use crate::format::{fields, format_named};
use crate::hash_to_curve::HashWitness;
use crate::reference::ReferenceString;
use crate::slots::from_bitmap;
use crate::words::{Word, Words, read_array, read_several, write_several};

/// The words before the keys.
const HEAD_WORDS: usize = 30;
const G1_WORDS: usize = 2;
const G2_WORDS: usize = 4;
/// `M` and `D_c` in the body, and the response for `t_c`.
const CLAIMS_WORDS: usize = G2_WORDS + G1_WORDS + 1;
/// `A`, `B`, `C` and `D` in the body, and the response for the blinding.
const PREDICATE_WORDS: usize = 3 * G1_WORDS + G2_WORDS + 1;

/// A show, as the words that a contract takes. Only a [`Verifier`](crate::Verifier) gives them meaning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Show(Vec<Word>);
fields!(Show { 0 });
format_named!(Show, "show", 1);

impl Show {
    /// Wraps words as they came from calldata or a file. Nothing is checked until the show is verified.
    pub fn from_words(words: Vec<Word>) -> Self {
        Self(words)
    }

    /// The words, in calldata order.
    pub fn words(&self) -> &[Word] {
        &self.0
    }
}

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
    /// The nullifier point, `ρ·S`.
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
            key.write_words(&mut words);
            hidden.write_words(&mut words);
            write_several(values, &mut words);
        }
        for Linked { a, b, c, inputs } in &self.predicates {
            a.write_words(&mut words);
            b.write_words(&mut words);
            c.write_words(&mut words);
            inputs.write_words(&mut words);
        }
        words
    }

    /// Takes a body off the front of a show's words, which leaves the holder proof. The caller has
    /// checked the policy against the registry.
    pub(crate) fn read(words: &mut &[Word], string: &ReferenceString, policy: &Policy) -> Result<Self, BadShow> {
        let shape = Shape::new(string, policy, words);
        if words.len() != shape.length {
            return Err(BadShow::WrongLength);
        }

        let epoch = u64::read_words(words).map_err(|_| BadShow::WrongEpoch)?;
        let claim = u64::read_words(words).map_err(|_| BadShow::WeightOutOfRange)?;
        let bits_u = G1::read_words(words)?;
        let bits_v = G2::read_words(words)?;
        let [bit_quotient, q, p, r, gamma, delta, signature, nullifier] = read_array(words)?;
        let scope_witness = read_array(words)?;
        let keys = read_several(words, 2 + string.attributes())?;
        let mut attributes = Vec::with_capacity(string.attributes());
        for a in 0..string.attributes() {
            attributes.push(read_attribute(words, policy.discloses(a))?);
        }
        let bitmap = read_several(words, shape.bitmap_words)?;
        let claims = match policy.conditions.claims {
            Claims::None => None,
            Claims::Hidden => Some(read_claims(words, 0)?),
            Claims::Disclosed => Some(read_claims(words, shape.backers)?),
        };
        let predicates = policy.conditions.predicates.iter().map(|_| read_linked(words)).collect::<Result<_, _>>()?;

        let weight = wts::Proof { claim, bits_u, bits_v, bit_quotient, q, p, r, keys };
        let tag = Tag { gamma, delta };
        Ok(Self { epoch, weight, tag, signature, nullifier, scope_witness, attributes, bitmap, claims, predicates })
    }

    /// `U_c` of each backer in the bitmap.
    pub(super) fn claim_keys(&self, epoch: &Epoch) -> Vec<G1> {
        let backers = from_bitmap(&self.bitmap).unwrap_or_default();
        backers.iter().filter_map(|slot| epoch.seats.get(slot)).map(|seat| seat.claim_key).collect()
    }
}

/// The sizes that the registry and the policy give a show. Of its words, only the bitmap has a say.
struct Shape {
    bitmap_words: usize,
    /// The bits that are set in the bitmap.
    backers: usize,
    /// All its words, the holder proof included.
    length: usize,
}

impl Shape {
    fn new(string: &ReferenceString, policy: &Policy, words: &[Word]) -> Self {
        let disclosed = policy.disclosed.count_ones() as usize;
        let hidden = string.attributes() - disclosed;
        let key_words = G2_WORDS * (2 + string.attributes());
        let attribute_words = disclosed + G1_WORDS * hidden;

        let bitmap_at = HEAD_WORDS + key_words + attribute_words;
        let bitmap_words = bitmap_words(string, policy);
        let bitmap = words.iter().skip(bitmap_at).take(bitmap_words);
        let backers: usize = bitmap.flatten().map(|byte| byte.count_ones() as usize).sum();

        // A claim is one word, in the body if disclosed and in the proof if hidden.
        let claim_words = if policy.conditions.claims == Claims::None { 0 } else { CLAIMS_WORDS + backers };
        let predicate_words = PREDICATE_WORDS * policy.conditions.predicates.len();
        // The challenge, and the responses for ρ and for each hidden m_a and o'_a.
        let proof_words = 2 + 2 * hidden;

        let length = bitmap_at + bitmap_words + claim_words + predicate_words + proof_words;
        Self { bitmap_words, backers, length }
    }
}

/// How many words the bitmap takes. A hidden show has none.
pub(super) fn bitmap_words(string: &ReferenceString, policy: &Policy) -> usize {
    if policy.named { string.slots.word_count() } else { 0 }
}

fn read_attribute(words: &mut &[Word], disclosed: bool) -> Result<Shown, Malformed> {
    if disclosed { Scalar::read_words(words).map(Shown::Disclosed) } else { G1::read_words(words).map(Shown::Hidden) }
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
