//! A registry of credentials, with its coordinator and its issuers in memory.

use std::sync::Arc;
use std::time::Duration;

use alloy::primitives::aliases::U208;
use alloy::primitives::{Address, U256};
use alloy::providers::DynProvider;
use alloy::signers::local::PrivateKeySigner;
use alloy::sol_types::SolCall;
use anyhow::{Context, Result, ensure};
use maacew::{
    CheckedTable, Coordinator, Credential, EpochHints, HolderKey, Issuer, IssuerHints, OsRng, ReferenceString, Scalar,
    Schema, Signable, Slot,
};
use maacew_bindings::abi::ExampleToken;
use maacew_bindings::{Admission, Call, RegistryClient, Settings, VerifierClient, WeightTableClient, fit_batches};
use maacew_client::host::Progress;
use rand_chacha::ChaCha20Rng;
use rand_core::RngCore;
use rayon::prelude::*;

use crate::chain::{Account, Chain, anvil};
use crate::ledger::Ledger;
use crate::seeded;
use crate::task::Task;

/// Hints are made and checked for this many issuers at a time, which bounds the memory.
const ISSUERS_AT_ONCE: usize = 64;

/// An issuer that holds a slot.
pub struct Member {
    /// Its owner's key.
    pub signer: PrivateKeySigner,
    /// Sends from its owner's account.
    pub provider: DynProvider,
    /// Its own keys.
    pub issuer: Issuer,
    /// Its registration, and its long-term hints.
    pub hints: IssuerHints,
}

/// Where a registry reads stake.
pub enum Stake {
    /// A table that the operator owns.
    Table(WeightTableClient),
    /// An `ExampleToken`, whose supply the operator holds.
    Token(Address),
}

/// A registry and its verifier on a development chain.
pub struct StagedRegistry {
    /// The chain that it is on.
    pub chain: Chain,
    /// What every key comes from.
    pub rng: ChaCha20Rng,
    /// Sends from the account that deployed, which is also the coordinator.
    pub operator: DynProvider,
    /// The registry's string.
    pub string: ReferenceString,
    /// The registry on chain.
    pub registry: RegistryClient,
    /// Its verifier.
    pub verifier: VerifierClient,
    /// In the order in which they joined.
    pub members: Vec<Member>,
    pub(crate) operator_address: Address,
    pub(crate) ledger: Ledger,
    pub(crate) progress: Arc<dyn Progress>,
    /// Where it reads stake.
    pub stake: Stake,
}

impl StagedRegistry {
    /// On an anvil of its own, from its first account and with seeded keys. It has an issuer for each slot and weight.
    pub async fn new(capacity: usize, schema: Schema, issuers: &[(Slot, u64)]) -> Result<Self> {
        let chain = Chain::start(anvil())?;
        let first_key = chain.anvil().map(|anvil| anvil.keys()[0].clone()).context("the chain has no accounts")?;
        let operator = chain.fund(first_key.into()).await?;
        let string = seeded::ceremony(capacity, schema.attributes().len(), 1)?.verify()?;
        let mut staged = Self::deploy(chain, operator, string, &schema, U256::ONE, Duration::from_secs(86_400)).await?;
        staged.join_all(issuers.iter().map(|(slot, weight)| (*slot, U208::from(*weight))).collect()).await?;
        Ok(staged)
    }

    /// Deploys a weight table, a registry and its verifier. There are no issuers yet.
    pub(crate) async fn deploy(
        chain: Chain,
        operator: Account,
        string: ReferenceString,
        schema: &Schema,
        unit: U256,
        max_epoch_age: Duration,
    ) -> Result<Self> {
        let ledger = Ledger::default();
        let admin = operator.address();
        let table = ledger.deployed(WeightTableClient::deploy(&operator.provider, admin).await?);
        let weight_source = table.address();
        let settings = Settings { weight_source, unit, minimum_weight: 1, max_epoch_age, admin, coordinator: admin };
        let registry = ledger.deployed(RegistryClient::deploy(&operator.provider, &string, schema, &settings).await?);
        let verifier = ledger.deployed(VerifierClient::deploy(&registry).await?);
        Ok(Self { ledger, ..Self::on(chain, operator, string, Stake::Table(table), registry, verifier) })
    }

    /// On contracts that were deployed in another way, with `operator` as their coordinator.
    pub fn on(
        chain: Chain,
        operator: Account,
        string: ReferenceString,
        stake: Stake,
        registry: RegistryClient,
        verifier: VerifierClient,
    ) -> Self {
        Self {
            chain,
            rng: seeded::rng(2),
            operator_address: operator.address(),
            operator: operator.provider,
            string,
            registry,
            verifier,
            members: Vec::new(),
            ledger: Ledger::default(),
            progress: Arc::new(()),
            stake,
        }
    }

