//! What a vote says, however it is cast.

use std::fmt;

use crate::error::BadVote;
use crate::format::variants;

/// What a vote says, numbered as in OpenZeppelin's Governor. Totals come in this order too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Choice {
    /// Against the proposal. It does not count towards the quorum.
    Against = 0,
    /// For the proposal.
    For = 1,
    /// Counts towards the quorum only.
    Abstain = 2,
}
variants!(Choice { 0 => Against, 1 => For, 2 => Abstain });

impl Choice {
    /// All three, in the order of their numbers.
    pub const ALL: [Self; 3] = [Self::Against, Self::For, Self::Abstain];

    /// The word for it in commands and in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Against => "against",
            Self::For => "for",
            Self::Abstain => "abstain",
        }
    }
}

impl fmt::Display for Choice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl TryFrom<u8> for Choice {
    type Error = BadVote;

    fn try_from(number: u8) -> Result<Self, BadVote> {
        match number {
            0 => Ok(Self::Against),
            1 => Ok(Self::For),
            2 => Ok(Self::Abstain),
            _ => Err(BadVote::InvalidChoice),
        }
    }
}
