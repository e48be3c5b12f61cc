//! What private votes take from a reference string.

use std::fmt;
use std::sync::OnceLock;

use ark_ec::{AdditiveGroup, CurveGroup};

use crate::curve::{G1, G1Sum, G2, G2Prepared, Times};
use crate::error::{BadMandate, Error};
use crate::fixed::{FixedRow, cached};
use crate::limits::{MAX_SEATS, Slot};
use crate::merkle::{Tree, climb};
use crate::reference::ReferenceString;
use crate::slots::Slots;
use crate::transcript::Transcript;
use crate::words::Word;

/// An answer proves that a number has this many bits. Every string has more slots than that.
pub(crate) const RANGE_BITS: usize = 64;

/// The rows `u`, `g_w` and `v` of a verified string. Bases that the string lacks are derived on first use, so keep
/// one and share it.
pub struct VoteBases {
    pub(crate) slots: Slots,
    pub(crate) powers_of_u: Vec<G1>,
    pub(crate) powers_of_g_w: Vec<G1>,
    powers_of_v: Vec<G2>,
    /// `g_w/N`, on which weights are encrypted.
    pub(crate) g: G1,
    /// `[τ]u`, the base of a committee's key.
    pub(crate) h: G1,
    /// `[Z]u`
    pub(crate) vanishing_u: G1,
    /// `[Z]v`
    pub(crate) vanishing_v: G2,
    /// `v`, `[τ]v` and `[Z]v`, ready for pairings.
    pub(crate) prepared: [G2Prepared; 3],
    /// The row of `u`, for a voter's sums.
    pub(crate) fixed_u: FixedRow,
    /// The same for `g_w`.
    pub(crate) fixed_g_w: FixedRow,
    digest: Word,
    lagrange_u: OnceLock<Vec<G1>>,
    lagrange_g_w: OnceLock<Vec<G1>>,
    lagrange_v: OnceLock<Vec<G2>>,
    tree: OnceLock<Tree>,
    powers_of_two: OnceLock<G1>,
}

/// All that the contracts of private votes take from a string. A false one allows forgery, so a client compares
/// them before it trusts a deployment.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VoteConstants {
    /// `N`, the number of seats.
    pub size: u16,
    /// [`ReferenceString::digest`]
    pub digest: Word,
    /// The root of the tree of the seats' bases.
    pub bases_root: Word,
    /// `g_w/N`
    pub g: G1,
    /// `[τ]u`
    pub h: G1,
    /// `[Z]u`
    pub vanishing_u: G1,
    /// `[τ]v`
    pub tau: G2,
    /// `[Z]v`
    pub vanishing: G2,
}

/// One seat's base, which the contract takes with the seat's first mandate.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SeatBase {
    /// `[L_k]g_w`
    pub base: G1,
    /// The Merkle path to [`VoteConstants::bases_root`].
    pub path: Vec<Word>,
}

impl SeatBase {
    /// Checks that this is the base of `seat`, as the contract does. With another seat's base, an owner would add
    /// its weight to that seat.
    ///
    /// # Errors
    ///
    /// [`Error::Mandate`] if the seat does not exist, or the path does not lead to the root.
    pub fn check(&self, constants: &VoteConstants, seat: Slot) -> Result<(), Error> {
        if seat >= constants.size {
            return Err(BadMandate::SeatOutOfRange.into());
        }
        let k = usize::from(seat);
        if climb(leaf(k, &self.base), k, &self.path) != constants.bases_root {
            return Err(BadMandate::InvalidSeatBase.into());
        }
        Ok(())
    }
}

