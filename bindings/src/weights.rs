//! The weight sources.

use std::collections::BTreeMap;

use alloy::primitives::Address;
use alloy::primitives::aliases::U208;
use alloy::providers::{DynProvider, Provider};
use alloy::rpc::types::TransactionReceipt;

use crate::abi::{VotesWeights, WeightTable as abi};
use crate::call::Call;
use crate::error::Error;
use crate::provider::{Contract, creation_code};

/// A first entry costs under 50,000 gas, so this many fit a transaction's cap.
const ENTRIES_PER_CALL: usize = 256;

/// A `WeightTable`.
#[derive(Clone, Debug)]
pub struct WeightTableClient {
    contract: Contract,
}

impl WeightTableClient {
    /// Deploys an empty table from the provider's account.
    pub async fn deploy(provider: &DynProvider, owner: Address) -> Result<(Self, TransactionReceipt), Error> {
        let (contract, receipt) = Contract::deploy(provider, code(owner)).await?;
        Ok((Self { contract }, receipt))
    }

    /// Connects to a deployed table, if it is one.
    pub async fn connect(provider: &DynProvider, address: Address) -> Result<Self, Error> {
        let contract = Contract { provider: provider.clone(), address };
        contract.expect_code(code(address)).await?;
        Ok(Self { contract })
    }

    /// Its address.
    pub fn address(&self) -> Address {
        self.contract.address
    }

    /// Every stake that was set from block `first` on, as it stands now.
    pub async fn stakes(&self, first: u64) -> Result<BTreeMap<Address, U208>, Error> {
        let events: Vec<abi::WeightSet> =
            self.contract.events(first, self.contract.provider.get_block_number().await?, |filter| filter).await?;
        let mut stakes = BTreeMap::new();
        stakes.extend(events.into_iter().map(|event| (event.account, event.weight)));
        Ok(stakes)
    }

    /// Sets these accounts' stakes in as many calls as the gas cap takes, each with its number of
    /// entries. Send them from the owner.
    pub fn set(&self, entries: &[(Address, U208)]) -> Vec<(Call, usize)> {
        let call = |chunk: &[(Address, U208)]| abi::setWeightsCall {
            entries: chunk.iter().map(|entry| (*entry).into()).collect(),
        };
        entries.chunks(ENTRIES_PER_CALL).map(|chunk| (self.contract.call(call(chunk)), chunk.len())).collect()
    }
}

/// Deploys a weight source for an `IVotes` token from the provider's account, and returns its address.
pub async fn deploy_votes_weights(
    provider: &DynProvider,
    token: Address,
) -> Result<(Address, TransactionReceipt), Error> {
    let code = creation_code(&VotesWeights::BYTECODE, VotesWeights::constructorCall { token_: token });
    let (contract, receipt) = Contract::deploy(provider, code).await?;
    Ok((contract.address, receipt))
}

fn code(owner: Address) -> alloy::primitives::Bytes {
    creation_code(&abi::BYTECODE, abi::constructorCall { owner_: owner })
}
