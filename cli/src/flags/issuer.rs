//! An issuer's home: a folder with its keys and, unless it has replicas, its database.

use std::path::PathBuf;

use anyhow::Result;
use maacew_client::native::{JournalFile, PrivateFile};
use maacew_client::sealed::SealedFile;
use maacew_services::issuer::{Database, IssuerService, Keys};

use super::network::NetworkFlags;
use super::passphrase::PassphraseFlags;

#[derive(clap::Args)]
pub(crate) struct IssuerFlags {
    /// The issuer's folder, with its keys.json. Each replica needs a copy of that file
    #[arg(long, value_name = "FOLDER", env = "MAACEW_HOME", default_value = ".")]
    home: PathBuf,
    /// A postgres:// URL, for replicas to share. If it has a password, set the variable instead [default: SQLite in the
    /// folder]
    #[arg(long, value_name = "URL", env = "MAACEW_DATABASE_URL", hide_env_values = true)]
    database_url: Option<String>,
    #[command(flatten)]
    pub(crate) passphrase: PassphraseFlags,
    #[command(flatten)]
    pub(crate) network: NetworkFlags,
}

impl IssuerFlags {
    pub(crate) fn keys_path(&self) -> PathBuf {
        self.home.join("keys.json")
    }

    /// Where the paying account's pending transaction is kept.
    pub(crate) fn journal(&self) -> JournalFile {
        JournalFile::new(self.home.join("pending.json"))
    }

    /// The keys alone, with no node and no database.
    pub(crate) async fn unlock(&self) -> Result<SealedFile<Keys>> {
        self.passphrase.unlock(PrivateFile::new(self.keys_path())).await
    }

    pub(crate) async fn open(&self) -> Result<IssuerService> {
        let keys = self.unlock().await?;
        let deployment = self.network.connect().await?;
        Ok(IssuerService::open(keys, deployment, &self.database()).await?)
    }

    pub(crate) fn database(&self) -> Database {
        match &self.database_url {
            // A variable that is set to nothing counts as unset.
            Some(url) if !url.is_empty() => Database::Url(url.clone()),
            _ => Database::File(self.home.join("issuer.sqlite")),
        }
    }
}
