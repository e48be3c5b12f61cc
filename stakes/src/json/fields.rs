//! The fields of one JSON row. Those of the objects within it get dotted names, such as `account.address`.

use serde_json::value::RawValue;

use super::document::{Document, Kind, Member};
use crate::address::is_address;
use crate::error::{Error, Problem};
use crate::limits::{MAX_COLUMNS, MAX_FIELD_DEPTH, MAX_KEY_BYTES, MAX_NESTED_COLUMNS};
use crate::names;

/// Keys under which a Merkle dump puts a leaf's values, as an array.
const LEAF_KEYS: &str = "value values inputs leaf";

/// A member of one row, with its value as the text of a cell.
pub(super) struct Field {
    pub(super) key: String,
    pub(super) cell: String,
    pub(super) is_nested: bool,
}

/// The fields of `row`, which is an object or an array: its own, and then the nested ones.
pub(super) fn of<'a>(document: &Document<'a>, row: &'a RawValue) -> Result<Vec<Field>, Error> {
    let mut own = Vec::new();
    let mut nested = Vec::new();
    for member in document.members(row, MAX_COLUMNS, Problem::TooManyColumns)? {
        let cell = cell(document, member.value)?;
        if Kind::of(row) == Kind::Object && cell.is_empty() {
            add_nested(document, &member.key, &member, 1, &mut nested)?;
        }
        own.push(Field { key: member.key, cell, is_nested: false });
    }
    own.append(&mut nested);
    Ok(own)
}

/// The text of a scalar, or of a `BigNumber` as ethers writes one: `{"type": "BigNumber", "hex": "0x64"}`.
pub(super) fn cell<'a>(document: &Document<'a>, value: &'a RawValue) -> Result<String, Error> {
    match big_number(document, value) {
        Some(hexadecimal) => document.cell(hexadecimal),
        None => document.cell(value),
    }
}

/// The digits of `value`, if it is a `BigNumber`.
pub(super) fn big_number<'a>(document: &Document<'a>, value: &'a RawValue) -> Option<&'a RawValue> {
    let members = document.first_members(value, 3);
    if !members.iter().all(|member| names::is_listed("hex type isbignumber", &member.key)) {
        return None;
    }
    members.iter().find(|member| names::normalize(&member.key) == "hex").map(|member| member.value)
}

/// Adds the fields under `parent`, whose dotted name is `path`.
fn add_nested<'a>(
    document: &Document<'a>,
    path: &str,
    parent: &Member<'a>,
    depth: usize,
    fields: &mut Vec<Field>,
) -> Result<(), Error> {
    if depth > MAX_FIELD_DEPTH || !is_record(document, parent) {
        return Ok(());
    }
    let members = document.members(parent.value, MAX_COLUMNS, Problem::TooManyColumns)?;
    for (member, number) in members.iter().zip(1..) {
        let is_in_array = Kind::of(parent.value) == Kind::Array;
        let key = if is_in_array { format!("{path}.{number}") } else { format!("{path}.{}", member.key) };
        let cell = cell(document, member.value)?;
        if cell.is_empty() {
            add_nested(document, &key, member, depth + 1, fields)?;
        } else if fields.len() < MAX_NESTED_COLUMNS {
            fields.push(Field { key, cell, is_nested: true });
        }
    }
    Ok(())
}

/// Whether `member` has a few fields that describe its row. A list or a map of other things has not.
fn is_record<'a>(document: &Document<'a>, member: &Member<'a>) -> bool {
    let has_fields = match Kind::of(member.value) {
        Kind::Object => true,
        Kind::Array => names::is_listed(LEAF_KEYS, &member.key),
        Kind::Scalar => false,
    };
    if !has_fields || member.key.len() > MAX_KEY_BYTES {
        return false;
    }
    let inner = document.first_members(member.value, MAX_NESTED_COLUMNS + 1);
    inner.len() <= MAX_NESTED_COLUMNS && !inner.iter().any(|field| is_address(&field.key))
}
