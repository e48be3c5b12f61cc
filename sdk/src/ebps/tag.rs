//! The holder's side: its key, its tag, and the commitments that the tag is a hash of.

use std::collections::BTreeMap;

use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::AdditiveGroup;
use rand_core::CryptoRngCore;

use super::keys::PublicKey;
use super::request::{Ciphertext, Claim, Message, Part, Request, Signable};
use super::signature::{LongTermSignature, MaskedSignature};
use crate::curve::{G1, Scalar, Secret, Times, combine, to_points, u};
use crate::error::{BadIssuance, Error, Malformed};
use crate::format::{fields, format_named};
use crate::generators::blinding_base;
use crate::hash_to_curve::{HashWitness, hash_to_g1};
use crate::merkle::Tree;
use crate::registry::Registry;
use crate::schnorr::{Proof, Statement};
use crate::slots::{MAX_ISSUERS, Slot};
use crate::transcript::Transcript;
use crate::words::Word;

/// The holder's secret `ρ`. Credentials that share it share their nullifiers. Wiped on drop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HolderKey(pub(crate) Secret);
fields!(HolderKey { 0 });
format_named!(HolderKey, "holder-key", 1);

impl HolderKey {
    /// A fresh key.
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

    pub(crate) fn ownership(&self, context: Word) -> Statement {
        Statement::new(Transcript::labelled("tag-ownership").with(&context).hash())
            .equation(self.delta, [(0, self.gamma)])
    }
}

/// The `Δ` of a request that passed every check. Tokens are made for these alone: an epoch key
/// multiplied onto a point of someone's choosing would be a forgery's raw material.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CheckedTag(pub(crate) G1);

impl CheckedTag {
    /// `Δ`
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

    fn tag(&self, registry: &Registry, gamma: &Secret, holder: &HolderKey) -> Tag {
        let on_h = self.base(registry).0.times(**gamma);
        let [gamma, delta] = to_points([on_h, on_h * *holder.0]);
        Tag { gamma, delta }
    }

    /// `π_tg`: `Γ = γ·h` and `Δ = δ·h`, folded by a hash `λ` into one proof of `γ + λ·δ`.
    pub(super) fn tag_statement(&self, registry: &Registry, tag: &Tag) -> (Statement, Scalar) {
        let context = Transcript::labelled("tag").with(&self.digest(registry)).with(&tag.gamma).with(&tag.delta).hash();
        let lambda = context.challenge();
        let [on_u, on_h] = to_points([self.delta_u.times(lambda) + self.gamma_u, tag.delta.times(lambda) + tag.gamma]);
        let statement = Statement::new(context).equation(on_u, [(0, u())]).equation(on_h, [(0, self.base(registry).0)]);
        (statement, lambda)
    }
}

/// The value `m`, the commitment's blinding `o`, and the ElGamal nonce `k`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Opening {
    pub(crate) value: Secret,
    blinding: Secret,
    pub(crate) nonce: Secret,
}
fields!(Opening { value, blinding, nonce });

impl Opening {
    fn new(value: Scalar, rng: &mut impl CryptoRngCore) -> Self {
        Self { value: value.into(), blinding: Secret::random(rng), nonce: Secret::random(rng) }
    }

    /// No claim: zero, committed to as the identity.
    fn empty() -> Self {
        let zero = || Secret::from(Scalar::ZERO);
        Self { value: zero(), blinding: zero(), nonce: zero() }
    }

    fn commitment(&self) -> G1 {
        combine([(u(), *self.value), (blinding_base(), *self.blinding)]).into_affine()
    }
}

/// A tag with all its secrets. Wiped on drop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TagSecret {
    pub(crate) registry: Registry,
    pub(crate) holder: HolderKey,
    gamma: Secret,
    pub(crate) attributes: Vec<Opening>,
    pub(crate) claims: BTreeMap<Slot, Opening>,
    pub(crate) aux: Aux,
    pub(crate) tag: Tag,
}
fields!(TagSecret { registry, holder, gamma, attributes, claims, aux, tag } if |secret: &TagSecret| {
    let counts = [secret.attributes.len(), secret.aux.commitments.len()];
    let fits = counts == [secret.registry.attributes(); 2] && secret.claims.keys().all(|slot| usize::from(*slot) < MAX_ISSUERS);
    fits.then_some(()).ok_or(Malformed::Inconsistent("a tag does not fit its registry"))
});

impl TagSecret {
    /// GenAuxTag: a fresh tag on one value for each attribute, and on the claims of some slots.
    /// Every other slot's claim is empty, for good.
    pub fn generate(
        registry: &Registry,
        holder: &HolderKey,
        attributes: &[Scalar],
        claims: &[(Slot, Scalar)],
        rng: &mut impl CryptoRngCore,
    ) -> Result<Self, Error> {
        Error::expect_attributes(registry.attributes(), attributes.len())?;
        let attributes: Vec<Opening> = attributes.iter().map(|value| Opening::new(*value, rng)).collect();
        let mut by_slot = BTreeMap::new();
        for &(slot, value) in claims {
            if registry.schema.claim().is_none() {
                return Err(BadIssuance::UnexpectedClaim.into());
            }
            if usize::from(slot) >= MAX_ISSUERS {
                return Err(Error::SlotOutOfRange { slot, capacity: MAX_ISSUERS });
            }
            if by_slot.insert(slot, Opening::new(value, rng)).is_some() {
                return Err(Error::Schema(format!("slot {slot} has two claims")));
            }
        }

        let gamma = Secret::random(rng);
        let delta = Secret::from(*gamma * *holder.0);
        let [gamma_u, delta_u] = to_points([u().times(*gamma), u().times(*delta)]);
        let aux = Aux {
            gamma_u,
            delta_u,
            commitments: attributes.iter().map(Opening::commitment).collect(),
            claims_root: registry.schema.claim().map_or([0; 32], |_| claims_tree(&by_slot).root()),
        };
        let tag = aux.tag(registry, &gamma, holder);
        Ok(Self { registry: registry.clone(), holder: holder.clone(), gamma, attributes, claims: by_slot, aux, tag })
    }

