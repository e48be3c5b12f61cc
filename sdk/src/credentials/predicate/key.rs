//! What a policy says about a circuit: its verifying key, and where each public input comes from.

use ark_bn254::Bn254;
use ark_ff::AdditiveGroup;
use ark_serialize::Valid;

use crate::curve::{G1, G2, Scalar};
use crate::error::Malformed;
use crate::format::{Field, fields};
use crate::words::field_word;

/// A Groth16 verifying key. [`Predicate::new`](super::Predicate::new) checks it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CircuitKey {
    /// `α`, which E7 pairs with `β`.
    pub alpha: G1,
    /// `β`, which E7 pairs with `α`.
    pub beta: G2,
    /// `γ`, which E7 pairs with the sum of the public inputs.
    pub gamma: G2,
    /// `δ`, which E7 pairs with the proof's `C`.
    pub delta: G2,
    /// The first point of IC.
    pub base: G1,
    /// The point of each public input.
    pub inputs: Vec<G1>,
}
fields!(CircuitKey { alpha, beta, gamma, delta, base, inputs });

impl CircuitKey {
    /// Decoding checks each point, but a key may also be put together in memory.
    pub(crate) fn check_points(&self) -> Result<(), Malformed> {
        for point in [&self.alpha, &self.base].into_iter().chain(&self.inputs) {
            point.check().map_err(|_| Malformed::NotInG1)?;
        }
        for point in [&self.beta, &self.gamma, &self.delta] {
            point.check().map_err(|_| Malformed::NotInG2)?;
        }
        Ok(())
    }
}

impl From<&ark_groth16::VerifyingKey<Bn254>> for CircuitKey {
    fn from(key: &ark_groth16::VerifyingKey<Bn254>) -> Self {
        let mut points = key.gamma_abc_g1.iter().copied();
        let base = points.next().unwrap_or_default();
        Self {
            alpha: key.alpha_g1,
            beta: key.beta_g2,
            gamma: key.gamma_g2,
            delta: key.delta_g2,
            base,
            inputs: points.collect(),
        }
    }
}

/// Where one of a circuit's public inputs comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    /// A value that the policy fixes, such as a bound.
    Constant(Scalar),
    /// The hidden attribute with this number.
    Attribute(u8),
    /// The prover, to hide the others. There is exactly one, and the circuit must not constrain it.
    Blinding,
}

impl Input {
    /// The contract's `Source`, and the value that goes with it.
    pub fn parts(&self) -> (u8, Scalar) {
        match self {
            Self::Constant(value) => (0, *value),
            Self::Attribute(a) => (1, (*a).into()),
            Self::Blinding => (2, Scalar::ZERO),
        }
    }

    /// The inverse of [`Input::parts`].
    ///
    /// # Errors
    ///
    /// [`Malformed::IntegerOutOfRange`] for a pair that [`Input::parts`] never gives.
    #[doc(hidden)]
    pub fn from_parts(source: u8, value: Scalar) -> Result<Self, Malformed> {
        // The one candidate that encodes back to this pair, so that no input has two encodings.
        let low_byte = field_word(&value)[31];
        let inputs = [Self::Constant(value), Self::Attribute(low_byte), Self::Blinding];
        inputs.into_iter().find(|input| input.parts() == (source, value)).ok_or(Malformed::IntegerOutOfRange)
    }
}

impl Field for Input {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        self.parts().write(out);
    }

    fn read(input: &mut crate::format::Input<'_>) -> Result<Self, Malformed> {
        Field::read(input).and_then(|(source, value)| Self::from_parts(source, value))
    }
}
