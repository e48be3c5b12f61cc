//! Governors that count votes from credentials, with either counting module.

use alloy::primitives::aliases::U48;
use alloy::primitives::{Address, B256, Bytes, U256, keccak256};
use alloy::rpc::types::TransactionReceipt;
use alloy::sol_types::SolValue;
use maacew::{Context, Policy, Show};

use crate::abi::{StakeGovernor as abi, TimelockController as timelock};
use crate::call::Call;
use crate::convert::{self, calldata};
use crate::error::Error;
use crate::provider::{Contract, creation_code};
use crate::registry::RegistryClient;
use crate::verifier::VerifierClient;

/// How a holder votes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Support {
    /// Against.
    Against,
    /// For.
    For,
    /// Neither, but counted towards the quorum.
    Abstain,
}

/// OpenZeppelin's `ProposalState`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum ProposalState {
    Pending,
    Active,
    Canceled,
    Defeated,
    Succeeded,
    Queued,
    Expired,
    Executed,
}

/// One vote.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Ballot {
    /// The proposal's id.
    pub proposal: U256,
    /// The vote.
    pub support: Support,
    /// A show for [`GovernorClient::terms`] and [`GovernorClient::context`].
    pub show: Show,
}

/// What a proposal does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proposal {
    /// Each call, with the ether that it sends.
    pub actions: Vec<(Call, U256)>,
    /// Its text.
    pub description: String,
}

impl Proposal {
    /// Its id in a Governor that keeps OpenZeppelin's default of hashing it.
    pub fn id(&self) -> U256 {
        keccak256(self.parts().abi_encode_params()).into()
    }

    fn parts(&self) -> (Vec<Address>, Vec<U256>, Vec<Bytes>, B256) {
        let (targets, values, calldatas) =
            self.actions.iter().map(|(call, value)| (call.to, *value, call.data.clone())).collect();
        (targets, values, calldatas, keccak256(&self.description))
    }
}

/// The choices that the example `StakeGovernor` and its timelock are deployed with.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rules {
    /// The Governor's name.
    pub name: String,
    /// From proposing to voting, in the weight source's clock: blocks or seconds.
    pub voting_delay: u32,
    /// How long voting lasts, in the same clock.
    pub voting_period: u32,
    /// The stake that it takes to propose.
    pub proposal_threshold: U256,
    /// The quorum, in percent of all stake.
    pub quorum_percent: u8,
    /// From queueing to execution, in seconds.
    pub timelock_delay: u64,
}

/// A Governor that inherits `GovernorCountingStake` or `GovernorCountingHeads`.
#[derive(Clone, Debug)]
pub struct GovernorClient {
    contract: Contract,
    verifier: VerifierClient,
}

impl GovernorClient {
    /// Deploys a `StakeGovernor` with its timelock, from the verifier's provider, whose account is
    /// `deployer`. The deployer keeps no power over either. The receipts are in order.
    pub async fn deploy(
        verifier: &VerifierClient,
        deployer: Address,
        policy: &Policy,
        rules: &Rules,
    ) -> Result<(Self, Vec<TransactionReceipt>), Error> {
        let provider = &verifier.contract.provider;
        // An executor of zero lets anyone execute.
        let arguments = timelock::constructorCall {
            minDelay: U256::from(rules.timelock_delay),
            proposers: Vec::new(),
            executors: vec![Address::ZERO],
            admin: deployer,
        };
        let (lock, first) = Contract::deploy(provider, creation_code(&timelock::BYTECODE, arguments)).await?;
        let arguments = abi::constructorCall {
            name_: rules.name.clone(),
            verifier_: verifier.address(),
            policy: convert::policy(policy),
            timelock_: lock.address,
            rules: abi::Rules {
                votingDelay: U48::from(rules.voting_delay),
                votingPeriod: rules.voting_period,
                proposalThreshold: rules.proposal_threshold,
                quorumPercent: U256::from(rules.quorum_percent),
            },
        };
        let (contract, second) = Contract::deploy(provider, creation_code(&abi::BYTECODE, arguments)).await?;

        let mut receipts = vec![first, second];
        for role in ["PROPOSER_ROLE", "CANCELLER_ROLE"].map(keccak256) {
            receipts.push(lock.call(timelock::grantRoleCall { role, account: contract.address }).send(provider).await?);
        }
        receipts.push(
            lock.call(timelock::renounceRoleCall { role: B256::ZERO, callerConfirmation: deployer })
                .send(provider)
                .await?,
        );
        Ok((Self { contract, verifier: verifier.clone() }, receipts))
    }

