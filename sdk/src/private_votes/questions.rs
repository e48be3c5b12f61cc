//! The two comparisons that decide a proposal, once its plain votes are known.

use std::fmt;

use num_bigint::{BigInt, Sign};

use crate::error::Malformed;
use crate::format::{Field, Input, fields, variants};
use crate::words::Word;

/// All that the chain learns of a proposal's private votes, unless it publishes their totals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    /// It has more stake for it than against it, and its quorum.
    Passed = 1,
    /// It has no more stake for it than against it.
    Outvoted = 2,
    /// Its votes for and abstaining fall short of the quorum.
    NoQuorum = 3,
}
variants!(Outcome { 1 => Passed, 2 => Outvoted, 3 => NoQuorum });

impl Outcome {
    /// The outcome with this number in the contracts, where zero stands for none.
    pub fn numbered(number: u64) -> Option<Self> {
        [Self::Passed, Self::Outvoted, Self::NoQuorum].into_iter().find(|outcome| *outcome as u64 == number)
    }
}

/// The word for it in messages and in JSON.
impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        serde::Serialize::serialize(self, f)
    }
}

/// Whether a sum of the private votes reaches a bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    /// It is met if the sum is at least this many units.
    Open(i64),
    /// The plain votes have met it, whatever the seats did.
    Met,
    /// The plain votes have missed it, whatever the seats did.
    Missed,
}

/// What a proposal must have to pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Questions {
    /// About the margin: the private weight for, less that against.
    pub majority: Question,
    /// About the turnout: the private weight for and abstaining.
    pub quorum: Question,
}
fields!(Questions { majority, quorum });

impl Questions {
    /// From the stake of the `plain` votes against, for and abstaining, and the stake of the `quorum` and of one `unit`.
    /// `weight` is the snapshot's, or zero if there is no private vote. There are none for a unit of zero, or for a
    /// weight of `2^63` or more.
    pub fn new(plain: [Word; 3], quorum: Word, unit: Word, weight: u64) -> Option<Self> {
        let number = |word: Word| BigInt::from_bytes_be(Sign::Plus, &word);
        let [against, in_favor, abstaining] = plain.map(number);
        let unit = number(unit);
        let weight = i64::try_from(weight).ok()?;

        let least_margin = floor(&(against - &in_favor), &unit)? + 1;
        let least_turnout = -floor(&(in_favor + abstaining - number(quorum)), &unit)?;
        Some(Self {
            majority: Question::new(&least_margin, -weight, weight),
            quorum: Question::new(&least_turnout, 0, weight),
        })
    }

    /// The outcome, if the plain votes have decided it. Such a proposal needs no opening.
    pub fn settled(&self) -> Option<Outcome> {
        match (self.majority, self.quorum) {
            (_, Question::Missed) => Some(Outcome::NoQuorum),
            (Question::Missed, _) => Some(Outcome::Outvoted),
            (Question::Met, Question::Met) => Some(Outcome::Passed),
            _ => None,
        }
    }

    /// The outcome for these sums of the private votes.
    pub fn outcome(&self, margin: i64, turnout: i64) -> Outcome {
        match (self.majority.is_met_by(margin), self.quorum.is_met_by(turnout)) {
            (_, false) => Outcome::NoQuorum,
            (false, true) => Outcome::Outvoted,
            (true, true) => Outcome::Passed,
        }
    }
}

impl Question {
    /// For a sum that lies from `lowest` to `highest`.
    fn new(bound: &BigInt, lowest: i64, highest: i64) -> Self {
        if *bound <= BigInt::from(lowest) {
            return Self::Met;
        }
        i64::try_from(bound).ok().filter(|bound| *bound <= highest).map_or(Self::Missed, Self::Open)
    }

    /// The bound, unless it is settled.
    pub fn bound(self) -> Option<i64> {
        match self {
            Self::Open(bound) => Some(bound),
            Self::Met | Self::Missed => None,
        }
    }

    fn is_met_by(self, sum: i64) -> bool {
        self.bound().map_or(self == Self::Met, |bound| sum >= bound)
    }
}

/// `⌊amount/unit⌋`. The division itself rounds towards zero.
fn floor(amount: &BigInt, unit: &BigInt) -> Option<BigInt> {
    let quotient = amount.checked_div(unit)?;
    let is_rounded_up = &quotient * unit > *amount;
    Some(quotient - u8::from(is_rounded_up))
}

/// One byte, numbered as in the contracts, and an open question's bound.
impl Field for Question {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        match self {
            Self::Open(bound) => (0u8, bound.cast_unsigned()).write(out),
            Self::Met => 1u8.write(out),
            Self::Missed => 2u8.write(out),
        }
    }

    fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
        match u8::read(input)? {
            0 => Ok(Self::Open(u64::read(input)?.cast_signed())),
            1 => Ok(Self::Met),
            2 => Ok(Self::Missed),
            _ => Err(Malformed::IntegerOutOfRange),
        }
    }
}
