//! What a payer keeps of its transactions, so that a restart can follow them.

use alloy::primitives::{TxHash, U128};
use alloy::rpc::types::TransactionRequest;
use serde::{Deserialize, Serialize};

use crate::call::Call;

/// One transaction, with every offer that was signed for it. It holds no secret.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sent {
    /// Filled in, with the latest offer's fees.
    pub(super) request: TransactionRequest,
    /// Oldest first. Any one of them may be mined.
    pub(super) hashes: Vec<TxHash>,
    /// The most that it may offer for each unit of gas, in wei.
    pub(super) cap: U128,
    /// Whether the caller set that cap to fit a budget, so that no later setting may lift it.
    pub(super) is_budgeted: bool,
}

impl Sent {
    /// `None` for a deployment.
    pub(super) fn call(&self) -> Option<Call> {
        Some(Call { to: *self.request.to?.to()?, data: self.request.input.input()?.clone() })
    }

    pub(super) fn makes_the_call_of(&self, other: &TransactionRequest) -> bool {
        // A deployment's `to` is absent once it has been through JSON.
        let target = |request: &TransactionRequest| request.to.and_then(|kind| kind.to().copied());
        target(&self.request) == target(other)
            && self.request.input.input() == other.input.input()
            && self.request.value.unwrap_or_default() == other.value.unwrap_or_default()
    }
}

/// Where a [`Payer`](crate::Payer) keeps what it has sent. One journal is for one payer at a time.
pub trait Journal: Send + Sync {
    /// What was last stored, or nothing.
    ///
    /// # Errors
    ///
    /// If that cannot be told. The payer then sends nothing.
    fn load(&self) -> Result<Vec<Sent>, Box<dyn std::error::Error + Send + Sync>>;

    /// Replaces the list, whole or not at all, and returns only once it would survive a crash.
    ///
    /// # Errors
    ///
    /// If it cannot. The payer then sends nothing.
    fn store(&self, sent: &[Sent]) -> Result<(), Box<dyn std::error::Error + Send + Sync>>;
}
