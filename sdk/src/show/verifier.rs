//! Verifying shows. `ShowVerifier.sol` takes the same numbered steps.

use rayon::prelude::*;

use super::body::{Binding, Body, Shown};
use super::{Context, Show, Verified};
use crate::curve::Scalar;
use crate::error::{BadShow, Error};
use crate::policy::Policy;
use crate::reference::ReferenceString;
use crate::registry::{Epoch, Registry};
use crate::schnorr::Proof;
use crate::slots::{Backers, from_bitmap};
use crate::transcript::{Transcript, keccak};
use crate::words::Words;
use crate::wts::{Fold, InnerProduct};

/// The most shows in one batch.
const MAX_BATCH: usize = 4096;

/// Verifies shows for one sealed epoch. Whether that epoch is still current, and whether a
/// nullifier is spent, is for the caller to check.
#[derive(Clone, Copy, Debug)]
pub struct Verifier<'a> {
    string: &'a ReferenceString,
    registry: &'a Registry,
    epoch: &'a Epoch,
}

/// A show that has passed all but its pairing check.
struct Pending<'a> {
    policy: &'a Policy,
    body: Body,
    products: Vec<InnerProduct>,
    challenge: Scalar,
    verified: Verified,
}

impl<'a> Verifier<'a> {
    /// A verifier for `epoch`, as read from `registry`.
    pub fn new(string: &'a ReferenceString, registry: &'a Registry, epoch: &'a Epoch) -> Result<Self, Error> {
        registry.fits(string)?;
        Ok(Self { string, registry, epoch })
    }

    /// Verifies one show.
    pub fn verify(&self, policy: &Policy, context: &Context, show: &Show) -> Result<Verified, Error> {
        let pending = self.check_all_but_pairings(policy, context, show)?;
        if !self.pairings_hold(&[show], std::slice::from_ref(&pending)) {
            return Err(BadShow::PairingCheckFailed.into());
        }
        Ok(pending.verified)
    }

    /// Verifies 1 to 4,096 shows with one pairing check. An error names the first bad show.
    pub fn verify_batch(&self, shows: &[(&Policy, &Context, &Show)]) -> Result<Vec<Verified>, Error> {
        if !(1..=MAX_BATCH).contains(&shows.len()) {
            return Err(Error::BatchSize { limit: MAX_BATCH, found: shows.len() });
        }
        let checked: Vec<_> = shows
            .par_iter()
            .map(|(policy, context, show)| self.check_all_but_pairings(policy, context, show))
            .collect();
        let checked = checked
            .into_iter()
            .enumerate()
            .map(|(index, pending)| pending.map_err(|fault| Error::Batch { index, fault }));
        let pending = checked.collect::<Result<Vec<_>, _>>()?;

        let shows: Vec<&Show> = shows.iter().map(|(_, _, show)| *show).collect();
        if !self.pairings_hold(&shows, &pending) {
            let fails = |&i: &usize| !self.pairings_hold(&shows[i..=i], &pending[i..=i]);
            let index = (0..shows.len()).into_par_iter().find_first(fails).unwrap_or_default();
            return Err(Error::Batch { index, fault: BadShow::PairingCheckFailed });
        }
        Ok(pending.into_iter().map(|pending| pending.verified).collect())
    }

    /// Verifies several credentials of one holder: shows for one context that share their nullifier.
    pub fn verify_linked(&self, context: &Context, shows: &[(&Policy, &Show)]) -> Result<Vec<Verified>, Error> {
        let verified =
            self.verify_batch(&shows.iter().map(|(policy, show)| (*policy, context, *show)).collect::<Vec<_>>())?;
        if verified.windows(2).any(|pair| pair[0].nullifier != pair[1].nullifier) {
            return Err(BadShow::DifferentHolders.into());
        }
        Ok(verified)
    }

