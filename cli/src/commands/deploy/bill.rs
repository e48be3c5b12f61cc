//! The list of what `deploy` has made.

use alloy::primitives::{Address, U256};
use alloy::rpc::types::TransactionReceipt;
use anyhow::Result;
use maacew_bindings::Currency;
use maacew_client::CheckedDeployment;
use maacew_client::private_votes::PrivateDao;
use maacew_client::results::BigInt;
use serde::Serialize;

use crate::ui::{Ui, grouped};

/// A contract's name, its address, and the account that can change it.
type Named = (&'static str, Address, Option<Address>);

#[derive(Serialize)]
pub(crate) struct Created {
    name: &'static str,
    address: Address,
    controller: Option<Address>,
    /// Of its creation, and of the calls that set it up.
    gas: u64,
    cost: BigInt,
}

pub(super) async fn of_credentials(deployment: &CheckedDeployment, deployer: Address) -> Result<Vec<Named>> {
    let addresses = deployment.addresses();
    let registry = deployment.registry_client();
    let has_table = deployment.weight_table().await?.is_some();
    let mut admin = deployer;
    let mut named = Vec::from_iter(addresses.board.map(|board| ("board", board, None)));
    if let Some(governor) = addresses.governor {
        let timelock = deployment.governor(None).await?.timelock().await?;
        named.extend([("timelock", timelock, Some(governor)), ("governor", governor, Some(timelock))]);
        if !registry.has_role(maacew_bindings::Role::Admin, deployer).await? {
            admin = timelock;
        }
    }
    named.extend([
        ("weight source", registry.weight_source().await?, has_table.then_some(deployer)),
        ("registry", addresses.registry, Some(admin)),
        ("verifier", addresses.verifier, None),
    ]);
    Ok(named)
}

pub(super) async fn of_private_votes(dao: &PrivateDao) -> Result<Vec<Named>> {
    let governor = dao.governor();
    let (timelock, mandates) = (governor.timelock().await?, governor.mandates());
    Ok(vec![
        ("weight source", mandates.settings().await?.weight_source, None),
        ("timelock", timelock, Some(governor.address())),
        ("mandates", mandates.address(), Some(mandates.owner().await?)),
        ("verifier", governor.verifier().address(), None),
        ("committees", governor.committees().address(), Some(timelock)),
        ("governor", governor.address(), Some(timelock)),
    ])
}

/// Prints those of `named` that `receipts` created, in that order.
pub(super) fn list(named: &[Named], receipts: &[TransactionReceipt], ui: Ui) -> Vec<Created> {
    let mut created = Vec::new();
    let addresses = receipts.iter().filter_map(|receipt| receipt.contract_address);
    for &(name, address, controller) in addresses.filter_map(|address| named.iter().find(|(_, own, _)| *own == address))
    {
        let own = || receipts.iter().filter(|receipt| receipt.contract_address.or(receipt.to) == Some(address));
        let gas = own().map(|receipt| receipt.gas_used).sum();
        let cost: U256 =
            own().map(|receipt| U256::from(receipt.gas_used) * U256::from(receipt.effective_gas_price)).sum();
        let control = controller.map_or("nobody".into(), |account| {
            named
                .iter()
                .find(|(_, own, _)| *own == account)
                .map_or(account.to_string(), |(name, ..)| format!("the {name}"))
        });
        ui.warn(format!(
            "{name:13} {address} {:>10} gas, {}, controlled by {control}",
            grouped(gas),
            Currency::ether().format(cost)
        ));
        created.push(Created { name, address, controller, gas, cost: cost.into() });
    }
    created
}
