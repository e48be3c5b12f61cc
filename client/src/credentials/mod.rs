//! A registry of credentials as its users find it, and a holder's wallet.

pub(crate) mod checked;
pub(crate) mod control;
pub mod show;
pub mod wallet;
