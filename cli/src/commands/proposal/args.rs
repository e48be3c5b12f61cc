//! The arguments of `maacew proposal`.

use std::path::PathBuf;

use alloy::primitives::Address;
use anyhow::Result;
use maacew_client::{Dao, input};

use crate::flags::{MirrorFlags, NetworkFlags, SenderFlags};

#[derive(clap::Args)]
pub(crate) struct CreateArgs {
    /// TOML or JSON with a `description`, and each `action` with its `to`, any `value`, and its `data` or its
    /// `signature` and `args`. Or a Safe batch, a Tally export, or `targets`, `values` and `calldatas`
    pub(super) file: PathBuf,
    /// A Markdown file to take as the description, as it is
    #[arg(long, value_name = "FILE")]
    pub(super) description: Option<PathBuf>,
    /// Create it even if an action would revert now, or it would not fit one transaction
    #[arg(long)]
    pub(super) force: bool,
    #[command(flatten)]
    pub(super) governor: GovernorFlags,
    #[command(flatten)]
    pub(super) sender: SenderFlags,
}

/// A proposal that exists.
#[derive(clap::Args)]
pub(crate) struct Subject {
    /// The proposal's id, the first digits of that, or its file
    #[arg(value_name = "ID_OR_FILE")]
    pub(super) proposal: PathBuf,
    /// With a file: the Markdown file that the proposal was created with
    #[arg(long, value_name = "FILE")]
    pub(super) description: Option<PathBuf>,
    #[command(flatten)]
    pub(super) governor: GovernorFlags,
}

#[derive(clap::Args)]
pub(crate) struct StepArgs {
    #[command(flatten)]
    pub(super) subject: Subject,
    #[command(flatten)]
    pub(super) sender: SenderFlags,
}

#[derive(clap::Args)]
pub(crate) struct GovernorFlags {
    /// Any OpenZeppelin Governor. With this, no site is needed [default: the site's]
    #[arg(long, value_name = "ADDRESS", value_parser = input::parse_address)]
    governor: Option<Address>,
    /// For a --governor that is not the site's: the block to look for its proposals from [default: 0]
    #[arg(long, value_name = "N", requires = "governor")]
    from_block: Option<u64>,
    #[command(flatten)]
    network: NetworkFlags,
    #[command(flatten)]
    mirrors: MirrorFlags,
}

impl GovernorFlags {
    pub(super) async fn connect(&self) -> Result<Dao> {
        let mut dao = self.mirrors.connect_to_any(&self.network, self.governor).await?;
        if let (Dao::Standard { first_block, .. }, Some(chosen)) = (&mut dao, self.from_block) {
            *first_block = chosen;
        }
        Ok(dao)
    }
}
