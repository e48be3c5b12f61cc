//! Whether a point of the twist is in G2, which most of decoding a table is spent on.
//!
//! arkworks multiplies by `6x²`, of 127 bits. The test of Dai, Lin, Zhao and Zhou (ePrint 2022/348) multiplies by the
//! curve's parameter `x`, of 63.

use ark_ec::AdditiveGroup;
use ark_ec::bn::BnConfig;
use ark_ff::{BigInt, BigInteger};

use super::groups::{G2, G2Sum};

type Curve = ark_bn254::Config;

/// `[x + 1]P + ψ([x]P) + ψ²([x]P) = ψ³([2x]P)`, for a point that is on the twist.
pub(crate) fn is_in_g2(point: &G2) -> bool {
    let times_x = times_parameter(point);
    let once = psi(times_x);
    let twice = psi(once);
    times_x + point + once + twice == psi(twice).double()
}

/// `[x]P`. arkworks' faster multiplications are right only inside G2.
fn times_parameter(point: &G2) -> G2Sum {
    let digits = BigInt([Curve::X[0]]).find_wnaf(2).unwrap_or_default();
    let mut sum = G2Sum::ZERO;
    for digit in digits.iter().rev() {
        sum.double_in_place();
        match digit {
            0 => (),
            1.. => sum += point,
            _ => sum -= point,
        }
    }
    sum
}

/// `ψ`: off the twist, through the Frobenius map, and back.
fn psi(mut point: G2Sum) -> G2Sum {
    for coordinate in [&mut point.x, &mut point.y, &mut point.z] {
        coordinate.conjugate_in_place();
    }
    point.x *= Curve::TWIST_MUL_BY_Q_X;
    point.y *= Curve::TWIST_MUL_BY_Q_Y;
    point
}

#[cfg(test)]
mod tests {
    use ark_bn254::{Fq2, g2};
    use ark_ec::{AffineRepr, CurveConfig, CurveGroup, PrimeGroup};
    use ark_ff::{PrimeField, Zero};

    use super::*;
    use crate::curve::{Scalar, v};

    /// The primes whose product is the cofactor.
    const PRIMES: [BigInt<4>; 4] = [
        ark_ff::BigInt!("10069"),
        ark_ff::BigInt!("5864401"),
        ark_ff::BigInt!("1875725156269"),
        ark_ff::BigInt!("197620364512881247228717050342013327560683201906968909"),
    ];

    /// The twist's group is cyclic, and the test is linear. So it is exact if it passes a generator of G2, and refuses
    /// a point of each other prime order.
    #[test]
    fn the_test_passes_g2_and_nothing_else() {
        let product = PRIMES.iter().fold(BigInt::one(), |product, prime| product.mul_low(prime));
        assert_eq!(product.0, g2::Config::COFACTOR);
        assert!(is_in_g2(&v()) && is_in_g2(&G2::zero()));

        let on_twist = (1u64..).find_map(|x| G2::get_point_from_x_unchecked(Fq2::from(x), true));
        let outside = on_twist.unwrap_or_default().mul_bigint(Scalar::MODULUS);
        for prime in PRIMES {
            let others = PRIMES.iter().filter(|other| **other != prime);
            let of_that_order = others.fold(outside, |point, other| point.into_affine().mul_bigint(other));
            assert!(!of_that_order.is_zero() && of_that_order.into_affine().mul_bigint(prime).is_zero());
            assert!(!is_in_g2(&of_that_order.into_affine()));
            assert!(!is_in_g2(&(of_that_order + G2Sum::generator()).into_affine()));
        }
    }
}
