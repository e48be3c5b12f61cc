//! The small files that people write, in TOML or JSON.

mod schema;

use std::path::Path;

use anyhow::{Context, Result};
pub(crate) use schema::read_schema;
use serde::de::DeserializeOwned;

use crate::{files, text};

const MAX_BYTES: u64 = 1 << 20;

/// Reads TOML, or JSON if the text starts with a brace. Errors give the line.
pub(crate) fn read<T: DeserializeOwned>(path: &Path) -> Result<T> {
    let bytes = files::read(path, MAX_BYTES)?;
    let parse = || {
        let text = text::decode(&bytes)?;
        anyhow::Ok(if text.trim_start().starts_with('{') {
            serde_json::from_str(&text)?
        } else {
            toml::from_str(&text)?
        })
    };
    parse().with_context(|| format!("cannot use {path:?}"))
}
