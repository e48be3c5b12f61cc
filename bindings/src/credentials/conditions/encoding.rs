//! The SDK's conditions as the book's structs, and back.

use std::collections::BTreeMap;

use alloy::primitives::Address;
use maacew::predicate::{CircuitKey, Input, Predicate};
use maacew::{Claims, Conditions};

use crate::abi::ConditionBook as abi;
use crate::convert::{from_g1, from_g2, from_scalar, g1, g2, scalar};
use crate::error::Error;

/// In the order of the contract's enum.
const CLAIMS: [Claims; 3] = [Claims::None, Claims::Hidden, Claims::Disclosed];

/// The book wants required values and accepted owners in rising order, which is how the SDK keeps them.
pub(crate) fn conditions(conditions: &Conditions) -> abi::Conditions {
    let mut required = Vec::new();
    for (&attribute, value) in &conditions.required {
        required.push(abi::Requirement { attribute, value: scalar(value) });
    }
    abi::Conditions {
        required,
        claims: conditions.claims as u8,
        accepted: conditions.accepted.iter().map(Address::from).collect(),
        predicates: conditions.predicates.iter().map(predicate).collect(),
    }
}

pub(super) fn from_conditions(conditions: abi::Conditions) -> Result<Conditions, Error> {
    let mut required = BTreeMap::new();
    for requirement in conditions.required {
        required.insert(requirement.attribute, from_scalar(requirement.value)?);
    }
    let claims = *CLAIMS.get(usize::from(conditions.claims)).ok_or(Error::Decode)?;
    let accepted = conditions.accepted.into_iter().map(Into::into).collect();
    let predicates = conditions.predicates.into_iter().map(from_predicate).collect::<Result<_, _>>()?;
    Ok(Conditions { required, claims, accepted, predicates })
}

/// The SDK keeps the public inputs' points in the key and their sources beside it. The book pairs them up.
fn predicate(predicate: &Predicate) -> abi::Predicate {
    let CircuitKey { alpha, beta, gamma, delta, base, inputs: input_points } = predicate.key();
    let mut inputs = Vec::new();
    for (point, input) in input_points.iter().zip(predicate.inputs()) {
        let (source, value) = input.parts();
        inputs.push(abi::Input { base: g1(point), source, value: scalar(&value) });
    }
    abi::Predicate { alpha: g1(alpha), beta: g2(beta), gamma: g2(gamma), delta: g2(delta), base: g1(base), inputs }
}

fn from_predicate(predicate: abi::Predicate) -> Result<Predicate, Error> {
    let mut input_points = Vec::new();
    let mut inputs = Vec::new();
    for input in predicate.inputs {
        input_points.push(from_g1(input.base)?);
        inputs.push(Input::from_parts(input.source, from_scalar(input.value)?)?);
    }
    let key = CircuitKey {
        alpha: from_g1(predicate.alpha)?,
        beta: from_g2(predicate.beta)?,
        gamma: from_g2(predicate.gamma)?,
        delta: from_g2(predicate.delta)?,
        base: from_g1(predicate.base)?,
        inputs: input_points,
    };
    Ok(Predicate::new(key, inputs)?)
}
