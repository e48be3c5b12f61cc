//! Secrets at rest: Argon2id (RFC 9106's second recommended setting) and XChaCha20-Poly1305.

use std::marker::PhantomData;

use alloy::primitives::{B128, Bytes};
use argon2::{Algorithm, Argon2, Params, Version};
use chacha20poly1305::aead::{Aead, Payload};
use chacha20poly1305::{KeyInit, XChaCha20Poly1305};
use maacew::OsRng;
use rand_core::RngCore;
use serde::{Deserialize, Serialize};
use zeroize::Zeroizing;

use crate::document::Document;
use crate::error::Error;
use crate::host::{Mode, Storage};

const MEMORY_KIB: u32 = 64 << 10;
const PASSES: u32 = 3;
const LANES: u32 = 4;
const NONCE_BYTES: usize = 24;

/// A sealed file as it is stored, which anyone can read this far.
#[derive(Serialize, Deserialize)]
pub struct Envelope {
    /// The format of what is inside. It is authenticated with the ciphertext.
    pub holds: String,
    salt: B128,
    /// The nonce, the ciphertext and its tag.
    data: Bytes,
}

impl Document for Envelope {
    const FORMAT: &'static str = "maacew/sealed/1";
}

/// A sealed file that says it holds a `T`. With this, a program can find a wrong file before it asks for a passphrase.
pub struct LockedFile<T> {
    storage: Box<dyn Storage>,
    envelope: Envelope,
    content: PhantomData<T>,
}

impl<T: Document> LockedFile<T> {
    /// Reads the file in `storage`.
    ///
    /// # Errors
    ///
    /// The storage's own, [`Error::Unusable`] if it is no sealed file, and [`Error::OtherContent`] if it holds no `T`.
    pub async fn load(storage: impl Storage + 'static) -> Result<Self, Error> {
        let bytes = storage.load().await?;
        let envelope = Envelope::decode(&bytes).map_err(|cause| cause.in_file(&storage))?;
        if envelope.holds != T::FORMAT {
            return Err(Error::OtherContent { name: storage.to_string(), expected: T::FORMAT, found: envelope.holds });
        }
        Ok(Self { storage: Box::new(storage), envelope, content: PhantomData })
    }

    /// Decrypts it, which takes 64 MiB and blocks while the key is derived.
    ///
    /// # Errors
    ///
    /// [`Error::Unlock`]. A damaged ciphertext cannot be told from a wrong passphrase.
    pub fn unlock(self, passphrase: &str) -> Result<SealedFile<T>, Error> {
        let key = Key::derive(passphrase, self.envelope.salt)?;
        let plaintext = key.decrypt(T::FORMAT, &self.envelope.data);
        match plaintext.and_then(|bytes| T::decode(&bytes)) {
            Ok(content) => Ok(SealedFile { storage: self.storage, key, content }),
            Err(cause) => Err(Error::Unlock { name: self.storage.to_string(), source: cause.into() }),
        }
    }
}

/// An open sealed file: its content, and the key to write it back with. The key is wiped on drop.
pub struct SealedFile<T> {
    storage: Box<dyn Storage>,
    key: Key,
    pub(crate) content: T,
}

impl<T: Document> SealedFile<T> {
    /// Seals `content` into an empty `storage`.
    ///
    /// # Errors
    ///
    /// [`Error::EmptyPassphrase`], and the storage's own. Nothing is ever overwritten.
    pub async fn create(storage: impl Storage + 'static, passphrase: &str, content: T) -> Result<Self, Error> {
        if passphrase.is_empty() {
            return Err(Error::EmptyPassphrase);
        }
        let key = Key::derive(passphrase, random().into())?;
        let file = Self { storage: Box::new(storage), key, content };
        file.storage.store(&file.seal()?, Mode::Create).await?;
        Ok(file)
    }

    /// Reads and decrypts the file in `storage`.
    ///
    /// # Errors
    ///
    /// Those of [`LockedFile::load`] and [`LockedFile::unlock`].
    pub async fn open(storage: impl Storage + 'static, passphrase: &str) -> Result<Self, Error> {
        LockedFile::load(storage).await?.unlock(passphrase)
    }

    /// The secrets that the file holds.
    pub fn content(&self) -> &T {
        &self.content
    }

    /// The secrets alone. The key is forgotten, and the storage let go.
    pub fn into_content(self) -> T {
        self.content
    }

