//! A DAO with private votes on an anvil of its own, with 72 seats, two delegates and two of three trustees.

use alloy::node_bindings::AnvilInstance;
use alloy::primitives::aliases::U208;
use alloy::primitives::{Address, Bytes, U256};
use alloy::providers::{DynProvider, Provider};
use alloy::rpc::types::TransactionReceipt;
use alloy::signers::local::PrivateKeySigner;
use maacew::Choice;
use maacew::OsRng;
use maacew::private_votes::*;
use maacew_bindings::Rules;
use maacew_bindings::private_votes::{PrivateGovernorClient, PrivatePeriods, PrivateSettings, SeatSettings};
use maacew_bindings::{Call, Proposal, WeightTableClient, deploy_votes_weights, with_signer};
use maacew_devnet::{Account, Chain, Ledger, StagedDao, Trustees};
use serde_json::Value;
use std::ops::Deref;

use crate::harness::staging::{anvil, string};
use crate::harness::test_contracts;

/// Those of anvil's accounts 1 to 5, in a weight table. The unit is 10.
const STAKES: [u64; 5] = [5007, 3000, 2000, 700, 55];
pub(super) const SETTINGS: PrivateSettings =
    PrivateSettings { quorum_percent: 4, periods: PrivatePeriods { opening_period: None, delay_floor: Some(1) } };

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Counting {
    /// A weight table with [`STAKES`].
    Blocks,
    /// A token in which every account has a tenth of the supply.
    Seconds,
}

pub(super) struct Dao {
    pub(super) anvil: AnvilInstance,
    /// Sends from the account that deployed.
    pub(super) node: DynProvider,
    staged: StagedDao,
    /// Of the deployment.
    pub(super) receipts: Vec<TransactionReceipt>,
    pub(super) delegates: [DelegateSecret; 2],
    pub(super) trustees: Vec<TrusteeKey>,
}

impl Deref for Dao {
    type Target = StagedDao;

    fn deref(&self) -> &StagedDao {
        &self.staged
    }
}

impl Dao {
    /// It has no committee yet.
    pub(super) async fn deploy(counting: Counting) -> Self {
        let anvil = anvil(31337);
        let node = with_signer(&maacew_bindings::connect(&anvil.endpoint()).unwrap(), anvil.wallet().unwrap());
        let deployer = anvil.addresses()[0];
        let (weight_source, voting_period) = match counting {
            Counting::Blocks => (weight_table(&node, anvil.addresses()).await, 20),
            Counting::Seconds => {
                let token = test_contracts::deploy(&node, "OtherTokens.sol", "Stamped", &[]).await;
                (deploy_votes_weights(&node, token).await.unwrap().0, 40_000)
            }
        };
        let seats = SeatSettings { weight_source, unit: U256::from(10), minimum_weight: 1, notice: None };
        let rules = Rules {
            name: "Test".into(),
            voting_delay: 1,
            voting_period,
            proposal_threshold: U256::ZERO,
            timelock_delay: 0,
            quorum_percent: SETTINGS.quorum_percent,
        };
        let bases = VoteBases::new(&string(8, 0, 1)).unwrap();
        let (governor, receipts) =
            PrivateGovernorClient::deploy(&node, deployer, &bases, &seats, &rules, SETTINGS.periods, false)
                .await
                .unwrap();
        let delegates = [(); 2].map(|()| DelegateSecret::generate(&mut OsRng));
        let chain = Chain::on(node.clone()).await.unwrap();
        let payer = Account { signer: anvil.keys()[0].clone().into(), provider: node.clone() };
        let staged = StagedDao { chain, governor, bases, payer, ledger: Ledger::default() };
        Self { anvil, node, staged, receipts, delegates, trustees: Vec::new() }
    }

