//! The parties, and the messages between them. No party ever needs another's secret.

mod coordinator;
mod holder;
mod issuance;
mod issuer;
mod registration;
mod table;

pub use coordinator::{Candidate, Coordinator};
pub use holder::Credential;
pub use issuance::{Answer, MAX_TOKENS, Token, TokenBatch};
pub use issuer::{Issuer, StoredTag};
pub use registration::{Contribution, EpochHints, IssuerHints, Registration};
pub use table::{CheckedTable, Table};
