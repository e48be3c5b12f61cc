//! Making and verifying votes.

use std::collections::BTreeSet;

use ark_ec::AffineRepr;

use super::election::*;
use super::{assert_verdicts, vote_forgeries};
use crate::curve::{u, v};
use crate::hash_to_curve::hash_to_g1;
use crate::private_votes::vote::VoteBody;
use crate::private_votes::*;
use crate::tests::deployment::{ceremony, owner, rng, tau};
use crate::*;

fn poll_with(edit: impl FnOnce(&mut Proposal, &mut Address, &mut SnapshotSums, &mut CommitteeKey)) -> Poll {
    let mut proposal = PROPOSAL;
    let mut mandates = CONTRACT.address;
    let mut sums = ELECTION.poll.sums;
    let mut key = ELECTION.poll.key;
    edit(&mut proposal, &mut mandates, &mut sums, &mut key);
    Poll::new(proposal, mandates, sums, key)
}

#[test]
fn each_vote_gets_the_contracts_verdict() {
    assert_verdicts(&vote_forgeries::cases(), |words| {
        ELECTION.poll.verify(&BASES, &PrivateVote::batch_from_words(words)?)
    });
}

#[test]
fn lambda_covers_the_poll_and_everything_but_q() {
    let vote = ELECTION.vote(ADA, Choice::For, 0);
    let transcript = ELECTION.poll.transcript(&vote.body);
    let polls = [
        poll_with(|proposal, _, _, _| proposal.chain_id = 1),
        poll_with(|proposal, _, _, _| proposal.governor[0] ^= 1),
        poll_with(|proposal, _, _, _| proposal.id[0] ^= 1),
        poll_with(|_, mandates, _, _| mandates[0] ^= 1),
        poll_with(|_, _, sums, _| sums.timepoint += 1),
        poll_with(|_, _, sums, _| sums.weights = u()),
        poll_with(|_, _, sums, _| sums.commitments = u()),
        poll_with(|_, _, sums, _| sums.seats_digest[0] ^= 1),
        poll_with(|_, _, _, key| key.point = u()),
        ELECTION.poll.clone().publishing_totals(true),
    ];
    for poll in polls {
        assert_ne!(poll.transcript(&vote.body), transcript);
        assert_eq!(poll.verify(&BASES, std::slice::from_ref(&vote)), Err(BadVote::InvalidHolderProof.into()));
    }

    let edits: [fn(&mut VoteBody); 12] = [
        |body| body.weight.bits_u = u(),
        |body| body.weight.bits_v = v(),
        |body| body.m = u(),
        |body| body.nullifier_point = u(),
        |body| body.encrypted.whole.k = u(),
        |body| body.encrypted.whole.e = u(),
        |body| body.encrypted.in_favor.k = u(),
        |body| body.encrypted.in_favor.e = u(),
        |body| body.encrypted.against.k = u(),
        |body| body.encrypted.against.e = u(),
        |body| body.weight.p = u(),
        |body| body.weight.r = u(),
    ];
    for edit in edits {
        let mut body = vote.body.clone();
        edit(&mut body);
        assert_ne!(ELECTION.poll.transcript(&body), transcript);
    }
}

#[test]
fn two_votes_by_one_delegate_share_only_the_nullifier_and_only_on_one_proposal() {
    let points = |vote: &PrivateVote| -> BTreeSet<Word> {
        PrivateVote::batch_to_words(std::slice::from_ref(vote)).into_iter().collect()
    };
    let first = ELECTION.vote(ADA, Choice::For, 1);
    let second = ELECTION.vote(ADA, Choice::Against, 2);
    assert_eq!(first.nullifier(), second.nullifier());
    assert_eq!(&points(&first) & &points(&second), first.body.nullifier_point.to_words().into_iter().collect());
    assert_ne!(first.nullifier(), ELECTION.vote(BOB, Choice::For, 1).nullifier());

    let polls = [
        poll_with(|proposal, _, _, _| proposal.chain_id = 1),
        poll_with(|proposal, _, _, _| proposal.governor[0] ^= 1),
        poll_with(|proposal, _, _, _| proposal.id[0] ^= 1),
    ];
    for poll in polls {
        let elsewhere = ELECTION.voter(ADA).prove(&poll, Choice::For, &mut rng(3)).unwrap().check(&BASES, &poll);
        assert!(points(&first).is_disjoint(&points(&elsewhere.unwrap())));
    }
}

