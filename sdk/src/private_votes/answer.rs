//! The proof that an encrypted sum reaches a bound, or falls short of it. It shows nothing more.

use ark_ec::{AffineRepr, CurveGroup};
use rand_core::CryptoRngCore;
use zeroize::Zeroizing;

use super::bases::{RANGE_BITS, VoteBases};
use super::poll::Proposal;
use super::tally::OpenQuestion;
use super::weight_proof::{WeightClaim, WeightCommitments, WeightProver};
use crate::curve::{G1, G1Sum, Scalar, Times};
use crate::error::Malformed;
use crate::format::fields;
use crate::transcript::Transcript;
use crate::words::{Word, Words};

/// A weight proof against the powers of two, which a negative number cannot pass.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Answer {
    pub(crate) commitments: WeightCommitments,
    pub(crate) q: G1,
}
fields!(Answer { commitments, q });

/// That one proposal's sum meets a question, or misses it.
pub(crate) struct Claim {
    pub(crate) proposal: Proposal,
    pub(crate) question: OpenQuestion,
    pub(crate) is_met: bool,
}

impl Claim {
    /// `Y`, which is `E − θ·g` if it is met, and `(θ − 1)·g − E` if not. A true claim leaves it no negative number.
    pub(crate) fn point(&self, bases: &VoteBases) -> G1 {
        let OpenQuestion { sum, bound, .. } = self.question;
        let surplus = sum.e - bases.g.times(Scalar::from(bound));
        if self.is_met { surplus.into_affine() } else { (-surplus - bases.g).into_affine() }
    }

    /// `l`, which as a scalar is `λ`. An issuer's answer has the label "answer".
    pub(crate) fn transcript(&self, point: G1, commitments: &WeightCommitments) -> Transcript {
        Transcript::labelled("tally-answer")
            .with(&self.proposal.chain_id)
            .with(&self.proposal.governor)
            .with(&self.proposal.id)
            .with(&self.question.number)
            .with(&u64::from(self.is_met))
            .with(&point)
            .with(commitments)
            .hash()
    }

    /// What an answer must prove for it.
    pub(crate) fn checked_by<'a>(&self, bases: &VoteBases, answer: &'a Answer) -> WeightClaim<'a> {
        let point = self.point(bases);
        WeightClaim {
            vector: bases.powers_of_two(),
            point,
            foreign: G1::zero(),
            commitments: &answer.commitments,
            transcript: self.transcript(point, &answer.commitments),
            q: answer.q,
        }
    }

    /// The answer, from the sum's `number` and its `X'`. It verifies only if the claim is true.
    pub(crate) fn prove(
        &self,
        bases: &VoteBases,
        number: i64,
        mask_over_tau: &G1Sum,
        rng: &mut impl CryptoRngCore,
    ) -> Answer {
        let (prover, commitments) = self.commit(bases, number, mask_over_tau, rng);
        let lambda = self.transcript(self.point(bases), &commitments).challenge();
        Answer { commitments, q: prover.quotient(bases.powers_of_two(), lambda, &[]).into_affine() }
    }

    /// All of an answer that comes before `λ`.
    pub(crate) fn commit<'a>(
        &self,
        bases: &'a VoteBases,
        number: i64,
        mask_over_tau: &G1Sum,
        rng: &mut impl CryptoRngCore,
    ) -> (WeightProver<'a>, WeightCommitments) {
        let surplus = number.wrapping_sub(self.question.bound);
        // In two's complement, !x is −x − 1.
        let (held, mask) = if self.is_met { (surplus, *mask_over_tau) } else { (!surplus, -*mask_over_tau) };
        let (held, mask) = (Zeroizing::new(held.cast_unsigned()), Zeroizing::new(mask));

        let mut entries: Vec<u64> = (0..RANGE_BITS).map(|j| 1 << j).collect();
        entries.resize(bases.size(), 0);
        let prover = WeightProver::new(bases, &entries, (0..RANGE_BITS).filter(|j| *held >> j & 1 == 1), rng);
        let commitments = prover.commit(self.point(bases), &mask);
        (prover, commitments)
    }
}

impl Words for Answer {
    fn write_words(&self, out: &mut Vec<Word>) {
        self.commitments.write_words(out);
        self.q.write_words(out);
    }

    fn read_words(words: &mut &[Word]) -> Result<Self, Malformed> {
        Ok(Self { commitments: WeightCommitments::read_words(words)?, q: G1::read_words(words)? })
    }
}
