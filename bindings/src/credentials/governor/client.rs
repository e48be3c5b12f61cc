//! Connecting to such a Governor.

use std::ops::Deref;

use alloy::primitives::Address;

use crate::abi::StakeGovernor as abi;
use crate::contract::Contract;
use crate::credentials::registry::RegistryClient;
use crate::credentials::verifier::VerifierClient;
use crate::error::Error;
use crate::governor::Governor;

/// A [`Governor`] that inherits `GovernorCountingStake` or `GovernorCountingHeads`. A vote in it is a
/// show, or where [`Self::rules`] allow, an account's [plain vote](Governor::plain_vote).
///
/// To vote by a show, read [`Self::terms`], make a show for them and for [`Self::context`], and have someone
/// else send [`Self::vote`].
#[derive(Clone, Debug)]
pub struct GovernorClient {
    governor: Governor,
    pub(super) verifier: VerifierClient,
    pub(super) ballot_box: Contract,
}

impl Deref for GovernorClient {
    type Target = Governor;

    fn deref(&self) -> &Governor {
        &self.governor
    }
}

impl GovernorClient {
    /// Connects to a Governor, if the verifier that it names is this release's for `registry`. The Governor's
    /// own code is not checked, so how it counts is for the caller to judge.
    ///
    /// # Errors
    ///
    /// [`Error::Revert`] or [`Error::Decode`] if `address` names no verifier or no ballot box. Otherwise as for
    /// [`VerifierClient::connect`].
    pub async fn connect(registry: &RegistryClient, address: Address) -> Result<Self, Error> {
        let contract = registry.contract.beside(address);
        let verifier_address = contract.read(abi::verifierCall).await?;
        let verifier = VerifierClient::connect(registry, verifier_address).await?;
        Self::new(contract, verifier).await
    }

    pub(super) async fn new(contract: Contract, verifier: VerifierClient) -> Result<Self, Error> {
        let ballot_box = contract.beside(contract.read(abi::ballotBoxCall).await?);
        Ok(Self { governor: Governor { contract }, verifier, ballot_box })
    }

    /// A client whose reads are all made at the block that is the latest now. See [`Governor::pinned`].
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn pinned(&self) -> Result<Self, Error> {
        let governor = self.governor.pinned().await?;
        let ballot_box = governor.contract.beside(self.ballot_box.address);
        Ok(Self { governor, verifier: self.verifier.clone(), ballot_box })
    }

    /// The verifier that the Governor names. Use it to prepare a policy's conditions, or to try a show for free.
    pub fn verifier(&self) -> &VerifierClient {
        &self.verifier
    }
}
