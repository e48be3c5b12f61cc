//! An issuer's keys: secret, in G1 for contracts, and in G2 for pairings.

use ark_ec::{AffineRepr, CurveGroup};
use rand_core::CryptoRngCore;

use crate::credentials::registry::Registry;
use crate::curve::{G1, G2, Scalar, Secret, Times, combine, pairings_cancel, random_weight, secret_product, u, v};
use crate::error::{BadIssuer, Malformed};
use crate::format::{fields, format_named};
use crate::generators::{holder_row, key_rows};
use crate::limits::MAX_ATTRIBUTES;
use crate::schnorr::{Proof, Statement};
use crate::transcript::Transcript;
use crate::words::Word;

/// The long-term secrets `x, y_0, y_1..y_t, y_c`, in that order. Wiped on drop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SecretKey(pub(crate) Vec<Secret>);
fields!(SecretKey { 0 } if |key: &SecretKey| {
    if !(3..=3 + MAX_ATTRIBUTES).contains(&key.0.len()) {
        return Err(Malformed::Inconsistent("a key's length"));
    }
    Ok(())
});

/// The long-term keys in G1. `x·u` and `y_0·u` are never published: they would be a signature.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PublicKey {
    /// `G = x·g_x + y_0·g_k + Σ y_a·g_a`
    pub combined: G1,
    /// `U_a = y_a·u`
    pub attributes: Vec<G1>,
    /// `U_c = y_c·u`
    pub claim: G1,
}
fields!(PublicKey { combined, attributes, claim });

/// The long-term keys in G2.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VerifyingKey {
    /// `X, Y_0, Y_1..Y_t`
    pub(crate) rows: Vec<G2>,
    /// `Y_c`
    pub(crate) claim: G2,
}
fields!(VerifyingKey { rows, claim });

/// One epoch's secret `z`. Wiped on drop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EpochSecretKey(pub(crate) Secret);
fields!(EpochSecretKey { 0 });
format_named!(EpochSecretKey, "epoch-key", 1);

/// `Ĝ = z·g_k`, an issuer's key for one epoch as the registry holds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EpochPublicKey(pub G1);
fields!(EpochPublicKey { 0 });

/// `Z_j = z·v`, the same key in G2, against which a holder checks its token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EpochVerifyingKey(pub(crate) G2);
fields!(EpochVerifyingKey { 0 });

impl SecretKey {
    /// KGen, for the registry's number of attributes.
    pub fn generate(registry: &Registry, rng: &mut impl CryptoRngCore) -> Self {
        Self(Secret::several(3 + registry.attributes(), rng))
    }

    /// The keys in G1, which go to the registry.
    pub fn public_key(&self) -> PublicKey {
        let on_u = |secret: &Secret| u().times(**secret).into_affine();
        PublicKey {
            combined: secret_product(key_rows(self.attributes()), self.rows()).into_affine(),
            attributes: self.rows().iter().skip(2).map(on_u).collect(),
            claim: on_u(self.claim()),
        }
    }

    /// The keys in G2, which go into each epoch's table.
    #[doc(hidden)]
    pub fn verifying_key(&self) -> VerifyingKey {
        let on_v = |secret: &Secret| v().times(**secret).into_affine();
        VerifyingKey { rows: self.rows().iter().map(on_v).collect(), claim: on_v(self.claim()) }
    }

    pub(crate) fn attributes(&self) -> usize {
        self.0.len() - 3
    }

    /// One secret for each key row.
    pub(crate) fn rows(&self) -> &[Secret] {
        &self.0[..self.0.len() - 1]
    }

    fn claim(&self) -> &Secret {
        &self.0[self.0.len() - 1]
    }
}

impl PublicKey {
    /// The hash by which the registry knows these keys.
    pub fn digest(&self) -> Word {
        let step = Transcript::labelled("issuer-keys").with(&self.combined).with(&self.claim);
        step.with_all(&self.attributes).hash().0
    }

    /// The index of `y_c` among the secrets.
    pub(crate) fn claim_index(&self) -> usize {
        2 + self.attributes.len()
    }

