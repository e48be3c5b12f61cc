//! A delegate's proofs of its own vote.

use super::election::*;
use crate::curve::{Secret, u};
use crate::private_votes::*;
use crate::tests::deployment::rng;
use crate::tests::forgery::shift;
use crate::*;

#[test]
fn a_receipt_ties_one_delegate_to_one_vote() {
    let ada = &ELECTION.delegates[ADA];
    let receipt = Receipt::new(ada, PROPOSAL, &mut rng(11));
    assert_eq!(receipt.check(), Ok((ada.fingerprint(), ELECTION.vote(ADA, Choice::For, 0).nullifier())));

    let invalid = Err(BadVote::InvalidReceipt.into());
    let mut elsewhere = receipt.clone();
    elsewhere.proposal.id[0] ^= 1;
    assert_eq!(elsewhere.check(), invalid);

    // Ada claims Bob's vote, and puts her own on Bob, each with a proof from her secret.
    let bobs = Receipt::new(&ELECTION.delegates[BOB], PROPOSAL, &mut rng(12));
    for (delegate, nullifier_point) in
        [(receipt.delegate, bobs.nullifier_point), (bobs.delegate, receipt.nullifier_point)]
    {
        let forged = Receipt::proved(&ada.rho, PROPOSAL, delegate, nullifier_point, &mut rng(13));
        assert_eq!(forged.check(), invalid);
    }
}

/// Ada's vote as it is counted, and her receipt of it.
fn voted(choice: Choice, seed: u64) -> (EncryptedVote, ChoiceReceipt) {
    let (draft, receipt) = ELECTION.voter(ADA).prove_with_receipt(&ELECTION.poll, choice, &mut rng(seed)).unwrap();
    let vote = draft.check(&BASES, &ELECTION.poll).unwrap();
    assert_eq!(receipt.receipt().check(), Ok((ELECTION.delegates[ADA].fingerprint(), vote.nullifier())));
    (vote.encrypted(), receipt)
}

#[test]
fn a_receipt_proves_its_votes_choice_and_no_other() {
    let key = &ELECTION.committee.key;
    for choice in Choice::ALL {
        let (vote, receipt) = voted(choice, 1);
        assert_eq!(receipt.check(key, vote.hash()), Ok(choice));
        for other in Choice::ALL.into_iter().filter(|other| *other != choice) {
            let mut relabelled = receipt.clone();
            relabelled.choice = other;
            assert_eq!(relabelled.check(key, vote.hash()), Err(BadVote::InvalidReceipt.into()));
            assert_eq!(voted(other, 2).1.check(key, vote.hash()), Err(BadVote::OtherVoteCounted.into()));
        }
        // Neither mask is that of the weight.
        let own = vote.by_choice()[choice as usize];
        assert!(receipt.masks.iter().all(|mask| u() * **mask != own.k && u() * **mask != vote.whole.k));
    }
}

#[test]
fn a_delegate_who_kept_every_mask_cannot_pass_its_weight_off_as_zero() {
    // One generator gives both votes the same masks, so the receipt for has the mask of the vote against.
    let (against, _) = voted(Choice::Against, 3);
    let (_, mut receipt) = voted(Choice::For, 3);
    receipt.vote = against;
    assert_eq!(u() * *receipt.masks[0], against.against.k);
    assert_eq!(receipt.check(&ELECTION.committee.key, against.hash()), Err(BadVote::InvalidReceipt.into()));
}

#[test]
fn a_mask_must_be_that_of_k_as_well_as_of_e() {
    let (mut vote, mut receipt) = voted(Choice::For, 4);
    shift(&mut vote.against.e, ELECTION.committee.key.point);
    shift(&mut vote.whole.e, ELECTION.committee.key.point);
    receipt.vote = vote;
    receipt.masks[0] = Secret::from(*receipt.masks[0] + Scalar::from(1));
    assert_eq!(receipt.check(&ELECTION.committee.key, vote.hash()), Err(BadVote::InvalidReceipt.into()));
}
