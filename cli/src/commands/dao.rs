//! `maacew dao`

use std::path::{Path, PathBuf};

use alloy::primitives::{Address, TxHash};
use anyhow::{Result, ensure};
use maacew_client::document::Document;
use maacew_client::host::Mode;
use maacew_client::input;
use maacew_client::native::JournalFile;
use maacew_client::{Addresses, CheckedDeployment, Error, Site, Successor};
use maacew_services::mirror;
use serde::Serialize;

use crate::failure::Refused;
use crate::flags::{AccountFlags, NetworkFlags, SenderFlags, Submitted, open_governor};
use crate::proposal_file;
use crate::ui::{Ui, bulleted};

/// In the current folder, until the new Governor is in a proposal's file.
const MOVE_JOURNAL: &str = "moving.json";

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Make the DAO the registry's admin in your place, and offer it your weight table
    HandOver {
        #[command(flatten)]
        dao: DaoArgs,
        #[command(flatten)]
        sender: SenderFlags,
    },
    /// Deploy this release's verifier and Governor on the DAO's registry or mandates and its timelock, and write the
    /// proposal that moves control to them
    Move {
        /// For credentials: the least weight that a vote must prove. `maacew deploy` and the forge script use 1
        #[arg(long, value_name = "UNITS", default_value_t = 1, value_parser = input::parse_amount::<u64>)]
        threshold: u64,
        #[command(flatten)]
        dao: DaoArgs,
        #[command(flatten)]
        account: AccountFlags,
    },
    /// Point the site at the new Governor, once the DAO has moved to it
    Use {
        /// The new Governor, as `maacew dao move` printed it
        #[arg(value_name = "ADDRESS", value_parser = input::parse_address)]
        governor: Address,
        /// A transaction that created one of the new contracts. Can be repeated [default: search for them]
        #[arg(long, value_name = "HASH")]
        transaction: Vec<TxHash>,
        /// The DAO has moved its funds to this Governor's own timelock [default: it must act through the old one's]
        #[arg(long)]
        new_timelock: bool,
        #[command(flatten)]
        network: NetworkFlags,
    },
}

#[derive(clap::Args)]
pub(crate) struct DaoArgs {
    /// The DAO's Governor [default: the deployment's]
    #[arg(long, value_name = "ADDRESS", value_parser = input::parse_address)]
    governor: Option<Address>,
    /// Where to write the proposal [default: proposal-HASH.toml]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    network: NetworkFlags,
}

#[derive(Serialize)]
struct HandedOver {
    dao: Address,
    proposal: Option<PathBuf>,
    #[serde(flatten)]
    submitted: Submitted,
}

/// The result of `move` and `use`.
#[derive(Serialize)]
#[serde(untagged)]
enum Moved {
    VerifierOnly { verifier: Address },
    Proposed { governor: Address, proposal: PathBuf, stake_rules: Option<PathBuf> },
    InUse { governor: Address },
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    match command {
        Command::HandOver { dao, sender } => hand_over(&dao, &sender, ui).await,
        Command::Move { threshold, dao, account } => move_to_successor(threshold, &dao, &account, ui).await,
        Command::Use { governor, transaction, new_timelock, network } => {
            use_governor(governor, &transaction, new_timelock, &network, ui).await
        }
    }
}

async fn hand_over(args: &DaoArgs, sender: &SenderFlags, ui: Ui) -> Result<()> {
    let deployment = args.network.connect().await?;
    let governor = open_governor(&deployment, args.governor).await?;
    let sender = sender.open(&deployment)?;
    let holder = sender.known_address()?;
    let plan = deployment.hand_over(&governor, holder).await?;
    let has_work = !plan.calls.is_empty() || plan.acceptance.is_some();
    ensure!(
        has_work,
        Refused(format!("{holder} is not an admin and owns no weight table, so it has nothing to hand over"))
    );

    let dao = governor.executor().await?;
    let file = plan.acceptance.map(|proposal| proposal_file::write(&proposal, args.out.as_deref())).transpose()?;
    let submitted = sender.submit(&deployment, &plan.calls, ui).await?;
    if !sender.is_unsigned() {
        ui.say(format!("{holder} is no longer an admin of the registry. The DAO's admin address is {dao}."));
    }
    if let Some(file) = &file {
        ui.announce(format!(
            "The weight table stays with its owner until the DAO accepts it: propose {file:?} with `maacew proposal \
             create`."
        ));
    }
    ui.result(&HandedOver { dao, proposal: file, submitted });
    Ok(())
}

