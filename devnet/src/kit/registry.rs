//! A registry with one sealed epoch, all of whose keys come from fixed seeds.

use std::path::Path;

use alloy::primitives::{Bytes, keccak256};
use alloy::signers::local::PrivateKeySigner;
use anyhow::{Result, ensure};
use maacew::{
    Attribute, Ceremony, CheckedTable, Coordinator, Credential, Epoch, EpochHints, HolderKey, Issuer, IssuerHints,
    Kind, ReferenceString, Registry, Scalar, Schema, Slot, Table,
};
use maacew_bindings::fixtures::{Member, population};
use maacew_client::host::{MAX_BYTES, Mode};
use maacew_client::native::files;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use rand_chacha::ChaCha20Rng;
use rand_core::SeedableRng;

/// What a registry of the kit is made from.
#[derive(Debug)]
pub struct Shape {
    /// Each issuer's weight.
    pub weights: Vec<u64>,
    /// How many attributes it has.
    pub attributes: u8,
    /// The chain that it is for.
    pub chain_id: u64,
}

/// The number of values of the kit's `Backing`.
pub const BACKINGS: u8 = 4;
const CACHE: &str = "cache/maacew";
/// Where the kit puts the registry.
const ADDRESS: [u8; 20] = [0x4e; 20];
const EPOCH: u64 = 1;

/// A registry whose first epoch is sealed.
#[derive(Serialize, Deserialize)]
pub struct SeededRegistry {
    ceremony: Ceremony,
    /// As the SDK takes it.
    pub registry: Registry,
    epoch: Epoch,
    table: Table,
    issuers: Vec<Issuer>,
    /// All that the kit needs to put it on chain.
    pub population: Bytes,
}

/// One issuer, with all that it publishes.
struct SeededIssuer {
    issuer: Issuer,
    member: Member,
    hints: IssuerHints,
    epoch_hints: EpochHints,
}

impl SeededRegistry {
    /// The cache only saves time, so one that cannot be read or written is passed over.
    pub fn cached(shape: &Shape) -> Result<Self> {
        let key = keccak256(format!("{} {shape:?}", env!("CARGO_PKG_VERSION")));
        let path = Path::new(CACHE).join(format!("{key}.json"));
        if let Ok(bytes) = files::read(&path, 8 * MAX_BYTES)
            && let Ok(cached) = serde_json::from_slice(&bytes)
        {
            return Ok(cached);
        }
        let built = Self::build(shape)?;
        let _ = files::write(&path, &serde_json::to_vec(&built)?, Mode::Replace);
        Ok(built)
    }

    pub(super) fn build(shape: &Shape) -> Result<Self> {
        let mut ceremony = Ceremony::start(shape.weights.len(), shape.attributes.into())?;
        ceremony.contribute(&mut seeded("ceremony"))?;
        let string = ceremony.verify()?;
        let schema = Schema::new((0..shape.attributes).map(public_integer).collect(), None)?;
        let registry = Registry { chain_id: shape.chain_id, address: ADDRESS, string: string.digest(), schema };

        let by_slot = shape.weights.par_iter().enumerate();
        let joined = by_slot.map(|(slot, weight)| SeededIssuer::new(&string, &registry, slot, *weight));
        let joined = joined.collect::<Result<Vec<_>>>()?;

        let mut coordinator = Coordinator::new(&string, &registry, EPOCH, &mut seeded("coordinator"))?;
        let mut issuers = Vec::new();
        let mut members = Vec::new();
        for SeededIssuer { issuer, member, hints, epoch_hints } in joined {
            coordinator.add(coordinator.check(&hints, &epoch_hints)?)?;
            issuers.push(issuer);
            members.push(member);
        }
        let (epoch, table) = coordinator.build(|slot| shape.weights[usize::from(slot)])?;
        let population = population(&string, &registry, &members)?;
        Ok(Self { ceremony, registry, epoch, table, issuers, population })
    }

    /// The string and the table, as a prover takes them.
    pub(super) fn checked(&self) -> Result<(ReferenceString, CheckedTable)> {
        let string = self.ceremony.verify()?;
        let table = self.table.clone().check(&string, &self.registry, &self.epoch, &mut seeded("table"))?;
        Ok((string, table))
    }

    /// The credential of the holder with this `Backing`.
    pub(super) fn credential(&self, backing: u8, table: &CheckedTable) -> Result<Credential> {
        let count = self.issuers.len();
        let backers = match backing {
            0 => &self.issuers[..],
            1 => &self.issuers[..count / 2],
            2 => &self.issuers[count / 2..],
            _ => &self.issuers[count - 1..],
        };
        ensure!(!backers.is_empty(), "with one issuer, the first half is empty");

        let rng = &mut seeded(&format!("holder {backing}"));
        let values: Vec<Scalar> = (101u64..).take(self.registry.schema.attributes().len()).map(Scalar::from).collect();
        let mut credential = Credential::new(&self.registry, &HolderKey::generate(rng), &values, &[], rng)?;
        let request = credential.request(rng);
        let mut tokens = Vec::new();
        for issuer in backers {
            let signable = issuer.review(&request, None)?;
            credential.accept_answer(issuer.public_key(), &issuer.answer(&signable, rng)?)?;
            tokens.extend(issuer.tokens(&self.epoch, &[signable.tag()], rng)?.split());
        }
        credential.accept_tokens(table, &tokens, rng)?;
        Ok(credential)
    }
}

impl SeededIssuer {
    fn new(string: &ReferenceString, registry: &Registry, slot: usize, weight: u64) -> Result<Self> {
        let rng = &mut seeded(&format!("issuer {slot}"));
        let owner = PrivateKeySigner::random_with(rng);
        let mut issuer = Issuer::new(registry, Slot::try_from(slot)?, owner.address().into(), rng);
        issuer.rotate(EPOCH, rng)?;
        let hints = issuer.hints(string, rng)?;
        let epoch_hints = issuer.epoch_hints(string, EPOCH, rng)?;

        let registration = hints.registration.clone();
        let contribution = epoch_hints.contribution.clone();
        Ok(Self { issuer, member: Member { owner, weight, registration, contribution }, hints, epoch_hints })
    }
}

fn public_integer(index: u8) -> Attribute {
    Attribute { name: format!("attribute_{index}"), kind: Kind::Integer, blind: false, public: true }
}

pub(super) fn seeded(label: &str) -> ChaCha20Rng {
    ChaCha20Rng::from_seed(keccak256(label).0)
}
