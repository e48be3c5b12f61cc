//! Schema files.

use std::path::Path;

use anyhow::{Context, Result, anyhow};
use maacew::{Attribute, Kind, Schema};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(default, alias = "attribute")]
    attributes: Vec<Entry>,
    claim: Option<Entry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    name: String,
    #[serde(rename = "type")]
    kind: String,
    #[serde(default)]
    blind: bool,
    #[serde(default)]
    public: bool,
}

impl Entry {
    fn convert(self) -> Result<Attribute> {
        let Self { name, kind, blind, public } = self;
        let kind = match kind.trim().to_lowercase().as_str() {
            "integer" => Kind::Integer,
            "date" => Kind::Date,
            "boolean" => Kind::Boolean,
            "text" => Kind::Text,
            "address" => Kind::Address,
            _ => return Err(anyhow!("{name:?} has the type {kind:?}: use integer, date, boolean, text or address")),
        };
        Ok(Attribute { name, kind, blind, public })
    }
}

/// With no file, the schema has no attribute and no claim.
pub(crate) fn read_schema(path: Option<&Path>) -> Result<Schema> {
    let Some(path) = path else { return Ok(Schema::default()) };
    let File { attributes, claim } = super::read(path)?;
    let convert = || {
        anyhow::Ok(Schema::new(
            attributes.into_iter().map(Entry::convert).collect::<Result<_>>()?,
            claim.map(Entry::convert).transpose()?,
        )?)
    };
    convert().with_context(|| format!("cannot use {path:?}"))
}
