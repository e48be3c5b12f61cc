//! CSV, TSV and bare lists.

mod delimiter;
mod detect;
mod rows;

use self::delimiter::Delimiter;
use self::rows::Rows;
use crate::address::is_address;
use crate::error::{Error, Problem};
use crate::limits::{MAX_ROWS, SAMPLE_BYTES, SAMPLE_ROWS};
use crate::lines::LineIndex;
use crate::options::Options;
use crate::row::Row;
use crate::table::Table;
use crate::text::refuse_possible_trail_byte;
use crate::undecodable::without_undecodable;

/// Reads `text` as a table. The columns chosen in `options` help to find the header.
pub(crate) fn table(text: &str, options: &Options) -> Result<Table, Error> {
    let lines = LineIndex::new(text);
    let (sample, _) = text.split_at(text.floor_char_boundary(SAMPLE_BYTES));
    let delimiter = detect::delimiter(sample, &lines, options)?;

    // Enough for the titles and the header, and for one data row too many.
    let most_rows = SAMPLE_ROWS + MAX_ROWS + 1;
    let mut rows: Vec<Row> = Rows::new(text, &lines, delimiter).take(most_rows).collect::<Result<_, _>>()?;
    rows.drain(..titles_above_addresses(&rows));
    let mut table = Table::split_header(rows, options);
    if delimiter == Delimiter::BareList && table.header.is_none() {
        let title_count = table.rows.iter().take(SAMPLE_ROWS).take_while(|row| is_title(row)).count();
        table.rows.drain(..title_count);
    }
    if delimiter == Delimiter::Bar
        && let Some(top_row) = table.top_row()
    {
        refuse_possible_trail_byte(text, '|', top_row.line)?;
    }
    check_widths(&table, delimiter)?;
    Ok(table)
}

/// How many titles stand above a table that starts with an address, and so has no header.
fn titles_above_addresses(rows: &[Row]) -> usize {
    // A phrase with an address in it, or a number at its end, may be a holder's row that lacks its delimiter.
    let is_plain_title = |row: &&Row| {
        let text = without_undecodable(row.cell(0));
        let has_data = text.split(' ').any(is_address) || text.ends_with(|c: char| c.is_ascii_digit());
        row.filled_count() == 1 && is_title(row) && !has_data
    };
    let count = rows.iter().take(SAMPLE_ROWS).take_while(is_plain_title).count();
    if rows.get(count).is_some_and(|row| row.has_address() && row.has_amount()) { count } else { 0 }
}

/// With no header below it, only a phrase is a title. A single word may be a mistyped stake.
fn is_title(row: &Row) -> bool {
    let text = without_undecodable(row.cell(0));
    let words = text.split(' ').filter(|word| word.starts_with(char::is_alphabetic));
    text.starts_with(char::is_alphabetic) && words.count() > 1
}

/// Without this check, an unquoted `1,234` would shift the cells after it, and be read as 1.
fn check_widths(table: &Table, delimiter: Delimiter) -> Result<(), Error> {
    let first_count = table.rows.first().map_or(0, Row::cell_count);
    let allowed_width = table.header.as_ref().map_or(first_count, Row::used_width);
    for row in &table.rows {
        if row.used_width() > allowed_width {
            return Err(Problem::Width { found: row.used_width(), expected: allowed_width }.at(row.line));
        }
        // A row that leaves out its last cell has room for a split number, and still fits under the header.
        if delimiter.is_ambiguous_in_numbers() && row.cell_count() != first_count {
            return Err(Problem::Width { found: row.cell_count(), expected: first_count }.at(row.line));
        }
    }
    Ok(())
}
