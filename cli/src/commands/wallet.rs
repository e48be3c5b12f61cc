//! `maacew wallet`

use std::path::{Path, PathBuf};

use alloy::primitives::B256;
use alloy::providers::Provider;
use anyhow::{Context, Result, ensure};
use maacew::{Credential, HolderKey, OsRng, Slot};
use reqwest::Method;
use serde_json::json;

use crate::document::Document;
use crate::failure::Refused;
use crate::fetch::{self, Place};
use crate::files::{self, Mode};
use crate::issuer::api::{Application, Info, Reply};
use crate::sealed::{Vault, random, read_secret};
use crate::ui::{Ui, grouped};
use crate::wallet::{Contact, Contents, Location, Wallet};
use crate::{account, config};

/// A request's block may be replaced, so the board is read from this far before it.
const REORGANIZATION: u64 = 128;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Make a credential that nobody backs yet
    Create {
        /// Its attributes and claims, which are fixed for good
        #[arg(long, value_name = "FILE")]
        values: Option<PathBuf>,
        /// Share the holder key of this wallet, so that both can be shown as one holder's
        #[arg(long, value_name = "FILE")]
        same_holder_as: Option<PathBuf>,
        #[command(flatten)]
        location: Location,
    },
    /// Ask for backing: over HTTP, by file, or on chain
    Request(Request),
    /// Fetch answers and tokens from every issuer that was asked
    Sync(InEpoch),
    /// Show the current weight, and whose tokens are missing
    Status(InEpoch),
    /// Take an issuer's reply from a file
    Import {
        file: PathBuf,
        #[command(flatten)]
        place: InEpoch,
    },
    /// Write the public inputs of a policy's predicate, for snarkjs. They include hidden values
    Inputs {
        #[arg(long, value_name = "FILE")]
        policy: PathBuf,
        /// The predicate's place in the policy, from 1
        #[arg(long, value_name = "N", default_value_t = 1)]
        predicate: usize,
        #[arg(long, value_name = "FILE")]
        out: PathBuf,
        #[command(flatten)]
        location: Location,
    },
    /// Copy the wallet, still encrypted, to a new file
    Backup(Transfer),
    /// Make a wallet from a backup
    Restore(Transfer),
}

#[derive(clap::Args)]
pub(crate) struct Request {
    /// An issuer's service
    #[arg(value_name = "URL", required_unless_present_any = ["out", "on_chain"], conflicts_with_all = ["out", "on_chain"])]
    issuer: Option<Place>,
    /// A file with the issuer's invitation
    #[arg(long, value_name = "FILE", conflicts_with = "on_chain")]
    invitation_file: Option<PathBuf>,
    /// Write the request for --slot to a file
    #[arg(long, value_name = "FILE", requires = "slot", conflicts_with = "on_chain")]
    out: Option<PathBuf>,
    /// Post the request for all to see, with the claim for --slot if there are claims
    #[arg(long)]
    on_chain: bool,
    #[arg(long)]
    slot: Option<Slot>,
    #[command(flatten)]
    location: Location,
    #[command(flatten)]
    account: account::Args,
}

#[derive(clap::Args)]
pub(crate) struct InEpoch {
    /// The epoch's number [default: the latest sealed]
    #[arg(long, value_name = "N")]
    epoch: Option<u64>,
    #[command(flatten)]
    location: Location,
}

#[derive(clap::Args)]
pub(crate) struct Transfer {
    /// The backup
    file: PathBuf,
    #[command(flatten)]
    location: Location,
}

