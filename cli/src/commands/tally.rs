//! `maacew tally`

use maacew_client::Objection;
use maacew_client::input;
use std::collections::BTreeMap;
use std::path::PathBuf;

use alloy::primitives::U256;
use anyhow::{Context, Result, bail, ensure};
use maacew_bindings::private_votes::Phase;
use maacew_client::messages::PrivateBallot;
use maacew_client::native::files;
use maacew_client::private_votes::{Batches, DueTally, PrivateDao};
use maacew_client::{Error, describe};
use serde_json::{Value, json};

use super::proposal::report_private;
use crate::config::cannot_use;
use crate::failure::Refused;
use crate::flags::{DaoFlags, Sender, SenderFlags};
use crate::ui::Ui;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Have the seats read, so that a proposal takes private votes. Unless someone does, it is defeated
    Snapshot {
        /// The proposal's id [default: every one that waits for its snapshot]
        #[arg(value_parser = input::parse_amount::<U256>)]
        proposal: Option<U256>,
        #[command(flatten)]
        paid: Paid,
    },
    /// Check private votes from `vote --out`, and cast them in batches
    Cast {
        #[arg(required = true)]
        files: Vec<PathBuf>,
        #[command(flatten)]
        paid: Paid,
    },
    /// Work out a proposal's totals from the trustees' shares, and submit them
    Open {
        /// The proposal's id
        #[arg(value_parser = input::parse_amount::<U256>)]
        proposal: U256,
        /// Files from `trustee open --out`. Each --mirror is asked for shares too, and a trustee's service is one
        shares: Vec<PathBuf>,
        #[command(flatten)]
        paid: Paid,
    },
    /// Verify every vote and the opening again from the chain, and compare the count with the Governor's
    Recount {
        /// The proposal's id
        #[arg(value_parser = input::parse_amount::<U256>)]
        proposal: U256,
        #[command(flatten)]
        dao: DaoFlags,
    },
}

#[derive(clap::Args)]
pub(crate) struct Paid {
    #[command(flatten)]
    dao: DaoFlags,
    #[command(flatten)]
    sender: SenderFlags,
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    let result = match command {
        Command::Snapshot { proposal, paid } => snapshot(proposal, &paid, ui).await?,
        Command::Cast { files, paid } => cast(&files, &paid, ui).await?,
        Command::Open { proposal, shares, paid } => open(proposal, &shares, &paid, ui).await?,
        Command::Recount { proposal, dao } => recount(&dao.connect().await?, proposal, ui).await?,
    };
    ui.result(&result);
    Ok(())
}

async fn snapshot(proposal: Option<U256>, paid: &Paid, ui: Ui) -> Result<Value> {
    let dao = paid.dao.connect().await?;
    let timepoints = awaited_timepoints(&dao, proposal).await?;
    if timepoints.is_empty() {
        ui.say("No proposal waits for a snapshot now. One does once its voting starts: see `maacew proposal list`.");
        return Ok(json!({ "seats": 0, "timepoints": [] }));
    }

    let sender = paid.sender.open(&dao)?;
    let mandates = dao.governor().mandates();
    let from = sender.address().unwrap_or_default();
    let mut seats = 0;
    let mut unsigned = Vec::new();
    let mut missed = None;
    for (timepoint, id) in &timepoints {
        while dao.terms(*id).await?.phase == Phase::AwaitingSnapshot
            && let Some((call, count)) = mandates.next_snapshot_chunk(*timepoint, from).await?
        {
            seats += count;
            // Each chunk's size depends on the one before it having been mined.
            if sender.is_unsigned() {
                unsigned.push(call);
                break;
            }
            sender.submit(&dao, &[call], ui).await?;
        }
        // The contract takes a chunk that comes too late, and the proposal does not.
        if dao.terms(*id).await?.phase == Phase::SnapshotMissed {
            missed = Some(id);
        }
    }
    if let Some(id) = missed {
        bail!(Refused(format!("the snapshot came too late for proposal {id}, which is defeated: propose it again")));
    }

    let result = json!({ "seats": seats, "timepoints": timepoints.keys().collect::<Vec<_>>() });
    if sender.is_unsigned() {
        ui.warn("A snapshot of many seats takes several transactions. Once this is mined, run the command again.");
        return Ok(sender.submit(&dao, &unsigned, ui).await?.added_to(result));
    }
    ui.say(format!("The snapshot is complete, and delegates can vote. Seats read: {seats}."));
    Ok(result)
}

