//! An `ERC20Votes` token whose holders have a history, on an anvil of its own.

use alloy::node_bindings::AnvilInstance;
use alloy::primitives::{Address, U256};
use alloy::providers::{DynProvider, Provider};
use alloy::signers::local::PrivateKeySigner;
use alloy::sol_types::SolCall;
use maacew_bindings::abi::ExampleToken;
use maacew_bindings::{Call, connect, with_signer};
use serde_json::{Value, json};

/// One token.
pub const UNIT: u64 = 10u64.pow(18);
/// Enough for a transfer that writes two checkpoints.
const TRANSFER_GAS: u64 = 150_000;

pub struct TokenChain {
    pub anvil: AnvilInstance,
    /// Sends from the account that has the supply.
    pub operator: DynProvider,
    pub token: Address,
}

/// Someone with ether, whose tokens are delegated to itself.
pub struct Stakeholder {
    pub address: Address,
    pub provider: DynProvider,
}

pub async fn cheat(node: &DynProvider, method: &'static str, params: Value) {
    node.raw_request::<_, Value>(method.into(), params).await.unwrap();
}

/// Gives each of `holders` this many more checkpoints of its votes, one in each block.
pub async fn add_history(anvil: &AnvilInstance, token: Address, holders: &[Address], checkpoints: usize) {
    let node = &connect(&anvil.endpoint()).unwrap();
    cheat(node, "evm_setAutomine", json!([false])).await;
    for _ in 0..checkpoints {
        for &to in holders {
            let data = alloy::hex::encode_prefixed(ExampleToken::transferCall { to, value: U256::ONE }.abi_encode());
            let transfer =
                json!({ "from": anvil.addresses()[0], "to": token, "data": data, "gas": U256::from(TRANSFER_GAS) });
            cheat(node, "eth_sendTransaction", json!([transfer])).await;
        }
        cheat(node, "evm_mine", json!([])).await;
    }
    cheat(node, "evm_setAutomine", json!([true])).await;
    let found = ExampleToken::new(token, node).numCheckpoints(holders[holders.len() - 1]).call().await.unwrap();
    assert!(found as usize > checkpoints);
}

impl TokenChain {
    pub async fn new() -> Self {
        let anvil = maacew_devnet::anvil().spawn();
        let operator = with_signer(&connect(&anvil.endpoint()).unwrap(), anvil.wallet().unwrap());
        let supply = U256::from(1_000_000) * U256::from(UNIT);
        let token = ExampleToken::deploy(&operator, "Token".into(), "TKN".into(), anvil.addresses()[0], supply);
        Self { token: *token.await.unwrap().address(), anvil, operator }
    }

    /// A new stakeholder with this many tokens, and the gas of its `delegate`.
    pub async fn stakeholder(&self, tokens: u64) -> (Stakeholder, u64) {
        let signer = PrivateKeySigner::random();
        let address = signer.address();
        cheat(&self.operator, "anvil_setBalance", json!([address, U256::from(u128::MAX)])).await;
        let provider = with_signer(&self.operator, signer);

        let value = U256::from(tokens) * U256::from(UNIT);
        self.call(ExampleToken::transferCall { to: address, value }).send(&self.operator).await.unwrap();
        let delegated = self.call(ExampleToken::delegateCall { delegatee: address }).send(&provider).await.unwrap();
        (Stakeholder { address, provider }, delegated.gas_used)
    }

    fn call(&self, function: impl SolCall) -> Call {
        Call { to: self.token, data: function.abi_encode().into() }
    }
}
