//! Weighted, multi-authority anonymous credentials on BN254.
//!
//! Issuers each back a holder once, and renew that with a token in each epoch. The holder then proves to a
//! verifier, or to a contract, that enough weight backs it, without saying who it is.
//!
//! This crate is the protocol alone, with no I/O. `maacew-bindings` takes it to a chain.
//!
//! # Where to start
//!
//! | You want to | Read | And start with |
//! |---|---|---|
//! | gather backing, and prove its weight | [`holder`] | [`Credential::new`] |
//! | back holders with your stake | [`issuer`] | [`Issuer::new`] |
//! | check a holder's show | [`verifier`] | [`Verifier::new`] |
//! | build each epoch's table | [`coordinator`] | [`Coordinator::new`] |
//! | give a mandate, vote in private, or open a tally | [`private_votes`] | [`private_votes::VoteBases::new`] |
//!
//! All roles share [`setup`], [`epochs`], [`policy`] with its [`predicate`]s, [`encodings`], and one [`Error`].
//! [`ebps`] and [`wts`] are the signature and the weight proof on their own. [`cache`] keeps what has been checked.
//!
//! What is in a role's module, or in `setup`, `epochs`, `policy` or `encodings`, is also at the root:
//! `maacew::Credential` is `maacew::holder::Credential`.
//!
//! # All roles together
//!
//! ```
//! use maacew::OsRng;
//! use maacew::coordinator::Coordinator;
//! use maacew::holder::{Credential, HolderKey};
//! use maacew::issuer::Issuer;
//! use maacew::policy::Policy;
//! use maacew::setup::{Ceremony, Registry, Schema};
//! use maacew::verifier::{Context, Verifier};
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
//! let hints = issuer.hints(&string, rng)?;
//! let epoch_hints = issuer.epoch_hints(&string, 1, rng)?;
//! let candidate = coordinator.check(&hints, &epoch_hints)?;
//! coordinator.add(candidate)?;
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

#![cfg_attr(not(test), warn(clippy::print_stdout, clippy::print_stderr))]

// The floors, from the ground up. A module imports from its own floor and those below, and never in a circle,
// nor do the files of one module. `tests/floors.rs` holds the code to that.

// 1. The curve, and encoding.
mod curve;
mod error;
mod fixed;
mod format;
mod limits;
mod literal;
mod sums;
mod words;

// 2. Hashes, the transcript, and Schnorr proofs.
mod generators;
mod hash_to_curve;
mod merkle;
mod schnorr;
mod transcript;
mod written;

// 3. The reference string, and the registry that is deployed with it.
mod reference;
mod registry;
mod schema;
mod slots;

// 4. The signature, the weight proof, and the epochs that both are for.
pub mod ebps;
pub mod epochs;
pub mod wts;

// 5. Credentials: what is asked of them, the roles that make them, and shows. Beside them, private votes.
pub mod cache;
pub mod policy;
pub mod predicate;
pub mod private_votes;
mod roles;
mod show;

// 6. The names above, grouped for their readers. These hold no code.
pub mod coordinator;
pub mod encodings;
pub mod holder;
pub mod issuer;
pub mod setup;
pub mod verifier;

#[cfg(test)]
mod tests;

pub use error::{BadIssuance, BadIssuer, BadShow, BadString, BadTable, Error, Malformed};
pub use rand_core::OsRng;

// The short paths. They are as stable as the long ones, and hidden only to keep the first page short.
#[doc(hidden)]
pub use self::{
    coordinator::{Candidate, Coordinator, Table},
    encodings::{
        Address, Format, G1, G2, HashWitness, Proof, Scalar, Word, Words, compress, decompress, parse_address,
    },
    epochs::{Backers, Epoch, Seat, Slot, from_bitmap},
    holder::{CheckedTable, Claim, Credential, HolderKey, Prover, Request, Show, ShowSums, Values, ValuesFile},
    issuer::{
        Answer, CheckedTag, Contribution, EpochHints, Issuer, IssuerHints, MAX_TOKENS, Registration, Signable,
        StoredTag, Token, TokenBatch,
    },
    policy::{Claims, Conditions, Policy, PolicyFile},
    setup::{
        Attribute, Bases, Ceremony, Constants, Kind, MAX_ATTRIBUTES, MAX_ISSUERS, ReferenceString, Registry, Schema,
        SchemaFile, SlotBases,
    },
    verifier::{Context, Verified, Verifier},
};
