//! Paying for a transaction out of the day's budget.

use prometheus_client::metrics::counter::Counter;
use std::sync::Arc;

use alloy::primitives::U256;
use alloy::rpc::types::TransactionReceipt;
use axum::http::StatusCode;
use maacew_bindings::Error::{FeeAboveCap, NotEnoughEther, Rpc};
use maacew_bindings::{Call, Payer};
use maacew_client::describe;
use tokio::sync::Mutex;

use super::budget::{Budget, Purpose};
use crate::error::Error;
use crate::server::{Metrics, Rejection};

/// The paying account with its budget. Clones are the same spender.
#[derive(Clone)]
pub(super) struct Spender {
    pub(super) payer: Payer,
    pub(super) metrics: Arc<Metrics>,
    gas_used: Counter,
    /// Whoever holds this may send.
    budget: Arc<Mutex<Budget>>,
}

impl Spender {
    pub(super) fn new(payer: Payer, budget: Budget) -> Self {
        let metrics = Arc::<Metrics>::default();
        let gas_used = metrics.counter("gas", "Gas paid for");
        Self { payer, metrics, gas_used, budget: Arc::new(Mutex::new(budget)) }
    }

    /// Sends `call`, unless it would revert or the budget does not cover it.
    pub(super) async fn pay_for(&self, call: &Call, purpose: Purpose) -> Result<TransactionReceipt, Rejection> {
        let mut budget = self.budget.lock().await;
        let quote = self.payer.quote(call).await.map_err(Error::Chain)?;
        let Some(reservation) = budget.reserve(&quote, purpose)? else {
            return Err(Rejection::new(
                StatusCode::TOO_MANY_REQUESTS,
                "the relayer's budget for today does not cover this",
            ));
        };
        match self.payer.send_within(call, quote.gas_limit, reservation.max_fee).await {
            Ok(receipt) => {
                let paid = U256::from(receipt.gas_used) * U256::from(receipt.effective_gas_price);
                // The transaction is mined, and whoever waits must hear so. The larger amount then stays set aside.
                if let Err(error) = budget.settle(&reservation, paid) {
                    tracing::error!(error = describe(&error), "cannot record what a transaction cost");
                }
                self.gas_used.inc_by(receipt.gas_used);
                Ok(receipt)
            }
            Err(error) => {
                let is_unsent = match error {
                    FeeAboveCap { .. } | NotEnoughEther { .. } => true,
                    // Or the retries of one vote would use up the day's budget while the node refuses transactions.
                    Rpc(_) => self.payer.pending_calls().await.is_ok_and(|pending| pending.is_empty()),
                    // It may have been mined, or may yet be.
                    _ => false,
                };
                if is_unsent {
                    budget.release(&reservation)?;
                }
                Err(Error::Chain(error).into())
            }
        }
    }
}
