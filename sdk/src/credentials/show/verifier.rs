//! Verifying shows. The numbered steps are those of Verify in `docs/protocol.md`, and `ShowVerifier.sol`
//! takes the same.

use crate::fold::Fold;
use rayon::prelude::*;

use super::body::{Body, Show, Shown};
use super::context::Context;
use super::statement::Binding;
use crate::credentials::epochs::Epoch;
use crate::credentials::policy::{Conditions, Policy};
use crate::credentials::registry::Registry;
use crate::credentials::wts::InnerProduct;
use crate::curve::Scalar;
use crate::error::{BadShow, Error};
use crate::reference::ReferenceString;
use crate::schnorr::Proof;
use crate::slots::{Backers, from_bitmap};
use crate::transcript::{Transcript, Weights, keccak};
use crate::words::{Word, Words};

/// The most shows in one batch.
const MAX_BATCH: usize = 4096;

/// What a valid show says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verified {
    /// The same for all of one holder's shows in one scope, and unlinkable across scopes.
    pub nullifier: Word,
    /// The backers weigh at least this much.
    pub weight: u64,
    /// Each attribute's value, if it is disclosed.
    pub attributes: Vec<Option<Scalar>>,
    /// The backers, if the show is named.
    pub backers: Option<Backers>,
    /// Each backer's claim in slot order if they are disclosed, else nothing. Zero is no claim.
    pub claims: Vec<Scalar>,
}

impl Verified {
    fn new(body: &Body, backers: Option<Backers>) -> Self {
        let attributes = body.attributes.iter().map(|attribute| match attribute {
            Shown::Disclosed(value) => Some(*value),
            Shown::Hidden(_) => None,
        });
        Self {
            nullifier: keccak(body.nullifier.to_words().as_flattened()),
            weight: body.weight.claim,
            attributes: attributes.collect(),
            backers,
            claims: body.claims.as_ref().map(|claims| claims.values.clone()).unwrap_or_default(),
        }
    }
}

/// Verifies shows for one sealed epoch. Whether that epoch is still current, and whether a
/// nullifier is spent, is for the caller to check.
///
/// # A verifier's steps
///
/// 1. Read the [`Registry`] and a sealed [`Epoch`] from the chain,
///    and [verify](crate::Ceremony::verify) the ceremony. With those, make a [`Verifier`].
/// 2. Choose a [`Policy`] and a [`Context`], and tell the holder both.
/// 3. Give its [`Show`] to [`Verifier::verify`], or many to [`Verifier::verify_batch`].
/// 4. Act on what is in [`Verified`].
///
/// Two checks are yours: that the epoch is still current, and that [`Verified::nullifier`] is new. To add up
/// the weight of several holders, ask for named shows and count each backer once, as one issuer may back them all.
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
    /// The public vectors, with the inner product that each must have.
    products: Vec<InnerProduct>,
    /// The holder proof's.
    challenge: Scalar,
    /// What the show says, if its pairing check passes.
    verified: Verified,
}

impl<'a> Verifier<'a> {
    /// A verifier for `epoch`. Both `registry` and `epoch` are taken on trust: read them from the chain, and
    /// never from the holder.
    ///
    /// # Errors
    ///
    /// [`Error::Foreign`] or [`Error::AttributeCount`] if the string is not the registry's.
    pub fn new(string: &'a ReferenceString, registry: &'a Registry, epoch: &'a Epoch) -> Result<Self, Error> {
        registry.fits(string)?;
        Ok(Self { string, registry, epoch })
    }

    /// Verifies one show, under a policy and a context that the verifier chose.
    ///
    /// # Errors
    ///
    /// [`Error::Show`], with the first check that it fails.
    pub fn verify(&self, policy: &Policy, context: &Context, show: &Show) -> Result<Verified, Error> {
        let pending = self.check_all_but_pairings(policy, context, show)?;
        if !self.pairings_hold(&[show], std::slice::from_ref(&pending)) {
            return Err(BadShow::PairingCheckFailed.into());
        }
        Ok(pending.verified)
    }

