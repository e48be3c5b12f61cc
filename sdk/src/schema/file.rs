//! A schema as a person writes it.

use serde::Deserialize;

use super::{Attribute, Kind, Schema};
use crate::error::Error;

/// A schema file, for any serde format. `docs/policies.md` describes it.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SchemaFile {
    #[serde(default, alias = "attributes")]
    attribute: Vec<Entry>,
    claim: Option<Entry>,
}

#[derive(Clone, Debug, Deserialize)]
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

impl SchemaFile {
    /// The schema that it describes.
    pub fn resolve(self) -> Result<Schema, Error> {
        let attributes = self.attribute.into_iter().map(Entry::resolve).collect::<Result<_, _>>()?;
        Schema::new(attributes, self.claim.map(Entry::resolve).transpose()?)
    }
}

impl Entry {
    fn resolve(self) -> Result<Attribute, Error> {
        let Self { name, kind, blind, public } = self;
        let kind = match kind.trim().to_lowercase().as_str() {
            "integer" => Kind::Integer,
            "date" => Kind::Date,
            "boolean" => Kind::Boolean,
            "text" => Kind::Text,
            "address" => Kind::Address,
            _ => {
                return Err(Error::Schema(format!(
                    "{name:?} has the type {kind:?}: use integer, date, boolean, text or address"
                )));
            }
        };
        Ok(Attribute { name, kind, blind, public })
    }
}
