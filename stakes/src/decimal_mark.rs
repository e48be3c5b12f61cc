//! The decimal mark of a file. `1,234` is a thousand times more under one mark than under the other, so the mark is
//! settled once, from all the stakes, and never guessed.

use crate::decimal::Decimal;
use crate::error::{Error, Problem};
use crate::number::{Number, hexadecimal};
use crate::options::DecimalMark;
use crate::row::Row;

/// What one stake says about its file's decimal mark.
enum Evidence {
    /// It reads the same with both marks, as `15` does, or is a number with neither.
    Nothing,
    /// It can be read with only this mark, as `1.5` can.
    Needs(DecimalMark),
    /// It has a different value with each mark, as `1,234` has.
    Ambiguous,
}

impl DecimalMark {
    /// Checks that no cell of `column` needs the other mark than this one, which the caller gave.
    pub(crate) fn check(self, rows: &[Row], column: usize, is_json: bool) -> Result<Self, Error> {
        for row in rows {
            let text = row.cell(column);
            if matches!(evidence(text, is_json), Evidence::Needs(needed) if needed != self) {
                return Err(Problem::OtherMark(text.to_owned()).at(row.line));
            }
        }
        Ok(self)
    }

    /// Finds the mark that all the cells of `column` share. One cell that needs a mark settles it for all.
    pub(crate) fn detect(rows: &[Row], column: usize, is_json: bool) -> Result<Self, Error> {
        let mut settled: Option<(Self, &Row)> = None;
        let mut first_ambiguous: Option<&Row> = None;
        for row in rows {
            match evidence(row.cell(column), is_json) {
                Evidence::Nothing => {}
                Evidence::Ambiguous => first_ambiguous = first_ambiguous.or(Some(row)),
                Evidence::Needs(needed) => match settled {
                    None => settled = Some((needed, row)),
                    Some((mark, _)) if mark == needed => {}
                    Some((_, first)) => return Err(mixed_marks(first, row, column)),
                },
            }
        }
        if let Some((mark, _)) = settled {
            return Ok(mark);
        }
        if let Some(row) = first_ambiguous {
            return Err(Problem::UnclearMark(row.cell(column).to_owned()).at(row.line));
        }
        // No stake depends on the mark, so either will do.
        Ok(Self::Point)
    }

    /// Reads one stake.
    pub(crate) fn read(self, text: &str) -> Result<Decimal, Problem> {
        if text.is_empty() {
            return Err(Problem::MissingStake);
        }
        if let Some(whole) = hexadecimal(text) {
            return Ok(Decimal::new(whole.into(), 0));
        }
        let Some(number) = Number::split(text, self) else {
            return Err(Problem::NotANumber(text.to_owned()));
        };
        let Some(stake) = number.magnitude() else {
            return Err(Problem::OutOfRange(text.to_owned()));
        };
        if number.is_negative && !stake.is_zero() {
            return Err(Problem::Negative(text.to_owned()));
        }
        Ok(stake)
    }
}

fn evidence(text: &str, is_json: bool) -> Evidence {
    let with_point = Number::split(text, DecimalMark::Point);
    let with_comma = Number::split(text, DecimalMark::Comma);
    if with_point == with_comma {
        Evidence::Nothing
    } else if with_comma.is_none() {
        Evidence::Needs(DecimalMark::Point)
    } else if with_point.is_none() {
        Evidence::Needs(DecimalMark::Comma)
    } else if is_json && text.contains('.') {
        // In JSON, the point of `1.234` is the decimal mark by definition.
        Evidence::Needs(DecimalMark::Point)
    } else {
        Evidence::Ambiguous
    }
}

fn mixed_marks(first: &Row, row: &Row, column: usize) -> Error {
    let text = row.cell(column).to_owned();
    let first_text = first.cell(column).to_owned();
    Problem::MixedMarks { text, first_text, first_line: first.line }.at(row.line)
}
