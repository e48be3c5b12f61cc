//! Contracts that inherit `CredentialGate`.

use crate::credentials::conditions::resolve_policy;
use alloy::primitives::Address;
use maacew::{Context, Policy, Word};

use crate::abi::CredentialGate as abi;
use crate::contract::Contract;
use crate::credentials::registry::RegistryClient;
use crate::credentials::verifier::VerifierClient;
use crate::error::Error;

/// A contract that lets each holder who meets its policy act once for each topic.
///
/// This covers what every gate inherits. Make a show for [`Self::policy`] and [`Self::context`] in
/// [`RegistryClient::current_epoch`], and give its [`calldata`](crate::calldata) to the gate's own function.
#[derive(Clone, Debug)]
pub struct GateClient {
    pub(crate) contract: Contract,
    pub(crate) verifier: VerifierClient,
}

impl GateClient {
    /// Connects to a gate, if the verifier that it names is a true one for `registry`. The gate's own
    /// code is not checked, so what it does with a show is for the caller to judge.
    ///
    /// # Errors
    ///
    /// [`Error::Revert`] or [`Error::Decode`] if `address` names no verifier. Otherwise as for
    /// [`VerifierClient::connect`].
    pub async fn connect(registry: &RegistryClient, address: Address) -> Result<Self, Error> {
        let contract = registry.contract.beside(address);
        let verifier_address = contract.read(abi::verifierCall).await?;
        let verifier = VerifierClient::connect(registry, verifier_address).await?;
        Ok(Self { contract, verifier })
    }

    /// The verifier that the gate names. Use it to prepare the policy's conditions, or to try a show for free.
    pub fn verifier(&self) -> &VerifierClient {
        &self.verifier
    }

    /// The gate's address, which is the consumer of its shows.
    pub fn address(&self) -> Address {
        self.contract.address
    }

    /// The policy that a show must be made for, with its conditions. The gate chooses it and may
    /// change it, so a holder should look at what it discloses before making a show.
    ///
    /// # Errors
    ///
    /// - [`Error::Revert`] with `UnknownConditions` if nobody has registered its conditions.
    /// - [`Error::Untrusted`] or [`Error::Sdk`] if the node's log holds other conditions, or malformed ones.
    /// - If the node fails.
    pub async fn policy(&self) -> Result<Policy, Error> {
        let policy = self.contract.read(abi::policyCall).await?;
        resolve_policy(&self.verifier.book, policy.into()).await
    }

    /// The context that a show must be made for. `topic` and `message` must be the ones that the
    /// gate's function passes to `_consume`, or it refuses the show.
    pub fn context(&self, topic: Word, message: Word) -> Context {
        Context { consumer: self.address().into(), topic, message }
    }

    /// Whether a show with this nullifier has passed the gate, so that its holder cannot pass again
    /// for that topic. The node learns which nullifier is asked for.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn is_spent(&self, nullifier: Word) -> Result<bool, Error> {
        self.contract.read(abi::isSpentCall { nullifier: nullifier.into() }).await
    }
}
