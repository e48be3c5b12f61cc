//! What each release stored opens whole, and goes on working.

use alloy::primitives::Address;
use alloy::sol_types::SolCall;
use maacew_bindings::abi::Registry;
use serde_json::{Value, json};

use crate::harness::cli_deployment::CliDeployment;

const TERMS: &str =
    "--policy policy.toml --consumer 0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266 --topic forum --message hello";
const NULLIFIER: &str = "0x95e8e380dc999d76aae71c39cf3d0368fbbbb667c59590efde2bbd3bc42b6b95";
const ALICE: &str = "0x7233785a6a5b456ada1fb45f3a0c15f179ba9943bbc476c188d94bbf120f248d";
const HELLO: &str = "12213602875511820807400739630807031983968951738657204069080077059876887889263";
/// The dump has no earlier states to read, so every block is taken as final.
const STEP: &str = "issuer step --home issuer --confirmations 0";

const HOLDERS: [&str; 3] = [
    r#""2412aa55a06067cca3d772cacfc37ca9" "approved" "delegate""#,
    r#""53e05554f39b4625c396cba9694d7efe" "pending" "delegate""#,
    r#""chain-c4c7aa2df0c4e23acf8809de779475ef" "pending" "delegate""#,
];

/// Each of `expected`'s keys has that value in the command's output.
fn assert_gives(deployment: &CliDeployment, line: &str, expected: &Value) {
    let output = deployment.run(line);
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(output[key], *value, "{key} of `{line}`");
    }
}

/// Carries a holder's application to the issuer, and the reply back. Returns the holder's weight.
fn collect(deployment: &CliDeployment, holder: &str) -> String {
    deployment.run(&format!("issuer receive {holder}-application.json --out reply.json --home issuer"));
    deployment.run_for("weight", &format!("wallet import reply.json --wallet {holder}.json"))
}

fn show_and_verify(deployment: &CliDeployment) -> Value {
    deployment.run(&format!("show {TERMS} --wallet alice.json --out new-show.json"));
    deployment.run(&format!("verify new-show.json {TERMS}"))
}

#[tokio::test]
async fn the_credentials_of_6c0e4ce_read_as_they_did() {
    let deployment = CliDeployment::stored("6c0e4ce").await;
    let gives = |line: &str, expected: Value| assert_gives(&deployment, line, &expected);

    gives(
        "ceremony verify site/ceremony.bin",
        json!({
            "attributes": 2,
            "capacity": 8,
            "digest": "0x74dea461c77db5643875ac149e94f7141ce60dcb238fa31f66c9ef46b4a818f0",
            "receipts": ["0xa7b000768ab0722a894e599254cfaf30cfb775e1279b0a4fb80031b9f63265b2"],
        }),
    );
    gives(
        "wallet status --wallet alice.json",
        json!({ "credential": ALICE, "epoch": 1, "backers": [0, 1], "weight": "500" }),
    );
    gives(
        "issuer admin-token --home issuer",
        json!({ "token": "8f75d95ccec4ebe9c6536607c097ca0f860522a17b2f90348af745b88192137a" }),
    );
    gives(
        "policy digest policy.toml --schema schema.toml",
        json!({ "digest": "0x42909155253b5379a62c535d4311f7eee031213493f22a26210c95d87ec3247b", "threshold": "300" }),
    );
    gives("proposal status proposal.toml", json!({ "id": HELLO, "state": "active", "for": "0" }));
    gives(
        &format!("verify show.json {TERMS}"),
        json!({ "nullifier": NULLIFIER, "epoch": 1, "weight": "300", "attributes": { "role": "delegate" } }),
    );

    let listed = deployment.run("issuer list --home issuer");
    let row = |holder: &Value| format!("{} {} {}", holder["id"], holder["status"], holder["values"]["role"]);
    let mut rows: Vec<String> = listed["holders"].as_array().unwrap().iter().map(row).collect();
    rows.sort();
    assert_eq!(rows, HOLDERS);
}

#[tokio::test]
async fn the_wallets_and_the_issuer_of_6c0e4ce_go_on_with_only_their_registry() {
    let deployment = CliDeployment::stored("6c0e4ce").await;
    assert_eq!(show_and_verify(&deployment)["nullifier"], NULLIFIER);
    deployment.run("wallet request --slot 0 --out again.json --wallet alice.json");
    assert_eq!(deployment.read_json("again.json")["ticket"], deployment.read_json("alice-application.json")["ticket"]);

    // The stored invitation approves Bob, and the stored epoch key makes his renewal.
    let mut invited = deployment.read_json("bob-application.json");
    invited["invitation"] = std::fs::read_to_string(deployment.path("invitation.txt")).unwrap().into();
    deployment.write("invited.json", &invited.to_string());
    assert_eq!(deployment.run("issuer receive invited.json --out reply.json --home issuer")["status"], "approved");
    assert_eq!(deployment.run(STEP)["tokens"], 1);
    assert_eq!(collect(&deployment, "bob"), "300");
    assert_eq!(deployment.run("wallet sync --wallet carol.json")["weight"], "200");

    // No command opens an epoch and leaves it open.
    let registry: Address = deployment.read_json("site/deployment.json")["registry"].as_str().unwrap().parse().unwrap();
    deployment.send_as(deployment.anvil.addresses()[0], registry, Registry::openEpochCall.abi_encode().into()).await;
    deployment.run(&format!("{STEP} --publish published"));
    deployment.write("issuers.txt", "published\n");
    assert_eq!(deployment.run("epoch --issuers issuers.txt --keystore key0")["epoch"], 2);
    assert_eq!(deployment.run(STEP)["tokens"], 2);
    assert_eq!(collect(&deployment, "alice"), "300");
    assert_eq!(show_and_verify(&deployment)["epoch"], 2);
}

#[tokio::test]
async fn the_receipts_and_keys_of_47e631d_open_and_its_shares_are_refused_in_plain_words() {
    let deployment = CliDeployment::stored("47e631d").await;
    let gives = |line: &str, expected: Value| assert_gives(&deployment, line, &expected);

    let dora = deployment.run("delegate restore dora-backup.json --wallet restored.json")["fingerprint"].take();
    gives(
        "receipt receipt.bin",
        json!({ "delegate": dora, "proposal": HELLO, "voted": true, "choice": "for", "is_open": false }),
    );
    gives("trustee restore trustee4-backup.json --home restored", json!({ "trustee": 1 }));
    gives(
        &format!(
            "proposal status {HELLO} --governor {} --site nowhere",
            deployment.read_json("site/deployment.json")["governor"].as_str().unwrap()
        ),
        json!({ "for": "500000000000000000000000" }),
    );

    // The rest takes the move, after which `moves.rs` goes on with the wallets, the mandates and the mirror.
    deployment.refuses("inspect share4.bin", 1, "is from an earlier release");
    deployment.refuses(&format!("vote {HELLO} for --wallet dora.json --keystore key3 --yes"), 3, "maacew dao move");
}
