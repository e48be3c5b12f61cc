//! A holder's request, and the checks that come before any signing.
//!
//! One `h` is never signed with two values of `Δ`, of an attribute or of a claim, because `h` is
//! the hash of commitments to all of them.

use ark_ec::AffineRepr;

use super::message::{Message, Part};
use super::signable::Signable;
use super::tag::{Aux, Tag};
use crate::credentials::registry::Registry;
use crate::curve::G1;
use crate::error::{BadIssuance, Malformed};
use crate::format::{fields, format_named};
use crate::limits::{MAX_ATTRIBUTES, MAX_ISSUERS, Slot};
use crate::merkle;
use crate::schnorr::Proof;
use crate::transcript::Transcript;
use crate::words::{Word, Words, read_array, read_several, write_several};

/// The words in `π_tg`: a challenge and one response.
const TAG_PROOF_WORDS: usize = 2;
/// The depth of the tree of claims, which has a leaf for each possible slot.
const CLAIMS_DEPTH: usize = MAX_ISSUERS.ilog2() as usize;

/// A request for backing. It names no issuer, so one request serves them all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Request {
    /// What the tag commits to.
    pub aux: Aux,
    /// `(Γ, Δ)`, on which the issuer signs.
    pub tag: Tag,
    /// One message for each attribute.
    pub messages: Vec<Message>,
    /// `π_tg`, that the tag is the one that `aux` commits to.
    pub proof: Proof,
}
fields!(Request { aux, tag, messages, proof });
format_named!(Request, "request", 1);

impl Request {
    /// The request as `IssuanceBoard` takes it.
    pub fn to_words(&self) -> Vec<Word> {
        let Self { aux, tag, messages, proof } = self;
        // The first word is the shape: the number of messages, above one byte with a bit for each blind one.
        let mut shape = (messages.len() as u64) << 8;
        for (a, message) in messages.iter().take(MAX_ATTRIBUTES).enumerate() {
            if matches!(message, Message::Blind { .. }) {
                shape |= 1 << a;
            }
        }
        let mut words = shape.to_words();
        write_several(&[aux.gamma_u, aux.delta_u], &mut words);
        words.push(aux.claims_root);
        write_several(&aux.commitments, &mut words);
        write_several(&[tag.gamma, tag.delta], &mut words);
        words.extend(proof.to_words());
        words.extend(messages.iter().flat_map(Message::to_words));
        words
    }

    /// The inverse of [`Request::to_words`].
    ///
    /// # Errors
    ///
    /// [`Malformed`] if words are missing, left over or out of range. No proof is checked.
    pub fn from_words(mut words: &[Word]) -> Result<Self, Malformed> {
        let words = &mut words;
        let shape = u64::read_words(words)?;
        let blind_bits = shape & 0xff;
        let count = match usize::try_from(shape >> 8) {
            Ok(count @ 0..=MAX_ATTRIBUTES) if blind_bits >> count == 0 => count,
            _ => return Err(Malformed::IntegerOutOfRange),
        };

        let [gamma_u, delta_u] = read_array(words)?;
        let claims_root = Word::read_words(words)?;
        let commitments = read_several(words, count)?;
        let [gamma, delta] = read_array(words)?;
        let proof = Proof::from_words(words.split_off(..TAG_PROOF_WORDS).ok_or(Malformed::Truncated)?)?;
        let mut messages = Vec::with_capacity(count);
        for a in 0..count {
            let length = if (blind_bits >> a) & 1 == 1 { Message::BLIND_WORDS } else { Message::OPEN_WORDS };
            let message = words.split_off(..length).ok_or(Malformed::Truncated)?;
            messages.push(Message::from_words(message)?);
        }
        if !words.is_empty() {
            return Err(Malformed::TrailingData);
        }

        let aux = Aux { gamma_u, delta_u, claims_root, commitments };
        Ok(Self { aux, tag: Tag { gamma, delta }, messages, proof })
    }

    /// The checks that are the same for every issuer.
    ///
    /// # Errors
    ///
    /// The first thing that is wrong with its shape, its tag or one of its messages.
    pub fn check<'a>(&'a self, registry: &'a Registry) -> Result<CheckedRequest<'a>, BadIssuance> {
        let attributes = registry.schema.attributes();
        if self.messages.len() != attributes.len() || self.aux.commitments.len() != attributes.len() {
            return Err(BadIssuance::WrongMessageCount);
        }
        if registry.schema.claim().is_none() && self.aux.claims_root != [0; 32] {
            return Err(BadIssuance::UnexpectedClaim);
        }
        // With Γ = 0 anything verifies, and with Δ = 0 the credential would need no token.
        if self.tag.has_zero() {
            return Err(BadIssuance::ZeroTag);
        }
        // π_tg, against an h that is recomputed here.
        let (statement, _) = self.aux.tag_statement(registry, &self.tag);
        if !statement.verify(&self.proof) {
            return Err(BadIssuance::InvalidTagProof);
        }
        // Each value is the one that `aux` commits to.
        let mut parts = Vec::with_capacity(attributes.len());
        for ((message, attribute), commitment) in self.messages.iter().zip(attributes).zip(&self.aux.commitments) {
            parts.push(message.check(attribute.blind, &self.aux, &self.tag, *commitment)?);
        }
        Ok(CheckedRequest { registry, request: self, parts })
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
    ///
    /// # Errors
    ///
    /// [`BadIssuance`] if the claim is missing, unexpected, not this slot's leaf, or not what its leaf commits to.
    #[doc(hidden)]
    pub fn for_slot(&self, slot: Slot, claim: Option<&Claim>) -> Result<Signable, BadIssuance> {
        let claim = match (self.registry.schema.claim(), claim) {
            (None, None) => None,
            (None, Some(_)) => return Err(BadIssuance::UnexpectedClaim),
            (Some(_), None) => return Err(BadIssuance::MissingClaim),
            (Some(attribute), Some(claim)) => Some(self.check_claim(slot, claim, attribute.blind)?),
        };
        Ok(Signable::new(self.registry, slot, self.request.tag, self.parts.clone(), claim))
    }

    fn check_claim(&self, slot: Slot, claim: &Claim, blind: bool) -> Result<Part, BadIssuance> {
        let Request { aux, tag, .. } = self.request;
        let Claim { commitment, path, message } = claim;

        // With paths of two lengths, one root could hold two leaves for one slot. A slot past the last has no leaf.
        if path.len() != CLAIMS_DEPTH || usize::from(slot) >= MAX_ISSUERS {
            return Err(BadIssuance::InvalidClaimPath);
        }
        // The claim is this slot's own leaf, so this issuer never signs one h with two claims.
        if merkle::climb(Claim::leaf(*commitment), slot.into(), path) != aux.claims_root {
            return Err(BadIssuance::InvalidClaimPath);
        }
        // Anyone can open an empty claim, and so could encrypt it in a way that its holder cannot undo.
        let has_nonce = matches!(message, Message::Blind { ciphertext, .. } if !ciphertext.ephemeral.is_zero());
        if blind && commitment.is_zero() && has_nonce {
            return Err(BadIssuance::InvalidCiphertext);
        }
        message.check(blind, aux, tag, *commitment)
    }
}
