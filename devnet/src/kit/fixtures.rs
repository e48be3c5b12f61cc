//! `contracts/kit/Fixtures.sol`: one registry and its shows, for tests that run without the binary.

use alloy::primitives::{U256, hex};
use alloy::sol_types::SolValue;
use anyhow::Result;
use maacew::{Context, Prover};
use maacew_bindings::calldata;

use super::registry::{BACKINGS, SeededRegistry, Shape, seeded};
use super::shows::policy;

/// The Solidity source of the committed fixtures.
pub fn fixtures_source() -> Result<String> {
    let shape = Shape { weights: vec![800, 700, 600, 500, 400, 300, 200, 100], attributes: 1, chain_id: 31337 };
    let registry = SeededRegistry::build(&shape)?;
    let (string, table) = registry.checked()?;
    // The kit binds a show to a test's own context, with the secrets that are stored beside it.
    let context = Context { consumer: [0; 20], topic: [0; 32], message: [0; 32] };

    let mut shows = String::new();
    for index in 0..4 * BACKINGS {
        let backing = index / 4;
        let named = index & 2 != 0;
        let disclosed = index & 1;
        let credential = registry.credential(backing, &table)?;
        let policy = policy(credential.weight(table.epoch()), named, disclosed);

        let prover = Prover::new(&string, &table, &credential, &policy)?;
        let (show, secrets) = prover.show_with_secrets(&context, &[], &mut seeded(&format!("show {index}")));
        let secrets: Vec<U256> = secrets.into_iter().map(U256::from_be_bytes).collect();
        let encoded = hex::encode((calldata(&show), secrets).abi_encode_params());
        shows += &format!("        if (index == {index}) return hex\"{encoded}\";\n");
    }

    Ok(format!(
        r#"// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

// forgefmt: disable-start
/// @notice Written by `maacew kit fixtures`. Do not edit.
library Fixtures {{
    function population() internal pure returns (bytes memory) {{
        return hex"{}";
    }}

    /// @notice A show and its secrets, at `4·backing + 2·named + disclosed`.
    function show(uint256 index) internal pure returns (bytes memory) {{
{shows}        revert("no such fixture");
    }}
}}
// forgefmt: disable-end"#,
        hex::encode(&registry.population)
    ))
}
