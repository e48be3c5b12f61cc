//! What a show is made for, and how that is bound into it.

use crate::credentials::epochs::Epoch;
use crate::credentials::policy::Policy;
use crate::credentials::registry::Registry;
use crate::curve::G1;
use crate::format::fields;
use crate::hash_to_curve::{HashWitness, hash_to_g1};
use crate::transcript::Transcript;
use crate::words::{Address, Word};

/// Where a show is used, and what for. It is valid nowhere else.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Context {
    /// The contract that consumes the show.
    pub consumer: Address,
    /// What the consumer allows once for each holder, such as a proposal.
    pub topic: Word,
    /// What the holder says, such as a vote or a recipient.
    pub message: Word,
}
fields!(Context { consumer, topic, message });

impl Context {
    /// The scope, in which a holder has one nullifier. The epoch is no part of it, or each epoch
    /// would give another.
    pub fn scope(&self, chain_id: u64) -> Word {
        Transcript::labelled("scope").with(&chain_id).with(&self.consumer).with(&self.topic).hash().0
    }

    /// `S`, the scope as a point, with its witness. The nullifier point is `ρ·S`.
    pub(crate) fn scope_point(&self, chain_id: u64) -> (G1, HashWitness) {
        hash_to_g1("SCOPE", &self.scope(chain_id))
    }

    /// The context of the holder proof: all that a show is bound to, then the words of its body. Whatever it
    /// left out could be changed in a show that was seen on its way to the chain.
    pub(crate) fn transcript(&self, registry: &Registry, epoch: &Epoch, policy: &Policy, body: &[Word]) -> Transcript {
        let step = registry.transcript("show").with(&self.consumer).with(&epoch.number).with(&epoch.key);
        let bound = step.with_all(&[policy.digest(), self.scope(registry.chain_id), self.message]).hash();
        bound.step().with_all(body).hash()
    }
}
