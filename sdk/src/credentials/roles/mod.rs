//! The parties, and the messages between them. No party ever needs another's secret.

mod coordinator;
mod credential;
mod issuance;
mod issuer;
mod registration;
mod table;

pub use coordinator::{Candidate, Coordinator};
pub use credential::Credential;
pub use issuance::{Answer, MAX_TOKENS, Token, TokenBatch};
pub use issuer::{Issuer, StoredTag};
pub use registration::{Contribution, EpochHints, IssuerHints, Registration};
pub use table::{CheckedTable, Table};
