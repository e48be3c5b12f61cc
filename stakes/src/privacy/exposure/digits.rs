//! What the last digits of a total give away.
//!
//! If most seats weigh whole tokens, the fraction in a total comes from the few that do not, and may show their sides
//! however many round seats there are.

use super::divisor;

/// An outcome with less chance than this is not worth the time to estimate.
const NEGLIGIBLE: f64 = 0.01;

/// The seats whose weights are multiples of some power of ten, and the others. Neither group is empty.
pub(super) struct Groups {
    pub(super) round: Vec<u128>,
    pub(super) uneven: Vec<u128>,
    /// About how likely the last digits of a total are to settle an uneven seat's side, if its own group would.
    pub(super) chance: f64,
}

impl Groups {
    pub(super) fn are_surely_apart(&self) -> bool {
        self.chance > 1.0 - NEGLIGIBLE
    }
}

/// The groups that a total is most likely to tell apart, unless it is unlikely to tell any.
pub(super) fn separate(weights: &[u128]) -> Option<Groups> {
    let powers = (1..).map_while(|digits| 10u128.checked_pow(digits));
    let mut best: Option<Groups> = None;
    for groups in powers.filter_map(|power| separate_at(weights, power)) {
        // The lowest power that is enough wins. A higher one would count round seats as uneven, and separate them
        // from the seats that hide them.
        if groups.are_surely_apart() {
            return Some(groups);
        }
        if groups.chance > best.as_ref().map_or(NEGLIGIBLE, |best| best.chance) {
            best = Some(groups);
        }
    }
    best
}

fn separate_at(weights: &[u128], power: u128) -> Option<Groups> {
    let (round, uneven): (Vec<u128>, Vec<u128>) = weights.iter().partition(|weight| weight.is_multiple_of(power));
    if round.is_empty() || uneven.is_empty() {
        return None;
    }
    // The round seats cannot change the total's remainder by their common divisor. It has this many values.
    let remainders = divisor::common(&round) / divisor::common(weights);
    // Of the uneven seats' splits, half move a given seat, and each has the true remainder once in `remainders` times.
    // Seats of equal weight differ only in how many of them are for.
    let splits: f64 = uneven.chunk_by(|a, b| a == b).map(|equal| equal.len() as f64 + 1.0).product();
    let expected_rivals = splits / 2.0 / remainders as f64;
    Some(Groups { round, uneven, chance: (-expected_rivals).exp() })
}
