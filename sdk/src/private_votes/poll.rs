//! What the votes on one proposal are bound to, and their verifier.

use ark_ec::{AffineRepr, CurveGroup};
use rayon::prelude::*;

use super::bases::VoteBases;
use super::ciphertext::EncryptedVote;
use super::committee::CommitteeKey;
use super::snapshot::SnapshotSums;
use super::vote::{PrivateVote, VoteBody};
use super::weight_proof::{WeightClaim, all_hold};
use crate::curve::{G1, to_points, u};
use crate::error::{BadVote, Error};
use crate::format::fields;
use crate::hash_to_curve::hash_to_g1;
use crate::schnorr::Statement;
use crate::transcript::Transcript;
use crate::words::{Address, Word};

// The holder proof's secrets.
const RHO: usize = 0;
const MU: usize = 1;
const ALPHA: usize = 2;
const KAPPA: usize = 3;
const F: usize = 4;
const KAPPA_F: usize = 5;
const T_F: usize = 6;
const A: usize = 7;
const KAPPA_A: usize = 8;
const T_A: usize = 9;

/// One proposal of one Governor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Proposal {
    /// The chain of the Governor.
    pub chain_id: u64,
    /// The Governor's address.
    pub governor: Address,
    /// The id that the Governor gave it.
    pub id: Word,
}
fields!(Proposal { chain_id, governor, id });

impl Proposal {
    /// `H(label, chain, Governor, proposal id)`
    pub(crate) fn hash(&self, label: &str) -> Transcript {
        Transcript::labelled(label).with(&self.chain_id).with(&self.governor).with(&self.id).hash()
    }

    /// `S`. Shows hash to the curve under another tag: whoever checks a show picks its scope, and could otherwise ask
    /// for a vote's nullifier.
    pub(crate) fn scope_point(&self) -> G1 {
        hash_to_g1("VOTE", &self.hash("vote-scope").0).0
    }
}

/// A proposal with its complete snapshot and its committee's key: all that a vote is made for, and checked against.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Poll {
    proposal: Proposal,
    pub(crate) mandates: Address,
    pub(crate) sums: SnapshotSums,
    pub(crate) key: CommitteeKey,
    publishes_totals: bool,
    /// `S`
    pub(crate) scope_point: G1,
}

impl Poll {
    /// `mandates` is the address of the Governor's `Mandates`. `key` must come from a charter that was checked, as the
    /// contracts do at an appointment: under a rogue one, any weight verifies.
    pub fn new(proposal: Proposal, mandates: Address, sums: SnapshotSums, key: CommitteeKey) -> Self {
        Self { proposal, mandates, sums, key, publishes_totals: false, scope_point: proposal.scope_point() }
    }

    /// The same poll, for a proposal that does or does not publish its totals. By default it does not. A vote holds only
    /// under the setting that it was made for.
    #[must_use]
    pub fn publishing_totals(self, publishes_totals: bool) -> Self {
        Self { publishes_totals, ..self }
    }

    /// The proposal that is voted on.
    pub fn proposal(&self) -> Proposal {
        self.proposal
    }

    /// The key that its votes are encrypted to.
    pub fn key(&self) -> CommitteeKey {
        self.key
    }

    /// Verifies one or more votes as the contract does. The caller spends [their nullifiers](PrivateVote::nullifier).
    ///
    /// # Errors
    ///
    /// [`Error::Vote`] if there is no vote, or if any is false. To learn which, verify them one by one.
    pub fn verify(&self, bases: &VoteBases, votes: &[PrivateVote]) -> Result<(), Error> {
        if votes.is_empty() {
            return Err(BadVote::WrongLength.into());
        }
        let checked: Vec<_> = votes.par_iter().map(|vote| self.check_holder(bases, vote)).collect();
        let claims = checked.into_iter().collect::<Result<Vec<_>, _>>()?;
        if !all_hold(bases, "vote-fold", &claims) {
            return Err(BadVote::PairingCheckFailed.into());
        }
        Ok(())
    }

    /// `l`, which as a scalar is `λ`. It covers all of a vote but `Q` and the holder proof.
    pub(crate) fn transcript(&self, body: &VoteBody) -> Transcript {
        Transcript::labelled("private-vote")
            .with(&self.proposal.chain_id)
            .with(&self.mandates)
            .with(&self.proposal.governor)
            .with(&self.proposal.id)
            .with(&u64::from(self.publishes_totals))
            .with(&self.sums.timepoint)
            .with(&self.sums.weights)
            .with(&self.sums.commitments)
            .with(&self.sums.seats_digest)
            .with(&self.key.point)
            .with(body)
            .hash()
    }

    /// The holder proof, of `ρ, μ, α, κ, f, κ_f, t_f, a, κ_a, t_a` in that order. `context` is `step(l, Q)`.
    pub(crate) fn holder_statement(&self, bases: &VoteBases, body: &VoteBody, context: Transcript) -> Statement {
        let EncryptedVote { whole, in_favor, against } = body.encrypted;
        let [not_for, abstaining] = to_points([whole.e - in_favor.e, whole.e - in_favor.e - against.e]);
        let key = self.key.point;
        let zero = G1::zero();
        Statement::new(context)
            // H1: M is ρ at every seat. With any other M, such as D itself, every seat would match.
            .equation(body.m, [(RHO, u()), (MU, bases.vanishing_u)])
            // H2: the nullifier has the same ρ, or one delegate's seats could vote under many.
            .equation(body.nullifier_point, [(RHO, self.scope_point)])
            // H3: E is W·g and a multiple of PK, with W = 1/α. Anything else in it would leave the tally with no total.
            .equation(bases.g, [(ALPHA, whole.e), (KAPPA, key)])
            // H4: K has that same multiple, or the tally would never open.
            .equation(zero, [(ALPHA, whole.k), (KAPPA, u())])
            // H5: E_f holds f·W, and no other number.
            .equation(zero, [(ALPHA, in_favor.e), (KAPPA_F, key), (F, -bases.g)])
            // H6: K_f goes with E_f.
            .equation(zero, [(ALPHA, in_favor.k), (KAPPA_F, u())])
            // H7: E_a holds a·W, and no other number.
            .equation(zero, [(ALPHA, against.e), (KAPPA_A, key), (A, -bases.g)])
            // H8: K_a goes with E_a.
            .equation(zero, [(ALPHA, against.k), (KAPPA_A, u())])
            // H9: f·(1 − f) = 0, or a vote could count any number of times.
            .equation(zero, [(F, not_for), (T_F, key)])
            // H10: a·(1 − f − a) = 0, so a is 0, or else 1 where f is 0.
            .equation(zero, [(A, abstaining), (T_A, key)])
    }

    /// All checks of a vote but its pairings. Returns what is left to check.
    fn check_holder<'a>(&self, bases: &VoteBases, vote: &'a PrivateVote) -> Result<WeightClaim<'a>, BadVote> {
        let body = &vote.body;
        // T = 0 is ρ = 0, which a seat holds if its owner sends D_k = 0: anyone could vote it.
        if body.nullifier_point.is_zero() {
            return Err(BadVote::ZeroNullifier);
        }
        let transcript = self.transcript(body);
        if !self.holder_statement(bases, body, transcript.absorb(&vote.q)).verify(&vote.proof) {
            return Err(BadVote::InvalidHolderProof);
        }
        Ok(WeightClaim {
            vector: self.sums.weights,
            point: body.encrypted.whole.e,
            // Each chosen seat holds this delegate's ρ.
            foreign: (self.sums.commitments - body.m).into_affine(),
            commitments: &body.weight,
            transcript,
            q: vote.q,
        })
    }
}
