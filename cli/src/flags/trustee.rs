//! A trustee's home: a folder with its sealed secrets, its record of tallies, and its mirror.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use maacew_client::native::{Folder, PrivateFile};
use maacew_services::trustee::{Record, Trustee, TrusteeSecrets};

use super::mirrors::DaoFlags;
use super::passphrase::PassphraseFlags;

#[derive(clap::Args)]
pub(crate) struct TrusteeFlags {
    /// The trustee's folder. Use a separate one for each committee
    #[arg(long, value_name = "FOLDER", env = "MAACEW_HOME", default_value = ".")]
    pub(crate) home: PathBuf,
    #[command(flatten)]
    pub(crate) passphrase: PassphraseFlags,
    #[command(flatten)]
    pub(crate) dao: DaoFlags,
}

impl TrusteeFlags {
    pub(crate) const SECRETS: &str = "trustee.json";

    pub(crate) fn secrets_path(&self) -> PathBuf {
        self.home.join(Self::SECRETS)
    }

    pub(crate) fn record(&self, secrets: &TrusteeSecrets) -> Record {
        Record::new(Folder::new(&self.home), secrets)
    }

    /// A trustee that takes a deadline for final at this `depth`, or when the node does.
    pub(crate) async fn open(&self, depth: Option<u64>) -> Result<Trustee> {
        let path = self.secrets_path();
        ensure!(path.exists(), "there is no {path:?}: pass your --home, or run `maacew trustee keygen`");
        let secrets = self.passphrase.unlock::<TrusteeSecrets>(PrivateFile::new(path)).await?;
        let dao = self.dao.connect().await?;
        Ok(Trustee::new(secrets.content(), dao, Folder::new(&self.home), depth)?)
    }
}
