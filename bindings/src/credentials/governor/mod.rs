//! Governors that count votes from credentials, with either counting module.

mod client;
mod deploy;
mod recovery;
mod voting;

pub use client::GovernorClient;
pub use voting::{Ballot, ProposalRules};
