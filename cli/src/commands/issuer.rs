//! `maacew issuer`

use std::path::{Path, PathBuf};
use std::time::Duration;

use alloy::primitives::Address;
use anyhow::{Context, Result, ensure};
use maacew::{Format, Issuer, OsRng, Slot};
use serde_json::json;

use crate::document::Document;
use crate::files::{self, Mode};
use crate::issuer::api::{Application, Status};
use crate::issuer::{Home, Keys, Office, Schedule};
use crate::sealed::Vault;
use crate::ui::Ui;
use crate::{account, config, hints, server};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Make keys, and register them in a slot. Run it again to finish an interrupted one
    Init {
        /// The slot to take [default: the owner's own, or the first free one]
        #[arg(long)]
        slot: Option<Slot>,
        /// Print unsigned transactions for this owner, such as a Safe, instead of sending any
        #[arg(long, value_name = "ADDRESS")]
        owner: Option<Address>,
        #[command(flatten)]
        home: Home,
        #[command(flatten)]
        account: account::Args,
    },
    /// Take requests over HTTP and from the chain, and keep up with epochs
    Serve {
        /// The pause between rounds
        #[arg(long, value_name = "MILLISECONDS", default_value_t = 5000, value_parser = clap::value_parser!(u64).range(50..))]
        poll: u64,
        #[command(flatten)]
        server: server::Args,
        #[command(flatten)]
        round: Round,
    },
    /// Do one round of the service's work, and exit
    Step {
        /// Write the hints under this folder, for the coordinator
        #[arg(long, value_name = "FOLDER")]
        publish: Option<PathBuf>,
        #[command(flatten)]
        round: Round,
    },
    /// Queue a request from a file, and write where it stands, with any answer and tokens
    Receive {
        /// From `maacew wallet request --out`
        file: PathBuf,
        /// The reply, for `maacew wallet import`
        #[arg(long, value_name = "FILE")]
        out: PathBuf,
        #[command(flatten)]
        home: Home,
    },
    /// List holders, with the values that approving them vouches for
    List {
        #[arg(long)]
        status: Option<Status>,
        #[command(flatten)]
        home: Home,
    },
    /// Back a holder
    Approve(Holder),
    /// Stop renewing a holder, from the next epoch on
    Drop(Holder),
    /// Print a code that approves one request
    Invite {
        /// The open values that the request must have
        #[arg(long, value_name = "FILE")]
        values: Option<PathBuf>,
        #[command(flatten)]
        home: Home,
    },
    /// Print the bearer token of the admin routes
    AdminToken(Home),
    /// Give up the sender's slot, from the next epoch on
    Resign {
        #[command(flatten)]
        network: crate::network::Args,
        #[command(flatten)]
        account: account::Args,
    },
}

#[derive(clap::Args)]
pub(crate) struct Round {
    #[command(flatten)]
    schedule: Schedule,
    #[command(flatten)]
    home: Home,
    /// With an account, requests from the chain are answered there
    #[command(flatten)]
    account: account::Args,
}

#[derive(clap::Args)]
pub(crate) struct Holder {
    /// From `maacew issuer list`
    id: String,
    #[command(flatten)]
    home: Home,
}

