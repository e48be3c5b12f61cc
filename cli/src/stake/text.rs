//! The lines and cells of a stake file.

use super::error::{Error, Problem};
use crate::text::{self, Undecodable};

pub(super) fn decode(bytes: &[u8]) -> Result<String, Error> {
    match text::decode(bytes) {
        Ok(text) => Ok(blank_remarks(&text)),
        Err(Undecodable::Binary) => Err(Error::Binary),
        Err(Undecodable::Malformed { encoding, line }) => Err(Problem::Encoding(encoding).at(line)),
    }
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
