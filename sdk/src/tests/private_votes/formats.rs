//! Each format against its frozen sample.

use super::election::*;
use crate::private_votes::*;
use crate::schnorr::Proof;
use crate::tests::deployment::rng;
use crate::tests::formats::sample;
use crate::*;

#[test]
fn the_frozen_samples_of_a_vote_open_and_still_work_together() {
    let rng = &mut rng(1);
    let secret = sample(&ELECTION.delegates[ADA]);
    sample(&ELECTION.keys[ADA].key).check(&BASES, secret.fingerprint(), rng).unwrap();
    let snapshot = sample(&ELECTION.snapshot);
    let mandate = sample(&ELECTION.mandates[0]);
    mandate.check(&BASES).unwrap();
    assert_eq!(mandate.hints_hash(), snapshot.seats[&0].hints_hash);
    let table = sample(&MandateTable { rows: ELECTION.table.rows.clone() }).check(&BASES, &snapshot, rng).unwrap();
    assert_eq!(Voter::new(&BASES, &table, &secret).weight(), 50);

    let trustee = sample(&ELECTION.trustees[0]);
    let committee = sample(trustee.charter()).check(&BASES).unwrap();
    let poll = Poll::new(PROPOSAL, CONTRACT.address, table.sums, committee.key);
    let vote = sample(&ELECTION.vote(ADA, Choice::For, 0));
    poll.verify(&BASES, std::slice::from_ref(&vote)).unwrap();
    assert_eq!(sample(&Receipt::new(&secret, PROPOSAL, rng)).check(), Ok((secret.fingerprint(), vote.nullifier())));

    let (_, receipt) =
        ELECTION.voter(ADA).prove_with_receipt(&poll, Choice::For, &mut crate::tests::deployment::rng(0)).unwrap();
    assert_eq!(sample(&receipt).check(&committee.key, vote.encrypted().hash()), Ok(Choice::For));

    let tally = sample(&ELECTION.tally());
    let shares = ELECTION.shares(&tally, &[2, 3]);
    let opening = trustee.open(&BASES, &tally, &[sample(&shares[0]), shares[1].clone()], rng).unwrap();
    assert_eq!(sample(&opening).verify(&BASES, &tally), Ok(Outcome::Passed));
}

#[test]
fn a_message_for_a_replaced_governor_is_named_as_one() {
    fn refusal<T: Format>() -> Option<Malformed> {
        let path = format!("{}/samples/{}-1.bin", env!("CARGO_MANIFEST_DIR"), T::NAME);
        T::from_bytes(&std::fs::read(path).unwrap()).err()
    }
    let refusals = [refusal::<PrivateVote>(), refusal::<Tally>(), refusal::<OpeningShare>(), refusal::<Opening>()];
    let names = ["private-vote", "tally", "opening-share", "opening"];
    assert_eq!(refusals, names.map(|name| Some(Malformed::ReplacedVersion { name })));
}

#[test]
fn the_frozen_samples_of_a_key_generation_open_and_still_work_together() {
    let rng = &mut rng(2);
    let nominee = sample(&Nominee::new(trustee_accounts()[0], rng));
    let attempt = sample(&attempt(1, vec![sample(&nominee.introduction())]).unwrap());
    let (dealer, dealing) = nominee.deal(&BASES, &attempt, rng).unwrap();
    let key = sample(&dealer).finish(&BASES, &[sample(&dealing)]).unwrap();
    assert_eq!(key.charter().attempt, attempt.id());
}

#[test]
fn a_vote_with_a_proof_of_another_length_does_not_open() {
    let mut vote = ELECTION.vote(ADA, Choice::For, 0);
    vote.proof = Proof::from_words(&vote.proof.to_words()[1..]).unwrap();
    assert!(matches!(PrivateVote::from_bytes(&vote.to_bytes()), Err(Malformed::Inconsistent(_))));
}
