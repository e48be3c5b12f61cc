//! Reads stake files as explorers, Snapshot and spreadsheets export them.
//!
//! Bytes become text (`text`), text becomes a table (`delimited` or `json`), the table gives up
//! its id and weight columns (`table`), and the weights are read in the one notation that fits
//! them all (`number`). `docs/stake-files.md` lists the accepted forms and the refusals.

mod decimal;
mod delimited;
mod error;
mod json;
mod names;
mod number;
mod table;
#[cfg(test)]
mod tests;
mod text;

use std::{collections::HashMap, fs::File, io::Read, path::Path};

pub(crate) use decimal::Decimal;
pub(crate) use error::Error;
use error::{Problem, quote};
use number::Notation;

const MAX_MIB: usize = 32;
const MAX_BYTES: usize = MAX_MIB << 20;
const MAX_ROWS: usize = 200_000;
const MAX_COLUMNS: usize = 128;
const MAX_DIGITS: usize = 100;
const MAX_EXPONENT: u32 = 100;
const MAX_DEPTH: usize = 8;

/// Every data row of a stake file, in file order. There is at least one.
#[derive(Clone, Debug)]
pub(crate) struct Stakes {
    pub(crate) entries: Vec<Entry>,
}

/// One data row.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    /// The line on which the row starts, counted from 1.
    pub(crate) line: usize,
    /// The address or name, trimmed but not escaped: print it with `escape_debug`.
    pub(crate) id: Option<String>,
    pub(crate) weight: Decimal,
}

impl Stakes {
    /// The exact sum of the weights.
    pub(crate) fn total(&self) -> Decimal {
        self.entries.iter().map(|entry| &entry.weight).sum()
    }
}

/// Reads the stake file at `path`. `column` names the weight column, if the user chose one.
pub(crate) fn read(path: &Path, column: Option<&str>) -> Result<Stakes, Error> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|cause| Error::Io(path.to_owned(), cause))?;
    parse(&bytes, column)
}

/// Reads the contents of a stake file.
pub(crate) fn parse(bytes: &[u8], column: Option<&str>) -> Result<Stakes, Error> {
    if bytes.len() > MAX_BYTES {
        return Err(Error::TooLarge);
    }
    let text = text::decode(bytes)?;
    let is_json = text.trim_start().starts_with(['{', '[']);
    let table = if is_json { json::table(&text, column)? } else { delimited::table(&text, column)? };
    let weight = table.weight_column(column)?;
    let id = table.id_column(weight);
    let weights = table.rows.iter().map(|row| (row.line, row.cell(weight)));
    let notation = Notation::settle(weights, is_json)?;

    let mut entries = Vec::with_capacity(table.rows.len());
    for row in &table.rows {
        let id = id.map(|id| row.cell(id)).filter(|id| !id.is_empty());
        if names::is_total(id.unwrap_or(row.cell(0))) {
            return Err(Problem::Total.at(row.line));
        }
        entries.push(Entry {
            line: row.line,
            id: id.map(str::to_owned),
            weight: notation.read(row.line, row.cell(weight))?,
        });
    }
    refuse_repeats(&entries)?;
    refuse_unlabelled_total(&entries)?;
    Ok(Stakes { entries })
}

fn refuse_repeats(entries: &[Entry]) -> Result<(), Error> {
    let mut seen = HashMap::new();
    for Entry { line, id, .. } in entries {
        let Some(id) = id else { continue };
        let key = if names::is_address(id) { id.to_ascii_lowercase() } else { id.clone() };
        if let Some(first) = seen.insert(key, *line) {
            return Err(Problem::Repeated(quote(id), first).at(*line));
        }
    }
    Ok(())
}

/// A last row that alone has no id, and equals the sum of the rest, is a spreadsheet's `SUM`.
fn refuse_unlabelled_total(entries: &[Entry]) -> Result<(), Error> {
    if let [rest @ .., last] = entries
        && rest.len() > 1
        && last.id.is_none()
        && rest.iter().all(|entry| entry.id.is_some())
        && last.weight == rest.iter().map(|entry| &entry.weight).sum()
    {
        return Err(Problem::Total.at(last.line));
    }
    Ok(())
}
