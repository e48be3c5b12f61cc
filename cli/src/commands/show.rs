//! `maacew show`

use std::path::PathBuf;

use alloy::primitives::{Address, B256, U256, keccak256};
use anyhow::{Context as _, Result};
use maacew::{Context, Policy, Show};
use maacew_bindings::GateClient;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::document::Document;
use crate::files::Mode;
use crate::network::Network;
use crate::ui::Ui;
use crate::wallet::{Location, Proofs, Wallet, disclosures};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    terms: Terms,
    /// Where to write the show
    #[arg(long, value_name = "FILE", default_value = "show.json")]
    out: PathBuf,
    #[command(flatten)]
    proofs: Proofs,
    #[command(flatten)]
    location: Location,
}

/// What a show is made for, or checked against.
#[derive(clap::Args)]
pub(crate) struct Terms {
    /// A gate, which gives both the policy and the consumer
    #[arg(long, value_name = "ADDRESS", required_unless_present = "policy", conflicts_with_all = ["policy", "consumer"])]
    gate: Option<Address>,
    /// The policy's file
    #[arg(long, value_name = "FILE")]
    policy: Option<PathBuf>,
    /// The contract that consumes the show, or any address that stands for an off-chain verifier
    #[arg(long, value_name = "ADDRESS", required_unless_present = "gate")]
    consumer: Option<Address>,
    /// What is allowed once for each holder: up to 32 bytes after 0x, or text to hash with Keccak-256
    #[arg(long, value_parser = word)]
    topic: B256,
    /// What the holder says, in the same way
    #[arg(long, value_parser = word, default_value = "0x0")]
    message: B256,
    /// The epoch's number [default: the current one]
    #[arg(long, value_name = "N")]
    epoch: Option<u64>,
}

fn word(text: &str) -> Result<B256, String> {
    match text.strip_prefix("0x") {
        Some(digits) => U256::from_str_radix(digits, 16).map(B256::from).map_err(|_| "not up to 64 hex digits".into()),
        None => Ok(keccak256(text)),
    }
}

impl Terms {
    pub(crate) async fn resolve(&self, network: &Network) -> Result<(u64, Policy, Context)> {
        let policy = match (self.gate, &self.policy) {
            (Some(gate), _) => GateClient::connect(&network.client, gate).await?.policy().await?,
            (None, path) => crate::config::read_policy(
                path.as_ref().context("pass --policy or --gate")?,
                &network.registry().schema,
            )?,
        };
        let epoch = match self.epoch {
            Some(epoch) => epoch,
            None => network.client.current_epoch().await?,
        };
        let consumer = self.gate.or(self.consumer).context("pass --consumer or --gate")?.into();
        Ok((epoch, policy, Context { consumer, topic: self.topic.0, message: self.message.0 }))
    }
}

/// A show, as the `uint256[]` that contracts take. A verifier brings its own terms.
#[derive(Serialize, Deserialize)]
pub(crate) struct ShowFile {
    pub(crate) words: Vec<B256>,
}

impl Document for ShowFile {
    const FORMAT: &'static str = "maacew/show-words/1";
}

impl ShowFile {
    pub(crate) fn show(&self) -> Show {
        Show::from_words(self.words.iter().map(|word| word.0).collect())
    }
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let wallet = Wallet::open(&args.location).await?;
    let (epoch, policy, context) = args.terms.resolve(&wallet.network).await?;
    let (show, verified) = wallet.prove(&wallet.network.table(epoch).await?, &policy, &context, &args.proofs)?;
    let file = ShowFile { words: show.words().iter().map(B256::from).collect() };
    file.save(&args.out, Mode::Replace)?;

    let mut reveals = disclosures(wallet.network.registry(), &policy, &verified);
    reveals.push("on chain, the address that pays for it: have someone else submit it".into());
    ui.say(format!("Wrote {:?}, for epoch {epoch}. It reveals:\n  - {}", args.out, reveals.join("\n  - ")));
    ui.result(&json!({ "file": args.out, "epoch": epoch, "words": file.words, "reveals": reveals }));
    Ok(())
}
