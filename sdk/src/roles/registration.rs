//! What an issuer publishes: its keys with their proofs of possession, and their hints.

use crate::curve::G1;
use crate::ebps::{EpochPublicKey, EpochVerifyingKey, PublicKey, VerifyingKey};
use crate::error::{BadIssuer, Error};
use crate::format::{fields, format_named};
use crate::reference::ReferenceString;
use crate::registry::Registry;
use crate::schnorr::{Proof, Statement};
use crate::slots::Slot;
use crate::words::{Address, Word};
use crate::wts::Hints;

/// Long-term keys for one slot, as the registry takes them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Registration {
    /// The slot.
    pub slot: Slot,
    /// The account that registers, and whose stake counts.
    pub owner: Address,
    /// The keys in G1.
    pub key: PublicKey,
    /// `C_i = [L_i]G`
    pub commitment: G1,
    /// Knowledge of every secret, bound to the chain, registry, slot and owner.
    pub proof: Proof,
}
fields!(Registration { slot, owner, key, commitment, proof });

impl Registration {
    pub(crate) fn statement(
        registry: &Registry,
        slot: Slot,
        owner: Address,
        key: &PublicKey,
        commitment: G1,
        bases: Vec<G1>,
    ) -> Statement {
        let context = registry.transcript("registration").with(&u64::from(slot)).with(&owner).hash();
        key.possession(context).equation(commitment, bases.into_iter().enumerate())
    }

    /// The registry's check of the proof, against the slot's own bases.
    pub fn check(&self, string: &ReferenceString, registry: &Registry) -> Result<(), Error> {
        registry.fits(string)?;
        let bases = string.key_bases(string.slots.index(self.slot)?);
        if self.key.attributes.len() != registry.attributes() {
            return Err(BadIssuer::WrongKeyCount.by(self.slot));
        }
        let statement = Self::statement(registry, self.slot, self.owner, &self.key, self.commitment, bases);
        statement.verify(&self.proof).then_some(()).ok_or(BadIssuer::InvalidKeyProof.by(self.slot))
    }
}

/// One epoch's key for one slot. The registry takes it with the owner's signature.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Contribution {
    /// The epoch's number.
    pub epoch: u64,
    /// The slot.
    pub slot: Slot,
    /// The digest of the long-term keys that it goes with.
    pub keys_digest: Word,
    /// `Ĝ`
    pub key: EpochPublicKey,
    /// `Ĉ_i = [L_i]Ĝ`
    pub commitment: G1,
    /// Knowledge of `z`, bound to the chain, registry, slot, owner and epoch.
    pub proof: Proof,
}
fields!(Contribution { epoch, slot, keys_digest, key, commitment, proof });

impl Contribution {
    pub(crate) fn statement(
        registry: &Registry,
        (epoch, slot, owner): (u64, Slot, Address),
        key: EpochPublicKey,
        commitment: G1,
        base: G1,
    ) -> Statement {
        let context = registry.transcript("contribution").with(&u64::from(slot)).with(&owner).with(&epoch).hash();
        key.opening(context).equation(commitment, [(0, base)])
    }

    /// The registry's checks for admitting `registration` to `epoch`, all but the signature.
    pub fn check(
        &self,
        string: &ReferenceString,
        registry: &Registry,
        registration: &Registration,
        epoch: u64,
    ) -> Result<(), Error> {
        let slot = registration.slot;
        let base = string.lagrange().keys[1][string.slots.index(slot)?];
        if self.slot != slot || self.keys_digest != registration.key.digest() {
            return Err(BadIssuer::WrongKeysDigest.by(slot));
        }
        self.key.check_nonzero().map_err(|fault| fault.by(slot))?;
        let statement = Self::statement(registry, (epoch, slot, registration.owner), self.key, self.commitment, base);
        (self.epoch == epoch && statement.verify(&self.proof))
            .then_some(())
            .ok_or(BadIssuer::InvalidEpochProof.by(slot))
    }
}

/// What an issuer publishes off chain once.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IssuerHints {
    /// Its keys in G1.
    pub registration: Registration,
    pub(crate) verifying_key: VerifyingKey,
    pub(crate) hints: Hints,
}
fields!(IssuerHints { registration, verifying_key, hints });
format_named!(IssuerHints, "issuer-hints", 1);

/// What an issuer publishes off chain for each epoch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EpochHints {
    /// Its key for the epoch, in G1.
    pub contribution: Contribution,
    pub(crate) verifying_key: EpochVerifyingKey,
    pub(crate) hints: Hints,
}
fields!(EpochHints { contribution, verifying_key, hints });
format_named!(EpochHints, "epoch-hints", 1);
