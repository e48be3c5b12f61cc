//! One row of cells, whatever the format.

use csv::StringRecord;

use crate::address::is_full_address;
use crate::names;
use crate::number::{is_amount, is_number};
use crate::options::{Options, column_by_number};

pub(crate) struct Row {
    /// The line on which the row starts, counted from 1.
    pub(crate) line: usize,
    cells: StringRecord,
}

impl Row {
    /// A row of `cells`, each of them trimmed.
    pub(crate) fn new(line: usize, cells: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut trimmed = StringRecord::new();
        for cell in cells {
            trimmed.push_field(trim(cell.as_ref()));
        }
        Self { line, cells: trimmed }
    }

    pub(crate) fn cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter()
    }

    pub(crate) fn to_strings(&self) -> Vec<String> {
        self.cells().map(str::to_owned).collect()
    }

    /// The cell in `column`, which is empty if the row is too short.
    pub(crate) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default()
    }

    /// How many cells there are, the empty ones included.
    pub(crate) fn cell_count(&self) -> usize {
        self.cells.len()
    }

    /// How many cells are not empty.
    pub(crate) fn filled_count(&self) -> usize {
        self.cells().filter(|cell| !cell.is_empty()).count()
    }

    /// How many cells there are up to the last that is not empty.
    pub(crate) fn used_width(&self) -> usize {
        let empty_at_end = self.cells.iter().rev().take_while(|cell| cell.is_empty()).count();
        self.cell_count() - empty_at_end
    }

    pub(crate) fn has_number(&self) -> bool {
        self.cells().any(is_number)
    }

    /// Whether the row has a number, or a hexadecimal amount beside an address.
    pub(crate) fn has_amount(&self) -> bool {
        self.has_number() || (self.has_address() && self.cells().any(is_amount))
    }

    pub(crate) fn has_address(&self) -> bool {
        self.cells().any(is_full_address)
    }

    /// Whether the row has the chosen name for the stakes' column. Or else, with no amount in it, whether it has the
    /// chosen name for the ids' column or mentions a usual one for the stakes'.
    pub(crate) fn could_be_header(&self, options: &Options) -> bool {
        if self.has_column(options.stake_column.as_deref()) {
            return true;
        }
        let has_known_name = self.has_column(options.id_column.as_deref()) || self.cells().any(names::mentions_stake);
        has_known_name && !self.has_amount()
    }

    fn has_column(&self, choice: Option<&str>) -> bool {
        let Some(name) = choice else { return false };
        // A data row may happen to hold the number of the chosen column, so a header must show more than that.
        let has_id_name = || !self.has_address() && self.cells().any(|cell| names::id_rank(cell).is_some());
        !self.columns_named(name).is_empty() && (column_by_number(name).is_none() || has_id_name())
    }

    /// The columns whose cell is exactly `name`. If there are none, those whose cell normalizes to the same name.
    pub(crate) fn columns_named(&self, name: &str) -> Vec<usize> {
        let exact = self.columns_where(|cell| cell == name);
        let normalized = names::normalize(name);
        // A name that is all punctuation normalizes to nothing, and would match every empty cell.
        if !exact.is_empty() || normalized.is_empty() {
            return exact;
        }
        self.columns_where(|cell| names::normalize(cell) == normalized)
    }

    pub(crate) fn columns_where(&self, test: impl Fn(&str) -> bool) -> Vec<usize> {
        (0..self.cell_count()).filter(|&column| test(self.cell(column))).collect()
    }
}

/// Removes padding, and a spreadsheet's `="..."` around a cell.
fn trim(cell: &str) -> &str {
    let cell = cell.trim_matches(is_padding);
    let in_formula = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    in_formula.unwrap_or(cell)
}

/// White space, and the characters of zero width that come with text copied from a web page.
fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
}
