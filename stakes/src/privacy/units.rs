//! Which unit is recommended, and which others a survey shows.

use num_bigint::BigUint;

use super::seats::Seats;

/// The most that the recommended unit loses of the seats' stake.
const MAX_LOST_PERCENT: u32 = 1;

/// How many of the next candidates are shown on each side of the recommended unit.
const FINER: usize = 2;
const COARSER: usize = 4;
/// Powers of ten are shown one by one for this many digits below the recommended unit. Further down the figures change
/// slowly, and thousands are enough.
const NEAR_DIGITS: u32 = 5;
/// No unit is shown that has more than this many digits fewer than the recommended one. That reaches the base unit of
/// most tokens, and keeps the total weight within 128 bits for any number of seats that fits in memory.
const FAR_DIGITS: u32 = 24;

/// The coarsest candidate that loses little enough, or `None` if no seat is filled.
///
/// It leaves `n` seats with a total weight below `250 n`: the next candidate is at most 2.5 times as large, and loses
/// over 1% of the stake although it takes less than one unit from each seat.
pub(super) fn recommended(seats: &Seats) -> Option<BigUint> {
    let allowed = seats.stake() * MAX_LOST_PERCENT / 100u32;
    // The loss is not monotonic: stakes of 500 lose a fifth in units of 200, and nothing in units of 500. So the search
    // starts from the coarsest.
    candidates(seats).into_iter().rev().find(|unit| seats.lost(unit) <= allowed)
}

/// The units that a survey shows, finest first.
pub(super) fn around(recommended: &BigUint, seats: &Seats) -> Vec<BigUint> {
    let candidates = candidates(seats);
    let position = candidates.partition_point(|unit| unit < recommended);
    let neighbours = candidates.into_iter().take(position + 1 + COARSER).skip(position.saturating_sub(FINER));

    // There are three candidates to each power of ten.
    let exponent = (position / 3) as u32;
    let finest = exponent.saturating_sub(FAR_DIGITS);
    let is_shown = |power: &u32| *power == finest || power.is_multiple_of(3) || exponent - power <= NEAR_DIGITS;

    let mut units: Vec<_> = (finest..=exponent).filter(is_shown).map(power_of_ten).chain(neighbours).collect();
    units.sort();
    units.dedup();
    units
}

/// 1, 2, 5, 10, 20 and so on, for as long as some seat would have weight.
fn candidates(seats: &Seats) -> Vec<BigUint> {
    let all = (0..).map(power_of_ten).flat_map(|power| [1u32, 2, 5].map(|digit| &power * digit));
    all.take_while(|unit| seats.largest().is_some_and(|largest| unit <= largest)).collect()
}

fn power_of_ten(exponent: u32) -> BigUint {
    BigUint::from(10u32).pow(exponent)
}
