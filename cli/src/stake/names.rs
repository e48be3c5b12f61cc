//! What the names of columns, keys and rows mean. Lists are in the form that [`fold`] gives.

const WEIGHTS: &str = "weight weights stake stakes staked balance balances amount tokens vp \
    votingpower power votes shares quantity value totalstake tokenbalance tokenholderquantity";
/// Best first: in a Snapshot vote, `id` is the vote and `voter` is the holder.
const IDS: &str = "address holderaddress tokenholderaddress walletaddress voter holder account \
    wallet owner delegate validator staker signer name id";
/// Numeric columns that are never the weight.
const ORDINALS: &str = "rank index no";
const WRAPPERS: &str = "data result results items rows votes holders validators accounts stakes \
    weights balances scores";
const TOTALS: &str = "total totals subtotal grandtotal sum";

/// Drops case, spaces and punctuation: `Voting Power` and `voting_power` are one name.
pub(super) fn fold(name: &str) -> String {
    let kept = name.chars().filter(|c| c.is_alphanumeric() || *c == '%');
    kept.flat_map(char::to_lowercase).collect()
}

fn position(list: &str, name: &str) -> Option<usize> {
    let name = fold(name);
    list.split(' ').position(|known| known == name)
}

/// Whether `name` is a usual name for the weight, apart from a unit in brackets.
pub(super) fn is_weight(name: &str) -> bool {
    let bare = name.split_once(['(', '[']).map_or(name, |(bare, _)| bare);
    position(WEIGHTS, bare).is_some()
}

/// Whether `name` contains a usual name for the weight, as `delegated_stake` does.
pub(super) fn mentions_weight(name: &str) -> bool {
    let name = fold(name);
    WEIGHTS.split(' ').any(|known| name.contains(known))
}

/// Whether the column holds ids, row numbers or percentages, which only `--column` can pick.
pub(super) fn is_never_weight(name: &str) -> bool {
    let folded = fold(name);
    folded.is_empty()
        || ["%", "percent", "pct"].iter().any(|s| folded.contains(s))
        || id_rank(name).or(position(ORDINALS, name)).is_some()
}

/// How good a name for the id column this is. Lower is better.
pub(super) fn id_rank(name: &str) -> Option<usize> {
    position(IDS, name)
}

pub(super) fn is_wrapper(key: &str) -> bool {
    position(WRAPPERS, key).is_some()
}

pub(super) fn is_total(id: &str) -> bool {
    position(TOTALS, id).is_some()
}

pub(super) fn is_address(id: &str) -> bool {
    let prefixed = id.strip_prefix("0x").or(id.strip_prefix("0X"));
    let hex = prefixed.unwrap_or(id);
    (prefixed.is_some() || hex.len() == 40) && hex.bytes().all(|byte| byte.is_ascii_hexdigit())
}
