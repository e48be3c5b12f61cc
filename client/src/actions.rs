//! What a proposal's action does, in words.

use alloy::dyn_abi::{DynSolValue, JsonAbiExt};
use alloy::json_abi::Function;
use alloy::primitives::{Address, U256, hex, keccak256};
use alloy::providers::DynProvider;
use maacew_bindings::{Call, Currency, Error as ChainError};

/// The functions that are called by name: those of tokens, Governors and timelocks, and of our own contracts.
const KNOWN: [&str; 30] = [
    "transfer(address,uint256)",
    "approve(address,uint256)",
    "transferFrom(address,address,uint256)",
    "safeTransferFrom(address,address,uint256)",
    "mint(address,uint256)",
    "delegate(address)",
    "grantRole(bytes32,address)",
    "revokeRole(bytes32,address)",
    "renounceRole(bytes32,address)",
    "transferOwnership(address)",
    "acceptOwnership()",
    "upgradeToAndCall(address,bytes)",
    "updateDelay(uint256)",
    "updateTimelock(address)",
    "relay(address,uint256,bytes)",
    "setVotingDelay(uint48)",
    "setVotingPeriod(uint32)",
    "setProposalThreshold(uint256)",
    "updateQuorumNumerator(uint256)",
    "setSettings((uint8,uint48,uint48))",
    "setPublishesTotals(bool)",
    "setStakeRules(uint48,bool)",
    "setSupplyFloor(uint8)",
    "setHeadcountRules(uint8,uint64)",
    "setMinimumWeight(uint64)",
    "setNotice(uint48)",
    "setWeights((address,uint208)[])",
    "appoint(uint64,(address,bytes32,uint8,address[],(uint256,uint256)[],(uint256,uint256)),bytes[])",
    "replace(uint64,uint256,(address,bytes32,uint8,address[],(uint256,uint256)[],(uint256,uint256)))",
    "dismiss(address,uint64)",
];

const ROLES: [&str; 5] =
    ["TIMELOCK_ADMIN_ROLE", "PROPOSER_ROLE", "CANCELLER_ROLE", "EXECUTOR_ROLE", "COORDINATOR_ROLE"];

/// One action as a sentence with no full stop. It names a function by its selector alone, and a token by what that
/// says of itself, so it always has the address too.
pub(crate) async fn describe(node: &DynProvider, call: &Call, value: U256) -> Result<String, ChainError> {
    let Call { to, data } = call;
    let ether = Currency::ether().format(value);
    if data.is_empty() {
        return Ok(format!("Send {ether} to {to}"));
    }
    let with_ether = if value.is_zero() { String::new() } else { format!(", with {ether}") };
    if let Some((name, arguments)) = decode(data)
        && let ("transfer" | "approve", [DynSolValue::Address(account), DynSolValue::Uint(amount, _)]) =
            (name.as_str(), &arguments[..])
        && let currency = Currency::of_token(node, *to).await?
        && currency.is_fungible()
    {
        let amount = currency.format(*amount);
        return Ok(match name.as_str() {
            "transfer" => format!("Transfer {amount} to {account} (the token at {to}){with_ether}"),
            _ => format!("Let {account} spend {amount} (the token at {to}){with_ether}"),
        });
    }
    Ok(format!("Call {} on {to}{with_ether}", call_text(data)))
}

fn call_text(data: &[u8]) -> String {
    let Some((name, arguments)) = decode(data) else { return hex::encode_prefixed(data) };
    match (name.as_str(), &arguments[..]) {
        // One level only, as a stranger could nest any number.
        ("relay", [target, value, DynSolValue::Bytes(inner)]) => {
            let inner = decode(inner).map_or(hex::encode_prefixed(inner), |(name, own)| named(&name, &own));
            format!("relay({}, {}, {inner})", text(target), text(value))
        }
        _ => named(&name, &arguments),
    }
}

/// Only if the arguments encode to exactly `data` again, so that no byte of it goes unshown.
fn decode(data: &[u8]) -> Option<(String, Vec<DynSolValue>)> {
    let (selector, encoded) = data.split_first_chunk::<4>()?;
    let function = Function::parse(KNOWN.iter().find(|signature| keccak256(signature).starts_with(selector))?).ok()?;
    let arguments = function.abi_decode_input(encoded).ok()?;
    (function.abi_encode_input(&arguments).ok()? == data).then_some((function.name, arguments))
}

fn named(name: &str, arguments: &[DynSolValue]) -> String {
    match arguments {
        [DynSolValue::FixedBytes(role, _), account] if role.is_zero() => {
            format!("{name}(DEFAULT_ADMIN_ROLE, {})", text(account))
        }
        _ => format!("{name}({})", listed(arguments)),
    }
}

fn listed(values: &[DynSolValue]) -> String {
    values.iter().map(text).collect::<Vec<_>>().join(", ")
}

fn text(value: &DynSolValue) -> String {
    match value {
        DynSolValue::Uint(number, _) => number.to_string(),
        DynSolValue::Address(address) => Address::to_string(address),
        DynSolValue::Bool(flag) => flag.to_string(),
        DynSolValue::FixedBytes(word, _) => {
            ROLES.iter().find(|role| keccak256(role) == *word).map_or(word.to_string(), ToString::to_string)
        }
        DynSolValue::Tuple(fields) => format!("({})", listed(fields)),
        DynSolValue::Array(items) => format!("[{}]", listed(items)),
        other => hex::encode_prefixed(other.abi_encode_packed()),
    }
}

#[test]
fn a_call_is_named_only_if_all_of_it_is_shown() {
    use alloy::sol_types::SolCall;
    use maacew_bindings::abi::{Committees, PrivateBallotBox, PrivateGovernor, TimelockController, WeightTable};

    let account = Address::repeat_byte(0x11);
    let grant = TimelockController::grantRoleCall { role: keccak256("PROPOSER_ROLE"), account }.abi_encode();
    assert_eq!(call_text(&grant), format!("grantRole(PROPOSER_ROLE, {account})"));
    let admin = TimelockController::grantRoleCall { role: [0; 32].into(), account }.abi_encode();
    assert_eq!(call_text(&admin), format!("grantRole(DEFAULT_ADMIN_ROLE, {account})"));
    let padded = [&grant[..], &[7]].concat();
    assert_eq!(call_text(&padded), hex::encode_prefixed(&padded));

    let data = PrivateBallotBox::setPublishesTotalsCall { publishesTotals_: true }.abi_encode().into();
    let relay = PrivateGovernor::relayCall { target: account, value: U256::ZERO, data }.abi_encode();
    assert_eq!(call_text(&relay), format!("relay({account}, 0, setPublishesTotals(true))"));
    assert!(
        KNOWN.iter().all(|signature| Function::parse(signature).is_ok_and(|known| known.signature() == *signature))
    );
    for ours in [
        Committees::appointCall::SIGNATURE,
        Committees::replaceCall::SIGNATURE,
        PrivateBallotBox::setSettingsCall::SIGNATURE,
        WeightTable::setWeightsCall::SIGNATURE,
    ] {
        assert!(KNOWN.contains(&ours), "{ours}");
    }
}
