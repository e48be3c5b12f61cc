//! Openings by trustees who know `sk`. They redo each proof, so every forgery reaches the check that it is aimed at.

use ark_bn254::Fq;
use ark_ec::{AffineRepr, CurveGroup};

use super::election::*;
use super::{Case, case};
use crate::Choice::{Abstain, Against, For};
use crate::curve::u;
use crate::private_votes::Outcome::{NoQuorum, Outvoted, Passed};
use crate::private_votes::Question::{Met, Missed, Open};
use crate::private_votes::answer::{Answer, Claim};
use crate::private_votes::opening::Proved;
use crate::private_votes::weight_proof::{WeightCommitments, WeightProver};
use crate::private_votes::*;
use crate::tests::deployment::rng;
use crate::tests::forgery::{add_modulus, shift};
use crate::transcript::Transcript;
use crate::*;

/// The words that are sent to open a tally.
pub(super) struct Submission {
    pub(super) tally: Tally,
    pub(super) words: Vec<Word>,
    /// What they prove, if they are valid.
    pub(super) outcome: Outcome,
}

/// Ada is against, Bob abstains, and Cy is for.
const CHOICES: [Choice; 3] = [Against, Abstain, For];
const TOTALS: [u64; 3] = [50, 5, 50];
const MARGIN: i64 = -45;
const TURNOUT: i64 = 55;

fn tally(majority: Question, quorum: Question) -> Tally {
    ELECTION.tally_of(CHOICES, majority, quorum, false)
}

/// Both bounds are just met.
fn passing() -> Tally {
    tally(Open(MARGIN), Open(TURNOUT))
}

/// The margin is one unit short.
fn outvoted() -> Tally {
    tally(Open(MARGIN + 1), Met)
}

fn mask(sum: Ciphertext) -> curve::G1Sum {
    sum.k * ELECTION.secret_key()
}

/// The answers for `outcome`, as if the margin and the turnout were these `numbers`.
fn opened_as(tally: Tally, outcome: Outcome, numbers: [i64; 2]) -> Submission {
    let answer = |claim: &Claim| {
        let number = numbers[claim.question.number as usize];
        claim.prove(&BASES, number, &mask(claim.question.sum), &mut rng(40 + claim.question.number))
    };
    let words = Opening(Proved::Outcome(outcome, tally.claims(outcome).iter().map(answer).collect())).to_words();
    Submission { tally, words, outcome }
}

fn opened(tally: Tally, outcome: Outcome) -> Submission {
    opened_as(tally, outcome, [MARGIN, TURNOUT])
}

impl Submission {
    fn edit(mut self, edit: impl FnOnce(&mut Self)) -> Self {
        edit(&mut self);
        self
    }
}

/// Each outcome, with each bound one unit under its sum, at it, and one unit over it.
fn around_the_bounds() -> Vec<Case<Submission>> {
    let mut cases = Vec::new();
    for step in [-1, 0, 1] {
        let margin = format!("the margin's bound at {step:+}");
        let turnout = format!("the turnout's bound at {step:+}");
        for (name, tally, defeat) in [
            (margin, tally(Open(MARGIN + step), Open(TURNOUT)), Outvoted),
            (turnout, tally(Open(MARGIN), Open(TURNOUT + step)), NoQuorum),
        ] {
            let (true_outcome, false_outcome) = if step > 0 { (defeat, Passed) } else { (Passed, defeat) };
            cases.push(case(format!("valid: {true_outcome}, with {name}"), "", opened(tally.clone(), true_outcome)));

            // Once with the bits that the true sum leaves, and once with those of the nearest sum that would do.
            let lie = if step > 0 { step } else { step - 1 };
            let nearest = if defeat == Outvoted { [MARGIN + lie, TURNOUT] } else { [MARGIN, TURNOUT + lie] };
            for (source, numbers) in [("the true", [MARGIN, TURNOUT]), ("a false", nearest)] {
                let forged = opened_as(tally.clone(), false_outcome, numbers);
                cases.push(case(
                    format!("V2: {false_outcome} from {source} sum, with {name}"),
                    "InvalidOutcomeProof",
                    forged,
                ));
            }
        }
    }
    cases
}

