//! Epochs in which an owner or the coordinator does not wait for the others.

use alloy::primitives::Address;
use alloy::signers::local::PrivateKeySigner;
use maacew_bindings::with_signer;
use serde_json::{Value, json};

use crate::harness::binary::Run;
use crate::harness::cli_deployment::{CliDeployment, until};

#[tokio::test(flavor = "multi_thread")]
async fn an_owner_that_changes_its_service_key_is_named_and_dropped() {
    let deployment = CliDeployment::new("", &[10, 20, 30]);
    let (registry, _) = deployment.clients().await;
    let publish = |n: usize| deployment.run(&format!("issuer step --home issuer{n} --publish out{n}"));
    registry.open_epoch().send(registry.provider()).await.unwrap();
    publish(1);
    publish(2);

    deployment.write("issuers.txt", "out1\nout2\nout3\n");
    let mut epoch = deployment.command("epoch --issuers issuers.txt --keystore key0 --json");
    let epoch = tokio::task::spawn_blocking(move || epoch.succeeds());

    // Hints are saved once they have passed every check. The batch then waits for the third issuer.
    until(async || deployment.path("site/epochs/1/1.json").exists()).await;
    let owner = with_signer(registry.provider(), PrivateKeySigner::from(deployment.anvil.keys()[2].clone()));
    registry.set_service_key(Address::repeat_byte(7)).send(&owner).await.unwrap();
    publish(3);

    let result: Value = serde_json::from_str(&epoch.await.unwrap()).unwrap();
    assert_eq!(result["admitted"], json!([0, 2]));
    assert!(result["skipped"].as_object().unwrap().keys().eq(["out2"]), "{result}");
    assert_eq!(deployment.run("audit")["weight"], "40");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_proposal_between_two_quick_seals_still_gets_its_tokens() {
    let deployment = CliDeployment::new("", &[10, 20]);
    let (registry, _) = deployment.clients().await;
    deployment.run("wallet create --wallet wallet.json");
    let issuer = deployment.serve("issuer serve --home issuer1 --poll 200");
    deployment.back("wallet.json", &[(1, &issuer)]);
    let address = issuer.url.trim_start_matches("http://").to_owned();
    drop(issuer);

    // The first issuer is in the first epoch, and is down from before it is sealed until the second is.
    let seal_with = async |n: usize| {
        registry.open_epoch().send(registry.provider()).await.unwrap();
        deployment.run(&format!("issuer step --home issuer{n} --publish out{n}"));
        deployment.write("issuers.txt", &format!("out{n}"));
        deployment.run("epoch --issuers issuers.txt --keystore key0");
    };
    seal_with(1).await;
    deployment.write("proposal.toml", &format!("description = 'Pinned'\n[[action]]\nto = '{}'", Address::ZERO));
    let proposed = deployment.run("proposal create proposal.toml --keystore key3");
    assert_eq!(proposed["epoch"], 1);
    seal_with(2).await;

    assert_eq!(deployment.run("issuer step --home issuer1")["tokens"], 1);
    let _issuer = deployment.spawn(&format!("issuer serve --home issuer1 --listen {address}"));
    until(async || deployment.run("wallet sync --wallet wallet.json --epoch 1")["weight"] == "10").await;
    let id = proposed["id"].as_str().unwrap();
    assert_eq!(deployment.run(&format!("vote {id} for --wallet wallet.json --keystore key3 --yes"))["weight"], "10");
}
