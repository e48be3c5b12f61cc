//! Issuance on chain: reading the board's logs. All that is read is checked again by the SDK, so
//! neither a reorganization nor a lying node can spoil a credential or get a forgery signed.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use alloy::primitives::{B256, U256};
use alloy::providers::Provider;
use maacew::ebps::{EpochSignature, Message};
use maacew::{Answer, CheckedTable, Claim, Credential, OsRng, Request, Slot, Token};

use super::BoardClient;
use crate::abi::IssuanceBoard as abi;
use crate::convert::{from_g1, words};
use crate::error::Error;

/// A request from the logs, with the claim for one issuer if the registry has claims.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Posted {
    /// The request.
    pub request: Request,
    /// The claim.
    pub claim: Option<Claim>,
}

/// What [`BoardClient::sync`] found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Synced {
    /// Answers by issuers in the table's epoch.
    pub answers: usize,
    /// Tokens for the table's epoch.
    pub tokens: usize,
}

impl BoardClient {
    /// The blocks from the board's deployment to now.
    pub async fn blocks(&self) -> Result<RangeInclusive<u64>, Error> {
        let first = self.contract.read(abi::firstBlockCall).await?;
        Ok(first.saturating_to()..=self.contract.provider.get_block_number().await?)
    }

    /// The requests that the issuer in `slot` can answer and that were completed in `blocks`: every
    /// request, or if the registry has claims, those with a claim for this slot. Anyone can post
    /// a claim again, so one may come more than once.
    pub async fn requests(&self, slot: Slot, blocks: RangeInclusive<u64>) -> Result<Vec<Posted>, Error> {
        let (from, to) = blocks.into_inner();
        if self.registry.schema.claim().is_none() {
            let events: Vec<abi::Requested> = self.contract.events(from, to, |filter| filter).await?;
            return events
                .into_iter()
                .map(|event| Ok(Posted { request: request(event.request)?, claim: None }))
                .collect();
        }

        let claims: Vec<abi::ClaimPosted> =
            self.contract.events(from, to, |filter| filter.topic2(U256::from(slot))).await?;
        let mut posted = Vec::new();
        // Nodes limit the number of topics in a filter too.
        for claims in claims.chunks(64) {
            let (ids, first) = (claims.iter().map(|event| event.id).collect::<Vec<_>>(), *self.blocks().await?.start());
            let requests: Vec<abi::Requested> =
                self.contract.events(first, to, |filter| filter.topic1(ids.clone())).await?;
            let requests: BTreeMap<B256, Vec<U256>> =
                requests.into_iter().map(|event| (event.id, event.request)).collect();
            for event in claims {
                let encoded = requests.get(&event.id).cloned().ok_or(Error::Decode)?;
                posted.push(Posted { request: request(encoded)?, claim: Some(claim(event.claim.clone())?) });
            }
        }
        Ok(posted)
    }

    /// Adds to `credential` the answers and tokens in `blocks` that count in the table's epoch. A
    /// credential fresh from its backup is whole again after a sync over [`Self::blocks`].
    ///
    /// The node learns which tag is asked for.
    pub async fn sync(
        &self,
        credential: &mut Credential,
        table: &CheckedTable,
        blocks: RangeInclusive<u64>,
    ) -> Result<Synced, Error> {
        let ((from, to), epoch) = (blocks.into_inner(), table.epoch());
        let (id, delta) = (B256::from(credential.id()), B256::from(maacew::compress(&credential.tag().delta)));
        let slots: BTreeMap<_, _> = epoch.seats.iter().map(|(slot, seat)| (seat.keys_digest, *slot)).collect();

        let mut answers = 0;
        for event in self.contract.events::<abi::Answered>(from, to, |filter| filter.topic1(id)).await? {
            let Some(&slot) = slots.get(&event.keysDigest.0) else { continue };
            // One to another encryption of the same request is of no use, and must not hold up the rest.
            answers += usize::from(
                credential
                    .accept_answer(table.public_key(slot)?, &Answer::from_words(slot, &words(&event.answer))?)
                    .is_ok(),
            );
        }

        let events = self
            .contract
            .events::<abi::TokenPosted>(from, to, |filter| filter.topic1(delta).topic2(U256::from(epoch.number)))
            .await?;
        let token = |event: abi::TokenPosted| {
            Ok(Token { epoch: event.epoch, slot: event.slot, signature: EpochSignature(from_g1(event.token)?) })
        };
        let tokens = events.into_iter().map(token).collect::<Result<Vec<_>, Error>>()?;
        credential.accept_tokens(table, &tokens, &mut OsRng)?;
        Ok(Synced { answers, tokens: tokens.len() })
    }
}

fn request(numbers: Vec<U256>) -> Result<Request, Error> {
    Ok(Request::from_words(&words(&numbers))?)
}

fn claim(claim: abi::Claim) -> Result<Claim, Error> {
    let path = claim.path.iter().map(|node| node.0).collect();
    Ok(Claim { commitment: from_g1(claim.commitment)?, path, message: Message::from_words(&words(&claim.message))? })
}
