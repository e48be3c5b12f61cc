//! `maacew policy`

use std::path::{Path, PathBuf};

use alloy::primitives::B256;
use anyhow::Result;
use maacew::Policy;
use maacew_client::results::BigInt;
use serde::Serialize;

use crate::config;
use crate::flags::{NetworkFlags, SenderFlags, Submitted};
use crate::ui::Ui;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Print a policy as contracts take it, and its digest
    Digest {
        /// The policy's file
        file: PathBuf,
        /// The registry's schema [default: no attributes]
        #[arg(long, value_name = "FILE")]
        schema: Option<PathBuf>,
    },
    /// Register a policy's conditions, and prepare its accepted issuers for the latest epoch
    Prepare {
        /// The policy's file
        file: PathBuf,
        #[command(flatten)]
        network: NetworkFlags,
        #[command(flatten)]
        sender: Box<SenderFlags>,
    },
}

/// A policy as contracts take it, with its digest.
#[derive(Serialize)]
pub(crate) struct PolicyFields {
    threshold: BigInt,
    disclosed: u8,
    named: bool,
    conditions: B256,
    digest: B256,
}

#[derive(Serialize)]
struct PolicyResult {
    #[serde(flatten)]
    fields: PolicyFields,
    #[serde(flatten)]
    unsigned: Option<Submitted>,
}

impl From<&Policy> for PolicyFields {
    fn from(policy: &Policy) -> Self {
        Self {
            threshold: policy.threshold.into(),
            disclosed: policy.disclosed,
            named: policy.named,
            conditions: policy.conditions.digest().into(),
            digest: policy.digest().into(),
        }
    }
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    let result = match command {
        Command::Digest { file, schema } => digest(&file, schema.as_deref())?,
        Command::Prepare { file, network, sender } => prepare(&file, &network, &sender, ui).await?,
    };
    let PolicyFields { threshold, disclosed, named, conditions, digest } = &result.fields;
    ui.say(format!(
        "Policy({{threshold: {threshold}, disclosed: {disclosed}, named: {named}, conditions: {conditions}}})"
    ));
    ui.say(format!("Its digest is {digest}."));
    ui.result(&result);
    Ok(())
}

fn digest(file: &Path, schema: Option<&Path>) -> Result<PolicyResult> {
    let read = config::read_policy(file, &config::read_schema(schema)?);
    let policy = read.map_err(|error| match error.downcast_ref() {
        Some(maacew::Error::Schema(_)) if schema.is_none() => error.context("a policy on attributes needs --schema"),
        _ => error,
    })?;
    Ok(PolicyResult { fields: PolicyFields::from(&policy), unsigned: None })
}

async fn prepare(file: &Path, network: &NetworkFlags, sender: &SenderFlags, ui: Ui) -> Result<PolicyResult> {
    let deployment = network.connect().await?;
    let policy = config::read_policy(file, &deployment.registry().schema)?;
    let registry = deployment.registry_client();
    let epoch = match registry.latest_sealed().await? {
        0 => None,
        number => Some(registry.epoch(number).await?),
    };

    let sender = sender.open(&deployment)?;
    let verifier = deployment.verifier().await?;
    let calls = verifier.prepare(deployment.string(), &policy, epoch.as_ref()).await?;
    let submitted = sender.submit(&deployment, &calls, ui).await?;
    Ok(PolicyResult { fields: PolicyFields::from(&policy), unsigned: sender.is_unsigned().then_some(submitted) })
}
