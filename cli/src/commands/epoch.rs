//! `maacew epoch`. The chain and the site's files are its only state, so it resumes from any point.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};
use maacew::{Coordinator, Format, IssuerHints, OsRng, Slot};
use maacew_bindings::{Admission, EpochStatus};
use serde_json::json;
use tokio::sync::Semaphore;
use tokio::task::JoinSet;
use tokio::time::{Instant, sleep, timeout_at};

use crate::account::{self, Account};
use crate::document::Document;
use crate::failure::describe;
use crate::fetch::Place;
use crate::files::{self, Mode};
use crate::hints::{self, ISSUER_HINTS, SignedHints};
use crate::network::{self, Network, table_name};
use crate::ui::{Ui, grouped};

/// The most issuers whose hints are in flight at once.
const AT_ONCE: usize = 128;
const RETRY: Duration = Duration::from_millis(500);

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A file with each issuer's URL or folder on a line
    #[arg(long, value_name = "FILE", required_unless_present = "abandon")]
    issuers: Option<PathBuf>,
    /// How long issuers have to publish their hints
    #[arg(long, value_name = "SECONDS", default_value_t = 120, value_parser = clap::value_parser!(u64).range(..=604_800))]
    wait: u64,
    /// Give up the open epoch instead
    #[arg(long)]
    abandon: bool,
    #[command(flatten)]
    network: network::Args,
    #[command(flatten)]
    account: account::Args,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let (network, site) = (args.network.connect().await?, args.network.site.folder()?);
    let (client, payer) = (&network.client, args.account.open(&network.node)?);
    let mut number = client.epoch_count().await?;
    let Some(list) = args.issuers.filter(|_| !args.abandon) else {
        client.abandon(number).send(&payer.provider).await?;
        ui.say(format!("Epoch {number} is abandoned."));
        ui.result(&json!({ "abandoned": number }));
        return Ok(());
    };
    let issuers = read_list(&list)?;

    let mut status = client.epoch_status(number).await?;
    // After a reorganization, the published table may be of an epoch that the chain has forgotten.
    let unpublished = status == EpochStatus::Sealed && network.table(number).await.is_err();
    if status != EpochStatus::Open && !unpublished {
        client.open_epoch().send(&payer.provider).await?;
        (number, status) = (client.epoch_count().await?, EpochStatus::Open);
    }
    let mut skipped = BTreeMap::new();
    if status == EpochStatus::Open {
        skipped = fill(&network, &payer, number, issuers, Duration::from_secs(args.wait), ui).await?;
        // Hints are saved before their admission, so they are all there unless someone removed them.
        for (slot, seat) in client.seats(number).await? {
            let saved = [hints::site_hints(&seat.keys_digest), hints::site_epoch(number, slot)]
                .iter()
                .all(|name| site.join(name).exists());
            ensure!(
                saved,
                "slot {slot} is admitted, but its hints are not in {site:?}: restore them, or pass --abandon"
            );
        }
        client.seal(number).send(&payer.provider).await?;
    }

    let epoch = client.epoch(number).await?;
    let table = hints::rebuild(&network, &epoch, ui).await?;
    files::write(&site.join(table_name(number)), &table.to_bytes(), Mode::Replace)?;
    ui.say(format!(
        "Epoch {number} is sealed, with {} issuers that weigh {}. Publish {site:?} again.",
        epoch.seats.len(),
        grouped(epoch.total_weight())
    ));
    ui.result(&json!({ "epoch": number, "admitted": epoch.seats.keys().collect::<Vec<_>>(), "weight": epoch.total_weight().to_string(), "skipped": skipped }));
    Ok(())
}

fn read_list(path: &std::path::Path) -> Result<Vec<Place>> {
    let text = crate::text::decode(&files::read(path, 1 << 20)?).with_context(|| format!("cannot use {path:?}"))?;
    let lines = (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty() && !line.starts_with('#'));
    let places = lines
        .map(|(number, line)| line.parse().map_err(|cause| anyhow!("cannot use {path:?}: line {number}: {cause}")));
    let places = places.collect::<Result<Vec<_>>>()?;
    ensure!(!places.is_empty(), "{path:?} lists no issuer");
    Ok(places)
}

