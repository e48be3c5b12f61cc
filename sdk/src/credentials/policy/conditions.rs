//! What a policy asks for beyond a threshold and a disclosure.

use std::collections::{BTreeMap, BTreeSet};

use ark_ff::{AdditiveGroup, Field};

use crate::credentials::epochs::Epoch;
use crate::credentials::predicate::Predicate;
use crate::credentials::schema::Schema;
use crate::curve::Scalar;
use crate::error::BadShow;
use crate::format::{fields, variants};
use crate::slots::{Backers, Slots};
use crate::transcript::Transcript;
use crate::words::{Address, Word};

const MAX_ACCEPTED: usize = 200;
const MAX_PREDICATES: usize = 4;

/// Whether a named show covers each backer's own claim.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Claims {
    /// It does not, so only backers whose claim is empty count.
    #[default]
    None,
    /// It proves that they are the signed ones, and hides them.
    Hidden,
    /// It reveals them.
    Disclosed,
}
variants!(Claims { 0 => None, 1 => Hidden, 2 => Disclosed });

/// A policy's conditions. They combine freely, and the default is none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Conditions {
    /// Values that disclosed attributes must have, by the attribute's number.
    pub required: BTreeMap<u8, Scalar>,
    /// Whether the show covers the backers' own claims. Only a named show can.
    pub claims: Claims,
    /// The only owners whose weight counts, up to 200; empty for all.
    pub accepted: BTreeSet<Address>,
    /// Up to four statements about hidden attributes.
    pub predicates: Vec<Predicate>,
}
fields!(Conditions { required, claims, accepted, predicates });

impl Conditions {
    /// The hash under which a verifier's book keeps them, or zero if there are none.
    pub fn digest(&self) -> Word {
        if *self == Self::default() {
            return [0; 32];
        }
        let counts = [self.required.len(), self.claims as usize, self.accepted.len(), self.predicates.len()];
        let mut state = Transcript::labelled("conditions").with_all(&counts.map(|count| count as u64)).hash();
        for (attribute, value) in &self.required {
            state = state.step().with(&u64::from(*attribute)).with(value).hash();
        }
        // All accepted owners take one step, even if there are none.
        let mut step = state.step();
        for owner in &self.accepted {
            step = step.with(owner);
        }
        state = step.hash();
        for predicate in &self.predicates {
            state = predicate.absorb(state);
        }
        state.0
    }

    /// The slots of `epoch` whose weight counts.
    pub(crate) fn accepted_slots(&self, epoch: &Epoch) -> Backers {
        let seats =
            epoch.seats.iter().filter(|(_, seat)| self.accepted.is_empty() || self.accepted.contains(&seat.owner));
        seats.map(|(slot, _)| *slot).collect()
    }

    /// The public vector that is 1 on each issuer's slot that is not accepted, unless all are. Its inner
    /// product with the bits must be 0, so that no such slot is among the backers.
    pub(crate) fn refused_vector(&self, slots: Slots, epoch: &Epoch) -> Option<Vec<Scalar>> {
        if self.accepted.is_empty() {
            None
        } else {
            let accepted = self.accepted_slots(epoch);
            let refused = |k: usize| k < slots.capacity() && !accepted.contains(&(k as u16));
            Some((0..slots.size()).map(|k| if refused(k) { Scalar::ONE } else { Scalar::ZERO }).collect())
        }
    }

    /// The checks that a verifier's book makes before it keeps them.
    pub(super) fn check(&self, schema: &Schema) -> Result<(), BadShow> {
        if self.claims != Claims::None && schema.claim().is_none() {
            return Err(BadShow::InvalidConditions("no claims"));
        }
        if self.accepted.len() > MAX_ACCEPTED || self.predicates.len() > MAX_PREDICATES {
            return Err(BadShow::InvalidConditions("too many"));
        }
        let linked = self.predicates.iter().flat_map(Predicate::links).map(|(a, _)| a);
        let required = self.required.keys().map(|a| usize::from(*a));
        if linked.chain(required).any(|a| a >= schema.attributes().len()) {
            return Err(BadShow::InvalidConditions("unknown attribute"));
        }
        Ok(())
    }
}
