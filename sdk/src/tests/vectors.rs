//! Writes the cases as the JSON under `tests/vectors/`, which the forge tests replay. After a deliberate
//! change, run the tests with `MAACEW_BLESS=1`.

use crate::credentials::ebps;
use std::path::Path;

use serde_json::{Value, json};

use super::deployment::{CLAIMS, DEPLOYMENT, Deployment};
use super::issuance_cases::{self, Exchange};
use super::key_cases::{self, KeyCase};
use super::show_cases::Case;
use crate::*;

pub(super) fn word(word: &Word) -> Value {
    format!("0x{}", hex::encode(word)).into()
}

pub(super) fn words(words: &[Word]) -> Value {
    words.iter().map(word).collect()
}

pub(super) fn address(address: &Address) -> Value {
    format!("0x{}", hex::encode(address)).into()
}

pub(super) fn g1(point: &G1) -> Value {
    let words = point.to_words();
    json!({ "x": word(&words[0]), "y": word(&words[1]) })
}

pub(super) fn points(points: &[G1]) -> Value {
    points.iter().map(g1).collect()
}

pub(super) fn g2(point: &G2) -> Value {
    let w: Vec<Value> = point.to_words().iter().map(word).collect();
    json!({ "xImaginary": w[0], "xReal": w[1], "yImaginary": w[2], "yReal": w[3] })
}

fn attribute(attribute: Option<&Attribute>) -> Value {
    let none = Attribute { name: String::new(), kind: Kind::Integer, blind: false, public: false };
    let Attribute { name, kind, blind, public } = attribute.unwrap_or(&none);
    json!({ "name": name, "kind": *kind as u8, "blind": blind, "isPublic": public })
}

pub(super) fn keys(key: &ebps::PublicKey) -> Value {
    json!({ "combined": g1(&key.combined), "claim": g1(&key.claim), "attributes": points(&key.attributes) })
}

fn registration(deployment: &Deployment, registration: &Registration) -> Value {
    let bases = deployment.string.slot_bases(registration.slot).unwrap();
    json!({
        "owner": address(&registration.owner),
        "slot": registration.slot,
        "keys": keys(&registration.key),
        "commitment": g1(&registration.commitment),
        "bases": { "weight": g1(&bases.weight), "keys": points(&bases.keys), "path": words(&bases.path) },
        "proof": words(&registration.proof.to_words()),
    })
}

fn contribution(contribution: &Contribution) -> Value {
    json!({
        "slot": contribution.slot,
        "key": g1(&contribution.key.0),
        "commitment": g1(&contribution.commitment),
        "proof": words(&contribution.proof.to_words()),
    })
}

/// All that it takes to rebuild `deployment` on chain.
pub(super) fn deployment(deployment: &Deployment) -> Value {
    let constants = deployment.string.constants();
    let schema = &deployment.registry.schema;
    let epochs = deployment.rounds.iter().map(|round| {
        json!({
            "key": g1(&round.epoch.key),
            "weights": round.epoch.seats.values().map(|seat| seat.weight).collect::<Value>(),
            "contributions": round.hints.iter().map(|hints| contribution(&hints.contribution)).collect::<Value>(),
        })
    });
    json!({
        "version": 1,
        "chainId": deployment.registry.chain_id,
        "registry": address(&deployment.registry.address),
        "constants": {
            "size": constants.size,
            "digest": word(&constants.digest),
            "basesRoot": word(&constants.bases_root),
            "slack": g1(&constants.slack),
            "issuers": g1(&constants.issuers),
            "tau": g2(&constants.tau),
            "vanishing": g2(&constants.vanishing),
            "wordBases": points(&constants.word_bases),
        },
        "schema": {
            "attributes": schema.attributes().iter().map(Some).map(attribute).collect::<Value>(),
            "claim": attribute(schema.claim()),
        },
        "issuers": deployment.hints.iter().map(|hints| registration(deployment, &hints.registration)).collect::<Value>(),
        "epochs": epochs.collect::<Value>(),
    })
}

pub(super) fn show(case: &Case) -> Value {
    let policy = &case.policy;
    let context = &case.context;
    json!({
        "name": case.name,
        "refusal": case.error,
        "policy": { "threshold": policy.threshold, "disclosed": policy.disclosed, "named": policy.named, "conditions": word(&policy.conditions.digest()) },
        "context": { "consumer": address(&context.consumer), "epoch": case.epoch, "topic": word(&context.topic), "message": word(&context.message) },
        "show": words(case.show.words()),
        "secrets": words(&case.secrets.iter().flat_map(Words::to_words).collect::<Vec<_>>()),
    })
}

/// A request, with the claim and the answer of `answer.slot`.
pub(super) fn exchange(deployment: &Deployment, case: &Exchange) -> Value {
    let claim = case.claim.iter().map(|claim| {
        json!({ "commitment": g1(&claim.commitment), "path": words(&claim.path), "message": words(&claim.message.to_words()) })
    });
    json!({
        "name": case.name,
        "refusal": case.refusal,
        "request": words(&case.request.to_words()),
        "witness": words(&case.request.aux.base(&deployment.registry).1),
        "slot": case.answer.slot,
        "claim": claim.collect::<Value>(),
        "answer": words(&case.answer.to_words()),
    })
}

