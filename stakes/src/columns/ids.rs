//! Finding the holders' column from names and contents.

use super::column::{Column, choices, matching};
use crate::error::Problem;
use crate::names;

/// The one of `columns` that holds the ids, or `None` if the file has none. Addresses come before names.
pub(super) fn find(columns: &[Column]) -> Result<Option<usize>, Problem> {
    let candidates = matching(columns, |column| !column.is_empty() && !names::is_non_holder(column.name));
    let addresses = address_columns(&candidates);
    let named = best_named(&matching(&candidates, |column| !column.is_mostly_addresses()));

    if addresses.is_empty() {
        let first_text = candidates.iter().find(|column| !column.is_nested() && column.has_text());
        if let Some(column) = named.as_ref().or(first_text) {
            return Ok(Some(column.index));
        }
        // Contracts can hold stake, but only the caller can say that these do.
        let contracts = matching(columns, Column::is_mostly_addresses);
        return if contracts.is_empty() { Ok(None) } else { Err(unclear(&contracts)) };
    }

    if let Some(named) = named
        && !addresses.iter().any(|column| names::is_holder(column.name))
    {
        if addresses.iter().all(|column| column.has_repeats() && names::id_rank(column.name).is_none()) {
            return Ok(Some(named.index));
        }
        // The holders are given by name, so the addresses may be another party's.
        if names::is_holder(named.name) && named.has_text() {
            return Err(unclear(&[&[named], &addresses[..]].concat()));
        }
    }
    pick_holders(&addresses).map(Some)
}

/// The columns of addresses. Of two with the same contents, only the better named is kept.
fn address_columns<'a>(candidates: &[Column<'a>]) -> Vec<Column<'a>> {
    let mut found = matching(candidates, |column| {
        if names::is_holder(column.name) { column.has_addresses() } else { column.is_mostly_addresses() }
    });
    // Beside whole addresses, other hexadecimal is a hash or an amount.
    if found.iter().any(Column::has_full_addresses) {
        found.retain(|column| column.has_full_addresses() || names::is_holder(column.name));
    }
    found.sort_by_key(|column| !names::is_holder(column.name));

    let mut distinct: Vec<Column> = Vec::new();
    for column in found {
        if !distinct.iter().any(|kept| kept.has_same_ids_as(&column)) {
            distinct.push(column);
        }
    }
    distinct
}

/// Picks the holders from columns of addresses, or refuses if two would do.
fn pick_holders(addresses: &[Column]) -> Result<usize, Problem> {
    let mut holders = matching(addresses, |column| names::is_holder(column.name));
    if holders.iter().any(|column| !column.is_constant()) {
        holders.retain(|column| !column.is_constant());
    }
    // An `id` may be the holder's or the row's own, so it neither wins nor loses by its name.
    let is_id = |column: &Column| names::normalize(column.own_name()) == "id" && !names::is_holder(column.name);
    let is_row_id = |column: &Column| is_id(column) && !column.is_nested();
    if let [only] = holders[..]
        && !addresses.iter().any(is_row_id)
    {
        return Ok(only.index);
    }

    // A repeat rules out a column, unless it is named for the holders: there it may be a holder listed twice.
    let is_holders = |column: &Column| holders.iter().any(|holder| holder.index == column.index);
    let plausible = matching(addresses, |column| is_holders(column) || is_row_id(column) || !column.has_repeats());
    match (&plausible[..], addresses) {
        ([only], _) | ([], [only]) => Ok(only.index),
        ([], _) => Err(unclear(addresses)),
        _ => Err(unclear(&plausible)),
    }
}

/// The column with the best name for ids. Of equals, the one on the left.
fn best_named<'a>(columns: &[Column<'a>]) -> Option<Column<'a>> {
    let rank = |column: &Column| names::id_rank(column.name).unwrap_or(usize::MAX);
    let named = matching(columns, |column| names::id_rank(column.name).is_some() || names::is_holder(column.name));
    named.into_iter().min_by_key(|column| (!(names::is_holder(column.name) && column.has_text()), rank(column)))
}

fn unclear(columns: &[Column]) -> Problem {
    Problem::UnclearIdColumn(choices(columns))
}
