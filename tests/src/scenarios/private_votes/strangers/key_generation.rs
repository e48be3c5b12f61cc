//! Trustees who make a key by mailing files.

use std::io::{BufRead, BufReader};
use std::process::Command;

use serde_json::{Value, json};

use super::dao::*;
use crate::harness::binary::Run;
use crate::harness::damage::kill_while_writing;

/// The command of trustee `n`, who has the folder `mailN`.
fn keygen(n: usize, flags: &str) -> String {
    format!("trustee keygen mail{n} --home trustee{n} {flags}")
}

fn file(dao: &Dao, folder: usize, author: usize, ending: &str) -> std::path::PathBuf {
    dao.path(&format!("mail{folder}/{:#x}.{ending}", dao.address(author)))
}

/// Copies each trustee's own file with this ending, if it has one, to the others.
fn mail(dao: &Dao, ending: &str) {
    for from in TRUSTEES {
        let Ok(bytes) = std::fs::read(file(dao, from, from, ending)) else { continue };
        for to in TRUSTEES {
            std::fs::write(file(dao, to, from, ending), &bytes).unwrap();
        }
    }
}

#[tokio::test]
async fn trustees_stop_and_resume_and_a_courier_can_only_delay_them() {
    let dao = Dao::without_committee();
    let terms = dao.terms();
    let own = |n: usize| keygen(n, &format!("--keystore key{n}"));
    dao.refuses(&own(5), 1, "pass --trustees and --threshold");
    dao.refuses(&keygen(5, &format!("{terms} --keystore key8")), 1, "you among them");
    dao.refuses(&format!("{} {}", own(5), terms.replace("threshold 2", "threshold 4")), 1, "a threshold from 1");

    let waiting = dao.run(&format!("{} {terms}", own(5)));
    assert_eq!(waiting["waits_for"], "introductions");
    assert_eq!(waiting["from"].as_array().unwrap().len(), 2);
    dao.run(&format!("{} {terms}", own(6)));
    // The third has a hardware wallet.
    dao.run(&keygen(7, &format!("{terms} --from {}", dao.address(7))));
    dao.refuses(&format!("{} {}", own(5), terms.replace("threshold 2", "threshold 1")), 1, "another committee");
    dao.refuses("trustee backup early --home trustee5", 1, "has not finished");
    dao.refuses(&format!("trustee keygen mail5 --home again {terms} --keystore key5"), 3, "another attempt");

    // The courier passes one trustee's introduction off as another's.
    mail(&dao, "introduction.bin");
    std::fs::copy(file(&dao, 7, 7, "introduction.bin"), file(&dao, 5, 6, "introduction.bin")).unwrap();
    assert_eq!(dao.run(&own(5))["from"], json!([dao.address(6)]));
    mail(&dao, "introduction.bin");

    // However it dies, a trustee deals once. A file that is lost is written again, the same.
    kill_while_writing(&dao, &own(5), || {});
    let dealing = std::fs::read(file(&dao, 5, 5, "dealing.bin")).unwrap();
    std::fs::remove_file(file(&dao, 5, 5, "dealing.bin")).unwrap();
    assert_eq!(dao.run(&own(5))["waits_for"], "dealings");
    assert_eq!(std::fs::read(file(&dao, 5, 5, "dealing.bin")).unwrap(), dealing);
    dao.run(&own(6));
    dao.run(&keygen(7, "--unsigned"));

    mail(&dao, "dealing.bin");
    let mut changed = dealing.clone();
    *changed.last_mut().unwrap() ^= 1;
    for (bytes, code) in [(&changed[..], 3), (&dealing[..100], 1)] {
        std::fs::write(file(&dao, 6, 5, "dealing.bin"), bytes).unwrap();
        dao.refuses(&own(6), code, &format!("the file of trustee {}", dao.address(5)));
    }
    // One that waits takes the short file for half copied, and goes on once it is whole.
    let mut waiting = dao.spawn(&format!("{} --wait", own(6)));
    let mut said = BufReader::new(waiting.0.stderr.take().unwrap()).lines().map(Result::unwrap);
    assert!(said.any(|line| line.contains("still being copied")));
    mail(&dao, "dealing.bin");
    assert!(said.any(|line| line.contains("Waiting for the signatures")));
    drop(waiting);
    let key = dao.run(&own(5))["key"].take();
    assert_eq!(dao.run(&own(6))["key"], key);
    mail(&dao, "charter.json");
    dao.refuses("committee propose mail5 --keystore key0", 3, &format!("{} has not signed", dao.address(7)));

    // Nor can the courier sign for it.
    let forged = file(&dao, 5, 7, "charter.json");
    let mut charter: Value = serde_json::from_slice(&std::fs::read(file(&dao, 6, 6, "charter.json")).unwrap()).unwrap();
    charter["trustee"] = json!(dao.address(7));
    std::fs::write(&forged, charter.to_string()).unwrap();

    dao.refuses(&own(5), 3, "lacks its trustee's signature");
    std::fs::remove_file(forged).unwrap();

    let typed_data = dao.run(&keygen(7, "--unsigned"))["typed_data"].to_string();
    let signed_by = |n: usize| {
        let mut cast = Command::new("cast");
        cast.args(["wallet", "sign", "--data", &typed_data, "--password-file", "secret", "--keystore"]);
        let signature = cast.arg(dao.path(&format!("key{n}"))).current_dir(dao.path("")).succeeds();
        keygen(7, &format!("--signature {}", signature.trim()))
    };
    dao.refuses(&signed_by(8), 3, "signature of the charter");
    assert_eq!(dao.run(&signed_by(7))["waits_for"], Value::Null);

    mail(&dao, "charter.json");
    dao.run_unsigned("committee propose mail5 --out appoint.toml", 0).await;
    // Run again, it finds its proposal, and pays for no second one.
    let sent = dao.sent(0).await;
    dao.run("committee propose mail5 --keystore key0");
    assert_eq!(dao.sent(0).await, sent);
    dao.appoint("mail5").await;
    let committee = dao.run("committee show");
    assert_eq!((&committee["key"], &committee["threshold"]), (&key, &json!(2)));
    dao.refuses("committee propose mail5 --keystore key0", 3, "committee already");
}

