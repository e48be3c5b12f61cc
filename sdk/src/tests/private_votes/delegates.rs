//! Delegates' keys, and receipts.

use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::AdditiveGroup;

use super::election::*;
use crate::curve::{Secret, random_weight, u};
use crate::private_votes::delegate::signed_statement;
use crate::private_votes::*;
use crate::schnorr::Statement;
use crate::tests::deployment::{ceremony, rng};
use crate::tests::forgery::shift;
use crate::transcript::{Transcript, keccak};
use crate::*;

fn adas_key() -> DelegateKey {
    ELECTION.keys[ADA].key.clone()
}

fn refusal(key: DelegateKey) -> Error {
    let fingerprint = key.fingerprint();
    key.check(&BASES, fingerprint, &mut rng(1)).unwrap_err()
}

/// The key with a true signature by `rho` on whatever it now holds.
fn signed(mut key: DelegateKey, rho: &Secret) -> DelegateKey {
    let statement = signed_statement(key.string, (u() * **rho).into(), key.viewing, &key.name);
    key.signature = statement.prove(std::slice::from_ref(rho), &mut rng(2));
    key
}

#[test]
fn a_key_is_chosen_by_its_fingerprint_and_not_its_name() {
    let fingerprint = ELECTION.delegates[ADA].fingerprint();
    let impostor = ELECTION.delegates[BOB].public_key(&BASES, "Ada", &mut rng(3)).unwrap();
    assert_eq!(impostor.name(), ELECTION.keys[ADA].name());
    assert_eq!(impostor.check(&BASES, fingerprint, &mut rng(4)), Err(BadDelegateKey::OtherFingerprint.into()));

    assert_eq!(fingerprint.to_string(), format!("0x{}", hex::encode(fingerprint.0)));
    let on_other_string = ELECTION.delegates[ADA].public_key(&OTHER_BASES, "", &mut rng(5)).unwrap();
    assert_eq!(on_other_string.fingerprint(), fingerprint);
}

#[test]
fn the_signature_covers_the_string_the_viewing_key_and_the_name() {
    let invalid = Error::from(BadDelegateKey::InvalidSignature);
    assert_eq!(refusal(DelegateKey { viewing: u(), ..adas_key() }), invalid);
    assert_eq!(refusal(DelegateKey { name: "Eve".into(), ..adas_key() }), invalid);
    let elsewhere = ELECTION.delegates[ADA].public_key(&OTHER_BASES, "Ada", &mut rng(6)).unwrap();
    assert_eq!(refusal(DelegateKey { signature: elsewhere.signature, ..adas_key() }), invalid);
    let by_bob = signed(DelegateKey { viewing: u(), ..adas_key() }, &ELECTION.delegates[BOB].rho);
    assert_eq!(refusal(by_bob), invalid);
}

#[test]
fn a_zero_key_or_viewing_key_is_refused() {
    let no_viewing_key = signed(DelegateKey { viewing: G1::zero(), ..adas_key() }, &ELECTION.delegates[ADA].rho);
    assert_eq!(refusal(no_viewing_key), BadDelegateKey::ZeroKey.into());
    let no_key = signed(DelegateKey { points: vec![G1::zero(); 72], ..adas_key() }, &Scalar::ZERO.into());
    assert_eq!(refusal(no_key), BadDelegateKey::ZeroKey.into());
    let zero_secret = DelegateSecret { rho: Scalar::ZERO.into() };
    assert!(DelegateSecret::from_bytes(&zero_secret.to_bytes()).is_err());
}

#[test]
fn every_point_must_have_the_same_secret() {
    for (j, k) in [(0, 1), (35, 71)] {
        let mut key = adas_key();
        shift(&mut key.points[j], u());
        shift(&mut key.points[k], -u());
        assert_eq!(refusal(key), BadDelegateKey::MixedSecrets.into());
    }
}

