//! A predicate, the rules that its key must meet, and its part in a show.

use std::collections::BTreeSet;

use ark_bn254::Bn254;
use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::Zero;
use ark_groth16::Groth16;
use rand_core::CryptoRngCore;

use super::key::{CircuitKey, Input};
use crate::curve::{G1, G1Sum, G2, Scalar, Secret, combine, redacted};
use crate::error::{BadShow, Error, Malformed};
use crate::fold::Fold;
use crate::format::fields;
use crate::limits::MAX_ATTRIBUTES;
use crate::transcript::Transcript;
use crate::words::{Word, field_word};

const MAX_INPUTS: usize = 128;

/// A circuit's key, with a source for each of its public inputs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Predicate {
    pub(crate) key: CircuitKey,
    pub(crate) inputs: Vec<Input>,
}
fields!(Predicate { key, inputs } if |predicate: &Predicate| {
    predicate.check().map_err(|_| Malformed::Inconsistent("a predicate is invalid"))
});

/// One predicate's proof for one show. It is used up, as a second use would link two shows.
pub struct PredicateProof {
    pub(crate) proof: ark_groth16::Proof<Bn254>,
    pub(crate) blinding: Secret,
}
redacted!(PredicateProof);

impl PredicateProof {
    /// A hash of its blinding. Two shows whose proofs have the same one are linked, however else the proofs differ.
    pub fn fingerprint(&self) -> Word {
        Transcript::labelled("predicate-blinding").with(&self.blinding).hash().0
    }
}

impl Predicate {
    /// A predicate on a circuit of your own, with up to 128 public inputs.
    ///
    /// # Errors
    ///
    /// [`Error::Malformed`] if a point is outside its group. [`Error::Policy`] if the key is plainly weak, or unless
    /// `inputs` has one source for each public input, with exactly one blinding and one to eight attributes.
    pub fn new(key: CircuitKey, inputs: Vec<Input>) -> Result<Self, Error> {
        key.check_points()?;
        if key.inputs.len() != inputs.len() {
            return Err(Error::Policy(format!(
                "the circuit has {} public inputs, not {}",
                key.inputs.len(),
                inputs.len()
            )));
        }
        let predicate = Self { key, inputs };
        predicate.check().map_err(|fault| Error::Policy(fault.to_string()))?;
        Ok(predicate)
    }

    /// The verifying key, which a policy's digest covers.
    pub fn key(&self) -> &CircuitKey {
        &self.key
    }

    /// The source of each public input.
    pub fn inputs(&self) -> &[Input] {
        &self.inputs
    }

    /// Takes a proof from any Groth16 prover, on inputs from [`Predicate::public_inputs`]. The proof is not
    /// verified until the show is.
    ///
    /// # Errors
    ///
    /// [`Error::Policy`] if the number of inputs is wrong, or if the blinding is too small to be random.
    pub fn accept(&self, proof: ark_groth16::Proof<Bn254>, public_inputs: &[Scalar]) -> Result<PredicateProof, Error> {
        let place = self.inputs.iter().position(|input| *input == Input::Blinding);
        let blinding = place.and_then(|place| public_inputs.get(place));
        match blinding {
            Some(blinding) if public_inputs.len() == self.inputs.len() && looks_random(blinding) => {
                Ok(PredicateProof { proof, blinding: Secret::from(*blinding) })
            }
            _ => Err(Error::Policy("these are not the predicate's public inputs, with a random blinding".into())),
        }
    }

    /// Each linked attribute's number, with its point.
    pub(crate) fn links(&self) -> impl Iterator<Item = (usize, G1)> {
        self.with_points().filter_map(|(input, point)| match input {
            Input::Attribute(a) => Some((usize::from(a), point)),
            _ => None,
        })
    }

    /// `IC_blind`
    pub(crate) fn blinding_base(&self) -> G1 {
        self.with_points().find(|(input, _)| *input == Input::Blinding).map(|(_, point)| point).unwrap_or_default()
    }

