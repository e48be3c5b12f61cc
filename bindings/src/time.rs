//! Timers, which are tokio's, or in WebAssembly JavaScript's, and polling on them.

use std::time::Duration;

use backon::{BackoffBuilder, ConstantBuilder, Retryable};
use futures_util::FutureExt;
#[cfg(not(target_family = "wasm"))]
pub(crate) use tokio::time::timeout;
#[cfg(not(target_family = "wasm"))]
pub use tokio::time::{Instant, sleep};
#[cfg(target_family = "wasm")]
pub(crate) use wasmtimer::tokio::timeout;
#[cfg(target_family = "wasm")]
pub use wasmtimer::{std::Instant, tokio::sleep};

/// A schedule of this many `attempts`, each a `pause` after the one before.
pub const fn every(pause: Duration, attempts: usize) -> ConstantBuilder {
    ConstantBuilder::new().with_delay(pause).with_max_times(attempts - 1)
}

/// Asks on `schedule` until the answer is not `None`. It is `None` if the schedule runs out first.
///
/// # Errors
///
/// The first that `ask` gives.
pub async fn poll<T, E, F>(schedule: impl BackoffBuilder, mut ask: impl FnMut() -> F) -> Result<Option<T>, E>
where
    F: Future<Output = Result<Option<T>, E>>,
{
    let attempt = || ask().map(|answer| answer.transpose().ok_or(()));
    attempt.retry(schedule).sleep(sleep).await.ok().transpose()
}
