//! `maacew tally`

use std::collections::BTreeMap;
use std::path::PathBuf;

use alloy::primitives::U256;
use anyhow::{Context, Result, bail, ensure};
use maacew::Choice;
use maacew_bindings::private_votes::Phase;
use maacew_client::messages::PrivateBallot;
use maacew_client::native::files;
use maacew_client::private_votes::{Batches, DueTally, PrivateDao};
use maacew_client::results::{BigInt, ByChoice, ProposalStatus};
use maacew_client::{Error, Objection, describe, input};
use serde::Serialize;

use super::proposal::report_private;
use crate::config::cannot_use;
use crate::failure::Refused;
use crate::flags::{DaoFlags, Sender, SenderFlags, Submitted};
use crate::ui::{Ui, counted};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Record the seats' weights on chain, so that a proposal can take private votes. Without this, it is defeated
    Snapshot {
        /// The proposal's id [default: every one that waits for its snapshot]
        #[arg(value_parser = input::parse_amount::<U256>)]
        proposal: Option<U256>,
        #[command(flatten)]
        flags: PayingFlags,
    },
    /// Check private votes from `vote --out`, and cast them in batches
    Cast {
        /// The votes' files
        #[arg(required = true)]
        files: Vec<PathBuf>,
        #[command(flatten)]
        flags: PayingFlags,
    },
    /// Work out a proposal's totals from the trustees' shares, and submit them
    Open {
        /// The proposal's id
        #[arg(value_parser = input::parse_amount::<U256>)]
        proposal: U256,
        /// The shares' files, from `trustee open --out`. Shares are also fetched from each --mirror, which can be a
        /// trustee's service
        shares: Vec<PathBuf>,
        #[command(flatten)]
        flags: PayingFlags,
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
pub(crate) struct PayingFlags {
    #[command(flatten)]
    dao: DaoFlags,
    #[command(flatten)]
    sender: SenderFlags,
}

#[derive(Default, Serialize)]
struct Snapshots {
    seats: usize,
    timepoints: Vec<u64>,
    #[serde(flatten)]
    unsigned: Option<Submitted>,
}

#[derive(Serialize)]
struct Cast {
    votes: usize,
    #[serde(flatten)]
    submitted: Submitted,
}

#[derive(Serialize)]
pub(super) struct Opened {
    /// There is none if the opening was only printed.
    #[serde(flatten)]
    pub(super) status: Option<ProposalStatus>,
    /// The weight of the private votes.
    units: ByChoice<BigInt>,
    #[serde(flatten)]
    submitted: Submitted,
}

#[derive(Serialize)]
struct Recounted {
    id: BigInt,
    #[serde(flatten)]
    counts: ByChoice<Count>,
}

/// The stake of one choice's votes.
#[derive(Clone, Copy, Serialize)]
struct Count {
    plain: BigInt,
    private: BigInt,
    private_votes: usize,
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    match command {
        Command::Snapshot { proposal, flags } => ui.result(&snapshot(proposal, &flags, ui).await?),
        Command::Cast { files, flags } => ui.result(&cast(&files, &flags, ui).await?),
        Command::Open { proposal, shares, flags } => ui.result(&open(proposal, &shares, &flags, ui).await?),
        Command::Recount { proposal, dao } => ui.result(&recount(&dao.connect().await?, proposal, ui).await?),
    }
    Ok(())
}

async fn snapshot(proposal: Option<U256>, flags: &PayingFlags, ui: Ui) -> Result<Snapshots> {
    let dao = flags.dao.connect().await?;
    let timepoints = awaited_timepoints(&dao, proposal).await?;
    if timepoints.is_empty() {
        ui.say(
            "No proposal needs a snapshot now. A private proposal needs one when its voting starts: see `maacew \
             proposal list`.",
        );
        return Ok(Snapshots::default());
    }

    let sender = flags.sender.open(&dao)?;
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

    let timepoints = timepoints.into_keys().collect();
    if sender.is_unsigned() {
        ui.warn("A snapshot of many seats takes several transactions. Once this is mined, run the command again.");
        return Ok(Snapshots { seats, timepoints, unsigned: Some(sender.submit(&dao, &unsigned, ui).await?) });
    }
    ui.say(format!("The snapshot is complete, and delegates can vote. Seats recorded: {seats}."));
    Ok(Snapshots { seats, timepoints, unsigned: None })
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

async fn cast(paths: &[PathBuf], flags: &PayingFlags, ui: Ui) -> Result<Cast> {
    let dao = flags.dao.connect().await?;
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
            Err(error @ Error::Objection(Objection::AlreadyVoted)) => ui.warn(format!("Skipped {path:?}: {error}.")),
            Err(other) => return Err(other).with_context(|| cannot_use(path)),
        }
    }

    let sender = flags.sender.open(&dao)?;
    let Batches { calls, repeats } = dao.batches(ballots, sender.address().unwrap_or_default()).await?;
    for (repeat, first) in repeats {
        let first = ballot_paths[first];
        ui.warn(format!("Skipped {:?}: {first:?} is the same delegate's vote.", ballot_paths[repeat]));
    }
    let (calls, counts): (Vec<_>, Vec<usize>) = calls.into_iter().unzip();
    let votes: usize = counts.iter().sum();
    let submitted = sender.submit(&dao, &calls, ui).await?;
    if !sender.is_unsigned() {
        ui.say(format!("Cast {} in {}.", counted(votes, "vote"), counted(calls.len(), "transaction")));
    }
    Ok(Cast { votes, submitted })
}

