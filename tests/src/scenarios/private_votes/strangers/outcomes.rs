//! How proposals end, and what is public then.

use std::path::Path;

use alloy::primitives::{U256, hex};
use alloy::sol_types::SolCall;
use maacew_bindings::abi::{PrivateBallotBox, PrivateGovernor};
use serde_json::{Value, json};

use super::dao::*;
use crate::harness::binary::Run;

#[tokio::test]
async fn a_defeat_has_its_reason_and_plain_votes_that_decide_need_no_trustee() {
    let dao = Dao::new();
    let mut cases = Vec::new();
    for (name, choice, outcome) in [("outvoted", "abstain", "outvoted"), ("no quorum", "against", "no-quorum")] {
        let id = dao.start_poll(&name.replace(' ', "-")).await;
        dao.run(&format!("vote {id} {choice} --wallet dora --keystore key8 --yes"));
        cases.push((id, outcome));
    }
    // Only the seat of 2 units is left, against a plain vote of 4.
    for key in [1, 2] {
        dao.run(&format!("mandate withdraw --keystore key{key}"));
    }
    let settled = dao.start_poll("settled").await;
    dao.run(&format!("vote {settled} against --wallet eli --keystore key8 --yes"));
    dao.run(&format!("vote {settled} for --plain --keystore key1 --yes"));
    dao.mine(PERIOD).await;

    dao.refuses(&format!("trustee open {settled} --home trustee5 --confirmations 0"), 3, "its phase is counted");
    assert_eq!(dao.status(&settled)["state"], "succeeded");
    for (id, outcome) in &cases {
        assert_eq!(dao.status(id)["outcome"], Value::Null);
        assert_eq!(dao.open(id)["state"], "defeated", "{outcome}");
    }
    for (id, outcome) in cases.into_iter().chain([(settled, "passed")]) {
        assert_eq!(dao.status(&id)["outcome"], outcome);
        assert_eq!(dao.run(&format!("tally recount {id}"))["outcome"], outcome);
    }
}

/// Every file under `folder`, in hex.
fn files_in(folder: &Path) -> String {
    let read = |path: &Path| if path.is_dir() { files_in(path) } else { hex::encode(std::fs::read(path).unwrap()) };
    std::fs::read_dir(folder).unwrap().map(|entry| read(&entry.unwrap().path())).collect()
}

/// What two delegates' votes and their opening leave behind.
struct Traces {
    /// The chain's state, blocks, transactions and logs, the mirrors, the trustees' homes, and all that was printed.
    everything: String,
    /// The calldata and the log of each vote, in words.
    votes: [Vec<U256>; 2],
    status: Value,
    recount: Value,
}

/// The weights of the two delegates, which no seat has alone. They come to nothing that is there for another reason.
const FOR: u128 = 4_730_911 + 2_160_343;
const AGAINST: u128 = 1_310_717 + 1_001_129;

