//! Reading many blocks of logs in stretches, so that a reader can save its place between them.

use std::ops::RangeInclusive;

use maacew_bindings::Error as ChainError;

/// Each stretch costs a request or two more than reading straight through.
const MOST_STRETCHES: u64 = 16;
/// About a week of Ethereum's.
const FEWEST_BLOCKS: u64 = 50_000;

/// `blocks` in order, in up to 16 stretches. A short range is one, and an empty one none.
pub fn stretches(blocks: RangeInclusive<u64>) -> Vec<RangeInclusive<u64>> {
    let (first, last) = blocks.into_inner();
    let length = (last.saturating_sub(first) / MOST_STRETCHES + 1).max(FEWEST_BLOCKS);
    let mut stretches = Vec::new();
    let mut next = Some(first);
    while let Some(from) = next.filter(|from| *from <= last) {
        let to = from.saturating_add(length - 1).min(last);
        stretches.push(from..=to);
        next = to.checked_add(1);
    }
    stretches
}

/// What `read` finds in those of `blocks` that the node has not pruned, oldest first.
///
/// # Errors
///
/// Any of `read` but [`Pruned`](ChainError::Pruned).
pub async fn unpruned<T, F: Future<Output = Result<Vec<T>, ChainError>>>(
    blocks: RangeInclusive<u64>,
    read: impl Fn(RangeInclusive<u64>) -> F,
) -> Result<Vec<T>, ChainError> {
    // A node refuses a whole range for its oldest block, so this closes in on the first that it has.
    let (mut oldest, mut last) = blocks.into_inner();
    let mut from = oldest;
    let mut found = Vec::new();
    while oldest <= last {
        match read(from..=last).await {
            Ok(older) => {
                found.splice(..0, older);
                let Some(before) = from.checked_sub(1) else { break };
                last = before;
            }
            Err(ChainError::Pruned(_)) => oldest = from + 1,
            Err(other) => return Err(other),
        }
        from = oldest.midpoint(last).max(oldest);
    }
    Ok(found)
}

#[cfg(test)]
#[tokio::test]
async fn all_that_is_left_of_a_pruned_range_is_found_in_few_requests() {
    for first_kept in [0, 1, 2, 499, 999, 1000, 1001] {
        let requests = std::cell::Cell::new(0);
        let read = |blocks: RangeInclusive<u64>| {
            requests.set(requests.get() + 1);
            let is_kept = *blocks.start() >= first_kept;
            async move { if is_kept { Ok(blocks.collect()) } else { Err(ChainError::Pruned("logs")) } }
        };
        assert_eq!(unpruned(0..=1000, read).await.unwrap(), Vec::from_iter(first_kept..=1000));
        assert!(requests.get() <= 12, "{first_kept}");
    }
}

#[test]
fn stretches_cover_each_block_once() {
    assert_eq!(stretches(7..=7), [7..=7]);
    assert_eq!(stretches(RangeInclusive::new(8, 7)), []);
    for last in [50_006, 50_007, 2_628_000, u64::MAX] {
        let found = stretches(7..=last);
        assert!(found.len() <= 16);
        assert_eq!(*found[0].start(), 7);
        assert_eq!(*found[found.len() - 1].end(), last);
        assert!(found.windows(2).all(|pair| pair[0].end() + 1 == *pair[1].start()));
    }
}
