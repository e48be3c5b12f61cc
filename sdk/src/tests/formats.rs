//! Every format against its frozen sample in `sdk/samples/`. A sample is never rewritten: a change
//! of format takes a new version, a new sample, and a reader that still opens the old one.

use std::fmt::Debug;
use std::path::Path;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::deployment::*;
use crate::*;

pub(super) fn sample<T: Format + Serialize + DeserializeOwned + PartialEq + Debug>(value: &T) -> T {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("samples/{}-{}.bin", T::NAME, T::VERSION));
    if !path.exists() && std::env::var_os("MAACEW_BLESS").is_some() {
        std::fs::write(&path, value.to_bytes()).unwrap();
    }
    let bytes = std::fs::read(path).unwrap();
    let frozen = T::from_bytes(&bytes).unwrap();
    assert_eq!(*frozen.to_bytes(), bytes, "{}", T::NAME);
    assert_eq!(T::from_bytes(&value.to_bytes()).as_ref(), Ok(value));
    assert_eq!(&serde_json::from_str::<T>(&serde_json::to_string(value).unwrap()).unwrap(), value);

    assert_eq!(T::from_bytes(&[&bytes[..], &[0]].concat()), Err(Malformed::TrailingData));
    for cut in (0..bytes.len()).step_by(bytes.len() / 7) {
        assert!(T::from_bytes(&bytes[..cut]).is_err(), "{} cut at {cut}", T::NAME);
    }
    frozen
}

#[test]
fn the_frozen_samples_open_and_still_work_together() {
    let rng = &mut rng(80);
    let round = DEPLOYMENT.round(2);
    let policy = Policy::hidden(80).disclosing(1);
    let signable = ALICE.secret.signable(0);
    let batch = DEPLOYMENT.issuer(0).tokens(&round.epoch, &[signable.tag()], rng).unwrap();

    let string = sample(&ceremony(8, 2)).verify().unwrap();
    let registry = sample(&DEPLOYMENT.registry);
    let epoch = sample(&round.epoch);
    let table = sample(&round.table.table).check(&string, &registry, &epoch, rng).unwrap();
    let issuer = sample(DEPLOYMENT.issuer(0));
    assert_eq!(issuer.with_epoch_key(2, sample(issuer.epoch_key(2).unwrap())), issuer);
    let mut credential = sample(&*ALICE);
    Coordinator::new(&string, &registry, 2, rng)
        .unwrap()
        .check(&sample(&DEPLOYMENT.hints[0]), &sample(&round.hints[0]))
        .unwrap();

    assert_eq!(sample(&ALICE.secret.holder), credential.secret.holder);
    assert_eq!(
        issuer.review(&sample(&ALICE.request(rng)), None).unwrap().tag(),
        issuer.load_tag(&sample(&DEPLOYMENT.issuer(0).store_tag(signable.tag()))).unwrap()
    );
    credential
        .accept_answer(issuer.public_key(), &sample(&DEPLOYMENT.issuer(0).answer(&signable, rng).unwrap()))
        .unwrap();
    sample(&batch).check(&registry, &epoch).unwrap();
    credential.accept_tokens(&table, &[sample(&batch.split()[0])], rng).unwrap();
    let show = sample(&credential.show(&string, &table, &policy, &CONTEXT, rng).unwrap());
    assert_eq!(Verifier::new(&string, &registry, &epoch).unwrap().verify(&policy, &CONTEXT, &show).unwrap().weight, 80);

    let key = sample(&*super::option_cases::RANGE);
    let policy = sample(&super::option_cases::everything());
    assert!(key.proves(&policy.conditions.predicates[0]));

    let claiming = Registry { schema: Schema::new(Vec::new(), Some(attribute("own", true))).unwrap(), ..registry };
    let credential = Credential::new(&claiming, &credential.secret.holder, &[], &[(3, 9u64.into())], rng).unwrap();
    assert_eq!(sample(&credential.claim(3, rng).unwrap()).path.len(), 12);
}

#[test]
fn a_wrong_file_is_named() {
    for header in ["{}", "maacew/show/01\n", "maacew/show/+1\n"] {
        assert_eq!(Show::from_bytes(header.as_bytes()), Err(Malformed::NoHeader));
    }
    assert_eq!(
        Show::from_bytes(b"maacew/table/1\n"),
        Err(Malformed::WrongFormat { expected: "show", found: "table".into() })
    );
    assert_eq!(Show::from_bytes(b"maacew/show/9\n"), Err(Malformed::UnknownVersion { name: "show", version: 9 }));
    assert_eq!(Show::from_bytes(b"maacew/show/1\n\xff\xff\xff\xff"), Err(Malformed::Truncated));
}

#[test]
fn nothing_may_follow_a_value() {
    assert_eq!(Show::from_bytes(b"maacew/show/1\n\0\0\0\0\0"), Err(Malformed::TrailingData));
    assert_eq!(G1::from_words(&[[0; 32]; 3]), Err(Malformed::TrailingData));
}

#[test]
fn a_proving_key_has_what_arkworks_reads_unchecked() {
    let edits: [fn(&mut predicate::ProvingKey); 3] =
        [|key| key.key.a_query.clear(), |key| key.key.b_g1_query.clear(), |key| key.key.b_g2_query.clear()];
    for edit in edits {
        let mut key = super::option_cases::RANGE.clone();
        edit(&mut key);
        assert_eq!(
            predicate::ProvingKey::from_bytes(&key.to_bytes()),
            Err(Malformed::Inconsistent("a proving key is empty"))
        );
    }
}

#[test]
fn a_damaged_issuer_does_not_open() {
    let mut swapped = DEPLOYMENT.issuer(0).clone();
    swapped.key.0.swap(0, 1);
    for issuer in [swapped, Issuer::with_key(&CLAIMS.registry, 0, owner(0), DEPLOYMENT.issuer(0).key.clone())] {
        assert_eq!(
            Issuer::from_bytes(&issuer.to_bytes()),
            Err(Malformed::Inconsistent("an issuer's keys do not match"))
        );
    }
}

#[test]
fn other_damaged_secrets_do_not_open() {
    let mut short = DEPLOYMENT.issuer(0).clone();
    short.key.0.truncate(2);
    assert_eq!(Issuer::from_bytes(&short.to_bytes()), Err(Malformed::Inconsistent("a key's length")));

    let misfit = Err(Malformed::Inconsistent("a tag does not fit its registry"));
    let mut fewer = ALICE.clone();
    let mut outside = ALICE.clone();
    let opening = fewer.secret.attributes.pop().unwrap();
    outside.secret.claims.insert(4096, opening);
    assert_eq!(
        [fewer, outside].map(|credential| Credential::from_bytes(&credential.to_bytes())),
        [misfit.clone(), misfit]
    );

    // The last seat's slot, 6, becomes a second slot 5.
    let mut bytes = DEPLOYMENT.round(1).epoch.to_bytes();
    let at = bytes.len() - (32 + 8 + 32 + 64 + 64) - 1;
    bytes[at] = 5;
    assert_eq!(Epoch::from_bytes(&bytes), Err(Malformed::Inconsistent("keys are repeated or out of order")));
}

/// `(4x, 8y)` is on a curve with 64 times the twist's constant. The test for G2 never uses that constant, and passes it.
#[test]
fn a_point_of_a_scaled_curve_is_not_in_g2() {
    let v = crate::curve::v();
    let scaled = G2::new_unchecked(v.x * ark_bn254::Fq2::from(4), v.y * ark_bn254::Fq2::from(8));
    assert_eq!(G2::from_words(&scaled.to_words()), Err(Malformed::NotInG2));
}
