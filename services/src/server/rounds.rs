//! Work that a service does again and again, and what `/healthz` says of it.

use prometheus_client::metrics::counter::Counter;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use maacew_client::describe;

use super::Metrics;
use crate::error::Error;

const FAILED: &str = "the last round did not go through";

pub(crate) struct RoundCounts {
    pub(crate) finished: Counter,
    pub(crate) failed: Counter,
}

impl RoundCounts {
    pub(crate) fn new(metrics: &Metrics) -> Self {
        let finished = metrics.counter("rounds", "Rounds of work that have ended");
        Self { finished, failed: metrics.counter("failed_rounds", "Rounds of work that failed") }
    }
}

/// The problems that the last round left. Until one has ended, the service is not healthy.
#[derive(Clone)]
pub(crate) struct Rounds(Arc<Mutex<Vec<&'static str>>>);

impl Rounds {
    pub(crate) fn new() -> Self {
        Self(Arc::new(Mutex::new(vec![FAILED])))
    }

    pub(crate) fn problems(&self) -> Vec<&'static str> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// Runs `round`, which returns its problems, with `pause` after each, until this is dropped.
    pub(crate) async fn run<F: Future<Output = Result<Vec<&'static str>, Error>>>(
        self,
        pause: Duration,
        metrics: Arc<Metrics>,
        round: impl Fn() -> F,
    ) {
        let counts = RoundCounts::new(&metrics);
        loop {
            let mut problems = round().await.unwrap_or_else(|error| {
                tracing::error!(error = describe(&error), "a round failed");
                counts.failed.inc();
                vec![FAILED]
            });
            problems.sort_unstable();
            problems.dedup();
            *self.0.lock().unwrap_or_else(PoisonError::into_inner) = problems;
            counts.finished.inc();
            tokio::time::sleep(pause).await;
        }
    }
}
