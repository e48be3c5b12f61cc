//! Votes on a Governor from before ballots were sealed. Delegates' receipts still point to them.

use alloy::primitives::{B256, TxHash, U256};
use maacew::Choice;

use super::deploy::ballot_box_of;
use crate::abi::{PrivateBallotBox, PrivateGovernor};
use crate::error::Error;
use crate::governor::Governor;

alloy::sol! {
    event PrivateVoteCast(uint256 indexed proposalId, bytes32 nullifier, uint8 choice, (uint256, uint256) k, (uint256, uint256) e);
}

/// The choice of the vote that `governor` accepted with this nullifier, and its transaction. No code is checked.
///
/// # Errors
///
/// [`Error::Pruned`] if there is such a vote, and the node lacks its log. Also if the node fails.
#[doc(hidden)]
pub async fn unsealed_vote(
    governor: &Governor,
    proposal: U256,
    nullifier: B256,
) -> Result<Option<(Choice, TxHash)>, Error> {
    let ballot_box = ballot_box_of(governor).await?;
    if !ballot_box.read(PrivateBallotBox::isSpentCall { proposalId: proposal, nullifier }).await? {
        return Ok(None);
    }
    let start = governor.contract.read(PrivateGovernor::proposalSnapshotCall { proposalId: proposal }).await?;
    let deadline = governor.contract.read(PrivateGovernor::proposalDeadlineCall { proposalId: proposal }).await?;
    let (from, to) = governor.blocks_between(start.saturating_to(), deadline.saturating_to()).await?.into_inner();

    let events =
        ballot_box.events_with_transactions::<PrivateVoteCast>(from, to, |filter| filter.topic1(proposal)).await?;
    let found = events.into_iter().find(|(event, _)| event.nullifier == nullifier);
    let (event, transaction) = found.ok_or(Error::Pruned("the log of that delegate's vote"))?;
    Ok(Some((Choice::try_from(event.choice).map_err(|_| Error::Decode)?, transaction)))
}
