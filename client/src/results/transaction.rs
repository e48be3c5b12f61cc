//! A transaction for someone else to sign.

use alloy::primitives::Bytes;
use maacew_bindings::Call;
use serde::Serialize;
use ts_rs::TS;

use super::scalars::{Account, BigInt};
use crate::private_votes::PrivateDao;

/// An unsigned transaction, as viem's and ethers' `sendTransaction` take it. It sends no ether.
#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Transaction {
    /// The chain to send it on.
    pub chain_id: u64,
    /// The contract that it calls.
    pub to: Account,
    /// The calldata.
    #[ts(type = "Hex")]
    pub data: Bytes,
    /// Always zero. JavaScript gets none, as `JSON.stringify` refuses a `bigint`.
    #[cfg_attr(target_family = "wasm", serde(skip))]
    #[ts(skip)]
    pub value: BigInt,
    /// If this is given, no other account may send it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub from: Option<Account>,
}

impl Transaction {
    /// The transaction that makes `call`, from any account.
    pub fn new(call: &Call, chain_id: u64) -> Self {
        Self { chain_id, to: Account(call.to), data: call.data.clone(), value: BigInt::default(), from: None }
    }

    /// The same, on the chain of `dao`.
    pub fn in_dao(dao: &PrivateDao, call: &Call) -> Self {
        Self::new(call, dao.addresses().chain_id)
    }
}
