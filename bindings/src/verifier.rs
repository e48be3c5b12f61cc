//! The show verifier.

use alloy::primitives::{Address, Bytes};
use alloy::rpc::types::TransactionReceipt;
use maacew::{Context, Policy, Scalar, Show, Verified, Words};

use crate::abi::ShowVerifier as abi;
use crate::call::Call;
use crate::convert::{self, calldata, words};
use crate::error::Error;
use crate::provider::{Contract, creation_code};
use crate::registry::RegistryClient;

/// A verifier whose code and constants match a checked registry.
#[derive(Clone, Debug)]
pub struct VerifierClient {
    pub(crate) contract: Contract,
}

impl VerifierClient {
    /// Deploys a verifier from the account of the registry's provider.
    pub async fn deploy(registry: &RegistryClient) -> Result<(Self, TransactionReceipt), Error> {
        let (contract, receipt) = Contract::deploy(registry.provider(), code(registry)).await?;
        Ok((Self { contract }, receipt))
    }

    /// Connects to a deployed verifier, if its code and constants follow from `registry`.
    pub async fn connect(registry: &RegistryClient, address: Address) -> Result<Self, Error> {
        let contract = registry.contract.beside(address);
        contract.expect_code(code(registry)).await?;
        for (word, expected) in (0u64..).zip(&registry.constants.wordBases) {
            let base = contract.read(abi::wordBaseCall { word: alloy::primitives::U256::from(word) }).await?;
            contract.expect((base.x, base.y) == (expected.x, expected.y), "a base of its bitmaps is false")?;
        }
        Ok(Self { contract })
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
        let batch = shows.iter().map(|(policy, context, show)| {
            let abi::verifyCall { policy, context, show } = verify(policy, epoch, context, show);
            abi::Presentation { policy, context, show }
        });
        let results = self.contract.read(abi::verifyBatchCall { batch: batch.collect() }).await?;
        shows.iter().zip(results).map(|((policy, ..), verified)| from_verified(policy, verified)).collect()
    }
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
    })
}