    /// Verifies 1 to 4,096 shows with one pairing check. It does not compare their nullifiers.
    ///
    /// # Errors
    ///
    /// [`Error::BatchSize`], or [`Error::Batch`] with a bad show: the first to fail before the pairing check if
    /// there is one, and otherwise the first to fail that check.
    pub fn verify_batch(&self, shows: &[(&Policy, &Context, &Show)]) -> Result<Vec<Verified>, Error> {
        if !(1..=MAX_BATCH).contains(&shows.len()) {
            return Err(Error::BatchSize { limit: MAX_BATCH, found: shows.len() });
        }
        let checked: Vec<_> = shows
            .par_iter()
            .map(|(policy, context, show)| self.check_all_but_pairings(policy, context, show))
            .collect();
        let mut pending = Vec::with_capacity(shows.len());
        for (index, outcome) in checked.into_iter().enumerate() {
            pending.push(outcome.map_err(|fault| Error::Batch { index, fault })?);
        }

        let shows: Vec<&Show> = shows.iter().map(|(_, _, show)| *show).collect();
        if !self.pairings_hold(&shows, &pending) {
            let index = self.first_to_fail_alone(&shows, &pending);
            return Err(Error::Batch { index, fault: BadShow::PairingCheckFailed });
        }
        Ok(pending.into_iter().map(|pending| pending.verified).collect())
    }

    /// Verifies several credentials of one holder: shows for one context that share their nullifier.
    ///
    /// # Errors
    ///
    /// As [`Verifier::verify_batch`], and [`BadShow::DifferentHolders`] if their nullifiers differ.
    pub fn verify_linked(&self, context: &Context, shows: &[(&Policy, &Show)]) -> Result<Vec<Verified>, Error> {
        let batch: Vec<_> = shows.iter().map(|(policy, show)| (*policy, context, *show)).collect();
        let verified = self.verify_batch(&batch)?;
        if verified.windows(2).any(|pair| pair[0].nullifier != pair[1].nullifier) {
            return Err(BadShow::DifferentHolders.into());
        }
        Ok(verified)
    }

