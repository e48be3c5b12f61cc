//! A DAO of private votes with every seat taken, and no chain.

use maacew::private_votes::*;
use maacew::{OsRng, Schema, Slot};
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
    pub committee: Committee,
    pub trustee: TrusteeKey,
    pub poll: Poll,
}

impl PrivateDao {
    /// `seats` is a size that a reference string can have.
    pub fn new(seats: Slot) -> Self {
        let rng = &mut OsRng;
        let bases = VoteBases::new(&setup(usize::from(seats) - 64, Schema::default()).0).unwrap();
        assert_eq!(bases.size(), usize::from(seats));
        let delegates = [DelegateSecret::generate(rng), DelegateSecret::generate(rng)];
        let keys = delegates.each_ref().map(|secret| {
            secret.public_key(&bases, "", rng).unwrap().check(&bases, secret.fingerprint(), rng).unwrap()
        });

        let mut order: Vec<Slot> = (0..seats).collect();
        // The same half in each run: the time to open a tally grows with the weight that voted.
        let mut shuffler = ChaCha8Rng::seed_from_u64(1);
        order.sort_by_cached_key(|_| shuffler.next_u64());
        let mut snapshot = Snapshot { contract: CONTRACT, timepoint: 1, seats: Default::default() };
        let mut mandates = Vec::new();
        for (place, seat) in order.into_iter().enumerate() {
            let mandate = Mandate::new(&bases, &CONTRACT, seat, [4; 20], &keys[place % 2], rng).unwrap();
            // Together they come close to the most that a snapshot weighs.
            snapshot.seats.insert(seat, mandate.seat_state([4; 20], (1 << 33) / (1 + u64::from(seat))));
            mandates.push(mandate);
        }
        let unchecked_table = MandateTable::add_up(&bases, &snapshot, &mandates).unwrap();
        let table = unchecked_table.clone().check(&bases, &snapshot, rng).unwrap();

        let nominee = Nominee::new([5; 20], rng);
        let attempt = Attempt::new(&bases, 1, PROPOSAL.governor, 1, vec![nominee.introduction()]).unwrap();
        let (dealer, dealing) = nominee.deal(&bases, &attempt, rng).unwrap();
        let trustee = dealer.finish(&bases, &[dealing]).unwrap();
        let committee = trustee.charter().check(&bases).unwrap();
        let poll = Poll::new(PROPOSAL, CONTRACT.address, snapshot.sums(&bases).unwrap(), committee.key);

        let [delegate, _] = delegates;
        let [key, _] = keys;
        Self { bases, delegate, key, snapshot, unchecked_table, table, committee, trustee, poll }
    }
}
