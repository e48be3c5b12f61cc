//! Every command that sends, for an owner with no keystore.

use alloy::primitives::Address;
use alloy::providers::Provider;
use serde_json::{Value, json};

use crate::harness::cli_deployment::*;

/// Nobody has its key, and anvil sends in its name.
const SAFE: Address = Address::repeat_byte(0x5a);

/// The transactions of a command's batch file, which are checked against those that `--unsigned` prints.
async fn batch(deployment: &CliDeployment, line: &str) -> Vec<Value> {
    let block = deployment.cheat("eth_blockNumber", json!([])).await;
    // A vote is one transaction, and the others are lists.
    let printed = match deployment.run(&format!("{line} --unsigned"))["unsigned"].take() {
        Value::Array(list) => list,
        one => vec![one],
    };
    deployment.run(&format!("{line} --safe-batch batch.json"));
    assert_eq!(deployment.cheat("eth_blockNumber", json!([])).await, block, "{line} sent something");

    let file: Value = serde_json::from_slice(&std::fs::read(deployment.path("batch.json")).unwrap()).unwrap();
    assert_eq!(file["chainId"], "31337");
    let transactions = file["transactions"].as_array().unwrap();
    assert!(!transactions.is_empty(), "{line}");
    // Proofs are fresh in each run, so only the contracts and the selectors can be compared.
    let outline =
        |one: &Value| (one["to"].as_str().unwrap().to_lowercase(), one["data"].as_str().unwrap()[..10].to_owned());
    assert!(transactions.iter().map(outline).eq(printed.iter().map(outline)), "{line}");
    transactions.clone()
}

async fn send(deployment: &CliDeployment, from: Address, transactions: &[Value]) {
    let node = maacew_bindings::connect(&deployment.anvil.endpoint()).unwrap();
    for transaction in transactions {
        let request = json!([{ "from": from, "to": transaction["to"], "data": transaction["data"] }]);
        let hash = serde_json::from_value(deployment.cheat("eth_sendTransaction", request).await).unwrap();
        assert!(eventually(async || node.get_transaction_receipt(hash).await.unwrap()).await.status());
    }
}

async fn carry_out(deployment: &CliDeployment, from: Address, line: &str) {
    send(deployment, from, &batch(deployment, &format!("{line} --from {from}")).await).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_safe_does_all_that_a_keystore_does() {
    let deployment = CliDeployment::new("", &[10]);
    deployment.cheat("anvil_impersonateAccount", json!([SAFE])).await;
    deployment.cheat("anvil_setBalance", json!([SAFE, "0xffffffffffffffff"])).await;
    let accounts = deployment.anvil.addresses();
    deployment.write("next.csv", &format!("address,stake\n{},10\n{},5\n{SAFE},20\n", accounts[1], accounts[2]));
    deployment.refuses(&format!("weights set next.csv --from {SAFE}"), 0, "this would fail now");
    carry_out(&deployment, accounts[0], "weights set next.csv").await;

    it_registers_though_its_slot_is_taken_first(&deployment).await;
    let service = deployment.serve("issuer serve --home safe --poll 200 --keystore key2");
    assert_eq!(deployment.epoch(&[&service])["admitted"], json!([2]));

    deployment.run("wallet create");
    carry_out(&deployment, SAFE, "wallet request --on-chain").await;
    let listed = async || deployment.run("issuer list --home safe")["holders"][0]["id"].as_str().map(str::to_owned);
    deployment.run(&format!("issuer approve {} --home safe", eventually(listed).await));
    deployment.sync_to("wallet.json", 20).await;
    drop(service);

    deployment.write("policy", &format!("threshold = 1\naccept = [\"{SAFE}\"]"));
    carry_out(&deployment, SAFE, "policy prepare policy").await;
    assert_eq!(deployment.run("policy prepare policy --unsigned")["unsigned"], json!([]));

    it_governs(&deployment).await;
    carry_out(&deployment, SAFE, "issuer resign").await;
    assert_eq!(deployment.clients().await.0.slot_of(SAFE).await.unwrap(), None);
}

async fn it_registers_though_its_slot_is_taken_first(deployment: &CliDeployment) {
    let init = format!("issuer init --home safe --owner {SAFE}");
    assert_eq!(deployment.run(&init)["slot"], 1);
    assert_eq!(deployment.run("issuer init --home quicker --keystore key2")["slot"], 1);
    deployment.refuses(&format!("{init} --slot 1"), 0, "SlotTaken");

    send(deployment, SAFE, &batch(deployment, &init).await).await;
    let finished = deployment.run(&init);
    assert_eq!(finished["slot"], 2);
    assert_eq!(finished["unsigned"], json!([]));
    deployment.refuses(&format!("{init} --slot 3"), 3, "registered in slot 2");
}

async fn it_governs(deployment: &CliDeployment) {
    let status = |file: &str| deployment.run(&format!("proposal status {file}"));
    let mine = async |blocks: u64| deployment.cheat("anvil_mine", json!([blocks])).await;

    carry_out(deployment, deployment.anvil.addresses()[0], "dao hand-over --out accept").await;
    carry_out(deployment, SAFE, "proposal create accept").await;
    mine(1).await;
    carry_out(deployment, SAFE, &format!("vote {} for", status("accept")["id"].as_str().unwrap())).await;
    assert_eq!(status("accept")["for"], "20");

    carry_out(deployment, SAFE, &format!("proposal recover {SAFE} --out recovery")).await;
    mine(1).await;
    carry_out(deployment, SAFE, &format!("vote {} against --plain", status("recovery")["id"].as_str().unwrap())).await;
    assert_eq!(status("recovery")["against"], "20");

    mine(1000).await;
    carry_out(deployment, SAFE, "proposal queue accept").await;
    deployment.cheat("evm_increaseTime", json!([3 * 86_400])).await;
    mine(1).await;
    carry_out(deployment, SAFE, "proposal execute accept").await;
    assert_eq!(status("accept")["state"], "executed");
}
