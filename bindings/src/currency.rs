//! What amounts are counted in.

use alloy::primitives::{Address, U256};
use alloy::providers::DynProvider;
use alloy::sol_types::SolCall;
use futures_util::future::try_join;

use crate::abi::ExampleToken;
use crate::contract::Contract;
use crate::error::Error;
use crate::rpc_errors;

/// A token's symbol is its maker's text, of any length.
const SYMBOL_CHARACTERS: usize = 16;

/// A token's symbol and decimals. The default has neither, and is for base units.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Currency {
    symbol: String,
    decimals: Option<u8>,
}

impl Currency {
    /// A chain's own coin, in wei.
    pub fn ether() -> Self {
        Self { symbol: "ETH".into(), decimals: Some(18) }
    }

    /// What the token at `address` says of itself, as far as it does.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn of_token(node: &DynProvider, address: Address) -> Result<Self, Error> {
        let token = Contract::at(node, address);
        let (symbol, decimals) =
            try_join(ask(&token, ExampleToken::symbolCall), ask(&token, ExampleToken::decimalsCall)).await?;
        // With a space, a symbol could pass for more of the sentence.
        let symbol =
            symbol.unwrap_or_default().chars().filter(|c| !c.is_whitespace()).take(SYMBOL_CHARACTERS).collect();
        Ok(Self { symbol, decimals })
    }

    /// Whether it has decimals. An NFT has none, and what looks like an amount of it may be the id of one.
    pub fn is_fungible(&self) -> bool {
        self.decimals.is_some()
    }

    /// An amount of base units in whole tokens, exactly: `1,234.5 EXM`.
    pub fn format(&self, amount: U256) -> String {
        let decimals = usize::from(self.decimals.unwrap_or(0));
        let digits = format!("{:0>1$}", amount.to_string(), decimals + 1);
        let (whole, fraction) = digits.split_at(digits.len() - decimals);
        let groups: Vec<_> = whole.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
        let number = format!("{}.{}", groups.join(","), fraction.trim_end_matches('0'));
        format!("{} {}", number.trim_end_matches('.'), self.symbol).trim_end().into()
    }
}

/// A stranger's contract can also halt or use up its gas, which nodes report as an error of their own.
async fn ask<C: SolCall>(token: &Contract, call: C) -> Result<Option<C::Return>, Error> {
    match token.try_read(call).await {
        Err(Error::Rpc(error)) if rpc_errors::is_refusal(&error) => Ok(None),
        answer => answer,
    }
}

#[test]
fn an_amount_is_in_whole_tokens_and_exact() {
    let ether = |wei: u128| Currency::ether().format(U256::from(wei));
    assert_eq!([0, 1].map(ether), ["0 ETH", "0.000000000000000001 ETH"]);
    assert_eq!([12_345 * 10u128.pow(17), 40_000 * 10u128.pow(18)].map(ether), ["1,234.5 ETH", "40,000 ETH"]);
    assert_eq!(Currency::default().format(U256::from(1_000_000)), "1,000,000");
}
