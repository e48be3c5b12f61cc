//! The formats of private votes.

use alloy::primitives::{Address, B256};
use anyhow::{Result, bail};
use maacew::Format;
use maacew::private_votes::*;
use maacew_client::PrivateDeployment;
use maacew_client::document::Document;
use maacew_client::messages::PrivateBallot;
use maacew_client::private_votes::SignedCharter;
use maacew_client::private_votes::mirror::{Index, ProposalCopy};
use serde_json::json;

use super::{Summary, no_facts};

pub(super) fn summarize(name: &str, bytes: &[u8]) -> Result<Summary> {
    Ok(match name {
        DelegateSecret::NAME => ("a SECRET delegate's key, not encrypted", no_facts::<DelegateSecret>(bytes)?),
        DelegateKey::NAME => {
            let fingerprint = DelegateKey::from_bytes(bytes)?.fingerprint().to_string();
            ("a delegate's public key, which this does not check", json!({ "claims_fingerprint": fingerprint }))
        }
        Mandate::NAME => ("a mandate", json!({ "seat": Mandate::from_bytes(bytes)?.seat })),
        Snapshot::NAME => {
            let snapshot = Snapshot::from_bytes(bytes)?;
            ("the seats at one timepoint", json!({ "timepoint": snapshot.timepoint, "seats": snapshot.seats.len() }))
        }
        MandateTable::NAME => ("a mandate table, which voters need", no_facts::<MandateTable>(bytes)?),
        PrivateVote::NAME => {
            let vote = PrivateVote::from_bytes(bytes)?;
            let choice = format!("{:?}", vote.choice());
            ("a private vote", json!({ "choice": choice, "nullifier": B256::from(vote.nullifier()) }))
        }
        Receipt::NAME => ("a delegate's receipt for one proposal", no_facts::<Receipt>(bytes)?),

        Nominee::NAME => ("a future trustee's SECRET, not encrypted", no_facts::<Nominee>(bytes)?),
        Introduction::NAME => {
            let account = Address::from(Introduction::from_bytes(bytes)?.account());
            ("a future trustee's introduction", json!({ "claims_account": account }))
        }
        Attempt::NAME => {
            ("an attempt at a committee's key", json!({ "id": B256::from(Attempt::from_bytes(bytes)?.id()) }))
        }
        Dealer::NAME => ("the SECRET of a future trustee that has dealt, not encrypted", no_facts::<Dealer>(bytes)?),
        Dealing::NAME => ("a trustee's dealing", json!({ "claims_dealer": Dealing::from_bytes(bytes)?.dealer() })),
        Charter::NAME => {
            let charter = Charter::from_bytes(bytes)?;
            ("a committee's charter", json!({ "threshold": charter.threshold, "trustees": charter.trustees.len() }))
        }
        TrusteeKey::NAME => ("a trustee's SECRET key, not encrypted", no_facts::<TrusteeKey>(bytes)?),

        Tally::NAME => ("a proposal's encrypted votes", json!({ "votes": Tally::from_bytes(bytes)?.votes.len() })),
        OpeningShare::NAME => {
            ("a trustee's share of an opening", json!({ "claims_trustee": OpeningShare::from_bytes(bytes)?.trustee }))
        }
        Opening::NAME => ("the opening of a tally", no_facts::<Opening>(bytes)?),
        _ => bail!("its format is unknown to this release"),
    })
}

pub(super) fn summarize_document(format: &str, bytes: &[u8]) -> Result<Summary> {
    Ok(match format {
        PrivateDeployment::FORMAT => {
            ("the addresses of a DAO with private votes", serde_json::to_value(PrivateDeployment::decode(bytes)?)?)
        }
        PrivateBallot::FORMAT => {
            let ballot = PrivateBallot::decode(bytes)?;
            let choice = format!("{:?}", ballot.vote.choice());
            (
                "a private vote; `maacew tally cast` casts it",
                json!({ "proposal": ballot.proposal.to_string(), "choice": choice }),
            )
        }
        SignedCharter::FORMAT => {
            ("a trustee's signed charter", json!({ "claims_trustee": SignedCharter::decode(bytes)?.trustee }))
        }
        Index::FORMAT => {
            let index = Index::decode(bytes)?;
            ("a mirror's index", json!({ "governor": index.governor, "next_block": index.next_block }))
        }
        ProposalCopy::FORMAT => ProposalCopy::decode(bytes).map(|_| ("a mirror's copy of a proposal", json!({})))?,
        _ => bail!("its format {format:?} is unknown to this release"),
    })
}
