//! A tally that waits to be opened: the trustees' shares of it, and its opening.

use std::collections::BTreeMap;

use alloy::primitives::U256;
use maacew::Format;
use maacew::private_votes::{Opening, OpeningShare, Outcome, Tally};
use maacew_bindings::private_votes::Phase;
use serde::Serialize;
use serde::de::IgnoredAny;

use super::dao::PrivateDao;
use super::mirror;
use super::reader::Reader;
use crate::endpoint::Endpoint;
use crate::error::Error;
use crate::messages::{OpeningSubmission, ShareSubmission};
use crate::objection::Objection;

/// A proposal that awaits its opening, with the true shares that have been found.
pub struct DueTally {
    dao: PrivateDao,
    tally: Tally,
    shares: BTreeMap<u8, OpeningShare>,
}

impl PrivateDao {
    /// A proposal's tally, if it awaits its opening and its deadline is
    /// [final](maacew_bindings::private_votes::PrivateGovernorClient::final_tally) at `depth`. Only a trustee must wait
    /// for that: to check what a trustee has made, pass `Some(0)`.
    ///
    /// # Errors
    ///
    /// [`Objection::PublicProposal`], [`Objection::NotAwaitingOpening`], [`Objection::DeadlineNotFinal`], and as
    /// [`Self::terms`].
    pub async fn due_tally(&self, proposal: U256, depth: Option<u64>) -> Result<DueTally, Error> {
        let terms = self.terms(proposal).await?;
        if !terms.is_private() {
            return Err(Objection::PublicProposal.into());
        }
        if terms.phase != Phase::AwaitingOpening {
            return Err(Objection::NotAwaitingOpening(terms.phase).into());
        }
        let tally = self.governor().final_tally(proposal, depth).await?.ok_or(Objection::DeadlineNotFinal)?;
        Ok(DueTally { dao: self.clone(), tally, shares: BTreeMap::new() })
    }

    /// Hands a trustee's share to a relayer, which keeps it for the other trustees.
    ///
    /// # Errors
    ///
    /// [`Error::NotTaken`].
    pub async fn send_share(&self, relayer: &Endpoint, proposal: U256, share: &OpeningShare) -> Result<(), Error> {
        let submission = ShareSubmission { governor: self.governor().address(), proposal, share: share.clone() };
        self.hand_over(relayer, proposal, "share", &submission).await
    }

    /// Hands an opening to a relayer, which submits it.
    ///
    /// # Errors
    ///
    /// [`Error::NotTaken`].
    pub async fn send_opening(&self, relayer: &Endpoint, proposal: U256, opening: &Opening) -> Result<(), Error> {
        let submission = OpeningSubmission { governor: self.governor().address(), proposal, opening: opening.clone() };
        self.hand_over(relayer, proposal, "opening", &submission).await
    }

    async fn hand_over(
        &self,
        relayer: &Endpoint,
        proposal: U256,
        kind: &'static str,
        message: &impl Serialize,
    ) -> Result<(), Error> {
        let mut request = relayer.request(&format!("v1/{kind}s"))?;
        request.json = Some(serde_json::to_vec(message)?);
        match relayer.call::<IgnoredAny>(request).await {
            Ok(_) => Ok(()),
            // Another trustee has been quicker, so nothing is lost.
            Err(_) if self.terms(proposal).await.is_ok_and(|terms| terms.phase == Phase::Counted) => Ok(()),
            Err(cause) => Err(Error::NotTaken { relayer: relayer.to_string(), kind, source: cause.into() }),
        }
    }
}

impl DueTally {
    /// The proposal's id.
    pub fn id(&self) -> U256 {
        U256::from_be_bytes(self.tally.proposal.id)
    }

    /// Its sums, its bounds and its setting.
    pub fn tally(&self) -> &Tally {
        &self.tally
    }

    /// Takes a share from anyone.
    ///
    /// # Errors
    ///
    /// [`Error::Sdk`] if it is false, or for another tally.
    pub fn add(&mut self, share: OpeningShare) -> Result<(), Error> {
        share.check(self.dao.bases(), &self.tally)?;
        self.shares.insert(share.trustee, share);
        Ok(())
    }

    /// Takes the true shares that the mirrors and then `relayers` have, until there are enough.
    pub async fn add_from_mirrors(&mut self, relayers: &[Endpoint]) {
        let dao = self.dao.clone();
        let relayers = relayers.iter().map(|relayer| dao.reader(relayer));
        for reader in Vec::from_iter(dao.readers().into_iter().chain(relayers)) {
            self.add_from(reader).await;
        }
    }

    async fn add_from(&mut self, mut reader: Reader<'_>) {
        for trustee in (1..=u8::MAX).take(self.tally.charter.trustees.len()) {
            if self.has_enough() || self.shares.contains_key(&trustee) {
                continue;
            }
            let name = mirror::share_name(self.id(), trustee);
            let Some(share) = reader.read(&name, |bytes| Ok(OpeningShare::from_bytes(bytes)?)).await else {
                continue;
            };
            // An honest mirror can have a share from before a reorganization, beside true ones.
            if let Err(cause) = self.add(share) {
                reader.skip(&name, cause);
            }
        }
    }

    /// The shares that it has taken.
    pub fn shares(&self) -> impl Iterator<Item = &OpeningShare> {
        self.shares.values()
    }

    /// Whether it has the shares that a trustee needs to make the opening.
    pub fn has_enough(&self) -> bool {
        self.shares.len() >= usize::from(self.tally.charter.threshold)
    }

    /// Makes the Governor's checks of an opening, and returns its outcome.
    ///
    /// # Errors
    ///
    /// [`Error::Sdk`] if it is false, or for another tally.
    pub fn check(&self, opening: &Opening) -> Result<Outcome, Error> {
        Ok(opening.verify(self.dao.bases(), &self.tally)?)
    }

    /// The first true opening that a mirror has.
    pub async fn mirrored_opening(&self) -> Option<Opening> {
        let name = mirror::opening_name(self.id());
        let accept = |bytes: &[u8]| {
            let opening = Opening::from_bytes(bytes)?;
            self.check(&opening).map(|_| opening)
        };
        for mut reader in self.dao.readers() {
            if let Some(opening) = reader.read(&name, accept).await {
                return Some(opening);
            }
        }
        None
    }
}
