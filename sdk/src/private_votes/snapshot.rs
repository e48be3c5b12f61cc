//! Every seat as of one timepoint.

use std::collections::BTreeMap;

use ark_ec::CurveGroup;

use super::bases::VoteBases;
use super::mandate::{MandatesContract, SeatState};
use crate::curve::{G1, G1Sum, Scalar, combine};
use crate::error::{BadSnapshot, Error};
use crate::format::{fields, format_named};
use crate::limits::Slot;
use crate::transcript::Transcript;
use crate::words::{Word, compress};

/// The unit of a snapshot keeps the whole supply below this many units.
const WEIGHT_LIMIT: u64 = 1 << 36;

/// The contract keeps this much of each step of the seats' digest, which saves every vote a read.
const SEATS_DIGEST_BYTES: usize = 26;

/// All taken seats, as read from the contract. Read them all: a node that is asked for some learns who asks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Snapshot {
    /// Where the seats are.
    pub contract: MandatesContract,
    /// `t`, on the weight source's clock.
    pub timepoint: u64,
    /// Each seat that had an owner at `t`, whatever it weighed.
    pub seats: BTreeMap<Slot, SeatState>,
}
fields!(Snapshot { contract, timepoint, seats });
format_named!(Snapshot, "snapshot", 1);

/// What the contract keeps of a complete snapshot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SnapshotSums {
    /// `t`, on the weight source's clock.
    pub timepoint: u64,
    /// `C = Σ w_k·[L_k]g_w`
    pub weights: G1,
    /// `D = Σ D_k`
    pub commitments: G1,
    /// The hash of each taken seat's number, owner and `e·u`. A delegate finds its seats by those, and `C` and `D` do
    /// not cover them: whoever could change one would make the delegate's only vote leave that seat out.
    pub seats_digest: Word,
    /// `Σ w_k`
    pub weight: u64,
}
fields!(SnapshotSums { timepoint, weights, commitments, seats_digest, weight });

impl Snapshot {
    /// Adds the seats up, as the contract does.
    ///
    /// # Errors
    ///
    /// [`Error::Snapshot`] if a seat does not exist, or weighs more than `2^36`.
    pub fn sums(&self, bases: &VoteBases) -> Result<SnapshotSums, Error> {
        let mut weights = Vec::with_capacity(self.seats.len());
        let mut digest = Transcript([0; 32]);
        for (seat, state) in &self.seats {
            let k = bases.index(*seat).map_err(|_| BadSnapshot::SeatOutOfRange(*seat))?;
            if state.weight > WEIGHT_LIMIT {
                return Err(BadSnapshot::WeightOutOfRange(*seat).into());
            }
            weights.push((bases.lagrange_g_w()[k], Scalar::from(state.weight)));
            digest = digest.step().with(&u64::from(*seat)).with(&state.owner).with(&compress(&state.ephemeral)).hash();
            digest.0[SEATS_DIGEST_BYTES..].fill(0);
        }
        Ok(SnapshotSums {
            timepoint: self.timepoint,
            weights: combine(weights).into_affine(),
            commitments: self.seats.values().map(|state| state.commitment).sum::<G1Sum>().into_affine(),
            seats_digest: digest.0,
            weight: self.seats.values().map(|state| state.weight).sum(),
        })
    }
}
