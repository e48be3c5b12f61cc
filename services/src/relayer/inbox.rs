//! The votes that a relayer has taken and not yet cast. Each is on disk until then, so a restart loses none.

use backon::{ConstantBuilder, Retryable};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use alloy::primitives::{B256, TxHash};
use axum::http::StatusCode;
use maacew_client::document::Document;
use maacew_client::host::Mode;
use maacew_client::native::files;
use maacew_client::{Error as ClientError, describe};
use tokio::sync::{OwnedSemaphorePermit, Semaphore, mpsc, oneshot};

use super::batcher::{self, QUEUE, Queued, Vote};
use crate::error::Error;
use crate::server::Rejection;

/// How long a vote that met an outage or an empty budget waits before it is tried again.
const RETRY_PAUSE: Duration = Duration::from_secs(5);

/// A kept vote waits an hour for a node that is behind. Longer would be for ever, if its proposal was reorganised away.
const WAIT_FOR_NODE: ConstantBuilder = ConstantBuilder::new().with_delay(RETRY_PAUSE).with_max_times(720);

/// The request that brought a vote, if it still waits to hear of it.
type Answer = Option<oneshot::Sender<Result<TxHash, Rejection>>>;

#[derive(Clone)]
pub(super) struct Inbox<V> {
    folder: PathBuf,
    queue: mpsc::Sender<Queued<V>>,
    /// One for each vote that may wait, so that strangers cannot fill the disk during an outage.
    places: Arc<Semaphore>,
}

impl<V: Vote> Inbox<V> {
    /// An inbox under the relayer's `folder`, and the queue for its batcher.
    pub(super) fn new(folder: &Path) -> (Self, mpsc::Receiver<Queued<V>>) {
        let (queue, queued) = mpsc::channel(QUEUE);
        (Self { folder: folder.join("waiting"), queue, places: Arc::new(Semaphore::new(QUEUE)) }, queued)
    }

    /// What `/healthz` should say of it.
    pub(super) fn problem(&self) -> Option<&'static str> {
        self.queue.is_closed().then_some("no votes are being sent")
    }

    /// Stores a verified vote, and waits for its transaction. After an outage it goes on trying by itself.
    pub(super) async fn take(&self, nullifier: B256, vote: V) -> Result<TxHash, Rejection> {
        let place = self.places.clone().try_acquire_owned().map_err(|_| batcher::busy())?;
        // One file for each nullifier, so that no batch has two votes of one voter.
        let path = self.folder.join(format!("{nullifier:x}.json"));
        match files::write(&path, &vote.stored().encode().map_err(Error::Client)?, Mode::Create) {
            Err(ClientError::Exists { .. }) => {
                let waiting = "this voter has a vote here already, which is kept and will be cast";
                return Err(Rejection::new(StatusCode::UNPROCESSABLE_ENTITY, waiting));
            }
            other => other.map_err(Error::Client)?,
        }
        // A task of its own, since a request's ends when its client hangs up.
        let (answer, answered) = oneshot::channel();
        tokio::spawn(self.clone().see_through(path, vote, Some(answer), Some(place)));
        let stopping = || Rejection::new(StatusCode::SERVICE_UNAVAILABLE, "the relayer is stopping");
        answered.await.map_err(|_| stopping())?
    }

    /// Takes up the votes that an earlier process left. One that `restore` gives nothing for stays on disk.
    pub(super) fn resume(&self, restore: impl Fn(V::Stored) -> Option<V>) -> Result<(), Error> {
        let unreadable = |source| ClientError::Read { path: self.folder.clone(), source };
        std::fs::create_dir_all(&self.folder).map_err(unreadable)?;
        for entry in std::fs::read_dir(&self.folder).map_err(unreadable)? {
            let path = entry.map_err(unreadable)?.path();
            // A write that was cut short leaves a file under another name. Its vote was never taken.
            if path.extension().is_none_or(|extension| extension != "json") {
                continue;
            }
            match files::read_document(&path).map(&restore) {
                Ok(Some(vote)) => {
                    let place = self.places.clone().try_acquire_owned().ok();
                    tokio::spawn(self.clone().see_through(path, vote, None, place));
                }
                Ok(None) => tracing::warn!("a waiting vote is for a Governor that this relayer no longer pays for"),
                Err(error) => tracing::warn!(error = describe(&error), "skipped a file among the waiting votes"),
            }
        }
        Ok(())
    }

    async fn see_through(self, path: PathBuf, vote: V, mut answer: Answer, _place: Option<OwnedSemaphorePermit>) {
        while !self.queue.is_closed() {
            if answer.is_none() {
                // A node that is behind would refuse the vote, and nobody is left to send it again.
                let has_begun = || async { vote.has_begun().await.then_some(()).ok_or(()) };
                let _ = has_begun.retry(WAIT_FOR_NODE).sleep(tokio::time::sleep).await;
            }
            let outcome = batcher::submit(&self.queue, vote.clone()).await;
            let is_over = match outcome.as_ref().map_err(|rejection| rejection.status) {
                Err(StatusCode::SERVICE_UNAVAILABLE) => false,
                // A voter who hears of the budget can go elsewhere. One who has not is still counting on us.
                Err(StatusCode::TOO_MANY_REQUESTS) => answer.as_ref().is_some_and(|answer| !answer.is_closed()),
                _ => true,
            };
            if is_over && let Err(error) = files::remove(&path) {
                tracing::error!(error = describe(&error), "cannot forget a vote");
            }
            match (answer.take(), outcome) {
                (Some(answer), outcome) => drop(answer.send(outcome)),
                (None, Err(refusal)) if is_over => {
                    tracing::warn!(error = refusal.reason, "dropped a vote that was kept")
                }
                (None, _) => {}
            }
            if is_over {
                return;
            }
            tracing::warn!("a vote waits to be tried again");
            tokio::time::sleep(RETRY_PAUSE).await;
        }
    }
}

#[cfg(test)]
mod tests {
    use maacew_bindings::Call;
    use serde::{Deserialize, Serialize};

    use super::*;

    #[derive(Clone, Serialize, Deserialize)]
    struct Blank {}

    impl Document for Blank {
        const FORMAT: &'static str = "maacew/blank/1";
    }

    impl Vote for Blank {
        type Stored = Self;
        type Batch = ();

        fn stored(&self) -> &Self {
            self
        }

        fn batch(&self) {}

        async fn has_begun(&self) -> bool {
            false
        }

        async fn counting(_: &[&Self]) -> Result<Vec<bool>, Error> {
            Ok(Vec::new())
        }

        fn call(_: &[&Self]) -> Option<Call> {
            None
        }
    }

    #[tokio::test]
    async fn a_full_inbox_stores_no_further_vote() {
        let folder = tempfile::tempdir().unwrap();
        let (inbox, queued) = Inbox::new(folder.path());
        std::fs::create_dir(&inbox.folder).unwrap();
        for number in 0..QUEUE {
            std::fs::write(inbox.folder.join(format!("{number}.json")), Blank {}.encode().unwrap()).unwrap();
        }
        inbox.resume(Some).unwrap();

        // With no batcher, a vote that is taken fails at once too, but stays on disk.
        drop(queued);
        let refusal = inbox.take(B256::ZERO, Blank {}).await.err().unwrap();
        assert!(refusal.reason.contains("busy"), "{}", refusal.reason);
        assert_eq!(std::fs::read_dir(&inbox.folder).unwrap().count(), QUEUE);
    }
}
