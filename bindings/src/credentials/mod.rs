//! Clients for the contracts of credentials.

pub(crate) mod board;
mod conditions;
#[cfg(feature = "fixtures")]
pub mod fixtures;
pub(crate) mod gate;
pub(crate) mod governor;
pub(crate) mod guest_list;
pub(crate) mod registry;
pub(crate) mod roles;
pub(crate) mod verifier;
