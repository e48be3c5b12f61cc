//! The parties that keep a maacew deployment running, as a library.
//!
//! | To | Start at |
//! |---|---|
//! | Hold a slot, and back holders | [`issuer`] |
//! | Run epochs, set a weight table, or audit an epoch | [`coordinator`] |
//! | Pay for other people's votes | [`relayer`] |
//! | Make a committee's key, and open tallies | [`trustee`] |
//! | Keep copies of what nodes forget | [`mirror`] |
//!
//! Each works on a [`CheckedDeployment`](maacew_client::CheckedDeployment) or a
//! [`PrivateDao`](maacew_client::private_votes::PrivateDao), and needs a tokio runtime. Give it one with several threads:
//! on a single thread, nothing is served while a proof is computed.
//!
//! Nothing here prompts, prints or handles signals. The services log through [`tracing`], never with a client's address
//! or a ticket, and stop when their future is dropped.
//!
//! The example `one_epoch` runs an issuer, a coordinator and a wallet against anvil.

#![cfg_attr(not(test), warn(clippy::print_stdout, clippy::print_stderr))]

mod compute;
pub mod coordinator;
mod error;
pub mod hints;
pub mod issuer;
pub mod mirror;
pub mod relayer;
#[cfg(test)]
mod samples;
mod server;
pub mod trustee;

pub use error::{Error, Refusal};
pub use server::{Paying, Server};
