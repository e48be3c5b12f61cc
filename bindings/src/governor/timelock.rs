//! OpenZeppelin's `TimelockController`, through which our Governors act.

use std::collections::BTreeSet;

use alloy::primitives::{Address, B256, U256, keccak256};
use alloy::providers::DynProvider;
use alloy::rpc::types::{Filter, TransactionReceipt};

use alloy::sol_types::SolCall;

use crate::abi::TimelockController as abi;
use crate::call::Call;
use crate::contract::{Contract, creation_code};
use crate::error::Error;

/// OpenZeppelin's `DEFAULT_ADMIN_ROLE`.
const ADMIN_ROLE: B256 = B256::ZERO;
/// A timelock that gives a role to this address gives it to everyone.
const ANYONE: Address = Address::ZERO;
/// What a Governor needs to queue and to cancel.
const GOVERNOR_ROLES: [&str; 2] = ["PROPOSER_ROLE", "CANCELLER_ROLE"];

pub(crate) struct Timelock(pub(crate) Contract);

impl Timelock {
    /// Anyone can execute. No Governor exists yet, so `deployer` is admin until it has granted one its roles.
    pub(crate) async fn deploy(
        provider: &DynProvider,
        deployer: Address,
        delay: u64,
    ) -> Result<(Self, TransactionReceipt), Error> {
        let arguments = abi::constructorCall {
            minDelay: U256::from(delay),
            proposers: Vec::new(),
            executors: vec![ANYONE],
            admin: deployer,
        };
        let (contract, receipt) = Contract::deploy(provider, creation_code(&abi::BYTECODE, arguments)).await?;
        Ok((Self(contract), receipt))
    }

    /// Gives a new timelock's roles to `governor`, and leaves `deployer`, who sends this, with none.
    pub(crate) async fn hand_to(&self, governor: Address, deployer: Address) -> Result<Vec<TransactionReceipt>, Error> {
        let mut receipts = Vec::new();
        // A payer's journal may have given back the contracts of a run that has done this already.
        if self.has_admin(deployer).await? {
            for call in self.grant_to(governor).into_iter().chain([self.renounce_admin(deployer)]) {
                receipts.push(call.send(&self.0.provider).await?);
            }
        }
        Ok(receipts)
    }

    fn grant_to(&self, governor: Address) -> [Call; 2] {
        GOVERNOR_ROLES.map(|name| self.0.call(abi::grantRoleCall { role: keccak256(name), account: governor }))
    }

    /// The timelock's own calls that move a Governor's roles to its successor. Where not everyone may execute, the
    /// Governor has that role too, and a timelock from before OpenZeppelin 4.6 has none for cancelling.
    pub(crate) async fn transfer_roles(&self, from: Address, to: Address) -> Result<Vec<Call>, Error> {
        let mut roles = Vec::new();
        for role in GOVERNOR_ROLES.into_iter().chain(["EXECUTOR_ROLE"]).map(keccak256) {
            if self.0.read(abi::hasRoleCall { role, account: from }).await? {
                roles.push(role);
            }
        }
        let grants = roles.iter().map(|&role| self.0.call(abi::grantRoleCall { role, account: to }));
        let revocations = roles.iter().map(|&role| self.0.call(abi::revokeRoleCall { role, account: from }));
        Ok(grants.chain(revocations).collect())
    }

    /// The accounts that `actions` give the proposer role, and those that they take it from.
    pub(crate) fn proposers_changed_by(&self, actions: &[(Call, U256)]) -> (Vec<Address>, Vec<Address>) {
        let own = || actions.iter().filter(|(call, _)| call.to == self.0.address).map(|(call, _)| &call.data);
        let role = keccak256(GOVERNOR_ROLES[0]);
        let grants =
            own().filter_map(|data| abi::grantRoleCall::abi_decode(data).ok()).filter(|grant| grant.role == role);
        let revocations = own()
            .filter_map(|data| abi::revokeRoleCall::abi_decode(data).ok())
            .filter(|revocation| revocation.role == role);
        (grants.map(|grant| grant.account).collect(), revocations.map(|revocation| revocation.account).collect())
    }

    /// Every account but itself that can queue in it, or give out its roles. They are found in its logs from block `first`.
    pub(crate) async fn controllers(&self, first: u64) -> Result<BTreeSet<Address>, Error> {
        let grants: Vec<abi::RoleGranted> = self.0.events(first, self.0.head().await?, |all| all).await?;
        // The constructor makes it its own admin, in a role that version 4 calls otherwise, and may give its deployer first.
        let admin_role = grants.iter().take(2).find(|grant| grant.account == self.0.address).map(|grant| grant.role);
        let roles =
            [admin_role.ok_or(Error::Pruned("the logs of the timelock's deployment"))?, keccak256(GOVERNOR_ROLES[0])];
        let mut found = BTreeSet::new();
        for abi::RoleGranted { role, account, .. } in grants {
            if account != self.0.address
                && roles.contains(&role)
                && self.0.read(abi::hasRoleCall { role, account }).await?
            {
                found.insert(account);
            }
        }
        Ok(found)
    }

    pub(crate) fn set_delay(&self, seconds: u64) -> Call {
        self.0.call(abi::updateDelayCall { newDelay: U256::from(seconds) })
    }

    pub(crate) async fn delay(&self) -> Result<u64, Error> {
        Ok(self.0.try_read(abi::getMinDelayCall).await?.unwrap_or_default().saturating_to())
    }

    fn renounce_admin(&self, admin: Address) -> Call {
        self.0.call(abi::renounceRoleCall { role: ADMIN_ROLE, callerConfirmation: admin })
    }

    async fn has_admin(&self, account: Address) -> Result<bool, Error> {
        self.0.read(abi::hasRoleCall { role: ADMIN_ROLE, account }).await
    }

    /// Whether its logs show that `account` was ever given the proposer role.
    pub(crate) async fn has_had_proposer(&self, account: Address) -> Result<bool, Error> {
        let narrow = |filter: Filter| filter.topic1(keccak256(GOVERNOR_ROLES[0])).topic2(account);
        let from = self.0.first_block.unwrap_or(0);
        Ok(!self.0.events::<abi::RoleGranted>(from, self.0.head().await?, narrow).await?.is_empty())
    }

    /// `None` for a timelock of another make, which has no such role.
    pub(crate) async fn has_proposer(&self, account: Address) -> Result<Option<bool>, Error> {
        self.0.try_read(abi::hasRoleCall { role: keccak256(GOVERNOR_ROLES[0]), account }).await
    }
}
