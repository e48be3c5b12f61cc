//! What the names of columns and keys mean. Each list is in the form that [`normalize`] gives, with spaces between.

use crate::limits::MAX_NAME_CHARACTERS;
use crate::undecodable::{UNDECODABLE, is_undecodable};

const STAKE_NAMES: &str = "weight weights stake stakes staked balance balances amount tokens vp \
    votingpower power votes shares quantity value totalstake tokenbalance tokenholderquantity";
/// Best first: in a Snapshot vote, `id` is the vote and `voter` is the holder.
const ID_NAMES: &str = "address holderaddress tokenholderaddress walletaddress voter holder account \
    wallet owner delegate validator staker signer name id";
/// Names for whoever has the stake. A delegate, a validator or a sender may be the other party to a holder's row.
const HOLDER_NAMES: &str = "holder voter account wallet owner ownerof staker stakeholder receiver recipient \
    beneficiary claimant claimer member user";
/// Things that have an address or a hash, and hold no stake.
const NON_HOLDER_WORDS: &str = "token contract asset currency collection mint tx txn txhash transaction block proof \
    root leaf signature ipfs proposal space strategy";
const MONEY_WORDS: &str = "usd eur gbp chf jpy cny krw dollar dollars euro euros fiat price quote usdvalue valueusd \
    balanceusd usdbalance amountusd usdamount";
pub(crate) const MONEY_SIGNS: [char; 4] = ['$', '€', '£', '¥'];
/// The last word in the name of a number that places a row, or dates it.
const ORDINAL_WORDS: &str = "id rank ranking index idx no nr row position nonce decimals time timestamp date at since \
    created updated block blocknumber height epoch";
const COUNT_WORDS: &str = "count num number txs transactions";
/// JSON keys under which an API puts its list.
const WRAPPER_KEYS: &str = "data result results items rows votes holders validators accounts stakes \
    weights balances scores";

/// Drops case, spaces and all punctuation but `%`: `Voting Power` and `voting_power` are one name.
pub(crate) fn normalize(name: &str) -> String {
    let kept = name.chars().take(MAX_NAME_CHARACTERS).filter(|c| c.is_alphanumeric() || *c == '%');
    kept.flat_map(char::to_lowercase).collect()
}

/// The words of `name` in lower case. Punctuation separates them, and so does a capital after a small letter.
pub(crate) fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut follows_small_letter = false;
    for c in name.chars().take(MAX_NAME_CHARACTERS) {
        if follows_small_letter && c.is_uppercase() {
            spaced.push(' ');
        }
        spaced.push(if c.is_alphanumeric() || c == UNDECODABLE { c } else { ' ' });
        follows_small_letter = c.is_lowercase();
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

fn position(list: &str, name: &str) -> Option<usize> {
    let normalized = normalize(name);
    list.split(' ').position(|known| known == normalized)
}

pub(crate) fn is_listed(list: &str, name: &str) -> bool {
    position(list, name).is_some()
}

pub(crate) fn has_listed_word(list: &str, name: &str) -> bool {
    words(name).iter().any(|word| is_listed(list, word))
}

fn without_unit(name: &str) -> &str {
    name.split_once(['(', '[']).map_or(name, |(before, _)| before)
}

/// Whether `name` is a usual name for the stake, apart from a unit in brackets, as in `Stake (ETH)`.
pub(crate) fn is_stake(name: &str) -> bool {
    is_listed(STAKE_NAMES, without_unit(name))
}

/// Whether `name` contains a usual name for the stake, as `delegated_stake` does.
pub(crate) fn mentions_stake(name: &str) -> bool {
    let normalized = normalize(name);
    STAKE_NAMES.split(' ').any(|known| normalized.contains(known))
}

/// Whether `name` is `value`, which may be the stake or what the stake is worth.
pub(crate) fn is_value(name: &str) -> bool {
    normalize(without_unit(name)) == "value"
}

/// Whether `name` could be a token's symbol, as `GOV` and `veGOV` could. An undecodable name could be anything.
pub(crate) fn could_be_symbol(name: &str) -> bool {
    is_undecodable(name) || (name.len() <= 6 && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '$'))
}

/// Whether the column holds a price, or a sum in a national currency. `$GOV` is a token.
pub(crate) fn is_money(name: &str) -> bool {
    let mut after_signs = name.split(MONEY_SIGNS).skip(1);
    let has_sign = after_signs.any(|after| !after.starts_with(char::is_alphabetic));
    has_sign || has_listed_word(MONEY_WORDS, name)
}

pub(crate) fn is_count(name: &str) -> bool {
    has_listed_word(COUNT_WORDS, name)
}

/// Whether the column has no name, or holds money, percentages, ids, row numbers, times or a count of something else.
/// Such a column is read only if the caller chooses it.
pub(crate) fn is_never_stake(name: &str) -> bool {
    let normalized = normalize(name);
    let is_percentage = ["%", "percent", "pct"].iter().any(|sign| normalized.contains(sign));
    let is_other_count = is_count(name) && !mentions_stake(name);
    let is_id = is_listed(ID_NAMES, name);
    normalized.is_empty() || is_percentage || is_other_count || is_id || is_money(name) || is_ordinal(name)
}

/// `stake_timestamp` is a time, but `balance_at_block` and `stake (last epoch)` are stakes.
fn is_ordinal(name: &str) -> bool {
    let words = words(without_unit(name));
    let Some((last, before)) = words.split_last() else { return false };
    is_listed(ORDINAL_WORDS, last) && !before.iter().any(|word| is_listed("at of on in per", word))
}

/// How good a name for the id column this is, if it is one at all. Lower is better.
pub(crate) fn id_rank(name: &str) -> Option<usize> {
    position(ID_NAMES, name)
}

/// Whether `name` plainly means the holder, as `address`, `owner_address` and `account.id` do.
pub(crate) fn is_holder(name: &str) -> bool {
    let normalized = normalize(without_unit(name));
    let party = normalized.trim_end_matches("hash").trim_end_matches("id");
    if is_listed("address addr ethaddress evmaddress ethereumaddress", party) {
        return true;
    }
    let party = party.trim_end_matches("address").trim_end_matches("addr");
    is_listed(HOLDER_NAMES, party.trim_start_matches("token"))
}

/// Whether `name` means a token, a contract, a transaction or the like.
pub(crate) fn is_non_holder(name: &str) -> bool {
    let normalized = normalize(name);
    let is_one_word = is_listed(NON_HOLDER_WORDS, normalized.trim_end_matches("address"));
    !is_holder(name) && (is_one_word || has_listed_word(NON_HOLDER_WORDS, name))
}

pub(crate) fn is_wrapper(key: &str) -> bool {
    is_listed(WRAPPER_KEYS, key)
}

/// Whether `tail` is the last keys of the dotted `path`, or all of them.
pub(crate) fn ends_path(path: &str, tail: &str) -> bool {
    let mut keys = path.rsplit('.');
    !normalize(tail).is_empty()
        && tail.rsplit('.').all(|wanted| keys.next().is_some_and(|key| normalize(key) == normalize(wanted)))
}
