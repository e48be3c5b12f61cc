//! One column, and what its contents show.

use std::collections::HashSet;

use crate::address::{self, is_address, is_full_address};
use crate::names::MONEY_SIGNS;
use crate::number::{is_amount, is_number};
use crate::options::DecimalMark;
use crate::table::Table;

#[derive(Clone, Copy)]
pub(super) struct Column<'a> {
    table: &'a Table,
    pub(super) index: usize,
    /// Empty if the file has no header.
    pub(super) name: &'a str,
}

impl<'a> Column<'a> {
    pub(super) fn new(table: &'a Table, index: usize) -> Self {
        let name = table.header.as_ref().map_or("", |header| header.cell(index));
        Self { table, index, name }
    }

    /// Whether this is a field of an object within a JSON row.
    pub(super) fn is_nested(&self) -> bool {
        self.table.is_json() && self.name.contains('.')
    }

    /// The name without the keys that it is nested under.
    pub(super) fn own_name(&self) -> &'a str {
        match self.name.rsplit_once('.') {
            Some((_, last)) if self.is_nested() => last,
            _ => self.name,
        }
    }

    fn cells(&self) -> impl Iterator<Item = &'a str> {
        self.table.column(self.index)
    }

    fn filled(&self) -> impl Iterator<Item = &'a str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    /// Whether more than half of the cells that are not empty pass `test`.
    fn is_mostly(&self, test: impl Fn(&str) -> bool) -> bool {
        2 * self.filled().filter(|cell| test(cell)).count() > self.filled().count()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.filled().next().is_none()
    }

    pub(super) fn has_numbers(&self) -> bool {
        self.filled().any(is_number)
    }

    /// Whether it has numbers, counting hexadecimal ones.
    pub(super) fn has_amounts(&self) -> bool {
        self.filled().any(is_amount)
    }

    pub(super) fn has_text(&self) -> bool {
        self.filled().any(|cell| !is_number(cell))
    }

    pub(super) fn has_addresses(&self) -> bool {
        self.filled().any(is_address)
    }

    pub(super) fn has_full_addresses(&self) -> bool {
        self.filled().any(is_full_address)
    }

    pub(super) fn is_mostly_addresses(&self) -> bool {
        self.is_mostly(is_address)
    }

    /// Whether its cells are like `$5.20` or `12%`.
    pub(super) fn is_money_or_percentages(&self) -> bool {
        self.is_mostly(|cell| cell.contains(MONEY_SIGNS) || cell.ends_with('%'))
    }

    /// Whether it counts two or more rows, from 0 or from 1.
    pub(super) fn is_row_numbers(&self) -> bool {
        let counts_from = |start: usize| self.cells().zip(start..).all(|(cell, n)| parse_row_number(cell) == Some(n));
        self.table.rows.len() > 1 && (counts_from(0) || counts_from(1))
    }

    pub(super) fn has_repeats(&self) -> bool {
        let mut seen = HashSet::new();
        self.filled().any(|cell| !seen.insert(address::comparable(cell)))
    }

    /// Whether two or more rows all have the same id here.
    pub(super) fn is_constant(&self) -> bool {
        let mut ids = self.cells().map(address::comparable);
        let first = ids.next();
        self.table.rows.len() > 1 && ids.all(|id| Some(id) == first)
    }

    pub(super) fn has_same_ids_as(&self, other: &Self) -> bool {
        self.cells().map(address::comparable).eq(other.cells().map(address::comparable))
    }
}

fn parse_row_number(cell: &str) -> Option<usize> {
    DecimalMark::Point.read(cell).ok()?.to_string().parse().ok()
}

/// The `columns` that pass `test`.
pub(super) fn matching<'a>(columns: &[Column<'a>], test: impl Fn(&Column<'a>) -> bool) -> Vec<Column<'a>> {
    columns.iter().copied().filter(test).collect()
}

/// The `columns` as the caller would choose them: by name, or else by number.
pub(super) fn choices(columns: &[Column]) -> Vec<String> {
    let choice = |column: &Column| match column.name {
        "" => (column.index + 1).to_string(),
        name => name.to_owned(),
    };
    columns.iter().map(choice).collect()
}
