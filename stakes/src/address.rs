//! What an address looks like. This helps to find the holder column, and does not check that an address is valid.

use crate::undecodable::UNDECODABLE;

/// The hexadecimal digits of an Ethereum address.
pub(crate) const ADDRESS_DIGITS: usize = 40;

/// Whether `id` looks like an address: `0x` and any number of hexadecimal digits, or 40 of them alone. It may follow
/// a chain prefix.
pub(crate) fn is_address(id: &str) -> bool {
    digits(id).is_some()
}

/// Whether `id` is an address of Ethereum's length, which a hash and a hexadecimal amount are not.
pub(crate) fn is_full_address(id: &str) -> bool {
    digits(id).is_some_and(|digits| digits.len() == ADDRESS_DIGITS)
}

/// The form in which ids are compared. An address loses its chain prefix, and its case, as a checksum changes only
/// that. A name keeps its case, but all its kinds of space are alike.
pub(crate) fn comparable(id: &str) -> String {
    match digits(id) {
        Some(digits) => format!("0x{}", digits.to_ascii_lowercase()),
        None => id.replace(char::is_whitespace, " "),
    }
}

/// The digits of `text`, if it is `0x` and at least one hexadecimal digit.
pub(crate) fn digits_after_0x(text: &str) -> Option<&str> {
    let digits = text.strip_prefix("0x").or(text.strip_prefix("0X"))?;
    is_hexadecimal(digits).then_some(digits)
}

fn digits(id: &str) -> Option<&str> {
    let bare = without_chain(id.trim_matches(UNDECODABLE));
    if bare.len() == ADDRESS_DIGITS && is_hexadecimal(bare) {
        return Some(bare);
    }
    digits_after_0x(bare)
}

/// Removes the `eth:` of EIP-3770, or the `eip155:1:` of CAIP-10.
fn without_chain(id: &str) -> &str {
    let Some((chain, bare)) = id.rsplit_once(':') else { return id };
    let is_chain = chain.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, ':' | '-' | '_'));
    if is_chain { bare } else { id }
}

fn is_hexadecimal(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}
