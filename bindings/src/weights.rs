//! The weight sources: the contracts that a registry reads stake from.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use alloy::primitives::aliases::U208;
use alloy::primitives::{Address, Bytes, U256, keccak256};
use alloy::providers::DynProvider;
use alloy::rpc::types::TransactionReceipt;
use alloy::sol_types::SolValue;

use crate::abi::{VotesWeights, WeightTable as abi};
use crate::call::Call;
use crate::code::Code;
use crate::contract::{Contract, creation_code};
use crate::error::Error;

/// A first entry costs under 50,000 gas, so this many fit a transaction's cap.
const ENTRIES_PER_CALL: usize = 256;
// Where `_weights` and `_total` are in storage, after the owner and the pending one.
const STAKES_SLOT: u8 = 2;
const TOTAL_SLOT: u8 = 3;

/// A `WeightTable`: a weight source whose owner sets every account's stake. Whoever relies on it
/// trusts that owner, who can give itself any stake.
#[derive(Clone, Debug)]
pub struct WeightTableClient {
    contract: Contract,
}

impl WeightTableClient {
    /// Deploys an empty table from the provider's account. Only `owner` can set stakes in it.
    ///
    /// # Errors
    ///
    /// As for [`Call::send`]. The contract refuses an owner of zero.
    pub async fn deploy(provider: &DynProvider, owner: Address) -> Result<(Self, TransactionReceipt), Error> {
        let (contract, receipt) = Contract::deploy(provider, table_code(owner)).await?;
        Ok((Self { contract }, receipt))
    }

    /// Connects to a deployed table, if it has the published code. Its owner is not checked.
    ///
    /// # Errors
    ///
    /// [`Error::Untrusted`] if `address` has other code, as when a registry reads a token instead, and
    /// [`Error::NoContract`] if it has none. Also if the node fails.
    pub async fn connect(provider: &DynProvider, address: Address) -> Result<Self, Error> {
        let contract = Contract::at(provider, address);
        contract.check_code(&Code::new("WeightTable", &abi::BYTECODE)).await?;
        Ok(Self { contract })
    }

    /// The table's address, for [`Settings::weight_source`](crate::Settings::weight_source).
    pub fn address(&self) -> Address {
        self.contract.address
    }

    /// The account that can set every stake, and the one that it has offered that to, if any.
    ///
    /// # Errors
    ///
    /// If the node fails.
    #[doc(hidden)]
    pub async fn owner_and_offer(&self) -> Result<(Address, Option<Address>), Error> {
        let owner = self.contract.read(abi::ownerCall).await?;
        let offered_to = self.contract.read(abi::pendingOwnerCall).await?;
        Ok((owner, Some(offered_to).filter(|account| !account.is_zero())))
    }

    /// Offers the table to a new owner. Send it from the present one, which keeps its power until the other accepts.
    #[doc(hidden)]
    pub fn offer_to(&self, owner: Address) -> Call {
        self.contract.call(abi::transferOwnershipCall { newOwner: owner })
    }

    /// Takes the table. Send it from the account that it was offered to.
    pub fn accept(&self) -> Call {
        self.contract.call(abi::acceptOwnershipCall)
    }

    /// The present stake of each account that was set from block `first` on, even if it was set to
    /// zero. It is read from the logs, so for the whole table `first` must be no later than its deployment.
    /// A node that has pruned logs leaves accounts out, so compare the sum with [`Self::total`].
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn stakes(&self, first: u64) -> Result<BTreeMap<Address, U208>, Error> {
        self.stakes_set_in(first..=self.contract.head().await?).await
    }

    /// The last stake that each account was given in `blocks`, as the node's logs have it.
    ///
    /// # Errors
    ///
    /// If the node fails.
    #[doc(hidden)]
    pub async fn stakes_set_in(&self, blocks: RangeInclusive<u64>) -> Result<BTreeMap<Address, U208>, Error> {
        let (from, to) = blocks.into_inner();
        let events: Vec<abi::WeightSet> = self.contract.events(from, to, |filter| filter).await?;
        let mut stakes = BTreeMap::new();
        // An account's last event wins.
        for event in events {
            stakes.insert(event.account, event.weight);
        }
        Ok(stakes)
    }

    /// All stake in the table at the end of `block`, which must be recent.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn total(&self, block: u64) -> Result<U208, Error> {
        self.latest_checkpoint(U256::from(TOTAL_SLOT), block).await
    }

    /// One account's stake at the end of `block`, which must be recent.
    ///
    /// # Errors
    ///
    /// If the node fails.
    #[doc(hidden)]
    pub async fn stake_of(&self, account: Address, block: u64) -> Result<U208, Error> {
        let slot = keccak256((account, U256::from(STAKES_SLOT)).abi_encode());
        self.latest_checkpoint(slot.into(), block).await
    }

    /// The contract's getters answer only for blocks that have ended, and so miss the latest. Its storage does not: a
    /// history is an array, each of whose words has a stake above a 48-bit block number.
    async fn latest_checkpoint(&self, slot: U256, block: u64) -> Result<U208, Error> {
        let mut contract = self.contract.clone();
        contract.block = Some(block);
        let Some(last) = contract.storage(slot).await?.checked_sub(U256::ONE) else { return Ok(U208::ZERO) };
        let first: U256 = keccak256(slot.to_be_bytes::<32>()).into();
        let word = contract.storage(first.wrapping_add(last)).await?;
        Ok((word >> 48u8).to())
    }

    /// Sets these accounts' stakes, and leaves all others as they are. It gives a call for every 256, each with its
    /// number of entries. Send them from the table's owner. Where storage is dearer than on Ethereum today, use
    /// [`fit_batches`](crate::fit_batches).
    ///
    /// A change counts in the epochs that are opened in later blocks.
    pub fn set(&self, entries: &[(Address, U208)]) -> Vec<(Call, usize)> {
        let mut calls = Vec::new();
        for chunk in entries.chunks(ENTRIES_PER_CALL) {
            let entries = chunk.iter().map(|&(account, stake)| abi::Entry { account, weight: stake }).collect();
            calls.push((self.contract.call(abi::setWeightsCall { entries }), chunk.len()));
        }
        calls
    }
}

/// Deploys a `VotesWeights` from the provider's account, and returns its address for
/// [`Settings::weight_source`](crate::Settings::weight_source).
///
/// An account's stake is then its voting power in `token`, so an owner must have tokens delegated to
/// it, by itself or by others. Nothing checks that `token` is an `IVotes` token; [`VotingToken`](crate::VotingToken) does.
///
/// # Errors
///
/// As for [`Call::send`].
pub async fn deploy_votes_weights(
    provider: &DynProvider,
    token: Address,
) -> Result<(Address, TransactionReceipt), Error> {
    let code = creation_code(&VotesWeights::BYTECODE, VotesWeights::constructorCall { token_: token });
    let (contract, receipt) = Contract::deploy(provider, code).await?;
    Ok((contract.address, receipt))
}

fn table_code(owner: Address) -> Bytes {
    creation_code(&abi::BYTECODE, abi::constructorCall { owner_: owner })
}
