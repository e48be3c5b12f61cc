//! Providers, and the reads that every client shares.

use std::time::Duration;

use alloy::consensus::Transaction;
use alloy::network::{EthereumWallet, TransactionBuilder};
use alloy::primitives::{Address, Bytes, TxHash};
use alloy::providers::{DynProvider, Provider, ProviderBuilder, RootProvider};
use alloy::rpc::client::ClientBuilder;
use alloy::rpc::types::TransactionRequest;
use alloy::sol_types::{SolCall, SolConstructor};
use alloy::transports::http::reqwest::{Client, Url};
use alloy::transports::layers::{RateLimitRetryPolicy, RetryBackoffLayer};
use alloy::transports::{TransportError, TransportErrorKind};

use crate::call::Call;
use crate::error::Error;

/// A provider that reads from the node at an http or https `url`.
pub fn connect(url: &str) -> Result<DynProvider, Error> {
    Ok(RootProvider::new(ClientBuilder::default().http_with_client(client()?, parse(url)?)).erased())
}

/// The same, but a request that gets no answer is repeated for about a minute.
pub fn connect_patiently(url: &str) -> Result<DynProvider, Error> {
    let policy = RateLimitRetryPolicy::default().or(|error| matches!(error, TransportError::Transport(_)));
    let retries = RetryBackoffLayer::new_with_policy(60, 1000, u64::MAX, policy);
    Ok(RootProvider::new(ClientBuilder::default().layer(retries).http_with_client(client()?, parse(url)?)).erased())
}

fn parse(url: &str) -> Result<Url, Error> {
    Url::parse(url).ok().filter(|url| matches!(url.scheme(), "http" | "https")).ok_or(Error::Url)
}

fn client() -> Result<Client, Error> {
    Client::builder()
        .timeout(Duration::from_secs(60))
        .build()
        .map_err(|error| Error::Rpc(TransportErrorKind::custom(error)))
}

/// The same node, with `signer` paying for transactions. Nonces are asked for each time, so a
/// failed transaction leaves no gap.
pub fn with_signer(provider: &DynProvider, signer: impl Into<EthereumWallet>) -> DynProvider {
    let builder = ProviderBuilder::default().with_gas_estimation().with_simple_nonce_management().fetch_chain_id();
    builder.wallet(signer.into()).connect_provider(provider.root().clone()).erased()
}

/// One contract on one node.
#[derive(Clone, Debug)]
pub(crate) struct Contract {
    pub(crate) provider: DynProvider,
    pub(crate) address: Address,
}

impl Contract {
    /// Deploys from the provider's account.
    pub(crate) async fn deploy(
        provider: &DynProvider,
        code: Bytes,
    ) -> Result<(Self, alloy::rpc::types::TransactionReceipt), Error> {
        let receipt = crate::call::send(provider, TransactionRequest::default().with_deploy_code(code)).await?;
        let address = receipt.contract_address.ok_or(Error::Failed(receipt.transaction_hash))?;
        Ok((Self { provider: provider.clone(), address }, receipt))
    }

    /// Another contract on the same node.
    pub(crate) fn beside(&self, address: Address) -> Self {
        Self { provider: self.provider.clone(), address }
    }

    pub(crate) fn call(&self, function: impl SolCall) -> Call {
        Call { to: self.address, data: function.abi_encode().into() }
    }

    pub(crate) async fn read<C: SolCall>(&self, function: C) -> Result<C::Return, Error> {
        let output = self.call(function).simulate(&self.provider).await?;
        C::abi_decode_returns(&output).map_err(|_| Error::Decode)
    }

    /// Dry-runs a deployment and compares the code that it would leave, immutables included. Only
    /// then do the contract's getters mean anything.
    pub(crate) async fn expect_code(&self, creation_code: Bytes) -> Result<(), Error> {
        let expected =
            self.provider.call(TransactionRequest::default().with_deploy_code(creation_code)).latest().await?;
        self.expect(
            self.provider.get_code_at(self.address).await? == expected,
            "its code is not this release's for this reference string",
        )
    }

    /// Another constructor could leave the same code, but with false data already in storage.
    pub(crate) async fn expect_creation(&self, hash: TxHash, bytecode: &[u8]) -> Result<(), Error> {
        let (transaction, receipt) =
            (self.provider.get_transaction_by_hash(hash).await?, self.provider.get_transaction_receipt(hash).await?);
        let created = receipt.is_some_and(|receipt| receipt.contract_address == Some(self.address));
        self.expect(created, "the node knows no such transaction that created it")?;
        self.expect(
            transaction.is_some_and(|transaction| transaction.input().starts_with(bytecode)),
            "it was created by another constructor",
        )
    }

    pub(crate) fn expect(&self, holds: bool, reason: &'static str) -> Result<(), Error> {
        holds.then_some(()).ok_or(Error::Untrusted { address: self.address, reason })
    }
}

/// A contract's bytecode, followed by its constructor's arguments.
pub(crate) fn creation_code(bytecode: &[u8], constructor: impl SolConstructor) -> Bytes {
    [bytecode, &constructor.abi_encode()].concat().into()
}
