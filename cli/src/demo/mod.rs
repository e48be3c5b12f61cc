//! `maacew demo`: every role in one process, on a development chain.

pub(crate) mod chain;
mod gate;
mod governance;
mod issuance;
mod ledger;
mod parties;
mod private_votes;
mod stakes;
mod story;

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::builder::RangedU64ValueParser;
use maacew::{MAX_ATTRIBUTES, MAX_ISSUERS};

use self::chain::Chain;
use self::stakes::Stakes;
use crate::stake_file::StakeFlags;
use crate::ui::Ui;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A stake file whose heaviest entries become the issuers [default: a built-in sample]
    #[arg(long, value_name = "FILE")]
    weights: Option<PathBuf>,
    #[command(flatten)]
    reading: StakeFlags,
    /// How many issuers [default: 16]
    #[arg(long, value_name = "N", value_parser = RangedU64ValueParser::<usize>::new().range(1..=MAX_ISSUERS as u64))]
    issuers: Option<usize>,
    /// How many attributes; each is open, public and disclosed
    #[arg(long, value_name = "T", default_value_t = 1, value_parser = RangedU64ValueParser::<usize>::new().range(0..=MAX_ATTRIBUTES as u64))]
    attributes: usize,
    /// Issue the attributes blind
    #[arg(long)]
    blind: bool,
    /// Stop before the private votes, whose mandates are slow with many issuers
    #[arg(long)]
    credentials_only: bool,
    /// A running development chain [default: start anvil, from MAACEW_ANVIL or PATH]
    #[arg(long, value_name = "URL")]
    rpc_url: Option<String>,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let stakes = match &args.weights {
        Some(path) => Stakes::read(path, &args.reading, args.issuers)?,
        None if args.reading.is_given() => bail!("the flags for reading a stake file need --weights"),
        None => Stakes::sample(args.issuers),
    };
    // Dropping this stops anvil, so it lives until the demo ends.
    let anvil;
    let url = match &args.rpc_url {
        Some(url) => url.clone(),
        None => {
            anvil = chain::start_anvil()?;
            anvil.endpoint()
        }
    };
    let chain = Chain::connect(&url).await?;

    // The story computes for long stretches, so it gets its own thread, and this one stays free to
    // stop anvil when a signal comes.
    let runtime = tokio::runtime::Handle::current();
    let (sender, finished) = tokio::sync::oneshot::channel();
    std::thread::spawn(move || {
        let outcome = runtime.block_on(story::tell(&args, ui, &chain, &stakes));
        sender.send(outcome)
    });
    tokio::select! {
        outcome = finished => outcome?,
        () = crate::signals::stop() => bail!("interrupted"),
    }
}
