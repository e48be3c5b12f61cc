//! Secrets at rest: Argon2id (RFC 9106's second recommended setting) and XChaCha20-Poly1305.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use alloy::primitives::{B128, Bytes};
use anyhow::{Context, Result, anyhow, ensure};
use argon2::{Algorithm, Argon2, Params, Version};
use chacha20poly1305::aead::{Aead, Payload};
use chacha20poly1305::{KeyInit, XChaCha20Poly1305};
use maacew::OsRng;
use rand_core::RngCore;
use serde::{Deserialize, Serialize};
use zeroize::Zeroizing;

use crate::document::Document;
use crate::failure::WrongSecret;
use crate::files::{self, Mode};

const MEMORY_KIB: u32 = 64 << 10;
const PASSES: u32 = 3;
const LANES: u32 = 4;

pub(crate) fn random<const N: usize>() -> [u8; N] {
    let mut bytes = [0; N];
    OsRng.fill_bytes(&mut bytes);
    bytes
}

/// Reads the first line of `file`, or else asks on the terminal. `flag` is the way to name a file.
pub(crate) fn read_secret(file: Option<&Path>, what: &str, flag: &str) -> Result<Zeroizing<String>> {
    let Some(file) = file else {
        ensure!(std::io::stdin().is_terminal(), "there is no terminal to ask for the {what}: pass {flag}");
        return Ok(Zeroizing::new(rpassword::prompt_password(format!("{what}: "))?));
    };
    let text = crate::text::decode(&Zeroizing::new(files::read(file, 4096)?)).map(Zeroizing::new);
    Ok(Zeroizing::new(
        text.with_context(|| format!("cannot use {file:?}"))?.lines().next().unwrap_or_default().to_owned(),
    ))
}

#[derive(clap::Args)]
pub(crate) struct Passphrase {
    /// A file with the passphrase of maacew's own secrets [default: ask]
    #[arg(long, value_name = "FILE", env = "MAACEW_PASSPHRASE_FILE")]
    pub(crate) passphrase_file: Option<PathBuf>,
}

impl Passphrase {
    fn read(&self, what: &str) -> Result<Zeroizing<String>> {
        read_secret(self.passphrase_file.as_deref(), what, "--passphrase-file")
    }
}

/// A file that a passphrase opens.
#[derive(Serialize, Deserialize)]
pub(crate) struct Sealed {
    /// The format of what is inside.
    pub(crate) holds: String,
    salt: B128,
    /// The nonce, the ciphertext and its tag.
    data: Bytes,
}

impl Document for Sealed {
    const FORMAT: &'static str = "maacew/sealed/1";
}

/// The key that a passphrase gives. It is wiped on drop.
pub(crate) struct Vault {
    salt: B128,
    cipher: XChaCha20Poly1305,
}

impl Vault {
    pub(crate) fn create(passphrase: &Passphrase) -> Result<Self> {
        let chosen = passphrase.read("new passphrase")?;
        ensure!(!chosen.is_empty(), "the passphrase is empty");
        ensure!(
            passphrase.passphrase_file.is_some() || *passphrase.read("the same again")? == *chosen,
            "the passphrases differ"
        );
        Self::derive(&chosen, random().into())
    }

    pub(crate) fn open<T: Document>(path: &Path, passphrase: &Passphrase) -> Result<(Self, T)> {
        let sealed = Sealed::load(path)?;
        ensure!(sealed.holds == T::FORMAT, "{path:?} holds {:?}, not {:?}", sealed.holds, T::FORMAT);
        let vault = Self::derive(&passphrase.read("passphrase")?, sealed.salt)?;
        let content = vault.decrypt(T::FORMAT, &sealed.data).and_then(|bytes| T::decode(&bytes));
        Ok((vault, content.with_context(|| format!("cannot open {path:?}"))?))
    }

    pub(crate) fn save<T: Document>(&self, path: &Path, content: &T, mode: Mode) -> Result<()> {
        let sealed =
            Sealed { holds: T::FORMAT.into(), salt: self.salt, data: self.encrypt(T::FORMAT, &content.encode()?)? };
        files::write_private(path, &sealed.encode()?, mode)
    }

    /// `label` says what the secret is, so that one cannot be passed off as another.
    pub(crate) fn encrypt(&self, label: &str, secret: &[u8]) -> Result<Bytes> {
        let nonce: [u8; 24] = random();
        let ciphertext = self.cipher.encrypt(&nonce.into(), Payload { msg: secret, aad: label.as_bytes() });
        Ok([nonce.to_vec(), ciphertext.map_err(|_| anyhow!("the secret is too long"))?].concat().into())
    }

    pub(crate) fn decrypt(&self, label: &str, data: &[u8]) -> Result<Zeroizing<Vec<u8>>> {
        let open = |(nonce, msg): (&[u8; 24], &[u8])| {
            self.cipher.decrypt(&(*nonce).into(), Payload { msg, aad: label.as_bytes() }).ok()
        };
        Ok(Zeroizing::new(data.split_first_chunk().and_then(open).ok_or(WrongSecret("passphrase"))?))
    }

    fn derive(passphrase: &str, salt: B128) -> Result<Self> {
        let mut key = Zeroizing::new([0; 32]);
        Params::new(MEMORY_KIB, PASSES, LANES, None)
            .and_then(|params| {
                Argon2::new(Algorithm::Argon2id, Version::V0x13, params).hash_password_into(
                    passphrase.as_bytes(),
                    &salt.0,
                    &mut *key,
                )
            })
            .map_err(|error| anyhow!("cannot derive a key: {error}"))?;
        Ok(Self { salt, cipher: XChaCha20Poly1305::new((&*key).into()) })
    }
}
