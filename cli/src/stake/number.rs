//! Numbers as people write them: `1,234.5`, `1.234,5`, `1 234,5`, `1.2345e3`.

use num_bigint::BigUint;

use super::{
    MAX_DIGITS, MAX_EXPONENT,
    decimal::{Decimal, power_of_ten},
    error::{Error, Problem, quote},
};

/// Thousands separators that are never a decimal mark.
const SPACERS: [char; 7] = [' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '’', '_'];

/// Which of `.` and `,` marks the decimals. The other may separate thousands.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Notation {
    Point,
    Comma,
}

/// A well-formed number whose sign and size have not been checked.
#[derive(PartialEq)]
struct Parts<'a> {
    negative: bool,
    whole: &'a str,
    fraction: &'a str,
    exponent: &'a str,
}

/// Whether `text` is a number in either notation, whatever its sign and size.
pub(super) fn is_number(text: &str) -> bool {
    Notation::Point.split(text).is_some() || Notation::Comma.split(text).is_some()
}

impl Notation {
    /// Finds the notation that all the `(line, text)` cells share.
    ///
    /// A cell that only one notation can read settles it. So does `1.234` in JSON, where a point
    /// is the decimal mark by definition.
    pub(super) fn settle<'a>(cells: impl Iterator<Item = (usize, &'a str)>, is_json: bool) -> Result<Self, Error> {
        let (mut settled, mut doubt) = (None, None);
        for (line, text) in cells {
            let notation = match (Self::Point.split(text), Self::Comma.split(text)) {
                (point, comma) if point == comma => continue,
                (_, None) => Self::Point,
                (None, _) => Self::Comma,
                _ if is_json && text.contains('.') => Self::Point,
                _ => {
                    doubt.get_or_insert((line, text));
                    continue;
                }
            };
            let (first, first_line, first_text) = *settled.get_or_insert((notation, line, text));
            if notation != first {
                return Err(Problem::MixedMarks(quote(text), quote(first_text), first_line).at(line));
            }
        }
        match (settled, doubt) {
            (Some((notation, ..)), _) => Ok(notation),
            (None, Some((line, text))) => Err(Problem::Ambiguous(quote(text)).at(line)),
            (None, None) => Ok(Self::Point),
        }
    }

    /// Reads one weight.
    pub(super) fn read(self, line: usize, text: &str) -> Result<Decimal, Error> {
        let refuse = |problem: fn(String) -> Problem| problem(quote(text)).at(line);
        if text.is_empty() {
            return Err(Problem::Missing.at(line));
        }
        let parts = self.split(text).ok_or_else(|| refuse(Problem::NotANumber))?;
        let weight = parts.magnitude().ok_or_else(|| refuse(Problem::OutOfRange))?;
        if parts.negative && weight != Decimal::new(BigUint::ZERO, 0) {
            return Err(refuse(Problem::Negative));
        }
        Ok(weight)
    }

    fn split(self, text: &str) -> Option<Parts<'_>> {
        let (mark, thousands) = match self {
            Self::Point => ('.', ','),
            Self::Comma => (',', '.'),
        };
        // A leading apostrophe is how a spreadsheet keeps a long number as text.
        let text = text.strip_prefix('\'').unwrap_or(text);
        let negative = text.starts_with(['-', '−']);
        let text = unsigned(text);
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once(mark).unwrap_or((mantissa, ""));
        let valid = (is_digits(whole) || (mantissa == text && is_grouped(whole, thousands)))
            && is_digits(fraction)
            && !(whole.is_empty() && fraction.is_empty())
            && is_digits(unsigned(exponent))
            && !unsigned(exponent).is_empty();
        valid.then_some(Parts { negative, whole, fraction, exponent })
    }
}

impl Parts<'_> {
    /// The absolute value, or `None` if it is past the limits.
    fn magnitude(&self) -> Option<Decimal> {
        let digits = self.whole.bytes().chain(self.fraction.bytes());
        let digits: Vec<u8> = digits.filter(u8::is_ascii_digit).collect();
        let shift: u32 = unsigned(self.exponent).parse().ok()?;
        if digits.len() > MAX_DIGITS || shift > MAX_EXPONENT {
            return None;
        }
        let units = BigUint::parse_bytes(&digits, 10)?;
        let decimals = u32::try_from(self.fraction.len()).ok()?;
        Some(if self.exponent.starts_with(['-', '−']) {
            Decimal::new(units, decimals + shift)
        } else {
            Decimal::new(units * power_of_ten(shift), decimals)
        })
    }
}

fn unsigned(text: &str) -> &str {
    text.strip_prefix(['+', '-', '−']).unwrap_or(text)
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `whole` is grouped like `1,234,567` or the Indian `12,34,567`, by one separator.
fn is_grouped(whole: &str, thousands: char) -> bool {
    let is_separator = |c: &char| *c == thousands || SPACERS.contains(c);
    let Some(separator) = whole.chars().find(is_separator) else {
        return false;
    };
    let mut groups = whole.split(separator);
    let (Some(first), Some(last)) = (groups.next(), groups.next_back()) else {
        return false;
    };
    let fits = |size| (1..=size).contains(&first.len()) && groups.clone().all(|g| g.len() == size);
    whole.split(separator).all(is_digits)
        && !first.starts_with('0')
        && last.len() == 3
        && (fits(3) || (separator == ',' && fits(2)))
}
