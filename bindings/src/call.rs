//! A transaction that is ready to be sent.

use std::time::Duration;

use alloy::network::TransactionBuilder;
use alloy::primitives::{Address, Bytes, TxHash};
use alloy::providers::{DynProvider, Provider};
use alloy::rpc::types::{TransactionReceipt, TransactionRequest};
use tokio::time::{Instant, sleep};

use crate::error::Error;

/// The most gas that one transaction may use (EIP-7825).
pub const TRANSACTION_GAS_CAP: u64 = 1 << 24;
const RECEIPT_TIMEOUT: Duration = Duration::from_secs(600);

/// A call to a contract, unsigned.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use = "a call does nothing until it is sent"]
pub struct Call {
    /// The contract.
    pub to: Address,
    /// The calldata.
    pub data: Bytes,
}

impl Call {
    /// Runs the call on the latest block, for free, and returns its output.
    pub async fn simulate(&self, provider: &DynProvider) -> Result<Bytes, Error> {
        Ok(provider.call(self.request()).latest().await?)
    }

    /// The gas that it needs as a transaction from the provider's account.
    pub async fn estimate_gas(&self, provider: &DynProvider) -> Result<u64, Error> {
        Ok(provider.estimate_gas(self.request()).await?)
    }

    /// Sends it from the provider's account, and waits up to ten minutes for it to be mined. A call
    /// that would revert is not sent.
    pub async fn send(&self, provider: &DynProvider) -> Result<TransactionReceipt, Error> {
        send(provider, self.request()).await
    }

    pub(crate) fn request(&self) -> TransactionRequest {
        TransactionRequest::default().with_to(self.to).with_input(self.data.clone())
    }
}

pub(crate) async fn send(provider: &DynProvider, request: TransactionRequest) -> Result<TransactionReceipt, Error> {
    // The margin covers state that changes between the estimate and the block.
    let estimate = provider.estimate_gas(request.clone()).await?;
    let limit = estimate.saturating_add(estimate / 5).min(TRANSACTION_GAS_CAP).max(estimate);
    let hash = *provider.send_transaction(request.with_gas_limit(limit)).await?.tx_hash();
    let receipt = wait_for(provider, hash).await?;
    if receipt.status() { Ok(receipt) } else { Err(Error::Failed(hash)) }
}

/// Polls quickly at first, for development chains. A failed poll says nothing about the
/// transaction, so an outage is waited out too.
async fn wait_for(provider: &DynProvider, hash: TxHash) -> Result<TransactionReceipt, Error> {
    let (deadline, mut pause) = (Instant::now() + RECEIPT_TIMEOUT, Duration::from_millis(2));
    while Instant::now() < deadline {
        if let Ok(Some(receipt)) = provider.get_transaction_receipt(hash).await {
            return Ok(receipt);
        }
        sleep(pause).await;
        pause = (pause * 3 / 2).min(Duration::from_secs(2));
    }
    Err(Error::Pending(hash))
}
