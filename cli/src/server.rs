//! What the issuer's and the relayer's services share: limits, logs, metrics and errors.

use std::collections::BTreeMap;
use std::net::{IpAddr, Ipv6Addr, SocketAddr};
use std::num::NonZeroU32;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use axum::body::{Body, to_bytes};
use axum::extract::{ConnectInfo, MatchedPath, Request, State};
use axum::http::{StatusCode, header};
use axum::middleware::{self, Next};
use axum::response::{IntoResponse, Response};
use axum::{Json, Router};
use governor::{DefaultKeyedRateLimiter, Quota, RateLimiter};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::failure::{Refused, describe};

const MAX_BODY: usize = 512 << 10;
const BODY_TIMEOUT: Duration = Duration::from_secs(10);

#[derive(Serialize, Deserialize)]
pub(crate) struct Problem {
    pub(crate) error: String,
}

/// An error as a client sees it.
#[derive(Clone)]
pub(crate) struct Rejection(pub(crate) StatusCode, pub(crate) String);

impl IntoResponse for Rejection {
    fn into_response(self) -> Response {
        (self.0, Json(Problem { error: self.1 })).into_response()
    }
}

/// What a check refused is the client's to know. Anything else goes to the log alone.
impl From<anyhow::Error> for Rejection {
    fn from(error: anyhow::Error) -> Self {
        let reverted = error.downcast_ref::<maacew_bindings::Error>().is_some_and(|error| error.revert().is_some());
        if reverted || error.is::<Refused>() || error.is::<maacew::Error>() {
            return Self(StatusCode::UNPROCESSABLE_ENTITY, describe(&error));
        }
        tracing::error!(error = describe(&error), "a request failed");
        Self(StatusCode::SERVICE_UNAVAILABLE, "the service cannot do that now; try again".into())
    }
}

pub(crate) fn parse<T: DeserializeOwned>(body: &[u8]) -> Result<T, Rejection> {
    serde_json::from_slice(body)
        .map_err(|error| Rejection(StatusCode::BAD_REQUEST, format!("the body does not decode: {error}")))
}

/// Counters and gauges, by their Prometheus name with its labels.
#[derive(Default)]
pub(crate) struct Metrics(Mutex<BTreeMap<String, u64>>);

impl Metrics {
    pub(crate) fn add(&self, name: &str, amount: u64) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner).entry(name.into()).or_default() += amount;
    }

    pub(crate) fn set(&self, name: &str, value: u64) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).insert(name.into(), value);
    }

    fn render(&self) -> String {
        self.0
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .iter()
            .map(|(name, value)| format!("maacew_{name} {value}\n"))
            .collect()
    }
}

#[derive(clap::Args)]
#[group(id = "server")]
pub(crate) struct Args {
    /// The address to serve plain HTTP on; put a proxy with TLS in front for the public
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1:7700")]
    listen: SocketAddr,
    /// Requests a second from one client address, which is also the most in a burst
    #[arg(long, value_name = "N", default_value = "50")]
    rate: NonZeroU32,
}

struct Guard {
    limiter: DefaultKeyedRateLimiter<IpAddr>,
    requests: AtomicU64,
    metrics: Arc<Metrics>,
}

/// Logs are JSON lines on standard error.
pub(crate) fn start_logs() {
    tracing_subscriber::fmt()
        .json()
        .flatten_event(true)
        .with_max_level(tracing::Level::INFO)
        .with_writer(std::io::stderr)
        .init();
}

impl Args {
    /// Serves `routes`, `/metrics` and `/openapi.json` until a signal comes.
    pub(crate) async fn serve(&self, routes: Router, metrics: Arc<Metrics>, openapi: &'static str) -> Result<()> {
        let listener = tokio::net::TcpListener::bind(self.listen)
            .await
            .with_context(|| format!("cannot listen on {}", self.listen))?;
        tracing::info!(address = %listener.local_addr()?, "listening");
        let guard = Guard {
            limiter: RateLimiter::keyed(Quota::per_second(self.rate)),
            requests: AtomicU64::new(0),
            metrics: metrics.clone(),
        };
        let routes = routes
            .route("/metrics", axum::routing::get(move || async move { metrics.render() }))
            .route(
                "/openapi.json",
                axum::routing::get(move || async move { ([(header::CONTENT_TYPE, "application/json")], openapi) }),
            )
            .fallback(|| async { Rejection(StatusCode::NOT_FOUND, "no such route".into()) })
            .layer(middleware::from_fn_with_state(Arc::new(guard), observe));
        // All state is committed as it changes, so there is nothing to wait for.
        tokio::select! {
            outcome = axum::serve(listener, routes.into_make_service_with_connect_info::<SocketAddr>()) => Ok(outcome?),
            () = crate::signals::stop() => Ok(()),
        }
    }
}

/// The log has the route's pattern, and neither the path nor the client: both would identify holders.
async fn observe(
    State(guard): State<Arc<Guard>>,
    ConnectInfo(client): ConnectInfo<SocketAddr>,
    request: Request,
    next: Next,
) -> Response {
    let (route, start) =
        (request.extensions().get::<MatchedPath>().map_or("other", MatchedPath::as_str).to_owned(), Instant::now());
    let response = match limit(&guard, client.ip(), request).await {
        Ok(request) => next.run(request).await,
        Err(rejection) => rejection.into_response(),
    };
    let status = response.status().as_u16();
    guard.metrics.add(&format!("http_requests_total{{route=\"{route}\",status=\"{status}\"}}"), 1);
    tracing::info!(route, status, milliseconds = start.elapsed().as_millis() as u64, "request");
    response
}

async fn limit(guard: &Guard, client: IpAddr, request: Request) -> Result<Request, Rejection> {
    if guard.requests.fetch_add(1, Ordering::Relaxed).is_multiple_of(4096) {
        guard.limiter.retain_recent();
    }
    // One subscriber has a whole /64.
    let client = match client.to_canonical() {
        IpAddr::V6(address) => Ipv6Addr::from_bits(address.to_bits() >> 64 << 64).into(),
        address => address,
    };
    guard
        .limiter
        .check_key(&client)
        .map_err(|_| Rejection(StatusCode::TOO_MANY_REQUESTS, "too many requests; wait a second".into()))?;
    let (head, body) = request.into_parts();
    match tokio::time::timeout(BODY_TIMEOUT, to_bytes(body, MAX_BODY)).await {
        Ok(Ok(body)) => Ok(Request::from_parts(head, Body::from(body))),
        Ok(Err(_)) => {
            Err(Rejection(StatusCode::PAYLOAD_TOO_LARGE, format!("a body is at most {} KiB", MAX_BODY >> 10)))
        }
        Err(_) => Err(Rejection(StatusCode::REQUEST_TIMEOUT, "the body came too slowly".into())),
    }
}
