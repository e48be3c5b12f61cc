//! `maacew relayer`: pays for votes, so that no delegate's address goes with one.

mod batcher;
pub(crate) mod budget;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use alloy::primitives::{Address, TxHash};
use anyhow::Result;
use axum::body::Bytes;
use axum::extract::State;
use axum::http::StatusCode;
use axum::routing::{get, post};
use axum::{Json, Router};
use maacew::Verifier;
use maacew_bindings::{Ballot, GovernorClient};
use serde::{Deserialize, Serialize};
use tokio::sync::{mpsc, oneshot};

use self::batcher::{Batcher, Waiting};
use self::budget::Budget;
use crate::network::{self, Network};
use crate::server::{self, Metrics, Rejection};
use crate::{account, files};

const QUEUE: usize = 1024;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A Governor to pay for; give it once for each [default: the deployment's]
    #[arg(long, value_name = "ADDRESS")]
    governor: Vec<Address>,
    /// The most gas to spend in one day, by UTC
    #[arg(long, value_name = "GAS")]
    gas_budget: u64,
    /// The most votes in one transaction
    #[arg(long, value_name = "N", default_value_t = 16, value_parser = clap::value_parser!(u8).range(1..=48))]
    batch_size: u8,
    /// How long a vote waits for others
    #[arg(long, value_name = "SECONDS", default_value_t = 10, value_parser = clap::value_parser!(u64).range(..=300))]
    window: u64,
    /// Where the day's spending is kept
    #[arg(long, value_name = "FILE", default_value = "relayer.json")]
    state: PathBuf,
    #[command(flatten)]
    server: server::Args,
    #[command(flatten)]
    network: network::Args,
    #[command(flatten)]
    account: account::Args,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Submission {
    pub(crate) governor: Address,
    pub(crate) ballot: Ballot,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Relayed {
    pub(crate) transaction: TxHash,
}

struct Service {
    network: Network,
    governors: BTreeMap<Address, GovernorClient>,
    queue: mpsc::Sender<Waiting>,
}

pub(crate) async fn run(args: Args) -> Result<()> {
    let (network, mut governors) = (args.network.connect().await?, BTreeMap::new());
    let chosen = if args.governor.is_empty() { vec![None] } else { args.governor.into_iter().map(Some).collect() };
    for address in chosen {
        let governor = network.governor(address).await?;
        governors.insert(governor.address(), governor);
    }
    let (_lock, payer) = (files::lock(&args.state)?, args.account.open(&network.node)?.provider);
    let (budget, metrics) = (Budget::open(args.state, args.gas_budget)?, Arc::<Metrics>::default());

    server::start_logs();
    let (queue, waiting) = mpsc::channel(QUEUE);
    let (window, size) = (Duration::from_secs(args.window), args.batch_size.into());
    tokio::spawn(Batcher { payer, budget, window, size, metrics: metrics.clone() }.run(waiting));
    let routes = Router::new().route("/healthz", get(health)).route("/v1/votes", post(vote));
    args.server
        .serve(
            routes.with_state(Arc::new(Service { network, governors, queue })),
            metrics,
            include_str!("openapi.json"),
        )
        .await
}

async fn health(State(service): State<Arc<Service>>) -> (StatusCode, Json<serde_json::Value>) {
    let reached = tokio::time::timeout(Duration::from_secs(5), service.network.client.epoch_count()).await;
    let healthy = matches!(reached, Ok(Ok(_))) && !service.queue.is_closed();
    (
        if healthy { StatusCode::OK } else { StatusCode::SERVICE_UNAVAILABLE },
        Json(serde_json::json!({ "healthy": healthy })),
    )
}

async fn vote(State(service): State<Arc<Service>>, body: Bytes) -> Result<Json<Relayed>, Rejection> {
    let Submission { governor, ballot } = server::parse(&body)?;
    let unknown = || Rejection(StatusCode::UNPROCESSABLE_ENTITY, "this relayer does not pay for that contract".into());
    let governor = service.governors.get(&governor).ok_or_else(unknown)?.clone();
    check(&service.network, &governor, &ballot).await?;

    let (busy, (outcome, finished)) =
        (|| Rejection(StatusCode::SERVICE_UNAVAILABLE, "the relayer is busy; try again".into()), oneshot::channel());
    service.queue.try_send(Waiting { governor, ballot, outcome }).map_err(|_| busy())?;
    Ok(Json(Relayed { transaction: finished.await.map_err(|_| busy())?? }))
}

async fn check(network: &Network, governor: &GovernorClient, ballot: &Ballot) -> Result<()> {
    let (number, policy) = governor.terms(ballot.proposal).await?;
    let (epoch, context) = (network.client.epoch(number).await?, governor.context(ballot.proposal, ballot.support));
    tokio::task::block_in_place(|| {
        Verifier::new(&network.string, network.registry(), &epoch)?.verify(&policy, &context, &ballot.show)
    })?;
    Ok(())
}
