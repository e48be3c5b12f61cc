//! A populated registry as calldata, which `contracts/kit` replays in a forge test.

use alloy::primitives::{Address, B256, Bytes, U256};
use alloy::signers::SignerSync;
use alloy::signers::local::PrivateKeySigner;
use alloy::sol_types::{SolCall, SolValue};
use maacew::{Contribution, Epoch, Policy, ReferenceString, Registration, Registry};

use crate::abi::{ConditionBook, Registry as abi};
use crate::credentials::conditions::{accepted_bases, encoding};
use crate::credentials::registry::roster::{contribution_digest, register_call};
use crate::credentials::registry::{Admission, constructor_parameters};
use crate::error::Error;

/// One issuer of a fixture's first epoch.
#[derive(Clone, Debug)]
pub struct Member {
    /// The key of the slot's owner, which signs the contribution.
    pub owner: PrivateKeySigner,
    /// Its weight in epoch 1. The kit's unit is 1, so this is its stake too.
    pub weight: u64,
    /// Its slot and long-term keys, proved for `owner`.
    pub registration: Registration,
    /// Its key for epoch 1.
    pub contribution: Contribution,
}

/// The kit's `Population`, ABI-encoded: all that it takes to deploy `registry` at its address,
/// register `members`, and admit them to epoch 1. Their proofs are not checked until the kit does so.
///
/// # Errors
///
/// [`Error::Sdk`] if `string` lacks a member's slot or is for another number of attributes, and
/// [`Error::Signer`] if an owner cannot sign.
pub fn population(string: &ReferenceString, registry: &Registry, members: &[Member]) -> Result<Bytes, Error> {
    let mut issuers = Vec::new();
    let mut admissions = Vec::new();
    for Member { owner, weight, registration, contribution } in members {
        let register = Bytes::from(register_call(string, registration)?.abi_encode());
        issuers.push((owner.address(), U256::from(*weight), register));

        let signature = owner.sign_hash_sync(&contribution_digest(registry, contribution))?;
        let admission = Admission::new(string, registration, contribution, signature.as_bytes().into())?;
        admissions.push(admission.0);
    }
    let admit = Bytes::from(abi::admitCall { epoch: 1, admissions }.abi_encode());
    let parameters = constructor_parameters(string, &registry.schema)?;
    let population = (Address::from(registry.address), parameters, issuers, admit);
    Ok(population.abi_encode().into())
}

/// A contract's `Policy`, and then the calldata that readies a verifier's book for it in `epoch`, ABI-encoded as two
/// parameters.
///
/// # Errors
///
/// [`Error::Sdk`] if `string` lacks an accepted issuer's slot.
pub fn prepared_policy(string: &ReferenceString, policy: &Policy, epoch: &Epoch) -> Result<Bytes, Error> {
    let conditions = &policy.conditions;
    let digest = B256::from(conditions.digest());
    let mut calls: Vec<Bytes> = Vec::new();
    if !digest.is_zero() {
        calls.push(ConditionBook::registerCall { conditions: encoding::conditions(conditions) }.abi_encode().into());
    }
    if !conditions.accepted.is_empty() {
        let accepted = conditions.accepted.iter().map(Address::from).collect();
        let bases = accepted_bases(string, conditions, epoch)?;
        calls.push(ConditionBook::prepareCall { digest, epoch: epoch.number, accepted, bases }.abi_encode().into());
    }
    let fields = (policy.threshold, u64::from(policy.disclosed), policy.named, digest);
    Ok((fields, calls).abi_encode_params().into())
}
