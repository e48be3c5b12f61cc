//! Connections to a node.

mod blocks;
#[cfg(not(target_family = "wasm"))]
mod http;
mod retrying;

use crate::rpc_errors;
use std::sync::Arc;
use std::time::Duration;

use alloy::eips::BlockNumberOrTag;
use alloy::providers::{DynProvider, Provider, RootProvider};
use alloy::rpc::client::{ClientBuilder, RpcClient};
pub(crate) use blocks::{blocks_of, first_block_at, first_block_of, has_one_numbering, timestamp_of};
#[cfg(not(target_family = "wasm"))]
pub use http::{connect, connect_with_retries, with_signer};

use self::retrying::RetryingTransport;
use crate::error::Error;

/// The depth at which a block is taken as final on a node that does not say.
const DEPTH_WITHOUT_FINALITY: u64 = 64;

/// Is told, in words for the user, what is being waited for when that takes more than a few seconds.
pub type Watcher = Arc<dyn Fn(&str) + Send + Sync>;

/// How to talk to a hosted node, which may be several behind one URL. Start from [`Default`].
///
/// - A request that gets no answer, or meets a rate limit, is repeated until its deadline.
/// - No read goes back in time. Each is made at the highest block that the node has told of, in a number or in a
///   receipt, and is repeated if it comes to a node that lacks that block.
/// - A transaction whose reply is lost is not reported as refused when the node turns out to have it.
#[derive(Clone)]
#[non_exhaustive]
pub struct Connection {
    /// How long one request may take, with all its repeats. A minute by default.
    pub deadline: Duration,
    /// Who hears of long waits. Nobody by default.
    pub watcher: Option<Watcher>,
}

impl Default for Connection {
    fn default() -> Self {
        Self { deadline: Duration::from_secs(60), watcher: None }
    }
}

impl Connection {
    /// A provider for the node behind a transport of your own, such as a browser wallet's.
    pub fn connect_through(&self, client: RpcClient) -> DynProvider {
        self.wrap(client, true)
    }

    fn wrap(&self, client: RpcClient, retries: bool) -> DynProvider {
        let is_local = client.is_local();
        let transport = RetryingTransport::new(client, self.clone(), retries);
        RootProvider::new(ClientBuilder::default().transport(transport, is_local)).erased()
    }
}

/// The latest block that no reorganization should undo: `depth` under the head if that is given, or else the node's
/// `finalized` block, or else 64 under the head.
///
/// # Errors
///
/// If the node fails.
pub async fn final_block(node: &DynProvider, depth: Option<u64>) -> Result<u64, Error> {
    if depth.is_none()
        && let Some(block) = finalized(node).await?
    {
        return Ok(block);
    }
    Ok(node.get_block_number().await?.saturating_sub(depth.unwrap_or(DEPTH_WITHOUT_FINALITY)))
}

/// The node's `finalized` block, or `None` if it says that it has none.
pub(crate) async fn finalized(node: &DynProvider) -> Result<Option<u64>, Error> {
    match node.get_block_by_number(BlockNumberOrTag::Finalized).await {
        Ok(block) => Ok(block.map(|block| block.header.number)),
        Err(error) if rpc_errors::is_refusal(&error) => Ok(None),
        // An outage or a rate limit says nothing of the tag, and 64 blocks may be only seconds.
        Err(error) => Err(error.into()),
    }
}
