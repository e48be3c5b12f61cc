//! The command line's own JSON files. Each names its format and version in a `format` field.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use zeroize::Zeroizing;

use crate::files::{self, Mode};

#[derive(Serialize, Deserialize)]
pub(crate) struct Header {
    pub(crate) format: String,
}

pub(crate) trait Document: Serialize + DeserializeOwned {
    const FORMAT: &'static str;

    fn encode(&self) -> Result<Zeroizing<Vec<u8>>> {
        #[derive(Serialize)]
        struct Tagged<'a, T> {
            format: &'static str,
            #[serde(flatten)]
            body: &'a T,
        }
        // Sized by a first pass, as a growing buffer would leave copies of secrets behind.
        let (tagged, mut counter) = (Tagged { format: Self::FORMAT, body: self }, Counter(1));
        serde_json::to_writer_pretty(&mut counter, &tagged)?;
        let mut bytes = Zeroizing::new(Vec::with_capacity(counter.0));
        serde_json::to_writer_pretty(&mut *bytes, &tagged)?;
        bytes.push(b'\n');
        Ok(bytes)
    }

    fn decode(bytes: &[u8]) -> Result<Self> {
        let text = Zeroizing::new(crate::text::decode(bytes)?);
        let Header { format } =
            serde_json::from_str(&text).with_context(|| format!("this is no {} file", Self::FORMAT))?;
        ensure!(format == Self::FORMAT, "expected the format {:?}, but this is {format:?}", Self::FORMAT);
        Ok(serde_json::from_str(&text)?)
    }

    fn load(path: &Path) -> Result<Self> {
        Self::decode(&files::read(path, files::MAX_BYTES)?).with_context(|| format!("cannot use {path:?}"))
    }

    fn save(&self, path: &Path, mode: Mode) -> Result<()> {
        files::write(path, &self.encode()?, mode)
    }
}

struct Counter(usize);

impl std::io::Write for Counter {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0 += bytes.len();
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}
