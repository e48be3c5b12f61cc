//! An issuer: it holds one slot, backs holders, and renews them each epoch.

use std::collections::BTreeMap;

use rand_core::CryptoRngCore;

use super::issuance::{Answer, TokenBatch};
use super::registration::{Contribution, EpochHints, IssuerHints, Registration};
use crate::credentials::ebps::{CheckedTag, Claim, EpochSecretKey, PublicKey, Request, SecretKey, Signable};
use crate::credentials::epochs::Epoch;
use crate::credentials::registry::Registry;
use crate::credentials::wts::{Hints, SlotKey};
use crate::curve::G1;
use crate::error::{Error, Malformed};
use crate::format::{fields, format_named};
use crate::limits::Slot;
use crate::reference::ReferenceString;
use crate::transcript::{Transcript, keccak};
use crate::words::{Address, Word};

/// A holder's `Δ`, with a code that only the issuer who checked it can make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StoredTag {
    pub(crate) delta: G1,
    mac: Word,
}
fields!(StoredTag { delta, mac });
format_named!(StoredTag, "stored-tag", 1);

/// An issuer's keys, which belong to one slot of one registry.
///
/// Whoever has its bytes can back anyone with its weight, so store them encrypted. Secrets are wiped on drop.
///
/// # An issuer's steps
///
/// Once:
///
/// 1. Make an [`Issuer`] for a free slot, and store it encrypted.
/// 2. Have the owner send [`Issuer::registration`] to the registry, and give [`Issuer::hints`] to the coordinator.
///
/// For each holder:
///
/// 3. Check its [`Request`] with [`Issuer::review`], and look at the values in the
///    [`Signable`] that comes back: to sign is to vouch for them.
/// 4. Send back [`Issuer::answer`], and keep the holder's tag with [`Issuer::store_tag`].
///
/// In each epoch:
///
/// 5. When it opens, [`Issuer::rotate`], and store the issuer again. Then give [`Issuer::epoch_hints`] to the
///    coordinator, with the owner's signature on their [`Contribution`].
/// 6. When it is sealed, renew your holders with [`Issuer::tokens`], and send each its own [`Token`](crate::Token). To drop a
///    holder, leave it out. [`Issuer::erase_before`] forgets the earlier epochs' keys.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Issuer {
    registry: Registry,
    slot: Slot,
    owner: Address,
    pub(crate) key: SecretKey,
    public_key: PublicKey,
    /// Boxed, so that the map moves no secret as it changes.
    pub(crate) epoch_keys: BTreeMap<u64, Box<EpochSecretKey>>,
    /// The latest epoch that a key was made for. No earlier one gets a key again.
    latest_epoch: u64,
}
fields!(Issuer { registry, slot, owner, key, public_key, epoch_keys, latest_epoch } if |issuer: &Issuer| {
    if issuer.key.attributes() != issuer.registry.attributes() || issuer.key.public_key() != issuer.public_key {
        return Err(Malformed::Inconsistent("an issuer's keys do not match"));
    }
    Ok(())
});
format_named!(Issuer, "issuer", 1);

impl Issuer {
    /// Fresh long-term keys for `owner` in `slot`.
    pub fn new(registry: &Registry, slot: Slot, owner: Address, rng: &mut impl CryptoRngCore) -> Self {
        Self::with_key(registry, slot, owner, SecretKey::generate(registry, rng))
    }

    pub(crate) fn with_key(registry: &Registry, slot: Slot, owner: Address, key: SecretKey) -> Self {
        let public_key = key.public_key();
        Self { registry: registry.clone(), slot, owner, key, public_key, epoch_keys: BTreeMap::new(), latest_epoch: 0 }
    }

    /// The registry that the keys belong to.
    pub fn registry(&self) -> &Registry {
        &self.registry
    }

    /// The slot that the keys belong to.
    pub fn slot(&self) -> Slot {
        self.slot
    }

    /// The account whose stake counts.
    pub fn owner(&self) -> Address {
        self.owner
    }

    /// The long-term keys in G1, against which holders check its answers.
    pub fn public_key(&self) -> &PublicKey {
        &self.public_key
    }

