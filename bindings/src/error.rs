//! Errors, with reverts decoded to the cause that the contract's source gives for them.

use std::fmt;
use std::sync::LazyLock;

use alloy::dyn_abi::{DynSolValue, JsonAbiExt};
use alloy::primitives::{Address, Bytes, TxHash, hex};
use alloy::sol_types::{SolError, decode_revert_reason};
use alloy::transports::TransportError;
use serde::Deserialize;

/// Any failure of this crate.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A contract refused the call.
    #[error(transparent)]
    Revert(Revert),
    /// The node could not be reached, or refused the request.
    #[error("the RPC request failed: {0}")]
    Rpc(#[source] TransportError),
    /// The URL of a node is not usable.
    #[error("the node's URL is not an http or https URL")]
    Url,
    /// An address does not answer as the expected contract would.
    #[error("the contract's answer does not decode; is the address right, and on this chain?")]
    Decode,
    /// A deployment is not what the reference string and the published code call for.
    #[error("the contract at {address} is not to be trusted: {reason}")]
    Untrusted {
        /// The contract.
        address: Address,
        /// What differs.
        reason: &'static str,
    },
    /// A transaction passed its simulation, but was mined and reverted.
    #[error("transaction {0} reverted after it was mined")]
    Failed(TxHash),
    /// A transaction was sent, and no receipt came in time. It may still be mined.
    #[error("transaction {0} has not been mined yet")]
    Pending(TxHash),
    /// A signer refused or failed.
    #[error("signing failed: {0}")]
    Signer(#[from] alloy::signers::Error),
    /// The SDK refused.
    #[error(transparent)]
    Sdk(#[from] maacew::Error),
}

impl Error {
    /// The revert, if a contract refused the call.
    pub fn revert(&self) -> Option<&Revert> {
        match self {
            Self::Revert(revert) => Some(revert),
            _ => None,
        }
    }
}

impl From<TransportError> for Error {
    fn from(error: TransportError) -> Self {
        match error.as_error_resp().and_then(|response| response.as_revert_data()) {
            Some(data) => Self::Revert(Revert(data)),
            None => Self::Rpc(error),
        }
    }
}

impl From<maacew::Malformed> for Error {
    fn from(cause: maacew::Malformed) -> Self {
        Self::Sdk(cause.into())
    }
}

/// The data that a contract reverted with.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Revert(pub Bytes);

#[derive(Deserialize)]
struct Known {
    error: alloy::json_abi::Error,
    cause: String,
}

static KNOWN: LazyLock<Vec<Known>> =
    LazyLock::new(|| serde_json::from_str(include_str!("../artifacts/errors.json")).unwrap_or_default());

impl Revert {
    /// The name of the custom error, if it is one of ours or of OpenZeppelin's that we use.
    pub fn name(&self) -> Option<&'static str> {
        self.known().map(|(known, _)| known.error.name.as_str())
    }

    /// The error as one of the types in [`abi`](crate::abi), if it is that one.
    pub fn decode<E: SolError>(&self) -> Option<E> {
        E::abi_decode(&self.0).ok()
    }

    fn known(&self) -> Option<(&'static Known, Vec<DynSolValue>)> {
        let (selector, arguments) = self.0.split_first_chunk::<4>()?;
        let known = KNOWN.iter().find(|known| known.error.selector() == selector)?;
        Some((known, known.error.abi_decode_input(arguments).ok()?))
    }
}

impl fmt::Display for Revert {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((Known { error, cause }, values)) = self.known() else {
            return match decode_revert_reason(&self.0).filter(|reason| !reason.is_empty()) {
                Some(reason) => write!(f, "the contract reverted: {reason:?}"),
                None => write!(f, "the contract reverted with {}", self.0),
            };
        };
        let arguments = error.inputs.iter().zip(values).map(|(input, value)| {
            let value = match value {
                DynSolValue::Uint(number, _) => number.to_string(),
                DynSolValue::Address(address) => address.to_string(),
                DynSolValue::String(text) => format!("{text:?}"),
                other => hex::encode_prefixed(other.abi_encode_packed()),
            };
            format!("{}: {value}", input.name)
        });
        write!(f, "{}({})", error.name, arguments.collect::<Vec<_>>().join(", "))?;
        if cause.is_empty() { Ok(()) } else { write!(f, ": {cause}") }
    }
}

impl std::error::Error for Revert {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::abi::Registry;

    #[test]
    fn a_revert_names_its_cause() {
        let error = Registry::AlreadyAdmitted { slot: 3 };
        let revert = Revert(error.abi_encode().into());
        assert_eq!(revert.to_string(), "AlreadyAdmitted(slot: 3): The slot is in the epoch already.");
        assert_eq!((revert.name(), revert.decode()), (Some("AlreadyAdmitted"), Some(error)));
    }

    #[test]
    fn a_strangers_revert_stays_text() {
        let revert = Revert(alloy::sol_types::Revert::from("\x1b[2J").abi_encode().into());
        assert_eq!((revert.name(), revert.to_string().contains('\x1b')), (None, false));
        assert_eq!(Revert(Bytes::new()).to_string(), "the contract reverted with 0x");
    }
}
