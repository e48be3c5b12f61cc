//! One small, seeded DAO with 72 seats, and every secret in it.

use crate::Choice;
use std::sync::LazyLock;

use ark_ec::AffineRepr;

use crate::curve::u;
use crate::private_votes::*;
use crate::tests::deployment::{ceremony, owner, rng};
use crate::{Address, G1, Scalar, Slot};

pub(in crate::tests) const CONTRACT: MandatesContract = MandatesContract { chain_id: 31337, address: [0x3a; 20] };
pub(in crate::tests) const PROPOSAL: Proposal = Proposal { chain_id: 31337, governor: [0x60; 20], id: [0x1d; 32] };

// The delegates.
pub(in crate::tests) const ADA: usize = 0;
pub(in crate::tests) const BOB: usize = 1;
pub(in crate::tests) const CY: usize = 2;
/// Backed only by a seat that weighs nothing.
pub(in crate::tests) const DEE: usize = 3;

/// Each seat with its delegate and its weight. Seats 70 and 71 are slack slots in a registry.
const SEATS: [(Slot, usize, u64); 7] =
    [(0, ADA, 40), (1, BOB, 30), (2, BOB, 20), (5, ADA, 7), (9, DEE, 0), (70, ADA, 3), (71, CY, 5)];
/// Has a copy of a mandate for Ada that was made for another owner, and a weight of 11.
pub(in crate::tests) const COPIED_SEAT: Slot = 10;
/// Has `D_k = 0`, and a weight of 2.
pub(in crate::tests) const ZERO_SEAT: Slot = 20;

/// On the string of the frozen sample of a ceremony.
pub(crate) static BASES: LazyLock<VoteBases> =
    LazyLock::new(|| VoteBases::new(&ceremony(8, 2).verify().unwrap()).unwrap());
/// The same `τ`, at 96 seats.
pub(in crate::tests) static OTHER_BASES: LazyLock<VoteBases> =
    LazyLock::new(|| VoteBases::new(&ceremony(9, 0).verify().unwrap()).unwrap());
pub(in crate::tests) static ELECTION: LazyLock<Election> = LazyLock::new(Election::new);

/// The accounts of the private keys 1 to 5.
pub(in crate::tests) fn trustee_accounts() -> [Address; 5] {
    [
        "7e5f4552091a69125d5dfcb7b8c2659029395bdf",
        "2b5ad5c4795c026514f8317c7a215e218dccd6cf",
        "6813eb9362372eef6200f3b1dbc3f819671cba69",
        "1eff47bc3a10a45d4b230b5d10e37751fe6aa718",
        "e1ab8145f7e55dc933d51a18c793f901a3a0b276",
    ]
    .map(|account| hex::FromHex::from_hex(account).unwrap())
}

pub(in crate::tests) fn off_curve() -> G1 {
    G1::new_unchecked(1.into(), 3.into())
}

/// A key generation in which everyone has dealt.
pub(in crate::tests) struct Generation {
    pub(in crate::tests) attempt: Attempt,
    pub(in crate::tests) dealers: Vec<Dealer>,
    pub(in crate::tests) dealings: Vec<Dealing>,
}

impl Generation {
    pub(in crate::tests) fn new(threshold: u8, accounts: &[Address], seed: u64) -> Self {
        let rng = &mut rng(seed);
        let nominees: Vec<Nominee> = accounts.iter().map(|account| Nominee::new(*account, rng)).collect();
        let attempt = attempt(threshold, nominees.iter().map(Nominee::introduction).collect()).unwrap();
        let (dealers, dealings) = nominees.into_iter().map(|one| one.deal(&BASES, &attempt, rng).unwrap()).unzip();
        Self { attempt, dealers, dealings }
    }

    pub(in crate::tests) fn keys(&self) -> Vec<TrusteeKey> {
        self.dealers.iter().map(|dealer| dealer.finish(&BASES, &self.dealings).unwrap()).collect()
    }
}

pub(in crate::tests) fn attempt(threshold: u8, trustees: Vec<Introduction>) -> Result<Attempt, crate::Error> {
    Attempt::new(&BASES, PROPOSAL.chain_id, PROPOSAL.governor, threshold, trustees)
}

pub(in crate::tests) struct Election {
    pub(in crate::tests) delegates: Vec<DelegateSecret>,
    pub(in crate::tests) keys: Vec<CheckedDelegateKey>,
    pub(in crate::tests) mandates: Vec<Mandate>,
    pub(in crate::tests) snapshot: Snapshot,
    pub(in crate::tests) table: CheckedMandateTable,
    /// Three of five.
    pub(in crate::tests) trustees: Vec<TrusteeKey>,
    pub(in crate::tests) committee: Committee,
    pub(in crate::tests) poll: Poll,
}

