//! Reads stake files as explorers, Snapshot and spreadsheets export them.
//!
//! A stake file lists one stake for each stakeholder, with or without ids. It may be CSV, TSV, JSON or a bare list,
//! in UTF-8, UTF-16 or a legacy code page. The format, the columns and the decimal mark are found from the contents,
//! and a file that leaves one in doubt is refused. Stakes are exact [`Decimal`]s, and never pass through floating
//! point. The manual's `docs/stake-files.md` lists the accepted forms, the refusals and the limits.
//!
//! Start with [`read`] for a file, or [`parse`] for bytes. [`privacy`] tells what the totals of a private vote among
//! these stakes would give away.
//!
//! ```
//! use maacew_stakes::Options;
//!
//! let file = "Name;Stake (ETH)\nAda;1.234,5\nGrace;0,25\n";
//! let stakes = maacew_stakes::parse(file.as_bytes(), &Options::default())?;
//! assert_eq!(stakes.total().to_string(), "1234.75");
//!
//! let grace = &stakes.entries[1];
//! assert_eq!(grace.id.as_deref(), Some("Grace"));
//! assert_eq!(grace.line, 3);
//! // In the base units of a token with 6 decimals.
//! assert_eq!(grace.stake.scaled(6), 250_000u32.into());
//! # Ok::<(), maacew_stakes::Error>(())
//! ```
//!
//! An [`Error`] says what is wrong and where. Some can be settled with [`Options`]:
//!
//! ```
//! use maacew_stakes::{Error, Options, Setting};
//!
//! let file = b"name,stake,delegated_stake\nAda,1,20\n";
//! let mut options = Options::default();
//! let error = maacew_stakes::parse(file, &options).unwrap_err();
//! assert!(error.to_string().ends_with(r#"out of "stake", "delegated_stake""#));
//! assert_eq!(error.settled_by(), Some(Setting::StakeColumn));
//!
//! options.stake_column = Some("delegated_stake".into());
//! assert_eq!(maacew_stakes::parse(file, &options)?.total().to_string(), "20");
//! # Ok::<(), Error>(())
//! ```

#![cfg_attr(not(test), warn(clippy::print_stdout, clippy::print_stderr))]

mod address;
mod code_page;
mod columns;
mod decimal;
mod delimited;
mod entries;
mod error;
mod json;
mod limits;
mod lines;
mod names;
mod notation;
mod number;
mod options;
pub mod privacy;
mod quote;
mod row;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod totals;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// The whole number that [`Decimal::scaled`] returns.
#[doc(no_inline)]
pub use num_bigint::BigUint;

use crate::columns::Layout;
pub use crate::decimal::Decimal;
pub use crate::entries::{Entry, Stakes};
pub use crate::error::{Error, Problem};
use crate::limits::MAX_BYTES;
pub use crate::options::{DecimalMark, Options, Setting};
pub use crate::quote::Cells;
use crate::table::Table;

/// Reads the stake file at `path`. It stops reading at the size limit, so the file may be a stranger's.
///
/// # Errors
///
/// [`Error::Io`] if the file cannot be opened or read, and otherwise those of [`parse`].
pub fn read(path: &Path, options: &Options) -> Result<Stakes, Error> {
    let bytes = read_bounded(path).map_err(|cause| Error::Io { path: path.to_owned(), cause })?;
    parse(&bytes, options)
}

/// Reads at most one byte past the limit, which is enough for [`parse`] to refuse the file.
fn read_bounded(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Reads the contents of a stake file. The caller need not have checked them in any way.
///
/// # Errors
///
/// The file is refused whole, at the first fault that is found: it is past a limit, is not text, has no data rows,
/// leaves its list, a column or the decimal mark unclear, is one page of several, has a stake that is not a number of
/// zero or more, repeats an id, or has a row that is a total. [`Error`] and [`Problem`] list the causes.
pub fn parse(bytes: &[u8], options: &Options) -> Result<Stakes, Error> {
    if bytes.len() > MAX_BYTES {
        return Err(Error::TooLarge);
    }
    let text = text::blank_remarks(&text::decode(bytes, options)?);
    if text.trim_start().starts_with(['{', '[']) {
        let (table, options) = json::table(&text, options)?;
        return read_table(&table, &options);
    }
    read_table(&delimited::table(&text, options)?, options)
}

fn read_table(table: &Table, options: &Options) -> Result<Stakes, Error> {
    table.check_row_count()?;
    let layout = Layout::settle(table, options)?;
    let mark = match options.decimal_mark {
        Some(given) => given.confirm(&table.rows, layout.stake, table.is_json())?,
        None => DecimalMark::settle(&table.rows, layout.stake, table.is_json())?,
    };
    Stakes::from_table(table, &layout, mark)
}