async fn move_to_successor(threshold: u64, args: &DaoArgs, account: &AccountFlags, ui: Ui) -> Result<()> {
    let connector = args.network.connector().await?;
    let node = args.network.node().await?;
    let journal = JournalFile::new(MOVE_JOURNAL);
    let payer = account.open_for_deployment(&node, journal.clone())?.provider;

    if args.governor.or(connector.addresses().governor()).is_none() {
        let site = args.network.site_folder()?;
        let nothing =
            Refused("this site has this release's verifier and no Governor, so there is nothing to move".into());
        let addresses = connector.replace_verifier(&node, &payer).await?.ok_or(nothing)?;
        site.write(Site::DEPLOYMENT, &addresses.encode()?, Mode::Replace)?;
        journal.clear()?;
        ui.say(format!(
            "This site has no Governor, so there is nothing to vote on. Its verifier is now {}. Deploy your gates \
             again on that verifier, and publish {:?} again.",
            addresses.verifier,
            site.path()
        ));
        ui.result(&Moved::VerifierOnly { verifier: addresses.verifier });
        return Ok(());
    }

    // Before anything is paid for. A run that was cut short may have written the file already.
    if let Some(out) = &args.out
        && !Path::new(MOVE_JOURNAL).exists()
    {
        ensure!(
            !out.metadata().is_ok_and(|file| file.len() > 0),
            "{out:?} exists. If it is this DAO's move, propose it with `maacew proposal create`. To deploy another \
             Governor, give another `--out`"
        );
    }
    let Successor { governor, proposal, stake_rules, .. } =
        connector.deploy_successor(&node, &payer, args.governor, threshold).await?;
    let file = proposal_file::write(&proposal, args.out.as_deref())?;
    let stake_rules = stake_rules.map(|proposal| proposal_file::write(&proposal, None)).transpose()?;
    journal.clear()?;
    ui.say(format!(
        "The new Governor is at {governor}. Propose {file:?} on the old Governor with `maacew proposal create`, and \
         vote on it with the release that the DAO runs. Once it is executed, run `maacew dao use {governor}`."
    ));
    if let Some(file) = &stake_rules {
        ui.announce(format!(
            "The DAO has changed its rules for plain votes or fresh epochs, and the new Governor starts with the \
             defaults. To keep them, make {file:?} its first proposal."
        ));
    }
    ui.result(&Moved::Proposed { governor, proposal: file, stake_rules });
    Ok(())
}

async fn use_governor(
    address: Address,
    transactions: &[TxHash],
    new_timelock: bool,
    network: &NetworkFlags,
    ui: Ui,
) -> Result<()> {
    let site = network.site_folder()?;
    let connector = network.connector().await?;
    let addresses = connector.moved_to(&network.node().await?, address, transactions, new_timelock).await?;
    if let (Addresses::PrivateVotes(old), Addresses::PrivateVotes(new)) = (connector.addresses(), &addresses) {
        mirror::hand_to_successor(site, old.governor, new).await?;
    }
    site.write(Site::DEPLOYMENT, &addresses.encode()?, Mode::Replace)?;

    if connector.addresses().governor() == Some(address) {
        ui.say("The site has this Governor already. To move, give the address that `maacew dao move` printed.");
    } else {
        ui.say(format!("The site's Governor is {address}. Publish {:?} again.", site.path()));
        if matches!(addresses, Addresses::PrivateVotes(_)) {
            ui.say(
                "A new Governor's proposals are public until the DAO appoints a committee. Its trustees start with \
                 `maacew trustee keygen`, each with a new `--home`.",
            );
        }
    }
    ui.result(&Moved::InUse { governor: address });
    Ok(())
}

/// Says loudly who is in control beside the site's DAO, and returns the same as a list.
pub(super) async fn warn_of_control(deployment: &CheckedDeployment, ui: Ui) -> Result<Vec<String>> {
    if deployment.addresses().governor.is_none() {
        return Ok(Vec::new());
    }
    let governor = open_governor(deployment, None).await?;
    let dangers = match deployment.control(Some(&governor)).await {
        Ok(control) => control.dangers(),
        Err(error @ Error::Chain(maacew_bindings::Error::Pruned(_))) => {
            let unknown = format!("could not check who controls the registry: {error}");
            ui.warn(format!("WARNING: {unknown}"));
            return Ok(vec![unknown]);
        }
        Err(other) => return Err(other.into()),
    };
    if !dangers.is_empty() {
        ui.warn(format!(
            "WARNING: THE DAO IS NOT IN CONTROL.{}\nTo fix that, run `maacew dao hand-over`.",
            bulleted(&dangers)
        ));
    }
    Ok(dangers)
}
