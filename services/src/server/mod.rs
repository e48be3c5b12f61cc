//! What the services share: a socket, limits, logs, metrics and errors.

mod cross_origin;
mod limits;
mod metrics;
mod mirrored;
mod paying;
mod rejection;
mod rounds;

use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use std::net::SocketAddr;
use std::num::NonZeroU32;
use std::sync::Arc;
use std::time::Instant;

use axum::extract::{ConnectInfo, MatchedPath, Request, State};
use axum::http::{StatusCode, header};
use axum::middleware::{self, Next};
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use axum::{Json, Router};
use tokio::net::TcpListener;

use self::limits::Limits;
pub(crate) use self::metrics::Metrics;
pub(crate) use self::mirrored::mirror_routes;
pub use self::paying::Paying;
pub(crate) use self::rejection::{Rejection, parse};
pub(crate) use self::rounds::{RoundCounts, Rounds};
use crate::error::Error;

/// A socket for one service to speak plain HTTP on. For the public, put a proxy with TLS in front.
#[derive(Debug)]
pub struct Server {
    listener: TcpListener,
    address: SocketAddr,
    rate: NonZeroU32,
}

/// What every request passes through.
struct Middleware {
    limits: Limits,
    requests: Family<[(&'static str, String); 2], Counter>,
}

impl Server {
    /// Listens on `address`. Each client address may send `rate` requests a second, which is also the most in a burst.
    ///
    /// # Errors
    ///
    /// [`Error::Listen`].
    pub async fn bind(address: SocketAddr, rate: NonZeroU32) -> Result<Self, Error> {
        let failed = |source| Error::Listen { address, source };
        let listener = TcpListener::bind(address).await.map_err(failed)?;
        let address = listener.local_addr().map_err(failed)?;
        Ok(Self { listener, address, rate })
    }

    /// The address that it listens on, with the port that the system chose if it was given 0.
    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// Serves `routes`, `/metrics` and `/openapi.json` until the future is dropped.
    pub(crate) async fn serve(self, routes: Router, metrics: Arc<Metrics>, openapi: &'static str) -> Result<(), Error> {
        let requests = metrics.register("http_requests", "Requests answered");
        let shared = Arc::new(Middleware { limits: Limits::new(self.rate), requests });
        let routes = routes
            .route("/metrics", get(move || async move { metrics.render() }))
            .route("/openapi.json", get(move || async move { json_text(openapi) }))
            .fallback(|| async { Rejection::not_found("route") })
            .layer(middleware::from_fn_with_state(shared, limit_and_log))
            .layer(cross_origin::layer());

        tracing::info!(address = %self.address, "listening");
        let service = routes.into_make_service_with_connect_info::<SocketAddr>();
        axum::serve(self.listener, service).await.map_err(Error::Serve)
    }
}

/// A response whose body is JSON already.
pub(crate) fn json_text(body: impl IntoResponse) -> Response {
    ([(header::CONTENT_TYPE, "application/json")], body).into_response()
}

#[derive(serde::Serialize)]
struct Health<'a> {
    healthy: bool,
    problems: &'a [&'a str],
}

/// The answer of `/healthz`.
pub(crate) fn health(problems: &[&str]) -> Response {
    let healthy = problems.is_empty();
    let status = if healthy { StatusCode::OK } else { StatusCode::SERVICE_UNAVAILABLE };
    (status, Json(Health { healthy, problems })).into_response()
}

/// The log has the route's pattern, and neither the path nor the client: both would identify holders.
async fn limit_and_log(
    State(shared): State<Arc<Middleware>>,
    ConnectInfo(client): ConnectInfo<SocketAddr>,
    request: Request,
    next: Next,
) -> Response {
    let start = Instant::now();
    let route = request.extensions().get::<MatchedPath>().map_or("other", MatchedPath::as_str).to_owned();
    let response = match shared.limits.check(client.ip(), request).await {
        Ok(request) => next.run(request).await,
        Err(rejection) => rejection.into_response(),
    };

    let status = response.status().as_u16();
    tracing::info!(route, status, milliseconds = start.elapsed().as_millis() as u64, "request");
    shared.requests.get_or_create(&[("route", route), ("status", status.to_string())]).inc();
    response
}
