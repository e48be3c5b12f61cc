//! Text from a file as a message shows it: short, and with no control characters.

const SHOWN_CHARACTERS: usize = 48;
const SHOWN_CELLS: usize = 12;

/// Shortens and escapes `text`, and puts it in double quotes.
pub(crate) fn quote(text: &str) -> String {
    let shown: String = text.chars().take(SHOWN_CHARACTERS).collect();
    let ellipsis = if shown.len() < text.len() { "..." } else { "" };
    format!("{shown:?}{ellipsis}")
}

/// Shortens and escapes `text`, with no quotes around it.
pub(crate) fn label(text: &str) -> String {
    let mut shown = String::new();
    for c in text.chars().take(SHOWN_CHARACTERS) {
        if matches!(c, '"' | '\'') {
            shown.push(c);
        } else {
            shown.extend(c.escape_debug());
        }
    }
    if text.chars().nth(SHOWN_CHARACTERS).is_some() {
        shown.push_str("...");
    }
    shown
}

/// Quotes the first few of `texts`, with commas between them.
pub(crate) fn quote_all(texts: &[String]) -> String {
    let mut shown: Vec<String> = texts.iter().take(SHOWN_CELLS).map(|text| quote(text)).collect();
    if texts.len() > SHOWN_CELLS {
        shown.push("...".to_owned());
    }
    shown.join(", ")
}
