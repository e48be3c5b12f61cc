//! A delegate of private votes: its key, and the seats that back it.

use alloy::primitives::B256;
use maacew::private_votes::CheckedDelegateKey;
use maacew::{Format, Slot};
use serde::Serialize;
use ts_rs::TS;

use super::scalars::{Account, BigInt, FileBytes};
use super::transaction::Transaction;
use crate::error::Error;
use crate::private_votes::{self, DelegateContents, DelegateWallet};

/// A delegate whose key has been verified.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct ListedDelegate {
    /// What identifies the delegate. Have users compare all of it.
    #[ts(type = "Hex")]
    pub fingerprint: B256,
    /// The name that the delegate chose. Anyone can take any name.
    pub name: String,
}

/// The public key that stakeholders make mandates from.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct DelegateKeyFile {
    /// The key as a file.
    pub key: FileBytes,
    /// The transaction that publishes the key. Any account may send it.
    pub transaction: Transaction,
}

/// A delegate's seats now, and on each private proposal whose voting has begun.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct DelegateStatus {
    /// The delegate's fingerprint.
    #[ts(type = "Hex")]
    pub fingerprint: B256,
    /// The seats as they are now.
    #[serde(flatten)]
    pub now: OwnSeats,
    /// The stake in one unit of weight.
    pub unit: BigInt,
    /// The seats on each proposal, oldest first.
    pub proposals: Vec<SeatsOnProposal>,
}

/// The seats that backed a delegate when voting on one proposal began.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct SeatsOnProposal {
    /// The proposal's id.
    pub id: BigInt,
    /// Whether the delegate has voted on it. It is null if the node's logs cannot tell.
    pub voted: Option<bool>,
    /// The seats.

    #[serde(flatten)]
    pub own: OwnSeats,
}

/// The seats that back a delegate.
#[derive(Clone, Debug, Serialize, TS)]
#[cfg_attr(target_family = "wasm", serde(rename_all = "camelCase"))]
#[ts(rename_all = "camelCase")]
#[non_exhaustive]
pub struct OwnSeats {
    /// The seats that back the delegate.
    pub seats: Vec<OwnSeat>,
    /// What those seats weigh together, in units.
    pub weight: BigInt,
    /// What all of the DAO's seats weigh, in units.
    pub total_weight: BigInt,
}

/// One seat that backs a delegate.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct OwnSeat {
    /// The seat's number.
    pub seat: Slot,
    /// The stakeholder who holds it.
    pub owner: Account,
    /// Its weight, in units.
    pub weight: BigInt,
}

impl From<&CheckedDelegateKey> for ListedDelegate {
    fn from(key: &CheckedDelegateKey) -> Self {
        Self { fingerprint: key.fingerprint().0.into(), name: key.name().into() }
    }
}

impl From<&DelegateContents> for ListedDelegate {
    fn from(contents: &DelegateContents) -> Self {
        Self { fingerprint: contents.fingerprint().0.into(), name: contents.name().into() }
    }
}

impl DelegateKeyFile {
    /// The public key of `wallet`.
    ///
    /// # Errors
    ///
    /// As [`DelegateWallet::public_key`].
    pub fn new(wallet: &DelegateWallet) -> Result<Self, Error> {
        let key = wallet.public_key()?;
        let call = wallet.dao().governor().mandates().publish_delegate_key(&key);
        Ok(Self { key: FileBytes(key.to_bytes().to_vec()), transaction: Transaction::in_dao(wallet.dao(), &call) })
    }
}

impl DelegateStatus {
    /// Finds the seats that back `wallet`.
    ///
    /// # Errors
    ///
    /// As [`DelegateWallet::status`].
    pub async fn read(wallet: &DelegateWallet) -> Result<Self, Error> {
        let status = wallet.status().await?;
        let mut proposals = Vec::new();
        for (terms, own) in status.proposals {
            proposals.push(SeatsOnProposal {
                id: terms.id().into(),
                voted: wallet.has_voted(&terms).await?,
                own: own.into(),
            });
        }
        Ok(Self {
            fingerprint: wallet.fingerprint().0.into(),
            now: status.now.into(),
            unit: status.unit.into(),
            proposals,
        })
    }
}

impl From<private_votes::OwnSeats> for OwnSeats {
    fn from(own: private_votes::OwnSeats) -> Self {
        let seats = own.seats.into_iter();
        let seats = seats.map(|(seat, (owner, weight))| OwnSeat { seat, owner: Account(owner), weight: weight.into() });
        Self { seats: seats.collect(), weight: own.weight.into(), total_weight: own.total_weight.into() }
    }
}
