//! The DAO of the second act, and the steps of its proposals.

use alloy::primitives::U256;
use anyhow::{Result, ensure};
use maacew::Choice;
use maacew::private_votes::VoteBases;
use maacew_bindings::Rules;
use maacew_bindings::private_votes::{PrivateGovernorClient, PrivatePeriods, PrivateSettings, SeatSettings};
use maacew_bindings::{Proposal, ProposalState};

use super::plan::heaviest_first;
use crate::demo::chain::{Account, Chain};
use crate::demo::parties::Parties;

pub(super) const SETTINGS: PrivateSettings = PrivateSettings {
    quorum_percent: 4,
    periods: PrivatePeriods { opening_period: None, delay_floor: Some(DELAY_BLOCKS as u64) },
};
const DELAY_BLOCKS: u32 = 1;
/// Each transaction is a block, and with 1,088 equal stakes, a quorum takes 44 plain votes.
const VOTING_BLOCKS: u32 = 48;
const TIMELOCK_SECONDS: u64 = 3600;

/// A Governor that counts private votes, and the stranger who pays for its transactions.
pub(super) struct Dao<'a> {
    pub(super) governor: PrivateGovernorClient,
    pub(super) bases: VoteBases,
    pub(super) relayer: &'a Account,
    chain: &'a Chain,
}

impl<'a> Dao<'a> {
    /// It reads the registry's weight source, and needs nothing else of the first act.
    pub(super) async fn deploy(
        parties: &mut Parties,
        chain: &'a Chain,
        bases: VoteBases,
        relayer: &'a Account,
    ) -> Result<Self> {
        let seats = SeatSettings {
            weight_source: parties.registry.weight_source().await?,
            unit: parties.registry.unit().await?,
            minimum_weight: 1,
            notice: None,
        };
        let rules = Rules {
            name: "Private demo".into(),
            voting_delay: DELAY_BLOCKS,
            voting_period: VOTING_BLOCKS,
            proposal_threshold: U256::ZERO,
            timelock_delay: TIMELOCK_SECONDS,
            quorum_percent: SETTINGS.quorum_percent,
        };
        let Account { signer, provider } = &parties.operator;
        let (governor, receipts) =
            PrivateGovernorClient::deploy(provider, signer.address(), &bases, &seats, &rules, SETTINGS.periods).await?;
        for receipt in &receipts {
            parties.ledger.record("private-deploy", 1, receipt);
        }
        Ok(Self { governor, bases, relayer, chain })
    }

    /// Makes a proposal, waits until voting has begun, and returns its id.
    pub(super) async fn propose(&self, parties: &mut Parties, proposal: &Proposal) -> Result<U256> {
        parties.ledger.send("private-propose", 1, self.governor.propose(proposal), &self.relayer.provider).await?;
        self.chain.wait(0, DELAY_BLOCKS + 1).await?;
        Ok(proposal.id())
    }

    /// Carries a proposal while there is no committee. The heaviest vote for it until it has its quorum.
    pub(super) async fn pass_in_public(
        &self,
        parties: &mut Parties,
        stakes: &[U256],
        proposal: &Proposal,
    ) -> Result<()> {
        let id = self.propose(parties, proposal).await?;
        let supply: U256 = stakes.iter().sum();
        let mut lacking = (supply * U256::from(SETTINGS.quorum_percent)).div_ceil(U256::from(100));
        for slot in heaviest_first(stakes) {
            let voter = &parties.stakeholders[slot].account.provider;
            parties.ledger.send("private-plain-vote", 1, self.governor.plain_vote(id, Choice::For), voter).await?;
            lacking = lacking.saturating_sub(stakes[slot]);
            if lacking.is_zero() {
                break;
            }
        }
        self.wait_out_voting().await?;
        self.execute(parties, proposal).await
    }

    pub(super) async fn take_snapshot(&self, parties: &mut Parties, id: U256) -> Result<()> {
        let timepoint = self.governor.terms(id).await?.timepoint;
        let sender = self.relayer.signer.address();
        while let Some((call, seats)) = self.governor.mandates().next_snapshot_chunk(timepoint, sender).await? {
            parties.ledger.send("snapshot", seats, call, &self.relayer.provider).await?;
        }
        Ok(())
    }

    pub(super) async fn wait_out_voting(&self) -> Result<()> {
        self.chain.wait(0, VOTING_BLOCKS).await
    }

    /// Takes a proposal that has succeeded through the timelock.
    pub(super) async fn execute(&self, parties: &mut Parties, proposal: &Proposal) -> Result<()> {
        parties.ledger.send("private-queue", 1, self.governor.queue(proposal), &self.relayer.provider).await?;
        self.chain.wait(TIMELOCK_SECONDS, 1).await?;
        parties.ledger.send("private-execute", 1, self.governor.execute(proposal), &self.relayer.provider).await?;

        let state = self.governor.state(proposal.id()).await?;
        ensure!(state == ProposalState::Executed, "the proposal was not executed");
        Ok(())
    }
}
