//! A deployment as strangers find it: a node, and a site of static files.
//!
//! A site holds `deployment.json`, `ceremony.bin`, each epoch's table, and the hints behind it.

use std::path::Path;

use alloy::primitives::{Address, TxHash};
use alloy::providers::{DynProvider, Provider};
use anyhow::{Context, Result, ensure};
use maacew::{Ceremony, CheckedTable, Format, OsRng, ReferenceString, Registry, Table};
use maacew_bindings::{BoardClient, GovernorClient, RegistryClient, VerifierClient};
use serde::{Deserialize, Serialize};

use crate::document::Document;
use crate::failure::Refused;
use crate::fetch::Place;
use crate::files::Mode;
use crate::ui::Ui;

pub(crate) const DEPLOYMENT: &str = "deployment.json";
pub(crate) const CEREMONY: &str = "ceremony.bin";

pub(crate) fn table_name(epoch: u64) -> String {
    format!("epochs/{epoch}/table.bin")
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Deployment {
    pub(crate) chain_id: u64,
    /// No contract here is older.
    pub(crate) first_block: u64,
    pub(crate) registry: Address,
    pub(crate) registry_transaction: TxHash,
    pub(crate) verifier: Address,
    pub(crate) verifier_transaction: TxHash,
    pub(crate) board: Option<Address>,
    pub(crate) governor: Option<Address>,
}

impl Deployment {
    /// Completes a site that has its ceremony.
    pub(crate) fn publish(&self, site: &Path, ui: Ui) -> Result<()> {
        self.save(&site.join(DEPLOYMENT), Mode::Create)?;
        ui.say(format!(
            "The registry is at {}. Publish the folder {site:?}: everyone else starts from it.",
            self.registry
        ));
        ui.result(&serde_json::to_value(self)?);
        Ok(())
    }
}

impl Document for Deployment {
    const FORMAT: &'static str = "maacew/deployment/1";
}

#[derive(clap::Args)]
#[group(id = "network")]
pub(crate) struct Args {
    /// The node's http or https URL
    #[arg(
        long,
        value_name = "URL",
        env = "ETH_RPC_URL",
        hide_env_values = true,
        default_value = "http://localhost:8545"
    )]
    rpc_url: String,
    /// The deployment's public files: a folder, or its URL
    #[arg(long, value_name = "PLACE", env = "MAACEW_SITE", default_value = "site")]
    pub(crate) site: Place,
}

impl Args {
    /// A node that is down at the start is reported at once. One that goes down later is waited for.
    pub(crate) async fn node(&self) -> Result<(DynProvider, u64)> {
        let chain_id =
            maacew_bindings::connect(&self.rpc_url)?.get_chain_id().await.context("cannot reach the node")?;
        Ok((maacew_bindings::connect_patiently(&self.rpc_url)?, chain_id))
    }

    /// Verifies the reference string, and that the deployed registry follows from it.
    pub(crate) async fn connect(&self) -> Result<Network> {
        let site = &self.site;
        let deployment = Deployment::decode(&site.get(DEPLOYMENT).await?)
            .with_context(|| format!("cannot use {site}/{DEPLOYMENT}"))?;
        self.connect_to(deployment, &site.get(CEREMONY).await?).await
    }

    /// The same, for a deployment that is not on the site yet.
    pub(crate) async fn connect_to(&self, deployment: Deployment, ceremony: &[u8]) -> Result<Network> {
        let (node, chain_id) = self.node().await?;
        ensure!(
            chain_id == deployment.chain_id,
            "the node is on chain {chain_id}, and the deployment on chain {}",
            deployment.chain_id
        );
        let string = Ceremony::from_bytes(ceremony)?.verify()?;
        let client = RegistryClient::connect(&node, deployment.registry, &string).await?;
        Ok(Network { site: self.site.clone(), node, deployment, string, client })
    }
}

pub(crate) struct Network {
    pub(crate) site: Place,
    pub(crate) node: DynProvider,
    pub(crate) deployment: Deployment,
    pub(crate) string: ReferenceString,
    pub(crate) client: RegistryClient,
}

impl Network {
    pub(crate) fn registry(&self) -> &Registry {
        self.client.registry()
    }

    /// Keys remember their registry, so a site that changes hands cannot lead them to another.
    pub(crate) fn expect(&self, registry: &Registry) -> Result<()> {
        ensure!(
            registry == self.registry(),
            Refused(format!("{} describes another registry than the one that this belongs to", self.site))
        );
        Ok(())
    }

    /// Checks that the registry and the verifier were made from our creation code.
    pub(crate) async fn check_creations(&self) -> Result<()> {
        self.client.check_creation(self.deployment.registry_transaction).await?;
        Ok(self.verifier().await?.check_creation(self.deployment.verifier_transaction).await?)
    }

    pub(crate) async fn verifier(&self) -> Result<VerifierClient> {
        Ok(VerifierClient::connect(&self.client, self.deployment.verifier).await?)
    }

    pub(crate) async fn board(&self) -> Result<Option<BoardClient>> {
        let Some(address) = self.deployment.board else { return Ok(None) };
        Ok(Some(BoardClient::connect(&self.client, address).await?))
    }

    pub(crate) async fn governor(&self, chosen: Option<Address>) -> Result<GovernorClient> {
        let address = chosen.or(self.deployment.governor).context("the deployment has no Governor: pass --governor")?;
        GovernorClient::connect(&self.client, address)
            .await
            .with_context(|| format!("cannot use the Governor at {address}"))
    }

    /// Fetches a sealed epoch's whole table, and checks it against the chain.
    pub(crate) async fn table(&self, number: u64) -> Result<CheckedTable> {
        let epoch = self.client.epoch(number).await?;
        let table = Table::from_bytes(&self.site.get(&table_name(number)).await?)?;
        Ok(table.check(&self.string, self.registry(), &epoch, &mut OsRng)?)
    }
}
