//! The one way from a site to its checked contracts.

use std::sync::Arc;

use alloy::providers::{DynProvider, Provider};
use maacew_bindings::Error as ChainError;

use crate::cache::Cache;
use crate::deployment::Addresses;
use crate::error::Error;
use crate::host::{Files, Progress};
use crate::site::Site;

/// A site whose `deployment.json` has been read, and nothing checked yet.
///
/// Give it a cache, mirrors or a place for progress. Then connect it to a node with [`Self::credentials`],
/// [`Self::private_votes`], or for the Governor of either kind, [`Self::dao`].
#[derive(Clone)]
pub struct Connector {
    pub(crate) site: Site,
    pub(crate) addresses: Addresses,
    /// The ceremony, if it is not to be read from the site.
    pub(crate) ceremony: Option<Arc<[u8]>>,
    pub(crate) cache: Cache,
    pub(crate) mirrors: Vec<Arc<dyn Files>>,
    pub(crate) progress: Arc<dyn Progress>,
}

impl Connector {
    /// Reads which contracts `site` names.
    ///
    /// # Errors
    ///
    /// [`Error::NoDeployment`], those of [`Files::find`], and [`Error::Unusable`] if its file is no deployment.
    pub async fn read(site: Site) -> Result<Self, Error> {
        let addresses = Addresses::fetch(&site).await?;
        Ok(Self::new(site, addresses))
    }

    /// For a deployment and the bytes of its ceremony, which are not on `site` yet.
    pub fn unpublished(site: Site, addresses: Addresses, ceremony: &[u8]) -> Self {
        Self { ceremony: Some(ceremony.into()), ..Self::new(site, addresses) }
    }

    fn new(site: Site, addresses: Addresses) -> Self {
        Self { site, addresses, ceremony: None, cache: Cache::default(), mirrors: Vec::new(), progress: Arc::new(()) }
    }

    /// The bytes of the site's ceremony, unchecked.
    ///
    /// # Errors
    ///
    /// Those of [`Site::get`].
    #[doc(hidden)]
    pub async fn ceremony_file(&self) -> Result<Vec<u8>, Error> {
        self.site.get(Site::CEREMONY).await
    }

    /// Keeps what has been checked in `cache`, for the next connection.
    #[must_use]
    pub fn with_cache(self, cache: Cache) -> Self {
        Self { cache, ..self }
    }

    /// Adds a [mirror](crate::private_votes::mirror), which is asked after those before it. The site is the last.
    #[must_use]
    pub fn with_mirror(mut self, mirror: Arc<dyn Files>) -> Self {
        self.mirrors.push(mirror);
        self
    }

    /// Has `progress` hear of long work, and of whatever is passed over.
    #[must_use]
    pub fn reporting_to(self, progress: Arc<dyn Progress>) -> Self {
        Self { progress, ..self }
    }

    /// What the site says, unchecked.
    pub fn addresses(&self) -> &Addresses {
        &self.addresses
    }

    pub(crate) async fn check_chain(&self, node: &DynProvider) -> Result<(), Error> {
        let chain_id = node.get_chain_id().await.map_err(ChainError::Rpc)?;
        if chain_id != self.addresses.chain_id() {
            return Err(Error::OtherChain { node: chain_id, deployment: self.addresses.chain_id() });
        }
        Ok(())
    }
}
