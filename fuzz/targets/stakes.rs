//! Stake files, and the decoding of all text. The command line is no library, so its modules are compiled in here.

#![no_main]
#![allow(dead_code)]

#[path = "../../cli/src/stake/mod.rs"]
mod stake;
#[path = "../../cli/src/text.rs"]
mod text;

use maacew_fuzz as _;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for column in [None, Some("b")] {
        match stake::parse(bytes, column) {
            Ok(stakes) => assert!(stakes.entries.iter().map(|entry| &entry.weight).max() <= Some(&stakes.total())),
            Err(error) => assert!(!error.to_string().contains('\x1b')),
        }
    }
    if let Ok(text) = text::decode(bytes) {
        assert!(!text::printable(&text).contains(|c: char| c.is_control() && c != '\n'));
    }
});
