//! Finding the vote that a delegate's receipt points to.

use alloy::primitives::{Address, B256, TxHash, U256};
use alloy::providers::DynProvider;
use maacew::private_votes::{ChoiceReceipt, Fingerprint, Receipt, VoteBases};
use maacew::{Choice, Format};
use maacew_bindings::private_votes::{Phase, PrivateGovernorClient, unsealed_vote};
use maacew_bindings::{Error as ChainError, Governor, ProposalState};

use super::dao::{PrivateDao, terms_of};
use crate::connector::Connector;
use crate::deployment::{Addresses, PrivateDeployment};
use crate::error::Error;
use crate::objection::Objection;
use crate::scan;

/// A receipt of either kind.
#[derive(Clone, Debug)]
pub struct ReceiptFile {
    receipt: Receipt,
    choice: Option<ChoiceReceipt>,
}

/// What a true receipt shows.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CheckedReceipt {
    /// Whose it is.
    pub delegate: Fingerprint,
    /// The DAO's Governor, or one that the DAO has moved from.
    pub governor: Address,
    /// The proposal that it is for.
    pub proposal: U256,
    /// Whether voting on that has yet to end.
    pub is_open: bool,
    /// The delegate's vote, or `None` if the proposal has accepted none from it so far.
    pub vote: Option<CountedVote>,
}

/// A delegate's vote that a proposal has accepted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CountedVote {
    /// How it voted, if the receipt proves that.
    pub choice: Option<Choice>,
    /// The transaction that cast it, unless the node has pruned its log.
    pub transaction: Option<TxHash>,
}

impl ReceiptFile {
    /// Reads a [`Receipt`] or a [`ChoiceReceipt`].
    ///
    /// # Errors
    ///
    /// [`Error::Sdk`] if it is neither.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        if bytes.starts_with(format!("maacew/{}/", ChoiceReceipt::NAME).as_bytes()) {
            return Ok(Self::from(&ChoiceReceipt::from_bytes(bytes)?));
        }
        Ok(Self::from(&Receipt::from_bytes(bytes)?))
    }
}

impl From<&Receipt> for ReceiptFile {
    fn from(receipt: &Receipt) -> Self {
        Self { receipt: receipt.clone(), choice: None }
    }
}

impl From<&ChoiceReceipt> for ReceiptFile {
    fn from(choice: &ChoiceReceipt) -> Self {
        Self { receipt: choice.receipt().clone(), choice: Some(choice.clone()) }
    }
}

impl PrivateDao {
    /// Checks a receipt's proofs, and looks its vote up. It may be for a Governor that the DAO has moved from.
    ///
    /// # Errors
    ///
    /// [`Error::Sdk`] for a false proof, also if another vote of the delegate's was counted than the one whose choice
    /// it proves. [`Objection::OtherGovernor`], and [`Error::Chain`].
    pub async fn check_receipt(&self, receipt: impl Into<ReceiptFile>) -> Result<CheckedReceipt, Error> {
        check(self.node(), self.addresses(), self.bases(), receipt.into()).await
    }
}

impl Connector {
    /// As [`PrivateDao::check_receipt`], also for a DAO that has yet to move to this release.
    ///
    /// # Errors
    ///
    /// The same, and those of [`Self::private_votes`] for the site and its ceremony.
    pub async fn check_receipt(&self, node: &DynProvider, receipt: ReceiptFile) -> Result<CheckedReceipt, Error> {
        let Addresses::PrivateVotes(site) = &self.addresses else {
            return Err(Error::NotPrivateVotes { site: self.site.to_string() });
        };
        let (_, bases) = self.check::<VoteBases>(node, site.governor).await?;
        check(node, site, &bases, receipt).await
    }
}

async fn check(
    node: &DynProvider,
    site: &PrivateDeployment,
    bases: &VoteBases,
    file: ReceiptFile,
) -> Result<CheckedReceipt, Error> {
    let (delegate, nullifier) = file.receipt.check()?;
    let nullifier = B256::from(nullifier);
    let named = file.receipt.proposal();
    let address = Address::from(named.governor);
    let proposal = U256::from_be_bytes(named.id);
    // Anyone can deploy a Governor that says whatever it likes about any votes.
    if named.chain_id != site.chain_id || !is_or_was_governor(node, site, address).await? {
        return Err(Objection::OtherGovernor.into());
    }

    let (is_open, vote) = match PrivateGovernorClient::connect(node, address, bases).await {
        Ok(governor) => {
            let governor = governor.deployed_since(site.first_block);
            sealed_vote(&governor, proposal, nullifier, file.choice.as_ref()).await?
        }
        // A proof of a choice is for a sealed vote, so no log may stand in for it.
        Err(ChainError::OtherRelease { .. }) if file.choice.is_none() => {
            let governor = Governor::connect(node, address).await?.deployed_since(site.first_block);
            let timing = governor.timing(proposal).await?;
            let is_open = matches!(timing.state, ProposalState::Pending | ProposalState::Active) && timing.wait > 0;
            let vote = unsealed_vote(&governor, proposal, nullifier).await?;
            (is_open, vote.map(|(choice, hash)| CountedVote { choice: Some(choice), transaction: Some(hash) }))
        }
        Err(other) => return Err(other.into()),
    };
    Ok(CheckedReceipt { delegate, governor: address, proposal, is_open, vote })
}

async fn is_or_was_governor(node: &DynProvider, site: &PrivateDeployment, address: Address) -> Result<bool, Error> {
    if address == site.governor {
        return Ok(true);
    }
    let current = Governor::connect(node, site.governor).await?.deployed_since(site.first_block);
    Ok(current.succeeds(address).await?)
}

/// Whether voting has yet to end, and the vote.
async fn sealed_vote(
    governor: &PrivateGovernorClient,
    proposal: U256,
    nullifier: B256,
    proof: Option<&ChoiceReceipt>,
) -> Result<(bool, Option<CountedVote>), Error> {
    let terms = terms_of(governor, proposal).await?;
    let is_open = matches!(terms.phase, Phase::Pending | Phase::AwaitingSnapshot | Phase::Voting);
    let Some(counted) = governor.vote_hash(proposal, nullifier).await? else { return Ok((is_open, None)) };
    let key = terms.key()?;
    let choice = proof.map(|proof| proof.check(&key, counted.0)).transpose()?;

    let blocks = governor.voting_blocks(&terms).await?;
    let cast = scan::unpruned(blocks, |blocks| governor.cast_votes(proposal, blocks)).await?;
    let transaction = cast.iter().find(|cast| cast.nullifier == nullifier).map(|cast| cast.transaction);
    Ok((is_open, Some(CountedVote { choice, transaction })))
}
