//! From the bytes of a file to the text that holds its rows.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::code_page;
use crate::error::{Error, Problem};
use crate::options::Options;

const BYTE_ORDER_MARK: char = '\u{feff}';
const DOS_END_OF_FILE: char = '\u{1a}';
const MARKDOWN_FENCES: [&str; 5] = ["```", "```csv", "```tsv", "```json", "```text"];
/// How a workbook starts: a zip archive (xlsx, ods, Numbers), a compound file (xls), or a sheet saved as markup.
const WORKBOOK_STARTS: [&[u8]; 5] = [b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"<?xml", b"<html", b"<table"];

/// Decodes UTF-8, UTF-16 or a legacy code page to text that has no NUL, and whose lines end in `\n`.
pub(crate) fn decode(bytes: &[u8], options: &Options) -> Result<String, Error> {
    if WORKBOOK_STARTS.iter().any(|start| bytes.starts_with(start)) {
        return Err(Problem::Workbook.in_whole_file());
    }
    let unicode = detect_unicode(bytes);
    let encoding = unicode.unwrap_or_else(|| code_page::guess(bytes, options));
    let (text, is_malformed) = encoding.decode_without_bom_handling(bytes);
    if text.contains('\0') {
        return Err(Problem::Binary.in_whole_file());
    }
    let text = text.trim_start_matches(BYTE_ORDER_MARK).trim_end_matches(DOS_END_OF_FILE);
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if is_malformed {
        // The decoder has put a replacement character where the bytes were bad.
        let before_fault = text.chars().take_while(|&c| c != char::REPLACEMENT_CHARACTER);
        let line = 1 + before_fault.filter(|&c| c == '\n').count();
        return Err(Problem::Encoding { encoding: encoding.name() }.at(line));
    }
    if unicode.is_none() {
        code_page::refuse_doubtful_syntax(&text)?;
    }
    Ok(text)
}

fn detect_unicode(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        return Some(marked);
    }
    // In UTF-16, one byte of an ASCII character is zero.
    match bytes {
        [1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, ..] => Some(UTF_16BE),
        _ => str::from_utf8(bytes).is_ok().then_some(UTF_8),
    }
}

/// Empties comment lines, Markdown fences and Excel's `sep=` hint. Line numbers do not change.
pub(crate) fn blank_comments(text: &str) -> String {
    let mut kept = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        kept.push_str(if is_comment(line.trim()) { "\n" } else { line });
    }
    kept
}

fn is_comment(line: &str) -> bool {
    // A `#` is not enough: `#N/A` is a failed formula, and `# 1,5` may be a holder's row.
    let is_hash_comment = line == "#" || (line.starts_with("# ") && !line.contains([',', ';', '\t', '|', '"']));
    let is_excel_hint = line.strip_prefix("sep=").is_some_and(|delimiter| delimiter.len() <= 1);
    is_hash_comment || is_excel_hint || line.starts_with("// ") || MARKDOWN_FENCES.contains(&line)
}
