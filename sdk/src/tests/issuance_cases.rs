//! Requests, claims, answers and tokens, true and forged. The forge tests replay them on the board.

use crate::credentials::ebps;
use ark_ec::AffineRepr;
use ark_ff::{AdditiveGroup, Field};

use super::deployment::*;
use super::forgery::shift;
use super::key_cases::KeyCase;
use crate::credentials::ebps::{EpochSignature, Message};
use crate::curve::u;
use crate::*;

/// A request, with one issuer's claim and answer.
#[derive(Clone)]
pub(super) struct Exchange {
    pub(super) name: &'static str,
    pub(super) request: Request,
    pub(super) claim: Option<Claim>,
    pub(super) answer: Answer,
    /// The error of the first part that is wrong; empty if none is.
    pub(super) refusal: &'static str,
}

fn honest(deployment: &Deployment, credential: &Credential, slot: Slot) -> Exchange {
    let answer = deployment.issuer(slot).answer(&credential.secret.signable(slot), &mut rng(43)).unwrap();
    Exchange {
        name: "true",
        request: credential.request(&mut rng(40)),
        claim: credential.claim(slot, &mut rng(45)),
        answer,
        refusal: "",
    }
}

/// In the shared deployment. The first two are true answers to one request.
pub(super) fn exchanges() -> Vec<Exchange> {
    let first = honest(&DEPLOYMENT, &ALICE, 0);
    let mut cases = vec![first.clone(), honest(&DEPLOYMENT, &ALICE, 1)];
    cases.extend(forged_requests().into_iter().map(|(name, request, refusal)| Exchange {
        name,
        request,
        refusal,
        ..first.clone()
    }));
    let answers = forged_answers().into_iter();
    cases.extend(answers.map(|(name, answer)| Exchange { name, answer, refusal: "InvalidAnswer", ..first.clone() }));
    cases.push(Exchange {
        name: "a claim for no reason",
        claim: DAVE.claim(0, &mut rng(45)),
        refusal: "UnexpectedClaim",
        ..first
    });
    cases
}

/// In the deployment with claims. The first two are true: a claim, and an empty one.
pub(super) fn claims() -> Vec<Exchange> {
    let own = honest(&CLAIMS, &DAVE, 0);
    let empty = honest(&CLAIMS, &DAVE, 2);
    let with_claim = |name, base: &Exchange, claim, refusal| Exchange { name, claim, refusal, ..base.clone() };

    let mut second = DAVE.secret.clone();
    second.claims.get_mut(&0).unwrap().value = Scalar::ONE.into();
    let second = second.claim(0, &mut rng(45)).unwrap();
    let relabelled = Claim { message: second.message.clone(), ..own.claim.clone().unwrap() };

    // A tree of one leaf, which a shorter path reaches from any slot.
    let shallow = DAVE.secret.clone().with_claims_root(Claim::leaf(own.claim.as_ref().unwrap().commitment));
    let shallow_claim = Claim { path: Vec::new(), ..shallow.claim(0, &mut rng(45)).unwrap() };
    let shallow = Exchange {
        request: shallow.request(&mut rng(40)),
        answer: CLAIMS.issuer(0).answer(&shallow.signable(0), &mut rng(43)).unwrap(),
        ..own.clone()
    };

    let mut key = CLAIMS.issuer(0).key.clone();
    let signable = DAVE.secret.signable(0);
    key.0[2] = Scalar::ONE.into();
    let signature = key.sign(&signable, &mut rng(1)).unwrap();
    let proof = Answer::statement(CLAIMS.issuer(0).public_key(), &signable, &signature).prove(&key.0, &mut rng(43));
    let false_key = Exchange {
        name: "another claim key",
        answer: Answer { slot: 0, signature, proof },
        refusal: "InvalidAnswer",
        ..own.clone()
    };

    let mut stranger = DAVE.secret.clone();
    let mut opening = stranger.claim_opening(2);
    opening.nonce = Scalar::ONE.into();
    stranger.claims.insert(2, opening);

    vec![
        own.clone(),
        empty.clone(),
        with_claim("no claim, though it is empty", &empty, None, "MissingClaim"),
        with_claim("one tag signed with a claim and without", &own, empty.claim.clone(), "InvalidClaimPath"),
        with_claim("one tag signed with two claims", &own, Some(second), "InvalidClaimPath"),
        with_claim("a second claim under the first one's leaf", &own, Some(relabelled), "InvalidCiphertext"),
        with_claim("another issuer's claim", &empty, own.claim.clone(), "InvalidClaimPath"),
        with_claim("a shorter path", &shallow, Some(shallow_claim), "InvalidClaimPath"),
        with_claim(
            "an empty claim, encrypted by a stranger",
            &empty,
            stranger.claim(2, &mut rng(45)),
            "InvalidCiphertext",
        ),
        false_key,
    ]
}

