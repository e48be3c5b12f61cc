//! Splitting text into rows, under one delimiter.

use csv::{Reader, ReaderBuilder, StringRecord};

use super::delimiter::Delimiter;
use crate::error::{Error, Problem};
use crate::limits::MAX_COLUMNS;
use crate::lines::LineIndex;
use crate::row::Row;

/// The rows of a text, without the empty ones. After a bad row it goes on to the next.
pub(super) struct Rows<'a> {
    text: &'a str,
    lines: &'a LineIndex,
    delimiter: Delimiter,
    reader: Reader<&'a [u8]>,
    /// The buffer that each row is read into.
    record: StringRecord,
}

impl<'a> Rows<'a> {
    /// `lines` must be the index of `text`, or of a text that starts with it.
    pub(super) fn new(text: &'a str, lines: &'a LineIndex, delimiter: Delimiter) -> Self {
        let mut builder = ReaderBuilder::new();
        builder.has_headers(false).flexible(true).delimiter(delimiter.byte());
        let reader = builder.from_reader(text.as_bytes());
        Self { text, lines, delimiter, reader, record: StringRecord::new() }
    }

    /// The next row, even if it is empty, or `None` at the end of the text.
    fn read_row(&mut self) -> Option<Result<Row, Error>> {
        let start = self.reader.position().byte() as usize;
        let outcome = self.reader.read_record(&mut self.record);
        if matches!(outcome, Ok(false)) {
            return None;
        }
        let end = self.reader.position().byte() as usize;
        // The reader passes over blank lines on its way to a row.
        let source = self.text.get(start..end)?.trim_start_matches('\n');
        let line = self.lines.line_at(end - source.len());

        // The reader accepts an unclosed quote, and takes the rows below it as part of the cell.
        let has_unclosed_quote = source.matches('"').count() % 2 == 1 && self.record.as_slice().contains('\n');
        if outcome.is_err() || has_unclosed_quote {
            return Some(Err(Problem::UnclosedQuote.at(line)));
        }

        // A run of spaces is one delimiter.
        let cells = self.record.iter().filter(|cell| self.delimiter != Delimiter::Space || !cell.is_empty());
        let row = Row::new(line, cells.take(MAX_COLUMNS + 1));
        if row.cell_count() > MAX_COLUMNS {
            return Some(Err(Problem::TooManyColumns.at(line)));
        }
        Some(Ok(row))
    }
}

impl Iterator for Rows<'_> {
    type Item = Result<Row, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            match self.read_row()? {
                Ok(row) if row.filled_count() == 0 => continue,
                outcome => return Some(outcome),
            }
        }
    }
}
