//! A DAO of private votes with every seat taken, and no chain.

use maacew::private_votes::*;
use maacew::{Choice, OsRng, Schema, Slot};
use rand_chacha::ChaCha8Rng;
use rand_core::{RngCore, SeedableRng};

use super::setup;

pub const CONTRACT: MandatesContract = MandatesContract { chain_id: 1, address: [1; 20] };
const PROPOSAL: Proposal = Proposal { chain_id: 1, governor: [2; 20], id: [3; 32] };

pub struct PrivateDao {
    pub bases: VoteBases,
    /// Has a random half of the seats.
    pub delegate: DelegateSecret,
    pub key: CheckedDelegateKey,
    pub snapshot: Snapshot,
    pub unchecked_table: MandateTable,
    pub table: CheckedMandateTable,
    /// Any three of the five open a tally.
    pub trustees: Vec<TrusteeKey>,
    pub poll: Poll,
}

impl PrivateDao {
    /// `seats` is a size that a reference string can have.
    pub fn new(seats: Slot) -> Self {
        Self::weighing(seats, 1 << 36)
    }

    /// The same, with seats that weigh `weight` together.
    pub fn weighing(seats: Slot, weight: u64) -> Self {
        let rng = &mut OsRng;
        let bases = VoteBases::new(&setup(usize::from(seats) - 64, Schema::default()).0).unwrap();
        assert_eq!(bases.size(), usize::from(seats));
        let delegates = [DelegateSecret::generate(rng), DelegateSecret::generate(rng)];
        let keys = delegates.each_ref().map(|secret| {
            secret.public_key(&bases, "", rng).unwrap().check(&bases, secret.fingerprint(), rng).unwrap()
        });

        let mut order: Vec<Slot> = (0..seats).collect();
        // The same half in each run.
        let mut shuffler = ChaCha8Rng::seed_from_u64(1);
        order.sort_by_cached_key(|_| shuffler.next_u64());
        let mut snapshot = Snapshot { contract: CONTRACT, timepoint: 1, seats: Default::default() };
        let mut mandates = Vec::new();
        let mut weights = Vec::from_iter((0..seats).map(|seat| weight / 8 / (1 + u64::from(seat))));
        weights[0] += weight - weights.iter().sum::<u64>();
        for (place, seat) in order.into_iter().enumerate() {
            let mandate = Mandate::new(&bases, &CONTRACT, seat, [4; 20], &keys[place % 2], rng).unwrap();

            snapshot.seats.insert(seat, mandate.seat_state([4; 20], weights[usize::from(seat)]));
            mandates.push(mandate);
        }
        let unchecked_table = MandateTable::add_up(&bases, &snapshot, &mandates).unwrap();
        let table = unchecked_table.clone().check(&bases, &snapshot, rng).unwrap();

        let nominees = Vec::from_iter((5..10).map(|account| Nominee::new([account; 20], rng)));
        let introductions = nominees.iter().map(Nominee::introduction).collect();
        let attempt = Attempt::new(&bases, 1, PROPOSAL.governor, 3, introductions).unwrap();
        let (dealers, dealings): (Vec<_>, Vec<_>) =
            nominees.into_iter().map(|nominee| nominee.deal(&bases, &attempt, rng).unwrap()).unzip();
        let trustees = Vec::from_iter(dealers.iter().map(|dealer| dealer.finish(&bases, &dealings).unwrap()));
        let committee = trustees[0].charter().check(&bases).unwrap();
        let poll = Poll::new(PROPOSAL, CONTRACT.address, snapshot.sums(&bases).unwrap(), committee.key);

        let [delegate, _] = delegates;
        let [key, _] = keys;
        Self { bases, delegate, key, snapshot, unchecked_table, table, trustees, poll }
    }

    /// The tally once the delegate has voted for the proposal, with both questions open, and two other trustees' shares.
    pub fn due_tally(&self) -> (Tally, Vec<OpeningShare>) {
        let Self { bases, poll, .. } = self;
        let draft = Voter::new(bases, &self.table, &self.delegate).prove(poll, Choice::For, &mut OsRng).unwrap();
        let tally = Tally {
            proposal: poll.proposal(),
            charter: self.trustees[0].charter().clone(),
            weight: self.snapshot.sums(bases).unwrap().weight,
            publishes_totals: false,
            sums: TallySums::of([draft.check(bases, poll).unwrap().encrypted()], false),
            questions: Questions { majority: Question::Open(1), quorum: Question::Open(1) },
        };
        let shares =
            self.trustees[1..3].iter().map(|trustee| trustee.share(bases, &tally, &mut OsRng).unwrap()).collect();
        (tally, shares)
    }
}
