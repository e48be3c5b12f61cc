//! Finding the column that the caller chose.

use crate::error::Problem;
use crate::names;
use crate::options::{Setting, column_by_number};
use crate::row::Row;
use crate::table::Table;
use crate::undecodable::is_undecodable;

/// The column that `choice` means, if there is a choice. A name comes before a number. `setting` made the choice.
pub(super) fn find(table: &Table, choice: Option<&str>, setting: Setting) -> Result<Option<usize>, Problem> {
    let Some(choice) = choice else { return Ok(None) };
    let name = choice.to_owned();
    let mut found = Vec::new();
    if let Some(header) = &table.header {
        found = header.columns_named(choice);
        if found.is_empty() {
            found = nested_columns(table, header, choice);
        }
        if found.len() > 1 {
            let choices = found.iter().map(|&column| header.cell(column).to_owned()).collect();
            return Err(Problem::RepeatedColumn { name, choices, setting });
        }
        if let [only] = found[..]
            && is_undecodable(header.cell(only))
        {
            return Err(Problem::Undecodable(header.cell(only).to_owned()));
        }
    }

    let width = table.top_row().map_or(0, Row::cell_count);
    let by_number = column_by_number(choice).filter(|&column| column < width);
    if let Some(column) = found.pop().or(by_number) {
        return Ok(Some(column));
    }
    // The column may be there, under a name that could not be decoded.
    if !choice.is_ascii()
        && let Some(cell) = table.top_row().and_then(|row| row.cells().find(|cell| is_undecodable(cell)))
    {
        return Err(Problem::Undecodable(cell.to_owned()));
    }
    let choices = match &table.header {
        Some(header) => header.to_strings(),
        None => (1..=width).map(|number| number.to_string()).collect(),
    };
    Err(Problem::UnknownColumn { name, choices, setting })
}

/// The JSON fields whose path from the top of the file ends in `choice`.
fn nested_columns(table: &Table, header: &Row, choice: &str) -> Vec<usize> {
    let Some(list) = &table.json_path else { return Vec::new() };
    header.columns_where(|name| names::ends_path(&format!("{list}.{name}"), choice))
}
