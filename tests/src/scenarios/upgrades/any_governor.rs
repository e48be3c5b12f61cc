//! Proposals and plain votes on Governors that are not ours, with no site.

use alloy::primitives::{Address, U256};
use alloy::sol_types::{SolCall, SolValue};
use maacew_bindings::abi::ExampleToken;
use maacew_bindings::{connect, with_signer};
use serde_json::Value;

use crate::harness::cli_deployment::CliDeployment;
use crate::harness::test_contracts;

/// `key0` holds all of a token that the Governor `name` counts. Returns the Governor and the token.
async fn deploy(deployment: &CliDeployment, name: &str) -> (Address, Address) {
    let holder = deployment.anvil.addresses()[0];
    let token: Address = deployment.run_for("token", &format!("sandbox token {holder}")).parse().unwrap();
    deployment.send_as(holder, token, ExampleToken::delegateCall { delegatee: holder }.abi_encode().into()).await;
    let payer = with_signer(&connect(&deployment.anvil.endpoint()).unwrap(), deployment.anvil.wallet().unwrap());
    deployment.write("hello.toml", &format!("description = 'Hello'\n[[action]]\nto = '{}'", Address::ZERO));
    (test_contracts::deploy(&payer, "StockGovernors.sol", name, &token.abi_encode()).await, token)
}

/// Creates a proposal, passes it and executes it. Returns its status from just after the vote.
async fn pass_a_proposal(deployment: &CliDeployment, governor: Address) -> Value {
    let run = |line: &str| deployment.run(&format!("{line} --governor {governor} --keystore key0"));
    let read = |line: &str| deployment.run(&format!("{line} --governor {governor}"));
    let id = run("proposal create hello.toml")["id"].as_str().unwrap().to_owned();
    deployment.mine(2).await;
    assert_eq!(run(&format!("vote {id} for --plain"))["weight"], U256::from(10).pow(U256::from(24)).to_string());
    let status = read("proposal status hello.toml");
    assert_eq!(status["state"], "active");
    assert_eq!(read(&format!("proposal status {}", &id[..6]))["title"], "Hello");

    deployment.mine(10).await;
    assert_eq!(read("proposal list")["proposals"][0]["description"], "Hello");
    assert_eq!(read("proposal list --from-block 1000")["proposals"].as_array().unwrap().len(), 0);
    assert_eq!(run(&format!("proposal execute {id}"))["state"], "executed");
    status
}

#[tokio::test]
async fn a_stock_governor_needs_no_site() {
    let deployment = CliDeployment::empty(1);
    let (governor, token) = deploy(&deployment, "StockGovernor").await;
    assert_eq!(pass_a_proposal(&deployment, governor).await["for"], "1000000000000000000000000");

    deployment.refuses(&format!("proposal list --governor {token}"), 3, "not an OpenZeppelin Governor");
    deployment.refuses("proposal list", 1, "--site");
}

#[tokio::test]
async fn a_governor_needs_only_what_openzeppelin_4_has() {
    let deployment = CliDeployment::empty(1);
    let (governor, _) = deploy(&deployment, "BareGovernor").await;
    assert_eq!(pass_a_proposal(&deployment, governor).await["for"], Value::Null);
}

#[tokio::test]
async fn a_site_does_not_stand_in_the_way_of_another_governor() {
    let deployment = CliDeployment::new("", &[]);
    let (governor, _) = deploy(&deployment, "StockGovernor").await;
    pass_a_proposal(&deployment, governor).await;
    deployment.refuses(&format!("dao move --governor {governor} --keystore key0"), 3, "takes no credentials");
}