    /// A statement that opens `G`, which ties the secrets of its other equations to these keys.
    pub(crate) fn opening(&self, context: Transcript) -> Statement {
        let rows = key_rows(self.attributes.len());
        Statement::new(context).equation(self.combined, rows.iter().copied().enumerate())
    }

    /// Knowledge of every secret: `G`, each `U_a`, and `U_c`. Without it, one issuer's key could cancel the others'.
    pub(crate) fn possession(&self, context: Transcript) -> Statement {
        let mut statement = self.opening(context);
        // x and y_0 have no key on u, so these secrets start at index 2.
        for (index, key) in (2..).zip(self.attributes.iter().chain([&self.claim])) {
            statement = statement.equation(*key, [(index, u())]);
        }
        statement
    }
}

impl EpochSecretKey {
    /// TKGen. Make a fresh key for each epoch, and never use one again.
    pub fn generate(rng: &mut impl CryptoRngCore) -> Self {
        Self(Secret::random(rng))
    }

    /// The key in G1, which goes to the registry.
    pub fn public_key(&self) -> EpochPublicKey {
        EpochPublicKey(holder_row().times(*self.0).into_affine())
    }

    /// The key in G2, which goes into the epoch's table.
    #[doc(hidden)]
    pub fn verifying_key(&self) -> EpochVerifyingKey {
        EpochVerifyingKey(v().times(*self.0).into_affine())
    }

    pub(crate) fn prove(&self, statement: &Statement, rng: &mut impl CryptoRngCore) -> Proof {
        statement.prove(std::slice::from_ref(&self.0), rng)
    }
}

impl EpochPublicKey {
    /// A statement that opens `Ĝ`.
    pub(crate) fn opening(&self, context: Transcript) -> Statement {
        Statement::new(context).equation(self.0, [(0, holder_row())])
    }

    /// With `Ĝ = 0` a credential would need no token.
    pub(crate) fn check_nonzero(&self) -> Result<(), BadIssuer> {
        if self.0.is_zero() {
            return Err(BadIssuer::ZeroEpochKey);
        }
        Ok(())
    }
}

/// One issuer's keys for one epoch, in both groups.
pub(crate) struct KeySet<'a> {
    pub(crate) public: &'a PublicKey,
    pub(crate) verifying: &'a VerifyingKey,
    pub(crate) epoch_public: EpochPublicKey,
    pub(crate) epoch_verifying: EpochVerifyingKey,
}

/// Whether every issuer's keys in G2 have the secrets of its keys in G1:
/// `e(G + λ·Ĝ + μ·U_c, v) = Σ e(g_row, K_row) + λ·e(g_k, Z_j) + μ·e(u, Y_c)`, summed at random.
pub(crate) fn keys_match(attributes: usize, sets: &[KeySet<'_>], rng: &mut impl CryptoRngCore) -> bool {
    let rows = key_rows(attributes);
    if sets.iter().any(|set| set.verifying.rows.len() != rows.len()) {
        return false;
    }
    // λ and μ keep one issuer's three keys apart, and the weights keep the issuers apart.
    let lambda = random_weight(rng);
    let mu = random_weight(rng);
    let mut weights = vec![Scalar::from(1u64)];
    weights.extend((1..sets.len()).map(|_| random_weight(rng)));
    let weighted = || sets.iter().zip(weights.iter().copied());
    let sum_in_g2 = |key: &dyn Fn(&KeySet<'_>) -> G2| combine(weighted().map(|(set, weight)| (key(set), weight)));

    let in_g1 = combine(weighted().flat_map(|(set, weight)| {
        [(set.public.combined, weight), (set.epoch_public.0, weight * lambda), (set.public.claim, weight * mu)]
    }));
    let mut pairs = Vec::with_capacity(rows.len() + 3);
    for (row, generator) in rows.iter().enumerate() {
        pairs.push((generator.into_group(), sum_in_g2(&|set| set.verifying.rows[row])));
    }
    pairs.push((holder_row().times(lambda), sum_in_g2(&|set| set.epoch_verifying.0)));
    pairs.push((u().times(mu), sum_in_g2(&|set| set.verifying.claim)));
    pairs.push((-in_g1, v().into_group()));
    pairings_cancel(pairs)
}
