//! Files in the shapes that explorers, APIs, airdrop tools and spreadsheets export, with made-up addresses.

use std::path::Path;

use maacew_stakes::{DecimalMark, Error, Options, Setting, Stakes, parse, read};

/// Short names for addresses, and for a hash, in the files below and in what is expected of them.
const SHORT_NAMES: [(&str, &str, usize); 6] =
    [("@A", "11", 20), ("@B", "12", 20), ("@C", "13", 20), ("@X", "71", 20), ("@Y", "72", 20), ("@H", "f1", 32)];
const BOTH: &str = "@A=100 @B=250";

fn expand(text: &str) -> String {
    let mut text = text.to_owned();
    for (name, byte, length) in SHORT_NAMES {
        text = text.replace(name, &format!("0x{}", byte.repeat(length)));
    }
    text
}

/// The entries as `id=stake`, or the setting that settles a refusal and its message.
fn show(outcome: Result<Stakes, Error>) -> String {
    match outcome {
        Ok(stakes) => {
            let entries = stakes.entries.iter();
            let shown = entries.map(|entry| format!("{}={}", entry.id.as_deref().unwrap_or_default(), entry.stake));
            shown.collect::<Vec<_>>().join(" ")
        }
        Err(error) => format!("{:?}: {error}", error.settled_by()),
    }
}

