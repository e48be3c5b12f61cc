//! The terminal: prose or JSON on standard output, progress and errors on standard error.

use std::fmt::Display;
use std::io::Write;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::text::printable;

#[derive(Clone, Copy)]
pub(crate) struct Ui {
    json: bool,
}

impl Ui {
    pub(crate) fn new(json: bool) -> Self {
        Self { json }
    }

    /// A line for people. With `--json` it is left out.
    pub(crate) fn say(self, line: impl Display) {
        if !self.json {
            print(printable(&line.to_string()));
        }
    }

    /// A line that the user must see, with or without `--json`.
    pub(crate) fn warn(self, line: impl Display) {
        eprintln!("{}", printable(&line.to_string()));
    }

    /// The result for programs. Without `--json` it is left out.
    pub(crate) fn result(self, value: &serde_json::Value) {
        if self.json {
            print(value);
        }
    }

    /// Runs `work` under a spinner.
    pub(crate) fn working<T>(self, label: &'static str, work: impl FnOnce() -> T) -> T {
        let spinner = if self.json { ProgressBar::hidden() } else { ProgressBar::new_spinner().with_message(label) };
        spinner.enable_steady_tick(std::time::Duration::from_millis(100));
        let result = work();
        spinner.finish_and_clear();
        result
    }

    /// A bar that shows only on a terminal, and clears itself.
    pub(crate) fn progress(self, label: &'static str, length: usize) -> ProgressBar {
        if self.json {
            return ProgressBar::hidden();
        }
        let style = ProgressStyle::with_template("  {msg:24} {bar:32} {pos}/{len}")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        ProgressBar::new(length as u64).with_style(style).with_message(label).with_finish(ProgressFinish::AndClear)
    }
}

/// Unlike `println!`, this does not panic when a pipe closes early.
pub(crate) fn print(line: impl Display) {
    let _ = writeln!(std::io::stdout(), "{line}");
}

/// `1234567` as `1,234,567`.
pub(crate) fn grouped(number: impl Into<u128>) -> String {
    let digits = number.into().to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}
