//! Contracts under `contracts/test/utils`, as `forge build` left them.

use alloy::network::TransactionBuilder;
use alloy::primitives::{Address, hex};
use alloy::providers::{DynProvider, Provider};
use alloy::rpc::types::TransactionRequest;
use serde_json::Value;

use crate::harness::binary::root;

/// Deploys the contract `name` of `file`, with its constructor's encoded `arguments`.
pub(crate) async fn deploy(payer: &DynProvider, file: &str, name: &str, arguments: &[u8]) -> Address {
    let path = root().join(format!("contracts/out/{file}/{name}.json"));
    let artifact = std::fs::read(&path).unwrap_or_else(|_| panic!("there is no {path:?}: run `forge build`"));
    let artifact: Value = serde_json::from_slice(&artifact).unwrap();
    let mut code = hex::decode(artifact["bytecode"]["object"].as_str().unwrap()).unwrap();
    code.extend(arguments);

    let pending = payer.send_transaction(TransactionRequest::default().with_deploy_code(code)).await.unwrap();
    pending.get_receipt().await.unwrap().contract_address.unwrap()
}
