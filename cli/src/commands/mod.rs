//! The commands, by role.

pub(crate) mod ceremony;
pub(crate) mod kit;
