//! The coordinator: it checks hints and builds an epoch's table. It holds no secret, and anyone
//! can repeat its work.

use std::collections::BTreeMap;

use rand_chacha::ChaCha20Rng;
use rand_core::{CryptoRngCore, SeedableRng};
use rayon::prelude::*;

use super::registration::{EpochHints, IssuerHints};
use super::table::{Member, Table};
use crate::credentials::ebps::{KeySet, keys_match};
use crate::credentials::epochs::{Epoch, Seat};
use crate::credentials::registry::Registry;
use crate::credentials::wts::{Accumulator, HintChecker};
use crate::error::{BadIssuer, Error};
use crate::limits::Slot;
use crate::reference::ReferenceString;

/// How many issuers share their pairing checks.
const GROUP: usize = 16;

/// An issuer whose keys and hints are right, and who may therefore be admitted.
#[derive(Clone, Copy, Debug)]
pub struct Candidate<'a> {
    long_term: &'a IssuerHints,
    epoch: &'a EpochHints,
}

/// Builds one epoch. Hints are added up as they come, so they need not all be in memory.
///
/// # A coordinator's steps
///
/// 1. When an epoch opens, start a [`Coordinator`] on its number.
/// 2. Give each issuer's [`IssuerHints`] and [`EpochHints`]
///    to [`Coordinator::check`], or all of them to [`Coordinator::check_all`]. Each that passes is a [`Candidate`].
/// 3. Admit the candidates on chain, and [`Coordinator::add`] exactly those that the registry admitted.
/// 4. [`Coordinator::build`] the [`Table`] with the registry's weights. Compare the
///    [`Epoch`] that comes with it to the registry's, and publish the table whole.
#[derive(Debug)]
pub struct Coordinator<'a> {
    string: &'a ReferenceString,
    registry: &'a Registry,
    epoch: u64,
    checker: HintChecker<'a>,
    /// Seeds the weights of each key check, so that checks can run side by side.
    seed: [u8; 32],
    long_term_sum: Accumulator<'a>,
    epoch_sum: Accumulator<'a>,
    /// The issuers added so far. Their weights are zero until [`Coordinator::build`].
    members: BTreeMap<Slot, (Seat, Member)>,
}

impl<'a> Coordinator<'a> {
    /// Starts on epoch number `epoch`, with no issuer yet.
    ///
    /// # Errors
    ///
    /// [`Error::Foreign`] or [`Error::AttributeCount`] if the string is not the registry's.
    pub fn new(
        string: &'a ReferenceString,
        registry: &'a Registry,
        epoch: u64,
        rng: &mut impl CryptoRngCore,
    ) -> Result<Self, Error> {
        registry.fits(string)?;
        let mut seed = [0; 32];
        rng.fill_bytes(&mut seed);
        Ok(Self {
            string,
            registry,
            epoch,
            checker: HintChecker::new(string, rng),
            seed,
            long_term_sum: Accumulator::new(string),
            epoch_sum: Accumulator::new(string),
            members: BTreeMap::new(),
        })
    }

    /// Checks all that one issuer published. That the registry has the same owner and keys in that slot is for
    /// the caller to check.
    ///
    /// # Errors
    ///
    /// [`Error::Issuer`], which names the issuer and its fault, or [`Error::SlotOutOfRange`].
    pub fn check<'h>(&self, long_term: &'h IssuerHints, epoch: &'h EpochHints) -> Result<Candidate<'h>, Error> {
        let candidate = Candidate { long_term, epoch };
        self.check_as_batch(&[candidate])?;
        Ok(candidate)
    }

