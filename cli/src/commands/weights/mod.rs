//! `maacew weights`

mod privacy;

use maacew_client::input;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use alloy::primitives::aliases::U208;
use alloy::primitives::{Address, U256};
use anyhow::{Context, Result, bail, ensure};
use maacew_bindings::Proposal;
use maacew_services::coordinator::StakeUpdate;
use maacew_stakes::{BigUint, Entry, Stakes};
use serde_json::{Value, json};

use crate::flags::{NetworkFlags, SenderFlags};
use crate::proposal_file;
use crate::stake_file::StakeFlags;
use crate::ui::Ui;

/// A file has fewer than 2^20 entries, so stakes of this size add up to less than the table's 2^208.
const MAX_STAKE_BITS: u64 = 188;
/// Where a long reading of the table's logs keeps its place.
const SCAN_FILE: &str = "cache/maacew/stake-scan.json";

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Count a stake file's entries, add them up exactly, and say which columns they are from
    Show {
        #[command(flatten)]
        file: FileArgs,
        /// List the rows too
        #[arg(long)]
        list: bool,
    },
    /// For private votes: what each unit would lose to rounding, and what its totals would give away
    Privacy(privacy::Args),
    /// Make the weight table match a stake file. Accounts that the file lacks go to zero
    Set(Box<SetArgs>),
}

#[derive(clap::Args)]
pub(crate) struct FileArgs {
    /// CSV, TSV, JSON or a bare list
    file: PathBuf,
    #[command(flatten)]
    reading: StakeFlags,
}

#[derive(clap::Args)]
pub(crate) struct SetArgs {
    #[command(flatten)]
    file: FileArgs,
    /// Multiply each stake by ten to this power, and round down: 2 keeps cents, and -18 turns wei into whole tokens
    #[arg(long, default_value_t = 0, allow_negative_numbers = true, value_parser = clap::value_parser!(i32).range(-72..=36))]
    decimals: i32,
    /// Write the change as a proposal and send nothing, for a table that the DAO owns
    #[arg(long, value_name = "FILE", conflicts_with_all = ["unsigned", "safe_batch", "from"])]
    proposal: Option<PathBuf>,
    #[command(flatten)]
    network: NetworkFlags,
    #[command(flatten)]
    sender: SenderFlags,
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    match command {
        Command::Show { file, list } => show(&file.reading.read(&file.file)?, list, ui),
        Command::Privacy(args) => privacy::run(&args, ui)?,
        Command::Set(args) => set(&args, ui).await?,
    }
    Ok(())
}

fn show(stakes: &Stakes, list: bool, ui: Ui) {
    let entries = stakes.entries.len();
    let total = stakes.total();
    ui.say(format!("{entries} entries, which total {total}."));
    ui.say(columns(stakes));
    let mut result = json!({
        "entries": entries,
        "total": total.to_string(),
        "column": stakes.stake_column,
        "id_column": stakes.id_column,
    });
    if list {
        let mut rows = Vec::new();
        for Entry { id, stake, .. } in &stakes.entries {
            ui.say(format!("{} {stake}", id.as_deref().unwrap_or("-").escape_debug()));
            rows.push(json!({ "id": id, "weight": stake.to_string() }));
        }
        result["rows"] = rows.into();
    }
    ui.result(&result);
}

fn columns(stakes: &Stakes) -> String {
    match &stakes.id_column {
        Some(ids) => format!("The holders are from {ids:?}, and the stakes from {:?}.", stakes.stake_column),
        None => format!("The stakes are from {:?}, and have no holders.", stakes.stake_column),
    }
}

