//! A policy, its digest, and the rules that every policy meets.

use super::conditions::{Claims, Conditions};
use crate::credentials::schema::Schema;
use crate::error::BadShow;
use crate::format::{fields, format_named};
use crate::limits::MAX_ATTRIBUTES;
use crate::transcript::Transcript;
use crate::words::Word;

/// What a show must prove and disclose. With the registry, it fixes a show's shape.
///
/// # Making one
///
/// 1. Start with [`Policy::hidden`], which reveals only that the threshold is met, or with [`Policy::named`],
///    which lists the backers, as a tally needs.
/// 2. [`Policy::disclosing`] reveals attributes.
/// 3. [`Policy::with`] adds [`Conditions`]: required values, accepted issuers, per-issuer [`Claims`], and
///    [predicates](crate::predicate) on hidden attributes.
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

    /// Asks for `conditions` too, in place of any that it had.
    #[must_use]
    pub fn with(self, conditions: Conditions) -> Self {
        Self { conditions, ..self }
    }

    /// Whether attribute number `attribute`, from zero, is disclosed.
    pub fn discloses(&self, attribute: usize) -> bool {
        attribute < MAX_ATTRIBUTES && (self.disclosed >> attribute) & 1 == 1
    }

    /// The hash that every show's challenge covers. The contracts derive the same.
    pub fn digest(&self) -> Word {
        let step = Transcript::labelled("policy").with_all(&[self.threshold, self.disclosed.into(), self.named.into()]);
        step.with(&self.conditions.digest()).hash().0
    }

    /// Step 1 of Verify, as far as the policy goes. After it, every attribute that the policy names exists.
    ///
    /// # Errors
    ///
    /// What is wrong with it.
    pub fn check(&self, schema: &Schema) -> Result<(), BadShow> {
        // With no weight to prove, the empty set of backers would do.
        if self.threshold == 0 {
            return Err(BadShow::ZeroThreshold);
        }
        if u16::from(self.disclosed) >> schema.attributes().len() != 0 {
            return Err(BadShow::UnknownAttribute);
        }
        self.conditions.check(schema)?;

        let Conditions { required, claims, predicates, .. } = &self.conditions;
        // Claims are checked against the keys of the backers, so those must be named.
        if *claims != Claims::None && !self.named {
            return Err(BadShow::InconsistentPolicy);
        }
        // A required value is compared in the clear.
        if required.keys().any(|a| !self.discloses((*a).into())) {
            return Err(BadShow::InconsistentPolicy);
        }
        // A predicate is linked through a secret of the holder proof, which only a hidden attribute has.
        if predicates.iter().flat_map(|predicate| predicate.links()).any(|(a, _)| self.discloses(a)) {
            return Err(BadShow::InconsistentPolicy);
        }
        Ok(())
    }
}
