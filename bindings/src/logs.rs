//! Reading events in pages, as public nodes demand.

use alloy::primitives::TxHash;
use alloy::providers::Provider;
use alloy::rpc::types::{Filter, Log};
use alloy::sol_types::SolEvent;

use crate::contract::Contract;
use crate::error::Error;
use crate::node::trouble;

/// A node behind a load balancer may lack this many of the newest blocks.
const NEWEST_BLOCKS: u64 = 3;
/// After this many good pages, a wider one than was refused is tried again. The number doubles each time.
const FIRST_PATIENCE: u32 = 8;

/// Finds the widest page that a node takes.
///
/// Nodes limit either the range or the number of results, and say so in no standard way. So any refusal narrows the
/// page. A limit on results binds only where logs are dense, so the page is let grow again.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PageSize {
    /// The next to try, in blocks.
    blocks: u64,
    widest_taken: u64,
    narrowest_refused: Option<u64>,
    /// Good pages to go before `narrowest_refused` is forgotten.
    pages_to_go: u32,
    patience: u32,
}

impl Default for PageSize {
    /// The first page is the whole range, which many nodes take.
    fn default() -> Self {
        Self { blocks: u64::MAX, widest_taken: 0, narrowest_refused: None, pages_to_go: 0, patience: FIRST_PATIENCE }
    }
}

impl PageSize {
    fn was_taken(&mut self, blocks: u64) {
        // The last page of a range is short, and says nothing.
        if blocks < self.blocks {
            return;
        }
        self.widest_taken = blocks;
        self.pages_to_go = self.pages_to_go.saturating_sub(1);
        self.blocks = match self.narrowest_refused {
            Some(_) if self.pages_to_go == 0 => {
                self.narrowest_refused = None;
                self.patience = self.patience.saturating_mul(2);
                blocks.saturating_mul(2)
            }
            Some(refused) => self.towards(refused),
            None => blocks.saturating_mul(2),
        };
    }

    fn was_refused(&mut self, blocks: u64) {
        self.narrowest_refused = Some(blocks);
        self.pages_to_go = self.patience;
        if blocks <= self.widest_taken {
            // Logs are denser here than they were.
            self.widest_taken = 0;
            self.patience = FIRST_PATIENCE;
        }
        self.blocks = if self.widest_taken == 0 { blocks.div_ceil(4) } else { self.towards(blocks) };
    }

    /// Halfway from the widest that was taken to one that was refused, until they are within an eighth.
    fn towards(&self, refused: u64) -> u64 {
        let gap = refused.saturating_sub(self.widest_taken);
        if gap <= self.widest_taken / 8 { self.widest_taken } else { self.widest_taken + gap / 2 }
    }
}

impl Contract {
    /// The events in blocks `from..=to` that match the topics that `narrow` adds, oldest first.
    ///
    /// A node that has pruned some of those blocks may leave their events out without a word.
    pub(crate) async fn events<E: SolEvent>(
        &self,
        from: u64,
        to: u64,
        narrow: impl Fn(Filter) -> Filter,
    ) -> Result<Vec<E>, Error> {
        let events = self.events_with_transactions(from, to, narrow).await?;
        Ok(events.into_iter().map(|(event, _)| event).collect())
    }

    /// The same, each with the transaction that logged it.
    pub(crate) async fn events_with_transactions<E: SolEvent>(
        &self,
        from: u64,
        to: u64,
        narrow: impl Fn(Filter) -> Filter,
    ) -> Result<Vec<(E, TxHash)>, Error> {
        let filter = narrow(Filter::new().address(self.address).event_signature(E::SIGNATURE_HASH));
        let head = self.head().await?;
        let first_new = (head + 1).saturating_sub(NEWEST_BLOCKS);
        let mut logs = self.logs_by_range(&filter, from, to.saturating_add(1).min(first_new)).await?;

        // Asked for a range, a node that lacks these blocks may answer with what it has. Asked by hash, it cannot.
        for number in from.max(first_new)..=to.min(head) {
            let block = self.provider.get_block_by_number(number.into()).await?.ok_or(Error::Decode)?;
            logs.extend(self.provider.get_logs(&filter.clone().at_block_hash(block.header.hash)).await?);
        }
        let decode = |log: &Log| Some((E::decode_log_data(log.data()).ok()?, log.transaction_hash.unwrap_or_default()));
        logs.iter().map(|log| decode(log).ok_or(Error::Decode)).collect()
    }

    /// The logs in blocks `from..end`.
    async fn logs_by_range(&self, filter: &Filter, mut from: u64, end: u64) -> Result<Vec<Log>, Error> {
        let mut logs = Vec::new();
        while from < end {
            let blocks = self.page_size().blocks.min(end - from);
            match self.provider.get_logs(&filter.clone().from_block(from).to_block(from + blocks - 1)).await {
                Ok(page) => {
                    self.page_size().was_taken(blocks);
                    logs.extend(page);
                    from += blocks;
                }
                Err(error) if blocks == 1 || trouble::is_pruned(&error) || trouble::is_rate_limit(&error) => {
                    return Err(error.into());
                }
                // A wide page may be what the node hangs on, but narrowing through an outage would only repeat it.
                Err(error) if trouble::is_outage(&error) && self.provider.get_block_number().await.is_err() => {
                    return Err(error.into());
                }
                Err(_) => self.page_size().was_refused(blocks),
            }
        }
        Ok(logs)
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
