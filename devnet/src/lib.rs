//! Stages maacew's DAOs on a development chain, with every party's keys in one process.
//!
//! It serves the `maacew` command's demo, sandbox and forge kit, and the tests and benchmarks. It is internal to those:
//! any release may change it, and none of its keys is fit to guard anything.

#![cfg_attr(not(test), warn(clippy::print_stdout, clippy::print_stderr))]

mod chain;
pub mod demo;
pub mod kit;
mod ledger;
mod private_dao;
mod registry;
pub mod sandbox;
pub mod seeded;
mod task;
mod trustees;

pub use chain::{Account, Chain, anvil};
pub use ledger::{Ledger, Step, Transaction};
pub use private_dao::StagedDao;
pub use registry::{Member, StagedRegistry, Stake};
pub use trustees::Trustees;
