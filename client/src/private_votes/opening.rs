//! Collecting the trustees' shares of a tally, and opening it.

use std::collections::BTreeMap;

use alloy::primitives::U256;
use maacew::private_votes::{Committee, Opening, OpeningShare, Tally, TallyState, TrusteeKey};
use maacew::{Format, OsRng};
use maacew_bindings::Call;
use maacew_bindings::private_votes::Phase;
use serde::de::IgnoredAny;

use super::dao::PrivateDao;
use super::mirror;
use crate::endpoint::Endpoint;
use crate::error::Error;
use crate::messages::ShareSubmission;
use crate::objection::Objection;

/// A proposal that awaits its opening, with the votes that it accepted and the true shares that have been found.
pub struct DueTally {
    dao: PrivateDao,
    tally: Tally,
    state: TallyState,
    committee: Committee,
    shares: BTreeMap<u8, OpeningShare>,
}

impl PrivateDao {
    /// A proposal's tally, if it awaits its opening and its deadline is
    /// [final](maacew_bindings::private_votes::PrivateGovernorClient::tally_state) at `depth`. Only a trustee must wait for
    /// that: to submit shares that exist already, pass `Some(0)`.
    ///
    /// # Errors
    ///
    /// [`Objection::NotAwaitingOpening`], [`Objection::DeadlineNotFinal`], and as [`Self::tally`].
    pub async fn due_tally(&self, proposal: U256, depth: Option<u64>) -> Result<DueTally, Error> {
        let terms = self.terms(proposal).await?;
        let number = terms.committee.ok_or(Objection::PublicProposal)?;
        if terms.phase != Phase::AwaitingOpening {
            return Err(Objection::NotAwaitingOpening(terms.phase).into());
        }
        let state = self.governor().tally_state(proposal, depth).await?;
        if !state.awaits_opening {
            return Err(Objection::DeadlineNotFinal.into());
        }
        let committee = self.governor().committees().committee(number).await?.ok_or(maacew_bindings::Error::Decode)?;
        let tally = self.tally(proposal).await?;
        Ok(DueTally { dao: self.clone(), tally, state, committee, shares: BTreeMap::new() })
    }

    /// Hands a trustee's share to a relayer, which keeps it, and submits the opening once it has enough.
    ///
    /// # Errors
    ///
    /// [`Error::ShareNotTaken`].
    pub async fn send_share(&self, relayer: &Endpoint, proposal: U256, share: &OpeningShare) -> Result<(), Error> {
        let submission = ShareSubmission { governor: self.governor().address(), proposal, share: share.clone() };
        let mut request = relayer.request("v1/shares")?;
        request.json = Some(serde_json::to_vec(&submission)?);
        let taken = relayer.call::<IgnoredAny>(request).await;
        taken.map(drop).map_err(|cause| Error::ShareNotTaken { relayer: relayer.to_string(), source: cause.into() })
    }
}

impl DueTally {
    /// A trustee's share, for the sums of exactly these votes. It is not added to the others.
    ///
    /// # Errors
    ///
    /// As [`TrusteeKey::share`].
    pub fn share_of(&self, key: &TrusteeKey) -> Result<OpeningShare, Error> {
        Ok(key.share(self.dao.bases(), &self.tally, &self.state, &mut OsRng)?)
    }

    /// Takes a share from anyone.
    ///
    /// # Errors
    ///
    /// [`Error::Sdk`] if it is false, or for other votes.
    pub fn add(&mut self, share: OpeningShare) -> Result<(), Error> {
        self.tally.check_share(self.dao.bases(), &self.committee, &self.state, &share)?;
        self.shares.insert(share.trustee, share);
        Ok(())
    }

    /// Takes the true shares that the mirrors have, until there are enough.
    pub async fn add_from_mirrors(&mut self) {
        let dao = self.dao.clone();
        let proposal = U256::from_be_bytes(self.tally.proposal.id);
        for mut reader in dao.readers() {
            for trustee in (1..=u8::MAX).take(self.committee.public_shares.len()) {
                if self.has_enough() || self.shares.contains_key(&trustee) {
                    continue;
                }
                let name = mirror::share_name(proposal, trustee);
                let Some(share) = reader.read(&name, |bytes| Ok(OpeningShare::from_bytes(bytes)?)).await else {
                    continue;
                };
                // An honest mirror can have a share from before a reorganization, beside true ones.
                if let Err(cause) = self.add(share) {
                    reader.skip(&name, cause);
                }
            }
        }
    }

    /// Whether it has the shares that an opening takes.
    pub fn has_enough(&self) -> bool {
        self.shares.len() >= usize::from(self.committee.threshold)
    }

    /// The opening, and the calls that submit it, which anyone may send in order.
    ///
    /// # Errors
    ///
    /// [`Error::TooFewShares`].
    pub fn open(&self) -> Result<(Opening, Vec<Call>), Error> {
        if !self.has_enough() {
            let found = self.shares.keys().copied().collect();
            return Err(Error::TooFewShares { found, needed: self.committee.threshold });
        }
        let shares: Vec<OpeningShare> = self.shares.values().cloned().collect();
        let opening = self.tally.open(self.dao.bases(), &self.committee, &self.state, &shares)?;
        let calls = self.dao.governor().open_tally(&self.tally, &opening);
        Ok((opening, calls))
    }
}
