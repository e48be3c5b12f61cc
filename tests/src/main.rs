//! Rust against the contracts on anvil, and the built binary as users run it. Run by `script/test`.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod backups;
mod binary;
mod board;
mod caching;
mod chains;
mod circom;
mod cli_deployment;
mod cross_origin;
mod dao;
mod demo;
mod differential;
mod docs;
mod environment;
mod examples;
mod existing_daos;
mod go_between;
mod guides;
mod help;
mod hosted;
mod hosted_walkthrough;
mod interruptions;
mod issuer;
mod issuer_rows;
mod messages;
mod multisig;
mod operator;
mod options;
mod outputs;
mod private_votes;
mod private_walkthrough;
mod reading;
mod recovery;
mod registry;
mod relayer;
mod sdk_deployment;
mod secrets;
mod sending;
mod shows;
mod stake_files;
mod strangers;
mod test_contracts;
mod typed_values;
mod unruly_epochs;
mod wallet;
