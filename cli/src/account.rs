//! The Ethereum account that pays, chosen as Foundry's tools choose it.

use std::path::PathBuf;

use alloy::primitives::Address;
use alloy::providers::DynProvider;
use alloy::signers::local::PrivateKeySigner;
use anyhow::{Context, Result};
use maacew_bindings::Call;
use serde_json::{Value, json};

use crate::failure::WrongSecret;

#[derive(clap::Args)]
#[group(id = "payer")]
pub(crate) struct Args {
    /// An Ethereum keystore file
    #[arg(long, value_name = "FILE", env = "ETH_KEYSTORE")]
    keystore: Option<PathBuf>,
    /// A keystore's name under ~/.foundry/keystores
    #[arg(long, value_name = "NAME", env = "ETH_KEYSTORE_ACCOUNT")]
    account: Option<String>,
    /// A file with the keystore's password [default: ask]
    #[arg(long, value_name = "FILE", env = "ETH_PASSWORD")]
    password_file: Option<PathBuf>,
}

pub(crate) struct Account {
    pub(crate) address: Address,
    pub(crate) provider: DynProvider,
}

impl Args {
    pub(crate) fn is_given(&self) -> bool {
        self.keystore.is_some() || self.account.is_some()
    }

    pub(crate) fn open(&self, node: &DynProvider) -> Result<Account> {
        anyhow::ensure!(self.keystore.is_none() || self.account.is_none(), "pass --keystore or --account, not both");
        let named = || Some(std::env::home_dir()?.join(".foundry/keystores").join(self.account.as_ref()?));
        let path =
            self.keystore.clone().or_else(named).context("this sends a transaction: pass --keystore or --account")?;
        crate::files::read(&path, 64 << 10)?;
        let password =
            crate::sealed::read_secret(self.password_file.as_deref(), "keystore password", "--password-file")?;
        let signer =
            PrivateKeySigner::decrypt_keystore(&path, password.as_bytes()).map_err(|_| WrongSecret("password"));
        let signer = signer.with_context(|| format!("cannot open {path:?}"))?;
        Ok(Account { address: signer.address(), provider: maacew_bindings::with_signer(node, signer) })
    }
}

/// A transaction for `cast send`, a Safe or a hardware wallet.
pub(crate) fn unsigned(chain_id: u64, call: &Call) -> Value {
    json!({ "chainId": chain_id, "to": call.to, "value": "0", "data": call.data })
}
