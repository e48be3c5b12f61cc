//! snarkjs's key, and its proof and public inputs, one on each line.

#![no_main]

use maacew::predicate::{CircuitKey, Input, Predicate};
use maacew_fuzz::SAMPLES;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(key) = CircuitKey::from_snarkjs(bytes) {
        let _ = Predicate::new(key, vec![Input::Attribute(0), Input::Blinding]);
    }
    if let [proof, public] = bytes.splitn(2, |byte| *byte == b'\n').collect::<Vec<_>>()[..] {
        let _ = SAMPLES.policy.conditions.predicates[0].accept_snarkjs(proof, public);
    }
});
