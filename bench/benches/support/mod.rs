//! A registry with one epoch and no chain.

// Each benchmark uses its own part.
#![allow(dead_code)]

use maacew::*;
use rayon::prelude::*;

pub const CONTEXT: Context = Context { consumer: [1; 20], topic: [2; 32], message: [3; 32] };

pub fn attribute(name: &str, blind: bool) -> Attribute {
    Attribute { name: name.into(), kind: Kind::Integer, blind, public: !blind }
}

pub fn setup(issuers: usize, schema: Schema) -> (ReferenceString, Registry) {
    let mut ceremony = Ceremony::start(issuers, schema.attributes().len()).unwrap();
    ceremony.contribute(&mut OsRng).unwrap();
    let string = ceremony.verify().unwrap();
    // Derives the bases, which would otherwise be done by whatever is timed first.
    string.constants();
    let registry = Registry { chain_id: 1, address: [1; 20], string: string.digest(), schema };
    (string, registry)
}

pub fn issuer(registry: &Registry, slot: usize) -> Issuer {
    let mut owner = [0; 20];
    owner[12..].copy_from_slice(&(slot as u64).to_be_bytes());
    let mut issuer = Issuer::new(registry, slot as Slot, owner, &mut OsRng);
    issuer.rotate(1, &mut OsRng).unwrap();
    issuer
}

pub fn pairing() {
    use ark_ec::AffineRepr;
    use ark_ec::pairing::Pairing;
    let points = std::hint::black_box((G1::generator(), G2::generator()));
    let _ = std::hint::black_box(ark_bn254::Bn254::pairing(points.0, points.1));
}

/// The most memory that a process has had, in bytes, where Linux tells.
pub fn peak_memory(process: u32) -> Option<u64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim_end_matches("kB").trim().parse::<u64>().ok()? << 10)
}

pub struct World {
    pub string: ReferenceString,
    pub registry: Registry,
    pub issuers: Vec<Issuer>,
    pub table: CheckedTable,
}

impl World {
    /// Slot `k` weighs `weight_of(k)`.
    pub fn new(count: usize, schema: Schema, weight_of: impl Fn(Slot) -> u64) -> Self {
        let (string, registry) = setup(count, schema);
        let issuers: Vec<Issuer> = (0..count).map(|slot| issuer(&registry, slot)).collect();
        let hints = |issuer: &Issuer| {
            (issuer.hints(&string, &mut OsRng).unwrap(), issuer.epoch_hints(&string, 1, &mut OsRng).unwrap())
        };
        let hints: Vec<_> = issuers.par_iter().map(hints).collect();
        let mut coordinator = Coordinator::new(&string, &registry, 1, &mut OsRng).unwrap();
        let candidates = coordinator.check_all(hints.iter().map(|(long_term, epoch)| (long_term, epoch)));
        candidates.into_iter().for_each(|candidate| coordinator.add(candidate.unwrap()).unwrap());
        let (epoch, table) = coordinator.build(weight_of).unwrap();
        let table = table.check(&string, &registry, &epoch, &mut OsRng).unwrap();
        Self { string, registry, issuers, table }
    }

    /// A holder with these backers and their tokens. If the registry has claims, each signs its own.
    pub fn holder(&self, backers: &[Slot]) -> (Credential, Vec<Token>) {
        let (rng, schema) = (&mut OsRng, &self.registry.schema);
        let values = vec![Scalar::from(19_900_412u64); schema.attributes().len()];
        let claims: Vec<_> = backers
            .iter()
            .filter(|_| schema.claim().is_some())
            .map(|slot| (*slot, Scalar::from(rand_core::RngCore::next_u64(rng))))
            .collect();
        let mut credential = Credential::new(&self.registry, &HolderKey::generate(rng), &values, &claims, rng).unwrap();
        let (request, mut tokens) = (credential.request(rng), Vec::new());
        for issuer in backers.iter().map(|slot| &self.issuers[usize::from(*slot)]) {
            let signable = issuer.review(&request, credential.claim(issuer.slot(), rng).as_ref()).unwrap();
            credential.accept_answer(issuer.public_key(), &issuer.answer(&signable, rng).unwrap()).unwrap();
            tokens.extend(issuer.tokens(self.table.epoch(), &[signable.tag()], rng).unwrap().split());
        }
        credential.accept_tokens(&self.table, &tokens, rng).unwrap();
        (credential, tokens)
    }
}
