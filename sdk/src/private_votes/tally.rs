//! A proposal's encrypted sums, and what is asked of them.

use super::ciphertext::{Ciphertext, EncryptedVote};
use super::committee::Charter;
use super::poll::Proposal;
use super::questions::Questions;
use crate::format::{fields, format_named};

/// All that an opening is made from and checked against, as the Governor has it once the deadline has passed.
///
/// A trustee reads it from the Governor itself, and only once the deadline is final. Before that, the chain could still
/// drop a vote, and two sums that differ by one vote give that vote away.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tally {
    /// The proposal that was voted on.
    pub proposal: Proposal,
    /// The committee, or the candidate, that it was made under.
    pub charter: Charter,
    /// `S`: what its snapshot's seats weigh together, in units.
    pub weight: u64,
    /// Whether its opening is the three totals, and not the outcome alone.
    pub publishes_totals: bool,
    /// The votes that it accepted, added up.
    pub sums: TallySums,
    /// What the plain votes leave for those to decide.
    pub questions: Questions,
}
fields!(Tally { proposal, charter, weight, publishes_totals, sums, questions });
format_named!(Tally, "tally", 2);

/// The running sums of a proposal's private votes. Any of them may be zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TallySums {
    /// The weight for, less the weight against.
    pub margin: Ciphertext,
    /// The weight for and abstaining.
    pub turnout: Ciphertext,
    /// All weight, if the proposal publishes its totals. Otherwise it stays zero.
    pub whole: Ciphertext,
}
fields!(TallySums { margin, turnout, whole });

impl TallySums {
    /// Adds up votes, as the ballot box does.
    pub fn of(votes: impl IntoIterator<Item = EncryptedVote>, publishes_totals: bool) -> Self {
        let mut sums = Self::default();
        for vote in votes {
            sums.margin = sums.margin + vote.in_favor - vote.against;
            sums.turnout = sums.turnout + vote.whole - vote.against;
            if publishes_totals {
                sums.whole = sums.whole + vote.whole;
            }
        }
        sums
    }

    /// The sums against, for and abstaining, if totals are published.
    pub(crate) fn by_choice(&self) -> [Ciphertext; 3] {
        let against = self.whole - self.turnout;
        let in_favor = self.margin + against;
        [against, in_favor, self.turnout - in_favor]
    }
}

/// A question that is not settled.
#[derive(Clone, Copy)]
pub(crate) struct OpenQuestion {
    /// [`MAJORITY`] or [`QUORUM`].
    pub(crate) number: u64,
    pub(crate) sum: Ciphertext,
    /// `θ`
    pub(crate) bound: i64,
}

pub(crate) const MAJORITY: u64 = 0;
pub(crate) const QUORUM: u64 = 1;

impl Tally {
    /// The majority and then the quorum, without any that is settled.
    pub(crate) fn open_questions(&self) -> Vec<OpenQuestion> {
        let both =
            [(MAJORITY, self.sums.margin, self.questions.majority), (QUORUM, self.sums.turnout, self.questions.quorum)];
        let open = both.map(|(number, sum, question)| Some(OpenQuestion { number, sum, bound: question.bound()? }));
        open.into_iter().flatten().collect()
    }

    /// The ciphertexts that its opening needs, and so the only ones that trustees give shares of.
    pub(crate) fn needed(&self) -> Vec<Ciphertext> {
        if self.publishes_totals {
            return self.sums.by_choice().into();
        }
        self.open_questions().iter().map(|question| question.sum).collect()
    }
}
