//! A verifier's book of conditions.

use alloy::primitives::{Address, B256, U256, keccak256};
use maacew::predicate::{CircuitKey, Input, Predicate};
use maacew::{Claims, Conditions, Epoch, Policy, ReferenceString, Scalar, Words};

use crate::abi::ConditionBook as abi;
use crate::call::Call;
use crate::convert::{array, from_g1, from_g2, g1, g2, hashes, words};
use crate::error::Error;
use crate::verifier::VerifierClient;

impl VerifierClient {
    /// The calls that must be sent, in order and by anyone, before the contract can verify shows for
    /// `policy` in `epoch`. Conditions are registered once, and accepted issuers are prepared once
    /// for each epoch. With no conditions, or with all done, there are none.
    pub async fn prepare(
        &self,
        string: &ReferenceString,
        policy: &Policy,
        epoch: Option<&Epoch>,
    ) -> Result<Vec<Call>, Error> {
        let (conditions, digest, mut calls) = (&policy.conditions, B256::from(policy.conditions.digest()), Vec::new());
        let is_new = !digest.is_zero() && self.book.read(abi::registeredAtCall { digest }).await?.is_zero();
        if is_new {
            calls.push(self.book.call(abi::registerCall { conditions: to_abi(conditions) }));
        }
        let Some(epoch) = epoch.filter(|_| !conditions.accepted.is_empty()) else { return Ok(calls) };
        match self.book.read(abi::refusedSlotsCall { digest, epoch: epoch.number }).await {
            Err(Error::Revert(_)) => {
                let slots = conditions
                    .accepted
                    .iter()
                    .filter_map(|owner| epoch.seats.iter().find(|(_, seat)| seat.owner == *owner));
                let bases = slots.map(|(slot, _)| {
                    let bases = string.slot_bases(*slot)?;
                    let keys: Vec<u8> = bases.keys.iter().flat_map(Words::to_words).flatten().collect();
                    Ok(abi::WeightBase {
                        weight: g1(&bases.weight),
                        keysHash: keccak256(keys),
                        path: hashes(&bases.path),
                    })
                });
                let (bases, accepted) =
                    (bases.collect::<Result<_, Error>>()?, conditions.accepted.iter().map(Address::from).collect());
                calls.push(self.book.call(abi::prepareCall { digest, epoch: epoch.number, accepted, bases }));
            }
            Err(other) => return Err(other),
            Ok(_) => (),
        }
        Ok(calls)
    }

    /// The digest that the contracts derive from a policy, conditions and all.
    pub async fn policy_digest(&self, policy: &Policy) -> Result<B256, Error> {
        let conditions = match policy.conditions == Conditions::default() {
            true => B256::ZERO,
            false => self.book.read(abi::digestOfCall { conditions: to_abi(&policy.conditions) }).await?,
        };
        let policy = (policy.threshold, policy.disclosed, policy.named, conditions).into();
        self.contract.read(crate::abi::ShowVerifier::policyDigestCall { policy }).await
    }

    /// A contract's policy, with its conditions read from the book's log and checked against their digest.
    pub(crate) async fn resolve(&self, policy: impl Into<(u64, u8, bool, B256)>) -> Result<Policy, Error> {
        let (threshold, disclosed, named, digest) = policy.into();
        let policy = if named { Policy::named(threshold) } else { Policy::hidden(threshold) }.disclosing(disclosed);
        if digest.is_zero() {
            return Ok(policy);
        }
        // This reverts, and says why, if they were never registered.
        self.book.read(abi::termsCall { digest }).await?;
        let block = self.book.read(abi::registeredAtCall { digest }).await?.saturating_to();
        let event =
            self.book.events::<abi::ConditionsRegistered>(block, block, |filter| filter.topic1(digest)).await?.pop();
        let conditions = from_abi(event.ok_or(Error::Decode)?.conditions)?;
        self.book.expect(digest == conditions.digest(), "its log does not hold the policy's conditions")?;
        Ok(policy.with(conditions))
    }
}

fn number(value: &Scalar) -> U256 {
    array::<1>(&value.to_words())[0]
}

fn to_abi(conditions: &Conditions) -> abi::Conditions {
    let predicate = |predicate: &Predicate| {
        let CircuitKey { alpha, beta, gamma, delta, base, inputs } = predicate.key();
        let inputs = inputs.iter().zip(predicate.inputs().iter().map(Input::parts));
        let inputs = inputs
            .map(|(base, (source, value))| abi::Input { base: g1(base), source, value: number(&value) })
            .collect();
        abi::Predicate { alpha: g1(alpha), beta: g2(beta), gamma: g2(gamma), delta: g2(delta), base: g1(base), inputs }
    };
    abi::Conditions {
        required: conditions
            .required
            .iter()
            .map(|(attribute, value)| abi::Requirement { attribute: *attribute, value: number(value) })
            .collect(),
        claims: conditions.claims as u8,
        accepted: conditions.accepted.iter().map(Address::from).collect(),
        predicates: conditions.predicates.iter().map(predicate).collect(),
    }
}

fn from_abi(conditions: abi::Conditions) -> Result<Conditions, Error> {
    let scalar = |value: U256| Scalar::from_words(&words(&[value]));
    let predicate = |abi::Predicate { alpha, beta, gamma, delta, base, inputs }| {
        let inputs = inputs.into_iter().map(|input: abi::Input| {
            Ok((from_g1(input.base)?, Input::from_parts(input.source, scalar(input.value)?)?))
        });
        let (inputs, sources) = inputs.collect::<Result<_, Error>>()?;
        let key = CircuitKey {
            alpha: from_g1(alpha)?,
            beta: from_g2(beta)?,
            gamma: from_g2(gamma)?,
            delta: from_g2(delta)?,
            base: from_g1(base)?,
            inputs,
        };
        Ok(Predicate::new(key, sources)?)
    };
    Ok(Conditions {
        required: conditions
            .required
            .into_iter()
            .map(|one| Ok((one.attribute, scalar(one.value)?)))
            .collect::<Result<_, Error>>()?,
        claims: *[Claims::None, Claims::Hidden, Claims::Disclosed]
            .get(usize::from(conditions.claims))
            .ok_or(Error::Decode)?,
        accepted: conditions.accepted.into_iter().map(Into::into).collect(),
        predicates: conditions.predicates.into_iter().map(predicate).collect::<Result<_, Error>>()?,
    })
}
