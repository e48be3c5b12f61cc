//! The verifier of private votes.

use alloy::primitives::{Address, B256};
use alloy::providers::DynProvider;
use alloy::rpc::types::TransactionReceipt;
use maacew::private_votes::{PrivateVote, VoteBases};

use super::Terms;
use super::constants::{to_abi, with_constants, with_g1};
use crate::abi::VoteVerifier as abi;
use crate::code::Code;
use crate::contract::{Contract, creation_code};
use crate::convert::{g1, numbers};
use crate::error::Error;

/// A `VoteVerifier` whose code and constants match a verified reference string. It has no storage, and can serve any
/// number of Governors.
#[derive(Clone, Debug)]
pub struct VoteVerifierClient {
    contract: Contract,
}

impl VoteVerifierClient {
    /// Deploys a verifier from the provider's account.
    ///
    /// # Errors
    ///
    /// As for [`Call::send`](crate::Call::send).
    pub async fn deploy(provider: &DynProvider, bases: &VoteBases) -> Result<(Self, TransactionReceipt), Error> {
        let arguments = abi::constructorCall::from((to_abi(&bases.constants()), g1(&bases.powers_of_two())));
        let (contract, receipt) = Contract::deploy(provider, creation_code(&abi::BYTECODE, arguments)).await?;
        Ok((Self { contract }, receipt))
    }

    /// Connects to a deployed verifier, if its code and every constant in it follow from `bases`.
    ///
    /// # Errors
    ///
    /// As for [`MandatesClient::connect`](super::MandatesClient::connect).
    pub async fn connect(provider: &DynProvider, address: Address, bases: &VoteBases) -> Result<Self, Error> {
        Self::checked(Contract::at(provider, address), bases).await
    }

    pub(super) async fn checked(contract: Contract, bases: &VoteBases) -> Result<Self, Error> {
        let code = with_constants(Code::new("VoteVerifier", &abi::BYTECODE), &bases.constants());
        contract.check_replaceable_code(&with_g1(code, "POWERS", &bases.powers_of_two())).await?;
        Ok(Self { contract: contract.unpinned() })
    }

    /// The verifier's address, which [`Self::connect`] takes.
    pub fn address(&self) -> Address {
        self.contract.address
    }

    /// Has the node verify votes on a proposal, for free, and returns their nullifiers. Whether those are spent, and
    /// whether the proposal still takes votes, is not checked.
    ///
    /// # Errors
    ///
    /// [`Error::Revert`] if there is no vote, or any is false. As for [`Terms::poll`], and if the node fails.
    pub async fn verify(&self, terms: &Terms, votes: &[PrivateVote]) -> Result<Vec<B256>, Error> {
        terms.poll()?;
        let stored = &terms.stored.poll;
        let poll = abi::Poll {
            mandates: stored.mandates,
            governor: stored.governor,
            proposalId: stored.proposalId,
            timepoint: stored.timepoint,
            weights: abi::G1 { x: stored.weights.x, y: stored.weights.y },
            commitments: abi::G1 { x: stored.commitments.x, y: stored.commitments.y },
            seatsDigest: stored.seatsDigest,
            key: abi::G1 { x: stored.key.x, y: stored.key.y },
            scope: abi::G1 { x: stored.scope.x, y: stored.scope.y },
            publishesTotals: stored.publishesTotals,
        };
        self.contract.read(abi::verifyCall { poll, votes: numbers(&PrivateVote::batch_to_words(votes)) }).await
    }
}
