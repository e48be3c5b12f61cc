//! Errors as `MaacewError` takes them: a kind, a code and a message.

use maacew_bindings::Error as ChainError;
use maacew_client::{Error, ErrorKind, HostError, Objection, describe};
use serde::Serialize;
use wasm_bindgen::JsValue;

pub(crate) type Result<T> = std::result::Result<T, Failure>;

/// Any error of the client's. It is thrown as a JSON string.
pub struct Failure(Box<Error>);

#[derive(Serialize)]
struct Thrown<'a> {
    message: String,
    kind: &'static str,
    code: Option<&'a str>,
}

impl Failure {
    /// An argument that cannot be used.
    pub(crate) fn input(cause: impl Into<HostError>) -> Self {
        Error::Host(cause.into()).into()
    }
}

impl<E: Into<Error>> From<E> for Failure {
    fn from(error: E) -> Self {
        Self(Box::new(error.into()))
    }
}

impl From<Failure> for JsValue {
    fn from(Failure(error): Failure) -> Self {
        let kind = match error.kind() {
            ErrorKind::Refused => "refused",
            ErrorKind::Unreachable => "unreachable",
            ErrorKind::WrongPassphrase => "wrong-passphrase",
            _ => "other",
        };
        let thrown = Thrown { message: describe(&*error), kind, code: code(&error) };
        serde_json::to_string(&thrown).unwrap_or_default().into()
    }
}

/// A name for each cause that a caller has a next step for.
fn code(error: &Error) -> Option<&str> {
    Some(match error {
        Error::OtherChain { .. } => "wrong-chain",
        Error::NotRelayed(_) => "not-relayed",
        Error::NotCounted { .. } | Error::Unconfirmed { .. } => "not-confirmed",
        Error::PolicyUnmet(_) => "policy-unmet",
        Error::UnknownDelegate => "unknown-delegate",
        Error::Objection(Objection::AlreadyVoted) => "already-voted",
        Error::Objection(Objection::FullHouse) => "full-house",
        Error::Objection(Objection::NoBacking) => "no-backing",
        Error::Objection(Objection::TooLight { .. }) => "too-light",
        Error::Chain(ChainError::Revert(revert)) => revert.name()?,
        _ => return None,
    })
}
