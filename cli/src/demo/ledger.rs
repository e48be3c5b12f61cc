//! The demo's transactions, and the gas table made of them.

use alloy::primitives::TxHash;
use alloy::providers::DynProvider;
use alloy::rpc::types::TransactionReceipt;
use anyhow::{Context, Result};
use maacew_bindings::Call;
use serde_json::json;

use crate::ui::{Ui, grouped};

/// The gas table of Li, Ning, Liu and Liu, "Differential Trust" (USENIX Security 2026).
const PAPER: [(&str, u64); 3] = [("issue-long-term", 255_000), ("issue-epoch", 70_000), ("verify", 1_077_000)];

struct Entry {
    step: &'static str,
    hash: TxHash,
    count: usize,
    gas: u64,
}

#[derive(Default)]
pub(super) struct Ledger(Vec<Entry>);

impl Ledger {
    /// Sends a call with `count` items in it.
    pub(super) async fn send(
        &mut self,
        step: &'static str,
        count: usize,
        call: Call,
        from: &DynProvider,
    ) -> Result<()> {
        let receipt = call.send(from).await.with_context(|| format!("the step {step} failed"))?;
        self.record(step, count, &receipt);
        Ok(())
    }

    pub(super) async fn send_all(
        &mut self,
        step: &'static str,
        calls: Vec<(Call, usize)>,
        from: &DynProvider,
    ) -> Result<()> {
        for (call, count) in calls {
            self.send(step, count, call, from).await?;
        }
        Ok(())
    }

    pub(super) fn deployed<T>(&mut self, (client, receipt): (T, TransactionReceipt)) -> T {
        self.record("deploy", 1, &receipt);
        client
    }

    pub(super) fn record(&mut self, step: &'static str, count: usize, receipt: &TransactionReceipt) {
        self.0.push(Entry { step, hash: receipt.transaction_hash, count, gas: receipt.gas_used });
    }

    pub(super) fn report(&self, ui: Ui) {
        let transactions =
            self.0.iter().map(|entry| json!({ "step": entry.step, "hash": entry.hash, "count": entry.count }));
        ui.result(&json!({ "transactions": transactions.collect::<Vec<_>>() }));

        let row = |cells: [&str; 5]| {
            format!("{:<18} {:>12} {:>7} {:>13} {:>11}", cells[0], cells[1], cells[2], cells[3], cells[4])
        };
        ui.say("");
        ui.say(row(["step", "transactions", "items", "gas per item", "the paper"]));
        for (first, Entry { step, .. }) in self.0.iter().enumerate() {
            if self.0[..first].iter().any(|earlier| earlier.step == *step) {
                continue;
            }
            let entries = || self.0.iter().filter(|entry| entry.step == *step);
            let (items, gas) =
                (entries().map(|entry| entry.count as u64).sum::<u64>(), entries().map(|entry| entry.gas).sum::<u64>());
            let paper = PAPER.iter().find(|(name, _)| name == step).map(|(_, gas)| grouped(*gas)).unwrap_or_default();
            ui.say(
                row([step, &entries().count().to_string(), &grouped(items), &grouped(gas / items.max(1)), &paper])
                    .trim_end(),
            );
        }
    }
}
