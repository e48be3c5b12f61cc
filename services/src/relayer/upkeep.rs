//! What a relayer of private votes does unasked: it keeps a mirror, completes snapshots, and submits openings.

use prometheus_client::metrics::counter::Counter;
use std::time::Duration;

use axum::http::StatusCode;
use maacew::Format;
use maacew_bindings::private_votes::{Phase, Terms};
use maacew_client::private_votes::mirror;

use super::budget::Purpose;
use super::spender::Spender;

use crate::error::Error;
use crate::mirror::Mirror;
use crate::server::Rejection;

/// How a [`PrivateRelayer`](super::PrivateRelayer) keeps its mirror, completes snapshots and submits openings.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct UpkeepSettings {
    /// The pause between two looks at the chain.
    pub poll: Duration,
    /// The most of a day's gas to spend on snapshots, which anyone who may propose can ask for. With `None`, half.
    pub snapshot_budget: Option<u64>,
}

impl Default for UpkeepSettings {
    /// A look every 12 seconds.
    fn default() -> Self {
        Self { poll: Duration::from_secs(12), snapshot_budget: None }
    }
}

#[derive(Clone)]
pub(super) struct Upkeep {
    pub(super) mirror: Mirror,
    spender: Spender,
    snapshot_budget: u64,
    seats_read: Counter,
    openings: Counter,
}

impl Upkeep {
    pub(super) fn new(mirror: Mirror, spender: Spender, snapshot_budget: u64) -> Self {
        let seats_read = spender.metrics.counter("snapshot_seats", "Seats read into snapshots");
        let openings = spender.metrics.counter("openings", "Tallies opened");
        Self { mirror, spender, snapshot_budget, seats_read, openings }
    }

    /// One look at every live proposal. It keeps nothing but the mirror, so it can be cut short anywhere.
    pub(super) async fn round(self) -> Result<Vec<&'static str>, Error> {
        let report = self.mirror.update().await?;
        let mut problems = Vec::new();
        if !report.lost_hints.is_empty() {
            problems.push("the mirror lacks hints");
        }

        for terms in &report.live {
            let outcome = match terms.phase {
                Phase::AwaitingSnapshot => self.complete_snapshot(terms).await,
                Phase::AwaitingOpening => self.open(terms).await,
                _ => Ok(()),
            };
            // A failure with one proposal holds up no other. A refusal means that someone else was quicker.
            match outcome.map_err(|rejection| rejection.status) {
                Err(StatusCode::TOO_MANY_REQUESTS) => {
                    problems.push("the budget does not cover a snapshot or an opening")
                }
                Err(StatusCode::SERVICE_UNAVAILABLE) => problems.push("a snapshot or an opening could not be sent"),
                _ => {}
            }
        }
        Ok(problems)
    }

    async fn complete_snapshot(&self, terms: &Terms) -> Result<(), Rejection> {
        let payer = &self.spender.payer;
        // A pending transaction may be a chunk of this one.
        payer.resume().await.map_err(Error::Chain)?;
        let dao = self.mirror.dao();
        let mandates = dao.governor().mandates();
        // The contract would go on taking chunks after the proposal has been defeated for want of them.
        while dao.terms(terms.id()).await.map_err(Error::Client)?.phase == Phase::AwaitingSnapshot
            && let Some((call, seats)) =
                mandates.next_snapshot_chunk(terms.timepoint, payer.address()).await.map_err(Error::Chain)?
        {
            let receipt = self.spender.pay_for(&call, Purpose::Snapshot { limit: self.snapshot_budget }).await?;
            self.seats_read.inc_by(seats as u64);
            tracing::info!(proposal = %terms.id(), seats, transaction = %receipt.transaction_hash, "read seats");
        }
        Ok(())
    }

    async fn open(&self, terms: &Terms) -> Result<(), Rejection> {
        self.spender.payer.resume().await.map_err(Error::Chain)?;
        let dao = self.mirror.dao();
        let mut due = dao.due_tally(terms.id(), Some(0)).await.map_err(Error::Client)?;
        let Some(opening) = due.mirrored_opening().await else {
            // Trustees who cannot reach each other find the shares here.
            due.add_from_mirrors(&[]).await;
            for share in due.shares() {
                self.mirror.keep(&mirror::share_name(terms.id(), share.trustee), &share.to_bytes()).await?;
            }
            return Ok(());
        };
        self.spender.pay_for(&dao.governor().open_tally(terms.id(), &opening), Purpose::Counting).await?;
        self.openings.inc();
        tracing::info!(proposal = %terms.id(), "opened");
        Ok(())
    }
}
