//! Stake files.

#![no_main]

use maacew_fuzz as _;
use maacew_stakes::{DecimalMark, Options};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut with_column = Options::default();
    with_column.stake_column = Some("b".into());
    let mut with_all = Options::default();
    with_all.stake_column = Some("2".into());
    with_all.id_column = Some("a".into());
    with_all.decimal_mark = Some(DecimalMark::Comma);
    with_all.allow_partial = true;
    for options in [Options::default(), with_column, with_all] {
        match maacew_stakes::parse(bytes, &options) {
            Ok(stakes) => {
                let total = stakes.total();
                assert!(stakes.entries.iter().all(|entry| entry.stake <= total));
                assert!(!stakes.stake_column.contains(char::is_control));
                let mut ids = stakes.entries.iter().flat_map(|entry| &entry.id);
                assert!(!ids.any(|id| id.contains(char::REPLACEMENT_CHARACTER)));
            }
            Err(error) => assert!(!error.to_string().contains('\x1b')),
        }
    }
});
