//! The proof that a point holds a sum of distinct entries of a committed vector. A vote has one for its seats' weights,
//! and an answer has one for powers of two.

use ark_ec::CurveGroup;
use ark_ff::{AdditiveGroup, Field};
use rand_core::CryptoRngCore;
use zeroize::Zeroizing;

use super::bases::VoteBases;
use crate::curve::{G1, G1Sum, G2, Scalar, Secret, Times, combine, to_points, u};
use crate::error::Malformed;
use crate::fold::Fold;
use crate::format::fields;
use crate::sums::sum;
use crate::transcript::{Transcript, Weights};
use crate::words::{Word, Words, read_array, write_several};

/// All of a weight proof that `λ` covers. Only `Q` comes after it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct WeightCommitments {
    /// `B1 = [b]u`
    pub(crate) bits_u: G1,
    /// `B2 = [b]v`
    pub(crate) bits_v: G2,
    pub(crate) p: G1,
    pub(crate) r: G1,
}
fields!(WeightCommitments { bits_u, bits_v, p, r });

/// A weight proof, with all that it is checked against.
pub(crate) struct WeightClaim<'a> {
    /// `C`
    pub(crate) vector: G1,
    /// `E` in a vote, and `Y` in an answer.
    pub(crate) point: G1,
    /// `F`, which is `D − M` in a vote, and zero in an answer.
    pub(crate) foreign: G1,
    pub(crate) commitments: &'a WeightCommitments,
    /// `l`, which as a scalar is `λ`.
    pub(crate) transcript: Transcript,
    pub(crate) q: G1,
}

/// Whether V1 to V3 hold for every claim, in one pairing check whose weights start from `label`.
pub(crate) fn all_hold(bases: &VoteBases, label: &str, claims: &[WeightClaim<'_>]) -> bool {
    // The seed covers each Q too. A prover who knew the weights before it chose Q could move δ·g from P to its point,
    // and have Q cancel the error in V2.
    let mut seed = Transcript::label(label);
    for claim in claims {
        seed = seed.absorb(&claim.transcript.absorb(&claim.q).0);
    }
    let mut weights = seed.weights();
    let mut fold = Fold::default();
    for claim in claims {
        claim.add_to(&mut fold, &mut weights);
    }
    fold.is_zero_on(&bases.prepared)
}

impl WeightClaim<'_> {
    /// Adds V1 to V3, each as its left side less its right, and under a weight of its own.
    fn add_to(&self, fold: &mut Fold, weights: &mut Weights) {
        let WeightCommitments { bits_u, bits_v, p, r } = *self.commitments;
        let [v1, v2, v3] = weights.take_array();
        let lambda = self.transcript.challenge();

        // V1: e(C + λ·B1 + λ²·F, B2) = e(Q, [Z]v) + e(P + E + λ·B1, v). By the powers of λ: P + E is what the chosen
        // entries add up to, each is chosen once or not at all, and F is zero at each.
        let mut on_bits = vec![(self.vector, v1), (bits_u, v1 * lambda), (self.foreign, v1 * lambda * lambda)];
        fold.on_vanishing.push((-self.q, v1));
        fold.on_v.extend([(-p, v1), (-self.point, v1), (-bits_u, v1 * lambda)]);

        // V2: e(P, v) = e(R, [τ]v). Without it, P could have a constant term, and E any number.
        fold.on_v.push((p, v2));
        fold.on_tau.push((-r, v2));

        // V3: e(B1, v) = e(u, B2). Without it, the bit check could run on other bits than the sum's.
        fold.on_v.push((bits_u, v3));
        on_bits.push((-u(), v3));

        fold.pair(on_bits, bits_v);
    }
}

/// One weight proof in the making. Its polynomials are coefficients, from the constant term up.
pub(crate) struct WeightProver<'a> {
    bases: &'a VoteBases,
    /// Each chosen entry's place and value.
    chosen: Zeroizing<Vec<(usize, u64)>>,
    /// Hides the bits.
    pub(crate) beta: Secret,
    /// Hides what is left in `P`, `R` and `Q`.
    c: Secret,
    /// `b_0`
    pub(crate) bits: Zeroizing<Vec<Scalar>>,
    /// `b_0(b_0 − 1)/Z`
    bit_quotient: Zeroizing<Vec<Scalar>>,
    /// `q_0`
    quotient: Zeroizing<Vec<Scalar>>,
    /// `τ·r_0 + x/N`
    remainder: Zeroizing<Vec<Scalar>>,
}