async fn open(proposal: U256, shares: &[PathBuf], flags: &PayingFlags, ui: Ui) -> Result<Opened> {
    let dao = flags.dao.connect().await?;
    let mut due = dao.due_tally(proposal, Some(0)).await?;
    for path in shares {
        // No trustee can block the others with a false one.
        if let Err(error) = files::read_binary(path).and_then(|share| due.add(share)) {
            ui.warn(format!("Skipped {path:?}: {}", describe(&error)));
        }
    }
    submit_opening(&dao, proposal, due, &flags.sender.open(&dao)?, ui).await
}

/// Adds the mirrors' shares to those that `due` has, and submits the opening.
pub(super) async fn submit_opening(
    dao: &PrivateDao,
    proposal: U256,
    mut due: DueTally,
    sender: &Sender<'_>,
    ui: Ui,
) -> Result<Opened> {
    due.add_from_mirrors().await;
    let (opening, calls) = due.open()?;
    let submitted = sender.submit(dao, &calls, ui).await?;

    let units = ByChoice::<BigInt>::from(opening.totals);
    let ByChoice { in_favor, against, abstain } = units;
    ui.warn(format!("The private votes weigh {in_favor} units for, {against} against, and {abstain} abstaining."));
    let status = if sender.is_unsigned() { None } else { Some(report_private(dao, proposal, ui).await?) };
    Ok(Opened { status, units, submitted })
}

async fn recount(dao: &PrivateDao, proposal: U256, ui: Ui) -> Result<Recounted> {
    let recount = dao.recount(proposal).await?;
    let counts = [0, 1, 2].map(|choice| Count {
        plain: recount.plain[choice].into(),
        private: recount.private[choice].into(),
        private_votes: recount.private_votes[choice],
    });
    ui.say("The recount agrees with the Governor's totals. In the token's base units:");
    for choice in [Choice::For, Choice::Against, Choice::Abstain] {
        let Count { plain, private, private_votes } = counts[choice as usize];
        ui.say(format!(
            "  {choice}: {plain} from plain votes, and {private} from {}",
            counted(private_votes, "private vote")
        ));
    }
    Ok(Recounted { id: proposal.into(), counts: counts.into() })
}
