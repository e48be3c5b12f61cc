//! Proving a predicate about a credential's hidden attributes.

use ark_bn254::Bn254;
use ark_groth16::Groth16;
use ark_relations::gr1cs::{ConstraintSynthesizer, ConstraintSystem};
use rand_core::CryptoRngCore;
use zeroize::Zeroizing;

use crate::credentials::predicate::{CircuitKey, Input, Instance, Predicate, PredicateProof, ProvingKey};
use crate::credentials::roles::Credential;
use crate::curve::{Scalar, Secret};
use crate::error::{BadShow, Error};

impl Predicate {
    /// The public inputs to prove `credential` on, with a fresh blinding. They include hidden values, so
    /// give them to no prover but your own.
    ///
    /// # Errors
    ///
    /// [`BadShow::UnknownAttribute`] if it is about an attribute that the credential lacks.
    pub fn public_inputs(
        &self,
        credential: &Credential,
        rng: &mut impl CryptoRngCore,
    ) -> Result<Zeroizing<Vec<Scalar>>, Error> {
        let values = Zeroizing::new(credential.attributes());
        let blinding = Secret::random(rng);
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
    ///
    /// # Errors
    ///
    /// [`Error::Unmet`] if it is false of `credential`. [`Error::Policy`] if `key` is another circuit's, or if
    /// arkworks fails. Whatever [`Predicate::public_inputs`] refuses.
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

        // arkworks' prover returns no error for a false statement, so the circuit is tried first.
        let system = ConstraintSystem::new_ref();
        if circuit(&inputs).generate_constraints(system.clone()).is_err() || system.is_satisfied() != Ok(true) {
            return Err(Error::Unmet("a predicate is false".into()));
        }

        let proof = Groth16::<Bn254>::create_random_proof_with_reduction(circuit(&inputs), key, rng)
            .map_err(|error| Error::Policy(format!("the circuit fails: {error}")))?;
        self.accept(proof, &inputs)
    }
}

impl ProvingKey {
    /// Proves one of this key's predicates about `credential`, for one show.
    ///
    /// # Errors
    ///
    /// As [`Predicate::prove`].
    pub fn prove(
        &self,
        predicate: &Predicate,
        credential: &Credential,
        rng: &mut impl CryptoRngCore,
    ) -> Result<PredicateProof, Error> {
        predicate.prove(&self.key, credential, |inputs| Instance(self.circuit(), inputs.to_vec()), rng)
    }
}
