//! The manual, run as it is written.

use std::os::unix::process::CommandExt;
use std::process::Command;

use serde_json::{Value, json};

use crate::binary::{self, Run, maacew, root};
use crate::cli_deployment::postgres;

/// A page's fenced blocks: the words after the fence, and the text.
pub(crate) fn blocks(page: &str) -> Vec<(String, String)> {
    let text = std::fs::read_to_string(root().join(page)).unwrap();
    let mut blocks = Vec::new();
    // Every second piece is between an opening fence and a closing one.
    for fenced in text.split("\n```").skip(1).step_by(2) {
        let (info, body) = fenced.split_once('\n').unwrap();
        blocks.push((info.to_owned(), format!("{body}\n")));
    }
    blocks
}

/// A page as a shell script: its `sh` blocks as they are, and a command that writes each block that names a file.
fn script(page: &str) -> String {
    let mut script = String::new();
    for (info, body) in blocks(page) {
        match info.split_once(' ') {
            Some((_, file)) => script += &format!("cat > {file} <<'END'\n{body}END\n"),
            None if info == "sh" => script += &body,
            None => {}
        }
    }
    script
}

/// A page's `sh` blocks.
pub(crate) fn steps(page: &str) -> Vec<String> {
    blocks(page).into_iter().filter(|(info, _)| info == "sh").map(|(_, body)| body).collect()
}

/// Runs a page's `sh` blocks in one shell, and writes the blocks that name a file. Returns all output.
pub(crate) fn follow(page: &str, folder: &std::path::Path, environment: &[(&str, String)]) -> String {
    run_script(&script(page), folder, environment)
}

/// Runs `script` with the binary on `PATH`, and ends whatever it leaves running. Returns all output.
pub(crate) fn run_script(script: &str, folder: &std::path::Path, environment: &[(&str, String)]) -> String {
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

/// The first of seven free ports, from `lowest` on. Each test names its own thousand, below the ports that the system
/// hands out, so that no other takes one meanwhile.
pub(crate) fn free_ports(lowest: u16) -> u16 {
    let is_free = |port: u16| std::net::TcpListener::bind(("127.0.0.1", port)).is_ok();
    (lowest..).step_by(10).find(|first| (*first..first + 7).all(is_free)).unwrap()
}

#[tokio::test]
async fn the_walk_through_ends_in_an_executed_proposal() {
    let port = free_ports(17_700);
    let folder = tempfile::tempdir().unwrap();
    let database = postgres("walkthrough").await;
    let environment = [("PORT", port.to_string()), ("POSTGRES_URL", database.clone().unwrap_or_default())];
    let output = follow("docs/walkthrough.md", folder.path(), &environment);
    for line in [
        "contribution 3: 0x".into(),
        "Epoch 1 is sealed, with 4 issuers that weigh 1,000".into(),
        format!("Skipped http://127.0.0.1:{}: ", port + 4),
        "Epoch 2 follows from public data: 3 issuers that weigh 1,000 units. 1 were left out.\nslot 3: 0x".into(),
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
    let folder = tempfile::tempdir().unwrap();
    let output = follow("docs/policies.md", folder.path(), &[]);
    assert!(output.contains("Policy({threshold: 500, disclosed: 1, named: true, conditions: 0x"), "{output}");
}

#[test]
fn the_stake_page_reads() {
    let folder = tempfile::tempdir().unwrap();
    let (_, stakes) = &blocks("docs/stake-files.md")[0];
    std::fs::write(folder.path().join("stakes"), stakes).unwrap();
    let output = maacew(&["weights", "show", "stakes", "--column", "weight", "--json"]).current_dir(&folder).succeeds();
    assert_eq!(
        serde_json::from_str::<Value>(&output).unwrap(),
        json!({ "column": "weight", "id_column": "address", "entries": 2, "total": "1500.25" })
    );
}

/// The text of all files that are directly in one of the repository's folders.
fn read_folder(folder: &str) -> String {
    let files = std::fs::read_dir(root().join(folder)).unwrap();
    files.filter_map(|entry| std::fs::read_to_string(entry.unwrap().path()).ok()).collect()
}

/// Everything that is run: the pages that are followed, and the source of these tests.
fn tested_text() -> String {
    let mut text = String::new();
    for page in ["docs/walkthrough.md", "docs/private-walkthrough.md", "docs/private-votes.md", "docs/policies.md"] {
        text.extend(blocks(page).into_iter().map(|(_, body)| body));
    }
    // This makes a list of arguments read like a command line.
    text + &(read_folder("tests/src") + &read_folder("tests/src/strangers")).replace("\", \"", " ")
}

/// The guides name commands in passing. Each must exist with every flag that it is given, and each of its words must
/// be in a test or on a page that is run.
#[test]
fn every_command_that_the_docs_mention_exists_and_is_tested() {
    let text = read_folder("docs") + &std::fs::read_to_string(root().join("README.md")).unwrap();
    let tested = tested_text();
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
        for flag in words.iter().filter(|word| word.starts_with("--")) {
            assert!(help.contains(flag), "{words:?}");
            assert!(tested.contains(flag), "{words:?}");
        }
        let first_two = command[..command.len().min(2)].join(" ");
        assert!(tested.contains(&first_two), "{words:?}");
    }
}