    /// Writes a copy into an empty `storage`, under the same passphrase.
    ///
    /// # Errors
    ///
    /// The storage's own. Nothing is ever overwritten.
    pub async fn copy_to(&self, storage: &dyn Storage) -> Result<(), Error> {
        storage.store(&self.seal()?, Mode::Create).await
    }

    /// Stores other content in its place, under the same key.
    ///
    /// # Errors
    ///
    /// The storage's own, which then still has the old content.
    pub async fn replace(self, content: T) -> Result<Self, Error> {
        let file = Self { content, ..self };
        file.save().await?;
        Ok(file)
    }

    /// The same, for content that is made by using up the old.
    ///
    /// # Errors
    ///
    /// Those of `change`, and the storage's own. The storage then still has the old content.
    pub async fn change<E: From<Error>>(self, change: impl FnOnce(T) -> Result<T, E>) -> Result<Self, E> {
        let file = Self { content: change(self.content)?, storage: self.storage, key: self.key };
        file.save().await?;
        Ok(file)
    }

    /// Encrypts a secret that is kept elsewhere, such as in a database, under this file's key.
    ///
    /// `label` says which secret it is, so that one cannot be passed off as another. Give each its own.
    ///
    /// # Errors
    ///
    /// [`Error::SecretTooLong`] past the cipher's 256 GiB.
    pub fn encrypt(&self, label: &str, secret: &[u8]) -> Result<Vec<u8>, Error> {
        self.key.encrypt(label, secret)
    }

    /// Decrypts what [`Self::encrypt`] made.
    ///
    /// # Errors
    ///
    /// [`Error::WrongPassphrase`] if it was made under another key or label, or has changed since.
    #[doc(hidden)]
    pub fn decrypt(&self, label: &str, data: &[u8]) -> Result<Zeroizing<Vec<u8>>, Error> {
        self.key.decrypt(label, data)
    }

    /// Writes the content back.
    pub(crate) async fn save(&self) -> Result<(), Error> {
        self.storage.store(&self.seal()?, Mode::Replace).await
    }

    /// The file as a storage gets it: ciphertext, which is safe to keep anywhere that the passphrase is not.
    ///
    /// # Errors
    ///
    /// If the content does not encode.
    pub fn seal(&self) -> Result<Zeroizing<Vec<u8>>, Error> {
        let data = self.key.encrypt(T::FORMAT, &self.content.encode()?)?;
        Envelope { holds: T::FORMAT.into(), salt: self.key.salt, data: data.into() }.encode()
    }
}

/// What a passphrase gives under one salt.
struct Key {
    salt: B128,
    cipher: XChaCha20Poly1305,
}

impl Key {
    fn derive(passphrase: &str, salt: B128) -> Result<Self, Error> {
        let failed = |cause: argon2::Error| Error::KeyDerivation(cause.to_string());
        let params = Params::new(MEMORY_KIB, PASSES, LANES, None).map_err(failed)?;
        let argon2 = Argon2::new(Algorithm::Argon2id, Version::V0x13, params);

        let mut key = Zeroizing::new([0; 32]);
        argon2.hash_password_into(passphrase.as_bytes(), &salt.0, &mut *key).map_err(failed)?;
        Ok(Self { salt, cipher: XChaCha20Poly1305::new((&*key).into()) })
    }

    /// The nonce is long enough to be drawn at random for every message.
    fn encrypt(&self, label: &str, secret: &[u8]) -> Result<Vec<u8>, Error> {
        let nonce: [u8; NONCE_BYTES] = random();
        let payload = Payload { msg: secret, aad: label.as_bytes() };
        let ciphertext = self.cipher.encrypt(&nonce.into(), payload).map_err(|_| Error::SecretTooLong)?;
        Ok([&nonce[..], &ciphertext].concat())
    }

    fn decrypt(&self, label: &str, data: &[u8]) -> Result<Zeroizing<Vec<u8>>, Error> {
        let (nonce, ciphertext) = data.split_first_chunk::<NONCE_BYTES>().ok_or(Error::WrongPassphrase)?;
        let payload = Payload { msg: ciphertext, aad: label.as_bytes() };
        let secret = self.cipher.decrypt(&(*nonce).into(), payload).map_err(|_| Error::WrongPassphrase)?;
        Ok(Zeroizing::new(secret))
    }
}

/// Bytes from the system's generator.
pub(crate) fn random<const N: usize>() -> [u8; N] {
    let mut bytes = [0; N];
    OsRng.fill_bytes(&mut bytes);
    bytes
}