/// `Passed` for [`outvoted`], whose `Y` holds −1. The proof is that of a zero, so the −1 is left in `P`, until `edit`
/// changes that. `edit_q` gets `l`.
fn forged(edit: impl FnOnce(&mut WeightCommitments), edit_q: impl FnOnce(&mut G1, Transcript)) -> Submission {
    let claim = &outvoted().claims(Passed)[0];
    let (prover, mut commitments) = claim.commit(&BASES, MARGIN + 1, &mask(claim.question.sum), &mut rng(42));
    edit(&mut commitments);
    finished(outvoted(), claim, &prover, commitments, edit_q)
}

fn finished(
    tally: Tally,
    claim: &Claim,
    prover: &WeightProver<'_>,
    commitments: WeightCommitments,
    edit_q: impl FnOnce(&mut G1, Transcript),
) -> Submission {
    let transcript = claim.transcript(claim.point(&BASES), &commitments);
    let mut q = prover.quotient(BASES.powers_of_two(), transcript.challenge(), &[]).into_affine();
    edit_q(&mut q, transcript);
    let words = Opening(Proved::Outcome(Passed, vec![Answer { commitments, q }])).to_words();
    Submission { tally, words, outcome: Passed }
}

/// With `R` plus `[τ^(N−1)]g`, the error in V2 is `−[Z]g`. `Q` cancels that, if `seed` gives the fold's seed from `l`.
fn absorbed_by_q(seed: impl FnOnce(Transcript) -> Transcript) -> Submission {
    let top_power = BASES.powers_of_g_w[71] * BASES.slots.size_inverse();
    forged(
        |commitments| shift(&mut commitments.r, top_power),
        |q, transcript| {
            let [v1, v2] = seed(transcript).weights().take_array();
            shift(q, BASES.g * -(v2 / v1));
        },
    )
}

/// It takes no key. With all else zero, V1 leaves `−P − Y` and V2 leaves `P`, which cancel under weights that `P` does not move.
fn absorbed_by_p(seed: Transcript) -> Submission {
    let [v1, v2] = seed.weights().take_array();
    let p = (outvoted().claims(Passed)[0].point(&BASES) * (v1 / (v2 - v1))).into_affine();
    let commitments = WeightCommitments { bits_u: G1::zero(), bits_v: G2::zero(), p, r: G1::zero() };
    let words = Opening(Proved::Outcome(Passed, vec![Answer { commitments, q: G1::zero() }])).to_words();
    Submission { tally: outvoted(), words, outcome: Passed }
}

/// A margin of 2 over its bound, shown as the first power of two, twice.
fn bit_of_two(has_bits_u: bool) -> Submission {
    let tally = tally(Open(MARGIN - 2), Met);
    let claim = &tally.claims(Passed)[0];
    let entries: Vec<u64> = (0..72).map(|j| 1u64.checked_shl(j).unwrap_or(0)).collect();
    let prover = WeightProver::new(&BASES, &entries, [0, 0].into_iter(), &mut rng(43));
    let mut commitments = prover.commit(claim.point(&BASES), &mask(claim.question.sum));
    if has_bits_u {
        return finished(tally, claim, &prover, commitments, |_, _| ());
    }
    commitments.bits_u = G1::zero();
    let without_bits = prover.quotient(BASES.powers_of_two(), 0.into(), &[]).into_affine();
    finished(tally, claim, &prover, commitments, |q, _| *q = without_bits)
}

