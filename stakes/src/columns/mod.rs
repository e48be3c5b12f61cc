//! Which column of a table holds the stakes, and which the ids.

mod chosen;
mod column;
mod ids;
mod stakes;

use self::column::Column;
use crate::error::{Error, Problem};
use crate::options::{Options, Setting};
use crate::quote::label;
use crate::table::Table;

/// The columns to read, counted from 0.
pub(crate) struct Layout {
    pub(crate) stake: usize,
    pub(crate) id: Option<usize>,
}

impl Layout {
    /// Takes the columns that the caller chose, and finds the others from their names and contents.
    pub(crate) fn find(table: &Table, options: &Options) -> Result<Self, Error> {
        let Some(top_row) = table.top_row().filter(|_| !table.rows.is_empty()) else {
            return Err(Problem::Empty.in_whole_file());
        };
        let columns = (0..top_row.cell_count()).map(|index| Column::new(table, index)).collect();
        Self::pick(table, columns, options).map_err(|problem| problem.at(top_row.line))
    }

    fn pick(table: &Table, mut columns: Vec<Column>, options: &Options) -> Result<Self, Problem> {
        let chosen_stake = chosen::find(table, options.stake_column.as_deref(), Setting::StakeColumn)?;
        let chosen_id = chosen::find(table, options.id_column.as_deref(), Setting::IdColumn)?;
        if chosen_id.is_some() && chosen_id == chosen_stake {
            return Err(Problem::SameColumn);
        }

        columns.retain(|column| Some(column.index) != chosen_id);
        let stake = match chosen_stake {
            Some(index) => index,
            None => stakes::find(table, &columns)?,
        };
        columns.retain(|column| column.index != stake);
        let id = match chosen_id {
            Some(index) => Some(index),
            None => ids::find(&columns)?,
        };
        Ok(Self { stake, id })
    }
}

/// A column as it is safe to print: its escaped name, or else its number.
pub(crate) fn describe(table: &Table, index: usize) -> String {
    match Column::new(table, index).name {
        "" => format!("column {}", index + 1),
        name => label(name),
    }
}
