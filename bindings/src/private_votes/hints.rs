//! The seats' hints, which are only in logs.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use alloy::primitives::{U256, keccak256};
use maacew::G1;
use maacew::private_votes::{Mandate, MandateTable, Snapshot, VoteBases};

use super::MandatesClient;
use crate::abi::Mandates as abi;
use crate::concurrently::concurrently;
use crate::convert::{from_g1, words};
use crate::error::Error;
use crate::node::blocks_of;

impl MandatesClient {
    /// The table of a snapshot from [`Self::seats_at`], added up from the node's logs. A delegate votes from it, after
    /// [`MandateTable::check`].
    ///
    /// # Errors
    ///
    /// [`Error::MissingHints`], with the first seat whose hints the node has pruned or altered. Also if the node fails.
    pub async fn table(&self, bases: &VoteBases, snapshot: &Snapshot) -> Result<MandateTable, Error> {
        let mandates = self.logged_mandates(snapshot).await?;
        let found: BTreeSet<_> = mandates.iter().map(|mandate| mandate.seat).collect();
        if let Some(seat) = snapshot.seats.keys().find(|seat| !found.contains(seat)) {
            return Err(Error::MissingHints(*seat));
        }
        Ok(MandateTable::add_up(bases, snapshot, &mandates)?)
    }

    /// Those of a snapshot's mandates that the node still has, by seat. Each has the hash that the snapshot gives it.
    /// Nodes forget old logs, so keep copies: [`MandateTable::add_up`] takes mandates from anywhere.
    ///
    /// Only the blocks that the seats' checkpoints name are asked for, unless the node numbers its blocks in a way that
    /// it does not explain.
    ///
    /// # Errors
    ///
    /// If the node fails. A mandate that it has pruned or altered is left out.
    #[doc(hidden)]
    pub async fn logged_mandates(&self, snapshot: &Snapshot) -> Result<Vec<Mandate>, Error> {
        let seats = self.taken_seats(snapshot.timepoint).await?;
        let wanted = seats.iter().filter(|(number, _)| snapshot.seats.contains_key(number));
        let log_blocks = wanted.map(|(_, seat)| seat.mandate.logBlock.to()).collect();
        let ranges = match blocks_of(&self.contract.provider, &log_blocks).await? {
            Some(ranges) => ranges,
            None => vec![self.contract.first_block.unwrap_or(0)..=self.contract.head().await?],
        };

        let contract = &self.contract.pinned().await?;
        let in_force_from = |blocks: RangeInclusive<u64>| async move {
            match contract.events(*blocks.start(), *blocks.end(), |filter| filter).await {
                Err(Error::Pruned(_)) => Ok(Vec::new()),
                events => Ok(events?.iter().filter_map(|event| mandate_in(snapshot, event)).collect()),
            }
        };
        let found = concurrently(ranges.into_iter().map(in_force_from)).await?;
        let by_seat: BTreeMap<_, _> = found.into_iter().flatten().map(|mandate| (mandate.seat, mandate)).collect();
        Ok(by_seat.into_values().collect())
    }

    /// Every mandate that was given in `blocks`, in force or not, for a mirror to keep.
    ///
    /// # Errors
    ///
    /// [`Error::Pruned`] if the node says that it lacks those blocks. Also if the node fails.
    #[doc(hidden)]
    pub async fn given(&self, blocks: RangeInclusive<u64>) -> Result<Vec<Mandate>, Error> {
        let (from, to) = blocks.into_inner();
        let events: Vec<abi::MandateGiven> = self.contract.events(from, to, |filter| filter).await?;
        let mandate = |event: &abi::MandateGiven| {
            let ephemeral = from_g1(event.ephemeral.clone()).ok()?;
            let commitment = from_g1(event.commitment.clone()).ok()?;
            Some(Mandate { seat: event.seat, ephemeral, commitment, hints: hints_of(event)? })
        };
        Ok(events.iter().filter_map(mandate).collect())
    }
}

/// The mandate that `snapshot` has for the event's seat, if the event has its hints.
fn mandate_in(snapshot: &Snapshot, event: &abi::MandateGiven) -> Option<Mandate> {
    let state = snapshot.seats.get(&event.seat)?;
    // The seat may have had another mandate in the same block, and the node may lie.
    if keccak256(words(&event.hints).as_flattened()) != state.hints_hash {
        return None;
    }
    let hints = hints_of(event)?;
    Some(Mandate { seat: event.seat, ephemeral: state.ephemeral, commitment: state.commitment, hints })
}

fn hints_of(event: &abi::MandateGiven) -> Option<Vec<G1>> {
    let (coordinates, _) = event.hints.as_chunks::<2>();
    coordinates.iter().map(|&[x, y]: &[U256; 2]| from_g1((x, y)).ok()).collect()
}
