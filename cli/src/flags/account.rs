//! The Ethereum account that pays, chosen as Foundry's tools choose it.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use alloy::primitives::{Address, B256};
use alloy::providers::DynProvider;
use alloy::signers::local::PrivateKeySigner;
use anyhow::{Context, Result, bail, ensure};
use maacew::CacheKey;
use maacew_bindings::{Payer, PayerSettings};
use maacew_client::input;
use maacew_client::native::{JournalFile, files};
use maacew_client::text;
use serde_json::{Map, Value};
use tempfile::NamedTempFile;
use zeroize::Zeroizing;

use super::passphrase::read_secret;
use crate::failure::WrongPassword;
use crate::periods;
use crate::ui;

const MAX_KEYSTORE_BYTES: u64 = 64 << 10;
const DERIVED_KEY_BYTES: u64 = 32;
const IV_BYTES: usize = 16;

// A variable's value is never shown: it may be the secret itself, and not its file.
#[derive(clap::Args)]
pub(crate) struct AccountFlags {
    /// The keystore file of the account that signs and pays
    #[arg(long, value_name = "FILE", env = "ETH_KEYSTORE", hide_env_values = true)]
    keystore: Option<PathBuf>,
    /// A keystore's name under ~/.foundry/keystores
    #[arg(long, value_name = "NAME", env = "ETH_KEYSTORE_ACCOUNT", hide_env_values = true)]
    account: Option<String>,
    /// A file with the keystore's password [default: ask]
    #[arg(long, value_name = "FILE", env = "ETH_PASSWORD", hide_env_values = true)]
    password_file: Option<PathBuf>,
    /// The highest fee per gas to offer, such as 50e9 [default: ten times the first offer]
    #[arg(long, value_name = "WEI", env = "MAACEW_MAX_FEE", value_parser = input::parse_amount::<u128>)]
    max_fee: Option<u128>,
    /// How long a transaction waits before its fee is raised
    #[arg(long, value_name = "TIME", env = "MAACEW_RAISE_FEE_AFTER", default_value = "30s", value_parser = periods::parse_duration_in::<1, 86_400>)]
    raise_fee_after: Duration,
    /// How long to wait for a transaction to be mined
    #[arg(long, value_name = "TIME", env = "MAACEW_MINING_TIMEOUT", default_value = "10m", value_parser = periods::parse_duration_in::<1, 604_800>)]
    mining_timeout: Duration,
}

/// An unlocked account.
pub(crate) struct Account {
    pub(crate) address: Address,
    pub(crate) payer: Payer,
    /// The node, with this account paying for what is sent.
    pub(crate) provider: DynProvider,
    /// For a stakeholder, who has no wallet of ours.
    pub(crate) cache_key: CacheKey,
}

impl AccountFlags {
    pub(crate) fn is_given(&self) -> bool {
        self.keystore.is_some() || self.account.is_some()
    }

    pub(crate) fn open(&self, node: &DynProvider) -> Result<Account> {
        self.open_with(node, PayerSettings::default())
    }

    /// For a service, whose restart picks up what was pending.
    pub(crate) fn open_for_service(&self, node: &DynProvider, journal: JournalFile) -> Result<Account> {
        let mut settings = PayerSettings::default();
        settings.journal = Some(Arc::new(journal));
        self.open_with(node, settings)
    }

    /// For a deployment, which pays for each contract once however often it is run. Clear `journal` when it is done.
    pub(crate) fn open_for_deployment(&self, node: &DynProvider, journal: JournalFile) -> Result<Account> {
        let mut settings = PayerSettings::default();
        settings.journal = Some(Arc::new(journal));
        settings.makes_each_call_once = true;
        self.open_with(node, settings)
    }

    fn open_with(&self, node: &DynProvider, mut settings: PayerSettings) -> Result<Account> {
        settings.max_fee = self.max_fee;
        settings.raise_after = self.raise_fee_after;
        settings.deadline = self.mining_timeout;
        settings.watcher = Some(Arc::new(ui::notice));
        let signer = self.unlock()?;
        let cache_key = CacheKey::of_secret(&Zeroizing::new(signer.to_bytes().0));
        let payer = Payer::new(node, signer, settings);
        Ok(Account { address: payer.address(), provider: payer.provider(), payer, cache_key })
    }

    pub(crate) fn unlock(&self) -> Result<PrivateKeySigner> {
        let path = self.keystore_path()?;
        // A file that is no keystore is reported as such, before anyone is asked for a password.
        let keystore = normalized_keystore(&path)?;
        let password = read_secret(self.password_file.as_deref(), "keystore password", "--password-file")?;

        // Foundry drops the spaces at the end of a password's file.
        let trimmed = Some(password.trim_end()).filter(|trimmed| *trimmed != *password);
        for candidate in [Some(password.as_str()), trimmed].into_iter().flatten() {
            if let Ok(signer) = PrivateKeySigner::decrypt_keystore(keystore.path(), candidate) {
                return Ok(signer);
            }
        }
        Err(WrongPassword).with_context(|| format!("cannot open {path:?}"))
    }

    fn keystore_path(&self) -> Result<PathBuf> {
        let path = match (&self.keystore, &self.account) {
            (Some(_), Some(_)) => bail!("pass --keystore or --account, not both"),
            (Some(path), None) => path.clone(),
            (None, Some(name)) => {
                let home = std::env::home_dir().context("there is no home folder for --account: pass --keystore")?;
                home.join(".foundry/keystores").join(name)
            }
            (None, None) => bail!("this sends a transaction: pass --keystore or --account"),
        };
        let is_a_key = path.file_name().and_then(|name| name.to_str()).is_some_and(|name| name.parse::<B256>().is_ok());
        ensure!(
            path.exists() || !is_a_key,
            "that is a private key, not a keystore: make one with `cast wallet import`"
        );
        Ok(path)
    }
}

/// A copy of a keystore, still encrypted, as the library that opens it wants one. ethers spells `Crypto` with a
/// capital, and an editor may have saved it in another encoding.
fn normalized_keystore(path: &Path) -> Result<NamedTempFile> {
    let no_keystore = || format!("{path:?} is not an Ethereum keystore");
    let text = text::decode(&files::read(path, MAX_KEYSTORE_BYTES)?).ok().with_context(no_keystore)?;
    let fields: Map<String, Value> = serde_json::from_str(&text).ok().with_context(no_keystore)?;
    let fields: Map<String, Value> = fields.into_iter().map(|(name, value)| (name.to_lowercase(), value)).collect();
    let crypto = fields.get("crypto").with_context(no_keystore)?;

    // The library panics on a derived key or an IV that is too short.
    let has_key = crypto["kdfparams"]["dklen"].as_u64().is_some_and(|bytes| bytes >= DERIVED_KEY_BYTES);
    let has_iv = crypto["cipherparams"]["iv"].as_str().is_some_and(|digits| digits.len() >= 2 * IV_BYTES);
    if !has_key || !has_iv {
        return Err(WrongPassword).with_context(|| format!("cannot open {path:?}"));
    }

    let mut copy = NamedTempFile::new().context("cannot make a temporary file")?;
    copy.write_all(Value::from(fields).to_string().as_bytes())?;
    Ok(copy)
}
