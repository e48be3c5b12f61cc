//! Each library's example runs, and ends as it says.

use std::process::Command;

use crate::harness::binary::{self, Run};

fn example(name: &str) -> Command {
    Command::new(binary::path().with_file_name("examples").join(name))
}

#[test]
fn the_bindings_example_passes_its_gate() {
    assert!(example("private_gate").succeeds().contains("The date of birth and the country are not."));
}

#[test]
fn the_client_example_makes_a_show_in_memory() {
    assert!(example("in_memory").succeeds().contains("that the backers weigh at least 400"));
}

#[test]
fn the_services_example_backs_a_delegate() {
    assert_eq!(example("one_epoch").succeeds(), "In epoch 1, the delegate weighs 500.\n");
}
