//! Deploying the example `PrivateGovernor`, with all that it needs.

use alloy::primitives::aliases::U48;
use alloy::primitives::{Address, U256};
use alloy::providers::DynProvider;
use alloy::rpc::types::TransactionReceipt;
use maacew::private_votes::VoteBases;

use super::{
    CommitteesClient, MandatesClient, PrivateGovernorClient, PrivateSettings, SeatSettings, VoteVerifierClient,
};
use crate::abi::PrivateGovernor as abi;
use crate::contract::{Contract, creation_code};
use crate::error::Error;
use crate::immutables::Immutables;
use crate::timelock::Timelock;

/// The choices that the example `PrivateGovernor` and its timelock are deployed with. A proposal can later change the
/// settings and the timelock's delay, but not the rest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrivateRules {
    /// What the Governor's `name()` returns, and its EIP-712 domain holds. At most 31 bytes.
    pub name: String,
    /// From proposing to voting, in the weight source's clock. Under the settings' floor, every proposal is public.
    pub voting_delay: u32,
    /// How long voting lasts, in the same clock. The snapshot must be complete within its first quarter.
    pub voting_period: u32,
    /// The stake that it takes to propose. With zero, anyone may.
    pub proposal_threshold: U256,
    /// From queueing to execution, in seconds.
    pub timelock_delay: u64,
    /// The quorum, the opening period and the floor of the voting delay.
    pub settings: PrivateSettings,
}

impl PrivateGovernorClient {
    /// Deploys a whole DAO from the provider's account, which must be `deployer`. The timelock owns the mandates, only
    /// the Governor can queue in it, and the deployer keeps no power. The DAO starts with no committee, so the
    /// proposal that [appoints](CommitteesClient::appoint) one is public.
    ///
    /// The eight receipts are for the timelock, the mandates, the verifier, the committees, the Governor, its two
    /// roles, and the deployer's renouncing.
    ///
    /// # Errors
    ///
    /// As for [`Call::send`](crate::Call::send). The contracts refuse `seats` and `rules` past their limits. A failure
    /// leaves the earlier transactions in place, with `deployer` still the timelock's admin.
    pub async fn deploy(
        provider: &DynProvider,
        deployer: Address,
        bases: &VoteBases,
        seats: &SeatSettings,
        rules: &PrivateRules,
    ) -> Result<(Self, Vec<TransactionReceipt>), Error> {
        let (timelock, timelock_receipt) = Timelock::deploy(provider, deployer, rules.timelock_delay).await?;
        let (mandates, mandates_receipt) = MandatesClient::deploy(provider, bases, seats, timelock.0.address).await?;
        let (verifier, verifier_receipt) = VoteVerifierClient::deploy(provider, bases).await?;
        let (committees, committees_receipt) = CommitteesClient::deploy(provider, bases).await?;

        let arguments = abi::constructorCall {
            name_: rules.name.clone(),
            mandates: mandates.address(),
            verifier: verifier.address(),
            committees: committees.address(),
            timelock_: timelock.0.address,
            rules: abi::PrivateRules {
                votingDelay: U48::from(rules.voting_delay),
                votingPeriod: rules.voting_period,
                proposalThreshold: rules.proposal_threshold,
                settings: rules.settings.to_abi(),
            },
        };
        let (governor, governor_receipt) = Contract::deploy(provider, creation_code(&abi::BYTECODE, arguments)).await?;

        let mut receipts =
            vec![timelock_receipt, mandates_receipt, verifier_receipt, committees_receipt, governor_receipt];
        receipts.extend(timelock.hand_to(governor.address, deployer).await?);
        Ok((Self::checked(timelock.0.beside(governor.address), bases, &Immutables::default()).await?, receipts))
    }
}
