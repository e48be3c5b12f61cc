//! An issuer's folder, and the secrets in it.

use std::path::PathBuf;

use alloy::primitives::hex;
use alloy::signers::local::PrivateKeySigner;
use anyhow::{Context, Result};
use maacew::{Issuer, OsRng};
use serde::{Deserialize, Serialize};
use zeroize::{Zeroize, ZeroizeOnDrop, Zeroizing};

use crate::document::Document;
use crate::files::{self, Mode};
use crate::network;
use crate::sealed::{Passphrase, Vault, random};

#[derive(clap::Args)]
pub(crate) struct Home {
    /// The issuer's folder. Replicas each have a copy of its keys.json
    #[arg(long, value_name = "FOLDER", env = "MAACEW_HOME", default_value = ".")]
    home: PathBuf,
    /// A postgres:// URL, for replicas; use the variable if it holds a password [default: SQLite in the folder]
    #[arg(long, value_name = "URL", env = "MAACEW_DATABASE_URL", hide_env_values = true)]
    database_url: Option<String>,
    #[command(flatten)]
    pub(crate) passphrase: Passphrase,
    #[command(flatten)]
    pub(crate) network: network::Args,
}

/// Written once, and never again: epoch keys are in the store.
#[derive(Serialize, Deserialize, Zeroize, ZeroizeOnDrop)]
pub(crate) struct Keys {
    #[zeroize(skip)]
    pub(crate) issuer: Issuer,
    /// Signs each epoch's contribution, so that the owner's key can stay offline.
    service_key: String,
    pub(crate) admin_token: String,
}

impl Document for Keys {
    const FORMAT: &'static str = "maacew/issuer-keys/1";
}

impl Keys {
    pub(crate) fn new(issuer: Issuer) -> Self {
        let service_key = hex::encode(Zeroizing::new(PrivateKeySigner::random_with(&mut OsRng).to_bytes().0));
        Self { issuer, service_key, admin_token: hex::encode(random::<32>()) }
    }

    pub(crate) fn service_key(&self) -> Result<PrivateKeySigner> {
        self.service_key.parse().ok().context("the service key is damaged")
    }
}

impl Home {
    pub(crate) fn keys_path(&self) -> PathBuf {
        self.home.join("keys.json")
    }

    pub(crate) fn unlock(&self) -> Result<(Vault, Keys)> {
        Vault::open(&self.keys_path(), &self.passphrase)
    }

    pub(super) fn database_url(&self) -> Result<String> {
        if let Some(url) = self.database_url.clone().filter(|url| !url.is_empty()) {
            return Ok(url);
        }
        // Made here, so that only its owner can read it. SQLite gives its side files the same mode.
        let path = std::path::absolute(self.home.join("issuer.sqlite"))?;
        if let Err(error) = files::write_private(&path, &[], Mode::Create) {
            anyhow::ensure!(path.exists(), error);
        }
        let url = reqwest::Url::from_file_path(&path).ok().context("the folder's path is not usable")?;
        Ok(format!("sqlite://{}", url.path()))
    }
}
