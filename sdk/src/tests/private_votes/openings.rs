//! Trustees' shares, and the openings that they make from them.

use ark_ec::CurveGroup;

use super::assert_verdicts;
use super::election::*;
use super::opening_forgeries::{self, Submission};
use crate::Choice::{Abstain, Against, For};
use crate::curve::{Secret, u};
use crate::private_votes::Question::{Met, Missed, Open};
use crate::private_votes::share::{Envelope, statement};
use crate::private_votes::weight_proof::WeightCommitments;
use crate::private_votes::*;
use crate::tests::deployment::{rng, tau};
use crate::tests::forgery::shift;
use crate::*;

/// What trustee 1 makes of these shares.
fn open(tally: &Tally, shares: &[OpeningShare]) -> Result<Opening, Error> {
    ELECTION.trustees[0].open(&BASES, tally, shares, &mut rng(8))
}

/// Trustee 3's share from `secret`, changed by `edit` before its proof is made.
fn forged_share(tally: &Tally, secret: &Secret, edit: impl FnOnce(&mut Vec<Envelope>)) -> OpeningShare {
    let mut envelopes = Vec::new();
    let mut secrets = vec![secret.clone()];
    for sum in tally.needed() {
        for recipient in [1, 2, 4, 5] {
            let e = Scalar::from(7 + secrets.len() as u64);
            let b = sum.k * **secret + ELECTION.committee.public_shares[recipient - 1] * e;
            envelopes.push(Envelope { a: (BASES.h * e).into(), b: b.into() });
            secrets.push(e.into());
        }
    }
    edit(&mut envelopes);
    let proof = statement(&BASES, tally, 3, &envelopes).prove(&secrets, &mut rng(6));
    OpeningShare { trustee: 3, envelopes, proof }
}

#[test]
fn each_opening_gets_the_contracts_verdict() {
    assert_verdicts(&opening_forgeries::cases(), |Submission { tally, words, outcome }| {
        let opening = Opening::from_words(words)?;
        assert_eq!(opening.verify(&BASES, tally)?, *outcome);
        assert_eq!(opening.to_words(), *words);
        Ok(())
    });
}

#[test]
fn trustees_prove_the_true_outcome_and_no_quorum_where_both_are_missed() {
    // The margin is −45, and the turnout 55.
    for (majority, quorum, outcome) in [
        (Open(-45), Open(55), Outcome::Passed),
        (Open(-44), Open(55), Outcome::Outvoted),
        (Open(-45), Open(56), Outcome::NoQuorum),
        (Open(-44), Open(56), Outcome::NoQuorum),
        (Met, Open(55), Outcome::Passed),
        (Met, Open(56), Outcome::NoQuorum),
        (Open(-44), Met, Outcome::Outvoted),
    ] {
        for publishes_totals in [false, true] {
            let tally = ELECTION.tally_of([Against, Abstain, For], majority, quorum, publishes_totals);
            let opening = open(&tally, &ELECTION.shares(&tally, &[3, 5])).unwrap();
            assert_eq!(super::received(&opening).unwrap().verify(&BASES, &tally), Ok(outcome));
            assert_eq!(opening.totals(), publishes_totals.then_some([50, 5, 50]));
        }
    }
}

#[test]
fn any_three_trustees_open_a_tally_whatever_the_others_send() {
    let tally = ELECTION.tally_of([For, Against, For], Open(1), Met, false);
    let all = ELECTION.shares(&tally, &[1, 2, 3, 4, 5]);
    for honest in (1u32..32).step_by(2) {
        let mut sent = all.clone();
        for (_, share) in sent.iter_mut().enumerate().filter(|(i, _)| honest >> i & 1 == 0) {
            shift(&mut share.envelopes[0].b, u());
        }
        sent.extend(sent.clone().into_iter().rev());
        let expected =
            if honest.count_ones() >= 3 { Ok(Outcome::Passed) } else { Err(BadOpening::TooFewShares.into()) };
        assert_eq!(open(&tally, &sent).and_then(|opening| opening.verify(&BASES, &tally)), expected, "{honest:05b}");
    }
    let by_the_last = ELECTION.trustees[4].open(&BASES, &tally, &all[1..3], &mut rng(9)).unwrap();
    assert_eq!(by_the_last.verify(&BASES, &tally), Ok(Outcome::Passed));

    let lighter = Tally { weight: 4, ..tally };
    assert_eq!(open(&lighter, &all), Err(BadOpening::TotalsAboveWeight.into()));
}

