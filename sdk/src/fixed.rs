//! Multiples of bases that never change.
//!
//! A table makes each use of a base faster, and costs as much as many uses. A command that proves once would only lose
//! by one, so a table is built once its base has been used often.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use ark_ec::AffineRepr;
use ark_ec::scalar_mul::BatchMulPreprocessing;

use crate::curve::{G1, G1Sum, G2, G2Sum, Scalar, Times, inner_product};
use crate::sums::ShiftedRow;

const USES_WITHOUT_TABLE: usize = 16;

/// Computes outside the lock. A rayon thread that waits inside it may pick up a task that needs
/// the same cell, and would deadlock.
pub(crate) fn cached<T>(cell: &OnceLock<T>, compute: impl FnOnce() -> T) -> &T {
    cell.get().unwrap_or_else(|| {
        let value = compute();
        cell.get_or_init(|| value)
    })
}

/// A table that is built on demand, after [`USES_WITHOUT_TABLE`] requests for it.
struct LateTable<T> {
    uses: AtomicUsize,
    table: OnceLock<T>,
}

impl<T> LateTable<T> {
    fn new() -> Self {
        Self { uses: AtomicUsize::new(0), table: OnceLock::new() }
    }

    fn get(&self, build: impl FnOnce() -> T) -> Option<&T> {
        let is_due = self.table.get().is_some() || self.uses.fetch_add(1, Ordering::Relaxed) >= USES_WITHOUT_TABLE;
        is_due.then(|| cached(&self.table, build))
    }
}

/// A row of bases in G1.
pub(crate) struct FixedRow {
    row: Vec<G1>,
    shifted: LateTable<ShiftedRow>,
}

impl FixedRow {
    pub(crate) fn new(row: &[G1]) -> Self {
        Self { row: row.to_vec(), shifted: LateTable::new() }
    }

    /// `Σ scalars[i]·row[i]`, over the shorter of the two.
    pub(crate) fn inner_product(&self, scalars: &[Scalar]) -> G1Sum {
        match self.shifted.get(|| ShiftedRow::new(&self.row)) {
            Some(shifted) => shifted.inner_product(scalars),
            None => inner_product(&self.row, scalars),
        }
    }
}

/// One base in G2.
pub(crate) struct FixedBase {
    base: G2,
    multiples: LateTable<BatchMulPreprocessing<G2Sum>>,
}

impl FixedBase {
    pub(crate) fn new(base: G2) -> Self {
        Self { base, multiples: LateTable::new() }
    }

    pub(crate) fn times(&self, scalar: Scalar) -> G2Sum {
        // The number of multiplications that arkworks sizes a table for; this gives 6-bit windows.
        const SIZED_FOR: usize = 512;
        match self.multiples.get(|| BatchMulPreprocessing::new(self.base.into_group(), SIZED_FOR)) {
            Some(multiples) => multiples.batch_mul(&[scalar])[0].into_group(),
            None => self.base.times(scalar),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::curve::{u, v};

    #[test]
    fn a_multiple_is_the_same_before_and_after_its_table_is_built() {
        let row = FixedRow::new(&[u(), -u()]);
        let base = FixedBase::new(v());
        for uses in 0..USES_WITHOUT_TABLE + 2 {
            assert_eq!(row.shifted.table.get().is_some(), uses > USES_WITHOUT_TABLE);
            let scalar = -Scalar::from(uses as u64);
            assert_eq!(row.inner_product(&[scalar + scalar, scalar]), u() * scalar);
            assert_eq!(base.times(scalar), v() * scalar);
        }
    }
}
