use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::{AdditiveGroup, Field};

use super::forgery::shift;
use super::world::*;
use crate::curve::u;
use crate::ebps::{EpochSignature, Message};
use crate::*;

/// Requests for the shared world, each wrong in one way.
pub(super) fn forged_requests() -> Vec<(&'static str, Request, BadIssuance)> {
    let honest = || ALICE.request(&mut rng(40));
    let edited = |edit: &dyn Fn(&mut Request)| {
        let mut request = honest();
        edit(&mut request);
        request
    };
    // The holder itself cheats, so it proves what it can about the altered tag.
    let from_secret = |edit: &dyn Fn(&mut ebps::TagSecret)| {
        let mut secret = ALICE.secret.clone();
        edit(&mut secret);
        secret.request(&mut rng(40))
    };
    let zero_rho =
        Credential::new(&WORLD.registry, &HolderKey(Scalar::ZERO.into()), &scalars([7, 1]), &[], &mut rng(41)).unwrap();
    let with_schema = |blind: [bool; 2]| {
        let schema = Schema::new(vec![attribute("role", blind[0]), attribute("born", blind[1])], None).unwrap();
        from_secret(&|secret| secret.registry.schema = schema.clone())
    };
    let with_claims = Registry {
        schema: Schema::new(WORLD.registry.schema.attributes().to_vec(), Some(attribute("claim", false))).unwrap(),
        ..WORLD.registry.clone()
    };
    let claiming = Credential::new(&with_claims, &ALICE.secret.holder, &scalars([7, 1]), &[], &mut rng(42)).unwrap();
    use BadIssuance::*;
    vec![
        ("row 1: a zero delta", zero_rho.request(&mut rng(40)), ZeroTag),
        ("a zero gamma", edited(&|request| request.tag.gamma = G1::zero()), ZeroTag),
        ("a second delta for one h", from_secret(&|secret| shift(&mut secret.tag.delta, u())), InvalidTagProof),
        ("a second gamma for one h", from_secret(&|secret| shift(&mut secret.tag.gamma, u())), InvalidTagProof),
        (
            "a second holder key for one h",
            from_secret(&|secret| {
                secret.holder = HolderKey(Scalar::ONE.into());
                secret.tag.delta = secret.tag.gamma;
            }),
            InvalidTagProof,
        ),
        (
            "another commitment under the same tag",
            from_secret(&|secret| shift(&mut secret.aux.commitments[0], u())),
            InvalidTagProof,
        ),
        ("a request for another registry", from_secret(&|secret| secret.registry.address[0] ^= 1), InvalidTagProof),
        ("a request for another chain", from_secret(&|secret| secret.registry.chain_id = 1), InvalidTagProof),
        (
            "a second open value for one h",
            from_secret(&|secret| secret.attributes[0].value = Scalar::ONE.into()),
            InvalidOpening,
        ),
        (
            "row 6: a second blind value for one h",
            from_secret(&|secret| secret.attributes[1].value = Scalar::ONE.into()),
            InvalidCiphertext,
        ),
        (
            "a ciphertext of a chosen point",
            edited(&|request| {
                let Message::Blind { ciphertext, .. } = &mut request.messages[1] else { unreachable!() };
                ciphertext.ephemeral = request.tag.gamma;
            }),
            InvalidCiphertext,
        ),
        ("an open attribute sent blind", with_schema([true, true]), WrongMessageForm),
        ("a blind attribute sent open", with_schema([false, false]), WrongMessageForm),
        ("a message too few", edited(&|request| request.messages.truncate(1)), WrongMessageCount),
        ("a commitment too many", edited(&|request| request.aux.commitments.push(u())), WrongMessageCount),
        ("claims in a registry without them", claiming.request(&mut rng(40)), UnexpectedClaim),
    ]
}

#[test]
fn each_forged_request_is_refused_with_its_own_error() {
    for (name, request, fault) in forged_requests() {
        assert_eq!(WORLD.issuer(0).review(&request, None), Err(fault.into()), "{name}");
    }
}

#[test]
fn row_6_the_tag_does_not_depend_on_the_ciphertexts() {
    let mut secret = ALICE.secret.clone();
    secret.attributes[1].nonce = Scalar::ONE.into();
    let (first, second) = (ALICE.request(&mut rng(1)), secret.request(&mut rng(1)));
    assert_ne!(first.messages[1], second.messages[1]);
    let sign =
        |request| secret.unblind(&WORLD.issuer(0).key.sign(&WORLD.issuer(0).review(request, None).unwrap()).unwrap());
    assert_eq!(sign(&first), sign(&second));
}

#[test]
fn an_issuer_sees_open_values_and_no_blind_one() {
    let request = ALICE.request(&mut rng(1));
    let signable = WORLD.issuer(0).review(&request, None).unwrap();
    assert_eq!(signable.attributes(), [Some(7u64.into()), None]);
    let answer = WORLD.issuer(0).answer(&signable, &mut rng(1)).unwrap();
    assert_ne!(answer.signature.masked, ALICE.answers[&WORLD.issuer(0).public_key().digest()].0);
    assert_eq!(WORLD.issuer(1).answer(&signable, &mut rng(1)), Err(Error::Foreign("request")));
    let elsewhere = Issuer::new(&Registry { chain_id: 1, ..WORLD.registry.clone() }, 0, owner(0), &mut rng(1));
    assert_eq!(elsewhere.answer(&signable, &mut rng(1)), Err(Error::Foreign("request")));
}

