//! A value in a file, as the text that its author meant.

use std::fmt;

use alloy::primitives::{Address, U256};
use serde::de::{Deserialize, Deserializer, Error, MapAccess, Visitor};

use super::scalars::{parse_address, parse_amount};

/// [`parse_address`] for serde's `deserialize_with`.
///
/// # Errors
///
/// If the value is no address.
pub fn deserialize_address<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Address, D::Error> {
    parse_address(&Literal::deserialize(deserializer)?.0).map_err(Error::custom)
}

/// [`parse_amount`] for serde's `deserialize_with`.
///
/// # Errors
///
/// If the value is no amount.
pub fn deserialize_amount<'de, D: Deserializer<'de>>(deserializer: D) -> Result<U256, D::Error> {
    parse_amount(&Literal::deserialize(deserializer)?.0).map_err(Error::custom)
}

/// A string, a whole number, a boolean or a TOML date. A fraction is refused, never rounded.
#[derive(Clone, Debug)]
pub(crate) struct Literal(pub(crate) String);

impl<'de> Deserialize<'de> for Literal {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(AnyScalar).map(Self)
    }
}

struct AnyScalar;

impl<'de> Visitor<'de> for AnyScalar {
    type Value = String;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text, a whole number, a boolean or a date (put a very large number in quotes)")
    }

    fn visit_str<E: Error>(self, value: &str) -> Result<String, E> {
        Ok(value.to_owned())
    }

    fn visit_bool<E: Error>(self, value: bool) -> Result<String, E> {
        Ok(value.to_string())
    }

    fn visit_i64<E: Error>(self, value: i64) -> Result<String, E> {
        Ok(value.to_string())
    }

    fn visit_u64<E: Error>(self, value: u64) -> Result<String, E> {
        Ok(value.to_string())
    }

    /// The `toml` crate hands a date over as a map with one private key.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<String, A::Error> {
        match map.next_entry::<String, String>()? {
            Some((key, date)) if key == "$__toml_private_datetime" => Ok(date),
            _ => Err(Error::invalid_type(serde::de::Unexpected::Map, &self)),
        }
    }
}

/// A table's entries in order, so that a name given twice is seen, where a map would keep the last.
#[derive(Clone, Debug, Default)]
pub(crate) struct Entries(pub(crate) Vec<(String, Literal)>);

impl<'de> Deserialize<'de> for Entries {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self::default())
    }
}

impl<'de> Visitor<'de> for Entries {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a table of attributes' names and values")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(entry) = map.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}
