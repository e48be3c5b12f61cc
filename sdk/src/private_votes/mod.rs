//! Private votes: a delegate votes its backers' stake, and nobody is named.
//!
//! Everyone starts from [`VoteBases`], on a verified reference string.
//!
//! | Role | Once | For each proposal |
//! |---|---|---|
//! | delegate | [`DelegateSecret::generate`], [`DelegateSecret::public_key`] | [`MandateTable::check`], [`Voter::new`], [`Voter::prove`] |
//! | stakeholder | [`DelegateKey::check`], [`Mandate::new`] | nothing |
//! | trustee | [`Nominee::new`], [`Nominee::deal`], [`Dealer::finish`] | [`TrusteeKey::share`] |
//! | anyone | [`Charter::check`] | [`Poll::verify`], [`Tally::open`] |
//!
//! A vote shows its choice, and the totals can give more away: read `docs/security.md` first.
//!
//! ```
//! use maacew::private_votes::*;
//! use maacew::{Ceremony, Choice, OsRng};
//!
//! # fn main() -> Result<(), maacew::Error> {
//! let rng = &mut OsRng;
//! let mut ceremony = Ceremony::start(8, 0)?;
//! ceremony.contribute(rng)?;
//! let bases = VoteBases::new(&ceremony.verify()?)?;
//! let contract = MandatesContract { chain_id: 1, address: [1; 20] };
//! let proposal = Proposal { chain_id: 1, governor: [2; 20], id: [3; 32] };
//!
//! // A committee of one makes its key.
//! let nominee = Nominee::new([4; 20], rng);
//! let attempt = Attempt::new(&bases, 1, proposal.governor, 1, vec![nominee.introduction()])?;
//! let (dealer, dealing) = nominee.deal(&bases, &attempt, rng)?;
//! let trustee = dealer.finish(&bases, &[dealing])?;
//! let committee = trustee.charter().check(&bases)?;
//!
//! // A stakeholder gives seat 0 to a delegate. On chain, the contract reads its weight of 70.
//! let delegate = DelegateSecret::generate(rng);
//! let key = delegate.public_key(&bases, "Ada", rng)?.check(&bases, delegate.fingerprint(), rng)?;
//! let mandate = Mandate::new(&bases, &contract, 0, [5; 20], &key, rng)?;
//! let snapshot = Snapshot { contract, timepoint: 100, seats: [(0, mandate.seat_state([5; 20], 70))].into() };
//! let poll = Poll::new(proposal, contract.address, snapshot.sums(&bases)?, committee.key);
//!
//! // The delegate votes.
//! let table = MandateTable::add_up(&bases, &snapshot, &[mandate])?.check(&bases, &snapshot, rng)?;
//! let vote = Voter::new(&bases, &table, &delegate).prove(&poll, Choice::For, rng)?.check(&bases, &poll)?;
//!
//! // After the deadline, the committee opens the totals.
//! let tally = Tally { proposal, votes: vec![vote.encrypted()] };
//! let state = TallyState { awaits_opening: true, votes_digest: tally.digest(), key: committee.key, weight: 70 };
//! let share = trustee.share(&bases, &tally, &state, rng)?;
//! assert_eq!(tally.open(&bases, &committee, &state, &[share])?.totals, [0, 70, 0]);
//! # Ok(())
//! # }
//! ```

mod attempt;
mod bases;
mod committee;
pub(crate) mod dealing;
pub(crate) mod delegate;
mod logarithm;
mod mandate;
pub(crate) mod opening;
mod poll;
pub(crate) mod prover;
mod receipt;
mod snapshot;
mod table;
mod tally;
mod trustee;
pub(crate) mod vote;

pub use attempt::{Attempt, Introduction};
pub use bases::{SeatBase, VoteBases, VoteConstants};
pub use committee::{Charter, Committee, CommitteeKey};
pub use dealing::Dealing;
pub use delegate::{CheckedDelegateKey, DelegateKey, DelegateSecret, Fingerprint};
pub use mandate::{Mandate, MandatesContract, SeatState};
pub use opening::{Opening, OpeningShare};
pub use poll::{Poll, Proposal};
pub use prover::{DraftVote, Voter};
pub use receipt::Receipt;
pub use snapshot::{Snapshot, SnapshotSums};
pub use table::{CheckedMandateTable, MandateTable};
pub use tally::{Tally, TallyState};
pub use trustee::{Dealer, Nominee, TrusteeKey};
pub use vote::{EncryptedVote, PrivateVote};

pub use crate::error::{BadCommittee, BadDelegateKey, BadMandate, BadOpening, BadSnapshot, BadTrustee, BadVote};
pub use crate::limits::{MAX_NAME_BYTES, MAX_SEATS, MAX_TRUSTEES};
