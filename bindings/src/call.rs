//! A transaction that is ready to be sent.

use backon::ExponentialBuilder;
use std::time::Duration;

use alloy::network::TransactionBuilder;
use alloy::primitives::{Address, Bytes, TxHash};
use alloy::providers::{DynProvider, Provider};
use alloy::rpc::types::{TransactionReceipt, TransactionRequest};

use crate::error::Error;
use crate::time::{poll, timeout};

/// The most gas that one transaction may use (EIP-7825).
pub const TRANSACTION_GAS_CAP: u64 = 1 << 24;

/// The least margin on an estimate, which may have been made in the head block by a node that does not say so. A
/// checkpoint that the head wrote is overwritten there, and appended to in the next block. This pays for three.
const NEXT_BLOCK_GAS: u64 = 75_000;

const RECEIPT_TIMEOUT: Duration = Duration::from_secs(600);
/// Polls for a receipt start close together, for development chains, and then slow down.
pub(crate) const RECEIPT_POLLS: ExponentialBuilder = ExponentialBuilder::new()
    .with_min_delay(Duration::from_millis(2))
    .with_factor(1.5)
    .with_max_delay(Duration::from_secs(2))
    .without_max_times();

/// A call to a contract, unsigned. It sends no ether.
///
/// Simulating it or estimating its gas shows it to the node. Once sent it is public, even if it
/// reverts, and so is the account that pays.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use = "a call does nothing until it is sent"]
pub struct Call {
    /// The address of the contract to call.
    pub to: Address,
    /// The function's selector, then its ABI-encoded arguments.
    pub data: Bytes,
}

impl Call {
    /// Runs the call on the latest block, for free, and returns its ABI-encoded output.
    ///
    /// # Errors
    ///
    /// [`Error::Revert`] if the contract refuses it, and [`Error::Rpc`] if the node fails.
    pub async fn simulate(&self, provider: &DynProvider) -> Result<Bytes, Error> {
        Ok(provider.call(self.request()).latest().await?)
    }

    /// The same as if `sender` sent it, whose key is not needed.
    ///
    /// # Errors
    ///
    /// As for [`Self::simulate`].
    pub async fn simulate_from(&self, provider: &DynProvider, sender: Address) -> Result<Bytes, Error> {
        Ok(provider.root().call(self.request().with_from(sender)).latest().await?)
    }

    /// The gas that it needs as a transaction from the provider's account, with no margin.
    ///
    /// # Errors
    ///
    /// As for [`Self::simulate`].
    pub async fn estimate_gas(&self, provider: &DynProvider) -> Result<u64, Error> {
        Ok(provider.estimate_gas(self.request()).await?)
    }

    /// Sends it from the account of a [`Payer`](crate::Payer) or of [`with_signer`](crate::with_signer), and waits up
    /// to ten minutes for it to be mined. It waits for no further blocks, so a reorganization can
    /// still undo it.
    ///
    /// # Errors
    ///
    /// - [`Error::Revert`] if it would revert. It is then not sent, and costs nothing.
    /// - [`Error::Rpc`] if the node fails or refuses the transaction.
    /// - [`Error::Failed`] if it was mined and reverted.
    /// - [`Error::Pending`] if no receipt came in time. It may still be mined.
    /// - From a payer, [`Error::NotEnoughEther`], [`Error::FeeAboveCap`], [`Error::Replaced`] and [`Error::Journal`].
    pub async fn send(&self, provider: &DynProvider) -> Result<TransactionReceipt, Error> {
        send(provider, self.request()).await
    }

    pub(crate) fn request(&self) -> TransactionRequest {
        TransactionRequest::default().with_to(self.to).with_input(self.data.clone())
    }
}

/// [`Call::send`] for any transaction, such as a deployment.
pub(crate) async fn send(provider: &DynProvider, request: TransactionRequest) -> Result<TransactionReceipt, Error> {
    let estimate = provider.estimate_gas(request.clone()).await?;
    let request = request.with_gas_limit(gas_limit(estimate));
    let hash = *provider.send_transaction(request).await?.tx_hash();
    successful(wait_for_receipt(provider, hash).await?)
}

pub(crate) fn successful(receipt: TransactionReceipt) -> Result<TransactionReceipt, Error> {
    if !receipt.status() {
        return Err(Error::Failed(receipt.transaction_hash));
    }
    Ok(receipt)
}

/// A fifth more than the estimate, for state that changes before the block, as far as the cap allows.
/// It is never less than the estimate, as some chains have no cap.
pub(crate) fn gas_limit(estimate: u64) -> u64 {
    let with_margin = estimate.saturating_add(NEXT_BLOCK_GAS.max(estimate / 5));
    with_margin.min(TRANSACTION_GAS_CAP).max(estimate)
}

/// A failed poll says nothing about the transaction, so an outage is waited out too.
async fn wait_for_receipt(provider: &DynProvider, hash: TxHash) -> Result<TransactionReceipt, Error> {
    let look = || async { Ok::<_, Error>(provider.get_transaction_receipt(hash).await.ok().flatten()) };
    let found = timeout(RECEIPT_TIMEOUT, poll(RECEIPT_POLLS, look)).await.unwrap_or(Ok(None))?;
    found.ok_or(Error::Pending(hash))
}
