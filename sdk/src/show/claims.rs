//! Per-issuer claims in a named show: the paper's base case, where each issuer signs its own value.

use ark_ec::CurveGroup;
use rand_core::CryptoRngCore;

use crate::curve::{G1, G1Sum, G2, G2Sum, Scalar, Secret, Times, combine, u};
use crate::error::Error;
use crate::reference::ReferenceString;
use crate::roles::{CheckedTable, Credential};
use crate::slots::Backers;
use crate::wts::Fold;

/// The claims in one show. There is exactly one for each backer, in slot order: a multiple of any
/// other issuer's `U_c` would forge a claim of that issuer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ShownClaims {
    /// `M = Σ m_c·Y_c + t_c·v`
    pub(crate) key: G2,
    /// `D_c = t_c·u`, plus `Σ m_c·U_c` if the claims are hidden.
    pub(crate) hidden: G1,
    /// The claims, if they are disclosed.
    pub(crate) values: Vec<Scalar>,
}

impl ShownClaims {
    /// E5 gains `e(Γ', M)`, and   E6  `e(u, M) − e(D_c + Σ m_c·U_c, v) = 0`   over the disclosed claims.
    pub(super) fn fold(&self, keys: &[G1], gamma: G1, [e5, e6]: [Scalar; 2], fold: &mut Fold) {
        fold.pair(vec![(gamma, e5), (u(), e6)], self.key);
        let disclosed = keys.iter().zip(&self.values).map(|(key, value)| (*key, *value));
        fold.on_v.push((-(combine(disclosed) + self.hidden).into_affine(), e6));
    }
}

/// One set of backers' claims, added up.
pub(super) struct ClaimSums {
    values: Vec<Secret>,
    disclosed: bool,
    in_g1: G1Sum,
    in_g2: G2Sum,
}

impl ClaimSums {
    pub(super) fn new(
        table: &CheckedTable,
        credential: &Credential,
        backers: &Backers,
        disclosed: bool,
    ) -> Result<Self, Error> {
        let values: Vec<Secret> = backers.iter().map(|slot| credential.secret.claim_opening(*slot).value).collect();
        let keys = backers.iter().zip(&values).map(|(&slot, value)| {
            Ok(((table.public_key(slot)?.claim, **value), (table.signer(slot)?.key.claim, **value)))
        });
        let (in_g1, in_g2): (Vec<_>, Vec<_>) = keys.collect::<Result<_, Error>>()?;
        Ok(Self {
            values,
            disclosed,
            in_g1: if disclosed { G1Sum::default() } else { combine(in_g1) },
            in_g2: combine(in_g2),
        })
    }

    /// Adds `t_c` and the hidden claims to `secrets`. The signature must gain `t_c·Γ'`.
    pub(super) fn show(
        &self,
        string: &ReferenceString,
        secrets: &mut Vec<Secret>,
        rng: &mut impl CryptoRngCore,
    ) -> (ShownClaims, Secret) {
        let mask = Secret::random(rng);
        secrets.push(mask.clone());
        secrets.extend(self.values.iter().filter(|_| !self.disclosed).cloned());
        let shown = ShownClaims {
            key: (self.in_g2 + string.bit_bases().times_v.batch_mul(&[*mask])[0]).into_affine(),
            hidden: (self.in_g1 + u().times(*mask)).into_affine(),
            values: self.values.iter().filter(|_| self.disclosed).map(|value| **value).collect(),
        };
        (shown, mask)
    }

    pub(super) fn len(&self) -> usize {
        self.values.len()
    }
}
