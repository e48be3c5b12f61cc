//! Private votes through the bindings.

mod dao;
mod forge_script;
mod full_house;

use maacew::Choice;
use maacew_devnet::seeded::rng;
use std::collections::BTreeMap;

use alloy::primitives::{Address, Bytes, U256, hex};
use alloy::providers::Provider;

use alloy::sol_types::SolCall;
use ark_ff::PrimeField;
use maacew::private_votes::{Opening, Outcome, PrivateVote, Question, Questions, VoteBases};
use maacew::{Format, OsRng, Word};
use maacew_bindings::abi::{Mandates, PrivateGovernor};
use maacew_bindings::private_votes::{Phase, PrivateGovernorClient, PrivateSettings};
use maacew_bindings::{Call, Error, ProposalState};
use rand_core::RngCore;
use serde_json::{Value, json};

use self::dao::{Counting, Dao, SETTINGS, proposal_to};
use crate::harness::binary::root;
use crate::harness::hosted::{Gap, Habits, Proxy};
use crate::harness::staging::{refusal, string};
use crate::harness::tampering_proxy::{liar, node, swap_points};

#[tokio::test]
async fn delegates_vote_their_backers_stake_and_the_committee_proves_the_outcome() {
    let dao = Dao::with_mandates(Counting::Blocks).await;
    let governor = &dao.seen_from(&dao.anvil.endpoint()).await;
    let mandates = governor.mandates();
    assert_eq!(mandates.owner().await.unwrap(), governor.executor().await.unwrap());

    // Account 2 changes its mind, and account 5 takes a seat and leaves it.
    dao.give(2, 70, 1).await;
    dao.give(5, 1, 0).await;
    mandates.resign().send(&dao.account(5)).await.unwrap();
    assert_eq!(mandates.seat_of(dao.anvil.addresses()[2]).await.unwrap(), Some(70));
    assert_eq!(mandates.seat_of(dao.anvil.addresses()[5]).await.unwrap(), None);
    let free = mandates.free_seats().await.unwrap();
    assert_eq!(free.len(), 69);
    assert_eq!(free[..5], [1, 2, 3, 4, 6]);

    let proposal = proposal_to(governor.set_settings(PrivateSettings { quorum_percent: 9, ..SETTINGS }), "Nine");
    let id = dao.propose(&proposal).await.unwrap();
    let terms = governor.terms(id).await.unwrap();
    assert_eq!(terms.phase, Phase::AwaitingSnapshot);
    assert!(matches!(terms.poll(), Err(Error::NoPrivateVotes(_))));
    // This comes too late for the proposal.
    dao.give(1, 0, 1).await;
    let (_, seats) = mandates.next_snapshot_chunk(terms.timepoint, Address::ZERO).await.unwrap().unwrap();
    assert_eq!(seats, 71);
    dao.take_snapshot(id).await.unwrap();

    assert_eq!(refusal(governor.plain_vote_stake(id, dao.anvil.addresses()[1]).await), "StakeIsMandated");
    governor.plain_vote(id, Choice::Abstain).send(&dao.account(5)).await.unwrap();
    let first = dao.prove(id, 0, Choice::For).await;
    governor.vote(id, &first).send(&dao.node).await.unwrap();
    assert!(governor.is_spent(id, first.nullifier().into()).await.unwrap());

    let batch = [dao.prove(id, 0, Choice::Against).await, dao.prove(id, 1, Choice::Abstain).await];
    let terms = governor.terms(id).await.unwrap();
    assert_eq!(governor.verifier().verify(&terms, &batch).await.unwrap()[0], first.nullifier());
    let receipt = governor.vote_batches(id, &batch).remove(0).0.send(&dao.node).await.unwrap();
    assert_eq!(batch.each_ref().map(|vote| governor.accepted_in(&receipt, vote)), [false, true]);

    dao.wait_out_voting(id).await.unwrap();
    assert_eq!(governor.state(id).await.unwrap(), ProposalState::Active);
    let tally = dao.open(id, &[&dao.trustees[2], &dao.trustees[1]]).await.unwrap();
    assert_eq!(&tally.charter, dao.trustees[0].charter());
    // The quorum is 431, of which the plain vote has given 55.
    assert_eq!(tally.questions, Questions { majority: Question::Open(1), quorum: Question::Open(38) });
    assert_eq!(governor.terms(id).await.unwrap().outcome, Some(Outcome::Passed));

    assert_eq!(governor.votes(id).await.unwrap(), [0, 0, 55].map(U256::from));
    assert_eq!(governor.final_tally(id, Some(1)).await.unwrap(), None);
    dao.execute(&proposal).await.unwrap();
    assert_eq!(governor.settings().await.unwrap().quorum_percent, 9);
}

