//! Registrations and contributions, true and forged. The forge tests replay them on the registry.

use crate::credentials::ebps;
use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::AdditiveGroup;

use super::deployment::*;
use super::forgery::shift;
use crate::credentials::ebps::{EpochPublicKey, EpochSecretKey, SecretKey};
use crate::curve::{Secret, secret_product, u};
use crate::generators::holder_row;
use crate::*;

/// The epoch after the deployment's last.
pub(super) const NEXT_EPOCH: u64 = 3;

pub(super) struct KeyCase<T> {
    pub(super) name: &'static str,
    pub(super) value: T,
    /// The contract's error; empty if it is valid.
    pub(super) error: &'static str,
}

/// All that goes into a registration's proof.
struct Inputs {
    registry: Registry,
    slot: Slot,
    owner: Address,
    key: ebps::PublicKey,
    commitment: G1,
    bases: Vec<G1>,
}

/// Registers `secret` for `owner` in `slot`, with the proof made over altered inputs.
fn registration(secret: &SecretKey, slot: Slot, owner: Address, edit: impl FnOnce(&mut Inputs)) -> Registration {
    let bases = DEPLOYMENT.string.key_bases(slot.into());
    let commitment = secret_product(&bases, secret.rows()).into_affine();
    let mut inputs =
        Inputs { registry: DEPLOYMENT.registry.clone(), slot, owner, key: secret.public_key(), commitment, bases };
    edit(&mut inputs);
    let proof = Registration::statement(
        &inputs.registry,
        inputs.slot,
        inputs.owner,
        &inputs.key,
        inputs.commitment,
        inputs.bases,
    )
    .prove(&secret.0, &mut rng(30));
    Registration { slot, owner, key: inputs.key, commitment: inputs.commitment, proof }
}

fn fresh_key(seed: u64) -> SecretKey {
    SecretKey::generate(&DEPLOYMENT.registry, &mut rng(seed))
}

pub(super) fn registrations() -> Vec<KeyCase<Registration>> {
    let newcomer = owner(FREE_SLOT);
    let victim = DEPLOYMENT.issuer(0);
    let case = |name, error, edit: &dyn Fn(&mut Inputs)| KeyCase {
        name,
        value: registration(&fresh_key(31), FREE_SLOT, newcomer, edit),
        error,
    };
    let forged = |name, edit: &dyn Fn(&mut Inputs)| case(name, "InvalidKeyProof", edit);
    let valid = |name, seed, slot, owner| KeyCase {
        name,
        value: registration(&fresh_key(seed), slot, owner, |_| ()),
        error: "",
    };
    let reused = |name, from: std::ops::Range<usize>| {
        let mut secret = fresh_key(32);
        secret.0[from.clone()].clone_from_slice(&victim.key.0[from]);
        KeyCase { name, value: registration(&secret, FREE_SLOT, newcomer, |_| ()), error: "KeySeenBefore" }
    };
    vec![
        valid("a newcomer", 31, FREE_SLOT, newcomer),
        valid("new keys in slot 0", 33, 0, owner(0)),
        valid("a newcomer in slot 0", 34, 0, newcomer),
        valid("slot 0's owner in the free slot", 35, FREE_SLOT, owner(0)),
        valid("a stranger in the free slot", 38, FREE_SLOT, owner(FREE_SLOT + 1)),
        forged("a key that cancels another", &|inputs| shift(&mut inputs.key.combined, -victim.public_key().combined)),
        forged("an attribute key with another secret", &|inputs| shift(&mut inputs.key.attributes[1], u())),
        forged("a multiple of another's claim key", &|inputs| inputs.key.claim = -victim.public_key().claim),
        forged("a commitment that adds weight", &|inputs| {
            shift(&mut inputs.commitment, DEPLOYMENT.string.lagrange().weight[7])
        }),
        forged("a commitment to another slot", &|inputs| {
            inputs.bases = DEPLOYMENT.string.key_bases(0);
            inputs.commitment = secret_product(&inputs.bases, fresh_key(31).rows()).into_affine();
        }),
        forged("a proof for another chain", &|inputs| inputs.registry.chain_id = 1),
        forged("a proof for another registry", &|inputs| inputs.registry.address[0] ^= 1),
        forged("a proof for another slot", &|inputs| inputs.slot = 0),
        forged("a proof for another owner", &|inputs| inputs.owner = owner(0)),
        case("an attribute key too few", "WrongKeyCount", &|inputs| {
            inputs.key.attributes.pop();
            inputs.bases.pop();
        }),
        reused("a key seen before", 0..4),
        reused("a claim key seen before", 4..5),
    ]
}

