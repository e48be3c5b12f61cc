//! What a Governor is deployed with, and what its successor takes over.

use alloy::primitives::{Address, U256};

use super::client::Governor;
use super::proposals::Proposal;
use super::timelock::Timelock;
use crate::abi::StakeGovernor as abi;
use crate::error::Error;

/// The choices that a Governor of either kind and its timelock are deployed with. A proposal can later change the
/// quorum and the timelock's delay, but not the rest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rules {
    /// What the Governor's `name()` returns, and its EIP-712 domain holds. At most 31 bytes.
    pub name: String,
    /// From proposing to voting, in the weight source's clock: blocks or seconds.
    pub voting_delay: u32,
    /// How long voting lasts, in the same clock. At least 1.
    pub voting_period: u32,
    /// The stake that it takes to propose. With zero, anyone may.
    pub proposal_threshold: U256,
    /// The quorum, in percent of all stake, for the votes for and abstaining. At most 100.
    pub quorum_percent: u8,
    /// From queueing to execution, in seconds.
    pub timelock_delay: u64,
}

/// A Governor that is about to get a successor.
pub(crate) struct Predecessor {
    address: Address,
    pub(crate) timelock: Timelock,
    pub(crate) rules: Rules,
}

impl Predecessor {
    /// Each counting module keeps its quorum in its own way, so the caller reads that.
    pub(crate) async fn read(governor: &Governor, quorum_percent: u8) -> Result<Self, Error> {
        let contract = &governor.contract;
        let address = governor.address();
        let cannot_move = |reason| Error::CannotMove { address, reason };

        let timelock = Timelock(contract.beside(governor.executor().await?));
        match timelock.has_proposer(address).await? {
            Some(true) => {}
            Some(false) => return Err(Error::NotInPower(address)),
            None => return Err(cannot_move("it does not act through a TimelockController")),
        }
        let ticks = |period: U256| u32::try_from(period).map_err(|_| cannot_move("a period of its own is too long"));
        let rules = Rules {
            name: contract.read(abi::nameCall).await?,
            voting_delay: ticks(contract.read(abi::votingDelayCall).await?)?,
            voting_period: ticks(contract.read(abi::votingPeriodCall).await?)?,
            proposal_threshold: contract.read(abi::proposalThresholdCall).await?,
            quorum_percent,
            timelock_delay: timelock.delay().await?,
        };
        Ok(Self { address, timelock, rules })
    }

    /// The proposal that gives `successor` this Governor's roles in the timelock.
    pub(crate) async fn move_to(&self, successor: Address) -> Result<Proposal, Error> {
        let calls = self.timelock.transfer_roles(self.address, successor).await?;
        Ok(Proposal {
            actions: calls.into_iter().map(|call| (call, U256::ZERO)).collect(),
            description: format!("Move the DAO to the Governor at {successor}"),
        })
    }
}
