//! Shows: what a holder sends, and what a verifier learns from it.

mod body;
mod claims;
mod prover;
mod verifier;

#[cfg(test)]
pub(crate) use body::{Binding, Body, Shown};
#[cfg(test)]
pub(crate) use claims::ShownClaims;
pub use prover::Prover;
pub use verifier::Verifier;

use crate::curve::{G1, Scalar};
use crate::format::{fields, format_named};
use crate::hash_to_curve::{HashWitness, hash_to_g1};
use crate::policy::Policy;
use crate::registry::{Epoch, Registry};
use crate::slots::Backers;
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

    /// `H(scope)`
    pub(crate) fn scope_point(&self, chain_id: u64) -> (G1, HashWitness) {
        hash_to_g1("SCOPE", &self.scope(chain_id))
    }

    /// The context of the holder proof: all that a show is bound to, then the words of its body.
    pub(crate) fn transcript(&self, registry: &Registry, epoch: &Epoch, policy: &Policy, body: &[Word]) -> Transcript {
        let step = registry.transcript("show").with(&self.consumer).with(&epoch.number).with(&epoch.key);
        let bound = step.with_all(&[policy.digest(), self.scope(registry.chain_id), self.message]).hash();
        bound.step().with_all(body).hash()
    }
}

/// A show, as the words that a contract takes. Only a [`Verifier`] gives them meaning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Show(Vec<Word>);
fields!(Show { 0 });
format_named!(Show, "show", 1);

impl Show {
    /// Wraps words, unchecked.
    pub fn from_words(words: Vec<Word>) -> Self {
        Self(words)
    }

    /// The words, in calldata order.
    pub fn words(&self) -> &[Word] {
        &self.0
    }
}

/// What a valid show says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verified {
    /// The same for all of one holder's shows in one scope, and unlinkable across scopes.
    pub nullifier: Word,
    /// The backers weigh at least this much.
    pub weight: u64,
    /// Each attribute's value, if it is disclosed.
    pub attributes: Vec<Option<Scalar>>,
    /// The backers, if the show is named.
    pub backers: Option<Backers>,
    /// Each backer's claim in slot order if they are disclosed, else nothing. Zero is no claim.
    pub claims: Vec<Scalar>,
}
