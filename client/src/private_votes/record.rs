//! A stakeholder's own note of whom it has backed, which the chain cannot tell it.

use alloy::primitives::{Address, B256};
use maacew::internal::compress;
use maacew::private_votes::{CheckedDelegateKey, Mandate};
use serde::{Deserialize, Serialize};

use super::dao::PrivateDao;
use crate::document::Document;
use crate::error::Error;

/// Whom one mandate was made for. Keep it private. It proves nothing to anyone else, and the mandate works without it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MandateRecord {
    /// What the mandate puts in its seat, compressed. No other mandate has the same.
    pub commitment: B256,
    /// The delegate's fingerprint.
    pub delegate: B256,
    /// The name in its key.
    pub name: String,
}

impl Document for MandateRecord {
    const FORMAT: &'static str = "maacew/mandate-record/1";
}

impl MandateRecord {
    /// For a `mandate` that was made from `key`.
    pub fn new(mandate: &Mandate, key: &CheckedDelegateKey) -> Self {
        Self {
            commitment: compress(&mandate.commitment).into(),
            delegate: key.fingerprint().0.into(),
            name: key.name().into(),
        }
    }
}

impl PrivateDao {
    /// The [commitment](MandateRecord::commitment) that is in `owner`'s seat now, if it has one.
    ///
    /// # Errors
    ///
    /// [`Error::Chain`] if the node fails.
    pub async fn commitment_of(&self, owner: Address) -> Result<Option<B256>, Error> {
        let seats = self.governor().mandates().seats_now().await?.seats;
        Ok(seats.values().find(|seat| seat.owner == owner.into_array()).map(|seat| compress(&seat.commitment).into()))
    }
}
