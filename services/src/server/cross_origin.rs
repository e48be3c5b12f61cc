//! Which routes a web page on another origin may read.
//!
//! The public ones take no cookie, and tell a page nothing that any program could not ask for. Whatever is not listed
//! here, such as an issuer's admin routes, gets no such header, so browsers keep pages from it.

use axum::http::header::{
    ACCESS_CONTROL_ALLOW_HEADERS, ACCESS_CONTROL_ALLOW_METHODS, ACCESS_CONTROL_ALLOW_ORIGIN, ACCESS_CONTROL_MAX_AGE,
};
use axum::http::{HeaderValue, StatusCode};
use axum::response::{IntoResponse, Response};

pub(super) fn is_public(path: &str) -> bool {
    let is_under = |folder| path.starts_with(folder);
    is_under("/v1/") || is_under("/mirror/") || ["/healthz", "/metrics", "/openapi.json"].contains(&path)
}

/// The answer to a browser that asks what it may send.
pub(super) fn preflight() -> Response {
    let allowed = [
        (ACCESS_CONTROL_ALLOW_METHODS, "GET, POST"),
        (ACCESS_CONTROL_ALLOW_HEADERS, "authorization, content-type"),
        (ACCESS_CONTROL_MAX_AGE, "7200"),
    ];
    (StatusCode::NO_CONTENT, allowed).into_response()
}

/// For refusals too, or a page could not tell a rate limit from an outage.
pub(super) fn allow(response: &mut Response) {
    response.headers_mut().insert(ACCESS_CONTROL_ALLOW_ORIGIN, HeaderValue::from_static("*"));
}
