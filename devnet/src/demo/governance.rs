//! The demo's DAO.

use crate::task::Task;
use alloy::primitives::U256;
use alloy::sol_types::SolCall;
use anyhow::{Result, ensure};
use maacew::Choice;
use maacew::{CheckedTable, OsRng, Policy};
use maacew_bindings::abi::StakeGovernor::updateQuorumNumeratorCall;
use maacew_bindings::{Ballot, Call, GovernorClient, Proposal, ProposalState, Rules};

use super::parties::Parties;
use crate::chain::{Account, Chain};
use maacew::Credential;

/// The most delegates in the batch of votes.
const VOTERS: usize = 16;
const VOTING_BLOCKS: u32 = 20;
const TIMELOCK_SECONDS: u64 = 3600;

/// One proposal gets a batch of votes. Another gets the delegate's, and is executed.
pub(super) async fn vote(
    parties: &Parties,
    chain: &Chain,
    delegate: &Credential,
    table: &CheckedTable,
    relayer: &Account,
) -> Result<()> {
    let dao = Dao::deploy(parties, chain, relayer).await?;
    let first = dao.propose_quorum(parties, 30).await?;
    let second = dao.propose_quorum(parties, 25).await?;
    chain.wait(0, 1).await?;

    let voters = dao.vote_in_one_batch(parties, table, &first).await?;
    parties.say(format!(
        "A DAO is deployed. {voters} delegates vote in one transaction, and every stake counts exactly once."
    ));

    let ballot = dao.ballot(parties, delegate, table, &second, Choice::For)?;
    parties.ledger.send("vote", 1, dao.governor.vote(&ballot), &relayer.provider).await?;
    // Its delegate has every second slot, so this one is still unspent.
    if let Some(stakeholder) = parties.members.get(1) {
        let call = dao.governor.plain_vote(second.id(), Choice::Abstain);
        parties.ledger.send("plain-vote", 1, call, &stakeholder.provider).await?;
        parties.say("A stakeholder who does not back the first delegate casts a plain vote on a second proposal.");
    }
    dao.execute(parties, &second).await?;
    parties.say(
        "The first delegate carries the second proposal through a stranger's account. It is queued, and executed.",
    );
    Ok(())
}

/// A Governor that tallies stake, and the stranger who pays for its transactions.
struct Dao<'a> {
    governor: GovernorClient,
    policy: Policy,
    chain: &'a Chain,
    relayer: &'a Account,
}

impl<'a> Dao<'a> {
    async fn deploy(parties: &Parties, chain: &'a Chain, relayer: &'a Account) -> Result<Self> {
        let rules = Rules {
            name: "Demo".into(),
            voting_delay: 0,
            voting_period: VOTING_BLOCKS,
            proposal_threshold: U256::ZERO,
            quorum_percent: 20,
            timelock_delay: TIMELOCK_SECONDS,
        };
        let policy = Policy::named(1).disclosing(parties.every_attribute());
        let deployer = parties.operator_address;
        let (governor, receipts) = GovernorClient::deploy(&parties.verifier, deployer, &policy, &rules).await?;
        for receipt in &receipts {
            parties.ledger.record("deploy", 1, receipt);
        }
        Ok(Self { governor, policy, chain, relayer })
    }

    async fn propose_quorum(&self, parties: &Parties, percent: u8) -> Result<Proposal> {
        let update = updateQuorumNumeratorCall { percent: U256::from(percent) };
        let call = Call { to: self.governor.address(), data: update.abi_encode().into() };
        let proposal =
            Proposal { actions: vec![(call, U256::ZERO)], description: format!("Set the quorum to {percent}%") };
        parties.ledger.send("propose", 1, self.governor.propose(&proposal), &self.relayer.provider).await?;
        Ok(proposal)
    }

    fn ballot(
        &self,
        parties: &Parties,
        voter: &Credential,
        table: &CheckedTable,
        proposal: &Proposal,
        choice: Choice,
    ) -> Result<Ballot> {
        let context = self.governor.context(proposal.id(), choice);
        let show = voter.show(&parties.string, table, &self.policy, &context, &mut OsRng)?;
        Ok(Ballot { proposal: proposal.id(), choice, show })
    }

    /// Deals all the epoch's weight out to new delegates, who take turns to vote against and for. Returns their number.
    async fn vote_in_one_batch(&self, parties: &Parties, table: &CheckedTable, proposal: &Proposal) -> Result<usize> {
        let seats_with_weight = table.epoch().seats.iter().filter(|(_, seat)| seat.weight > 0);
        let slots: Vec<usize> = seats_with_weight.map(|(slot, _)| usize::from(*slot)).collect();
        let voters = slots.len().min(VOTERS);

        let mut ballots = Vec::new();
        let task = Task::start(&*parties.progress, "voters", voters);
        for index in 0..voters {
            let mut voter = parties.new_delegate()?;
            parties.back(&mut voter, table, slots.iter().copied().skip(index).step_by(voters))?;
            task.step();
            let choice = if index % 2 == 0 { Choice::Against } else { Choice::For };
            ballots.push(self.ballot(parties, &voter, table, proposal, choice)?);
        }
        parties.ledger.send("vote-batch", voters, self.governor.vote_batch(&ballots), &self.relayer.provider).await?;

        let counted: U256 = self.governor.votes(proposal.id()).await?.iter().sum();
        let epoch_stake = U256::from(table.epoch().total_weight()) * parties.registry.unit().await?;
        ensure!(counted == epoch_stake, "the tally is not the epoch's weight");
        Ok(voters)
    }

    /// Waits out the voting and the timelock of a proposal that has its votes.
    async fn execute(&self, parties: &Parties, proposal: &Proposal) -> Result<()> {
        self.chain.wait(0, VOTING_BLOCKS.into()).await?;
        parties.ledger.send("queue", 1, self.governor.queue(proposal), &self.relayer.provider).await?;
        self.chain.wait(TIMELOCK_SECONDS, 1).await?;
        parties.ledger.send("execute", 1, self.governor.execute(proposal), &self.relayer.provider).await?;

        let state = self.governor.state(proposal.id()).await?;
        ensure!(state == ProposalState::Executed, "the proposal was not executed");
        Ok(())
    }
}