#[test]
fn a_vote_holds_its_weight_under_its_choice_and_is_as_long_as_any() {
    for choice in Choice::ALL {
        let vote = ELECTION.vote(ADA, choice, 0);
        let held = vote.encrypted().by_choice().map(|part| part.e - part.k * (ELECTION.secret_key() * tau()));
        assert_eq!(held, Choice::ALL.map(|one| BASES.g * Scalar::from(if one == choice { 50 } else { 0 })));
        assert_eq!(vote.to_bytes().len(), ELECTION.vote(CY, Choice::For, 1).to_bytes().len());
    }
}

#[test]
fn a_votes_masks_are_independent_and_owe_nothing_to_the_delegates_key() {
    let masks = |delegate, choice, seed| {
        let EncryptedVote { whole, in_favor, against } = ELECTION.vote(delegate, choice, seed).encrypted();
        [whole.k, in_favor.k, against.k, (whole - in_favor - against).k, G1::zero()].map(|k| k.to_words())
    };
    assert_eq!(masks(ADA, Choice::For, 1), masks(BOB, Choice::Abstain, 1));
    let both = [masks(ADA, Choice::For, 1), masks(ADA, Choice::For, 2)].concat();
    assert_eq!(BTreeSet::from_iter(both).len(), 2 * 4 + 1);

    // With one generator, the nonce of ρ is the same for both delegates: z + c·ρ.
    let nonce = |delegate: usize| {
        let words = ELECTION.vote(delegate, Choice::For, 1).proof.to_words();
        let [challenge, response] = [0, 1].map(|place| Scalar::from_words(&words[place..=place]).unwrap());
        response + challenge * *ELECTION.delegates[delegate].rho
    };
    assert_eq!(nonce(ADA), nonce(BOB));
}

#[test]
fn no_show_has_a_votes_scope_point() {
    // Even a verifier that could make a show's scope any word at all.
    assert_ne!(hash_to_g1("SCOPE", &PROPOSAL.hash("vote-scope").0).0, ELECTION.poll.scope_point);
}

#[test]
fn a_wallet_lets_no_false_vote_leave() {
    let poll = poll_with(|_, _, _, key| key.over_tau = u());
    let draft = ELECTION.voter(ADA).prove(&poll, Choice::For, &mut rng(4)).unwrap();
    assert_eq!(draft.check(&BASES, &poll), Err(BadVote::PairingCheckFailed.into()));
}

#[test]
fn a_vote_needs_weight_and_the_polls_own_snapshot() {
    let refusal = |voter: Voter<'_>, poll: &Poll| voter.prove(poll, Choice::For, &mut rng(5)).unwrap_err();
    assert_eq!(refusal(ELECTION.voter(DEE), &ELECTION.poll), BadSnapshot::NoWeight.into());
    for poll in [poll_with(|_, _, sums, _| sums.weights = G1::zero()), poll_with(|_, mandates, _, _| mandates[0] ^= 1)]
    {
        assert_eq!(refusal(ELECTION.voter(ADA), &poll), BadSnapshot::OtherSnapshot.into());
    }
    let public = poll_with(|_, _, _, key| *key = CommitteeKey { point: G1::zero(), over_tau: G1::zero() });
    assert_eq!(refusal(ELECTION.voter(ADA), &public), BadCommittee::ZeroCommitteeKey.into());
    let on_other_string = Voter::new(&OTHER_BASES, &ELECTION.table, &ELECTION.delegates[ADA]);
    assert_eq!(refusal(on_other_string, &ELECTION.poll), BadSnapshot::InvalidTable.into());
}

