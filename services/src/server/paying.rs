//! The account that a service pays from, as `/healthz` and `/metrics` show it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use alloy::primitives::U256;
use maacew_bindings::Payer;

use super::Metrics;

/// With no minimum set, a balance is low if it would not pay for this much gas, which is a few votes or answers.
const GAS_IN_RESERVE: u64 = 2_000_000;
const WEI_IN_A_GWEI: u64 = 1_000_000_000;
const PAUSE: Duration = Duration::from_secs(1);
/// The balance is read once in this many pauses.
const PAUSES_FOR_A_BALANCE: u64 = 5;

/// A service's paying account.
#[derive(Clone)]
pub struct Paying {
    pub(crate) payer: Payer,
    min_balance: Option<U256>,
    is_low: Arc<AtomicBool>,
}

impl Paying {
    /// The service is unhealthy while `payer` has a [stuck](Payer::stuck_for) transaction, or less than `min_balance`
    /// wei. With none, that is what two million gas may cost at the time.
    pub fn new(payer: Payer, min_balance: Option<U256>) -> Self {
        Self { payer, min_balance, is_low: Arc::default() }
    }

    pub(crate) fn problems(&self) -> Vec<&'static str> {
        let mut problems = Vec::new();
        if self.payer.stuck_for().is_some() {
            problems.push("a transaction is stuck");
        }
        if self.is_low.load(Ordering::Relaxed) {
            problems.push("the paying account's balance is low");
        }
        problems
    }

    /// Keeps the gauges current, until it is dropped.
    pub(crate) async fn watch(self, metrics: Arc<Metrics>) {
        let stuck = metrics.gauge("stuck_transaction_seconds", "How long a stuck transaction has waited, or 0");
        let balance_gwei = metrics.gauge("balance_gwei", "The paying account's balance");
        let low_balance = metrics.gauge("low_balance", "1 if that balance is under the minimum");
        for pauses in 0.. {
            stuck.set(self.payer.stuck_for().map_or(0, |waited| waited.as_secs().max(1).cast_signed()));
            // An outage has its own report, and leaves the last balance standing.
            if pauses % PAUSES_FOR_A_BALANCE == 0
                && let Ok((balance, cost)) = self.payer.balance_and_cost(GAS_IN_RESERVE).await
            {
                let is_low = balance < self.min_balance.unwrap_or(cost);
                self.is_low.store(is_low, Ordering::Relaxed);
                balance_gwei.set((balance / U256::from(WEI_IN_A_GWEI)).saturating_to());
                low_balance.set(is_low.into());
            }
            tokio::time::sleep(PAUSE).await;
        }
    }
}
