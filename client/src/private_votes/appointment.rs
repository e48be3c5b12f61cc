//! From the trustees' signatures to the proposal that appoints them.

use alloy::primitives::{Address, Bytes, U256};
use maacew::private_votes::Charter;
use maacew_bindings::private_votes::{Phase, Terms};
use maacew_bindings::{Call, Proposal};
use serde::{Deserialize, Serialize};

use super::dao::PrivateDao;
use crate::document::Document;
use crate::error::Error;
use crate::objection::Objection;

/// For how long after a lapse the ballot box takes a replacement.
const REPLACEMENT_DAYS: u64 = 30;

/// One trustee's last message in a key generation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SignedCharter {
    /// The charter that it worked out.
    pub charter: Charter,
    /// Its account.
    pub trustee: Address,
    /// That account's signature, by ECDSA or ERC-1271.
    pub signature: Bytes,
}

impl Document for SignedCharter {
    const FORMAT: &'static str = "maacew/signed-charter/1";
}

/// What it takes to put a committee to the vote.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Appointment {
    /// The committee.
    pub charter: Charter,
    /// The proposal that appoints it.
    pub proposal: Proposal,
    /// For the proposer to send, in order: one records the signatures, and one makes the proposal. There are none if
    /// that has been done, and the proposal is still alive.
    pub calls: Vec<Call>,
    /// The lapsed proposal that makes this one a replacement, which the new trustees open.
    pub lapsed: Option<U256>,
}

impl PrivateDao {
    /// The proposal by which `proposer` appoints the committee whose trustees have all `signed`.
    ///
    /// If a proposal has lately lapsed under the current committee, this is a replacement. That proposal is looked for,
    /// unless `lapsed` names it. The signatures are left to the contract to check.
    ///
    /// # Errors
    ///
    /// An [`Objection`] to the charters or to `lapsed`, [`Error::Sdk`] for a false charter, and [`Error::Chain`].
    pub async fn appointment(
        &self,
        signed: &[SignedCharter],
        proposer: Address,
        lapsed: Option<U256>,
    ) -> Result<Appointment, Error> {
        let (charter, signatures) = self.own_charter(signed)?;
        let governor = self.governor();
        let committee = charter.check(self.bases())?;

        let current = governor.committee().await?;
        if current.as_ref().is_some_and(|(_, serving)| serving.key() == Some(committee.key)) {
            return Err(Objection::AlreadyAppointed.into());
        }
        let lapsed = self.lapsed_under(current.map(|(number, _)| number), lapsed).await?;
        let term = governor.committees().term(governor.address()).await?;

        // One that is still alive is this very appointment, from an earlier run.
        let mut attempt = 1;
        loop {
            let proposal = match lapsed {
                Some(lapsed) => governor.replacement(term, lapsed, charter, proposer, attempt),
                None => governor.appointment(term, charter, &signatures, proposer, attempt),
            };
            let calls = match governor.proposal_id(&proposal).await? {
                None => {
                    vec![governor.committees().record_signatures(charter, &signatures), governor.propose(&proposal)]
                }
                Some(id) if governor.state(id).await?.is_live() => Vec::new(),
                Some(_) => {
                    attempt += 1;
                    continue;
                }
            };
            return Ok(Appointment { charter: charter.clone(), proposal, calls, lapsed });
        }
    }

    /// For the committee whose trustees have all `signed`: its charter, the call that records the signatures, and the action
    /// that appoints it, for the proposal that moves the DAO to this Governor. Send the first before the vote, or a trustee
    /// that is a contract can make the whole move fail.
    ///
    /// # Errors
    ///
    /// An [`Objection`] to the charters, [`Error::Sdk`] for a false charter, and [`Error::Chain`].
    pub async fn appointing_calls<'a>(&self, signed: &'a [SignedCharter]) -> Result<(&'a Charter, Call, Call), Error> {
        let (charter, signatures) = self.own_charter(signed)?;
        charter.check(self.bases())?;
        let committees = self.governor().committees();
        let term = committees.term(self.governor().address()).await?;
        Ok((
            charter,
            committees.record_signatures(charter, &signatures),
            committees.appoint(term, charter, &signatures),
        ))
    }

    fn own_charter<'a>(&self, signed: &'a [SignedCharter]) -> Result<(&'a Charter, Vec<Bytes>), Objection> {
        let (charter, signatures) = gather(signed)?;
        if charter.chain_id != self.addresses().chain_id || charter.governor != self.governor().address().into_array() {
            return Err(Objection::OtherGovernor);
        }
        Ok((charter, signatures))
    }

    /// `named`, which must have lately lapsed under `committee`, or else the newest proposal that has.
    async fn lapsed_under(&self, committee: Option<u64>, named: Option<U256>) -> Result<Option<U256>, Error> {
        let candidates = match (named, committee) {
            (Some(id), _) => vec![id],
            (None, Some(_)) => self.proposals().await?.into_iter().rev().map(|(id, _)| id).collect(),
            (None, None) => Vec::new(),
        };
        let window = self.governor().clock().await?.contract_days(REPLACEMENT_DAYS);
        let now = self.governor().now().await?;
        // The proposal is made in a later block than this one.
        let is_recent = |terms: &Terms| now < terms.opening_deadline + window;
        for id in candidates {
            let terms = self.terms(id).await?;
            if terms.phase == Phase::Lapsed && terms.committee == committee && is_recent(&terms) {
                return Ok(Some(id));
            }
        }
        if named.is_some() { Err(Objection::NotLapsed.into()) } else { Ok(None) }
    }
}

/// The one charter that all have signed, and the signatures in its order.
fn gather(signed: &[SignedCharter]) -> Result<(&Charter, Vec<Bytes>), Objection> {
    let charter = &signed.first().ok_or(Objection::NoCharter)?.charter;
    if signed.iter().any(|other| other.charter != *charter) {
        return Err(Objection::ChartersDiffer);
    }
    let mut signatures = Vec::new();
    for trustee in charter.trustees.iter().map(Address::from) {
        let own = signed.iter().find(|one| one.trustee == trustee).ok_or(Objection::CharterUnsigned { trustee })?;
        signatures.push(own.signature.clone());
    }
    Ok((charter, signatures))
}
