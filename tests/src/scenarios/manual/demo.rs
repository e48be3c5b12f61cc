//! The demo, and the bounds on the gas that it measures.

use std::collections::BTreeMap;

use alloy::providers::Provider;
use serde_json::Value;

use crate::harness::binary::{Run, maacew};
use crate::harness::staging::anvil;

/// One transaction of a step.
#[derive(Debug)]
struct Cost {
    /// The items in it, such as issuers or votes.
    count: u64,
    /// Its whole gas.
    gas: u64,
}

/// Runs the demo, and reads the cost of each step from the chain's own receipts.
async fn measure(arguments: &[&str]) -> BTreeMap<String, Vec<Cost>> {
    let anvil = anvil(31337);
    let output = maacew(&["demo", "--json", "--rpc-url", &anvil.endpoint()]).args(arguments).succeeds();
    let output: Value = serde_json::from_str(&output).unwrap();
    let provider = maacew_bindings::connect(&anvil.endpoint()).unwrap();
    assert_eq!(output.as_object().unwrap().len(), 1);
    let mut steps = BTreeMap::<_, Vec<_>>::new();
    for entry in output["transactions"].as_array().unwrap() {
        assert!(entry.as_object().unwrap().keys().eq(["count", "hash", "step"]));
        let hash = entry["hash"].as_str().unwrap().parse().unwrap();
        let receipt = provider.get_transaction_receipt(hash).await.unwrap().unwrap();
        assert!(receipt.status());
        let step = entry["step"].as_str().unwrap().to_owned();
        let cost = Cost { count: entry["count"].as_u64().unwrap(), gas: receipt.gas_used };
        steps.entry(step).or_default().push(cost);
    }
    steps
}

#[tokio::test]
async fn gas_is_within_its_bounds_and_flat_in_the_number_of_issuers() {
    let small = measure(&["--issuers", "8", "--attributes", "0"]).await;
    let large = measure(&["--issuers", "128", "--attributes", "0"]).await;
    let at_8 = small["verify"][0].gas;
    let at_128 = large["verify"][0].gas;
    assert!(at_128 <= 400_000, "{at_128}");
    // They differ by less than 2%.
    assert!(at_8.abs_diff(at_128) * 50 < at_8, "{at_8} and {at_128}");

    let admit = &large["admit"];
    assert_eq!(admit.iter().map(|cost| cost.count).sum::<u64>(), 2 * 128);
    assert!(admit.iter().all(|cost| cost.gas / cost.count <= 101_500), "{admit:?}");
    assert_eq!(large["gate"].len(), 2);
    assert!(matches!(large["vote"][..], [Cost { count: 1, gas: ..=490_400 }]), "{large:?}");
    assert!(matches!(large["plain-vote"][..], [Cost { count: 1, gas: ..=130_000 }]), "{large:?}");
    assert!(matches!(large["vote-batch"][..], [Cost { count: 16, gas: ..=4_668_000 }]), "{large:?}");

    let mandates = &large["mandate"];
    assert!(mandates.len() == 128 && mandates.iter().all(|cost| cost.gas <= 2_100_000), "{mandates:?}");
    let snapshot = &large["snapshot"];
    assert_eq!(snapshot.iter().map(|cost| cost.count).sum::<u64>(), 128);
    assert!(snapshot.iter().all(|cost| cost.gas <= 30_000 * cost.count), "{snapshot:?}");
    for (step, count, bound) in
        [("private-vote", 1, 580_000), ("private-vote-batch", 16, 345_000), ("open-tally", 1, 500_000)]
    {
        let costs = &large[step];
        assert!(matches!(&costs[..], [cost] if cost.count == count && cost.gas <= count * bound), "{step}: {costs:?}");
    }
    assert_eq!(small["private-vote-batch"][0].count, 7);
}

#[tokio::test]
async fn one_attribute_is_within_its_bound() {
    let steps = measure(&["--credentials-only"]).await;
    assert!(!steps.contains_key("mandate"));
    assert!(steps["verify"][0].gas <= 445_000, "{steps:?}");
    assert_eq!(steps["register"].len(), 16);
    assert_eq!(steps["vote-batch"][0].count, 16);
    assert_eq!(steps["vote"].len(), 1);
    assert_eq!(steps["execute"].len(), 1);
}

#[tokio::test]
async fn issuance_is_within_the_papers_figures() {
    let steps = measure(&["--issuers", "3", "--blind"]).await;
    assert!(steps["issue-long-term"][0].gas <= 255_000, "{steps:?}");
    assert!(steps["issue-epoch"][0].gas <= 70_000, "{steps:?}");
    assert!(matches!(steps["issue-epoch-batch"][..], [Cost { count: 64, gas: ..=1_280_000 }]), "{steps:?}");
    assert_eq!(steps["vote-batch"][0].count, 3);
    assert_eq!(steps["private-vote-batch"][0].count, 2);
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
        "An observer saw",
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
    let node = maacew_bindings::connect(&mainnet.endpoint()).unwrap();
    assert_eq!(node.get_block_number().await.unwrap(), 0);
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

        let proved = rest_of_line("prove the outcome, and no total: ", &story).trim_end_matches('.');
        assert!(rest_of_line("own count in the clear: ", &story).starts_with(&format!("{proved}, with ")), "{story}");
    }
}

fn rest_of_line<'a>(lead: &str, story: &'a str) -> &'a str {
    story.split_once(lead).unwrap().1.lines().next().unwrap()
}
