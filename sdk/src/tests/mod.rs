//! Tests that need to see inside: attacks are built from a prover's own parts and secrets.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod bases;
mod cache;
mod ceremony;
mod deployment;
mod ebps;
mod forgery;
mod formats;
mod issuance;
mod issuance_cases;
mod key_cases;
mod labels;
mod late_key;
mod option_cases;
mod options;
pub(crate) mod private_votes;
mod public_data;
mod roles;
mod show_cases;
mod shows;
mod vectors;
mod vote_cases;
mod wts;
