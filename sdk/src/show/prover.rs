//! Making shows.

use ark_ec::CurveGroup;
use rand_core::CryptoRngCore;

use super::body::{Binding, Body, Shown};
use super::claims::ClaimSums;
use super::{Context, Show};
use crate::curve::{G1, G1Sum, Secret, Times, combine, redacted, to_points, u};
use crate::ebps::Signature;
use crate::error::Error;
use crate::policy::{Claims, Policy};
use crate::predicate::PredicateProof;
use crate::reference::ReferenceString;
use crate::roles::{CheckedTable, Credential};
use crate::slots::Backers;
use crate::words::Words;
use crate::wts::{self, KeyPart, WeightPart};

/// The sums for one set of backers under one policy. Each show from them is fresh and unlinkable.
pub struct Prover<'a> {
    string: &'a ReferenceString,
    table: &'a CheckedTable,
    credential: &'a Credential,
    policy: &'a Policy,
    pub(crate) keys: KeyPart,
    pub(crate) weight: WeightPart,
    pub(crate) signature: Signature,
    /// `Σ U_a` for each attribute.
    attribute_keys: Vec<G1>,
    claims: Option<ClaimSums>,
}
redacted!(Prover<'_>);

impl<'a> Prover<'a> {
    /// Prepares shows with every backer that the policy allows.
    pub fn new(
        string: &'a ReferenceString,
        table: &'a CheckedTable,
        credential: &'a Credential,
        policy: &'a Policy,
    ) -> Result<Self, Error> {
        Self::with_backers(string, table, credential, policy, &credential.backers_under(table.epoch(), policy))
    }

    /// Prepares shows with exactly these backers.
    pub fn with_backers(
        string: &'a ReferenceString,
        table: &'a CheckedTable,
        credential: &'a Credential,
        policy: &'a Policy,
        backers: &Backers,
    ) -> Result<Self, Error> {
        let (registry, epoch) = (credential.registry(), table.epoch());
        credential.expect_registry(table)?;
        registry.fits(string)?;
        policy.check(&registry.schema)?;
        let (conditions, signature) = (&policy.conditions, credential.signature(epoch, backers)?);
        if let Some(slot) = backers.difference(&credential.backers_under(epoch, policy)).next() {
            return Err(Error::Unmet(format!(
                "slot {slot} is not accepted, or signed a claim that the policy leaves out"
            )));
        }
        if let Some((a, _)) = conditions
            .required
            .iter()
            .find(|(a, value)| *credential.secret.attributes[usize::from(**a)].value != **value)
        {
            return Err(Error::Unmet(format!(
                "{} has another value",
                registry.schema.attributes()[usize::from(*a)].name
            )));
        }

        // A hidden show claims the threshold itself; any more would fingerprint the holder.
        let weight = epoch.weight_of(backers);
        let claim = if policy.named { weight.max(policy.threshold) } else { policy.threshold };
        let words = if policy.named { string.slots.word_count() } else { 0 };
        let vectors: Vec<_> = (0..words)
            .map(|l| string.slots.word_vector(l))
            .chain(conditions.refused_vector(string.slots, epoch))
            .collect();
        let weight = table.openings().combine_weight(string, backers, weight, claim, &vectors)?;

        let signers = backers.iter().map(|&slot| Ok((slot, table.signer(slot)?))).collect::<Result<Vec<_>, Error>>()?;
        let keys = table.openings().combine_keys(string, registry.epoch_factor(epoch.number), &signers)?;
        let mut attribute_keys = vec![G1Sum::default(); registry.attributes()];
        for slot in backers {
            attribute_keys.iter_mut().zip(&table.public_key(*slot)?.attributes).for_each(|(sum, key)| *sum += key);
        }
        let attribute_keys = G1Sum::normalize_batch(&attribute_keys);
        let claims = (conditions.claims != Claims::None)
            .then(|| ClaimSums::new(table, credential, backers, conditions.claims == Claims::Disclosed))
            .transpose()?;
        Ok(Self { string, table, credential, policy, keys, weight, signature, attribute_keys, claims })
    }

    /// A show with the secrets of its holder proof, with which anyone can bind it to any context.
    /// For test fixtures alone.
    #[cfg(feature = "fixtures")]
    pub fn show_with_secrets(
        &self,
        context: &Context,
        proofs: &[PredicateProof],
        rng: &mut impl CryptoRngCore,
    ) -> (Show, Vec<crate::Word>) {
        let (show, secrets) = self.prove(context, proofs, rng);
        (show, secrets.iter().flat_map(Words::to_words).collect())
    }

    /// A show for `context`. Verify it before sending it: one that fails can reveal its backers.
    pub fn show(&self, context: &Context, rng: &mut impl CryptoRngCore) -> Result<Show, Error> {
        self.show_with(context, Vec::new(), rng)
    }

    /// The same with a fresh proof of each of the policy's predicates, in order.
    pub fn show_with(
        &self,
        context: &Context,
        proofs: Vec<PredicateProof>,
        rng: &mut impl CryptoRngCore,
    ) -> Result<Show, Error> {
        let needed = self.policy.conditions.predicates.len();
        if proofs.len() != needed {
            return Err(Error::Unmet(format!("it has {needed} predicates, and {} proofs were given", proofs.len())));
        }
        Ok(self.prove(context, &proofs, rng).0)
    }

    fn prove(&self, context: &Context, proofs: &[PredicateProof], rng: &mut impl CryptoRngCore) -> (Show, Vec<Secret>) {
        let (body, secrets, scope_point) = self.body(context, proofs, rng);
        let bound =
            Binding { registry: self.credential.registry(), epoch: self.table.epoch(), policy: self.policy, context };
        let mut words = body.to_words();
        words.extend(body.statement(&bound, scope_point, &words).prove(&secrets, rng).to_words());
        (Show(words), secrets)
    }

    /// The body, the secrets of its holder proof, and `H(scope)`.
    pub(crate) fn body(
        &self,
        context: &Context,
        proofs: &[PredicateProof],
        rng: &mut impl CryptoRngCore,
    ) -> (Body, Vec<Secret>, G1) {
        let (secret, epoch) = (&self.credential.secret, self.table.epoch());
        let (weight, masks) = wts::merge(self.string, epoch.key, &self.keys, &self.weight, rng);
        let (signature, tag) = self.signature.randomize(&secret.tag(), rng);

        // s' = r'·s + t_x·Γ' + t_k·Δ' + Σ (t_a·A_a + o'_a·Σ U_a), with the multiples of Γ' gathered.
        let rho = &secret.holder.0;
        let mut on_gamma = Secret::from(*masks.0[0] + *masks.0[1] * **rho);
        let mut signature = G1Sum::from(signature.0);
        let mut secrets = Vec::with_capacity(
            2 + 2 * secret.attributes.len() + self.claims.as_ref().map_or(0, ClaimSums::len) + proofs.len(),
        );
        secrets.push(rho.clone());
        let mut attributes = Vec::new();
        for (a, (opening, mask)) in secret.attributes.iter().zip(&masks.0[2..]).enumerate() {
            on_gamma = Secret::from(*on_gamma + **mask * *opening.value);
            if self.policy.discloses(a) {
                attributes.push(Shown::Disclosed(*opening.value));
            } else {
                let blinding = Secret::random(rng);
                signature += combine([(u(), **mask * *blinding), (self.attribute_keys[a], *blinding)]);
                attributes.push(Shown::Hidden(combine([(tag.gamma, *opening.value), (u(), *blinding)]).into_affine()));
                secrets.extend([opening.value.clone(), blinding]);
            }
        }

        let claims = self.claims.as_ref().map(|sums| {
            let (claims, mask) = sums.show(self.string, &mut secrets, rng);
            on_gamma = Secret::from(*on_gamma + *mask);
            claims
        });
        let predicates = self.policy.conditions.predicates.iter().zip(proofs);
        let predicates =
            predicates.map(|(predicate, proof)| predicate.link(proof, |a| *secret.attributes[a].value, rng)).collect();
        secrets.extend(proofs.iter().map(|proof| proof.blinding.clone()));

        let (scope_point, scope_witness) = context.scope_point(secret.registry.chain_id);
        let [signature, nullifier] = to_points([signature + tag.gamma.times(*on_gamma), scope_point.times(**rho)]);
        let words = if self.policy.named { self.string.slots.word_count() } else { 0 };
        let bitmap =
            self.weight.inner_products().iter().take(words).flat_map(|product| product.value.to_words()).collect();
        let body = Body {
            epoch: epoch.number,
            weight,
            tag,
            signature,
            nullifier,
            scope_witness,
            attributes,
            bitmap,
            claims,
            predicates,
        };
        (body, secrets, scope_point)
    }
}
