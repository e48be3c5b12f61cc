//! The coordinator: it checks hints and builds an epoch's table. It holds no secret, and anyone
//! can repeat its work.

use std::collections::BTreeMap;

use rand_chacha::ChaCha20Rng;
use rand_core::{CryptoRngCore, SeedableRng};
use rayon::prelude::*;

use super::registration::{EpochHints, IssuerHints};
use super::table::{Member, Table};
use crate::ebps::{KeySet, keys_match};
use crate::error::{BadIssuer, Error};
use crate::reference::ReferenceString;
use crate::registry::{Epoch, Registry, Seat};
use crate::slots::Slot;
use crate::wts::{Accumulator, HintChecker};

/// How many issuers share their pairing checks.
const GROUP: usize = 16;

/// An issuer whose keys and hints are right, and who may therefore be admitted.
#[derive(Clone, Copy, Debug)]
pub struct Candidate<'a> {
    long_term: &'a IssuerHints,
    epoch: &'a EpochHints,
}

/// Builds one epoch. Hints are added up as they come, so they need not all be in memory.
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
    members: BTreeMap<Slot, (Seat, Member)>,
}

impl<'a> Coordinator<'a> {
    /// Starts on epoch number `epoch`.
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

    /// Checks all that one issuer published. An error names the issuer and its fault.
    pub fn check<'h>(&self, long_term: &'h IssuerHints, epoch: &'h EpochHints) -> Result<Candidate<'h>, Error> {
        let candidate = Candidate { long_term, epoch };
        self.check_together(&[candidate]).map(|()| candidate)
    }

    /// What [`Self::check`] says of each of these, on all cores and with far fewer pairings.
    pub fn check_all<'h>(
        &self,
        issuers: impl IntoIterator<Item = (&'h IssuerHints, &'h EpochHints)>,
    ) -> Vec<Result<Candidate<'h>, Error>> {
        let issuers: Vec<_> = issuers.into_iter().map(|(long_term, epoch)| Candidate { long_term, epoch }).collect();
        let check_group = |group: &[Candidate<'h>]| match self.check_together(group) {
            Ok(()) => group.iter().copied().map(Ok).collect::<Vec<_>>(),
            Err(_) => group.iter().map(|one| self.check(one.long_term, one.epoch)).collect(),
        };
        issuers.par_chunks(GROUP).flat_map_iter(check_group).collect()
    }

    /// A failed pairing check is laid on the first issuer, which is right only in a group of one.
    fn check_together(&self, group: &[Candidate<'_>]) -> Result<(), Error> {
        let (mut keys, mut long_term_hints, mut epoch_hints) = (Vec::new(), Vec::new(), Vec::new());
        for Candidate { long_term, epoch } in group {
            let (registration, contribution) = (&long_term.registration, &epoch.contribution);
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

        let require = |holds: bool, fault: BadIssuer| holds.then_some(()).ok_or(fault.by(epoch_hints[0].0));
        let rng = &mut ChaCha20Rng::from_seed(self.seed);
        require(keys_match(self.registry.attributes(), &keys, rng), BadIssuer::KeyMismatch)?;
        require(self.checker.check(&long_term_hints), BadIssuer::LongTermHints)?;
        require(self.checker.check(&epoch_hints), BadIssuer::EpochHints)
    }

    /// Adds an issuer to the table. Add exactly those that the registry admits.
    pub fn add(&mut self, Candidate { long_term, epoch }: Candidate<'_>) -> Result<(), Error> {
        let (registration, contribution) = (&long_term.registration, &epoch.contribution);
        let (slot, key) = (registration.slot, &registration.key);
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
    pub fn build(&self, weight_of: impl Fn(Slot) -> u64) -> Result<(Epoch, Table), Error> {
        let weights: BTreeMap<Slot, u64> = self.members.keys().map(|slot| (*slot, weight_of(*slot))).collect();
        let (key, openings) =
            self.long_term_sum.finish(&self.epoch_sum, self.registry.epoch_factor(self.epoch), &weights)?;
        let (seats, members) = (self.members.iter().zip(weights.into_values()))
            .map(|((slot, (seat, member)), weight)| ((*slot, Seat { weight, ..*seat }), (*slot, member.clone())))
            .unzip();
        Ok((Epoch { number: self.epoch, key, seats }, Table { epoch: self.epoch, members, openings }))
    }
}
