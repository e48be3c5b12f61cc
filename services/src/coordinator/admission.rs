//! Filling an open epoch: gathering each issuer's hints, checking them, and admitting those who pass.

use backon::{ConstantBuilder, Retryable};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;
use std::time::Duration;

use maacew::{Coordinator, Format, OsRng, Slot};
use maacew_bindings::{Admission, Payer, Revert};
use maacew_client::document::Document;
use maacew_client::host::{Files, Mode, Progress};
use maacew_client::native::Folder;
use maacew_client::text::printable;
use maacew_client::{CheckedDeployment, ErrorKind, Site, describe};
use tokio::sync::{AcquireError, OwnedSemaphorePermit, Semaphore};
use tokio::task::JoinSet;
use tokio::time::{Instant, sleep, timeout_at};

use super::table::HintFiles;
use crate::error::Error;
use crate::hints;

/// The most issuers whose hints are in flight or waiting in memory at once.
const DOWNLOADS_AT_ONCE: usize = 128;
/// As many as the bindings put in one call, so that a batch is admitted whole or not at all.
const LARGEST_BATCH: usize = 64;
/// The pause before an issuer that has not published is asked again.
const RETRY: Duration = Duration::from_millis(500);
/// An issuer gets this long to answer, even if its turn comes after the deadline.
const LEAST_TIME: Duration = Duration::from_secs(5);

/// An epoch that the coordinator has opened and not yet sealed.
pub(super) struct OpenEpoch<'a> {
    pub(super) number: u64,
    pub(super) deployment: &'a CheckedDeployment,
    pub(super) site: &'a Folder,
    pub(super) payer: &'a Payer,
}

/// An issuer's hints, which hold their place among [`DOWNLOADS_AT_ONCE`] until they are dropped.
struct Download {
    files: HintFiles,
    _permit: OwnedSemaphorePermit,
}

