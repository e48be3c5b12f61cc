//! `maacew wallet sync`, `import` and `status`: who backs a wallet in one epoch.

use std::collections::BTreeMap;
use std::path::Path;

use alloy::primitives::B256;
use anyhow::{Result, ensure};
use maacew::Epoch;
use maacew_client::describe;
use maacew_client::native::files;
use maacew_client::wallet::{Backing, SyncReport, Wallet};
use serde_json::json;

use crate::flags::{WalletFlags, http};
use crate::ui::{Ui, grouped};

#[derive(clap::Args)]
pub(crate) struct EpochArgs {
    /// The epoch's number [default: the latest sealed]
    #[arg(long, value_name = "N")]
    epoch: Option<u64>,
    #[command(flatten)]
    wallet: WalletFlags,
}

impl EpochArgs {
    /// The wallet, and the epoch's number.
    async fn open(&self) -> Result<(Wallet, u64)> {
        let wallet = self.wallet.open().await?;
        let latest = wallet.deployment().registry_client().latest_sealed().await?;
        ensure!(latest > 0, "no epoch has been sealed yet");
        Ok((wallet, self.epoch.unwrap_or(latest)))
    }
}

/// By party, what it said or did wrong.
type Notes = BTreeMap<String, String>;

pub(super) async fn sync(args: &EpochArgs, ui: Ui) -> Result<()> {
    let (mut wallet, number) = args.open().await?;
    let table = wallet.deployment().table(number).await?;
    let notes = notes(wallet.sync(http(), &table).await?);
    report(&wallet, table.epoch(), &notes, ui).await
}

pub(super) async fn import(file: &Path, args: &EpochArgs, ui: Ui) -> Result<()> {
    let (mut wallet, number) = args.open().await?;
    let table = wallet.deployment().table(number).await?;
    wallet.import(&table, &files::read_document(file)?).await?;
    report(&wallet, table.epoch(), &Notes::new(), ui).await
}

pub(super) async fn status(args: &EpochArgs, ui: Ui) -> Result<()> {
    let (wallet, number) = args.open().await?;
    let epoch = wallet.deployment().registry_client().epoch(number).await?;
    report(&wallet, &epoch, &Notes::new(), ui).await
}

fn notes(report: SyncReport) -> Notes {
    let mut notes = Notes::new();
    for (url, outcome) in report.issuers {
        let note = match outcome {
            Ok(status) => status.name().into(),
            Err(error) => describe(&error),
        };
        notes.insert(url, note);
    }
    if let Some(error) = report.bad_token {
        notes.insert("tokens".into(), error.to_string());
    }
    if let Some(outcome) = report.board {
        let note = match outcome {
            Ok(found) => format!("{} answers, {} tokens", found.answers, found.tokens),
            Err(error) => describe(&error),
        };
        notes.insert("the board".into(), note);
    }
    notes
}

async fn report(wallet: &Wallet, epoch: &Epoch, notes: &Notes, ui: Ui) -> Result<()> {
    for (party, note) in notes {
        ui.say(format!("{party}: {note}"));
    }

    let Backing { backers, weight, missing_tokens, unanswered, .. } = wallet.backing(epoch);
    ui.say(format!(
        "In epoch {}, slots {backers:?} back you, and weigh {} of {} units.",
        epoch.number,
        grouped(weight),
        grouped(epoch.total_weight())
    ));
    if !missing_tokens.is_empty() {
        let missing_weight = grouped(epoch.weight_of(&missing_tokens));
        ui.say(format!("The tokens of slots {missing_tokens:?} are missing, which weigh {missing_weight} units."));
    }
    if !unanswered.is_empty() {
        ui.say(format!("Slots {unanswered:?} have not answered, or are not in this epoch. Sync again later."));
    }
    let is_current = match wallet.deployment().registry_client().current_epoch().await {
        Ok(current) => current == epoch.number,
        Err(maacew_bindings::Error::Revert(_)) => false,
        Err(other) => return Err(other.into()),
    };
    if !is_current {
        ui.say("This epoch has expired, or a later one is sealed. Gates refuse its shows, and only proposals that are pinned to it take them.");
    }
    ui.result(&json!({
        "credential": B256::from(wallet.credential().id()),
        "epoch": epoch.number,
        "weight": weight.to_string(),
        "backers": backers,
        "missing_tokens": missing_tokens,
        "unanswered": unanswered,
        "issuers": notes,
        "expired": !is_current,
    }));
    Ok(())
}
