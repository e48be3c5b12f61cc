//! Sealed epochs: who is admitted to one, and with what weight.

use std::collections::BTreeMap;

use crate::credentials::ebps::EpochPublicKey;
use crate::curve::G1;
use crate::error::Error;
use crate::format::{fields, format_named};
use crate::limits::Slot;
use crate::words::{Address, Word};

/// What an epoch records about one admitted issuer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Seat {
    /// The account that held the slot when the epoch opened.
    pub owner: Address,
    /// The owner's stake for this epoch, divided by the registry's unit and rounded down.
    pub weight: u64,
    /// [`PublicKey::digest`](crate::PublicKey::digest) of its long-term keys.
    pub keys_digest: Word,
    /// `Ĝ`, its key for this epoch, which its tokens are checked against.
    pub epoch_key: EpochPublicKey,
    /// `U_c` if the registry has claims, else zero.
    pub claim_key: G1,
}
fields!(Seat { owner, weight, keys_digest, epoch_key, claim_key });

/// A sealed epoch. Read it from the registry: all else is checked against it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Epoch {
    /// Its number, from 1.
    pub number: u64,
    /// `C`, the whole verification key.
    pub key: G1,
    /// The seat of each admitted issuer, by its slot.
    pub seats: BTreeMap<Slot, Seat>,
}
fields!(Epoch { number, key, seats });
format_named!(Epoch, "epoch", 1);

impl Epoch {
    /// The weight of those of `slots` that are in the epoch. An epoch's total is below `2^64`.
    pub fn weight_of<'a>(&self, slots: impl IntoIterator<Item = &'a Slot>) -> u64 {
        let seats = slots.into_iter().filter_map(|slot| self.seats.get(slot));
        seats.fold(0, |total, seat| total.saturating_add(seat.weight))
    }

    /// The weight of all its issuers.
    pub fn total_weight(&self) -> u64 {
        self.weight_of(self.seats.keys())
    }

    pub(crate) fn seat(&self, slot: Slot) -> Result<&Seat, Error> {
        self.seats.get(&slot).ok_or(Error::NotInEpoch { slot, epoch: self.number })
    }
}