impl OpenEpoch<'_> {
    /// Admits every issuer that publishes good hints by `deadline`. Returns why each of the others was skipped.
    pub(super) async fn fill(
        &self,
        issuers: &[Arc<dyn Files>],
        deadline: Instant,
        progress: &dyn Progress,
    ) -> Result<BTreeMap<String, Error>, Error> {
        let report = |done| progress.update("gathering hints", done, issuers.len());
        report(0);

        // On tasks of their own, so that no download times out while another issuer's hints are being checked.
        let permits = Arc::new(Semaphore::new(DOWNLOADS_AT_ONCE));
        let mut downloads = JoinSet::new();
        for issuer in issuers.iter().cloned() {
            let permits = permits.clone();
            let epoch = self.number;
            downloads.spawn(async move { (issuer.to_string(), download(&*issuer, epoch, deadline, permits).await) });
        }

        let registry = self.deployment.registry_client();
        let checker = Coordinator::new(self.deployment.string(), self.deployment.registry(), self.number, &mut OsRng)?;
        // An interrupted run may have admitted some already.
        let mut filled: BTreeSet<Slot> = registry.seats(self.number).await?.into_keys().collect();
        let mut admissions = BTreeMap::new();
        let mut skipped = BTreeMap::new();
        let mut skip = |issuer: String, error: Error| {
            progress.warn(&format!("Skipped {}: {}", printable(&issuer), describe(&error)));
            skipped.insert(issuer, error);
        };

        while let Some(finished) = downloads.join_next().await {
            let (issuer, downloaded) = finished.map_err(|cause| Error::DownloadAborted(cause.into()))?;
            let outcome = match downloaded {
                Ok(download) => self.check_and_save(&checker, &download.files, &filled).await,
                Err(error) => Err(error),
            };
            match outcome {
                Ok(Some((slot, admission))) => {
                    filled.insert(slot);
                    admissions.insert(slot, (issuer, admission));
                }
                Ok(None) => {}
                // The node's failure is no fault of the issuer's.
                Err(error @ Error::Chain(_)) if error.kind() == ErrorKind::Unreachable => return Err(error),
                Err(error) => skip(issuer, error),
            }
            report(issuers.len() - downloads.len());
        }

        self.admit(admissions.into_values().collect(), &mut skip).await?;
        Ok(skipped)
    }

    /// Sends the admissions, each with its issuer's name. An owner can spoil its own after it was checked, as by changing
    /// its service key, and that reverts a whole batch. So one that fails is halved, until the admission at fault
    /// stands alone. This ends however often owners change their minds.
    async fn admit(
        &self,
        admissions: Vec<(String, Admission)>,
        skip: &mut (dyn FnMut(String, Error) + Send),
    ) -> Result<(), Error> {
        use maacew_bindings::Error::{Failed, Revert};

        let mut batches: Vec<_> = admissions.chunks(LARGEST_BATCH).rev().collect();
        while let Some(batch) = batches.pop() {
            let fault = match self.send(batch).await {
                Ok(true) => continue,
                Ok(false) => None,
                // These would meet each half too.
                Err(Revert(revert)) if !blames_an_issuer(&revert) => return Err(Revert(revert).into()),
                Err(fault @ (Revert(_) | Failed(_))) => Some(fault),
                Err(other) => return Err(other.into()),
            };
            if let ([(issuer, _)], Some(fault)) = (batch, fault) {
                skip(issuer.clone(), fault.into());
                continue;
            }
            let (first, second) = batch.split_at(batch.len() / 2);
            batches.extend([second, first]);
        }
        Ok(())
    }

    /// Returns false, and sends nothing, if several admissions are too dear for one transaction on this chain.
    async fn send(&self, batch: &[(String, Admission)]) -> Result<bool, maacew_bindings::Error> {
        let payer = self.payer.provider();
        let admissions: Vec<Admission> = batch.iter().map(|(_, admission)| admission.clone()).collect();
        for (call, _) in self.deployment.registry_client().admit(self.number, &admissions) {
            if batch.len() > 1 && !call.fits(&payer, self.payer.address()).await? {
                return Ok(false);
            }
            call.send(&payer).await?;
        }
        Ok(true)
    }

    /// One issuer's admission, or `None` if its slot is filled already. Its hints are on the site before it is admitted,
    /// so that a sealed epoch's table can always be built.
    async fn check_and_save(
        &self,
        checker: &Coordinator<'_>,
        files: &HintFiles,
        filled: &BTreeSet<Slot>,
    ) -> Result<Option<(Slot, Admission)>, Error> {
        let (long_term, signed) = files.decode()?;
        let registration = &long_term.registration;
        let slot = registration.slot;
        if filled.contains(&slot) {
            return Ok(None);
        }

        // The registry cannot check hints, and false ones would spoil the table for every holder.
        checker.check(&long_term, &signed.hints)?;

        // The registry alone knows whether these keys and this signature are the slot's. One that it refused would
        // revert a whole batch.
        let string = self.deployment.string();
        let admission = Admission::new(string, registration, &signed.hints.contribution, signed.signature.clone())?;
        for (call, _) in self.deployment.registry_client().admit(self.number, std::slice::from_ref(&admission)) {
            call.simulate(&self.payer.provider()).await?;
        }

        self.site.write(&Site::issuer_hints_name(&registration.key.digest()), &long_term.to_bytes(), Mode::Replace)?;
        self.site.write(&Site::epoch_hints_name(self.number, slot), &signed.encode()?, Mode::Replace)?;
        Ok(Some((slot, admission)))
    }
}

fn blames_an_issuer(revert: &Revert) -> bool {
    !matches!(revert.name(), Some("AccessControlUnauthorizedAccount" | "EpochNotOpen"))
}

/// Asks until the issuer has published for the epoch, or the deadline has come.
async fn download(
    issuer: &dyn Files,
    epoch: u64,
    deadline: Instant,
    permits: Arc<Semaphore>,
) -> Result<Download, Error> {
    // The permit is held for one attempt, so that a silent issuer keeps nobody waiting while it is not being asked.
    let attempt = || async {
        let permit = permits.clone().acquire_owned().await;
        let permit = permit.map_err(|cause: AcquireError| Error::DownloadAborted(cause.into()))?;
        let give_up_at = deadline.max(Instant::now() + LEAST_TIME);
        let files = timeout_at(give_up_at, fetch_hints(issuer, epoch)).await.map_err(|_| Error::HintsTooLate)??;
        Ok(Download { files, _permit: permit })
    };
    let schedule = ConstantBuilder::new().with_delay(RETRY).without_max_times();
    attempt.retry(schedule).sleep(sleep).when(|_| Instant::now() + RETRY < deadline).await
}

async fn fetch_hints(issuer: &dyn Files, epoch: u64) -> Result<HintFiles, Error> {
    let for_epoch = issuer.find(&hints::epoch_hints_name(epoch)).await?.ok_or(Error::NoHints)?;
    let long_term = issuer.get(hints::ISSUER_HINTS).await?;
    Ok(HintFiles { long_term, for_epoch })
}
