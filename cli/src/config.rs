//! The small files that people write, in TOML or JSON.

use std::path::Path;

use anyhow::{Context, Result};
use maacew::{Policy, PolicyFile, Schema, SchemaFile, Values, ValuesFile};
use serde::de::DeserializeOwned;

use crate::{files, text};

const MAX_BYTES: u64 = 1 << 20;

/// Reads TOML, or JSON if the text starts with a brace. Errors give the line.
pub(crate) fn read<T: DeserializeOwned>(path: &Path) -> Result<T> {
    let bytes = files::read(path, MAX_BYTES)?;
    let parse = || {
        let text = text::decode(&bytes)?;
        anyhow::ensure!(!text.trim().is_empty(), "the file is empty");
        anyhow::Ok(if text.trim_start().starts_with('{') {
            serde_json::from_str(&text)?
        } else {
            toml::from_str(&text)?
        })
    };
    parse().with_context(|| format!("cannot use {path:?}"))
}

/// With no file, the schema has no attribute and no claim.
pub(crate) fn read_schema(path: Option<&Path>) -> Result<Schema> {
    let Some(path) = path else { return Ok(Schema::default()) };
    read::<SchemaFile>(path)?.resolve().with_context(|| format!("cannot use {path:?}"))
}

/// With no file, there are no values.
pub(crate) fn read_values(path: Option<&Path>, schema: &Schema) -> Result<Values> {
    let file = path.map(read::<ValuesFile>).transpose()?.unwrap_or_default();
    file.resolve(schema).with_context(|| format!("cannot use {:?}", path.unwrap_or(Path::new(""))))
}

/// Circuits' keys are looked for beside the policy.
pub(crate) fn read_policy(path: &Path, schema: &Schema) -> Result<Policy> {
    let (file, folder) = (read::<PolicyFile>(path)?, path.parent().unwrap_or(path));
    let keys = file
        .keys()
        .into_iter()
        .map(|key| files::read(&folder.join(key), files::MAX_BYTES))
        .collect::<Result<Vec<_>>>()?;
    file.resolve(schema, &keys).with_context(|| format!("cannot use {path:?}"))
}
