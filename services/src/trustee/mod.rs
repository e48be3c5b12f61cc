//! A trustee: one of the committee that proves the outcome of private votes.
//!
//! 1. Make [`TrusteeSecrets`], and seal them with [`SealedFile::create`](maacew_client::sealed::SealedFile::create).
//!    Then call [`Record::start_for_new_key`].
//! 2. Call [`KeyGeneration::advance`] whenever the other trustees' files may have come, and then
//!    [sign](KeyGeneration::add_signature) the charter.
//! 3. For each proposal, [`Trustee::share`] and [`Trustee::open`]; or leave that to [`Trustee::serve`].
//!
//! Each trustee learns a proposal's margin and turnout. Any `m` together can read every vote, past ones too.

mod key_generation;
mod messages;
mod opening;
mod record;
mod secrets;
mod service;

pub use key_generation::{Awaited, KeyGeneration};
pub use messages::signed_charters;
pub use opening::Trustee;
pub use record::Record;
#[doc(hidden)]
pub use record::RecordStart;
pub use secrets::TrusteeSecrets;
pub use service::TrusteeSettings;
