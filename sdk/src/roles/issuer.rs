//! A stakeholder: it holds one slot, backs holders, and renews them each epoch.

use std::collections::BTreeMap;

use rand_core::CryptoRngCore;

use super::issuance::{Answer, TokenBatch};
use super::registration::{Contribution, EpochHints, IssuerHints, Registration};
use crate::curve::G1;
use crate::ebps::{CheckedTag, Claim, EpochSecretKey, PublicKey, Request, SecretKey, Signable};
use crate::error::{Error, Malformed};
use crate::format::{fields, format_named};
use crate::reference::ReferenceString;
use crate::registry::{Epoch, Registry};
use crate::slots::Slot;
use crate::transcript::{Transcript, keccak};
use crate::words::{Address, Word};
use crate::wts::{Hints, SlotKey};

/// A holder's `Δ`, with a code that only the issuer who checked it can make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StoredTag {
    pub(crate) delta: G1,
    mac: Word,
}
fields!(StoredTag { delta, mac });
format_named!(StoredTag, "stored-tag", 1);

/// An issuer's keys, which belong to one slot of one registry. Secrets are wiped on drop.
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
    let fits = issuer.key.attributes() == issuer.registry.attributes() && issuer.key.public_key() == issuer.public_key;
    fits.then_some(()).ok_or(Malformed::Inconsistent("an issuer's keys do not match"))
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

    /// The long-term keys in G1.
    pub fn public_key(&self) -> &PublicKey {
        &self.public_key
    }

    /// The epochs that it holds a key for.
    pub fn epochs(&self) -> Vec<u64> {
        self.epoch_keys.keys().copied().collect()
    }

    /// What the owner sends to the registry.
    pub fn registration(&self, string: &ReferenceString, rng: &mut impl CryptoRngCore) -> Result<Registration, Error> {
        self.registry.fits(string)?;
        let Self { slot, owner, .. } = *self;
        let commitment = SlotKey::LongTerm(&self.key).commitment(string, slot)?;
        let bases = string.key_bases(slot.into());
        let proof = Registration::statement(&self.registry, slot, owner, &self.public_key, commitment, bases)
            .prove(&self.key.0, rng);
        Ok(Registration { slot, owner, key: self.public_key.clone(), commitment, proof })
    }

    /// What the coordinator needs once.
    pub fn hints(&self, string: &ReferenceString, rng: &mut impl CryptoRngCore) -> Result<IssuerHints, Error> {
        Ok(IssuerHints {
            registration: self.registration(string, rng)?,
            verifying_key: self.key.verifying_key(),
            hints: Hints::generate(string, self.slot, SlotKey::LongTerm(&self.key))?,
        })
    }

    /// Makes a fresh key for a newly opened epoch, unless it has one. Store the issuer before
    /// publishing anything for that epoch.
    pub fn rotate(&mut self, epoch: u64, rng: &mut impl CryptoRngCore) -> Result<(), Error> {
        if !self.epoch_keys.contains_key(&epoch) {
            if epoch <= self.latest_epoch {
                return Err(Error::EpochPassed { epoch, latest: self.latest_epoch });
            }
            self.epoch_keys.insert(epoch, Box::new(EpochSecretKey::generate(rng)));
            self.latest_epoch = epoch;
        }
        Ok(())
    }

    /// Erases the key of every epoch before `sealed`, abandoned ones included.
    pub fn erase_before(&mut self, sealed: u64) {
        self.epoch_keys.retain(|epoch, _| *epoch >= sealed);
    }

    /// What the coordinator needs for `epoch`, with the contribution for the owner to sign.
    pub fn epoch_hints(
        &self,
        string: &ReferenceString,
        epoch: u64,
        rng: &mut impl CryptoRngCore,
    ) -> Result<EpochHints, Error> {
        self.registry.fits(string)?;
        let (slot, secret) = (self.slot, self.epoch_key(epoch)?);
        let (key, commitment) = (secret.public_key(), SlotKey::Epoch(secret).commitment(string, slot)?);
        let base = string.lagrange().keys[1][usize::from(slot)];
        let proof = secret
            .prove(&Contribution::statement(&self.registry, (epoch, slot, self.owner), key, commitment, base), rng);
        Ok(EpochHints {
            contribution: Contribution { epoch, slot, keys_digest: self.public_key.digest(), key, commitment, proof },
            verifying_key: secret.verifying_key(),
            hints: Hints::generate(string, slot, SlotKey::Epoch(secret))?,
        })
    }

    /// Checks a request. Look at the result's open values before you [`answer`](Self::answer) it.
    pub fn review(&self, request: &Request, claim: Option<&Claim>) -> Result<Signable, Error> {
        Ok(request.check(&self.registry)?.for_slot(self.slot, claim)?)
    }

    /// Backs a holder. It counts in each epoch for which the holder also gets a token.
    pub fn answer(&self, request: &Signable, rng: &mut impl CryptoRngCore) -> Result<Answer, Error> {
        if request.slot != self.slot || request.context != Signable::context(&self.registry) {
            return Err(Error::Foreign("request"));
        }
        let signature = self.key.sign(request, rng)?;
        let proof = Answer::statement(&self.public_key, request, &signature).prove(&self.key.0, rng);
        Ok(Answer { slot: self.slot, signature, proof })
    }

    /// Renews `tags` for a sealed epoch that this issuer is in. To drop a holder, leave it out.
    pub fn tokens(
        &self,
        epoch: &Epoch,
        tags: &[CheckedTag],
        rng: &mut impl CryptoRngCore,
    ) -> Result<TokenBatch, Error> {
        TokenBatch::check_size(tags.len())?;
        let (secret, key) = (self.epoch_key(epoch.number)?, epoch.seat(self.slot)?.epoch_key);
        if key != secret.public_key() {
            return Err(Error::NotInEpoch { slot: self.slot, epoch: epoch.number });
        }
        let entries: Vec<_> =
            tags.iter().map(CheckedTag::delta).zip(secret.sign(&self.registry, epoch.number, tags, rng)).collect();
        let proof = secret.prove(&TokenBatch::statement(&self.registry, epoch.number, key, &entries), rng);
        Ok(TokenBatch { epoch: epoch.number, slot: self.slot, entries, proof })
    }

    /// A tag in the form to keep between epochs.
    pub fn store_tag(&self, tag: CheckedTag) -> StoredTag {
        StoredTag { delta: tag.0, mac: self.tag_mac(&tag.0) }
    }

    /// The inverse of [`store_tag`](Self::store_tag). Whoever can write to the store still cannot
    /// have this issuer multiply its epoch key onto a point of their choosing.
    pub fn load_tag(&self, stored: &StoredTag) -> Result<CheckedTag, Error> {
        // Hashed once more, so that the time a comparison takes says nothing about the code.
        let genuine = keccak(&stored.mac) == keccak(&self.tag_mac(&stored.delta));
        genuine.then_some(CheckedTag(stored.delta)).ok_or(Error::Foreign("stored tag"))
    }

    fn tag_mac(&self, delta: &G1) -> Word {
        Transcript::labelled("stored-tag").with(&self.key.0[0]).with(delta).hash().0
    }

    fn epoch_key(&self, epoch: u64) -> Result<&EpochSecretKey, Error> {
        self.epoch_keys.get(&epoch).map(Box::as_ref).ok_or(Error::NoEpochKey(epoch))
    }
}
