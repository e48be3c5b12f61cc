//! `maacew kit`: registries and shows for forge tests. Every key here comes from a fixed seed, so
//! that gas snapshots are stable. None of them is a secret.

use std::path::Path;

use alloy::primitives::{Address, B256, Bytes, U256, hex, keccak256};
use alloy::signers::local::PrivateKeySigner;
use alloy::sol_types::SolValue;
use anyhow::{Result, ensure};
use maacew::{
    Attribute, Ceremony, CheckedTable, Context, Coordinator, Credential, Epoch, HolderKey, Issuer, Kind, Policy,
    Prover, ReferenceString, Registry, Scalar, Schema, Slot, Table,
};
use maacew_bindings::calldata;
use maacew_bindings::fixtures::{Member, population};
use rand_chacha::ChaCha20Rng;
use rand_core::SeedableRng;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::files::{self, Mode};
use crate::ui::print;

const CACHE: &str = "cache/maacew";
const REGISTRY: [u8; 20] = [0x4e; 20];
const BACKINGS: u8 = 4;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Print a populated registry, ABI-encoded.
    Registry(Shape),
    /// Print a show for that registry, ABI-encoded.
    Show(ShowArgs),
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
    #[arg(long)]
    consumer: Address,
    #[arg(long)]
    topic: B256,
    #[arg(long)]
    message: B256,
}

pub(crate) fn run(command: Command) -> Result<()> {
    match command {
        Command::Registry(shape) => print(World::cached(&shape)?.population),
        Command::Show(args) => {
            let world = World::cached(&args.shape)?;
            let ((string, table), policy) = (world.open()?, policy(args.threshold, args.named, args.disclosed));
            let context = Context { consumer: args.consumer.into(), topic: args.topic.0, message: args.message.0 };
            let rng = &mut seeded(&format!("{policy:?} {context:?}"));
            let show = world.holder(args.backing, &table)?.show(&string, &table, &policy, &context, rng)?;
            print(hex::encode_prefixed(calldata(&show).abi_encode()));
        }
        Command::Fixtures => print(fixtures()?),
    }
    Ok(())
}

fn policy(threshold: u64, named: bool, disclosed: u8) -> Policy {
    if named { Policy::named(threshold) } else { Policy::hidden(threshold) }.disclosing(disclosed)
}

fn seeded(label: &str) -> ChaCha20Rng {
    ChaCha20Rng::from_seed(keccak256(label).0)
}

#[derive(Serialize, Deserialize)]
struct World {
    ceremony: Ceremony,
    registry: Registry,
    epoch: Epoch,
    table: Table,
    issuers: Vec<Issuer>,
    population: Bytes,
}

impl World {
    /// The cache only saves time, so one that cannot be read or written is passed over.
    fn cached(shape: &Shape) -> Result<Self> {
        let path =
            Path::new(CACHE).join(format!("{}.json", keccak256(format!("{} {shape:?}", env!("CARGO_PKG_VERSION")))));
        if let Some(world) =
            files::read(&path, 8 * files::MAX_BYTES).ok().and_then(|bytes| serde_json::from_slice(&bytes).ok())
        {
            return Ok(world);
        }
        let world = Self::build(shape)?;
        let _ = files::write(&path, &serde_json::to_vec(&world)?, Mode::Replace);
        Ok(world)
    }

