//! Typed [alloy] clients for the maacew contracts. No Solidity compiler is needed.
//!
//! A client reads through any provider. What writes comes back as a [`Call`], which you can
//! simulate, send from any account, or hand to another wallet as calldata.
//!
//! Every `connect` recomputes the contract's code and constants from your verified reference
//! string, and refuses a deployment that differs.

pub mod abi;
mod board;
mod call;
mod conditions;
mod convert;
mod error;
#[cfg(feature = "fixtures")]
pub mod fixtures;
mod gate;
mod governor;
mod logs;
mod provider;
mod registry;
mod verifier;
mod weights;

pub use alloy;
pub use board::{BoardClient, Posted, Synced};
pub use call::{Call, TRANSACTION_GAS_CAP};
pub use convert::calldata;
pub use error::{Error, Revert};
pub use gate::{GateClient, GuestListClient};
pub use governor::{Ballot, GovernorClient, Proposal, ProposalState, Rules, Support};
pub use provider::{connect, connect_patiently, with_signer};
pub use registry::{Admission, EpochStatus, RegistryClient, Settings, constructor_parameters};
pub use verifier::VerifierClient;
pub use weights::{WeightTableClient, deploy_votes_weights};

#[cfg(doctest)]
#[doc = include_str!(concat!("../", env!("CARGO_PKG_README")))]
struct Readme;
