//! `maacew delegate`

use maacew_client::input;
use std::path::{Path, PathBuf};

use alloy::primitives::U256;
use anyhow::{Result, ensure};
use maacew::Format;
use maacew::private_votes::{DelegateKey, Receipt};
use maacew_client::private_votes::{DelegateContents, DelegateWallet, OwnSeats};
use serde_json::{Value, json};

use super::committee::warn_without_committee;
use crate::flags::{DaoFlags, MirrorFlags, Sender, SenderFlags, WalletFlags};
use crate::output::Output;
use crate::ui::{Ui, grouped};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Make a key, sealed under a passphrase, and print its fingerprint
    Create {
        /// What to be listed as, in up to 64 bytes
        #[arg(long)]
        name: String,
        /// Also put it on chain, as `publish` does
        #[arg(long)]
        publish: bool,
        #[command(flatten)]
        own: OwnWallet,
        #[command(flatten)]
        sender: SenderFlags,
    },
    /// Put the public key on chain for stakeholders to find. Any account may pay, and that account is public
    Publish {
        /// Write it to a file for `mandate give --key`, and send nothing
        #[arg(long, value_name = "FILE", conflicts_with_all = ["unsigned", "safe_batch", "from"])]
        out: Option<PathBuf>,
        #[command(flatten)]
        own: OwnWallet,
        #[command(flatten)]
        sender: SenderFlags,
    },
    /// List every delegate's fingerprint and name
    List(DaoFlags),
    /// Show the seats that back this wallet, now and on each open proposal
    Status(OwnWallet),
    /// Write a receipt, with which anyone can see how this wallet voted on one proposal
    Receipt {
        /// The proposal's id
        #[arg(value_parser = input::parse_amount::<U256>)]
        proposal: U256,
        #[arg(long, value_name = "FILE")]
        out: PathBuf,
        #[command(flatten)]
        own: OwnWallet,
    },
    /// Copy the wallet, still encrypted, to a new file. One backup lasts for good
    Backup(BackupArgs),
    /// Make a wallet from a backup
    Restore(BackupArgs),
}

#[derive(clap::Args)]
pub(crate) struct OwnWallet {
    #[command(flatten)]
    wallet: WalletFlags,
    #[command(flatten)]
    mirrors: MirrorFlags,
}

#[derive(clap::Args)]
pub(crate) struct BackupArgs {
    /// The backup
    file: PathBuf,
    #[command(flatten)]
    wallet: WalletFlags,
}

impl OwnWallet {
    async fn open(&self) -> Result<DelegateWallet> {
        self.wallet.open_delegate(&self.mirrors, None).await
    }
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    let result = match command {
        Command::Create { name, publish, own, sender } => create(&name, publish.then_some(&sender), &own, ui).await?,
        Command::Publish { out: Some(out), own, .. } => write_key(&out, &own, ui).await?,
        Command::Publish { out: None, own, sender } => {
            let wallet = own.open().await?;
            publish(&wallet, &sender.open(wallet.dao())?, ui).await?
        }
        Command::List(dao) => list(&dao, ui).await?,
        Command::Status(own) => status(&own.open().await?, ui).await?,
        Command::Receipt { proposal, out, own } => receipt(proposal, &out, &own, ui).await?,
        Command::Backup(BackupArgs { file, wallet }) => copy(&wallet.path, &file, &wallet, ui).await?,
        Command::Restore(BackupArgs { file, wallet }) => copy(&file, &wallet.path, &wallet, ui).await?,
    };
    ui.result(&result);
    Ok(())
}

async fn create(name: &str, publisher: Option<&SenderFlags>, own: &OwnWallet, ui: Ui) -> Result<Value> {
    let path = &own.wallet.path;
    ensure!(
        !path.exists(),
        "{path:?} exists, and a wallet is never overwritten. `maacew delegate publish` publishes its key"
    );
    let contents = DelegateContents::generate(name)?;
    let fingerprint = contents.fingerprint().to_string();
    let dao = own.mirrors.connect(&own.wallet.network).await?;
    let sender = publisher.map(|flags| flags.open(&dao)).transpose()?;

    let file = own.wallet.passphrase.seal(path, contents).await?;
    ui.say(format!("Fingerprint {fingerprint} is what stakeholders choose you by."));
    ui.warn(format!("Without {path:?}, nobody can vote your backers' seats: run `maacew delegate backup`."));
    match sender {
        Some(sender) => publish(&DelegateWallet::new(file, dao), &sender, ui).await,
        None => {
            ui.warn("They can find it once you have run `maacew delegate publish`.");
            Ok(json!({ "fingerprint": fingerprint }))
        }
    }
}

