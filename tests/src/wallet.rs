//! The delegate's commands, with no server anywhere.

use std::os::unix::fs::PermissionsExt;

use serde_json::json;

use crate::binary::Run;
use crate::town::*;

const SCHEMA: &str =
    "[[attribute]]\nname = \"born\"\ntype = \"date\"\nblind = true\n[claim]\nname = \"score\"\ntype = \"integer\"\n";
const POLICY: &str = "threshold = 10\nshow = \"named\"\nclaims = \"disclosed\"\n[[predicate]]\nattribute = \"born\"\nbefore = 2000-01-01\nkey = \"range\"\n";

#[test]
fn a_credential_goes_by_files_and_proves_a_predicate() {
    let town = Town::new(SCHEMA, &[10]);
    town.write("issuers.txt", "out");
    town.refuses("epoch --issuers issuers.txt --wait 0 --keystore key0", 3, "EpochEmpty");
    town.run("issuer step --home issuer1 --publish out");
    town.run("epoch --issuers issuers.txt --keystore key0");

    town.refuses("wallet create", 1, "no value for born");
    town.write("values", "[values]\nborn = 1990-04-12\n[claims]\n0 = 77\n");
    town.run("wallet create --values values");
    town.refuses("wallet create --values values", 1, "never overwritten");
    town.refuses("wallet request --on-chain --slot 0 --keystore key2", 1, "not public");
    town.run("wallet request --out request --slot 0");
    let id = town.run("issuer receive request --out reply --home issuer1")["id"].as_str().unwrap().to_owned();
    assert_eq!(town.run("issuer list --home issuer1")["holders"][0]["values"], json!({ "score": "77" }));
    town.run(&format!("issuer approve {id} --home issuer1"));
    assert_eq!(town.run("issuer step --home issuer1")["tokens"], 1);
    town.run("issuer receive request --out reply --home issuer1");
    assert_eq!(town.run("wallet import reply")["weight"], "10");

    town.run("circuit setup range range");
    town.write("policy", POLICY);
    assert_eq!(
        town.run("policy prepare policy --keystore key0"),
        town.run("policy digest policy --schema schema.toml")
    );
    let terms = format!("--policy policy --consumer {} --topic door", town.anvil.addresses()[0]);
    town.refuses(&format!("show {terms}"), 1, "needs --circuit-key");
    town.run(&format!("show {terms} --circuit-key range"));
    let verified = town.run(&format!("verify show.json {terms}"));
    assert_eq!((&verified["claims"], &verified["attributes"]), (&json!(["77"]), &json!({})));
    town.refuses(&format!("verify show.json {terms} --message 0x1"), 3, "holder proof is false");
    town.run("wallet inputs --policy policy --out inputs");
    town.write("policy", &POLICY.replace("2000", "1990"));
    town.refuses(&format!("show {terms} --circuit-key range"), 3, "a predicate is false");

    town.run("wallet backup backup");
    town.refuses("wallet restore backup", 1, "cannot write");
    town.refuses("wallet status --passphrase-file values", 5, "wrong passphrase");
    assert!(town.command("wallet status").env_remove("MAACEW_PASSPHRASE_FILE").fails().contains("--passphrase-file"));
    for file in ["wallet.json", "backup", "request", "inputs", "issuer1/keys.json", "issuer1/issuer.sqlite"] {
        assert_eq!(town.path(file).metadata().unwrap().permissions().mode() & 0o777, 0o600, "{file}");
    }
    assert!(!std::fs::read_to_string(town.path("wallet.json")).unwrap().contains("credential"));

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
    let kinds: std::collections::BTreeSet<String> =
        files.iter().chain(&published).map(|file| town.run(&format!("inspect {file}"))["is"].to_string()).collect();
    assert_eq!(kinds.len(), files.len() + published.len());
    town.refuses("inspect key0", 1, "none of maacew's files");
}

#[tokio::test(flavor = "multi_thread")]
async fn two_credentials_of_one_holder_share_their_nullifier() {
    let town = Town::new("", &[10]);
    let service = town.serve("issuer serve --home issuer1 --poll 200");
    town.epoch(&[&service]);
    town.delegate("first", &[(1, &service)]);
    town.delegate("stranger", &[(1, &service)]);
    town.run("wallet create --wallet second --same-holder-as first");
    town.back("second", &[(1, &service)]);
    town.write("policy", "threshold = 10");
    let (terms, mut nullifiers) =
        (format!("--policy policy --consumer {} --topic door", town.anvil.addresses()[0]), Vec::new());
    for wallet in ["first", "second", "stranger"] {
        town.sync_to(wallet, 10).await;
        town.run(&format!("show {terms} --wallet {wallet}"));
        nullifiers.push(town.run(&format!("verify show.json {terms}"))["nullifier"].take());
    }
    assert!(nullifiers[0] == nullifiers[1] && nullifiers[0] != nullifiers[2]);

    town.epoch(&[&service]);
    assert_eq!(town.run("wallet sync --wallet first --epoch 1")["epoch"], 1);
    assert_eq!(town.run("audit --epoch 1")["epoch"], 1);
}
