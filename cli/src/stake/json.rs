//! JSON and JSON Lines. Values stay as slices of the text, so a number keeps its digits and line.

use std::{collections::HashMap, fmt};

use serde::de::{Deserializer as _, MapAccess, SeqAccess, Visitor};
use serde_json::{Deserializer, value::RawValue};

use super::{
    MAX_COLUMNS, MAX_DEPTH, MAX_ROWS,
    error::{Error, Problem, quote},
    names,
    number::is_number,
    table::{Row, Table},
    text::Lines,
};

/// A value and its key, which is empty in an array.
type Member<'a> = (String, &'a RawValue);

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Object,
    Array,
    Scalar,
}

fn kind(value: &RawValue) -> Kind {
    match value.get().bytes().next() {
        Some(b'{') => Kind::Object,
        Some(b'[') => Kind::Array,
        _ => Kind::Scalar,
    }
}

pub(super) fn table(text: &str, column: Option<&str>) -> Result<Table, Error> {
    let lines = Lines::of(text);
    let document = Document { text, lines, column };
    let values = Deserializer::from_str(text).into_iter().take(MAX_ROWS + 1);
    let values = values.map(|value| Ok((String::new(), value.map_err(Error::Json)?)));
    let values: Vec<Member> = values.collect::<Result<_, Error>>()?;
    match values[..] {
        [(_, root)] => document.descend(root),
        _ => document.list(&values),
    }
}

struct Document<'a> {
    text: &'a str,
    lines: Lines,
    column: Option<&'a str>,
}

impl<'a> Document<'a> {
    /// Follows wrapper keys down to the stakes.
    fn descend(&self, mut value: &'a RawValue) -> Result<Table, Error> {
        for _ in 0..=MAX_DEPTH {
            let members = self.members(value, MAX_ROWS, Problem::TooManyRows)?;
            if kind(value) == Kind::Array {
                return self.list(&members);
            }
            match wrapped(&members) {
                Some(inner) => value = inner,
                None => return self.map(value, &members),
            }
        }
        Err(Problem::TooDeep.at(self.line(value)))
    }