/// Requests for the shared deployment, each wrong in one way.
fn forged_requests() -> Vec<(&'static str, Request, &'static str)> {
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
        Credential::new(&DEPLOYMENT.registry, &HolderKey(Scalar::ZERO.into()), &scalars([7, 1]), &[], &mut rng(41))
            .unwrap();
    let with_schema = |blind: [bool; 2]| {
        let schema = Schema::new(vec![attribute("role", blind[0]), attribute("born", blind[1])], None).unwrap();
        from_secret(&|secret| secret.registry.schema = schema.clone())
    };
    let with_claims = Registry {
        schema: Schema::new(DEPLOYMENT.registry.schema.attributes().to_vec(), Some(attribute("claim", false))).unwrap(),
        ..DEPLOYMENT.registry.clone()
    };
    let claiming = Credential::new(&with_claims, &ALICE.secret.holder, &scalars([7, 1]), &[], &mut rng(42)).unwrap();
    vec![
        ("row 1: a zero delta", zero_rho.request(&mut rng(40)), "ZeroTag"),
        ("a zero gamma", edited(&|request| request.tag.gamma = G1::zero()), "ZeroTag"),
        ("a second delta for one h", from_secret(&|secret| shift(&mut secret.tag.delta, u())), "InvalidTagProof"),
        ("a second gamma for one h", from_secret(&|secret| shift(&mut secret.tag.gamma, u())), "InvalidTagProof"),
        (
            "a second holder key for one h",
            from_secret(&|secret| {
                secret.holder = HolderKey(Scalar::ONE.into());
                secret.tag.delta = secret.tag.gamma;
            }),
            "InvalidTagProof",
        ),
        (
            "another commitment under the same tag",
            from_secret(&|secret| shift(&mut secret.aux.commitments[0], u())),
            "InvalidTagProof",
        ),
        ("a request for another registry", from_secret(&|secret| secret.registry.address[0] ^= 1), "InvalidTagProof"),
        ("a request for another chain", from_secret(&|secret| secret.registry.chain_id = 1), "InvalidTagProof"),
        (
            "a second open value for one h",
            from_secret(&|secret| secret.attributes[0].value = Scalar::ONE.into()),
            "InvalidOpening",
        ),
        (
            "row 6: a second blind value for one h",
            from_secret(&|secret| secret.attributes[1].value = Scalar::ONE.into()),
            "InvalidCiphertext",
        ),
        (
            "a ciphertext of a chosen point",
            edited(&|request| {
                let Message::Blind { ciphertext, .. } = &mut request.messages[1] else { unreachable!() };
                ciphertext.ephemeral = request.tag.gamma;
            }),
            "InvalidCiphertext",
        ),
        (
            "a chosen point to be signed in a ciphertext's place",
            edited(&|request| {
                let Message::Blind { ciphertext, .. } = &mut request.messages[1] else { unreachable!() };
                ciphertext.masked = u();
            }),
            "InvalidCiphertext",
        ),
        ("an open attribute sent blind", with_schema([true, true]), "WrongMessageForm"),
        ("a blind attribute sent open", with_schema([false, false]), "WrongMessageForm"),
        ("a message too few", edited(&|request| request.messages.truncate(1)), "WrongMessageCount"),
        ("a commitment too many", edited(&|request| request.aux.commitments.push(u())), "WrongMessageCount"),
        ("claims in a registry without them", claiming.request(&mut rng(40)), "UnexpectedClaim"),
    ]
}

