//! The delegate's commands, with no server anywhere.

use std::collections::BTreeSet;

use serde_json::json;

use crate::harness::binary::{Run, is_private};
use crate::harness::cli_deployment::*;

const SCHEMA: &str =
    "[[attribute]]\nname = \"born\"\ntype = \"date\"\nblind = true\n[claim]\nname = \"score\"\ntype = \"integer\"\n";
const POLICY: &str = "threshold = 10\nshow = \"named\"\nclaims = \"disclosed\"\n[[predicate]]\nattribute = \"born\"\nbefore = 2000-01-01\nkey = \"range\"\n";

#[test]
fn a_credential_goes_by_files_and_proves_a_predicate() {
    let deployment = CliDeployment::new(SCHEMA, &[10]);
    issue_by_files(&deployment);
    show_a_predicate(&deployment);
    secrets_stay_sealed_and_private(&deployment);
    inspect_tells_every_file_apart(&deployment);
}

fn issue_by_files(deployment: &CliDeployment) {
    deployment.write("issuers.txt", "out");
    deployment.refuses("epoch --issuers issuers.txt --wait 0 --keystore key0", 3, "EpochEmpty");
    deployment.run("issuer step --home issuer1 --publish out");
    deployment.run("epoch --issuers issuers.txt --keystore key0");

    deployment.refuses("wallet create", 1, "no value for born");
    deployment.write("values", "[values]\nborn = 1990-04-12\n[claims]\n0 = 77\n");
    deployment.run("wallet create --values values");
    deployment.refuses("wallet create --values values", 1, "never overwritten");
    deployment.refuses("wallet request --on-chain --slot 0 --keystore key2", 1, "not public");
    deployment.run("wallet request --out request --slot 0");
    let id = deployment.run_for("id", "issuer receive request --out reply --home issuer1");
    assert_eq!(deployment.run("issuer list --home issuer1")["holders"][0]["values"], json!({ "score": "77" }));
    deployment.run(&format!("issuer approve {id} --home issuer1"));
    assert_eq!(deployment.run("issuer step --home issuer1")["tokens"], 1);
    deployment.run("issuer receive request --out reply --home issuer1");
    assert_eq!(deployment.run("wallet import reply")["weight"], "10");
}

fn show_a_predicate(deployment: &CliDeployment) {
    deployment.run("circuit setup range range");
    deployment.write("policy", POLICY);
    let on_chain = deployment.run("policy prepare policy --keystore key0");
    let offline = deployment.run("policy digest policy --schema schema.toml");
    assert_eq!(on_chain, offline);

    let terms = format!("--policy policy --consumer {} --topic door", deployment.anvil.addresses()[0]);
    deployment.refuses(&format!("show {terms}"), 1, "Pass `--circuit-key`");
    deployment.run(&format!("show {terms} --circuit-key range"));
    let verified = deployment.run(&format!("verify show.json {terms}"));
    assert_eq!(verified["claims"], json!(["77"]));
    assert_eq!(verified["attributes"], json!({}));
    deployment.refuses(&format!("verify show.json {terms} --message 0x1"), 3, "holder proof is false");
    deployment.run("wallet inputs --policy policy --out inputs");
    deployment.write("policy", &POLICY.replace("2000", "1990"));
    deployment.refuses(&format!("show {terms} --circuit-key range"), 3, "a predicate is false");
}

fn secrets_stay_sealed_and_private(deployment: &CliDeployment) {
    deployment.run("wallet backup backup");
    deployment.refuses("wallet restore backup", 1, "exists, and is not replaced");
    deployment.refuses("wallet status --passphrase-file values", 5, "wrong passphrase");
    let message = deployment.command("wallet status").env_remove("MAACEW_PASSPHRASE_FILE").fails();
    assert!(message.contains("--passphrase-file"));
    for file in ["wallet.json", "backup", "request", "inputs", "issuer1/keys.json", "issuer1/issuer.sqlite"] {
        assert!(is_private(&deployment.path(file)), "{file}");
    }
    assert!(!std::fs::read_to_string(deployment.path("wallet.json")).unwrap().contains("credential"));
}

fn inspect_tells_every_file_apart(deployment: &CliDeployment) {
    let files = [
        "wallet.json",
        "request",
        "reply",
        "show.json",
        "range",
        "policy",
        "values",
        "schema.toml",
        "stakes.csv",
        "string",
        "issuer1/issuer.sqlite",
    ];
    let published = ["site/deployment.json", "site/epochs/1/table.bin", "site/epochs/1/0.json", "out/v1/hints"];
    let mut kinds = BTreeSet::new();
    for file in files.iter().chain(&published) {
        kinds.insert(deployment.run(&format!("inspect {file}"))["is"].to_string());
    }
    assert_eq!(kinds.len(), files.len() + published.len());
    deployment.refuses("inspect key0", 1, "none of maacew's files");
}

#[tokio::test(flavor = "multi_thread")]
async fn two_credentials_of_one_holder_share_their_nullifier() {
    let deployment = CliDeployment::new("", &[10]);
    let service = deployment.serve("issuer serve --home issuer1 --poll 200");
    deployment.epoch(&[&service]);
    deployment.delegate("first", &[(1, &service)]);
    deployment.delegate("stranger", &[(1, &service)]);
    deployment.run("wallet create --wallet second --same-holder-as first");
    deployment.back("second", &[(1, &service)]);
    deployment.write("policy", "threshold = 10");
    let terms = format!("--policy policy --consumer {} --topic door", deployment.anvil.addresses()[0]);
    let mut nullifiers = Vec::new();
    for wallet in ["first", "second", "stranger"] {
        deployment.sync_to(wallet, 10).await;
        deployment.run(&format!("show {terms} --wallet {wallet}"));
        nullifiers.push(deployment.run(&format!("verify show.json {terms}"))["nullifier"].take());
    }
    assert_eq!(nullifiers[0], nullifiers[1]);
    assert_ne!(nullifiers[0], nullifiers[2]);

    deployment.epoch(&[&service]);
    assert_eq!(deployment.run("wallet sync --wallet first --epoch 1")["epoch"], 1);
    assert_eq!(deployment.run("audit --epoch 1")["epoch"], 1);
}
