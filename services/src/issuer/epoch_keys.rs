//! The life of an epoch key: made once, stored encrypted, and published as hints.

use super::epoch_secrets::{SECRET_VERSION, decrypt, encrypt};
use maacew::{Format, Issuer, OsRng};
use maacew_client::document::Document;
use maacew_client::host::Mode;
use maacew_client::native::Folder;

use super::service::IssuerService;
use super::store::epoch_column;
use crate::compute::compute;
use crate::error::Error;
use crate::hints::{self, SignedHints};

/// The setting that holds the last epoch that was opened before this database was restored.
pub(super) const RESTORED_IN: &str = "restored_in";

impl IssuerService {
    /// Writes the files that the service would answer a coordinator with: the long-term hints, and those for the newest
    /// epoch if a round has made them.
    ///
    /// # Errors
    ///
    /// If the node, the database or a write fails.
    pub async fn publish_hints(&self, folder: &Folder) -> Result<(), Error> {
        folder.write(hints::ISSUER_HINTS, &self.long_term_hints()?, Mode::Replace)?;
        let newest = self.deployment.registry_client().epoch_count().await?;
        if let Some(signed) = self.epoch_hints(newest).await? {
            folder.write(&hints::epoch_hints_name(newest), signed.as_bytes(), Mode::Replace)?;
        }
        Ok(())
    }

    pub(super) fn long_term_hints(&self) -> Result<Vec<u8>, Error> {
        let hints = self.issuer().hints(self.deployment.string(), &mut OsRng)?;
        Ok(hints.to_bytes().to_vec())
    }

    /// The signed hints for an epoch as they are published, while its key lives.
    pub(super) async fn epoch_hints(&self, epoch: u64) -> Result<Option<String>, Error> {
        let Ok(number) = epoch_column(epoch) else { return Ok(None) };
        let select = sqlx::query_scalar("SELECT hints FROM epochs WHERE number = $1 AND secret IS NOT NULL");
        Ok(select.bind(number).fetch_optional(&self.store.pool).await?)
    }

    /// The epochs up to `last` whose keys are not erased, oldest first. Some may have been abandoned.
    pub(super) async fn epochs_with_keys(&self, last: u64) -> Result<Vec<u64>, Error> {
        let select = "SELECT number FROM epochs WHERE number <= $1 AND secret IS NOT NULL ORDER BY number";
        let numbers: Vec<i64> =
            sqlx::query_scalar(select).bind(epoch_column(last)?).fetch_all(&self.store.pool).await?;
        Ok(numbers.into_iter().map(i64::cast_unsigned).collect())
    }

    /// Makes a key for `epoch`, unless it ever had one. Of replicas that race, the first to store its key wins, and only
    /// a stored key is published or used.
    pub(super) async fn make_epoch_key(&self, epoch: u64) -> Result<(), Error> {
        let number = epoch_column(epoch)?;
        let count = sqlx::query_scalar("SELECT COUNT(*) FROM epochs WHERE number = $1").bind(number);
        let known: i64 = count.fetch_one(&self.store.pool).await?;
        if known > 0 {
            return Ok(());
        }
        // The database that was lost may have had a key for it.
        if self.store.number(RESTORED_IN).await?.is_some_and(|restored_in| epoch <= restored_in) {
            return Ok(());
        }

        let mut issuer = self.issuer().clone();
        issuer.rotate(epoch, &mut OsRng)?;
        let hints = compute(|| issuer.epoch_hints(self.deployment.string(), epoch, &mut OsRng))?;
        let service_key = self.keys.content().service_key()?;
        let signature = self.deployment.registry_client().sign_contribution(&service_key, &hints.contribution).await?;

        let secret = encrypt(&self.keys, epoch, issuer.epoch_key(epoch)?)?;
        let signed = SignedHints { hints, signature }.encode()?;
        sqlx::query(
            "INSERT INTO epochs (number, secret, secret_version, hints) VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING",
        )
        .bind(number)
        .bind(secret)
        .bind(SECRET_VERSION)
        .bind(String::from_utf8_lossy(&signed).into_owned())
        .execute(&self.store.pool)
        .await?;
        tracing::info!(epoch, "hints are published");
        Ok(())
    }

    /// The issuer with its key for `epoch`, from the `secret` column of that epoch's row.
    pub(super) fn decrypt_epoch_key(&self, epoch: u64, secret: &str) -> Result<Issuer, Error> {
        Ok(self.issuer().with_epoch_key(epoch, decrypt(&self.keys, epoch, secret)?))
    }
}
