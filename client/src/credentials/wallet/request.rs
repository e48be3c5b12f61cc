//! Asking issuers for backing: over HTTP, by file, or on chain.
//!
//! Whatever it takes to fetch an answer is saved before the request leaves, so that no answer is ever out of reach.

use maacew::{OsRng, Slot};
use maacew_bindings::{BoardClient, Call, final_block};

use super::contents::Contact;
use super::open::Wallet;
use crate::endpoint::Endpoint;
use crate::error::Error;
use crate::messages::{Application, IssuerInfo, Reply};
use crate::sealed::random;

impl Wallet {
    /// Sends a request to an issuer's service, which learns the credential's id and open values. Returns the slot that
    /// the issuer says it holds, and its reply. [`Self::sync`] fetches the answer. Asking again does no harm.
    ///
    /// # Errors
    ///
    /// [`Error::IssuerInfo`] or [`Error::ForeignIssuer`] before anything is revealed, the storage's own, and
    /// [`Error::RequestNotTaken`].
    pub async fn apply_to(&mut self, issuer: &Endpoint, invitation: Option<&str>) -> Result<(Slot, Reply), Error> {
        let slot = self.ask_for_slot(issuer).await?;
        let application = self.application_for(issuer.url().to_owned(), slot, invitation).await?;

        let mut request = issuer.request("v1/requests")?;
        request.json = Some(serde_json::to_vec(&application)?);
        match issuer.call(request).await {
            Ok(reply) => Ok((slot, reply)),
            Err(cause) => Err(Error::RequestNotTaken { issuer: issuer.to_string(), source: cause.into() }),
        }
    }

    /// A request to hand to the issuer in `slot` as a file. [`Self::import`] takes its reply.
    ///
    /// # Errors
    ///
    /// [`Error::Sdk`] if the registry has no such slot, and the storage's own.
    pub async fn application(&mut self, slot: Slot, invitation: Option<&str>) -> Result<Application, Error> {
        self.application_for(format!("slot {slot}"), slot, invitation).await
    }

    /// The call that posts a request on the deployment's `board`, with the claim for `slot` if the registry has claims.
    /// From now on, [`Self::sync`] reads the board too.
    ///
    /// Once the call is sent, everyone sees the credential's tag, its open values, who backs it, and who paid.
    ///
    /// # Errors
    ///
    /// [`Error::ClaimNeedsSlot`], [`Error::NoClaim`], [`Error::Chain`], and the storage's own.
    pub async fn board_request(&mut self, board: &BoardClient, slot: Option<Slot>) -> Result<Call, Error> {
        let credential = self.credential();
        let request = credential.request(&mut OsRng);
        let call = if credential.registry().schema.claim().is_some() {
            let slot = slot.ok_or(Error::ClaimNeedsSlot)?;
            let claim = credential.claim(slot, &mut OsRng).ok_or(Error::NoClaim { slot })?;
            board.post_claim(&request, slot, &claim)?
        } else {
            board.post_request(&request)?
        };

        // The request's block may be replaced by an earlier one.
        let from = final_block(self.deployment.node(), None).await?.max(self.deployment.addresses().first_block);
        // An earlier request's answers must still be found.
        self.file.content.board_from.get_or_insert(from);
        self.file.save().await?;
        Ok(call)
    }

    async fn ask_for_slot(&self, issuer: &Endpoint) -> Result<Slot, Error> {
        let info = issuer.call::<IssuerInfo>(issuer.request("v1/info")?).await;
        let info = info.map_err(|cause| Error::IssuerInfo { issuer: issuer.to_string(), source: cause.into() })?;
        let ours = self.deployment.addresses();
        if info.chain_id != ours.chain_id || info.registry != ours.registry {
            return Err(Error::ForeignIssuer { issuer: issuer.to_string() });
        }
        Ok(info.slot)
    }

    /// An issuer that was asked before keeps its ticket, so it sees one holder and not two.
    async fn application_for(
        &mut self,
        issuer: String,
        slot: Slot,
        invitation: Option<&str>,
    ) -> Result<Application, Error> {
        // This fails for a slot that the registry does not have.
        self.deployment.string().slot_bases(slot)?;

        let contact = self.file.content.issuers.entry(issuer).or_insert(Contact { slot, ticket: random().into() });
        contact.slot = slot;
        let ticket = contact.ticket;
        self.file.save().await?;

        let texts = self.file.content.texts.iter().filter(|long| long.slot.is_none_or(|only| only == slot));
        Ok(Application {
            ticket,
            request: self.credential().request(&mut OsRng),
            claim: self.credential().claim(slot, &mut OsRng),
            invitation: invitation.map(str::to_owned),
            texts: texts.map(|long| long.text.clone()).collect(),
        })
    }
}
