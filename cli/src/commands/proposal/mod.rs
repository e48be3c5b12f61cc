//! `maacew proposal`

mod args;
mod recover;
mod report;
mod step;

use alloy::primitives::U256;
use anyhow::{Context, Result, anyhow, ensure};
use maacew_bindings::Proposal;
use maacew_client::results::{ListedProposal, ProposalStatus};
use maacew_client::{Dao, input};
use serde::Serialize;

pub(crate) use self::args::Args;
use self::args::Step;
pub(super) use self::report::{describe_state, report_private, wrong_state};
use self::report::{headline, next_step, report};
pub(super) use self::step::StepOutcome;
use self::step::{id_of, take_step};
use crate::proposal_file;
use crate::ui::Ui;

#[derive(Serialize)]
struct Proposals {
    proposals: Vec<ListedProposal<ProposalStatus>>,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    ensure!(
        args.step == Step::Recover || (args.out.is_none() && args.dismiss.is_empty() && args.floor.is_none()),
        "--out, --dismiss and --floor are for `recover`"
    );
    let Some(file) = &args.file else { return list(&args.connect().await?, ui).await };
    ensure!(args.step != Step::List, "`list` takes no file");
    let subject = file.to_string_lossy();
    if args.step == Step::Recover {
        let coordinator =
            input::parse_address(&subject).map_err(|cause| anyhow!("cannot use the new coordinator: {cause}"))?;
        return recover::run(&args, coordinator, ui).await;
    }

    let (dao, proposal) = match input::parse_amount::<U256>(&subject).ok().filter(|_| !file.exists()) {
        Some(id) if args.step == Step::Status => {
            ui.result(&report(&args.connect().await?, id, ui).await?);
            return Ok(());
        }
        Some(id) => {
            ensure!(args.step != Step::Create, "`create` takes the proposal's file");
            let dao = args.connect().await?;
            let proposal = find_in_logs(&dao, id).await?;
            (dao, proposal)
        }
        None => {
            let proposal = proposal_file::read(file)?;
            (args.connect().await?, proposal)
        }
    };
    let result = if args.step == Step::Status {
        StepOutcome::Status(report(&dao, id_of(&dao, &proposal, file).await?, ui).await?.into())
    } else {
        take_step(args.step, &dao, &proposal, &args.sender.open(&dao)?, file, ui).await?
    };
    ui.result(&result);
    Ok(())
}

async fn list(dao: &Dao, ui: Ui) -> Result<()> {
    /// Anyone may write a description, of any length.
    const TITLE_CHARACTERS: usize = 100;

    let mut listed = Vec::new();
    for (id, proposal) in dao.proposals().await? {
        let status = ProposalStatus::read(dao, id).await?;
        let title: String =
            proposal.description.lines().next().unwrap_or_default().chars().take(TITLE_CHARACTERS).collect();
        ui.say(format!("{}\n  {title:?}\n  {}", headline(&status), next_step(&status)));
        listed.push(ListedProposal::new(proposal, status));
    }
    if listed.is_empty() {
        ui.say("No proposal was found.");
    }
    ui.result(&Proposals { proposals: listed });
    Ok(())
}

/// The proposal with this id, from the logs.
async fn find_in_logs(dao: &Dao, id: U256) -> Result<Proposal> {
    let found = dao.proposals().await?.into_iter().find(|(listed, _)| *listed == id);
    let (_, proposal) = found.context(
        "the node's logs do not have that proposal, and the Governor keeps only its hash: pass the proposal's file",
    )?;
    Ok(proposal)
}
