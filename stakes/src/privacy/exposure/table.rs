//! The exact figure for many seats of a small total weight, from a table of every total's chance.
//!
//! A total exposes a seat as "for" exactly when the other seats cannot make it. Swapping all sides shows that a seat
//! is exposed as "against" equally often. So
//!
//! ```text
//! exposed = 2 * sum over seats i, and totals t that the seats other than i cannot make, of P(total = t)
//! ```
//!
//! A set of totals is held as the bits of a `BigUint`, so that adding a seat is one shift.

use num_bigint::BigUint;

/// The expected number of exposed seats. The caller must bound the total weight, which is the table's length.
pub(super) fn exposed(weights: &[u128]) -> f64 {
    // Lightest first, so that the table and the sets stay short for as long as they can.
    let weights: Vec<_> = weights.iter().rev().map(|weight| *weight as usize).collect();
    let only_zero = BigUint::from(1u8);
    let table = Table { chances: chances(&weights), possible: with_seats(&only_zero, &weights) };
    2.0 * table.exposed_as_for(&weights, &only_zero)
}

struct Table {
    /// The chance of each total.
    chances: Vec<f64>,
    /// The totals that some split has. The chances cannot say, since the least of them round to zero.
    possible: BigUint,
}

impl Table {
    /// How many seats of `group` are exposed as "for" on average, where all other seats can make the totals `others`.
    ///
    /// Halving the group shares the work of leaving each seat out: it takes `n log n` shifts, and not `n^2`.
    fn exposed_as_for(&self, group: &[usize], others: &BigUint) -> f64 {
        if group.len() <= 1 {
            // `others` is a subset of `possible`, so this is their difference.
            return self.chance_of(&(&self.possible ^ others));
        }
        let (left, right) = group.split_at(group.len() / 2);
        self.exposed_as_for(left, &with_seats(others, right)) + self.exposed_as_for(right, &with_seats(others, left))
    }

    /// The chance that the total is one of `totals`.
    fn chance_of(&self, totals: &BigUint) -> f64 {
        let mut sum = 0.0;
        for (mut word, chances) in totals.iter_u64_digits().zip(self.chances.chunks(64)) {
            while word != 0 {
                sum += chances[word.trailing_zeros() as usize];
                // Clears the lowest bit that is set.
                word &= word - 1;
            }
        }
        sum
    }
}

/// The totals that can be made from one of `totals` and any of `weights`.
fn with_seats(totals: &BigUint, weights: &[usize]) -> BigUint {
    weights.iter().fold(totals.clone(), |totals, weight| (&totals << *weight) | totals)
}

/// The chance of each total, from 0 to the sum of the weights.
fn chances(weights: &[usize]) -> Vec<f64> {
    let mut chances = vec![1.0];
    for &weight in weights {
        chances.resize(chances.len() + weight, 0.0);
        add_seat(&mut chances, weight);
    }
    chances
}

/// `P'(t) = (P(t) + P(t - weight)) / 2`, from the top down so that each `P` is read before it is replaced.
fn add_seat(chances: &mut [f64], weight: usize) {
    // This is the survey's inner loop, and an iterator makes it several times slower in an unoptimised build.
    let mut total = chances.len();
    while total > 0 {
        total -= 1;
        let if_for = if total >= weight { chances[total - weight] } else { 0.0 };
        chances[total] = (chances[total] + if_for) / 2.0;
    }
}
