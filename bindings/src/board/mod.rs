//! Issuance on chain: posting to the board.

mod read;

use alloy::primitives::{Address, Bytes, U256};
use alloy::rpc::types::TransactionReceipt;
use maacew::ebps::PublicKey;
use maacew::{Answer, BadIssuance, Claim, Epoch, Request, Slot, TokenBatch};
pub use read::{Posted, Synced};

use crate::abi::IssuanceBoard as abi;
use crate::call::Call;
use crate::convert::{array, g1, hashes, numbers, points};
use crate::error::Error;
use crate::provider::{Contract, creation_code};
use crate::registry::RegistryClient;

/// An `IssuanceBoard` whose code matches a checked registry. All that is posted is public.
#[derive(Clone, Debug)]
pub struct BoardClient {
    contract: Contract,
    registry: maacew::Registry,
}

impl BoardClient {
    /// The most tokens that fit one transaction, with room to spare.
    pub const MAX_TOKENS: usize = 512;

    /// Deploys a board from the account of the registry's provider.
    pub async fn deploy(registry: &RegistryClient) -> Result<(Self, TransactionReceipt), Error> {
        let (contract, receipt) = Contract::deploy(registry.provider(), code(registry)?).await?;
        Ok((Self { contract, registry: registry.registry().clone() }, receipt))
    }

    /// Connects to a deployed board, if it is a true one for `registry`.
    pub async fn connect(registry: &RegistryClient, address: Address) -> Result<Self, Error> {
        let contract = registry.contract.beside(address);
        contract.expect_code(code(registry)?).await?;
        Ok(Self { contract, registry: registry.registry().clone() })
    }

    /// Its address.
    pub fn address(&self) -> Address {
        self.contract.address
    }

    /// Publishes a request for any issuer to answer.
    pub fn post_request(&self, request: &Request) -> Result<Call, Error> {
        let (request, witness) = self.request(request)?;
        Ok(self.contract.call(abi::postRequestCall { request, witness }))
    }

    /// Publishes the claim that the issuer in `slot` needs, after the request if that is new.
    pub fn post_claim(&self, request: &Request, slot: Slot, claim: &Claim) -> Result<Call, Error> {
        request
            .check(&self.registry)
            .and_then(|checked| checked.for_slot(slot, Some(claim)))
            .map_err(maacew::Error::from)?;
        let (request, witness) = self.request(request)?;
        Ok(self.contract.call(abi::postClaimCall { request, witness, slot, claim: self::claim(claim) }))
    }

    /// Publishes an answer, after the request if that is new.
    pub fn post_answer(
        &self,
        request: &Request,
        key: &PublicKey,
        claim: Option<&Claim>,
        answer: &Answer,
    ) -> Result<Call, Error> {
        request
            .check(&self.registry)
            .and_then(|checked| checked.for_slot(answer.slot, claim))
            .map_err(maacew::Error::from)?;
        let (request, witness) = self.request(request)?;
        Ok(self.contract.call(abi::postAnswerCall {
            request,
            witness,
            keys: abi::IssuerKeys {
                combined: g1(&key.combined),
                claim: g1(&key.claim),
                attributes: points(&key.attributes),
            },
            claim: claim.into_iter().map(self::claim).collect(),
            answer: numbers(&answer.to_words()),
        }))
    }

    /// Publishes one issuer's tokens for a sealed epoch: one, or up to [`Self::MAX_TOKENS`].
    pub fn post_tokens(&self, epoch: &Epoch, batch: &TokenBatch) -> Result<Call, Error> {
        let TokenBatch { slot, entries, proof, .. } = batch;
        if entries.len() > Self::MAX_TOKENS {
            return Err(maacew::Error::BatchSize { limit: Self::MAX_TOKENS, found: entries.len() }.into());
        }
        let seat = epoch.seats.get(slot).ok_or(maacew::Error::NotInEpoch { slot: *slot, epoch: epoch.number })?;
        Ok(self.contract.call(abi::postTokensCall {
            epoch: batch.epoch,
            slot: *slot,
            key: g1(&seat.epoch_key.0),
            tokens: entries.iter().map(|(delta, token)| abi::Token { delta: g1(delta), token: g1(&token.0) }).collect(),
            proof: array(&proof.to_words()),
        }))
    }

    /// Calldata is public even when it reverts, so a request that would be refused, such as one
    /// with an open value that should be blind, is never encoded.
    fn request(&self, request: &Request) -> Result<(Vec<U256>, Vec<U256>), Error> {
        request.check(&self.registry).map_err(maacew::Error::from)?;
        Ok((numbers(&request.to_words()), numbers(&request.aux.base(&self.registry).1)))
    }
}

fn code(registry: &RegistryClient) -> Result<Bytes, Error> {
    if !registry.registry().schema.is_publishable() {
        return Err(maacew::Error::from(BadIssuance::NotPublic).into());
    }
    Ok(creation_code(&abi::BYTECODE, abi::constructorCall { registry_: registry.address() }))
}

fn claim(claim: &Claim) -> abi::Claim {
    abi::Claim {
        commitment: g1(&claim.commitment),
        path: hashes(&claim.path),
        message: numbers(&claim.message.to_words()),
    }
}
