//! The result of reading a stake file.

use crate::decimal::Decimal;

/// What a stake file lists.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stakes {
    /// Every data row in file order, those with a stake of zero or no id included. A file has at least one, and no id
    /// occurs twice.
    pub entries: Vec<Entry>,
    /// The column that the stakes were read from, safe to print: its name, shortened and escaped, or words like
    /// `column 2`.
    pub stake_column: String,
    /// The column that the ids were read from, in the same form, or `None` if the file has no ids.
    pub id_column: Option<String>,
}

/// One data row: a holder and its stake.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Entry {
    /// The line on which the row starts, counted from 1.
    pub line: usize,
    /// The holder's address or name, or `None` if the file has no ids or this cell is empty.
    ///
    /// It is trimmed, and no more: a chain prefix stays. Check that it is an address before you use it as one, and
    /// print it with [`str::escape_debug`].
    pub id: Option<String>,
    /// The stake in the file's own units, which may be whole tokens or base units. See [`Decimal::scaled`].
    pub stake: Decimal,
}

impl Stakes {
    /// The exact sum of the stakes.
    pub fn total(&self) -> Decimal {
        self.entries.iter().map(|entry| &entry.stake).sum()
    }
}
