//! The files that a user names for a command to write.
//!
//! Nothing tells a passphrase's file from any other text. So an output replaces only an empty file, or an earlier
//! output of its own kind.

use std::path::Path;

use anyhow::{Result, ensure};
use maacew::Format;
use maacew_client::document::{self, Document};
use maacew_client::host::{MAX_BYTES, Mode};
use maacew_client::native::files;
use serde::Serialize;
use serde_json::Value;

/// The result of a command that only writes a file.
#[derive(Serialize)]
pub(crate) struct Saved<'a> {
    pub(crate) file: &'a Path,
}

/// A place that has been found fit to write to. Make one before any work that would be lost.
pub(crate) struct Output<'a> {
    path: &'a Path,
    mode: Mode,
}

impl<'a> Output<'a> {
    pub(crate) fn for_document<T: Document>(path: &'a Path) -> Result<Self> {
        Self::new(path, |old| document::format_of(old).is_some_and(|format| format == T::FORMAT))
    }

    pub(crate) fn for_binary<T: Format>(path: &'a Path) -> Result<Self> {
        Self::new(path, |old| old.starts_with(format!("maacew/{}/", T::NAME).as_bytes()))
    }

    /// For a circuit's public inputs.
    pub(crate) fn for_numbers(path: &'a Path) -> Result<Self> {
        let is_number = |text: &String| text.bytes().all(|byte| byte.is_ascii_digit());
        Self::new(path, |old| serde_json::from_slice::<Vec<String>>(old).is_ok_and(|list| list.iter().all(is_number)))
    }

    pub(crate) fn for_safe_batch(path: &'a Path) -> Result<Self> {
        let is_batch = |file: Value| file["transactions"].is_array() && file["meta"]["name"] == "maacew";
        Self::new(path, |old| serde_json::from_slice(old).is_ok_and(is_batch))
    }

    /// For a file that is needed later, and so replaces nothing but a copy of itself.
    pub(crate) fn for_exactly(path: &'a Path, bytes: &[u8]) -> Result<Self> {
        Self::new(path, |old| old == bytes)
    }

    /// For a file that cannot be made again, and so replaces no earlier one of its kind.
    pub(crate) fn for_new(path: &'a Path) -> Result<Self> {
        Self::new(path, |_| false)
    }

    fn new(path: &'a Path, is_own_kind: impl FnOnce(&[u8]) -> bool) -> Result<Self> {
        let Ok(metadata) = path.metadata() else { return Ok(Self { path, mode: Mode::Create }) };
        let is_replaceable =
            metadata.is_file() && files::read(path, MAX_BYTES).is_ok_and(|old| old.is_empty() || is_own_kind(&old));
        ensure!(is_replaceable, "{path:?} exists and holds something else, so it is not replaced: choose another name");
        Ok(Self { path, mode: Mode::Replace })
    }

    pub(crate) fn path(&self) -> &Path {
        self.path
    }

    pub(crate) fn write(&self, bytes: &[u8]) -> Result<()> {
        Ok(files::write(self.path, bytes, self.mode)?)
    }

    /// The same, for a file that only its owner may read.
    pub(crate) fn write_private(&self, bytes: &[u8]) -> Result<()> {
        Ok(files::write_private(self.path, bytes, self.mode)?)
    }
}
