//! An issuer's dealings with the registry.

use std::collections::BTreeMap;

use alloy::primitives::{Address, B256, Bytes};
use alloy::signers::Signer;
use alloy::sol_types::{SolStruct, eip712_domain};
use maacew::PublicKey;
use maacew::{ReferenceString, Registration, Slot, Word, Words};

use super::RegistryClient;
use crate::abi::Registry as abi;
use crate::call::Call;
use crate::convert::{array, g1, hashes, numbers, points};
use crate::error::Error;

// What an owner signs. Its name and fields go into the digest, and must match the registry's `CONTRIBUTION_TYPE`.
alloy::sol! {
    struct Contribution {
        uint64 epoch;
        uint16 slot;
        bytes32 keysDigest;
        uint256 keyX;
        uint256 keyY;
    }
}

/// The roster. A change to it counts from the next epoch that is opened.
impl RegistryClient {
    /// Takes a slot, or replaces the keys in it. Send it from the registration's owner, as the proof of
    /// the keys is bound to that account.
    ///
    /// The registry refuses an owner who lacked the minimum weight in the previous block
    /// (`BelowMinimumWeight`) or holds another slot (`OwnerHasSlot`), a slot whose owner still has that
    /// weight (`SlotTaken`), and keys that were ever registered before (`KeySeenBefore`).
    ///
    /// # Errors
    ///
    /// [`Error::Sdk`] if `string` lacks the registration's slot.
    pub fn register(&self, string: &ReferenceString, registration: &Registration) -> Result<Call, Error> {
        Ok(self.contract.call(register_call(string, registration)?))
    }

    /// Gives up the sender's slot. Its seats in earlier epochs stay, and its keys can never be registered again.
    ///
    /// The registry refuses a sender who holds none (`NoSlot`).
    pub fn resign(&self) -> Call {
        self.contract.call(abi::resignCall)
    }

    /// Lets `key` sign the sender's contributions, so that the owner's own key can stay offline. It
    /// replaces any earlier one at once, and zero revokes it.
    ///
    /// Whoever has that key chooses the issuer's epoch keys, and so which of its holders are renewed.
    pub fn set_service_key(&self, key: Address) -> Call {
        self.contract.call(abi::setServiceKeyCall { serviceKey: key })
    }

    /// The slot that `owner` holds now, if any. In epochs already opened it may have held another.
    ///
    /// # Errors
    ///
    /// If the node fails.
    #[doc(hidden)]
    pub async fn slot_of(&self, owner: Address) -> Result<Option<Slot>, Error> {
        let found = self.contract.read(abi::slotOfCall { owner }).await?;
        Ok(if found.held { Some(found.slot) } else { None })
    }

    /// The slot that the keys with this digest were registered in, if they ever were. They may have left it since.
    ///
    /// # Errors
    ///
    /// If the node fails.
    #[doc(hidden)]
    pub async fn registered_slot(&self, keys_digest: &Word) -> Result<Option<Slot>, Error> {
        let registrant = self.contract.read(abi::registrantCall { keysDigest: keys_digest.into() }).await?;
        Ok(if registrant.owner.is_zero() { None } else { Some(registrant.slot) })
    }

    /// The owner of `slot` and the digest of its long-term keys, in the roster of `epoch`, or `None` if
    /// the slot is empty there. An epoch that is not yet opened gives the roster as it stands.
    ///
    /// # Errors
    ///
    /// If the node fails.
    #[doc(hidden)]
    pub async fn tenant(&self, slot: Slot, epoch: u64) -> Result<Option<(Address, Word)>, Error> {
        let tenant = self.contract.read(abi::tenantCall { slot, epoch }).await?;
        if tenant.owner.is_zero() {
            return Ok(None);
        }
        Ok(Some((tenant.owner, tenant.keysDigest.0)))
    }

    /// The owner of each slot that is held in the roster of `epoch`, admitted or not. It takes one request
    /// for each slot of the registry.
    ///
    /// # Errors
    ///
    /// If the node fails.
    #[doc(hidden)]
    pub async fn roster(&self, epoch: u64) -> Result<BTreeMap<Slot, Address>, Error> {
        let mut roster = BTreeMap::new();
        for slot in 0..self.capacity {
            if let Some((owner, _)) = self.tenant(slot, epoch).await? {
                roster.insert(slot, owner);
            }
        }
        Ok(roster)
    }

    /// The address of the key that may sign contributions for `owner`, or zero if it has set none.
    ///
    /// # Errors
    ///
    /// If the node fails.
    #[doc(hidden)]
    pub async fn service_key(&self, owner: Address) -> Result<Address, Error> {
        self.contract.read(abi::serviceKeyOfCall { owner }).await
    }

    /// The EIP-712 digest that an owner or its service key signs for each epoch. Use it where
    /// [`Self::sign_contribution`] cannot sign, as for an owner that is an ERC-1271 contract.
    #[doc(hidden)]
    pub fn contribution_digest(&self, contribution: &maacew::Contribution) -> B256 {
        contribution_digest(&self.registry, contribution)
    }

    /// Signs a contribution, for the coordinator to admit. `signer` must be the slot's owner or its
    /// service key, or the registry refuses the admission (`InvalidSignature`).
    ///
    /// Sign only a contribution of your own: whoever knows its epoch key makes the slot's tokens.
    ///
    /// # Errors
    ///
    /// [`Error::Signer`] if the signer fails, or cannot sign a bare hash.
    pub async fn sign_contribution(
        &self,
        signer: &(impl Signer + Sync),
        contribution: &maacew::Contribution,
    ) -> Result<Bytes, Error> {
        let digest = self.contribution_digest(contribution);
        let signature = signer.sign_hash(&digest).await?;
        Ok(signature.as_bytes().into())
    }
}

pub(crate) fn register_call(string: &ReferenceString, registration: &Registration) -> Result<abi::registerCall, Error> {
    let bases = string.slot_bases(registration.slot)?;
    let PublicKey { combined, attributes, claim } = &registration.key;
    Ok(abi::registerCall {
        slot: registration.slot,
        keys: abi::IssuerKeys { combined: g1(combined), claim: g1(claim), attributes: points(attributes) },
        commitment: g1(&registration.commitment),
        bases: abi::SlotBases { weight: g1(&bases.weight), keys: points(&bases.keys), path: hashes(&bases.path) },
        proof: numbers(&registration.proof.to_words()),
    })
}

pub(crate) fn contribution_digest(registry: &maacew::Registry, contribution: &maacew::Contribution) -> B256 {
    let domain = eip712_domain! {
        name: "maacew",
        version: "1",
        chain_id: registry.chain_id,
        verifying_contract: registry.address.into(),
    };
    let maacew::Contribution { epoch, slot, keys_digest, key, .. } = *contribution;
    let [x, y] = array(&key.0.to_words());
    let message = Contribution { epoch, slot, keysDigest: keys_digest.into(), keyX: x, keyY: y };
    message.eip712_signing_hash(&domain)
}
