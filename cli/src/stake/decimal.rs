//! Exact non-negative decimals.

use std::{borrow::Borrow, cmp::Ordering, fmt, iter::Sum};

use num_bigint::BigUint;

/// `units / 10^decimals`, with `decimals` as small as it can be, so equal values have equal fields.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Decimal {
    units: BigUint,
    decimals: u32,
}

impl Decimal {
    pub(super) fn new(mut units: BigUint, mut decimals: u32) -> Self {
        while decimals > 0 && &units % 10u32 == BigUint::ZERO {
            units /= 10u32;
            decimals -= 1;
        }
        Self { units, decimals }
    }

    /// The value times `10^decimals`, rounded down.
    pub(crate) fn scaled(&self, decimals: u32) -> BigUint {
        let shift = power_of_ten(decimals.abs_diff(self.decimals));
        if decimals >= self.decimals { &self.units * shift } else { &self.units / shift }
    }

    /// The fewest decimal places that hold the value exactly.
    pub(crate) fn decimals(&self) -> u32 {
        self.decimals
    }
}

pub(super) fn power_of_ten(exponent: u32) -> BigUint {
    BigUint::from(10u32).pow(exponent)
}

impl Ord for Decimal {
    fn cmp(&self, other: &Self) -> Ordering {
        let decimals = self.decimals().max(other.decimals());
        self.scaled(decimals).cmp(&other.scaled(decimals))
    }
}

impl PartialOrd for Decimal {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T: Borrow<Decimal>> Sum<T> for Decimal {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::new(BigUint::ZERO, 0), |sum, term| {
            let term = term.borrow();
            let decimals = sum.decimals().max(term.decimals());
            Self::new(sum.scaled(decimals) + term.scaled(decimals), decimals)
        })
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let decimals = self.decimals as usize;
        let mut digits = format!("{:0width$}", self.units, width = decimals + 1);
        if decimals > 0 {
            digits.insert(digits.len() - decimals, '.');
        }
        f.pad_integral(true, "", &digits)
    }
}
