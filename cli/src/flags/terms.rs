//! What a show is made for, or checked against.

use maacew_client::input;
use std::path::PathBuf;

use alloy::primitives::{Address, B256};
use anyhow::{Context as _, Result, bail};
use maacew::{Context, Policy};
use maacew_bindings::GateClient;
use maacew_client::CheckedDeployment;
use maacew_client::show::word_of;

use crate::config;

#[derive(clap::Args)]
pub(crate) struct TermsFlags {
    /// A gate, which gives both the policy and the consumer
    #[arg(long, value_name = "ADDRESS", value_parser = input::parse_address, required_unless_present = "policy", conflicts_with_all = ["policy", "consumer"])]
    gate: Option<Address>,
    /// The policy's file
    #[arg(long, value_name = "FILE")]
    policy: Option<PathBuf>,
    /// The contract that consumes the show, or any address that stands for an off-chain verifier
    #[arg(long, value_name = "ADDRESS", value_parser = input::parse_address, required_unless_present = "gate")]
    consumer: Option<Address>,
    /// What is allowed once for each holder: up to 32 bytes after 0x, or text to hash with Keccak-256
    #[arg(long, value_parser = word_of)]
    topic: B256,
    /// What the holder says, in the same way
    #[arg(long, value_parser = word_of, default_value = "0x0")]
    message: B256,
    /// The epoch's number [default: the current one]
    #[arg(long, value_name = "N")]
    epoch: Option<u64>,
}

/// All that a prover and a verifier must agree on.
pub(crate) struct Terms {
    pub(crate) epoch: u64,
    pub(crate) policy: Policy,
    pub(crate) context: Context,
}

impl TermsFlags {
    pub(crate) async fn resolve(&self, deployment: &CheckedDeployment) -> Result<Terms> {
        let registry = deployment.registry_client();
        let policy = match (self.gate, &self.policy) {
            (Some(gate), _) => GateClient::connect(registry, gate).await?.policy().await?,
            (None, Some(path)) => config::read_policy(path, &deployment.registry().schema)?,
            (None, None) => bail!("pass --policy or --gate"),
        };
        let epoch = match self.epoch {
            Some(epoch) => epoch,
            None => registry.current_epoch().await?,
        };
        let consumer = self.gate.or(self.consumer).context("pass --consumer or --gate")?;
        let context = Context { consumer: consumer.into(), topic: self.topic.0, message: self.message.0 };
        Ok(Terms { epoch, policy, context })
    }
}
