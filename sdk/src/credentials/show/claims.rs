//! Per-issuer claims in a named show: the paper's base case, where each issuer signs its own value.

use ark_ec::CurveGroup;
use rand_core::CryptoRngCore;

use crate::credentials::roles::{CheckedTable, Credential};
use crate::curve::{G1, G1Sum, G2, G2Sum, Scalar, Secret, Times, combine, u};
use crate::error::Error;
use crate::fold::Fold;
use crate::reference::ReferenceString;
use crate::slots::Backers;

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
    /// Adds the claims' part of E5, and E6. `keys` are the backers' `U_c`, and `gamma` is `Γ'`.
    pub(super) fn fold(&self, keys: &[G1], gamma: G1, [e5, e6]: [Scalar; 2], fold: &mut Fold) {
        // E5  gains e(Γ', M), so the signature covers the claims in M.
        // E6  e(u, M) − e(D_c + Σ m_c·U_c, v) = 0, over the disclosed claims.
        //     M holds these claims on the backers' keys, and nothing else. Without it, M could cancel
        //     K_x in E5, or hold other claims than those shown.
        fold.pair(vec![(gamma, e5), (u(), e6)], self.key);
        let disclosed = keys.iter().zip(&self.values).map(|(key, value)| (*key, *value));
        let in_g1 = combine(disclosed) + self.hidden;
        fold.on_v.push((-in_g1.into_affine(), e6));
    }
}

/// One set of backers' claims, added up.
pub(super) struct ClaimSums {
    /// Each backer's `m_c`, in slot order.
    values: Vec<Secret>,
    disclosed: bool,
    /// `Σ m_c·U_c` if the claims are hidden, else zero.
    in_g1: G1Sum,
    /// `Σ m_c·Y_c`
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
        let mut in_g1 = Vec::with_capacity(values.len());
        let mut in_g2 = Vec::with_capacity(values.len());
        for (&slot, value) in backers.iter().zip(&values) {
            in_g1.push((table.public_key(slot)?.claim, **value));
            in_g2.push((table.signer(slot)?.key.claim, **value));
        }
        Ok(Self {
            values,
            disclosed,
            in_g1: if disclosed { G1Sum::default() } else { combine(in_g1) },
            in_g2: combine(in_g2),
        })
    }

    /// The claims for one show, and their fresh mask `t_c`, for which the signature must gain `t_c·Γ'`.
    /// Adds `t_c` and the hidden claims to `secrets`.
    pub(super) fn show(
        &self,
        string: &ReferenceString,
        secrets: &mut Vec<Secret>,
        rng: &mut impl CryptoRngCore,
    ) -> (ShownClaims, Secret) {
        let mask = Secret::random(rng);
        secrets.push(mask.clone());

        // M = Σ m_c·Y_c + t_c·v, and D_c = t_c·u + Σ m_c·U_c over the hidden claims.
        let key = (self.in_g2 + string.fixed_v.times(*mask)).into_affine();
        let hidden = (self.in_g1 + u().times(*mask)).into_affine();
        let mut values = Vec::new();
        if self.disclosed {
            values.extend(self.values.iter().map(|value| **value));
        } else {
            secrets.extend_from_slice(&self.values);
        }
        (ShownClaims { key, hidden, values }, mask)
    }

    pub(super) fn len(&self) -> usize {
        self.values.len()
    }
}