async fn traces(publishes_totals: bool) -> Traces {
    let dao = Dao::undeployed();
    let unit = UNIT / 1_000_000;
    // The four holders get 4,730,911, 2,160,343, 1,310,717 and 1,001,129 units, and the rest leaves the vote.
    for (from, to, units) in [(2, 1, 730_911), (2, 0, 108_746), (3, 4, 1_129), (3, 0, 688_154)] {
        dao.transfer(from, to, units * unit).await;
    }
    dao.deploy(&format!("--unit {unit}"));
    dao.make_committee().await;
    dao.give_mandates(&[1, 2], &[3, 4]);
    if publishes_totals {
        let governor = dao.read_json("site/deployment.json")["governor"].as_str().unwrap().parse().unwrap();
        let ballot_box = PrivateGovernor::new(governor, dao.node()).ballotBox().call().await.unwrap();
        let setting = PrivateBallotBox::setPublishesTotalsCall { publishesTotals_: true };
        dao.send_as(governor, ballot_box, setting.abi_encode().into()).await;
    }

    let id = dao.start_poll("first").await;
    let mut votes = Vec::new();
    for (choice, wallet, weight) in [("for", "dora", FOR), ("against", "eli", AGAINST)] {
        let voted = dao.run(&format!("vote {id} {choice} --wallet {wallet} --keystore key8 --yes"));
        assert_eq!(
            (&voted["units"], &voted["publishes_totals"]),
            (&json!(weight.to_string()), &json!(publishes_totals))
        );
        assert_eq!(voted["reveals"].to_string().contains("every seat's side away"), publishes_totals);
        let sent = dao.cheat("eth_getTransactionByHash", json!([voted["transaction"]])).await;
        let receipt = dao.cheat("eth_getTransactionReceipt", json!([voted["transaction"]])).await;
        let bytes = |text: &Value| hex::decode(text.as_str().unwrap()).unwrap();
        let [log] = &receipt["logs"].as_array().unwrap()[..] else { panic!("{receipt}") };
        let data = [&bytes(&sent["input"])[4..], &bytes(&log["data"])].concat();
        votes.push(data.chunks(32).map(U256::from_be_slice).collect());
    }
    dao.mine(PERIOD + FINALITY).await;

    // The relayer cannot pay, so it still has the shares and the opening when its files are read.
    let relayer = dao.serve("relayer --gas-budget 1 --keystore key8 --poll 100");
    let mut everything = String::new();
    for trustee in [5, 6] {
        let line =
            format!("trustee open {id} --home trustee{trustee} --relayer {} --out site/{trustee}.bin", relayer.url);
        let output = dao.command(&line).output().unwrap();
        assert!(output.status.success());
        everything += &hex::encode([output.stdout, output.stderr].concat());
    }
    dao.run("mirror site");
    for folder in ["site", "relayer.json.files/mirror", "trustee5", "trustee6"] {
        everything += &files_in(&dao.path(folder));
    }
    everything +=
        &hex::encode(dao.command(&format!("tally open {id} --mirror {} --keystore key0", relayer.url)).succeeds());
    everything += &hex::encode(std::fs::read(dao.path("log")).unwrap());

    let state = dao.cheat("anvil_dumpState", json!([])).await;
    std::fs::write(dao.path("state.gz"), hex::decode(state.as_str().unwrap()).unwrap()).unwrap();
    // In the dump, numbers are in hex already.
    everything += &std::process::Command::new("gunzip").arg("-c").arg(dao.path("state.gz")).succeeds();
    Traces {
        everything,
        votes: votes.try_into().unwrap(),
        status: dao.status(&id),
        recount: dao.run(&format!("tally recount {id}")),
    }
}

/// Whether `units` is anywhere in `text`: as weight or as stake, and as an integer of 8 bytes or more, or in digits.
fn mentions(text: &str, units: u128) -> bool {
    [units, units * (UNIT / 1_000_000)].into_iter().any(|number| {
        let forms = [format!("{number:016x}"), format!("\"0x{number:x}\""), hex::encode(number.to_string())];
        forms.iter().any(|form| text.contains(form))
    })
}

#[tokio::test(flavor = "multi_thread")]
async fn the_chain_the_mirrors_and_the_trustees_hold_no_choice_weight_or_total() {
    let Traces { everything, votes: [in_favor, against], status, .. } = traces(false).await;
    assert_eq!((&status["outcome"], &status["for"], &status["against"]), (&json!("passed"), &json!("0"), &json!("0")));
    // The search does find what is public.
    assert!(mentions(&everything, 4_730_911));
    // The first is the turnout too.
    for secret in [FOR, AGAINST, FOR - AGAINST] {
        assert!(!mentions(&everything, secret), "{secret}");
    }

    // Votes for different choices have the same words, or else each has a word that looks random.
    assert_eq!(in_favor.len(), against.len());
    for (one, other) in in_favor.iter().zip(&against) {
        assert!(one == other || one.bit_len().min(other.bit_len()) > 128, "{one} and {other}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_dao_that_publishes_its_totals_has_them_on_chain() {
    let Traces { everything, status, recount, .. } = traces(true).await;
    let stake = |units: u128| json!((units * (UNIT / 1_000_000)).to_string());
    assert_eq!(
        (&status["outcome"], &status["for"], &status["against"]),
        (&json!("passed"), &stake(FOR), &stake(AGAINST))
    );
    assert_eq!(recount["against"], json!({ "plain": "0", "private": stake(AGAINST) }));
    assert!(mentions(&everything, FOR) && mentions(&everything, AGAINST));
}
