//! The data rows of a file and their header, whatever the format.

use crate::error::{Error, Problem};
use crate::limits::{MAX_ROWS, SAMPLE_ROWS};
use crate::names;
use crate::options::Options;
use crate::row::Row;

pub(crate) struct Table {
    pub(crate) header: Option<Row>,
    pub(crate) rows: Vec<Row>,
    /// The dotted keys that lead to the rows, or `None` if the file is not JSON.
    pub(crate) json_path: Option<String>,
}

impl Table {
    pub(crate) fn new(header: Option<Row>, rows: Vec<Row>) -> Self {
        Self { header, rows, json_path: None }
    }

    pub(crate) fn is_json(&self) -> bool {
        self.json_path.is_some()
    }

    /// The header, or else the first data row.
    pub(crate) fn top_row(&self) -> Option<&Row> {
        self.header.as_ref().or(self.rows.first())
    }

    /// Takes the header out of `rows`, if they have one, and drops the titles above it.
    pub(crate) fn split_header(mut rows: Vec<Row>, options: &Options) -> Self {
        let Some(position) = header_position(&rows, options) else {
            return Self::new(None, rows);
        };
        let header = rows.drain(..=position).next_back();
        Self::new(header, rows)
    }

    /// The readers stop soon after the limit. Without this check, a longer file would be cut short in silence.
    pub(crate) fn check_row_count(&self) -> Result<(), Error> {
        match self.rows.get(MAX_ROWS) {
            Some(extra) => Err(Problem::TooManyRows.at(extra.line)),
            None => Ok(()),
        }
    }

    /// The cells of `column` in the data rows.
    pub(crate) fn column(&self, column: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().map(move |row| row.cell(column))
    }
}

/// Finds the best of the rows that could be the header and have nothing like data above them. Of equals, the first.
fn header_position(rows: &[Row], options: &Options) -> Option<usize> {
    let mut best: Option<(usize, &Row)> = None;
    for (position, row) in rows.iter().enumerate().take(SAMPLE_ROWS) {
        if !row.could_be_header(options) {
            continue;
        }
        // The rows above a header are dropped, so none of them may be a holder's.
        let mut rows_above = rows.iter().take(position);
        if rows_above.any(|above| above.has_amount() && above.filled_count() >= row.filled_count()) {
            continue;
        }
        if best.is_none_or(|(_, earlier)| header_score(row) > header_score(earlier)) {
            best = Some((position, row));
        }
    }
    best.map(|(position, _)| position)
}

/// A title such as `Stake snapshot` could be a header too. The fuller row wins, and then the one with a usual name.
fn header_score(row: &Row) -> (usize, bool) {
    (row.filled_count(), row.cells().any(names::is_stake))
}
