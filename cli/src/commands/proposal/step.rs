//! Sending the transaction that creates, queues or executes a proposal.

use std::path::Path;

use alloy::primitives::U256;
use alloy::providers::Provider;
use anyhow::Result;
use maacew_bindings::Proposal;
use maacew_client::Dao;
use maacew_client::results::ProposalStatus;
use serde::Serialize;

use super::args::Step;
use super::report::{report, wrong_state};
use crate::failure::Refused;
use crate::flags::{OnChain, Sender, Submitted};
use crate::ui::Ui;

/// The proposal's status after a step, or the step's transactions if they were only printed.
#[derive(Serialize)]
#[serde(untagged)]
pub(crate) enum StepOutcome {
    Status(Box<ProposalStatus>),
    Submitted(Submitted),
}

pub(super) async fn take_step(
    step: Step,
    dao: &Dao,
    proposal: &Proposal,
    sender: &Sender<'_>,
    file: &Path,
    ui: Ui,
) -> Result<StepOutcome> {
    let call = match step {
        Step::Queue => dao.governor().queue(proposal),
        Step::Execute => dao.governor().execute(proposal),
        _ => dao.governor().propose(proposal),
    };
    let submitted = match sender.submit(dao, &[call], ui).await {
        Ok(submitted) => submitted,
        Err(error) => return Err(explain(error, step, dao, proposal).await?),
    };
    if sender.is_unsigned() {
        return Ok(StepOutcome::Submitted(submitted));
    }
    Ok(StepOutcome::Status(report(dao, id_of(dao, proposal, file).await?, ui).await?.into()))
}

/// Puts what the chain says now in place of a revert that says little.
async fn explain(error: anyhow::Error, step: Step, dao: &Dao, proposal: &Proposal) -> Result<anyhow::Error> {
    let revert = error.downcast_ref::<maacew_bindings::Error>().and_then(maacew_bindings::Error::revert);
    match revert.and_then(|revert| revert.name()) {
        Some("GovernorUnexpectedProposalState" | "TimelockUnexpectedOperationState") => {
            let Some(id) = dao.governor().proposal_id(proposal).await? else { return Ok(error) };
            let Refused(state) = wrong_state(dao, id).await?;
            if step == Step::Create {
                return Ok(Refused(format!(
                    "this proposal exists already, and a new one needs another description: {state}"
                ))
                .into());
            }
            Ok(Refused(state).into())
        }
        Some("FailedCall" | "InsufficientBalance") => {
            let executor = dao.governor().executor().await?;
            let balance = dao.node().get_balance(executor).await?;
            let needed = proposal.actions.iter().fold(U256::ZERO, |sum, (_, value)| sum.saturating_add(*value));
            if needed <= balance {
                return Ok(error);
            }
            let shortfall = format!("the actions send {needed} wei, and the DAO's treasury {executor} holds {balance}");
            Ok(Refused(format!("{shortfall}: fund it, and execute again")).into())
        }
        _ => Ok(error),
    }
}

pub(super) async fn id_of(dao: &Dao, proposal: &Proposal, file: &Path) -> Result<U256> {
    let missing = || {
        Refused(format!(
            "this Governor has no proposal that exactly matches {file:?}. Create it with `maacew proposal create`"
        ))
    };
    Ok(dao.governor().proposal_id(proposal).await?.ok_or_else(missing)?)
}
