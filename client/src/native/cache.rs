//! A [`CacheStore`] in a folder that others may write to.

use std::fs;
use std::io::{self, Write};
use std::path::PathBuf;

use super::files;
use crate::host::{CacheStore, MAX_BYTES, async_trait};

/// A folder of cache entries. It is made when the first is put, and can be deleted at any time.
#[derive(Clone, Debug)]
pub struct CacheFolder(PathBuf);

impl CacheFolder {
    /// The folder at `path`. If it cannot be written, nothing is kept, and all else works.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self(path.into())
    }

    /// Unlike [`files::write`], this replaces a link and not its target, which a stranger could have made the wallet. Nor
    /// does it wait for the disk: an entry that a crash has cut short is rebuilt.
    fn replace(&self, name: &str, bytes: &[u8]) -> io::Result<()> {
        fs::create_dir_all(&self.0)?;
        let mut file = tempfile::Builder::new().prefix(".maacew-").tempfile_in(&self.0)?;
        file.write_all(bytes)?;
        file.persist(self.0.join(name))?;
        Ok(())
    }
}

#[async_trait]
impl CacheStore for CacheFolder {
    async fn get(&self, name: &str) -> Option<Vec<u8>> {
        let path = self.0.join(name);
        // Reading a pipe would never end.
        if !path.symlink_metadata().ok()?.is_file() {
            return None;
        }
        files::read(&path, MAX_BYTES).ok()
    }

    async fn put(&self, name: &str, bytes: &[u8]) {
        // A cache only saves time.
        let _ = self.replace(name, bytes);
    }
}
