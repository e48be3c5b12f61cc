//! What decides a proposal on chain, and its verifier. Nothing here rests on a trustee's word.

use super::answer::{Answer, Claim};
use super::bases::VoteBases;
use super::questions::Outcome;
use super::tally::{MAJORITY, QUORUM, Tally};
use super::weight_proof::all_hold;
use crate::curve::{G1, Times, pairings_cancel};
use crate::error::{BadOpening, Error, Malformed};
use crate::format::{Field, Input, format_named};
use crate::words::{Word, Words, read_array, read_several, write_several};

const ANSWER_WORDS: usize = 12;
const TOTALS_WORDS: usize = 9;

/// The proof of a proposal's outcome, or of its totals if it publishes those. Anyone can submit it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Opening(pub(crate) Proved);
format_named!(Opening, "opening", 2);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Proved {
    /// With an answer for each of [`Tally::claims`].
    Outcome(Outcome, Vec<Answer>),
    /// The weight against, for and abstaining, and the `X'` of each.
    Totals([u64; 3], [G1; 3]),
}

impl Tally {
    /// What the answers to `outcome` must prove.
    pub(crate) fn claims(&self, outcome: Outcome) -> Vec<Claim> {
        let mut questions = self.open_questions();
        match outcome {
            Outcome::Passed => {}
            Outcome::Outvoted => questions.retain(|question| question.number == MAJORITY),
            Outcome::NoQuorum => questions.retain(|question| question.number == QUORUM),
        }
        let is_met = outcome == Outcome::Passed;
        questions.into_iter().map(|question| Claim { proposal: self.proposal, question, is_met }).collect()
    }

    /// A settled proposal is decided without its private votes, so nothing of those may come out.
    pub(crate) fn check_unsettled(&self) -> Result<(), BadOpening> {
        if self.questions.settled().is_some() {
            return Err(BadOpening::TallySettled);
        }
        Ok(())
    }
}

impl Opening {
    /// The weight against, for and abstaining, in units, if it is the opening of a proposal that publishes those.
    pub fn totals(&self) -> Option<[u64; 3]> {
        match self.0 {
            Proved::Outcome(..) => None,
            Proved::Totals(totals, _) => Some(totals),
        }
    }

    /// Makes the contract's checks, but for that of the proposal's phase, and returns the outcome.
    ///
    /// # Errors
    ///
    /// [`Error::Opening`], with the first check that fails.
    pub fn verify(&self, bases: &VoteBases, tally: &Tally) -> Result<Outcome, Error> {
        // 1. The plain votes have left something to decide.
        tally.check_unsettled()?;
        // 2. It is of the proposal's kind.
        match (&self.0, tally.publishes_totals) {
            (Proved::Outcome(outcome, answers), false) => verify_answers(bases, tally, *outcome, answers),
            (Proved::Totals(totals, masks), true) => verify_totals(bases, tally, totals, masks),
            _ => Err(BadOpening::WrongOpeningLength.into()),
        }
    }

    /// The opening as the Governor takes it.
    pub fn to_words(&self) -> Vec<Word> {
        let mut words = Vec::new();
        match &self.0 {
            Proved::Outcome(outcome, answers) => {
                (*outcome as u64).write_words(&mut words);
                write_several(answers, &mut words);
            }
            Proved::Totals(totals, masks) => {
                write_several(totals, &mut words);
                write_several(masks, &mut words);
            }
        }
        words
    }

    /// The inverse of [`Self::to_words`]. No proof is checked.
    ///
    /// # Errors
    ///
    /// [`Error::Opening`] for a length, an outcome or a total that no opening has, and [`Error::Malformed`] for a point
    /// outside its group.
    pub fn from_words(mut words: &[Word]) -> Result<Self, Error> {
        let words = &mut words;
        if words.len() == TOTALS_WORDS {
            let totals = read_array(words).map_err(|_| BadOpening::TotalsAboveWeight)?;
            return Ok(Self(Proved::Totals(totals, read_array(words)?)));
        }
        if words.len() % ANSWER_WORDS != 1 {
            return Err(BadOpening::WrongOpeningLength.into());
        }
        let outcome = u64::read_words(words).ok().and_then(Outcome::numbered).ok_or(BadOpening::InvalidOutcome)?;
        Ok(Self(Proved::Outcome(outcome, read_several(words, words.len() / ANSWER_WORDS)?)))
    }
}

fn verify_answers(bases: &VoteBases, tally: &Tally, outcome: Outcome, answers: &[Answer]) -> Result<Outcome, Error> {
    // 3. A defeat names a question that is open. One that is settled has been met, and would need no answer.
    let claims = tally.claims(outcome);
    if claims.is_empty() {
        return Err(BadOpening::QuestionSettled.into());
    }
    // 4. There is one answer for each claim.
    if answers.len() != claims.len() {
        return Err(BadOpening::WrongOpeningLength.into());
    }
    // 5. V1 to V3, on points that come from the tally.
    let proofs: Vec<_> = claims.iter().zip(answers).map(|(claim, answer)| claim.checked_by(bases, answer)).collect();
    if !all_hold(bases, "answer-fold", &proofs) {
        return Err(BadOpening::InvalidOutcomeProof.into());
    }
    Ok(outcome)
}

fn verify_totals(bases: &VoteBases, tally: &Tally, totals: &[u64; 3], masks: &[G1; 3]) -> Result<Outcome, Error> {
    // 3. Should a forged vote ever pass, it still cannot count for more than all the seats.
    if totals.iter().copied().map(u128::from).sum::<u128>() > u128::from(tally.weight) {
        return Err(BadOpening::TotalsAboveWeight.into());
    }
    // 4. O1: e(E − total·g, v) = e(X', [τ]v). What is left of E has no constant term.
    for ((sum, total), mask) in tally.sums.by_choice().iter().zip(totals).zip(masks) {
        let [on_v, on_tau, _] = bases.prepared.clone();
        if !pairings_cancel([(sum.e - bases.g.times((*total).into()), on_v), ((-*mask).into(), on_tau)]) {
            return Err(BadOpening::WrongTotal.into());
        }
    }
    let [against, in_favor, abstaining] = totals.map(u64::cast_signed);
    Ok(tally.questions.outcome(in_favor.wrapping_sub(against), in_favor.wrapping_add(abstaining)))
}

/// One byte for its kind, and then its parts.
impl Field for Opening {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        self.totals().is_some().write(out);
        match &self.0 {
            Proved::Outcome(outcome, answers) => {
                outcome.write(out);
                answers.write(out);
            }
            Proved::Totals(totals, masks) => (*totals, *masks).write(out),
        }
    }

    fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
        if bool::read(input)? {
            return Ok(Self(Proved::Totals(Field::read(input)?, Field::read(input)?)));
        }
        Ok(Self(Proved::Outcome(Field::read(input)?, Field::read(input)?)))
    }
}
