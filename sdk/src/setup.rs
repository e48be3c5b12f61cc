//! What is fixed when a registry is deployed, and what every role starts from.
//!
//! 1. Describe the credentials' attributes in a [`Schema`], in code or in a [`SchemaFile`].
//! 2. [Start](Ceremony::start) a [`Ceremony`] for that many attributes, and have each party
//!    [contribute](Ceremony::contribute). One honest contributor is enough.
//! 3. [`Ceremony::verify`] gives the [`ReferenceString`]. Every role runs that for itself. Published
//!    [`Bases`] spare it the longer work of deriving those.
//! 4. Deploy the contracts with the string's [`Constants`]. A [`Registry`] describes the result.

pub use crate::limits::{MAX_ATTRIBUTES, MAX_ISSUERS};
pub use crate::reference::{Bases, Ceremony, Constants, ReferenceString, SlotBases};
pub use crate::registry::Registry;
pub use crate::schema::{Attribute, Kind, Schema, SchemaFile};
