//! The example gate.

use alloy::primitives::{Address, B256};
use alloy::rpc::types::TransactionReceipt;
use maacew::{Context, Policy, Show};

use crate::abi::GuestList as abi;
use crate::call::Call;
use crate::contract::{Contract, creation_code};
use crate::convert::{self, calldata};
use crate::credentials::gate::GateClient;
use crate::credentials::verifier::VerifierClient;
use crate::error::Error;

/// The example gate, `GuestList`: for each occasion, a holder may name one guest.
#[derive(Clone, Debug)]
pub struct GuestListClient {
    /// The same contract as any gate. To use a deployed list, fill this from [`GateClient::connect`].
    pub gate: GateClient,
}

impl GuestListClient {
    /// Deploys a list from the account of the verifier's provider. Nobody can pass it until the
    /// policy's conditions are ready; see [`VerifierClient::prepare`].
    ///
    /// # Errors
    ///
    /// As for [`Call::send`]. The contract refuses a threshold of zero, with `ZeroThreshold`.
    pub async fn deploy(verifier: &VerifierClient, policy: &Policy) -> Result<(Self, TransactionReceipt), Error> {
        let arguments = abi::constructorCall { verifier_: verifier.address(), policy_: convert::policy(policy) };
        let code = creation_code(&abi::BYTECODE, arguments);
        let (contract, receipt) = Contract::deploy(&verifier.contract.provider, code).await?;
        let gate = GateClient { contract, verifier: verifier.clone() };
        Ok((Self { gate }, receipt))
    }

    /// The context of a show that invites `guest`. The occasion is its topic, so a holder has one
    /// invitation for each. The guest is its message, so whoever sends it cannot put in another.
    pub fn context(&self, occasion: B256, guest: Address) -> Context {
        self.gate.context(occasion.0, guest.into_word().0)
    }

    /// Invites `guest` with a show for [`Self::context`], and spends its nullifier. Anyone may send
    /// this, and a holder who wants to stay unknown has someone else do so.
    ///
    /// The contract refuses a show that is invalid or not for the current epoch, and a holder's second
    /// one for the occasion (`NullifierSpent`).
    pub fn invite(&self, occasion: B256, guest: Address, show: &Show) -> Call {
        self.gate.contract.call(abi::inviteCall { occasion, guest, show: calldata(show) })
    }

    /// Whether some holder has invited `guest` to `occasion`.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn is_invited(&self, occasion: B256, guest: Address) -> Result<bool, Error> {
        self.gate.contract.read(abi::isInvitedCall { occasion, guest }).await
    }
}
