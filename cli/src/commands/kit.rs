//! `maacew kit`

use std::path::Path;

use alloy::primitives::{Address, B256, Bytes};
use anyhow::Result;
use maacew::Context;
use maacew_client::input;
use maacew_devnet::kit::{self, BACKINGS, SeededRegistry, Shape};

use crate::config;
use crate::ui::print;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Print a populated registry, ABI-encoded.
    Registry(ShapeFlags),
    /// Print a show for that registry, ABI-encoded.
    Show(ShowArgs),
    /// Print a policy for that registry, with the calls that ready a verifier for it, ABI-encoded.
    Policy {
        #[command(flatten)]
        shape: ShapeFlags,
        /// The text of a policy's file
        #[arg(long, value_name = "TEXT")]
        policy: String,
    },
    /// Print the Solidity source of the committed fixtures.
    Fixtures,
}

#[derive(clap::Args)]
pub(crate) struct ShapeFlags {
    /// Each issuer's weight
    #[arg(long, value_delimiter = ',', required = true)]
    weights: Vec<u64>,
    /// How many attributes the registry has
    #[arg(long, default_value_t = 0)]
    attributes: u8,
    /// The chain that the registry is for
    #[arg(long, default_value_t = 31337)]
    chain_id: u64,
}

#[derive(clap::Args)]
pub(crate) struct ShowArgs {
    #[command(flatten)]
    shape: ShapeFlags,
    /// The holder's backers: 0 for all, 1 and 2 for the halves, 3 for the last issuer
    #[arg(long, default_value_t = 0, value_parser = clap::value_parser!(u8).range(..i64::from(BACKINGS)))]
    backing: u8,
    /// The weight that the show proves
    #[arg(long)]
    threshold: u64,
    /// A bit for each disclosed attribute
    #[arg(long, default_value_t = 0)]
    disclosed: u8,
    /// Whether the show names its backers
    #[arg(long, default_value_t = false, action = clap::ArgAction::Set)]
    named: bool,
    /// The text of a policy's file, whose conditions the show is to meet
    #[arg(long, value_name = "TEXT")]
    conditions_of: Option<String>,
    /// The contract that takes the show
    #[arg(long, value_parser = input::parse_address)]
    consumer: Address,
    /// The show's topic
    #[arg(long)]
    topic: B256,
    /// The show's message
    #[arg(long)]
    message: B256,
}

impl ShapeFlags {
    fn registry(self) -> Result<SeededRegistry> {
        let Self { weights, attributes, chain_id } = self;
        SeededRegistry::cached(&Shape { weights, attributes, chain_id })
    }
}

pub(crate) fn run(command: Command) -> Result<()> {
    match command {
        Command::Registry(shape) => print(shape.registry()?.population),
        Command::Show(args) => print(show(args)?),
        Command::Policy { shape, policy } => {
            let registry = shape.registry()?;
            let (policy, _) = config::parse_policy(&policy, Path::new("."), &registry.registry.schema)?;
            print(registry.prepared(&policy)?);
        }
        Command::Fixtures => print(kit::fixtures_source()?),
    }
    Ok(())
}

fn show(args: ShowArgs) -> Result<Bytes> {
    let registry = args.shape.registry()?;
    let mut policy = kit::policy(args.threshold, args.named, args.disclosed);
    let mut keys = Vec::new();
    if let Some(text) = &args.conditions_of {
        let (from_file, key_files) = config::parse_policy(text, Path::new("."), &registry.registry.schema)?;
        policy = policy.with(from_file.conditions);
        keys = key_files;
    }
    let context = Context { consumer: args.consumer.into(), topic: args.topic.0, message: args.message.0 };
    registry.show(args.backing, &policy, &keys, &context)
}
