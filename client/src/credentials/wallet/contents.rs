//! What a wallet's file holds.

use crate::input::AttributeValue;
use crate::input::Values;
use std::collections::BTreeMap;

use alloy::primitives::B256;
use maacew::CacheKey;
use maacew::{Credential, HolderKey, OsRng, Registry, Slot};
use serde::{Deserialize, Serialize};

use crate::credentials::show::is_hashed;
use crate::document::Document;
use crate::error::Error;

/// A wallet's secrets. Whoever has them can show its credential, so keep them in a
/// [`SealedFile`](crate::sealed::SealedFile).
#[derive(Serialize, Deserialize)]
pub struct WalletContents {
    holder: HolderKey,
    pub(super) credential: Credential,
    /// Each issuer that was asked, by its URL, or by `slot N` if that was by file.
    pub(super) issuers: BTreeMap<String, Contact>,
    /// The block from which the board is read, once a request is on it.
    pub(super) board_from: Option<u64>,
    /// How far the board has been read for the epoch that was last synced.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) board_read: Option<BoardPlace>,
    /// The open values of which the credential has only hashes, for issuers to see.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) texts: Vec<LongText>,
    /// By its fingerprint, the scope that each proof from snarkjs has been used in.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub(super) used_proofs: BTreeMap<B256, B256>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) struct BoardPlace {
    pub(super) epoch: u64,
    pub(super) next_block: u64,
}

#[derive(Serialize, Deserialize)]
pub(super) struct LongText {
    pub(super) text: String,
    /// For a claim, the one issuer that may see it.
    pub(super) slot: Option<Slot>,
}

impl Document for WalletContents {
    const FORMAT: &'static str = "maacew/wallet/1";
}

/// How to ask one issuer for its reply.
#[derive(Serialize, Deserialize)]
pub(super) struct Contact {
    pub(super) slot: Slot,
    pub(super) ticket: B256,
}

impl WalletContents {
    /// A credential that nobody backs yet. Its `values` are fixed for good.
    ///
    /// Pass another wallet's key as `holder` to be able to show both as one holder's, or `None` for a fresh one.
    ///
    /// # Errors
    ///
    /// [`Error::MissingValue`], and [`Error::Sdk`] if the values do not fit the registry's schema.
    pub fn generate(registry: &Registry, values: &Values, holder: Option<HolderKey>) -> Result<Self, Error> {
        let mut attributes = Vec::new();
        for (attribute, value) in registry.schema.attributes().iter().zip(&values.attributes) {
            attributes.push(value.ok_or_else(|| Error::MissingValue { attribute: attribute.name.clone() })?);
        }
        let holder = holder.unwrap_or_else(|| HolderKey::generate(&mut OsRng));
        let credential = Credential::new(registry, &holder, &attributes, &values.claims, &mut OsRng)?;
        Ok(Self {
            holder,
            credential,
            issuers: BTreeMap::new(),
            board_from: None,
            board_read: None,
            texts: Vec::new(),
            used_proofs: BTreeMap::new(),
        })
    }

    /// Keeps those of `written` that are open values among `values`, and too long for a credential to hold. Issuers then
    /// see them, and not just their hashes. A blind value is never kept.
    #[doc(hidden)]
    pub fn keep_long_texts(&mut self, values: &Values, written: &[&str]) {
        let schema = &self.credential.registry().schema;
        let attributes = schema.attributes().iter().zip(&values.attributes);
        let mut places: Vec<_> =
            attributes.filter_map(|(attribute, value)| Some((attribute, (*value)?, None))).collect();
        if let Some(claim) = schema.claim() {
            places.extend(values.claims.iter().map(|(slot, value)| (claim, *value, Some(*slot))));
        }
        for (attribute, value, slot) in places {
            let text = written.iter().find(|text| attribute.encode(text) == Ok(value));
            if let Some(text) = text.filter(|_| !attribute.blind && is_hashed(attribute, value)) {
                self.texts.push(LongText { text: (*text).to_owned(), slot });
            }
        }
    }

    /// The credential, with the answers and tokens that it has so far.
    pub fn credential(&self) -> &Credential {
        &self.credential
    }

    /// The key of this wallet's [cache](crate::cache).
    pub fn cache_key(&self) -> CacheKey {
        CacheKey::of_holder(&self.holder)
    }

    /// The holder's key, for [`Self::generate`] to make a second credential with.
    #[doc(hidden)]
    pub fn into_holder_key(self) -> HolderKey {
        self.holder
    }

    /// How many issuers it has a ticket for. A copy can fetch again from these, and from no issuer asked later.
    #[doc(hidden)]
    pub fn issuers_asked(&self) -> usize {
        self.issuers.len()
    }
}