    /// Steps 1 to 4.
    fn check_all_but_pairings<'p>(
        &self,
        policy: &'p Policy,
        context: &Context,
        show: &Show,
    ) -> Result<Pending<'p>, BadShow> {
        // 1. The registry and the policy fix the shape, so the prover can leave no part out. Every word is in range.
        policy.check(&self.registry.schema)?;
        let mut proof_words = show.words();
        let body = Body::read(&mut proof_words, self.string, policy)?;
        let body_words = &show.words()[..show.words().len() - proof_words.len()];
        let proof = Proof::from_words(proof_words)?;

        // 2. Its epoch is the one asked for, and threshold ≤ W. Reading the body refused a W of 2^64 or more,
        //    which could stand for a negative weight.
        if body.epoch != self.epoch.number {
            return Err(BadShow::WrongEpoch);
        }
        if body.weight.claim < policy.threshold {
            return Err(BadShow::WeightOutOfRange);
        }
        // With Γ' = 0 no signature is needed, and with Δ' = 0 no token.
        if body.tag.has_zero() {
            return Err(BadShow::ZeroTag);
        }

        // 3. A named show's bitmap names only admitted slots. Step 5 proves that it is the backers'.
        let backers = if policy.named { Some(self.named_backers(&body)?) } else { None };
        let products = self.public_vectors(policy, &body)?;
        // Required values. Step 5 proves that the disclosed values are the signed ones.
        for (attribute, required) in &policy.conditions.required {
            if body.attributes[usize::from(*attribute)] != Shown::Disclosed(*required) {
                return Err(BadShow::RequiredValueMismatch);
            }
        }

        // 4. The witness is that of S. Only a contract needs it, but a show that one refuses must not pass here.
        let (scope_point, scope_witness) = context.scope_point(self.registry.chain_id);
        if body.scope_witness != scope_witness {
            return Err(BadShow::InvalidHashWitness);
        }
        // The holder proof. Its challenge covers the context and the whole body, so a show can be neither
        // redirected nor altered.
        let bound = Binding { registry: self.registry, epoch: self.epoch, policy, context };
        if !body.statement(&bound, scope_point, body_words).verify(&proof) {
            return Err(BadShow::InvalidHolderProof);
        }

        let verified = Verified::new(&body, backers);
        Ok(Pending { policy, body, products, challenge: proof.challenge(), verified })
    }

    /// The slots in the bitmap. One that is not admitted has no key, so anyone could set its bit.
    fn named_backers(&self, body: &Body) -> Result<Backers, BadShow> {
        let backers = from_bitmap(&body.bitmap).ok_or(BadShow::InactiveBacker)?;
        if backers.iter().any(|slot| !self.epoch.seats.contains_key(slot)) {
            return Err(BadShow::InactiveBacker);
        }
        Ok(backers)
    }

    /// The public vectors that E1 must cover. Their commitments never come from the show.
    fn public_vectors(&self, policy: &Policy, body: &Body) -> Result<Vec<InnerProduct>, BadShow> {
        let mut products = Vec::new();
        // ⟨a_l, b⟩ = n_l for each word of the bitmap. Without it, a show could name other backers than its own.
        for (l, word) in body.bitmap.iter().enumerate() {
            let commitment = self.string.word_bases()[l];
            products.push(InnerProduct { commitment, value: Scalar::from_words(&[*word])? });
        }
        // Accepted issuers: no bit is set on a slot that no accepted owner holds.
        if let Some(refused) = policy.conditions.refused_vector(self.string.slots, self.epoch) {
            let commitment = self.string.commit_to_vector(&refused);
            products.push(InnerProduct { commitment, value: 0u64.into() });
        }
        Ok(products)
    }

    /// Step 5: the equations of every show, as one pairing check.
    fn pairings_hold(&self, shows: &[&Show], pending: &[Pending<'_>]) -> bool {
        // The weights hash every show, so that no error can be fitted to cancel another.
        let mut seed = Transcript::label("fold");
        for show in shows {
            seed = seed.step().with_all(show.words()).hash();
        }
        let mut weights = seed.weights();

        let mut fold = Fold::default();
        for show in pending {
            self.fold(show, &mut weights, &mut fold);
        }
        fold.is_zero(self.string)
    }

    /// Adds one show's equations to `fold`.
    fn fold(&self, show: &Pending<'_>, weights: &mut Weights, fold: &mut Fold) {
        let Pending { policy, body, products, challenge, .. } = show;
        // Conditions bring in points that are neither in the show nor in C: the backers' U_c, and the vector of
        // accepted issuers. Without this, an issuer could register a U_c whose error in E6 cancels one in E3 and E4.
        let claim_keys = if body.claims.is_some() { body.claim_keys(self.epoch) } else { Vec::new() };
        if policy.conditions != Conditions::default() {
            let vectors = products.iter().map(|product| product.commitment);
            weights.cover(&Vec::from_iter(claim_keys.iter().copied().chain(vectors)));
        }
        let [e1, e2, e3, e4] = weights.take_array();
        // The challenge hashes all that E1 and E5 contain, so it can weigh one against the other.
        let e5 = e1 * challenge;

        // E5  e(Γ', K_x) + e(Δ', K_k) + Σ e(A_a, K_a) − e(s', v) = 0, with A_a = m_a·Γ' if it is disclosed.
        //     The keys that E1 weighs signed this tag and these values, and renewed them for this epoch.
        //     Without it, anyone could claim the weight of any slots.
        let mut on_keys = vec![vec![(body.tag.gamma, e5)], vec![(body.tag.delta, e5)]];
        on_keys.extend(body.attributes.iter().map(|attribute| match attribute {
            Shown::Disclosed(value) => vec![(body.tag.gamma, e5 * value)],
            Shown::Hidden(commitment) => vec![(*commitment, e5)],
        }));
        fold.on_v.push((-body.signature, e5));

        // E1 to E4, the weight proof. E5 shares E1's pairing on each K_row.
        body.weight.fold(self.string, self.epoch.key, products, [e1, e2, e3, e4], on_keys, fold);

        // E6, for per-issuer claims.
        if let Some(claims) = &body.claims {
            let e6 = weights.draw();
            claims.fold(&claim_keys, body.tag.gamma, [e5, e6], fold);
        }
        // E7, for each predicate.
        for (predicate, linked) in policy.conditions.predicates.iter().zip(&body.predicates) {
            let e7 = weights.draw();
            predicate.fold(linked, e7, fold);
        }
    }

    /// The place of the first show that fails a pairing check of its own, in a batch that failed.
    fn first_to_fail_alone(&self, shows: &[&Show], pending: &[Pending<'_>]) -> usize {
        let fails = |&i: &usize| !self.pairings_hold(&shows[i..=i], &pending[i..=i]);
        (0..shows.len()).into_par_iter().find_first(fails).unwrap_or_default()
    }

    /// The terms of one show under the weights of `seed`, which no outcome of a verification reveals.
    #[cfg(test)]
    pub(crate) fn terms(
        &self,
        policy: &Policy,
        context: &Context,
        show: &Show,
        seed: Transcript,
    ) -> Result<Fold, BadShow> {
        let mut fold = Fold::default();
        self.fold(&self.check_all_but_pairings(policy, context, show)?, &mut seed.weights(), &mut fold);
        Ok(fold)
    }
}
