//! A deployment made with the SDK and the bindings, on an anvil of its own, with its issuers in memory.

use std::time::Duration;

use alloy::node_bindings::{Anvil, AnvilInstance};
use alloy::primitives::aliases::U208;
use alloy::primitives::{Address, U256};
use alloy::providers::{DynProvider, Provider};
use alloy::signers::local::PrivateKeySigner;
use alloy::sol_types::SolCall;
use maacew::*;
use maacew_bindings::abi::ExampleToken;
use maacew_bindings::{Admission, Call, RegistryClient, Settings, VerifierClient, WeightTableClient, with_signer};
use rand_chacha::ChaCha20Rng;
use rand_core::SeedableRng;

/// A new chain, with mainnet's cap on a transaction's gas.
pub(crate) fn anvil(chain_id: u64) -> AnvilInstance {
    anvil_builder(chain_id).spawn()
}

/// The same, not yet started.
pub(crate) fn anvil_builder(chain_id: u64) -> Anvil {
    let program = std::env::var_os("MAACEW_ANVIL").unwrap_or("anvil".into());
    Anvil::at(program).chain_id(chain_id).arg("--enable-tx-gas-limit").timeout(60_000)
}

pub(crate) fn rng(seed: u64) -> ChaCha20Rng {
    ChaCha20Rng::seed_from_u64(seed)
}

/// A ceremony with one contribution, which `seed` fixes.
pub(crate) fn ceremony(capacity: usize, attributes: usize, seed: u64) -> Ceremony {
    let mut ceremony = Ceremony::start(capacity, attributes).unwrap();
    ceremony.contribute(&mut rng(seed)).unwrap();
    ceremony
}

/// That ceremony's reference string.
pub(crate) fn string(capacity: usize, attributes: usize, seed: u64) -> ReferenceString {
    ceremony(capacity, attributes, seed).verify().unwrap()
}

/// Attributes that are blind, or else open and public.
pub(crate) fn schema(blind: &[bool]) -> Schema {
    let mut attributes = Vec::new();
    for (a, &blind) in blind.iter().enumerate() {
        attributes.push(Attribute { name: format!("a{a}"), kind: Kind::Integer, blind, public: !blind });
    }
    Schema::new(attributes, None).unwrap()
}

/// The name of the error that a contract refused with.
pub(crate) fn refusal<T: std::fmt::Debug>(result: Result<T, maacew_bindings::Error>) -> &'static str {
    let error = result.unwrap_err();
    error.revert().and_then(|revert| revert.name()).unwrap_or_else(|| panic!("{error}"))
}

/// An issuer that holds a slot.
pub(crate) struct Member {
    /// Its owner's key.
    pub(crate) signer: PrivateKeySigner,
    /// Sends from its owner's account.
    pub(crate) provider: DynProvider,
    pub(crate) issuer: Issuer,
    pub(crate) hints: IssuerHints,
}

/// Where the registry reads stake.
pub(crate) enum Stake {
    Table(WeightTableClient),
    /// A token with 18 decimals, whose supply the operator holds.
    Token(Address),
}

pub(crate) struct SdkDeployment {
    pub(crate) anvil: AnvilInstance,
    pub(crate) rng: ChaCha20Rng,
    /// Sends from the account that deployed, which is also the coordinator.
    pub(crate) operator: DynProvider,
    pub(crate) string: ReferenceString,
    pub(crate) stake: Stake,
    pub(crate) registry: RegistryClient,
    pub(crate) verifier: VerifierClient,
    pub(crate) members: Vec<Member>,
}

impl SdkDeployment {
    /// Deploys, and registers an issuer for each slot and weight.
    pub(crate) async fn new(capacity: usize, schema: Schema, issuers: &[(Slot, u64)]) -> Self {
        let anvil = anvil(31337);
        let string = string(capacity, schema.attributes().len(), 1);
        let admin = anvil.addresses()[0];
        let node = maacew_bindings::connect(&anvil.endpoint()).unwrap();
        let operator = with_signer(&node, anvil.wallet().unwrap());
        let (weights, _) = WeightTableClient::deploy(&operator, admin).await.unwrap();
        let settings = Settings {
            weight_source: weights.address(),
            unit: U256::from(1),
            minimum_weight: 1,
            max_epoch_age: Duration::from_secs(86_400),
            admin,
            coordinator: admin,
        };
        let (registry, _) = RegistryClient::deploy(&operator, &string, &schema, &settings).await.unwrap();
        let (verifier, _) = VerifierClient::deploy(&registry).await.unwrap();
        let mut deployment = Self {
            anvil,
            rng: rng(2),
            operator,
            string,
            stake: Stake::Table(weights),
            registry,
            verifier,
            members: Vec::new(),
        };
        for (slot, weight) in issuers {
            deployment.join(*slot, *weight).await;
        }
        deployment
    }

    /// Calls one of anvil's own methods.
    pub(crate) async fn cheat(&self, method: &'static str, params: serde_json::Value) {
        self.operator.raw_request::<_, serde_json::Value>(method.into(), params).await.unwrap();
    }