#[tokio::test]
async fn a_trustee_that_deals_twice_is_found_out_before_anyone_is_appointed() {
    let dao = Dao::without_committee();
    let own = |n: usize| keygen(n, &format!("{} --keystore key{n}", dao.terms()));
    for n in TRUSTEES {
        dao.run(&own(n));
    }
    mail(&dao, "introduction.bin");
    for (from, to) in [("trustee7", "trustee8"), ("mail7", "mail8")] {
        Command::new("cp").args(["-R", from, to]).current_dir(dao.path("")).succeeds();
    }
    for n in TRUSTEES {
        dao.run(&own(n));
    }
    dao.run(&keygen(8, "--unsigned"));

    mail(&dao, "dealing.bin");
    std::fs::copy(file(&dao, 8, 7, "dealing.bin"), file(&dao, 6, 7, "dealing.bin")).unwrap();
    assert_ne!(dao.run(&own(5))["key"], dao.run(&own(6))["key"]);
    mail(&dao, "charter.json");
    dao.refuses(&own(7), 3, "different charters");
    dao.refuses("committee propose mail5 --keystore key0", 3, "All start again");
}

#[test]
fn each_trustee_makes_its_key_with_one_command() {
    let dao = Dao::without_committee();
    let line =
        |n: usize| format!("trustee keygen shared {} --wait --json --home trustee{n} --keystore key{n}", dao.terms());
    let results = std::thread::scope(|scope| {
        let runs = TRUSTEES.map(|n| dao.command(&line(n))).map(|mut command| scope.spawn(move || command.succeeds()));
        runs.map(|run| serde_json::from_str::<Value>(&run.join().unwrap()).unwrap())
    });
    assert!(
        results.iter().all(|result| result["waits_for"].is_null() && result["key"] == results[0]["key"]),
        "{results:?}"
    );
    assert_eq!(dao.run("committee propose shared --keystore key0")["state"], "pending");
}

#[test]
fn a_file_is_known_by_its_content() {
    let dao = Dao::without_committee();
    let own = |n: usize| keygen(n, &format!("{} --keystore key{n}", dao.terms()));
    for n in TRUSTEES {
        dao.run(&own(n));
    }
    let download = |folder: usize, author: usize, name: &str| {
        std::fs::copy(file(&dao, folder, author, "introduction.bin"), dao.path("mail5").join(name)).unwrap()
    };
    download(6, 6, "introduction (1).bin");
    download(6, 6, "introduction (2).bin");
    download(7, 7, "attachment");
    dao.write("mail5/notes.txt", "Call Cat");

    // The third has also begun in another home.
    dao.run(&keygen(8, &format!("{} --keystore key7", dao.terms())));
    download(8, 7, "older");
    dao.refuses(&own(5), 3, &format!("\"attachment\" and \"older\" are different introductions of {}", dao.address(7)));
    std::fs::remove_file(dao.path("mail5/older")).unwrap();
    assert_eq!(dao.run(&own(5))["waits_for"], "dealings");
}

#[test]
fn other_terms_are_nobodys_fault() {
    let dao = Dao::without_committee();
    let own = |n: usize| format!("trustee keygen shared --home trustee{n} --keystore key{n}");
    for n in [5, 6] {
        dao.run(&format!("{} {}", own(n), dao.terms()));
    }
    dao.run(&format!("{} {}", own(7), dao.terms().replace("threshold 2", "threshold 3")));
    for n in TRUSTEES {
        let message = dao.command(&own(n)).fails();
        assert!(
            message.contains("may have typed different thresholds or lists") && !message.contains("file of trustee"),
            "{message}"
        );
    }

    // They start again, and one of the old dealings turns up.
    let stale = std::fs::read(dao.path(&format!("shared/{:#x}.dealing.bin", dao.address(7)))).unwrap();
    let again = |n: usize| format!("trustee keygen again {} --home again{n} --keystore key{n}", dao.terms());
    for n in [5, 6, 7, 5, 6] {
        dao.run(&again(n));
    }
    std::fs::write(dao.path("again/old.bin"), stale).unwrap();
    assert_eq!(dao.run(&again(5))["waits_for"], "signatures");
}
