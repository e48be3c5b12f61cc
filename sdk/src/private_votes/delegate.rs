//! A delegate's secret, and the public key that stakeholders make mandates from.

use std::fmt;

use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::Zero;
use rand_core::CryptoRngCore;
use rayon::prelude::*;

use super::bases::VoteBases;
use crate::curve::{G1, G1Sum, Scalar, Secret, Times, inner_product, pairings_cancel, random_weight, redacted, u};
use crate::error::{BadDelegateKey, Error, Malformed};
use crate::format::{fields, format_named};
use crate::limits::MAX_NAME_BYTES;
use crate::schnorr::{Proof, Statement};
use crate::transcript::{Transcript, keccak};
use crate::words::Word;

/// `ρ`: whoever has it votes with every seat that backs the delegate, and can recognise its past votes.
///
/// It cannot be made from a [`HolderKey`](crate::HolderKey), so a credential's nullifiers say nothing
/// about a delegate.
#[derive(Clone, PartialEq, Eq)]
pub struct DelegateSecret {
    pub(crate) rho: Secret,
}
fields!(DelegateSecret { rho } if DelegateSecret::is_usable);
format_named!(DelegateSecret, "delegate-secret", 1);
redacted!(DelegateSecret);

impl DelegateSecret {
    /// A fresh secret.
    pub fn generate(rng: &mut impl CryptoRngCore) -> Self {
        Self { rho: Secret::random(rng) }
    }

    /// What the delegate tells stakeholders to choose its key by.
    pub fn fingerprint(&self) -> Fingerprint {
        Fingerprint::of(&self.point())
    }

    /// The key to publish, for one string and under a display name.
    ///
    /// # Errors
    ///
    /// [`Error::DelegateKey`] if the name is longer than [`MAX_NAME_BYTES`].
    pub fn public_key(
        &self,
        bases: &VoteBases,
        name: &str,
        rng: &mut impl CryptoRngCore,
    ) -> Result<DelegateKey, Error> {
        check_name(name)?;
        let points: Vec<G1Sum> = bases.lagrange_u().par_iter().map(|base| base.times(*self.rho)).collect();
        let viewing = u().times(*self.viewing_key()).into_affine();
        let statement = signed_statement(bases.digest(), self.point(), viewing, name);
        Ok(DelegateKey {
            string: bases.digest(),
            name: name.to_owned(),
            points: G1Sum::normalize_batch(&points),
            viewing,
            signature: statement.prove(std::slice::from_ref(&self.rho), rng),
        })
    }

    /// `ρ·u`
    pub(crate) fn point(&self) -> G1 {
        u().times(*self.rho).into_affine()
    }

    /// `ν`, which finds mandates. Were it `ρ`, a stakeholder could offer a past scope's point as its `e·u`, and see
    /// from the delegate's next vote whether that scope's nullifier is the delegate's.
    pub(crate) fn viewing_key(&self) -> Secret {
        Transcript::labelled("viewing").with(&self.rho).hash().challenge().into()
    }

    fn is_usable(&self) -> Result<(), Malformed> {
        if self.rho.is_zero() {
            return Err(Malformed::Inconsistent("a delegate's secret is zero"));
        }
        Ok(())
    }
}

/// The hash of a delegate's `ρ·u`. It is the same on every string, and is written as `0x` and 64 hex digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Fingerprint(pub Word);
fields!(Fingerprint { 0 });

impl Fingerprint {
    pub(crate) fn of(point: &G1) -> Self {
        Self(Transcript::labelled("fingerprint").with(point).hash().0)
    }
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "0x{}", hex::encode(self.0))
    }
}

/// A delegate's public key as anyone may have published it. Nothing in it holds until [`DelegateKey::check`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DelegateKey {
    pub(crate) string: Word,
    pub(crate) name: String,
    /// `ρ·[L_j]u` for each seat.
    pub(crate) points: Vec<G1>,
    /// `V = ν·u`
    pub(crate) viewing: G1,
    pub(crate) signature: Proof,
}
fields!(DelegateKey { string, name, points, viewing, signature });
format_named!(DelegateKey, "delegate-key", 1);