fn conditions(conditions: &Conditions) -> Value {
    let scalar = |value: &Scalar| word(&value.to_words()[0]);
    let predicates = conditions.predicates.iter().map(|predicate| {
        let key = predicate.key();
        let inputs = predicate.inputs().iter().map(|input| input.parts()).zip(&key.inputs);
        let inputs = inputs.map(|((source, value), base)| json!({ "base": g1(base), "source": source, "value": scalar(&value) }));
        json!({ "alpha": g1(&key.alpha), "beta": g2(&key.beta), "gamma": g2(&key.gamma), "delta": g2(&key.delta), "base": g1(&key.base), "inputs": inputs.collect::<Value>() })
    });
    json!({
        "digest": word(&conditions.digest()),
        "required": conditions.required.iter().map(|(a, value)| json!({ "attribute": a, "value": scalar(value) })).collect::<Value>(),
        "claims": conditions.claims as u8,
        "accepted": conditions.accepted.iter().map(address).collect::<Value>(),
        "predicates": predicates.collect::<Value>(),
    })
}

/// Shows, with each of the conditions that they name.
fn with_conditions(cases: &[Case]) -> Value {
    let distinct: std::collections::BTreeMap<_, _> =
        cases.iter().map(|case| (case.policy.conditions.digest(), &case.policy.conditions)).collect();
    let named = distinct.iter().filter(|(digest, _)| **digest != [0; 32]).map(|(_, one)| conditions(one));
    json!({ "version": 1, "conditions": named.collect::<Value>(), "shows": cases.iter().map(show).collect::<Value>() })
}

fn batch(batch: &TokenBatch) -> Value {
    let tokens = batch.entries.iter().map(|(delta, token)| json!({ "delta": g1(delta), "token": g1(&token.0) }));
    json!({ "tokens": tokens.collect::<Value>(), "proof": words(&batch.proof.to_words()) })
}

fn key_cases<T>(cases: &[KeyCase<T>], encode: impl Fn(&T) -> Value) -> Value {
    cases.iter().map(|case| json!({ "name": case.name, "refusal": case.error, "value": encode(&case.value) })).collect()
}

/// Compares `content` with a file of the repository, or rewrites the file under `MAACEW_BLESS`.
pub(super) fn assert_committed(file: &str, content: &Value) {
    // One line for each top-level field, and for each item of a top-level list.
    let field = |(name, value): (&String, &Value)| match value.as_array() {
        Some(items) => {
            format!("{name:?}: [\n{}\n]", items.iter().map(Value::to_string).collect::<Vec<_>>().join(",\n"))
        }
        None => format!("{name:?}: {value}"),
    };
    let text = format!("{{\n{}\n}}\n", content.as_object().unwrap().iter().map(field).collect::<Vec<_>>().join(",\n"));
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/vectors").join(file);
    if std::env::var_os("MAACEW_BLESS").is_some() {
        std::fs::write(&path, &text).unwrap();
    }
    assert!(std::fs::read_to_string(&path).unwrap() == text, "{file} is stale: rerun with MAACEW_BLESS=1");
}

#[test]
fn the_committed_vectors_are_current() {
    assert_committed("registry.json", &deployment(&DEPLOYMENT));
    assert_committed(
        "shows.json",
        &json!({ "version": 1, "shows": super::shows::CASES.iter().map(show).collect::<Value>() }),
    );
    let registrations = key_cases(&key_cases::registrations(), |value| registration(&DEPLOYMENT, value));
    let contributions = key_cases(&key_cases::contributions(), contribution);
    assert_committed(
        "keys.json",
        &json!({ "version": 1, "registrations": registrations, "contributions": contributions, "reused": contribution(&key_cases::reused_epoch_key()) }),
    );
}

#[test]
fn the_committed_issuance_vectors_are_current() {
    let exchanges: Value = issuance_cases::exchanges().iter().map(|case| exchange(&DEPLOYMENT, case)).collect();
    let batches = key_cases(&issuance_cases::batches(), batch);
    assert_committed("issuance.json", &json!({ "version": 1, "exchanges": exchanges, "batches": batches }));
    assert_committed(
        "votes.json",
        &json!({ "version": 1, "shows": super::vote_cases::all().iter().map(show).collect::<Value>() }),
    );

    let mut claims = deployment(&CLAIMS);
    claims["exchanges"] = issuance_cases::claims().iter().map(|case| exchange(&CLAIMS, case)).collect();
    assert_committed("claims.json", &claims);
}

#[test]
fn the_committed_option_vectors_are_current() {
    assert_committed("options.json", &with_conditions(&super::options::OPTIONS));
    assert_committed("claim-shows.json", &with_conditions(&super::options::CLAIM_SHOWS));

    let (registry, cases) = &*super::late_key::LATE_KEY;
    let mut late_key = deployment(registry);
    late_key.as_object_mut().unwrap().append(with_conditions(cases).as_object_mut().unwrap());
    assert_committed("late-key.json", &late_key);
}