    fn check_all_but_pairings<'p>(
        &self,
        policy: &'p Policy,
        context: &Context,
        show: &Show,
    ) -> Result<Pending<'p>, BadShow> {
        // 1. The registry and the policy fix the shape. Every word is in range.
        policy.check(&self.registry.schema)?;
        let mut rest = show.words();
        let body = Body::read(&mut rest, self.string, policy)?;
        let proof = Proof::from_words(rest)?;

        // 2. The epoch, the weight and the tag.
        if body.epoch != self.epoch.number {
            return Err(BadShow::WrongEpoch);
        }
        if body.weight.claim < policy.threshold {
            return Err(BadShow::WeightOutOfRange);
        }
        if body.tag.has_zero() {
            return Err(BadShow::ZeroTag);
        }

        // 3. A named show's bitmap, the accepted issuers, and the required values.
        let backers = policy.named.then(|| self.named_backers(&body)).transpose()?;
        let words = body.bitmap.iter().enumerate().map(|(l, word)| {
            Ok(InnerProduct { commitment: self.string.word_bases()[l], value: Scalar::from_words(&[*word])? })
        });
        let mut products = words.collect::<Result<Vec<_>, BadShow>>()?;
        let refused = policy.conditions.refused_vector(self.string.slots, self.epoch);
        products.extend(
            refused
                .map(|vector| InnerProduct { commitment: self.string.commit_to_vector(&vector), value: 0u64.into() }),
        );
        if policy
            .conditions
            .required
            .iter()
            .any(|(a, value)| body.attributes[usize::from(*a)] != Shown::Disclosed(*value))
        {
            return Err(BadShow::RequiredValueMismatch);
        }

        // 4. The holder proof, whose challenge covers the context and the whole body.
        let (scope_point, scope_witness) = context.scope_point(self.registry.chain_id);
        if body.scope_witness != scope_witness {
            return Err(BadShow::InvalidHashWitness);
        }
        let bound = Binding { registry: self.registry, epoch: self.epoch, policy, context };
        let body_words = &show.words()[..show.words().len() - rest.len()];
        if !body.statement(&bound, scope_point, body_words).verify(&proof) {
            return Err(BadShow::InvalidHolderProof);
        }

        let attributes = body.attributes.iter().map(|attribute| match attribute {
            Shown::Disclosed(value) => Some(*value),
            Shown::Hidden(_) => None,
        });
        let nullifier = keccak(body.nullifier.to_words().as_flattened());
        let claims = body.claims.as_ref().map(|claims| claims.values.clone()).unwrap_or_default();
        let verified =
            Verified { nullifier, weight: body.weight.claim, attributes: attributes.collect(), backers, claims };
        Ok(Pending { policy, body, products, challenge: proof.challenge(), verified })
    }

    fn named_backers(&self, body: &Body) -> Result<Backers, BadShow> {
        let backers =
            from_bitmap(&body.bitmap).filter(|backers| backers.iter().all(|slot| self.epoch.seats.contains_key(slot)));
        backers.ok_or(BadShow::InactiveBacker)
    }

    /// 5. The equations of every show, under weights that hash all the shows, as one pairing check.
    fn pairings_hold(&self, shows: &[&Show], pending: &[Pending<'_>]) -> bool {
        let seed = shows.iter().fold(Transcript::label("fold"), |seed, show| seed.step().with_all(show.words()).hash());
        let mut weights = seed.weights();
        let mut fold = Fold::default();
        for Pending { policy, body, products, challenge, .. } in pending {
            // The challenge hashes all that E1 and E5 contain, so it can weigh one against the other.
            let [e1, e2, e3, e4] = weights.take_array();
            let e5 = e1 * challenge;
            // E5  e(Γ', K_x) + e(Δ', K_k) + Σ e(A_a, K_a) − e(s', v) = 0
            let mut on_keys = vec![vec![(body.tag.gamma, e5)], vec![(body.tag.delta, e5)]];
            on_keys.extend(body.attributes.iter().map(|attribute| match attribute {
                Shown::Disclosed(value) => vec![(body.tag.gamma, e5 * value)],
                Shown::Hidden(commitment) => vec![(*commitment, e5)],
            }));
            fold.on_v.push((-body.signature, e5));
            body.weight.fold(self.string, self.epoch.key, products, [e1, e2, e3, e4], on_keys, &mut fold);
            if let Some(claims) = &body.claims {
                claims.fold(&body.claim_keys(self.epoch), body.tag.gamma, [e5, weights.draw()], &mut fold);
            }
            for (predicate, linked) in policy.conditions.predicates.iter().zip(&body.predicates) {
                predicate.fold(linked, weights.draw(), &mut fold);
            }
        }
        fold.is_zero(self.string)
    }
}
