//! A holder's request, and the checks that come before any signing.
//!
//! One `h` is never signed with two values of `Δ`, of an attribute or of a claim, because `h` is
//! the hash of commitments to all of them.

use ark_ec::AffineRepr;

use super::message::Message;
use super::signable::{Part, Signable};
use super::tag::{Aux, Tag};
use crate::curve::G1;
use crate::error::{BadIssuance, Malformed};
use crate::format::{fields, format_named};
use crate::merkle;
use crate::registry::Registry;
use crate::schema::MAX_ATTRIBUTES;
use crate::schnorr::Proof;
use crate::slots::{MAX_ISSUERS, Slot};
use crate::transcript::Transcript;
use crate::words::{Word, Words, read_array, read_several, write_several};

/// A request for backing. It names no issuer, so one request serves them all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Request {
    /// What the tag commits to.
    pub aux: Aux,
    /// `(Γ, Δ)`
    pub tag: Tag,
    /// One message for each attribute.
    pub messages: Vec<Message>,
    /// `π_tg`
    pub proof: Proof,
}
fields!(Request { aux, tag, messages, proof });
format_named!(Request, "request", 1);

impl Request {
    /// The request as `IssuanceBoard` takes it.
    pub fn to_words(&self) -> Vec<Word> {
        let Self { aux, tag, messages, proof } = self;
        let blind = messages
            .iter()
            .take(MAX_ATTRIBUTES)
            .rev()
            .fold(0, |mask, message| mask << 1 | u64::from(matches!(message, Message::Blind { .. })));
        let mut words = ((messages.len() as u64) << 8 | blind).to_words();
        write_several(&[aux.gamma_u, aux.delta_u], &mut words);
        words.push(aux.claims_root);
        write_several(&aux.commitments, &mut words);
        write_several(&[tag.gamma, tag.delta], &mut words);
        words.extend(proof.to_words().into_iter().chain(messages.iter().flat_map(Message::to_words)));
        words
    }

    /// The inverse of [`Request::to_words`].
    pub fn from_words(mut words: &[Word]) -> Result<Self, Malformed> {
        let words = &mut words;
        let shape = u64::read_words(words)?;
        let count = usize::try_from(shape >> 8)
            .ok()
            .filter(|count| *count <= MAX_ATTRIBUTES && (shape & 0xff) >> count == 0)
            .ok_or(Malformed::IntegerOutOfRange)?;
        let ([gamma_u, delta_u], claims_root) = (read_array(words)?, Word::read_words(words)?);
        let aux = Aux { gamma_u, delta_u, claims_root, commitments: read_several(words, count)? };
        let [gamma, delta] = read_array(words)?;
        let mut take = |count: usize| words.split_off(..count).ok_or(Malformed::Truncated);
        let proof = Proof::from_words(take(2)?)?;
        let messages = (0..count)
            .map(|a| Message::from_words(take(if shape >> a & 1 == 1 { 8 } else { 2 })?))
            .collect::<Result<_, _>>()?;
        words
            .is_empty()
            .then_some(Self { aux, tag: Tag { gamma, delta }, messages, proof })
            .ok_or(Malformed::TrailingData)
    }

    /// The checks that are the same for every issuer.
    pub fn check<'a>(&'a self, registry: &'a Registry) -> Result<CheckedRequest<'a>, BadIssuance> {
        let attributes = registry.schema.attributes();
        if self.messages.len() != attributes.len() || self.aux.commitments.len() != attributes.len() {
            return Err(BadIssuance::WrongMessageCount);
        }
        if registry.schema.claim().is_none() && self.aux.claims_root != [0; 32] {
            return Err(BadIssuance::UnexpectedClaim);
        }
        if self.tag.has_zero() {
            return Err(BadIssuance::ZeroTag);
        }
        if !self.aux.tag_statement(registry, &self.tag).0.verify(&self.proof) {
            return Err(BadIssuance::InvalidTagProof);
        }
        let messages = self.messages.iter().zip(attributes).zip(&self.aux.commitments);
        let parts =
            messages.map(|((message, attribute), commitment)| message.check(attribute.blind, self, *commitment));
        Ok(CheckedRequest { registry, request: self, parts: parts.collect::<Result<_, _>>()? })
    }
}

/// One issuer's own leaf of a request's claims.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Claim {
    /// `m_c·u + o·h_1`; the identity for an empty claim.
    pub commitment: G1,
    /// The twelve siblings up to [`Aux::claims_root`].
    pub path: Vec<Word>,
    /// The claim, open or blind.
    pub message: Message,
}
fields!(Claim { commitment, path, message });
format_named!(Claim, "claim", 1);

impl Claim {
    pub(crate) fn leaf(commitment: G1) -> Word {
        Transcript::labelled("claim").with(&commitment).hash().0
    }
}

/// A request that passed [`Request::check`].
#[derive(Debug)]
pub struct CheckedRequest<'a> {
    registry: &'a Registry,
    request: &'a Request,
    parts: Vec<Part>,
}

impl CheckedRequest<'_> {
    /// Checks the claim of the issuer in `slot`, which a registry with claims always demands.
    pub fn for_slot(&self, slot: Slot, claim: Option<&Claim>) -> Result<Signable, BadIssuance> {
        let claim = match (self.registry.schema.claim(), claim) {
            (None, None) => None,
            (None, Some(_)) => return Err(BadIssuance::UnexpectedClaim),
            (Some(_), None) => return Err(BadIssuance::MissingClaim),
            (Some(attribute), Some(Claim { commitment, path, message })) => {
                // With paths of two lengths, one root could hold two leaves for one slot.
                let full_depth = path.len() == MAX_ISSUERS.ilog2() as usize && usize::from(slot) < MAX_ISSUERS;
                if !full_depth
                    || merkle::climb(Claim::leaf(*commitment), slot.into(), path) != self.request.aux.claims_root
                {
                    return Err(BadIssuance::InvalidClaimPath);
                }
                // Anyone can open an empty claim, and so could encrypt it in a way that its holder cannot undo.
                if matches!(message, Message::Blind { ciphertext, .. } if attribute.blind && commitment.is_zero() && !ciphertext.ephemeral.is_zero())
                {
                    return Err(BadIssuance::InvalidCiphertext);
                }
                Some(message.check(attribute.blind, self.request, *commitment)?)
            }
        };
        Ok(Signable::new(self.registry, slot, self.request.tag, self.parts.clone(), claim))
    }
}
