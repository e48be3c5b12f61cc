//! Text as editors and spreadsheets save it.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

#[derive(Debug, thiserror::Error)]
pub(crate) enum Undecodable {
    #[error("this is binary data, not text")]
    Binary,
    #[error("line {line}: the text is not valid {encoding}; save the file as UTF-8")]
    Malformed { encoding: &'static str, line: usize },
}

/// Decodes UTF-8 or UTF-16 to text whose lines end in `\n`. Legacy code pages cannot be told apart,
/// so they are refused.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, Undecodable> {
    let encoding = match (Encoding::for_bom(bytes), bytes) {
        (Some((marked, _)), _) => marked,
        (None, [1..=255, 0, ..]) => UTF_16LE,
        (None, [0, 1..=255, ..]) => UTF_16BE,
        (None, _) => UTF_8,
    };
    let (text, malformed) = encoding.decode_without_bom_handling(bytes);
    if text.contains('\0') {
        return Err(Undecodable::Binary);
    }
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches('\u{1a}') // DOS end of file
        .replace("\r\n", "\n")
        .replace('\r', "\n");
    if malformed {
        let valid = text.chars().take_while(|&c| c != '\u{fffd}');
        let line = 1 + valid.filter(|&c| c == '\n').count();
        return Err(Undecodable::Malformed { encoding: encoding.name(), line });
    }
    Ok(text)
}

/// Makes a stranger's text safe for a terminal: control characters are escaped, but lines stay lines.
pub(crate) fn printable(text: &str) -> String {
    let escape = |c: char| {
        if c == '\n' || matches!(c, '"' | '\'' | '\\') { c.to_string() } else { c.escape_debug().to_string() }
    };
    text.chars().map(escape).collect()
}
