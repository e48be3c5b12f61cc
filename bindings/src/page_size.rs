//! How many blocks of logs to ask a node for at once.

/// After this many good pages, a wider one than was refused is tried again. The number doubles each time.
const FIRST_PROBE_INTERVAL: u32 = 8;

/// Finds the widest page that a node takes.
///
/// Nodes limit either the range or the number of results, and say so in no standard way. So any refusal narrows the
/// page. A limit on results binds only where logs are dense, so the page is let grow again.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PageSize {
    /// The next to try, in blocks.
    pub(crate) blocks: u64,
    widest_taken: u64,
    narrowest_refused: Option<u64>,
    /// Good pages to go before `narrowest_refused` is forgotten.
    pages_to_go: u32,
    /// What `pages_to_go` starts from after a refusal.
    probe_interval: u32,
}

impl Default for PageSize {
    /// The first page is the whole range, which many nodes take.
    fn default() -> Self {
        Self {
            blocks: u64::MAX,
            widest_taken: 0,
            narrowest_refused: None,
            pages_to_go: 0,
            probe_interval: FIRST_PROBE_INTERVAL,
        }
    }
}

impl PageSize {
    pub(crate) fn was_taken(&mut self, blocks: u64) {
        // The last page of a range is short, and says nothing.
        if blocks < self.blocks {
            return;
        }
        self.widest_taken = blocks;
        self.pages_to_go = self.pages_to_go.saturating_sub(1);
        self.blocks = match self.narrowest_refused {
            Some(_) if self.pages_to_go == 0 => {
                self.narrowest_refused = None;
                self.probe_interval = self.probe_interval.saturating_mul(2);
                blocks.saturating_mul(2)
            }
            Some(refused) => self.towards(refused),
            None => blocks.saturating_mul(2),
        };
    }

    pub(crate) fn was_refused(&mut self, blocks: u64) {
        self.narrowest_refused = Some(blocks);
        self.pages_to_go = self.probe_interval;
        if blocks <= self.widest_taken {
            // Logs are denser here than they were.
            self.widest_taken = 0;
            self.probe_interval = FIRST_PROBE_INTERVAL;
        }
        self.blocks = if self.widest_taken == 0 { blocks.div_ceil(4) } else { self.towards(blocks) };
    }

    /// Halfway from the widest that was taken to one that was refused, until they are within an eighth.
    fn towards(&self, refused: u64) -> u64 {
        let gap = refused.saturating_sub(self.widest_taken);
        if gap <= self.widest_taken / 8 { self.widest_taken } else { self.widest_taken + gap / 2 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Of Ethereum's blocks.
    const YEAR: u64 = 2_628_000;

    /// The requests that it takes to read a year from a node that takes the pages for which `takes(from, blocks)`.
    fn requests(takes: impl Fn(u64, u64) -> bool) -> u64 {
        let mut size = PageSize::default();
        let mut from = 0;
        let mut requests = 0;
        while from < YEAR {
            let blocks = size.blocks.min(YEAR - from);
            requests += 1;
            if takes(from, blocks) {
                size.was_taken(blocks);
                from += blocks;
            } else {
                size.was_refused(blocks);
            }
        }
        requests
    }

    #[test]
    fn a_year_takes_few_more_requests_than_the_nodes_limit_forces() {
        assert_eq!(requests(|_, _| true), 1);
        for limit in [10, 500, 2000, 10_000, 100_000] {
            let fewest = YEAR.div_ceil(limit);
            let made = requests(|_, blocks| blocks <= limit);
            assert!(made <= fewest + fewest / 7 + 30, "{made} for a limit of {limit}");
        }
    }

    #[test]
    fn a_page_grows_again_after_a_dense_stretch() {
        let dense = 1000..1010;
        let made = requests(|from, blocks| blocks == 1 || from + blocks <= dense.start || from >= dense.end);
        assert!(made < 120, "{made}");
    }
}
