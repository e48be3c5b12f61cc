//! A policy as a person writes it.

use serde::Deserialize;

use super::{Claims, Conditions, Policy};
use crate::curve::Scalar;
use crate::error::Error;
use crate::format::Format;
use crate::literal::{Entries, Literal};
use crate::predicate::{CircuitKey, Input, Predicate, ProvingKey, parse_decimal};
use crate::schema::{ADDRESS, Attribute, Kind, Schema, parse_address};
use crate::words::Words;

/// A policy file, for any serde format. `docs/policies.md` describes it.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PolicyFile {
    threshold: Literal,
    show: Option<String>,
    #[serde(default)]
    disclose: Vec<String>,
    #[serde(default)]
    require: Entries,
    claims: Option<String>,
    accept: Option<Vec<String>>,
    #[serde(default, alias = "predicates")]
    predicate: Vec<Entry>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    key: String,
    attribute: Option<String>,
    at_least: Option<Literal>,
    at_most: Option<Literal>,
    after: Option<Literal>,
    before: Option<Literal>,
    one_of: Option<Vec<Literal>>,
    none_of: Option<Vec<Literal>>,
    inputs: Option<Vec<Literal>>,
}

fn invalid<T>(message: impl Into<String>) -> Result<T, Error> {
    Err(Error::Policy(message.into()))
}

/// The place of `written` among `options`, or the first if nothing is written.
fn choose(field: &str, written: Option<&str>, options: &[&str]) -> Result<usize, Error> {
    let Some(written) = written else { return Ok(0) };
    let place = options.iter().position(|option| option.eq_ignore_ascii_case(written.trim()));
    place.map_or_else(|| invalid(format!("{field} is {written:?}: use one of {options:?}")), Ok)
}

impl PolicyFile {
    /// The `key` of each predicate: a file from `maacew circuit setup`, or snarkjs's verification key.
    pub fn keys(&self) -> Vec<&str> {
        self.predicate.iter().map(|entry| entry.key.as_str()).collect()
    }

    /// The policy that it describes. `keys` holds the content of each of [`PolicyFile::keys`].
    pub fn resolve(&self, schema: &Schema, keys: &[Vec<u8>]) -> Result<Policy, Error> {
        let Ok(threshold @ 1..) = self.threshold.0.trim().parse::<u64>() else {
            return invalid(format!("threshold is {:?}: use a whole number from 1 to 2^64 - 1", self.threshold.0));
        };
        let mut policy = Policy::hidden(threshold);
        policy.named = choose("show", self.show.as_deref(), &["hidden", "named"])? == 1;
        let claims = [Claims::None, Claims::Hidden, Claims::Disclosed]
            [choose("claims", self.claims.as_deref(), &["none", "hidden", "disclosed"])?];
        let mut conditions = Conditions { claims, ..Conditions::default() };

        for name in self.disclose.iter().chain(self.require.0.iter().map(|(name, _)| name)) {
            policy.disclosed |= 1 << schema.find(name)?.0;
        }
        for (name, value) in &self.require.0 {
            let (index, attribute) = schema.find(name)?;
            if conditions.required.insert(index, attribute.encode(&value.0)?).is_some() {
                return invalid(format!("{name:?} is required twice"));
            }
        }
        if self.accept.as_ref().is_some_and(Vec::is_empty) {
            return invalid("accept is empty: leave it out to accept every issuer");
        }
        for written in self.accept.iter().flatten() {
            let Some(owner) = parse_address(written.trim()) else {
                return invalid(format!("accept has {written:?}: use {ADDRESS}"));
            };
            if !conditions.accepted.insert(owner) {
                return invalid(format!("accept lists {written:?} twice"));
            }
        }
        for (place, entry) in self.predicate.iter().enumerate() {
            let predicate = entry.resolve(schema, keys.get(place).map_or(&[], Vec::as_slice));
            conditions
                .predicates
                .push(predicate.or_else(|error| invalid(format!("predicate {}: {error}", place + 1)))?);
        }
        let policy = policy.with(conditions);
        policy.check(schema).or_else(|fault| invalid(fault.to_string()))?;
        Ok(policy)
    }
}

impl Entry {
    fn resolve(&self, schema: &Schema, key: &[u8]) -> Result<Predicate, Error> {
        let bounds = [&self.at_least, &self.after, &self.at_most, &self.before].map(Option::as_ref);
        let set = self.one_of.as_ref().or(self.none_of.as_ref());
        let tests =
            [bounds.iter().any(Option::is_some), self.one_of.is_some(), self.none_of.is_some(), self.inputs.is_some()];
        if tests.iter().filter(|given| **given).count() != 1 {
            return invalid("give bounds (at_least, after, at_most, before), or one_of, or none_of, or inputs");
        }
        let (name, key) = match (&self.attribute, &self.inputs) {
            (Some(name), None) => (name, ProvingKey::from_bytes(key)?),
            (None, Some(inputs)) => {
                return Predicate::new(
                    CircuitKey::from_snarkjs(key)?,
                    inputs.iter().map(|one| input(schema, &one.0)).collect::<Result<_, _>>()?,
                );
            }
            _ => return invalid("give either attribute or inputs"),
        };
        let (index, attribute) = schema.find(name)?;
        let Some(set) = set else { return key.range(index, range(attribute, bounds)?) };
        let values = set.iter().map(|value| attribute.encode(&value.0)).collect::<Result<Vec<_>, _>>()?;
        if self.one_of.is_some() { key.one_of(index, &values) } else { key.none_of(index, &values) }
    }
}

/// `blinding`, a decimal constant, or an attribute's name.
fn input(schema: &Schema, written: &str) -> Result<Input, Error> {
    match (written, parse_decimal::<Scalar>(written)) {
        ("blinding", _) => Ok(Input::Blinding),
        (_, Some(value)) => Ok(Input::Constant(value)),
        (name, None) => Ok(Input::Attribute(schema.find(name)?.0)),
    }
}

/// From `at_least`, `after`, `at_most` and `before`.
fn range(attribute: &Attribute, bounds: [Option<&Literal>; 4]) -> Result<std::ops::RangeInclusive<u64>, Error> {
    if !matches!(attribute.kind, Kind::Integer | Kind::Date) {
        return invalid(format!("{} is no integer or date, so it has no order", attribute.name));
    }
    let number =
        |written: &Literal| Ok::<_, Error>(i128::from(u64::from_words(&attribute.encode(&written.0)?.to_words())?));
    let [at_least, after, at_most, before] = bounds.map(|bound| bound.map(number).transpose());
    let low = at_least?.max(after?.map(|bound| bound + 1)).unwrap_or(0);
    let high = [at_most?, before?.map(|bound| bound - 1)].into_iter().flatten().min().unwrap_or(u64::MAX.into());
    match (u64::try_from(low), u64::try_from(high)) {
        (Ok(low), Ok(high)) if low <= high => Ok(low..=high),
        _ => invalid("no value is within these bounds"),
    }
}
