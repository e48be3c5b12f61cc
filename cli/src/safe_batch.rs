//! A batch file for the Transaction Builder of Safe's web app.

use std::time::{SystemTime, UNIX_EPOCH};

use alloy::primitives::{Address, B256, Bytes, keccak256};
use maacew_bindings::Call;
use serde::Serialize;
use serde_json::Value;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Batch {
    version: &'static str,
    chain_id: String,
    created_at: u64,
    meta: Meta,
    transactions: Vec<BatchedCall>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Meta {
    name: Option<&'static str>,
    created_from_safe_address: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    checksum: Option<B256>,
}

/// The last two fields are null for a call that is given as calldata.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct BatchedCall {
    to: String,
    value: &'static str,
    data: Bytes,
    contract_method: (),
    contract_inputs_values: (),
}

/// The file that has a Safe send `calls` in order.
pub(crate) fn file(chain_id: u64, safe: Option<Address>, calls: &[Call]) -> serde_json::Result<Vec<u8>> {
    let transactions = calls.iter().map(|call| BatchedCall {
        to: call.to.to_checksum(None),
        value: "0",
        data: call.data.clone(),
        contract_method: (),
        contract_inputs_values: (),
    });
    let created_from_safe_address = safe.map(|safe| safe.to_checksum(None)).unwrap_or_default();
    let mut batch = Batch {
        version: "1.0",
        chain_id: chain_id.to_string(),
        created_at: SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |time| time.as_millis() as u64),
        meta: Meta { name: None, created_from_safe_address, checksum: None },
        transactions: transactions.collect(),
    };
    // The app warns of a file whose checksum is not this: the hash of all the rest, with no name.
    batch.meta.checksum = Some(keccak256(checksummed_text(&serde_json::to_value(&batch)?)));
    batch.meta.name = Some("maacew");
    serde_json::to_vec_pretty(&batch)
}

/// As JSON, but an object is its sorted keys as a list, and then each value with a comma after it.
fn checksummed_text(value: &Value) -> String {
    match value {
        Value::Array(items) => format!("[{}]", items.iter().map(checksummed_text).collect::<Vec<_>>().join(",")),
        Value::Object(object) => {
            let mut keys: Vec<&str> = object.keys().map(String::as_str).collect();
            keys.sort();
            let values: String = keys.iter().map(|key| checksummed_text(&object[*key]) + ",").collect();
            format!("{{{}{values}}}", Value::from(keys))
        }
        other => other.to_string(),
    }
}

#[test]
fn the_checksum_is_over_the_text_that_the_app_hashes() {
    let value = serde_json::from_str(r#"{ "b": [1, { "c": null }], "a": "x" }"#).unwrap();
    assert_eq!(checksummed_text(&value), r#"{["a","b"]"x",[1,{["c"]null,}],}"#);
}
