//! The show verifier.

use alloy::primitives::{Address, Bytes, TxHash};
use alloy::rpc::types::TransactionReceipt;
use maacew::{Context, Policy, Scalar, Show, Verified, Words};

use crate::abi::{ConditionBook, ShowVerifier as abi};
use crate::call::Call;
use crate::convert::{self, calldata, words};
use crate::error::Error;
use crate::provider::{Contract, creation_code};
use crate::registry::RegistryClient;

/// A verifier whose code and constants match a checked registry.
#[derive(Clone, Debug)]
pub struct VerifierClient {
    pub(crate) contract: Contract,
    pub(crate) book: Contract,
}

impl VerifierClient {
    /// Deploys a verifier from the account of the registry's provider.
    pub async fn deploy(registry: &RegistryClient) -> Result<(Self, TransactionReceipt), Error> {
        let (contract, receipt) = Contract::deploy(registry.provider(), code(registry)).await?;
        Ok((Self::new(contract), receipt))
    }

    /// Connects to a deployed verifier, if its code and constants follow from `registry`.
    pub async fn connect(registry: &RegistryClient, address: Address) -> Result<Self, Error> {
        let contract = registry.contract.beside(address);
        contract.expect_code(code(registry)).await?;
        for (word, expected) in (0u64..).zip(&registry.constants.wordBases) {
            let base = contract.read(abi::wordBaseCall { word: alloy::primitives::U256::from(word) }).await?;
            contract.expect((base.x, base.y) == (expected.x, expected.y), "a base of its bitmaps is false")?;
        }
        let Self { contract, book } = Self::new(contract);
        contract
            .expect(contract.read(abi::bookCall).await? == book.address, "its book of conditions is not its own")?;
        book.expect_code(creation_code(
            &ConditionBook::BYTECODE,
            ConditionBook::constructorCall { registry_: registry.address() },
        ))
        .await?;
        Ok(Self { contract, book })
    }

    /// The book is the first contract that a verifier creates.
    fn new(contract: Contract) -> Self {
        Self { book: contract.beside(contract.address.create(1)), contract }
    }

    /// Checks that transaction `hash` created this verifier, and so its book, with the published constructor.
    pub async fn check_creation(&self, hash: TxHash) -> Result<(), Error> {
        self.contract.expect_creation(hash, &abi::BYTECODE).await
    }

    /// Its address.
    pub fn address(&self) -> Address {
        self.contract.address
    }

    /// Has the contract verify a show for a sealed epoch, for free.
    pub async fn verify(&self, policy: &Policy, epoch: u64, context: &Context, show: &Show) -> Result<Verified, Error> {
        from_verified(policy, self.contract.read(verify(policy, epoch, context, show)).await?)
    }

    /// The same as a transaction, which is of use for measuring gas.
    pub fn verify_call(&self, policy: &Policy, epoch: u64, context: &Context, show: &Show) -> Call {
        self.contract.call(verify(policy, epoch, context, show))
    }

    /// Has the contract verify several shows for one sealed epoch, for free.
    pub async fn verify_batch(&self, epoch: u64, shows: &[(&Policy, &Context, &Show)]) -> Result<Vec<Verified>, Error> {
        from_batch(shows, self.contract.read(abi::verifyBatchCall { batch: batch(epoch, shows) }).await?)
    }

    /// Has the contract verify several credentials of one holder, for free.
    pub async fn verify_linked(
        &self,
        epoch: u64,
        context: &Context,
        shows: &[(&Policy, &Show)],
    ) -> Result<Vec<Verified>, Error> {
        let shows: Vec<_> = shows.iter().map(|(policy, show)| (*policy, context, *show)).collect();
        from_batch(&shows, self.contract.read(abi::verifyLinkedCall { batch: batch(epoch, &shows) }).await?)
    }

    /// The same as a transaction, which is of use for measuring gas.
    pub fn verify_linked_call(&self, epoch: u64, context: &Context, shows: &[(&Policy, &Show)]) -> Call {
        let shows: Vec<_> = shows.iter().map(|(policy, show)| (*policy, context, *show)).collect();
        self.contract.call(abi::verifyLinkedCall { batch: batch(epoch, &shows) })
    }
}

fn batch(epoch: u64, shows: &[(&Policy, &Context, &Show)]) -> Vec<abi::Presentation> {
    let presentation = |abi::verifyCall { policy, context, show }| abi::Presentation { policy, context, show };
    shows.iter().map(|(policy, context, show)| presentation(verify(policy, epoch, context, show))).collect()
}

fn from_batch(shows: &[(&Policy, &Context, &Show)], results: Vec<abi::Verified>) -> Result<Vec<Verified>, Error> {
    shows.iter().zip(results).map(|((policy, ..), verified)| from_verified(policy, verified)).collect()
}

fn code(registry: &RegistryClient) -> Bytes {
    creation_code(&abi::BYTECODE, abi::constructorCall { registry_: registry.address() })
}

fn verify(policy: &Policy, epoch: u64, context: &Context, show: &Show) -> abi::verifyCall {
    abi::verifyCall { policy: convert::policy(policy), context: convert::context(context, epoch), show: calldata(show) }
}

fn from_verified(policy: &Policy, verified: abi::Verified) -> Result<Verified, Error> {
    let attributes = words(&verified.attributes).into_iter().enumerate();
    let attributes = attributes.map(|(a, word)| policy.discloses(a).then(|| Scalar::from_words(&[word])).transpose());
    let backers = maacew::from_bitmap(&words(&verified.backers)).ok_or(Error::Decode)?;
    Ok(Verified {
        nullifier: verified.nullifier.0,
        weight: verified.weight,
        attributes: attributes.collect::<Result<_, _>>()?,
        backers: policy.named.then_some(backers),
        claims: words(&verified.claims)
            .into_iter()
            .map(|word| Scalar::from_words(&[word]))
            .collect::<Result<_, _>>()?,
    })
}
