//! An issuer's long-term secrets, and putting their public halves on chain.

use alloy::primitives::{Address, hex};
use alloy::signers::local::PrivateKeySigner;
use maacew::{Issuer, OsRng, Slot};
use maacew_bindings::Call;
use maacew_client::CheckedDeployment;
use maacew_client::document::Document;
use rand_core::RngCore;
use serde::{Deserialize, Serialize};
use zeroize::{Zeroize, ZeroizeOnDrop, Zeroizing};

use crate::error::{Error, Refusal};

/// An issuer's long-term secrets, for one slot and owner. Once they are registered they never change: epoch keys are
/// in the database.
#[derive(Serialize, Deserialize, Zeroize, ZeroizeOnDrop)]
pub struct Keys {
    /// It wipes itself.
    #[zeroize(skip)]
    issuer: Issuer,
    /// Signs each epoch's contribution, so that the owner's key can stay offline.
    service_key: String,
    admin_token: String,
}

impl Document for Keys {
    const FORMAT: &'static str = "maacew/issuer-keys/1";
}

impl Keys {
    /// Fresh keys for `owner` in `slot`, which [`find_slot`] can choose. Whether the slot is free is not checked.
    ///
    /// # Errors
    ///
    /// [`Error::Sdk`] if the registry has no such slot.
    pub fn generate(deployment: &CheckedDeployment, slot: Slot, owner: Address) -> Result<Self, Error> {
        deployment.string().slot_bases(slot)?;
        let service_key = Zeroizing::new(PrivateKeySigner::random_with(&mut OsRng).to_bytes().0);
        Ok(Self {
            issuer: Issuer::new(deployment.registry(), slot, owner.into(), &mut OsRng),
            service_key: hex::encode(service_key),
            admin_token: random_hex::<32>(),
        })
    }

    /// The same secrets for another slot. See [`Self::slot_to_finish_in`].
    ///
    /// # Errors
    ///
    /// [`Error::Sdk`] if the registry has no such slot.
    #[doc(hidden)]
    pub fn in_slot(&self, deployment: &CheckedDeployment, slot: Slot) -> Result<Self, Error> {
        deployment.string().slot_bases(slot)?;
        Ok(Self {
            issuer: self.issuer.in_slot(slot),
            service_key: self.service_key.clone(),
            admin_token: self.admin_token.clone(),
        })
    }

    /// The slot that these keys should be for now. If they are registered, it is the one that they were registered in.
    /// Otherwise it is `wanted`, or their own unless someone else has taken that, or else as from [`find_slot`].
    ///
    /// # Errors
    ///
    /// [`Refusal::KeysRegistered`] if they are registered in another than `wanted`. Otherwise as for [`find_slot`].
    pub async fn slot_to_finish_in(&self, deployment: &CheckedDeployment, wanted: Option<Slot>) -> Result<Slot, Error> {
        let registry = deployment.registry_client().pinned().await?;
        if let Some(slot) = registry.registered_slot(&self.issuer.public_key().digest()).await? {
            if wanted.is_some_and(|wanted| wanted != slot) {
                return Err(Refusal::KeysRegistered { slot }.into());
            }
            return Ok(slot);
        }
        if let Some(slot) = wanted {
            return Ok(slot);
        }
        let owner = Address::from(self.issuer.owner());
        let next_epoch = registry.epoch_count().await? + 1;
        let is_free = registry.tenant(self.issuer.slot(), next_epoch).await?.is_none();
        if is_free && registry.slot_of(owner).await?.is_none() {
            return Ok(self.issuer.slot());
        }
        find_slot(deployment, owner).await
    }

    /// The signing keys, which know their registry, slot and owner.
    pub fn issuer(&self) -> &Issuer {
        &self.issuer
    }

    /// The bearer token of the service's `/admin` routes. Whoever has it can get any holder backed.
    pub fn admin_token(&self) -> &str {
        &self.admin_token
    }

    /// The calls that the owner has yet to send, in order, for these keys to count from the next epoch: one to take the
    /// slot, and one to name the service key. There are none once both are done.
    ///
    /// # Errors
    ///
    /// [`Error::Client`] if the keys are for another registry, and [`Error::Chain`].
    pub async fn registration_calls(&self, deployment: &CheckedDeployment) -> Result<Vec<Call>, Error> {
        deployment.check_registry(self.issuer.registry())?;
        let registry = deployment.registry_client().pinned().await?;
        let owner = Address::from(self.issuer.owner());
        let service_key = self.service_key()?.address();
        let next_epoch = registry.epoch_count().await? + 1;

        let mut calls = Vec::new();
        let tenant = registry.tenant(self.issuer.slot(), next_epoch).await?;
        if tenant != Some((owner, self.issuer.public_key().digest())) {
            let registration = self.issuer.registration(deployment.string(), &mut OsRng)?;
            calls.push(registry.register(deployment.string(), &registration)?);
        }
        if registry.service_key(owner).await? != service_key {
            calls.push(registry.set_service_key(service_key));
        }
        Ok(calls)
    }

    pub(crate) fn service_key(&self) -> Result<PrivateKeySigner, Error> {
        // The parser's own error could quote the key.
        self.service_key.parse().map_err(|_| Error::DamagedServiceKey)
    }
}

/// The slot that `owner` holds, or else the first free one. Someone else may take it before the owner does.
///
/// # Errors
///
/// [`Error::NoFreeSlot`], though one whose owner has been below the minimum weight for the registry's notice can
/// still be taken; and [`Error::Chain`].
pub async fn find_slot(deployment: &CheckedDeployment, owner: Address) -> Result<Slot, Error> {
    let registry = deployment.registry_client();
    if let Some(held) = registry.slot_of(owner).await? {
        return Ok(held);
    }
    let next_epoch = registry.epoch_count().await? + 1;
    let roster = registry.roster(next_epoch).await?;
    let mut slots = (0..).take(deployment.string().capacity());
    slots.find(|slot| !roster.contains_key(slot)).ok_or(Error::NoFreeSlot)
}

/// A secret of `N` bytes from the system's generator.
pub(super) fn random_hex<const N: usize>() -> String {
    let mut bytes = Zeroizing::new([0; N]);
    OsRng.fill_bytes(&mut *bytes);
    hex::encode(&bytes)
}
