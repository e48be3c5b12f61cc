//! Writes the cases as `tests/vectors/private-votes.json`.

use serde_json::{Value, json};

use super::election::*;
use super::{Case, committees, mandates, openings, vote_forgeries};
use crate::Words;
use crate::private_votes::*;
use crate::tests::vectors::{address, assert_committed, g1, g2, points, word, words};

fn list<T>(cases: &[Case<T>], fields: impl Fn(&T) -> Value) -> Value {
    let encode = |case: &Case<T>| {
        let mut value = fields(&case.value);
        value["name"] = case.name.clone().into();
        value["refusal"] = case.refusal.into();
        value
    };
    cases.iter().map(encode).collect()
}

fn mandate((mandate, base): &(Mandate, SeatBase)) -> Value {
    json!({
        "seat": mandate.seat,
        "base": g1(&base.base),
        "path": words(&base.path),
        "ephemeral": g1(&mandate.ephemeral),
        "commitment": g1(&mandate.commitment),
        "hints": points(&mandate.hints),
    })
}

fn charter(charter: &Charter) -> Value {
    json!({
        "attempt": word(&charter.attempt),
        "threshold": charter.threshold,
        "trustees": charter.trustees.iter().map(address).collect::<Value>(),
        "commitments": points(&charter.commitments),
        "keyOverTau": g1(&charter.key_over_tau),
    })
}

fn opening(submission: &openings::Submission) -> Value {
    let vote = |vote: &EncryptedVote| json!({ "choice": vote.choice as u8, "k": g1(&vote.k), "e": g1(&vote.e) });
    let share = |share: &OpeningShare| json!({ "trustee": share.trustee, "points": points(&share.points), "proof": words(&share.proof.to_words()) });
    json!({
        "votes": submission.tally.votes.iter().map(vote).collect::<Value>(),
        "shares": submission.opening.shares.iter().map(share).collect::<Value>(),
        "totals": submission.opening.totals,
        "weight": submission.weight,
    })
}

#[test]
fn the_committed_vectors_are_current() {
    let constants = BASES.constants();
    let sums = ELECTION.poll.sums;
    let content = json!({
        "version": 1,
        "chainId": PROPOSAL.chain_id,
        "constants": {
            "size": constants.size,
            "digest": word(&constants.digest),
            "basesRoot": word(&constants.bases_root),
            "g": g1(&constants.g),
            "h": g1(&constants.h),
            "vanishingU": g1(&constants.vanishing_u),
            "tau": g2(&constants.tau),
            "vanishing": g2(&constants.vanishing),
        },
        "poll": {
            "mandates": address(&CONTRACT.address),
            "governor": address(&PROPOSAL.governor),
            "proposal": word(&PROPOSAL.id),
            "timepoint": sums.timepoint,
            "weights": g1(&sums.weights),
            "commitments": g1(&sums.commitments),
            "seatsDigest": word(&sums.seats_digest),
            "key": g1(&ELECTION.committee.key.point),
            "weight": sums.weight,
            "votesDigest": word(&ELECTION.tally().digest()),
        },
        "mandates": list(&mandates::cases(), mandate),
        "votes": list(&vote_forgeries::cases(), |vote| json!({ "words": words(vote) })),
        "charters": list(&committees::cases(), charter),
        "trusteeKeys": words(&[1u64, 2, 3, 4, 5].map(|key| key.to_words()[0])),
        "openings": list(&openings::cases(), opening),
    });
    assert_committed("private-votes.json", &content);
}
