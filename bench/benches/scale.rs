//! One epoch, on all cores. The arguments are the registry's size and, if fewer, the issuers in it. Times are
//! the processor's, summed over the cores, in nanoseconds. Hints are made, checked and dropped a few at a time.

mod support;

use std::collections::BTreeMap;

use cpu_time::ProcessTime;
use maacew::*;
use rayon::prelude::*;
use support::*;

#[derive(Default)]
struct Clock(BTreeMap<&'static str, u64>);

impl Clock {
    fn add<T>(&mut self, name: &'static str, share: usize, work: impl FnOnce() -> T) -> T {
        let (start, result) = (ProcessTime::now(), work());
        *self.0.entry(name).or_default() += start.elapsed().as_nanos() as u64 / share as u64;
        result
    }
}

fn main() {
    let mut numbers = std::env::args().filter_map(|argument| argument.parse::<usize>().ok());
    let capacity = numbers.next().unwrap_or(8);
    let count = numbers.next().unwrap_or(capacity);
    let (mut clock, mut ceremony) = (Clock::default(), Ceremony::start(capacity, 1).unwrap());
    clock.add("contribute", 1, || ceremony.contribute(&mut OsRng).unwrap());
    let string = clock.add("load-string", 1, || ceremony.verify().inspect(|string| drop(string.constants())).unwrap());
    let schema = Schema::new(vec![attribute("role", false)], None).unwrap();
    let registry = Registry { chain_id: 1, address: [1; 20], string: string.digest(), schema };

    let mut coordinator = clock.add("build", 1, || Coordinator::new(&string, &registry, 1, &mut OsRng).unwrap());
    for slots in (0..count).collect::<Vec<_>>().chunks(32) {
        let issuers: Vec<Issuer> = slots.iter().map(|slot| issuer(&registry, *slot)).collect();
        let long_term: Vec<_> = clock.add("long-term-hints", count, || {
            issuers.par_iter().map(|one| one.hints(&string, &mut OsRng).unwrap()).collect()
        });
        let epoch: Vec<_> = clock.add("epoch-hints", count, || {
            issuers.par_iter().map(|one| one.epoch_hints(&string, 1, &mut OsRng).unwrap()).collect()
        });
        clock.add("check-issuer", count, || {
            let candidates = coordinator.check_all(long_term.iter().zip(&epoch));
            candidates.into_iter().for_each(|candidate| coordinator.add(candidate.unwrap()).unwrap());
        });
        // Spread over the run, so that the unit feels the same load as the rest.
        clock.add("pairing", 2 * count, || (0..2 * slots.len()).into_par_iter().for_each(|_| pairing()));
    }
    let (epoch, table) =
        clock.add("build", 1, || coordinator.build(|slot| 1_000_000_000_000 / (1 + u64::from(slot))).unwrap());
    let bytes = table.to_bytes();
    clock.add("check-table", 1, || {
        Table::from_bytes(&bytes).unwrap().check(&string, &registry, &epoch, &mut OsRng).unwrap()
    });

    clock.0.extend([
        ("seated", count as u64),
        ("table-bytes", bytes.len() as u64),
        ("slots", string.constants().size.into()),
    ]);
    clock.0.extend(peak_memory(std::process::id()).map(|peak| ("memory", peak)));
    println!("{}", serde_json::to_string(&clock.0).unwrap());
}
