//! `maacew mandate`

use std::path::PathBuf;
use std::sync::Arc;

use alloy::primitives::utils::format_ether;
use alloy::primitives::{Address, B256};
use anyhow::{Result, ensure};
use maacew::private_votes::{DelegateKey, Fingerprint};
use maacew::{OsRng, Slot};
use maacew_client::cache::Cache;
use maacew_client::describe;
use maacew_client::input;
use maacew_client::native::{CacheFolder, files};
use maacew_client::private_votes::{OnProposal, PreparedMandate, PrivateDao};
use maacew_client::results::{BigInt, MandateOffer, MandateStatus, MandateSummary};
use serde::Serialize;

use super::committee::warn_without_committee;
use crate::failure::Refused;
use crate::flags::{DaoFlags, Sender, SenderFlags, Submitted};
use crate::ui::{Ui, bulleted, counted, grouped_big};

/// How many seats are tried, if rivals keep getting there first.
const MOST_SEATS_TRIED: usize = 8;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Let one delegate vote with your stake until you withdraw. This replaces any earlier mandate
    #[command(visible_alias = "replace")]
    Give(GiveArgs),
    /// Give up your seat, and vote for yourself on later proposals
    Withdraw {
        #[command(flatten)]
        dao: DaoFlags,
        #[command(flatten)]
        sender: SenderFlags,
    },
    /// Say whether an account's mandate counts on each open proposal
    Status {
        /// The account [default: that of --keystore or --account]
        #[arg(value_name = "ADDRESS", value_parser = input::parse_address)]
        owner: Option<Address>,
        #[command(flatten)]
        dao: DaoFlags,
        #[command(flatten)]
        sender: SenderFlags,
    },
}

#[derive(clap::Args)]
pub(crate) struct GiveArgs {
    /// The delegate's fingerprint, all 64 digits
    #[arg(value_parser = input::parse_fingerprint)]
    delegate: Fingerprint,
    /// A file with the delegate's public key, if it is not on chain
    #[arg(long, value_name = "FILE")]
    key: Option<PathBuf>,
    /// A folder that caches the delegates' verified keys, encrypted for your account [default: no cache]
    #[arg(long, value_name = "FOLDER", env = "MAACEW_CACHE")]
    cache: Option<PathBuf>,
    /// Do not ask before sending
    #[arg(long, short)]
    yes: bool,
    #[command(flatten)]
    dao: DaoFlags,
    #[command(flatten)]
    sender: SenderFlags,
}

#[derive(Serialize)]
struct Given {
    #[serde(flatten)]
    summary: MandateSummary,
    delegate: B256,
    name: String,
    gas: Option<u64>,
    /// In wei.
    cost: Option<BigInt>,
    warnings: Vec<&'static str>,
    #[serde(flatten)]
    submitted: Submitted,
}

#[derive(Serialize)]
struct Withdrawn {
    seat: Option<Slot>,
    #[serde(flatten)]
    submitted: Submitted,
}

#[derive(Serialize)]
struct Status {
    #[serde(flatten)]
    status: MandateStatus,
    warnings: Vec<&'static str>,
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    match command {
        Command::Give(args) => ui.result(&give(&args, ui).await?),
        Command::Withdraw { dao, sender } => ui.result(&withdraw(&dao.connect().await?, &sender, ui).await?),
        Command::Status { owner, dao, sender } => {
            ensure!(owner.is_some() || sender.is_given(), "pass the account's address");
            let dao = dao.connect().await?;
            let owner = match owner {
                Some(owner) => owner,
                None => sender.open(&dao)?.known_address()?,
            };
            ui.result(&status(&dao, owner, ui).await?);
        }
    }
    Ok(())
}

async fn give(args: &GiveArgs, ui: Ui) -> Result<Given> {
    let mut dao = args.dao.connect().await?;
    let sender = args.sender.open(&dao)?;
    if let (Some(folder), Sender::Account(account)) = (&args.cache, &sender) {
        dao = dao.with_cache(Cache::new(Arc::new(CacheFolder::new(folder)), account.cache_key.clone()));
    }
    let key = match &args.key {
        Some(path) => files::read_binary::<DelegateKey>(path)?.check(dao.bases(), args.delegate, &mut OsRng)?,
        None => dao.delegate(args.delegate).await?,
    };
    let owner = sender.known_address()?;
    let mut mandate = dao.prepare_mandate(owner, &key).await?;

    let offer = MandateOffer::read(&dao, &key, &mandate).await?;
    explain(&offer, ui);
    let warnings = warn_without_committee(offer.summary.has_committee, ui);
    if sender.is_unsigned() {
        ui.warn(format!(
            "Send this transaction from {owner} only. From any other account, the mandate backs nobody. If someone \
             takes seat {} first, run this command again.",
            mandate.seat
        ));
    } else if !args.yes {
        ui.confirm()?;
    }

    let mut tried = 1;
    let submitted = loop {
        let error = match sender.submit(&dao, std::slice::from_ref(&mandate.call), ui).await {
            Ok(submitted) => break submitted,
            Err(error) => error,
        };
        if tried == MOST_SEATS_TRIED || !error.downcast_ref().is_some_and(PreparedMandate::may_have_lost_seat) {
            return Err(error);
        }
        let next = dao.prepare_mandate(owner, &key).await?;
        if next.seat == mandate.seat {
            return Err(error);
        }
        ui.warn(format!("Someone else got seat {} first. Trying seat {}.", mandate.seat, next.seat));
        mandate = next;
        tried += 1;
    };
    if !sender.is_unsigned() {
        ui.say(format!(
            "Your mandate is in seat {}. It backs {} on every private proposal whose voting has not begun. \
             There is nothing to keep or back up.",
            mandate.seat, args.delegate
        ));
    }

    let MandateOffer { mut summary, delegate, cost, .. } = offer;
    summary.seat = mandate.seat;
    Ok(Given {
        summary,
        delegate: delegate.fingerprint,
        name: delegate.name,
        gas: cost.map(|cost| cost.gas.0.saturating_to()),
        cost: cost.map(|cost| cost.wei),
        warnings,
        submitted,
    })
}

