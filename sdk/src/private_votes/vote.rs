//! A private vote, and its words.

use super::ciphertext::EncryptedVote;
use super::weight_proof::WeightCommitments;
use crate::curve::G1;
use crate::error::{BadVote, Error, Malformed};
use crate::format::{fields, format_named};
use crate::schnorr::Proof;
use crate::transcript::keccak;
use crate::words::{Word, Words, read_array, write_several};

/// All of a vote that `λ` covers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct VoteBody {
    /// `M = ρ·u + μ·[Z]u`
    pub(crate) m: G1,
    /// `T = ρ·S`
    pub(crate) nullifier_point: G1,
    pub(crate) encrypted: EncryptedVote,
    pub(crate) weight: WeightCommitments,
}
fields!(VoteBody { m, nullifier_point, encrypted, weight });

impl Words for VoteBody {
    fn write_words(&self, out: &mut Vec<Word>) {
        write_several(&[self.m, self.nullifier_point], out);
        self.encrypted.write_words(out);
        self.weight.write_words(out);
    }

    fn read_words(words: &mut &[Word]) -> Result<Self, Malformed> {
        let [m, nullifier_point] = read_array(words)?;
        let encrypted = EncryptedVote::read_words(words)?;
        Ok(Self { m, nullifier_point, encrypted, weight: WeightCommitments::read_words(words)? })
    }
}

/// A delegate's vote. It shows neither its choice, its delegate, its seats nor its weight, so anyone may submit it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrivateVote {
    pub(crate) body: VoteBody,
    pub(crate) q: G1,
    pub(crate) proof: Proof,
}
fields!(PrivateVote { body, q, proof } if PrivateVote::has_whole_proof);
format_named!(PrivateVote, "private-vote", 2);

impl PrivateVote {
    /// How many words a vote takes in calldata.
    #[doc(hidden)]
    pub const WORDS: usize = 39;

    /// The same in all of one delegate's votes on one proposal, and unrelated between proposals. [`Poll::verify`]
    /// keeps no state, so its caller must take each only once.
    ///
    /// [`Poll::verify`]: super::poll::Poll::verify
    pub fn nullifier(&self) -> Word {
        nullifier(&self.body.nullifier_point)
    }

    /// The part that goes into a tally.
    pub fn encrypted(&self) -> EncryptedVote {
        self.body.encrypted
    }

    /// A batch as the Governor takes it.
    pub fn batch_to_words(votes: &[Self]) -> Vec<Word> {
        let mut words = Vec::with_capacity(Self::WORDS * votes.len());
        for vote in votes {
            vote.body.write_words(&mut words);
            vote.q.write_words(&mut words);
            words.extend(vote.proof.to_words());
        }
        words
    }

    /// The inverse of [`PrivateVote::batch_to_words`]. No proof is checked.
    ///
    /// # Errors
    ///
    /// [`Error::Vote`] if the words are not whole votes, or if a scalar or a point is out of range.
    pub fn batch_from_words(words: &[Word]) -> Result<Vec<Self>, Error> {
        let (votes, rest) = words.as_chunks::<{ Self::WORDS }>();
        if !rest.is_empty() {
            return Err(BadVote::WrongLength.into());
        }
        Ok(votes.iter().map(|vote| Self::read(vote)).collect::<Result<_, _>>()?)
    }

    fn read(mut words: &[Word]) -> Result<Self, BadVote> {
        let words = &mut words;
        let body = VoteBody::read_words(words)?;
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
