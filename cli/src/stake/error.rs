//! Refusals. Each gives the cause and the fix, and the line where there is one.

use std::{io, path::PathBuf};

use super::{MAX_COLUMNS, MAX_DEPTH, MAX_DIGITS, MAX_EXPONENT, MAX_MIB, MAX_ROWS};

/// Why a stake file was refused.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error("cannot read {0:?}: {1}")]
    Io(PathBuf, io::Error),
    #[error("the file is larger than {MAX_MIB} MiB; keep only the id and weight columns")]
    TooLarge,
    #[error("this is a workbook, an archive or other binary data; export it as CSV or JSON")]
    Binary,
    #[error("the file has no data rows; list one weight per row")]
    Empty,
    #[error("the file is not valid JSON: {0}; correct it or export it again")]
    Json(serde_json::Error),
    #[error("line {line}: {problem}")]
    At { line: usize, problem: Problem },
}

/// What is wrong with one line. Every `String` here has been through [`quote`].
#[derive(Debug, thiserror::Error)]
pub(crate) enum Problem {
    #[error("the text is not valid {0}; save the file as UTF-8")]
    Encoding(&'static str),
    #[error("more than {MAX_ROWS} rows; keep only the largest holders")]
    TooManyRows,
    #[error("more than {MAX_COLUMNS} columns; keep only the id and weight, one holder per row")]
    TooManyColumns,
    #[error("the row is not valid CSV; check that each double quote is closed")]
    Quoting,
    #[error(
        "a comma or space here may separate columns or be part of a number; \
         add a header row, such as `id,weight` or `weight`"
    )]
    Delimiter,
    #[error(
        "the row's cell count is {0}, not {1}; give every row the same columns, \
         and put double quotes around values that contain the separator"
    )]
    Width(usize, usize),
    #[error("no column is named {0}; pass --column with one of {1}")]
    UnknownColumn(String, String),
    #[error("two columns are named {0}; rename one")]
    RepeatedColumn(String),
    #[error("cannot tell which column holds the weights; pass --column with one of {0}")]
    WhichColumn(String),
    #[error(
        "cannot find the weights in {0}; \
         name their column `weight` in a header row, or pass its name with --column"
    )]
    NoHeader(String),
    #[error("the weight is missing; write 0 or delete the row")]
    Missing,
    #[error("{0} is not a number; write the weight like 1234.5, without a unit")]
    NotANumber(String),
    #[error("the weight {0} is negative; correct it or delete the row")]
    Negative(String),
    #[error(
        "{0} is ambiguous: its separator may mark thousands or decimals; \
         remove it for thousands, or append a 0 for decimals"
    )]
    Ambiguous(String),
    #[error("{0} and {1} on line {2} use different decimal marks; write both like 1234.5")]
    MixedMarks(String, String, usize),
    #[error(
        "{0} has more than {MAX_DIGITS} digits or an exponent beyond ±{MAX_EXPONENT}; \
         round or rescale the weights"
    )]
    OutOfRange(String),
    #[error(
        "{0} is listed twice, first on line {1}; merge the two or delete one, \
         or if this is not the holder's id, name the column that is `address`"
    )]
    Repeated(String, usize),
    #[error("this row looks like a total; delete it, or give it another name if it is a holder")]
    Total,
    #[error(
        "expected one list of like entries, or one map of ids to weights; \
         remove the rest of the JSON"
    )]
    Shape,
    #[error("the JSON is nested under more than {MAX_DEPTH} keys; keep only the list of stakes")]
    TooDeep,
    #[error("a string has an invalid \\u escape; correct or remove it")]
    Escape,
}

impl Problem {
    pub(super) fn at(self, line: usize) -> Error {
        let problem = self;
        Error::At { line, problem }
    }
}

/// Shortens and escapes text from the file, so that it cannot drive a terminal.
pub(super) fn quote(text: &str) -> String {
    let mut chars = text.chars();
    let shown: String = chars.by_ref().take(48).collect();
    let more = if chars.next().is_some() { "..." } else { "" };
    format!("{shown:?}{more}")
}

/// Quotes the first few of `texts`.
pub(super) fn quote_all<'a>(mut texts: impl Iterator<Item = &'a str>) -> String {
    let mut shown: Vec<_> = texts.by_ref().take(12).map(quote).collect();
    shown.extend(texts.next().map(|_| "...".to_owned()));
    shown.join(", ")
}
