//! What the chain says: a registry, and its sealed epochs.

use std::collections::BTreeMap;

use ark_ff::PrimeField;

use crate::curve::{G1, Scalar};
use crate::ebps::EpochPublicKey;
use crate::error::Error;
use crate::format::{fields, format_named};
use crate::reference::ReferenceString;
use crate::schema::Schema;
use crate::slots::Slot;
use crate::transcript::{Step, Transcript};
use crate::words::{Address, Word};

/// One registry contract. Every key, proof and credential is bound to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Registry {
    /// The chain that it is on.
    pub chain_id: u64,
    /// Its address.
    pub address: Address,
    /// The digest of its reference string. Under any other, its author could forge shows.
    pub string: Word,
    /// Its attributes.
    pub schema: Schema,
}
fields!(Registry { chain_id, address, string, schema });
format_named!(Registry, "registry", 1);

impl Registry {
    /// `F(registry, j)`: a hash cut to 248 bits and made odd, so nonzero and below `r`.
    pub(crate) fn epoch_factor(&self, epoch: u64) -> Scalar {
        let mut hash = self.transcript("epoch-factor").with(&epoch).hash().0;
        hash[31] |= 1;
        Scalar::from_be_bytes_mod_order(&hash[1..])
    }

    /// A transcript bound to this chain and registry.
    pub(crate) fn transcript(&self, label: &str) -> Step {
        Transcript::labelled(label).with(&self.chain_id).with(&self.address)
    }

    /// `t`
    pub(crate) fn attributes(&self) -> usize {
        self.schema.attributes().len()
    }

    pub(crate) fn fits(&self, string: &ReferenceString) -> Result<(), Error> {
        Error::expect_attributes(self.attributes(), string.attributes())?;
        (self.string == string.digest()).then_some(()).ok_or(Error::Foreign("reference string"))
    }
}

/// One issuer in an epoch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Seat {
    /// The slot's owner.
    pub owner: Address,
    /// Its weight, in the registry's units.
    pub weight: u64,
    /// [`PublicKey::digest`](crate::ebps::PublicKey::digest) of its long-term keys.
    pub keys_digest: Word,
    /// `Ĝ`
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
    /// The issuers that were admitted.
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
