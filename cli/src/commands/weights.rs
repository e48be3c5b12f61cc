//! `maacew weights`

use std::collections::BTreeMap;
use std::path::PathBuf;

use alloy::primitives::aliases::U208;
use alloy::primitives::{Address, U256};
use anyhow::{Context, Result, ensure};
use maacew_bindings::WeightTableClient;
use serde_json::json;

use crate::stake::{self, Entry, Stakes};
use crate::ui::Ui;
use crate::{account, network};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Count a stake file's entries, and add them up exactly
    Show(File),
    /// Make the weight table match a stake file. Accounts that the file lacks go to zero
    Set {
        #[command(flatten)]
        file: File,
        /// Keep this many decimal places, by multiplying each weight by that power of ten
        #[arg(long, default_value_t = 0, value_parser = clap::value_parser!(u32).range(..=36))]
        decimals: u32,
        #[command(flatten)]
        network: network::Args,
        #[command(flatten)]
        account: account::Args,
    },
}

#[derive(clap::Args)]
pub(crate) struct File {
    /// CSV, TSV, JSON or a bare list
    file: PathBuf,
    /// The weight column, if the header leaves that unclear
    #[arg(long, value_name = "NAME")]
    column: Option<String>,
}

impl File {
    fn read(&self) -> Result<Stakes> {
        stake::read(&self.file, self.column.as_deref()).with_context(|| format!("cannot use {:?}", self.file))
    }
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    let (file, decimals, network, account) = match command {
        Command::Set { file, decimals, network, account } => (file, decimals, network, account),
        Command::Show(file) => {
            let stakes = file.read()?;
            ui.say(format!("{} entries, which total {}.", stakes.entries.len(), stakes.total()));
            ui.result(&json!({ "entries": stakes.entries.len(), "total": stakes.total().to_string() }));
            return Ok(());
        }
    };

    let stakes = file.read()?;
    let wanted = stakes.entries.iter().map(|entry| {
        convert(entry, decimals).with_context(|| format!("cannot use {:?}: line {}", file.file, entry.line))
    });
    let wanted: BTreeMap<Address, U208> = wanted.collect::<Result<_>>()?;
    let network = network.connect().await?;
    let table = WeightTableClient::connect(&network.node, network.client.weight_source().await?).await;
    let table = table.context("this registry's weights do not come from a table")?;
    let unit = network.client.unit().await?;

    let total: U256 = wanted.values().map(|stake| U256::from(*stake)).sum();
    let units: U256 = wanted.values().map(|stake| U256::from(*stake) / unit).sum();
    ensure!(
        units <= U256::from(u64::MAX),
        "these weigh {units} units, and an epoch holds less than 2^64: use fewer --decimals"
    );
    let cut = stakes.entries.iter().filter(|entry| entry.weight.decimals() > decimals).count();
    let weightless = wanted.values().filter(|stake| U256::from(**stake) < unit).count();

    let current = table.stakes(network.deployment.first_block).await?;
    let removed: Vec<_> = current
        .iter()
        .filter(|(owner, stake)| !stake.is_zero() && !wanted.contains_key(*owner))
        .map(|(owner, _)| (*owner, U208::ZERO))
        .collect();
    let changed = wanted
        .iter()
        .filter(|(owner, stake)| current.get(*owner).unwrap_or(&U208::ZERO) != *stake)
        .map(|(owner, stake)| (*owner, *stake));
    let changes: Vec<_> = removed.iter().copied().chain(changed).collect();
    let (payer, calls) = (account.open(&network.node)?, table.set(&changes));
    for (call, _) in ui.progress("setting weights", calls.len()).wrap_iter(calls.into_iter()) {
        call.send(&payer.provider).await?;
    }

    ui.say(format!(
        "{} entries: {} changed, of which {} went to zero for being absent. They count from the next epoch.",
        wanted.len(),
        changes.len(),
        removed.len()
    ));
    ui.say(format!(
        "The file totals {}. At {decimals} decimal places, {cut} entries were rounded down, which leaves {total}.",
        stakes.total()
    ));
    ui.say(format!("In units of {unit}, each rounded down, that is {units}; {weightless} entries weigh nothing."));
    ui.result(&json!({
        "entries": wanted.len(), "changed": changes.len(), "removed": removed.len(), "total": stakes.total().to_string(),
        "rounded": cut, "stake": total.to_string(), "units": units.to_string(), "weightless": weightless,
    }));
    Ok(())
}

fn convert(entry: &Entry, decimals: u32) -> Result<(Address, U208)> {
    let id = entry.id.as_deref().context("there is no address")?;
    let owner = maacew::parse_address(id).with_context(|| {
        format!("{:?} is no address, or its checksum is wrong", id.chars().take(64).collect::<String>())
    })?;
    let stake = entry.weight.scaled(decimals);
    ensure!(stake.bits() <= 188, "the weight is 2^188 or more");
    Ok((owner.into(), U208::from_be_slice(&stake.to_bytes_be())))
}
