//! Handing a timelock from one Governor to another.

use alloy::primitives::{Address, U256};
use alloy::sol_types::SolCall;

use super::client::Governor;
use super::proposals::Proposal;
use crate::abi::{Committees, Mandates, PrivateBallotBox, PrivateGovernor};
use crate::error::Error;

/// Stands in for a successor that has yet to be deployed.
const ANY_SUCCESSOR: Address = Address::repeat_byte(0x11);

impl Governor {
    /// Checks that a proposal of its own could hand its timelock on, and returns that timelock. Nothing is sent.
    ///
    /// # Errors
    ///
    /// [`Error::NotInPower`], [`Error::CannotMove`], and if the node fails.
    #[doc(hidden)]
    pub async fn check_can_move(&self) -> Result<Address, Error> {
        let address = self.address();
        let cannot_move = |reason| Err(Error::CannotMove { address, reason });
        match self.has_proposer_role().await? {
            Some(true) => {}
            Some(false) => return Err(Error::NotInPower(address)),
            None => return cannot_move("it does not act through a TimelockController"),
        }
        let rehearsal = self.rehearse(&self.move_to(ANY_SUCCESSOR, None).await?).await?;
        if rehearsal.is_some_and(|rehearsal| rehearsal.failure.is_some()) {
            return cannot_move("its timelock is not its own admin, so no proposal can change a role there");
        }
        self.executor().await
    }

    /// The proposal that gives `successor` this Governor's roles in its timelock, and sets any new delay there.
    ///
    /// # Errors
    ///
    /// If the node fails.
    #[doc(hidden)]
    pub async fn move_to(&self, successor: Address, timelock_delay: Option<u64>) -> Result<Proposal, Error> {
        let timelock = self.own_timelock().await?;
        let mut calls = timelock.transfer_roles(self.address(), successor).await?;
        calls.extend(timelock_delay.map(|seconds| timelock.set_delay(seconds)));
        Ok(Proposal {
            actions: calls.into_iter().map(|call| (call, U256::ZERO)).collect(),
            description: format!("Move the DAO to the Governor at {successor}"),
        })
    }

    /// The accounts that `proposal` lets queue in this Governor's timelock, and those that it stops from that.
    ///
    /// # Errors
    ///
    /// If the node fails.
    #[doc(hidden)]
    pub async fn proposers_changed_by(&self, proposal: &Proposal) -> Result<(Vec<Address>, Vec<Address>), Error> {
        Ok(self.own_timelock().await?.proposers_changed_by(&proposal.actions))
    }

    /// A Governor that `proposal` moves the DAO to, on which the mandates that have been given would cast no vote, as it
    /// would have no committee.
    ///
    /// # Errors
    ///
    /// If the node fails.
    #[doc(hidden)]
    pub async fn successor_without_committee(&self, proposal: &Proposal) -> Result<Option<Address>, Error> {
        for successor in self.proposers_changed_by(proposal).await?.0 {
            let Some(ballot_box) = self.contract.beside(successor).try_read(PrivateGovernor::ballotBoxCall).await?
            else {
                continue;
            };
            let ballot_box = self.contract.beside(ballot_box);
            let Some(mandates) = ballot_box.try_read(PrivateBallotBox::mandatesCall).await? else { continue };
            let committees = ballot_box.read(PrivateBallotBox::committeesCall).await?;

            let calls = proposal.actions.iter().filter(|(call, _)| call.to == committees);
            let mut appointments = calls.filter_map(|(call, _)| Committees::appointCall::abi_decode(&call.data).ok());
            if !appointments.any(|appointment| appointment.charter.governor == successor)
                && self.contract.beside(committees).read(Committees::currentOfCall { governor: successor }).await? == 0
                && self.contract.beside(mandates).read(Mandates::seatsTakenCall).await? > 0
            {
                return Ok(Some(successor));
            }
        }
        Ok(None)
    }
}
