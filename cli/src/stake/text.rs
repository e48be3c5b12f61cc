//! From bytes to text whose lines end in `\n`.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::error::{Error, Problem};

/// Decodes UTF-8 or UTF-16. Legacy code pages cannot be told apart, so they are refused.
pub(super) fn decode(bytes: &[u8]) -> Result<String, Error> {
    let encoding = match (Encoding::for_bom(bytes), bytes) {
        (Some((marked, _)), _) => marked,
        (None, [1..=255, 0, ..]) => UTF_16LE,
        (None, [0, 1..=255, ..]) => UTF_16BE,
        (None, _) => UTF_8,
    };
    let (text, malformed) = encoding.decode_without_bom_handling(bytes);
    if text.contains('\0') {
        return Err(Error::Binary);
    }
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches('\u{1a}') // DOS end of file
        .replace("\r\n", "\n")
        .replace('\r', "\n");
    if malformed {
        let valid = text.chars().take_while(|&c| c != '\u{fffd}');
        let line = 1 + valid.filter(|&c| c == '\n').count();
        return Err(Problem::Encoding(encoding.name()).at(line));
    }
    Ok(blank_remarks(&text))
}

/// Empties comment lines, Markdown fences and Excel's `sep=` hint. Line numbers do not change.
fn blank_remarks(text: &str) -> String {
    let mut kept = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        let is_remark = match line.trim() {
            "#" | "```" | "```csv" | "```tsv" | "```json" | "```text" => true,
            // `#N/A` is a failed formula, and `# 1,5` may be a holder.
            hash if hash.starts_with("# ") => !hash.contains([',', ';', '\t', '|', '"']),
            line => line.starts_with("// ") || (line.starts_with("sep=") && line.len() <= 5),
        };
        kept.push_str(if is_remark { "\n" } else { line });
    }
    kept
}

/// Finds the line of any byte of a text.
pub(super) struct Lines(Vec<usize>);

impl Lines {
    pub(super) fn of(text: &str) -> Self {
        Self(text.match_indices('\n').map(|(at, _)| at).collect())
    }

    pub(super) fn at(&self, offset: usize) -> usize {
        1 + self.0.partition_point(|&end| end < offset)
    }
}

/// Removes padding, visible or not, and a spreadsheet's `="..."` around a cell.
pub(super) fn trim(cell: &str) -> &str {
    let cell = cell
        .trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}'));
    let formula = cell.strip_prefix("=\"").and_then(|c| c.strip_suffix('"'));
    formula.unwrap_or(cell)
}
