//! A proposal's encrypted votes, what a trustee must know before it helps to open them, and the opening.

use alloy::primitives::{B256, U256};
use maacew::private_votes::{Opening, Tally, TallyState};

use super::{Phase, PrivateGovernorClient, Terms};
use crate::abi::PrivateGovernor as abi;
use crate::call::Call;
use crate::convert::{array, g1};
use crate::error::Error;
use crate::node::{final_block, finalized};

/// With 32 shares, this many votes come to 71,000 bytes. geth passes on no transaction above 128 KiB.
const VOTES_PER_STRETCH: usize = 384;

impl PrivateGovernorClient {
    /// The private votes that a proposal has accepted so far, from the node's logs, checked against the digest that the
    /// Governor keeps.
    ///
    /// # Errors
    ///
    /// - [`Error::MissingVotes`] if the node has left out, added or altered any.
    /// - [`Error::Pruned`] if it says that it lacks those blocks.
    /// - [`Error::NoPrivateVotes`] if the proposal is public. Otherwise as for [`Governor::state`](crate::Governor::state).
    pub async fn tally(&self, proposal: U256) -> Result<Tally, Error> {
        // The digest and the logs must end at one block, as votes may still be coming.
        let pinned = self.pinned().await?;
        let terms = pinned.terms(proposal).await?;
        terms.key()?;

        let mut tally = Tally { proposal: terms.proposal, votes: Vec::new() };
        if terms.private_votes > 0 {
            let logged = pinned.cast_votes(proposal, pinned.voting_blocks(&terms).await?).await?;
            tally.votes.extend(logged.iter().map(|cast| cast.vote));
        }
        if !terms.has_votes(&tally) {
            return Err(Error::MissingVotes { logged: tally.votes.len(), accepted: terms.private_votes });
        }
        Ok(tally)
    }

    /// What a trustee needs for [`TrusteeKey::share`](maacew::private_votes::TrusteeKey::share), and anyone for
    /// [`Tally::open`]. It awaits an opening only if it does so at the node's `finalized` block, or `depth` under the
    /// head, and still does at the latest, where it may have been cancelled, opened or left to lapse.
    ///
    /// Pass `None` unless the chain has no `finalized` block. If a reorganization goes deeper than `depth` and drops a
    /// vote, a second share gives that vote's weight away.
    ///
    /// # Errors
    ///
    /// - [`Error::NoFinalBlock`] with no `depth`, on a node that names none.
    /// - [`Error::Pruned`] if it lacks the final block's state, and the clock there cannot be told from the header.
    /// - [`Error::NoPrivateVotes`] if the proposal is public. Otherwise as for [`Governor::state`](crate::Governor::state).
    pub async fn tally_state(&self, proposal: U256, depth: Option<u64>) -> Result<TallyState, Error> {
        let latest = self.terms(proposal).await?;
        if latest.phase != Phase::AwaitingOpening {
            return state_of(&latest, false);
        }
        let node = &self.contract.provider;
        // A share cannot be taken back, so one bad answer must not lower the bar to a depth that nobody chose.
        let block = match depth {
            Some(_) => final_block(node, depth).await?,
            None => finalized(node).await?.ok_or(Error::NoFinalBlock)?,
        };
        match self.terms_at(proposal, Some(block)).await {
            Ok(settled) if settled.phase == Phase::AwaitingOpening => state_of(&settled, true),
            // The final block may be older than the proposal, or than the Governor.
            Ok(_) | Err(Error::Revert(_) | Error::Decode) => state_of(&latest, false),
            // Few nodes keep state for as long as a rollup's blocks take to be final. No vote is accepted past the
            // deadline, so once such a block is final, every later one has the same votes.
            Err(pruned @ Error::Pruned(_)) => {
                let past_deadline = self.block_at(latest.deadline + 1).await?.ok_or(pruned)?;
                let since = self.terms(proposal).await?;
                state_of(&since, past_deadline <= block && since.phase == Phase::AwaitingOpening)
            }
            Err(other) => Err(other),
        }
    }

    /// The calls that add the private votes to the proposal's tally, to be sent in order by anyone. Up to 384 votes
    /// take one call.
    ///
    /// The Governor refuses the last unless the proposal [awaits its opening](Phase::AwaitingOpening), and `opening` passes
    /// [`Opening::verify`] for `tally`.
    pub fn open_tally(&self, tally: &Tally, opening: &Opening) -> Vec<Call> {
        let mut calls = Vec::new();
        let mut done = Tally { proposal: tally.proposal, votes: Vec::new() };
        let mut from = B256::ZERO;
        let mut stretches = tally.votes.chunks(VOTES_PER_STRETCH);
        let last = stretches.next_back().unwrap_or_default();
        for stretch in stretches {
            calls.push(self.committees().add_up(&tally.proposal, from, stretch));
            done.votes.extend(stretch);
            from = done.digest().into();
        }

        let votes =
            last.iter().map(|vote| abi::SealedVote { choice: vote.choice as u8, k: g1(&vote.k), e: g1(&vote.e) });
        let shares = opening.shares.iter().map(|share| abi::OpeningShare {
            trustee: share.trustee,
            points: share.points.each_ref().map(g1),
            proof: array(&share.proof.to_words()),
        });
        let opening = abi::Opening {
            from,
            votes: votes.collect(),
            shares: shares.collect(),
            totals: opening.totals.map(U256::from),
        };
        calls.push(
            self.contract.call(abi::openTallyCall { proposalId: U256::from_be_bytes(tally.proposal.id), opening }),
        );
        calls
    }
}

fn state_of(terms: &Terms, awaits_opening: bool) -> Result<TallyState, Error> {
    let stored = &terms.stored;
    Ok(TallyState { awaits_opening, votes_digest: stored.votesDigest.0, key: terms.key()?, weight: stored.weight })
}
