//! `maacew kit`: registries and shows for forge tests. Every key here comes from a fixed seed, so
//! that gas snapshots are stable. None of them is a secret.

mod fixtures;
mod registry;

use maacew_client::input;
use std::path::Path;

use alloy::primitives::{Address, B256, Bytes, hex, keccak256};
use alloy::sol_types::SolValue;
use anyhow::{Context as _, Result};
use maacew::predicate::ProvingKey;
use maacew::{Context, Format, Policy};
use maacew_bindings::calldata;
use maacew_bindings::fixtures::prepared_policy;
use rand_chacha::ChaCha20Rng;
use rand_core::SeedableRng;

use self::registry::{BACKINGS, SeededRegistry};
use crate::config;
use crate::ui::print;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Print a populated registry, ABI-encoded.
    Registry(Shape),
    /// Print a show for that registry, ABI-encoded.
    Show(ShowArgs),
    /// Print a policy for that registry, with the calls that ready a verifier for it, ABI-encoded.
    Policy {
        #[command(flatten)]
        shape: Shape,
        /// The text of a policy's file
        #[arg(long, value_name = "TEXT")]
        policy: String,
    },
    /// Print the Solidity source of the committed fixtures.
    Fixtures,
}

#[derive(clap::Args, Debug)]
pub(crate) struct Shape {
    /// Each issuer's weight
    #[arg(long, value_delimiter = ',', required = true)]
    weights: Vec<u64>,
    #[arg(long, default_value_t = 0)]
    attributes: u8,
    #[arg(long, default_value_t = 31337)]
    chain_id: u64,
}

#[derive(clap::Args)]
pub(crate) struct ShowArgs {
    #[command(flatten)]
    shape: Shape,
    /// The holder's backers: 0 for all, 1 and 2 for the halves, 3 for the last issuer
    #[arg(long, default_value_t = 0, value_parser = clap::value_parser!(u8).range(..i64::from(BACKINGS)))]
    backing: u8,
    #[arg(long)]
    threshold: u64,
    /// A bit for each disclosed attribute
    #[arg(long, default_value_t = 0)]
    disclosed: u8,
    #[arg(long, default_value_t = false, action = clap::ArgAction::Set)]
    named: bool,
    /// The text of a policy's file, whose conditions the show is to meet
    #[arg(long, value_name = "TEXT")]
    conditions_of: Option<String>,
    #[arg(long, value_parser = input::parse_address)]
    consumer: Address,
    #[arg(long)]
    topic: B256,
    #[arg(long)]
    message: B256,
}

pub(crate) fn run(command: Command) -> Result<()> {
    match command {
        Command::Registry(shape) => print(SeededRegistry::cached(&shape)?.population),
        Command::Show(args) => print(show(&args)?),
        Command::Policy { shape, policy } => print(prepared(&shape, &policy)?),
        Command::Fixtures => print(fixtures::source()?),
    }
    Ok(())
}

fn show(args: &ShowArgs) -> Result<String> {
    let registry = SeededRegistry::cached(&args.shape)?;
    let (string, table) = registry.checked()?;
    let credential = registry.credential(args.backing, &table)?;

    let mut policy = policy(args.threshold, args.named, args.disclosed);
    let mut keys = Vec::new();
    if let Some(text) = &args.conditions_of {
        let (written, key_files) = config::parse_policy(text, Path::new("."), &registry.registry.schema)?;
        policy = policy.with(written.conditions);
        keys = key_files;
    }
    let context = Context { consumer: args.consumer.into(), topic: args.topic.0, message: args.message.0 };
    let mut rng = seeded(&format!("{policy:?} {context:?}"));
    let mut proofs = Vec::new();
    for (predicate, key) in policy.conditions.predicates.iter().zip(&keys) {
        let key = ProvingKey::from_bytes(key).context("the kit proves only predicates on the built-in circuits")?;
        proofs.push(key.prove(predicate, &credential, &mut rng)?);
    }
    let show = credential.show_with(&string, &table, &policy, &context, proofs, &mut rng)?;
    Ok(hex::encode_prefixed(calldata(&show).abi_encode()))
}

fn prepared(shape: &Shape, text: &str) -> Result<Bytes> {
    let registry = SeededRegistry::cached(shape)?;
    let (string, table) = registry.checked()?;
    let (policy, _) = config::parse_policy(text, Path::new("."), &registry.registry.schema)?;
    Ok(prepared_policy(&string, &policy, table.epoch())?)
}

fn policy(threshold: u64, named: bool, disclosed: u8) -> Policy {
    let policy = if named { Policy::named(threshold) } else { Policy::hidden(threshold) };
    policy.disclosing(disclosed)
}

fn seeded(label: &str) -> ChaCha20Rng {
    ChaCha20Rng::from_seed(keccak256(label).0)
}
