//! A schema, and the rules that every schema meets.

use std::collections::BTreeSet;

use crate::error::{Error, Malformed};
use crate::format::{fields, variants};
use crate::limits::MAX_ATTRIBUTES;

const MAX_NAME_LENGTH: usize = 32;

/// The type of an attribute's values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A whole number from 0 to `2^64 − 1`.
    Integer,
    /// A day of the Gregorian calendar.
    Date,
    /// True or false.
    Boolean,
    /// UTF-8 text.
    Text,
    /// An Ethereum address.
    Address,
}
variants!(Kind { 0 => Integer, 1 => Date, 2 => Boolean, 3 => Text, 4 => Address });

/// One attribute of a registry, or its per-issuer claim.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Attribute {
    /// Up to 32 of `a-z`, `0-9` and `_`.
    pub name: String,
    /// The type of its values.
    pub kind: Kind,
    /// Whether issuers sign it unseen. Nobody vouches for a blind value.
    pub blind: bool,
    /// Whether it may go on chain in the clear, as open values do in issuance on chain.
    pub public: bool,
}
fields!(Attribute { name, kind, blind, public });

/// A registry's attributes, which every backer signs alike, and its claim, which each signs apart.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Schema {
    attributes: Vec<Attribute>,
    claim: Option<Attribute>,
}
fields!(Schema { attributes, claim } if |schema: &Schema| {
    schema.check().map_err(|_| Malformed::Inconsistent("the schema is invalid"))
});

impl Schema {
    /// A schema of at most [`MAX_ATTRIBUTES`] attributes with distinct names.
    ///
    /// # Errors
    ///
    /// [`Error::TooManyAttributes`], or [`Error::Schema`] if a name is repeated or is not as [`Attribute::name`] says.
    pub fn new(attributes: Vec<Attribute>, claim: Option<Attribute>) -> Result<Self, Error> {
        let schema = Self { attributes, claim };
        schema.check()?;
        Ok(schema)
    }

    /// The attributes, in the order of their key rows.
    pub fn attributes(&self) -> &[Attribute] {
        &self.attributes
    }

    /// The per-issuer claim, if the registry has one.
    pub fn claim(&self) -> Option<&Attribute> {
        self.claim.as_ref()
    }

    /// The attribute with this name, and its number. Case and surrounding spaces do not matter.
    ///
    /// # Errors
    ///
    /// [`Error::Schema`] if there is none. The message lists the names that there are.
    pub fn find(&self, name: &str) -> Result<(u8, &Attribute), Error> {
        for (number, attribute) in (0..).zip(&self.attributes) {
            if attribute.name.eq_ignore_ascii_case(name.trim()) {
                return Ok((number, attribute));
            }
        }
        let names: Vec<&str> = self.attributes.iter().map(|attribute| attribute.name.as_str()).collect();
        Err(Error::Schema(format!("no attribute is named {name:?}: the registry has {names:?}")))
    }

    /// Whether issuance may go on chain: every open value is marked public.
    pub fn is_publishable(&self) -> bool {
        self.attributes.iter().chain(&self.claim).all(|attribute| attribute.blind || attribute.public)
    }

    fn check(&self) -> Result<(), Error> {
        if self.attributes.len() > MAX_ATTRIBUTES {
            return Err(Error::TooManyAttributes(self.attributes.len()));
        }
        let mut seen = BTreeSet::new();
        for Attribute { name, .. } in self.attributes.iter().chain(&self.claim) {
            let plain = name.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_'));
            if !plain || !(1..=MAX_NAME_LENGTH).contains(&name.len()) {
                return Err(Error::Schema(format!(
                    "the name {name:?} is not 1 to {MAX_NAME_LENGTH} of a-z, 0-9 and _"
                )));
            }
            if !seen.insert(name) {
                return Err(Error::Schema(format!("two attributes are named {name:?}")));
            }
        }
        Ok(())
    }
}