/// Answers of slot 0 to Alice, each wrong in one way, with the best proof that the issuer can make.
pub(super) fn forged_answers() -> Vec<(&'static str, Answer)> {
    let (issuer, signable) = (WORLD.issuer(0), ALICE.secret.signable(0));
    let proved = |signer: &Issuer, edit: &dyn Fn(&mut ebps::Ciphertext)| {
        let mut signature = signer.key.sign(&signable).unwrap();
        edit(&mut signature);
        let proof = Answer::statement(issuer.public_key(), &signable, &signature).prove(&signer.key.0, &mut rng(43));
        Answer { slot: 0, signature, proof }
    };
    vec![
        ("another signature", proved(issuer, &|signature| shift(&mut signature.masked, u()))),
        ("another ephemeral half", proved(issuer, &|signature| shift(&mut signature.ephemeral, u()))),
        ("another issuer's secrets", proved(WORLD.issuer(1), &|_| ())),
        ("an answer to another request", issuer.answer(&BOB.secret.signable(0), &mut rng(43)).unwrap()),
    ]
}

#[test]
fn a_holder_refuses_a_false_answer_and_names_its_issuer() {
    for (name, answer) in forged_answers() {
        let mut credential = ALICE.clone();
        assert_eq!(
            credential.accept_answer(WORLD.issuer(0).public_key(), &answer),
            Err(BadIssuer::InvalidAnswer.by(0)),
            "{name}"
        );
        assert_eq!(credential, *ALICE);
    }
}

pub(super) fn tags() -> Vec<CheckedTag> {
    [&ALICE, &BOB, &CAROL].map(|credential| credential.secret.signable(0).tag()).to_vec()
}

/// Batches of slot 0 for epoch 2, each wrong in one way, with the best proof that the issuer can make.
pub(super) fn forged_batches() -> Vec<(&'static str, TokenBatch)> {
    let batch = |slot, epoch| WORLD.issuer(slot).tokens(&WORLD.round(epoch).epoch, &tags(), &mut rng(44)).unwrap();
    type Entry = (G1, EpochSignature);
    let proved = |edit: &dyn Fn(&mut [Entry])| {
        let (mut batch, secret) = (batch(0, 2), &WORLD.issuer(0).epoch_keys[&2]);
        edit(&mut batch.entries);
        batch.proof =
            secret.prove(&TokenBatch::statement(&WORLD.registry, 2, secret.public_key(), &batch.entries), &mut rng(44));
        batch
    };
    vec![
        ("one false token", proved(&|entries| shift(&mut entries[2].1.0, u()))),
        (
            "two errors that cancel",
            proved(&|entries| {
                shift(&mut entries[1].1.0, u());
                shift(&mut entries[2].1.0, -u());
            }),
        ),
        ("two tokens swapped", proved(&|entries| (entries[0].1, entries[1].1) = (entries[1].1, entries[0].1))),
        ("last epoch's tokens", TokenBatch { epoch: 2, ..batch(0, 1) }),
        ("another issuer's tokens", TokenBatch { slot: 0, ..batch(1, 2) }),
    ]
}

#[test]
fn a_batch_of_tokens_has_one_proof() {
    let (issuer, epoch) = (WORLD.issuer(0), &WORLD.round(2).epoch);
    let batch = issuer.tokens(epoch, &tags(), &mut rng(1)).unwrap();
    assert_eq!(batch.check(&WORLD.registry, epoch), Ok(()));
    assert_eq!(
        batch.check(&WORLD.registry, &Epoch { number: 3, ..epoch.clone() }),
        Err(BadIssuer::InvalidTokens.by(0))
    );
    for (name, batch) in forged_batches() {
        assert_eq!(batch.check(&WORLD.registry, epoch), Err(BadIssuer::InvalidTokens.by(0)), "{name}");
    }
    assert_eq!(issuer.tokens(epoch, &[], &mut rng(1)), Err(Error::BatchSize { limit: MAX_TOKENS, found: 0 }));
    assert!(matches!(
        TokenBatch { entries: Vec::new(), ..batch }.check(&WORLD.registry, epoch),
        Err(Error::BatchSize { .. })
    ));
}

#[test]
fn a_holder_keeps_the_good_tokens_and_names_the_issuer_of_a_bad_one() {
    let round = WORLD.round(2);
    let token = |slot| WORLD.issuer(slot).tokens(&round.epoch, &tags()[2..], &mut rng(1)).unwrap().split()[0];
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
    let issuer = WORLD.issuer(0);
    let published = [WORLD.hints[0].to_bytes().to_vec(), WORLD.round(2).hints[0].to_bytes().to_vec()].concat();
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
