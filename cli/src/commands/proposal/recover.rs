//! `maacew proposal recover`

use std::path::PathBuf;

use alloy::primitives::Address;
use anyhow::{Context, Result, bail, ensure};
use maacew_bindings::Role;
use maacew_client::{Dao, input};
use serde::Serialize;

use super::args::GovernorFlags;
use super::report::report;
use super::step::{Step, StepOutcome, take_step};
use crate::failure::Refused;
use crate::flags::SenderFlags;
use crate::proposal_file;
use crate::ui::Ui;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The new coordinator
    #[arg(value_name = "ADDRESS", value_parser = input::parse_address)]
    coordinator: Address,
    /// Where to write the proposal [default: proposal-HASH.toml]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// A coordinator to dismiss. Can be repeated [default: all current coordinators]
    #[arg(long, value_name = "ADDRESS", value_parser = input::parse_address)]
    dismiss: Vec<Address>,
    /// On a Governor that counts heads: also set the least weight of a vote, in percent of all stake
    #[arg(long, value_name = "PERCENT", value_parser = clap::value_parser!(u8).range(1..=100))]
    floor: Option<u8>,
    #[command(flatten)]
    governor: GovernorFlags,
    #[command(flatten)]
    sender: SenderFlags,
}

#[derive(Serialize)]
struct Recovery {
    #[serde(flatten)]
    outcome: StepOutcome,
    file: PathBuf,
}

pub(super) async fn run(args: &Args, ui: Ui) -> Result<()> {
    let any_dao = args.governor.connect().await?;
    let (deployment, governor) = match &any_dao {
        Dao::Credentials { deployment, governor } => (deployment, governor),
        Dao::Private(_) => {
            bail!("a DAO with private votes has no coordinator. `maacew committee propose` replaces its trustees")
        }
        Dao::Standard { .. } => {
            bail!(Refused("`recover` works only on this release's Governor for credentials".into()))
        }
    };
    let registry = deployment.registry_client();

    let dao = governor.executor().await?;
    ensure!(
        registry.has_role(Role::Admin, dao).await?,
        Refused(format!(
            "the DAO ({dao}) is not the registry's admin, so no proposal can replace the coordinator. The \
             admin must run `maacew dao hand-over`"
        ))
    );
    ensure!(
        args.floor.is_none() || governor.supply_floor().await?.is_some(),
        "only a Governor that counts heads has a --floor"
    );

    let mut dismissed = args.dismiss.clone();
    if dismissed.is_empty() {
        let holders = registry.role_holders(Role::Coordinator, deployment.addresses().first_block).await;
        dismissed.extend(holders.context("cannot find the current coordinators (name them with --dismiss)")?);
    }

    // One that is still alive is this very recovery, from an earlier run.
    let sender = args.sender.open(&any_dao)?;
    let mut attempt = 1;
    let (proposal, existing) = loop {
        let proposal =
            governor.recovery(registry, args.coordinator, &dismissed, args.floor, sender.known_address()?, attempt);
        let Some(id) = governor.proposal_id(&proposal).await? else { break (proposal, None) };
        if governor.state(id).await?.is_live() {
            break (proposal, Some(id));
        }
        attempt += 1;
    };

    let file = proposal_file::write(&proposal, args.out.as_deref())?;
    let outcome = match existing {
        Some(id) => StepOutcome::Status(report(&any_dao, id, ui).await?.into()),
        None => take_step(Step::Create, &any_dao, &proposal, &sender, &file, ui).await?,
    };
    ui.say(format!(
        "Stakeholders vote with `maacew vote --plain`. Keep {file:?} for `maacew proposal queue` and `execute`."
    ));
    ui.result(&Recovery { outcome, file });
    Ok(())
}
