//! What a transaction offers for its gas, and how that is raised.

use crate::rpc_errors;
use alloy::network::TransactionBuilder;
use alloy::providers::{DynProvider, Provider};
use alloy::rpc::types::TransactionRequest;
use alloy::transports::RpcError;

use crate::error::Error;

/// In wei for each unit of gas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Fees {
    /// The most that it pays.
    pub(super) most: u128,
    /// The part for the block's maker. A chain from before EIP-1559 has none, and takes all of `most`.
    pub(super) tip: Option<u128>,
}

impl Fees {
    /// What the node expects to be enough: twice the base fee, and the usual tip.
    pub(super) async fn of_market(node: &DynProvider) -> Result<Self, Error> {
        match node.estimate_eip1559_fees().await {
            Ok(fees) => Ok(Self { most: fees.max_fee_per_gas, tip: Some(fees.max_priority_fee_per_gas) }),
            Err(error) if matches!(error, RpcError::UnsupportedFeature(_)) || rpc_errors::is_refusal(&error) => {
                Ok(Self { most: node.get_gas_price().await?, tip: None })
            }
            Err(error) => Err(error.into()),
        }
    }

    pub(super) fn of(request: &TransactionRequest) -> Self {
        let most = request.max_fee_per_gas.or(request.gas_price).unwrap_or_default();
        Self { most, tip: request.max_priority_fee_per_gas }
    }

    /// Of a market's fees, the least that gets a transaction into a block now.
    pub(super) fn least(self) -> u128 {
        match self.tip {
            Some(tip) => self.most.saturating_sub(tip) / 2,
            None => self.most,
        }
    }

    pub(super) fn capped(self, cap: u128) -> Self {
        Self { most: self.most.min(cap), tip: self.tip.map(|tip| tip.min(cap)) }
    }

    /// The fees for a replacement, unless `cap` leaves no room for one. Nodes want both parts a tenth higher. The tip at
    /// least doubles, as a tip that has not been enough says little about how much would be.
    pub(super) fn raised(self, market: Self, cap: u128) -> Option<Self> {
        let least_raise = |fee: u128| fee.saturating_add(fee / 8).saturating_add(1);
        if least_raise(self.most) > cap {
            return None;
        }
        let tip = self.tip.map(|tip| tip.saturating_mul(2).max(least_raise(tip)).max(market.tip.unwrap_or_default()));
        let most = least_raise(self.most).max(market.most).max(tip.unwrap_or_default());
        Some(Self { most, tip }.capped(cap))
    }

    pub(super) fn put_on(self, request: &mut TransactionRequest) {
        match self.tip {
            Some(tip) => {
                request.set_max_fee_per_gas(self.most);
                request.set_max_priority_fee_per_gas(tip);
            }
            None => request.set_gas_price(self.most),
        }
    }
}

#[test]
fn a_raise_is_a_replacement_for_nodes_and_stays_under_the_cap() {
    let offered = Fees { most: 800, tip: Some(10) };
    let calm = Fees { most: 100, tip: Some(1) };
    let spike = Fees { most: 5000, tip: Some(300) };
    assert_eq!(offered.raised(calm, 2000), Some(Fees { most: 901, tip: Some(20) }));
    assert_eq!(offered.raised(spike, 2000), Some(Fees { most: 2000, tip: Some(300) }));
    assert_eq!(offered.raised(spike, 900), None);
    assert_eq!(Fees { most: 800, tip: None }.raised(calm, 2000), Some(Fees { most: 901, tip: None }));
}
