//! What a proposal's private votes are cast under, and how far it has got.

use alloy::primitives::U256;
use maacew::private_votes::{CommitteeKey, Poll, Proposal, SnapshotSums, Tally};
use serde::Serialize;
use std::fmt;

use crate::abi::PrivateBallotBox as abi;
use crate::convert::from_g1;
use crate::error::Error;

/// How far a proposal has got. A public one is only ever pending, voting, counted or cancelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Phase {
    /// Its timepoint has not ended, so seats can still change for it.
    Pending,
    /// It takes plain votes, and no private one until its snapshot is complete.
    AwaitingSnapshot,
    /// It takes votes.
    Voting,
    /// Its deadline is past, and it has private votes for the committee to open.
    AwaitingOpening,
    /// Its tally is final.
    Counted,
    /// It is defeated, as its snapshot was not complete after a quarter of the voting period.
    SnapshotMissed,
    /// It is defeated, as it was not opened in time.
    Lapsed,
    /// It was withdrawn, or cancelled in the timelock.
    Canceled,
}

/// The word for it in messages and in JSON.
impl fmt::Display for Phase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// In the order of the contract's enum.
pub(super) const PHASES: [Phase; 8] = [
    Phase::Pending,
    Phase::AwaitingSnapshot,
    Phase::Voting,
    Phase::AwaitingOpening,
    Phase::Counted,
    Phase::SnapshotMissed,
    Phase::Lapsed,
    Phase::Canceled,
];

/// One proposal, as of one block. Times are in the weight source's clock, and each period includes its deadline.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Terms {
    /// The proposal as the SDK names it.
    pub proposal: Proposal,
    /// How far it has got.
    pub phase: Phase,
    /// The number of the committee that it was made under, or `None` if it is public.
    pub committee: Option<u64>,
    /// As of when its seats and stakes count. Voting starts after this.
    pub timepoint: u64,
    /// By when its snapshot must be complete, unless it is public.
    pub snapshot_deadline: u64,
    /// Until when it takes votes.
    pub deadline: u64,
    /// By when its tally must be opened. It is zero for a public proposal.
    pub opening_deadline: u64,
    /// The stake in one unit of its weights and totals, once its snapshot is complete.
    pub unit: Option<U256>,
    /// How many private votes it has accepted.
    pub private_votes: usize,
    pub(super) stored: abi::PrivateTerms,
}

impl Terms {
    /// The proposal's id.
    pub fn id(&self) -> U256 {
        U256::from_be_bytes(self.proposal.id)
    }

    /// What its private votes are made for and checked against.
    ///
    /// A node that lies can name a committee key of its own, and read a vote's weight. So remember [`Poll::key`], and
    /// tell the user when it changes.
    ///
    /// # Errors
    ///
    /// [`Error::NoPrivateVotes`] if the proposal is public, or its snapshot is not complete. [`Error::Sdk`] if the node
    /// gave a point that is off the curve.
    pub fn poll(&self) -> Result<Poll, Error> {
        let key = self.key()?;
        Ok(Poll::new(self.proposal, self.stored.poll.mandates.into(), self.sums()?, key))
    }

    /// Whether `tally` has exactly the private votes that the proposal has accepted, in their order.
    #[doc(hidden)]
    pub fn has_votes(&self, tally: &Tally) -> bool {
        tally.digest() == self.stored.votesDigest
    }

    /// Whether these are the sums of its snapshot, which must be complete.
    #[doc(hidden)]
    pub fn has_sums(&self, sums: &SnapshotSums) -> bool {
        self.sums().is_ok_and(|stored| stored == *sums)
    }

    fn sums(&self) -> Result<SnapshotSums, Error> {
        if self.unit.is_none() {
            return Err(Error::NoPrivateVotes("its snapshot is not complete"));
        }
        let stored = &self.stored.poll;
        Ok(SnapshotSums {
            timepoint: self.timepoint,
            weights: from_g1(stored.weights.clone())?,
            commitments: from_g1(stored.commitments.clone())?,
            seats_digest: stored.seatsDigest.0,
            weight: self.stored.weight,
        })
    }

    pub(super) fn key(&self) -> Result<CommitteeKey, Error> {
        if self.committee.is_none() {
            return Err(Error::NoPrivateVotes("it is public, so each account votes for itself"));
        }
        Ok(CommitteeKey {
            point: from_g1(self.stored.poll.key.clone())?,
            over_tau: from_g1(self.stored.keyOverTau.clone())?,
        })
    }
}
