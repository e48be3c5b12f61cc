//! The weight proof's four equations, as terms of one pairing check.

use super::proof::{InnerProduct, Proof, mixing_challenge};
use crate::curve::{G1, Scalar, powers, u};
use crate::fold::{Fold, Terms};
use crate::reference::ReferenceString;
use crate::transcript::Transcript;

impl Proof {
    /// Verify: whether E1 to E4 hold under the epoch key `commitment`, which the caller has from the registry.
    ///
    /// Alone, it shows only that the slots exist; a signature under `keys` shows that they back anything.
    pub fn verify(&self, string: &ReferenceString, commitment: G1, products: &[InnerProduct]) -> bool {
        // One key for each key row. A spare one would be in no equation.
        if self.keys.len() != string.rows.keys.len() {
            return false;
        }

        // The weights hash the whole proof: ξ covers what is not listed here.
        let xi = mixing_challenge(commitment, self.bits_u, self.bits_v, self.claim, products);
        let seed = Transcript::labelled("weight-fold").with(&xi).with_all(&[self.bit_quotient, self.q, self.p, self.r]);
        let mut weights = seed.with_all(&self.keys).hash().weights();

        let mut fold = Fold::default();
        self.fold(string, commitment, products, weights.take_array(), Vec::new(), &mut fold);
        fold.is_zero(string)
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
        // E1  e(Q, [Z]v) + e(P + (W/N)·g_w, v) + Σ e(g_row/N, K_row) − e(C, B2) = 0
        //     W and each K_row are sums over the slots that the bits pick from C. Without it, any weight
        //     would go with any keys.
        // E2  e(R, [τ]v) − e(P, v) = 0
        //     P has no constant term. Without it, P could make up for any W in E1.
        // E3  e(Q_b, [Z]v) − e(B1, B2 − v) = 0
        //     Each b_k is 0 or 1. Without it, one backer could count many times.
        // E4  e(u, B2) − e(B1, v) = 0
        //     B1 and B2 hold the same bits. Without it, E3 could run on other bits than E1.

        // Public vectors: number l, from 1, adds ξ^l·[a]g_w to C and ξ^l·n to W.
        let xi = mixing_challenge(commitment, self.bits_u, self.bits_v, self.claim, products);
        let mixed = || products.iter().zip(powers(xi).skip(1));
        let mixed_values: Scalar = mixed().map(|(product, power)| product.value * power).sum();
        let claim = Scalar::from(self.claim) + mixed_values;
        let e1_over_n = e1 * string.slots.size_inverse();

        // With v: P from E1 and E2, (W/N)·g_w from E1, and B1 from E3 and E4.
        let g_w = string.rows.weight[0];
        fold.on_v.extend([(self.p, e1 - e2), (g_w, e1_over_n * claim), (self.bits_u, e3 - e4)]);

        // With [τ]v: R from E2.
        fold.on_tau.push((self.r, e2));

        // With [Z]v: Q from E1, and Q_b from E3.
        fold.on_vanishing.extend([(self.q, e1), (self.bit_quotient, e3)]);

        // With B2: −C and its vectors from E1, −B1 from E3, and u from E4.
        let mut on_bits = vec![(-commitment, e1), (-self.bits_u, e3), (u(), e4)];
        on_bits.extend(mixed().map(|(product, power)| (product.commitment, -e1 * power)));
        fold.pair(on_bits, self.bits_v);

        // With each K_row: g_row/N from E1.
        beside.resize(self.keys.len(), Vec::new());
        for ((mut terms, key), row) in beside.into_iter().zip(&self.keys).zip(&string.rows.keys) {
            terms.push((row[0], e1_over_n));
            fold.pair(terms, *key);
        }
    }
}
