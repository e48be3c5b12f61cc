//! A schema, and values for it, as a person writes them.

use serde::Deserialize;

use super::{Attribute, Kind, Schema};
use crate::curve::Scalar;
use crate::error::Error;
use crate::literal::Entries;
use crate::slots::Slot;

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

/// A file of `values` by attribute and `claims` by slot, for any serde format.
#[derive(Clone, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ValuesFile {
    #[serde(default)]
    values: Entries,
    #[serde(default)]
    claims: Entries,
}

/// What a [`ValuesFile`] says.
#[derive(Clone, PartialEq, Eq)]
pub struct Values {
    /// Each attribute's value, if one is given.
    pub attributes: Vec<Option<Scalar>>,
    /// The claims.
    pub claims: Vec<(Slot, Scalar)>,
}

impl ValuesFile {
    /// Encodes each value by its type in `schema`.
    pub fn resolve(&self, schema: &Schema) -> Result<Values, Error> {
        let mut attributes = vec![None; schema.attributes().len()];
        for (name, value) in &self.values.0 {
            let (index, attribute) = schema.find(name)?;
            if attributes[usize::from(index)].replace(attribute.encode(&value.0)?).is_some() {
                return Err(Error::Schema(format!("{name:?} is given twice")));
            }
        }
        let claims = self.claims.0.iter().map(|(slot, value)| {
            let claim = schema.claim().ok_or_else(|| Error::Schema("the registry has no claims".into()))?;
            let slot = slot
                .trim()
                .parse()
                .map_err(|_| Error::Schema(format!("a claim is under {slot:?}, which is no slot's number")))?;
            Ok((slot, claim.encode(&value.0)?))
        });
        Ok(Values { attributes, claims: claims.collect::<Result<_, Error>>()? })
    }
}
