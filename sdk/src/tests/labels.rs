//! Every kind of proof, and every other hash, has a label of its own.

use std::collections::BTreeMap;
use std::path::Path;

/// The calls that take a label first.
const CALLS: [&str; 5] = ["labelled(\"", "label(\"", ".hash(\"", ".transcript(\"", "all_hold(bases, \""];

/// Adds the files under `folder` that use each label.
fn find_labels(folder: &Path, found: &mut BTreeMap<String, Vec<String>>) {
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            if !path.ends_with("tests") {
                find_labels(&path, found);
            }
            continue;
        }
        let text = std::fs::read_to_string(&path).unwrap();
        for line in text.lines().filter(|line| !line.trim_start().starts_with("//")) {
            for (label, _) in CALLS.iter().filter_map(|call| line.split_once(call)?.1.split_once('"')) {
                found.entry(label.into()).or_default().push(path.display().to_string());
            }
        }
    }
}

#[test]
fn no_label_is_used_in_two_places() {
    let mut found = BTreeMap::new();
    find_labels(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &mut found);
    for label in ["answer", "tally-answer", "answer-fold", "opening-share", "private-vote", "receipt"] {
        assert!(found.contains_key(label), "{label}");
    }
    found.retain(|_, places| places.len() > 1);
    assert_eq!(found, BTreeMap::new());
}
