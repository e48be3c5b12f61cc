//! What takes a chain: the cost of each option, and the issuer's service under load.

#![allow(dead_code)]

#[path = "../../tests/src/binary.rs"]
mod binary;
#[path = "../../tests/src/net.rs"]
mod net;
mod support;
#[path = "../../tests/src/town.rs"]
mod town;

use std::time::Instant;

use maacew::predicate::{Circuit, ProvingKey};
use maacew::*;
use serde_json::{Value, json};
use sqlx::Connection;
use support::{CONTEXT, attribute, peak_memory};

const HOLDERS: usize = 100_000;

#[tokio::main]
async fn main() {
    println!("{}", json!({ "options": options().await, "load": load().await }));
}

/// 128 issuers, one attribute, and 16 backers, so that the rows differ only in the option.
async fn options() -> Vec<Value> {
    let schema = Schema::new(vec![attribute("born", false)], Some(attribute("score", false))).unwrap();
    let mut net = net::Net::new(128, schema, &(0..128).map(|slot| (slot, 10)).collect::<Vec<_>>()).await;
    let (table, holder, value) = (net.run_epoch().await, HolderKey::generate(&mut OsRng), Scalar::from(19_900_412u64));
    let mut credential = |backers: u16, claimed: bool| {
        let claims: Vec<_> = (0..backers).filter(|_| claimed).map(|slot| (slot, Scalar::from(1000 + slot))).collect();
        let mut credential = Credential::new(net.registry.registry(), &holder, &[value], &claims, &mut OsRng).unwrap();
        net.back(&mut credential, &table, 0..backers.into());
        credential
    };
    let (plain, claiming, claiming_all) = (credential(16, false), credential(16, true), credential(128, true));
    let [range, one_of, none_of] = [Circuit::Range, Circuit::OneOf, Circuit::NoneOf]
        .map(|circuit| ProvingKey::setup(circuit, &mut OsRng).unwrap());

    let (none, hidden, named) = (Conditions::default, || Policy::hidden(100), || Policy::named(100));
    let proving =
        |predicate: Result<_, Error>| hidden().with(Conditions { predicates: vec![predicate.unwrap()], ..none() });
    let accepted = net.members[..32].iter().map(|member| member.issuer.owner()).collect();
    let rows = [
        ("Hidden show, attribute hidden", hidden(), &plain, 1),
        ("Attribute disclosed", hidden().disclosing(1), &plain, 1),
        (
            "Required value",
            hidden().disclosing(1).with(Conditions { required: [(0, value)].into(), ..none() }),
            &plain,
            1,
        ),
        ("32 accepted issuers", hidden().with(Conditions { accepted, ..none() }), &plain, 1),
        ("Range", proving(range.range(0, 0..=20_080_101)), &plain, 1),
        ("One of a set", proving(one_of.one_of(0, &[value])), &plain, 1),
        ("None of a set", proving(none_of.none_of(0, &[-value])), &plain, 1),
        ("Two linked shows", hidden(), &plain, 2),
        ("Named show", named(), &plain, 1),
        ("16 disclosed claims", named().with(Conditions { claims: Claims::Disclosed, ..none() }), &claiming, 1),
        ("16 hidden claims", named().with(Conditions { claims: Claims::Hidden, ..none() }), &claiming, 1),
        ("128 disclosed claims", named().with(Conditions { claims: Claims::Disclosed, ..none() }), &claiming_all, 1),
    ];

    let (thread, mut results) = (rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap(), Vec::new());
    for (name, policy, credential, count) in rows {
        let prove = || {
            let keys = policy.conditions.predicates.iter().map(|predicate| {
                ([&range, &one_of, &none_of].into_iter().find(|key| key.proves(predicate)).unwrap(), predicate)
            });
            let proofs = keys.map(|(key, predicate)| key.prove(predicate, credential, &mut OsRng).unwrap()).collect();
            Prover::new(&net.string, &table, credential, &policy)
                .unwrap()
                .show_with(&CONTEXT, proofs, &mut OsRng)
                .unwrap()
        };
        let timed =
            |_| thread.install(|| (Instant::now(), (0..count).map(|_| prove()).collect::<Vec<_>>(), Instant::now()));
        let mut runs: Vec<_> = (0..9).map(timed).map(|(start, shows, end)| (end - start, shows)).collect();
        runs.sort_by_key(|(time, _)| *time);
        let (time, shows) = runs.swap_remove(4);

        let mut setup = 0;
        for call in net.verifier.prepare(&net.string, &policy, Some(table.epoch())).await.unwrap() {
            setup += call.send(&net.operator).await.unwrap().gas_used;
        }
        let call = match &shows[..] {
            [show] => net.verifier.verify_call(&policy, 1, &CONTEXT, show),
            _ => net.verifier.verify_linked_call(
                1,
                &CONTEXT,
                &shows.iter().map(|show| (&policy, show)).collect::<Vec<_>>(),
            ),
        };
        let (gas, bytes) = (
            call.send(&net.operator).await.unwrap().gas_used,
            shows.iter().map(|show| 32 * show.words().len()).sum::<usize>(),
        );
        results.push(
            json!({ "name": name, "gas": gas, "setup": setup, "bytes": bytes, "nanoseconds": time.as_nanos() as u64 }),
        );
    }
    results
}

/// One holder applies over HTTP, and its rows are copied. Nothing is shared between two holders'
/// renewals, so each copy costs what a distinct holder would.
async fn load() -> Value {
    let town = town::Town::new("", &[10]);
    let service = town.serve(&format!("issuer serve --home issuer1 --poll 200 --max-holders {HOLDERS}"));
    town.epoch(&[&service]);
    town.delegate("wallet.json", &[(1, &service)]);
    town.sync_to("wallet.json", 10).await;

    let mut database =
        sqlx::SqliteConnection::connect(&format!("sqlite://{}", town.path("issuer1/issuer.sqlite").display()))
            .await
            .unwrap();
    let copies = "WITH RECURSIVE n(i) AS (SELECT 2 UNION ALL SELECT i + 1 FROM n WHERE i < $1) \
                  INSERT INTO holders SELECT lower(hex(randomblob(16))), status, tag, on_chain, renewed FROM n, holders";
    sqlx::query(copies).bind(HOLDERS as i64).execute(&mut database).await.unwrap();
    let requests = "INSERT INTO requests SELECT id, request, answer FROM holders, (SELECT * FROM requests LIMIT 1) WHERE id <> holder";
    sqlx::query(requests).execute(&mut database).await.unwrap();
    database.close().await.unwrap();

    town.epoch(&[&service]);
    let renewed = town::eventually(async || {
        let log = std::fs::read_to_string(town.path("log")).unwrap();
        log.lines()
            .filter_map(|line| serde_json::from_str::<Value>(line).ok())
            .find(|entry| entry["message"] == "renewed" && entry["epoch"] == 2)
    })
    .await;
    assert_eq!(renewed["tokens"], HOLDERS);
    town.sync_to("wallet.json", 10).await;
    json!({ "tokens": HOLDERS, "milliseconds": renewed["milliseconds"], "memory": peak_memory(service.process.0.id()) })
}
