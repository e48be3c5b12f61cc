//! Credentials: issuers back a holder, who then proves its weight in a show.

pub(crate) mod ebps;
pub(crate) mod epochs;
pub(crate) mod policy;
pub mod predicate;
pub(crate) mod registry;
pub(crate) mod roles;
pub(crate) mod schema;
pub(crate) mod show;
pub mod wts;
