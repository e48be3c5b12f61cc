//! `/metrics`

use std::sync::{Mutex, MutexGuard, PoisonError};

use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use prometheus_client::encoding::text::encode;
use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::gauge::Gauge;
use prometheus_client::registry::{Metric, Registry};

const OPEN_METRICS: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

/// One service's metrics. Each part of the service registers its own, once. A label must never hold a client's text.
pub(crate) struct Metrics(Mutex<Registry>);

impl Default for Metrics {
    fn default() -> Self {
        Self(Mutex::new(Registry::with_prefix("maacew")))
    }
}

impl Metrics {
    pub(crate) fn register<M: Metric + Clone + Default>(&self, name: &str, help: &str) -> M {
        let metric = M::default();
        self.registry().register(name, help, metric.clone());
        metric
    }

    /// Its name gets `_total` added.
    pub(crate) fn counter(&self, name: &str, help: &str) -> Counter {
        self.register(name, help)
    }

    pub(crate) fn gauge(&self, name: &str, help: &str) -> Gauge {
        self.register(name, help)
    }

    pub(super) fn render(&self) -> Response {
        let mut text = String::new();
        match encode(&mut text, &self.registry()) {
            Ok(()) => ([(header::CONTENT_TYPE, OPEN_METRICS)], text).into_response(),
            Err(_) => StatusCode::INTERNAL_SERVER_ERROR.into_response(),
        }
    }

    fn registry(&self) -> MutexGuard<'_, Registry> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