/// Whoever tells a wallet of the seats changes what `C`, `D` and the table do not depend on.
#[test]
fn a_false_owner_or_ephemeral_key_cannot_take_a_seat_out_of_a_vote() {
    let lies: [fn(&mut SeatState); 2] = [|seat| seat.owner[0] ^= 1, |seat| seat.ephemeral = u()];
    for lie in lies {
        let mut snapshot = ELECTION.snapshot.clone();
        lie(snapshot.seats.get_mut(&0).unwrap());
        let table = MandateTable { rows: ELECTION.table.rows.clone() }.check(&BASES, &snapshot, &mut rng(7)).unwrap();
        assert_eq!(SnapshotSums { seats_digest: ELECTION.poll.sums.seats_digest, ..table.sums }, ELECTION.poll.sums);
        let voter = Voter::new(&BASES, &table, &ELECTION.delegates[ADA]);
        assert_eq!(voter.weight(), 10);

        // A false file is refused. A vote made on a node's lies does not verify, so its nullifier stays unspent.
        let refused = voter.prove(&ELECTION.poll, Choice::For, &mut rng(8));
        assert_eq!(refused.unwrap_err(), BadSnapshot::OtherSnapshot.into());
        let told = poll_with(|_, _, sums, _| *sums = table.sums);
        let vote = voter.prove(&told, Choice::For, &mut rng(8)).unwrap().check(&BASES, &told).unwrap();
        assert_eq!(ELECTION.poll.verify(&BASES, &[vote]), Err(BadVote::InvalidHolderProof.into()));
    }
}

#[test]
fn a_vote_holds_where_the_seats_are_a_power_of_two() {
    let rng = &mut rng(9);
    let bases = VoteBases::new(&ceremony(64, 0).verify().unwrap()).unwrap();
    let secret = &ELECTION.delegates[ADA];
    let key = secret.public_key(&bases, "", rng).unwrap().check(&bases, secret.fingerprint(), rng).unwrap();
    let mandates = [1, 65, 127].map(|seat| Mandate::new(&bases, &CONTRACT, seat, owner(seat), &key, rng).unwrap());
    let seats = mandates.iter().map(|mandate| (mandate.seat, mandate.seat_state(owner(mandate.seat), 4)));
    let snapshot = Snapshot { seats: seats.collect(), ..ELECTION.snapshot.clone() };
    let table = MandateTable::add_up(&bases, &snapshot, &mandates).unwrap().check(&bases, &snapshot, rng).unwrap();
    // Both strings have the tests' τ, so the committee's key fits this one too.
    let poll = poll_with(|_, _, sums, _| *sums = table.sums);
    let draft = Voter::new(&bases, &table, secret).prove(&poll, Choice::For, rng).unwrap();
    assert_eq!(draft.check(&bases, &poll).err(), None);
}

#[test]
fn a_delegate_votes_with_every_seat_of_a_full_house() {
    let rng = &mut rng(6);
    let mandates: Vec<Mandate> = (0..72)
        .map(|seat| Mandate::new(&BASES, &CONTRACT, seat, owner(seat), &ELECTION.keys[CY], rng).unwrap())
        .collect();
    let seats = mandates.iter().map(|mandate| (mandate.seat, mandate.seat_state(owner(mandate.seat), 1 << 29)));
    let snapshot = Snapshot { seats: seats.collect(), ..ELECTION.snapshot.clone() };
    let table = MandateTable::add_up(&BASES, &snapshot, &mandates).unwrap().check(&BASES, &snapshot, rng).unwrap();
    let poll = poll_with(|_, _, sums, _| *sums = table.sums);

    let voter = Voter::new(&BASES, &table, &ELECTION.delegates[CY]);
    assert_eq!(voter.weight(), 72 << 29);
    assert!(voter.prove(&poll, Choice::Abstain, rng).unwrap().check(&BASES, &poll).is_ok());
}
