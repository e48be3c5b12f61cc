//! The JSON that snarkjs writes: decimal strings, and points in projective form with `z` one or zero.

use ark_bn254::Fq;
use ark_ff::{BigInt, PrimeField};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::definition::{Predicate, PredicateProof};
use super::key::CircuitKey;
use crate::curve::{G1, G2, Scalar};
use crate::error::{Error, Malformed};
use crate::words::{Words, field_word};

type Point1 = [String; 3];
type Point2 = [[String; 2]; 3];

#[derive(Deserialize)]
struct Key {
    protocol: String,
    curve: String,
    vk_alpha_1: Point1,
    vk_beta_2: Point2,
    vk_gamma_2: Point2,
    vk_delta_2: Point2,
    #[serde(rename = "IC")]
    ic: Vec<Point1>,
}

#[derive(Deserialize)]
struct Proof {
    pi_a: Point1,
    pi_b: Point2,
    pi_c: Point1,
}

impl CircuitKey {
    /// Reads the output of `snarkjs zkey export verificationkey`.
    ///
    /// # Errors
    ///
    /// [`Error::Policy`] if it is no Groth16 key on BN254, or [`Error::Malformed`] for a bad point.
    pub fn from_snarkjs(json: &[u8]) -> Result<Self, Error> {
        let key: Key = parse(json, "verification key")?;
        if key.protocol != "groth16" || key.curve != "bn128" {
            return Err(Error::Policy(format!(
                "the key is for {:?} on {:?}, not for groth16 on bn128",
                key.protocol, key.curve
            )));
        }
        let (base, inputs) = key.ic.split_first().ok_or(Malformed::Truncated)?;
        let inputs = inputs.iter().map(g1).collect::<Result<_, _>>()?;
        Ok(Self {
            alpha: g1(&key.vk_alpha_1)?,
            beta: g2(&key.vk_beta_2)?,
            gamma: g2(&key.vk_gamma_2)?,
            delta: g2(&key.vk_delta_2)?,
            base: g1(base)?,
            inputs,
        })
    }
}

impl Predicate {
    /// Takes snarkjs's `proof.json` and `public.json`, made on inputs from [`Predicate::public_inputs`].
    ///
    /// # Errors
    ///
    /// [`Error::Policy`] or [`Error::Malformed`] if a file does not parse, and whatever [`Predicate::accept`] refuses.
    pub fn accept_snarkjs(&self, proof: &[u8], public: &[u8]) -> Result<PredicateProof, Error> {
        let proof: Proof = parse(proof, "proof")?;
        let public: Vec<String> = parse(public, "list of public inputs")?;
        let public: Option<Vec<Scalar>> = public.iter().map(|text| parse_decimal(text)).collect();
        let public = public.ok_or(Malformed::ScalarOutOfRange)?;
        let proof = ark_groth16::Proof { a: g1(&proof.pi_a)?, b: g2(&proof.pi_b)?, c: g1(&proof.pi_c)? };
        self.accept(proof, &public)
    }
}

fn parse<T: DeserializeOwned>(json: &[u8], what: &str) -> Result<T, Error> {
    serde_json::from_slice(json).map_err(|error| Error::Policy(format!("this is no snarkjs {what}: {error}")))
}

/// Unlike arkworks' `from_str`, this refuses a sign, and a number that is not below the modulus.
fn parse_decimal<F: PrimeField<BigInt = BigInt<4>>>(text: &str) -> Option<F> {
    // No number below 2^256 has more than 78 digits.
    if text.len() > 78 || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    F::from_bigint(text.parse().ok()?)
}

/// The point with these coordinates in the EVM's order, or the identity if `z` is zero.
fn point<P: Words + Default>(coordinates: &[&String], z: &[&str]) -> Result<P, Malformed> {
    match z {
        ["1"] | ["1", "0"] => {
            let mut words = Vec::new();
            for text in coordinates {
                let value: Fq = parse_decimal(text).ok_or(Malformed::CoordinateOutOfRange)?;
                words.push(field_word(&value));
            }
            P::from_words(&words)
        }
        ["0"] | ["0", "0"] => Ok(P::default()),
        _ => Err(Malformed::Inconsistent("a point is not in affine form")),
    }
}

fn g1([x, y, z]: &Point1) -> Result<G1, Malformed> {
    point(&[x, y], &[z])
}

/// snarkjs puts the real part first.
fn g2([x, y, z]: &Point2) -> Result<G2, Malformed> {
    point(&[&x[1], &x[0], &y[1], &y[0]], &[&z[0], &z[1]])
}
