//! Values, schemas and policies as people write them.

use std::sync::LazyLock;

use alloy::primitives::{U256, hex};
use maacew::predicate::{Circuit, ProvingKey};
use maacew::{Attribute, Conditions, Format, Kind, OsRng, Policy, Schema, Words};
use serde_json::{Value, json};

use super::*;

const CHECKSUMMED: &str = "0xabCDeF0123456789AbcdEf0123456789aBCDEF01";

static RANGE: LazyLock<ProvingKey> = LazyLock::new(|| ProvingKey::setup(Circuit::Range, &mut OsRng).unwrap());
static ONE_OF: LazyLock<ProvingKey> = LazyLock::new(|| ProvingKey::setup(Circuit::OneOf, &mut OsRng).unwrap());

#[test]
fn an_address_may_name_its_chain_and_keeps_its_checksum() {
    let address = parse_address(CHECKSUMMED).unwrap();
    let mistyped = CHECKSUMMED.replace("F01", "F02");
    for chain in ["", "eth:", "arb1:", "base-sep:", "eip155:1:"] {
        assert_eq!(parse_address(&format!("{chain}{CHECKSUMMED}")), Ok(address), "{chain}");
        assert!(parse_address(&format!("{chain}{mistyped}")).is_err(), "{chain}");
    }
    for other in [":", "to: ", "https://x/eth:", "eip155::", "0x", &format!("{CHECKSUMMED}:")] {
        assert!(parse_address(&format!("{other}{CHECKSUMMED}")).is_err(), "{other}");
    }
}

#[test]
fn an_amount_is_exact_or_refused() {
    for text in ["1500", "+1500", "1_500", "0x5dc", "0X5DC", "15e2", "1.5e3", "1.5000E+3", "0.15e4"] {
        assert_eq!(parse_amount(text), Ok(1500u64), "{text}");
    }
    let too_long = [format!("0x1{}", "0".repeat(64)), "0".repeat(201), "1e78".into(), "1e999999999".into()];
    let malformed = [
        "", "0x", "e3", ".e3", "1e", "-1", "-1e3", "1.5", "1.000", "1,000", "1e-1", "1.55e1", "1.-5e3", "1 000", "0b1",
        "١",
    ];
    for text in malformed.into_iter().chain(too_long.iter().map(String::as_str)) {
        assert_eq!(parse_amount::<U256>(text), Err(InvalidInput::Amount), "{text}");
    }
    assert_eq!(parse_amount("1e19"), Ok(10u64.pow(19)));
    assert_eq!(parse_amount::<u64>("2e19"), Err(InvalidInput::TooLarge));
    assert_eq!(parse_amount(&format!("0x{}", "f".repeat(64))), Ok(U256::MAX));
}

#[test]
fn a_fingerprint_needs_all_its_digits() {
    let fingerprint = maacew::private_votes::Fingerprint([0xab; 32]);
    assert_eq!(parse_fingerprint(&fingerprint.to_string()), Ok(fingerprint));
    assert_eq!(parse_fingerprint(&fingerprint.to_string()[..18]), Err(InvalidInput::Fingerprint));
}

#[test]
fn a_duration_has_a_unit_or_is_in_seconds() {
    for text in ["604800", "604800s", "10080m", "168h", "7d", "7 days", "1w", "6d 24h", "6.048e5", "0x93a80"] {
        assert_eq!(parse_duration(text).map(|time| time.as_secs()), Ok(604_800), "{text}");
    }
    for text in ["", "d", "1M", "500ms", "-1s", "1e19w", "99999999999999999w"] {
        assert_eq!(parse_duration(text), Err(InvalidInput::Duration), "{text}");
    }
}

fn of_kind(kind: Kind) -> Attribute {
    Attribute { name: "value".into(), kind, blind: false, public: false }
}

#[test]
fn each_type_has_one_encoding() {
    let cases = [
        (Kind::Integer, "18446744073709551615", "ffffffffffffffff"),
        (Kind::Date, "2000-02-29", "1312de5"),
        (Kind::Boolean, "true", "1"),
        (Kind::Boolean, "false", ""),
        (Kind::Text, " é", "20c3a9"),
        (Kind::Address, "0x5aaeb6053f3e94c9b9a09f33669435e7ef1beaed", "5aaeb6053f3e94c9b9a09f33669435e7ef1beaed"),
    ];
    for (kind, written, number) in cases {
        let value = of_kind(kind).encode(written).unwrap();
        assert_eq!(hex::encode(value.to_words()[0]).trim_start_matches('0'), number);
        assert_eq!(of_kind(kind).decode(value).as_deref(), Some(written));
    }
    let text = of_kind(Kind::Text);
    let address = of_kind(Kind::Address);
    assert_eq!(text.decode(text.encode(&"x".repeat(31)).unwrap()), Some("x".repeat(31)));
    assert!(text.decode(text.encode(&"x".repeat(32)).unwrap()).unwrap().starts_with('#'));
    assert_eq!(text.encode("Zoe\u{308}"), text.encode("Zoë"));
    assert_eq!(address.encode("0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed"), address.encode(cases[5].1));
}

