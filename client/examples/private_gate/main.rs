//! Passes a gate that asks for "a weight of at least 500 from these issuers, role disclosed, born
//! before 2008, country in a set", and shows that the date and the country stay off the chain.
//!
//!     source script/env.sh && cargo run --example private_gate
//!
//! One program plays every role here. In use, each keeps its own secrets on its own machine.

use maacew_client::input::AttributeValue;
use maacew_client::input::PolicyFile;
use maacew_client::input::SchemaFile;
use std::time::Duration;

use maacew::predicate::{Circuit, ProvingKey};
use maacew::{
    Ceremony, CheckedTable, Coordinator, Credential, Format, HolderKey, Issuer, IssuerHints, OsRng, Policy,
    ReferenceString, Scalar, Schema, Slot, Words,
};
use maacew_bindings::alloy::consensus::Transaction;
use maacew_bindings::alloy::node_bindings::Anvil;
use maacew_bindings::alloy::primitives::aliases::U208;
use maacew_bindings::alloy::primitives::{Address, TxHash, U256, keccak256};
use maacew_bindings::alloy::providers::{DynProvider, Provider};
use maacew_bindings::alloy::signers::local::PrivateKeySigner;
use maacew_bindings::{
    Admission, GuestListClient, RegistryClient, Settings, VerifierClient, WeightTableClient, with_signer,
};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// The issuers' stakes. The policy accepts only the first two, so the third's counts for nothing.
const STAKES: [u64; 3] = [300, 250, 9000];
/// The holder's role, date of birth and country, in the schema's order.
const VALUES: [&str; 3] = ["auditor", "1990-04-12", "Portugal"];
/// The first epoch of a new registry.
const EPOCH: u64 = 1;

/// What the operator has deployed.
struct Deployment {
    /// Sends from the operator's account, which is also the admin and the coordinator.
    operator: DynProvider,
    string: ReferenceString,
    weight_table: WeightTableClient,
    registry: RegistryClient,
    verifier: VerifierClient,
}

/// An issuer that holds a slot, with its owner's key.
struct Stakeholder {
    owner: PrivateKeySigner,
    issuer: Issuer,
    hints: IssuerHints,
}

#[tokio::main]
async fn main() -> Result<()> {
    let anvil = Anvil::new().try_spawn()?;
    let node = maacew_bindings::connect(&anvil.endpoint())?;
    let accounts: Vec<PrivateKeySigner> = anvil.keys().iter().cloned().map(Into::into).collect();

    // The operator deploys a registry with three attributes.
    let schema = toml::from_str::<SchemaFile>(include_str!("schema.toml"))?.resolve()?;
    let deployment = deploy(&node, &accounts[0], &schema).await?;

    // Three issuers register, and make up the first epoch.
    let mut stakeholders = Vec::new();
    for (slot, stake) in (0..).zip(STAKES) {
        let owner = &accounts[1 + usize::from(slot)];
        stakeholders.push(register(&deployment, slot, owner, stake).await?);
    }
    let table = run_epoch(&deployment, &mut stakeholders).await?;

    // The gate's owner runs the circuits' setups, and publishes its policy.
    let circuit_keys = [ProvingKey::setup(Circuit::Range, &mut OsRng)?, ProvingKey::setup(Circuit::OneOf, &mut OsRng)?];
    let key_files = circuit_keys.each_ref().map(|key| key.to_bytes().to_vec());
    let policy = toml::from_str::<PolicyFile>(include_str!("policy.toml"))?.resolve(&schema, &key_files)?;
    let policy_transactions = publish_conditions(&deployment, &policy, &table).await?;
    let (list, _) = GuestListClient::deploy(&deployment.verifier, &policy).await?;

    // The issuers see the holder's values off chain, and vouch for them.
    let mut values = Vec::new();
    for (attribute, value) in schema.attributes().iter().zip(VALUES) {
        values.push(attribute.encode(value)?);
    }
    let credential = issue(&deployment, &stakeholders, &table, &values)?;

    // The holder reads the policy from the gate, and proves it.
    let policy = list.gate.policy().await?;
    let mut proofs = Vec::new();
    for (key, predicate) in circuit_keys.iter().zip(&policy.conditions.predicates) {
        proofs.push(key.prove(predicate, &credential, &mut OsRng)?);
    }
    let occasion = keccak256("the gala");
    let guest = Address::repeat_byte(7);
    let context = list.context(occasion, guest);
    let show = credential.show_with(&deployment.string, &table, &policy, &context, proofs, &mut OsRng)?;

    // The paying account is public, so someone else submits the show.
    let submitter = with_signer(&node, accounts[9].clone());
    let receipt = list.invite(occasion, guest, &show).send(&submitter).await?;
    assert!(list.is_invited(occasion, guest).await?);
    println!("The gate opened for {} gas, on a show of {} bytes.", receipt.gas_used, 32 * show.words().len());

    // The policy lists all its countries, the holder's among them, so the search leaves it out.
    let public = public_bytes(&node, &policy_transactions).await?;
    let on_chain: Vec<bool> = values.iter().map(|value| contains(&public, value)).collect();
    assert_eq!(on_chain, [true, false, false]);
    println!("The role is on chain. The date of birth and the country are not.");
    Ok(())
}

