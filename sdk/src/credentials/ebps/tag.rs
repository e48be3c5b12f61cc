//! The holder's key, its tag, and the commitments that the tag is a hash of.

use ark_ec::AffineRepr;
use rand_core::CryptoRngCore;

use crate::credentials::registry::Registry;
use crate::curve::{G1, Scalar, Secret, Times, to_points, u};
use crate::format::{fields, format_named};
use crate::hash_to_curve::{HashWitness, hash_to_g1};
use crate::schnorr::{Proof, Statement};
use crate::transcript::Transcript;
use crate::words::Word;

/// The holder's secret `ρ`. Credentials that share it share their nullifiers. Wiped on drop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HolderKey(pub(crate) Secret);
fields!(HolderKey { 0 });
format_named!(HolderKey, "holder-key", 1);

impl HolderKey {
    /// A fresh key. Whoever learns it can recognise the holder's nullifiers in every scope.
    pub fn generate(rng: &mut impl CryptoRngCore) -> Self {
        Self(Secret::random(rng))
    }

    /// Proves `Δ = ρ·Γ` for one of this key's tags, bound to `context`.
    pub fn prove_tag(&self, tag: &Tag, context: Word, rng: &mut impl CryptoRngCore) -> Proof {
        tag.ownership(context).prove(std::slice::from_ref(&self.0), rng)
    }
}

/// `(Γ, Δ)`, on which every signature of one credential is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tag {
    /// `Γ = γ·h`
    pub gamma: G1,
    /// `Δ = δ·h = ρ·Γ`
    pub delta: G1,
}
fields!(Tag { gamma, delta });

impl Tag {
    /// With `Γ = 0` anything verifies, and with `Δ = 0` a credential never expires.
    pub(crate) fn has_zero(&self) -> bool {
        self.gamma.is_zero() || self.delta.is_zero()
    }

    /// `Δ = ρ·Γ`. Without it, a dropped holder could pair its own `Γ` with another's `Δ` and token.
    pub(crate) fn ownership(&self, context: Word) -> Statement {
        let context = Transcript::labelled("tag-ownership").with(&context).hash();
        Statement::new(context).equation(self.delta, [(0, self.gamma)])
    }
}

/// The `Δ` of a request that passed every check. Tokens are made for these alone: an epoch key
/// multiplied onto a point of someone's choosing would be a forgery's raw material.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CheckedTag(pub(crate) G1);

impl CheckedTag {
    /// `Δ`, by which a [`TokenBatch`](crate::TokenBatch) lists this holder's token.
    #[doc(hidden)]
    pub fn delta(&self) -> G1 {
        self.0
    }
}

/// All that a tag commits to. It holds commitments only, as the ciphertexts depend on its hash.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Aux {
    /// `γ·u`, which is also the holder's ElGamal key.
    pub gamma_u: G1,
    /// `δ·u`
    pub delta_u: G1,
    /// `m_a·u + o_a·h_1` for each attribute.
    pub commitments: Vec<G1>,
    /// The root of the tree of per-issuer claims, or zero if the registry has none.
    pub claims_root: Word,
}
fields!(Aux { gamma_u, delta_u, commitments, claims_root });

impl Aux {
    /// The hash of `aux` with its registry, which names the request.
    pub fn digest(&self, registry: &Registry) -> Word {
        let step = registry.transcript("aux").with(&self.gamma_u).with(&self.delta_u);
        step.with(&self.claims_root).with_all(&self.commitments).hash().0
    }

    /// `h = H(aux)`, and the witness that lets a contract check it.
    pub fn base(&self, registry: &Registry) -> (G1, HashWitness) {
        hash_to_g1("TAG", &self.digest(registry))
    }

    /// `Γ = γ·h` and `Δ = ρ·Γ`.
    pub(super) fn tag(&self, registry: &Registry, gamma: &Secret, holder: &HolderKey) -> Tag {
        let (h, _) = self.base(registry);
        let on_h = h.times(**gamma);
        let [gamma, delta] = to_points([on_h, on_h * *holder.0]);
        Tag { gamma, delta }
    }

    /// `π_tg`, and its `λ`: `γ·u + λ·δ·u` and `Γ + λ·Δ` are the same multiple of `u` and of `h`. So `aux` has
    /// one tag only, and `h` is never signed with two values of `Δ`.
    pub(super) fn tag_statement(&self, registry: &Registry, tag: &Tag) -> (Statement, Scalar) {
        let id = self.digest(registry);
        let context = Transcript::labelled("tag").with(&id).with(&tag.gamma).with(&tag.delta).hash();
        let lambda = context.challenge();
        let [on_u, on_h] = to_points([self.delta_u.times(lambda) + self.gamma_u, tag.delta.times(lambda) + tag.gamma]);
        let (h, _) = self.base(registry);
        let statement = Statement::new(context).equation(on_u, [(0, u())]).equation(on_h, [(0, h)]);
        (statement, lambda)
    }
}
