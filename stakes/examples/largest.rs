//! Lists the largest stakes of a stake file, or of a built-in sample.
//!
//! ```text
//! cargo run -p maacew-stakes --example largest -- [FILE [COLUMN]]
//! ```

use std::path::Path;
use std::process::ExitCode;

use maacew_stakes::{Error, Options, Setting, Stakes};

const SHOWN: usize = 10;

/// As a German spreadsheet saves it: a title, semicolons and decimal commas.
const SAMPLE: &str = "\
Stakes at the end of May
Name;Stake (ETH)
Ada;980,25
Grace;12.500,5
Edsger;0,125
";

fn main() -> ExitCode {
    let mut arguments = std::env::args_os().skip(1);
    let file = arguments.next();
    let mut options = Options::default();
    options.stake_column = arguments.next().map(|name| name.to_string_lossy().into_owned());

    let outcome = match file {
        Some(file) => maacew_stakes::read(Path::new(&file), &options),
        None => maacew_stakes::parse(SAMPLE.as_bytes(), &options),
    };
    match outcome {
        Ok(stakes) => {
            print!("{}", summary(stakes));
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{}", explain(&error));
            ExitCode::FAILURE
        }
    }
}

fn summary(mut stakes: Stakes) -> String {
    let mut summary = format!("{} entries, which total {}\n", stakes.entries.len(), stakes.total());
    stakes.entries.sort_by(|a, b| b.stake.cmp(&a.stake));
    for entry in stakes.entries.iter().take(SHOWN) {
        // An id is untrusted text, so it is escaped before it reaches a terminal.
        let id = entry.id.as_deref().unwrap_or("(no id)").escape_debug();
        summary += &format!("line {}: {id} has {}\n", entry.line, entry.stake);
    }
    summary
}

/// Only the program knows how its user names a column, so the program adds that.
fn explain(error: &Error) -> String {
    match error.settled_by() {
        Some(Setting::StakeColumn) => format!("{error} with a second argument"),
        _ => error.to_string(),
    }
}

#[test]
fn the_sample_is_listed_largest_first() {
    let stakes = maacew_stakes::parse(SAMPLE.as_bytes(), &Options::default()).unwrap();
    let expected = "3 entries, which total 13480.875\n\
        line 4: Grace has 12500.5\n\
        line 3: Ada has 980.25\n\
        line 5: Edsger has 0.125\n";
    assert_eq!(summary(stakes), expected);
}

#[test]
fn an_unclear_column_is_explained() {
    let error = maacew_stakes::parse(b"name,stake,balance\nAda,1,2", &Options::default()).unwrap_err();
    assert!(explain(&error).ends_with(r#""stake", "balance"; choose the stake column with a second argument"#));
}
