//! Rust against the contracts on anvil, and the built binary as users run it. Run by `script/test`.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod harness;
mod scenarios;