impl Round {
    async fn open(&self) -> Result<(Office, Option<alloy::providers::DynProvider>)> {
        let office = Office::open(&self.home).await?;
        let payer = self.account.is_given().then(|| self.account.open(&office.network.node)).transpose()?;
        Ok((office, payer.map(|account| account.provider)))
    }
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    match command {
        Command::Init { slot, owner, home, account } => init(slot, owner, &home, &account, ui).await?,
        Command::Serve { poll, server, round } => {
            let (office, payer) = round.open().await?;
            server::start_logs();
            crate::issuer::serve(office, &server, &round.schedule, Duration::from_millis(poll), payer).await?;
        }
        Command::Step { publish: folder, round } => {
            let (office, payer) = round.open().await?;
            let tokens = office.keep(&round.schedule, payer.as_ref()).await?;
            if let Some(folder) = folder {
                publish(&office, &folder).await?;
            }
            ui.say(format!("Made {tokens} tokens."));
            ui.result(&json!({ "tokens": tokens }));
        }
        Command::Receive { file, out, home } => {
            let reply = Office::open(&home).await?.apply(Application::load(&file)?).await?;
            reply.save(&out, Mode::Replace)?;
            ui.say(format!("Holder {} is {}, with {} tokens.", reply.id, reply.status.name(), reply.tokens.len()));
            ui.result(&json!({ "id": reply.id, "status": reply.status, "tokens": reply.tokens.len() }));
        }
        Command::List { status, home } => {
            let (office, mut holders) = (Office::open(&home).await?, Vec::<serde_json::Value>::new());
            while let page @ [_, ..] = &office
                .holders(status, holders.last().and_then(|last| last["id"].as_str()).unwrap_or_default())
                .await?[..]
            {
                holders.extend_from_slice(page);
            }
            for holder in &holders {
                let text = |key: &str| holder[key].as_str().unwrap_or_default();
                ui.say(format!(
                    "{} {:8} credential {} {}",
                    text("id"),
                    text("status"),
                    text("credential"),
                    holder["values"]
                ));
            }
            ui.result(&json!({ "holders": holders }));
        }
        Command::Approve(Holder { id, home }) => {
            Office::open(&home).await?.approve(&id).await?;
            ui.say("Approved.");
            ui.result(&json!({ "id": id, "status": Status::Approved }));
        }
        Command::Drop(Holder { id, home }) => {
            Office::open(&home).await?.drop_holder(&id).await?;
            ui.say("Dropped. A token that it already has stays good for that token's epoch.");
            ui.result(&json!({ "id": id, "status": Status::Dropped }));
        }
        Command::Invite { values, home } => {
            let office = Office::open(&home).await?;
            let code =
                office.invite(&config::read_values(values.as_deref(), &office.network.registry().schema)?).await?;
            ui.say(&code);
            ui.result(&json!({ "invitation": code }));
        }
        Command::AdminToken(home) => {
            let (_, keys) = home.unlock()?;
            ui.say(&keys.admin_token);
            ui.result(&json!({ "token": keys.admin_token }));
        }
        Command::Resign { network, account } => {
            let network = network.connect().await?;
            let receipt = network.client.resign().send(&account.open(&network.node)?.provider).await?;
            ui.say("The slot is given up, from the next epoch on.");
            ui.result(&json!({ "transaction": receipt.transaction_hash }));
        }
    }
    Ok(())
}

/// The keys are on disk before anything about them is sent.
async fn init(slot: Option<Slot>, owner: Option<Address>, home: &Home, account: &account::Args, ui: Ui) -> Result<()> {
    let network = home.network.connect().await?;
    let (client, path) = (&network.client, home.keys_path());
    let (owner, payer) = match owner {
        Some(owner) => (owner, None),
        None => account.open(&network.node).map(|payer| (payer.address, Some(payer.provider)))?,
    };
    let next = client.epoch_count().await? + 1;
    let keys = if path.exists() {
        home.unlock()?.1
    } else {
        let slot = match slot.or(client.slot_of(owner).await?) {
            Some(slot) => slot,
            None => {
                let taken = client.roster(next).await?;
                let free = (0..network.string.capacity() as Slot).find(|slot| !taken.contains_key(slot));
                free.context("every slot is taken: pass --slot with one whose owner is below the minimum weight")?
            }
        };
        network.string.slot_bases(slot)?;
        let keys = Keys::new(Issuer::new(network.registry(), slot, owner.into(), &mut OsRng));
        Vault::create(&home.passphrase)?.save(&path, &keys, Mode::Create)?;
        keys
    };
    let (issuer, service_key) = (&keys.issuer, keys.service_key()?.address());
    network.expect(issuer.registry())?;
    let matches = issuer.owner() == owner && slot.is_none_or(|slot| slot == issuer.slot());
    ensure!(
        matches,
        "{path:?} holds keys for {} in slot {}: use another --home",
        Address::from(issuer.owner()),
        issuer.slot()
    );

    let mut calls = Vec::new();
    if client.tenant(issuer.slot(), next).await? != Some((owner, issuer.public_key().digest())) {
        calls.push(client.register(&network.string, &issuer.registration(&network.string, &mut OsRng)?)?);
    }
    if client.service_key(owner).await? != service_key {
        calls.push(client.set_service_key(service_key));
    }
    let mut unsigned = Vec::new();
    for call in calls {
        match &payer {
            Some(payer) => drop(call.send(payer).await?),
            None => unsigned.push(account::unsigned(network.deployment.chain_id, &call)),
        }
    }
    unsigned.iter().for_each(|transaction| ui.say(format!("Send this from {owner}: {transaction}")));
    ui.say(format!("The keys for slot {} count from the next epoch. Back up {path:?}.", issuer.slot()));
    ui.result(&json!({ "slot": issuer.slot(), "owner": owner, "unsigned": unsigned }));
    Ok(())
}

/// The same files that the service answers with.
async fn publish(office: &Office, folder: &Path) -> Result<()> {
    let long_term = office.keys.issuer.hints(&office.network.string, &mut OsRng)?;
    files::write(&folder.join(hints::ISSUER_HINTS), &long_term.to_bytes(), Mode::Replace)?;
    let newest = office.network.client.epoch_count().await?;
    match office.epoch_hints(newest).await? {
        Some(signed) => files::write(&folder.join(hints::issuer_epoch(newest)), signed.as_bytes(), Mode::Replace),
        None => Ok(()),
    }
}
