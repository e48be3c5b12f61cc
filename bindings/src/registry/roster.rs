//! An issuer's dealings with the registry.

use std::collections::BTreeMap;

use alloy::primitives::{Address, B256, Bytes};
use alloy::signers::Signer;
use alloy::sol_types::{SolStruct, eip712_domain};
use maacew::ebps::PublicKey;
use maacew::{ReferenceString, Registration, Slot, Word, Words};

use super::RegistryClient;
use crate::abi::Registry as abi;
use crate::call::Call;
use crate::convert::{array, g1, hashes, numbers, points};
use crate::error::Error;

alloy::sol! {
    struct Contribution {
        uint64 epoch;
        uint16 slot;
        bytes32 keysDigest;
        uint256 keyX;
        uint256 keyY;
    }
}

impl RegistryClient {
    /// Takes a slot, or replaces the keys in it. Send it from the registration's owner.
    pub fn register(&self, string: &ReferenceString, registration: &Registration) -> Result<Call, Error> {
        Ok(self.contract.call(register(string, registration)?))
    }

    /// Gives up the sender's slot, from the next epoch on.
    pub fn resign(&self) -> Call {
        self.contract.call(abi::resignCall)
    }

    /// Lets `key` sign the sender's contributions. Zero revokes it.
    pub fn set_service_key(&self, key: Address) -> Call {
        self.contract.call(abi::setServiceKeyCall { serviceKey: key })
    }

    /// The slot that `owner` holds now.
    pub async fn slot_of(&self, owner: Address) -> Result<Option<Slot>, Error> {
        let found = self.contract.read(abi::slotOfCall { owner }).await?;
        Ok(found.held.then_some(found.slot))
    }

    /// The owner of `slot` and the digest of its keys, in the roster of `epoch`. An epoch that is
    /// not yet opened gives the roster as it stands.
    pub async fn tenant(&self, slot: Slot, epoch: u64) -> Result<Option<(Address, Word)>, Error> {
        let tenant = self.contract.read(abi::tenantCall { slot, epoch }).await?;
        Ok((!tenant.owner.is_zero()).then_some((tenant.owner, tenant.keysDigest.0)))
    }

    /// The owner of each slot that is taken in the roster of `epoch`. It takes one request a slot.
    pub async fn roster(&self, epoch: u64) -> Result<BTreeMap<Slot, Address>, Error> {
        let mut roster = BTreeMap::new();
        for slot in 0..self.capacity {
            roster.extend(self.tenant(slot, epoch).await?.map(|(owner, _)| (slot, owner)));
        }
        Ok(roster)
    }

    /// The key that may sign for `owner`, or zero.
    pub async fn service_key(&self, owner: Address) -> Result<Address, Error> {
        self.contract.read(abi::serviceKeyOfCall { owner }).await
    }

    /// The EIP-712 digest that an owner or its service key signs for each epoch.
    pub fn contribution_digest(&self, contribution: &maacew::Contribution) -> B256 {
        contribution_digest(&self.registry, contribution)
    }

    /// Signs a contribution, for the coordinator to admit.
    pub async fn sign_contribution(
        &self,
        signer: &(impl Signer + Sync),
        contribution: &maacew::Contribution,
    ) -> Result<Bytes, Error> {
        Ok(signer.sign_hash(&self.contribution_digest(contribution)).await?.as_bytes().into())
    }
}

pub(crate) fn register(string: &ReferenceString, registration: &Registration) -> Result<abi::registerCall, Error> {
    let (bases, PublicKey { combined, attributes, claim }) = (string.slot_bases(registration.slot)?, &registration.key);
    Ok(abi::registerCall {
        slot: registration.slot,
        keys: abi::IssuerKeys { combined: g1(combined), claim: g1(claim), attributes: points(attributes) },
        commitment: g1(&registration.commitment),
        bases: abi::SlotBases { weight: g1(&bases.weight), keys: points(&bases.keys), path: hashes(&bases.path) },
        proof: numbers(&registration.proof.to_words()),
    })
}

pub(crate) fn contribution_digest(registry: &maacew::Registry, contribution: &maacew::Contribution) -> B256 {
    let maacew::Contribution { epoch, slot, keys_digest, key, .. } = *contribution;
    let [x, y] = array(&key.0.to_words());
    let domain = eip712_domain! { name: "maacew", version: "1", chain_id: registry.chain_id, verifying_contract: registry.address.into(), };
    Contribution { epoch, slot, keysDigest: keys_digest.into(), keyX: x, keyY: y }.eip712_signing_hash(&domain)
}