    /// Gives `owner` the stake that makes `weight`. `provider` sends from the owner's account.
    async fn give_stake(&self, owner: Address, provider: &DynProvider, weight: u64) {
        match &self.stake {
            Stake::Table(table) => {
                let (set, _) = table.set(&[(owner, U208::from(weight))]).remove(0);
                set.send(&self.operator).await.unwrap();
            }
            Stake::Token(token) => {
                let value = U256::from(weight) * U256::from(10u64.pow(18));
                let transfer = ExampleToken::transferCall { to: owner, value }.abi_encode();
                Call { to: *token, data: transfer.into() }.send(&self.operator).await.unwrap();
                let delegate = ExampleToken::delegateCall { delegatee: owner }.abi_encode();
                Call { to: *token, data: delegate.into() }.send(provider).await.unwrap();
            }
        }
    }

    /// Registers a new owner in `slot`, as the last of the members.
    pub(crate) async fn join(&mut self, slot: Slot, weight: u64) {
        let signer = PrivateKeySigner::random_with(&mut self.rng);
        let owner = signer.address();
        self.cheat("anvil_setBalance", serde_json::json!([owner, U256::from(u128::MAX)])).await;
        let provider = with_signer(&self.operator, signer.clone());
        let issuer = Issuer::new(self.registry.registry(), slot, owner.into(), &mut self.rng);
        let hints = issuer.hints(&self.string, &mut self.rng).unwrap();

        // A slot takes a weight of 1, so an issuer of none has that until it is registered.
        self.give_stake(owner, &provider, weight.max(1)).await;
        let register = self.registry.register(&self.string, &hints.registration).unwrap();
        register.send(&provider).await.unwrap();
        if weight == 0 {
            self.give_stake(owner, &provider, 0).await;
        }
        self.members.push(Member { signer, provider, issuer, hints });
    }

    /// Opens an epoch, and has every member contribute to it.
    pub(crate) async fn open(&mut self) -> (u64, Vec<EpochHints>, Vec<Admission>) {
        self.registry.open_epoch().send(&self.operator).await.unwrap();
        let number = self.registry.epoch_count().await.unwrap();
        let mut all_hints = Vec::new();
        let mut admissions = Vec::new();
        for member in &mut self.members {
            member.issuer.rotate(number, &mut self.rng).unwrap();
            let hints = member.issuer.epoch_hints(&self.string, number, &mut self.rng).unwrap();
            let signature = self.registry.sign_contribution(&member.signer, &hints.contribution).await.unwrap();
            let admission = Admission::new(&self.string, &member.hints.registration, &hints.contribution, signature);
            admissions.push(admission.unwrap());
            all_hints.push(hints);
        }
        (number, all_hints, admissions)
    }

    /// Seals an epoch with every member, and checks that the chain and the SDK agree on it.
    pub(crate) async fn run_epoch(&mut self) -> CheckedTable {
        let (number, hints, admissions) = self.open().await;
        for (call, _) in self.registry.admit(number, &admissions) {
            call.send(&self.operator).await.unwrap();
        }
        self.registry.seal(number).send(&self.operator).await.unwrap();
        let epoch = self.registry.epoch(number).await.unwrap();

        let mut coordinator = Coordinator::new(&self.string, self.registry.registry(), number, &mut self.rng).unwrap();
        for (member, hints) in self.members.iter().zip(&hints) {
            let candidate = coordinator.check(&member.hints, hints).unwrap();
            coordinator.add(candidate).unwrap();
        }
        let (expected, table) = coordinator.build(|slot| epoch.weight_of([&slot])).unwrap();
        assert_eq!(epoch, expected);
        table.check(&self.string, self.registry.registry(), &epoch, &mut self.rng).unwrap()
    }

    /// A new holder's credential, with no claims and no backers yet.
    pub(crate) fn credential(&mut self, values: &[u64]) -> Credential {
        let values: Vec<Scalar> = values.iter().map(|value| Scalar::from(*value)).collect();
        let key = HolderKey::generate(&mut self.rng);
        Credential::new(self.registry.registry(), &key, &values, &[], &mut self.rng).unwrap()
    }

    /// Has these members, by their place in the list, answer and renew a credential off chain.
    pub(crate) fn back(
        &mut self,
        credential: &mut Credential,
        table: &CheckedTable,
        members: impl IntoIterator<Item = usize>,
    ) {
        let request = credential.request(&mut rng(3));
        let rng = &mut self.rng;
        for index in members {
            let issuer = &self.members[index].issuer;
            let claim = credential.claim(issuer.slot(), rng);
            let signable = issuer.review(&request, claim.as_ref()).unwrap();
            let answer = issuer.answer(&signable, rng).unwrap();
            credential.accept_answer(issuer.public_key(), &answer).unwrap();
            let batch = issuer.tokens(table.epoch(), &[signable.tag()], rng).unwrap();
            credential.accept_tokens(table, &batch.split(), rng).unwrap();
        }
    }
}
