//! Which routes a web page on another origin may read.
//!
//! The public ones take no cookie, and tell a page nothing that any program could not ask for. Whatever is not listed
//! here, such as an issuer's admin routes, gets no such header, so browsers keep pages from it.

use std::time::Duration;

use axum::http::{Method, header};
use tower_http::cors::{AllowOrigin, CorsLayer};

/// The longest that Chromium keeps the answer to a preflight.
const PREFLIGHT_AGE: Duration = Duration::from_secs(7200);

/// It goes outside the limits, or a page could not tell a rate limit from an outage.
pub(super) fn layer() -> CorsLayer {
    CorsLayer::new()
        .allow_origin(AllowOrigin::predicate(|_, request| is_public(request.uri.path())))
        .allow_methods([Method::GET, Method::POST])
        .allow_headers([header::AUTHORIZATION, header::CONTENT_TYPE])
        .max_age(PREFLIGHT_AGE)
}

fn is_public(path: &str) -> bool {
    let is_under = |folder| path.starts_with(folder);
    is_under("/v1/") || is_under("/mirror/") || ["/healthz", "/metrics", "/openapi.json"].contains(&path)
}
