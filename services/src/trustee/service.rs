//! A trustee that opens tallies by itself: the routes of `openapi.json`.

use maacew_client::Objection;
use prometheus_client::metrics::gauge::Gauge;
use std::sync::Arc;
use std::time::Duration;

use alloy::primitives::U256;
use axum::Router;
use axum::routing::get;
use maacew_client::{Endpoint, Error as ClientError, describe};
use tokio::task::JoinSet;

use super::opening::Trustee;
use crate::error::Error;
use crate::server::{self, Metrics, Rounds, Server};

/// How a trustee's service works. Start from [`Default`].
#[derive(Clone)]
#[non_exhaustive]
pub struct TrusteeSettings {
    /// Each is asked for the other trustees' shares, and given this one's and the opening, until the tally is opened.
    pub relayers: Vec<Endpoint>,
    /// The pause between two looks at the chain, 12 seconds by default.
    pub poll: Duration,
}

impl Default for TrusteeSettings {
    fn default() -> Self {
        Self { relayers: Vec::new(), poll: Duration::from_secs(12) }
    }
}

struct Service {
    trustee: Trustee,
    relayers: Vec<Endpoint>,
    tallies_awaiting: Gauge,
}

impl Trustee {
    /// Makes its share of each tally once the deadline is final, and the opening once it has found enough shares, until
    /// the future is dropped. It hands both to the relayers, and serves them to anyone. No route makes it do anything,
    /// and it needs no account.
    ///
    /// # Errors
    ///
    /// It returns only if the server fails.
    pub async fn serve(self, server: Server, settings: TrusteeSettings) -> Result<(), Error> {
        let metrics = Arc::<Metrics>::default();
        let files = server::mirror_routes(self.mirror.folder().clone());
        let tallies_awaiting = metrics.gauge("tallies_awaiting", "Tallies that wait to be opened");
        let service = Arc::new(Service { trustee: self, relayers: settings.relayers, tallies_awaiting });
        let rounds = Rounds::new();

        // Dropping the set ends the task.
        let mut background = JoinSet::new();
        background.spawn(rounds.clone().run(settings.poll, metrics.clone(), move || service.clone().round()));

        let routes = Router::new().route("/healthz", get(move || async move { server::health(&rounds.problems()) }));
        server.serve(routes.merge(files), metrics, include_str!("openapi.json")).await
    }
}

impl Service {
    /// A failure with one proposal or one relayer holds up no other.
    async fn round(self: Arc<Self>) -> Result<Vec<&'static str>, Error> {
        let mut problems = Vec::new();
        let awaiting = self.trustee.awaiting().await?;
        self.tallies_awaiting.set(awaiting.len() as i64);
        for proposal in awaiting {
            match self.work_on(proposal, &mut problems).await {
                Ok(())
                | Err(Error::Client(
                    ClientError::TooFewShares { .. }
                    | ClientError::Objection(Objection::DeadlineNotFinal | Objection::NotAwaitingOpening(_)),
                )) => {}
                Err(error) => {
                    tracing::error!(%proposal, error = describe(&error), "cannot open a tally");
                    problems.push("a tally cannot be opened");
                }
            }
        }
        Ok(problems)
    }

    async fn work_on(&self, proposal: U256, problems: &mut Vec<&'static str>) -> Result<(), Error> {
        let mut note = |sent: Result<(), ClientError>| {
            if let Err(error) = sent {
                tracing::warn!(%proposal, error = describe(&error), "a relayer did not take a message");
                problems.push("a relayer does not take a share or an opening");
            }
        };
        let dao = self.trustee.dao();
        let (share, mut due) = self.trustee.share(proposal).await?;
        for relayer in &self.relayers {
            note(dao.send_share(relayer, proposal, &share).await);
        }
        due.add_from_mirrors(&self.relayers).await;
        let opening = self.trustee.open(&due).await?;
        for relayer in &self.relayers {
            note(dao.send_opening(relayer, proposal, &opening).await);
        }
        Ok(())
    }
}
