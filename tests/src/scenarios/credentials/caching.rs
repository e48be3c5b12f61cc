//! A wallet's cache and a site's bases, when they are whole, missing, stale, damaged or planted.

use crate::harness::damage::{entries, flip_last_bit};
use std::fs;
use std::path::Path;

use alloy::primitives::hex;
use alloy::sol_types::SolCall;
use maacew_bindings::abi::Registry;
use serde_json::Value;

use crate::harness::binary::Run;
use crate::harness::cli_deployment::CliDeployment;
use crate::harness::tampering_proxy::{self, Record};

const TERMS: &str = "--policy policy --consumer 0x00000000000000000000000000000000000000c0 --topic door";
const CACHE: &str = "wallet.json.cache";

/// Swaps a file's last two points of `length` bytes, which leaves it well formed.
fn swap_last_points(path: &Path, length: usize) {
    let mut bytes = fs::read(path).unwrap();
    let start = bytes.len() - 2 * length;
    bytes[start..].rotate_left(length);
    fs::write(path, bytes).unwrap();
}

/// One issuer, which backs each of `wallets` in epoch 1.
fn backed(wallets: &[&str]) -> CliDeployment {
    let deployment = CliDeployment::new("", &[10]);
    deployment.write("policy", "threshold = 10\nshow = \"named\"");
    deployment.write("issuers.txt", "out");
    deployment.refuses("epoch --issuers issuers.txt --wait 0 --keystore key0", 3, "EpochEmpty");
    deployment.run("issuer step --home issuer1 --publish out");
    deployment.run("epoch --issuers issuers.txt --keystore key0");
    for wallet in wallets {
        deployment.run(&format!("wallet create --wallet {wallet}"));
        deployment.run(&format!("wallet request --out request --slot 0 --wallet {wallet}"));
        let id = deployment.run_for("id", "issuer receive request --out reply --home issuer1");
        deployment.run(&format!("issuer approve {id} --home issuer1"));
        deployment.run("issuer step --home issuer1");
        deployment.run("issuer receive request --out reply --home issuer1");
        deployment.run(&format!("wallet import reply --wallet {wallet}"));
    }
    deployment
}

/// Makes a show, sees that it verifies, and returns what the command warned of.
fn show(deployment: &CliDeployment, flags: &str) -> String {
    let warnings = deployment.command(format!("show {TERMS} {flags}").trim_end()).warnings();
    deployment.run(&format!("verify show.json {TERMS}"));
    warnings
}

#[tokio::test(flavor = "multi_thread")]
async fn a_second_show_checks_nothing_twice_and_any_lost_entry_is_rebuilt() {
    let deployment = backed(&["wallet.json"]);
    let record = Record::default();
    let node = record.node(deployment.anvil.endpoint()).await;
    let site = record.host("site", deployment.path("site")).await;
    let asks_for = |what: &str| {
        assert_eq!(show(&deployment, &format!("--rpc-url {node} --site {site}")), "");
        record.take().iter().any(|request| request.contains(what))
    };
    let contents = || Vec::from_iter(entries(&deployment.path(CACHE)).values().map(|path| fs::read(path).unwrap()));

    fs::remove_dir_all(deployment.path(CACHE)).unwrap();
    assert!(asks_for("bases.bin"));
    let first = contents();
    assert!(!asks_for(".bin"));
    assert!(asks_for("eth_getCode"));
    assert!(contents() == first, "an entry was made again");

    let getter = hex::encode(Registry::maxEpochAgeCall::SELECTOR);
    assert!(!asks_for(&getter));
    let places = entries(&deployment.path(CACHE));
    assert_eq!(places.len(), 4);
    for (place, path) in &places {
        let source = match place.as_str() {
            "string" => "ceremony.bin",
            "deployment" => &getter,
            "table-1" => "table.bin",
            _ => "eth_call",
        };
        let spoilers: [fn(&Path); 3] =
            [flip_last_bit, |path| fs::write(path, "maacew/cache/1\n").unwrap(), |path| fs::remove_file(path).unwrap()];
        for spoil in spoilers {
            let length = fs::read(path).unwrap().len();
            spoil(path);
            let spoilt = fs::read(path).ok();
            assert!(asks_for(source), "{place}");
            let rebuilt = fs::read(path).unwrap();
            assert!(rebuilt.len() == length && Some(rebuilt) != spoilt, "{place}");
        }
    }
}

