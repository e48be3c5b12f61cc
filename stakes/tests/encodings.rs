//! Files that are not plain UTF-8. Each gives the entries of its UTF-8 form, or is refused at the line that matters.

use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, MACINTOSH, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
use maacew_stakes::{Error, Options, parse};

type Entries = Vec<(Option<String>, String)>;

/// Writes out the addresses `@A` and `@B`.
fn expand(file: &str) -> String {
    file.replace("@A", &format!("0x{}", "1a".repeat(20))).replace("@B", &format!("0x{}", "2b".repeat(20)))
}

fn entries(bytes: &[u8], column: Option<&str>) -> Result<Entries, Error> {
    let mut options = Options::default();
    options.stake_column = column.map(str::to_owned);
    let stakes = parse(bytes, &options)?;
    Ok(stakes.entries.into_iter().map(|entry| (entry.id, entry.stake.to_string())).collect())
}

fn saved_in(encoding: &'static Encoding, file: &str, column: Option<&str>) -> Result<Entries, Error> {
    let file = expand(file);
    let (bytes, _, has_unmappable) = encoding.encode(&file);
    assert!(!has_unmappable && str::from_utf8(&bytes).is_err(), "{file}");
    entries(&bytes, column)
}

#[track_caller]
fn reads_as_in_utf_8(encoding: &'static Encoding, file: &str, column: Option<&str>) {
    let expected = entries(expand(file).as_bytes(), column).map_err(|error| error.to_string());
    assert!(expected.is_ok(), "{file}: {expected:?}");
    assert_eq!(saved_in(encoding, file, column).map_err(|error| error.to_string()), expected, "{file}");
}

#[track_caller]
fn asks_for_utf_8(outcome: Result<Entries, Error>, line: usize) {
    let refusal = outcome.map_err(|error| (error.line(), error.settled_by(), error.to_string()));
    let is_expected = |at: usize, message: &str| at == line && message.contains("save the file as UTF-8");
    assert!(matches!(&refusal, Err((Some(at), None, message)) if is_expected(*at, message)), "{refusal:?}");
}

fn utf_16(text: &str) -> [Vec<u8>; 2] {
    [u16::to_le_bytes, u16::to_be_bytes].map(|order| text.encode_utf16().flat_map(order).collect())
}

#[test]
fn a_byte_order_mark_gives_the_encoding() {
    let text = "\u{feff}name,stake\r\né,1\r\n\u{1a}";
    let [little, big] = utf_16(text);
    for bytes in [text.as_bytes(), &little, &big] {
        assert_eq!(entries(bytes, None).unwrap(), [(Some("é".into()), "1".into())]);
    }
}

#[test]
fn utf_16_without_a_mark_is_named_as_the_cause() {
    for bytes in utf_16("name,stake\né,1") {
        let message = entries(&bytes, None).unwrap_err().to_string();
        assert!(message.contains("UTF-16 without a byte-order mark"), "{message}");
    }
}

#[test]
fn utf_16_that_is_cut_within_a_stake_is_refused() {
    for mut bytes in utf_16("\u{feff}name,stake\na,12") {
        bytes.pop();
        asks_for_utf_8(entries(&bytes, None), 2);
    }
}

#[test]
fn undecodable_bytes_are_harmless_where_nothing_is_read() {
    for file in [
        "Relevé de mai\nname;stake\nAda;1,5\nBob;2",
        "Relevé|\nname|stake\nAda|1\nBob|2",
        "État des lieux\n1.5\n2",
        "Relevé des stakes\n1.5\n2",
        "# Créé en mai\n@A,1.5\n@B,2",
        "name;address;stake\nZoë;@A;100\nAndré;@B;250",
        "Numéro;Détenteur;Prénom;Balance\n7;@A;Zoë;100\n9;@B;André;250",
        "name | address | stake\nZoë | @A | 100\nAndré | @B | 250",
        r#"{"données":[{"prénom":"Zoë","address":"@A","stake":100}]}"#,
    ] {
        reads_as_in_utf_8(WINDOWS_1252, file, None);
    }
    reads_as_in_utf_8(WINDOWS_1252, "address;Stake (€)\n@A;100", Some("2"));
    reads_as_in_utf_8(WINDOWS_1252, "address;Balance;Value (€)\n@A;100;7", Some("balance"));
    // The second bytes of these Japanese and Chinese characters are those of `|` and `\`.
    for (encoding, name) in
        [(WINDOWS_1250, "Łódź"), (WINDOWS_1251, "Фонд"), (SHIFT_JIS, "ソポ"), (GBK, "億"), (BIG5, "功")]
    {
        reads_as_in_utf_8(encoding, &format!("name,address,stake\n{name},@A,100\nBob,@B,250"), None);
    }
}

