//! `maacew epoch`

use crate::periods;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use maacew_bindings::Role;
use maacew_client::host::Files;
use maacew_client::{CheckedDeployment, describe};
use maacew_services::Refusal;
use maacew_services::coordinator::{self, EpochReport};
use serde_json::json;

use crate::config;
use crate::flags::{Account, AccountFlags, NetworkFlags, Place};
use crate::ui::{Ui, grouped};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A file with each issuer's URL or folder on a line
    #[arg(long, value_name = "FILE", required_unless_present = "abandon")]
    issuers: Option<PathBuf>,
    /// How long issuers have to publish their hints
    #[arg(long, value_name = "SECONDS", default_value = "120", value_parser = periods::parse_duration_in::<0, 604_800>)]
    wait: Duration,
    /// Give up the open epoch instead
    #[arg(long)]
    abandon: bool,
    #[command(flatten)]
    network: NetworkFlags,
    #[command(flatten)]
    account: AccountFlags,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let deployment = args.network.connect().await?;
    let site = args.network.site_folder()?;
    let payer = args.account.open(deployment.node())?;
    if args.abandon {
        return abandon(&deployment, &payer, ui).await;
    }

    let issuers = read_list(&args.issuers.context("pass --issuers")?)?;
    let EpochReport { epoch, skipped, .. } =
        coordinator::run_epoch(&deployment, site, &payer.payer, &issuers, args.wait, &ui.task_bars()).await?;

    ui.say(format!(
        "Epoch {} is sealed, with {} issuers that weigh {} units. Publish {:?} again.",
        epoch.number,
        epoch.seats.len(),
        grouped(epoch.total_weight()),
        site.path()
    ));
    let admitted: Vec<_> = epoch.seats.keys().collect();
    let skipped: BTreeMap<_, _> = skipped.iter().map(|(issuer, error)| (issuer, describe(error))).collect();
    ui.result(&json!({
        "epoch": epoch.number,
        "admitted": admitted,
        "weight": epoch.total_weight().to_string(),
        "skipped": skipped,
    }));
    Ok(())
}

async fn abandon(deployment: &CheckedDeployment, payer: &Account, ui: Ui) -> Result<()> {
    let registry = deployment.registry_client();
    if !registry.has_role(Role::Coordinator, payer.address).await? {
        return Err(maacew_services::Error::from(Refusal::NotCoordinator { account: payer.address }).into());
    }
    let number = registry.epoch_count().await?;
    registry.abandon(number).send(&payer.provider).await?;
    ui.say(format!("Epoch {number} is abandoned."));
    ui.result(&json!({ "abandoned": number }));
    Ok(())
}

/// Where each issuer publishes. Blank lines and those that start with `#` are passed over.
fn read_list(path: &Path) -> Result<Vec<Arc<dyn Files>>> {
    let text = config::read_text(path)?;
    let mut issuers = Vec::new();
    for (number, line) in (1..).zip(text.lines().map(str::trim)) {
        if line.is_empty() || line.starts_with('#') {
            continue;
        }
        ensure!(
            !looks_like_a_host(line) || Path::new(line).exists(),
            "cannot use {path:?}: line {number} looks like a URL with no scheme. Start it with https:// or http://, or if it is a folder, with ./"
        );
        let place: Place = line.parse().with_context(|| format!("cannot use {path:?}: line {number}"))?;
        issuers.push(place.into_files());
    }
    ensure!(!issuers.is_empty(), "{path:?} lists no issuer");
    Ok(issuers)
}

/// Whether what comes before the first slash has a port or a dot, or is `localhost`. A folder that an issuer has yet to
/// make is no fault.
fn looks_like_a_host(line: &str) -> bool {
    let start = line.split('/').next().unwrap_or_default();
    !line.contains("://") && !start.starts_with('.') && (start.contains(['.', ':']) || start == "localhost")
}
