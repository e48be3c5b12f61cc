//! JSON files that name their format and version in a `format` field.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use zeroize::Zeroizing;

use crate::error::Error;
use crate::text;

/// A value that is stored or sent as a versioned JSON file.
pub trait Document: Serialize + DeserializeOwned {
    /// What its `format` field says: `maacew/<name>/<version>`.
    const FORMAT: &'static str;

    /// The file's bytes. They are wiped on drop, since some documents hold secrets.
    ///
    /// # Errors
    ///
    /// If the value does not serialize to a JSON object, which this crate's own always do.
    fn encode(&self) -> Result<Zeroizing<Vec<u8>>, Error> {
        let tagged = Tagged { format: Self::FORMAT, body: self };

        // Sized by a first pass, as a growing buffer would leave copies of secrets behind.
        let mut length = ByteCounter(0);
        serde_json::to_writer_pretty(&mut length, &tagged)?;
        let mut bytes = Zeroizing::new(Vec::with_capacity(length.0 + 1));

        serde_json::to_writer_pretty(&mut *bytes, &tagged)?;
        bytes.push(b'\n');
        Ok(bytes)
    }

    /// Reads a file's bytes, in any encoding that [`text::decode_secret`] takes, since some documents hold secrets.
    ///
    /// # Errors
    ///
    /// [`Error::NoDocument`] or [`Error::OtherFormat`] for another kind of file, and [`Error::Json`] for a damaged one.
    fn decode(bytes: &[u8]) -> Result<Self, Error> {
        let text = text::decode_secret(bytes)?;
        let Header { format } =
            serde_json::from_str(&text).map_err(|source| Error::NoDocument { format: Self::FORMAT, source })?;
        if format != Self::FORMAT {
            return Err(Error::OtherFormat { expected: Self::FORMAT, found: format });
        }
        Ok(serde_json::from_str(&text)?)
    }
}

/// The format that a file says it has, or `None` if it is no document.
#[doc(hidden)]
pub fn format_of(bytes: &[u8]) -> Option<String> {
    let text = text::decode_secret(bytes).ok()?;
    let Header { format } = serde_json::from_str(&text).ok()?;
    Some(format)
}

#[derive(Deserialize)]
struct Header {
    format: String,
}

#[derive(Serialize)]
struct Tagged<'a, T> {
    format: &'static str,
    #[serde(flatten)]
    body: &'a T,
}

struct ByteCounter(usize);

impl std::io::Write for ByteCounter {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0 += bytes.len();
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}