impl<'a> WeightProver<'a> {
    /// For the sum of `entries` at the `places`. There is one entry for each seat.
    pub(crate) fn new(
        bases: &'a VoteBases,
        entries: &[u64],
        places: impl Iterator<Item = usize>,
        rng: &mut impl CryptoRngCore,
    ) -> Self {
        let slots = &bases.slots;
        let mut chosen = Zeroizing::new(Vec::with_capacity(entries.len()));
        chosen.extend(places.map(|place| (place, entries[place])));
        let mut bits = Zeroizing::new(vec![Scalar::ZERO; slots.size()]);
        for (place, _) in chosen.iter() {
            bits[*place] += Scalar::ONE;
        }
        let values: Vec<Scalar> = entries.iter().copied().map(Scalar::from).collect();
        let (quotient, remainder) = slots.divide_product(&values, &bits);
        Self {
            bases,
            chosen,
            beta: Secret::random(rng),
            c: Secret::random(rng),
            bits: slots.interpolate(&bits).into(),
            bit_quotient: slots.bit_quotient(&bits).into(),
            quotient: quotient.into(),
            remainder: remainder.into(),
        }
    }

    /// For a `point` that is the sum on `g`, and `τ` times `mask_over_tau`, which is `X'`.
    pub(crate) fn commit(&self, point: G1, mask_over_tau: &G1Sum) -> WeightCommitments {
        let bases = self.bases;
        let places = || self.chosen.iter().map(|(place, _)| *place);

        // B1 and B2, for b = b_0 + β·Z.
        let bits_u = sum(places().map(|j| bases.lagrange_u()[j])) + bases.vanishing_u.times(*self.beta);
        let bits_v = sum(places().map(|j| bases.lagrange_v()[j])) + bases.vanishing_v.times(*self.beta);

        // P = [τ·r_0]g_w − X + c·[τ·Z]u. The whole remainder is Σ w_j·L_j, whose scalars are short, and the point is
        // the rest of it.
        let remainder = combine(self.chosen.iter().map(|(j, value)| (bases.lagrange_g_w()[*j], (*value).into())));
        let tau_vanishing = (bases.powers_of_u[bases.size() + 1] - bases.h).into_affine();
        let p = remainder - point + tau_vanishing.times(*self.c);

        // R = [r_0]g_w − X' + c·[Z]u
        let over_tau = bases.fixed_g_w.inner_product(self.remainder.get(1..).unwrap_or_default());
        let r = over_tau - mask_over_tau + bases.vanishing_u.times(*self.c);

        let [bits_u, p, r] = to_points([bits_u, p, r]);
        WeightCommitments { bits_u, bits_v: bits_v.into_affine(), p, r }
    }

    /// `b = b_0 + β·Z`
    pub(crate) fn blinded_bits(&self) -> Zeroizing<Vec<Scalar>> {
        let size = self.bases.size();
        let mut b = Zeroizing::new(vec![Scalar::ZERO; size + 1]);
        b[..size].copy_from_slice(&self.bits);
        b[0] -= *self.beta;
        b[size] += *self.beta;
        b
    }

    /// `Q_w + λ·Q_b` for the committed `vector`, and the polynomial `more` on `u`. All that lies on that row goes into
    /// one polynomial, and so into one sum.
    pub(crate) fn quotient(&self, vector: G1, lambda: Scalar, more: &[Scalar]) -> G1Sum {
        let mut on_u = Zeroizing::new(vec![Scalar::ZERO; self.bases.size() + 1]);
        add_multiple(&mut on_u, Scalar::ONE, more);

        // Q_b = b_0(b_0 − 1)/Z + β·(b_0 + b − 1)
        add_multiple(&mut on_u, lambda, &self.bit_quotient);
        add_multiple(&mut on_u, lambda * *self.beta, &self.bits);
        add_multiple(&mut on_u, lambda * *self.beta, &self.blinded_bits());
        on_u[0] -= lambda * *self.beta;

        // Q_w = [q_0]g_w + β·C − c·h
        on_u[1] -= *self.c;
        let on_g_w = self.bases.fixed_g_w.inner_product(&self.quotient);
        self.bases.fixed_u.inner_product(&on_u) + on_g_w + vector.times(*self.beta)
    }
}

/// `sum += factor·polynomial`
pub(super) fn add_multiple(sum: &mut [Scalar], factor: Scalar, polynomial: &[Scalar]) {
    for (entry, coefficient) in sum.iter_mut().zip(polynomial) {
        *entry += factor * coefficient;
    }
}

impl Words for WeightCommitments {
    fn write_words(&self, out: &mut Vec<Word>) {
        self.bits_u.write_words(out);
        self.bits_v.write_words(out);
        write_several(&[self.p, self.r], out);
    }

    fn read_words(words: &mut &[Word]) -> Result<Self, Malformed> {
        let bits_u = G1::read_words(words)?;
        let bits_v = G2::read_words(words)?;
        let [p, r] = read_array(words)?;
        Ok(Self { bits_u, bits_v, p, r })
    }
}
