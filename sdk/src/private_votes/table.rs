//! The mandate table: all mandates' hints, added up for each seat.

use ark_ec::CurveGroup;
use rand_core::CryptoRngCore;

use super::bases::VoteBases;
use super::mandate::Mandate;
use super::snapshot::{Snapshot, SnapshotSums};
use crate::curve::{G1, G1Sum, Scalar, combine, inner_product, pairings_cancel, random_weight};
use crate::error::{BadSnapshot, Error};
use crate::format::{fields, format_named};
use crate::sums::sum_each;
use crate::words::Word;

/// `T_j` for each seat. Anyone can make one, and nobody is trusted to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MandateTable {
    pub(crate) rows: Vec<G1>,
}
fields!(MandateTable { rows });
format_named!(MandateTable, "mandate-table", 1);

/// A table that passed [`MandateTable::check`], with its snapshot.
#[derive(Clone, Debug)]
pub struct CheckedMandateTable {
    pub(crate) rows: Vec<G1>,
    pub(crate) snapshot: Snapshot,
    pub(crate) sums: SnapshotSums,
    /// The digest of the string that it was checked on.
    pub(crate) string: Word,
}
fields!(CheckedMandateTable { rows, snapshot, sums, string });

impl CheckedMandateTable {
    /// The same rows for another snapshot, if that has the same mandates: T1 involves nothing else of a snapshot.
    #[doc(hidden)]
    pub fn for_snapshot(self, bases: &VoteBases, snapshot: &Snapshot) -> Option<Self> {
        if self.string != bases.digest() {
            return None;
        }
        let commitments =
            |of: &Snapshot| Vec::from_iter(of.seats.iter().map(|(seat, state)| (*seat, state.commitment)));
        if commitments(&self.snapshot) != commitments(snapshot) {
            return None;
        }
        Some(Self { sums: snapshot.sums(bases).ok()?, snapshot: snapshot.clone(), ..self })
    }
}

impl MandateTable {
    /// Adds up the hints of the snapshot's seats. `mandates` may come from any log or mirror, in any order: one is
    /// used only if its hints have the hash that the snapshot gives its seat.
    ///
    /// # Errors
    ///
    /// [`Error::Snapshot`], naming a seat whose hints are not among them.
    pub fn add_up(bases: &VoteBases, snapshot: &Snapshot, mandates: &[Mandate]) -> Result<Self, Error> {
        let mut columns = vec![Vec::with_capacity(snapshot.seats.len()); bases.size()];
        for (seat, state) in &snapshot.seats {
            let is_its_own = |mandate: &&Mandate| mandate.seat == *seat && mandate.hints_hash() == state.hints_hash;
            let mandate = mandates.iter().find(is_its_own).ok_or(BadSnapshot::MissingHints(*seat))?;

            let other_seats = columns.iter_mut().enumerate().filter(|(j, _)| *j != usize::from(*seat));
            for ((_, column), hint) in other_seats.zip(&mandate.hints) {
                column.push(*hint);
            }
        }
        Ok(Self { rows: G1Sum::normalize_batch(&sum_each(columns)) })
    }

    /// Checks every row, and not only the caller's own. Whoever made the table could otherwise spoil one row, and
    /// learn from a delegate's silence that the seat is its own.
    ///
    /// # Errors
    ///
    /// [`Error::Snapshot`] if a row is false, or as [`Snapshot::sums`].
    pub fn check(
        self,
        bases: &VoteBases,
        snapshot: &Snapshot,
        rng: &mut impl CryptoRngCore,
    ) -> Result<CheckedMandateTable, Error> {
        let sums = snapshot.sums(bases)?;
        if self.rows.len() != bases.size() {
            return Err(BadSnapshot::InvalidTable.into());
        }

        // T1: e(Σ x_j·T_j, [τ]v) = e(Σ x_j·(ω^j·T_j + D − D_j), v)
        let weights: Vec<Scalar> = self.rows.iter().map(|_| random_weight(rng)).collect();
        let times_points: Vec<Scalar> = weights.iter().zip(bases.slots.points()).map(|(x, point)| point * x).collect();
        let own_terms = snapshot.seats.iter().map(|(seat, state)| (state.commitment, weights[usize::from(*seat)]));
        let right = inner_product(&self.rows, &times_points) + sums.commitments * weights.iter().sum::<Scalar>()
            - combine(own_terms);
        let [on_v, on_tau, _] = bases.prepared.clone();
        if !pairings_cancel([(inner_product(&self.rows, &weights), on_tau), (-right, on_v)]) {
            return Err(BadSnapshot::InvalidTable.into());
        }
        Ok(CheckedMandateTable { rows: self.rows, snapshot: snapshot.clone(), sums, string: bases.digest() })
    }
}