#[test]
fn sums_of_zero_still_open() {
    let tally = Tally { sums: TallySums::default(), ..ELECTION.tally() };
    let opening = open(&tally, &ELECTION.shares(&tally, &[4, 5])).unwrap();
    assert_eq!(opening.verify(&BASES, &tally), Ok(Outcome::NoQuorum));
}

#[test]
fn a_share_is_only_of_what_the_opening_needs() {
    let sums = ELECTION.tally().sums;
    let published = ELECTION.tally_of([For, Against, For], Met, Open(1), true);
    for (tally, needed) in [
        (ELECTION.tally(), vec![sums.margin, sums.turnout]),
        (ELECTION.tally_of([For, Against, For], Met, Open(1), false), vec![sums.turnout]),
        (ELECTION.tally_of([For, Against, For], Open(1), Met, false), vec![sums.margin]),
        (published.clone(), published.sums.by_choice().into()),
    ] {
        let share = &ELECTION.shares(&tally, &[2])[0];
        let checked = share.checked(&BASES, &tally).unwrap();
        let read: Vec<_> = checked.decrypt(4, &ELECTION.trustees[3].share, &mut rng(1)).collect();
        assert_eq!(read, Vec::from_iter(needed.iter().map(|sum| sum.k * *ELECTION.trustees[1].share)));
        assert_eq!(share.envelopes.len(), 4 * needed.len());
    }
}

#[test]
fn a_share_has_nothing_in_the_clear_and_no_mask_twice() {
    let tally = ELECTION.tally();
    let share = &ELECTION.shares(&tally, &[2])[0];
    let mut points: Vec<G1> = share.envelopes.iter().flat_map(|envelope| [envelope.a, envelope.b]).collect();
    points.extend(tally.needed().iter().map(|sum| (sum.k * *ELECTION.trustees[1].share).into_affine()));
    let distinct: std::collections::BTreeSet<_> = points.iter().map(Words::to_words).collect();
    assert_eq!(distinct.len(), 2 * 8 + 2);
}

#[test]
fn a_trustee_serves_only_an_unsettled_proposal_under_its_own_charter() {
    let refusal = |key: &TrusteeKey, edit: &dyn Fn(&mut Tally)| {
        let mut tally = ELECTION.tally();
        let shares = ELECTION.shares(&tally, &[2, 3]);
        edit(&mut tally);
        let refusal = key.share(&BASES, &tally, &mut rng(7)).unwrap_err();
        assert_eq!(key.open(&BASES, &tally, &shares, &mut rng(7)), Err(refusal.clone()));
        refusal
    };
    let key = &ELECTION.trustees[0];
    assert_eq!(refusal(key, &|tally| tally.proposal.governor = [1; 20]), BadOpening::OtherGovernor.into());
    assert_eq!(refusal(key, &|tally| tally.proposal.chain_id = 1), BadOpening::OtherGovernor.into());
    // The same PK, in a charter whose second coefficient the copier knows.
    assert_eq!(refusal(key, &|tally| tally.charter.commitments[1] = BASES.h), BadOpening::OtherCommittee.into());
    assert_eq!(refusal(key, &|tally| tally.charter.trustees[4] = [9; 20]), BadOpening::OtherCommittee.into());
    for (majority, quorum) in [(Met, Met), (Missed, Open(1)), (Open(1), Missed)] {
        let settle = |tally: &mut Tally| tally.questions = Questions { majority, quorum };
        assert_eq!(refusal(key, &settle), BadOpening::TallySettled.into());
    }
    let mut damaged = key.clone();
    damaged.share = tau().into();
    assert_eq!(refusal(&damaged, &|_| ()), BadOpening::DamagedKey.into());
}

