//! Who may run a registry: its admins and its coordinators.

use std::collections::BTreeSet;

use alloy::primitives::{Address, B256, keccak256};

use crate::abi::Registry as abi;
use crate::call::Call;
use crate::credentials::registry::RegistryClient;
use crate::error::Error;

/// A power over a registry. Any number of accounts may have each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// Grants and revokes both roles, and sets the minimum weight and the notice.
    Admin,
    /// Opens, fills, seals and abandons epochs.
    Coordinator,
}

impl Role {
    /// The word that the contract knows it by.
    pub fn id(self) -> B256 {
        match self {
            Self::Admin => B256::ZERO,
            Self::Coordinator => keccak256("COORDINATOR_ROLE"),
        }
    }
}

impl RegistryClient {
    /// Whether `account` has `role` now.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn has_role(&self, role: Role, account: Address) -> Result<bool, Error> {
        self.contract.read(abi::hasRoleCall { role: role.id(), account }).await
    }

    /// Every account that has `role` now. They are found in the logs, so `first` must be no later than the block that
    /// the registry was deployed in.
    ///
    /// # Errors
    ///
    /// [`Error::Pruned`] if the node lacks the logs of the deployment. Also if it fails.
    #[doc(hidden)]
    pub async fn role_holders(&self, role: Role, first: u64) -> Result<BTreeSet<Address>, Error> {
        let latest = self.contract.head().await?;
        let grants: Vec<abi::RoleGranted> = self.contract.events(first, latest, |filter| filter).await?;
        // The constructor grants both roles, from one sender. A node that has pruned it may answer with what is left.
        let has_deployment = matches!(&grants[..], [admin, coordinator, ..]
            if admin.role == Role::Admin.id() && coordinator.role == Role::Coordinator.id()
                && admin.sender == coordinator.sender);
        if !has_deployment {
            return Err(Error::Pruned("the logs of the registry's deployment"));
        }

        let granted: BTreeSet<Address> =
            grants.iter().filter(|grant| grant.role == role.id()).map(|grant| grant.account).collect();
        let mut holders = BTreeSet::new();
        for account in granted {
            if self.has_role(role, account).await? {
                holders.insert(account);
            }
        }
        Ok(holders)
    }

    /// Gives `account` a role. Send it from an admin.
    pub fn grant_role(&self, role: Role, account: Address) -> Call {
        self.contract.call(abi::grantRoleCall { role: role.id(), account })
    }

    /// Takes a role from `account`. Send it from an admin, who may be that account. With no admin left, no role can
    /// ever change again.
    pub fn revoke_role(&self, role: Role, account: Address) -> Call {
        self.contract.call(abi::revokeRoleCall { role: role.id(), account })
    }
}
