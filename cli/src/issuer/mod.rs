//! An issuer at work. The one-shot commands and the service are the same code over the same store.

pub(crate) mod api;
mod desk;
mod keeper;
mod keys;
mod outbox;
mod routes;
mod store;

use std::sync::Arc;

use anyhow::Result;
pub(crate) use keeper::Schedule;
pub(crate) use keys::{Home, Keys};
use maacew_bindings::BoardClient;
pub(crate) use routes::serve;
pub(crate) use store::Store;

use crate::network::Network;
use crate::sealed::Vault;
use crate::server::Metrics;

/// An issuer's keys, store and chain.
pub(crate) struct Office {
    pub(crate) keys: Keys,
    pub(crate) store: Store,
    pub(crate) network: Network,
    vault: Vault,
    board: Option<BoardClient>,
    metrics: Arc<Metrics>,
}

impl Office {
    pub(crate) async fn open(home: &Home) -> Result<Self> {
        let (vault, keys) = home.unlock()?;
        let network = home.network.connect().await?;
        network.expect(keys.issuer.registry())?;
        let store = Store::open(&home.database_url()?, &keys.issuer.public_key().digest()).await?;
        Ok(Self { board: network.board().await?, keys, store, network, vault, metrics: Arc::default() })
    }
}
