//! Finding the stakes' column from names and contents.

use super::column::{Column, choices, matching};
use crate::error::Problem;
use crate::names;
use crate::row::Row;
use crate::table::Table;
use crate::undecodable::is_undecodable;

/// The only one of `columns` that plausibly holds the stakes.
pub(super) fn find(table: &Table, columns: &[Column]) -> Result<usize, Problem> {
    let Some(header) = &table.header else { return by_contents(table, columns) };
    let index = by_name(columns)?;
    // `Stake (€)` would not be picked, so the whole name must be readable. Above a bare list it is only a title.
    if is_undecodable(header.cell(index)) && header.used_width() > 1 {
        return Err(Problem::Undecodable(header.cell(index).to_owned()));
    }
    Ok(index)
}

/// Of the columns that could hold the stakes, exactly one must mention them, and its name must leave no doubt.
fn by_name(columns: &[Column]) -> Result<usize, Problem> {
    let mut candidates = matching(columns, could_hold_stakes);
    if candidates.is_empty() {
        // The fault is then in the rows, and reading this column will say where.
        candidates = matching(columns, |column| names::is_stake(column.name) && column.is_empty());
    }
    // A row's own stake comes before the numbers of the objects that it refers to.
    if candidates.iter().any(|column| !column.is_nested() && names::mentions_stake(column.name)) {
        candidates.retain(|column| !column.is_nested());
    }

    if let [only] = matching(&candidates, |column| names::mentions_stake(column.name))[..]
        && is_clear_choice(&only, &candidates, columns)
    {
        return Ok(only.index);
    }

    // Money and counts are never picked automatically, but the caller may choose them.
    let is_candidate = |column: &Column| candidates.iter().any(|candidate| candidate.index == column.index);
    let is_money_or_count = |column: &Column| names::is_money(column.name) || names::is_count(column.name);
    let offered =
        matching(columns, |column| is_candidate(column) || (is_money_or_count(column) && column.has_numbers()));
    Err(Problem::UnclearStakeColumn(choices(if offered.is_empty() { columns } else { &offered })))
}

fn could_hold_stakes(column: &Column) -> bool {
    if names::is_never_stake(column.name) || column.is_empty() || column.is_money_or_percentages() {
        return false;
    }
    if column.is_nested() {
        // Neither `proposal.votes` nor the index that starts a Merkle leaf is a stake.
        let is_in_non_holder = column.name.rsplit('.').skip(1).any(names::is_non_holder);
        let is_leaf_index = column.own_name() == "1" && column.is_row_numbers();
        if is_in_non_holder || is_leaf_index {
            return false;
        }
    }
    if names::is_stake(column.name) {
        return column.has_amounts() || !column.has_full_addresses();
    }
    // Without such a name, hexadecimal is more likely an id.
    if names::mentions_stake(column.name) { column.has_amounts() } else { column.has_numbers() }
}

/// Whether `column`, the one candidate that mentions the stake, can be taken over the others.
fn is_clear_choice(column: &Column, candidates: &[Column], columns: &[Column]) -> bool {
    let is_other = |other: &&Column| other.index != column.index;
    let mut rivals = candidates.iter().filter(is_other);
    // Beside `GOV`, `Value` is what the tokens are worth.
    if names::is_value(column.own_name()) {
        return !rivals.any(|rival| names::could_be_symbol(rival.own_name()));
    }
    if names::is_stake(column.own_name()) {
        return true;
    }
    // Beside `proposalsCount`, `votesCount` may be how often the holder has voted.
    if names::is_count(column.name) && columns.iter().filter(is_other).any(|other| names::is_count(other.name)) {
        return false;
    }
    // `delegated_stake` beside other numbers may be just a part of the stake.
    rivals.next().is_none()
}

/// With no header, exactly one column must have numbers, apart from a first that numbers the rows.
fn by_contents(table: &Table, columns: &[Column]) -> Result<usize, Problem> {
    let mut numeric = matching(columns, Column::has_numbers);
    if columns.len() > 1 {
        // Two rows with 1 and 2 and only an id beside them are likelier stakes than a numbering.
        let may_be_numbered = numeric.len() > 1 || columns.len() > 2 || table.rows.len() > 2;
        numeric.retain(|column| !(may_be_numbered && column.index == 0 && column.is_row_numbers()));
    }
    // Hexadecimal can be told from the ids only if those are whole addresses.
    if numeric.is_empty() && columns.iter().any(Column::has_full_addresses) {
        numeric = matching(columns, |column| column.has_amounts() && !column.has_numbers());
    }

    // A first row with no number and no address may be a header with unusual names.
    let first_row = table.rows.first();
    let starts_with_data = first_row.is_some_and(|row| row.has_amount() || row.has_address());
    match numeric[..] {
        [only] if starts_with_data => Ok(only.index),
        [_, _, ..] if starts_with_data => Err(Problem::UnclearStakeColumn(choices(&numeric))),
        _ => Err(Problem::NoHeader(first_row.map(Row::to_strings).unwrap_or_default())),
    }
}
