//! `maacew mandate`

use maacew_client::input;
use std::path::PathBuf;
use std::sync::Arc;

use alloy::primitives::utils::format_ether;
use alloy::primitives::{Address, U256};
use anyhow::{Result, ensure};
use maacew::OsRng;
use maacew::private_votes::{CheckedDelegateKey, DelegateKey, Fingerprint};
use maacew_client::cache::Cache;
use maacew_client::describe;
use maacew_client::native::{CacheFolder, files};
use maacew_client::private_votes::{OnProposal, PreparedMandate, PrivateDao};
use serde_json::{Value, json};

use super::committee::warn_without_committee;
use crate::failure::Refused;
use crate::flags::{DaoFlags, Sender, SenderFlags};
use crate::ui::{Ui, bulleted, grouped};

/// How many seats are tried, if rivals keep getting there first.
const MOST_SEATS_TRIED: usize = 8;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Give your stake's vote to one delegate, in place of any other, until you say otherwise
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
    /// The delegate's public key, if it is not on chain
    #[arg(long, value_name = "FILE")]
    key: Option<PathBuf>,
    /// Where to keep the delegates' keys once they are checked, under a key from the keystore [default: nowhere]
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

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    let result = match command {
        Command::Give(args) => give(&args, ui).await?,
        Command::Withdraw { dao, sender } => withdraw(&dao.connect().await?, &sender, ui).await?,
        Command::Status { owner, dao, sender } => {
            ensure!(owner.is_some() || sender.is_given(), "pass the account's address");
            let dao = dao.connect().await?;
            let owner = match owner {
                Some(owner) => owner,
                None => sender.open(&dao)?.known_address()?,
            };
            status(&dao, owner, ui).await?
        }
    };
    ui.result(&result);
    Ok(())
}

async fn give(args: &GiveArgs, ui: Ui) -> Result<Value> {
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

    let mut result = explain(&dao, owner, &key, &mandate, ui).await?;
    if sender.is_unsigned() {
        ui.warn(format!(
            "Only {owner} may send it: from any other account it backs nobody. If seat {} is taken by then, run this again.",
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
            "Seat {} backs {}, on every private proposal whose voting has not begun. There is nothing to keep or back up.",
            mandate.seat, args.delegate
        ));
    }
    result["seat"] = json!(mandate.seat);
    Ok(submitted.added_to(result))
}

/// Says what a mandate costs, shows and gives up, and returns the same as JSON.
async fn explain(
    dao: &PrivateDao,
    owner: Address,
    key: &CheckedDelegateKey,
    mandate: &PreparedMandate,
    ui: Ui,
) -> Result<Value> {
    let PreparedMandate { stake, unit, replaces, .. } = *mandate;
    let weight = stake.checked_div(unit).unwrap_or_default();
    ui.warn(format!(
        "The key of {}, who goes by {:?}, is true. It is to get {weight} units, from a stake of {stake}, of which {} is \
         lost to rounding.{}",
        key.fingerprint(),
        key.name(),
        stake - weight * unit,
        if replaces { " This replaces your present mandate." } else { "" }
    ));

    let cost = dao.mandate_cost(owner, mandate).await;
    match &cost {
        Ok((gas, wei)) => {
            ui.warn(format!("It costs about {} gas, which is {} ether now.", grouped(*gas), format_ether(*wei)))
        }
        // A rival may have the seat by now, which sending deals with.
        Err(error) => ui.warn(format!("Its cost could not be estimated: {}", describe(error))),
    }
    let reveals = mandate.reveals();
    ui.warn(format!("It reveals:{}", bulleted(&reveals)));
    ui.warn("You give up your plain vote on private proposals, whether or not the delegate votes, until `maacew mandate withdraw`.");

    let cost = cost.ok();
    Ok(json!({
        "delegate": key.fingerprint().to_string(),
        "name": key.name(),
        "replaces": replaces,
        "weight": weight.to_string(),
        "gas": cost.map(|(gas, _)| gas),
        "cost": cost.map(|(_, wei)| wei.to_string()),
        "reveals": reveals,
        "warnings": warn_without_committee(dao, ui).await?,
    }))
}

async fn withdraw(dao: &PrivateDao, sender: &SenderFlags, ui: Ui) -> Result<Value> {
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
            "The seat is given up. Where voting has begun, the mandate still counts. On every other proposal, vote with \
             `maacew vote --plain`.",
        );
        warn_where_too_late(dao, sender.known_address()?, ui).await;
    }
    Ok(submitted.added_to(json!({ "seat": seat })))
}

/// Names the open proposals that a withdrawal has missed. It has been mined, so a failure here is only a warning.
async fn warn_where_too_late(dao: &PrivateDao, owner: Address, ui: Ui) {
    match dao.mandate_status(owner).await {
        Ok(status) => {
            for (terms, _) in status.proposals.iter().filter(|(_, outcome)| outcome.is_mandated()) {
                ui.warn(format!("This came too late for proposal {}, on which you have no plain vote.", terms.id()));
            }
        }
        Err(error) => ui.warn(format!("The open proposals could not be read: {}", describe(&error))),
    }
}

async fn status(dao: &PrivateDao, owner: Address, ui: Ui) -> Result<Value> {
    let status = dao.mandate_status(owner).await?;
    let weight: U256 = status.stake.checked_div(status.unit).unwrap_or_default();
    let holds = status.seat.map_or("no seat".into(), |seat| format!("seat {seat}"));
    ui.say(format!("{owner} has {holds}, and a stake of {}, which is {weight} units.", status.stake));

    let mut proposals = Vec::new();
    for (terms, outcome) in &status.proposals {
        ui.say(format!("On proposal {}, {}.", terms.id(), worded(*outcome)));
        proposals.push(json!({ "id": terms.id().to_string(), "counts": outcome.is_mandated(), "reason": outcome }));
    }
    if proposals.is_empty() {
        ui.say("No proposal is open.");
    }
    Ok(json!({
        "owner": owner,
        "seat": status.seat,
        "stake": status.stake.to_string(),
        "weight": weight.to_string(),
        "proposals": proposals,
        "warnings": warn_without_committee(dao, ui).await?,
    }))
}

fn worded(outcome: OnProposal) -> &'static str {
    match outcome {
        OnProposal::Counts => "the mandate counts if its delegate votes, and you have no plain vote",
        OnProposal::EarlierMandate => "the mandate that you had when voting began counts, and you have no plain vote",
        OnProposal::WillCount => "the mandate will count, unless you withdraw it before voting begins",
        OnProposal::Public => "no mandate counts, as it is public: run `maacew vote --plain`",
        OnProposal::Weightless => {
            "the mandate does not count, as the stake is under one unit: run `maacew vote --plain`"
        }
        _ => "no mandate counts, for want of a seat before voting begins: run `maacew vote --plain`",
    }
}
