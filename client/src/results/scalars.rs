//! The values that JSON and JavaScript spell differently.

use std::fmt;

use alloy::primitives::{Address, U256, hex};
use serde::{Serialize, Serializer};
use ts_rs::{Config, TS};

const IS_FOR_JAVASCRIPT: bool = cfg!(target_family = "wasm");

/// A whole number that may be too large for a JSON number, such as a stake, a weight or a proposal's id.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct BigInt(pub U256);

/// The address of an account or a contract.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Account(pub Address);

/// The content of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileBytes(pub Vec<u8>);

impl From<U256> for BigInt {
    fn from(number: U256) -> Self {
        Self(number)
    }
}

impl From<u64> for BigInt {
    fn from(number: u64) -> Self {
        Self(U256::from(number))
    }
}

impl fmt::Display for BigInt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Display for Account {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Serialize for BigInt {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_text("$bigint", &self.to_string(), serializer)
    }
}

impl Serialize for FileBytes {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_text("$bytes", &hex::encode(&self.0), serializer)
    }
}

impl Serialize for Account {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if IS_FOR_JAVASCRIPT { self.0.to_checksum(None).serialize(serializer) } else { self.0.serialize(serializer) }
    }
}

/// For JavaScript, the text goes under a `tag` that says which type to make of it.
fn serialize_text<S: Serializer>(tag: &str, text: &str, serializer: S) -> Result<S::Ok, S::Error> {
    if IS_FOR_JAVASCRIPT { serializer.collect_map([(tag, text)]) } else { serializer.serialize_str(text) }
}

macro_rules! in_typescript {
    ($($rust:ty => $typescript:literal),*) => {$(
        impl TS for $rust {
            type WithoutGenerics = Self;
            type OptionInnerType = Self;

            fn name(_: &Config) -> String {
                $typescript.into()
            }

            fn inline(_: &Config) -> String {
                $typescript.into()
            }
        }
    )*};
}

in_typescript!(BigInt => "bigint", Account => "Hex", FileBytes => "Uint8Array");
