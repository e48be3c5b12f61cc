//! Shows that are wrong in one chosen way. The holder proof is made last, over the altered words,
//! so that no attack is refused merely for a stale challenge.

use crate::credentials::wts;
use ark_ec::CurveGroup;

use super::deployment::{CONTEXT, Deployment, rng};
use crate::credentials::ebps::Tag;
use crate::credentials::predicate::PredicateProof;
use crate::credentials::show::{Binding, Body, Shown};
use crate::curve::{G1Sum, Secret, secret_product};
use crate::*;

/// A show before its holder proof, with all that the proof will be made from.
#[derive(Clone)]
pub(super) struct Draft<'a> {
    deployment: &'a Deployment,
    pub(super) registry: Registry,
    pub(super) epoch: Epoch,
    pub(super) policy: Policy,
    pub(super) context: Context,
    pub(super) body: Body,
    pub(super) secrets: Vec<Secret>,
    scope_point: G1,
}

impl<'a> Draft<'a> {
    pub(super) fn honest(
        deployment: &'a Deployment,
        credential: &Credential,
        epoch: u64,
        policy: Policy,
        context: Context,
        seed: u64,
    ) -> Self {
        let prover = Prover::new(&deployment.string, &deployment.round(epoch).table, credential, &policy).unwrap();
        let (body, secrets, scope_point) = prover.body(&context, &[], &mut rng(seed));
        let registry = deployment.registry.clone();
        let epoch = deployment.round(epoch).epoch.clone();
        Self { deployment, registry, epoch, policy, context, body, secrets, scope_point }
    }

    /// Takes the body from `prover`, whatever its policy, and from these proofs.
    pub(super) fn with_body(mut self, prover: &Prover<'_>, proofs: &[PredicateProof]) -> Self {
        (self.body, self.secrets, _) = prover.body(&self.context, proofs, &mut rng(9));
        self
    }

    /// Keeps the true weight proof of `credential`'s backers, but puts any tag, attributes and
    /// signature beside it. The signature is shifted by the masks, as an honest one would be.
    pub(super) fn with_signature(
        mut self,
        credential: &Credential,
        tag: Tag,
        attributes: Vec<Shown>,
        signature: G1Sum,
    ) -> Self {
        let string = &self.deployment.string;
        let table = &self.deployment.round(self.epoch.number).table;
        let prover = Prover::new(string, table, credential, &self.policy).unwrap();
        let (proof, masks) = wts::merge(string, self.epoch.key, &prover.sums.keys, &prover.sums.weight, &mut rng(3));
        let signature = (signature + secret_product(&bases(tag, &attributes), &masks.0)).into_affine();
        self.body = Body { weight: proof, tag, signature, attributes, ..self.body };
        self
    }

    pub(super) fn with_rho(mut self, rho: Scalar) -> Self {
        self.secrets[0] = rho.into();
        self.body.nullifier = (self.scope_point * rho).into_affine();
        self
    }

    pub(super) fn edit(mut self, edit: impl FnOnce(&mut Self)) -> Self {
        edit(&mut self);
        self
    }

    pub(super) fn show(&self) -> Show {
        self.show_with(|_| ())
    }

    /// Alters the body's words in ways that no [`Body`] can hold.
    pub(super) fn show_with(&self, edit: impl FnOnce(&mut Vec<Word>)) -> Show {
        let mut words = self.body.to_words();
        edit(&mut words);
        let bound =
            Binding { registry: &self.registry, epoch: &self.epoch, policy: &self.policy, context: &self.context };
        words
            .extend(self.body.statement(&bound, self.scope_point, &words).prove(&self.secrets, &mut rng(4)).to_words());
        Show::from_words(words)
    }
}

/// `Γ`, `Δ` and each `A_a`: the points that the key rows sign.
pub(super) fn bases(tag: Tag, attributes: &[Shown]) -> Vec<G1> {
    let attributes = attributes.iter().map(|attribute| match attribute {
        Shown::Disclosed(value) => (tag.gamma * value).into_affine(),
        Shown::Hidden(commitment) => *commitment,
    });
    [tag.gamma, tag.delta].into_iter().chain(attributes).collect()
}

pub(super) fn draft<'a>(deployment: &'a Deployment, credential: &Credential, policy: Policy) -> Draft<'a> {
    Draft::honest(deployment, credential, deployment.rounds.len() as u64, policy, CONTEXT, 5)
}

pub(super) fn shift(point: &mut G1, by: impl Into<G1Sum>) {
    *point = (*point + by.into()).into_affine();
}

/// Adds a field's modulus to a word.
pub(super) fn add_modulus<F: ark_ff::PrimeField<BigInt = ark_ff::BigInt<4>>>(word: &mut Word) {
    use ark_ff::BigInteger;
    let mut carry = 0;
    for (byte, addend) in word.iter_mut().rev().zip(F::MODULUS.to_bytes_le()) {
        let sum = u16::from(*byte) + u16::from(addend) + carry;
        *byte = sum as u8;
        carry = sum >> 8;
    }
}