/// Answers of slot 0 to Alice, each wrong in one way, with the best proof that the issuer can make.
fn forged_answers() -> Vec<(&'static str, Answer)> {
    let issuer = DEPLOYMENT.issuer(0);
    let signable = ALICE.secret.signable(0);
    let proved = |signer: &Issuer, edit: &dyn Fn(&mut ebps::MaskedSignature)| {
        let mut signature = signer.key.sign(&signable, &mut rng(1)).unwrap();
        edit(&mut signature);
        let proof = Answer::statement(issuer.public_key(), &signable, &signature).prove(&signer.key.0, &mut rng(43));
        Answer { slot: 0, signature, proof }
    };
    vec![
        ("another signature", proved(issuer, &|signature| shift(&mut signature.0, u()))),
        ("another issuer's secrets", proved(DEPLOYMENT.issuer(1), &|_| ())),
        ("an answer to another request", issuer.answer(&BOB.secret.signable(0), &mut rng(43)).unwrap()),
    ]
}

pub(super) fn tags() -> Vec<CheckedTag> {
    [&ALICE, &BOB, &CAROL].map(|credential| credential.secret.signable(0).tag()).to_vec()
}

/// Batches of slot 0 for epoch 2, each wrong in one way, with the best proof that the issuer can make.
fn forged_batches() -> Vec<(&'static str, TokenBatch)> {
    let batch =
        |slot, epoch| DEPLOYMENT.issuer(slot).tokens(&DEPLOYMENT.round(epoch).epoch, &tags(), &mut rng(44)).unwrap();
    type Entry = (G1, EpochSignature);
    let proved = |edit: &dyn Fn(&mut [Entry])| {
        let mut batch = batch(0, 2);
        let secret = &DEPLOYMENT.issuer(0).epoch_keys[&2];
        edit(&mut batch.entries);
        batch.proof = secret
            .prove(&TokenBatch::statement(&DEPLOYMENT.registry, 2, secret.public_key(), &batch.entries), &mut rng(44));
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
        (
            "two tokens swapped",
            proved(&|entries| {
                let first = entries[0].1;
                entries[0].1 = entries[1].1;
                entries[1].1 = first;
            }),
        ),
        (
            "errors that cancel under the true batch's weights",
            proved(&|entries| {
                let key = DEPLOYMENT.round(2).epoch.seats[&0].epoch_key;
                let step = DEPLOYMENT.registry.transcript("tokens").with(&2u64).with(&key.0);
                let seed = entries.iter().fold(step, |step, (delta, token)| step.with(delta).with(&token.0)).hash();
                shift(&mut entries[0].1.0, u() * seed.weights().nth(1).unwrap());
                shift(&mut entries[1].1.0, -u());
            }),
        ),
        ("last epoch's tokens", TokenBatch { epoch: 2, ..batch(0, 1) }),
        ("another issuer's tokens", TokenBatch { slot: 0, ..batch(1, 2) }),
    ]
}

/// Slot 0's tokens for epoch 2. The first two are true: three tokens, and one.
pub(super) fn batches() -> Vec<KeyCase<TokenBatch>> {
    let honest =
        |count| DEPLOYMENT.issuer(0).tokens(&DEPLOYMENT.round(2).epoch, &tags()[..count], &mut rng(44)).unwrap();
    let honest = [3, 1].map(|count| KeyCase { name: "true", value: honest(count), error: "" });
    let forged = forged_batches().into_iter().map(|(name, value)| KeyCase { name, value, error: "InvalidTokens" });
    honest.into_iter().chain(forged).collect()
}