#[tokio::test]
async fn only_true_delegate_keys_are_listed_and_each_once() {
    let dao = Dao::deploy(Counting::Blocks).await;
    let mandates = dao.governor.mandates();
    let key = |delegate: usize, bases: &VoteBases| {
        dao.delegates[delegate].public_key(bases, "Ada", &mut OsRng).unwrap().to_bytes().to_vec()
    };
    let true_key = key(0, &dao.bases);
    let mut forged = true_key.clone();
    *forged.last_mut().unwrap() ^= 1;
    let for_another_string = key(1, &VoteBases::new(&string(8, 0, 2)).unwrap());

    for bytes in [vec![], vec![7; 99], forged, for_another_string, true_key.clone(), true_key, key(1, &dao.bases)] {
        let data = Mandates::publishDelegateKeyCall { key: bytes.into() }.abi_encode().into();
        Call { to: mandates.address(), data }.send(&dao.node).await.unwrap();
    }
    let keys = mandates.delegate_keys(&dao.bases).await.unwrap();
    assert!(keys.iter().map(|key| key.fingerprint()).eq(dao.delegates.iter().map(|secret| secret.fingerprint())));
}

#[tokio::test]
async fn clients_refuse_any_one_false_constant_and_other_code() {
    let dao = Dao::deploy(Counting::Blocks).await;
    let governor = &dao.governor;
    let connect = async || PrivateGovernorClient::connect(&dao.node, governor.address(), &dao.bases).await;
    let layouts: Value =
        serde_json::from_slice(&std::fs::read(root().join("bindings/artifacts/layouts.json")).unwrap()).unwrap();

    let contracts = [
        ("Mandates", governor.mandates().address()),
        ("VoteVerifier", governor.verifier().address()),
        ("Committees", governor.committees().address()),
        ("PrivateBallotBox", governor.address().create(1)),
    ];
    for (name, address) in contracts {
        let code = dao.node.get_code_at(address).await.unwrap();
        let immutables: BTreeMap<String, Vec<usize>> =
            serde_json::from_value(layouts[name]["immutables"].clone()).unwrap();
        let mut changes = vec![("its last byte".to_owned(), vec![code.len() - 1])];
        for (immutable, places) in immutables {
            let last_bytes: Vec<usize> = places.iter().map(|place| place + 31).collect();
            // Any unit is a true one, if the getter and the rest of the code agree on it.
            let count = if immutable == "unit" { 1 } else { last_bytes.len() };
            changes.push((immutable, last_bytes[..count].to_vec()));
        }
        for (what, bytes) in changes {
            let mut changed = code.to_vec();
            for byte in bytes {
                changed[byte] ^= 1;
            }
            dao.cheat("anvil_setCode", json!([address, Bytes::from(changed)])).await;
            let error = connect().await.expect_err(&format!("{name}: {what}"));
            assert!(
                matches!(error, Error::Untrusted { .. } | Error::OtherRelease { .. } | Error::NoContract(_)),
                "{name}: {what}: {error}"
            );
        }
        dao.cheat("anvil_setCode", json!([address, code])).await;
    }
    connect().await.unwrap();

    let other_bases = VoteBases::new(&string(8, 0, 2)).unwrap();
    let other = PrivateGovernorClient::connect(&dao.node, governor.address(), &other_bases).await;
    assert!(matches!(other, Err(Error::Untrusted { .. })));

    let hash = |index: usize| dao.receipts[index].transaction_hash;
    governor.mandates().check_creation(hash(1)).await.unwrap();
    governor.committees().check_creation(hash(3)).await.unwrap();
    governor.check_creation(hash(4)).await.unwrap();
    assert!(matches!(governor.check_creation(hash(1)).await, Err(Error::Untrusted { .. })));
}

