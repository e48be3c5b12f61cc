//! Registries and shows for forge tests. Every key here comes from a fixed seed, so that gas snapshots are stable. None
//! of them is a secret.

mod fixtures;
mod registry;
mod shows;

pub use fixtures::fixtures_source;
pub use registry::{BACKINGS, SeededRegistry, Shape};
pub use shows::policy;
