//! A mirror: copies of what is only in logs, which nodes forget, and what trustees pass to each other and to relayers.
//!
//! It is a tree of static files, in a site, in a folder, or served by a relayer or a trustee. Nothing in it is trusted,
//! as each file is checked against the chain. A mirror can only leave things out.

use alloy::primitives::{Address, B256, Bytes, Keccak256, U256, hex};
use maacew::private_votes::{Fingerprint, Snapshot};
use maacew::{Slot, Word};
use maacew_bindings::{Call, Proposal};
use serde::{Deserialize, Serialize};

use crate::document::Document;

/// The name of the [`Index`].
pub const INDEX: &str = "mirror/index.json";

/// Of each of an index's lists, a reader takes this many, from the end.
pub const MOST_LISTED: usize = 4096;

/// The name of the [`Mandate`](maacew::private_votes::Mandate) with these hints.
#[doc(hidden)]
pub fn mandate_name(seat: Slot, hints_hash: &Word) -> String {
    format!("mirror/mandates/{seat}-{}.bin", hex::encode(hints_hash))
}

/// The name of a snapshot's [`MandateTable`](maacew::private_votes::MandateTable). Snapshots with the same mandates
/// share one, whatever their seats weigh.
pub fn table_name(snapshot: &Snapshot) -> String {
    let mut hash = Keccak256::new();
    for (seat, state) in &snapshot.seats {
        hash.update(seat.to_be_bytes());
        hash.update(state.hints_hash);
    }
    format!("mirror/tables/{:x}.bin", hash.finalize())
}

/// The name of a [`DelegateKey`](maacew::private_votes::DelegateKey).
#[doc(hidden)]
pub fn delegate_name(fingerprint: Fingerprint) -> String {
    format!("mirror/delegates/{}.bin", hex::encode(fingerprint.0))
}

/// The name of a [`ProposalCopy`].
#[doc(hidden)]
pub fn proposal_name(proposal: U256) -> String {
    format!("mirror/proposals/{proposal}.json")
}

/// The folder of the trustees' shares, which are encrypted to each other.
#[doc(hidden)]
pub const SHARES: &str = "mirror/shares";

/// The folder of the openings that wait to be submitted.
#[doc(hidden)]
pub const OPENINGS: &str = "mirror/openings";

/// The name of a proposal's [`Opening`](maacew::private_votes::Opening).
#[doc(hidden)]
pub fn opening_name(proposal: U256) -> String {
    format!("{OPENINGS}/{proposal}.bin")
}

/// The name of one trustee's [`OpeningShare`](maacew::private_votes::OpeningShare).
#[doc(hidden)]
pub fn share_name(proposal: U256, trustee: u8) -> String {
    format!("{SHARES}/{proposal}-{trustee}.bin")
}

/// What a mirror has that cannot be found from the chain's state, and how far its keeper has got.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Index {
    /// The chain of the Governor.
    pub chain_id: u64,
    /// The one Governor that it is a mirror for.
    pub governor: Address,
    /// The blocks before this one were final when they were read.
    pub next_block: u64,
    /// The delegates' fingerprints, oldest first.
    pub delegates: Vec<B256>,
    /// The proposals, oldest first.
    pub proposals: Vec<ListedProposal>,
}

impl Document for Index {
    const FORMAT: &'static str = "maacew/mirror-index/1";
}

/// One proposal in an [`Index`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ListedProposal {
    /// Its id.
    pub id: U256,
    /// A block by which it took no more votes and awaited no opening. Its keeper follows it until that is final.
    pub settled_by: Option<u64>,
}

/// A proposal's content, of which the Governor keeps only the hash.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ProposalCopy {
    description: String,
    actions: Vec<Action>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Action {
    to: Address,
    data: Bytes,
    value: U256,
}

impl Document for ProposalCopy {
    const FORMAT: &'static str = "maacew/proposal/1";
}

impl From<Proposal> for ProposalCopy {
    fn from(Proposal { actions, description }: Proposal) -> Self {
        let actions = actions.into_iter().map(|(Call { to, data }, value)| Action { to, data, value });
        Self { description, actions: actions.collect() }
    }
}

impl From<ProposalCopy> for Proposal {
    fn from(ProposalCopy { description, actions }: ProposalCopy) -> Self {
        let actions = actions.into_iter().map(|Action { to, data, value }| (Call { to, data }, value));
        Self { actions: actions.collect(), description }
    }
}
