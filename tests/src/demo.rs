use std::collections::BTreeMap;

use alloy::providers::Provider;
use serde_json::Value;

use crate::binary::{Run, maacew};
use crate::net::anvil;

/// Runs the demo, and reads each step's items and whole gas from the chain's own receipts.
async fn measure(arguments: &[&str]) -> BTreeMap<String, Vec<(u64, u64)>> {
    let anvil = anvil(31337);
    let output = maacew(&["demo", "--json", "--rpc-url", &anvil.endpoint()]).args(arguments).succeeds();
    let (output, provider) =
        (serde_json::from_str::<Value>(&output).unwrap(), maacew_bindings::connect(&anvil.endpoint()).unwrap());
    assert_eq!(output.as_object().unwrap().len(), 1);
    let mut steps = BTreeMap::<_, Vec<_>>::new();
    for entry in output["transactions"].as_array().unwrap() {
        assert!(entry.as_object().unwrap().keys().eq(["count", "hash", "step"]));
        let receipt =
            provider.get_transaction_receipt(entry["hash"].as_str().unwrap().parse().unwrap()).await.unwrap().unwrap();
        assert!(receipt.status());
        steps
            .entry(entry["step"].as_str().unwrap().to_owned())
            .or_default()
            .push((entry["count"].as_u64().unwrap(), receipt.gas_used));
    }
    steps
}

#[tokio::test]
async fn gas_is_within_its_bounds_and_flat_in_the_number_of_issuers() {
    let (small, large) = (
        measure(&["--issuers", "8", "--attributes", "0"]).await,
        measure(&["--issuers", "128", "--attributes", "0"]).await,
    );
    let (at_8, at_128) = (small["verify"][0].1, large["verify"][0].1);
    assert!(at_128 <= 400_000 && at_8.abs_diff(at_128) * 50 < at_8, "{at_8} and {at_128}");
    assert_eq!(large["admit"].iter().map(|(count, _)| count).sum::<u64>(), 2 * 128);
    assert_eq!(large["gate"].len(), 2);
    assert!(large["admit"].iter().all(|(count, gas)| gas / count <= 100_000), "{:?}", large["admit"]);
    assert!(
        matches!((&large["vote"][..], &large["vote-batch"][..]), ([(1, ..=500_000)], [(16, ..=4_560_000)])),
        "{large:?}"
    );
}

#[tokio::test]
async fn one_attribute_is_within_its_bound() {
    let steps = measure(&[]).await;
    assert!(steps["verify"][0].1 <= 445_000, "{steps:?}");
    assert_eq!(steps["register"].len(), 16);
    assert_eq!((steps["vote-batch"][0].0, steps["vote"].len(), steps["execute"].len()), (16, 1, 1));
}

#[tokio::test]
async fn issuance_is_within_the_papers_figures() {
    let steps = measure(&["--issuers", "3", "--blind"]).await;
    assert!(steps["issue-long-term"][0].1 <= 255_000 && steps["issue-epoch"][0].1 <= 70_000, "{steps:?}");
    assert!(matches!(steps["issue-epoch-batch"][..], [(64, ..=1_280_000)]), "{steps:?}");
    assert_eq!(steps["vote-batch"][0].0, 3);
}

#[test]
fn it_starts_anvil_and_tells_its_story() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("stakes.csv");
    std::fs::write(&file, "name,balance\nsmall,0\nlarge,2.5e30\nmedium,7e29\nleft out,0\n").unwrap();
    let story = maacew(&["demo", "--issuers", "3", "--attributes", "8", "--weights"]).arg(&file).succeeds();
    for line in [
        "led by \"large\"",
        "weighs 3,200,000,000,000,000,000 units",
        "A replay is refused",
        "stale credential is refused",
        "1,077,000",
    ] {
        assert!(story.contains(line), "{story}");
    }
    assert!(maacew(&["demo", "--issuers", "5", "--weights"]).arg(&file).fails().contains("has 4 entries"));
    assert!(maacew(&["demo", "--issuers", "1", "--attributes", "0"]).succeeds().contains("the gate opens again"));
}

#[tokio::test]
async fn it_refuses_a_real_chain_and_bad_arguments() {
    let mainnet = anvil(1);
    assert!(maacew(&["demo", "--rpc-url", &mainnet.endpoint()]).fails().contains("chain 1 is not a development chain"));
    assert_eq!(maacew_bindings::connect(&mainnet.endpoint()).unwrap().get_block_number().await.unwrap(), 0);
    assert!(maacew(&["demo", "--rpc-url", "ftp://x"]).fails().contains("not an http or https URL"));
    assert!(maacew(&["demo"]).env("MAACEW_ANVIL", "no-such-anvil").fails().contains("MAACEW_ANVIL"));
    assert!(maacew(&["demo", "--weights", "no-such-file"]).fails().contains("no-such-file"));
    for (flag, value) in [("--issuers", "0"), ("--issuers", "4097"), ("--attributes", "9")] {
        assert!(maacew(&["demo", flag, value]).fails().contains(flag));
    }
}

#[test]
#[ignore = "needs MAACEW_PUBLIC_DATA"]
fn it_runs_on_real_stake_files() {
    let folder = std::env::var("MAACEW_PUBLIC_DATA").unwrap();
    for file in ["etherscan-zorg-holders.csv", "celo-validator-groups.csv", "aptos-validators.dat"] {
        let story = maacew(&["demo", "--issuers", "4", "--weights", &format!("{folder}/weights/{file}")]).succeeds();
        assert!(story.contains("the gate opens again"), "{story}");
    }
}
