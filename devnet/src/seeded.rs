//! Values that are the same in every run.

use anyhow::Result;
use maacew::Ceremony;
use rand_chacha::ChaCha20Rng;
use rand_core::SeedableRng;

/// A generator that `seed` fixes.
pub fn rng(seed: u64) -> ChaCha20Rng {
    ChaCha20Rng::seed_from_u64(seed)
}

/// A ceremony with one contribution, which `seed` fixes.
pub fn ceremony(capacity: usize, attributes: usize, seed: u64) -> Result<Ceremony> {
    let mut ceremony = Ceremony::start(capacity, attributes)?;
    ceremony.contribute(&mut rng(seed))?;
    Ok(ceremony)
}
