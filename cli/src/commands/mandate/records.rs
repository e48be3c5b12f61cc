//! The folder in which a stakeholder notes whom each of its mandates backs.

use std::path::PathBuf;

use alloy::primitives::B256;
use anyhow::Result;
use maacew_client::describe;
use maacew_client::document::Document;
use maacew_client::host::Mode;
use maacew_client::native::files;
use maacew_client::private_votes::MandateRecord;

use crate::ui::Ui;

#[derive(clap::Args)]
pub(crate) struct Records {
    /// The folder with your private notes of whom each mandate backs
    #[arg(long, value_name = "FOLDER", env = "MAACEW_RECORDS", default_value = "mandates")]
    records: PathBuf,
}

impl Records {
    fn path(&self, commitment: B256) -> PathBuf {
        self.records.join(format!("{commitment:x}.json"))
    }

    /// A mandate works without its record, so a failure is only a warning.
    pub(super) fn keep(&self, record: &MandateRecord, ui: Ui) {
        let path = self.path(record.commitment);
        match record.encode().and_then(|bytes| files::write_private(&path, &bytes, Mode::Create)) {
            Ok(()) => ui.warn(format!(
                "Whom it backs is noted in {:?}, for `maacew mandate status`. Keep that private.",
                self.records
            )),
            Err(error) => ui.warn(format!("Warning: whom it backs could not be noted: {}", describe(&error))),
        }
    }

    pub(super) fn find(&self, commitment: B256) -> Result<Option<MandateRecord>> {
        let path = self.path(commitment);
        let found = path.exists().then(|| files::read_document::<MandateRecord>(&path)).transpose()?;
        Ok(found.filter(|record| record.commitment == commitment))
    }
}