fn false_answers() -> Vec<Case<Submission>> {
    let start = Transcript::label("answer-fold");
    let elsewhere = |edit: fn(&mut Proposal)| {
        let mut tally = passing();
        edit(&mut tally.proposal);
        Submission { tally: passing(), ..opened(tally, Passed) }
    };
    let shift_q = |words: &mut [Word], by: G1| {
        let mut q = G1::from_words(words).unwrap();
        shift(&mut q, by);
        words.copy_from_slice(&q.to_words());
    };
    let opposite_errors = opened(passing(), Passed).edit(|it| {
        shift_q(&mut it.words[11..13], u());
        shift_q(&mut it.words[23..25], -u());
    });
    // With no vote against and no abstention, the two sums can be one ciphertext, and so have one Y.
    let mut twins = tally(Open(TURNOUT), Open(TURNOUT));
    twins.sums.margin = twins.sums.turnout;
    let swapped = opened_as(twins, Passed, [TURNOUT; 2]).edit(|it| it.words[1..].rotate_left(12));
    let mut mirrored = tally(Open(-MARGIN + 1), Met);
    mirrored.sums.margin = Ciphertext::default() - mirrored.sums.margin;
    let of_other_claim = opened(tally(Open(MARGIN), Met), Passed).words[1..].to_vec();
    let other_claim = opened(mirrored, Outvoted).edit(|it| it.words[1..].copy_from_slice(&of_other_claim));
    [
        ("V1: a negative number, in neither P nor the bits", forged(|it| shift(&mut it.p, -BASES.g), |_, _| ())),
        ("V1: a b that is 2", bit_of_two(true)),
        ("V3: a b that is 2, under a B1 of zero", bit_of_two(false)),
        ("the fold: Q cancels V2 under a seed that lacks Q", absorbed_by_q(|l| start.absorb(&l.0))),
        ("the fold: Q cancels V2 under a constant seed", absorbed_by_q(|_| start)),
        (
            "the fold: P cancels V1 under a seed that lacks lambda",
            absorbed_by_p(start.absorb(&Transcript([0; 32]).absorb(&G1::zero()).0)),
        ),
        ("the fold: two answers with opposite errors", opposite_errors),
        ("the answers of another chain", elsewhere(|proposal| proposal.chain_id = 1)),
        ("the answers of another Governor", elsewhere(|proposal| proposal.governor[0] ^= 1)),
        ("the answers of another proposal", elsewhere(|proposal| proposal.id[0] ^= 1)),
        ("the answers for another bound", opened(passing(), Passed).edit(|it| it.tally.questions.quorum = Open(1))),
        ("the answers for other votes", opened(passing(), Passed).edit(|it| it.tally.sums = ELECTION.tally().sums)),
        ("each question's answer for the other, on one Y", swapped),
        ("the other claim's answer, on one Y", other_claim),
    ]
    .map(|(name, submission)| case(name, "InvalidOutcomeProof", submission))
    .into()
}

fn shapes() -> Vec<Case<Submission>> {
    let with_words = |edit: &dyn Fn(&mut Vec<Word>)| opened(passing(), Passed).edit(|it| edit(&mut it.words));
    let both_missed = || tally(Open(MARGIN + 1), Open(TURNOUT + 1));
    let mut no_sums = tally(Open(0), Open(1));
    no_sums.sums = TallySums::default();
    let mut cases = vec![
        case("valid: the majority alone", "", opened(tally(Open(-117), Met), Passed)),
        case("valid: the quorum alone", "", opened(tally(Met, Open(1)), Passed)),
        case("valid: no quorum, where both are missed", "", opened(both_missed(), NoQuorum)),
        case("valid: outvoted, where both are missed", "", opened(both_missed(), Outvoted)),
        case("valid: sums of zero", "", opened_as(no_sums, NoQuorum, [0, 0])),
        case(
            "passed, where the quorum is settled as missed",
            "TallySettled",
            opened(tally(Open(MARGIN), Missed), Passed),
        ),
        case("passed, where the majority is settled as missed", "TallySettled", opened(tally(Missed, Open(1)), Passed)),
        case("passed, where both are settled as met", "TallySettled", opened(tally(Met, Met), Passed)),
        case("outvoted, where the majority is settled", "QuestionSettled", opened(tally(Met, Open(1)), Outvoted)),
        case("no quorum, where the quorum is settled", "QuestionSettled", opened(outvoted(), NoQuorum)),
        case("no word", "WrongOpeningLength", with_words(&Vec::clear)),
        case("an answer too few", "WrongOpeningLength", with_words(&|words| words.truncate(13))),
        case("an answer too many", "WrongOpeningLength", with_words(&|words| words.extend_from_within(13..))),
        case("a word too many", "WrongOpeningLength", with_words(&|words| words.push([0; 32]))),
        case("totals, where they are not published", "WrongOpeningLength", with_words(&|w| *w = totals(TOTALS).words)),
        case("outcome 0", "InvalidOutcome", with_words(&|words| words[0][31] = 0)),
        case("outcome 4", "InvalidOutcome", with_words(&|words| words[0][31] = 4)),
        case("outcome 257", "InvalidOutcome", with_words(&|words| words[0][30] = 1)),
    ];
    for (name, at) in [("B1", 1), ("B2", 3), ("P", 7), ("R", 9), ("Q", 11)] {
        let plus_p = with_words(&|words| add_modulus::<Fq>(&mut words[at]));
        cases.push(case(format!("a coordinate of {name} plus p"), "PrecompileFailed", plus_p));
        let moved = with_words(&|words| words[12 + at + 1][31] ^= 1);
        cases.push(case(format!("the second {name} off its curve"), "PrecompileFailed", moved));
    }
    cases
}

