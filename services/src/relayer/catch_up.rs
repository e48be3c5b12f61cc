//! Whoever sends a vote or a share has a node too, which may have blocks that the relayer's lacks.

use std::time::Duration;

use backon::{ExponentialBuilder, Retryable};

/// About three seconds in all. A stranger can make any request take these pauses, so they stay few and short.
const LOOKS: ExponentialBuilder =
    ExponentialBuilder::new().with_min_delay(Duration::from_millis(100)).with_max_times(5);

/// What `look` finds on the chain. While that is something which a later block could change, and `is_early` says so, it
/// looks again. After the last pause, whatever it finds stands.
pub(super) async fn once_caught_up<F: Future>(look: impl Fn() -> F, is_early: fn(&F::Output) -> bool) -> F::Output {
    let attempt = || async {
        let found = look().await;
        if is_early(&found) { Err(found) } else { Ok(found) }
    };
    let (Ok(found) | Err(found)) = attempt.retry(LOOKS).sleep(tokio::time::sleep).await;
    found
}