impl Election {
    fn new() -> Self {
        let rng = &mut rng(140);
        let delegates: Vec<DelegateSecret> = (0..4).map(|_| DelegateSecret::generate(rng)).collect();
        let mut keys = Vec::new();
        for (secret, name) in delegates.iter().zip(["Ada", "Bob", "Cy", "Dee"]) {
            keys.push(secret.public_key(&BASES, name, rng).unwrap().check(&BASES, secret.fingerprint(), rng).unwrap());
        }

        let mut weighed = Vec::new();
        for (seat, delegate, weight) in SEATS {
            weighed.push((Mandate::new(&BASES, &CONTRACT, seat, owner(seat), &keys[delegate], rng).unwrap(), weight));
        }
        weighed.push((Mandate::new(&BASES, &CONTRACT, COPIED_SEAT, owner(0), &keys[ADA], rng).unwrap(), 11));
        weighed.push((
            Mandate { seat: ZERO_SEAT, ephemeral: u(), commitment: G1::zero(), hints: vec![G1::zero(); 71] },
            2,
        ));
        let seats =
            weighed.iter().map(|(mandate, weight)| (mandate.seat, mandate.seat_state(owner(mandate.seat), *weight)));
        let snapshot = Snapshot { contract: CONTRACT, timepoint: 1000, seats: seats.collect() };
        let mandates: Vec<Mandate> = weighed.into_iter().map(|(mandate, _)| mandate).collect();
        let table = MandateTable::add_up(&BASES, &snapshot, &mandates).unwrap().check(&BASES, &snapshot, rng).unwrap();

        let trustees = Generation::new(3, &trustee_accounts(), 141).keys();
        let committee = trustees[0].charter().check(&BASES).unwrap();
        let poll = Poll::new(PROPOSAL, CONTRACT.address, table.sums, committee.key);
        Self { delegates, keys, mandates, snapshot, table, trustees, committee, poll }
    }

    pub(in crate::tests) fn voter(&self, delegate: usize) -> Voter<'_> {
        Voter::new(&BASES, &self.table, &self.delegates[delegate])
    }

    pub(in crate::tests) fn vote(&self, delegate: usize, choice: Choice, seed: u64) -> PrivateVote {
        self.voter(delegate).prove(&self.poll, choice, &mut rng(seed)).unwrap().check(&BASES, &self.poll).unwrap()
    }

    /// The tally of these choices by Ada, Bob and Cy, who weigh 50, 50 and 5. Its bounds are `majority` and `quorum`.
    pub(in crate::tests) fn tally_of(
        &self,
        choices: [Choice; 3],
        majority: Question,
        quorum: Question,
        publishes_totals: bool,
    ) -> Tally {
        static VOTES: LazyLock<[[EncryptedVote; 3]; 3]> = LazyLock::new(|| {
            let vote = |delegate, choice| ELECTION.vote(delegate, choice, delegate as u64).encrypted();
            [ADA, BOB, CY].map(|delegate| Choice::ALL.map(|choice| vote(delegate, choice)))
        });
        let votes = VOTES.iter().zip(choices).map(|(votes, choice)| votes[choice as usize]);
        Tally {
            proposal: PROPOSAL,
            charter: self.trustees[0].charter().clone(),
            weight: self.table.sums.weight,
            publishes_totals,
            sums: TallySums::of(votes, publishes_totals),
            questions: Questions { majority, quorum },
        }
    }

    /// Ada and Cy are for, and Bob is against. So the margin is 5, and the turnout 55, and it passes.
    pub(in crate::tests) fn tally(&self) -> Tally {
        self.tally_of([Choice::For, Choice::Against, Choice::For], Question::Open(1), Question::Open(40), false)
    }

    /// The shares of the trustees with these numbers.
    pub(in crate::tests) fn shares(&self, tally: &Tally, trustees: &[usize]) -> Vec<OpeningShare> {
        let share = |number: &usize| self.trustees[number - 1].share(&BASES, tally, &mut rng(*number as u64)).unwrap();
        trustees.iter().map(share).collect()
    }

    /// `sk`, from trustees 1, 2 and 3.
    pub(in crate::tests) fn secret_key(&self) -> Scalar {
        self.trustees.iter().zip([3i64, -3, 1]).map(|(key, factor)| *key.share * Scalar::from(factor)).sum()
    }
}
