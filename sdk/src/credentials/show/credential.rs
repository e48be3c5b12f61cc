//! The short way from a credential to a show.

use rand_core::CryptoRngCore;

use super::body::Show;
use super::context::Context;
use super::prover::Prover;
use super::verifier::Verifier;
use crate::credentials::policy::Policy;
use crate::credentials::predicate::PredicateProof;
use crate::credentials::roles::{CheckedTable, Credential};
use crate::error::Error;
use crate::reference::ReferenceString;

impl Credential {
    /// Makes a show with every backer that the policy allows, and verifies it before it is handed
    /// out. For a choice of backers, or many shows, use a [`Prover`].
    ///
    /// # Errors
    ///
    /// Whatever [`Prover::new`] refuses, such as [`Error::NotEnoughWeight`]. [`Error::Unmet`] if the policy has
    /// predicates, which take [`Credential::show_with`]. [`Error::Show`] if the show does not verify.
    pub fn show(
        &self,
        string: &ReferenceString,
        table: &CheckedTable,
        policy: &Policy,
        context: &Context,
        rng: &mut impl CryptoRngCore,
    ) -> Result<Show, Error> {
        self.show_with(string, table, policy, context, Vec::new(), rng)
    }

    /// The same with a fresh proof of each of the policy's predicates, in order.
    ///
    /// # Errors
    ///
    /// As [`Credential::show`], with [`Error::Unmet`] unless there is one proof for each predicate.
    pub fn show_with(
        &self,
        string: &ReferenceString,
        table: &CheckedTable,
        policy: &Policy,
        context: &Context,
        proofs: Vec<PredicateProof>,
        rng: &mut impl CryptoRngCore,
    ) -> Result<Show, Error> {
        let prover = Prover::new(string, table, self, policy)?;
        let show = prover.show_with(context, proofs, rng)?;
        // A show that fails can reveal its backers, so none is handed out.
        let verifier = Verifier::new(string, self.registry(), table.epoch())?;
        verifier.verify(policy, context, &show)?;
        Ok(show)
    }
}
