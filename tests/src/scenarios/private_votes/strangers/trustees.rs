//! Opening tallies, and nothing else.

use std::time::Duration;

use serde_json::json;

use super::dao::*;
use crate::harness::binary::{Run, is_private};
use crate::harness::cli_deployment::until;
use crate::harness::damage::kill_while_writing;
use crate::harness::hosted::{Fault, Finality, Habits, Proxy};
use crate::harness::tampering_proxy;

/// The one share that a trustee has made, if it has.
fn share_of(dao: &Dao, home: &str) -> Option<Vec<u8>> {
    let mut paths =
        std::fs::read_dir(dao.path(&format!("{home}/mirror/shares"))).ok()?.map(|file| file.unwrap().path());
    paths.find(|path| path.extension().is_some_and(|ending| ending == "bin")).map(|path| std::fs::read(path).unwrap())
}

#[tokio::test(flavor = "multi_thread")]
async fn a_trustee_waits_for_finality_and_takes_no_nodes_word_for_the_votes() {
    let dao = Dao::new();
    let id = dao.voted_poll("first").await;
    assert!(is_private(&dao.path("trustee5/trustee.json")));
    let open = format!("trustee open {id} --home trustee5");
    dao.refuses(&open, 3, "its phase is voting");
    assert_eq!(dao.run("trustee open --home trustee5")["proposals"], json!([]));

    // A node that lacks the final block's state can still tell whether the deadline is under it.
    let pruned = Proxy::with(dao.anvil.endpoint(), Habits { keeps_state: Some(8), ..Habits::default() }).await;
    dao.mine(PERIOD).await;
    for node in [dao.anvil.endpoint(), pruned.url.clone()] {
        dao.refuses(&format!("{open} --rpc-url {node}"), 3, "not in a final block");
    }
    dao.mine(FINALITY).await;
    let untagged = Proxy::with(dao.anvil.endpoint(), Habits { finality: Finality::Absent, ..Habits::default() }).await;
    dao.refuses(&format!("{open} --rpc-url {}", untagged.url), 4, "pass a safe depth as `--confirmations`");
    assert_eq!(share_of(&dao, "trustee5"), None);

    // Opening one vote alone would give its weight away.
    let liar = tampering_proxy::liar(dao.anvil.endpoint(), |logs| logs.truncate(1)).await;
    dao.refuses(&format!("trustee open {id} --home trustee6 --rpc-url {liar}"), 4, "all 2 private votes");
    assert_eq!(share_of(&dao, "trustee6"), None);

    // A site that has changed hands names another Governor.
    dao.run(&format!(
        "deploy string --private --token {} --unit 1e20 --dao Other --site other --keystore key0",
        dao.token
    ));
    dao.refuses("trustee open --home trustee5 --site other", 3, "another Governor");

    let met = pruned.met(Fault::PrunedState);
    dao.run(&format!("{open} --rpc-url {} --out five.bin", pruned.url));
    assert!(pruned.met(Fault::PrunedState) > met);

    // The second trustee has lost its machine, and the third sends a false share.
    dao.run("trustee backup spare --home trustee6");
    dao.command("trustee restore spare --home trustee5").fails();
    dao.command(&format!("{open} --out trustee5/trustee.json")).fails();
    dao.run("trustee restore spare --home restored");
    dao.run(&format!("trustee open {id} --home trustee7 --out false.bin"));
    let mut share = std::fs::read(dao.path("false.bin")).unwrap();
    *share.last_mut().unwrap() ^= 1;
    std::fs::write(dao.path("false.bin"), share).unwrap();
    let submit = format!("tally open {id} false.bin five.bin five.bin --keystore key8");
    dao.refuses(&submit, 4, "Skipped \"false.bin\"");
    dao.run("trustee open --home restored");
    let opened = dao.run(&format!("{submit} --mirror restored"));
    assert_eq!((&opened["for"], &opened["against"]), (&json!(stake(7)), &json!(stake(2))));
    dao.refuses(&open, 3, "its phase is counted");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_trustee_gives_no_second_share_after_a_reorganization_drops_a_vote() {
    let dao = Dao::new();
    let id = dao.start_poll("first").await;
    dao.run(&format!("vote {id} for --wallet dora --keystore key8 --yes"));
    let fork = dao.cheat("evm_snapshot", json!([])).await;
    dao.run(&format!("vote {id} for --wallet eli --keystore key8 --yes"));
    dao.mine(PERIOD).await;
    let relayer = dao.serve("relayer --gas-budget 5000000 --keystore key8 --poll 100");
    let to_relayer = format!("--relayer {}", relayer.url);
    // The relayer reads the first trustee's share first.
    let mut trustees = TRUSTEES;
    trustees.sort_by_key(|n| dao.address(*n));
    let [hasty, second, third] = trustees.map(|n| format!("--home trustee{n}"));
    let open = format!("trustee open {id} {hasty} --confirmations 0 --out share.bin {to_relayer}");
    dao.run(&open);
    let first = std::fs::read(dao.path("share.bin")).unwrap();

    dao.cheat("evm_revert", json!([fork])).await;
    let later = dao.voted_poll("later").await;
    dao.mine(PERIOD + FINALITY).await;
    dao.refuses(&open, 3, "a second share would give a vote away");
    assert_eq!(std::fs::read(dao.path("share.bin")).unwrap(), first);
    let service = dao.serve(&format!("trustee serve {hasty} --poll 100"));
    service.until_health("a tally cannot be opened").await;

    // Neither that proposal nor a relayer that is gone keeps its share of the next from the other relayer.
    let gone = service.url.clone();
    drop(service);
    dao.refuses(&format!("trustee open {hasty} --relayer {gone} {to_relayer}"), 4, "a second share would give");
    dao.run(&format!("trustee open {second} {to_relayer}"));
    dao.until_status(&later, "waits_for", "queue").await;

    // The others still open the first, though the relayer has the stale share too.
    dao.run(&format!("trustee open {third} {to_relayer}"));
    assert_eq!(dao.until_status(&id, "waits_for", "queue").await["for"], stake(7));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_trustees_service_that_is_killed_at_any_point_still_opens_the_tally() {
    let dao = Dao::new();
    let id = dao.voted_poll("first").await;
    let forgetful = Proxy::with(dao.anvil.endpoint(), Habits { keeps_logs: Some(20), ..Habits::default() }).await;
    let serve = |n: usize| format!("trustee serve --home trustee{n} --poll 50 --rpc-url {}", forgetful.url);

    // It copies the votes while the node has them, and serves nothing but its mirror.
    let service = dao.serve(&serve(5));
    service.until_healthy().await;
    service.assert_serves_its_description().await;
    assert_eq!(service.metric("tallies_awaiting").await, Some(0));
    for path in ["/trustee.json", "/mirror/..%2Ftrustee.json", "/mirror/%2E%2E/trustee.json"] {
        assert_eq!(reqwest::get(format!("{}{path}", service.url)).await.unwrap().status(), 404, "{path}");
    }
    dao.mine(PERIOD).await;
    until(async || service.metric("tallies_awaiting").await == Some(1)).await;
    assert_eq!(share_of(&dao, "trustee5"), None);
    drop(service);

    dao.mine(FINALITY).await;
    let mut seen = Vec::new();
    for pause in [0, 10, 20, 40, 80, 160, 320] {
        let service = dao.serve(&serve(5));
        tokio::time::sleep(Duration::from_millis(pause)).await;
        drop(service);
        seen.extend(share_of(&dao, "trustee5"));
    }
    let relayer = dao.serve("relayer --gas-budget 1 --keystore key8").url;
    let service = dao.serve(&format!("{} --relayer {relayer}", serve(5)));
    service.until_health("a relayer does not take a share").await;
    assert!(seen.iter().all(|share| Some(share) == share_of(&dao, "trustee5").as_ref()));

    // The second was away while the node had the votes, takes them from the first, and dies in each write.
    let open = format!("trustee open --home trustee6 --rpc-url {} --mirror {}", forgetful.url, service.url);
    kill_while_writing(&dao, &open, || {});
    let second = dao.serve(&serve(6));
    let opened = dao.run(&format!("tally open {id} --mirror {} --mirror {} --keystore key8", service.url, second.url));
    assert_eq!(opened["units"], json!({ "for": "7", "against": "2", "abstain": "0" }));
}
