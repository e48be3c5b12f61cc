//! BN254 through arkworks: short names, and the few operations that every module needs.

use std::ops::Deref;

use ark_bn254::{Bn254, G1Projective, G2Projective};
use ark_ec::pairing::Pairing;
use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::{Field, UniformRand, Zero};
use rand_core::CryptoRngCore;
use zeroize::{Zeroize, ZeroizeOnDrop};

pub(crate) use crate::multiply::Times;

/// An integer modulo `r`, the order of both groups.
pub type Scalar = ark_bn254::Fr;
/// A point of the first group.
pub type G1 = ark_bn254::G1Affine;
/// A point of the second group.
pub type G2 = ark_bn254::G2Affine;

pub(crate) type G1Sum = G1Projective;
pub(crate) type G2Sum = G2Projective;
pub(crate) type G2Prepared = <Bn254 as Pairing>::G2Prepared;

/// The generator `u` of G1.
pub(crate) fn u() -> G1 {
    G1::generator()
}

/// The generator `v` of G2.
pub(crate) fn v() -> G2 {
    G2::generator()
}

/// `Σ scalar·point`.
pub(crate) fn combine<P: Times>(terms: impl IntoIterator<Item = (P, Scalar)>) -> P::Group {
    let (points, scalars): (Vec<P>, Vec<Scalar>) = terms.into_iter().unzip();
    P::sum_of_multiples(&points, &zeroize::Zeroizing::new(scalars))
}

/// The same for scalars that are multiplied on request, again and again. Each is split at random
/// into two, so the time that arkworks takes is not a fixed function of the secret.
pub(crate) fn combine_blinded(terms: impl IntoIterator<Item = (G1, Scalar)>, rng: &mut impl CryptoRngCore) -> G1Sum {
    combine(terms.into_iter().flat_map(|(point, scalar)| {
        let share = Scalar::rand(rng);
        [(point, share), (point, scalar - share)]
    }))
}

/// `Σ scalars[i]·points[i]`, over the shorter of the two.
pub(crate) fn inner_product<P: Times>(points: &[P], scalars: &[Scalar]) -> P::Group {
    P::sum_of_multiples(points, scalars)
}

/// Converts several sums to points with one field inversion.
pub(crate) fn to_points<const N: usize>(sums: [G1Sum; N]) -> [G1; N] {
    let points = G1Sum::normalize_batch(&sums);
    std::array::from_fn(|i| points[i])
}

/// `1, x, x², ..`
pub(crate) fn powers(x: Scalar) -> impl Iterator<Item = Scalar> {
    std::iter::successors(Some(Scalar::ONE), move |power| Some(*power * x))
}

/// A 128-bit weight for folding checks into one; a false check survives with chance `2^-128`.
pub(crate) fn random_weight(rng: &mut impl CryptoRngCore) -> Scalar {
    u128::rand(rng).into()
}

/// Whether `Σ e(a, b)` is zero.
pub(crate) fn pairings_cancel<B: Into<G2Prepared>>(pairs: impl IntoIterator<Item = (G1Sum, B)>) -> bool {
    let (left, right): (Vec<G1Sum>, Vec<B>) = pairs.into_iter().unzip();
    let product = Bn254::multi_miller_loop(G1Sum::normalize_batch(&left), right);
    Bn254::final_exponentiation(product).is_some_and(|sum| sum.is_zero())
}

/// A scalar that is wiped on drop and never printed.
#[derive(Clone, PartialEq, Eq, Zeroize, ZeroizeOnDrop)]
pub(crate) struct Secret(Scalar);

impl Secret {
    /// A uniform nonzero scalar.
    pub(crate) fn random(rng: &mut impl CryptoRngCore) -> Self {
        loop {
            let secret = Self(Scalar::rand(rng));
            if !secret.is_zero() {
                return secret;
            }
        }
    }

    pub(crate) fn several(count: usize, rng: &mut impl CryptoRngCore) -> Vec<Self> {
        (0..count).map(|_| Self::random(rng)).collect()
    }
}

impl From<Scalar> for Secret {
    fn from(scalar: Scalar) -> Self {
        Self(scalar)
    }
}

impl Deref for Secret {
    type Target = Scalar;

    fn deref(&self) -> &Scalar {
        &self.0
    }
}

/// Makes `Debug` print a type's name alone, as its contents would give a holder or a key away.
macro_rules! redacted {
    ($name:ident $(<$lifetime:lifetime>)?) => {
        impl std::fmt::Debug for $name $(<$lifetime>)? {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    };
}
pub(crate) use redacted;
redacted!(Secret);

/// `Σ secrets[i]·points[i]`, over the shorter of the two.
pub(crate) fn secret_product(points: &[G1], secrets: &[Secret]) -> G1Sum {
    combine(points.iter().zip(secrets).map(|(point, secret)| (*point, **secret)))
}
