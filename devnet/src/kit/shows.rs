//! Policies and shows for a seeded registry, as the kit's Solidity decodes them.

use alloy::primitives::Bytes;
use alloy::sol_types::SolValue;
use anyhow::{Context as _, Result};
use maacew::predicate::ProvingKey;
use maacew::{Context, Format, Policy};
use maacew_bindings::calldata;
use maacew_bindings::fixtures::prepared_policy;

use super::registry::{SeededRegistry, seeded};

/// A policy with no conditions, from the fields of Solidity's.
pub fn policy(threshold: u64, named: bool, disclosed: u8) -> Policy {
    let policy = if named { Policy::named(threshold) } else { Policy::hidden(threshold) };
    policy.disclosing(disclosed)
}

impl SeededRegistry {
    /// A show by the holder with this `backing`, ABI-encoded. `keys` has the file of each of the policy's circuits.
    pub fn show(&self, backing: u8, policy: &Policy, keys: &[Vec<u8>], context: &Context) -> Result<Bytes> {
        let (string, table) = self.checked()?;
        let credential = self.credential(backing, &table)?;
        let mut rng = seeded(&format!("{policy:?} {context:?}"));
        let mut proofs = Vec::new();
        for (predicate, key) in policy.conditions.predicates.iter().zip(keys) {
            let key = ProvingKey::from_bytes(key).context("the kit proves only predicates on the built-in circuits")?;
            proofs.push(key.prove(predicate, &credential, &mut rng)?);
        }
        let show = credential.show_with(&string, &table, policy, context, proofs, &mut rng)?;
        Ok(calldata(&show).abi_encode().into())
    }

    /// `policy`, with the calls that ready a verifier for it, ABI-encoded.
    pub fn prepared(&self, policy: &Policy) -> Result<Bytes> {
        let (string, table) = self.checked()?;
        Ok(prepared_policy(&string, policy, table.epoch())?)
    }
}
