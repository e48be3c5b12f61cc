//! The transactions that staged a DAO, and their gas by step.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use alloy::primitives::TxHash;
use alloy::providers::DynProvider;
use alloy::rpc::types::TransactionReceipt;
use anyhow::{Context, Result};
use maacew_bindings::Call;
use serde::Serialize;

/// One mined transaction.
#[derive(Clone, Debug, Serialize)]
pub struct Transaction {
    /// What it did, such as `admit`.
    pub step: &'static str,
    /// Its hash.
    pub hash: TxHash,
    /// How many items it took, such as issuers or votes.
    pub count: usize,
    /// The gas that it used.
    #[serde(skip)]
    pub gas: u64,
}

/// All transactions of one step, added up.
#[derive(Clone, Debug, Default)]
pub struct Step {
    /// What they did.
    pub name: &'static str,
    /// How many there were.
    pub transactions: usize,
    /// How many items they took.
    pub items: u64,
    /// The gas that they used.
    pub gas: u64,
}

/// A list of transactions. Clones add to the same list.
#[derive(Clone, Default)]
pub struct Ledger(Arc<Mutex<Vec<Transaction>>>);

impl Ledger {
    /// Sends a call with `count` items in it.
    pub(crate) async fn send(&self, step: &'static str, count: usize, call: Call, from: &DynProvider) -> Result<()> {
        let receipt = call.send(from).await.with_context(|| format!("the step {step} failed"))?;
        self.record(step, count, &receipt);
        Ok(())
    }

    /// Sends calls, each with the number of items in it.
    pub(crate) async fn send_all(
        &self,
        step: &'static str,
        calls: Vec<(Call, usize)>,
        from: &DynProvider,
    ) -> Result<()> {
        for (call, count) in calls {
            self.send(step, count, call, from).await?;
        }
        Ok(())
    }

    /// Records what a `deploy` function returned, and passes its client on.
    pub(crate) fn deployed<T>(&self, (client, receipt): (T, TransactionReceipt)) -> T {
        self.record("deploy", 1, &receipt);
        client
    }

    pub(crate) fn record(&self, step: &'static str, count: usize, receipt: &TransactionReceipt) {
        self.list().push(Transaction { step, hash: receipt.transaction_hash, count, gas: receipt.gas_used });
    }

    /// Oldest first.
    pub fn transactions(&self) -> Vec<Transaction> {
        self.list().clone()
    }

    /// Each step once, in the order in which they first came.
    pub fn steps(&self) -> Vec<Step> {
        let mut steps: Vec<Step> = Vec::new();
        for transaction in self.list().iter() {
            let place = steps.iter().position(|step| step.name == transaction.step).unwrap_or(steps.len());
            if place == steps.len() {
                steps.push(Step { name: transaction.step, ..Step::default() });
            }
            steps[place].transactions += 1;
            steps[place].items += transaction.count as u64;
            steps[place].gas += transaction.gas;
        }
        steps
    }

    fn list(&self) -> MutexGuard<'_, Vec<Transaction>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
