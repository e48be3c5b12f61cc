//! A delegate's wallet: one encrypted file with a credential, and the issuers that it asked.

mod prove;
mod sync;

use std::collections::BTreeMap;
use std::fs::File;
use std::path::{Path, PathBuf};

use alloy::primitives::B256;
use anyhow::Result;
use maacew::{Credential, HolderKey, Slot};
pub(crate) use prove::{Proofs, disclosures};
use serde::{Deserialize, Serialize};

use crate::document::Document;
use crate::files::{self, Mode};
use crate::network::{self, Network};
use crate::sealed::{Passphrase, Vault};

#[derive(clap::Args)]
pub(crate) struct Location {
    /// The wallet's file
    #[arg(long, value_name = "FILE", env = "MAACEW_WALLET", default_value = "wallet.json")]
    pub(crate) wallet: PathBuf,
    #[command(flatten)]
    pub(crate) passphrase: Passphrase,
    #[command(flatten)]
    pub(crate) network: network::Args,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Contents {
    pub(crate) holder: HolderKey,
    pub(crate) credential: Credential,
    /// Each issuer that was asked, by its URL, or by `slot N` if that was by file.
    pub(crate) issuers: BTreeMap<String, Contact>,
    /// The block from which the board is read, once a request is on it.
    pub(crate) board_from: Option<u64>,
}

impl Document for Contents {
    const FORMAT: &'static str = "maacew/wallet/1";
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Contact {
    pub(crate) slot: Slot,
    pub(crate) ticket: B256,
}

/// An open wallet. No other process changes its file meanwhile.
pub(crate) struct Wallet {
    pub(crate) contents: Contents,
    pub(crate) network: Network,
    path: PathBuf,
    vault: Vault,
    _lock: File,
}

impl Wallet {
    pub(crate) async fn open(location: &Location) -> Result<Self> {
        let path: &Path = &location.wallet;
        anyhow::ensure!(path.exists(), "there is no wallet at {path:?}: run `maacew wallet create`, or pass --wallet");
        let lock = files::lock(path)?;
        let (vault, contents) = Vault::open::<Contents>(path, &location.passphrase)?;
        let network = location.network.connect().await?;
        network.expect(contents.credential.registry())?;
        Ok(Self { contents, network, path: path.into(), vault, _lock: lock })
    }

    pub(crate) fn save(&self) -> Result<()> {
        self.vault.save(&self.path, &self.contents, Mode::Replace)
    }
}
