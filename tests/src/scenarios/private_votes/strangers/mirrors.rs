//! What nodes forget, from mirrors that may be gone, behind or false.

use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

use super::dao::*;
use crate::harness::binary::Run;
use crate::harness::damage::kill_while_writing;
use crate::harness::hosted::{Habits, Proxy};
use crate::harness::tampering_proxy::Record;

/// Gives each file of a folder the content of the next. All are well formed then, and none is what its name says.
fn shuffle(folder: &Path) {
    let paths: Vec<_> = std::fs::read_dir(folder).unwrap().map(|file| file.unwrap().path()).collect();
    let contents: Vec<_> = paths.iter().map(|path| std::fs::read(path).unwrap()).collect();
    assert!(paths.len() > 1, "{folder:?}");
    for (path, content) in paths.iter().zip(contents.iter().cycle().skip(1)) {
        std::fs::write(path, content).unwrap();
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn one_true_mirror_is_enough_and_a_false_one_changes_nothing() {
    let dao = Dao::new();
    let dora = dao.run_for("fingerprint", "delegate status --wallet dora");
    dao.voted_poll("another").await;
    dao.run(&format!("mandate give {dora} --keystore key4 --yes"));
    let id = dao.start_poll("first").await;
    dao.run(&format!("vote {id} against --wallet eli --keystore key8 --yes"));
    kill_while_writing(&dao, "mirror true", || {});
    assert_eq!(dao.run("mirror true"), json!({ "delegates": 2, "proposals": 3 }));
    Command::new("cp").args(["-R", "true", "false"]).current_dir(dao.path("")).succeeds();
    for folder in ["mandates", "tables", "delegates", "proposals"] {
        shuffle(&dao.path("false/mirror").join(folder));
    }

    dao.mine(10).await;
    let node = Proxy::with(dao.anvil.endpoint(), Habits { keeps_logs: Some(8), ..Habits::default() }).await;
    let gone = dao.serve("trustee serve --home trustee7").url;
    let misled = |line: &str| format!("{line} --rpc-url {} --mirror {gone},false", node.url);
    let helped = |line: &str| format!("{},true", misled(line));
    let vote = format!("vote {id} for --wallet dora --keystore key8 --yes");
    let give = format!("mandate give {dora} --from {}", dao.address(3));

    dao.refuses(&misled(&vote), 4, "the hints of seat 0");
    dao.refuses(&misled(&give), 4, "a valid key with that fingerprint");
    dao.refuses(&misled("mirror copy"), 4, "The mirror lacks the hints of seats [0, 1, 2, 3]");
    assert_eq!(dao.run(&misled("proposal list"))["proposals"], json!([]));

    assert_eq!(dao.run(&helped(&give))["name"], "dora");
    assert_eq!(dao.run(&helped("proposal list"))["proposals"][2]["description"], "first");
    assert_eq!(dao.run(&helped("mirror copy")), json!({ "delegates": 2, "proposals": 3 }));
    assert_eq!(dao.run(&helped(&vote))["weight"], stake(8));

    // Trustees need no log, and nor does a receipt.
    dao.mine(PERIOD + FINALITY).await;
    let open = |n: usize| misled(&format!("trustee open {id} --home trustee{n}"));
    dao.run(&open(5));
    assert_eq!(dao.run(&format!("{},trustee5 --submit --keystore key8", open(6)))["proposals"][0]["outcome"], "passed");
    dao.run(&format!("delegate receipt {id} --wallet eli --out receipt"));
    let receipt = dao.run(&misled("receipt receipt"));
    assert_eq!((&receipt["voted"], &receipt["transaction"]), (&json!(true), &Value::Null));

    // No mirror can make a true count look false.
    dao.refuses(&helped(&format!("tally recount {id}")), 4, "");

    dao.run(&format!(
        "deploy string --private --token {} --unit 1e20 --dao Other --site other --keystore key0",
        dao.token
    ));
    dao.refuses("mirror true --site other", 3, "the mirror of another Governor");
    assert_eq!(dao.run("delegate list --site other --mirror true")["delegates"], json!([]));
}

#[tokio::test(flavor = "multi_thread")]
async fn no_mirror_and_no_lagging_node_can_stop_a_keeper_or_swamp_it() {
    let dao = Dao::new();
    let id = dao.voted_poll("first").await;
    dao.run("mirror other");
    let read = |name: &str| serde_json::from_slice::<Value>(&std::fs::read(dao.path(name)).unwrap()).unwrap();

    // Its copy of a proposal is more than the node takes in a call.
    let name = format!("other/mirror/proposals/{id}.json");
    let mut copy = read(&name);
    copy["actions"][0]["data"] = format!("0x{}", "00".repeat(9000)).into();
    dao.write(&name, &copy.to_string());
    let capped = Habits { call_cap: Some((2_000_000, 8192)), ..Habits::default() };
    let capped = Proxy::with(dao.anvil.endpoint(), capped).await;
    assert_eq!(dao.run(&format!("mirror own --mirror other --rpc-url {}", capped.url))["proposals"], 2);

    // A keeper that is up to date asks another mirror only for its index.
    let record = Record::default();
    let slow = record.host("slow", dao.path("other")).await;
    dao.mine(PERIOD + FINALITY).await;
    dao.run(&format!("mirror own --mirror {slow}"));
    assert_eq!(record.take(), ["slow /mirror/index.json"; 2]);

    // It has room for one more of the other's two delegates.
    let mut index = read("own/mirror/index.json");
    index["delegates"] = (0..1023).map(|n| format!("{n:#066x}")).collect();
    dao.write("own/mirror/index.json", &index.to_string());
    assert_eq!(dao.run("mirror own --mirror other")["delegates"], 1024);

    // A node that is behind knows nothing of a proposal that is final.
    let before = dao.cheat("evm_snapshot", json!([])).await;
    dao.propose("second");
    dao.mine(FINALITY + 1).await;
    dao.run("mirror own");
    dao.cheat("evm_revert", json!([before])).await;
    dao.refuses("mirror own", 4, "let it catch up");
    assert_eq!(read("own/mirror/index.json")["proposals"].as_array().unwrap().len(), 3);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_delegate_is_not_told_that_a_forgotten_vote_was_never_cast() {
    let dao = Dao::new();
    dao.voted_poll("poll").await;
    dao.run("mirror site");
    dao.mine(10).await;
    let node = Proxy::with(dao.anvil.endpoint(), Habits { keeps_logs: Some(8), ..Habits::default() }).await;
    let status = dao.run(&format!("delegate status --wallet dora --rpc-url {}", node.url));
    assert_eq!((&status["proposals"][0]["weight"], &status["proposals"][0]["voted"]), (&json!("7"), &Value::Null));
}
