//! Votes: through a relayer, from an account, and unsigned.

use alloy::primitives::{Bytes, U256};
use alloy::sol_types::SolCall;
use maacew::Show;
use maacew_bindings::abi::StakeGovernor::castVoteWithShowCall;
use serde_json::{Value, json};

use crate::town::*;

/// The body that `vote --relayer` would post, from the output of `vote --unsigned`.
fn submission(town: &Town, id: &str, wallet: &str) -> Value {
    let unsigned = &town.run(&format!("vote {id} for --unsigned --wallet {wallet}"))["unsigned"];
    let call = castVoteWithShowCall::abi_decode(&unsigned["data"].as_str().unwrap().parse::<Bytes>().unwrap()).unwrap();
    let show = Show::from_words(call.show.iter().map(U256::to_be_bytes).collect());
    json!({ "governor": unsigned["to"], "ballot": { "proposal": call.proposalId, "support": "for", "show": show } })
}

#[tokio::test(flavor = "multi_thread")]
async fn bad_votes_sink_no_batch_and_spend_no_budget() {
    let town = Town::new("", &[10, 20, 40]);
    let services = [1, 2, 3].map(|n| town.serve(&format!("issuer serve --home issuer{n} --poll 200")));
    town.epoch(&services.each_ref());
    for (n, wallet) in [(1, "a"), (2, "b"), (3, "c")] {
        town.delegate(wallet, &[(n, &services[n - 1])]);
        town.sync_to(wallet, 10 << (n - 1)).await;
    }
    drop(services);
    let propose = |name: &str| {
        town.write(name, &format!("description = \"{name}\"\n[[action]]\nto = \"{}\"", town.anvil.addresses()[0]));
        town.run(&format!("proposal create {name} --keystore key0"))["id"].as_str().unwrap().to_owned()
    };
    let (first, second) = (propose("first"), propose("second"));
    town.cheat("anvil_mine", json!([])).await;

    let good = ["a", "b", "b", "c"].map(|wallet| submission(&town, &first, wallet));
    let governor = good[0]["governor"].as_str().unwrap().to_owned();
    let (mut flipped, mut elsewhere) = (good[0].clone(), good[0].clone());
    flipped["ballot"]["support"] = "against".into();
    elsewhere["governor"] = json!(town.anvil.addresses()[0]);
    town.refuses(&format!("vote {first} for --wallet c --keystore key4"), 1, "pass --yes");
    assert_eq!(town.run(&format!("vote {first} abstain --wallet c --keystore key4 --yes"))["weight"], "40");

    // The batch closes when it has the four that pass the check off chain.
    let line = "relayer --gas-budget 1000000 --batch-size 4 --window 300 --keystore key4";
    let relayer = town.serve(line);
    let mut posts = tokio::task::JoinSet::new();
    for body in good.into_iter().chain([flipped, elsewhere]) {
        let request = reqwest::Client::new().post(format!("{}/v1/votes", relayer.url)).json(&body);
        posts.spawn(async { request.send().await.unwrap().text().await.unwrap() });
    }
    let mut answers = posts.join_all().await;
    answers.sort();
    let causes = [
        "holder proof is false",
        "does not pay for that contract",
        "count for nothing",
        "count for nothing",
        "transaction",
        "transaction",
    ];
    assert!(
        answers.iter().zip(causes).all(|(answer, cause)| answer.contains(cause)) && answers[4] == answers[5],
        "{answers:?}"
    );
    let status = town.run("proposal status first");
    assert_eq!((&status["for"], &status["abstain"]), (&json!("30"), &json!("40")));

    // What was spent is still spent after a restart.
    drop(relayer);
    let relayer = town.serve(&format!("{} --governor {governor}", line.replace("300", "0")));
    town.refuses(&format!("vote {second} for --wallet a --relayer {} --yes", relayer.url), 3, "budget");
    town.refuses(&format!("vote {first} for --wallet a --relayer {} --yes", relayer.url), 3, "AlreadyCounted");
}
