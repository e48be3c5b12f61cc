//! An epoch's key as the database holds it: encrypted, and bound to its epoch.

use alloy::primitives::hex;
use maacew::internal::EpochSecretKey;
use maacew::{Format, Issuer};
use maacew_client::sealed::SealedFile;

use super::keys::Keys;
use super::store::Store;
use crate::error::Error;

/// What the `secret` column holds: the epoch's key alone.
pub(super) const SECRET_VERSION: i64 = 2;

pub(super) fn encrypt(keys: &SealedFile<Keys>, epoch: u64, key: &EpochSecretKey) -> Result<String, Error> {
    Ok(hex::encode(keys.encrypt(&label(SECRET_VERSION, epoch), &key.to_bytes())?))
}

pub(crate) fn decrypt(keys: &SealedFile<Keys>, epoch: u64, secret: &str) -> Result<EpochSecretKey, Error> {
    decrypt_version(keys, SECRET_VERSION, epoch, secret)
}

fn decrypt_version<T: Format>(keys: &SealedFile<Keys>, version: i64, epoch: u64, secret: &str) -> Result<T, Error> {
    let encrypted = hex::decode(secret).map_err(Error::damaged)?;
    let bytes = keys.decrypt(&label(version, epoch), &encrypted).map_err(Error::damaged)?;
    T::from_bytes(&bytes).map_err(Error::damaged)
}

/// Takes the long-term secrets out of each row of version 1. One statement changes each row, so a crash or a second
/// replica leaves it in one version or the other. A row that does not decrypt stays until it is erased.
pub(crate) async fn migrate(store: &Store, keys: &SealedFile<Keys>) -> Result<(), Error> {
    let select = "SELECT number, secret FROM epochs WHERE secret_version = 1 AND secret IS NOT NULL";
    let rows: Vec<(i64, String)> = sqlx::query_as(select).fetch_all(&store.pool).await?;
    for (number, old) in &rows {
        let epoch = number.cast_unsigned();
        let Ok(issuer) = decrypt_version::<Issuer>(keys, 1, epoch, old) else { continue };
        sqlx::query("UPDATE epochs SET secret = $1, secret_version = $2 WHERE number = $3 AND secret = $4")
            .bind(encrypt(keys, epoch, issuer.epoch_key(epoch)?)?)
            .bind(SECRET_VERSION)
            .bind(number)
            .bind(old)
            .execute(&store.pool)
            .await?;
    }
    if !rows.is_empty() {
        store.scrub().await?;
    }
    Ok(())
}

/// Binds an encrypted key to its epoch, so that whoever can write to the database cannot move it to another.
fn label(version: i64, epoch: u64) -> String {
    format!("maacew/epoch-key/{version}/{epoch}")
}
