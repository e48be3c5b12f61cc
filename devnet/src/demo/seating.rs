//! Who backs whom and who votes how, which only the demo knows. It is worked out from the stakes, with no chain.

use maacew::Choice;
use std::cmp::Reverse;

use alloy::primitives::U256;

const MAX_MANDATES: usize = 128;
/// One votes alone, and sixteen in a batch.
const MAX_DELEGATES: usize = 17;
/// A snapshot's unit leaves the supply with fewer units than this.
const WEIGHT_LIMIT: u64 = 1 << 36;
/// The delegates take turns, heaviest first, so that no less weight is for the proposal than against it.
const TURNS: [Choice; 3] = [Choice::For, Choice::Abstain, Choice::Against];

pub(super) struct PlannedSeat {
    /// Its owner's slot in the first act.
    pub(super) stakeholder: usize,
    pub(super) delegate: usize,
    /// In the snapshot's unit.
    weight: u64,
}

pub(super) struct Plan {
    /// Heaviest first.
    pub(super) seats: Vec<PlannedSeat>,
    /// By delegate. Each delegate has some weight.
    pub(super) choices: Vec<Choice>,
    /// The unit that the snapshot should have.
    pub(super) unit: U256,
    /// How many of the heaviest stakeholders have too little for a seat.
    pub(super) too_light: usize,
}

impl Plan {
    /// A seat takes a stake of `seat_unit`, which the heaviest of `stakes` has.
    pub(super) fn new(stakes: &[U256], seat_unit: U256) -> Self {
        let supply: U256 = stakes.iter().sum();
        let mut unit = seat_unit;
        while supply / unit >= U256::from(WEIGHT_LIMIT) {
            unit *= U256::from(10);
        }

        let mut owners = heaviest_first(stakes);
        owners.truncate(MAX_MANDATES);
        let candidates = owners.len();
        owners.retain(|owner| stakes[*owner] >= seat_unit);
        // A seat may weigh nothing in the snapshot's unit, and a delegate with only such seats could not vote.
        let with_weight = owners.iter().filter(|owner| stakes[**owner] >= unit).count();
        let delegates = with_weight.clamp(1, MAX_DELEGATES);

        let seat = |(place, &stakeholder): (usize, &usize)| PlannedSeat {
            stakeholder,
            delegate: place % delegates,
            weight: (stakes[stakeholder] / unit).to(),
        };
        let mut plan = Self {
            seats: owners.iter().enumerate().map(seat).collect(),
            choices: TURNS.into_iter().cycle().take(delegates).collect(),
            unit,
            too_light: candidates - owners.len(),
        };
        plan.break_a_tie();
        plan
    }

    /// The count in the clear: against, for and abstaining.
    pub(super) fn totals(&self) -> [u64; 3] {
        let mut totals = [0; 3];
        for seat in &self.seats {
            totals[self.choices[seat.delegate] as usize] += seat.weight;
        }
        totals
    }

    /// A tie would defeat the proposal, so the lightest delegate that is against it comes round.
    fn break_a_tie(&mut self) {
        let [against, in_favour, _] = self.totals();
        if against == in_favour
            && let Some(choice) = self.choices.iter_mut().rfind(|choice| **choice == Choice::Against)
        {
            *choice = Choice::For;
        }
    }
}

/// The slots, by falling stake.
pub(super) fn heaviest_first(stakes: &[U256]) -> Vec<usize> {
    let mut slots: Vec<usize> = (0..stakes.len()).collect();
    slots.sort_by_key(|slot| Reverse(stakes[*slot]));
    slots
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plan(stakes: &[u64]) -> Plan {
        let stakes: Vec<U256> = stakes.iter().copied().map(U256::from).collect();
        Plan::new(&stakes, U256::ONE)
    }

    #[test]
    fn the_proposal_passes_with_three_totals_whenever_the_stakes_allow() {
        assert_eq!(plan(&[5]).totals(), [0, 5, 0]);
        assert_eq!(plan(&[5, 5]).totals(), [0, 5, 5]);
        assert_eq!(plan(&[5, 5, 5]).totals(), [0, 10, 5]);
        assert_eq!(plan(&[4, 5, 5]).totals(), [4, 5, 5]);
        for count in 4..200 {
            let [against, in_favour, abstaining] = plan(&vec![1; count]).totals();
            assert!(0 < against && against < in_favour && abstaining > 0, "{count}");
        }
    }

    #[test]
    fn a_stake_with_no_weight_gets_no_delegate_of_its_own() {
        let plan = plan(&[0, 1 << 40, 99, 100]);
        assert_eq!(plan.unit, U256::from(100));
        assert_eq!(plan.too_light, 1);
        assert_eq!(plan.seats.len(), 3);
        assert_eq!(plan.choices.len(), 2);
    }
}
