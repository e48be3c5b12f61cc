//! What is left of a request once it has passed every check: the points that an issuer signs.

use ark_ec::CurveGroup;

use super::message::Part;
use super::tag::{CheckedTag, Tag};
use crate::credentials::registry::Registry;
use crate::curve::{G1, Scalar, Times};
use crate::limits::Slot;
use crate::transcript::Transcript;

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
