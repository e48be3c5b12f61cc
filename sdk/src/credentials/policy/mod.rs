//! What a verifier asks of a show. The holder proves under the same policy.

mod conditions;
mod definition;

pub use conditions::{Claims, Conditions};
pub use definition::Policy;
