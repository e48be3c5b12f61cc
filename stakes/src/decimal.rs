//! Exact non-negative decimals.

use std::borrow::Borrow;
use std::fmt;
use std::iter::Sum;

use bigdecimal::{BigDecimal, Zero};
use num_bigint::BigUint;

/// An exact decimal number that is never negative.
///
/// Decimals compare by value, so `1.50` equals `1.5`, and [`Iterator::sum`] adds them without rounding. One displays
/// like `1234.5`: with no exponent, no thousands separator and no zero at the end of its fraction.
#[derive(Clone, Debug, Eq, PartialOrd, Ord)]
pub struct Decimal(BigDecimal);

impl Decimal {
    /// The value `significand / 10^scale`. The caller must bound `scale`, because sums and display write it out.
    pub(crate) fn new(significand: BigUint, scale: i64) -> Self {
        Self(BigDecimal::new(significand.into(), scale).normalized())
    }

    /// The value times `10^decimals`, rounded down: whole tokens as the base units of a token with that many decimals.
    ///
    /// Nothing is lost if `decimals` is at least [`Self::decimals`]. The result has about that many digits, so the
    /// caller must bound an untrusted `decimals`.
    pub fn scaled(&self, decimals: u32) -> BigUint {
        let (significand, _) = self.0.with_scale(decimals.into()).into_bigint_and_scale();
        significand.magnitude().clone()
    }

    /// The fewest decimal places that hold the value exactly.
    pub fn decimals(&self) -> u32 {
        // The count is negative for a whole number that ends in zeros.
        self.0.fractional_digit_count().try_into().unwrap_or(0)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

// `BigDecimal`'s own `==` overflows on some pairs of values, which panics in a debug build. Its ordering does not.
impl PartialEq for Decimal {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<T: Borrow<Decimal>> Sum<T> for Decimal {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        let sum = terms.fold(BigDecimal::zero(), |sum, term| sum + &term.borrow().0);
        Self(sum.normalized())
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad_integral(true, "", &self.0.to_plain_string())
    }
}
