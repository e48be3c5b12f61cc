//! The expected number of exposed seats, by the best method that is affordable.
//!
//! A *split* puts each seat for or against, and its *total* is the weight of those for. Everywhere in this module,
//! weights are heaviest first, none is zero, and their sum is below `2^127`.
//!
//! To tell whether even one seat is exposed is a subset-sum problem, so no exact method suits all weights.

mod coins;
mod digits;
mod divisor;
mod listing;
mod rivals;
mod spread;
mod table;
#[cfg(test)]
mod tests;

/// Up to this many seats, all totals are listed. There are at most `2^18`.
const MAX_LISTED_SEATS: usize = 18;
/// The largest total weight that gets a table, which then takes 4 MiB. It is above `250 * 1,152`, so a full Governor's
/// recommended unit always gets one.
const MAX_TABLE_WEIGHT: u128 = 1 << 19;
/// A table's time goes with the seats times the total weight. This bounds it for more seats than a Governor has.
const MAX_TABLE_WORK: u128 = 1_152 * MAX_TABLE_WEIGHT;

/// How many seats a total exposes, on average.
pub(super) struct Exposure {
    pub(super) seats: f64,
    pub(super) is_exact: bool,
}

impl Exposure {
    pub(super) fn of(weights: &[u128]) -> Self {
        let weights = divisor::reduce(weights);
        let total: u128 = weights.iter().sum();
        if weights.len() <= MAX_LISTED_SEATS {
            Self { seats: listing::exposed(&weights), is_exact: true }
        } else if total <= MAX_TABLE_WEIGHT && total * weights.len() as u128 <= MAX_TABLE_WORK {
            Self { seats: table::exposed(&weights), is_exact: true }
        } else {
            Self { seats: estimate(&weights), is_exact: false }
        }
    }
}

/// An estimate for any weights.
///
/// The sampling in [`rivals`] takes the weights' last digits to be random. Round stakes are far from that, so where the
/// last digits of a total tell the round seats' share from the others', each group is estimated as a vote of its own.
fn estimate(weights: &[u128]) -> f64 {
    let as_one_group = || rivals::exposed(&divisor::reduce(weights));
    let Some(groups) = digits::separate(weights) else {
        return as_one_group();
    };
    let as_two_groups = estimate(&groups.round) + estimate(&groups.uneven);
    if groups.are_surely_apart() {
        return as_two_groups;
    }
    // The minimum is because more seats only add splits, and so cannot expose one that its own group hides.
    groups.chance * as_two_groups + (1.0 - groups.chance) * as_one_group().min(as_two_groups)
}
