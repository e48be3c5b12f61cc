//! Casting other people's private votes.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use alloy::primitives::{Address, U256};
use maacew::private_votes::PrivateVote;
use maacew_bindings::private_votes::{Phase, Terms};
use maacew_bindings::{Call, fit_batches};

use super::dao::PrivateDao;
use crate::error::Error;
use crate::messages::PrivateBallot;
use crate::objection::Objection;

/// How [`PrivateDao::batches`] casts some ballots.
#[derive(Debug)]
pub struct Batches {
    /// The calls, each with its number of votes.
    pub calls: Vec<(Call, usize)>,
    /// The index of each ballot that is left out, and that of the same delegate's first on the proposal.
    pub repeats: Vec<(usize, usize)>,
}

impl PrivateDao {
    /// Checks that a stranger's vote would count if it were cast now. One false vote reverts its whole batch.
    ///
    /// # Errors
    ///
    /// [`Error::Sdk`] if it is false, an [`Objection`], and [`Error::Chain`] if the node fails.
    pub async fn check_ballot(&self, ballot: &PrivateBallot) -> Result<(), Error> {
        if ballot.governor != self.governor().address() {
            return Err(Objection::OtherGovernor.into());
        }
        let terms = self.voting_terms(ballot.proposal).await?;
        terms.poll()?.verify(self.bases(), std::slice::from_ref(&ballot.vote))?;
        if self.governor().is_spent(ballot.proposal, ballot.vote.nullifier().into()).await? {
            return Err(Objection::AlreadyVoted.into());
        }
        Ok(())
    }

    /// The calls that cast ballots which have been [checked](Self::check_ballot), sized to fit a transaction from
    /// `sender`. Of one delegate's votes on a proposal, only the first is taken.
    ///
    /// # Errors
    ///
    /// [`Error::Chain`].
    pub async fn batches(&self, ballots: Vec<PrivateBallot>, sender: Address) -> Result<Batches, Error> {
        let mut by_proposal = BTreeMap::<U256, Vec<PrivateVote>>::new();
        let mut firsts = BTreeMap::new();
        let mut repeats = Vec::new();
        for (index, PrivateBallot { proposal, vote, .. }) in ballots.into_iter().enumerate() {
            match firsts.entry((proposal, vote.nullifier())) {
                Entry::Occupied(first) => repeats.push((index, *first.get())),
                Entry::Vacant(first) => {
                    first.insert(index);
                    by_proposal.entry(proposal).or_default().push(vote);
                }
            }
        }
        let mut calls = Vec::new();
        for (proposal, votes) in by_proposal {
            let batches = |some: &[PrivateVote]| self.governor().vote_batches(proposal, some);
            calls.extend(fit_batches(self.node(), sender, &votes, batches).await?);
        }
        Ok(Batches { calls, repeats })
    }

    /// The terms of a proposal that takes private votes now.
    pub(super) async fn voting_terms(&self, proposal: U256) -> Result<Terms, Error> {
        let terms = self.terms(proposal).await?;
        if !terms.is_private() {
            return Err(Objection::PublicProposal.into());
        }
        if terms.phase != Phase::Voting {
            return Err(Objection::NotVoting(terms.phase).into());
        }
        Ok(terms)
    }
}