/// Runs a ceremony, and deploys a weight table, a registry and a verifier from `account`.
async fn deploy(node: &DynProvider, account: &PrivateKeySigner, schema: &Schema) -> Result<Deployment> {
    // A real ceremony has many contributors, as one who is alone can claim any weight.
    let mut ceremony = Ceremony::start(STAKES.len(), schema.attributes().len())?;
    ceremony.contribute(&mut OsRng)?;
    let string = ceremony.verify()?;

    let operator = with_signer(node, account.clone());
    let (weight_table, _) = WeightTableClient::deploy(&operator, account.address()).await?;
    let settings = Settings {
        weight_source: weight_table.address(),
        unit: U256::from(1),
        minimum_weight: 1,
        max_epoch_age: Duration::from_secs(86_400),
        admin: account.address(),
        coordinator: account.address(),
    };
    let (registry, _) = RegistryClient::deploy(&operator, &string, schema, &settings).await?;
    let (verifier, _) = VerifierClient::deploy(&registry).await?;
    Ok(Deployment { operator, string, weight_table, registry, verifier })
}

/// The operator gives `owner` its stake, and the owner takes `slot` with new keys.
async fn register(deployment: &Deployment, slot: Slot, owner: &PrivateKeySigner, stake: u64) -> Result<Stakeholder> {
    let Deployment { operator, string, weight_table, registry, .. } = deployment;
    for (call, _) in weight_table.set(&[(owner.address(), U208::from(stake))]) {
        call.send(operator).await?;
    }

    let issuer = Issuer::new(registry.registry(), slot, owner.address().into(), &mut OsRng);
    let hints = issuer.hints(string, &mut OsRng)?;
    let as_owner = with_signer(operator, owner.clone());
    registry.register(string, &hints.registration)?.send(&as_owner).await?;
    Ok(Stakeholder { owner: owner.clone(), issuer, hints })
}

/// Opens, fills and seals the epoch, and returns its table as a holder has it: checked against the chain.
async fn run_epoch(deployment: &Deployment, stakeholders: &mut [Stakeholder]) -> Result<CheckedTable> {
    let Deployment { operator, string, registry, .. } = deployment;
    registry.open_epoch().send(operator).await?;

    let mut coordinator = Coordinator::new(string, registry.registry(), EPOCH, &mut OsRng)?;
    let mut admissions = Vec::new();
    for Stakeholder { owner, issuer, hints } in stakeholders {
        // The issuer makes its key for the epoch, and its owner signs that.
        issuer.rotate(EPOCH, &mut OsRng)?;
        let epoch_hints = issuer.epoch_hints(string, EPOCH, &mut OsRng)?;
        let signature = registry.sign_contribution(owner, &epoch_hints.contribution).await?;

        // The coordinator admits only an issuer whose hints are right.
        let candidate = coordinator.check(hints, &epoch_hints)?;
        coordinator.add(candidate)?;
        admissions.push(Admission::new(string, &hints.registration, &epoch_hints.contribution, signature)?);
    }
    for (call, _) in registry.admit(EPOCH, &admissions) {
        call.send(operator).await?;
    }
    registry.seal(EPOCH).send(operator).await?;

    let epoch = registry.epoch(EPOCH).await?;
    let (_, table) = coordinator.build(|slot| epoch.weight_of([&slot]))?;
    Ok(table.check(string, registry.registry(), &epoch, &mut OsRng)?)
}

/// Readies the verifier for the policy's conditions in the table's epoch, and returns the transactions that did so.
async fn publish_conditions(deployment: &Deployment, policy: &Policy, table: &CheckedTable) -> Result<Vec<TxHash>> {
    let mut transactions = Vec::new();
    for call in deployment.verifier.prepare(&deployment.string, policy, Some(table.epoch())).await? {
        let receipt = call.send(&deployment.operator).await?;
        transactions.push(receipt.transaction_hash);
    }
    Ok(transactions)
}

/// A new holder's credential on `values`, with every issuer's answer and epoch token.
fn issue(
    deployment: &Deployment,
    stakeholders: &[Stakeholder],
    table: &CheckedTable,
    values: &[Scalar],
) -> Result<Credential> {
    let holder_key = HolderKey::generate(&mut OsRng);
    let mut credential = Credential::new(deployment.registry.registry(), &holder_key, values, &[], &mut OsRng)?;
    for Stakeholder { issuer, .. } in stakeholders {
        let request = credential.request(&mut OsRng);

        // A real issuer looks at the open values here, and decides whether to back them.
        let signable = issuer.review(&request, None)?;
        let answer = issuer.answer(&signable, &mut OsRng)?;
        let tokens = issuer.tokens(table.epoch(), &[signable.tag()], &mut OsRng)?;

        credential.accept_answer(issuer.public_key(), &answer)?;
        credential.accept_tokens(table, &tokens.split(), &mut OsRng)?;
    }
    Ok(credential)
}

/// The calldata and the logs of every transaction on the chain, but for those in `except`.
async fn public_bytes(node: &DynProvider, except: &[TxHash]) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for number in 1..=node.get_block_number().await? {
        let block = node.get_block_by_number(number.into()).full().await?.ok_or("no such block")?;
        for transaction in block.transactions.txns() {
            let hash = *transaction.inner.tx_hash();
            if except.contains(&hash) {
                continue;
            }
            bytes.extend_from_slice(transaction.input());
            let receipt = node.get_transaction_receipt(hash).await?.ok_or("no receipt")?;
            for log in receipt.logs() {
                bytes.extend(log.topics().iter().flatten());
                bytes.extend_from_slice(&log.data().data);
            }
        }
    }
    Ok(bytes)
}

/// Whether the word of `value` stands anywhere in `bytes`.
fn contains(bytes: &[u8], value: &Scalar) -> bool {
    let word = value.to_words()[0];
    bytes.windows(word.len()).any(|window| window == word)
}
