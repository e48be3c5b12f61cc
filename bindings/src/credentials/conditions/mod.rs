//! A verifier's book of conditions. A contract's policy holds only their digest, and the book holds the rest.

pub(crate) mod encoding;

use crate::contract::Contract;
use alloy::primitives::{Address, B256, keccak256};
use maacew::{Conditions, Epoch, Policy, ReferenceString, Words};

use crate::abi::{ConditionBook as abi, ShowVerifier};
use crate::call::Call;
use crate::convert::{PolicyFields, g1, hashes};
use crate::credentials::verifier::VerifierClient;
use crate::error::Error;
use crate::node::first_block_of;

impl VerifierClient {
    /// The calls that must be sent, in order and by anyone, before the contract can verify shows for
    /// `policy` in `epoch`. With no conditions, or with all done, there are none.
    ///
    /// Conditions are registered once. Accepted issuers are prepared once for each epoch, and are
    /// left out if `epoch` is `None`. `string` must be the registry's, and `epoch` one that it sealed.
    ///
    /// # Errors
    ///
    /// [`Error::Sdk`] if `string` lacks an accepted issuer's slot. Also if the node fails. Malformed
    /// conditions are refused only when their call is sent, with `InvalidConditions`.
    pub async fn prepare(
        &self,
        string: &ReferenceString,
        policy: &Policy,
        epoch: Option<&Epoch>,
    ) -> Result<Vec<Call>, Error> {
        let conditions = &policy.conditions;
        let digest = B256::from(conditions.digest());
        let mut calls = Vec::from_iter(self.register_conditions(policy).await?);
        if let Some(epoch) = epoch
            && !conditions.accepted.is_empty()
            && !self.is_prepared(digest, epoch.number).await?
        {
            let bases = accepted_bases(string, conditions, epoch)?;
            let accepted = conditions.accepted.iter().map(Address::from).collect();
            calls.push(self.book.call(abi::prepareCall { digest, epoch: epoch.number, accepted, bases }));
        }
        Ok(calls)
    }

    /// The call that registers a policy's conditions, unless it has none or that is done.
    pub(crate) async fn register_conditions(&self, policy: &Policy) -> Result<Option<Call>, Error> {
        let digest = B256::from(policy.conditions.digest());
        if digest.is_zero() || self.is_registered(digest).await? {
            return Ok(None);
        }
        Ok(Some(self.book.call(abi::registerCall { conditions: encoding::conditions(&policy.conditions) })))
    }

    async fn is_registered(&self, digest: B256) -> Result<bool, Error> {
        let block = self.book.read(abi::registeredAtCall { digest }).await?;
        Ok(!block.is_zero())
    }

    /// The book has no getter for this, but `refusedSlots` reverts until it is so.
    async fn is_prepared(&self, digest: B256, epoch: u64) -> Result<bool, Error> {
        match self.book.read(abi::refusedSlotsCall { digest, epoch }).await {
            Ok(_) => Ok(true),
            Err(Error::Revert(_)) => Ok(false),
            Err(other) => Err(other),
        }
    }

    /// The digest that the contracts derive from a policy, conditions and all, to compare with
    /// [`Policy::digest`]. The conditions need not be registered.
    ///
    /// # Errors
    ///
    /// If the node fails.
    #[doc(hidden)]
    pub async fn policy_digest(&self, policy: &Policy) -> Result<B256, Error> {
        let conditions = if policy.conditions == Conditions::default() {
            B256::ZERO
        } else {
            self.book.read(abi::digestOfCall { conditions: encoding::conditions(&policy.conditions) }).await?
        };
        let policy = (policy.threshold, policy.disclosed, policy.named, conditions).into();
        self.contract.read(ShowVerifier::policyDigestCall { policy }).await
    }
}

/// A contract's policy as the SDK takes it, with its conditions in place of their digest.
pub(crate) async fn resolve_policy(book: &Contract, fields: PolicyFields) -> Result<Policy, Error> {
    let (threshold, disclosed, named, digest) = fields;
    let policy = if named { Policy::named(threshold) } else { Policy::hidden(threshold) };
    let policy = policy.disclosing(disclosed);
    if digest.is_zero() {
        return Ok(policy);
    }
    Ok(policy.with(read_conditions(book, digest).await?))
}

/// The book stores conditions only in a compiled form, so they are read from the event that registered them.
async fn read_conditions(book: &Contract, digest: B256) -> Result<Conditions, Error> {
    // This reverts, and says why, if they were never registered.
    book.read(abi::termsCall { digest }).await?;

    let event = find_registration(book, digest).await?;
    let conditions = encoding::from_conditions(event.conditions)?;
    if digest != conditions.digest() {
        return Err(book.untrusted("its log does not hold the policy's conditions"));
    }
    Ok(conditions)
}

/// The book has its own `block.number`, which may not be the node's. It then stands for several of the node's blocks,
/// or if the node does not tell which, for any since the deployment.
async fn find_registration(book: &Contract, digest: B256) -> Result<abi::ConditionsRegistered, Error> {
    let node = &book.provider;
    let latest = book.head().await?;
    let in_contracts: u64 = book.read(abi::registeredAtCall { digest }).await?.saturating_to();
    let mut ranges = Vec::new();
    if let Some(first) = first_block_of(node, in_contracts).await? {
        let next = first_block_of(node, in_contracts.saturating_add(1)).await?;
        ranges.push((first, next.unwrap_or(first)));
    }
    ranges.push((book.first_block.unwrap_or(0), latest));

    for (from, to) in ranges {
        if let Some(event) = book.events(from, to, |filter| filter.topic1(digest)).await?.pop() {
            return Ok(event);
        }
    }
    Err(Error::Pruned("the log that holds the policy's conditions"))
}

/// `[L_i]g_w` of each accepted owner's slot, with its proof under the registry's root. They go in the
/// owners' order, and an owner with no seat in the epoch is passed over, as in the registry's `seatsOf`.
pub(crate) fn accepted_bases(
    string: &ReferenceString,
    conditions: &Conditions,
    epoch: &Epoch,
) -> Result<Vec<abi::WeightBase>, Error> {
    let mut accepted = Vec::new();
    for owner in &conditions.accepted {
        let Some((slot, _)) = epoch.seats.iter().find(|(_, seat)| seat.owner == *owner) else { continue };
        let bases = string.slot_bases(*slot)?;
        let key_bytes: Vec<u8> = bases.keys.iter().flat_map(Words::to_words).flatten().collect();
        accepted.push(abi::WeightBase {
            weight: g1(&bases.weight),
            keysHash: keccak256(key_bytes),
            path: hashes(&bases.path),
        });
    }
    Ok(accepted)
}
