//! Whoever sends a vote or a share has a node too, which may have blocks that the relayer's lacks.

use std::time::Duration;

/// About three seconds in all. A stranger can make any request take them, so they stay few and short.
const PAUSES_IN_MILLISECONDS: [u64; 5] = [100, 200, 400, 800, 1600];

/// What `look` finds on the chain. While that is something which a later block could change, and `is_early` says so, it
/// looks again. After the last pause, whatever it finds stands.
pub(super) async fn once_caught_up<F: Future>(look: impl Fn() -> F, is_early: fn(&F::Output) -> bool) -> F::Output {
    for pause in PAUSES_IN_MILLISECONDS {
        let found = look().await;
        if !is_early(&found) {
            return found;
        }
        tokio::time::sleep(Duration::from_millis(pause)).await;
    }
    look().await
}
