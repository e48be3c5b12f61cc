//! Times in pairings. Each turn of some work is timed between two turns of the pairing, so that a slow moment of the
//! machine slows both.

use std::collections::BTreeMap;
use std::hint::black_box;
use std::time::{Duration, Instant};

use cpu_time::ThreadTime;

/// The pairing and the bare multiples go round this many inputs. A processor learns the branches of a single one, and then
/// runs a pairing up to a fifth faster, depending on what ran in between.
pub const INPUTS: u64 = 64;
/// A turn repeats its work for about this long.
const TURN: Duration = Duration::from_millis(3);
/// A row takes turns for this long, and at least this many.
const ROW: Duration = Duration::from_secs(4);
const FEWEST_TURNS: usize = 9;
/// Enough for the SDK to build its tables, as in a process that proves often.
const WARM_UP_RUNS: usize = 20;
const WARM_UP: Duration = Duration::from_secs(1);

/// The rows so far, in pairings.
pub struct Timer {
    pairing: Box<dyn FnMut() + Send>,
    /// Every turn of the pairing, in nanoseconds.
    pairings: Vec<f64>,
    rows: BTreeMap<String, f64>,
}

impl Timer {
    pub fn new(pairing: impl FnMut() + Send + 'static) -> Self {
        Self { pairing: Box::new(pairing), pairings: Vec::new(), rows: BTreeMap::new() }
    }

    /// Times `work` on this thread.
    pub fn time<T>(&mut self, id: &str, work: impl FnMut() -> T) {
        self.time_each(id, 1, work);
    }

    /// For `work` that handles `items` at once, the time of one.
    pub fn time_each<T>(&mut self, id: &str, items: u32, mut work: impl FnMut() -> T) {
        let start = Instant::now();
        let mut once = nanoseconds(1, &mut work);
        for _ in (1..WARM_UP_RUNS).take_while(|_| start.elapsed() < WARM_UP) {
            once = once.min(nanoseconds(1, &mut work));
        }
        let repeats = (TURN.as_nanos() as f64 / once).ceil() as u32;
        self.time_turns(id, FEWEST_TURNS, || nanoseconds(repeats, &mut work) / f64::from(items));
    }

    /// For a `turn` that times itself, and returns nanoseconds. The row is the median turn.
    pub fn time_turns(&mut self, id: &str, fewest: usize, mut turn: impl FnMut() -> f64) {
        let start = Instant::now();
        let mut ratios = Vec::new();
        let mut before = self.pairing_turn();
        while ratios.len() < fewest || start.elapsed() < ROW {
            let time = turn();
            let after = self.pairing_turn();
            ratios.push(time / before.midpoint(after));
            before = after;
        }
        let pairings = median(ratios);
        eprintln!("{id}: {pairings:.3} pairings");
        self.rows.insert(id.into(), pairings);
    }

    /// One pairing's time just now, in nanoseconds.
    pub fn pairing_turn(&mut self) -> f64 {
        let time = nanoseconds(5, &mut self.pairing);
        self.pairings.push(time);
        time
    }

    /// Each row in nanoseconds at the speed of the run's median pairing, which is the row `pairing`.
    pub fn finish(self) -> BTreeMap<String, u64> {
        let pairing = median(self.pairings);
        let rows = self.rows.into_iter().chain([("pairing".into(), 1.0)]);
        rows.map(|(id, pairings)| (id, (pairings * pairing).round() as u64)).collect()
    }
}

/// The processor time that `work` takes on this thread, over `repeats` runs.
pub fn nanoseconds<T>(repeats: u32, mut work: impl FnMut() -> T) -> f64 {
    let start = ThreadTime::now();
    for _ in 0..repeats {
        black_box(work());
    }
    start.elapsed().as_nanos() as f64 / f64::from(repeats)
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
