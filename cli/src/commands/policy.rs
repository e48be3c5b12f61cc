//! `maacew policy`

use std::path::{Path, PathBuf};

use alloy::primitives::B256;
use anyhow::Result;
use maacew::Policy;
use serde_json::{Value, json};

use crate::config;
use crate::flags::{NetworkFlags, SenderFlags};
use crate::ui::Ui;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Print a policy as contracts take it, and its digest
    Digest {
        file: PathBuf,
        /// The registry's schema [default: no attributes]
        #[arg(long, value_name = "FILE")]
        schema: Option<PathBuf>,
    },
    /// Register a policy's conditions, and prepare its accepted issuers for the latest epoch
    Prepare {
        file: PathBuf,
        #[command(flatten)]
        network: NetworkFlags,
        #[command(flatten)]
        sender: Box<SenderFlags>,
    },
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    let (policy, result) = match command {
        Command::Digest { file, schema } => digest(&file, schema.as_deref())?,
        Command::Prepare { file, network, sender } => prepare(&file, &network, &sender, ui).await?,
    };
    let Policy { threshold, disclosed, named, conditions, .. } = &policy;
    let conditions = B256::from(conditions.digest());
    ui.say(format!(
        "Policy({{threshold: {threshold}, disclosed: {disclosed}, named: {named}, conditions: {conditions}}})"
    ));
    ui.say(format!("Its digest is {}.", B256::from(policy.digest())));
    ui.result(&result);
    Ok(())
}

fn digest(file: &Path, schema: Option<&Path>) -> Result<(Policy, Value)> {
    let read = config::read_policy(file, &config::read_schema(schema)?);
    let policy = read.map_err(|error| match error.downcast_ref() {
        Some(maacew::Error::Schema(_)) if schema.is_none() => error.context("a policy on attributes needs --schema"),
        _ => error,
    })?;
    let result = fields(&policy);
    Ok((policy, result))
}

async fn prepare(file: &Path, network: &NetworkFlags, sender: &SenderFlags, ui: Ui) -> Result<(Policy, Value)> {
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
    let result = if sender.is_unsigned() { submitted.added_to(fields(&policy)) } else { fields(&policy) };
    Ok((policy, result))
}

/// A policy as contracts take it, with its digest.
pub(crate) fn fields(policy: &Policy) -> Value {
    json!({
        "threshold": policy.threshold.to_string(),
        "disclosed": policy.disclosed,
        "named": policy.named,
        "conditions": B256::from(policy.conditions.digest()),
        "digest": B256::from(policy.digest()),
    })
}
