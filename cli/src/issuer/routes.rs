//! `maacew issuer serve`: the routes of `openapi.json`, and the loop of rounds.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use alloy::providers::DynProvider;
use axum::body::Bytes;
use axum::extract::{Path, Query, Request, State};
use axum::http::{HeaderMap, StatusCode, header};
use axum::middleware::{self, Next};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use maacew::{Format, OsRng, ValuesFile};
use serde::Deserialize;
use serde_json::{Value, json};
use subtle::ConstantTimeEq;
use tokio::sync::Notify;

use super::api::{Info, Reply, Status};
use super::desk::holder_id;
use super::{Office, Schedule};
use crate::failure::describe;
use crate::server::{self, Rejection, parse};

struct Service {
    office: Office,
    hints: Bytes,
    /// Starts a round early, when someone has been approved.
    wake: Notify,
    /// Whether the last round went through.
    healthy: AtomicBool,
}

type Shared = State<Arc<Service>>;

pub(crate) async fn serve(
    office: Office,
    server: &server::Args,
    schedule: &Schedule,
    poll: Duration,
    payer: Option<DynProvider>,
) -> anyhow::Result<()> {
    let hints = office.keys.issuer.hints(&office.network.string, &mut OsRng)?.to_bytes().to_vec().into();
    let metrics = office.metrics.clone();
    let service = Arc::new(Service { office, hints, wake: Notify::new(), healthy: AtomicBool::new(false) });

    let admin = Router::new()
        .route("/admin/holders", get(holders))
        .route("/admin/holders/{id}/approve", post(approve))
        .route("/admin/holders/{id}/drop", post(drop_holder))
        .route("/admin/invitations", post(invite))
        .route_layer(middleware::from_fn_with_state(service.clone(), authenticate));
    let routes = Router::new()
        .route("/healthz", get(health))
        .route("/v1/info", get(info))
        .route("/v1/hints", get(|State(service): Shared| async move { service.hints.clone() }))
        .route("/v1/epochs/{epoch}", get(epoch_hints))
        .route("/v1/requests", post(apply))
        .route("/v1/reply", get(reply))
        .merge(admin)
        .with_state(service.clone());

    // On a task of its own, so that a long round holds up no connection.
    let (schedule, keeper) = (schedule.clone(), service.clone());
    tokio::spawn(async move {
        loop {
            let outcome = keeper.office.keep(&schedule, payer.as_ref()).await;
            keeper.healthy.store(outcome.is_ok(), Ordering::Relaxed);
            keeper.office.metrics.add(if outcome.is_ok() { "rounds_total" } else { "failed_rounds_total" }, 1);
            if let Err(error) = outcome {
                tracing::warn!(error = describe(&error), "a round failed, and will be tried again");
            }
            let _ = tokio::time::timeout(poll, keeper.wake.notified()).await;
        }
    });
    server.serve(routes, metrics, include_str!("openapi.json")).await
}

fn bearer(headers: &HeaderMap) -> &str {
    headers
        .get(header::AUTHORIZATION)
        .and_then(|value| value.to_str().ok()?.strip_prefix("Bearer "))
        .unwrap_or_default()
}

fn not_found(what: &str) -> Rejection {
    Rejection(StatusCode::NOT_FOUND, format!("no such {what}"))
}

async fn authenticate(State(service): Shared, request: Request, next: Next) -> Result<Response, Rejection> {
    if !bool::from(bearer(request.headers()).as_bytes().ct_eq(service.office.keys.admin_token.as_bytes())) {
        return Err(Rejection(
            StatusCode::UNAUTHORIZED,
            "this route takes the token from `maacew issuer admin-token`".into(),
        ));
    }
    Ok(next.run(request).await)
}

async fn health(State(service): Shared) -> impl IntoResponse {
    let healthy = service.healthy.load(Ordering::Relaxed);
    (if healthy { StatusCode::OK } else { StatusCode::SERVICE_UNAVAILABLE }, Json(json!({ "healthy": healthy })))
}

async fn info(State(service): Shared) -> Json<Info> {
    let (issuer, registry) = (&service.office.keys.issuer, service.office.network.registry());
    Json(Info {
        chain_id: registry.chain_id,
        registry: registry.address.into(),
        slot: issuer.slot(),
        owner: issuer.owner().into(),
    })
}

async fn epoch_hints(State(service): Shared, Path(epoch): Path<u64>) -> Result<impl IntoResponse, Rejection> {
    let hints = service.office.epoch_hints(epoch).await?.ok_or_else(|| not_found("epoch"))?;
    Ok(([(header::CONTENT_TYPE, "application/json")], hints))
}

async fn apply(State(service): Shared, body: Bytes) -> Result<Json<Reply>, Rejection> {
    let reply = service.office.apply(parse(&body)?).await?;
    if reply.status == Status::Approved && reply.tokens.is_empty() {
        service.wake.notify_one();
    }
    Ok(Json(reply))
}

async fn reply(State(service): Shared, headers: HeaderMap) -> Result<Json<Reply>, Rejection> {
    let ticket = bearer(&headers)
        .parse()
        .map_err(|_| Rejection(StatusCode::UNAUTHORIZED, "this route takes the request's ticket".into()))?;
    service.office.reply(&holder_id(&ticket)).await?.map(Json).ok_or_else(|| not_found("request"))
}

#[derive(Deserialize)]
struct Page {
    status: Option<Status>,
    #[serde(default)]
    after: String,
}

async fn holders(State(service): Shared, Query(page): Query<Page>) -> Result<Json<Value>, Rejection> {
    Ok(Json(json!({ "holders": service.office.holders(page.status, &page.after).await? })))
}

async fn approve(State(service): Shared, Path(id): Path<String>) -> Result<StatusCode, Rejection> {
    service.office.approve(&id).await?;
    service.wake.notify_one();
    Ok(StatusCode::NO_CONTENT)
}

async fn drop_holder(State(service): Shared, Path(id): Path<String>) -> Result<StatusCode, Rejection> {
    service.office.drop_holder(&id).await?;
    Ok(StatusCode::NO_CONTENT)
}

async fn invite(State(service): Shared, body: Bytes) -> Result<Json<Value>, Rejection> {
    let values =
        parse::<ValuesFile>(&body)?.resolve(&service.office.network.registry().schema).map_err(anyhow::Error::from)?;
    Ok(Json(json!({ "invitation": service.office.invite(&values).await? })))
}
