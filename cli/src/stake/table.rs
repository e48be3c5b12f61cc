//! Rows of cells, whatever the format: finding the header, the weights and the ids.

use std::cmp::Reverse;

use csv::StringRecord;

use super::{
    MAX_ROWS,
    error::{Error, Problem, quote, quote_all},
    names,
    number::is_number,
    text::trim,
};

/// How many rows are searched for the header and the delimiter.
pub(super) const SAMPLE: usize = 64;

pub(super) struct Row {
    pub(super) line: usize,
    pub(super) cells: StringRecord,
}

impl Row {
    pub(super) fn new(line: usize, cells: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut record = StringRecord::new();
        for cell in cells {
            record.push_field(trim(cell.as_ref()));
        }
        let cells = record;
        Self { line, cells }
    }

    /// The cell in `column`, which is empty if the row is too short.
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default()
    }

    /// How many cells are not empty.
    pub(super) fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    /// How many cells there are up to the last that is not empty.
    pub(super) fn width(&self) -> usize {
        self.cells.len() - self.cells.iter().rev().take_while(|c| c.is_empty()).count()
    }

    pub(super) fn has_number(&self) -> bool {
        self.cells.iter().any(is_number)
    }

    /// The columns called `name`: exactly if there are any, and otherwise loosely.
    fn columns_named(&self, name: &str) -> Vec<usize> {
        let (all, folded) = (0..self.cells.len(), names::fold(name));
        let exact: Vec<_> = all.clone().filter(|&c| self.cell(c) == name).collect();
        if !exact.is_empty() || folded.is_empty() {
            return exact;
        }
        all.filter(|&c| names::fold(self.cell(c)) == folded).collect()
    }

    /// Whether this row could be the header.
    pub(super) fn names_weight(&self, column: Option<&str>) -> bool {
        column.is_some_and(|name| !self.columns_named(name).is_empty())
            || (!self.has_number() && self.cells.iter().any(names::mentions_weight))
    }
}

pub(super) struct Table {
    pub(super) header: Option<Row>,
    pub(super) rows: Vec<Row>,
}

impl Table {
    /// Takes the header out of `rows` and drops the titles above it.
    ///
    /// The header is the fullest row that names the weight and has nothing like data above it.
    pub(super) fn find_header(mut rows: Vec<Row>, column: Option<&str>) -> Self {
        let sample = || rows.iter().take(SAMPLE);
        let is_data = |row: &Row, header: &Row| row.has_number() && row.filled() >= header.filled();
        let found = sample()
            .enumerate()
            .filter(|(_, row)| row.names_weight(column))
            .filter(|&(at, row)| !sample().take(at).any(|above| is_data(above, row)))
            .min_by_key(|(_, row)| Reverse((row.filled(), row.cells.iter().any(names::is_weight))))
            .map(|(at, _)| at);
        let header = found.and_then(|at| rows.drain(..=at).next_back());
        Self { header, rows }
    }

    /// The column that holds the weights: the one `chosen`, or the only plausible one.
    pub(super) fn weight_column(&self, chosen: Option<&str>) -> Result<usize, Error> {
        let first = self.rows.first().ok_or(Error::Empty)?;
        if let Some(row) = self.rows.get(MAX_ROWS) {
            return Err(Problem::TooManyRows.at(row.line));
        }
        match (&self.header, chosen) {
            (Some(header), Some(name)) => match header.columns_named(name)[..] {
                [only] => Ok(only),
                [] => Err(Problem::UnknownColumn(quote(name), quote_all(header.cells.iter()))),
                _ => Err(Problem::RepeatedColumn(quote(name))),
            }
            .map_err(|problem| problem.at(header.line)),
            (Some(header), None) => self.plausible_column(header),
            (None, _) => {
                let mut numeric = (0..first.cells.len()).filter(|&c| self.has_numbers(c));
                match (numeric.next(), numeric.next(), chosen) {
                    (Some(only), None, None) if first.has_number() => Ok(only),
                    _ => Err(Problem::NoHeader(quote_all(first.cells.iter())).at(first.line)),
                }
            }
        }
    }

    fn plausible_column(&self, header: &Row) -> Result<usize, Error> {
        let name = |column| header.cell(column);
        let numeric: Vec<_> = (0..header.cells.len())
            .filter(|&c| !names::is_never_weight(name(c)))
            .filter(|&c| names::is_weight(name(c)) || self.has_numbers(c))
            .collect();
        let mut named = numeric.iter().filter(|&&c| names::mentions_weight(name(c)));
        let choices = match (named.next(), named.next()) {
            (Some(&only), None) if names::is_weight(name(only)) || numeric.len() == 1 => {
                return Ok(only);
            }
            _ if numeric.is_empty() => quote_all(header.cells.iter()),
            _ => quote_all(numeric.iter().map(|&c| name(c))),
        };
        Err(Problem::WhichColumn(choices).at(header.line))
    }

    /// The column that holds the ids: by name, or the first with addresses, or the first with text.
    pub(super) fn id_column(&self, weight: usize) -> Option<usize> {
        let top = self.header.as_ref().or(self.rows.first())?;
        let others = || (0..top.cells.len()).filter(|&c| c != weight);
        let rank = |c| Some((names::id_rank(self.header.as_ref()?.cell(c))?, c));
        let named = others().filter_map(rank).min().map(|(_, c)| c);
        named
            .or_else(|| others().find(|&c| self.column(c).any(names::is_address)))
            .or_else(|| others().find(|&c| self.column(c).any(|t| !t.is_empty() && !is_number(t))))
    }

    fn column(&self, column: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().map(move |row| row.cell(column))
    }

    fn has_numbers(&self, column: usize) -> bool {
        self.column(column).any(is_number)
    }
}
