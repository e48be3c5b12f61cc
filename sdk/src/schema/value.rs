//! The one encoding of attributes' values into the field. Integers and dates keep their order.
//!
//! | Type | Written | As a scalar |
//! |---|---|---|
//! | integer | `0` to `2^64 − 1` | itself |
//! | date | `YYYY-MM-DD` | the decimal number `YYYYMMDD` |
//! | boolean | `true` or `false` | 1 or 0 |
//! | text | UTF-8 without NUL, taken in NFC | up to 31 bytes: those bytes, big-endian; longer: `2^248` plus the last 31 bytes of its Keccak-256 |
//! | address | 40 hex digits after `0x` | its 160 bits |

use unicode_normalization::UnicodeNormalization;

use super::{Attribute, Kind};
use crate::curve::Scalar;
use crate::error::Error;
use crate::transcript::keccak;
use crate::words::{Address, Word, Words, field_word};

impl Attribute {
    /// The scalar that stands for a value as a person writes it. Text keeps its case and its spaces.
    pub fn encode(&self, written: &str) -> Result<Scalar, Error> {
        let trimmed = written.trim();
        let (word, expected) = match self.kind {
            Kind::Integer => (trimmed.parse().ok().map(number), "a whole number from 0 to 2^64 - 1"),
            Kind::Date => (date(trimmed).map(number), "a date as YYYY-MM-DD"),
            Kind::Boolean => (trimmed.to_lowercase().parse::<bool>().ok().map(u64::from).map(number), "true or false"),
            Kind::Text => (text(&written.nfc().collect::<String>()), "text without a NUL"),
            Kind::Address => (parse_address(trimmed).map(|address| address.to_words()[0]), ADDRESS),
        };
        let shown: String = written.chars().take(64).collect();
        let word = word.ok_or_else(|| Error::Schema(format!("{} must be {expected}, not {shown:?}", self.name)))?;
        Ok(Scalar::from_words(&[word])?)
    }

    /// The value that a scalar stands for, or `None` if it is none of this type. Long text cannot be
    /// recovered, and comes back as `#` and its hash.
    pub fn decode(&self, value: Scalar) -> Option<String> {
        let word = field_word(&value);
        let small = u64::from_words(&[word]).ok();
        let written = match self.kind {
            Kind::Integer => small?.to_string(),
            Kind::Date => small.map(|n| format!("{:04}-{:02}-{:02}", n / 10_000, n / 100 % 100, n % 100))?,
            Kind::Boolean => (small? == 1).to_string(),
            Kind::Text if word[0] == 1 => return Some(format!("#{}", hex::encode(&word[1..]))),
            Kind::Text => String::from_utf8(word.into_iter().skip_while(|byte| *byte == 0).collect()).ok()?,
            Kind::Address => format!("0x{}", hex::encode(Address::from_words(&[word]).ok()?)),
        };
        (self.encode(&written).ok()? == value).then_some(written)
    }
}

pub(crate) const ADDRESS: &str = "an address of 40 hex digits after 0x, in one case or with a true checksum";

/// Reads 40 hex digits after `0x`. Mixed case must be EIP-55's, which catches a mistyped digit.
pub fn parse_address(written: &str) -> Option<Address> {
    let digits = written.strip_prefix("0x").or_else(|| written.strip_prefix("0X"))?;
    let address = hex::FromHex::from_hex(digits).ok()?;
    let hash = hex::encode(keccak(digits.to_lowercase().as_bytes()));
    let checksummed = digits
        .bytes()
        .zip(hash.bytes())
        .all(|(digit, hash)| digit.is_ascii_digit() || digit.is_ascii_uppercase() == (hash >= b'8'));
    (checksummed || digits == digits.to_lowercase() || digits == digits.to_uppercase()).then_some(address)
}

fn number(value: u64) -> Word {
    value.to_words()[0]
}

fn date(written: &str) -> Option<u64> {
    let shaped = written
        .bytes()
        .enumerate()
        .all(|(i, byte)| if i == 4 || i == 7 { byte == b'-' } else { byte.is_ascii_digit() });
    let packed: u64 = written.replace('-', "").parse().ok().filter(|_| shaped && written.len() == 10)?;
    let (year, month, day) = (packed / 10_000, packed / 100 % 100, packed % 100);
    let days = match month {
        2 if year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => 0,
    };
    (1..=days).contains(&day).then_some(packed)
}

fn text(written: &str) -> Option<Word> {
    let mut word = [0; 32];
    if written.len() < 32 {
        word[32 - written.len()..].copy_from_slice(written.as_bytes());
    } else {
        word = keccak(written.as_bytes());
        word[0] = 1;
    }
    (!written.contains('\0')).then_some(word)
}
