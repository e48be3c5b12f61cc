//! A holder of a credential, and the issuers that back it.

use alloy::primitives::B256;
use maacew::{Backers, Epoch, Slot};
use serde::Serialize;
use ts_rs::TS;

use super::scalars::BigInt;
use crate::credentials::wallet::{self, Wallet};
use crate::error::describe;
use crate::messages::{Reply, Status};

/// An issuer's first reply to a request for backing.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Requested {
    /// The slot that the issuer says it holds.
    pub slot: Slot,
    /// The holder id, by which the issuer approves the request.
    pub id: String,
    /// The issuer's decision so far.
    #[ts(type = "RequestStatus")]
    pub status: Status,
}

/// Who backs a holder in one epoch, by slot.
#[derive(Clone, Debug, Serialize, TS)]
#[cfg_attr(target_family = "wasm", serde(rename_all = "camelCase"))]
#[ts(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Backing {
    /// The id that issuers list the credential under.
    #[ts(type = "Hex")]
    pub credential: B256,
    /// The epoch's number.
    pub epoch: u64,
    /// What the backers weigh together, in units. A show can claim no more.
    pub weight: BigInt,
    /// What all of the epoch's issuers weigh, in units.
    pub total_weight: BigInt,
    /// The issuers that back the holder.
    pub backers: Backers,
    /// The issuers that have answered, but whose renewal for this epoch is missing.
    pub missing_tokens: Backers,
    /// The issuers that were asked, and have not answered or are not in this epoch.
    pub unanswered: Backers,
}

/// A holder's backing after a sync, and what each issuer said.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct SyncReport {
    /// The backing.
    #[serde(flatten)]
    pub backing: Backing,
    /// Each issuer that was asked over HTTP.
    pub issuers: Vec<IssuerOutcome>,
    /// A renewal that was refused, or a board that could not be read.
    pub problems: Vec<String>,
}

/// What one issuer's service said in a sync.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct IssuerOutcome {
    /// The service's URL.
    pub url: String,
    /// Its decision, or `failed` if it gave no valid reply.
    #[ts(type = "RequestStatus | \"failed\"")]
    pub status: IssuerStatus,
    /// Why it failed.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub problem: Option<String>,
}

/// How asking one issuer's service went.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum IssuerStatus {
    /// It gave no valid reply.
    Failed,
    /// It replied with its decision.
    #[serde(untagged)]
    Replied(Status),
}

/// From what [`Wallet::apply_to`] gives.
impl From<(Slot, Reply)> for Requested {
    fn from((slot, reply): (Slot, Reply)) -> Self {
        Self { slot, id: reply.id, status: reply.status }
    }
}

impl Backing {
    /// Where `wallet` stands in `epoch`, from what it holds. Nobody is asked.
    pub fn new(wallet: &Wallet, epoch: &Epoch) -> Self {
        let wallet::Backing { backers, weight, missing_tokens, unanswered } = wallet.backing(epoch);
        Self {
            credential: wallet.credential().id().into(),
            epoch: epoch.number,
            weight: weight.into(),
            total_weight: epoch.total_weight().into(),
            backers,
            missing_tokens,
            unanswered,
        }
    }
}

impl SyncReport {
    /// Joins what [`Wallet::sync`] gave to the `backing` after it.
    pub fn new(backing: Backing, report: wallet::SyncReport) -> Self {
        let issuers = report.issuers.into_iter().map(|(url, outcome)| match outcome {
            Ok(status) => IssuerOutcome { url, status: IssuerStatus::Replied(status), problem: None },
            Err(error) => IssuerOutcome { url, status: IssuerStatus::Failed, problem: Some(describe(&error)) },
        });
        let mut problems = Vec::from_iter(report.bad_token.map(|error| describe(&error)));
        problems.extend(report.board.and_then(Result::err).map(|error| describe(&error)));
        Self { backing, issuers: issuers.collect(), problems }
    }
}
