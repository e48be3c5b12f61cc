//! The commands on tokens and Governors that are not our examples.

use alloy::primitives::{Address, U256};
use alloy::providers::Provider;
use alloy::sol_types::SolValue;
use maacew_bindings::abi::StakeGovernor;
use serde_json::json;

use crate::harness::cli_deployment::CliDeployment;
use crate::harness::test_contracts;

#[tokio::test]
async fn deploy_checks_the_token_first_and_follows_its_clock() {
    let deployment = CliDeployment::new("", &[10]);
    let (registry, _) = deployment.clients().await;
    let node = registry.provider();
    let token = async |name| test_contracts::deploy(node, "OtherTokens.sol", name, &[]).await;
    let deploy = |token: Address, site: &str| {
        format!("deploy string --token {token} --unit 1e18 --dao Test --keystore key0 --site {site}")
    };

    let voteless = token("Voteless").await;
    let blocks_before = node.get_block_number().await.unwrap();
    deployment.refuses(&deploy(voteless, "refused"), 3, "it keeps no past votes");
    deployment.refuses(&deploy(Address::repeat_byte(7), "refused"), 3, "no contract");
    assert_eq!(node.get_block_number().await.unwrap(), blocks_before);

    for (name, delay, period, announced) in [
        ("Stamped", 86_400, 604_800, "lasts 7 days"),
        ("CompLike", 7_200, 50_400, "lasts 50,400 blocks (about 7 days)"),
    ] {
        let output = deployment.command(&deploy(token(name).await, name)).arg("--json").output().unwrap();
        let said = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.success() && said.contains(announced), "{said}");
        assert_eq!(said.contains("keeps no past supply"), name == "CompLike", "{said}");

        let result: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
        let governor = StakeGovernor::new(result["governor"].as_str().unwrap().parse().unwrap(), node);
        assert_eq!(governor.votingDelay().call().await.unwrap(), U256::from(delay));
        assert_eq!(governor.votingPeriod().call().await.unwrap(), U256::from(period));
        // The default quorum is 4 percent, of 1,000 tokens.
        let quorum = governor.quorum(U256::ONE).call().await.unwrap();
        assert_eq!(quorum, U256::from(40) * U256::from(10u64.pow(18)));
        deployment.run(&format!("issuer init --home {name}-issuer --keystore key1 --site {name}"));
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_governor_that_numbers_its_proposals_is_asked_for_their_ids() {
    let deployment = CliDeployment::new("", &[10]);
    let issuer = deployment.serve("issuer serve --home issuer1 --poll 200");
    deployment.delegate("wallet.json", &[(1, &issuer)]);
    deployment.epoch(&[&issuer]);
    deployment.sync_to("wallet.json", 10).await;

    let (registry, verifier) = deployment.clients().await;
    let arguments = verifier.address().abi_encode();
    let governor =
        test_contracts::deploy(registry.provider(), "ExtendedGovernors.sol", "NumberedHeadcountGovernor", &arguments)
            .await;
    let run = |line: &str| deployment.run(&format!("{line} --governor {governor} --keystore key2"));

    for number in ["1", "2"] {
        deployment.write("proposal.toml", &format!("description = '{number}'\n[[action]]\nto = '{}'", Address::ZERO));
        assert_eq!(run("proposal create proposal.toml")["id"], number);
    }
    deployment.cheat("anvil_mine", json!([1])).await;
    assert_eq!(run("vote 2 for --wallet wallet.json --yes")["weight"], "1");
    deployment.refuses(&format!("vote 2 for --plain --governor {governor} --keystore key1"), 3, "PlainVotingDisabled");
    assert_eq!(deployment.run(&format!("proposal status 1 --governor {governor}"))["for"], "0");

    deployment.cheat("anvil_mine", json!([100])).await;
    let executed = run("proposal execute proposal.toml");
    assert_eq!(executed["id"], "2");
    assert_eq!(executed["state"], "executed");
}
