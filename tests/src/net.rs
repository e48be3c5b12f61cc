//! A registry on its own anvil, with its issuers.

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

pub(crate) fn anvil(chain_id: u64) -> AnvilInstance {
    let program = std::env::var_os("MAACEW_ANVIL").unwrap_or("anvil".into());
    Anvil::at(program).chain_id(chain_id).arg("--enable-tx-gas-limit").timeout(60_000).spawn()
}

pub(crate) fn rng(seed: u64) -> ChaCha20Rng {
    ChaCha20Rng::seed_from_u64(seed)
}

pub(crate) fn string(capacity: usize, attributes: usize, seed: u64) -> ReferenceString {
    let mut ceremony = Ceremony::start(capacity, attributes).unwrap();
    ceremony.contribute(&mut rng(seed)).unwrap();
    ceremony.verify().unwrap()
}

/// Attributes that are blind, or else open and public.
pub(crate) fn schema(blind: &[bool]) -> Schema {
    let attribute = |(a, blind): (usize, &bool)| Attribute {
        name: format!("a{a}"),
        kind: Kind::Integer,
        blind: *blind,
        public: !blind,
    };
    Schema::new(blind.iter().enumerate().map(attribute).collect(), None).unwrap()
}

/// The name of the error that a contract refused with.
pub(crate) fn refusal<T: std::fmt::Debug>(result: Result<T, maacew_bindings::Error>) -> &'static str {
    let error = result.unwrap_err();
    error.revert().and_then(|revert| revert.name()).unwrap_or_else(|| panic!("{error}"))
}

pub(crate) struct Member {
    pub(crate) signer: PrivateKeySigner,
    pub(crate) provider: DynProvider,
    pub(crate) issuer: Issuer,
    pub(crate) hints: IssuerHints,
}

pub(crate) enum Stake {
    Table(WeightTableClient),
    /// A token with 18 decimals, whose supply the operator holds.
    Token(Address),
}

pub(crate) struct Net {
    pub(crate) anvil: AnvilInstance,
    pub(crate) rng: ChaCha20Rng,
    pub(crate) operator: DynProvider,
    pub(crate) string: ReferenceString,
    pub(crate) stake: Stake,
    pub(crate) registry: RegistryClient,
    pub(crate) verifier: VerifierClient,
    pub(crate) members: Vec<Member>,
}

impl Net {
    /// Deploys, and registers an issuer for each slot and weight.
    pub(crate) async fn new(capacity: usize, schema: Schema, issuers: &[(Slot, u64)]) -> Self {
        let (anvil, string) = (anvil(31337), string(capacity, schema.attributes().len(), 1));
        let admin = anvil.addresses()[0];
        let operator = with_signer(&maacew_bindings::connect(&anvil.endpoint()).unwrap(), anvil.wallet().unwrap());
        let (weights, _) = WeightTableClient::deploy(&operator, admin).await.unwrap();
        let max_epoch_age = Duration::from_secs(86_400);
        let settings = Settings {
            weight_source: weights.address(),
            unit: U256::from(1),
            minimum_weight: 1,
            max_epoch_age,
            admin,
            coordinator: admin,
        };
        let (registry, _) = RegistryClient::deploy(&operator, &string, &schema, &settings).await.unwrap();
        let (verifier, _) = VerifierClient::deploy(&registry).await.unwrap();
        let mut net = Self {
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
            net.join(*slot, *weight).await;
        }
        net
    }

    pub(crate) async fn cheat(&self, method: &'static str, params: serde_json::Value) {
        self.operator.raw_request::<_, serde_json::Value>(method.into(), params).await.unwrap();
    }

    async fn give_stake(&self, owner: Address, provider: &DynProvider, weight: u64) {
        match &self.stake {
            Stake::Table(table) => {
                drop(table.set(&[(owner, U208::from(weight))])[0].0.send(&self.operator).await.unwrap())
            }
            Stake::Token(token) => {
                let value = U256::from(weight) * U256::from(10u64.pow(18));
                let call = |data: Vec<u8>| Call { to: *token, data: data.into() };
                call(ExampleToken::transferCall { to: owner, value }.abi_encode()).send(&self.operator).await.unwrap();
                call(ExampleToken::delegateCall { delegatee: owner }.abi_encode()).send(provider).await.unwrap();
            }
        }
    }

    pub(crate) async fn join(&mut self, slot: Slot, weight: u64) {
        let signer = PrivateKeySigner::random_with(&mut self.rng);
        self.cheat("anvil_setBalance", serde_json::json!([signer.address(), U256::from(u128::MAX)])).await;
        let (owner, provider) = (signer.address(), with_signer(&self.operator, signer.clone()));
        let issuer = Issuer::new(self.registry.registry(), slot, owner.into(), &mut self.rng);
        let hints = issuer.hints(&self.string, &mut self.rng).unwrap();
        self.give_stake(owner, &provider, weight.max(1)).await;
        self.registry.register(&self.string, &hints.registration).unwrap().send(&provider).await.unwrap();
        if weight == 0 {
            self.give_stake(owner, &provider, 0).await;
        }
        self.members.push(Member { signer, provider, issuer, hints });
    }

    /// Opens an epoch, and has every member contribute to it.
    pub(crate) async fn open(&mut self) -> (u64, Vec<EpochHints>, Vec<Admission>) {
        self.registry.open_epoch().send(&self.operator).await.unwrap();
        let (number, mut all_hints, mut admissions) =
            (self.registry.epoch_count().await.unwrap(), Vec::new(), Vec::new());
        for member in &mut self.members {
            member.issuer.rotate(number, &mut self.rng).unwrap();
            let hints = member.issuer.epoch_hints(&self.string, number, &mut self.rng).unwrap();
            let signature = self.registry.sign_contribution(&member.signer, &hints.contribution).await.unwrap();
            admissions.push(
                Admission::new(&self.string, &member.hints.registration, &hints.contribution, signature).unwrap(),
            );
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
            coordinator.add(coordinator.check(&member.hints, hints).unwrap()).unwrap();
        }
        let (expected, table) = coordinator.build(|slot| epoch.weight_of([&slot])).unwrap();
        assert_eq!(epoch, expected);
        table.check(&self.string, self.registry.registry(), &epoch, &mut self.rng).unwrap()
    }

    pub(crate) fn credential(&mut self, values: &[u64]) -> Credential {
        let values: Vec<Scalar> = values.iter().map(|value| Scalar::from(*value)).collect();
        Credential::new(self.registry.registry(), &HolderKey::generate(&mut self.rng), &values, &[], &mut self.rng)
            .unwrap()
    }

    /// Has these members, by their place in the list, answer and renew a credential off chain.
    pub(crate) fn back(
        &mut self,
        credential: &mut Credential,
        table: &CheckedTable,
        members: impl IntoIterator<Item = usize>,
    ) {
        let (rng, request) = (&mut self.rng, credential.request(&mut rng(3)));
        for issuer in members.into_iter().map(|index| &self.members[index].issuer) {
            let signable = issuer.review(&request, credential.claim(issuer.slot(), rng).as_ref()).unwrap();
            credential.accept_answer(issuer.public_key(), &issuer.answer(&signable, rng).unwrap()).unwrap();
            credential
                .accept_tokens(table, &issuer.tokens(table.epoch(), &[signable.tag()], rng).unwrap().split(), rng)
                .unwrap();
        }
    }
}
