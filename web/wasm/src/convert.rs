//! Arguments from JavaScript, and results for it.

use maacew::Choice;
use maacew::private_votes::Fingerprint;
use maacew_bindings::alloy::primitives::{Address, U256};
use maacew_client::input::{parse_address, parse_fingerprint};
use serde::Serialize;

use crate::failure::{Failure, Result};

pub(crate) fn address(text: &str) -> Result<Address> {
    parse_address(text).map_err(Failure::input)
}

pub(crate) fn proposal_id(digits: &str) -> Result<U256> {
    digits.parse().map_err(|_| Failure::input("a proposal's id must be a whole number below 2^256"))
}

pub(crate) fn fingerprint(text: &str) -> Result<Fingerprint> {
    parse_fingerprint(text).map_err(Failure::input)
}

pub(crate) fn choice(word: &str) -> Result<Choice> {
    let found = Choice::ALL.into_iter().find(|choice| choice.name() == word);
    found.ok_or_else(|| Failure::input("a choice must be for, against or abstain"))
}

/// One of the client's results, for `src/worker.ts` to parse.
pub(crate) fn to_json(result: &impl Serialize) -> Result<String> {
    Ok(serde_json::to_string(result)?)
}
