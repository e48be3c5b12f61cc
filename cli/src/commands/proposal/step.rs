//! Sending the transaction that creates, cancels, queues or executes a proposal.

use std::path::Path;

use alloy::primitives::U256;

use anyhow::Result;
use maacew_bindings::{Currency, Proposal};
use maacew_client::Dao;
use maacew_client::results::ProposalStatus;
use serde::Serialize;

use super::report::{report, wrong_state};
use crate::failure::Refused;
use crate::flags::{Sender, Submitted};
use crate::ui::Ui;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Step {
    Create,
    Cancel,
    Queue,
    Execute,
}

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
        Step::Cancel => dao.governor().cancel(proposal),
        Step::Create => dao.governor().propose(proposal),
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
        Some("GovernorUnableToCancel") => {
            Ok(Refused("only its proposer can cancel a proposal, and only before voting begins".into()).into())
        }
        Some("FailedCall" | "InsufficientBalance") => {
            let Some((needed, held)) = dao.governor().ether_shortfall(proposal).await? else { return Ok(error) };
            let [needed, held] = [needed, held].map(|wei| Currency::ether().format(wei));
            let executor = dao.governor().executor().await?;
            let shortfall = format!("the actions send {needed}, and the DAO's treasury {executor} holds {held}");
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
