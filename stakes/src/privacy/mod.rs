//! How much a private vote's totals give away, for each unit in which its seats could be weighed.
//!
//! The seats go to the largest holders. A seat weighs `floor(stake / unit)`, the weights are public, and a vote ends
//! with the exact total weight of each choice. A fine unit loses little stake to rounding, but may leave only one set
//! of seats that has a given total. [`survey`] measures both effects, and [`recommended_unit`] picks a unit.
//!
//! ```
//! use maacew_stakes::{BigUint, privacy};
//!
//! let stakes = [1_003u32, 1_001, 1_007, 1_000].map(BigUint::from);
//! let survey = privacy::survey(&stakes, 192);
//! assert_eq!(survey.unit, Some(1_000u32.into()));
//!
//! // In units of 1, no two sets of seats have the same total.
//! assert_eq!(survey.rows.first().map(|row| row.exposed), Some(4.0));
//! // In units of 1,000 the seats weigh the same, and only the 2 unanimous splits of the 16 show their sides.
//! assert_eq!(survey.rows.last().map(|row| row.exposed), Some(0.5));
//! ```
//!
//! # What is measured
//!
//! Every seat that has weight votes for or against by a fair coin. A seat is *exposed* if it is on the same side in
//! every split of the seats that has the published total. [`Row::exposed`] is the expected number of such seats.
//!
//! # What is left out
//!
//! The figure compares units. It is not a guarantee, and a real vote can give away more:
//!
//! - There are three choices, and seats may be absent. A choice that few seats take hides them badly, and so does a
//!   lopsided vote.
//! - The seats of one delegate move together, which leaves fewer splits.
//! - Totals of many proposals can be combined.
//! - A side that is very likely, but not certain, counts as hidden.
//! - An attacker may know some sides already, or mark a delegate with a seat of recognisable weight.
//!
//! On the other hand, the figure ignores how much work it takes to find the splits that have a total.

mod exposure;
mod seats;
mod units;

use num_bigint::BigUint;

use self::exposure::Exposure;
use self::seats::Seats;

/// What a range of units would cost and give away.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Survey {
    /// How many seats are filled. A holder with no stake takes none.
    pub seats: usize,
    /// The stake of those seats.
    pub stake: BigUint,
    /// The [`recommended_unit`], which has a row.
    pub unit: Option<BigUint>,
    /// At most 20 units, finest first. There are none if no seat is filled.
    pub rows: Vec<Row>,
}

/// What one unit would cost and give away.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// The stake that weighs 1.
    pub unit: BigUint,
    /// The seats' stake that rounding down loses.
    pub lost: BigUint,
    /// That loss as a percentage of the seats' stake.
    pub lost_percent: f64,
    /// The filled seats that have less than one unit.
    pub weightless_seats: usize,
    /// The holders, seated or not, that have some stake but less than one unit.
    pub weightless_holders: usize,
    /// The sum of the seats' weights.
    pub total_weight: BigUint,
    /// How many seats' sides an exact total gives away, on average. The [module](self) has the definition.
    pub exposed: f64,
    /// Whether `exposed` counts every split, and is right up to floating-point rounding. If not, it is an estimate,
    /// which may err either way.
    ///
    /// With up to 1,152 seats, it is exact for the recommended unit and all coarser ones.
    pub is_exact: bool,
}

/// Surveys units around the recommended one, for a Governor whose `seats` go to the largest of `stakes`.
///
/// The stakes may be in any order, and may be zero. The same stakes always give the same survey.
pub fn survey(stakes: &[BigUint], seats: usize) -> Survey {
    let seats = Seats::fill(stakes, seats);
    let unit = units::recommended(&seats);
    let shown = unit.as_ref().map(|unit| units::around(unit, &seats)).unwrap_or_default();
    let rows = shown.into_iter().filter_map(|unit| row(unit, &seats, stakes)).collect();
    Survey { seats: seats.count(), stake: seats.stake().clone(), unit, rows }
}

/// The coarsest unit that loses at most 1% of the seats' stake, out of 1, 2 and 5 times the powers of ten.
///
/// It is `None` if `seats` is 0 or no holder has stake. Unlike [`survey`], it does not work out what totals give away,
/// and so is cheap.
pub fn recommended_unit(stakes: &[BigUint], seats: usize) -> Option<BigUint> {
    units::recommended(&Seats::fill(stakes, seats))
}

/// `None` if the weights are too large to analyse, which the range of [`units::around`] rules out.
fn row(unit: BigUint, seats: &Seats, holders: &[BigUint]) -> Option<Row> {
    let weights = seats.weights(&unit)?;
    let exposure = Exposure::of(&weights);
    let lost = seats.lost(&unit);
    Some(Row {
        lost_percent: percent(&lost, seats.stake())?,
        lost,
        weightless_seats: seats.count() - weights.len(),
        weightless_holders: holders.iter().filter(|stake| **stake != BigUint::ZERO && **stake < unit).count(),
        total_weight: weights.iter().sum::<u128>().into(),
        exposed: exposure.seats,
        is_exact: exposure.is_exact,
        unit,
    })
}

/// To 15 decimal places. The division is in whole numbers, because either may be too large for a float.
fn percent(part: &BigUint, whole: &BigUint) -> Option<f64> {
    const SCALE: u64 = 10u64.pow(15);
    let scaled = u64::try_from(part * (100 * SCALE) / whole).ok()?;
    Some(scaled as f64 / SCALE as f64)
}