    /// Checks the contracts as any client would, before it trusts them.
    pub(crate) async fn check_contracts(&self) -> Result<()> {
        let registry = RegistryClient::connect(&self.operator, self.registry.address(), &self.string).await?;
        VerifierClient::connect(&registry, self.verifier.address()).await?;
        Ok(())
    }

    /// Registers a new owner in `slot`, as the last of the members.
    pub async fn join(&mut self, slot: Slot, weight: u64) -> Result<()> {
        let stake = self.registry.unit().await? * U256::from(weight);
        self.join_all(vec![(slot, stake.to())]).await
    }

    /// Gives each stake an account, keys and its slot.
    pub(crate) async fn join_all(&mut self, stakes: Vec<(Slot, U208)>) -> Result<()> {
        let first = self.members.len();
        let mut newcomers = Vec::new();
        for (slot, _) in &stakes {
            let account = self.chain.fund(PrivateKeySigner::random_with(&mut self.rng)).await?;
            newcomers.push((*slot, account, seeded::rng(self.rng.next_u64())));
        }
        let task = Task::start(&*self.progress, "keys and hints", stakes.len());
        let make_keys = |(slot, Account { signer, provider }, mut rng): (Slot, Account, ChaCha20Rng)| {
            let issuer = Issuer::new(self.registry.registry(), slot, signer.address().into(), &mut rng);
            let hints = issuer.hints(&self.string, &mut rng)?;
            task.step();
            Ok(Member { signer, provider, issuer, hints })
        };
        let members: Vec<Member> = newcomers.into_par_iter().map(make_keys).collect::<Result<_>>()?;
        self.members.extend(members);

        // A slot takes one unit of stake. Whoever has less gets that much until it is registered.
        let unit: U208 = self.registry.unit().await?.to();
        let by_place = || (first..).zip(stakes.iter().map(|(_, stake)| *stake));
        self.set_stakes(by_place().map(|(place, stake)| (place, stake.max(unit))).collect()).await?;
        let task = Task::start(&*self.progress, "registering", stakes.len());
        for member in &self.members[first..] {
            let call = self.registry.register(&self.string, &member.hints.registration)?;
            self.ledger.send("register", 1, call, &member.provider).await?;
            task.step();
        }
        self.set_stakes(by_place().filter(|(_, stake)| *stake < unit).collect()).await
    }

    /// Sets the stake of the members at these places. A token's can only be set once.
    pub(crate) async fn set_stakes(&self, stakes: Vec<(usize, U208)>) -> Result<()> {
        let entries: Vec<_> =
            stakes.iter().map(|(place, stake)| (self.members[*place].signer.address(), *stake)).collect();
        match &self.stake {
            Stake::Table(table) => {
                let calls =
                    fit_batches(&self.operator, self.operator_address, &entries, |some| table.set(some)).await?;
                self.ledger.send_all("weights", calls, &self.operator).await?;
            }
            Stake::Token(token) => {
                let call = |data: Vec<u8>| Call { to: *token, data: data.into() };
                for ((place, _), (owner, stake)) in stakes.iter().zip(entries) {
                    let transfer = ExampleToken::transferCall { to: owner, value: stake.to() };
                    call(transfer.abi_encode()).send(&self.operator).await?;
                    let delegation = ExampleToken::delegateCall { delegatee: owner };
                    call(delegation.abi_encode()).send(&self.members[*place].provider).await?;
                }
            }
        }
        Ok(())
    }

    /// Opens an epoch, and has every member contribute to it. Nobody is admitted yet.
    pub async fn open(&mut self) -> Result<(u64, Vec<EpochHints>, Vec<Admission>)> {
        let number = self.open_epoch().await?;
        let (hints, admissions) =
            contribute(&mut self.members, &self.string, &self.registry, number, &mut self.rng).await?;
        Ok((number, hints, admissions))
    }