impl VoteBases {
    /// Takes every slot of `string` for a seat, the slack slots too.
    ///
    /// # Errors
    ///
    /// [`Error::TooManySeats`] past [`MAX_SEATS`].
    pub fn new(string: &ReferenceString) -> Result<Self, Error> {
        let size = string.slots.size();
        if size > MAX_SEATS {
            return Err(Error::TooManySeats(size));
        }
        let rows = &string.rows;
        Ok(Self {
            slots: string.slots,
            powers_of_u: rows.u.clone(),
            powers_of_g_w: rows.weight.clone(),
            powers_of_v: rows.v.clone(),
            g: rows.weight[0].times(string.slots.size_inverse()).into_affine(),
            h: rows.u[1],
            vanishing_u: (rows.u[size] - rows.u[0]).into_affine(),
            vanishing_v: string.vanishing,
            prepared: string.prepared.clone(),
            fixed_u: FixedRow::new(&rows.u),
            fixed_g_w: FixedRow::new(&rows.weight),
            digest: string.digest(),
            lagrange_u: if_known(string.bit_bases.get().map(|bases| &bases.u)),
            lagrange_g_w: if_known(string.lagrange.get().map(|bases| &bases.weight)),
            lagrange_v: if_known(string.bit_bases.get().map(|bases| &bases.v)),
            tree: OnceLock::new(),
            powers_of_two: OnceLock::new(),
        })
    }

    /// `N`, the number of seats.
    pub fn size(&self) -> usize {
        self.slots.size()
    }

    /// The digest of the string, by which keys and contracts name it.
    pub fn digest(&self) -> Word {
        self.digest
    }

    /// The constants to deploy the contracts with.
    pub fn constants(&self) -> VoteConstants {
        VoteConstants {
            size: self.size() as u16,
            digest: self.digest,
            bases_root: self.tree().root(),
            g: self.g,
            h: self.h,
            vanishing_u: self.vanishing_u,
            tau: self.powers_of_v[1],
            vanishing: self.vanishing_v,
        }
    }

    /// `G = Σ 2^j·[L_j]g_w` for `j` below 64, which the verifier checks answers against. It takes this beside the
    /// [constants](Self::constants), and a false one allows a false outcome.
    pub fn powers_of_two(&self) -> G1 {
        *cached(&self.powers_of_two, || {
            let from_the_top = self.lagrange_g_w().iter().take(RANGE_BITS).rev();
            from_the_top.fold(G1Sum::ZERO, |sum, base| sum.double() + base).into_affine()
        })
    }

    /// The base of one seat, with its path.
    ///
    /// # Errors
    ///
    /// [`Error::Mandate`] if the seat does not exist.
    #[doc(hidden)]
    pub fn seat_base(&self, seat: Slot) -> Result<SeatBase, Error> {
        let k = self.index(seat)?;
        Ok(SeatBase { base: self.lagrange_g_w()[k], path: self.tree().path(k) })
    }

    /// A seat as an index into any row.
    pub(crate) fn index(&self, seat: Slot) -> Result<usize, BadMandate> {
        let k = usize::from(seat);
        if k >= self.size() {
            return Err(BadMandate::SeatOutOfRange);
        }
        Ok(k)
    }

    /// `[L_k]u` for each seat.
    pub(crate) fn lagrange_u(&self) -> &[G1] {
        cached(&self.lagrange_u, || self.slots.lagrange_basis(&self.powers_of_u)).as_slice()
    }

    /// `[L_k]g_w` for each seat.
    pub(crate) fn lagrange_g_w(&self) -> &[G1] {
        cached(&self.lagrange_g_w, || self.slots.lagrange_basis(&self.powers_of_g_w)).as_slice()
    }

    /// `[L_k]v` for each seat, which only a prover needs.
    pub(crate) fn lagrange_v(&self) -> &[G2] {
        cached(&self.lagrange_v, || self.slots.lagrange_basis(&self.powers_of_v)).as_slice()
    }

    fn tree(&self) -> &Tree {
        cached(&self.tree, || {
            Tree::new(self.lagrange_g_w().iter().enumerate().map(|(k, base)| leaf(k, base)).collect())
        })
    }
}

/// A cell with a copy of `row`, or an empty one.
fn if_known<T: Clone>(row: Option<&T>) -> OnceLock<T> {
    row.cloned().map(OnceLock::from).unwrap_or_default()
}

/// `H("seat-base", k, [L_k]g_w)`
fn leaf(k: usize, base: &G1) -> Word {
    Transcript::labelled("seat-base").with(&(k as u64)).with(base).hash().0
}

impl fmt::Debug for VoteBases {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "VoteBases({})", hex::encode(self.digest))
    }
}