    /// Connects to a Governor, if the verifier that it names is a true one for `registry`.
    pub async fn connect(registry: &RegistryClient, address: Address) -> Result<Self, Error> {
        let contract = registry.contract.beside(address);
        let verifier = VerifierClient::connect(registry, contract.read(abi::verifierCall).await?).await?;
        Ok(Self { contract, verifier })
    }

    /// The verifier that it uses.
    pub fn verifier(&self) -> &VerifierClient {
        &self.verifier
    }

    /// Its address.
    pub fn address(&self) -> Address {
        self.contract.address
    }

    /// The timelock that it acts through, which holds the DAO's funds.
    pub async fn timelock(&self) -> Result<Address, Error> {
        self.contract.read(abi::timelockCall).await
    }

    /// Creates a proposal, pinned to the current epoch.
    pub fn propose(&self, proposal: &Proposal) -> Call {
        let (targets, values, calldatas, _) = proposal.parts();
        self.contract.call(abi::proposeCall { targets, values, calldatas, description: proposal.description.clone() })
    }

    /// Queues a proposal that has succeeded.
    pub fn queue(&self, proposal: &Proposal) -> Call {
        self.contract.call(abi::queueCall::from(proposal.parts()))
    }

    /// Executes a proposal whose delay has passed.
    pub fn execute(&self, proposal: &Proposal) -> Call {
        self.contract.call(abi::executeCall::from(proposal.parts()))
    }

    /// Where a proposal stands.
    pub async fn state(&self, proposal: U256) -> Result<ProposalState, Error> {
        use ProposalState::{Active, Canceled, Defeated, Executed, Expired, Pending, Queued, Succeeded};
        let state = self.contract.read(abi::stateCall { proposalId: proposal }).await?;
        [Pending, Active, Canceled, Defeated, Succeeded, Queued, Expired, Executed]
            .get(usize::from(state))
            .copied()
            .ok_or(Error::Decode)
    }

    /// The votes against, for and abstaining.
    pub async fn votes(&self, proposal: U256) -> Result<[U256; 3], Error> {
        let votes = self.contract.read(abi::proposalVotesCall { proposalId: proposal }).await?;
        Ok([votes.againstVotes, votes.forVotes, votes.abstainVotes])
    }

    /// The epoch and the policy that a vote on `proposal` must be made for.
    pub async fn terms(&self, proposal: U256) -> Result<(u64, Policy), Error> {
        // This reverts for a proposal that does not exist, where `proposalTerms` gives zeros.
        self.state(proposal).await?;
        let terms = self.contract.read(abi::proposalTermsCall { proposalId: proposal }).await?;
        Ok((terms.epoch, self.verifier.resolve(terms.policy).await?))
    }

    /// The context that a vote must be made for.
    pub fn context(&self, proposal: U256, support: Support) -> Context {
        Context {
            consumer: self.address().into(),
            topic: proposal.to_be_bytes(),
            message: U256::from(support as u8).to_be_bytes(),
        }
    }

    /// Casts one vote. Anyone may send this.
    pub fn vote(&self, ballot: &Ballot) -> Call {
        self.contract.call(abi::castVoteWithShowCall::from(parts(ballot)))
    }

    /// What each of these votes would count for in one batch now.
    pub async fn vote_weights(&self, ballots: &[Ballot]) -> Result<Vec<U256>, Error> {
        self.contract
            .read(abi::castVotesWithShowsCall { ballots: ballots.iter().map(|ballot| parts(ballot).into()).collect() })
            .await
    }

    /// Casts many votes with one pairing check. About 45 fit a transaction.
    pub fn vote_batch(&self, ballots: &[Ballot]) -> Call {
        self.contract
            .call(abi::castVotesWithShowsCall { ballots: ballots.iter().map(|ballot| parts(ballot).into()).collect() })
    }
}

fn parts(ballot: &Ballot) -> (U256, u8, Vec<U256>) {
    (ballot.proposal, ballot.support as u8, calldata(&ballot.show))
}
