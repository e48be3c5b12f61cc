//! A registry of credentials, for its verifiers.

use maacew_client::input::AttributeValue;
use maacew_client::input::PolicyFile;
use std::collections::BTreeMap;

use maacew::{Attribute, Context, Policy, Show, Verified, Verifier};
use maacew_bindings::GateClient;
use maacew_bindings::alloy::primitives::{B256, Bytes, U256};
use maacew_client::show::{disclosed_values, disclosures, word_of};
use maacew_client::{CheckedDeployment, Deployment, Site};
use serde::Deserialize;
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;

use crate::connection::{endpoint, node, options};
use crate::convert::{self, big, checksummed};
use crate::failure::{Failure, Result};

/// See `Registry` in `src/registry.ts` for what each method means.
#[wasm_bindgen]
pub struct Registry(pub(crate) CheckedDeployment);

/// `Terms` in `src/types.ts`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenTerms {
    gate: Option<String>,
    policy: Option<PolicyFile>,
    consumer: Option<String>,
    #[serde(default)]
    keys: BTreeMap<String, Bytes>,
    topic: String,
    message: Option<String>,
    epoch: Option<u64>,
}

/// All that a prover and a verifier must agree on.
pub(crate) struct Terms {
    pub(crate) epoch: u64,
    pub(crate) policy: Policy,
    pub(crate) context: Context,
}

/// Reads the site, and checks its contracts against the node.
#[wasm_bindgen(js_name = connectRegistry)]
pub async fn connect(site: &str, milliseconds: u32) -> Result<Registry> {
    let site = Site::new(endpoint(site)?);
    let addresses = Deployment::fetch(&site).await?;
    Ok(Registry(CheckedDeployment::open(node(milliseconds), site, addresses, options()).await?))
}

#[wasm_bindgen]
impl Registry {
    pub fn info(&self) -> String {
        let Deployment { chain_id, registry, .. } = *self.0.addresses();
        let schema = &self.0.registry().schema;
        let describe = |attribute: &Attribute| json!({ "name": attribute.name, "type": format!("{:?}", attribute.kind).to_lowercase(), "blind": attribute.blind });
        json!({
            "chainId": chain_id,
            "address": checksummed(registry),
            "attributes": Value::from_iter(schema.attributes().iter().map(describe)),
            "claim": schema.claim().map(describe),
            "faults": self.0.registry_client().faults(),
        })
        .to_string()
    }

    #[wasm_bindgen(js_name = verifyShow)]
    pub async fn verify_show(&self, words: &str, terms: &str) -> Result<String> {
        let words: Vec<U256> = serde_json::from_str(words)?;
        let show = Show::from_words(words.iter().map(U256::to_be_bytes).collect());
        let terms = resolve(&self.0, terms).await?;
        let epoch = self.0.registry_client().epoch(terms.epoch).await?;
        let verifier = Verifier::new(self.0.string(), self.0.registry(), &epoch)?;
        Ok(describe(&self.0, &terms, &verifier.verify(&terms.policy, &terms.context, &show)?).to_string())
    }
}

pub(crate) async fn resolve(deployment: &CheckedDeployment, written: &str) -> Result<Terms> {
    let written: WrittenTerms = serde_json::from_str(written)?;
    let registry = deployment.registry_client();
    let (consumer, policy) = match (&written.gate, &written.policy, &written.consumer) {
        (Some(gate), None, None) => {
            let gate = convert::address(gate)?;
            (gate, GateClient::connect(registry, gate).await?.policy().await?)
        }
        (None, Some(file), Some(consumer)) => {
            let key = |name| written.keys.get(name).map(|key| key.to_vec());
            let keys: Option<Vec<_>> = file.keys().into_iter().map(key).collect();
            let keys = keys.ok_or_else(|| Failure::input("the policy names a key that is not among `keys`"))?;
            (convert::address(consumer)?, file.resolve(&deployment.registry().schema, &keys)?)
        }
        _ => return Err(Failure::input("give either a gate, or a policy and a consumer")),
    };
    let word = |text: &str| word_of(text).map(|word| word.0).map_err(Failure::input);
    let message = written.message.as_deref().map(word).transpose()?.unwrap_or_default();
    let context = Context { consumer: consumer.into(), topic: word(&written.topic)?, message };
    let epoch = match written.epoch {
        Some(epoch) => epoch,
        None => registry.current_epoch().await?,
    };
    Ok(Terms { epoch, policy, context })
}

/// `Shown` in `src/types.ts`.
pub(crate) fn describe(deployment: &CheckedDeployment, terms: &Terms, verified: &Verified) -> Value {
    let schema = &deployment.registry().schema;
    let claims = verified.claims.iter().map(|value| schema.claim()?.decode(*value));
    json!({
        "epoch": terms.epoch,
        "nullifier": B256::from(verified.nullifier),
        "weight": big(verified.weight),
        "attributes": disclosed_values(schema, verified),
        "backers": verified.backers,
        "claims": Value::from_iter(claims),
        "reveals": disclosures(schema, &terms.policy, verified),
    })
}