fn input(name: &str, options: &Options) -> String {
    show(read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/inputs").join(name), options))
}

fn text(file: &str, options: &Options) -> String {
    show(parse(expand(file).as_bytes(), options))
}

fn with(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

fn column(name: &str) -> Options {
    with(|options| options.stake_column = Some(name.into()))
}

fn id_column(name: &str) -> Options {
    with(|options| options.id_column = Some(name.into()))
}

#[track_caller]
fn is(shown: String, expected: &str) {
    assert_eq!(shown, expand(expected));
}

#[track_caller]
fn is_refusal(shown: String, setting: Option<Setting>, message: &str) {
    assert!(shown.starts_with(&format!("{setting:?}: ")) && shown.contains(message), "{shown}");
}

#[track_caller]
fn reads(file: &str, expected: &str) {
    assert_eq!(text(file, &Options::default()), expand(expected), "{file}");
}

#[track_caller]
fn asks(file: &str, setting: Setting, message: &str) {
    is_refusal(text(file, &Options::default()), Some(setting), message);
}

#[track_caller]
fn refuses(file: &str, message: &str) {
    is_refusal(text(file, &Options::default()), None, message);
}

#[test]
fn ordinary_inputs_need_no_options() {
    let three = "@A=100 @B=250 @C=50";
    for (name, expected) in [
        ("01-token-column-first.csv", three),
        ("01b-token-column-distinct.csv", BOTH),
        ("01c-safe-empty-id.csv", BOTH),
        ("01d-name-beats-address.csv", BOTH),
        ("05-list-beside-metadata.json", BOTH),
        ("05b-proof-and-entries.json", BOTH),
        ("06-oz-merkle-dump.json", BOTH),
        ("07-nested-address.json", BOTH),
        ("08-hex-claims.json", BOTH),
        ("09-numbered-no-header.csv", three),
        ("11-wei.csv", "@A=100000000000000000000 @B=250000000000000000000"),
        ("12-chain-prefix.csv", "eth:@A=100 eth:@B=250"),
        ("22-all-fractions.csv", "@A=0.6 @B=0.4"),
    ] {
        assert_eq!(input(name, &Options::default()), expand(expected), "{name}");
    }
}

#[test]
fn doubtful_inputs_name_what_settles_them() {
    use Setting::{AllowPartial, IdColumn, StakeColumn};
    let point = with(|options| options.decimal_mark = Some(DecimalMark::Point));
    let partial = with(|options| options.allow_partial = true);
    for (name, setting, message, options, expected) in [
        ("01e-delegate-beats-id.json", IdColumn, r#""id", "delegate""#, id_column("id"), BOTH),
        ("02-usd-value-column.csv", StakeColumn, r#""GOV", "Value (USD)""#, column("GOV"), "@A=1000 @B=400"),
        ("03-two-lists.json", StakeColumn, r#""data.holders", "data.holdersPage2""#, column("holders"), BOTH),
        ("03-two-lists.json", StakeColumn, "several lists", column("holdersPage2.balance"), "@C=50"),
        ("03b-delegates-and-votes.json", StakeColumn, r#""data.delegates", "data.votes""#, column("votingPower"), BOTH),
        ("03b-delegates-and-votes.json", StakeColumn, "several lists", column("data.votes"), "@A=90"),
        ("07b-tally-nodes.json", StakeColumn, "votesCount", column("votesCount"), BOTH),
        ("10-whole-thousands.csv", Setting::DecimalMark, "12,500", point, "@A=12500 @B=750"),
        ("13-first-page-only.json", AllowPartial, "next_page_params", partial, BOTH),
    ] {
        is_refusal(input(name, &Options::default()), Some(setting), message);
        assert_eq!(input(name, &options), expand(expected), "{name}");
    }
    is_refusal(input("03-two-lists.json", &column("balance")), Some(StakeColumn), "several lists");
    is_refusal(input("04-total-row.csv", &Options::default()), None, "line 4: this row looks like a total");
}

#[test]
fn holders_are_told_from_other_addresses() {
    for file in [
        "ContractAddress,amount,Recipient\n@X,100,@A\n@Y,250,@B",
        "tokenaddress,to,amount\n@X,@A,100\n@Y,@B,250",
        "from,to,amount\n@X,@A,100\n@X,@B,250",
        "@X,@A,100\n@X,@B,250",
        "delegate,address,balance\n@X,@A,100\n@Y,@B,250",
        "id,delegate,balance\n@A,@X,100\n@B,@X,250",
        "id,address,balance\n@A,@A,100\n@B,@B,250",
        "address,token_holder,balance\n@X,@A,100\n@X,@B,250",
        "id,label,who,vp\n@H,x,@A,100\n@H0,y,@B,250",
    ] {
        reads(file, BOTH);
    }
    reads("token,name,amount\n@X,Ada,1\n@Y,Bob,2", "Ada=1 Bob=2");
    reads("name,safe,amount\nAda,eip155:1:@A,1", "eip155:1:@A=1");

    asks("delegator,delegate,amount\n@A,@X,1\n@B,@Y,2", Setting::IdColumn, r#""delegator", "delegate""#);
    asks("owner,beneficiary,amount\n@A,@X,1\n@B,@Y,2", Setting::IdColumn, r#""owner", "beneficiary""#);
    asks("holder,delegate,amount\na.eth,@X,1\nb.eth,@Y,2", Setting::IdColumn, r#""holder", "delegate""#);
    asks("contract,amount\n@A,1\n@B,2", Setting::IdColumn, r#""contract""#);
    asks("@X,@A,100\n@Y,@B,250", Setting::IdColumn, r#""1", "2""#);
    asks("holder,delegate,amount\n@A,@X,1\n@A,@Y,2", Setting::IdColumn, "listed twice");
    asks("eth:@A,1\neip155:1:@A,2", Setting::IdColumn, "listed twice");
    is(text("@X,@A,100\n@Y,@B,250", &id_column("2")), BOTH);
    is_refusal(text("id,vp\na,1", &id_column("who")), Some(Setting::IdColumn), "no column is named");
}

#[test]
fn stakes_are_told_from_other_numbers() {
    for file in [
        "Rank,Address,Quantity,Percentage,Value\n1,@A,100,28%,$5.20\n2,@B,250,72%,$13",
        "address,usd_value,balance\n@A,1,100\n@B,2,250",
        "address,staked_amount,stake_timestamp,tx_count\n@A,100,1700000000,4\n@B,250,1700000001,5",
        "address,balance_at_block,block\n@A,100,7\n@B,250,7",
        "address,Balance ($GOV),Balance ($)\n@A,100,1\n@B,250,2",
        "0;@A;100\n1;@B;250",
        "1. @A 100\n2. @B 250",
        "1.0,@A,100\n2.0,@B,250",
        "1,@A,0x64\n2,@B,0xfa",
        "@A,0x64\n@B,0xFA",
    ] {
        reads(file, BOTH);
    }
    asks("address,GOV,Value\n@A,1,2", Setting::StakeColumn, r#""GOV", "Value""#);
    asks("address,amount_usd\n@A,1", Setting::StakeColumn, "amount_usd");
    asks("@A,1,100\n@B,2,250", Setting::StakeColumn, r#""2", "3""#);
    asks("1,@A\n2,@B\n3,@C", Setting::StakeColumn, "cannot find");
    is(text("@A,3,100\n@B,2,250", &column("3")), BOTH);
    is(text("1,@A,7\n2,@B,9", &column("1")), "@A=1 @B=2");
    refuses("address,amount\n@A,0x64\n@B,@X", "is not a number");
    refuses("address,amount\n@A,0x64\n@B,@H", "is not a number");
}

#[test]
fn the_columns_that_were_read_are_safe_to_print() {
    let stakes = parse(b"Holder,Stake (\x1b)\na,1", &Options::default()).unwrap();
    assert_eq!(stakes.stake_column, r"Stake (\u{1b})");
    assert_eq!(stakes.id_column.as_deref(), Some("Holder"));
    let stakes = parse(b"1\n2", &Options::default()).unwrap();
    assert_eq!(stakes.stake_column, "column 1");
    assert_eq!(stakes.id_column, None);
}

#[test]
fn a_given_mark_never_overrides_the_file() {
    let comma = with(|options| options.decimal_mark = Some(DecimalMark::Comma));
    is(text("id;vp\na;12,500\nb;1.000", &comma), "a=12.5 b=1000");
    is_refusal(text("id;vp\na;1.5", &comma), Some(Setting::DecimalMark), "1.5");
    is_refusal(text("[1.234]", &comma), Some(Setting::DecimalMark), "1.234");
}

#[test]
fn totals_are_refused_under_any_label() {
    for last in ["TOTAL (2 holders),9", "Circulating supply,9", "Gesamt,9", "合計,9", "Total airdropped,9", "All,350"]
    {
        refuses(&format!("address,balance\n@A,100\n@B,250\n{last}"), "line 4: this row looks like a total");
    }
    refuses("address,balance\nEveryone,350\n@A,100\n@B,250", "line 2: this row looks like a total");
    refuses(r#"{"@A":100,"totalSupply":900}"#, "looks like a total");
    reads("name,stake\nTotal Finance,1\nAda,2\nBob,3", "Total Finance=1 Ada=2 Bob=3");
    reads("@A,1\n@B,2\ntotal.eth,3", "@A=1 @B=2 total.eth=3");
}

#[test]
fn stakes_are_found_among_other_json() {
    for file in [
        r#"{"root":"@H","layers":[["@H","@H"],["@H"]],"leaves":[["@A","100"],["@B","250"]]}"#,
        r#"{"values":[{"value":[0,"@A","100"],"treeIndex":2},{"value":[1,"@B","250"],"treeIndex":1}]}"#,
        r#"{"token":{"address":"@X","decimals":18},"recipients":{"@A":"0x64","@B":"0xfa"},"total":"350"}"#,
        r#"{"@A":{"type":"BigNumber","hex":"0x64"},"@B":{"type":"BigNumber","hex":"0xfa"}}"#,
        r#"[{"account":"@A","amount":{"_hex":"0x64"}},{"account":"@B","amount":{"_hex":"0xfa"}}]"#,
        r#"{"edges":[{"node":{"owner":{"id":"@A"},"balance":100}},{"node":{"owner":{"id":"@B"},"balance":250}}]}"#,
        r#"[{"token":{"address":"@X","value":1},"address":{"hash":"@A"},"value":"100"},
            {"token":{"address":"@X","value":1},"address":{"hash":"@B"},"value":"250"}]"#,
        r#"{"data":{"proposal":{"scores":[1,2],"strategies":[{"params":{"address":"@X","decimals":18}}]},
            "votes":[{"id":"@H","voter":"@A","vp":100},{"id":"@H0","voter":"@B","vp":250}]}}"#,
    ] {
        reads(file, BOTH);
    }
    asks(r#"{"balances":{"@A":1},"more_of_them":{"@B":2}}"#, Setting::StakeColumn, r#""balances", "more_of_them""#);
    asks(r#"{"result":[{"address":"@A","vp":1}],"old":[["@B",2]]}"#, Setting::StakeColumn, "several lists");

    let nested = r#"[{"id":"@A","now":{"votes":100},"then":{"votes":1,"held":2}}]"#;
    asks(nested, Setting::StakeColumn, r#""now.votes", "then.votes""#);
    is(text(nested, &column("now.votes")), "@A=100");
    is(text(nested, &column("held")), "@A=2");
    is_refusal(text(nested, &column("votes")), Some(Setting::StakeColumn), "several columns");
}

#[test]
fn one_page_of_several_is_refused() {
    let rows = r#"[{"address":"@A","balance":100},{"address":"@B","balance":250}]"#;
    for (reply, more, no_more) in [
        (r#"{"data":{"items":ROWS,"pagination":{"has_more":MARK,"page_number":0}}}"#, "true", "false"),
        (r#"{"page":1,"page_size":100,"cursor":MARK,"result":ROWS}"#, r#""abc""#, "null"),
        (r#"{"result":{"rows":ROWS,"metadata":{"row_count":2,"total_row_count":MARK}}}"#, "9", "2"),
        (r#"{"result":{"rows":ROWS},"next_uri":MARK}"#, r#""/2""#, r#""""#),
        (r#"{"data":{"holders":{"nodes":ROWS,"pageInfo":{"hasNextPage":MARK,"endCursor":"x"}}}}"#, "true", "false"),
        (r#"{"data":ROWS,"meta":{"pagination":{"limit":2,"total":MARK}}}"#, "3", "2"),
        (r#"{"data":ROWS,"links":{"next":MARK},"total":350}"#, r#""/2""#, "null"),
        (r#"{"data":{"holders":ROWS},"errors":MARK}"#, r#"[{"message":"timeout"}]"#, "[]"),
        (r#"{"holders":ROWS,"page":MARK}"#, "2", "1"),
    ] {
        let reply = reply.replace("ROWS", rows);
        asks(&reply.replace("MARK", more), Setting::AllowPartial, "only a part");
        reads(&reply.replace("MARK", no_more), BOTH);
    }
}

#[test]
fn a_full_page_is_refused_where_pages_have_no_mark() {
    let rows = |count: usize| (0..count).map(|id| format!(r#"{{"id":"n{id}","vp":1}}"#)).collect::<Vec<_>>().join(",");
    for reply in [r#"{"data":{"votes":[ROWS]}}"#, r#"{"status":"1","message":"OK","result":[ROWS]}"#] {
        asks(&reply.replace("ROWS", &rows(1000)), Setting::AllowPartial, "exactly 1000 rows");
        assert!(parse(reply.replace("ROWS", &rows(999)).as_bytes(), &Options::default()).is_ok());
    }
}

#[test]
fn a_table_of_addresses_needs_no_header_under_its_title() {
    reads("Airdrop report,\n,\n@A,100\n@B,250", BOTH);
    reads("Stake snapshot\nTaken in May\n@A;100\n@B;250", BOTH);
    for lacks_delimiter in ["Big Whale 500", "Big Whale;500", "The DAO @C 500 GOV"] {
        refuses(&format!("{lacks_delimiter}\n@A,100\n@B,250"), "the number of cells on this row is 2");
    }
}

#[test]
fn a_bad_stake_beside_the_first_address_is_named() {
    refuses("@A,n/a\n@B,250", r#"line 1: the stake "n/a" is not a number"#);
    refuses("@A,\n@B,250", "line 1: the stake is missing");
}

#[test]
fn names_that_differ_only_in_their_kind_of_space_are_one_holder() {
    asks("name,stake\nAda Lovelace,1\nAda\u{a0}Lovelace,1", Setting::IdColumn, "listed twice");
}

#[test]
fn workbooks_are_refused() {
    for start in [&b"PK\x03\x04\x14\0"[..], b"\xd0\xcf\x11\xe0\xa1\xb1", b"<?xml version=\"1.0\"?>"] {
        is_refusal(show(parse(start, &Options::default())), None, "the file is a workbook");
    }
}
