//! Making shows, as in the section Show of `docs/protocol.md`.

use ark_ec::CurveGroup;
use rand_core::CryptoRngCore;

use super::body::{Body, Show, Shown, bitmap_words};
use super::claims::ClaimSums;
use super::context::Context;
use super::statement::Binding;
use super::sums::ShowSums;
use crate::credentials::ebps::Signature;
use crate::credentials::epochs::Epoch;
use crate::credentials::policy::{Claims, Policy};
use crate::credentials::predicate::PredicateProof;
use crate::credentials::roles::{CheckedTable, Credential};
use crate::credentials::wts;
use crate::curve::{G1, G1Sum, Secret, Times, combine, redacted, to_points, u};
use crate::error::Error;
use crate::reference::ReferenceString;
use crate::slots::Backers;
use crate::words::{Word, Words};

/// The sums for one set of backers under one policy. Each show from them is fresh and unlinkable.
pub struct Prover<'a> {
    string: &'a ReferenceString,
    table: &'a CheckedTable,
    credential: &'a Credential,
    policy: &'a Policy,
    pub(crate) sums: ShowSums,
    /// `Σ (s_lt + s_ep)`
    pub(crate) signature: Signature,
    /// `Σ U_a` for each attribute.
    attribute_keys: Vec<G1>,
    claims: Option<ClaimSums>,
}
redacted!(Prover<'_>);

impl<'a> Prover<'a> {
    /// Prepares shows with every backer that the policy allows.
    ///
    /// # Errors
    ///
    /// - [`Error::NotEnoughWeight`] if the backers weigh less than the threshold.
    /// - [`Error::Unmet`] if an attribute lacks its required value.
    /// - [`Error::Show`] if the policy does not fit the registry.
    /// - [`Error::Foreign`] or [`Error::AttributeCount`] if the table or the string is another registry's.
    pub fn new(
        string: &'a ReferenceString,
        table: &'a CheckedTable,
        credential: &'a Credential,
        policy: &'a Policy,
    ) -> Result<Self, Error> {
        Self::reusing(string, table, credential, policy, None)
    }

    /// The same, given the [sums](Self::sums) of an earlier prover. They are added up again unless they are for this
    /// table, this policy and these backers.
    ///
    /// # Errors
    ///
    /// As [`Prover::new`].
    pub fn reusing(
        string: &'a ReferenceString,
        table: &'a CheckedTable,
        credential: &'a Credential,
        policy: &'a Policy,
        earlier: Option<ShowSums>,
    ) -> Result<Self, Error> {
        let backers = credential.backers_under(table.epoch(), policy);
        Self::prepare(string, table, credential, policy, &backers, earlier)
    }

    /// Prepares shows with exactly these backers.
    ///
    /// # Errors
    ///
    /// As [`Prover::new`]. For one of `backers`: [`Error::NotInEpoch`], [`Error::NotABacker`] if its answer or token
    /// is missing, or [`Error::Unmet`] if the policy does not allow it.
    pub fn with_backers(
        string: &'a ReferenceString,
        table: &'a CheckedTable,
        credential: &'a Credential,
        policy: &'a Policy,
        backers: &Backers,
    ) -> Result<Self, Error> {
        Self::prepare(string, table, credential, policy, backers, None)
    }

    /// The sums, for [`Self::reusing`].
    pub fn sums(&self) -> &ShowSums {
        &self.sums
    }

    fn prepare(
        string: &'a ReferenceString,
        table: &'a CheckedTable,
        credential: &'a Credential,
        policy: &'a Policy,
        backers: &Backers,
        earlier: Option<ShowSums>,
    ) -> Result<Self, Error> {
        let registry = credential.registry();
        let epoch = table.epoch();
        credential.expect_registry(table)?;
        registry.fits(string)?;
        policy.check(&registry.schema)?;
        let signature = credential.signature(epoch, backers)?;
        check_conditions(credential, epoch, policy, backers)?;

        let sums = ShowSums::new(string, table, policy, backers, earlier)?;
        let attribute_keys = attribute_keys(table, backers)?;
        let claims = match policy.conditions.claims {
            Claims::None => None,
            form => Some(ClaimSums::new(table, credential, backers, form == Claims::Disclosed)?),
        };
        Ok(Self { string, table, credential, policy, sums, signature, attribute_keys, claims })
    }

    /// A show with the secrets of its holder proof, with which anyone can bind it to any context.
    /// For test fixtures alone.
    #[cfg(feature = "fixtures")]
    #[doc(hidden)]
    pub fn show_with_secrets(
        &self,
        context: &Context,
        proofs: &[PredicateProof],
        rng: &mut impl CryptoRngCore,
    ) -> (Show, Vec<Word>) {
        let (show, secrets) = self.prove(context, proofs, rng);
        (show, secrets.iter().flat_map(Words::to_words).collect())
    }

    /// A show for `context`. Verify it before sending it: one that fails can reveal its backers.
    ///
    /// # Errors
    ///
    /// [`Error::Unmet`] if the policy has predicates, which take [`Prover::show_with`].
    pub fn show(&self, context: &Context, rng: &mut impl CryptoRngCore) -> Result<Show, Error> {
        self.show_with(context, Vec::new(), rng)
    }

    /// The same with a fresh proof of each of the policy's predicates, in order.
    ///
    /// # Errors
    ///
    /// [`Error::Unmet`] unless there is one proof for each predicate.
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
        let (show, _) = self.prove(context, &proofs, rng);
        Ok(show)
    }

    /// A body, then the holder proof, which binds all of it to `context`.
    fn prove(&self, context: &Context, proofs: &[PredicateProof], rng: &mut impl CryptoRngCore) -> (Show, Vec<Secret>) {
        let (body, secrets, scope_point) = self.body(context, proofs, rng);
        let bound =
            Binding { registry: self.credential.registry(), epoch: self.table.epoch(), policy: self.policy, context };
        let mut words = body.to_words();
        let proof = body.statement(&bound, scope_point, &words).prove(&secrets, rng);
        words.extend(proof.to_words());
        (Show::from_words(words), secrets)
    }

    /// The body, the secrets of its holder proof, and the scope's point `S`.
    pub(crate) fn body(
        &self,
        context: &Context,
        proofs: &[PredicateProof],
        rng: &mut impl CryptoRngCore,
    ) -> (Body, Vec<Secret>, G1) {
        let secret = &self.credential.secret;
        let epoch = self.table.epoch();
        let rho = &secret.holder.0;
        // Sized in advance: a growing list would leave copies of secrets behind.
        let claim_count = self.claims.as_ref().map_or(0, ClaimSums::len);
        let mut secrets = Vec::with_capacity(2 + 2 * secret.attributes.len() + claim_count + proofs.len());
        secrets.push(rho.clone());

        // B1, B2, Q_b, Q, P, R and each K_row, with the masks t_x, t_k and t_a that are in the keys.
        let (weight, masks) = wts::merge(self.string, epoch.key, &self.sums.keys, &self.sums.weight, rng);
        let t_x = &masks.0[0];
        let t_k = &masks.0[1];
        let attribute_masks = &masks.0[2..];

        // Γ' = r'·Γ and Δ' = r'·Δ, by which no backer can recognise the tag.
        let (randomized, tag) = self.signature.randomize(&secret.tag(), rng);

        // s' = r'·s + t_x·Γ' + t_k·Δ' + Σ (t_a·A_a + o'_a·Σ U_a), so that E5 holds under the masked keys.
        // `on_gamma` gathers the multiples of Γ', among them Δ' = ρ·Γ', and `signature` the rest.
        let mut on_gamma = Secret::from(**t_x + **t_k * **rho);
        let mut signature = G1Sum::from(randomized.0);

        // A_a = m_a·Γ' + o'_a·u. For a disclosed attribute o'_a is zero, and the show has m_a itself.
        let mut attributes = Vec::new();
        for (a, (opening, t_a)) in secret.attributes.iter().zip(attribute_masks).enumerate() {
            on_gamma = Secret::from(*on_gamma + **t_a * *opening.value);
            if self.policy.discloses(a) {
                attributes.push(Shown::Disclosed(*opening.value));
            } else {
                let blinding = Secret::random(rng);
                signature += combine([(u(), **t_a * *blinding), (self.attribute_keys[a], *blinding)]);
                let commitment = combine([(tag.gamma, *opening.value), (u(), *blinding)]);
                attributes.push(Shown::Hidden(commitment.into_affine()));
                secrets.extend([opening.value.clone(), blinding]);
            }
        }

        // Per-issuer claims: M and D_c, and s' gains t_c·Γ'.
        let mut claims = None;
        if let Some(sums) = &self.claims {
            let (shown, t_c) = sums.show(self.string, &mut secrets, rng);
            on_gamma = Secret::from(*on_gamma + *t_c);
            claims = Some(shown);
        }

        // Predicates: A, B, C and D.
        let mut predicates = Vec::with_capacity(proofs.len());
        for (predicate, proof) in self.policy.conditions.predicates.iter().zip(proofs) {
            predicates.push(predicate.link(proof, |a| *secret.attributes[a].value, rng));
        }
        secrets.extend(proofs.iter().map(|proof| proof.blinding.clone()));

        // s' is complete, and the nullifier point is ρ·S.
        let (scope_point, scope_witness) = context.scope_point(secret.registry.chain_id);
        let [signature, nullifier] = to_points([signature + tag.gamma.times(*on_gamma), scope_point.times(**rho)]);

        let body = Body {
            epoch: epoch.number,
            weight,
            tag,
            signature,
            nullifier,
            scope_witness,
            attributes,
            bitmap: self.bitmap(),
            claims,
            predicates,
        };
        (body, secrets, scope_point)
    }

    /// A named show's words `n_l`, which are the inner products of its first public vectors.
    fn bitmap(&self) -> Vec<Word> {
        let products = self.sums.weight.inner_products();
        let of_words = products.iter().take(bitmap_words(self.string, self.policy));
        of_words.flat_map(|product| product.value.to_words()).collect()
    }
}

/// Refuses backers or values with which the show could not meet the policy's conditions.
fn check_conditions(credential: &Credential, epoch: &Epoch, policy: &Policy, backers: &Backers) -> Result<(), Error> {
    let allowed = credential.backers_under(epoch, policy);
    if let Some(slot) = backers.difference(&allowed).next() {
        return Err(Error::Unmet(format!("slot {slot} is not accepted, or signed a claim that the policy leaves out")));
    }
    for (attribute, required) in &policy.conditions.required {
        let a = usize::from(*attribute);
        if *credential.secret.attributes[a].value != *required {
            let name = &credential.registry().schema.attributes()[a].name;
            return Err(Error::Unmet(format!("{name} has another value")));
        }
    }
    Ok(())
}

/// `Σ U_a` over the backers, for each attribute.
fn attribute_keys(table: &CheckedTable, backers: &Backers) -> Result<Vec<G1>, Error> {
    let mut sums = vec![G1Sum::default(); table.registry.attributes()];
    for &slot in backers {
        for (sum, key) in sums.iter_mut().zip(&table.public_key(slot)?.attributes) {
            *sum += key;
        }
    }
    Ok(G1Sum::normalize_batch(&sums))
}
