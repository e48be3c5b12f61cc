//! A holder's request, and the checks that come before any signing.
//!
//! One `h` is never signed with two values of `Δ`, of an attribute or of a claim, because `h` is
//! the hash of commitments to all of them.

use ark_ec::{AffineRepr, CurveGroup};

use super::tag::{Aux, CheckedTag, Tag};
use crate::curve::{G1, Scalar, Times, combine, u};
use crate::error::{BadIssuance, Malformed};
use crate::format::{Field, fields, format_named};
use crate::generators::blinding_base;
use crate::merkle;
use crate::registry::Registry;
use crate::schema::MAX_ATTRIBUTES;
use crate::schnorr::{Proof, Statement};
use crate::slots::{MAX_ISSUERS, Slot};
use crate::transcript::Transcript;
use crate::words::{Word, Words, read_array, read_several, write_several};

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

    fn check(&self, blind: bool, request: &Request, commitment: G1) -> Result<Part, BadIssuance> {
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

/// A checked value to sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Open(Scalar),
    Blind(Ciphertext),
}

impl Part {
    fn value(&self) -> Option<Scalar> {
        match self {
            Self::Open(value) => Some(*value),
            Self::Blind(_) => None,
        }
    }
}

/// A request that passed every check for one issuer. Only this can be signed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Signable {
    /// The context of the answer's proof: the chain and the registry.
    pub(crate) context: Transcript,
    pub(crate) slot: Slot,
    tag: Tag,
    attributes: Vec<Part>,
    claim: Option<Part>,
}

impl Signable {
    pub(super) fn new(registry: &Registry, slot: Slot, tag: Tag, attributes: Vec<Part>, claim: Option<Part>) -> Self {
        Self { context: Self::context(registry), slot, tag, attributes, claim }
    }

    pub(crate) fn context(registry: &Registry) -> Transcript {
        registry.transcript("answer").hash()
    }

    /// The tag to keep, and to make each epoch's token for.
    pub fn tag(&self) -> CheckedTag {
        CheckedTag(self.tag.delta)
    }

    /// Each attribute's value if it is open: what the issuer vouches for by signing.
    pub fn attributes(&self) -> Vec<Option<Scalar>> {
        self.attributes.iter().map(Part::value).collect()
    }

    /// This issuer's claim, if the registry has claims and they are open. Zero is no claim.
    pub fn claim(&self) -> Option<Scalar> {
        self.claim?.value()
    }

    pub(crate) fn attribute_count(&self) -> usize {
        self.attributes.len()
    }

    pub(crate) fn has_claim(&self) -> bool {
        self.claim.is_some()
    }

    /// One point for each secret to multiply: `Γ`, `Δ`, then each value as `m·Γ` or its masking.
    pub(crate) fn bases(&self) -> Vec<G1> {
        let values = self.attributes.iter().chain(&self.claim).map(|part| match part {
            Part::Open(value) => self.tag.gamma.times(*value).into_affine(),
            Part::Blind(ciphertext) => ciphertext.masked,
        });
        [self.tag.gamma, self.tag.delta].into_iter().chain(values).collect()
    }
}
