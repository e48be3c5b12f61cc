//! The development chain that the demo runs on.

use std::path::PathBuf;

use alloy::node_bindings::{Anvil, AnvilInstance};
use alloy::primitives::U256;
use alloy::providers::{DynProvider, Provider};
use alloy::signers::local::PrivateKeySigner;
use anyhow::{Context, Result, ensure};

/// The ids of anvil and Hardhat, and of Ganache.
const DEVELOPMENT_CHAINS: [u64; 2] = [31337, 1337];

/// Starts anvil on a free loopback port, with mainnet's cap on a transaction's gas. It stops when
/// the result is dropped.
pub(super) fn start_anvil() -> Result<AnvilInstance> {
    let program = std::env::var_os("MAACEW_ANVIL").map_or_else(|| PathBuf::from("anvil"), PathBuf::from);
    let anvil =
        Anvil::at(&program).args(["--host", "127.0.0.1", "--enable-tx-gas-limit", "--prune-history"]).timeout(60_000);
    anvil
        .try_spawn()
        .with_context(|| format!("cannot start {program:?}: put anvil on PATH, set MAACEW_ANVIL, or run script/demo"))
}

/// A funded account with a fresh key.
pub(super) struct Account {
    pub(super) signer: PrivateKeySigner,
    pub(super) provider: DynProvider,
}

pub(super) struct Chain(DynProvider);

impl Chain {
    pub(super) async fn connect(url: &str) -> Result<Self> {
        let provider = maacew_bindings::connect(url)?;
        let id = provider.get_chain_id().await.context("cannot reach the node")?;
        ensure!(
            DEVELOPMENT_CHAINS.contains(&id),
            "chain {id} is not a development chain: the demo runs only on 31337 or 1337"
        );
        Ok(Self(provider))
    }

    /// Lets time pass, and mines that many blocks.
    pub(super) async fn wait(&self, seconds: u64, blocks: u32) -> Result<()> {
        self.0.raw_request::<_, serde_json::Value>("evm_increaseTime".into(), [seconds]).await?;
        self.0.raw_request::<_, serde_json::Value>("hardhat_mine".into(), [U256::from(blocks)]).await?;
        Ok(())
    }

    pub(super) async fn account(&self) -> Result<Account> {
        let signer = PrivateKeySigner::random();
        let balance = U256::from(10).pow(U256::from(24));
        let funded =
            self.0.raw_request::<_, serde_json::Value>("hardhat_setBalance".into(), (signer.address(), balance)).await;
        funded.context("this is not a development chain: it will not set a balance, as anvil and Hardhat do")?;
        Ok(Account { provider: maacew_bindings::with_signer(&self.0, signer.clone()), signer })
    }
}