#[test]
fn whoever_can_write_to_the_cache_plants_nothing() {
    let deployment = backed(&["wallet.json", "stranger"]);
    show(&deployment, "");
    show(&deployment, "--wallet stranger");
    let own = entries(&deployment.path(CACHE));
    let strangers = entries(&deployment.path("stranger.cache"));
    let table = deployment.path("site/epochs/1/table.bin");

    // With a false table on the site, a show is made only if the entry is believed.
    swap_last_points(&table, 64);
    show(&deployment, "");
    for planted in [&strangers["table-1"], &own["string"], &table] {
        fs::copy(planted, &own["table-1"]).unwrap();
        deployment.refuses(&format!("show {TERMS}"), 3, "table is invalid");
    }
    swap_last_points(&table, 64);

    // The same for the string, and for the entries that can only be seen to be replaced.
    flip_last_bit(&deployment.path("site/ceremony.bin"));
    fs::copy(&strangers["string"], &own["string"]).unwrap();
    deployment.refuses(&format!("show {TERMS}"), 3, "false proof");
    flip_last_bit(&deployment.path("site/ceremony.bin"));
    for (place, path) in &own {
        fs::copy(&strangers[place], path).unwrap();
        show(&deployment, "");
        assert!(fs::read(path).unwrap() != fs::read(&strangers[place]).unwrap(), "{place}");
    }

    // A link in an entry's place is replaced, and its target is left alone.
    let wallet = fs::read(deployment.path("wallet.json")).unwrap();
    fs::remove_file(&own["string"]).unwrap();
    std::os::unix::fs::symlink(deployment.path("wallet.json"), &own["string"]).unwrap();
    show(&deployment, "");
    assert!(!own["string"].is_symlink() && fs::read(deployment.path("wallet.json")).unwrap() == wallet);
    assert_eq!(show(&deployment, "--cache policy/no-folder"), "");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_cache_vouches_for_no_other_epoch_and_no_other_code() {
    let deployment = backed(&["wallet.json"]);
    show(&deployment, "");
    let lying = async |about: String| {
        let alter = move |request: &Value, result: &mut Value| {
            if request.to_string().contains(&about) {
                let (head, last) = result.as_str().unwrap().split_at(result.as_str().unwrap().len() - 1);
                *result = format!("{head}{}", if last == "0" { 1 } else { 0 }).into();
            }
        };
        tampering_proxy::node(deployment.anvil.endpoint(), |_| {}, alter).await
    };
    let node = lying("eth_getCode".into()).await;
    deployment.refuses(&format!("show {TERMS} --rpc-url {node}"), 3, "its code");

    // A reorganization has given the epoch's one seat another owner.
    let owner = hex::encode(deployment.anvil.addresses()[1]);
    let other_owner = move |_: &Value, result: &mut Value| {
        if let Some(text) = result.as_str() {
            *result = text.replace(&owner, &"7".repeat(40)).into();
        }
    };
    let node = tampering_proxy::node(deployment.anvil.endpoint(), |_| {}, other_owner).await;
    fs::remove_file(deployment.path("site/epochs/1/table.bin")).unwrap();
    show(&deployment, "");
    deployment.refuses(&format!("show {TERMS} --rpc-url {node}"), 1, "has no epochs/1/table.bin");
}

#[test]
fn a_site_with_false_bases_or_none_still_works() {
    let deployment = backed(&["wallet.json"]);
    let bases = deployment.path("site/bases.bin");
    let published = fs::read(&bases).unwrap();
    assert_eq!(show(&deployment, "--cache true"), "");

    swap_last_points(&bases, 128);
    assert!(show(&deployment, "--cache false").contains("bases that were published for it are false"));
    fs::write(&bases, "<html>Not found</html>").unwrap();
    assert!(show(&deployment, "--cache page").contains("Deriving the bases"));
    fs::remove_file(&bases).unwrap();
    assert_eq!(show(&deployment, "--cache none"), "");

    deployment.refuses("ceremony bases string --out wallet.json", 1, "holds something else");
    deployment.run("ceremony bases site/ceremony.bin --out site/bases.bin");
    assert!(fs::read(&bases).unwrap() == published);
}
