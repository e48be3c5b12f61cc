//! Collects checked votes for a short while, and sends them together.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use alloy::primitives::{Address, TxHash};
use alloy::providers::DynProvider;
use anyhow::Result;
use axum::http::StatusCode;
use maacew_bindings::{Ballot, GovernorClient, TRANSACTION_GAS_CAP};
use tokio::sync::{mpsc, oneshot};
use tokio::time::{Instant, timeout_at};

use super::budget::Budget;
use crate::server::{Metrics, Rejection};

pub(super) struct Waiting {
    pub(super) governor: GovernorClient,
    pub(super) ballot: Ballot,
    pub(super) outcome: oneshot::Sender<Result<TxHash, Rejection>>,
}

impl Waiting {
    /// A holder that has hung up still gets its vote cast.
    fn finish(self, outcome: Result<TxHash, Rejection>) {
        let _ = self.outcome.send(outcome);
    }
}

pub(super) struct Batcher {
    pub(super) payer: DynProvider,
    pub(super) budget: Budget,
    pub(super) window: Duration,
    pub(super) size: usize,
    pub(super) metrics: Arc<Metrics>,
}

impl Batcher {
    pub(super) async fn run(mut self, mut queue: mpsc::Receiver<Waiting>) {
        while let Some(first) = queue.recv().await {
            let (deadline, mut votes) = (Instant::now() + self.window, vec![first]);
            while votes.len() < self.size
                && let Ok(Some(vote)) = timeout_at(deadline, queue.recv()).await
            {
                votes.push(vote);
            }
            let mut groups = BTreeMap::<Address, Vec<Waiting>>::new();
            votes.into_iter().for_each(|vote| groups.entry(vote.governor.address()).or_default().push(vote));
            self.settle(groups.into_values().collect()).await;
        }
    }

    /// A group that cannot go as a whole is halved, until the vote at fault stands alone.
    async fn settle(&mut self, mut groups: Vec<Vec<Waiting>>) {
        while let Some(mut votes) = groups.pop() {
            match self.send(&mut votes).await {
                Ok(hash) => votes.into_iter().for_each(|vote| vote.finish(Ok(hash))),
                Err(Rejection(status, _)) if votes.len() > 1 && status != StatusCode::SERVICE_UNAVAILABLE => {
                    let second = votes.split_off(votes.len() / 2);
                    groups.extend([second, votes]);
                }
                Err(rejection) => votes.into_iter().for_each(|vote| vote.finish(Err(rejection.clone()))),
            }
        }
    }

    /// Votes that would count for nothing are answered and taken out first, so nobody can spend the
    /// budget on repeats.
    async fn send(&mut self, votes: &mut Vec<Waiting>) -> Result<TxHash, Rejection> {
        let nothing = || Rejection(StatusCode::UNPROCESSABLE_ENTITY, "this vote would count for nothing".into());
        let ballots = |votes: &[Waiting]| votes.iter().map(|vote| vote.ballot.clone()).collect::<Vec<_>>();
        let governor = votes.first().ok_or_else(nothing)?.governor.clone();
        let mut weights = governor.vote_weights(&ballots(votes)).await.map_err(anyhow::Error::from)?.into_iter();
        votes
            .extract_if(.., |_| weights.next().is_none_or(|weight| weight.is_zero()))
            .for_each(|vote| vote.finish(Err(nothing())));

        let call = match &ballots(votes)[..] {
            [] => return Err(nothing()),
            [one] => governor.vote(one),
            many => governor.vote_batch(many),
        };
        let gas = match call.estimate_gas(&self.payer).await {
            // Past the cap, nodes answer with an error of their own.
            Err(maacew_bindings::Error::Rpc(error)) if error.is_error_resp() && votes.len() > 1 => u64::MAX,
            other => other.map_err(anyhow::Error::from)?,
        };
        if gas > TRANSACTION_GAS_CAP || !self.budget.take(gas)? {
            return Err(Rejection(StatusCode::TOO_MANY_REQUESTS, "the relayer's gas budget for today is spent".into()));
        }
        let receipt = call.send(&self.payer).await.map_err(anyhow::Error::from)?;
        self.metrics.add("votes_total", votes.len() as u64);
        self.metrics.add("gas_total", receipt.gas_used);
        tracing::info!(votes = votes.len(), gas = receipt.gas_used, transaction = %receipt.transaction_hash, "relayed");
        Ok(receipt.transaction_hash)
    }
}