    /// The same secrets over any root, as a dishonest holder could make them.
    #[cfg(test)]
    pub(crate) fn with_claims_root(mut self, root: Word) -> Self {
        self.aux.claims_root = root;
        self.tag = self.aux.tag(&self.registry, &self.gamma, &self.holder);
        self
    }

    /// The public tag.
    pub fn tag(&self) -> Tag {
        self.tag
    }

    /// What the tag commits to.
    pub fn aux(&self) -> &Aux {
        &self.aux
    }

    /// The request, which is the same for every issuer.
    pub fn request(&self, rng: &mut impl CryptoRngCore) -> Request {
        let (statement, lambda) = self.aux.tag_statement(&self.registry, &self.tag);
        let proof = statement.prove(&[(*self.gamma + lambda * *self.gamma * *self.holder.0).into()], rng);
        let attributes = self.attributes.iter().zip(self.registry.schema.attributes());
        let messages = attributes.map(|(opening, attribute)| self.message(opening, attribute.blind, rng)).collect();
        Request { aux: self.aux.clone(), tag: self.tag, messages, proof }
    }

    /// The claim to send to `slot` beside the request, if the registry has claims.
    pub fn claim(&self, slot: Slot, rng: &mut impl CryptoRngCore) -> Option<Claim> {
        let blind = self.registry.schema.claim()?.blind;
        let opening = self.claim_opening(slot);
        let path = claims_tree(&self.claims).path(slot.into());
        Some(Claim { commitment: opening.commitment(), path, message: self.message(&opening, blind, rng) })
    }

    /// Decrypts what the issuer with `key` in `slot` returned from [`SecretKey::sign`](super::SecretKey::sign).
    pub fn unblind(&self, key: &PublicKey, slot: Slot, signature: MaskedSignature) -> LongTermSignature {
        let (schema, claim) = (&self.registry.schema, self.claim_opening(slot));
        let attributes = schema.attributes().iter().zip(self.attributes.iter().zip(&key.attributes));
        let values = attributes.chain(schema.claim().map(|attribute| (attribute, (&claim, &key.claim))));
        let masks = values
            .filter(|(attribute, _)| attribute.blind)
            .map(|(_, (opening, key))| (*key, *opening.nonce * *self.gamma));
        LongTermSignature((signature.0 - combine(masks)).into_affine())
    }

    /// What the issuer in `slot` was asked to sign.
    pub(crate) fn signable(&self, slot: Slot) -> Signable {
        let schema = &self.registry.schema;
        let part = |opening: &Opening, blind: bool| match blind {
            true => Part::Blind(self.encrypt(opening)),
            false => Part::Open(*opening.value),
        };
        let attributes = self.attributes.iter().zip(schema.attributes()).map(|(opening, a)| part(opening, a.blind));
        let claim = schema.claim().map(|claim| part(&self.claim_opening(slot), claim.blind));
        Signable::new(&self.registry, slot, self.tag, attributes.collect(), claim)
    }

    pub(crate) fn claim_opening(&self, slot: Slot) -> Opening {
        self.claims.get(&slot).cloned().unwrap_or_else(Opening::empty)
    }

    /// `(k·u, k·γ·u + m·Γ)`
    fn encrypt(&self, opening: &Opening) -> Ciphertext {
        let masked = combine([(self.aux.gamma_u, *opening.nonce), (self.tag.gamma, *opening.value)]);
        let [ephemeral, masked] = to_points([u().times(*opening.nonce), masked]);
        Ciphertext { ephemeral, masked }
    }

    fn message(&self, opening: &Opening, blind: bool, rng: &mut impl CryptoRngCore) -> Message {
        let Opening { value, blinding, nonce } = opening.clone();
        if !blind {
            return Message::Open { value: *value, blinding: *blinding };
        }
        let ciphertext = self.encrypt(opening);
        let statement = ciphertext.statement(&self.aux, &self.tag, opening.commitment());
        Message::Blind { ciphertext, proof: statement.prove(&[value, blinding, nonce], rng) }
    }
}

/// One leaf for each possible slot, so that an issuer can tell its own leaf from any other.
fn claims_tree(claims: &BTreeMap<Slot, Opening>) -> Tree {
    let mut leaves = vec![Claim::leaf(G1::zero()); MAX_ISSUERS];
    for (slot, opening) in claims {
        leaves[usize::from(*slot)] = Claim::leaf(opening.commitment());
    }
    Tree::new(leaves)
}