#[test]
fn a_false_share_names_its_trustee_and_is_never_decrypted() {
    let tally = ELECTION.tally();
    let own = &ELECTION.trustees[2].share;
    assert_eq!(forged_share(&tally, own, |_| ()).check(&BASES, &tally), Ok(()));

    let of_another = |edit: fn(&mut Tally)| {
        let mut other = tally.clone();
        edit(&mut other);
        OpeningShare::new(&BASES, &other, 3, own, &mut rng(5))
    };
    let second = &ELECTION.shares(&tally, &[2])[0];
    for (place, share) in [
        forged_share(&tally, &tau().into(), |_| ()),
        // Another trustee's A, to have the recipient decrypt that.
        forged_share(&tally, own, |envelopes| envelopes[7].a = second.envelopes[7].a),
        forged_share(&tally, own, |envelopes| shift(&mut envelopes[7].b, u())),
        forged_share(&tally, own, |envelopes| envelopes.truncate(7)),
        forged_share(&tally, own, |envelopes| envelopes.push(envelopes[0])),
        OpeningShare { trustee: 3, ..second.clone() },
        of_another(|tally| tally.proposal.id[0] ^= 1),
        of_another(|tally| tally.charter.attempt[0] ^= 1),
        // Every PK_j stays as it is.
        of_another(|tally| tally.charter.commitments.push(G1::default())),
        of_another(|tally| shift(&mut tally.sums.margin.k, u())),
        of_another(|tally| shift(&mut tally.sums.turnout.e, u())),
    ]
    .into_iter()
    .enumerate()
    {
        assert_eq!(share.check(&BASES, &tally), Err(BadTrustee::InvalidOpeningShare.by(3)), "{place}");
        assert_eq!(open(&tally, &[second.clone(), share]), Err(BadOpening::TooFewShares.into()), "{place}");
    }
    // Trustee 0 would have sk itself, and three trustees can work out a sixth's share.
    for trustee in [0, 6] {
        let share = OpeningShare::new(&BASES, &tally, trustee, &ELECTION.secret_key().into(), &mut rng(5));
        assert_eq!(share.check(&BASES, &tally), Err(BadOpening::UnknownTrustee.into()));
    }
}

#[test]
fn a_share_is_its_senders_even_where_all_trustees_have_one_key() {
    let mut tally = ELECTION.tally();
    tally.charter.commitments.truncate(1);
    let share = OpeningShare::new(&BASES, &tally, 2, &ELECTION.secret_key().into(), &mut rng(5));
    assert_eq!(share.check(&BASES, &tally), Ok(()));
    assert_eq!(OpeningShare { trustee: 3, ..share }.check(&BASES, &tally), Err(BadTrustee::InvalidOpeningShare.by(3)));
}

/// V1 splits by powers of `λ` only if no point can be chosen after it.
#[test]
fn an_answers_lambda_moves_with_each_point() {
    let claim = &ELECTION.tally().claims(Outcome::Passed)[0];
    let points = WeightCommitments { bits_u: u(), bits_v: G2::default(), p: u(), r: u() };
    let lambda = |point: G1, points: &WeightCommitments| claim.transcript(point, points).challenge();
    assert_ne!(lambda(-u(), &points), lambda(u(), &points));
    for other in [
        WeightCommitments { bits_u: -u(), ..points },
        WeightCommitments { bits_v: BASES.vanishing_v, ..points },
        WeightCommitments { p: -u(), ..points },
        WeightCommitments { r: -u(), ..points },
    ] {
        assert_ne!(lambda(u(), &other), lambda(u(), &points));
    }
}

#[test]
fn two_proofs_of_one_outcome_have_nothing_else_in_common() {
    let tally = ELECTION.tally();
    let shares = ELECTION.shares(&tally, &[2, 3]);
    let [first, second] =
        [1, 2].map(|seed| ELECTION.trustees[0].open(&BASES, &tally, &shares, &mut rng(seed)).unwrap().to_words());
    assert_eq!(Vec::from_iter(first.iter().filter(|word| second.contains(word))), [&first[0]]);
}

#[test]
fn the_powers_of_two_are_those_of_the_first_64_seats() {
    let terms = (0..64).map(|j| BASES.seat_base(j).unwrap().base * Scalar::from(1u64 << j));
    assert_eq!(BASES.powers_of_two(), terms.sum::<curve::G1Sum>());
}
