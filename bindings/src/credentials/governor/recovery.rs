//! The proposal by which stake replaces a coordinator, whatever state the registry is in.

use alloy::primitives::{Address, U256};

use super::client::GovernorClient;
use crate::credentials::registry::RegistryClient;
use crate::credentials::roles::Role;
use crate::error::Error;
use crate::governor::Proposal;

alloy::sol! {
    function setSupplyFloor(uint8 percent) external;
    function supplyFloorPercent() external view returns (uint8);
}

impl GovernorClient {
    /// A recovery proposal that makes `coordinator` one, and takes the role from each of `dismissed`. With a `floor`,
    /// it also sets that percentage, in a Governor that [has one](Self::supply_floor).
    ///
    /// Only `proposer` can make it. It takes plain votes only, and can be executed only if the [executor](crate::Governor::executor) is the
    /// registry's admin. A proposal can be made once, so count `attempt` up to try the same again.
    pub fn recovery(
        &self,
        registry: &RegistryClient,
        coordinator: Address,
        dismissed: &[Address],
        floor: Option<u8>,
        proposer: Address,
        attempt: u32,
    ) -> Proposal {
        let mut calls = vec![registry.grant_role(Role::Coordinator, coordinator)];
        for account in dismissed.iter().filter(|account| **account != coordinator) {
            calls.push(registry.revoke_role(Role::Coordinator, *account));
        }
        let mut description = format!("Recovery, attempt {attempt}: make {coordinator} the coordinator");
        if let Some(percent) = floor {
            calls.push(self.contract.call(setSupplyFloorCall { percent }));
            description += &format!(", and set the floor to {percent}% of the supply");
        }
        Proposal {
            actions: calls.into_iter().map(|call| (call, U256::ZERO)).collect(),
            description: format!("{description}\n#proposer={proposer}"),
        }
    }

    /// The least threshold of a Governor that counts heads, in percent of all stake. Any other has none.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn supply_floor(&self) -> Result<Option<u8>, Error> {
        self.contract.try_read(supplyFloorPercentCall).await
    }
}
