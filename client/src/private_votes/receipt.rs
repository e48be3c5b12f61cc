//! Finding the vote that a delegate's receipt points to.

use alloy::primitives::{B256, U256};
use maacew::private_votes::{Fingerprint, Receipt};
use maacew_bindings::Error as ChainError;
use maacew_bindings::private_votes::{CastVote, Terms};

use super::dao::PrivateDao;
use crate::error::Error;
use crate::objection::Objection;
use crate::scan;

/// What a true receipt shows.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CheckedReceipt {
    /// Whose it is.
    pub delegate: Fingerprint,
    /// The proposal that it is for.
    pub terms: Terms,
    /// The delegate's vote, or `None` if the proposal has accepted none from it so far.
    pub vote: Option<CastVote>,
}

impl PrivateDao {
    /// Checks a receipt's proof, and looks its vote up.
    ///
    /// Only the node is asked: the chain's state does not say which nullifier goes with which choice, so a mirror could
    /// swap them.
    ///
    /// # Errors
    ///
    /// [`Error::Sdk`] for a false proof, [`Objection::OtherGovernor`], and [`Error::Chain`], also if the delegate has
    /// voted and the node has pruned that log.
    pub async fn check_receipt(&self, receipt: &Receipt) -> Result<CheckedReceipt, Error> {
        let (delegate, nullifier) = receipt.check()?;
        let nullifier = B256::from(nullifier);
        let governor = self.governor();
        let proposal = receipt.proposal();
        if proposal.chain_id != self.addresses().chain_id || proposal.governor != governor.address().into_array() {
            return Err(Objection::OtherGovernor.into());
        }

        let id = U256::from_be_bytes(proposal.id);
        let terms = self.terms(id).await?;
        if !governor.is_spent(id, nullifier).await? {
            return Ok(CheckedReceipt { delegate, terms, vote: None });
        }
        let cast =
            scan::unpruned(governor.voting_blocks(&terms).await?, |blocks| governor.cast_votes(id, blocks)).await?;
        let vote = cast.into_iter().find(|cast| cast.nullifier == nullifier);
        Ok(CheckedReceipt {
            delegate,
            terms,
            vote: Some(vote.ok_or(ChainError::Pruned("the log of that delegate's vote"))?),
        })
    }
}
