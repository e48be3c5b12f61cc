//! Who controls a deployment, and handing that to its DAO.

use std::collections::BTreeSet;

use alloy::primitives::{Address, U256};
use maacew_bindings::{Call, Governor, Proposal, Role, WeightTableClient};

use super::checked::CheckedDeployment;
use crate::error::Error;

/// Who can change who has power in a deployment.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Control {
    /// The account that the DAO's proposals act from, if there is a DAO.
    pub dao: Option<Address>,
    /// The registry's admins. Each can choose coordinators, and remove the other admins.
    pub admins: BTreeSet<Address>,
    /// The owner of the weight table, if stake comes from one. It can give itself any stake.
    pub table_owner: Option<Address>,
}

impl Control {
    /// Each way in which someone other than the DAO is in control, in words for the user. With no DAO there are none.
    #[doc(hidden)]
    pub fn dangers(&self) -> Vec<String> {
        let Some(dao) = self.dao else { return Vec::new() };
        let mut dangers = Vec::new();
        if !self.admins.contains(&dao) {
            dangers.push("the DAO is not the registry's admin, so it cannot replace the coordinator".into());
        }
        for admin in self.admins.iter().filter(|admin| **admin != dao) {
            dangers.push(format!("{admin} is an admin of the registry, and can choose the coordinator without a vote"));
        }
        if let Some(owner) = self.table_owner.filter(|owner| *owner != dao) {
            dangers.push(format!("{owner} owns the weight table, and can give itself any stake"));
        }
        dangers
    }
}

/// What is left of handing a deployment to its DAO.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HandOver {
    /// For the present admin and owner to send, in order. The last one ends its own role.
    pub calls: Vec<Call>,
    /// The proposal by which the DAO accepts the weight table. Until it is executed, the table's owner keeps its power.
    pub acceptance: Option<Proposal>,
}

impl CheckedDeployment {
    /// Who is in control now, beside the DAO of `governor`.
    ///
    /// # Errors
    ///
    /// [`Error::Chain`], also if the node has forgotten the logs of the deployment.
    pub async fn control(&self, governor: Option<&Governor>) -> Result<Control, Error> {
        let admins = self.registry_client().role_holders(Role::Admin, self.addresses().first_block).await?;
        let mut control = Control { dao: None, admins, table_owner: None };
        if let Some(governor) = governor {
            control.dao = Some(governor.executor().await?);
        }
        if let Some(table) = self.weight_table().await? {
            control.table_owner = Some(table.owner_and_offer().await?.0);
        }
        Ok(control)
    }

    /// The weight table that the registry reads, if its weight source is one.
    ///
    /// # Errors
    ///
    /// [`Error::Chain`] if the node fails.
    pub async fn weight_table(&self) -> Result<Option<WeightTableClient>, Error> {
        let source = self.registry_client().weight_source().await?;
        match WeightTableClient::connect(self.node(), source).await {
            Ok(table) => Ok(Some(table)),
            Err(maacew_bindings::Error::Untrusted { .. }) => Ok(None),
            Err(other) => Err(other.into()),
        }
    }

    /// What `holder` has yet to do to leave the registry, and any weight table, to the DAO of `governor`. Other admins
    /// stay. Nothing is sent.
    ///
    /// # Errors
    ///
    /// [`Error::Chain`], also if the Governor is not in power, as nobody could use what it was handed.
    pub async fn hand_over(&self, governor: &Governor, holder: Address) -> Result<HandOver, Error> {
        if !governor.is_in_power().await? {
            return Err(maacew_bindings::Error::NotInPower(governor.address()).into());
        }
        let dao = governor.executor().await?;
        let mut plan = HandOver { calls: Vec::new(), acceptance: None };

        if let Some(table) = self.weight_table().await? {
            let (owner, offered_to) = table.owner_and_offer().await?;
            if owner == holder && offered_to != Some(dao) {
                plan.calls.push(table.offer_to(dao));
            }
            if owner == holder || offered_to == Some(dao) {
                let description = format!("Accept the weight table from {owner}");
                plan.acceptance = Some(Proposal { actions: vec![(table.accept(), U256::ZERO)], description });
            }
        }

        let registry = self.registry_client();
        if registry.has_role(Role::Admin, holder).await? {
            if !registry.has_role(Role::Admin, dao).await? {
                plan.calls.push(registry.grant_role(Role::Admin, dao));
            }
            plan.calls.push(registry.revoke_role(Role::Admin, holder));
        }
        Ok(plan)
    }
}
