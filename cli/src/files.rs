//! Files: bounded reads, and writes that either happen whole or not at all.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use maacew::Format;

/// No format comes near this: the largest, a table of 4,096 issuers with 8 attributes, is 10 MB.
pub(crate) const MAX_BYTES: u64 = 32 << 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    /// Replace what is there.
    Replace,
    /// Refuse if something is there.
    Create,
}

pub(crate) fn read(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
        .with_context(|| format!("cannot read {path:?}"))?;
    ensure!(bytes.len() as u64 <= limit, "{path:?} is larger than the limit of {} KiB", limit >> 10);
    Ok(bytes)
}

pub(crate) fn load<T: Format>(path: &Path) -> Result<T> {
    T::from_bytes(&read(path, MAX_BYTES)?).with_context(|| format!("cannot use {path:?}"))
}

/// Writes a file that anyone may read.
pub(crate) fn write(path: &Path, bytes: &[u8], mode: Mode) -> Result<()> {
    write_with(path, bytes, mode, 0o644)
}

/// Writes a file that only its owner may read.
pub(crate) fn write_private(path: &Path, bytes: &[u8], mode: Mode) -> Result<()> {
    write_with(path, bytes, mode, 0o600)
}

/// Waits for, and holds, the right to change `path`. The lock ends with the process, however that ends.
pub(crate) fn lock(path: &Path) -> Result<File> {
    let mut name = path.as_os_str().to_owned();
    name.push(".lock");
    let file = File::create(&name).with_context(|| format!("cannot lock {path:?}"))?;
    file.lock()?;
    Ok(file)
}

/// Writes beside the target, flushes to disk, and renames.
fn write_with(path: &Path, bytes: &[u8], mode: Mode, permissions: u32) -> Result<()> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let attempt = || {
        fs::create_dir_all(folder)?;
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(permissions));
        let mut file = builder.prefix(".maacew-").tempfile_in(folder)?;
        file.write_all(bytes)?;
        file.as_file().sync_all()?;
        match mode {
            Mode::Replace => file.persist(path)?,
            Mode::Create => file.persist_noclobber(path)?,
        };
        if cfg!(unix) { File::open(folder)?.sync_all() } else { Ok(()) }
    };
    attempt().with_context(|| format!("cannot write {path:?}"))
}
