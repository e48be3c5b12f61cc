//! A forgery by issuers who choose a claim key `U_c` after they know the fold's weights.
//!
//! `C` does not hold `U_c`, and a show with disclosed claims does not either. So with the coordinator's help, they can
//! make a show for a future epoch in which E3 and E4 fail, and then register a `U_c` whose error in E6 cancels both.

use crate::credentials::wts;
use std::sync::LazyLock;

use ark_ec::CurveGroup;
use ark_ff::Field;

use super::deployment::{Deployment, attribute, owner, rng};
use super::forgery::{Draft, draft};
use super::show_cases::{Case, Cases};
use crate::credentials::wts::{InnerProduct, mixing_challenge};
use crate::curve::{G1Sum, u};
use crate::transcript::Transcript;
use crate::*;

/// Seven issuers that weigh 1 each.
const SLOTS: [Slot; 7] = [0, 1, 2, 3, 4, 5, 6];
/// Slot 0 counts this many times, so that the bitmap names slot 6 in its place.
const FACTOR: u64 = 1 << 6;

/// The registry in which the forgery cancels, and the forgery.
pub(super) static LATE_KEY: LazyLock<(Deployment, Vec<Case>)> = LazyLock::new(|| {
    let planned = deployment(None);
    let forgery = scaled_up(&planned);
    let show = forgery.show();

    // E3 is off by 1 − FACTOR, E4 by FACTOR − 1, and E6 by −y_c. These are the weights if they hash the show alone.
    let seed = Transcript::label("fold").step().with_all(show.words()).hash();
    let [_, _, e3, e4, e6] = seed.weights().take_array();
    let registered = deployment(Some((e4 - e3) * Scalar::from(FACTOR - 1) / e6));
    assert_eq!(registered.round(1).epoch.key, planned.round(1).epoch.key);

    let mut cases = Cases::default();
    cases.words("a claim key that was fitted to the fold's weights", &forgery, show, "PairingCheckFailed");
    (registered, cases.0)
});

/// One sealed epoch. Slot 6 has this `y_c`, or else a random one.
fn deployment(claim_secret: Option<Scalar>) -> Deployment {
    let mut deployment = Deployment::new(8, &SLOTS, Schema::new(Vec::new(), Some(attribute("score", true))).unwrap());
    if let Some(secret) = claim_secret {
        let mut key = deployment.issuers[6].key.clone();
        *key.0.last_mut().unwrap() = secret.into();
        deployment.issuers[6] = Issuer::with_key(&deployment.registry, 6, owner(6), key);
        deployment.hints[6] = deployment.issuers[6].hints(&deployment.string, &mut rng(3)).unwrap();
    }
    deployment.advance(&[1; SLOTS.len()]);
    deployment
}

/// Slot 0's honest show, with `B2` times `FACTOR`. E1, E2, E5 and the holder proof still hold. It does not take `τ`.
fn scaled_up(deployment: &Deployment) -> Draft<'_> {
    let credential = deployment.holder(4, &[], &[0], &[1]);
    let disclosing = Conditions { claims: Claims::Disclosed, ..Conditions::default() };
    let mut forgery = draft(deployment, &credential, Policy::named(1).with(disclosing));
    let named = forgery.body.weight.clone();
    // It has the same blinding, and so differs only by the bitmap's part of Q, P and R.
    let hidden = draft(deployment, &credential, Policy::hidden(1)).body.weight;

    let factor = Scalar::from(FACTOR);
    let body = &mut forgery.body;
    let proof = &mut body.weight;
    proof.claim = FACTOR;
    proof.bits_u = (named.bits_u * factor + u() * (Scalar::ONE - factor)).into_affine();
    proof.bits_v = (named.bits_v * factor).into_affine();
    proof.bit_quotient = (named.bit_quotient * factor.square()).into_affine();
    proof.keys = named.keys.iter().map(|key| (*key * factor).into_affine()).collect();

    // In both proofs, the bitmap's one word is the same number as the claim.
    let xi = |proof: &wts::Proof| {
        let bitmap = InnerProduct { commitment: deployment.string.word_bases()[0], value: proof.claim.into() };
        mixing_challenge(deployment.round(1).epoch.key, proof.bits_u, proof.bits_v, proof.claim, &[bitmap])
    };
    let ratio = xi(proof) / xi(&named);
    let remix = |without: G1, with: G1| (((with - without) * ratio + without) * factor).into_affine();
    proof.q = remix(hidden.q, named.q);
    proof.p = remix(hidden.p, named.p);
    proof.r = remix(hidden.r, named.r);

    // M is not scaled, so neither is the part t_c·Γ' of the signature.
    let claims_mask: G1Sum = body.tag.gamma * *forgery.secrets[1];
    body.signature = ((body.signature - claims_mask) * factor + claims_mask).into_affine();
    body.bitmap = FACTOR.to_words();
    body.claims.as_mut().unwrap().values = vec![Scalar::ONE];
    forgery
}

#[test]
fn a_claim_key_cannot_be_fitted_to_the_folds_weights() {
    let (deployment, cases) = &*LATE_KEY;
    assert_eq!(cases[0].outcome(deployment), cases[0].error);
}
