//! `maacew deploy`

use std::path::PathBuf;
use std::time::Duration;

use alloy::primitives::{Address, U256};
use alloy::providers::Provider;
use anyhow::{Result, ensure};
use maacew::Policy;
use maacew_bindings::{
    BoardClient, GovernorClient, RegistryClient, Rules, Settings, VerifierClient, WeightTableClient,
    deploy_votes_weights,
};

use crate::files::{self, Mode};
use crate::network::{self, CEREMONY, DEPLOYMENT, Deployment};
use crate::ui::Ui;
use crate::{account, config};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A finished ceremony
    ceremony: PathBuf,
    /// The attributes [default: none]
    #[arg(long, value_name = "FILE")]
    schema: Option<PathBuf>,
    /// Take weights from this IVotes token [default: a table that you set]
    #[arg(long, value_name = "ADDRESS", requires = "unit")]
    token: Option<Address>,
    /// The stake in one unit of weight; an epoch holds less than 2^64 units [default: 1]
    #[arg(long, value_name = "STAKE")]
    unit: Option<U256>,
    /// The units that a slot takes
    #[arg(long, value_name = "UNITS", default_value_t = 1)]
    minimum_weight: u64,
    /// How long gates accept an epoch
    #[arg(long, value_name = "SECONDS", default_value_t = 14 * 86_400)]
    max_epoch_age: u64,
    /// Who runs epochs [default: you]
    #[arg(long, value_name = "ADDRESS")]
    coordinator: Option<Address>,
    /// Also deploy a Governor of this name, with a timelock
    #[arg(long, value_name = "NAME")]
    dao: Option<String>,
    /// From proposing to voting, in the weight source's clock
    #[arg(long, default_value_t = 7200, requires = "dao")]
    voting_delay: u32,
    /// How long voting lasts, in the same clock
    #[arg(long, default_value_t = 50_400, requires = "dao", value_parser = clap::value_parser!(u32).range(1..))]
    voting_period: u32,
    /// The stake that it takes to propose
    #[arg(long, value_name = "STAKE", default_value_t = U256::ZERO, requires = "dao")]
    proposal_threshold: U256,
    /// In percent of all stake
    #[arg(long, default_value_t = 4, requires = "dao", value_parser = clap::value_parser!(u8).range(..=100))]
    quorum: u8,
    /// From queueing to execution
    #[arg(long, value_name = "SECONDS", default_value_t = 2 * 86_400, requires = "dao")]
    timelock_delay: u64,
    #[command(flatten)]
    network: network::Args,
    #[command(flatten)]
    account: account::Args,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let site = args.network.site.folder()?;
    ensure!(!site.join(DEPLOYMENT).exists(), "{site:?} already holds a deployment");
    let (string, schema) =
        (super::ceremony::load_string(&args.ceremony)?, config::read_schema(args.schema.as_deref())?);
    maacew_bindings::constructor_parameters(&string, &schema)?;
    let (node, chain_id) = args.network.node().await?;
    let account::Account { address: admin, provider } = args.account.open(&node)?;
    files::write(&site.join(CEREMONY), &files::read(&args.ceremony, files::MAX_BYTES)?, Mode::Replace)?;

    let (first_block, bar) = (node.get_block_number().await?, ui.progress("deploying", 4));
    let weight_source = match args.token {
        Some(token) => deploy_votes_weights(&provider, token).await?.0,
        None => WeightTableClient::deploy(&provider, admin).await?.0.address(),
    };
    bar.inc(1);
    let (unit, max_epoch_age) = (args.unit.unwrap_or(U256::ONE), Duration::from_secs(args.max_epoch_age));
    let settings = Settings {
        weight_source,
        unit,
        minimum_weight: args.minimum_weight,
        max_epoch_age,
        admin,
        coordinator: args.coordinator.unwrap_or(admin),
    };
    let (registry, registry_receipt) = RegistryClient::deploy(&provider, &string, &schema, &settings).await?;
    bar.inc(1);
    let (verifier, verifier_receipt) = VerifierClient::deploy(&registry).await?;
    bar.inc(1);
    let mut deployment = Deployment {
        chain_id,
        first_block,
        registry: registry.address(),
        registry_transaction: registry_receipt.transaction_hash,
        verifier: verifier.address(),
        verifier_transaction: verifier_receipt.transaction_hash,
        board: None,
        governor: None,
    };
    if schema.is_publishable() {
        deployment.board = Some(BoardClient::deploy(&registry).await?.0.address());
    }
    if let Some(name) = args.dao {
        let Args { voting_delay, voting_period, proposal_threshold, quorum: quorum_percent, timelock_delay, .. } = args;
        let rules = Rules { name, voting_delay, voting_period, proposal_threshold, quorum_percent, timelock_delay };
        deployment.governor =
            Some(GovernorClient::deploy(&verifier, admin, &Policy::named(1), &rules).await?.0.address());
    }
    drop(bar);
    deployment.publish(site, ui)
}
