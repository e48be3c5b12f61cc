//! A show of a credential: its terms, and what it proves.

use std::collections::BTreeMap;

use alloy::primitives::{Address, B256};
use maacew::{Backers, Context, Policy, Show, Verified, Verifier};
use maacew_bindings::{GateClient, calldata};
use serde::Serialize;
use ts_rs::TS;

use super::scalars::{BigInt, FileBytes};
use crate::credentials::checked::CheckedDeployment;
use crate::credentials::show::{ShowFile, disclosed_values, disclosures};
use crate::credentials::wallet::{PredicateSources, Wallet};
use crate::document::Document;
use crate::error::Error;
use crate::input::AttributeValue;

/// Whom a show is for.
#[derive(Clone, Debug)]
pub enum Consumer {
    /// A gate, whose policy is read from the chain.
    Gate(Address),
    /// Any other contract, or an address that stands for a verifier off chain, with its policy.
    WithPolicy(Address, Box<Policy>),
}

/// All that a prover and a verifier must agree on.
#[derive(Clone, Debug)]
pub struct ShowTerms {
    epoch: u64,
    policy: Policy,
    context: Context,
}

/// What a valid show proves.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Shown {
    /// The epoch that it is valid in.
    pub epoch: u64,
    /// The same for all of one holder's shows for one consumer and topic. Remember it to refuse replays.
    #[ts(type = "Hex")]
    pub nullifier: B256,
    /// The weight that it proves, in units.
    pub weight: BigInt,
    /// The disclosed values, by name. One that does not fit its attribute's type is null.
    #[ts(type = "Record<string, string | null>")]
    pub attributes: BTreeMap<String, Option<String>>,
    /// The backers' slots, or null if the show hides them.
    pub backers: Option<Backers>,
    /// Each backer's claim, if the policy discloses claims.
    pub claims: Vec<Option<String>>,
    /// Each thing that it reveals to whoever sees it.
    pub reveals: Vec<String>,
}

/// A show that has been made and verified, and not sent.
#[derive(Clone, Debug, Serialize, TS)]
#[ts(rename = "Show")]
#[non_exhaustive]
pub struct ProvedShow {
    /// What it proves.
    #[serde(flatten)]
    pub shown: Shown,
    /// The `uint256[]` that a contract takes.
    pub words: Vec<BigInt>,
    /// The show as a file, for `maacew verify`.
    pub file: FileBytes,
}

impl ShowTerms {
    /// Reads from the chain what the caller has left open: a gate's policy, and with no `epoch`, the current one.
    ///
    /// # Errors
    ///
    /// [`Error::Chain`] if the gate is not for this registry, no epoch is current, or the node fails.
    pub async fn resolve(
        deployment: &CheckedDeployment,
        consumer: Consumer,
        topic: B256,
        message: B256,
        epoch: Option<u64>,
    ) -> Result<Self, Error> {
        let registry = deployment.registry_client();
        let (address, policy) = match consumer {
            Consumer::Gate(gate) => (gate, GateClient::connect(registry, gate).await?.policy().await?),
            Consumer::WithPolicy(address, policy) => (address, *policy),
        };
        let epoch = match epoch {
            Some(epoch) => epoch,
            None => registry.current_epoch().await?,
        };
        Ok(Self { epoch, policy, context: Context { consumer: address.into(), topic: topic.0, message: message.0 } })
    }

    /// Makes a show from `wallet` under these terms.
    ///
    /// # Errors
    ///
    /// As [`CheckedDeployment::table`] and [`Wallet::show`].
    pub async fn prove(&self, wallet: &mut Wallet, sources: &PredicateSources) -> Result<ProvedShow, Error> {
        let table = wallet.deployment().table(self.epoch).await?;
        let (show, verified) = wallet.show(&table, &self.policy, &self.context, sources).await?;
        Ok(ProvedShow {
            shown: self.describe(wallet.deployment(), verified),
            words: calldata(&show).into_iter().map(BigInt).collect(),
            file: FileBytes(ShowFile::from(&show).encode()?.to_vec()),
        })
    }

    /// Checks a `show` under these terms. Whether its nullifier is spent is for the caller to check.
    ///
    /// # Errors
    ///
    /// [`Error::Sdk`] if it is invalid, and [`Error::Chain`] if the epoch is not sealed or the node fails.
    pub async fn verify(&self, deployment: &CheckedDeployment, show: &Show) -> Result<Shown, Error> {
        let epoch = deployment.registry_client().epoch(self.epoch).await?;
        let verifier = Verifier::new(deployment.string(), deployment.registry(), &epoch)?;
        Ok(self.describe(deployment, verifier.verify(&self.policy, &self.context, show)?))
    }

    fn describe(&self, deployment: &CheckedDeployment, verified: Verified) -> Shown {
        let schema = &deployment.registry().schema;
        Shown {
            epoch: self.epoch,
            nullifier: verified.nullifier.into(),
            weight: verified.weight.into(),
            attributes: disclosed_values(schema, &verified),
            claims: verified.claims.iter().map(|value| schema.claim()?.decode(*value)).collect(),
            reveals: disclosures(schema, &self.policy, &verified),
            backers: verified.backers,
        }
    }
}
