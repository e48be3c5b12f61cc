//! Chains that number blocks, price state or cap calls in other ways than anvil does.

use maacew_client::input::PolicyFile;
use maacew_devnet::StagedRegistry;
use std::collections::BTreeMap;

use alloy::consensus::Transaction;
use alloy::network::TransactionBuilder;
use alloy::primitives::aliases::U208;
use alloy::primitives::{Address, B256, Bytes, U256};
use alloy::providers::{DynProvider, Provider};
use alloy::rpc::types::TransactionRequest;
use maacew::Show;
use maacew_bindings::*;
use serde_json::{Value, json};

use crate::harness::binary::root;
use crate::harness::cli_deployment::CliDeployment;
use crate::harness::hosted::{Fault, Gap, Habits, Proxy};
use crate::harness::staging::{anvil, schema};

/// The node's numbers are this far ahead of `block.number`.
const AHEAD: u64 = 300_000_000;
/// Far too little, in both gas and bytes, to run a constructor.
const CALL_CAP: Option<(u64, usize)> = Some((1_000_000, 4096));

#[tokio::test(flavor = "multi_thread")]
async fn logs_are_found_where_contracts_see_other_block_numbers() {
    let deployment = CliDeployment::new("[[attribute]]\nname = \"role\"\ntype = \"text\"\npublic = true", &[500]);
    let service = deployment.serve("issuer serve --home issuer1 --poll 200");
    deployment.epoch(&[&service]);
    deployment.write("values", "[values]\nrole = \"delegate\"");
    deployment.run("wallet create --values values");
    deployment.write("invitation", &deployment.run_for("invitation", "issuer invite --home issuer1 --values values"));
    deployment.run(&format!("wallet request {} --invitation-file invitation", service.url));
    deployment.sync_to("wallet.json", 500).await;
    drop(service);

    let written = "threshold = 500\n[require]\nrole = \"delegate\"";
    deployment.write("policy", written);
    deployment.run("policy prepare policy --keystore key0");
    let (registry, verifier) = deployment.clients().await;
    let policy = toml::from_str::<PolicyFile>(written).unwrap().resolve(&registry.registry().schema, &[]).unwrap();
    let (list, _) = GuestListClient::deploy(&verifier, &policy).await.unwrap();
    let (board, receipt) = BoardClient::deploy(&registry).await.unwrap();
    let board_block = receipt.block_number.unwrap() + AHEAD;
    deployment.cheat("anvil_mine", json!([5])).await;

    let habits = Habits { gap: Gap { after: 0, length: AHEAD }, tells_l1_numbers: true, ..Habits::default() };
    let proxy = Proxy::with(deployment.anvil.endpoint(), habits).await;
    let guest = Address::repeat_byte(7);
    let line = format!("show --gate {} --topic 0x0 --message {guest} --rpc-url {}", list.gate.address(), proxy.url);
    let words: Vec<B256> = serde_json::from_value(deployment.run(&line)["words"].take()).unwrap();
    let queries = proxy.take_log_queries();
    assert!(matches!(&queries[..], [blocks] if *blocks.start() > AHEAD), "{queries:?}");
    let show = Show::from_words(words.iter().map(|word| word.0).collect());
    list.invite(B256::ZERO, guest, &show).send(registry.provider()).await.unwrap();

    // With no word of where the deployment starts, only the contracts' own numbers say where to look.
    let string = <maacew::Ceremony as maacew::Format>::from_bytes(&std::fs::read(deployment.path("string")).unwrap());
    let node = connect_with_retries(&proxy.url).unwrap();
    let far = RegistryClient::connect(&node, registry.address(), &string.unwrap().verify().unwrap()).await.unwrap();
    let board = BoardClient::connect(&far, board.address()).await.unwrap();
    assert_eq!(*board.blocks().await.unwrap().start(), board_block);

    proxy.habits().tells_l1_numbers = false;
    assert!(board.blocks().await.unwrap().contains(&board_block));
    assert_eq!(GateClient::connect(&far, list.gate.address()).await.unwrap().policy().await.unwrap(), policy);
}

#[tokio::test]
async fn batches_are_sized_by_their_estimates() {
    let anvil = anvil(31337);
    let owner = anvil.addresses()[0];
    let node = with_signer(&connect(&anvil.endpoint()).unwrap(), anvil.wallet().unwrap());
    let (table, _) = WeightTableClient::deploy(&node, owner).await.unwrap();
    // As if storage were eight times dearer.
    node.raw_request::<_, Value>("evm_setBlockGasLimit".into(), [U256::from(2_000_000)]).await.unwrap();
    node.raw_request::<_, Value>("anvil_mine".into(), [1]).await.unwrap();

    let entries: Vec<_> = (1..=100).map(|n| (Address::repeat_byte(n), U208::from(n))).collect();
    assert!(table.set(&entries)[0].0.send(&node).await.is_err());
    let calls = fit_batches(&node, owner, &entries, |some| table.set(some)).await.unwrap();
    assert_eq!(calls.len(), 4);
    for (call, _) in calls {
        call.send(&node).await.unwrap();
    }
    assert_eq!(table.stakes(0).await.unwrap(), BTreeMap::from_iter(entries));
}