impl InEpoch {
    async fn open(&self) -> Result<(Wallet, u64)> {
        let wallet = Wallet::open(&self.location).await?;
        let latest = wallet.network.client.latest_sealed().await?;
        ensure!(latest > 0, "no epoch has been sealed yet");
        Ok((wallet, self.epoch.unwrap_or(latest)))
    }
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    match command {
        Command::Create { values, same_holder_as, location } => {
            create(values.as_deref(), same_holder_as.as_deref(), &location, ui).await
        }
        Command::Request(args) => request(args, ui).await,
        Command::Sync(place) => {
            let (mut wallet, number) = place.open().await?;
            let table = wallet.network.table(number).await?;
            let notes = wallet.sync(&table).await?;
            notes.iter().for_each(|(issuer, note)| ui.say(format!("{issuer}: {note}")));
            report(&wallet, table.epoch(), json!(notes), ui)
        }
        Command::Status(place) => {
            let (wallet, number) = place.open().await?;
            report(&wallet, &wallet.network.client.epoch(number).await?, json!({}), ui)
        }
        Command::Import { file, place } => {
            let (mut wallet, number) = place.open().await?;
            let table = wallet.network.table(number).await?;
            let token = wallet.take(&table, &Reply::load(&file)?)?;
            wallet.contents.credential.accept_tokens(&table, token.as_slice(), &mut OsRng)?;
            wallet.save()?;
            report(&wallet, table.epoch(), json!({}), ui)
        }
        Command::Inputs { policy, predicate, out, location } => {
            let (_, Contents { credential, .. }) = Vault::open(&location.wallet, &location.passphrase)?;
            let policy = config::read_policy(&policy, &credential.registry().schema)?;
            let chosen = policy
                .conditions
                .predicates
                .get(predicate.wrapping_sub(1))
                .with_context(|| format!("the policy has no predicate {predicate}"))?;
            let inputs: Vec<String> =
                chosen.public_inputs(&credential, &mut OsRng)?.iter().map(ToString::to_string).collect();
            files::write_private(&out, &serde_json::to_vec(&inputs)?, Mode::Replace)?;
            ui.say(format!("Wrote {out:?}. Use it for one show, and then delete it."));
            ui.result(&json!({ "file": out }));
            Ok(())
        }
        Command::Backup(Transfer { file, location }) => copy(&location.wallet, &file, &location, ui),
        Command::Restore(Transfer { file, location }) => copy(&file, &location.wallet, &location, ui),
    }
}

async fn create(values: Option<&Path>, same_holder_as: Option<&Path>, location: &Location, ui: Ui) -> Result<()> {
    ensure!(!location.wallet.exists(), "{:?} exists, and a wallet is never overwritten", location.wallet);
    let network = location.network.connect().await?;
    let schema = &network.registry().schema;
    let values = config::read_values(values, schema)?;
    let given = schema.attributes().iter().zip(&values.attributes);
    let attributes = given
        .map(|(attribute, value)| value.with_context(|| format!("--values gives no value for {}", attribute.name)))
        .collect::<Result<Vec<_>>>()?;
    let holder = match same_holder_as {
        Some(path) => Vault::open::<Contents>(path, &location.passphrase)?.1.holder,
        None => HolderKey::generate(&mut OsRng),
    };
    let credential = Credential::new(network.registry(), &holder, &attributes, &values.claims, &mut OsRng)?;
    let id = B256::from(credential.id());
    let contents = Contents { holder, credential, issuers: Default::default(), board_from: None };
    Vault::create(&location.passphrase)?.save(&location.wallet, &contents, Mode::Create)?;
    ui.say(format!(
        "Made credential {id} for the registry {}. Issuers will know you by that id.",
        network.deployment.registry
    ));
    ui.result(&json!({ "credential": id }));
    Ok(())
}

/// The ticket is saved before it is sent, so that no answer is ever out of reach.
async fn request(args: Request, ui: Ui) -> Result<()> {
    let mut wallet = Wallet::open(&args.location).await?;
    let (name, slot) = match (&args.issuer, args.slot) {
        _ if args.on_chain => return request_on_chain(&mut wallet, &args, ui).await,
        (Some(place), _) => {
            let info: Info = fetch::call(place.request(Method::GET, "v1/info")?)
                .await
                .with_context(|| format!("cannot reach {place}"))?;
            let ours = (info.chain_id, info.registry)
                == (wallet.network.deployment.chain_id, wallet.network.deployment.registry);
            ensure!(ours, Refused(format!("{place} issues for another registry")));
            (place.to_string(), info.slot)
        }
        (None, slot) => slot.map(|slot| (format!("slot {slot}"), slot)).context("pass --slot")?,
    };
    wallet.network.string.slot_bases(slot)?;
    let contact = wallet.contents.issuers.entry(name.clone()).or_insert(Contact { slot, ticket: random().into() });
    contact.slot = slot;
    let ticket = contact.ticket;
    wallet.save()?;

    let invitation = args
        .invitation_file
        .as_deref()
        .map(|file| read_secret(Some(file), "invitation", "--invitation-file"))
        .transpose()?;
    let (credential, invitation) = (&wallet.contents.credential, invitation.map(|code| code.to_string()));
    let application = Application {
        ticket,
        request: credential.request(&mut OsRng),
        claim: credential.claim(slot, &mut OsRng),
        invitation,
    };
    if let Some(out) = args.out {
        files::write_private(&out, &application.encode()?, Mode::Replace)?;
        ui.say(format!("Give {out:?} to the issuer in slot {slot}. It holds your open values."));
        ui.result(&json!({ "slot": slot, "file": out }));
    } else if let Some(place) = args.issuer {
        let reply: Reply = fetch::call(place.request(Method::POST, "v1/requests")?.json(&application))
            .await
            .with_context(|| format!("{name} did not take the request"))?;
        ui.say(format!(
            "The issuer in slot {slot} knows it as {}, and it is {}. Then run `maacew wallet sync`.",
            reply.id,
            reply.status.name()
        ));
        ui.result(&json!({ "slot": slot, "id": reply.id, "status": reply.status }));
    }
    Ok(())
}