    /// The epochs that it holds a key for.
    pub fn epochs(&self) -> Vec<u64> {
        self.epoch_keys.keys().copied().collect()
    }

    /// What the owner sends to the registry to take the slot.
    ///
    /// # Errors
    ///
    /// [`Error::SlotOutOfRange`] if the slot does not exist. [`Error::Foreign`] or [`Error::AttributeCount`] if the
    /// string is not the registry's.
    pub fn registration(&self, string: &ReferenceString, rng: &mut impl CryptoRngCore) -> Result<Registration, Error> {
        self.registry.fits(string)?;
        let Self { slot, owner, .. } = *self;
        let commitment = SlotKey::LongTerm(&self.key).commitment(string, slot)?;
        let bases = string.key_bases(slot.into());
        let statement = Registration::statement(&self.registry, slot, owner, &self.public_key, commitment, bases);
        let proof = statement.prove(&self.key.0, rng);
        Ok(Registration { slot, owner, key: self.public_key.clone(), commitment, proof })
    }

    /// What the coordinator needs once.
    ///
    /// # Errors
    ///
    /// As [`Issuer::registration`].
    pub fn hints(&self, string: &ReferenceString, rng: &mut impl CryptoRngCore) -> Result<IssuerHints, Error> {
        Ok(IssuerHints {
            registration: self.registration(string, rng)?,
            verifying_key: self.key.verifying_key(),
            hints: Hints::generate(string, self.slot, SlotKey::LongTerm(&self.key))?,
        })
    }

    /// Makes a fresh key for a newly opened epoch, unless it has one. Store the issuer before
    /// publishing anything for that epoch.
    ///
    /// # Errors
    ///
    /// [`Error::EpochPassed`] if it has no key for `epoch`, and has made one for that epoch or a later one.
    pub fn rotate(&mut self, epoch: u64, rng: &mut impl CryptoRngCore) -> Result<(), Error> {
        if self.epoch_keys.contains_key(&epoch) {
            return Ok(());
        }
        // Each epoch's z is made once: a second would not match the Ĝ that was published.
        if epoch <= self.latest_epoch {
            return Err(Error::EpochPassed { epoch, latest: self.latest_epoch });
        }
        self.epoch_keys.insert(epoch, Box::new(EpochSecretKey::generate(rng)));
        self.latest_epoch = epoch;
        Ok(())
    }

    /// The secret of one epoch, to store apart from the long-term ones.
    ///
    /// # Errors
    ///
    /// [`Error::NoEpochKey`].
    #[doc(hidden)]
    pub fn epoch_key(&self, epoch: u64) -> Result<&EpochSecretKey, Error> {
        self.epoch_keys.get(&epoch).map(Box::as_ref).ok_or(Error::NoEpochKey(epoch))
    }

    /// A copy that has `key` for `epoch`. The caller sees to it that this is the one key that was made for that epoch.
    #[doc(hidden)]
    pub fn with_epoch_key(&self, epoch: u64, key: EpochSecretKey) -> Self {
        let mut issuer = self.clone();
        issuer.epoch_keys.insert(epoch, Box::new(key));
        issuer.latest_epoch = issuer.latest_epoch.max(epoch);
        issuer
    }

    /// The same long-term keys for another slot, for when theirs was taken first. The registry takes keys once, so this
    /// is of no use after they are registered.
    #[doc(hidden)]
    pub fn in_slot(&self, slot: Slot) -> Self {
        Self::with_key(&self.registry, slot, self.owner, self.key.clone())
    }

    /// Erases the key of every epoch before `sealed`, abandoned ones included.
    pub fn erase_before(&mut self, sealed: u64) {
        self.epoch_keys.retain(|epoch, _| *epoch >= sealed);
    }

