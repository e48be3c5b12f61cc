//! Casting private votes.

use alloy::primitives::{B256, U256};
use alloy::rpc::types::TransactionReceipt;
use alloy::sol_types::SolEvent;
use maacew::private_votes::PrivateVote;

use super::PrivateGovernorClient;
use crate::abi::{PrivateBallotBox, PrivateGovernor as abi};
use crate::call::Call;
use crate::convert::numbers;
use crate::error::Error;

/// A vote in a batch costs under 345,000 gas, so this many fit a transaction's cap with a fifth to spare.
const VOTES_PER_CALL: usize = 38;

impl PrivateGovernorClient {
    /// Casts one private vote. Anyone may send this, and a delegate who wants to stay unknown has someone else do so.
    ///
    /// The Governor refuses a false vote, a proposal that is not [voting](super::Phase::Voting), and a delegate that
    /// has voted on it (`NullifierSpent`).
    pub fn vote(&self, proposal: U256, vote: &PrivateVote) -> Call {
        self.vote_batch(proposal, std::slice::from_ref(vote))
    }

    /// Casts many private votes on one proposal. It gives a call for every 38, each with its number of votes. Where
    /// gas is dearer than on Ethereum today, use [`fit_batches`](crate::fit_batches).
    ///
    /// A vote whose nullifier is spent is passed over, unless all in its call are. One false vote reverts its whole
    /// call, so [verify](maacew::private_votes::Poll::verify) each from a stranger first.
    pub fn vote_batches(&self, proposal: U256, votes: &[PrivateVote]) -> Vec<(Call, usize)> {
        votes.chunks(VOTES_PER_CALL).map(|batch| (self.vote_batch(proposal, batch), batch.len())).collect()
    }

    /// Whether the mined transaction with this `receipt` accepted this very vote, and did not pass it over.
    #[doc(hidden)]
    pub fn accepted_in(&self, receipt: &TransactionReceipt, vote: &PrivateVote) -> bool {
        let encrypted = vote.encrypted();
        let own_logs = receipt.logs().iter().filter(|log| log.address() == self.ballot_box.address);
        let mut cast = own_logs.filter_map(|log| PrivateBallotBox::PrivateVoteCast::decode_log_data(log.data()).ok());
        // A delegate's votes on one proposal share a nullifier, whatever they choose.
        cast.any(|event| {
            event.nullifier == vote.nullifier()
                && super::history::encrypted(&event).is_ok_and(|found| found == encrypted)
        })
    }

    /// Whether the proposal has accepted a vote with this [nullifier](PrivateVote::nullifier), which the node then sees.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn is_spent(&self, proposal: U256, nullifier: B256) -> Result<bool, Error> {
        self.ballot_box.read(PrivateBallotBox::isSpentCall { proposalId: proposal, nullifier }).await
    }

    /// The [hash](maacew::private_votes::EncryptedVote::hash) of the vote that the proposal has accepted with this
    /// nullifier, if there is one. The node then sees the nullifier.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn vote_hash(&self, proposal: U256, nullifier: B256) -> Result<Option<B256>, Error> {
        let hash = self.ballot_box.read(PrivateBallotBox::voteHashCall { proposalId: proposal, nullifier }).await?;
        Ok((!hash.is_zero()).then_some(hash))
    }

    /// One call for all of `votes`, whether or not they fit a transaction.
    #[doc(hidden)]
    pub fn vote_batch(&self, proposal: U256, votes: &[PrivateVote]) -> Call {
        let votes = numbers(&PrivateVote::batch_to_words(votes));
        self.contract.call(abi::castPrivateVotesCall { proposalId: proposal, votes })
    }
}
