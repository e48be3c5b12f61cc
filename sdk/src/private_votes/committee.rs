//! A committee as everyone sees it: the charter that its trustees sign, and its public keys.

use std::collections::BTreeSet;

use ark_ec::{AffineRepr, CurveGroup};

use super::bases::VoteBases;
use crate::curve::{G1, G1Sum, Scalar, combine, pairings_cancel, powers};
use crate::error::{BadCommittee, Error};
use crate::format::{fields, format_named};
use crate::limits::MAX_TRUSTEES;
use crate::words::{Address, Word};

/// The key that votes are encrypted to. Whoever chooses it can read them, so a wallet remembers it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CommitteeKey {
    /// `PK = sk·h`
    pub point: G1,
    /// `PK' = sk·u`
    pub over_tau: G1,
}

/// The keys of a charter that has passed [`Charter::check`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Committee {
    /// The key that its trustees share.
    pub key: CommitteeKey,
    /// `m`, how many trustees it takes to open a tally.
    pub threshold: u8,
    /// `PK_i = s_i·h`, from trustee 1 on.
    pub public_shares: Vec<G1>,
}

/// The outcome of a key generation. Each trustee signs it with its account, and the DAO appoints it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Charter {
    /// The chain of the Governor.
    pub chain_id: u64,
    /// The only Governor that the committee serves.
    pub governor: Address,
    /// [`Attempt::id`](super::attempt::Attempt::id). Signing it is what ties each encryption key to its trustee.
    pub attempt: Word,
    /// `m`, how many trustees it takes to open a tally.
    pub threshold: u8,
    /// The trustees' accounts, from trustee 1 on.
    pub trustees: Vec<Address>,
    /// `F_0..F_(m−1)`, the sums of the dealings' commitments. The first is `PK`.
    pub commitments: Vec<G1>,
    /// `PK' = sk·u`
    pub key_over_tau: G1,
}
fields!(Charter { chain_id, governor, attempt, threshold, trustees, commitments, key_over_tau });
format_named!(Charter, "charter", 1);

impl Charter {
    /// The key that it names, unchecked. A charter with no commitment has none.
    pub fn key(&self) -> Option<CommitteeKey> {
        Some(CommitteeKey { point: *self.commitments.first()?, over_tau: self.key_over_tau })
    }

    /// Makes the contract's checks, and derives the public shares. It leaves out the trustees' signatures and that the
    /// key is new to the Governor. Its points are taken to be on the curve, as those from bytes or words are.
    ///
    /// # Errors
    ///
    /// [`Error::Committee`], with the first check that fails.
    pub fn check(&self, bases: &VoteBases) -> Result<Committee, Error> {
        check_members(self.threshold, &self.trustees)?;
        // With more, m trustees could not open a tally. With fewer, a smaller group could.
        if self.commitments.len() != usize::from(self.threshold) {
            return Err(BadCommittee::WrongCommitmentCount.into());
        }
        let key = self.key().ok_or(BadCommittee::WrongCommitmentCount)?;
        // Under a zero key, every vote is in the clear.
        if key.point.is_zero() {
            return Err(BadCommittee::ZeroCommitteeKey.into());
        }
        // C1: e(PK, v) = e(PK', [τ]v). A constant term on g_w in PK would let a voter encrypt any weight.
        let [on_v, on_tau, _] = bases.prepared.clone();
        if !pairings_cancel([(key.point.into_group(), on_v), (-key.over_tau.into_group(), on_tau)]) {
            return Err(BadCommittee::RogueCommitteeKey.into());
        }

        let numbers = 1..=self.trustees.len() as u8;
        let shares: Vec<G1Sum> = numbers.map(|number| public_share(&self.commitments, number)).collect();
        Ok(Committee { key, threshold: self.threshold, public_shares: G1Sum::normalize_batch(&shares) })
    }
}

/// `1 ≤ m ≤ n ≤ 32`, and no account counts as two trustees.
pub(super) fn check_members(threshold: u8, trustees: &[Address]) -> Result<(), BadCommittee> {
    if threshold == 0 || usize::from(threshold) > trustees.len() || trustees.len() > MAX_TRUSTEES {
        return Err(BadCommittee::InvalidThreshold);
    }
    if trustees.iter().collect::<BTreeSet<_>>().len() != trustees.len() {
        return Err(BadCommittee::RepeatedTrustee);
    }
    Ok(())
}

/// `Σ i^d·F_d`: the committed polynomial at trustee `i`, times `h`. Numbers start at 1, as its value at 0 is the secret.
pub(super) fn public_share(commitments: &[G1], number: u8) -> G1Sum {
    combine(commitments.iter().copied().zip(powers(Scalar::from(number))))
}
