//! The private votes that a relayer has taken and not yet cast. Each is on disk until then, so a restart loses none.

use std::path::PathBuf;
use std::time::Duration;

use alloy::primitives::{B256, TxHash, U256};
use axum::http::StatusCode;
use maacew_bindings::Call;
use maacew_client::document::Document;
use maacew_client::host::Mode;
use maacew_client::messages::PrivateBallot;
use maacew_client::native::files;
use maacew_client::private_votes::PrivateDao;
use maacew_client::{Error as ClientError, describe};
use tokio::sync::{mpsc, oneshot};

use super::batcher::{self, Queued, Vote};
use crate::error::Error;
use crate::server::Rejection;

/// How long a vote that met an outage or an empty budget waits before it is tried again.
const RETRY_PAUSE: Duration = Duration::from_secs(5);

#[derive(Clone)]
pub(super) struct Inbox {
    pub(super) dao: PrivateDao,
    pub(super) folder: PathBuf,
    pub(super) queue: mpsc::Sender<Queued<HeldVote>>,
}

/// A verified private vote.
#[derive(Clone)]
pub(super) struct HeldVote {
    dao: PrivateDao,
    ballot: PrivateBallot,
}

impl Inbox {
    /// Stores a verified vote, and waits for its transaction. After an outage it goes on trying by itself.
    pub(super) async fn take(&self, ballot: PrivateBallot) -> Result<TxHash, Rejection> {
        // One file for each nullifier, so a delegate cannot fill the disk, and no batch has two of its votes.
        match files::write(&self.path_of(&ballot), &ballot.encode().map_err(Error::Client)?, Mode::Create) {
            Err(ClientError::Exists { .. }) => {
                let waiting = "a vote of this delegate is waiting to be cast already";
                return Err(Rejection::new(StatusCode::UNPROCESSABLE_ENTITY, waiting));
            }
            other => other.map_err(Error::Client)?,
        }

        // A task of its own, since a request's ends when its client hangs up.
        let (answer, answered) = oneshot::channel();
        tokio::spawn(self.clone().see_through(ballot, Some(answer)));
        answered
            .await
            .unwrap_or_else(|_| Err(Rejection::new(StatusCode::SERVICE_UNAVAILABLE, "the relayer is stopping")))
    }

    /// Takes up the votes that an earlier process left.
    pub(super) fn resume(&self) -> Result<(), Error> {
        let unreadable = |source| ClientError::Read { path: self.folder.clone(), source };
        std::fs::create_dir_all(&self.folder).map_err(unreadable)?;
        for entry in std::fs::read_dir(&self.folder).map_err(unreadable)? {
            let path = entry.map_err(unreadable)?.path();
            match files::read_document::<PrivateBallot>(&path) {
                Ok(ballot) if path == self.path_of(&ballot) => {
                    tokio::spawn(self.clone().see_through(ballot, None));
                }
                // What a write left when it was cut short. Its vote was never taken.
                Ok(_) => {}
                Err(error) => tracing::warn!(error = describe(&error), "passed over a file among the waiting votes"),
            }
        }
        Ok(())
    }

    async fn see_through(self, ballot: PrivateBallot, mut answer: Option<oneshot::Sender<Result<TxHash, Rejection>>>) {
        let path = self.path_of(&ballot);
        let vote = HeldVote { dao: self.dao, ballot };
        while !self.queue.is_closed() {
            let outcome = batcher::submit(&self.queue, vote.clone()).await;
            let is_over = match outcome.as_ref().map_err(|rejection| rejection.status) {
                Err(StatusCode::SERVICE_UNAVAILABLE) => false,
                // A delegate who hears of the budget can go elsewhere. One who has not is still counting on us.
                Err(StatusCode::TOO_MANY_REQUESTS) => answer.as_ref().is_some_and(|answer| !answer.is_closed()),
                _ => true,
            };
            if is_over && let Err(error) = files::remove(&path) {
                tracing::error!(error = describe(&error), "cannot forget a vote");
            }
            if let Some(answer) = answer.take() {
                let _ = answer.send(outcome);
            }
            if is_over {
                return;
            }
            tracing::warn!("a vote waits to be tried again");
            tokio::time::sleep(RETRY_PAUSE).await;
        }
    }

    fn path_of(&self, ballot: &PrivateBallot) -> PathBuf {
        self.folder.join(format!("{:x}.json", B256::from(ballot.vote.nullifier())))
    }
}

impl Vote for HeldVote {
    type Batch = U256;

    fn batch(&self) -> U256 {
        self.ballot.proposal
    }

    async fn counting(votes: &[&Self]) -> Result<Vec<bool>, Error> {
        let mut counting = Vec::new();
        for Self { dao, ballot } in votes {
            counting.push(!dao.governor().is_spent(ballot.proposal, ballot.vote.nullifier().into()).await?);
        }
        Ok(counting)
    }

    fn call(votes: &[&Self]) -> Option<Call> {
        let first = votes.first()?;
        let votes: Vec<_> = votes.iter().map(|held| held.ballot.vote.clone()).collect();
        // A relayer's largest batch is smaller than one call's.
        let (call, _) = first.dao.governor().vote_batches(first.ballot.proposal, &votes).pop()?;
        Some(call)
    }
}
