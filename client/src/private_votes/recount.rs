//! Counting a proposal again, off chain, from what the chain holds.

use std::collections::{BTreeMap, BTreeSet};

use alloy::primitives::U256;
use maacew::private_votes::{Poll, Tally};
use maacew_bindings::Error as ChainError;
use maacew_bindings::private_votes::{Phase, Terms};

use super::dao::PrivateDao;
use crate::error::Error;
use crate::objection::Objection;

/// A count that agrees with the Governor's. Each list is against, for and abstaining.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Recount {
    /// The stake of the plain votes.
    pub plain: [U256; 3],
    /// The stake of the private votes, as the trustees' shares prove it.
    pub private: [U256; 3],
    /// How many private votes made each choice.
    pub private_votes: [usize; 3],
}

impl PrivateDao {
    /// Does again what the contracts did: it adds up the seats, verifies every private vote and the opening, and adds up
    /// the plain votes. The node is trusted for each account's stake.
    ///
    /// # Errors
    ///
    /// [`Objection::NotCounted`] and [`Objection::Miscount`]. [`ChainError::Pruned`] if the node lacks a log or a
    /// transaction, or a contract has made a call that is not in its transaction's calldata: nothing is then known to be
    /// wrong.
    pub async fn recount(&self, proposal: U256) -> Result<Recount, Error> {
        let terms = self.terms(proposal).await?;
        if terms.phase != Phase::Counted {
            return Err(Objection::NotCounted(terms.phase).into());
        }

        let plain = self.governor().plain_votes(&terms).await?;
        let mut recount = Recount { plain, private: [U256::ZERO; 3], private_votes: [0; 3] };
        if terms.private_votes > 0 {
            let snapshot = self.governor().mandates().seats_at(terms.timepoint).await?;
            if !terms.has_sums(&snapshot.sums(self.bases())?) {
                return Err(Objection::Miscount("the seats do not add up to its snapshot").into());
            }
            let tally = self.verified_tally(&terms, &terms.poll()?).await?;
            for vote in &tally.votes {
                recount.private_votes[vote.choice as usize] += 1;
            }
            let unit = self.governor().mandates().unit_at(terms.timepoint).await?;
            recount.private =
                self.proved_totals(&terms, &tally).await?.map(|total| unit.saturating_mul(U256::from(total)));
        }

        let sums = std::array::from_fn(|choice| recount.plain[choice].saturating_add(recount.private[choice]));
        if self.governor().votes(proposal).await? != sums {
            // A node that has pruned a plain vote makes a true count look false.
            if !self.governor().mandates().has_logs_since(self.addresses().first_block).await? {
                return Err(ChainError::Pruned("the logs of the plain votes").into());
            }
            return Err(Objection::Miscount("the votes add up to other totals").into());
        }
        Ok(recount)
    }

    /// The accepted votes, once the proof of each has been found in its transaction, and verified.
    async fn verified_tally(&self, terms: &Terms, poll: &Poll) -> Result<Tally, Error> {
        let governor = self.governor();
        let cast = governor.cast_votes(terms.id(), governor.voting_blocks(terms).await?).await?;
        let tally = Tally { proposal: terms.proposal, votes: cast.iter().map(|cast| cast.vote).collect() };
        if !terms.has_votes(&tally) {
            return Err(ChainError::MissingVotes { logged: cast.len(), accepted: terms.private_votes }.into());
        }

        let mut transactions = BTreeMap::new();
        for transaction in cast.iter().map(|cast| cast.transaction).collect::<BTreeSet<_>>() {
            transactions.insert(transaction, governor.votes_in(transaction, terms.id()).await?);
        }
        let mut nullifiers = BTreeSet::new();
        for accepted in &cast {
            let sent = &transactions[&accepted.transaction];
            let mut candidates = sent.found.iter().filter(|vote| vote.encrypted() == accepted.vote);
            let vote = match candidates.find(|vote| poll.verify(self.bases(), std::slice::from_ref(vote)).is_ok()) {
                Some(vote) => vote,
                None if sent.is_direct => return Err(Objection::Miscount("an accepted vote is false").into()),
                None => return Err(ChainError::Pruned("the calldata of a vote").into()),
            };
            if !nullifiers.insert(vote.nullifier()) {
                return Err(Objection::Miscount("a delegate has voted twice").into());
            }
        }
        Ok(tally)
    }

    /// The totals of the opening that was submitted, once its shares have been verified against `tally`.
    async fn proved_totals(&self, terms: &Terms, tally: &Tally) -> Result<[u64; 3], Error> {
        let governor = self.governor();
        let number = terms.committee.ok_or(Objection::PublicProposal)?;
        let committee = governor.committees().committee(number).await?.ok_or(ChainError::Decode)?;
        let state = governor.tally_state(terms.id(), Some(0)).await?;

        let sent = governor.openings(terms).await?;
        match sent.found.iter().find(|opening| opening.verify(self.bases(), &committee, tally, &state).is_ok()) {
            Some(opening) => Ok(opening.totals),
            None if sent.is_direct => Err(Objection::Miscount("its opening is false").into()),
            None => Err(ChainError::Pruned("the calldata of the opening").into()),
        }
    }
}