#[test]
fn a_value_of_the_wrong_form_is_refused() {
    let wrong = [
        (Kind::Integer, &["-1", "1.0", "1,000", "18446744073709551616", ""][..]),
        (Kind::Date, &["1900-02-29", "2001-13-01", "2001-04-31", "2001-1-1", "01/02/2001", "2001-01-01T00:00:00Z"]),
        (Kind::Boolean, &["yes", "1"]),
        (Kind::Text, &["\0a"]),
        (Kind::Address, &["0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAeD", "0x5a", "vitalik.eth"]),
    ];
    for (kind, written) in wrong.iter().flat_map(|(kind, list)| list.iter().map(move |written| (*kind, written))) {
        assert!(of_kind(kind).encode(written).unwrap_err().to_string().starts_with("value must be"), "{written}");
    }
    for (kind, value) in
        [(Kind::Integer, -1i64), (Kind::Date, 20010231), (Kind::Boolean, 2), (Kind::Text, 0xff), (Kind::Address, -1)]
    {
        assert_eq!(of_kind(kind).decode(value.into()), None);
    }
}

fn resolve(file: Value) -> Result<Policy, String> {
    let file: PolicyFile = serde_json::from_value(file).map_err(|error| error.to_string())?;
    let keys: Vec<Vec<u8>> =
        file.keys().iter().map(|name| if *name == "range" { &RANGE } else { &ONE_OF }.to_bytes().to_vec()).collect();
    let integer = |name: &str| Attribute { name: name.into(), ..of_kind(Kind::Integer) };
    let schema = Schema::new(vec![integer("role"), integer("born")], None).unwrap();
    file.resolve(&schema, &keys).map_err(|error| error.to_string())
}

#[test]
fn a_file_gives_the_policy_that_it_reads_as() {
    let owners = [7, 1, 3, 2].map(|byte| [byte; 20]);
    let accept = owners.map(hex::encode_prefixed);
    let predicates = json!([{ "key": "range", "attribute": "born", "before": 2000 }, { "key": "set", "attribute": "Born", "one_of": [1985, "1990"] }]);
    let file = json!({ "threshold": "60", "show": "Named", "require": { "role": 7 }, "accept": accept, "predicate": predicates });
    let conditions = Conditions {
        required: [(0, 7.into())].into(),
        accepted: owners.into(),
        predicates: vec![RANGE.range(1, 0..=1999).unwrap(), ONE_OF.one_of(1, &[1985.into(), 1990.into()]).unwrap()],
        ..Conditions::default()
    };
    assert_eq!(resolve(file), Ok(Policy::named(60).disclosing(0b01).with(conditions)));
    assert_eq!(resolve(json!({ "threshold": 5, "disclose": ["born"] })), Ok(Policy::hidden(5).disclosing(0b10)));
    let between = resolve(
        json!({ "threshold": 1, "predicate": [{ "key": "range", "attribute": "born", "after": 3, "at_most": 9 }] }),
    );
    assert_eq!(between.unwrap().conditions.predicates, [RANGE.range(1, 4..=9).unwrap()]);
}

#[test]
fn a_mistake_in_a_file_is_named() {
    let twice = [format!("0x{}", "ab".repeat(20)), format!("0x{}", "AB".repeat(20))];
    let on_born = |mut entry: Value| {
        entry["key"] = "range".into();
        entry["attribute"] = "born".into();
        json!({ "threshold": 1, "predicate": [entry] })
    };
    for (file, cause) in [
        (json!({ "threshold": 0 }), "threshold is \"0\""),
        (json!({ "threshold": 1.5 }), "floating point"),
        (json!({ "threshold": 1, "disclosed": [] }), "unknown field `disclosed`"),
        (json!({ "threshold": 1, "disclose": ["age"] }), "no attribute is named \"age\""),
        (json!({ "threshold": 1, "show": "open" }), "show is \"open\""),
        (json!({ "threshold": 1, "claims": "hidden" }), "no claims"),
        (json!({ "threshold": 1, "accept": [] }), "accept is empty"),
        (json!({ "threshold": 1, "accept": twice }), "twice"),
        (json!({ "threshold": 1, "require": { "role": 1, "ROLE": 2 } }), "required twice"),
        (on_born(json!({})), "predicate 1: give bounds"),
        (on_born(json!({ "before": 0 })), "no value is within"),
        (on_born(json!({ "one_of": [1] })), "needs a key for the circuit OneOf"),
    ] {
        let message = resolve(file).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
}
