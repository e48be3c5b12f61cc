//! A private vote, and its words.

use crate::choice::Choice;
use crate::curve::{G1, G2};
use crate::error::{BadVote, Error, Malformed};
use crate::format::{fields, format_named};
use crate::schnorr::Proof;
use crate::transcript::keccak;
use crate::words::{Word, Words};

/// What a tally keeps of a vote, and the Governor logs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EncryptedVote {
    /// The total that the weight goes to.
    pub choice: Choice,
    /// `K = k·h`
    pub k: G1,
    /// `E = W·g + k·PK`
    pub e: G1,
}
fields!(EncryptedVote { choice, k, e });

/// All of a vote that `λ` covers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct VoteBody {
    pub(crate) choice: Choice,
    /// `B1 = [b]u`
    pub(crate) bits_u: G1,
    /// `B2 = [b]v`
    pub(crate) bits_v: G2,
    /// `M = ρ·u + μ·[Z]u`
    pub(crate) m: G1,
    /// `T = ρ·S`
    pub(crate) nullifier_point: G1,
    pub(crate) k: G1,
    pub(crate) e: G1,
    pub(crate) p: G1,
    pub(crate) r: G1,
}
fields!(VoteBody { choice, bits_u, bits_v, m, nullifier_point, k, e, p, r });

impl VoteBody {
    /// The words of `B1, B2, M, T, K, E, P, R`.
    pub(crate) fn point_words(&self) -> Vec<Word> {
        let mut words = self.bits_u.to_words();
        self.bits_v.write_words(&mut words);
        for point in [self.m, self.nullifier_point, self.k, self.e, self.p, self.r] {
            point.write_words(&mut words);
        }
        words
    }
}

/// A delegate's vote. It shows its choice, and not its delegate, its seats or its weight, so anyone may submit it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrivateVote {
    pub(crate) body: VoteBody,
    pub(crate) q: G1,
    pub(crate) proof: Proof,
}
fields!(PrivateVote { body, q, proof } if PrivateVote::has_whole_proof);
format_named!(PrivateVote, "private-vote", 1);

impl PrivateVote {
    /// How many words a vote takes in calldata.
    #[doc(hidden)]
    pub const WORDS: usize = 26;

    /// What the vote says.
    pub fn choice(&self) -> Choice {
        self.body.choice
    }

    /// The same in all of one delegate's votes on one proposal, and unrelated between proposals. [`Poll::verify`]
    /// keeps no state, so its caller must take each only once.
    ///
    /// [`Poll::verify`]: super::poll::Poll::verify
    pub fn nullifier(&self) -> Word {
        nullifier(&self.body.nullifier_point)
    }

    /// The part that goes into a tally.
    pub fn encrypted(&self) -> EncryptedVote {
        EncryptedVote { choice: self.body.choice, k: self.body.k, e: self.body.e }
    }

    /// A batch as the Governor takes it.
    pub fn batch_to_words(votes: &[Self]) -> Vec<Word> {
        let mut words = Vec::with_capacity(Self::WORDS * votes.len());
        for vote in votes {
            (vote.body.choice as u64).write_words(&mut words);
            words.extend(vote.body.point_words());
            vote.q.write_words(&mut words);
            words.extend(vote.proof.to_words());
        }
        words
    }

    /// The inverse of [`PrivateVote::batch_to_words`]. No proof is checked.
    ///
    /// # Errors
    ///
    /// [`Error::Vote`] if the words are not whole votes, or if a choice, a scalar or a point is out of range.
    pub fn batch_from_words(words: &[Word]) -> Result<Vec<Self>, Error> {
        let (votes, rest) = words.as_chunks::<{ Self::WORDS }>();
        if !rest.is_empty() {
            return Err(BadVote::WrongLength.into());
        }
        Ok(votes.iter().map(|vote| Self::read(vote)).collect::<Result<_, _>>()?)
    }

    fn read(mut words: &[Word]) -> Result<Self, BadVote> {
        let words = &mut words;
        let number = u64::read_words(words).ok().and_then(|number| u8::try_from(number).ok());
        let body = VoteBody {
            choice: number.ok_or(BadVote::InvalidChoice)?.try_into()?,
            bits_u: G1::read_words(words)?,
            bits_v: G2::read_words(words)?,
            m: G1::read_words(words)?,
            nullifier_point: G1::read_words(words)?,
            k: G1::read_words(words)?,
            e: G1::read_words(words)?,
            p: G1::read_words(words)?,
            r: G1::read_words(words)?,
        };
        let q = G1::read_words(words)?;
        Ok(Self { body, q, proof: Proof::from_words(words)? })
    }

    /// In a batch's words, a proof of another length would shift every vote behind it.
    fn has_whole_proof(&self) -> Result<(), Malformed> {
        if Self::batch_to_words(std::slice::from_ref(self)).len() != Self::WORDS {
            return Err(Malformed::Inconsistent("a vote's holder proof has the wrong length"));
        }
        Ok(())
    }
}

/// The Keccak-256 of `T`.
pub(super) fn nullifier(point: &G1) -> Word {
    keccak(point.to_words().as_flattened())
}
