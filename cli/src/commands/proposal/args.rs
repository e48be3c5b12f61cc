//! The arguments of `maacew proposal`.

use std::path::PathBuf;

use alloy::primitives::Address;
use anyhow::Result;
use maacew_client::{Dao, input};

use crate::flags::{MirrorFlags, NetworkFlags, SenderFlags};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Step {
    /// Create the proposal that a file describes
    Create,
    /// Show a proposal's state and totals
    Status,
    /// Queue a proposal that has passed
    Queue,
    /// Execute a proposal whose timelock has ended
    Execute,
    /// Create a proposal that replaces the coordinator. It takes plain votes
    Recover,
    /// List every proposal
    List,
}

#[derive(clap::Args)]
pub(crate) struct Args {
    /// What to do
    pub(super) step: Step,
    /// The proposal's file: TOML or JSON with a `description`, and each `action` with its `to`, `data` and `value`.
    /// `status`, `queue` and `execute` also take the proposal's id. `recover` takes the new coordinator's address
    #[arg(value_name = "FILE_OR_ID", required_if_eq_any = [("step", "create"), ("step", "status"), ("step", "queue"), ("step", "execute"), ("step", "recover")])]
    pub(super) file: Option<PathBuf>,
    /// Any OpenZeppelin Governor. With this, no site is needed [default: the site's]
    #[arg(long, value_name = "ADDRESS", value_parser = input::parse_address)]
    governor: Option<Address>,
    /// For a --governor that is not the site's: the block to look for its proposals from [default: 0]
    #[arg(long, value_name = "N", requires = "governor")]
    from_block: Option<u64>,
    /// For `recover`: where to write the proposal [default: proposal-HASH.toml]
    #[arg(long, value_name = "FILE")]
    pub(super) out: Option<PathBuf>,
    /// For `recover`: a coordinator to dismiss. Can be repeated [default: all current coordinators]
    #[arg(long, value_name = "ADDRESS", value_parser = input::parse_address)]
    pub(super) dismiss: Vec<Address>,
    /// For `recover`, on a Governor that counts heads: also set the least weight of a vote, in percent of all stake
    #[arg(long, value_name = "PERCENT", value_parser = clap::value_parser!(u8).range(1..=100))]
    pub(super) floor: Option<u8>,
    #[command(flatten)]
    network: NetworkFlags,
    #[command(flatten)]
    mirrors: MirrorFlags,
    #[command(flatten)]
    pub(super) sender: SenderFlags,
}

impl Args {
    pub(super) async fn connect(&self) -> Result<Dao> {
        let mut dao = self.mirrors.connect_to_any(&self.network, self.governor).await?;
        if let (Dao::Standard { first_block, .. }, Some(chosen)) = (&mut dao, self.from_block) {
            *first_block = chosen;
        }
        Ok(dao)
    }
}
