//! Every binary format of credentials. A value has one encoding, and whatever decodes can be put to its use without a panic.

#![no_main]

use maacew::predicate::ProvingKey;
use maacew::*;
use maacew_fuzz::{CONTEXT, SAMPLES, Samples, open, rng, sample};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Samples { string, registry, epoch, table, issuer, hints, request, credential, policy, show, .. } = &*SAMPLES;
    let rng = &mut rng();
    let plain = &Policy::hidden(80).disclosing(1);
    let coordinator = || Coordinator::new(string, registry, 2, &mut maacew_fuzz::rng());
    let verifier = Verifier::new(string, registry, epoch).unwrap();

    open(bytes, |ceremony: Ceremony| (ceremony.receipts(), ceremony.verify()));
    open(bytes, |bases: Bases| sample::<Ceremony>().verify()?.accept_bases(bases, rng));
    open(bytes, |registry: Registry| request.check(&registry).is_ok());
    open(bytes, |epoch: Epoch| table.table().clone().check(string, registry, &epoch, rng));
    open(bytes, |table: Table| table.check(string, registry, epoch, rng));
    open(bytes, |long_term: IssuerHints| coordinator()?.check(&long_term, &hints.1).map(drop));
    open(bytes, |for_epoch: EpochHints| coordinator()?.check(&hints.0, &for_epoch).map(drop));
    open(bytes, |request: Request| (request.to_words(), issuer.review(&request, None)));
    open(bytes, |claim: Claim| issuer.review(request, Some(&claim)));
    open(bytes, |answer: Answer| credential.clone().accept_answer(issuer.public_key(), &answer));
    open(bytes, |token: Token| credential.clone().accept_tokens(table, &[token], rng));
    open(bytes, |batch: TokenBatch| batch.check(registry, epoch));
    open(bytes, |tag: StoredTag| issuer.load_tag(&tag));
    open(bytes, |issuer: Issuer| issuer.registration(string, rng));
    open(bytes, |key: internal::EpochSecretKey| issuer.with_epoch_key(3, key).epoch_hints(string, 3, rng));
    open(bytes, |key: HolderKey| Credential::new(registry, &key, &credential.attributes(), &[], rng));
    open(bytes, |credential: Credential| {
        (credential.request(rng), Prover::new(string, table, &credential, plain).and_then(|p| p.show(&CONTEXT, rng)))
    });
    open(bytes, |key: ProvingKey| key.prove(&policy.conditions.predicates[0], credential, rng));
    open(bytes, |policy: Policy| {
        let _ = (policy.digest(), Prover::new(string, table, credential, &policy));
        verifier.verify(&policy, &CONTEXT, show)
    });
    open(bytes, |other: Show| assert_eq!(verifier.verify(plain, &CONTEXT, &other).is_ok(), other == *show));
});
