//! Arguments from JavaScript, and results for it.

use maacew::Choice;
use std::fmt::Display;

use maacew::private_votes::{Fingerprint};
use maacew_bindings::Call;
use maacew_bindings::alloy::primitives::{Address, U256, hex};
use serde_json::{Value, json};

use crate::failure::{Failure, Result};

/// The words for the choices, in the order of a proposal's totals.
const CHOICES: [(&str, Choice); 3] = [("against", Choice::Against), ("for", Choice::For), ("abstain", Choice::Abstain)];

pub(crate) fn address(written: &str) -> Result<Address> {
    let parsed = maacew_client::input::parse_address(written).map(Address::from);
    parsed.ok_or_else(|| Failure::input("an address is 40 hex digits, in one case or with a true checksum"))
}

pub(crate) fn proposal_id(digits: &str) -> Result<U256> {
    digits.parse().map_err(|_| Failure::input("a proposal's id is a whole number below 2^256"))
}

pub(crate) fn fingerprint(written: &str) -> Result<Fingerprint> {
    Ok(written.parse::<Fingerprint>()?)
}

pub(crate) fn choice(word: &str) -> Result<Choice> {
    let found = CHOICES.iter().find(|(name, _)| *name == word);
    found.map(|(_, choice)| *choice).ok_or_else(|| Failure::input("a choice is for, against or abstain"))
}

pub(crate) fn choice_name(choice: Choice) -> &'static str {
    CHOICES[choice as usize].0
}

/// A number that arrives as a `bigint`. See `revive` in `src/worker.ts`.
pub(crate) fn big(number: impl Display) -> Value {
    json!({ "$bigint": number.to_string() })
}

/// Bytes that arrive as a `Uint8Array`.
pub(crate) fn bytes(bytes: &[u8]) -> Value {
    json!({ "$bytes": hex::encode(bytes) })
}

pub(crate) fn transaction(call: &Call, chain_id: u64) -> Value {
    json!({ "to": checksummed(call.to), "data": call.data, "chainId": chain_id })
}

pub(crate) fn checksummed(address: Address) -> String {
    address.to_checksum(None)
}
