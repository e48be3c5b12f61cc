//! The weight proof, and the challenge that its prover and its verifier both derive.

use crate::curve::{G1, G2, Scalar};
use crate::format::fields;
use crate::transcript::Transcript;

/// A claim that a public vector `a` has the inner product `value` with the bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InnerProduct {
    /// `[a]g_w`, which the verifier works out for itself.
    pub commitment: G1,
    /// `⟨a, b⟩`
    pub value: Scalar,
}
fields!(InnerProduct { commitment, value });

/// A proof that some slots weigh at least `claim`, and that `keys` are their keys, masked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof {
    /// `W`, the weight that is claimed.
    pub claim: u64,
    /// `B1 = [b]u`
    pub bits_u: G1,
    /// `B2 = [b]v`
    pub bits_v: G2,
    /// `Q_b = [b(b − 1)/Z]u`
    pub bit_quotient: G1,
    /// `Q`, the quotient of `b·C` by `Z`, blinded.
    pub q: G1,
    /// `P`, the remainder of that division without its constant term, blinded.
    pub p: G1,
    /// `R = P/τ`
    pub r: G1,
    /// `K_x, K_k, K_1..K_t`: the sum of the slots' keys on each key row, masked.
    pub keys: Vec<G2>,
}

/// `ξ`, which mixes public vectors into the epoch's key. It hashes the bits and every claimed value, so
/// an error in one value cannot be made to cancel an error in another.
pub(crate) fn mixing_challenge(
    commitment: G1,
    bits_u: G1,
    bits_v: G2,
    claim: u64,
    products: &[InnerProduct],
) -> Scalar {
    let mut state = Transcript::labelled("vectors").with(&commitment).with(&claim).with(&bits_u).with(&bits_v).hash();
    for product in products {
        state = state.step().with(&product.commitment).with(&product.value).hash();
    }
    state.challenge()
}
