//! Requests, answers and epoch tokens, between an issuer and a holder.

use crate::credentials::ebps;
use ark_ec::CurveGroup;
use ark_ff::Field;

use super::deployment::*;
use super::forgery::shift;
use super::issuance_cases::{self, tags};
use crate::curve::u;
use crate::*;

#[test]
fn each_forged_request_claim_and_answer_is_refused_with_its_own_error() {
    for (deployment, cases) in [(&DEPLOYMENT, issuance_cases::exchanges()), (&CLAIMS, issuance_cases::claims())] {
        for case in cases {
            let issuer = deployment.issuer(case.answer.slot);
            let signable = issuer.review(&case.request, case.claim.as_ref());
            let outcome = match signable.and_then(|signable| case.answer.check(issuer.public_key(), &signable)) {
                Ok(()) => String::new(),
                Err(Error::Request(fault)) => format!("{fault:?}"),
                Err(Error::Issuer { fault, .. }) => format!("{fault:?}"),
                Err(error) => panic!("{error}"),
            };
            assert_eq!(outcome, case.refusal, "{}", case.name);
        }
    }
}

#[test]
fn a_holder_keeps_no_false_answer() {
    let issuer = DEPLOYMENT.issuer(0);
    let mut credential = BOB.clone();
    let refused = |slot| Err(BadIssuer::InvalidAnswer.by(slot));
    let signable = ALICE.secret.signable(0);
    let answer = issuer.answer(&signable, &mut rng(1)).unwrap();
    assert_eq!(credential.accept_answer(issuer.public_key(), &answer), refused(0));
    assert_eq!(credential, *BOB);
    assert_eq!(Answer { slot: 1, ..answer.clone() }.check(issuer.public_key(), &signable), refused(1));
    let wider = ebps::PublicKey { attributes: vec![u(); 3], ..issuer.public_key().clone() };
    let mut secrets = issuer.key.0.clone();
    secrets[4] = Scalar::from(0u64).into();
    let proof = Answer::statement(&wider, &signable, &answer.signature).prove(&secrets, &mut rng(1));
    assert_eq!(Answer { proof, ..answer }.check(&wider, &signable), refused(0));
}

#[test]
fn row_6_the_tag_does_not_depend_on_the_ciphertexts() {
    let mut secret = ALICE.secret.clone();
    secret.attributes[1].nonce = Scalar::ONE.into();
    let first = ALICE.request(&mut rng(1));
    let second = secret.request(&mut rng(1));
    assert_ne!(first.messages[1], second.messages[1]);
    let issuer = DEPLOYMENT.issuer(0);
    let sign = |secret: &ebps::TagSecret, request| {
        secret.unblind(
            issuer.public_key(),
            0,
            issuer.key.sign(&issuer.review(request, None).unwrap(), &mut rng(1)).unwrap(),
        )
    };
    assert_eq!(sign(&ALICE.secret, &first), sign(&secret, &second));
}

#[test]
fn an_issuer_sees_open_values_and_no_blind_one() {
    let request = ALICE.request(&mut rng(1));
    let signable = DEPLOYMENT.issuer(0).review(&request, None).unwrap();
    assert_eq!(signable.attributes(), [Some(7u64.into()), None]);
    let answer = DEPLOYMENT.issuer(0).answer(&signable, &mut rng(1)).unwrap();
    assert_ne!(answer.signature.0, ALICE.answers[&DEPLOYMENT.issuer(0).public_key().digest()].0);
    assert_eq!(DEPLOYMENT.issuer(1).answer(&signable, &mut rng(1)), Err(Error::Foreign("request")));
    let elsewhere = Issuer::new(&Registry { chain_id: 1, ..DEPLOYMENT.registry.clone() }, 0, owner(0), &mut rng(1));
    assert_eq!(elsewhere.answer(&signable, &mut rng(1)), Err(Error::Foreign("request")));
}

#[test]
fn a_batch_of_tokens_has_one_proof() {
    let issuer = DEPLOYMENT.issuer(0);
    let epoch = &DEPLOYMENT.round(2).epoch;
    let batch = issuer.tokens(epoch, &tags(), &mut rng(1)).unwrap();
    assert_eq!(batch.check(&DEPLOYMENT.registry, epoch), Ok(()));
    assert_eq!(
        batch.check(&DEPLOYMENT.registry, &Epoch { number: 3, ..epoch.clone() }),
        Err(BadIssuer::InvalidTokens.by(0))
    );
    for case in issuance_cases::batches() {
        let expected = if case.error.is_empty() { Ok(()) } else { Err(BadIssuer::InvalidTokens.by(0)) };
        assert_eq!(case.value.check(&DEPLOYMENT.registry, epoch), expected, "{}", case.name);
    }
    assert_eq!(issuer.tokens(epoch, &[], &mut rng(1)), Err(Error::BatchSize { limit: MAX_TOKENS, found: 0 }));
    assert!(matches!(
        TokenBatch { entries: Vec::new(), ..batch }.check(&DEPLOYMENT.registry, epoch),
        Err(Error::BatchSize { .. })
    ));
}

#[test]
fn a_holder_keeps_the_good_tokens_and_names_the_issuer_of_a_bad_one() {
    let round = DEPLOYMENT.round(2);
    let token = |slot| DEPLOYMENT.issuer(slot).tokens(&round.epoch, &tags()[2..], &mut rng(1)).unwrap().split()[0];
    let mut tokens = [0, 1, 2].map(token);
    shift(&mut tokens[1].signature.0, u());
    shift(&mut tokens[2].signature.0, -u());
    let mut carol = CAROL.clone();
    assert_eq!(carol.accept_tokens(&round.table, &tokens, &mut rng(1)), Err(BadIssuer::InvalidTokens.by(1)));
    assert_eq!(carol.backers(&round.epoch), [0].into());

    let mislabelled = Token { epoch: 1, ..token(1) };
    assert_eq!(carol.accept_tokens(&round.table, &[mislabelled], &mut rng(1)), Err(BadIssuer::InvalidTokens.by(1)));
    let stranger = Token { slot: FREE_SLOT, ..token(1) };
    assert_eq!(
        carol.accept_tokens(&round.table, &[stranger], &mut rng(1)),
        Err(Error::NotInEpoch { slot: FREE_SLOT, epoch: 2 })
    );
}

#[test]
fn an_issuer_publishes_no_signing_key_on_u() {
    let issuer = DEPLOYMENT.issuer(0);
    let published =
        [DEPLOYMENT.hints[0].to_bytes().to_vec(), DEPLOYMENT.round(2).hints[0].to_bytes().to_vec()].concat();
    let appears = |secret: Scalar| {
        let x = (u() * secret).into_affine().to_words()[0];
        published.windows(32).any(|window| window == x)
    };
    assert_eq!(
        [&issuer.key.0[0], &issuer.key.0[1], &issuer.epoch_keys[&2].0, &issuer.key.0[2]]
            .map(|secret| appears(**secret)),
        [false, false, false, true]
    );
}

#[test]
fn a_requests_words_have_one_reading() {
    let request = ALICE.request(&mut rng(1));
    let mut words = request.to_words();
    assert_eq!(Request::from_words(&words), Ok(request));
    assert_eq!(Request::from_words(&[&words[..], &[[0; 32]]].concat()), Err(Malformed::TrailingData));
    words[0][31] |= 0b100;
    assert_eq!(Request::from_words(&words), Err(Malformed::IntegerOutOfRange));
}
