//! What the votes on one proposal are bound to, and their verifier.

use ark_ec::{AffineRepr, CurveGroup};
use rayon::prelude::*;

use super::bases::VoteBases;
use super::committee::CommitteeKey;
use super::snapshot::SnapshotSums;
use super::vote::{PrivateVote, VoteBody};
use crate::curve::{G1, Scalar, u};
use crate::error::{BadVote, Error};
use crate::fold::Fold;
use crate::format::fields;
use crate::hash_to_curve::hash_to_g1;
use crate::schnorr::Statement;
use crate::transcript::{Transcript, Weights};
use crate::words::{Address, Word};

// The holder proof's secrets.
const RHO: usize = 0;
const MU: usize = 1;
const ALPHA: usize = 2;
const KAPPA: usize = 3;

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
    /// `S`
    pub(crate) scope_point: G1,
}

impl Poll {
    /// `mandates` is the address of the Governor's `Mandates`. `key` must come from a charter that was checked, as the
    /// contracts do at an appointment: under a rogue one, any weight verifies.
    pub fn new(proposal: Proposal, mandates: Address, sums: SnapshotSums, key: CommitteeKey) -> Self {
        Self { proposal, mandates, sums, key, scope_point: proposal.scope_point() }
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
        let transcripts = checked.into_iter().collect::<Result<Vec<_>, _>>()?;

        // The seed covers each Q too. A voter who knew the weights before it chose Q could move δ·g from P to E, and
        // have Q cancel the error in V2.
        let mut seed = Transcript::label("vote-fold");
        for (vote, transcript) in votes.iter().zip(&transcripts) {
            seed = seed.absorb(&transcript.absorb(&vote.q).0);
        }
        let mut weights = seed.weights();
        let mut fold = Fold::default();
        for (vote, transcript) in votes.iter().zip(&transcripts) {
            self.fold_vote(&mut fold, vote, transcript.challenge(), &mut weights);
        }
        if !fold.is_zero_on(&bases.prepared) {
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
            .with(&(body.choice as u64))
            .with(&self.sums.timepoint)
            .with(&self.sums.weights)
            .with(&self.sums.commitments)
            .with(&self.sums.seats_digest)
            .with(&self.key.point)
            .with_all(&body.point_words())
            .hash()
    }

    /// The holder proof, of `ρ`, `μ`, `α = 1/W` and `κ = −k/W` in that order. `context` is `step(l, Q)`.
    pub(crate) fn holder_statement(&self, bases: &VoteBases, body: &VoteBody, context: Transcript) -> Statement {
        Statement::new(context)
            // M is ρ at every seat. With any other M, such as D itself, every seat would match.
            .equation(body.m, [(RHO, u()), (MU, bases.vanishing_u)])
            // The nullifier has the same ρ, or one delegate's seats could vote under many.
            .equation(body.nullifier_point, [(RHO, self.scope_point)])
            // E is W·g and a multiple of PK, with W ≠ 0. Anything else in it would leave the tally with no total.
            .equation(bases.g, [(ALPHA, body.e), (KAPPA, self.key.point)])
            // K has that same multiple, so the committee decrypts W.
            .equation(G1::zero(), [(ALPHA, body.k), (KAPPA, bases.h)])
    }

    /// All checks of a vote but its pairings. Returns its `l`.
    fn check_holder(&self, bases: &VoteBases, vote: &PrivateVote) -> Result<Transcript, BadVote> {
        // T = 0 is ρ = 0, which a seat holds if its owner sends D_k = 0: anyone could vote it.
        if vote.body.nullifier_point.is_zero() {
            return Err(BadVote::ZeroNullifier);
        }
        let transcript = self.transcript(&vote.body);
        if !self.holder_statement(bases, &vote.body, transcript.absorb(&vote.q)).verify(&vote.proof) {
            return Err(BadVote::InvalidHolderProof);
        }
        Ok(transcript)
    }

    /// Adds V1 to V3, each as its left side less its right, and under a weight of its own.
    fn fold_vote(&self, fold: &mut Fold, vote: &PrivateVote, lambda: Scalar, weights: &mut Weights) {
        let body = &vote.body;
        let [v1, v2, v3] = weights.take_array();
        let foreign = (self.sums.commitments - body.m).into_affine();

        // V1: e(C + λ·B1 + λ²·(D − M), B2) = e(Q, [Z]v) + e(P + E + λ·B1, v). By the powers of λ: P + E is what the
        // chosen seats weigh, each is chosen once or not at all, and each holds this delegate's ρ.
        let mut on_bits = vec![(self.sums.weights, v1), (body.bits_u, v1 * lambda), (foreign, v1 * lambda * lambda)];
        fold.on_vanishing.push((-vote.q, v1));
        fold.on_v.extend([(-body.p, v1), (-body.e, v1), (-body.bits_u, v1 * lambda)]);

        // V2: e(P, v) = e(R, [τ]v). Without it, P could have a constant term, and E any weight.
        fold.on_v.push((body.p, v2));
        fold.on_tau.push((-body.r, v2));

        // V3: e(B1, v) = e(u, B2). Without it, the bit check could run on other bits than the weight's.
        fold.on_v.push((body.bits_u, v3));
        on_bits.push((-u(), v3));

        fold.pair(on_bits, body.bits_v);
    }
}