#[test]
fn errors_that_cancel_under_one_checks_weights_fail_under_fresh_ones() {
    // Errors e_j on u pass K1 if Σ x_j·e_j and Σ x_j·e_j/ω^j are zero, and keep the fingerprint if Σ e_j is.
    let known = &mut rng(7);
    let x: [Scalar; 4] = std::array::from_fn(|_| random_weight(known));
    let over_points: [Scalar; 4] = std::array::from_fn(|j| x[j] * BASES.slots.inverse_point(j));
    let minor = |a: usize, b: usize| x[a] * over_points[b] - x[b] * over_points[a];
    let cofactor = |a, b, c| minor(a, b) + minor(b, c) + minor(c, a);
    let errors = [cofactor(1, 2, 3), -cofactor(0, 2, 3), cofactor(0, 1, 3), -cofactor(0, 1, 2)];

    let mut key = adas_key();
    for (point, error) in key.points.iter_mut().zip(errors) {
        shift(point, u() * error);
    }
    assert!(key.clone().check(&BASES, ELECTION.delegates[ADA].fingerprint(), &mut rng(7)).is_ok());
    assert_eq!(refusal(key), BadDelegateKey::MixedSecrets.into());
}

#[test]
fn a_key_fits_its_string_and_its_limits() {
    let rho = &ELECTION.delegates[ADA].rho;
    assert_eq!(refusal(signed(DelegateKey { string: [1; 32], ..adas_key() }, rho)), BadDelegateKey::OtherString.into());
    let mut longer = adas_key();
    longer.points.push(G1::zero());
    assert_eq!(refusal(longer), BadDelegateKey::OtherString.into());
    let elsewhere = Mandate::new(&OTHER_BASES, &CONTRACT, 0, [1; 20], &ELECTION.keys[ADA], &mut rng(8));
    assert_eq!(elsewhere, Err(BadDelegateKey::OtherString.into()));

    let too_long = Error::from(BadDelegateKey::NameTooLong(64));
    assert!(ELECTION.delegates[ADA].public_key(&BASES, &"é".repeat(32), &mut rng(9)).is_ok());
    assert_eq!(ELECTION.delegates[ADA].public_key(&BASES, &"é".repeat(33), &mut rng(9)), Err(too_long.clone()));
    assert_eq!(refusal(signed(DelegateKey { name: "x".repeat(65), ..adas_key() }, rho)), too_long);
}

#[test]
fn a_string_past_the_most_seats_is_refused() {
    let string = ceremony(MAX_SEATS - 63, 0).verify().unwrap();
    assert_eq!(VoteBases::new(&string).unwrap_err(), Error::TooManySeats(1536));
}

#[test]
fn a_credentials_secret_is_no_delegates() {
    let holder = HolderKey::generate(&mut rng(10));
    assert!(matches!(DelegateSecret::from_bytes(&holder.to_bytes()), Err(Malformed::WrongFormat { .. })));
    assert_eq!(format!("{:?}", ELECTION.delegates[ADA]), "DelegateSecret { .. }");
}

#[test]
fn a_scope_point_as_an_ephemeral_key_tests_no_nullifier() {
    // Were ν = ρ, the secret shared with e·u = S would be the public T, and the owner could derive r_k from it.
    let ada = &ELECTION.delegates[ADA];
    let nullifier_point = ELECTION.vote(ADA, Choice::For, 0).body.nullifier_point;
    assert_eq!(ELECTION.poll.scope_point * *ada.rho, nullifier_point);
    assert_ne!(ELECTION.poll.scope_point * *ada.viewing_key(), nullifier_point);
    assert_eq!(adas_key().viewing, (u() * *ada.viewing_key()).into_affine());
}

#[test]
fn a_proof_holds_only_under_its_own_kinds_label() {
    let rho = &ELECTION.delegates[ADA].rho;
    let key = adas_key();
    let signed_under = |label: &str| {
        let context = Transcript::labelled(label).with(&key.string).with(&key.viewing).with(&keccak(b"Ada")).hash();
        let statement = Statement::new(context).equation((u() * **rho).into(), [(0, u())]);
        DelegateKey { signature: statement.prove(std::slice::from_ref(rho), &mut rng(14)), ..adas_key() }
    };
    assert!(signed_under("delegate-key").check(&BASES, key.fingerprint(), &mut rng(15)).is_ok());
    for label in ["private-vote", "receipt", "dealing", "opening-share", "tally-answer", "show"] {
        assert_eq!(refusal(signed_under(label)), BadDelegateKey::InvalidSignature.into());
    }
}