    fn build(shape: &Shape) -> Result<Self> {
        let mut ceremony = Ceremony::start(shape.weights.len(), shape.attributes.into())?;
        ceremony.contribute(&mut seeded("ceremony"))?;
        let string = ceremony.verify()?;
        let attribute =
            |a| Attribute { name: format!("attribute_{a}"), kind: Kind::Integer, blind: false, public: true };
        let schema = Schema::new((0..shape.attributes).map(attribute).collect(), None)?;
        let registry = Registry { chain_id: shape.chain_id, address: REGISTRY, string: string.digest(), schema };

        let join = |(slot, weight): (usize, &u64)| {
            let rng = &mut seeded(&format!("issuer {slot}"));
            let owner = PrivateKeySigner::random_with(rng);
            let mut issuer = Issuer::new(&registry, Slot::try_from(slot)?, owner.address().into(), rng);
            issuer.rotate(1, rng)?;
            let hints = (issuer.hints(&string, rng)?, issuer.epoch_hints(&string, 1, rng)?);
            let member = Member {
                owner,
                weight: *weight,
                registration: hints.0.registration.clone(),
                contribution: hints.1.contribution.clone(),
            };
            anyhow::Ok((issuer, member, hints))
        };
        let joined = shape.weights.par_iter().enumerate().map(join).collect::<Result<Vec<_>>>()?;
        let (issuers, members, hints): (Vec<_>, Vec<_>, Vec<_>) = joined.into_iter().collect();
        let mut coordinator = Coordinator::new(&string, &registry, 1, &mut seeded("coordinator"))?;
        for (long_term, epoch) in &hints {
            coordinator.add(coordinator.check(long_term, epoch)?)?;
        }
        let (epoch, table) = coordinator.build(|slot| shape.weights[usize::from(slot)])?;
        let population = population(&string, &registry, &members)?;
        Ok(Self { ceremony, registry, epoch, table, issuers, population })
    }

    fn open(&self) -> Result<(ReferenceString, CheckedTable)> {
        let string = self.ceremony.verify()?;
        let table = self.table.clone().check(&string, &self.registry, &self.epoch, &mut seeded("table"))?;
        Ok((string, table))
    }

    /// In the order of the kit's `Backing`.
    fn holder(&self, backing: u8, table: &CheckedTable) -> Result<Credential> {
        let (rng, count) = (&mut seeded(&format!("holder {backing}")), self.issuers.len());
        let backers = [0..count, 0..count / 2, count / 2..count, count - 1..count][usize::from(backing)].clone();
        ensure!(!backers.is_empty(), "with one issuer, the first half is empty");
        let values: Vec<Scalar> = (101u64..).take(self.registry.schema.attributes().len()).map(Scalar::from).collect();
        let mut credential = Credential::new(&self.registry, &HolderKey::generate(rng), &values, &[], rng)?;
        let (request, mut tokens) = (credential.request(rng), Vec::new());
        for issuer in &self.issuers[backers] {
            let signable = issuer.review(&request, None)?;
            credential.accept_answer(issuer.public_key(), &issuer.answer(&signable, rng)?)?;
            tokens.extend(issuer.tokens(&self.epoch, &[signable.tag()], rng)?.split());
        }
        credential.accept_tokens(table, &tokens, rng)?;
        Ok(credential)
    }
}

fn fixtures() -> Result<String> {
    let world =
        World::build(&Shape { weights: (1..=8).rev().map(|k| 100 * k).collect(), attributes: 1, chain_id: 31337 })?;
    let ((string, table), mut shows) = (world.open()?, String::new());
    for index in 0..4 * BACKINGS {
        let credential = world.holder(index / 4, &table)?;
        let policy = policy(credential.weight(&world.epoch), index & 2 != 0, index & 1);
        let context = Context { consumer: [0; 20], topic: [0; 32], message: [0; 32] };
        let (show, secrets) = Prover::new(&string, &table, &credential, &policy)?.show_with_secrets(
            &context,
            &[],
            &mut seeded(&format!("show {index}")),
        );
        let encoded =
            (calldata(&show), secrets.into_iter().map(U256::from_be_bytes).collect::<Vec<_>>()).abi_encode_params();
        shows += &format!("        if (index == {index}) return hex\"{}\";\n", hex::encode(encoded));
    }
    Ok(format!(
        r#"// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

// forgefmt: disable-start
/// @notice Written by `maacew kit fixtures`. Do not edit.
library Fixtures {{
    function population() internal pure returns (bytes memory) {{
        return hex"{}";
    }}

    /// @notice A show and its secrets, at `4·backing + 2·named + disclosed`.
    function show(uint256 index) internal pure returns (bytes memory) {{
{shows}        revert("no such fixture");
    }}
}}
// forgefmt: disable-end"#,
        hex::encode(&world.population)
    ))
}