#[tokio::test(flavor = "multi_thread")]
async fn hints_that_a_node_lacks_or_alters_are_named_and_a_tally_needs_no_log() {
    let dao = Dao::with_mandates(Counting::Blocks).await;
    let id = dao.start_poll().await;
    dao.vote_both(id).await;
    dao.wait_out_voting(id).await.unwrap();
    let timepoint = dao.governor.terms(id).await.unwrap().timepoint;
    let seats = dao.governor.mandates().seats_at(timepoint).await.unwrap();
    let table = dao.governor.mandates().table(&dao.bases, &seats).await.unwrap();
    let tally = dao.governor.final_tally(id, Some(0)).await.unwrap().unwrap();
    let cast = async |client: &PrivateGovernorClient| {
        let blocks = client.voting_blocks(&client.terms(id).await.unwrap()).await.unwrap();
        client.cast_votes(id, blocks).await.unwrap().len()
    };

    // An honest node is asked for one block a seat.
    let proxy = Proxy::with(dao.anvil.endpoint(), Habits::default()).await;
    let client = dao.seen_from(&proxy.url).await;
    assert_eq!(client.mandates().table(&dao.bases, &seats).await.unwrap(), table);
    let mut queries = proxy.take_log_queries();
    queries.sort_by_key(|blocks| *blocks.start());
    assert!(queries.len() == 3 && queries.iter().all(|blocks| blocks.start() == blocks.end()), "{queries:?}");

    // It forgets the first mandate, and then the votes too.
    let head = dao.node.get_block_number().await.unwrap();
    for admits_pruning in [false, true] {
        *proxy.habits() = Habits { keeps_logs: Some(head - queries[1].start()), admits_pruning, ..Habits::default() };
        assert!(matches!(client.mandates().table(&dao.bases, &seats).await, Err(Error::MissingHints(0))));
        assert_eq!(client.mandates().logged_mandates(&seats).await.unwrap().len(), 2);
    }
    *proxy.habits() = Habits { keeps_logs: Some(5), ..Habits::default() };
    assert_eq!(cast(&client).await, 0);
    assert_eq!(client.final_tally(id, Some(0)).await.unwrap(), Some(tally));

    // Contracts see other block numbers than the node's, whether or not it says which.
    for tells_l1_numbers in [true, false] {
        let gap = Gap { after: 0, length: 300_000_000 };
        *proxy.habits() = Habits { gap, tells_l1_numbers, ..Habits::default() };
        assert_eq!(client.mandates().table(&dao.bases, &seats).await.unwrap(), table);
        assert_eq!(cast(&client).await, 2);
    }

    let client = dao.seen_from(&liar(dao.anvil.endpoint(), |logs| swap_points(logs)).await).await;
    assert!(matches!(client.mandates().table(&dao.bases, &seats).await, Err(Error::MissingHints(0))));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_charter_that_is_not_the_proposals_is_refused() {
    let dao = Dao::with_mandates(Counting::Blocks).await;
    let id = dao.start_poll().await;
    let true_trustee = hex::encode(dao.trustees[0].charter().trustees[0]);
    let other_trustee = move |_: &Value, result: &mut Value| {
        if let Some(text) = result.as_str() {
            *result = text.replace(&true_trustee, &"7".repeat(40)).into();
        }
    };
    let client = dao.seen_from(&node(dao.anvil.endpoint(), |_| {}, other_trustee).await).await;
    assert!(matches!(client.terms(id).await, Err(Error::Decode)));
}

#[tokio::test]
async fn a_trustee_waits_for_a_final_deadline_and_never_opens_after_a_lapse() {
    let dao = Dao::with_mandates(Counting::Seconds).await;
    let governor = &dao.governor;
    let id = dao.start_poll().await;
    dao.vote_both(id).await;
    let gives_share = async |depth: Option<u64>| governor.final_tally(id, depth).await.unwrap().is_some();
    assert!(!gives_share(Some(0)).await);

    // The final block is before the deadline, before the proposal, and before the Governor.
    dao.wait_out_voting(id).await.unwrap();
    assert!(gives_share(Some(0)).await);
    for depth in [Some(1), Some(7), None] {
        assert!(!gives_share(depth).await, "{depth:?}");
    }
    // anvil's `finalized` is 64 blocks down.
    dao.cheat("anvil_mine", json!([63])).await;
    assert!(!gives_share(None).await);
    dao.cheat("anvil_mine", json!([1])).await;
    assert!(gives_share(None).await);

    // The final block has not seen the lapse.
    let terms = governor.terms(id).await.unwrap();
    dao.wait_past(terms.opening_deadline).await.unwrap();
    assert_eq!(governor.terms(id).await.unwrap().phase, Phase::Lapsed);
    assert!(!gives_share(None).await);

    // The candidate opens its own election, in which mandates count.
    let (trustees, signatures) = dao.new_committee().await;
    let charter = trustees[0].charter();
    dao.governor.committees().record_signatures(charter, &signatures).send(&dao.node).await.unwrap();
    let replacement = governor.replacement(1, id, charter, dao.anvil.addresses()[0], 1);
    let id = dao.propose(&replacement).await.unwrap();
    assert!(governor.terms(id).await.unwrap().is_replacement());
    dao.take_snapshot(id).await.unwrap();
    dao.vote_both(id).await;
    dao.wait_out_voting(id).await.unwrap();
    assert!(dao.open(id, &[&dao.trustees[0], &dao.trustees[1]]).await.is_err());
    dao.open(id, &[&trustees[0], &trustees[1]]).await.unwrap();
    dao.execute(&replacement).await.unwrap();
    assert_eq!(governor.committee().await.unwrap(), Some((2, charter.clone())));
}

#[tokio::test]
async fn rust_and_the_contract_agree_on_mutated_votes() {
    let dao = Dao::with_mandates(Counting::Blocks).await;
    let id = dao.start_poll().await;
    let poll = dao.governor.terms(id).await.unwrap().poll().unwrap();
    let votes = [dao.prove(id, 0, Choice::For).await, dao.prove(id, 1, Choice::Against).await];
    let in_rust = |words: &[Word]| poll.verify(&dao.bases, &PrivateVote::batch_from_words(words)?);
    let calldata = |votes| PrivateGovernor::castPrivateVotesCall { proposalId: id, votes }.abi_encode();
    assert_same_verdicts(&dao, &PrivateVote::batch_to_words(&votes), 0, in_rust, calldata).await;
}

#[tokio::test]
async fn rust_and_the_contract_agree_on_mutated_openings() {
    let dao = Dao::with_mandates(Counting::Blocks).await;
    let id = dao.start_poll().await;
    dao.vote_both(id).await;
    dao.wait_out_voting(id).await.unwrap();
    let tally = dao.governor.final_tally(id, Some(0)).await.unwrap().unwrap();
    let share = dao.trustees[1].share(&dao.bases, &tally, &mut OsRng).unwrap();
    let opening = dao.trustees[0].open(&dao.bases, &tally, &[share], &mut OsRng).unwrap();
    let in_rust = |words: &[Word]| Opening::from_words(words)?.verify(&dao.bases, &tally).map(drop);
    let calldata = |opening| PrivateGovernor::openTallyCall { proposalId: id, opening }.abi_encode();
    assert_same_verdicts(&dao, &opening.to_words(), 1, in_rust, calldata).await;
}

async fn assert_same_verdicts(
    dao: &Dao,
    honest: &[Word],
    lead: usize,
    in_rust: impl Fn(&[Word]) -> Result<(), maacew::Error>,
    calldata: impl Fn(Vec<U256>) -> Vec<u8>,
) {
    let honest: Vec<U256> = honest.iter().copied().map(U256::from_be_bytes).collect();
    let mut accepted = 0;
    for seed in 0..200 {
        let words = mutated(&honest, lead, &mut rng(seed));
        let in_rust = in_rust(&Vec::from_iter(words.iter().map(U256::to_be_bytes)));
        let on_chain = Call { to: dao.governor.address(), data: calldata(words).into() }.simulate(&dao.node).await;
        assert!(matches!(on_chain, Ok(_) | Err(Error::Revert(_))), "seed {seed}: {on_chain:?}");
        assert_eq!(in_rust.is_ok(), on_chain.is_ok(), "seed {seed}: {in_rust:?}, and on chain {on_chain:?}");
        accepted += usize::from(in_rust.is_ok());
    }
    assert!((1..100).contains(&accepted), "{accepted}");
}

/// `lead` words and two proofs, with one change, which may leave them valid.
fn mutated(honest: &[U256], lead: usize, rng: &mut impl RngCore) -> Vec<U256> {
    let base_modulus = U256::from_limbs(ark_bn254::Fq::MODULUS.0);
    let scalar_modulus = U256::from_limbs(ark_bn254::Fr::MODULUS.0);

    let length = honest.len() / 2;
    let mut below = |bound: usize| rng.next_u32() as usize % bound;
    let mut words = honest.to_vec();
    let place = below(words.len());
    // A proof's points are pairs of words.
    let proof = below(2);
    let offset = lead + 2 * below(length / 2);
    let pair = proof * length + offset;
    let in_other_proof = (1 - proof) * length + offset;
    match below(10) {
        0 => words[place] ^= U256::ONE << below(256),
        1 => words[place] += base_modulus,
        2 => words[place] += scalar_modulus,
        3 => words[pair + 1] = base_modulus - words[pair + 1],
        4 => words[pair..pair + 2].fill(U256::ZERO),
        5 => words[pair..pair + 2].copy_from_slice(&honest[in_other_proof..in_other_proof + 2]),
        6 => words[0] = U256::from(below(4) + 256 * below(2)),
        7 => words.truncate(place),
        8 => words.truncate(lead + length * below(3)),
        _ => words[lead..].rotate_left(length - below(2)),
    }
    words
}
