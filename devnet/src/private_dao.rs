//! A DAO with private votes, and the steps of its proposals.

use alloy::primitives::U256;
use alloy::providers::DynProvider;
use anyhow::{Context, Result, ensure};
use maacew::private_votes::{Tally, TrusteeKey, VoteBases};
use maacew::{Choice, OsRng};
use maacew_bindings::private_votes::PrivateGovernorClient;
use maacew_bindings::{Call, Proposal, ProposalState};

use crate::chain::{Account, Chain};
use crate::ledger::Ledger;

/// A development chain never reorganizes, so its latest block is final.
const FINAL_DEPTH: Option<u64> = Some(0);

/// A Governor that counts private votes, on a development chain.
pub struct StagedDao {
    /// The chain that it is on.
    pub chain: Chain,
    /// The Governor, and through it the other contracts.
    pub governor: PrivateGovernorClient,
    /// The bases of its string.
    pub bases: VoteBases,
    /// The account that proposes, and pays for what anyone may send.
    pub payer: Account,
    /// Every transaction that these methods have sent.
    pub ledger: Ledger,
}

impl StagedDao {
    pub(crate) async fn send(&self, step: &'static str, count: usize, call: Call) -> Result<()> {
        self.ledger.send(step, count, call, &self.payer.provider).await
    }

    /// Mines until the Governor's clock is past `timepoint`.
    pub async fn wait_past(&self, timepoint: u64) -> Result<()> {
        self.chain.wait_past(&self.governor, timepoint).await
    }

    /// Makes a proposal, waits until voting has begun, and returns its id.
    pub async fn propose(&self, proposal: &Proposal) -> Result<U256> {
        self.send("private-propose", 1, self.governor.propose(proposal)).await?;
        self.wait_past(self.governor.terms(proposal.id()).await?.timepoint).await?;
        Ok(proposal.id())
    }

    /// Proposes while there is no committee, has each of `voters` cast a plain vote for it, and executes it.
    pub async fn pass_in_public(&self, proposal: &Proposal, voters: &[&DynProvider]) -> Result<()> {
        let id = self.propose(proposal).await?;
        ensure!(!self.governor.terms(id).await?.is_private(), "the proposal is not public");
        for voter in voters {
            self.ledger.send("private-plain-vote", 1, self.governor.plain_vote(id, Choice::For), voter).await?;
        }
        self.wait_out_voting(id).await?;
        self.execute(proposal).await
    }

    /// Has every seat read for a proposal.
    pub async fn take_snapshot(&self, id: U256) -> Result<()> {
        let timepoint = self.governor.terms(id).await?.timepoint;
        let mandates = self.governor.mandates();
        while let Some((call, seats)) = mandates.next_snapshot_chunk(timepoint, self.payer.address()).await? {
            self.send("snapshot", seats, call).await?;
        }
        Ok(())
    }

    /// Mines until a proposal's deadline is past.
    pub async fn wait_out_voting(&self, id: U256) -> Result<()> {
        self.wait_past(self.governor.terms(id).await?.deadline).await
    }

    /// Has `trustees` give their shares, and the first of them make the opening. Submits that, and returns the tally.
    pub async fn open(&self, id: U256, trustees: &[&TrusteeKey]) -> Result<Tally> {
        let Self { governor, bases, .. } = self;
        let tally = governor.final_tally(id, FINAL_DEPTH).await?.context("the proposal awaits no opening")?;
        let (opener, others) = trustees.split_first().context("an opening takes a trustee")?;
        let shares: Vec<_> = others.iter().map(|key| key.share(bases, &tally, &mut OsRng)).collect::<Result<_, _>>()?;
        let opening = opener.open(bases, &tally, &shares, &mut OsRng)?;
        self.send("open-tally", 1, governor.open_tally(id, &opening)).await?;
        Ok(tally)
    }

    /// Takes a proposal that has succeeded through the timelock.
    pub async fn execute(&self, proposal: &Proposal) -> Result<()> {
        self.send("private-queue", 1, self.governor.queue(proposal)).await?;
        let delay = self.governor.timing(proposal.id()).await?.wait;
        if delay > 0 {
            self.chain.wait(delay, 1).await?;
        }
        self.send("private-execute", 1, self.governor.execute(proposal)).await?;
        ensure!(self.governor.state(proposal.id()).await? == ProposalState::Executed, "the proposal was not executed");
        Ok(())
    }
}
