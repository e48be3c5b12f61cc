//! For a holder: gather backing, and prove its weight.
//!
//! Once:
//!
//! 1. Make a [`HolderKey`], and with it a [`Credential`] for the [`Registry`](crate::setup::Registry). A
//!    [`ValuesFile`] gives the attributes' values as a person writes them.
//! 2. Send [`Credential::request`] to each issuer, with [`Credential::claim`] if the registry has claims.
//! 3. Give each issuer's [`Answer`](crate::issuer::Answer) to [`Credential::accept_answer`].
//!
//! In each epoch:
//!
//! 4. Fetch the epoch's whole [`Table`](crate::coordinator::Table), and
//!    [check](crate::coordinator::Table::check) it against the registry. That gives a [`CheckedTable`].
//! 5. Give the backers' [epoch tokens](crate::issuer::Token) to [`Credential::accept_tokens`].
//! 6. Make a [`Show`] with [`Credential::show`], for the verifier's [`Policy`](crate::policy::Policy) and
//!    [`Context`](crate::verifier::Context). A [`Prover`] lets you choose the backers, or make many shows.
//!
//! The key and the credential are secrets. [`Format`](crate::encodings::Format) turns them into bytes, and
//! encrypting those is up to you.

#[doc(inline)]
pub use crate::ebps::{Claim, HolderKey, Request};
pub use crate::roles::{CheckedTable, Credential};
pub use crate::schema::{Values, ValuesFile};
pub use crate::show::{Prover, Show, ShowSums};