async fn set(args: &SetArgs, ui: Ui) -> Result<()> {
    let path = &args.file.file;
    let stakes = args.file.reading.read(path)?;
    let mut wanted = BTreeMap::new();
    for entry in &stakes.entries {
        let place = || format!("cannot use {path:?}: line {}", entry.line);
        let (owner, stake) = owner_and_stake(entry, args.decimals).with_context(place)?;
        ensure!(wanted.insert(owner, stake).is_none(), "{}: {owner} is listed twice", place());
    }

    let deployment = args.network.connect().await?;
    let update = StakeUpdate::plan(&deployment, &wanted, Some(Path::new(SCAN_FILE)), &ui.task_bars()).await?;
    let mut result = announce(&stakes, args.decimals, &update, ui)?;

    if let Some(path) = &args.proposal {
        ensure!(update.changed > 0, "the table has these stakes already");
        let actions = update.calls().iter().map(|call| (call.clone(), U256::ZERO)).collect();
        let block = deployment.registry_client().block().await?;
        let description = format!("Change {} stakes in the weight table, as it was in block {block}", update.changed);
        proposal_file::write(&Proposal { actions, description }, Some(path))?;
        ui.say(format!("Wrote {path:?}, for `maacew proposal create`."));
        result["proposal"] = json!(path);
    } else {
        let sender = args.sender.open(&deployment)?;
        let submitted = sender.submit(&deployment, update.calls(), ui).await?;
        if sender.is_unsigned() {
            result = submitted.added_to(result);
        } else {
            ui.say("The table is set. It counts from the next epoch.");
        }
    }
    ui.result(&result);
    Ok(())
}

/// Says what the update would do, and refuses one that would round every stake away.
fn announce(stakes: &Stakes, decimals: i32, update: &StakeUpdate, ui: Ui) -> Result<Value> {
    let StakeUpdate { changed, added, zeroed, removed, unit, total_stake, total_weight, weightless, .. } = *update;
    let entries = stakes.entries.len();
    let total = stakes.total();
    let has_stake = |entry: &&Entry| entry.stake.scaled(entry.stake.decimals()).bits() > 0;
    let empty = entries - stakes.entries.iter().filter(has_stake).count();
    let rounded_away = weightless - empty;
    if total_weight == 0 && rounded_away > 0 {
        let most_decimals = stakes.entries.iter().map(|entry| entry.stake.decimals()).max().unwrap_or(0);
        let enough = most_decimals as usize + unit.to_string().len() - 1;
        bail!(
            "with --decimals {decimals} and a unit of {unit}, every stake rounds to nothing: try --decimals {enough}"
        );
    }

    let rounded = stakes.entries.iter().filter(|entry| is_rounded(entry, decimals)).count();
    ui.announce(columns(stakes));
    ui.announce(format!(
        "Of {entries} entries, this adds {added} holders and changes {}. It zeroes {zeroed}, {removed} of them for being \
         absent, and rounds {rounded_away} to nothing.",
        changed - added - zeroed
    ));
    ui.announce(format!(
        "The file totals {total}. With --decimals {decimals}, {rounded} entries are rounded down, which leaves a stake of \
         {total_stake}. At a stake of {unit} each, that is {total_weight} units."
    ));
    Ok(json!({
        "entries": entries,
        "changed": changed,
        "added": added,
        "zeroed": zeroed,
        "removed": removed,
        "total": total.to_string(),
        "rounded": rounded,
        "stake": total_stake.to_string(),
        "units": total_weight.to_string(),
        "weightless": weightless,
    }))
}

fn owner_and_stake(entry: &Entry, decimals: i32) -> Result<(Address, U208)> {
    let id = entry.id.as_deref().context("there is no address; pass --id-column if the file has them")?;
    let owner = input::parse_address(id).ok().with_context(|| {
        let shown: String = id.chars().take(64).collect();
        format!("{shown:?} is no address, or its checksum is wrong")
    })?;
    let stake = scaled(entry, decimals);
    ensure!(
        stake.bits() <= MAX_STAKE_BITS,
        "the stake is 2^{MAX_STAKE_BITS} or more: use fewer --decimals, or below zero"
    );
    Ok((owner, U208::from_be_slice(&stake.to_bytes_be())))
}

/// An entry's stake times ten to the power of `decimals`, rounded down.
pub(super) fn scaled(entry: &Entry, decimals: i32) -> BigUint {
    entry.stake.scaled(decimals.max(0).unsigned_abs()) / divisor(decimals)
}

fn is_rounded(entry: &Entry, decimals: i32) -> bool {
    let loses_fraction = entry.stake.decimals() > decimals.max(0).unsigned_abs();
    loses_fraction || (entry.stake.scaled(0) % divisor(decimals)).bits() > 0
}

/// What a negative number of decimals divides by.
fn divisor(decimals: i32) -> BigUint {
    BigUint::from(10u8).pow(decimals.min(0).unsigned_abs())
}
