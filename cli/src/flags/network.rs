//! Where a deployment is found: a node, and a site.

use std::sync::Arc;
use std::time::Duration;

use alloy::primitives::Address;
use alloy::providers::{DynProvider, Provider};
use anyhow::{Context, Result, ensure};
use maacew_bindings::{Connection, GovernorClient, VerifierClient};
use maacew_client::cache::Cache;
use maacew_client::document::{self, Document};
use maacew_client::native::Folder;
use maacew_client::private_votes::{PrivateDao, PrivateDeployment};
use maacew_client::{CheckedDeployment, Deployment, Options, Site};

use super::place::Place;
use crate::ui::{self, TaskBars};
use crate::written;

/// How long the node has to answer its first request, and if that fails, to get over a hiccup or a rate limit.
const FIRST_CONTACT: Duration = Duration::from_secs(15);
const SECOND_CHANCE: Duration = Duration::from_secs(3);

#[derive(clap::Args)]
pub(crate) struct NetworkFlags {
    /// The node's http or https URL
    #[arg(
        long,
        value_name = "URL",
        env = "ETH_RPC_URL",
        hide_env_values = true,
        default_value = "http://localhost:8545"
    )]
    rpc_url: String,
    /// How long one request to the node may take, with its repeats
    #[arg(long, value_name = "TIME", env = "MAACEW_RPC_TIMEOUT", default_value = "60s", value_parser = written::duration_in::<1, 3600>)]
    rpc_timeout: Duration,
    /// The deployment's public files: a folder, or its URL
    #[arg(long, value_name = "PLACE", env = "MAACEW_SITE", hide_env_values = true, default_value = "site")]
    site: Place,
}

impl NetworkFlags {
    /// A node that is down at the start is reported within seconds. One that goes down later is waited for.
    pub(crate) async fn node(&self) -> Result<DynProvider> {
        let connection = |deadline: Duration| {
            let mut connection = Connection::default();
            connection.deadline = deadline.min(self.rpc_timeout);
            connection.watcher = Some(Arc::new(ui::notice));
            connection
        };
        if let Err(error) = connection(FIRST_CONTACT).connect_directly(&self.rpc_url)?.get_chain_id().await {
            let second_chance = connection(SECOND_CHANCE).connect(&self.rpc_url)?.get_chain_id().await;
            second_chance.map_err(|_| error).context("cannot reach the node")?;
        }
        Ok(connection(self.rpc_timeout).connect(&self.rpc_url)?)
    }

    /// The site's deployment, checked. The site is read first, as a wrong folder is the likelier mistake.
    pub(crate) async fn connect(&self) -> Result<CheckedDeployment> {
        self.connect_caching(Cache::default()).await
    }

    /// The same, for a wallet with a cache.
    pub(super) async fn connect_caching(&self, cache: Cache) -> Result<CheckedDeployment> {
        let site = self.site.site();
        let addresses = Deployment::fetch(&site).await?;
        Ok(CheckedDeployment::open(self.node().await?, site, addresses, options(cache)).await?)
    }

    /// The same, for a deployment that is not on the site yet.
    pub(crate) async fn check(&self, addresses: Deployment, ceremony: &[u8]) -> Result<CheckedDeployment> {
        let node = self.node().await?;
        Ok(CheckedDeployment::check(node, self.site.site(), addresses, ceremony).await?)
    }

    /// Whether the site is that of a DAO with private votes.
    pub(crate) async fn is_private(&self) -> Result<bool> {
        let deployment = self.site.site().get(Site::DEPLOYMENT).await?;
        Ok(document::format_of(&deployment).is_some_and(|format| format == PrivateDeployment::FORMAT))
    }

    /// As [`Self::connect_caching`], for a DAO with private votes.
    pub(super) async fn connect_private(&self, cache: Cache) -> Result<PrivateDao> {
        let site = self.site.site();
        let addresses = PrivateDeployment::fetch(&site).await?;
        Ok(PrivateDao::open(self.node().await?, site, addresses, options(cache)).await?)
    }

    /// The same, for one that is not on the site yet.
    pub(crate) async fn check_private(&self, addresses: PrivateDeployment, ceremony: &[u8]) -> Result<PrivateDao> {
        let node = self.node().await?;
        Ok(PrivateDao::check(node, self.site.site(), addresses, ceremony).await?)
    }

    /// The site, for a command that writes to it.
    pub(crate) fn site_folder(&self) -> Result<&Folder> {
        self.site.folder()
    }

    /// The same, for a command that starts one.
    pub(crate) fn new_site_folder(&self) -> Result<&Folder> {
        let folder = self.site_folder()?;
        ensure!(
            !folder.contains(Site::DEPLOYMENT),
            "{:?} already holds a deployment: pass another --site",
            folder.path()
        );
        Ok(folder)
    }
}

fn options(cache: Cache) -> Options {
    let mut options = Options::default();
    options.cache = cache;
    options.progress = Arc::new(TaskBars::default());
    options
}

/// The Governor at `chosen`, or else the deployment's, with a warning if it has known faults or no power.
pub(crate) async fn open_governor(deployment: &CheckedDeployment, chosen: Option<Address>) -> Result<GovernorClient> {
    let governor = deployment.governor(chosen).await?;
    ui::notice_faults("this Governor", governor.faults(), "`maacew dao move` is the way out.");
    warn_of_verifier(governor.verifier());
    if !governor.is_in_power().await? {
        ui::notice(
            "Warning: this Governor cannot queue in its timelock, so its proposals do nothing. Has the DAO moved?",
        );
    }
    Ok(governor)
}

/// For the commands of those whom a registry's faults concern.
pub(crate) fn warn_of_registry(deployment: &CheckedDeployment) {
    ui::notice_faults("this registry", deployment.registry_client().faults(), "Only a new registry cures that.");
}

/// For the commands of those who choose a policy, or rely on one.
pub(crate) fn warn_of_verifier(verifier: &VerifierClient) {
    ui::notice_faults("this verifier", verifier.faults(), "Keep claims hidden, or move to a new verifier.");
}