#[test]
fn an_undecodable_stake_is_refused() {
    for (file, line) in [
        ("name;stake\nAda;5\nBob;1\u{a0}234,5", 3),
        ("1\u{a0}234,5\n2", 1),
        ("\u{a0}500 ETH\n2\n3", 1),
        // The row must not pass for a header, nor for a title above one.
        ("Stake DAO;1\u{a0}234\nBob;5", 1),
        ("Ada;1\u{a0}000\nStake DAO;2\u{a0}000\nBob;5", 1),
        // The decimal comma must not pass for the delimiter.
        ("Ada, Inc;1\u{a0}234,5\nBob, Ltd;2\u{a0}000,25", 1),
        ("{\"@A\":\"1\u{a0}234\"}", 1),
    ] {
        for encoding in [WINDOWS_1252, MACINTOSH] {
            asks_for_utf_8(saved_in(encoding, file, None), line);
        }
    }
}

#[test]
fn undecodable_numbers_do_not_leave_another_column_to_be_picked() {
    for file in ["@A;1\u{a0}234;7\n@B;2\u{a0}500;9", "address;GOV;Value\n@A;1\u{a0}234;7"] {
        let message = saved_in(WINDOWS_1252, file, None).unwrap_err().to_string();
        assert!(message.contains("cannot tell which column has the stakes"), "{message}");
    }
}

#[test]
fn an_undecodable_id_is_refused() {
    for (file, line) in [
        ("name;stake\nAda;1\nRené;2\nRenè;3", 3),
        ("name;safe;stake\nAda;@A\u{a0};1", 2),
        ("{\"René\":1,\n\"Renè\":2}", 2),
    ] {
        asks_for_utf_8(saved_in(WINDOWS_1252, file, None), line);
    }
}

#[test]
fn an_undecodable_header_that_must_match_is_refused() {
    for (encoding, file, column) in [
        (WINDOWS_1252, "name;Stake (€);GOV\nAda;7;100", None),
        (WINDOWS_1252, "name;GOV\u{a0};Value\nAda;100;7", None),
        (WINDOWS_1252, "name;Montant détenu\nAda;100", None),
        (WINDOWS_1252, "name;Montant détenu\nAda;100", Some("Montant détenu")),
        (WINDOWS_1252, "name;Stake;Stake (€)\nAda;100;7", Some("Stake (€)")),
        (WINDOWS_1252, "name;Stake (£)\nAda;100", Some("Stake (€)")),
        (WINDOWS_1251, "Имя;Баланс\nAda;100", None),
        (WINDOWS_1251, "Имя;Баланс\nAda;100", Some("Баланс")),
    ] {
        asks_for_utf_8(saved_in(encoding, file, column), 1);
    }
}

#[test]
fn an_undecodable_total_is_not_counted() {
    for (encoding, label) in [(WINDOWS_1251, "Итого"), (SHIFT_JIS, "合計"), (GBK, "总计"), (EUC_KR, "합계")]
    {
        asks_for_utf_8(saved_in(encoding, &format!("address;stake\n@A;1\n{label};1"), None), 3);
        asks_for_utf_8(saved_in(encoding, &format!("note;address;stake\n;@A;1\n{label};;1"), None), 3);
    }
}

#[test]
fn a_trail_byte_never_moves_the_edge_of_a_cell() {
    asks_for_utf_8(saved_in(SHIFT_JIS, "address|name|stake|note\n@A|ポ1|2", None), 2);
    asks_for_utf_8(saved_in(GBK, "address|億|stake|votes_cast\n@A|x|100|7", None), 1);
    asks_for_utf_8(saved_in(BIG5, "[{\"address\":\"@A\",\n\"name\":\"功\",\"stake\":1}]", None), 2);
}
