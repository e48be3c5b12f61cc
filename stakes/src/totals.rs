//! Rows that sum up the others. Read as a holder, one would double the total.

use crate::address::is_address;
use crate::decimal::Decimal;
use crate::entries::Entry;
use crate::error::{Error, Problem};
use crate::names;

const TOTAL_WORDS: &str = "total totals subtotal grandtotal totalsupply sum totale totaal totalt totaux \
    gesamt gesamtsumme gesamtergebnis summe somme razem celkem toplam итого итог всего сумма 合計 総計 總計 合计 总计 \
    합계 총계";
/// Words that go with one of those in a label. With any other, as in `Total Finance`, it may be a holder's name.
const QUALIFIERS: &str = "grand sub general général of all the supply circulating token tokens stake stakes staked \
    weight weights balance balances amount votes voting power vp shares holders delegated общий";
/// Among addresses, one of these is enough to mark a summary.
const SUMMARY_WORDS: &str = "supply overall average mean median";

/// Whether `text` labels its row as a total.
pub(crate) fn is_label(text: &str) -> bool {
    // Most ids are addresses, which need no search.
    if is_address(text) {
        return false;
    }
    let is_known = |word: &String| names::is_listed(TOTAL_WORDS, word) || names::is_listed(QUALIFIERS, word);
    let without_note = text.split_once('(').map_or(text, |(before, _)| before);
    names::words(without_note).iter().all(is_known) && names::has_listed_word(TOTAL_WORDS, without_note)
}

/// Refuses a total that has no clear label, from how it compares with the other rows.
pub(crate) fn refuse_unlabelled(entries: &[Entry]) -> Result<(), Error> {
    let address_count = entries.iter().filter(|entry| has_address(entry)).count();
    if 2 * address_count > entries.len()
        && let Some(entry) = entries.iter().find(|entry| !has_address(entry) && hints_at_summary(entry))
    {
        return Err(Problem::Total.at(entry.line));
    }
    for (end, others) in [entries.split_last(), entries.split_first()].into_iter().flatten() {
        if others.len() > 1 && differs_from_holders(end, others) && is_sum(end, others) {
            return Err(Problem::Total.at(end.line));
        }
    }
    Ok(())
}

fn has_address(entry: &Entry) -> bool {
    entry.id.as_deref().is_some_and(is_address)
}

/// Whether the id is like `treasury.eth`, which is a holder whatever its words.
fn has_domain(entry: &Entry) -> bool {
    let Some((_, ending)) = entry.id.as_deref().and_then(|id| id.rsplit_once('.')) else { return false };
    ending.starts_with(|c: char| c.is_ascii_lowercase())
}

fn hints_at_summary(entry: &Entry) -> bool {
    let Some(id) = &entry.id else { return false };
    !has_domain(entry) && (names::has_listed_word(TOTAL_WORDS, id) || names::has_listed_word(SUMMARY_WORDS, id))
}

/// Whether `entry` hints at a summary, or alone has no id, or alone has no address.
fn differs_from_holders(entry: &Entry, others: &[Entry]) -> bool {
    if entry.id.is_none() {
        return others.iter().all(|other| other.id.is_some());
    }
    let alone_has_no_address = !has_address(entry) && !has_domain(entry) && others.iter().all(has_address);
    alone_has_no_address || hints_at_summary(entry)
}

fn is_sum(entry: &Entry, others: &[Entry]) -> bool {
    entry.stake == others.iter().map(|other| &other.stake).sum::<Decimal>()
}
