//! Private votes. The cases that other verifiers must agree on are also written to `tests/vectors/private-votes.json`.

mod committees;
mod delegates;
pub(crate) mod election;
mod formats;
mod mandates;
mod opening_forgeries;
mod openings;
mod questions;
mod receipts;
mod vectors;
mod vote_forgeries;
mod votes;

use std::fmt::Debug;

use crate::private_votes::BadVote;
use crate::{Error, Format, Malformed};

/// An input, with the name of the contract's error for it, or `""` if it is valid.
struct Case<T> {
    name: String,
    refusal: &'static str,
    value: T,
}

fn case<T>(name: impl ToString, refusal: &'static str, value: T) -> Case<T> {
    Case { name: name.to_string(), refusal, value }
}

/// Asserts that `verify` gives each case the contract's verdict.
fn assert_verdicts<T>(cases: &[Case<T>], verify: impl Fn(&T) -> Result<(), Error>) {
    for case in cases {
        assert_eq!(verify(&case.value).err().map(contract_error).unwrap_or_default(), case.refusal, "{}", case.name);
    }
}

fn contract_error(error: Error) -> String {
    let name = |cause: &dyn Debug| format!("{cause:?}");
    match error {
        Error::Malformed(cause) | Error::Vote(BadVote::Malformed(cause)) => match cause {
            Malformed::ScalarOutOfRange => "ScalarOutOfRange".into(),
            _ => "PrecompileFailed".into(),
        },
        Error::Mandate(cause) => name(&cause),
        Error::Vote(cause) => name(&cause),
        Error::Committee(cause) => name(&cause),
        Error::Opening(cause) => name(&cause),
        other => name(&other),
    }
}

/// A value as it arrives from someone else, which is where a point off the curve is refused.
fn received<T: Format>(value: &T) -> Result<T, Error> {
    Ok(T::from_bytes(&value.to_bytes())?)
}
