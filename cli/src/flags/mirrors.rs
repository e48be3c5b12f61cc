//! Where a DAO with private votes is found: a node, a site, and any mirrors.

use std::sync::Arc;

use anyhow::Result;
use maacew_client::cache::Cache;
use maacew_client::private_votes::PrivateDao;

use super::network::NetworkFlags;
use super::place::Place;
use crate::ui::Ui;

#[derive(clap::Args)]
pub(crate) struct MirrorFlags {
    /// For private votes: a folder or a URL with copies of old logs, such as a relayer's; give it once for each
    #[arg(long, value_name = "PLACE", env = "MAACEW_MIRROR", hide_env_values = true, value_delimiter = ',')]
    mirror: Vec<Place>,
}

impl MirrorFlags {
    /// The site's DAO, checked, with these mirrors in the order given.
    pub(crate) async fn connect(&self, network: &NetworkFlags, ui: Ui) -> Result<PrivateDao> {
        self.connect_caching(network, Cache::default(), ui).await
    }

    /// The same, for a wallet with a cache.
    pub(super) async fn connect_caching(&self, network: &NetworkFlags, cache: Cache, ui: Ui) -> Result<PrivateDao> {
        let mut dao = network.connect_private(cache).await?.reporting_to(Arc::new(ui.task_bars()));
        for mirror in self.mirror.iter().rev() {
            dao = dao.with_mirror(mirror.clone().into_files());
        }
        Ok(dao)
    }
}

#[derive(clap::Args)]
pub(crate) struct DaoFlags {
    #[command(flatten)]
    network: NetworkFlags,
    #[command(flatten)]
    mirrors: MirrorFlags,
}

impl DaoFlags {
    pub(crate) async fn connect(&self, ui: Ui) -> Result<PrivateDao> {
        self.mirrors.connect(&self.network, ui).await
    }
}
