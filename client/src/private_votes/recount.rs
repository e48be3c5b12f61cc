//! Counting a proposal again, off chain, from what the chain holds.

use std::collections::{BTreeMap, BTreeSet};

use alloy::primitives::U256;
use maacew::private_votes::{Opening, Outcome, Questions, Tally, TallySums};
use maacew_bindings::Error as ChainError;
use maacew_bindings::private_votes::{Phase, Terms};

use super::dao::PrivateDao;
use crate::error::Error;
use crate::objection::Objection;

/// A count that agrees with the Governor's. Each list is against, for and abstaining.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Recount {
    /// How the proposal was decided.
    pub outcome: Outcome,
    /// The stake of the plain votes.
    pub plain: [U256; 3],
    /// The stake of the private votes, if an opening has published it.
    pub private: Option<[U256; 3]>,
    /// How many private votes there are.
    pub private_votes: usize,
}

impl PrivateDao {
    /// Does again what the contracts did: it adds up the seats, verifies every private vote and their sums, works out
    /// the bounds from the plain votes, and verifies the opening. The node is trusted for each stake and for the quorum.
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
        // With no private vote, the seats have added nothing.
        let mut unit = U256::ONE;
        let mut weight = 0;
        if terms.private_votes > 0 {
            let sums = self.governor().mandates().seats_at(terms.timepoint).await?.sums(self.bases())?;
            if !terms.has_sums(&sums) {
                return Err(Objection::Miscount("the seats do not add up to its snapshot").into());
            }
            self.verify_votes(&terms).await?;
            unit = self.governor().mandates().unit_at(terms.timepoint).await?;
            weight = sums.weight;
        }

        let quorum = self.governor().quorum(proposal).await?.ok_or(ChainError::Decode)?;
        let words = plain.map(|stake| stake.to_be_bytes());
        let questions =
            Questions::new(words, quorum.to_be_bytes(), unit.to_be_bytes(), weight).ok_or(ChainError::Decode)?;
        if questions != terms.questions()? {
            return Err(self.plain_miscount("the plain votes give other bounds").await?);
        }
        let (outcome, totals) = match questions.settled() {
            Some(outcome) => (outcome, None),
            None => self.proved_outcome(&terms, &terms.tally()?).await?,
        };
        if terms.outcome != Some(outcome) {
            return Err(Objection::Miscount("it has another outcome").into());
        }

        let private = totals.map(|totals| totals.map(|total| unit.saturating_mul(U256::from(total))));
        let sums = std::array::from_fn(|choice| plain[choice].saturating_add(private.unwrap_or_default()[choice]));
        if self.governor().votes(proposal).await? != sums {
            return Err(self.plain_miscount("the votes add up to other totals").await?);
        }
        Ok(Recount { outcome, plain, private, private_votes: terms.private_votes })
    }

    /// A node that has pruned a plain vote makes a true count look false.
    async fn plain_miscount(&self, difference: &'static str) -> Result<Error, Error> {
        if self.governor().mandates().has_logs_since(self.addresses().first_block).await? {
            return Ok(Objection::Miscount(difference).into());
        }
        Ok(ChainError::Pruned("the logs of the plain votes").into())
    }

    /// Finds the proof of each accepted vote in its transaction, verifies it, and adds the votes up.
    async fn verify_votes(&self, terms: &Terms) -> Result<(), Error> {
        let governor = self.governor();
        let poll = terms.poll()?;
        let cast = governor.cast_votes(terms.id(), governor.voting_blocks(terms).await?).await?;
        if cast.len() != terms.private_votes {
            return Err(ChainError::MissingVotes { logged: cast.len(), accepted: terms.private_votes }.into());
        }
        if TallySums::of(cast.iter().map(|cast| cast.vote), terms.publishes_totals) != terms.tally()?.sums {
            return Err(Objection::Miscount("the private votes add up to other sums").into());
        }

        let mut transactions = BTreeMap::new();
        for transaction in cast.iter().map(|cast| cast.transaction).collect::<BTreeSet<_>>() {
            transactions.insert(transaction, governor.votes_in(transaction, terms.id()).await?);
        }
        let mut nullifiers = BTreeSet::new();
        for accepted in &cast {
            let sent = &transactions[&accepted.transaction];
            let mut candidates = sent
                .found
                .iter()
                .filter(|vote| vote.encrypted() == accepted.vote && vote.nullifier() == accepted.nullifier);
            let vote = match candidates.find(|vote| poll.verify(self.bases(), std::slice::from_ref(vote)).is_ok()) {
                Some(vote) => vote,
                None if sent.is_direct => return Err(Objection::Miscount("an accepted vote is false").into()),
                None => return Err(ChainError::Pruned("the calldata of a vote").into()),
            };
            if !nullifiers.insert(vote.nullifier()) {
                return Err(Objection::Miscount("a delegate has voted twice").into());
            }
        }
        Ok(())
    }

    /// The outcome of the opening that was submitted, and any totals, once it has been verified against `tally`.
    async fn proved_outcome(&self, terms: &Terms, tally: &Tally) -> Result<(Outcome, Option<[u64; 3]>), Error> {
        let sent = self.governor().openings(terms).await?;
        let verify = |opening: &Opening| Some((opening.verify(self.bases(), tally).ok()?, opening.totals()));
        let proved: Vec<_> = sent.found.iter().filter_map(verify).collect();
        // Where both questions are missed, a transaction can carry a true opening for each.
        match proved.iter().find(|(outcome, _)| terms.outcome == Some(*outcome)).or(proved.first()) {
            Some(found) => Ok(*found),
            None if sent.is_direct => Err(Objection::Miscount("its opening is false").into()),
            None => Err(ChainError::Pruned("the calldata of the opening").into()),
        }
    }
}
