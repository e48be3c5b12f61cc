//! What a delegate's and a stakeholder's caches keep, and when they stop being believed.

use std::fs;

use super::dao::*;
use crate::harness::damage::{entries, flip_last_bit};
use crate::harness::tampering_proxy::{self, Record, swap_points};

#[tokio::test(flavor = "multi_thread")]
async fn a_table_is_kept_until_a_mandate_changes() {
    let dao = Dao::new();
    let record = Record::default();
    let node = record.node(dao.anvil.endpoint()).await;
    let site = record.host("site", dao.path("site")).await;
    // What the vote weighs, and whether its table was looked for.
    let vote = |id: &str| {
        let line = format!("vote {id} for --wallet dora --out ballot --rpc-url {node} --site {site}");
        (dao.run_for("units", &line), record.take().iter().any(|request| request.contains("/tables/")))
    };

    let first = dao.start_poll("first").await;
    assert_eq!(vote(&first), ("7".into(), true));
    dao.transfer(1, 3, UNIT).await;
    let second = dao.start_poll("second").await;
    assert_eq!(vote(&second), ("6".into(), false));
    assert_eq!(dao.run("tally cast ballot --keystore key8")["votes"], 1);

    let entry = &entries(&dao.path("dora.cache"))["mandate-table"];
    dao.run(&format!("vote {second} for --wallet eli --out ballot"));
    fs::copy(&entries(&dao.path("eli.cache"))["mandate-table"], entry).unwrap();
    assert_eq!(vote(&first), ("7".into(), true));
    flip_last_bit(entry);
    assert_eq!(vote(&first), ("7".into(), true));

    let dora = dao.run_for("fingerprint", "delegate status --wallet dora");
    dao.run(&format!("mandate give {dora} --keystore key4 --yes"));
    assert_eq!(vote(&dao.start_poll("third").await), ("7".into(), true));
    assert_eq!(dao.run("tally cast ballot --keystore key8")["votes"], 1);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_kept_key_vouches_for_no_other_under_its_fingerprint() {
    let dao = Dao::without_committee();
    let give = format!("mandate give {} --keystore key1 --yes --cache keys", dao.new_delegate("dora"));
    dao.run(&give);
    let entry = &entries(&dao.path("keys"))["delegate-keys"];
    let kept = fs::read(entry).unwrap();
    dao.run(&give);
    assert!(fs::read(entry).unwrap() == kept, "the entry was made again");

    flip_last_bit(entry);
    let damaged = fs::read(entry).unwrap();
    dao.run(&give);
    assert!(fs::read(entry).unwrap() != damaged);

    let node = tampering_proxy::liar(dao.anvil.endpoint(), |logs| swap_points(logs)).await;
    dao.refuses(&format!("{give} --rpc-url {node}"), 4, "has a valid key");
}