/// These totals, with the true `X'` of each choice.
fn totals(totals: [u64; 3]) -> Submission {
    let tally = ELECTION.tally_of(CHOICES, Open(MARGIN), Open(TURNOUT), true);
    let masks = tally.sums.by_choice().map(|sum| mask(sum).into_affine());
    Submission { tally, words: Opening(Proved::Totals(totals, masks)).to_words(), outcome: Passed }
}

fn published() -> Vec<Case<Submission>> {
    let bounded = |majority, quorum, outcome| {
        Submission { outcome, ..totals(TOTALS) }.edit(|it| it.tally.questions = Questions { majority, quorum })
    };
    let answers = opened(passing(), Passed).words;
    let mut cases = vec![
        case("valid: totals that just pass", "", totals(TOTALS)),
        case("valid: totals that are just outvoted", "", bounded(Open(MARGIN + 1), Met, Outvoted)),
        case("valid: totals that just miss the quorum", "", bounded(Met, Open(TURNOUT + 1), NoQuorum)),
        case("valid: totals that miss both", "", bounded(Open(1), Open(100), NoQuorum)),
        case("valid: totals that are the whole weight", "", totals(TOTALS).edit(|it| it.tally.weight = 105)),
        case("totals of a settled proposal", "TallySettled", bounded(Met, Met, Passed)),
        case("answers, where totals are published", "WrongOpeningLength", totals(TOTALS).edit(|it| it.words = answers)),
        case(
            "totals above the snapshot's weight",
            "TotalsAboveWeight",
            totals(TOTALS).edit(|it| it.tally.weight = 104),
        ),
        case("a total plus r", "TotalsAboveWeight", totals(TOTALS).edit(|it| add_modulus::<Scalar>(&mut it.words[1]))),
        case("a total of 256 bits", "TotalsAboveWeight", totals(TOTALS).edit(|it| it.words[0] = [0xff; 32])),
        case("totals swapped", "WrongTotal", totals([5, 50, 50])),
        case("a unit moved between totals", "WrongTotal", totals([49, 6, 50])),
        case("an X' off the curve", "PrecompileFailed", totals(TOTALS).edit(|it| it.words[8][31] ^= 1)),
    ];
    for (choice, step) in [0, 1, 2].into_iter().flat_map(|choice| [(choice, 1), (choice, -1)]) {
        let mut claimed = TOTALS;
        claimed[choice] = claimed[choice].wrapping_add_signed(step);
        cases.push(case(format!("total {choice} at {step:+}"), "WrongTotal", totals(claimed)));
    }
    cases
}

pub(super) fn cases() -> Vec<Case<Submission>> {
    [around_the_bounds(), false_answers(), shapes(), published()].into_iter().flatten().collect()
}