    /// An array of objects, arrays or numbers.
    fn list(&self, items: &[Member<'a>]) -> Result<Table, Error> {
        let kind = self.shared_kind(items)?;
        if kind == Kind::Object {
            return self.records(items, Vec::new());
        }
        let mut rows: Vec<Row> = Vec::new();
        for (_, item) in items {
            let cells = match kind {
                Kind::Array => self.fields(item)?.into_iter().map(|(_, cell)| cell).collect(),
                _ => vec![self.cell(item)?],
            };
            let (line, width) = (self.line(item), rows.first().map(|row| row.cells.len()));
            if let Some(width) = width.filter(|&width| width != cells.len()) {
                return Err(Problem::Width(cells.len(), width).at(line));
            }
            rows.push(Row::new(line, cells));
        }
        Ok(match kind {
            Kind::Array => Table::find_header(rows, self.column),
            _ => Table { header: None, rows },
        })
    }

    /// An object from ids to weights, or from ids to objects.
    fn map(&self, object: &RawValue, members: &[Member<'a>]) -> Result<Table, Error> {
        let line = self.line(object);
        match self.shared_kind(members)? {
            Kind::Object => self.records(members, vec!["address".to_owned()]),
            // With a key like `balance`, this is one holder's fields and not a map of holders.
            Kind::Scalar if !members.iter().any(|(key, _)| names::is_weight(key)) => {
                let row = |(id, value): &Member| Ok(Row::new(self.line(value), [id, &self.cell(value)?]));
                let rows = members.iter().map(row).collect::<Result<_, Error>>()?;
                let header = Some(Row::new(line, ["id", "weight"]));
                Ok(Table { header, rows })
            }
            _ => Err(Problem::Shape.at(line)),
        }
    }

    /// Gives each key of the `objects` a column. A column already in `header` takes their own keys.
    fn records(&self, objects: &[Member<'a>], mut header: Vec<String>) -> Result<Table, Error> {
        let mut rows = Vec::new();
        for (id, object) in objects {
            let line = self.line(object);
            let mut cells = vec![String::new(); header.len()];
            if let Some(first) = cells.first_mut() {
                first.clone_from(id);
            }
            for (key, cell) in self.fields(object)? {
                match header.iter().zip(&mut cells).find(|(name, _)| **name == key) {
                    Some((_, slot)) => *slot = cell,
                    None => {
                        header.push(key);
                        cells.push(cell);
                    }
                }
            }
            if header.len() > MAX_COLUMNS {
                return Err(Problem::TooManyColumns.at(line));
            }
            rows.push(Row::new(line, cells));
        }
        let header = rows.first().map(|first| Row::new(first.line, header));
        Ok(Table { header, rows })
    }

    fn shared_kind(&self, members: &[Member]) -> Result<Kind, Error> {
        let first = kind(members.first().ok_or(Error::Empty)?.1);
        match members.iter().find(|(_, value)| kind(value) != first) {
            Some((_, odd)) => Err(Problem::Shape.at(self.line(odd))),
            None => Ok(first),
        }
    }

    /// The keys and cells of one row.
    fn fields(&self, row: &'a RawValue) -> Result<Vec<(String, String)>, Error> {
        let members = self.members(row, MAX_COLUMNS, Problem::TooManyColumns)?;
        let field = |(key, value)| Ok((key, self.cell(value)?));
        members.into_iter().map(field).collect()
    }

    /// The text of a scalar. Nulls and nested values are empty cells.
    fn cell(&self, value: &RawValue) -> Result<String, Error> {
        match value.get() {
            raw if raw == "null" || kind(value) != Kind::Scalar => Ok(String::new()),
            raw if raw.starts_with('"') => serde_json::from_str(raw).map_err(|_| Problem::Escape.at(self.line(value))),
            raw => Ok(raw.to_owned()),
        }
    }

    /// The members of an object or array: at most `limit` of them, with no key repeated.
    fn members(&self, parent: &'a RawValue, limit: usize, excess: Problem) -> Result<Vec<Member<'a>>, Error> {
        let mut members = Vec::new();
        let collector = Collector { members: &mut members, limit };
        let outcome = Deserializer::from_str(parent.get()).deserialize_any(collector);
        if let Some((_, extra)) = members.get(limit) {
            return Err(excess.at(self.line(extra)));
        }
        // The syntax has been checked already, apart from the escapes in keys.
        outcome.map_err(|_| Problem::Escape.at(self.line(parent)))?;
        let mut seen = HashMap::new();
        for (key, value) in members.iter().filter(|_| kind(parent) == Kind::Object) {
            if let Some(first) = seen.insert(key, *value) {
                return Err(Problem::Repeated(quote(key), self.line(first)).at(self.line(value)));
            }
        }
        Ok(members)
    }

    /// Every value borrows from `text`, so its address gives its offset.
    fn line(&self, value: &RawValue) -> usize {
        self.lines.at(value.get().as_ptr().addr() - self.text.as_ptr().addr())
    }
}

/// The value that an object wraps: the one nested value under a usual key, or else the one nested
/// value of all, unless the object may be a map of holders.
fn wrapped<'a>(members: &[Member<'a>]) -> Option<&'a RawValue> {
    let nested = members.iter().filter(|(_, value)| kind(value) != Kind::Scalar);
    let usual: Vec<_> = nested.clone().filter(|(key, _)| names::is_wrapper(key)).collect();
    let has_weights = members.iter().any(|(_, value)| is_number(value.get().trim_matches('"')));
    let holds_rows = |value: &RawValue| {
        let first = value.get().strip_prefix('[').map(str::trim_start);
        first.is_some_and(|first| first.starts_with(['{', '[']))
    };
    match (&usual[..], &nested.collect::<Vec<_>>()[..]) {
        ([(_, value)], _) => Some(value),
        (_, [(key, value)]) if !names::is_address(key) && (!has_weights || holds_rows(value)) => Some(value),
        _ => None,
    }
}

/// Collects members in order, repeated keys included, and stops one past `limit`.
struct Collector<'m, 'a> {
    members: &'m mut Vec<Member<'a>>,
    limit: usize,
}

impl<'a> Visitor<'a> for Collector<'_, 'a> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object or an array")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> Result<(), A::Error> {
        while self.members.len() <= self.limit
            && let Some(value) = items.next_element()?
        {
            self.members.push((String::new(), value));
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(self, mut entries: A) -> Result<(), A::Error> {
        while self.members.len() <= self.limit
            && let Some(member) = entries.next_entry()?
        {
            self.members.push(member);
        }
        Ok(())
    }
}
