//! The circuits that come with the SDK. Bounds and sets are public inputs, so one setup of each
//! serves every policy.

use std::ops::RangeInclusive;

use ark_bn254::Bn254;
use ark_ff::AdditiveGroup;
use ark_groth16::Groth16;
use ark_r1cs_std::fields::fp::FpVar;
use ark_r1cs_std::prelude::{AllocVar, EqGadget, FieldVar};
use ark_relations::gr1cs::{ConstraintSynthesizer, ConstraintSystemRef, SynthesisError};
use rand_core::CryptoRngCore;

use super::definition::Predicate;
use super::key::{CircuitKey, Input};
use crate::curve::Scalar;
use crate::error::{Error, Malformed};
use crate::format::{fields, format_named, variants};

/// The most values in a set.
pub const SET_SIZE: usize = 64;

/// A built-in circuit. Its public inputs are the value, the blinding, and then its constants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Circuit {
    /// The value lies between two bounds below `2^64`, or on one.
    Range,
    /// The value is in a set.
    OneOf,
    /// The value is not in a set.
    NoneOf,
}
variants!(Circuit { 0 => Range, 1 => OneOf, 2 => NoneOf });

impl Circuit {
    /// How many of its public inputs are constants.
    fn constants(self) -> usize {
        if self == Self::Range { 2 } else { SET_SIZE }
    }
}

/// A built-in circuit, with the values of its public inputs.
pub(crate) struct Instance(pub(crate) Circuit, pub(crate) Vec<Scalar>);

impl ConstraintSynthesizer<Scalar> for Instance {
    fn generate_constraints(self, system: ConstraintSystemRef<Scalar>) -> Result<(), SynthesisError> {
        let Self(circuit, values) = self;
        let mut inputs = Vec::with_capacity(values.len());
        for value in values {
            inputs.push(FpVar::new_input(system.clone(), || Ok(value))?);
        }
        let [value, _blinding, constants @ ..] = inputs.as_slice() else {
            return Err(SynthesisError::AssignmentMissing);
        };
        // Zero exactly if the value is in the set.
        let product = || constants.iter().fold(FpVar::one(), |product, member| product * (value - member));
        match (circuit, constants) {
            // Both gaps are below 2^64, so their sum cannot wrap, and is the bounds' true distance.
            (Circuit::Range, [low, high]) => {
                for gap in [value - low, high - value] {
                    gap.to_bits_le_with_top_bits_zero(64).map(drop)?;
                }
                Ok(())
            }
            (Circuit::Range, _) => Err(SynthesisError::AssignmentMissing),
            (Circuit::OneOf, _) => product().enforce_equal(&FpVar::zero()),
            (Circuit::NoneOf, _) => product().inverse().map(drop),
        }
    }
}

/// The public outcome of a built-in circuit's setup. Policies are made from it, and holders prove with it.
#[derive(Clone, Debug, PartialEq)]
pub struct ProvingKey {
    circuit: Circuit,
    pub(crate) key: ark_groth16::ProvingKey<Bn254>,
}
fields!(ark_groth16::VerifyingKey<Bn254> { alpha_g1, beta_g2, gamma_g2, delta_g2, gamma_abc_g1 });
fields!(ark_groth16::ProvingKey<Bn254> { vk, beta_g1, delta_g1, a_query, b_g1_query, b_g2_query, h_query, l_query });
fields!(ProvingKey { circuit, key } if |ProvingKey { key, .. }: &ProvingKey| {
    // arkworks indexes these without looking.
    if key.a_query.is_empty() || key.b_g1_query.is_empty() || key.b_g2_query.is_empty() {
        return Err(Malformed::Inconsistent("a proving key is empty"));
    }
    Ok(())
});
format_named!(ProvingKey, "proving-key", 1);

impl ProvingKey {
    /// Runs a circuit's setup. Whoever runs it could forge its proofs, so that must be the verifier.
    ///
    /// # Errors
    ///
    /// [`Error::Policy`] if arkworks cannot build the circuit.
    pub fn setup(circuit: Circuit, rng: &mut impl CryptoRngCore) -> Result<Self, Error> {
        let blank = Instance(circuit, vec![Scalar::ZERO; 2 + circuit.constants()]);
        let key = Groth16::<Bn254>::generate_random_parameters_with_reduction(blank, rng)
            .map_err(|error| Error::Policy(format!("the circuit fails: {error}")))?;
        Ok(Self { circuit, key })
    }

    /// Which circuit it is for.
    pub fn circuit(&self) -> Circuit {
        self.circuit
    }

    /// Whether `predicate` is on this key.
    pub fn proves(&self, predicate: &Predicate) -> bool {
        CircuitKey::from(&self.key.vk) == predicate.key
    }

    /// Attribute number `attribute` lies within `bounds`: "at least", "born before".
    ///
    /// # Errors
    ///
    /// [`Error::Policy`] if this key is weak, or is not for [`Circuit::Range`].
    pub fn range(&self, attribute: u8, bounds: RangeInclusive<u64>) -> Result<Predicate, Error> {
        let (low, high) = bounds.into_inner();
        self.predicate(Circuit::Range, attribute, &[low.into(), high.into()])
    }

    /// Attribute number `attribute` is one of 1 to [`SET_SIZE`] values.
    ///
    /// # Errors
    ///
    /// [`Error::Policy`] for another number of values, or if this key is weak or is not for [`Circuit::OneOf`].
    pub fn one_of(&self, attribute: u8, values: &[Scalar]) -> Result<Predicate, Error> {
        self.predicate(Circuit::OneOf, attribute, values)
    }

    /// Attribute number `attribute` is none of 1 to [`SET_SIZE`] values.
    ///
    /// # Errors
    ///
    /// [`Error::Policy`] for another number of values, or if this key is weak or is not for [`Circuit::NoneOf`].
    pub fn none_of(&self, attribute: u8, values: &[Scalar]) -> Result<Predicate, Error> {
        self.predicate(Circuit::NoneOf, attribute, values)
    }

    /// A short set is filled up by repeating it.
    fn predicate(&self, circuit: Circuit, attribute: u8, constants: &[Scalar]) -> Result<Predicate, Error> {
        if circuit != self.circuit {
            return Err(Error::Policy(format!(
                "this needs a key for the circuit {circuit:?}, not for {:?}",
                self.circuit
            )));
        }
        if !(1..=SET_SIZE).contains(&constants.len()) {
            return Err(Error::Policy(format!("a set has 1 to {SET_SIZE} values, not {}", constants.len())));
        }
        let constants = constants.iter().cycle().take(circuit.constants()).map(|value| Input::Constant(*value));
        let mut inputs = vec![Input::Attribute(attribute), Input::Blinding];
        inputs.extend(constants);
        Predicate::new(CircuitKey::from(&self.key.vk), inputs)
    }
}
