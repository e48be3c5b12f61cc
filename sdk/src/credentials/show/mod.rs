//! Shows: what a holder sends, and what a verifier learns from it.

mod body;
mod claims;
mod context;
mod credential;
mod predicates;
mod prover;
mod statement;
mod sums;
mod verifier;

pub use body::Show;
#[cfg(test)]
pub(crate) use body::{Body, Shown};
#[cfg(test)]
pub(crate) use claims::ShownClaims;
pub use context::Context;
pub use prover::Prover;
#[cfg(test)]
pub(crate) use statement::Binding;
pub use sums::ShowSums;
pub use verifier::{Verified, Verifier};
