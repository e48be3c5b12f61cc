//! JSON and JSON Lines: finding the stakes in a document, and laying them out as a table.

mod document;
mod fields;
mod pages;
mod search;

use serde_json::value::RawValue;

use self::document::{Document, Kind, Member};
use self::search::Search;
use crate::error::{Error, Problem};
use crate::limits::{MAX_COLUMNS, MAX_NESTED_COLUMNS, MAX_ROWS};
use crate::names;
use crate::options::Options;
use crate::row::Row;
use crate::table::Table;
use crate::text::refuse_possible_trail_byte;

/// Reads `text` as a table. It also returns the `options` that still apply: a name that chose a list does not also
/// choose a column.
pub(crate) fn table(text: &str, options: &Options) -> Result<(Table, Options), Error> {
    refuse_possible_trail_byte(text, '\\', 1)?;
    let document = Document::new(text);
    let values = document.top_level_values()?;
    let mut options = options.clone();
    let [root] = &values[..] else {
        let table = list_table(&document, &values, &options)?;
        return Ok((Table { json_path: Some(String::new()), ..table }, options));
    };

    let found = Search { document: &document, chosen: options.stake_column.as_deref() }.find(root.value)?;
    if found.is_named_by_choice {
        options.stake_column = None;
    }
    let location = found.location;
    let members = document.members(location.value, MAX_ROWS, Problem::TooManyRows)?;
    let table = match Kind::of(location.value) {
        Kind::Array => list_table(&document, &members, &options)?,
        _ => map_table(&document, location.value, &members)?,
    };
    if !options.allow_partial {
        pages::refuse_partial(&document, &location, table.rows.len())?;
    }
    Ok((Table { json_path: Some(location.path), ..table }, options))
}

/// A list of objects, of arrays or of stakes.
fn list_table<'a>(document: &Document<'a>, items: &[Member<'a>], options: &Options) -> Result<Table, Error> {
    match shared_kind(document, items)? {
        Kind::Object => objects_table(document, items, None),
        Kind::Array => Ok(Table::split_header(array_rows(document, items)?, options)),
        Kind::Scalar => {
            let mut rows = Vec::new();
            for item in items {
                rows.push(Row::new(document.line(item.value), [fields::cell(document, item.value)?]));
            }
            Ok(Table::new(None, rows))
        }
    }
}

/// One row for each of the `arrays`, which must be equally long.
fn array_rows<'a>(document: &Document<'a>, arrays: &[Member<'a>]) -> Result<Vec<Row>, Error> {
    let mut rows: Vec<Row> = Vec::new();
    for array in arrays {
        let line = document.line(array.value);
        let fields = fields::of(document, array.value)?;
        if let Some(first) = rows.first()
            && fields.len() != first.cell_count()
        {
            return Err(Problem::Width { found: fields.len(), expected: first.cell_count() }.at(line));
        }
        rows.push(Row::new(line, fields.into_iter().map(|field| field.cell)));
    }
    Ok(rows)
}

/// An object from ids to stakes, or from ids to objects.
fn map_table<'a>(document: &Document<'a>, map: &RawValue, members: &[Member<'a>]) -> Result<Table, Error> {
    let line = document.line(map);
    let kind = shared_kind(document, members)?;
    if kind == Kind::Object {
        return objects_table(document, members, Some("address"));
    }
    // With a key like `balance`, this is one holder's fields and not a map of holders.
    if kind == Kind::Array || members.iter().any(|member| names::is_stake(&member.key)) {
        return Err(Problem::NoList.at(line));
    }

    let mut rows = Vec::new();
    for member in members {
        let stake = fields::cell(document, member.value)?;
        rows.push(Row::new(document.line(member.value), [&member.key, &stake]));
    }
    Ok(Table::new(Some(Row::new(line, ["id", "weight"])), rows))
}

/// One row for each of the `objects`, and one column for each name of a field in any of them.
///
/// In a map, the key that an object is under goes into a first column, named `key_column`. A field of that name
/// replaces it.
fn objects_table<'a>(
    document: &Document<'a>,
    objects: &[Member<'a>],
    key_column: Option<&str>,
) -> Result<Table, Error> {
    let mut column_names: Vec<String> = key_column.into_iter().map(str::to_owned).collect();
    let mut nested_count = 0;
    let mut rows = Vec::new();
    for object in objects {
        let line = document.line(object.value);
        let mut cells = Vec::with_capacity(column_names.len());
        if key_column.is_some() {
            cells.push(object.key.clone());
        }
        cells.resize(column_names.len(), String::new());

        for field in fields::of(document, object.value)? {
            match column_names.iter().zip(&mut cells).find(|(name, _)| **name == field.key) {
                Some((_, cell)) => *cell = field.cell,
                None if field.is_nested && nested_count == MAX_NESTED_COLUMNS => {}
                None => {
                    nested_count += usize::from(field.is_nested);
                    column_names.push(field.key);
                    cells.push(field.cell);
                }
            }
        }
        if column_names.len() - nested_count > MAX_COLUMNS {
            return Err(Problem::TooManyColumns.at(line));
        }
        rows.push(Row::new(line, cells));
    }
    let header = rows.first().map(|first| Row::new(first.line, column_names));
    Ok(Table::new(header, rows))
}

/// The kind that all the `members` have. There must be at least one. A `BigNumber` counts as a scalar.
fn shared_kind<'a>(document: &Document<'a>, members: &[Member<'a>]) -> Result<Kind, Error> {
    let kind_of = |member: &Member<'a>| Kind::of(fields::big_number(document, member.value).unwrap_or(member.value));
    let kind = kind_of(members.first().ok_or(Problem::Empty.in_whole_file())?);
    if let Some(odd) = members.iter().find(|member| kind_of(member) != kind) {
        return Err(Problem::NoList.at(document.line(odd.value)));
    }
    Ok(kind)
}
