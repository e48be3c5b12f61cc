//! An epoch's table, and the check that a holder makes before it relies on one.

use std::collections::{BTreeMap, BTreeSet};

use ark_ff::{AdditiveGroup, Field};
use rand_core::CryptoRngCore;

use crate::credentials::ebps::{EpochVerifyingKey, KeySet, PublicKey, Signer, VerifyingKey, keys_match};
use crate::credentials::epochs::Epoch;
use crate::credentials::registry::Registry;
use crate::credentials::wts::Openings;
use crate::curve::Scalar;
use crate::error::{BadTable, Error};
use crate::format::{Format, fields, format_named};
use crate::limits::Slot;
use crate::reference::ReferenceString;
use crate::transcript::{Transcript, keccak};
use crate::words::Word;

/// The keys of one issuer in an epoch, beyond those in its [`Seat`](crate::Seat).
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Member {
    pub(crate) public: PublicKey,
    pub(crate) verifying: VerifyingKey,
    pub(crate) epoch_verifying: EpochVerifyingKey,
}
fields!(Member { public, verifying, epoch_verifying });

/// All that a prover needs for one epoch. Fetch it whole: asking for some rows names your backers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub(crate) epoch: u64,
    pub(crate) members: BTreeMap<Slot, Member>,
    pub(crate) openings: Openings,
}
fields!(Table { epoch, members, openings });
format_named!(Table, "table", 1);

impl Table {
    /// The number of the epoch that it claims to be for.
    pub fn epoch(&self) -> u64 {
        self.epoch
    }

    /// Checks every row and key against the epoch as the registry has it. With one false row, a
    /// coordinator would learn who relies on that row from whose shows go missing.
    ///
    /// # Errors
    ///
    /// [`Error::Table`] with the check that failed, and [`Error::Foreign`] or [`Error::AttributeCount`] if the string
    /// is not the registry's.
    pub fn check(
        self,
        string: &ReferenceString,
        registry: &Registry,
        epoch: &Epoch,
        rng: &mut impl CryptoRngCore,
    ) -> Result<CheckedTable, Error> {
        registry.fits(string)?;
        if self.epoch != epoch.number {
            return Err(BadTable::Shape.into());
        }
        // The openings alone do not pin the keys: a row can absorb a shift of its keys, just as a
        // show absorbs its masks. So the keys are compared with the registry's first.
        let digests = self.members.iter().map(|(slot, member)| (slot, member.public.digest()));
        if !digests.eq(epoch.seats.iter().map(|(slot, seat)| (slot, seat.keys_digest))) {
            return Err(BadTable::Roster.into());
        }

        // One owner in two slots would have its stake counted twice.
        let owners: BTreeSet<_> = epoch.seats.values().map(|seat| seat.owner).collect();
        if owners.len() != epoch.seats.len() {
            return Err(BadTable::RepeatedOwner.into());
        }

        // The registry holds no key in G2, so those are tied to the keys in G1 by pairings.
        let admitted = || epoch.seats.iter().zip(self.members.values());
        let sets = admitted().map(|((_, seat), member)| KeySet {
            public: &member.public,
            verifying: &member.verifying,
            epoch_public: seat.epoch_key,
            epoch_verifying: member.epoch_verifying,
        });
        if !keys_match(registry.attributes(), &sets.collect::<Vec<_>>(), rng) {
            return Err(BadTable::Keys.into());
        }

        // The rows, against C and each slot's value V_k = G_k + F·Ĝ_k + w_k·g_w.
        let factor = registry.epoch_factor(epoch.number);
        let keys = admitted().flat_map(|((slot, seat), member)| {
            [(*slot, member.public.combined, Scalar::ONE), (*slot, seat.epoch_key.0, factor)]
        });
        let weights = epoch.seats.iter().map(|(slot, seat)| (*slot, seat.weight)).collect();
        self.openings.check(string, epoch.key, keys, &weights, rng)?;
        let id =
            Transcript::labelled("table").with(&keccak(&registry.to_bytes())).with(&keccak(&epoch.to_bytes())).hash().0;
        Ok(CheckedTable { registry: registry.clone(), epoch: epoch.clone(), table: self, id })
    }
}

/// A table that passed [`Table::check`], with the epoch that it was checked against.
#[derive(Clone, Debug)]
pub struct CheckedTable {
    pub(crate) registry: Registry,
    pub(crate) epoch: Epoch,
    pub(crate) table: Table,
    /// The hash of the registry, which names the string, and of the epoch. Together they fix every row.
    pub(crate) id: Word,
}
fields!(CheckedTable { registry, epoch, table, id });

impl CheckedTable {
    /// The epoch that it was checked against, which shows from it are for.
    pub fn epoch(&self) -> &Epoch {
        &self.epoch
    }

    /// Whether it was checked against exactly these, as a table from a [cache](crate::cache) must have been.
    #[doc(hidden)]
    pub fn is_for(&self, registry: &Registry, epoch: &Epoch) -> bool {
        self.registry == *registry && self.epoch == *epoch
    }

    /// The table itself, to store or pass on. Whoever loads it checks it again.
    pub fn table(&self) -> &Table {
        &self.table
    }

    /// The rows, as the weighted threshold signature takes them.
    pub fn openings(&self) -> &Openings {
        &self.table.openings
    }

    /// The long-term keys of the issuer in `slot`.
    ///
    /// # Errors
    ///
    /// [`Error::NotInEpoch`] if the epoch has no seat for that slot.
    pub fn public_key(&self, slot: Slot) -> Result<&PublicKey, Error> {
        Ok(&self.member(slot)?.public)
    }

    /// The keys in G2 of the issuer in `slot`, with no claim.
    ///
    /// # Errors
    ///
    /// [`Error::NotInEpoch`] if the epoch has no seat for that slot.
    pub fn signer(&self, slot: Slot) -> Result<Signer<'_>, Error> {
        let member = self.member(slot)?;
        Ok(Signer { key: &member.verifying, epoch_key: &member.epoch_verifying, claim: Scalar::ZERO })
    }

    fn member(&self, slot: Slot) -> Result<&Member, Error> {
        self.table.members.get(&slot).ok_or(Error::NotInEpoch { slot, epoch: self.epoch.number })
    }
}
