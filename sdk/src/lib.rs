//! Weighted, multi-authority anonymous credentials on BN254.
//!
//! Stakeholders ([`Issuer`]) each back a delegate ([`Credential`]) once, and renew it with a token
//! each epoch. A [`Coordinator`] builds the epoch's [`Table`]. The delegate then proves to a
//! [`Verifier`], or to a contract, that enough weight backs it, without saying who it is.
//!
//! This crate is the protocol alone, with no I/O. `maacew-bindings` takes it to a chain.
//!
//! ```
//! use maacew::{Ceremony, Context, Coordinator, Credential, HolderKey, Issuer, OsRng};
//! use maacew::{Policy, Registry, Schema, Verifier};
//!
//! # fn main() -> Result<(), maacew::Error> {
//! let rng = &mut OsRng;
//! let mut ceremony = Ceremony::start(8, 0)?;
//! ceremony.contribute(rng)?;
//! let string = ceremony.verify()?;
//! let registry = Registry { chain_id: 1, address: [1; 20], string: string.digest(), schema: Schema::default() };
//!
//! // One issuer joins epoch 1 with a weight of 70. On chain, the registry computes `epoch`.
//! let mut issuer = Issuer::new(&registry, 0, [2; 20], rng);
//! issuer.rotate(1, rng)?;
//! let mut coordinator = Coordinator::new(&string, &registry, 1, rng)?;
//! let hints = (issuer.hints(&string, rng)?, issuer.epoch_hints(&string, 1, rng)?);
//! coordinator.add(coordinator.check(&hints.0, &hints.1)?)?;
//! let (epoch, table) = coordinator.build(|_| 70)?;
//!
//! // It backs a holder once, and sends a token each epoch.
//! let table = table.check(&string, &registry, &epoch, rng)?;
//! let mut credential = Credential::new(&registry, &HolderKey::generate(rng), &[], &[], rng)?;
//! let request = issuer.review(&credential.request(rng), None)?;
//! credential.accept_answer(issuer.public_key(), &issuer.answer(&request, rng)?)?;
//! let batch = issuer.tokens(&epoch, &[request.tag()], rng)?;
//! credential.accept_tokens(&table, &batch.split(), rng)?;
//!
//! // The holder shows that it has a weight of at least 50.
//! let policy = Policy::hidden(50);
//! let context = Context { consumer: [3; 20], topic: [4; 32], message: [5; 32] };
//! let show = credential.show(&string, &table, &policy, &context, rng)?;
//! let verified = Verifier::new(&string, &registry, &epoch)?.verify(&policy, &context, &show)?;
//! assert_eq!(verified.weight, 50);
//! # Ok(())
//! # }
//! ```

mod curve;
pub mod ebps;
mod error;
mod format;
mod generators;
mod hash_to_curve;
mod literal;
mod merkle;
mod multiply;
mod policy;
pub mod predicate;
mod reference;
mod registry;
mod roles;
mod schema;
mod schnorr;
mod show;
mod slots;
mod sums;
#[cfg(test)]
mod tests;
mod transcript;
mod words;
pub mod wts;

pub use curve::{G1, G2, Scalar};
pub use ebps::{CheckedTag, Claim, HolderKey, Request, Signable};
pub use error::{BadIssuance, BadIssuer, BadShow, BadString, BadTable, Error, Malformed};
pub use format::Format;
pub use hash_to_curve::HashWitness;
pub use policy::{Claims, Conditions, Policy, PolicyFile};
pub use rand_core::OsRng;
pub use reference::{Ceremony, Constants, ReferenceString, SlotBases};
pub use registry::{Epoch, Registry, Seat};
pub use roles::{
    Answer, Candidate, CheckedTable, Contribution, Coordinator, Credential, EpochHints, Issuer, IssuerHints,
    MAX_TOKENS, Registration, StoredTag, Table, Token, TokenBatch,
};
pub use schema::{Attribute, Kind, MAX_ATTRIBUTES, Schema, SchemaFile, Values, ValuesFile, parse_address};
pub use schnorr::Proof;
pub use show::{Context, Prover, Show, Verified, Verifier};
pub use slots::{Backers, MAX_ISSUERS, Slot, from_bitmap};
pub use words::{Address, Word, Words, compress, decompress};
