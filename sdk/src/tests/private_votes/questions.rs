//! The bounds that plain votes set.

use rand_core::RngCore;

use crate::private_votes::Question::{Met, Missed, Open};
use crate::private_votes::*;
use crate::tests::deployment::rng;
use crate::{Word, Words};

/// All that the questions come from.
pub(super) struct Stakes {
    pub(super) plain: [Word; 3],
    pub(super) quorum: Word,
    pub(super) unit: Word,
    pub(super) weight: u64,
}

impl Stakes {
    fn new([against, in_favor, abstaining, quorum, unit]: [u64; 5], weight: u64) -> Self {
        let word = |number: u64| number.to_words()[0];
        Self { plain: [against, in_favor, abstaining].map(word), quorum: word(quorum), unit: word(unit), weight }
    }

    fn questions(&self) -> Option<Questions> {
        Questions::new(self.plain, self.quorum, self.unit, self.weight)
    }
}

/// Each with its name, and the majority and the quorum that follow.
pub(super) fn cases() -> Vec<(&'static str, Stakes, Question, Question)> {
    // Against, for, abstaining and the quorum. The seats weigh 5 units of 10.
    let small =
        |[against, in_favor, abstaining, quorum]: [u64; 4]| Stakes::new([against, in_favor, abstaining, quorum, 10], 5);
    let zero = [0; 32];
    let most = [0xff; 32];
    let large = |plain, quorum| Stakes { plain, quorum, ..Stakes::new([0, 0, 0, 0, 1], 5) };
    vec![
        ("no plain vote", small([0, 0, 0, 30]), Open(1), Open(3)),
        ("a lead against of part of a unit", small([9, 0, 0, 21]), Open(1), Open(3)),
        ("a lead against of a whole unit", small([10, 0, 0, 1]), Open(2), Open(1)),
        ("a lead for of part of a unit", small([0, 1, 0, 1]), Open(0), Met),
        ("a lead for of a whole unit", small([0, 10, 10, 21]), Open(0), Open(1)),
        ("a lead for of just over a unit", small([0, 11, 0, 0]), Open(-1), Met),
        ("bounds that all seats just reach", small([49, 0, 0, 50]), Open(5), Open(5)),
        ("bounds that all seats just miss", small([50, 0, 0, 51]), Missed, Missed),
        ("a lead that all seats could tie", small([0, 50, 0, 0]), Open(-4), Met),
        ("a lead that all seats could not tie", small([0, 51, 0, 52]), Met, Open(1)),
        ("a tie with no private vote", Stakes::new([7, 7, 0, 7, 10], 0), Missed, Met),
        ("a lead with no private vote", Stakes::new([7, 8, 0, 9, 10], 0), Met, Missed),
        ("256 bits against", large([most, zero, zero], most), Missed, Missed),
        ("256 bits for, and as many abstaining", large([zero, most, most], most), Met, Met),
        ("256 bits on each side", large([most, most, zero], zero), Open(1), Met),
    ]
}

#[test]
fn each_case_has_the_contracts_bounds() {
    for (name, stakes, majority, quorum) in cases() {
        assert_eq!(stakes.questions(), Some(Questions { majority, quorum }), "{name}");
    }
    assert_eq!(Stakes::new([0; 5], 1).questions(), None);
}

#[test]
fn the_outcome_is_that_of_a_simple_count_of_the_true_totals() {
    let rng = &mut rng(30);
    let mut below = |limit: u64| rng.next_u64() % limit;
    for _ in 0..20_000 {
        let unit = 1 + below(4);
        let hidden = [below(4), below(4), below(4)];
        let weight = hidden.iter().sum::<u64>() + below(2);
        let plain = [below(24), below(24), below(6)];
        let quorum = below(48);
        let questions = Stakes::new([plain[0], plain[1], plain[2], quorum, unit], weight).questions().unwrap();

        let [against, in_favor, abstaining] = [0, 1, 2].map(|choice| plain[choice] + hidden[choice] * unit);
        let expected = match (in_favor + abstaining >= quorum, in_favor > against) {
            (false, _) => Outcome::NoQuorum,
            (true, false) => Outcome::Outvoted,
            (true, true) => Outcome::Passed,
        };
        let [hidden_against, hidden_for, hidden_abstaining] = hidden.map(u64::cast_signed);
        assert_eq!(questions.outcome(hidden_for - hidden_against, hidden_for + hidden_abstaining), expected);
        match questions.settled() {
            Some(Outcome::Outvoted) => assert!(in_favor <= against),
            Some(settled) => assert_eq!(settled, expected),
            None => {}
        }
    }
}
