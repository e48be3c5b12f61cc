//! What an issuer publishes: its keys with their proofs of possession, and their hints.

use crate::credentials::ebps::{EpochPublicKey, EpochVerifyingKey, PublicKey, VerifyingKey};
use crate::credentials::registry::Registry;
use crate::credentials::wts::Hints;
use crate::curve::G1;
use crate::error::{BadIssuer, Error};
use crate::format::{fields, format_named};
use crate::limits::Slot;
use crate::reference::ReferenceString;
use crate::schnorr::{Proof, Statement};
use crate::words::{Address, Word};

/// Long-term keys for one slot, as the registry takes them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Registration {
    /// The slot that the owner asks for. The commitment and the proof fit no other.
    pub slot: Slot,
    /// The account that registers, and whose stake counts.
    pub owner: Address,
    /// The long-term keys in G1.
    pub key: PublicKey,
    /// `C_i = [L_i]G`
    pub commitment: G1,
    /// Knowledge of every secret, bound to the chain, registry, slot and owner.
    pub proof: Proof,
}
fields!(Registration { slot, owner, key, commitment, proof });

impl Registration {
    /// The proof of possession, and `C_i = Σ secret_row·bases[row]` for the slot's own `[L_i]g_row`. With any other
    /// `C_i`, an issuer could write into other slots of the epoch's key, or give itself weight.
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
    ///
    /// # Errors
    ///
    /// [`Error::Issuer`] if the number of keys or the proof is wrong, and [`Error::SlotOutOfRange`]. [`Error::Foreign`]
    /// or [`Error::AttributeCount`] if the string is not the registry's.
    pub fn check(&self, string: &ReferenceString, registry: &Registry) -> Result<(), Error> {
        registry.fits(string)?;
        let bases = string.key_bases(string.slots.index(self.slot)?);
        if self.key.attributes.len() != registry.attributes() {
            return Err(BadIssuer::WrongKeyCount.by(self.slot));
        }
        let statement = Self::statement(registry, self.slot, self.owner, &self.key, self.commitment, bases);
        if !statement.verify(&self.proof) {
            return Err(BadIssuer::InvalidKeyProof.by(self.slot));
        }
        Ok(())
    }
}

/// One epoch's key for one slot. The registry takes it with the owner's signature.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Contribution {
    /// The number of the one epoch that the key is for.
    pub epoch: u64,
    /// The issuer's slot. The commitment and the proof fit no other.
    pub slot: Slot,
    /// The digest of the long-term keys that it goes with.
    pub keys_digest: Word,
    /// `Ĝ = z·g_k`, which is never zero.
    pub key: EpochPublicKey,
    /// `Ĉ_i = [L_i]Ĝ`
    pub commitment: G1,
    /// Knowledge of `z`, bound to the chain, registry, slot, owner and epoch.
    pub proof: Proof,
}
fields!(Contribution { epoch, slot, keys_digest, key, commitment, proof });

impl Contribution {
    /// The proof of possession of `z`: `Ĝ = z·g_k`, and `Ĉ_i = z·base` for the slot's own `[L_i]g_k`.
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

    /// The registry's checks for admitting `registration` to `epoch`, all but the signature. The caller has run
    /// [`Registration::check`] with the same string and registry.
    ///
    /// # Errors
    ///
    /// [`Error::Issuer`] if it goes with another slot or other keys, its key is zero, or its proof is false or for
    /// another epoch. [`Error::SlotOutOfRange`] if the registration's slot does not exist.
    pub fn check(
        &self,
        string: &ReferenceString,
        registry: &Registry,
        registration: &Registration,
        epoch: u64,
    ) -> Result<(), Error> {
        let slot = registration.slot;
        let base = string.epoch_base(string.slots.index(slot)?);
        if self.slot != slot || self.keys_digest != registration.key.digest() {
            return Err(BadIssuer::WrongKeysDigest.by(slot));
        }
        self.key.check_nonzero().map_err(|fault| fault.by(slot))?;
        let statement = Self::statement(registry, (epoch, slot, registration.owner), self.key, self.commitment, base);
        if self.epoch != epoch || !statement.verify(&self.proof) {
            return Err(BadIssuer::InvalidEpochProof.by(slot));
        }
        Ok(())
    }
}

/// What an issuer publishes off chain once: its registration, its keys in G2, and the hints of `G`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IssuerHints {
    /// Its keys in G1. Before admitting it, compare them with those that the registry has for the slot.
    pub registration: Registration,
    pub(crate) verifying_key: VerifyingKey,
    pub(crate) hints: Hints,
}
fields!(IssuerHints { registration, verifying_key, hints });
format_named!(IssuerHints, "issuer-hints", 1);

/// What an issuer publishes off chain for each epoch: its contribution, `Z_j`, and the hints of `Ĝ`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EpochHints {
    /// Its key for the epoch, in G1.
    pub contribution: Contribution,
    pub(crate) verifying_key: EpochVerifyingKey,
    pub(crate) hints: Hints,
}
fields!(EpochHints { contribution, verifying_key, hints });
format_named!(EpochHints, "epoch-hints", 1);
