//! Issuers' hints on their way to a table: where they are kept, and the sum of them.

use alloy::primitives::{Bytes, hex};
use anyhow::{Context, Result, ensure};
use maacew::{Coordinator, Epoch, EpochHints, Format, IssuerHints, OsRng, Slot, Table, Word};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::document::Document;
use crate::failure::Refused;
use crate::network::Network;
use crate::ui::Ui;

/// Where an issuer publishes its long-term hints.
pub(crate) const ISSUER_HINTS: &str = "v1/hints";
/// Hints are read and checked for this many issuers at a time, which bounds the memory.
const CHUNK: usize = 32;

/// Where an issuer publishes its hints for an epoch.
pub(crate) fn issuer_epoch(epoch: u64) -> String {
    format!("v1/epochs/{epoch}")
}

pub(crate) fn site_hints(keys_digest: &Word) -> String {
    format!("issuers/{}.bin", hex::encode(keys_digest))
}

pub(crate) fn site_epoch(epoch: u64, slot: Slot) -> String {
    format!("epochs/{epoch}/{slot}.json")
}

/// An issuer's hints for an epoch, with its owner's or its service key's signature.
#[derive(Serialize, Deserialize)]
pub(crate) struct SignedHints {
    pub(crate) hints: EpochHints,
    pub(crate) signature: Bytes,
}

impl Document for SignedHints {
    const FORMAT: &'static str = "maacew/signed-hints/1";
}

/// Builds a sealed epoch's table from the hints on the site, and checks that they make that epoch.
pub(crate) async fn rebuild(network: &Network, epoch: &Epoch, ui: Ui) -> Result<Table> {
    let mut coordinator = Coordinator::new(&network.string, network.registry(), epoch.number, &mut OsRng)?;
    let (seats, bar) = (epoch.seats.iter().collect::<Vec<_>>(), ui.progress("building the table", epoch.seats.len()));
    for seats in seats.chunks(CHUNK) {
        let mut files = Vec::new();
        for (slot, seat) in seats {
            files.push((
                **slot,
                network.site.get(&site_hints(&seat.keys_digest)).await?,
                network.site.get(&site_epoch(epoch.number, **slot)).await?,
            ));
        }
        let decode = |(slot, long_term, signed): (Slot, Vec<u8>, Vec<u8>)| {
            let both = || anyhow::Ok((IssuerHints::from_bytes(&long_term)?, SignedHints::decode(&signed)?.hints));
            both().with_context(|| format!("cannot use the hints of slot {slot}"))
        };
        let hints = files.into_par_iter().map(decode).collect::<Result<Vec<_>>>()?;
        for candidate in coordinator.check_all(hints.iter().map(|(long_term, epoch)| (long_term, epoch))) {
            coordinator.add(candidate?)?;
            bar.inc(1);
        }
    }
    let (rebuilt, table) = coordinator.build(|slot| epoch.weight_of([&slot]))?;
    ensure!(
        rebuilt == *epoch,
        Refused(format!("the published hints do not make epoch {} as the chain has it", epoch.number))
    );
    Ok(table)
}
