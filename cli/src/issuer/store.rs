//! The database: SQLite, or PostgreSQL for replicas. The same statements run on both.

use alloy::primitives::hex;
use anyhow::{Context, Result, ensure};
use maacew::{Format, Word};
use sqlx::any::AnyPoolOptions;
use sqlx::migrate::{Migration, MigrationType, Migrator};
use sqlx::{AnyPool, Executor, SqlSafeStr};

/// Each is applied once, in order. A released one never changes.
const MIGRATIONS: [(&str, &str); 1] = [("start", include_str!("migrations/1_start.sql"))];

/// Every commit reaches the disk, and an erased key is overwritten.
const SQLITE_SETTINGS: &str =
    "PRAGMA busy_timeout = 30000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA secure_delete = ON";

pub(crate) struct Store {
    pub(crate) pool: AnyPool,
    is_sqlite: bool,
}

impl Store {
    /// Opens and migrates a database, which must be new or belong to the keys with this digest.
    pub(crate) async fn open(url: &str, keys_digest: &Word) -> Result<Self> {
        let is_sqlite = url.starts_with("sqlite:");
        ensure!(
            is_sqlite || url.starts_with("postgres://") || url.starts_with("postgresql://"),
            "the database's URL must start with postgres:// or sqlite:"
        );
        sqlx::any::install_default_drivers();
        let options = AnyPoolOptions::new().max_connections(4).after_connect(move |connection, _| {
            Box::pin(
                async move { if is_sqlite { connection.execute(SQLITE_SETTINGS).await.map(drop) } else { Ok(()) } },
            )
        });
        let store = Self { pool: options.connect(url).await.context("cannot open the database")?, is_sqlite };

        let migrations = (1..).zip(MIGRATIONS).map(|(version, (name, sql))| {
            Migration::new(version, name.into(), MigrationType::Simple, sql.into_sql_str(), false)
        });
        let migrator = Migrator::with_migrations(migrations.collect());
        // sqlx locks PostgreSQL for this, but on SQLite two processes can race, and the loser tries again.
        if migrator.run(&store.pool).await.is_err() {
            migrator.run(&store.pool).await.context("cannot migrate the database")?;
        }

        let digest = hex::encode(keys_digest);
        sqlx::query("INSERT INTO settings VALUES ('keys', $1) ON CONFLICT DO NOTHING")
            .bind(&digest)
            .execute(&store.pool)
            .await?;
        ensure!(store.setting("keys").await? == Some(digest), "the database belongs to other keys");
        Ok(store)
    }

    pub(super) async fn setting(&self, name: &str) -> Result<Option<String>> {
        Ok(sqlx::query_scalar("SELECT value FROM settings WHERE name = $1")
            .bind(name)
            .fetch_optional(&self.pool)
            .await?)
    }

    pub(super) async fn set(&self, name: &str, value: &str) -> Result<()> {
        let upsert = "INSERT INTO settings VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET value = excluded.value";
        sqlx::query(upsert).bind(name).bind(value).execute(&self.pool).await?;
        Ok(())
    }

    /// Has the database give up its old copies of erased keys, as far as it can.
    pub(super) async fn scrub(&self) -> Result<()> {
        self.pool
            .execute(if self.is_sqlite { "PRAGMA wal_checkpoint(TRUNCATE)" } else { "VACUUM FULL epochs" })
            .await?;
        Ok(())
    }
}

pub(super) fn to_text(value: &impl Format) -> String {
    hex::encode(&*value.to_bytes())
}

pub(super) fn from_text<T: Format>(text: &str) -> Result<T> {
    T::from_bytes(&hex::decode(text)?).context("the database is damaged")
}
