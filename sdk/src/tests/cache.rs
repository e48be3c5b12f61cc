//! What a cache gives back, and what it refuses to.

use std::path::Path;

use super::deployment::*;
use super::private_votes::election::{ADA, BASES, ELECTION, OTHER_BASES};
use crate::cache::{CacheKey, Cacheable};
use crate::private_votes::{CheckedDelegateKey, CheckedMandateTable, Voter};
use crate::*;

const CONTEXT_OF_ENTRY: &[u8] = b"one deployment";

fn key() -> CacheKey {
    CacheKey::of_holder(&ALICE.secret.holder)
}

/// The value from its frozen entry, which is also what sealing `value` gives.
fn frozen<T: Cacheable>(name: &str, value: &T) -> T {
    let entry = key().seal(value, CONTEXT_OF_ENTRY, &mut rng(1));
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("samples/cache-{name}-1.bin"));
    if !path.exists() && std::env::var_os("MAACEW_BLESS").is_some() {
        std::fs::write(&path, &entry).unwrap();
    }
    assert!(std::fs::read(path).unwrap() == entry, "{name} has a new layout: raise the cache's version");
    key().open(&entry, CONTEXT_OF_ENTRY).unwrap()
}

#[test]
fn a_show_from_a_cache_is_the_show_from_scratch() {
    let table = &DEPLOYMENT.round(1).table;
    let policy = Policy::named(80);
    let prover = Prover::new(&DEPLOYMENT.string, table, &ALICE, &policy).unwrap();

    let string = frozen("string", &DEPLOYMENT.string);
    let table = frozen("table", table);
    let sums = frozen("show-sums", prover.sums());
    assert_eq!(string.bases(), DEPLOYMENT.string.bases());
    let again = Prover::reusing(&string, &table, &ALICE, &policy, Some(sums)).unwrap();
    assert_eq!(again.show(&CONTEXT, &mut rng(2)).unwrap(), prover.show(&CONTEXT, &mut rng(2)).unwrap());
}

#[test]
fn a_vote_from_a_cache_is_the_vote_from_scratch() {
    assert_eq!(frozen::<Vec<CheckedDelegateKey>>("delegate-keys", &ELECTION.keys), ELECTION.keys);
    let table = frozen("mandate-table", &ELECTION.table).for_snapshot(&BASES, &ELECTION.snapshot).unwrap();
    let draft = Voter::new(&BASES, &table, &ELECTION.delegates[ADA]).prove(&ELECTION.poll, Choice::For, &mut rng(3));
    assert_eq!(draft.unwrap().check(&BASES, &ELECTION.poll).unwrap(), ELECTION.vote(ADA, Choice::For, 3));
}

#[test]
fn an_entry_opens_only_whole_and_as_what_it_was_sealed_as() {
    // No bytes are also a list of no keys, but for the entry's kind.
    let entry = key().seal(&Vec::<u8>::new(), CONTEXT_OF_ENTRY, &mut rng(1));
    let opens = |key: CacheKey, entry: &[u8], context| key.open::<Vec<u8>>(entry, context).is_some();
    assert!(opens(key(), &entry, CONTEXT_OF_ENTRY));
    assert!(!opens(key(), &entry, b"another deployment"));
    assert!(!opens(CacheKey::of_holder(&BOB.secret.holder), &entry, CONTEXT_OF_ENTRY));
    assert!(key().open::<Vec<CheckedDelegateKey>>(&entry, CONTEXT_OF_ENTRY).is_none());
    for place in 0..entry.len() {
        let mut changed = entry.clone();
        changed[place] ^= 1;
        assert!(!opens(key(), &changed, CONTEXT_OF_ENTRY) && !opens(key(), &entry[..place], CONTEXT_OF_ENTRY));
    }
}

#[test]
fn a_planted_table_does_not_open() {
    let mut planted = DEPLOYMENT.round(1).table.clone();
    planted.table.openings.q.swap(0, 1);
    let entry = CacheKey::of_secret(&[7; 32]).seal(&planted, CONTEXT_OF_ENTRY, &mut rng(1));
    assert!(key().open::<CheckedTable>(&entry, CONTEXT_OF_ENTRY).is_none());
}

#[test]
fn a_table_is_for_one_epoch_of_one_registry() {
    let Round { table, epoch, .. } = DEPLOYMENT.round(1);
    let mut reweighed = epoch.clone();
    reweighed.seats.get_mut(&0).unwrap().weight += 1;
    assert!(table.is_for(&DEPLOYMENT.registry, epoch));
    assert!(!table.is_for(&DEPLOYMENT.registry, &reweighed));
    assert!(!table.is_for(&Registry { chain_id: 1, ..DEPLOYMENT.registry.clone() }, epoch));
}

#[test]
fn sums_for_another_epoch_policy_or_set_of_backers_are_added_up_again() {
    let string = &DEPLOYMENT.string;
    let [first, second] = [1, 2].map(|epoch| &DEPLOYMENT.round(epoch).table);
    let policy = Policy::hidden(10);
    let other_policy = Policy::hidden(11);
    let stale = [(second, &*ALICE, &policy), (first, &*ALICE, &other_policy), (first, &*BOB, &policy)];
    for (table, credential, made_under) in stale {
        let sums = Prover::new(string, table, credential, made_under).unwrap().sums().clone();
        let show = Prover::reusing(string, first, &ALICE, &policy, Some(sums)).unwrap().show(&CONTEXT, &mut rng(1));
        assert_eq!(DEPLOYMENT.verifier(1).verify(&policy, &CONTEXT, &show.unwrap()).unwrap().weight, 10);
    }
}

#[test]
fn a_mandate_table_serves_other_weights_and_no_other_mandates() {
    let table = || CheckedMandateTable::clone(&ELECTION.table);
    let mut snapshot = ELECTION.snapshot.clone();
    snapshot.seats.get_mut(&0).unwrap().weight += 1;
    let reweighed = table().for_snapshot(&BASES, &snapshot).unwrap();
    assert_eq!(Voter::new(&BASES, &reweighed, &ELECTION.delegates[ADA]).weight(), ELECTION.voter(ADA).weight() + 1);
    assert_eq!(reweighed.sums, snapshot.sums(&BASES).unwrap());
    assert!(table().for_snapshot(&OTHER_BASES, &snapshot).is_none());

    snapshot.seats.get_mut(&0).unwrap().commitment = snapshot.seats[&1].commitment;
    assert!(table().for_snapshot(&BASES, &snapshot).is_none());
}
