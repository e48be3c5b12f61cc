//! Typed [alloy] clients for the maacew contracts. No Solidity compiler is needed.
//!
//! Start with [`connect`], which gives a provider, and [`RegistryClient::connect`]. The other
//! clients are made from those two.
//!
//! | To | Use |
//! |---|---|
//! | Hold a slot, run epochs, or read them | [`RegistryClient`] |
//! | Verify a show, or prepare a policy's conditions | [`VerifierClient`] |
//! | Issue credentials on chain | [`BoardClient`] |
//! | Pass a gate | [`GateClient`] and [`calldata`]; [`GuestListClient`] is an example |
//! | Propose and vote | [`GovernorClient`] |
//! | Give mandates, vote in private, or open a tally | [`private_votes`] |
//! | Give a registry its stake | [`WeightTableClient`], [`deploy_votes_weights`] |
//! | Do anything else | [`abi`] |
//!
//! # Reading and writing
//!
//! A client reads through any provider. What writes comes back as a [`Call`], which you can
//! simulate, send from any account, or hand to another wallet as calldata. Only the `deploy`
//! functions send anything themselves, and they need a provider from [`with_signer`].
//!
//! Whatever asks the node can fail with [`Error::Rpc`], and with [`Error::Decode`] if the answer is
//! not the contract's. Where a page says "if the node fails", it means those two.
//!
//! For a hosted node, take the provider from [`Connection`], and send through a [`Payer`].
//!
//! # What is checked
//!
//! Connecting to a registry, a verifier, a board or a weight table recomputes its code and
//! constants, and refuses a deployment that differs. Three things are left to you:
//!
//! - Code says nothing about what a constructor put in storage. Call
//!   [`RegistryClient::check_creation`] and [`VerifierClient::check_creation`] once for a deployment.
//! - Anyone can write a gate or a Governor, so only the verifier that it names is checked.
//! - The node is trusted to tell the truth about the chain.

#![cfg_attr(not(test), warn(clippy::print_stdout, clippy::print_stderr))]

pub mod abi;
mod batches;
mod board;
mod call;
mod clock;
mod code;
mod conditions;
mod contract;
mod convert;
mod error;
#[cfg(feature = "fixtures")]
pub mod fixtures;
mod gate;
mod governor;
mod guest_list;
mod immutables;
mod logs;
mod node;
#[cfg(not(target_family = "wasm"))]
mod payer;
pub mod private_votes;
mod registry;
mod release;
mod revert;
mod roles;
mod time;
mod timelock;
mod together;
mod token;
mod verifier;
mod weights;

pub use alloy;
pub use batches::fit_batches;
pub use board::{BoardClient, Posted, Synced};
pub use call::{Call, TRANSACTION_GAS_CAP};
pub use clock::Clock;
pub use convert::calldata;
pub use error::Error;
pub use gate::GateClient;
pub use governor::{Ballot, GovernorClient, Proposal, ProposalRules, ProposalState, Rules, Support, Timing};
pub use guest_list::GuestListClient;
pub use immutables::Immutables;
pub use node::{Connection, Watcher, final_block};
#[cfg(not(target_family = "wasm"))]
pub use node::{connect, connect_patiently, with_signer};
#[cfg(not(target_family = "wasm"))]
pub use payer::{Journal, Payer, PayerSettings, Quote, Sent};
pub use registry::{Admission, EpochStatus, RegistryClient, Settings, constructor_parameters};
pub use revert::Revert;
pub use roles::Role;
pub use token::VotingToken;
pub use verifier::VerifierClient;
pub use weights::{WeightTableClient, deploy_votes_weights};

#[cfg(doctest)]
#[doc = include_str!(concat!("../", env!("CARGO_PKG_README")))]
struct Readme;
