//! A show as a file, and what it tells whoever sees it.

use crate::input::AttributeValue;
use std::collections::BTreeMap;

use alloy::primitives::{B256, U256, keccak256};
use maacew::predicate::{Input, Predicate};
use maacew::{Attribute, Claims, Kind, Policy, Scalar, Schema, Show, Verified};
use serde::{Deserialize, Serialize};

use crate::document::Document;
use crate::text::grouped;

/// A show, as the `uint256[]` that contracts take. It says nothing of its policy or context: a verifier brings its own.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ShowFile {
    /// In the order of docs/protocol.md.
    pub words: Vec<B256>,
}

impl Document for ShowFile {
    const FORMAT: &'static str = "maacew/show-words/1";
}

impl From<&Show> for ShowFile {
    fn from(show: &Show) -> Self {
        Self { words: show.words().iter().map(B256::from).collect() }
    }
}

impl From<ShowFile> for Show {
    fn from(file: ShowFile) -> Self {
        Self::from_words(file.words.into_iter().map(|word| word.0).collect())
    }
}

/// Each thing that a show tells anyone who sees it, worded to follow "It reveals".
///
/// `verified` must be what verifying the show under `policy` gave. Who sends the show is for the caller to add.
pub fn disclosures(schema: &Schema, policy: &Policy, verified: &Verified) -> Vec<String> {
    let conditions = &policy.conditions;
    let mut lines = vec![backing(verified)];

    for (attribute, disclosed) in schema.attributes().iter().zip(&verified.attributes) {
        if let Some(value) = disclosed {
            lines.push(format!("{} = {:?}", attribute.name, as_written(attribute, *value)));
        }
    }
    if let Some(claim) = schema.claim()
        && conditions.claims == Claims::Disclosed
    {
        let values: Vec<String> = verified.claims.iter().map(|value| as_written(claim, *value)).collect();
        lines.push(format!("each backer's {}: {values:?}", claim.name));
    }
    if !conditions.accepted.is_empty() {
        lines.push(format!("that every backer is among {} accepted issuers", conditions.accepted.len()));
    }
    for predicate in &conditions.predicates {
        let names = attribute_names(schema, predicate).join(" and ");
        lines.push(format!("that a predicate holds for {names}; a narrow one gives the value away"));
    }
    lines.push("a nullifier, which links it to this holder's other shows for the same contract and topic".into());
    lines
}

/// The disclosed values, by their attributes' names. One that is none of its attribute's type is `None`.
#[doc(hidden)]
pub fn disclosed_values(schema: &Schema, verified: &Verified) -> BTreeMap<String, Option<String>> {
    let values = schema.attributes().iter().zip(&verified.attributes);
    values.filter_map(|(attribute, value)| Some((attribute.name.clone(), attribute.decode((*value)?)))).collect()
}

/// A topic or a message as people write one: up to 32 bytes after `0x`, or text to hash with Keccak-256.
///
/// # Errors
///
/// In words, if what follows `0x` is no such number.
#[doc(hidden)]
pub fn word_of(text: &str) -> Result<B256, &'static str> {
    let Some(digits) = text.strip_prefix("0x") else { return Ok(keccak256(text)) };
    let number = U256::from_str_radix(digits, 16).map_err(|_| "not up to 64 hex digits")?;
    Ok(number.into())
}

fn backing(verified: &Verified) -> String {
    let weight = grouped(verified.weight);
    match &verified.backers {
        Some(slots) => {
            format!("the backers, who are slots {slots:?} and weigh {weight} units; they can tell whose show it is")
        }
        None => format!("that the backers weigh at least {weight} units, but not who they are"),
    }
}

/// Whether `value` is a text of which it holds only a hash.
#[doc(hidden)]
pub fn is_hashed(attribute: &Attribute, value: Scalar) -> bool {
    // A short text has 31 bytes at most, and a hash is written with 63.
    attribute.kind == Kind::Text && attribute.decode(value).is_some_and(|written| written.len() > 31)
}

/// A value as a person would write it, or as a number if it is none of the attribute's type.
fn as_written(attribute: &Attribute, value: Scalar) -> String {
    attribute.decode(value).unwrap_or_else(|| value.to_string())
}

/// The attributes that a predicate speaks of.
fn attribute_names<'a>(schema: &'a Schema, predicate: &Predicate) -> Vec<&'a str> {
    let mut names = Vec::new();
    for input in predicate.inputs() {
        if let Input::Attribute(index) = input
            && let Some(attribute) = schema.attributes().get(usize::from(*index))
        {
            names.push(attribute.name.as_str());
        }
    }
    names
}