async fn request_on_chain(wallet: &mut Wallet, args: &Request, ui: Ui) -> Result<()> {
    let board = wallet
        .network
        .board()
        .await?
        .context("this registry has open values that are not public, so it has no issuance on chain")?;
    let (credential, payer) = (&wallet.contents.credential, args.account.open(&wallet.network.node)?);
    let request = credential.request(&mut OsRng);
    let call = match credential
        .registry()
        .schema
        .claim()
        .map(|_| args.slot.context("this registry has claims: pass --slot"))
        .transpose()?
    {
        Some(slot) => {
            board.post_claim(&request, slot, &credential.claim(slot, &mut OsRng).context("there is no claim")?)?
        }
        None => board.post_request(&request)?,
    };
    let now = wallet.network.node.get_block_number().await?;
    wallet
        .contents
        .board_from
        .get_or_insert(now.saturating_sub(REORGANIZATION).max(wallet.network.deployment.first_block));
    wallet.save()?;
    ui.warn(format!(
        "Everyone will see this credential's tag, its open values, who backs it, and that {} paid.",
        payer.address
    ));
    let receipt = call.send(&payer.provider).await?;
    ui.say("The request is on chain. Once issuers have approved it, run `maacew wallet sync`.");
    ui.result(&json!({ "transaction": receipt.transaction_hash }));
    Ok(())
}

fn report(wallet: &Wallet, epoch: &maacew::Epoch, notes: serde_json::Value, ui: Ui) -> Result<()> {
    let credential = &wallet.contents.credential;
    let (backers, answered, weight) = (credential.backers(epoch), credential.answered(epoch), credential.weight(epoch));
    let asked: maacew::Backers = wallet.contents.issuers.values().map(|contact| contact.slot).collect();
    let (missing, unanswered) = (&answered - &backers, &asked - &answered);
    ui.say(format!(
        "In epoch {}, slots {backers:?} back you, and weigh {} of {}.",
        epoch.number,
        grouped(weight),
        grouped(epoch.total_weight())
    ));
    if !missing.is_empty() {
        ui.say(format!(
            "The tokens of slots {missing:?} are missing, which weigh {}.",
            grouped(epoch.weight_of(&missing))
        ));
    }
    if !unanswered.is_empty() {
        ui.say(format!("Slots {unanswered:?} have not answered, or are not in this epoch."));
    }
    ui.result(&json!({
        "credential": B256::from(credential.id()), "epoch": epoch.number, "weight": weight.to_string(),
        "backers": backers, "missing_tokens": missing, "unanswered": unanswered, "issuers": notes,
    }));
    Ok(())
}

/// Only a file that opens is copied, and nothing is overwritten.
fn copy(from: &Path, to: &Path, location: &Location, ui: Ui) -> Result<()> {
    let (vault, contents) = Vault::open::<Contents>(from, &location.passphrase)?;
    vault.save(to, &contents, Mode::Create)?;
    ui.say(format!(
        "Wrote {to:?}, under the same passphrase. It can fetch again from the {} issuers asked so far.",
        contents.issuers.len()
    ));
    ui.result(&json!({ "file": to }));
    Ok(())
}
