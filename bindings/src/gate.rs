//! Contracts that inherit `CredentialGate`.

use alloy::primitives::{Address, B256};
use alloy::rpc::types::TransactionReceipt;
use maacew::{Context, Policy, Show, Word};

use crate::abi::{CredentialGate as abi, GuestList};
use crate::call::Call;
use crate::convert::{self, calldata};
use crate::error::Error;
use crate::provider::{Contract, creation_code};
use crate::registry::RegistryClient;
use crate::verifier::VerifierClient;

/// What every gate has. Its own functions take [`calldata`](crate::calldata).
#[derive(Clone, Debug)]
pub struct GateClient {
    contract: Contract,
    verifier: VerifierClient,
}

impl GateClient {
    /// Connects to a gate, if the verifier that it names is a true one for `registry`.
    pub async fn connect(registry: &RegistryClient, address: Address) -> Result<Self, Error> {
        let contract = registry.contract.beside(address);
        let verifier = VerifierClient::connect(registry, contract.read(abi::verifierCall).await?).await?;
        Ok(Self { contract, verifier })
    }

    /// The verifier that it uses.
    pub fn verifier(&self) -> &VerifierClient {
        &self.verifier
    }

    /// Its address.
    pub fn address(&self) -> Address {
        self.contract.address
    }

    /// The policy that a show must be made for.
    pub async fn policy(&self) -> Result<Policy, Error> {
        self.verifier.resolve(self.contract.read(abi::policyCall).await?).await
    }

    /// The context that a show must be made for.
    pub fn context(&self, topic: Word, message: Word) -> Context {
        Context { consumer: self.address().into(), topic, message }
    }

    /// Whether a nullifier has been used.
    pub async fn is_spent(&self, nullifier: Word) -> Result<bool, Error> {
        self.contract.read(abi::isSpentCall { nullifier: nullifier.into() }).await
    }
}

/// The example gate, `GuestList`: for each occasion, a holder may name one guest.
#[derive(Clone, Debug)]
pub struct GuestListClient {
    /// Its gate.
    pub gate: GateClient,
}

impl GuestListClient {
    /// Deploys one from the account of the verifier's provider.
    pub async fn deploy(verifier: &VerifierClient, policy: &Policy) -> Result<(Self, TransactionReceipt), Error> {
        let arguments = GuestList::constructorCall { verifier_: verifier.address(), policy_: convert::policy(policy) };
        let (contract, receipt) =
            Contract::deploy(&verifier.contract.provider, creation_code(&GuestList::BYTECODE, arguments)).await?;
        Ok((Self { gate: GateClient { contract, verifier: verifier.clone() } }, receipt))
    }

    /// The context of a show that invites `guest`.
    pub fn context(&self, occasion: B256, guest: Address) -> Context {
        self.gate.context(occasion.0, guest.into_word().0)
    }

    /// Consumes the show. Anyone may send this.
    pub fn invite(&self, occasion: B256, guest: Address, show: &Show) -> Call {
        self.gate.contract.call(GuestList::inviteCall { occasion, guest, show: calldata(show) })
    }

    /// Whether `guest` has been invited.
    pub async fn is_invited(&self, occasion: B256, guest: Address) -> Result<bool, Error> {
        self.gate.contract.read(GuestList::isInvitedCall { occasion, guest }).await
    }
}
