//! What wallets and issuers say to each other, over HTTP or as files.

use alloy::primitives::{Address, B256};
use maacew::{Answer, Claim, Request, Slot, Token};
use serde::{Deserialize, Serialize};

use crate::document::Document;

#[derive(Serialize, Deserialize)]
pub(crate) struct Info {
    pub(crate) chain_id: u64,
    pub(crate) registry: Address,
    pub(crate) slot: Slot,
    pub(crate) owner: Address,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Application {
    /// The holder's secret for asking this issuer about this request. Every issuer that it asks
    /// knows the request itself, and must not learn from it who else backs the holder.
    pub(crate) ticket: B256,
    pub(crate) request: Request,
    pub(crate) claim: Option<Claim>,
    pub(crate) invitation: Option<String>,
}

impl Document for Application {
    const FORMAT: &'static str = "maacew/application/1";
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Status {
    Pending,
    Approved,
    Dropped,
}

impl Status {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Pending => "pending",
            Self::Approved => "approved",
            Self::Dropped => "dropped",
        }
    }
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Reply {
    /// What the issuer's operator knows the holder by.
    pub(crate) id: String,
    pub(crate) status: Status,
    pub(crate) answer: Option<Answer>,
    pub(crate) tokens: Vec<Token>,
}

impl Document for Reply {
    const FORMAT: &'static str = "maacew/reply/1";
}
