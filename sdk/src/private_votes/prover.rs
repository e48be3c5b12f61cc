//! Finding one's seats, and voting with them.

use crate::choice::Choice;
use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::{AdditiveGroup, Field};
use rand_core::CryptoRngCore;
use rayon::prelude::*;
use zeroize::{ZeroizeOnDrop, Zeroizing};

use super::bases::VoteBases;
use super::delegate::DelegateSecret;
use super::mandate::{SeatState, blinding};
use super::poll::Poll;
use super::snapshot::Snapshot;
use super::table::CheckedMandateTable;
use super::vote::{PrivateVote, VoteBody};
use crate::curve::{G1, G1Sum, Scalar, Secret, Times, combine, redacted, times_root_of_unity, to_points, u};
use crate::error::{BadCommittee, BadSnapshot, Error};
use crate::limits::Slot;
use crate::sums::sum;

/// A seat whose mandate is for this delegate.
#[derive(Clone, ZeroizeOnDrop)]
pub(crate) struct OwnSeat {
    /// `j`
    pub(crate) index: usize,
    /// `w_j`
    pub(crate) weight: u64,
    /// `r_j`
    pub(crate) blinding: Secret,
}

/// A delegate with its seats at one snapshot. It serves every proposal that shares the snapshot.
#[derive(Clone)]
pub struct Voter<'a> {
    bases: &'a VoteBases,
    table: &'a CheckedMandateTable,
    pub(crate) rho: Secret,
    pub(crate) seats: Vec<OwnSeat>,
}
redacted!(Voter<'_>);

/// A vote that has not been verified yet, and so cannot be read or sent. A false one is not blinded, and could show
/// whoever spoiled the prover's inputs which seats it was made from.
pub struct DraftVote(pub(crate) PrivateVote);
redacted!(DraftVote);

impl DraftVote {
    /// Verifies the vote, and releases it.
    ///
    /// # Errors
    ///
    /// As [`Poll::verify`]. It means that the poll's two forms of the committee's key do not match.
    pub fn check(self, bases: &VoteBases, poll: &Poll) -> Result<PrivateVote, Error> {
        poll.verify(bases, std::slice::from_ref(&self.0))?;
        Ok(self.0)
    }
}

/// The fresh secrets of one vote.
pub(crate) struct Masks {
    /// Hides the bits.
    pub(crate) beta: Secret,
    /// Hides `ρ·u` in `M`.
    pub(crate) mu: Secret,
    /// Encrypts the weight.
    pub(crate) k: Secret,
    /// Hides what is left in `P`, `R` and `Q`.
    pub(crate) c: Secret,
}

impl Masks {
    pub(crate) fn new(rng: &mut impl CryptoRngCore) -> Self {
        Self { beta: Secret::random(rng), mu: Secret::random(rng), k: Secret::random(rng), c: Secret::random(rng) }
    }
}

/// Coefficients, from the constant term up, of the polynomials that depend on the seats alone.
pub(crate) struct Polynomials {
    /// `b_0`
    bits: Zeroizing<Vec<Scalar>>,
    /// `b_0(b_0 − 1)/Z`
    bit_quotient: Zeroizing<Vec<Scalar>>,
    /// `q_0`
    weight_quotient: Zeroizing<Vec<Scalar>>,
    /// `τ·r_0 + W/N`
    weight_remainder: Zeroizing<Vec<Scalar>>,
    /// `Σ r_j·L_j`
    blindings: Zeroizing<Vec<Scalar>>,
}

impl DelegateSecret {
    /// The seats that back this delegate, in order. It tries its viewing key on every seat, and needs no hints.
    pub fn seats_in(&self, bases: &VoteBases, snapshot: &Snapshot) -> Vec<Slot> {
        own_seats(bases, snapshot, self).iter().map(|seat| seat.index as Slot).collect()
    }
}

/// A seat whose `D_k` does not come out exactly is passed over in silence: an owner who could make a delegate complain
/// would know that it had found that delegate's wallet.
fn own_seats(bases: &VoteBases, snapshot: &Snapshot, secret: &DelegateSecret) -> Vec<OwnSeat> {
    let viewing_key = secret.viewing_key();
    let fingerprint = secret.fingerprint();
    let lagrange = bases.lagrange_u();
    let find = |(seat, state): (&Slot, &SeatState)| {
        let index = usize::from(*seat);
        let shared = Zeroizing::new(state.ephemeral.times(*viewing_key).into_affine());
        let blinding = blinding(&snapshot.contract, *seat, state.owner, fingerprint, state.ephemeral, &shared);
        // D_k = ρ·[L_k]u + r_k·[Z]u
        let expected = combine([(*lagrange.get(index)?, *secret.rho), (bases.vanishing_u, *blinding)]);
        (expected == state.commitment).then_some(OwnSeat { index, weight: state.weight, blinding })
    };
    snapshot.seats.par_iter().filter_map(find).collect()
}

impl<'a> Voter<'a> {
    /// Finds the delegate's seats, as [`DelegateSecret::seats_in`] does.
    pub fn new(bases: &'a VoteBases, table: &'a CheckedMandateTable, secret: &DelegateSecret) -> Self {
        Self { bases, table, rho: secret.rho.clone(), seats: own_seats(bases, &table.snapshot, secret) }
    }

    /// The seats that back the delegate, in order.
    pub fn seats(&self) -> Vec<Slot> {
        self.seats.iter().map(|seat| seat.index as Slot).collect()
    }

    /// `W`, what they weigh together, in the snapshot's units.
    pub fn weight(&self) -> u64 {
        self.seats.iter().map(|seat| seat.weight).sum()
    }

    /// Votes with all of the delegate's seats. Every element but the nullifier is fresh.
    ///
    /// # Errors
    ///
    /// [`Error::Snapshot`] if the poll has another snapshot than the table, or if the seats weigh nothing.
    /// [`Error::Committee`] if the poll's key is zero.
    pub fn prove(&self, poll: &Poll, choice: Choice, rng: &mut impl CryptoRngCore) -> Result<DraftVote, Error> {
        if poll.sums != self.table.sums || poll.mandates != self.table.snapshot.contract.address {
            return Err(BadSnapshot::OtherSnapshot.into());
        }
        if self.table.rows.len() != self.bases.size() {
            return Err(BadSnapshot::InvalidTable.into());
        }
        // That is what a public proposal has for a key. The vote would verify, with its weight in the clear.
        if poll.key.point.is_zero() {
            return Err(BadCommittee::ZeroCommitteeKey.into());
        }
        let alpha = Secret::from(Scalar::from(self.weight()).inverse().ok_or(BadSnapshot::NoWeight)?);

        let masks = Masks::new(rng);
        let polynomials = self.polynomials();
        let body = self.body(poll, choice, &polynomials, &masks);
        let transcript = poll.transcript(&body);
        let lambda = transcript.challenge();
        let q = self.quotient(&polynomials, &masks, lambda, lambda * lambda);

        let kappa = Secret::from(-*masks.k * *alpha);
        let secrets = [self.rho.clone(), masks.mu, alpha, kappa];
        let proof = poll.holder_statement(self.bases, &body, transcript.absorb(&q)).prove(&secrets, rng);
        Ok(DraftVote(PrivateVote { body, q, proof }))
    }

    pub(crate) fn polynomials(&self) -> Polynomials {
        let slots = &self.bases.slots;
        let mut bits = Zeroizing::new(vec![Scalar::ZERO; slots.size()]);
        let mut blindings = bits.clone();
        for seat in &self.seats {
            bits[seat.index] += Scalar::ONE;
            blindings[seat.index] += *seat.blinding;
        }
        let mut weights = vec![Scalar::ZERO; slots.size()];
        for (seat, state) in &self.table.snapshot.seats {
            weights[usize::from(*seat)] = state.weight.into();
        }

        let (weight_quotient, weight_remainder) = slots.divide_product(&weights, &bits);
        Polynomials {
            bits: slots.interpolate(&bits).into(),
            bit_quotient: slots.bit_quotient(&bits).into(),
            weight_quotient: weight_quotient.into(),
            weight_remainder: weight_remainder.into(),
            blindings: slots.interpolate(&blindings).into(),
        }
    }

    /// All that is fixed before `λ`.
    pub(crate) fn body(&self, poll: &Poll, choice: Choice, polynomials: &Polynomials, masks: &Masks) -> VoteBody {
        let bases = self.bases;
        let indices = || self.seats.iter().map(|seat| seat.index);

        // B1 and B2, for b = b_0 + β·Z.
        let bits_u = sum(indices().map(|j| bases.lagrange_u()[j])) + bases.vanishing_u.times(*masks.beta);
        let bits_v = sum(indices().map(|j| bases.lagrange_v()[j])) + bases.vanishing_v.times(*masks.beta);

        // M = ρ·u + μ·[Z]u, and T = ρ·S.
        let m = combine([(u(), *self.rho), (bases.vanishing_u, *masks.mu)]);
        let nullifier_point = poll.scope_point.times(*self.rho);

        // K = k·h, and E = W·g + k·PK.
        let k = bases.h.times(*masks.k);
        let e = combine([(bases.g, self.weight().into()), (poll.key.point, *masks.k)]);

        // P = [τ·r_0]g_w − k·PK + c·[τ·Z]u. The whole remainder is Σ w_j·L_j, whose scalars are short, and E is the
        // rest of it.
        let remainder = combine(self.seats.iter().map(|seat| (bases.lagrange_g_w()[seat.index], seat.weight.into())));
        let tau_vanishing = (bases.powers_of_u[bases.size() + 1] - bases.h).into_affine();
        let p = remainder - e + tau_vanishing.times(*masks.c);

        // R = [r_0]g_w − k·PK' + c·[Z]u
        let r = bases.fixed_g_w.inner_product(polynomials.weight_remainder.get(1..).unwrap_or_default())
            + combine([(-poll.key.over_tau, *masks.k), (bases.vanishing_u, *masks.c)]);

        let [bits_u, m, nullifier_point, k, e, p, r] = to_points([bits_u, m, nullifier_point, k, e, p, r]);
        VoteBody { choice, bits_u, bits_v: bits_v.into_affine(), m, nullifier_point, k, e, p, r }
    }

    /// `Q_w + on_bits·Q_b + on_mandates·Q_d`. All that lies on the row of `u` goes into one polynomial, and so into one
    /// sum.
    pub(crate) fn quotient(
        &self,
        polynomials: &Polynomials,
        masks: &Masks,
        on_bits: Scalar,
        on_mandates: Scalar,
    ) -> G1 {
        let size = self.bases.size();
        let over_size = self.bases.slots.size_inverse();
        let beta = &masks.beta;

        // b = b_0 + β·Z
        let mut b = Zeroizing::new(vec![Scalar::ZERO; size + 1]);
        b[..size].copy_from_slice(&polynomials.bits);
        b[0] -= **beta;
        b[size] += **beta;

        // Q_w has −c·τ on this row.
        let mut on_u = Zeroizing::new(vec![Scalar::ZERO; size + 1]);
        on_u[1] -= *masks.c;

        // Q_b = b_0(b_0 − 1)/Z + β·(b_0 + b − 1)
        add_multiple(&mut on_u, on_bits, &polynomials.bit_quotient);
        add_multiple(&mut on_u, on_bits * **beta, &polynomials.bits);
        add_multiple(&mut on_u, on_bits * **beta, &b);
        on_u[0] -= on_bits * **beta;

        // Q_d has ρ·Σ (L_j² − L_j)/Z + Σ r_j·L_j − β·ρ − μ·b. Coefficient i of the first sum is (N − 1 − i)/N of b_0's.
        for (i, coefficient) in polynomials.bits.iter().enumerate() {
            on_u[i] += on_mandates * *self.rho * Scalar::from((size - 1 - i) as u64) * over_size * coefficient;
        }
        add_multiple(&mut on_u, on_mandates, &polynomials.blindings);
        on_u[0] -= on_mandates * **beta * *self.rho;
        add_multiple(&mut on_u, -on_mandates * *masks.mu, &b);

        // The rest of Q_w is [q_0]g_w + β·C, and the rest of Q_d is Σ (ω^j/N)·T_j + β·D.
        let rows = self.rows_times_points().into_iter().map(|(row, point)| (row, on_mandates * point * over_size));
        let sums = &self.table.sums;
        let rest = combine(rows.chain([(sums.weights, **beta), (sums.commitments, on_mandates * **beta)]));

        let on_g_w = self.bases.fixed_g_w.inner_product(&polynomials.weight_quotient);
        (self.bases.fixed_u.inner_product(&on_u) + on_g_w + rest).into_affine()
    }

    /// Terms that add up to `Σ ω^j·T_j` over the delegate's seats. Seats whose points differ by a sixth root of unity
    /// share one term, as multiplying by such a root costs next to nothing.
    fn rows_times_points(&self) -> Vec<(G1, Scalar)> {
        let size = self.bases.size();
        let period = if size.is_multiple_of(6) { size / 6 } else { size / 2 };
        let points = self.bases.slots.points();
        let mut rows = vec![G1Sum::ZERO; period];
        for seat in &self.seats {
            let first = seat.index % period;
            rows[first] += times_root_of_unity(self.table.rows[seat.index], points[seat.index - first]);
        }
        G1Sum::normalize_batch(&rows).into_iter().zip(points).collect()
    }
}

/// `sum += factor·polynomial`
fn add_multiple(sum: &mut [Scalar], factor: Scalar, polynomial: &[Scalar]) {
    for (entry, coefficient) in sum.iter_mut().zip(polynomial) {
        *entry += factor * coefficient;
    }
}
