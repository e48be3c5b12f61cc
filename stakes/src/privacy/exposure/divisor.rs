//! The weights' greatest common divisor.

/// The greatest common divisor of all the weights, or 0 if there are none.
pub(super) fn common(weights: &[u128]) -> u128 {
    weights.iter().copied().fold(0, |mut a, mut b| {
        while b != 0 {
            (a, b) = (b, a % b);
        }
        a
    })
}

/// The smallest weights in the same proportions. Splits that had equal totals still do, and no others.
pub(super) fn reduce(weights: &[u128]) -> Vec<u128> {
    let divisor = common(weights);
    weights.iter().map(|weight| weight / divisor).collect()
}
