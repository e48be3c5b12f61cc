//! Writes the cases as `tests/vectors/private-votes.json`.

use serde_json::{Value, json};

use super::election::*;
use super::{Case, committees, mandates, opening_forgeries, questions, vote_forgeries};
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

fn question(question: Question) -> Value {
    let status = match question {
        Question::Open(_) => 0,
        Question::Met => 1,
        Question::Missed => 2,
    };
    json!({ "status": status, "bound": question.bound().unwrap_or(0) })
}

fn questions((name, stakes, majority, quorum): (&str, questions::Stakes, Question, Question)) -> Value {
    json!({
        "name": name,
        "plain": words(&stakes.plain),
        "quorumStake": word(&stakes.quorum),
        "unit": word(&stakes.unit),
        "weight": stakes.weight,
        "majority": question(majority),
        "quorum": question(quorum),
    })
}

fn opening(submission: &opening_forgeries::Submission) -> Value {
    let tally = &submission.tally;
    let ciphertext = |sum: Ciphertext| json!({ "k": g1(&sum.k), "e": g1(&sum.e) });
    json!({
        "weight": tally.weight,
        "publishesTotals": tally.publishes_totals,
        "margin": ciphertext(tally.sums.margin),
        "turnout": ciphertext(tally.sums.turnout),
        "whole": ciphertext(tally.sums.whole),
        "majority": question(tally.questions.majority),
        "quorum": question(tally.questions.quorum),
        "words": words(&submission.words),
        "outcome": submission.outcome as u8,
    })
}

#[test]
fn the_committed_vectors_are_current() {
    let constants = BASES.constants();
    let sums = ELECTION.poll.sums;
    let content = json!({
        "version": 2,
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
        "powersOfTwo": g1(&BASES.powers_of_two()),
    "poll": {
            "mandates": address(&CONTRACT.address),
            "governor": address(&PROPOSAL.governor),
            "proposal": word(&PROPOSAL.id),
            "timepoint": sums.timepoint,
            "weights": g1(&sums.weights),
            "commitments": g1(&sums.commitments),
            "seatsDigest": word(&sums.seats_digest),
            "key": g1(&ELECTION.committee.key.point),


        },
        "mandates": list(&mandates::cases(), mandate),
        "votes": list(&vote_forgeries::cases(), |vote| json!({ "words": words(vote) })),
        "charters": list(&committees::cases(), charter),
        "trusteeKeys": words(&[1u64, 2, 3, 4, 5].map(|key| key.to_words()[0])),
        "questions": questions::cases().into_iter().map(questions).collect::<Value>(),
    "openings": list(&opening_forgeries::cases(), opening),
    });
    assert_committed("private-votes.json", &content);
}
