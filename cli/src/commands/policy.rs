//! `maacew policy`

use std::path::PathBuf;

use alloy::primitives::B256;
use anyhow::Result;
use maacew::Policy;
use serde_json::{Value, json};

use crate::ui::Ui;
use crate::{account, config, network};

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
        network: network::Args,
        #[command(flatten)]
        account: account::Args,
    },
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    let policy = match command {
        Command::Digest { file, schema } => config::read_policy(&file, &config::read_schema(schema.as_deref())?)?,
        Command::Prepare { file, network, account } => {
            let network = network.connect().await?;
            let policy = config::read_policy(&file, &network.registry().schema)?;
            let epoch = match network.client.latest_sealed().await? {
                0 => None,
                number => Some(network.client.epoch(number).await?),
            };
            let payer = account.open(&network.node)?;
            for call in network.verifier().await?.prepare(&network.string, &policy, epoch.as_ref()).await? {
                call.send(&payer.provider).await?;
            }
            policy
        }
    };
    let Policy { threshold, disclosed, named, conditions, .. } = &policy;
    ui.say(format!(
        "Policy({{threshold: {threshold}, disclosed: {disclosed}, named: {named}, conditions: {}}})",
        B256::from(conditions.digest())
    ));
    ui.say(format!("Its digest is {}.", B256::from(policy.digest())));
    ui.result(&fields(&policy));
    Ok(())
}

pub(crate) fn fields(policy: &Policy) -> Value {
    json!({
        "threshold": policy.threshold.to_string(), "disclosed": policy.disclosed, "named": policy.named,
        "conditions": B256::from(policy.conditions.digest()), "digest": B256::from(policy.digest()),
    })
}
