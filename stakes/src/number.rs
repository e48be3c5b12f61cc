//! One number as people write it: `1,234.5`, `1.234,5`, `1 234,5`, `1.2345e3`, `0x64`.

use num_bigint::BigUint;

use crate::address::{ADDRESS_DIGITS, digits_after_0x};
use crate::decimal::Decimal;
use crate::limits::{MAX_DIGITS, MAX_EXPONENT};
use crate::options::DecimalMark;
use crate::undecodable::without_undecodable;

/// Thousands separators that are never a decimal mark.
const GROUP_SEPARATORS: [char; 7] = [' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '’', '_'];
/// The hyphen, and Unicode's minus sign.
const MINUS_SIGNS: [char; 2] = ['-', '−'];

/// The value of an amount like `0x64`, which may be padded with zeros. An address is never one.
///
/// It has at most 128 bits. With more, it could not be told from a hash or a padded address.
pub(crate) fn hexadecimal(text: &str) -> Option<u128> {
    let digits = digits_after_0x(text).filter(|digits| digits.len() != ADDRESS_DIGITS && digits.len() <= MAX_DIGITS)?;
    u128::from_str_radix(digits, 16).ok()
}

/// Whether `text` looks like a number with either decimal mark, whatever its sign and size.
pub(crate) fn is_number(text: &str) -> bool {
    let text = without_undecodable(text);
    Number::split(&text, DecimalMark::Point).is_some() || Number::split(&text, DecimalMark::Comma).is_some()
}

/// Whether `text` looks like a number, or a hexadecimal amount. The latter may also be a short id.
pub(crate) fn is_amount(text: &str) -> bool {
    is_number(text) || hexadecimal(&without_undecodable(text)).is_some()
}

/// A well-formed number whose sign and size have not been checked.
#[derive(PartialEq)]
pub(crate) struct Number<'a> {
    pub(crate) is_negative: bool,
    /// The digits before the decimal mark, with their thousands separators.
    whole: &'a str,
    fraction: &'a str,
    /// With its sign, if it has one.
    exponent: &'a str,
}

impl<'a> Number<'a> {
    /// Splits `text` into its parts, or returns `None` if it is no number with this decimal mark.
    pub(crate) fn split(text: &'a str, mark: DecimalMark) -> Option<Self> {
        let (decimal_mark, thousands) = match mark {
            DecimalMark::Point => ('.', ','),
            DecimalMark::Comma => (',', '.'),
        };
        // A leading apostrophe is how a spreadsheet keeps a long number as text.
        let text = text.strip_prefix('\'').unwrap_or(text);
        let is_negative = text.starts_with(MINUS_SIGNS);
        let text = without_sign(text);

        let scientific = text.split_once(['e', 'E']);
        let (mantissa, exponent) = scientific.unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once(decimal_mark).unwrap_or((mantissa, ""));
        if whole.is_empty() && fraction.is_empty() {
            return None;
        }
        // A number with an exponent has no thousands separators, so `1,234e5` has only one reading.
        let is_valid_whole = is_digits(whole) || (scientific.is_none() && is_grouped(whole, thousands));
        if !is_valid_whole || !is_digits(fraction) {
            return None;
        }
        let exponent_digits = without_sign(exponent);
        if exponent_digits.is_empty() || !is_digits(exponent_digits) {
            return None;
        }
        Some(Self { is_negative, whole, fraction, exponent })
    }

    /// The absolute value, or `None` if it is past the limits.
    pub(crate) fn magnitude(&self) -> Option<Decimal> {
        let characters = self.whole.bytes().chain(self.fraction.bytes());
        let digits: Vec<u8> = characters.filter(u8::is_ascii_digit).collect();
        let shift: u32 = without_sign(self.exponent).parse().ok()?;
        if digits.len() > MAX_DIGITS || shift > MAX_EXPONENT {
            return None;
        }
        let significand = BigUint::parse_bytes(&digits, 10)?;
        let exponent = if self.exponent.starts_with(MINUS_SIGNS) { -i64::from(shift) } else { i64::from(shift) };
        Some(Decimal::new(significand, self.fraction.len() as i64 - exponent))
    }
}

fn without_sign(text: &str) -> &str {
    text.strip_prefix('+').or_else(|| text.strip_prefix(MINUS_SIGNS)).unwrap_or(text)
}

/// Whether `text` has nothing but digits. An empty text passes, as both `.5` and `5.` are numbers.
fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `whole` is grouped like `1,234,567` or the Indian `12,34,567`, by one separator.
fn is_grouped(whole: &str, thousands: char) -> bool {
    let Some(separator) = whole.chars().find(|c| *c == thousands || GROUP_SEPARATORS.contains(c)) else {
        return false;
    };
    if !whole.split(separator).all(is_digits) {
        return false;
    }
    has_groups_of(3, whole, separator) || (separator == ',' && has_groups_of(2, whole, separator))
}

/// Whether the last group has three digits, the first at most `size`, and each one between them exactly `size`.
fn has_groups_of(size: usize, whole: &str, separator: char) -> bool {
    let mut groups = whole.split(separator);
    let Some(first) = groups.next() else { return false };
    let Some(last) = groups.next_back() else { return false };
    // Nobody writes 123 as `0,123`, so that is a fraction.
    let is_valid_first = (1..=size).contains(&first.len()) && !first.starts_with('0');
    is_valid_first && last.len() == 3 && groups.all(|group| group.len() == size)
}
