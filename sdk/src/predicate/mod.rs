//! Statements about hidden attributes, as Groth16 proofs that are linked to the show.
//!
//! A circuit takes the attributes as public inputs, and one more input that it does not use. The
//! prover sends those inputs' share of the input sum, `D = o·IC_blind + Σ m_a·IC_a`, and the holder
//! proof opens `D` with the same `m_a` that the backers signed.
//!
//! Whoever ran a circuit's setup can forge its proofs, so the verifier must run it, or trust who did.
//! A crafted proving key can also make proofs fail for chosen values; `docs/policies.md` has more.

mod circuits;
mod key;
mod snarkjs;

use std::collections::BTreeSet;

use ark_bn254::Bn254;
use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::Zero;
use ark_groth16::Groth16;
use ark_relations::gr1cs::{ConstraintSynthesizer, ConstraintSystem};
#[cfg(test)]
pub(crate) use circuits::Instance;
pub use circuits::{Circuit, ProvingKey, SET_SIZE};
pub use key::{CircuitKey, Input};
use rand_core::CryptoRngCore;
pub(crate) use snarkjs::parse_decimal;
use zeroize::Zeroizing;
pub use {ark_groth16, ark_r1cs_std, ark_relations};

use crate::curve::{G1, G1Sum, G2, Scalar, Secret, combine, redacted};
use crate::error::{BadShow, Error, Malformed};
use crate::format::fields;
use crate::policy::expect;
use crate::roles::Credential;
use crate::schema::MAX_ATTRIBUTES;
use crate::transcript::Transcript;
use crate::wts::Fold;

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

impl Predicate {
    /// A predicate on a circuit of your own, with up to 128 public inputs.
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

    /// The circuit's key.
    pub fn key(&self) -> &CircuitKey {
        &self.key
    }

    /// The source of each public input.
    pub fn inputs(&self) -> &[Input] {
        &self.inputs
    }

    /// The public inputs to prove `credential` on, with a fresh blinding. They include hidden values.
    pub fn public_inputs(
        &self,
        credential: &Credential,
        rng: &mut impl CryptoRngCore,
    ) -> Result<Zeroizing<Vec<Scalar>>, Error> {
        let (values, blinding) = (Zeroizing::new(credential.attributes()), Secret::random(rng));
        let mut inputs = Zeroizing::new(Vec::with_capacity(self.inputs.len()));
        for input in &self.inputs {
            inputs.push(match input {
                Input::Constant(value) => *value,
                Input::Attribute(a) => *values.get(usize::from(*a)).ok_or(BadShow::UnknownAttribute)?,
                Input::Blinding => *blinding,
            });
        }
        Ok(inputs)
    }

    /// Proves it with an arkworks circuit, which `circuit` makes from the public inputs.
    pub fn prove<C: ConstraintSynthesizer<Scalar>>(
        &self,
        key: &ark_groth16::ProvingKey<Bn254>,
        credential: &Credential,
        circuit: impl Fn(&[Scalar]) -> C,
        rng: &mut impl CryptoRngCore,
    ) -> Result<PredicateProof, Error> {
        if CircuitKey::from(&key.vk) != self.key {
            return Err(Error::Policy("this proving key is not the predicate's".into()));
        }
        let inputs = self.public_inputs(credential, rng)?;
        let system = ConstraintSystem::new_ref();
        if circuit(&inputs).generate_constraints(system.clone()).is_err() || system.is_satisfied() != Ok(true) {
            return Err(Error::Unmet("a predicate is false".into()));
        }
        let proof = Groth16::<Bn254>::create_random_proof_with_reduction(circuit(&inputs), key, rng);
        self.accept(proof.map_err(|error| Error::Policy(format!("the circuit fails: {error}")))?, &inputs)
    }

    /// Takes a proof from any Groth16 prover, on inputs from [`Predicate::public_inputs`].
    pub fn accept(&self, proof: ark_groth16::Proof<Bn254>, public_inputs: &[Scalar]) -> Result<PredicateProof, Error> {
        let blinding = self
            .inputs
            .iter()
            .zip(public_inputs)
            .find(|(input, _)| **input == Input::Blinding)
            .map(|(_, value)| *value);
        match blinding {
            // A value that a person typed would let anyone guess the attributes.
            Some(blinding)
                if public_inputs.len() == self.inputs.len() && crate::words::field_word(&blinding)[..12] != [0; 12] =>
            {
                Ok(PredicateProof { proof, blinding: blinding.into() })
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
        let terms = self.links().map(|(a, point)| (point, value(a))).chain([(self.blinding_base(), *proof.blinding)]);
        Linked { a, b, c, inputs: combine(terms).into_affine() }
    }

    /// E7  `e(α, β) + e(known + D, γ) + e(C, δ) − e(A, B) = 0`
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

    pub(crate) fn absorb(&self, state: Transcript) -> Transcript {
        let CircuitKey { alpha, beta, gamma, delta, base, inputs } = &self.key;
        let state =
            state.step().with(alpha).with_all(&[*beta, *gamma, *delta]).with(base).with(&(inputs.len() as u64)).hash();
        self.with_points().fold(state, |state, (input, point)| {
            let (source, value) = input.parts();
            state.step().with(&point).with(&u64::from(source)).with(&value).hash()
        })
    }

    fn with_points(&self) -> impl Iterator<Item = (Input, G1)> {
        self.inputs.iter().copied().zip(self.key.inputs.iter().copied())
    }

    /// Inputs with related points could be traded against each other. Nobody can check that they
    /// are independent, but the plain mistakes are caught, as is a setup that had no second phase.
    pub(crate) fn check(&self) -> Result<(), BadShow> {
        let CircuitKey { alpha, beta, gamma, delta, base, inputs } = &self.key;
        expect(inputs.len() <= MAX_INPUTS && inputs.len() == self.inputs.len(), "too many")?;
        expect(!alpha.is_zero() && ![beta, gamma, delta].iter().any(|point| point.is_zero()), "weak key")?;
        // If two of these are equal up to sign, anyone can make E7 hold.
        expect(beta.x != gamma.x && beta.x != delta.x && gamma.x != delta.x, "weak key")?;
        let distinct: BTreeSet<_> = inputs.iter().chain([base]).map(|point| point.x).filter(|x| !x.is_zero()).collect();
        expect(distinct.len() == inputs.len() + 1, "weak key")?;
        expect(self.inputs.iter().filter(|input| **input == Input::Blinding).count() == 1, "blinding")?;
        expect(self.links().count() <= MAX_ATTRIBUTES, "too many")?;
        expect(self.links().next().is_some(), "no attribute")
    }
}

/// A Groth16 proof, and `D`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Linked {
    pub(crate) a: G1,
    pub(crate) b: G2,
    pub(crate) c: G1,
    pub(crate) inputs: G1,
}