/// A key that passed [`DelegateKey::check`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CheckedDelegateKey {
    pub(crate) key: DelegateKey,
    pub(crate) fingerprint: Fingerprint,
}
fields!(CheckedDelegateKey { key, fingerprint });

impl DelegateKey {
    /// The name that the key goes by. Anyone can take any name, and it may hold control characters.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The fingerprint that the key claims. A forged key can claim a true one, and then fails its check.
    pub fn fingerprint(&self) -> Fingerprint {
        Fingerprint::of(&self.point())
    }

    /// Checks that this is the whole and true key of the delegate with that fingerprint.
    ///
    /// # Errors
    ///
    /// [`Error::DelegateKey`], with the first check that fails.
    pub fn check(
        self,
        bases: &VoteBases,
        fingerprint: Fingerprint,
        rng: &mut impl CryptoRngCore,
    ) -> Result<CheckedDelegateKey, Error> {
        if self.string != bases.digest() || self.points.len() != bases.size() {
            return Err(BadDelegateKey::OtherString.into());
        }
        check_name(&self.name)?;
        let point = self.point();
        if Fingerprint::of(&point) != fingerprint {
            return Err(BadDelegateKey::OtherFingerprint.into());
        }
        // With ρ = 0 nobody can vote the seat. With V = 0 anyone derives r, and sees whom the mandate is for.
        if point.is_zero() || self.viewing.is_zero() {
            return Err(BadDelegateKey::ZeroKey.into());
        }
        // Without the signature, anyone could republish the points with a V of its own, and read the mandates.
        if !signed_statement(self.string, point, self.viewing, &self.name).verify(&self.signature) {
            return Err(BadDelegateKey::InvalidSignature.into());
        }
        if !self.has_one_secret(bases, rng) {
            return Err(BadDelegateKey::MixedSecrets.into());
        }
        Ok(CheckedDelegateKey { key: self, fingerprint })
    }

    /// `ρ·u`, since the `L_j` add up to one.
    fn point(&self) -> G1 {
        self.points.iter().sum::<G1Sum>().into_affine()
    }

    /// K1: `e(Σ (x_j/ω^j)·key_j, [τ]v) = e(Σ x_j·key_j, v)`. In a true key `(τ − ω^j)·key_j/ω^j` is one point for
    /// all `j`, so weights that add up to zero cancel it. Weights known in advance could be made to cancel an error too.
    fn has_one_secret(&self, bases: &VoteBases, rng: &mut impl CryptoRngCore) -> bool {
        let mut weights: Vec<Scalar> = (1..bases.size()).map(|_| random_weight(rng)).collect();
        weights.push(-weights.iter().sum::<Scalar>());
        let inverse_points = bases.slots.inverse_points();
        let over_points: Vec<Scalar> = weights.iter().zip(inverse_points).map(|(x, inverse)| *x * inverse).collect();

        let [on_v, on_tau, _] = bases.prepared.clone();
        pairings_cancel([
            (inner_product(&self.points, &over_points), on_tau),
            (-inner_product(&self.points, &weights), on_v),
        ])
    }
}

impl CheckedDelegateKey {
    /// The name that the delegate signed. It may hold control characters.
    pub fn name(&self) -> &str {
        &self.key.name
    }

    /// The key itself, to pass on.
    pub fn key(&self) -> &DelegateKey {
        &self.key
    }

    /// The fingerprint that the key was checked against.
    pub fn fingerprint(&self) -> Fingerprint {
        self.fingerprint
    }
}

fn check_name(name: &str) -> Result<(), BadDelegateKey> {
    if name.len() > MAX_NAME_BYTES {
        return Err(BadDelegateKey::NameTooLong(MAX_NAME_BYTES));
    }
    Ok(())
}

/// Knowledge of the `ρ` in `point`, bound to the string, `V` and the name.
pub(crate) fn signed_statement(string: Word, point: G1, viewing: G1, name: &str) -> Statement {
    let context = Transcript::labelled("delegate-key").with(&string).with(&viewing).with(&keccak(name.as_bytes()));
    Statement::new(context.hash()).equation(point, [(0, u())])
}