/// Admits every issuer that publishes good hints in time. Returns why each of the others was skipped.
async fn fill(
    network: &Network,
    payer: &Account,
    number: u64,
    issuers: Vec<Place>,
    wait: Duration,
    ui: Ui,
) -> Result<BTreeMap<String, String>> {
    let (deadline, permits, bar) =
        (Instant::now() + wait, Arc::new(Semaphore::new(AT_ONCE)), ui.progress("gathering hints", issuers.len()));
    let mut gathering = JoinSet::new();
    for place in issuers {
        let permits = permits.clone();
        gathering.spawn(async move { (download(&place, number, deadline, permits).await, place) });
    }

    let coordinator = Coordinator::new(&network.string, network.registry(), number, &mut OsRng)?;
    let mut taken: BTreeMap<Slot, Option<Admission>> =
        network.client.seats(number).await?.into_keys().map(|slot| (slot, None)).collect();
    let mut skipped = BTreeMap::new();
    while let Some((downloaded, place)) = gathering.join_next().await.transpose()? {
        let outcome = async {
            let (long_term, signed, _permit) = downloaded?;
            let (long_term, signed) = (IssuerHints::from_bytes(&long_term)?, SignedHints::decode(&signed)?);
            let (registration, slot) = (&long_term.registration, long_term.registration.slot);
            if taken.contains_key(&slot) {
                return anyhow::Ok(());
            }
            coordinator.check(&long_term, &signed.hints)?;
            // The registry alone knows whether these keys and this signature are the slot's.
            let admission =
                Admission::new(&network.string, registration, &signed.hints.contribution, signed.signature.clone())?;
            network.client.admit(number, std::slice::from_ref(&admission))[0].0.simulate(&payer.provider).await?;

            let site = network.site.folder()?;
            files::write(
                &site.join(hints::site_hints(&registration.key.digest())),
                &long_term.to_bytes(),
                Mode::Replace,
            )?;
            signed.save(&site.join(hints::site_epoch(number, slot)), Mode::Replace)?;
            taken.insert(slot, Some(admission));
            Ok(())
        };
        match outcome.await {
            // The node's failure is no fault of the issuer's.
            Err(error) if matches!(error.downcast_ref(), Some(maacew_bindings::Error::Rpc(_))) => return Err(error),
            Err(error) => {
                bar.suspend(|| ui.warn(format!("Skipped {place}: {}", describe(&error))));
                skipped.insert(place.to_string(), describe(&error));
            }
            Ok(()) => (),
        }
        bar.inc(1);
    }

    let admissions: Vec<Admission> = taken.into_values().flatten().collect();
    for (call, _) in network.client.admit(number, &admissions) {
        call.send(&payer.provider).await?;
    }
    Ok(skipped)
}

/// Asks until the issuer has published for the epoch. The permit bounds what waits in memory.
async fn download(
    place: &Place,
    number: u64,
    deadline: Instant,
    permits: Arc<Semaphore>,
) -> Result<(Vec<u8>, Vec<u8>, tokio::sync::OwnedSemaphorePermit)> {
    loop {
        let permit = permits.clone().acquire_owned().await?;
        let attempt = async {
            let signed =
                place.find(&hints::issuer_epoch(number)).await?.context("it has published no hints for this epoch")?;
            anyhow::Ok((place.get(ISSUER_HINTS).await?, signed, permit))
        };
        // Each gets a few seconds even if its turn comes late.
        let outcome = timeout_at(deadline.max(Instant::now() + 10 * RETRY), attempt)
            .await
            .unwrap_or_else(|_| Err(anyhow!("it did not answer in time")));
        if outcome.is_ok() || Instant::now() + RETRY >= deadline {
            return outcome;
        }
        sleep(RETRY).await;
    }
}
