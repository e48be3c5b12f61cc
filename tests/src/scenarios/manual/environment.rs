//! `script/env.sh`, which runs in its caller's shell.

use std::process::Command;

use crate::harness::binary::{Run, root};

#[test]
fn sourcing_it_finds_the_tools_and_keeps_the_folder() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path().canonicalize().unwrap();
    let mut shell = Command::new("bash");
    shell.args(["-c", "source \"$0\" && pwd -P && command -v anvil"]).arg(root().join("script/env.sh"));
    let output = shell.current_dir(&folder).succeeds();
    let (after, anvil) = output.split_once('\n').unwrap();
    assert_eq!(after, folder.to_str().unwrap());
    assert!(anvil.contains("node_modules/@foundry-rs"), "{anvil}");
}
