//! Trying a proposal's actions before it is made.

use alloy::primitives::{B256, U256, keccak256};
use alloy::providers::Provider;
use alloy::rpc::types::state::StateOverride;
use alloy::sol_types::SolValue;

use super::client::Governor;
use super::proposals::Proposal;
use crate::error::Error;
use crate::rehearsal::Rehearsal;

/// Where OpenZeppelin 5's Governor keeps `_governanceCall`: its two ends, and in the next slot, its entries.
const GOVERNANCE_CALLS: u8 = 5;

/// How a Governor finds that queue empty: by `Panic(0x31)`, and before version 5.1, by `QueueEmpty()` or `Empty()`.
fn is_empty_queue(revert: &[u8]) -> bool {
    let selector = |error: &str| keccak256(error)[..4].to_vec();
    let panic = [selector("Panic(uint256)"), U256::from(0x31).abi_encode()].concat();
    [panic, selector("QueueEmpty()"), selector("Empty()")].iter().any(|known| known == revert)
}

impl Governor {
    /// Runs a proposal's actions in order, as its executor would now if it held the ether that they send. It is `None`
    /// if the node cannot, or if an action changes the settings of a Governor whose storage is not OpenZeppelin 5's.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn rehearse(&self, proposal: &Proposal) -> Result<Option<Rehearsal>, Error> {
        let executor = self.executor().await?;
        let mut changes = StateOverride::default();
        if let Some((needed, _)) = self.ether_shortfall(proposal).await? {
            changes.entry(executor).or_default().balance = Some(needed);
        }

        // A Governor takes a call from its timelock only if `execute` has just put the call's hash in its queue.
        let own_calls = proposal.actions.iter().filter(|(call, _)| call.to == self.address());
        let hashes: Vec<B256> = own_calls.map(|(call, _)| keccak256(&call.data)).collect();
        if !hashes.is_empty() && executor != self.address() {
            let slot = U256::from(GOVERNANCE_CALLS);
            let ends = (slot.into(), (U256::from(hashes.len()) << 128usize).into());
            let entries =
                (0u64..).zip(hashes).map(|(place, hash)| (keccak256((place, slot + U256::ONE).abi_encode()), hash));
            changes.entry(self.address()).or_default().state_diff = Some(entries.chain([ends]).collect());
        }

        let rehearsal = Rehearsal::run_on(self.provider(), executor, &proposal.actions, &changes).await?;
        let is_our_doing = |(index, revert): &(usize, crate::Revert)| {
            proposal.actions[*index].0.to == self.address() && is_empty_queue(&revert.0)
        };
        Ok(rehearsal.filter(|rehearsal| !rehearsal.failure.as_ref().is_some_and(is_our_doing)))
    }

    /// The wei that a proposal's actions send and the wei that its executor holds, if that is less.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn ether_shortfall(&self, proposal: &Proposal) -> Result<Option<(U256, U256)>, Error> {
        let needed = proposal.actions.iter().fold(U256::ZERO, |sum, (_, value)| sum.saturating_add(*value));
        let held = self.provider().get_balance(self.executor().await?).await?;
        Ok((held < needed).then_some((needed, held)))
    }
}
