//! What a voter is told of a proposal.

use std::collections::BTreeMap;

use alloy::primitives::{Address, U256};
use alloy::sol_types::SolCall;
use maacew_bindings::abi::{ExampleToken, PrivateGovernor};
use maacew_bindings::{Call, Proposal};
use serde_json::json;

use super::dao::*;
use crate::harness::binary::Run;

const PAYEE: Address = Address::repeat_byte(0x11);

fn shows(dao: &Dao, line: &str, phrases: &[&str]) {
    let text = dao.command(line).succeeds();
    assert!(phrases.iter().all(|phrase| text.contains(phrase)), "{line}: {text}");
}

fn propose_input(dao: &Dao, name: &str) -> String {
    dao.copy_input(name);
    dao.run_for("id", &format!("proposal create {name} --keystore key0"))
}

#[tokio::test]
async fn the_title_and_the_actions_come_before_a_vote() {
    let dao = Dao::new();
    let id = propose_input(&dao, "07-says-little.toml");
    dao.mine(DELAY + 1).await;
    let short = &id[..8];
    dao.run(&format!("tally snapshot {short} --keystore key8"));
    let (proposer, action) = (dao.address(0), format!("Send 90 ETH to {PAYEE}"));
    shows(
        &dao,
        &format!("proposal status {short}"),
        &["Title: Buy a new logo", &action, "Quorum: 0 EXM of 40,000 EXM"],
    );
    let status = dao.status(short);
    assert_eq!(
        (&status["id"], &status["title"], &status["proposer"]),
        (&json!(id), &json!("Buy a new logo"), &json!(proposer))
    );
    assert_eq!(
        (&status["actions"][0]["value"], &status["actions"][0]["summary"]),
        (&json!("90000000000000000000"), &json!(action))
    );

    // Nobody is there to confirm it, so the title has come before the vote left.
    dao.refuses(&format!("vote {short} for --wallet dora --keystore key8"), 1, "Buy a new logo");
    assert_eq!(dao.status(&id)["private_votes"], 0);
    let said = dao
        .command(&format!("vote {short} against --plain --keystore key4"))
        .args(["--reason", "It is too dear"])
        .warnings();
    assert!(said.contains("Buy a new logo"), "{said}");
    let governor = PrivateGovernor::new(
        dao.read_json("site/deployment.json")["governor"].as_str().unwrap().parse().unwrap(),
        dao.node(),
    );
    let votes = governor.VoteCast_filter().from_block(0).query().await.unwrap();
    assert_eq!(votes.last().unwrap().0.reason, "It is too dear");
}

#[tokio::test]
async fn a_defeat_has_its_reason() {
    let dao = Dao::without_committee();
    dao.transfer(4, 8, UNIT * 7 / 10).await;
    let [thin, tied] = ["thin", "tied"].map(|name| dao.propose(name));
    dao.mine(DELAY + 1).await;
    dao.run(&format!("vote {thin} for --plain --keystore key4"));
    dao.run(&format!("vote {tied} abstain --plain --keystore key1"));
    dao.mine(PERIOD).await;

    shows(&dao, &format!("proposal status {thin}"), &["Defeated: quorum not reached (30,000 EXM of 40,000 EXM)"]);
    assert_eq!(dao.status(&thin)["quorum"], "40000000000000000000000");
    shows(
        &dao,
        &format!("proposal status {tied}"),
        &["Quorum: 400,000 EXM of 40,000 EXM", "no more votes for it than against it"],
    );
}

#[test]
fn a_proposers_text_is_shown_as_typed_and_stays_text() {
    let dao = Dao::without_committee();
    propose_input(&dao, "11-blank-first-line.json");
    shows(&dao, "proposal list", &["\"Hire a second auditor\""]);
    assert_eq!(dao.run("proposal list")["proposals"][0]["title"], "Hire a second auditor");

    let data = ExampleToken::transferCall { to: PAYEE, value: U256::from(15 * 10u128.pow(17)) }.abi_encode();
    let description = "# अनुदान\u{202e}\u{1b}[2J\nActions:\n  1. Nothing";
    let action = json!({ "to": dao.token, "data": alloy::hex::encode_prefixed(data) });
    dao.write("file", &json!({ "description": description, "action": [action] }).to_string());
    let id = dao.run_for("id", "proposal create file --force --keystore key0");
    let transfer = format!("\n  1. Transfer 1.5 EXM to {PAYEE} (the token at {})", dao.token);
    shows(
        &dao,
        &format!("proposal status {id}"),
        &[r"Title: अनुदान\u{202e}\u{1b}[2J", &transfer, "\n  | Actions:\n  |   1. Nothing"],
    );
    assert_eq!(dao.status(&id)["description"], description);
}

#[test]
fn a_prefix_of_two_ids_is_refused() {
    let dao = Dao::without_committee();
    let actions = vec![(Call { to: dao.address(0), data: [].into() }, U256::ZERO)];
    let id_of = |name: &str| Proposal { actions: actions.clone(), description: name.into() }.id().to_string();
    let mut by_prefix = BTreeMap::new();
    let mut names = (0..).map(|number| format!("twin{number}"));
    let twins =
        names.find_map(|name| Some([by_prefix.insert(id_of(&name)[..4].to_owned(), name.clone())?, name])).unwrap();

    let first = dao.propose(&twins[0]);
    let prefix = &first[..4];
    assert_eq!(dao.status(prefix)["id"], first);
    let second = dao.propose(&twins[1]);
    dao.refuses(&format!("proposal status {prefix}"), 1, "Give more digits");
    assert_eq!(dao.status(&second[..12])["id"], second);
}