/// Proposals with one timepoint share a snapshot. Each comes with the one of them that waits longest.
async fn awaited_timepoints(dao: &PrivateDao, proposal: Option<U256>) -> Result<BTreeMap<u64, U256>> {
    let mut candidates = match proposal {
        Some(id) => vec![dao.terms(id).await?],
        None => dao.open_proposals().await?,
    };
    if let (Some(_), [terms]) = (proposal, &candidates[..]) {
        ensure!(terms.committee.is_some(), Error::from(Objection::PublicProposal));
        ensure!(
            matches!(terms.phase, Phase::AwaitingSnapshot | Phase::Voting),
            Refused(format!(
                "the proposal takes no snapshot now, as its phase is {}: see `maacew proposal status`",
                terms.phase
            ))
        );
    }
    candidates.retain(|terms| terms.phase == Phase::AwaitingSnapshot);
    candidates.sort_by_key(|terms| terms.snapshot_deadline);
    Ok(candidates.iter().map(|terms| (terms.timepoint, terms.id())).collect())
}

async fn cast(paths: &[PathBuf], paid: &Paid, ui: Ui) -> Result<Value> {
    let dao = paid.dao.connect().await?;
    let mut ballots = Vec::new();
    let mut ballot_paths = Vec::new();
    for path in paths {
        let ballot: PrivateBallot = files::read_document(path)?;
        match dao.check_ballot(&ballot).await {
            Ok(()) => {
                ballots.push(ballot);
                ballot_paths.push(path);
            }
            // So that a run which stopped halfway can be made again.
            Err(error @ Error::Objection(Objection::AlreadyVoted)) => {
                ui.warn(format!("Passed over {path:?}: {error}."))
            }
            Err(other) => return Err(other).with_context(|| cannot_use(path)),
        }
    }

    let sender = paid.sender.open(&dao)?;
    let Batches { calls, repeats } = dao.batches(ballots, sender.address().unwrap_or_default()).await?;
    for (repeat, first) in repeats {
        let first = ballot_paths[first];
        ui.warn(format!("Passed over {:?}: {first:?} is the same delegate's vote.", ballot_paths[repeat]));
    }
    let (calls, counts): (Vec<_>, Vec<usize>) = calls.into_iter().unzip();
    let votes: usize = counts.iter().sum();
    let submitted = sender.submit(&dao, &calls, ui).await?;
    if !sender.is_unsigned() {
        ui.say(format!("Votes cast: {votes}. Transactions: {}.", calls.len()));
    }
    Ok(submitted.added_to(json!({ "votes": votes })))
}

async fn open(proposal: U256, shares: &[PathBuf], paid: &Paid, ui: Ui) -> Result<Value> {
    let dao = paid.dao.connect().await?;
    let mut due = dao.due_tally(proposal, Some(0)).await?;
    for path in shares {
        // No trustee can block the others with a false one.
        if let Err(error) = files::read_binary(path).and_then(|share| due.add(share)) {
            ui.warn(format!("Passed over {path:?}: {}", describe(&error)));
        }
    }
    submit_opening(&dao, proposal, due, &paid.sender.open(&dao)?, ui).await
}

/// Adds the mirrors' shares to those that `due` has, and submits the opening.
pub(super) async fn submit_opening(
    dao: &PrivateDao,
    proposal: U256,
    mut due: DueTally,
    sender: &Sender<'_>,
    ui: Ui,
) -> Result<Value> {
    due.add_from_mirrors().await;
    let (opening, calls) = due.open()?;
    let submitted = sender.submit(dao, &calls, ui).await?;

    let [against, in_favour, abstain] = opening.totals.map(|total| total.to_string());
    ui.warn(format!("The private votes weigh {in_favour} units for, {against} against, and {abstain} abstaining."));
    let mut result = if sender.is_unsigned() { json!({}) } else { report_private(dao, proposal, ui).await? };
    result["units"] = json!({ "for": in_favour, "against": against, "abstain": abstain });
    Ok(submitted.added_to(result))
}

async fn recount(dao: &PrivateDao, proposal: U256, ui: Ui) -> Result<Value> {
    let recount = dao.recount(proposal).await?;
    ui.say("The recount agrees with the Governor's, in the token's base units:");
    let mut result = json!({ "id": proposal.to_string() });
    for (choice, name) in [(1, "for"), (0, "against"), (2, "abstain")] {
        let plain = recount.plain[choice];
        let private = recount.private[choice];
        let votes = recount.private_votes[choice];
        ui.say(format!("  {name}: {plain} in plain, and {private} in private (votes: {votes})"));
        result[name] = json!({ "plain": plain.to_string(), "private": private.to_string(), "private_votes": votes });
    }
    Ok(result)
}
