//! Bytes that are not valid UTF-8, such as the accents of a Windows-1252 file. Decoding turns them into U+FFFD.
//!
//! They are harmless in a title or an unused column, and refused in a cell that the result depends on. To find out
//! which cells those are, a number or an address must still be recognised with such a byte in it, which may be a
//! no-break space. Otherwise its row could pass for a title, or another column could be read instead.

use std::borrow::Cow;

/// A longer cell is no stake and no title, and is not worth copying.
const MAX_RECOGNISED_BYTES: usize = 1024;

pub(crate) const UNDECODABLE: char = char::REPLACEMENT_CHARACTER;

pub(crate) fn is_undecodable(text: &str) -> bool {
    text.contains(UNDECODABLE)
}

/// `text` without its undecodable bytes. Use this to recognise a cell, and never to read its value.
pub(crate) fn without_undecodable(text: &str) -> Cow<'_, str> {
    if text.len() > MAX_RECOGNISED_BYTES || !is_undecodable(text) {
        return text.into();
    }
    text.replace(UNDECODABLE, "").trim().to_owned().into()
}
