//! Replacing a committee that has let a proposal lapse.

use serde_json::{Value, json};

use super::dao::*;
use crate::harness::binary::Run;

const DAY: u64 = 86_400;

/// A DAO on a clock of seconds, in which a proposal has lapsed, and `key4` alone has made the key in `candidate`.
async fn after_a_lapse() -> (Dao, String) {
    let dao = Dao::on_seconds().await;
    let lapsed = dao.voted_poll("lapsed").await;
    dao.wait(8 * DAY).await;
    assert_eq!(dao.status(&lapsed)["phase"], "lapsed");
    dao.refuses(
        &format!("trustee keygen charter {} --home trustee5 --keystore key5", dao.terms()),
        1,
        "use a new --home",
    );
    assert!(!dao.path("charter").exists());
    let terms = format!("--trustees {} --threshold 1", dao.address(4));
    dao.run(&format!("trustee keygen charter {terms} --home candidate --keystore key4"));
    (dao, lapsed)
}

#[tokio::test]
async fn a_wallet_asks_before_it_shows_a_vote_to_a_candidate_and_never_remembers_its_key() {
    let (dao, lapsed) = after_a_lapse().await;
    let proposed = dao.run("committee propose charter --keystore key4");
    assert_eq!((&proposed["lapsed"], &proposed["is_replacement"]), (&json!(lapsed), &json!(true)));
    let id = proposed["id"].as_str().unwrap();
    dao.mine(DELAY + 1).await;
    dao.run("tally snapshot --keystore key8");

    let wallet = std::fs::read(dao.path("dora")).unwrap();
    let vote = format!("vote {id} for --wallet dora");
    for flags in ["--keystore key8 --yes", "--keystore key8 --yes --new-committee", "--out ballot", "--unsigned"] {
        let refusal = dao.command(&format!("{vote} {flags}")).fails();
        for words in ["--trust-candidate", "any 1 of them", &dao.address(4).to_string()] {
            assert!(refusal.contains(words), "{words}: {refusal}");
        }
    }
    assert!(!dao.path("ballot").exists());

    // A program that knows nothing of candidates cannot approve such a vote either.
    let mut library = dao.wallet("dora").await;
    let draft = library.prepare_vote(id.parse().unwrap(), maacew::Choice::For).await.unwrap();
    let refusal = library.approve(draft).await.err().unwrap();
    assert!(refusal.to_string().contains("only if you trust the candidate"), "{refusal}");
    drop(library);

    assert_eq!(dao.run(&format!("{vote} --keystore key8 --yes --trust-candidate"))["committee"], Value::Null);
    assert_eq!(std::fs::read(dao.path("dora")).unwrap(), wallet);
    dao.wait(DAY).await;

    // The old committee has no part in it.
    assert_eq!(dao.run("trustee open --home trustee5 --confirmations 0")["proposals"], json!([]));
    dao.refuses(&format!("trustee open {id} --home trustee5 --confirmations 0"), 3, "committee");
    assert!(!dao.path(&format!("trustee5/record/{id}.bin")).exists());
    let last_of_the_old = dao.start_poll("old").await;
    dao.run("trustee open --home candidate --confirmations 0 --submit --keystore key4");
    dao.run(&format!("proposal queue {id} --keystore key0"));
    dao.run(&format!("proposal execute {id} --keystore key0"));

    let next = dao.start_poll("next").await;
    dao.refuses(&format!("vote {next} for --wallet dora --keystore key8 --yes"), 3, "--new-committee");

    // From then on, it is the old committee's key that needs the flag.
    dao.run(&format!("vote {next} for --wallet dora --out ballot --new-committee"));
    dao.refuses(&format!("vote {last_of_the_old} for --wallet dora --out ballot"), 3, "--new-committee");
}

#[tokio::test]
async fn a_lapse_is_a_ground_for_30_days_and_an_unopened_replacement_is_none() {
    let (dao, lapsed) = after_a_lapse().await;
    dao.wait(28 * DAY).await;
    let id = dao.run_for("id", "committee propose charter --keystore key4");
    dao.mine(DELAY + 1).await;
    dao.run("tally snapshot --keystore key8");
    dao.run(&format!("vote {id} against --wallet dora --keystore key8 --yes --trust-candidate"));
    dao.wait(8 * DAY).await;
    assert_eq!(dao.status(&id)["phase"], "not-opened");

    for ground in [lapsed, id] {
        dao.refuses(&format!("committee propose charter --lapsed {ground} --keystore key4"), 3, "in the last 30 days");
    }
    let proposed = dao.run("committee propose charter --keystore key4");
    assert_eq!((&proposed["lapsed"], &proposed["committee"]), (&Value::Null, &json!(1)));
}