/// Where each immutable of a contract is, by the compiler.
fn immutables(folder: &str, contract: &str) -> BTreeMap<String, Vec<usize>> {
    let file = std::fs::read(root().join("bindings").join(folder).join("layouts.json")).unwrap();
    let mut layouts: Value = serde_json::from_slice(&file).unwrap();
    serde_json::from_value(layouts[contract]["immutables"].take()).unwrap()
}

/// Asserts that `connect` takes the contract as it is, and not with a bit changed in an immutable or in its last byte.
async fn check_every_immutable<T>(
    deployment: &StagedRegistry,
    address: Address,
    immutables: BTreeMap<String, Vec<usize>>,
    connect: impl AsyncFn() -> Result<T, Error>,
) {
    let code = deployment.operator.get_code_at(address).await.unwrap();
    let mut changes = vec![("the last byte".to_owned(), code.len() - 1)];
    changes.extend(immutables.into_iter().map(|(name, places)| (name, places[0] + 31)));
    for (name, place) in changes {
        let mut changed = code.to_vec();
        changed[place] ^= 1;
        deployment.chain.cheat("anvil_setCode", json!([address, Bytes::from(changed)])).await.unwrap();
        let refusal = connect().await.err();
        assert!(matches!(refusal, Some(Error::Untrusted { .. } | Error::OtherRelease { .. })), "{name}: {refusal:?}");
    }
    deployment.chain.cheat("anvil_setCode", json!([address, code])).await.unwrap();
    connect().await.unwrap();
}

async fn capped_node(deployment: &StagedRegistry) -> (Proxy, DynProvider) {
    let proxy =
        Proxy::with(deployment.chain.anvil().unwrap().endpoint(), Habits { call_cap: CALL_CAP, ..Habits::default() })
            .await;
    let node = connect(&proxy.url).unwrap();
    (proxy, node)
}

#[tokio::test(flavor = "multi_thread")]
async fn code_is_checked_to_the_bit_on_a_node_that_caps_calls() {
    let deployment = StagedRegistry::new(8, schema(&[false]), &[]).await.unwrap();
    let (board, _) = BoardClient::deploy(&deployment.registry).await.unwrap();
    let (proxy, node) = capped_node(&deployment).await;
    let of = |contract| immutables("artifacts", contract);

    let address = deployment.registry.address();
    let to_registry = async || RegistryClient::connect(&node, address, &deployment.string).await;
    check_every_immutable(&deployment, address, of("Registry"), &to_registry).await;
    let registry = to_registry().await.unwrap();

    let verifier = deployment.verifier.address();
    let book = abi::ShowVerifier::new(verifier, &node).book().call().await.unwrap();
    let to_verifier = async || VerifierClient::connect(&registry, verifier).await;
    check_every_immutable(&deployment, verifier, of("ShowVerifier"), &to_verifier).await;
    check_every_immutable(&deployment, book, of("ConditionBook"), &to_verifier).await;

    let to_board = async || BoardClient::connect(&registry, board.address()).await;
    check_every_immutable(&deployment, board.address(), of("IssuanceBoard"), to_board).await;
    assert_eq!(proxy.met(Fault::CallTooLarge), 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_released_registry_is_checked_as_strictly() {
    let deployment = StagedRegistry::new(8, schema(&[false]), &[]).await.unwrap();
    let operator = &deployment.operator;
    // The weight table is in block 1, and the registry in block 2.
    let block = operator.get_block_by_number(2.into()).full().await.unwrap().unwrap();
    let creation = block.transactions.txns().next().unwrap().input();
    let arguments = creation.strip_prefix(&abi::Registry::BYTECODE[..]).unwrap();
    let mut code = std::fs::read(root().join("bindings/released/0.1.0/Registry.bin")).unwrap();
    code.extend(arguments);
    let sent = operator.send_transaction(TransactionRequest::default().with_deploy_code(code)).await.unwrap();
    let receipt = sent.get_receipt().await.unwrap();
    let address = receipt.contract_address.unwrap();

    let (_proxy, node) = capped_node(&deployment).await;
    let to_registry = async || RegistryClient::connect(&node, address, &deployment.string).await;
    check_every_immutable(&deployment, address, immutables("released", "Registry 0.1.0"), &to_registry).await;
    let registry = to_registry().await.unwrap();

    registry.check_creation(receipt.transaction_hash).await.unwrap();
}