/// Says what a mandate costs, reveals and gives up.
fn explain(offer: &MandateOffer, ui: Ui) {
    let MandateSummary { stake, unit, weight, replaces, .. } = offer.summary;
    ui.warn(format!("Verified the key of {:?} ({}).", offer.delegate.name, offer.delegate.fingerprint));
    ui.warn(format!(
        "The mandate gives this delegate {}. Of your stake of {stake}, {} is lost to rounding.{}",
        counted(weight, "unit"),
        stake.0 - weight.0 * unit.0,
        if replaces { " It replaces your current mandate." } else { "" }
    ));
    if let Some(cost) = offer.cost {
        ui.warn(format!(
            "It costs about {} gas, which is {} ether now.",
            grouped_big(cost.gas),
            format_ether(cost.wei.0)
        ));
    }
    // Someone else may have the seat by now, which sending deals with.
    if let Some(problem) = &offer.cost_problem {
        ui.warn(format!("Its cost could not be estimated: {problem}"));
    }
    ui.warn(format!("It reveals:{}", bulleted(&offer.summary.reveals)));
    ui.warn(
        "You give up your plain vote on private proposals, whether or not the delegate votes, until you run `maacew \
         mandate withdraw`.",
    );
}

async fn withdraw(dao: &PrivateDao, sender: &SenderFlags, ui: Ui) -> Result<Withdrawn> {
    let mandates = dao.governor().mandates();
    let sender = sender.open(dao)?;
    let mut seat = None;
    if let Some(owner) = sender.address() {
        seat = mandates.seat_of(owner).await?;
        ensure!(seat.is_some(), Refused(format!("{owner} has no seat, and so no mandate to withdraw")));
    }
    let submitted = sender.submit(dao, &[mandates.resign()], ui).await?;
    if !sender.is_unsigned() {
        ui.say(
            "You have given up your seat. Where voting has begun, the mandate still counts. On every other proposal, \
             vote with `maacew vote --plain`.",
        );
        warn_where_too_late(dao, sender.known_address()?, ui).await;
    }
    Ok(Withdrawn { seat, submitted })
}

/// Names the open proposals that a withdrawal has missed. It has been mined, so a failure here is only a warning.
async fn warn_where_too_late(dao: &PrivateDao, owner: Address, ui: Ui) {
    match dao.mandate_status(owner).await {
        Ok(status) => {
            for (terms, _) in status.proposals.iter().filter(|(_, outcome)| outcome.is_mandated()) {
                ui.warn(format!(
                    "The withdrawal came too late for proposal {}, so you have no plain vote on it.",
                    terms.id()
                ));
            }
        }
        Err(error) => ui.warn(format!("The open proposals could not be read: {}", describe(&error))),
    }
}

async fn status(dao: &PrivateDao, owner: Address, ui: Ui) -> Result<Status> {
    let status = MandateStatus::read(dao, owner).await?;
    let seat = status.seat.map_or("no seat".into(), |seat| format!("seat {seat}"));
    ui.say(format!(
        "{owner} has {seat}, and a stake of {}, which is {}.",
        status.stake,
        counted(status.weight, "unit")
    ));
    for proposal in &status.proposals {
        ui.say(format!("On proposal {}, {}.", proposal.id, describe_reason(proposal.reason)));
    }
    if status.proposals.is_empty() {
        ui.say("No proposal is open.");
    }
    Ok(Status { status, warnings: warn_without_committee(dao.current_committee().await?.is_some(), ui) })
}

fn describe_reason(reason: OnProposal) -> &'static str {
    match reason {
        OnProposal::Counts => "the mandate counts if its delegate votes, and you have no plain vote",
        OnProposal::EarlierMandate => "the mandate that you had when voting began counts, and you have no plain vote",
        OnProposal::WillCount => "the mandate will count, unless you withdraw it before voting begins",
        OnProposal::Public => "no mandate counts, as the proposal is public: run `maacew vote --plain`",
        OnProposal::Weightless => {
            "the mandate does not count, as the stake is under one unit: run `maacew vote --plain`"
        }
        _ => "no mandate counts, as you have no seat on it: run `maacew vote --plain`",
    }
}
