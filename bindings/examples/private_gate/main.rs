//! Passes a gate that asks for "a weight of at least 500 from these issuers, role disclosed, born
//! before 2008, country in a set", and shows that the date and the country stay off the chain.
//!
//!     source script/env.sh && cargo run --example private_gate

use std::error::Error;
use std::time::Duration;

use maacew::predicate::{Circuit, ProvingKey};
use maacew::{Ceremony, Coordinator, Credential, Format, HolderKey, Issuer, OsRng, PolicyFile, SchemaFile, Words};
use maacew_bindings::alloy::consensus::Transaction;
use maacew_bindings::alloy::node_bindings::Anvil;
use maacew_bindings::alloy::primitives::aliases::U208;
use maacew_bindings::alloy::primitives::{Address, U256, keccak256};
use maacew_bindings::alloy::providers::Provider;
use maacew_bindings::alloy::signers::local::PrivateKeySigner;
use maacew_bindings::{
    Admission, GuestListClient, RegistryClient, Settings, VerifierClient, WeightTableClient, with_signer,
};

#[tokio::main]
async fn main() -> Result<(), Box<dyn Error>> {
    let (anvil, rng) = (Anvil::new().try_spawn()?, &mut OsRng);
    let node = maacew_bindings::connect(&anvil.endpoint())?;
    let accounts: Vec<PrivateKeySigner> = anvil.keys().iter().cloned().map(Into::into).collect();
    let (admin, operator) = (accounts[0].address(), with_signer(&node, accounts[0].clone()));

    // The operator deploys a registry with three attributes.
    let schema = toml::from_str::<SchemaFile>(include_str!("schema.toml"))?.resolve()?;
    let mut ceremony = Ceremony::start(3, schema.attributes().len())?;
    ceremony.contribute(rng)?;
    let string = ceremony.verify()?;
    let (weights, _) = WeightTableClient::deploy(&operator, admin).await?;
    let max_epoch_age = Duration::from_secs(86_400);
    let settings = Settings {
        weight_source: weights.address(),
        unit: U256::from(1),
        minimum_weight: 1,
        max_epoch_age,
        admin,
        coordinator: admin,
    };
    let (client, _) = RegistryClient::deploy(&operator, &string, &schema, &settings).await?;
    let ((verifier, _), registry) = (VerifierClient::deploy(&client).await?, client.registry());

    // Three issuers register, and make up epoch 1.
    let (mut issuers, mut admissions, mut coordinator) =
        (Vec::new(), Vec::new(), Coordinator::new(&string, registry, 1, rng)?);
    for (slot, (owner, weight)) in (0..).zip(accounts[1..].iter().zip([300, 250, 9000])) {
        weights.set(&[(owner.address(), U208::from(weight))])[0].0.send(&operator).await?;
        let mut issuer = Issuer::new(registry, slot, owner.address().into(), rng);
        issuer.rotate(1, rng)?;
        let (hints, epoch_hints) = (issuer.hints(&string, rng)?, issuer.epoch_hints(&string, 1, rng)?);
        client.register(&string, &hints.registration)?.send(&with_signer(&node, owner.clone())).await?;
        coordinator.add(coordinator.check(&hints, &epoch_hints)?)?;
        let signature = client.sign_contribution(owner, &epoch_hints.contribution).await?;
        admissions.push(Admission::new(&string, &hints.registration, &epoch_hints.contribution, signature)?);
        issuers.push(issuer);
    }
    for call in [client.open_epoch(), client.admit(1, &admissions).remove(0).0, client.seal(1)] {
        call.send(&operator).await?;
    }
    let epoch = client.epoch(1).await?;
    let table = coordinator.build(|slot| epoch.weight_of([&slot]))?.1.check(&string, registry, &epoch, rng)?;

    // The gate's owner runs the circuits' setups, and publishes its policy.
    let keys = [ProvingKey::setup(Circuit::Range, rng)?, ProvingKey::setup(Circuit::OneOf, rng)?];
    let policy = toml::from_str::<PolicyFile>(include_str!("policy.toml"))?
        .resolve(&schema, &keys.each_ref().map(|key| key.to_bytes().to_vec()))?;
    let mut published = Vec::new();
    for call in verifier.prepare(&string, &policy, Some(&epoch)).await? {
        published.push(call.send(&operator).await?.transaction_hash);
    }
    let (list, _) = GuestListClient::deploy(&verifier, &policy).await?;

    // The issuers see the holder's values off chain, and vouch for them.
    let values = schema
        .attributes()
        .iter()
        .zip(["auditor", "1990-04-12", "Portugal"])
        .map(|(attribute, value)| attribute.encode(value));
    let values = values.collect::<Result<Vec<_>, _>>()?;
    let mut credential = Credential::new(registry, &HolderKey::generate(rng), &values, &[], rng)?;
    for issuer in &issuers {
        let request = issuer.review(&credential.request(rng), None)?;
        credential.accept_answer(issuer.public_key(), &issuer.answer(&request, rng)?)?;
        credential.accept_tokens(&table, &issuer.tokens(&epoch, &[request.tag()], rng)?.split(), rng)?;
    }

    // The holder reads the policy from the gate, proves it, and has someone else submit the show.
    let (policy, occasion, guest) = (list.gate.policy().await?, keccak256("the gala"), Address::repeat_byte(7));
    let proofs = keys
        .iter()
        .zip(&policy.conditions.predicates)
        .map(|(key, predicate)| key.prove(predicate, &credential, rng))
        .collect::<Result<_, _>>()?;
    let show = credential.show_with(&string, &table, &policy, &list.context(occasion, guest), proofs, rng)?;
    let receipt = list.invite(occasion, guest, &show).send(&with_signer(&node, accounts[9].clone())).await?;
    assert!(list.is_invited(occasion, guest).await?);
    println!("The gate opened for {} gas, on a show of {} bytes.", receipt.gas_used, 32 * show.words().len());

    // Every transaction and log on the chain, but for the policy, which lists all its countries.
    let mut public = Vec::new();
    for number in 1..=node.get_block_number().await? {
        let block = node.get_block_by_number(number.into()).full().await?.ok_or("no such block")?;
        for transaction in
            block.transactions.txns().filter(|transaction| !published.contains(transaction.inner.tx_hash()))
        {
            public.extend_from_slice(transaction.input());
            for log in node.get_transaction_receipt(*transaction.inner.tx_hash()).await?.ok_or("no receipt")?.logs() {
                public.extend(log.topics().iter().flatten().chain(log.data().data.iter()));
            }
        }
    }
    let on_chain: Vec<bool> = values
        .iter()
        .map(|value| value.to_words()[0])
        .map(|word| public.windows(32).any(|window| window == word))
        .collect();
    assert_eq!(on_chain, [true, false, false]);
    println!("The role is on chain. The date of birth and the country are not.");
    Ok(())
}
