//! The manual, run as it is written.

use std::os::unix::process::CommandExt;
use std::process::Command;

use serde_json::{Value, json};

use crate::binary::{self, Run, maacew, root};
use crate::town::postgres;

/// A page's fenced blocks: the words after the fence, and the text.
pub(crate) fn blocks(page: &str) -> Vec<(String, String)> {
    let text = std::fs::read_to_string(root().join(page)).unwrap();
    let fenced = text.split("\n```").skip(1).step_by(2);
    fenced.map(|block| block.split_once('\n').unwrap()).map(|(info, body)| (info.into(), format!("{body}\n"))).collect()
}

/// Runs a page's `sh` blocks in one shell, and writes the blocks that name a file. Returns all output.
pub(crate) fn follow(page: &str, folder: &std::path::Path, environment: &[(&str, String)]) -> String {
    let step = |(info, body): (String, String)| match info.split_once(' ') {
        Some((_, file)) => format!("cat > {file} <<'END'\n{body}END\n"),
        None if info == "sh" => body,
        None => String::new(),
    };
    let script: String = blocks(page).into_iter().map(step).collect();
    let path = format!("{}:{}", binary::path().parent().unwrap().display(), std::env::var("PATH").unwrap());
    // Its own process group, which ends with the script or at the limit.
    let guarded = format!(
        "exec 2>&1; (sleep 600; kill 0) > /dev/null 2>&1 & disown; trap 'echo \"exit $?\"; trap \"\" TERM; kill 0' EXIT; set -euo pipefail\n{script}"
    );
    let mut shell = Command::new("bash");
    shell
        .args(["-c", &guarded])
        .current_dir(folder)
        .env("PATH", path)
        .envs(environment.iter().cloned())
        .process_group(0);
    let output = String::from_utf8(shell.output().unwrap().stdout).unwrap();
    assert!(output.trim_end().ends_with("exit 0"), "{output}");
    output
}

#[tokio::test]
async fn the_walk_through_ends_in_an_executed_proposal() {
    // Below the ports that the system hands out, so that no other test takes one meanwhile.
    let free = |port: &u16| (*port..port + 7).all(|port| std::net::TcpListener::bind(("127.0.0.1", port)).is_ok());
    let (port, folder) = ((17_700..).step_by(10).find(free).unwrap(), tempfile::tempdir().unwrap());
    let database = postgres("walkthrough").await;
    let output = follow(
        "docs/walkthrough.md",
        folder.path(),
        &[("PORT", port.to_string()), ("POSTGRES_URL", database.clone().unwrap_or_default())],
    );
    for line in [
        "contribution 3: 0x".into(),
        "Epoch 1 is sealed, with 4 issuers that weigh 1,000".into(),
        format!("Skipped http://127.0.0.1:{}: ", port + 4),
        "Epoch 2 follows from public data: 3 issuers that weigh 1,000. 1 were left out.\nslot 3: 0x".into(),
        "The tokens of slots {1} are missing, which weigh 300".into(),
        "Valid in epoch 2".into(),
        "role = \"delegate\"".into(),
        "Bob is too light, and the exit code is 3".into(),
        "the paying address, which is public".into(),
        "is executed, in epoch 2: 800 for, 200 against".to_owned(),
    ] {
        assert!(output.contains(&line), "{line}\n{output}");
    }
    assert_eq!(folder.path().join("issuer1/issuer.sqlite").exists(), database.is_none());
}

#[test]
fn the_policy_page_runs() {
    let output = follow("docs/policies.md", tempfile::tempdir().unwrap().path(), &[]);
    assert!(output.contains("Policy({threshold: 500, disclosed: 1, named: true, conditions: 0x"), "{output}");
}

#[test]
fn the_stake_page_reads() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("stakes"), &blocks("docs/stake-files.md")[0].1).unwrap();
    let output = maacew(&["weights", "show", "stakes", "--column", "weight", "--json"]).current_dir(&folder).succeeds();
    assert_eq!(serde_json::from_str::<Value>(&output).unwrap(), json!({ "entries": 2, "total": "1500.25" }));
}

/// The guides name commands in passing. Each must exist with every flag that it is given, and each of its words must
/// be in a test or on a page that is run.
#[test]
fn every_command_that_the_docs_mention_exists_and_is_tested() {
    let read = |folder: &str| -> String {
        let files = std::fs::read_dir(root().join(folder)).unwrap();
        files.filter_map(|entry| std::fs::read_to_string(entry.unwrap().path()).ok()).collect()
    };
    let text = read("docs") + &std::fs::read_to_string(root().join("README.md")).unwrap();
    let followed = ["docs/walkthrough.md", "docs/policies.md"].into_iter().flat_map(blocks).map(|(_, body)| body);
    let tested = followed.chain([read("tests/src").replace("\", \"", " ")]).collect::<String>();
    let mentions: Vec<Vec<&str>> = text
        .split('`')
        .filter_map(|span| span.strip_prefix("maacew "))
        .map(|span| span.split_whitespace().collect())
        .collect();
    assert!(mentions.len() > 20);
    for words in mentions {
        let command: Vec<&str> =
            words.iter().copied().take_while(|word| word.starts_with(|c: char| c.is_ascii_lowercase())).collect();
        let help = maacew(&command).arg("--help").succeeds();
        let mut flags = words.iter().filter(|word| word.starts_with("--"));
        assert!(flags.all(|flag| help.contains(flag) && tested.contains(flag)), "{words:?}");
        assert!(tested.contains(&command[..command.len().min(2)].join(" ")), "{words:?}");
    }
}