    /// What the coordinator needs for `epoch`, with the contribution for the owner to sign.
    ///
    /// # Errors
    ///
    /// [`Error::NoEpochKey`] before [`Issuer::rotate`] for that epoch, and otherwise as [`Issuer::registration`].
    pub fn epoch_hints(
        &self,
        string: &ReferenceString,
        epoch: u64,
        rng: &mut impl CryptoRngCore,
    ) -> Result<EpochHints, Error> {
        self.registry.fits(string)?;
        let Self { slot, owner, .. } = *self;
        let secret = self.epoch_key(epoch)?;
        let key = secret.public_key();
        let commitment = SlotKey::Epoch(secret).commitment(string, slot)?;
        let base = string.epoch_base(slot.into());
        let statement = Contribution::statement(&self.registry, (epoch, slot, owner), key, commitment, base);
        let proof = secret.prove(&statement, rng);
        Ok(EpochHints {
            contribution: Contribution { epoch, slot, keys_digest: self.public_key.digest(), key, commitment, proof },
            verifying_key: secret.verifying_key(),
            hints: Hints::generate(string, slot, SlotKey::Epoch(secret))?,
        })
    }

    /// Checks a request. Look at the result's open values before you [`answer`](Self::answer) it.
    ///
    /// # Errors
    ///
    /// [`Error::Request`] with the reason that it must not be signed.
    pub fn review(&self, request: &Request, claim: Option<&Claim>) -> Result<Signable, Error> {
        let checked = request.check(&self.registry)?;
        Ok(checked.for_slot(self.slot, claim)?)
    }

    /// Backs a holder. It counts in each epoch for which the holder also gets a token.
    ///
    /// # Errors
    ///
    /// [`Error::Foreign`] if the request was reviewed for another slot or registry.
    pub fn answer(&self, request: &Signable, rng: &mut impl CryptoRngCore) -> Result<Answer, Error> {
        if request.slot != self.slot || request.context != Signable::context(&self.registry) {
            return Err(Error::Foreign("request"));
        }
        let signature = self.key.sign(request, rng)?;
        let proof = Answer::statement(&self.public_key, request, &signature).prove(&self.key.0, rng);
        Ok(Answer { slot: self.slot, signature, proof })
    }

    /// Renews `tags` for a sealed epoch that this issuer is in. To drop a holder, leave it out. The caller has
    /// checked that the registry sealed `epoch`.
    ///
    /// # Errors
    ///
    /// [`Error::BatchSize`] unless there are 1 to [`MAX_TOKENS`](crate::MAX_TOKENS) tags. [`Error::NoEpochKey`] if it
    /// has no key for the epoch, and [`Error::NotInEpoch`] if the epoch has no seat for its slot with that key.
    pub fn tokens(
        &self,
        epoch: &Epoch,
        tags: &[CheckedTag],
        rng: &mut impl CryptoRngCore,
    ) -> Result<TokenBatch, Error> {
        TokenBatch::check_size(tags.len())?;
        let secret = self.epoch_key(epoch.number)?;
        let key = epoch.seat(self.slot)?.epoch_key;
        if key != secret.public_key() {
            return Err(Error::NotInEpoch { slot: self.slot, epoch: epoch.number });
        }
        let signatures = secret.sign(&self.registry, epoch.number, tags, rng);
        let entries: Vec<_> = tags.iter().map(CheckedTag::delta).zip(signatures).collect();
        let statement = TokenBatch::statement(&self.registry, epoch.number, key, &entries);
        let proof = secret.prove(&statement, rng);
        Ok(TokenBatch { epoch: epoch.number, slot: self.slot, entries, proof })
    }

    /// A tag in the form to keep between epochs.
    pub fn store_tag(&self, tag: CheckedTag) -> StoredTag {
        StoredTag { delta: tag.0, mac: self.tag_mac(&tag.0) }
    }

    /// The inverse of [`store_tag`](Self::store_tag). Whoever can write to the store still cannot
    /// have this issuer multiply its epoch key onto a point of their choosing.
    ///
    /// # Errors
    ///
    /// [`Error::Foreign`] if this issuer did not store it.
    #[doc(hidden)]
    pub fn load_tag(&self, stored: &StoredTag) -> Result<CheckedTag, Error> {
        // Hashed once more, so that the time a comparison takes says nothing about the code.
        if keccak(&stored.mac) != keccak(&self.tag_mac(&stored.delta)) {
            return Err(Error::Foreign("stored tag"));
        }
        Ok(CheckedTag(stored.delta))
    }

    /// `H("stored-tag", x, Δ)`
    fn tag_mac(&self, delta: &G1) -> Word {
        Transcript::labelled("stored-tag").with(&self.key.0[0]).with(delta).hash().0
    }
}
