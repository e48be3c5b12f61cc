//! CSV, TSV and bare lists.

use super::{
    MAX_COLUMNS, MAX_ROWS,
    error::{Error, Problem},
    table::{Row, SAMPLE, Table},
    text::Lines,
};

/// How much of the text is searched for the delimiter.
const SAMPLE_BYTES: usize = 1 << 18;
/// The delimiter of a bare list: decoded text never contains it.
const NONE: u8 = 0;
/// Delimiters that cannot be part of a number, so they win a tie.
const CLEAR: [u8; 3] = *b"\t;|";
/// Readings that one line can share: `1,5` is one number or two.
const UNCLEAR: [u8; 3] = [b',', b' ', NONE];

pub(super) fn table(text: &str, column: Option<&str>) -> Result<Table, Error> {
    let lines = Lines::of(text);
    let (head, _) = text.split_at(text.floor_char_boundary(SAMPLE_BYTES));
    let delimiter = delimiter(head, &lines, column)?;
    let rows = rows(text, &lines, delimiter).take(MAX_ROWS + SAMPLE + 1);
    let mut table = Table::find_header(rows.collect::<Result<_, _>>()?, column);
    if delimiter == NONE && table.header.is_none() {
        let titles = table.rows.iter().take(SAMPLE).take_while(|row| is_title(row));
        table.rows.drain(..titles.count());
    }

    // An unquoted `1,234` would shift the cells after it, and be read as 1.
    let length = table.rows.first().map_or(0, |row| row.cells.len());
    let width = table.header.as_ref().map_or(length, Row::width);
    for row in &table.rows {
        if row.width() > width {
            return Err(Problem::Width(row.width(), width).at(row.line));
        }
        if UNCLEAR.contains(&delimiter) && row.cells.len() != length {
            return Err(Problem::Width(row.cells.len(), length).at(row.line));
        }
    }
    Ok(table)
}

/// Above a bare list, only a phrase is a title. A single word may be a mistyped weight.
fn is_title(row: &Row) -> bool {
    let words = row.cell(0).split(' ');
    row.cell(0).starts_with(char::is_alphabetic) && words.filter(|w| w.starts_with(char::is_alphabetic)).count() > 1
}

/// Picks the delimiter under which the most rows look like data or a header.
fn delimiter(text: &str, lines: &Lines, column: Option<&str>) -> Result<u8, Error> {
    let score = |delimiter| {
        let sample = rows(text, lines, delimiter).take(SAMPLE).flatten();
        let split = sample.filter(|row| delimiter == NONE || row.cells.len() > 1);
        let (mut data, mut header) = (0, false);
        for row in split {
            let any_cell = |test: fn(&str) -> bool| row.cells.iter().any(test);
            let is_foreign = delimiter != b',' && any_cell(|c| c.contains([',', ';', '\t', '|']));
            header |= data == 0 && !is_foreign && row.names_weight(column);
            data += usize::from(row.has_number() && !(delimiter == b' ' && any_cell(|c| c.ends_with(','))));
        }
        data + usize::from(header)
    };
    let scores: Vec<_> = CLEAR.into_iter().chain(UNCLEAR).map(|d| (d, score(d))).collect();
    let top = scores.iter().map(|&(_, score)| score).max();
    let mut best = scores.iter().filter(|&&(_, score)| Some(score) == top);
    match (best.next(), best.next()) {
        (Some(&(first, 1..)), tie) if tie.is_none() || CLEAR.contains(&first) => Ok(first),
        (Some(&(first, 1..)), _) => {
            let row = rows(text, lines, first).flatten().find(Row::has_number);
            row.map_or(Ok(first), |row| Err(Problem::Delimiter.at(row.line)))
        }
        _ => Ok(b','),
    }
}

/// The rows of `text`, without the empty ones.
fn rows(text: &str, lines: &Lines, delimiter: u8) -> impl Iterator<Item = Result<Row, Error>> {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    std::iter::from_fn(move || {
        loop {
            let start = reader.position().byte() as usize;
            let outcome = reader.read_record(&mut record);
            let end = reader.position().byte() as usize;
            let raw = text.get(start..end)?.trim_start_matches('\n');
            let line = lines.at(end - raw.len());
            // An unclosed quote would swallow the rows below it.
            let is_open = raw.matches('"').count() % 2 == 1 && record.as_slice().contains('\n');
            match outcome {
                Ok(false) => return None,
                Ok(true) if !is_open => {}
                _ => return Some(Err(Problem::Quoting.at(line))),
            }
            let cells = record.iter().filter(|c| delimiter != b' ' || !c.is_empty());
            let row = Row::new(line, cells.take(MAX_COLUMNS + 1));
            if row.cells.len() > MAX_COLUMNS {
                return Some(Err(Problem::TooManyColumns.at(line)));
            }
            if row.filled() > 0 {
                return Some(Ok(row));
            }
        }
    })
}