    /// What [`Self::check`] says of each of these, on all cores and with far fewer pairings.
    pub fn check_all<'h>(
        &self,
        issuers: impl IntoIterator<Item = (&'h IssuerHints, &'h EpochHints)>,
    ) -> Vec<Result<Candidate<'h>, Error>> {
        let issuers: Vec<_> = issuers.into_iter().map(|(long_term, epoch)| Candidate { long_term, epoch }).collect();
        issuers.par_chunks(GROUP).flat_map_iter(|group| self.check_group(group)).collect()
    }

    /// Checks a group at once, and its issuers one by one only if that fails.
    fn check_group<'h>(&self, group: &[Candidate<'h>]) -> Vec<Result<Candidate<'h>, Error>> {
        match self.check_as_batch(group) {
            Ok(()) => group.iter().copied().map(Ok).collect(),
            Err(_) => group.iter().map(|one| self.check(one.long_term, one.epoch)).collect(),
        }
    }

    /// `group` is not empty. A failed pairing check is laid on its first issuer, which is right only if it is alone.
    fn check_as_batch(&self, group: &[Candidate<'_>]) -> Result<(), Error> {
        let mut keys = Vec::new();
        let mut long_term_hints = Vec::new();
        let mut epoch_hints = Vec::new();
        for Candidate { long_term, epoch } in group {
            // The proofs of possession, which also tie each commitment to its key.
            let registration = &long_term.registration;
            let contribution = &epoch.contribution;
            registration.check(self.string, self.registry)?;
            contribution.check(self.string, self.registry, registration, self.epoch)?;
            keys.push(KeySet {
                public: &registration.key,
                verifying: &long_term.verifying_key,
                epoch_public: contribution.key,
                epoch_verifying: epoch.verifying_key,
            });
            let slot = registration.slot;
            long_term_hints.push((slot, registration.key.combined, registration.commitment, &long_term.hints));
            epoch_hints.push((slot, contribution.key.0, contribution.commitment, &epoch.hints));
        }

        // False keys in G2 or false hints would spoil the table for every holder.
        let first_slot = group[0].long_term.registration.slot;
        let rng = &mut ChaCha20Rng::from_seed(self.seed);
        if !keys_match(self.registry.attributes(), &keys, rng) {
            return Err(BadIssuer::KeyMismatch.by(first_slot));
        }
        if !self.checker.check(&long_term_hints) {
            return Err(BadIssuer::LongTermHints.by(first_slot));
        }
        if !self.checker.check(&epoch_hints) {
            return Err(BadIssuer::EpochHints.by(first_slot));
        }
        Ok(())
    }

    /// Adds an issuer to the table. Add exactly those that the registry admits.
    ///
    /// # Errors
    ///
    /// [`Error::Issuer`] if it was checked for another epoch, or shares its slot, its owner or a key with an issuer
    /// that was added before.
    pub fn add(&mut self, Candidate { long_term, epoch }: Candidate<'_>) -> Result<(), Error> {
        let registration = &long_term.registration;
        let contribution = &epoch.contribution;
        let slot = registration.slot;
        let key = &registration.key;
        if contribution.epoch != self.epoch {
            return Err(BadIssuer::InvalidEpochProof.by(slot));
        }
        if self.members.contains_key(&slot) {
            return Err(BadIssuer::AlreadyAdmitted.by(slot));
        }
        for (seat, member) in self.members.values() {
            if seat.owner == registration.owner {
                return Err(BadIssuer::OwnerHasSlot.by(slot));
            }
            if member.public.combined == key.combined || member.public.claim == key.claim {
                return Err(BadIssuer::KeySeenBefore.by(slot));
            }
        }

        self.long_term_sum.add(slot, key.combined, registration.commitment, &long_term.hints)?;
        self.epoch_sum.add(slot, contribution.key.0, contribution.commitment, &epoch.hints)?;
        let seat = Seat {
            owner: registration.owner,
            weight: 0,
            keys_digest: contribution.keys_digest,
            epoch_key: contribution.key,
            claim_key: self.registry.schema.claim().map(|_| key.claim).unwrap_or_default(),
        };
        let member = Member {
            public: key.clone(),
            verifying: long_term.verifying_key.clone(),
            epoch_verifying: epoch.verifying_key,
        };
        self.members.insert(slot, (seat, member));
        Ok(())
    }

    /// The epoch that these issuers make with these weights, and its table. The registry arrives
    /// at the same epoch by itself.
    ///
    /// # Errors
    ///
    /// [`Error::TotalWeightTooLarge`] if the weights add up to `2^64` or more.
    pub fn build(&self, weight_of: impl Fn(Slot) -> u64) -> Result<(Epoch, Table), Error> {
        let weights: BTreeMap<Slot, u64> = self.members.keys().map(|slot| (*slot, weight_of(*slot))).collect();
        let factor = self.registry.epoch_factor(self.epoch);
        let (key, openings) = self.long_term_sum.finish(&self.epoch_sum, factor, &weights)?;

        let mut seats = BTreeMap::new();
        let mut members = BTreeMap::new();
        for ((slot, (seat, member)), weight) in self.members.iter().zip(weights.into_values()) {
            seats.insert(*slot, Seat { weight, ..*seat });
            members.insert(*slot, member.clone());
        }
        let epoch = Epoch { number: self.epoch, key, seats };
        let table = Table { epoch: self.epoch, members, openings };
        Ok((epoch, table))
    }
}
