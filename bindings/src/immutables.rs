//! What a deployment's contracts have said of their immutables, kept from one connection to the next.

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use alloy::primitives::{Address, Bytes, Selector};
use alloy::sol_types::SolCall;
use serde::{Deserialize, Serialize};

use crate::contract::Contract;
use crate::error::Error;

type Answers = BTreeMap<Address, BTreeMap<Selector, Bytes>>;

/// The answers that a check of a deployment needs before it knows what code to expect. With them, a later check waits
/// for fewer requests. Start from [`Default`], and store it with serde.
///
/// They are not trusted. Each goes into the expected code, so a false or stale one fails the check: try again with none.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Immutables(Mutex<Answers>);

impl Immutables {
    /// Whether it has no answer yet.
    pub fn is_empty(&self) -> bool {
        self.answers().is_empty()
    }

    /// As [`Contract::try_read`], for a getter that takes no arguments, and whose answer the caller holds the code to.
    pub(crate) async fn read<C: SolCall>(&self, contract: &Contract, getter: C) -> Result<Option<C::Return>, Error> {
        let selector = Selector::from(C::SELECTOR);
        let known = self.answers().get(&contract.address).and_then(|answers| answers.get(&selector)).cloned();
        let output = match known {
            Some(output) => output,
            None => match contract.output_of(getter).await {
                Err(Error::Revert(_)) => Bytes::new(),
                other => other?,
            },
        };
        let answer = C::abi_decode_returns(&output).ok();
        self.answers().entry(contract.address).or_default().insert(selector, output);
        Ok(answer)
    }

    fn answers(&self) -> MutexGuard<'_, Answers> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