    /// Seals an epoch with every member, and returns its table as a holder has it after its check.
    pub async fn run_epoch(&mut self) -> Result<CheckedTable> {
        let number = self.open_epoch().await?;
        let Self { string, registry, progress, rng, .. } = self;
        let mut coordinator = Coordinator::new(string, registry.registry(), number, rng)?;

        let count = self.members.len();
        for first in (0..count).step_by(ISSUERS_AT_ONCE) {
            progress.update("epoch keys and hints", first, count);
            let places = first..count.min(first + ISSUERS_AT_ONCE);
            let (epoch_hints, admissions) =
                contribute(&mut self.members[places.clone()], string, registry, number, rng).await?;
            let long_term_hints = self.members[places].iter().map(|member| &member.hints);
            for candidate in coordinator.check_all(long_term_hints.zip(&epoch_hints)) {
                coordinator.add(candidate?)?;
            }
            let admit = |some: &[Admission]| registry.admit(number, some);
            let calls = fit_batches(&self.operator, self.operator_address, &admissions, admit).await?;
            self.ledger.send_all("admit", calls, &self.operator).await?;
        }
        progress.update("epoch keys and hints", count, count);
        self.ledger.send("seal", 1, registry.seal(number), &self.operator).await?;

        let epoch = registry.epoch(number).await?;
        let (expected, table) = coordinator.build(|slot| epoch.weight_of([&slot]))?;
        ensure!(epoch == expected, "the registry and the SDK disagree on epoch {number}");
        Ok(table.check(string, registry.registry(), &epoch, rng)?)
    }

    async fn open_epoch(&self) -> Result<u64> {
        self.ledger.send("open", 1, self.registry.open_epoch(), &self.operator).await?;
        Ok(self.registry.epoch_count().await?)
    }

    /// A new holder's credential, with no claims and no backers yet.
    pub fn credential(&mut self, values: &[u64]) -> Result<Credential> {
        let values: Vec<Scalar> = values.iter().copied().map(Scalar::from).collect();
        let key = HolderKey::generate(&mut self.rng);
        Ok(Credential::new(self.registry.registry(), &key, &values, &[], &mut self.rng)?)
    }

    /// Has the members at `places` answer a credential's request, and renew it for the table's epoch, off chain.
    pub fn back(
        &self,
        credential: &mut Credential,
        table: &CheckedTable,
        places: impl IntoIterator<Item = usize>,
    ) -> Result<()> {
        let reviews = self.review(credential, places)?;
        for (issuer, signable) in &reviews {
            credential.accept_answer(issuer.public_key(), &issuer.answer(signable, &mut OsRng)?)?;
        }
        renew(credential, table, &reviews)
    }

    /// The same for members that have answered before.
    pub(crate) fn renew(&self, credential: &mut Credential, table: &CheckedTable, places: &[usize]) -> Result<()> {
        let reviews = self.review(credential, places.iter().copied())?;
        renew(credential, table, &reviews)
    }

    fn review(
        &self,
        credential: &Credential,
        places: impl IntoIterator<Item = usize>,
    ) -> Result<Vec<(&Issuer, Signable)>> {
        let request = credential.request(&mut OsRng);
        let mut reviews = Vec::new();
        for place in places {
            let issuer = &self.members[place].issuer;
            let claim = credential.claim(issuer.slot(), &mut OsRng);
            reviews.push((issuer, issuer.review(&request, claim.as_ref())?));
        }
        Ok(reviews)
    }
}

fn renew(credential: &mut Credential, table: &CheckedTable, reviews: &[(&Issuer, Signable)]) -> Result<()> {
    let mut renewals = Vec::new();
    for (issuer, signable) in reviews {
        renewals.extend(issuer.tokens(table.epoch(), &[signable.tag()], &mut OsRng)?.split());
    }
    Ok(credential.accept_tokens(table, &renewals, &mut OsRng)?)
}

/// Has `members` make their keys for an open epoch.
async fn contribute(
    members: &mut [Member],
    string: &ReferenceString,
    registry: &RegistryClient,
    number: u64,
    rng: &mut ChaCha20Rng,
) -> Result<(Vec<EpochHints>, Vec<Admission>)> {
    let seeds: Vec<u64> = members.iter().map(|_| rng.next_u64()).collect();
    let make_hints = |(member, seed): (&mut Member, u64)| {
        let rng = &mut seeded::rng(seed);
        member.issuer.rotate(number, rng)?;
        member.issuer.epoch_hints(string, number, rng)
    };
    let all_hints: Vec<EpochHints> = members.par_iter_mut().zip(seeds).map(make_hints).collect::<Result<_, _>>()?;

    let mut admissions = Vec::new();
    for (member, EpochHints { contribution, .. }) in members.iter().zip(&all_hints) {
        let signature = registry.sign_contribution(&member.signer, contribution).await?;
        admissions.push(Admission::new(string, &member.hints.registration, contribution, signature)?);
    }
    Ok((all_hints, admissions))
}
