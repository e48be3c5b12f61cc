//! The demo's DAO.

use alloy::primitives::U256;
use alloy::sol_types::SolCall;
use anyhow::{Result, ensure};
use maacew::{CheckedTable, OsRng, Policy};
use maacew_bindings::abi::StakeGovernor::updateQuorumNumeratorCall;
use maacew_bindings::{Ballot, Call, GovernorClient, Proposal, ProposalState, Rules, Support};

use super::chain::{Account, Chain};
use super::stage::{Delegate, Stage};

const VOTERS: usize = 16;

/// One proposal gets a batch of votes. Another gets the delegate's, and is executed.
pub(super) async fn vote(
    stage: &mut Stage,
    chain: &Chain,
    delegate: &Delegate,
    table: &CheckedTable,
    relayer: &Account,
) -> Result<()> {
    let rules = Rules {
        name: "Demo".into(),
        voting_delay: 0,
        voting_period: 20,
        proposal_threshold: U256::ZERO,
        quorum_percent: 20,
        timelock_delay: 3600,
    };
    let policy = Policy::named(1).disclosing(((1u16 << stage.string.attributes()) - 1) as u8);
    let (governor, receipts) =
        GovernorClient::deploy(&stage.verifier, stage.operator.signer.address(), &policy, &rules).await?;
    receipts.iter().for_each(|receipt| stage.ledger.record("deploy", 1, receipt));

    let [first, second] = [30, 25].map(|percent| {
        let call = Call {
            to: governor.address(),
            data: updateQuorumNumeratorCall { percent: U256::from(percent) }.abi_encode().into(),
        };
        Proposal { actions: vec![(call, U256::ZERO)], description: format!("Set the quorum to {percent}%") }
    });
    for proposal in [&first, &second] {
        stage.ledger.send("propose", 1, governor.propose(proposal), &relayer.provider).await?;
    }
    chain.wait(0, 1).await?;
    let ballot = |stage: &Stage, voter: &Delegate, proposal: &Proposal, support| {
        let (proposal, context) = (proposal.id(), governor.context(proposal.id(), support));
        anyhow::Ok(Ballot {
            proposal,
            support,
            show: voter.credential.show(&stage.string, table, &policy, &context, &mut OsRng)?,
        })
    };

    let weighty: Vec<usize> =
        table.epoch().seats.iter().filter(|(_, seat)| seat.weight > 0).map(|(slot, _)| usize::from(*slot)).collect();
    let (count, mut ballots) = (weighty.len().min(VOTERS), Vec::new());
    for index in stage.ui.progress("voters", count).wrap_iter(0..count) {
        let mut voter = stage.delegate()?;
        stage.back(&mut voter, weighty.iter().copied().skip(index).step_by(count))?;
        stage.renew(&mut voter, table)?;
        ballots.push(ballot(stage, &voter, &first, if index % 2 == 0 { Support::Against } else { Support::For })?);
    }
    stage.ledger.send("vote-batch", count, governor.vote_batch(&ballots), &relayer.provider).await?;
    let counted: U256 = governor.votes(first.id()).await?.iter().sum();
    ensure!(
        counted == U256::from(table.epoch().total_weight()) * stage.registry.unit().await?,
        "the tally is not the epoch's weight"
    );
    stage.ui.say(format!(
        "A DAO is deployed. {count} delegates vote in one transaction, and every stake counts exactly once."
    ));

    let single = governor.vote(&ballot(stage, delegate, &second, Support::For)?);
    stage.ledger.send("vote", 1, single, &relayer.provider).await?;
    chain.wait(0, rules.voting_period).await?;
    stage.ledger.send("queue", 1, governor.queue(&second), &relayer.provider).await?;
    chain.wait(rules.timelock_delay, 1).await?;
    stage.ledger.send("execute", 1, governor.execute(&second), &relayer.provider).await?;
    ensure!(governor.state(second.id()).await? == ProposalState::Executed, "the proposal was not executed");
    stage
        .ui
        .say("The first delegate carries a second proposal through a stranger's account. It is queued, and executed.");
    Ok(())
}
