//! Seats' hints, from whichever of the mirrors and the node has them. The chain's state says which are true.

use std::collections::BTreeMap;

use maacew::private_votes::{BadSnapshot, CheckedMandateTable, Mandate, MandateTable, Snapshot};
use maacew::{Format, OsRng, Slot};

use super::dao::PrivateDao;
use super::mirror;
use crate::cache::Entry;
use crate::error::Error;
use crate::host::awaiting;

impl PrivateDao {
    /// A snapshot's table, checked in every row: the cache's, a mirror's, or else one added up from [`Self::mandates`].
    ///
    /// # Errors
    ///
    /// As [`Self::mandates`], and [`Error::Sdk`] if the node's seats are false.
    pub async fn table(&self, snapshot: &Snapshot) -> Result<CheckedMandateTable, Error> {
        let cached = self.cache.get::<CheckedMandateTable>(Entry::MandateTable, &[]).await;
        if let Some(table) = cached.and_then(|table| table.for_snapshot(self.bases(), snapshot)) {
            return Ok(table);
        }
        let table = awaiting(&*self.progress, "fetching the table", self.fetch_table(snapshot)).await?;
        self.cache.put(Entry::MandateTable, &[], &table).await;
        Ok(table)
    }

    async fn fetch_table(&self, snapshot: &Snapshot) -> Result<CheckedMandateTable, Error> {
        let check = |table: MandateTable| Ok(table.check(self.bases(), snapshot, &mut OsRng)?);
        let name = mirror::table_name(snapshot);
        for mut reader in self.readers() {
            if let Some(table) = reader.read(&name, |bytes| check(MandateTable::from_bytes(bytes)?)).await {
                return Ok(table);
            }
        }
        check(MandateTable::add_up(self.bases(), snapshot, &self.mandates(snapshot).await?)?)
    }

    /// The mandate of every seat of a snapshot, with the hints whose hash the contract keeps.
    ///
    /// # Errors
    ///
    /// [`Error::HintsLost`], and [`Error::Chain`] if the node fails.
    pub async fn mandates(&self, snapshot: &Snapshot) -> Result<Vec<Mandate>, Error> {
        let found = self.surviving_mandates(snapshot).await?;
        if let Some(seat) = snapshot.seats.keys().find(|seat| !found.contains_key(seat)) {
            return Err(Error::HintsLost { seat: *seat });
        }
        Ok(found.into_values().collect())
    }

    /// The same, by seat, without those that nobody has.
    ///
    /// # Errors
    ///
    /// [`Error::Chain`] if the node fails.
    #[doc(hidden)]
    pub async fn surviving_mandates(&self, snapshot: &Snapshot) -> Result<BTreeMap<Slot, Mandate>, Error> {
        let mut found = BTreeMap::new();
        for mut reader in self.readers() {
            for (seat, state) in &snapshot.seats {
                if found.contains_key(seat) {
                    continue;
                }
                let check = |bytes: &[u8]| {
                    let hints = Mandate::from_bytes(bytes)?.hints;
                    let mandate =
                        Mandate { seat: *seat, ephemeral: state.ephemeral, commitment: state.commitment, hints };
                    if mandate.hints_hash() != state.hints_hash {
                        return Err(maacew::Error::from(BadSnapshot::MissingHints(*seat)).into());
                    }
                    Ok(mandate)
                };
                if let Some(mandate) = reader.read(&mirror::mandate_name(*seat, &state.hints_hash), check).await {
                    found.insert(*seat, mandate);
                }
            }
        }
        let mut rest = snapshot.clone();
        rest.seats.retain(|seat, _| !found.contains_key(seat));
        if !rest.seats.is_empty() {
            let logged = self.governor().mandates().logged_mandates(&rest).await?;
            found.extend(logged.into_iter().map(|mandate| (mandate.seat, mandate)));
        }
        Ok(found)
    }
}