    /// It has a committee. Accounts 1 and 2 back delegate 0 from seats 0 and 70, and account 3 backs delegate 1 from 5.
    pub(super) async fn with_mandates(counting: Counting) -> Self {
        let mut dao = Self::deploy(counting).await;
        let (trustees, signatures) = dao.new_committee().await;
        let appoint = dao.governor.committees().appoint(0, trustees[0].charter(), &signatures);
        dao.pass_in_public(&proposal_to(appoint, "Appoint"), &[&dao.account(1)]).await.unwrap();
        dao.trustees = trustees;
        for (account, seat, delegate) in [(1, 0, 0), (2, 70, 0), (3, 5, 1)] {
            dao.give(account, seat, delegate).await;
        }
        dao
    }

    pub(super) fn account(&self, index: usize) -> DynProvider {
        with_signer(&self.node, PrivateKeySigner::from(self.anvil.keys()[index].clone()))
    }

    pub(super) async fn cheat(&self, method: &'static str, params: Value) {
        self.node.raw_request::<_, Value>(method.into(), params).await.unwrap();
    }

    /// A client that reads through another URL.
    pub(super) async fn seen_from(&self, url: &str) -> PrivateGovernorClient {
        let node = maacew_bindings::connect(url).unwrap();
        PrivateGovernorClient::connect(&node, self.governor.address(), &self.bases).await.unwrap()
    }

    /// Its trustees' keys, and their signatures of its charter.
    pub(super) async fn new_committee(&self) -> (Vec<TrusteeKey>, Vec<Bytes>) {
        let Trustees { keys, signatures } = Trustees::generate(&self.governor, &self.bases, 3, 2).await.unwrap();
        (keys, signatures)
    }

    pub(super) async fn give(&self, account: usize, seat: u16, delegate: usize) -> Mandate {
        let secret = &self.delegates[delegate];
        let key = secret.public_key(&self.bases, "", &mut OsRng).unwrap();
        let key = key.check(&self.bases, secret.fingerprint(), &mut OsRng).unwrap();
        let client = self.governor.mandates();
        let owner = self.anvil.addresses()[account].into();
        let mandate = Mandate::new(&self.bases, &client.contract(), seat, owner, &key, &mut OsRng).unwrap();
        client.give(&self.bases, &mandate).unwrap().send(&self.account(account)).await.unwrap();
        mandate
    }

    /// A proposal that takes private votes.
    pub(super) async fn start_poll(&self) -> U256 {
        let id = self.propose(&proposal_to(self.governor.mandates().set_notice(9), "A poll")).await.unwrap();
        self.take_snapshot(id).await.unwrap();
        id
    }

    pub(super) async fn prove(&self, id: U256, delegate: usize, choice: Choice) -> PrivateVote {
        let bases = &self.bases;
        let terms = self.governor.terms(id).await.unwrap();
        let poll = terms.poll().unwrap();
        let seats = self.governor.mandates().seats_at(terms.timepoint).await.unwrap();
        let table = self.governor.mandates().table(bases, &seats).await.unwrap();
        let table = table.check(bases, &seats, &mut OsRng).unwrap();
        let draft = Voter::new(bases, &table, &self.delegates[delegate]).prove(&poll, choice, &mut OsRng).unwrap();
        draft.check(bases, &poll).unwrap()
    }

    /// Both delegates vote, each in a block of its own.
    pub(super) async fn vote_both(&self, id: U256) {
        for (delegate, choice) in [(0, Choice::For), (1, Choice::Against)] {
            self.governor.vote(id, &self.prove(id, delegate, choice).await).send(&self.node).await.unwrap();
        }
    }
}

pub(super) fn proposal_to(action: Call, description: &str) -> Proposal {
    Proposal { actions: vec![(action, U256::ZERO)], description: description.into() }
}

async fn weight_table(node: &DynProvider, accounts: &[Address]) -> Address {
    let (table, _) = WeightTableClient::deploy(node, accounts[0]).await.unwrap();
    let entries: Vec<_> = accounts[1..].iter().copied().zip(STAKES.map(U208::from)).collect();
    table.set(&entries).remove(0).0.send(node).await.unwrap();
    table.address()
}
