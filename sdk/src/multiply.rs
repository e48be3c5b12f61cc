//! Sums of a few multiples, which is nearly all that proving and verifying are made of.
//!
//! arkworks' bucket method is slow below some dozens of terms, and its single multiplication has no
//! window. This is Straus's method on its GLV split: all terms share one chain of doublings.

use ark_ec::scalar_mul::glv::GLVConfig;
use ark_ec::short_weierstrass::{Affine, Projective};
use ark_ec::{AdditiveGroup, AffineRepr, CurveGroup, VariableBaseMSM};
use ark_ff::{BigInteger, Field, PrimeField, Zero};
use zeroize::Zeroizing;

use crate::curve::{G1, G1Sum, Scalar};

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

/// A row of G1 bases, each also shifted by every multiple of a digit's width. A sum over it takes
/// one set of buckets and no doubling.
pub(crate) struct ShiftedRow {
    width: usize,
    digits: usize,
    bases: Vec<G1>,
}

impl ShiftedRow {
    pub(crate) fn new(row: &[G1]) -> Self {
        let width = row.len().max(2).ilog2() as usize + 3;
        // One bit more, for the last carry.
        let digits = (Scalar::MODULUS_BIT_SIZE as usize + 1).div_ceil(width);
        let shift = |point: &G1Sum| Some((0..width).fold(*point, |point, _| point.double()));
        let shifted = row.iter().flat_map(|base| std::iter::successors(Some(base.into_group()), shift).take(digits));
        Self { width, digits, bases: G1Sum::normalize_batch(&shifted.collect::<Vec<_>>()) }
    }

    /// `Σ scalars[i]·row[i]`, over the shorter of the two.
    pub(crate) fn inner_product(&self, scalars: &[Scalar]) -> G1Sum {
        let width = self.width;
        let mut buckets = vec![G1Sum::ZERO_BUCKET; 1 << (width - 1)];
        for (bases, scalar) in self.bases.chunks(self.digits).zip(scalars) {
            let (mut rest, mut carry) = (scalar.into_bigint(), 0);
            for base in bases {
                let digit = (rest.0[0] as usize & ((1 << width) - 1)) + carry;
                rest >>= width as u32;
                carry = usize::from(digit > buckets.len());
                match if carry == 0 { digit } else { (1 << width) - digit } {
                    0 => (),
                    size if carry == 0 => buckets[size - 1] += base,
                    size => buckets[size - 1] -= base,
                }
            }
        }
        weigh_buckets(&buckets)
    }
}

/// A 32-bit weight, as four signed bytes from the highest.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ShortWeight([i8; 4]);

impl ShortWeight {
    pub(crate) fn new(bits: u32) -> Self {
        Self(bits.to_be_bytes().map(u8::cast_signed))
    }

    pub(crate) fn to_scalar(self) -> Scalar {
        self.0.iter().fold(0, |value, digit| value * 256 + i64::from(*digit)).into()
    }

    /// `Σ weights[i]·points[i]`. With signed bytes it takes a quarter of the buckets that arkworks would.
    pub(crate) fn inner_product(points: &[G1], weights: &[Self]) -> G1Sum {
        (0..4).fold(G1Sum::ZERO, |sum, place| {
            let mut buckets = [G1Sum::ZERO_BUCKET; 128];
            for (point, weight) in points.iter().zip(weights) {
                match weight.0[place] {
                    0 => (),
                    digit @ 1.. => buckets[digit as usize - 1] += point,
                    digit => buckets[usize::from(digit.unsigned_abs()) - 1] -= point,
                }
            }
            (0..8).fold(sum, |sum, _| sum.double()) + weigh_buckets(&buckets)
        })
    }
}

/// `Σ (i + 1)·buckets[i]`
fn weigh_buckets(buckets: &[<G1Sum as VariableBaseMSM>::Bucket]) -> G1Sum {
    let (mut running, mut sum) = (G1Sum::ZERO_BUCKET, G1Sum::ZERO_BUCKET);
    for bucket in buckets.iter().rev() {
        running += bucket;
        sum += &running;
    }
    sum.into()
}

#[cfg(test)]
mod tests {
    use ark_ff::UniformRand;
    use rand_core::SeedableRng;

    use super::*;
    use crate::curve::G2;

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
            assert_eq!(ShiftedRow::new(&points).inner_product(&scalars), expected);
            let (points, scalars, expected) = cases::<G2>(count.min(9));
            assert_eq!(G2::sum_of_multiples(&points, &scalars), expected);
        }
    }

    #[test]
    fn short_weights_agree_with_arkworks() {
        let weights = [0, 1, 0x80, 0x8080_8080, 0x7f7f_7f7f, u32::MAX, 0x1234_abcd].map(ShortWeight::new);
        let (points, ..) = cases::<G1>(weights.len());
        let expected: G1Sum = points.iter().zip(weights).map(|(point, weight)| *point * weight.to_scalar()).sum();
        assert_eq!(ShortWeight::inner_product(&points, &weights), expected);
    }
}
