//! A holder's wallet: from a request to a show.

use maacew_client::input::ValuesFile;
use std::sync::Arc;

use maacew::predicate::ProvingKey;
use maacew::{CheckedTable, Epoch, Format};
use maacew_bindings::alloy::primitives::{B256, Bytes};
use maacew_client::document::Document;
use maacew_client::messages::Reply;
use maacew_client::sealed::SealedFile;
use maacew_client::show::ShowFile;
use maacew_client::wallet::{PredicateSources, Wallet, WalletContents};
use maacew_client::{CheckedDeployment, describe};
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;
use zeroize::Zeroizing;

use crate::connection::{cache, endpoint};
use crate::convert::{big, bytes};
use crate::failure::{Failure, Result};
use crate::host::{Host, HostStorage};
use crate::registry::{self, Registry};

/// See `Holder` in `src/holder.ts` for what each method means.
#[wasm_bindgen]
pub struct Holder(Wallet);

#[wasm_bindgen]
impl Registry {
    #[wasm_bindgen(js_name = createHolder)]
    pub async fn create_holder(&self, storage: u32, passphrase: String, values: String) -> Result<Holder> {
        let passphrase = Zeroizing::new(passphrase);
        let written: ValuesFile = serde_json::from_str(&Zeroizing::new(values))?;
        let values = written.resolve(&self.0.registry().schema)?;
        let mut contents = WalletContents::generate(self.0.registry(), &values, None)?;
        contents.keep_long_texts(&values, &written.texts());
        Holder::new(SealedFile::create(HostStorage(storage), &passphrase, contents).await?, &self.0)
    }

    #[wasm_bindgen(js_name = openHolder)]
    pub async fn open_holder(&self, storage: u32, passphrase: String) -> Result<Holder> {
        let passphrase = Zeroizing::new(passphrase);
        Holder::new(SealedFile::open(HostStorage(storage), &passphrase).await?, &self.0)
    }
}

#[wasm_bindgen]
impl Holder {
    pub fn info(&self) -> String {
        json!({ "credential": B256::from(self.0.credential().id()) }).to_string()
    }

    pub async fn request(&mut self, issuer: &str, invitation: Option<String>) -> Result<String> {
        let invitation = Zeroizing::new(invitation);
        let (slot, reply) = self.0.apply_to(&endpoint(issuer)?, invitation.as_deref()).await?;
        Ok(json!({ "slot": slot, "id": reply.id, "status": reply.status }).to_string())
    }

    pub async fn application(&mut self, slot: u32, invitation: Option<String>) -> Result<String> {
        let invitation = Zeroizing::new(invitation);
        let slot = slot.try_into().map_err(|_| Failure::input("there is no such slot"))?;
        Ok(bytes(&self.0.application(slot, invitation.as_deref()).await?.encode()?).to_string())
    }

    #[wasm_bindgen(js_name = importReply)]
    pub async fn import_reply(&mut self, reply: Vec<u8>, epoch: Option<u32>) -> Result<String> {
        let reply = Reply::decode(&reply)?;
        let table = self.table(epoch).await?;
        self.0.import(&table, &reply).await?;
        Ok(self.backing(table.epoch()).to_string())
    }

    pub async fn sync(&mut self, epoch: Option<u32>) -> Result<String> {
        let table = self.table(epoch).await?;
        let report = self.0.sync(Arc::new(Host), &table).await?;
        let issuers = report.issuers.iter().map(|(url, outcome)| match outcome {
            Ok(status) => json!({ "url": url, "status": status }),
            Err(error) => json!({ "url": url, "status": "failed", "problem": describe(error) }),
        });
        let mut problems = Vec::from_iter(report.bad_token.map(|error| describe(&error)));
        problems.extend(report.board.and_then(|outcome| outcome.err()).map(|error| describe(&error)));

        let mut result = self.backing(table.epoch());
        result["issuers"] = issuers.collect();
        result["problems"] = problems.into();
        Ok(result.to_string())
    }

    pub async fn status(&self, epoch: Option<u32>) -> Result<String> {
        let epoch = self.0.deployment().registry_client().epoch(self.number_of(epoch).await?).await?;
        Ok(self.backing(&epoch).to_string())
    }

    pub async fn show(&mut self, terms: &str, circuit_keys: &str) -> Result<String> {
        let sources = predicate_sources(circuit_keys)?;
        let terms = registry::resolve(self.0.deployment(), terms).await?;
        let table = self.0.deployment().table(terms.epoch).await?;
        let (show, verified) = self.0.show(&table, &terms.policy, &terms.context, &sources).await?;

        let mut result = registry::describe(self.0.deployment(), &terms, &verified);
        result["words"] = maacew_bindings::calldata(&show).into_iter().map(big).collect();
        result["file"] = bytes(&ShowFile::from(&show).encode()?);
        Ok(result.to_string())
    }
}

impl Holder {
    fn new(file: SealedFile<WalletContents>, deployment: &CheckedDeployment) -> Result<Self> {
        let deployment = deployment.clone().with_cache(cache(file.content().cache_key()));
        Ok(Self(Wallet::new(file, deployment)?))
    }

    /// The epoch that was asked for, or else the latest sealed one.
    async fn number_of(&self, epoch: Option<u32>) -> Result<u64> {
        match epoch {
            Some(number) => Ok(number.into()),
            None => Ok(self.0.deployment().registry_client().latest_sealed().await?),
        }
    }

    async fn table(&self, epoch: Option<u32>) -> Result<CheckedTable> {
        Ok(self.0.deployment().table(self.number_of(epoch).await?).await?)
    }

    fn backing(&self, epoch: &Epoch) -> Value {
        let backing = self.0.backing(epoch);
        json!({
            "epoch": epoch.number,
            "weight": big(backing.weight),
            "totalWeight": big(epoch.total_weight()),
            "backers": backing.backers,
            "missingTokens": backing.missing_tokens,
            "unanswered": backing.unanswered,
        })
    }
}

/// The keys of built-in circuits, from a JSON list of hex strings.
fn predicate_sources(circuit_keys: &str) -> Result<PredicateSources> {
    let mut sources = PredicateSources::default();
    for key in serde_json::from_str::<Vec<Bytes>>(circuit_keys)? {
        sources.circuit_keys.push(ProvingKey::from_bytes(&key)?);
    }
    Ok(sources)
}