    /// The proof as it goes into a show. It is randomized afresh: whatever a dishonest proving key
    /// did to it, one that verifies is then a uniform one among those that do.
    pub(crate) fn link(
        &self,
        proof: &PredicateProof,
        value: impl Fn(usize) -> Scalar,
        rng: &mut impl CryptoRngCore,
    ) -> Linked {
        let key = ark_groth16::VerifyingKey { delta_g2: self.key.delta, ..Default::default() };
        let ark_groth16::Proof { a, b, c } = Groth16::<Bn254>::rerandomize_proof(&key, &proof.proof, rng);
        // D = Σ m_a·IC_a + o·IC_blind
        let attributes = self.links().map(|(attribute, point)| (point, value(attribute)));
        let inputs = combine(attributes.chain([(self.blinding_base(), *proof.blinding)]));
        Linked { a, b, c, inputs: inputs.into_affine() }
    }

    /// E7  `e(α, β) + e(IC_0 + Σ constant·IC_i + D, γ) + e(C, δ) − e(A, B) = 0`
    ///
    /// Groth16's own check, on the inputs in `D`. Without it, the predicate need not be true of them.
    pub(crate) fn fold(&self, linked: &Linked, weight: Scalar, fold: &mut Fold) {
        let constants = self.with_points().filter_map(|(input, point)| match input {
            Input::Constant(value) => Some((point, value)),
            _ => None,
        });
        let sum: G1Sum = combine(constants) + self.key.base + linked.inputs;
        let CircuitKey { alpha, beta, gamma, delta, .. } = self.key;
        for (left, right) in [(alpha, beta), (sum.into_affine(), gamma), (linked.c, delta), (-linked.a, linked.b)] {
            fold.pair(vec![(left, weight)], right);
        }
    }

    /// Its part of the conditions' digest: the key, then each input's point, source and value.
    pub(crate) fn absorb(&self, state: Transcript) -> Transcript {
        let CircuitKey { alpha, beta, gamma, delta, base, inputs } = &self.key;
        let count = inputs.len() as u64;
        let mut state = state.step().with(alpha).with_all(&[*beta, *gamma, *delta]).with(base).with(&count).hash();
        for (input, point) in self.with_points() {
            let (source, value) = input.parts();
            state = state.step().with(&point).with(&u64::from(source)).with(&value).hash();
        }
        state
    }

    fn with_points(&self) -> impl Iterator<Item = (Input, G1)> {
        self.inputs.iter().copied().zip(self.key.inputs.iter().copied())
    }

    /// Inputs with related points could be traded against each other. Nobody can check that they
    /// are independent, but the plain mistakes are caught, as is a setup that had no second phase.
    pub(crate) fn check(&self) -> Result<(), BadShow> {
        let CircuitKey { alpha, beta, gamma, delta, base, inputs } = &self.key;
        if inputs.len() > MAX_INPUTS || inputs.len() != self.inputs.len() {
            return Err(BadShow::InvalidConditions("too many"));
        }
        // A zero point takes its pairing out of E7.
        if alpha.is_zero() || [beta, gamma, delta].iter().any(|point| point.is_zero()) {
            return Err(BadShow::InvalidConditions("weak key"));
        }
        // If two of these are equal up to sign, anyone can make E7 hold.
        if beta.x == gamma.x || beta.x == delta.x || gamma.x == delta.x {
            return Err(BadShow::InvalidConditions("weak key"));
        }
        // No point of IC is zero, and no two are equal up to sign.
        let distinct: BTreeSet<_> = inputs.iter().chain([base]).map(|point| point.x).filter(|x| !x.is_zero()).collect();
        if distinct.len() != inputs.len() + 1 {
            return Err(BadShow::InvalidConditions("weak key"));
        }
        // The holder proof has one secret for the blinding. Without one, D would give the attributes away.
        if self.inputs.iter().filter(|input| **input == Input::Blinding).count() != 1 {
            return Err(BadShow::InvalidConditions("blinding"));
        }
        if self.links().count() > MAX_ATTRIBUTES {
            return Err(BadShow::InvalidConditions("too many"));
        }
        if self.links().next().is_none() {
            return Err(BadShow::InvalidConditions("no attribute"));
        }
        Ok(())
    }
}

/// Whether it is `2^160` or more. A blinding that a person typed would let anyone guess the attributes.
fn looks_random(blinding: &Scalar) -> bool {
    field_word(blinding)[..12] != [0; 12]
}

/// A Groth16 proof, and `D`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Linked {
    pub(crate) a: G1,
    pub(crate) b: G2,
    pub(crate) c: G1,
    pub(crate) inputs: G1,
}
