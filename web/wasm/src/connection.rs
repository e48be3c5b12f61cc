//! What both kinds of deployment start from.

use std::sync::Arc;
use std::time::Duration;

use maacew::CacheKey;
use maacew_bindings::Connection;
use maacew_bindings::alloy::providers::DynProvider;
use maacew_bindings::alloy::rpc::client::ClientBuilder;
use maacew_client::cache::Cache;
use maacew_client::host::Progress;
use maacew_client::{Connector, Endpoint, Site};

use crate::failure::{Failure, Result};
use crate::host::Host;
use crate::node::HostNode;

/// The caller's node. A request to it is repeated for up to `milliseconds`.
pub(crate) fn node(milliseconds: u32) -> DynProvider {
    let mut connection = Connection::default();
    connection.deadline = Duration::from_millis(milliseconds.into());
    connection.watcher = Some(Arc::new(|text| Host.warn(text)));
    connection.connect_through(ClientBuilder::default().transport(HostNode, false))
}

pub(crate) fn endpoint(url: &str) -> Result<Endpoint> {
    Endpoint::new(url, Arc::new(Host)).map_err(Failure::from)
}

/// Reads which contracts the site at `url` names.
pub(crate) async fn connector(url: &str) -> Result<Connector> {
    Ok(Connector::read(Site::new(endpoint(url)?)).await?.reporting_to(Arc::new(Host)))
}

pub(crate) fn cache(key: CacheKey) -> Cache {
    Cache::new(Arc::new(Host), key)
}
