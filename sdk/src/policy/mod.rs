//! What a verifier asks of a show.

mod conditions;
mod file;

pub(crate) use conditions::expect;
pub use conditions::{Claims, Conditions};
pub use file::PolicyFile;

use crate::error::BadShow;
use crate::format::{fields, format_named};
use crate::schema::{MAX_ATTRIBUTES, Schema};
use crate::transcript::Transcript;
use crate::words::Word;

/// A policy. With the registry, it fixes a show's shape; the prover has no say in that.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Policy {
    /// The least weight to prove, in the registry's units. At least 1.
    pub threshold: u64,
    /// Bit `a` is set if attribute `a` is disclosed. The others stay hidden.
    pub disclosed: u8,
    /// Whether the show names its backers and their exact weight, as a tally needs.
    pub named: bool,
    /// What it asks for beyond that.
    pub conditions: Conditions,
}
fields!(Policy { threshold, disclosed, named, conditions });
format_named!(Policy, "policy", 1);

impl Policy {
    /// A show that reveals only that its backers weigh at least `threshold`.
    pub fn hidden(threshold: u64) -> Self {
        Self { threshold, disclosed: 0, named: false, conditions: Conditions::default() }
    }

    /// A show that reveals its backers.
    pub fn named(threshold: u64) -> Self {
        Self { named: true, ..Self::hidden(threshold) }
    }

    /// Discloses the attributes whose bits are set in `mask`.
    #[must_use]
    pub fn disclosing(self, mask: u8) -> Self {
        Self { disclosed: mask, ..self }
    }

    /// Sets the conditions.
    #[must_use]
    pub fn with(self, conditions: Conditions) -> Self {
        Self { conditions, ..self }
    }

    /// Whether attribute number `attribute`, from zero, is disclosed.
    pub fn discloses(&self, attribute: usize) -> bool {
        attribute < MAX_ATTRIBUTES && self.disclosed >> attribute & 1 == 1
    }

    /// The hash that every show's challenge covers. The contracts derive the same.
    pub fn digest(&self) -> Word {
        let step = Transcript::labelled("policy").with_all(&[self.threshold, self.disclosed.into(), self.named.into()]);
        step.with(&self.conditions.digest()).hash().0
    }

    pub(crate) fn check(&self, schema: &Schema) -> Result<(), BadShow> {
        if self.threshold == 0 {
            return Err(BadShow::ZeroThreshold);
        }
        if u16::from(self.disclosed) >> schema.attributes().len() != 0 {
            return Err(BadShow::UnknownAttribute);
        }
        let Conditions { required, claims, predicates, .. } = &self.conditions;
        self.conditions.check(schema)?;
        let consistent = (*claims == Claims::None || self.named)
            && required.keys().all(|a| self.discloses((*a).into()))
            && predicates.iter().flat_map(|predicate| predicate.links()).all(|(a, _)| !self.discloses(a));
        consistent.then_some(()).ok_or(BadShow::InconsistentPolicy)
    }
}
