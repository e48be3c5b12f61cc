//! A delegate's proofs of which vote is its own, and of what that vote chose.

use ark_ec::CurveGroup;
use rand_core::CryptoRngCore;

use super::ciphertext::EncryptedVote;
use super::committee::CommitteeKey;
use super::delegate::{DelegateSecret, Fingerprint};
use super::poll::Proposal;
use super::vote::nullifier;
use crate::choice::Choice;
use crate::curve::{G1, Secret, Times, redacted, u};
use crate::error::{BadVote, Error};
use crate::format::{fields, format_named};
use crate::schnorr::{Proof, Statement};
use crate::words::Word;

/// Ties a delegate's fingerprint to its nullifier on one proposal, for anyone and for good. With the chain, it shows
/// whether the delegate voted, and not how.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Receipt {
    pub(crate) proposal: Proposal,
    /// `ρ·u`
    pub(crate) delegate: G1,
    /// `T = ρ·S`
    pub(crate) nullifier_point: G1,
    proof: Proof,
}
fields!(Receipt { proposal, delegate, nullifier_point, proof });
format_named!(Receipt, "receipt", 1);

impl Receipt {
    /// The delegate's receipt for `proposal`, whether or not it has voted.
    pub fn new(secret: &DelegateSecret, proposal: Proposal, rng: &mut impl CryptoRngCore) -> Self {
        let nullifier_point = proposal.scope_point().times(*secret.rho).into_affine();
        Self::proved(&secret.rho, proposal, secret.point(), nullifier_point, rng)
    }

    pub(crate) fn proved(
        rho: &Secret,
        proposal: Proposal,
        delegate: G1,
        nullifier_point: G1,
        rng: &mut impl CryptoRngCore,
    ) -> Self {
        let proof = statement(&proposal, delegate, nullifier_point).prove(std::slice::from_ref(rho), rng);
        Self { proposal, delegate, nullifier_point, proof }
    }

    /// The proposal that the receipt says it is for.
    pub fn proposal(&self) -> Proposal {
        self.proposal
    }

    /// Returns whose receipt this is, and the nullifier to look for among the votes on [`Receipt::proposal`].
    ///
    /// # Errors
    ///
    /// [`Error::Vote`] if the proof is false.
    pub fn check(&self) -> Result<(Fingerprint, Word), Error> {
        if !statement(&self.proposal, self.delegate, self.nullifier_point).verify(&self.proof) {
            return Err(BadVote::InvalidReceipt.into());
        }
        Ok((Fingerprint::of(&self.delegate), nullifier(&self.nullifier_point)))
    }
}

/// A [`Receipt`] with the proof of its vote's choice, for anyone and for good. It tells nothing of the weight.
#[derive(Clone, PartialEq, Eq)]
pub struct ChoiceReceipt {
    receipt: Receipt,
    pub(crate) vote: EncryptedVote,
    pub(crate) choice: Choice,
    /// The masks of the other two choices' ciphertexts, in the order of the choices' numbers.
    pub(crate) masks: [Secret; 2],
}
fields!(ChoiceReceipt { receipt, vote, choice, masks });
format_named!(ChoiceReceipt, "choice-receipt", 1);
redacted!(ChoiceReceipt);

impl ChoiceReceipt {
    /// `masks` has one for each choice. That of `choice` itself would give the weight away, and is left out.
    pub(crate) fn new(receipt: Receipt, vote: EncryptedVote, choice: Choice, masks: &[Secret; 3]) -> Self {
        Self { receipt, vote, choice, masks: other_choices(choice).map(|other| masks[other].clone()) }
    }

    /// The part that says whose vote it is. Check it first, for the nullifier.
    pub fn receipt(&self) -> &Receipt {
        &self.receipt
    }

    /// Returns the choice. `key` is the proposal's, and `counted` is the [hash](EncryptedVote::hash) that its ballot
    /// box keeps under the receipt's nullifier.
    ///
    /// # Errors
    ///
    /// [`Error::Vote`] if another vote was counted, or this one does not have that choice.
    pub fn check(&self, key: &CommitteeKey, counted: Word) -> Result<Choice, Error> {
        // A delegate can make a vote for each choice, and cast only one.
        if self.vote.hash() != counted {
            return Err(BadVote::OtherVoteCounted.into());
        }
        // A counted vote has its weight under one choice. If the other two hold zero, it is this one.
        let by_choice = self.vote.by_choice();
        for (other, mask) in other_choices(self.choice).into_iter().zip(&self.masks) {
            if by_choice[other].k != u().times(**mask) {
                return Err(BadVote::InvalidReceipt.into());
            }
            if by_choice[other].e != key.point.times(**mask) {
                return Err(BadVote::InvalidReceipt.into());
            }
        }
        Ok(self.choice)
    }
}

fn other_choices(choice: Choice) -> [usize; 2] {
    [[1, 2], [0, 2], [0, 1]][choice as usize]
}

/// `ρ·u` and `T` have one `ρ`.
fn statement(proposal: &Proposal, delegate: G1, nullifier_point: G1) -> Statement {
    Statement::new(proposal.hash("receipt"))
        .equation(delegate, [(0, u())])
        .equation(nullifier_point, [(0, proposal.scope_point())])
}
