//! An estimate for seats of any number and weight, from sampled splits.
//!
//! A *rival* of a split is another split with the same total, and a seat is exposed exactly when no rival moves it.
//! Each rival has a *leader*: the first, and so heaviest, seat that it moves. For each leader in turn, the search tries
//! both sides of the next seats, and drops an attempt once the lighter seats cannot make up its total. That much is
//! exact, and settles whales and seats of equal weight. When too many attempts are open, [`Spread::ways`] says how many
//! rivals to expect from each, and the chance that there is none is taken from a Poisson distribution: `exp(-ways)`.

use super::coins::Coins;
use super::spread::Spread;

/// How many splits are sampled.
const SAMPLES: usize = 128;
/// Any seed would do.
const SEED: u64 = 1;
/// The search from one leader stops when this many attempts are open.
const MAX_ATTEMPTS: usize = 16;
/// It also stops after this many seats, which is what [`Attempt::moved`] holds.
const MAX_DEPTH: usize = u64::BITS as usize;
/// With this many rivals expected, the chance of none is below `10^-8`.
const PLENTY: f64 = 20.0;

/// About the expected number of exposed seats. The weights should have no common divisor.
pub(super) fn exposed(weights: &[u128]) -> f64 {
    let spreads = Spread::of_each_tail(weights);
    let mut coins = Coins::new(SEED);
    let samples = (0..SAMPLES).map(|_| Sample::draw(weights, &spreads, &mut coins).exposed());
    samples.sum::<f64>() / SAMPLES as f64
}

/// The start of a possible rival: sides for the seats up to some position.
#[derive(Clone, Copy)]
struct Attempt {
    /// The total that the seats after that position must make.
    needed: u128,
    /// The seats that have changed sides. The lowest bit is the leader.
    moved: u64,
}

/// One split, and what has been found of its rivals.
struct Sample<'a> {
    weights: &'a [u128],
    /// The totals of the seats from each position on.
    spreads: &'a [Spread],
    is_for: Vec<bool>,
    /// The total that the seats from each position on make in this split.
    made: Vec<u128>,
    /// For each seat, how many rivals are expected to move it, out of those whose search chose its side.
    rivals: Vec<f64>,
    /// For each position, how many rivals are expected from the searches that stopped there.
    unsearched: Vec<f64>,
}

impl<'a> Sample<'a> {
    fn draw(weights: &'a [u128], spreads: &'a [Spread], coins: &mut Coins) -> Self {
        let count = weights.len();
        let is_for: Vec<_> = weights.iter().map(|_| coins.toss()).collect();
        let mut made = vec![0; count + 1];
        for seat in (0..count).rev() {
            made[seat] = made[seat + 1] + if is_for[seat] { weights[seat] } else { 0 };
        }
        Self { weights, spreads, is_for, made, rivals: vec![0.0; count], unsearched: vec![0.0; count + 1] }
    }

    /// The sum of the seats' chances that no rival moves them.
    fn exposed(mut self) -> f64 {
        let mut exposed = 0.0;
        // The rivals whose search stopped before the current seat. Half of them move it.
        let mut from_heavier = 0.0;
        // For each side, the weight of the last seat that was searched, and that seat's chance.
        let mut last = [(0, 0.0); 2];
        for (seat, &weight) in self.weights.iter().enumerate() {
            from_heavier += self.unsearched[seat] / 2.0;
            if from_heavier > PLENTY {
                // They hide all the lighter seats too.
                break;
            }
            let (last_weight, chance) = &mut last[usize::from(self.is_for[seat])];
            // Seats of one weight and side are interchangeable, so one search serves them all.
            if *last_weight != weight {
                self.search_from(seat);
                *last_weight = weight;
                *chance = (-self.rivals[seat] - from_heavier).exp();
            }
            exposed += *chance;
        }
        exposed
    }

    /// Records the rivals that `leader` leads.
    fn search_from(&mut self, leader: usize) {
        let unmoved = Attempt { needed: self.made[leader], moved: 0 };
        let mut open = Vec::from_iter(self.extend(unmoved, leader, leader, true));
        let mut next = leader + 1;
        // No attempt outlives the last seat: by then it needs 0, and `close_complete` takes it.
        while !open.is_empty() && open.len() < MAX_ATTEMPTS && next - leader < MAX_DEPTH {
            open = self.extend_all(&open, leader, next);
            next += 1;
            self.close_complete(&mut open, leader, next);
        }
        for attempt in open {
            let ways = self.spreads[next].ways(attempt.needed);
            self.record(attempt, leader, ways);
            self.unsearched[next] += ways;
        }
    }

    /// Tries both sides of `seat` in every attempt.
    fn extend_all(&self, open: &[Attempt], leader: usize, seat: usize) -> Vec<Attempt> {
        let mut extended = Vec::with_capacity(2 * open.len());
        for moves in [false, true] {
            extended.extend(open.iter().filter_map(|attempt| self.extend(*attempt, leader, seat, moves)));
        }
        // Attempts that need the same total succeed or fail together, and must not count as independent chances.
        extended.sort_by_key(|attempt| attempt.needed);
        extended.dedup_by(|dropped, kept| {
            let is_same = dropped.needed == kept.needed;
            if is_same {
                kept.moved |= dropped.moved;
            }
            is_same
        });
        extended
    }

    /// Gives `seat` a side, unless that leaves a total which is out of the lighter seats' range.
    fn extend(&self, attempt: Attempt, leader: usize, seat: usize, moves: bool) -> Option<Attempt> {
        let is_for = self.is_for[seat] != moves;
        let needed = if is_for { attempt.needed.checked_sub(self.weights[seat])? } else { attempt.needed };
        let moved = attempt.moved | u64::from(moves) << (seat - leader);
        (needed <= self.spreads[seat + 1].weight).then_some(Attempt { needed, moved })
    }

    /// An attempt is a rival for certain if the seats from `next` on need only stay where they are. Other ways to
    /// finish it are rivals by themselves, which a later leader finds.
    fn close_complete(&mut self, open: &mut Vec<Attempt>, leader: usize, next: usize) {
        if let Ok(found) = open.binary_search_by_key(&self.made[next], |attempt| attempt.needed) {
            self.record(open.remove(found), leader, f64::INFINITY);
        }
    }

    /// Credits `ways` rivals to each seat that the attempt has moved.
    fn record(&mut self, attempt: Attempt, leader: usize, ways: f64) {
        let mut moved = attempt.moved;
        while moved != 0 {
            self.rivals[leader + moved.trailing_zeros() as usize] += ways;
            // Clears the lowest bit that is set.
            moved &= moved - 1;
        }
    }
}