/// A contribution of `z` for slot 0 in the next epoch, with the proof made over altered inputs.
fn contribution(z: Secret, edit: impl FnOnce(&mut Registry, &mut (u64, Slot, Address), &mut G1)) -> Contribution {
    let secret = EpochSecretKey(z);
    let base = DEPLOYMENT.string.epoch_base(0);
    let mut registry = DEPLOYMENT.registry.clone();
    let mut binding = (NEXT_EPOCH, 0, owner(0));
    let mut commitment = (base * *secret.0).into_affine();
    edit(&mut registry, &mut binding, &mut commitment);
    let proof =
        secret.prove(&Contribution::statement(&registry, binding, secret.public_key(), commitment, base), &mut rng(36));
    Contribution {
        epoch: NEXT_EPOCH,
        slot: 0,
        keys_digest: DEPLOYMENT.issuer(0).public_key().digest(),
        key: secret.public_key(),
        commitment,
        proof,
    }
}

pub(super) fn contributions() -> Vec<KeyCase<Contribution>> {
    let z = || Secret::random(&mut rng(37));
    let forged = |name, value| KeyCase { name, value, error: "InvalidEpochProof" };
    let honest = contribution(z(), |_, _, _| ());
    let rogue = EpochPublicKey((holder_row() * *z() - DEPLOYMENT.round(2).hints[1].contribution.key.0).into_affine());
    vec![
        KeyCase { name: "slot 0", value: honest.clone(), error: "" },
        KeyCase { name: "a zero key", value: contribution(Scalar::ZERO.into(), |_, _, _| ()), error: "ZeroEpochKey" },
        forged(
            "last epoch's key, replayed",
            Contribution { epoch: NEXT_EPOCH, ..DEPLOYMENT.round(2).hints[0].contribution.clone() },
        ),
        forged("a key that cancels another", Contribution { key: rogue, ..honest }),
        forged(
            "a commitment that adds weight",
            contribution(z(), |_, _, c| shift(c, DEPLOYMENT.string.lagrange().weight[0])),
        ),
        forged("a commitment to nothing", contribution(z(), |_, _, c| *c = G1::zero())),
        forged("a proof for another chain", contribution(z(), |registry, _, _| registry.chain_id = 1)),
        forged("a proof for another registry", contribution(z(), |registry, _, _| registry.address[0] ^= 1)),
        forged("a proof for another slot", contribution(z(), |_, binding, _| binding.1 = 1)),
        forged("a proof for another owner", contribution(z(), |_, binding, _| binding.2 = owner(1))),
    ]
}

/// Slot 0's `z` of epoch 2, proved afresh for epoch 3. An honest [`Issuer`] never makes this.
pub(super) fn reused_epoch_key() -> Contribution {
    contribution(DEPLOYMENT.issuer(0).epoch_keys[&2].0.clone(), |_, _, _| ())
}

fn fault(result: Result<(), Error>) -> String {
    match result {
        Ok(()) => String::new(),
        Err(Error::Issuer { fault, .. }) => format!("{fault:?}"),
        Err(error) => panic!("{error}"),
    }
}

#[test]
fn row_10_long_term_keys_need_a_proof_of_possession() {
    // A key seen before has a true proof. The coordinator's tests cover its refusal.
    for case in registrations().iter().filter(|case| case.error != "KeySeenBefore") {
        assert_eq!(fault(case.value.check(&DEPLOYMENT.string, &DEPLOYMENT.registry)), case.error, "{}", case.name);
    }
}

#[test]
fn row_10_epoch_keys_need_a_proof_of_possession() {
    let check = |value: &Contribution, registration: &Registration| {
        fault(value.check(&DEPLOYMENT.string, &DEPLOYMENT.registry, registration, NEXT_EPOCH))
    };
    let cases = contributions();
    for case in &cases {
        assert_eq!(check(&case.value, &DEPLOYMENT.hints[0].registration), case.error, "{}", case.name);
    }
    assert_eq!(check(&cases[0].value, &registrations()[1].value), "WrongKeysDigest");
    assert_eq!(
        check(&Contribution { slot: 1, ..cases[0].value.clone() }, &DEPLOYMENT.hints[0].registration),
        "WrongKeysDigest"
    );
    assert_eq!(
        check(&Contribution { epoch: 4, ..cases[0].value.clone() }, &DEPLOYMENT.hints[0].registration),
        "InvalidEpochProof"
    );
}