async fn publish(wallet: &DelegateWallet, sender: &Sender<'_>, ui: Ui) -> Result<Value> {
    let key = wallet.public_key()?;
    let call = wallet.dao().governor().mandates().publish_delegate_key(&key);
    let submitted = sender.submit(wallet.dao(), &[call], ui).await?;
    if !sender.is_unsigned() {
        // On standard error, since scripts take the fingerprint from the output of `create`.
        ui.warn(format!("Published {} as {:?}.", key.fingerprint(), key.name()));
    }
    Ok(submitted.added_to(json!({ "fingerprint": key.fingerprint().to_string() })))
}

async fn write_key(out: &Path, own: &OwnWallet, ui: Ui) -> Result<Value> {
    let output = Output::for_binary::<DelegateKey>(out)?;
    let key = own.open().await?.public_key()?;
    output.write(&key.to_bytes())?;
    ui.say(format!("Wrote the public key of {} to {out:?}.", key.fingerprint()));
    Ok(json!({ "fingerprint": key.fingerprint().to_string(), "file": out }))
}

async fn list(dao: &DaoFlags, ui: Ui) -> Result<Value> {
    let keys = dao.connect().await?.delegates().await?;
    let mut listed = Vec::new();
    for key in &keys {
        ui.say(format!("{} {:?}", key.fingerprint(), key.name()));
        listed.push(json!({ "fingerprint": key.fingerprint().to_string(), "name": key.name() }));
    }
    if keys.is_empty() {
        ui.warn("No delegate's key was found.");
    } else {
        ui.warn("Anyone can take any name. Get a fingerprint from its delegate, and compare all of it.");
    }
    Ok(json!({ "delegates": listed }))
}

async fn status(wallet: &DelegateWallet, ui: Ui) -> Result<Value> {
    let status = wallet.status().await?;
    let fingerprint = wallet.fingerprint().to_string();
    ui.say(format!("{fingerprint} has {}. A unit is a stake of {}.", weighed(&status.now), status.unit));
    for (seat, (owner, weight)) in &status.now.seats {
        ui.say(format!("  seat {seat}: {owner}, {} units", grouped(*weight)));
    }
    let mut proposals = Vec::new();
    for (terms, own) in &status.proposals {
        ui.say(format!("On proposal {}, it has {}.", terms.id(), weighed(own)));
        let mut listed = seats_json(own);
        listed["id"] = json!(terms.id().to_string());
        proposals.push(listed);
    }

    let mut result = seats_json(&status.now);
    result["fingerprint"] = json!(fingerprint);
    result["unit"] = json!(status.unit.to_string());
    result["proposals"] = json!(proposals);
    result["warnings"] = json!(warn_without_committee(wallet.dao(), ui).await?);
    Ok(result)
}

fn weighed(own: &OwnSeats) -> String {
    let seats = if own.seats.len() == 1 { "1 seat".into() } else { format!("{} seats", own.seats.len()) };
    format!("{seats}, with {} of the seats' {} units", grouped(own.weight), grouped(own.total_weight))
}

fn seats_json(own: &OwnSeats) -> Value {
    let mut seats = Vec::new();
    for (seat, (owner, weight)) in &own.seats {
        seats.push(json!({ "seat": seat, "owner": owner, "weight": weight.to_string() }));
    }
    json!({ "seats": seats, "weight": own.weight.to_string(), "total_weight": own.total_weight.to_string() })
}

async fn receipt(proposal: U256, out: &Path, own: &OwnWallet, ui: Ui) -> Result<Value> {
    let output = Output::for_binary::<Receipt>(out)?;
    let receipt = own.open().await?.receipt(proposal).await?;
    output.write_private(&receipt.to_bytes())?;
    ui.say(format!(
        "Wrote {out:?}. With `maacew receipt`, whoever gets it can show for good how you voted on that proposal, or that \
         you did not. With the totals, that may give away your weight, and other delegates' votes."
    ));
    Ok(json!({ "file": out }))
}

async fn copy(from: &Path, to: &Path, wallet: &WalletFlags, ui: Ui) -> Result<Value> {
    let fingerprint = wallet.passphrase.copy::<DelegateContents>(from, to).await?.content().fingerprint().to_string();
    ui.say(format!("Wrote {to:?}, under the same passphrase. It has the key of {fingerprint}."));
    Ok(json!({ "file": to, "fingerprint": fingerprint }))
}
