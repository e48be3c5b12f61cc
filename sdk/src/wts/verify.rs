//! The weight proof, and its four equations as terms of one pairing check.

use rayon::prelude::*;

use crate::curve::{G1, G2, G2Prepared, Scalar, combine, pairings_cancel, powers, u};
use crate::reference::ReferenceString;
use crate::transcript::Transcript;

/// A claim that a public vector `a` has the inner product `value` with the bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InnerProduct {
    /// `[a]g_w`, which the verifier works out for itself.
    pub commitment: G1,
    /// `⟨a, b⟩`
    pub value: Scalar,
}

/// A proof that some slots weigh at least `claim`, and that `keys` are their keys, masked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof {
    /// `W`
    pub claim: u64,
    /// `B1 = [b]u`
    pub bits_u: G1,
    /// `B2 = [b]v`
    pub bits_v: G2,
    /// `Q_b = [b(b − 1)/Z]u`
    pub bit_quotient: G1,
    /// `Q`
    pub q: G1,
    /// `P`
    pub p: G1,
    /// `R = P/τ`
    pub r: G1,
    /// `K_x, K_k, K_1..K_t`
    pub keys: Vec<G2>,
}

/// `ξ`, which mixes public vectors into the epoch's key once the bits and all claims are fixed.
pub(super) fn mixing_challenge(
    commitment: G1,
    bits_u: G1,
    bits_v: G2,
    claim: u64,
    products: &[InnerProduct],
) -> Scalar {
    let start = Transcript::labelled("vectors").with(&commitment).with(&claim).with(&bits_u).with(&bits_v).hash();
    let absorb =
        |state: Transcript, product: &InnerProduct| state.step().with(&product.commitment).with(&product.value).hash();
    products.iter().fold(start, absorb).challenge()
}

type Terms = Vec<(G1, Scalar)>;

/// A sum of pairings, as the G1 terms that go with each G2 point.
#[derive(Default)]
pub(crate) struct Fold {
    pub(crate) on_v: Terms,
    on_tau: Terms,
    on_vanishing: Terms,
    others: Vec<(Terms, G2)>,
}

impl Fold {
    pub(crate) fn pair(&mut self, terms: Terms, point: G2) {
        self.others.push((terms, point));
    }

    pub(crate) fn is_zero(&self, string: &ReferenceString) -> bool {
        let sum = |terms: &Terms| combine(terms.iter().copied());
        let others: Vec<_> =
            self.others.par_iter().map(|(terms, point)| (sum(terms), G2Prepared::from(point))).collect();
        let shared = [&self.on_v, &self.on_tau, &self.on_vanishing].map(sum).into_iter().zip(string.prepared.clone());
        pairings_cancel(shared.chain(others))
    }
}

impl Proof {
    /// Verify: E1 to E4 under the epoch key `commitment`. Alone, it shows only that the slots
    /// exist; a signature under `keys` shows that they back anything.
    pub fn verify(&self, string: &ReferenceString, commitment: G1, products: &[InnerProduct]) -> bool {
        let xi = mixing_challenge(commitment, self.bits_u, self.bits_v, self.claim, products);
        let seed = Transcript::labelled("weight-fold").with(&xi).with_all(&[self.bit_quotient, self.q, self.p, self.r]);
        let mut weights = seed.with_all(&self.keys).hash().weights();
        let mut fold = Fold::default();
        self.fold(string, commitment, products, weights.take_array(), Vec::new(), &mut fold);
        self.keys.len() == string.rows.keys.len() && fold.is_zero(string)
    }

    /// Adds E1 to E4 to `fold`, each under its weight. `beside[row]` holds the
    /// caller's own terms for `K_row`, which then share its pairing.
    pub(crate) fn fold(
        &self,
        string: &ReferenceString,
        commitment: G1,
        products: &[InnerProduct],
        [e1, e2, e3, e4]: [Scalar; 4],
        mut beside: Vec<Terms>,
        fold: &mut Fold,
    ) {
        let xi = mixing_challenge(commitment, self.bits_u, self.bits_v, self.claim, products);
        let mixed = || products.iter().zip(powers(xi).skip(1));
        let claim = Scalar::from(self.claim) + mixed().map(|(product, power)| product.value * power).sum::<Scalar>();
        let e1_over_n = e1 * string.slots.size_inverse();

        // E1  e(Q, [Z]v) + e(P + (W/N)·g_w, v) + Σ e(g_row/N, K_row) − e(C, B2) = 0
        // E2  e(R, [τ]v) − e(P, v) = 0
        // E3  e(Q_b, [Z]v) − e(B1, B2 − v) = 0
        // E4  e(u, B2) − e(B1, v) = 0
        fold.on_v.extend([(self.p, e1 - e2), (string.rows.weight[0], e1_over_n * claim), (self.bits_u, e3 - e4)]);
        fold.on_tau.push((self.r, e2));
        fold.on_vanishing.extend([(self.q, e1), (self.bit_quotient, e3)]);
        let mut on_bits = vec![(-commitment, e1), (-self.bits_u, e3), (u(), e4)];
        on_bits.extend(mixed().map(|(product, power)| (product.commitment, -e1 * power)));
        fold.pair(on_bits, self.bits_v);

        beside.resize(self.keys.len(), Vec::new());
        for ((mut terms, key), row) in beside.into_iter().zip(&self.keys).zip(&string.rows.keys) {
            terms.push((row[0], e1_over_n));
            fold.pair(terms, *key);
        }
    }
}
