//! Sums of a few multiples, which is nearly all that proving and verifying are made of.
//!
//! arkworks' bucket method is slow below some dozens of terms, and its single multiplication has no
//! window. This is Straus's method on its GLV split: all terms share one chain of doublings.

use ark_ec::scalar_mul::glv::GLVConfig;
use ark_ec::short_weierstrass::{Affine, Projective};
use ark_ec::{AdditiveGroup, AffineRepr, CurveGroup, VariableBaseMSM};
use ark_ff::{BigInteger, Field, PrimeField, Zero};
use zeroize::Zeroizing;

use crate::curve::Scalar;

const BUCKET_METHOD_FROM: usize = 100;
/// Digits are odd and below `2^(WINDOW − 1)` in size.
const WINDOW: usize = 4;
const MULTIPLES: usize = 1 << (WINDOW - 2);

/// A point of G1 or G2.
pub(crate) trait Times: AffineRepr<ScalarField = Scalar> {
    /// `Σ scalars[i]·points[i]`, over the shorter of the two.
    fn sum_of_multiples(points: &[Self], scalars: &[Scalar]) -> Self::Group;

    fn times(self, scalar: Scalar) -> Self::Group {
        Self::sum_of_multiples(&[self], &[scalar])
    }
}

impl<P: GLVConfig<ScalarField = Scalar>> Times for Affine<P> {
    fn sum_of_multiples(points: &[Self], scalars: &[Scalar]) -> Projective<P> {
        if points.len().min(scalars.len()) >= BUCKET_METHOD_FROM {
            return Projective::msm_unchecked(points, scalars);
        }
        let (mut plain, mut multiples) = (Projective::ZERO, Vec::with_capacity(MULTIPLES * points.len()));
        let mut digits = Zeroizing::new(Vec::with_capacity(2 * points.len()));
        for (point, scalar) in points.iter().zip(scalars).filter(|(_, scalar)| !scalar.is_zero()) {
            if *scalar == Scalar::ONE {
                plain += point;
                continue;
            }
            let double = point.into_group().double();
            multiples
                .extend(std::iter::successors(Some(point.into_group()), |last| Some(*last + double)).take(MULTIPLES));
            let (first, second) = P::scalar_decomposition(*scalar);
            digits.extend([first, second].map(signed_digits));
        }

        // Each point's odd multiples, then their images under the endomorphism.
        let multiples = Projective::normalize_batch(&multiples);
        let with_images =
            |own: &[Self]| own.iter().copied().chain(own.iter().map(P::endomorphism_affine)).collect::<Vec<_>>();
        let tables: Vec<Self> = multiples.chunks(MULTIPLES).flat_map(with_images).collect();

        let mut sum = Projective::ZERO;
        for place in (0..digits.iter().map(Vec::len).max().unwrap_or(0)).rev() {
            sum.double_in_place();
            for (digits, table) in digits.iter().zip(tables.chunks(MULTIPLES)) {
                match digits.get(place).copied().unwrap_or(0) {
                    0 => (),
                    digit @ 1.. => sum += table[digit as usize / 2],
                    digit => sum -= table[digit.unsigned_abs() as usize / 2],
                }
            }
        }
        sum + plain
    }
}

fn signed_digits((positive, size): (bool, Scalar)) -> Vec<i64> {
    let mut digits = size.into_bigint().find_wnaf(WINDOW).unwrap_or_default();
    digits.iter_mut().filter(|_| !positive).for_each(|digit| *digit = -*digit);
    digits
}

#[cfg(test)]
mod tests {
    use ark_ff::UniformRand;
    use rand_core::SeedableRng;

    use super::*;
    use crate::curve::{G1, G2};

    fn cases<P: Times>(count: usize) -> (Vec<P>, Vec<Scalar>, P::Group) {
        let rng = &mut rand_chacha::ChaCha20Rng::seed_from_u64(count as u64);
        let edges = [0i128, 1, -1, 2, i128::MAX].map(Scalar::from);
        let scalars: Vec<Scalar> =
            edges.into_iter().chain(std::iter::repeat_with(|| Scalar::rand(rng))).take(count).collect();
        let points: Vec<P> = (0..count).map(|i| (P::generator() * Scalar::from(i as u64 % 7)).into()).rev().collect();
        let expected = points.iter().zip(&scalars).map(|(point, scalar)| *point * scalar).sum();
        (points, scalars, expected)
    }

    #[test]
    fn both_methods_agree_with_arkworks() {
        for count in [0, 1, 2, 5, 9, 99, 100] {
            let (points, scalars, expected) = cases::<G1>(count);
            assert_eq!(G1::sum_of_multiples(&points, &scalars), expected);
            let (points, scalars, expected) = cases::<G2>(count.min(9));
            assert_eq!(G2::sum_of_multiples(&points, &scalars), expected);
        }
    }
}
