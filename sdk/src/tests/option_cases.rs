//! Shows under policies with conditions, true and forged.

use std::sync::LazyLock;

use ark_bn254::Bn254;
use ark_ec::CurveGroup;
use ark_ff::Field;
use ark_groth16::Groth16;

use super::deployment::*;
use super::forgery::{Draft, add_modulus, draft, shift};
use super::show_cases::{Case, Cases};
use crate::credentials::predicate::{Circuit, Instance, Predicate, PredicateProof, ProvingKey};
use crate::curve::{u, v};
use crate::*;

const PAIRING: &str = "PairingCheckFailed";
const HOLDER: &str = "InvalidHolderProof";

pub(super) static RANGE: LazyLock<ProvingKey> =
    LazyLock::new(|| ProvingKey::setup(Circuit::Range, &mut rng(200)).unwrap());
pub(super) static ONE_OF: LazyLock<ProvingKey> =
    LazyLock::new(|| ProvingKey::setup(Circuit::OneOf, &mut rng(201)).unwrap());

/// Has Alice's holder key, other attributes, and Bob's backers.
static ALICE_TOO: LazyLock<Credential> = LazyLock::new(|| {
    let mut credential =
        Credential::new(&DEPLOYMENT.registry, &ALICE.secret.holder, &scalars([9, 1990]), &[], &mut rng(202)).unwrap();
    DEPLOYMENT.back(&mut credential, &[3, 4], &[2]);
    credential
});

fn accepting(slots: &[Slot]) -> Conditions {
    Conditions { accepted: slots.iter().map(|slot| owner(*slot)).collect(), ..Conditions::default() }
}

fn proving(predicate: Predicate) -> Policy {
    Policy::hidden(80).with(Conditions { predicates: vec![predicate], ..Conditions::default() })
}

/// Alice meets it with slots 0 and 2. The owner of slot 7 is not in the epoch.
pub(super) fn everything() -> Policy {
    let predicates = vec![RANGE.range(1, 0..=1999).unwrap(), ONE_OF.one_of(1, &scalars([1985, 1990])).unwrap()];
    Policy::named(60).disclosing(1).with(Conditions {
        required: [(0, 7u64.into())].into(),
        predicates,
        ..accepting(&[0, 2, 3, 7])
    })
}

fn prover<'a>(credential: &'a Credential, policy: &'a Policy) -> Prover<'a> {
    Prover::new(&DEPLOYMENT.string, &DEPLOYMENT.round(2).table, credential, policy).unwrap()
}

/// Alice's show for `policy` with these proofs.
fn proved(policy: &Policy, proofs: &[PredicateProof]) -> Draft<'static> {
    draft(&DEPLOYMENT, &ALICE, policy.clone()).with_body(&prover(&ALICE, policy), proofs)
}

pub(super) fn options() -> Vec<Case> {
    let mut cases = Cases::default();
    for group in [accepted, required, predicates, linked] {
        group(&mut cases);
    }
    cases.0
}

fn accepted(cases: &mut Cases) {
    let policy = Policy::hidden(60).with(accepting(&[0, 2, 3, 7]));
    cases.add("valid: accepted issuers", &draft(&DEPLOYMENT, &ALICE, policy.clone()), "");

    // Slot 1 backs her too, and the proof for it is true but for the one inner product.
    let table = &DEPLOYMENT.round(2).table;
    let backers = Backers::from([0, 1, 2]);
    let open = Policy::hidden(60);
    let vector = policy.conditions.refused_vector(DEPLOYMENT.string.slots, table.epoch()).unwrap();
    let mut cheat = prover(&ALICE, &open);
    cases.add(
        "accepted: no proof about the set",
        &draft(&DEPLOYMENT, &ALICE, policy.clone()).with_body(&cheat, &[]),
        PAIRING,
    );
    cheat.sums.weight =
        table.openings().combine_weight(&DEPLOYMENT.string, &backers, 90, 60, &[vector]).unwrap().claiming_zero();
    cases.add(
        "accepted: a backer outside the set",
        &draft(&DEPLOYMENT, &ALICE, policy.clone()).with_body(&cheat, &[]),
        PAIRING,
    );
    let wider = draft(&DEPLOYMENT, &ALICE, Policy::hidden(60).with(accepting(&[0, 1, 2])));
    cases.add(
        "accepted: a proof about another set",
        &wider.clone().edit(|draft| draft.policy = policy.clone()),
        PAIRING,
    );
    cases.words("accepted: a show for another policy", &draft(&DEPLOYMENT, &ALICE, policy), wider.show(), HOLDER);
}

fn required(cases: &mut Cases) {
    let requiring = |attribute: u8, value: u64| Conditions {
        required: [(attribute, value.into())].into(),
        ..Conditions::default()
    };
    let second = draft(&DEPLOYMENT, &ALICE, Policy::hidden(80).disclosing(0b10).with(requiring(1, 1990)));
    cases.add("valid: a required value after a hidden one", &second, "");
    cases.add(
        "required: another value",
        &second.clone().edit(|draft| draft.policy.conditions = requiring(1, 1991)),
        "RequiredValueMismatch",
    );
    cases.add(
        "required: a hidden value",
        &second.edit(|draft| draft.policy.conditions = requiring(0, 7)),
        "InconsistentPolicy",
    );
}

fn predicates(cases: &mut Cases) {
    let all = everything();
    let proofs = [&RANGE, &ONE_OF]
        .into_iter()
        .zip(&all.conditions.predicates)
        .map(|(key, predicate)| key.prove(predicate, &ALICE, &mut rng(203)).unwrap());
    let combined = proved(&all, &proofs.collect::<Vec<_>>());
    cases.add("valid: everything at once", &combined, "");

    let before_2000 = RANGE.range(1, 0..=1999).unwrap();
    let before_1990 = RANGE.range(1, 0..=1989).unwrap();
    let honest = proved(&proving(before_2000.clone()), &[RANGE.prove(&before_2000, &ALICE, &mut rng(204)).unwrap()]);
    cases.add("valid: a range, with both attributes hidden", &honest, "");
    cases.add(
        "predicate: a false one",
        &honest.clone().edit(|draft| draft.policy = proving(before_1990.clone())),
        PAIRING,
    );

    // Bob was born before 1990, so his proof is true. It is not about the value that Alice had signed.
    let borrowed = proved(&proving(before_1990.clone()), &[RANGE.prove(&before_1990, &BOB, &mut rng(205)).unwrap()]);
    cases.add("predicate: a proof about another value", &borrowed, PAIRING);
    let relinked = borrowed
        .edit(|draft| shift(&mut draft.body.predicates[0].inputs, before_1990.key.inputs[0] * -Scalar::from(5u64)));
    cases.add("predicate: true, but linked to another value", &relinked, HOLDER);
    let on_role = RANGE.range(0, 0..=1989).unwrap();
    let other_attribute = proved(&proving(on_role.clone()), &[RANGE.prove(&on_role, &ALICE, &mut rng(206)).unwrap()]);
    cases.words(
        "predicate: true, but of another attribute",
        &other_attribute.clone().edit(|draft| draft.policy = proving(before_1990.clone())),
        other_attribute.edit(|draft| draft.policy = proving(before_1990)).show(),
        HOLDER,
    );

    let other_key = ProvingKey::setup(Circuit::Range, &mut rng(207)).unwrap();
    let inputs = before_2000.public_inputs(&ALICE, &mut rng(208)).unwrap();
    let foreign = Groth16::<Bn254>::create_random_proof_with_reduction(
        Instance(Circuit::Range, inputs.to_vec()),
        &other_key.key,
        &mut rng(209),
    )
    .unwrap();
    cases.add(
        "predicate: a proof for another circuit",
        &proved(&honest.policy, &[before_2000.accept(foreign, &inputs).unwrap()]),
        PAIRING,
    );

    cases.add("predicate: none given", &honest.clone().edit(|draft| draft.body.predicates.clear()), "WrongLength");
    cases.add(
        "predicate: on a disclosed attribute",
        &honest.clone().edit(|draft| draft.policy.disclosed = 0b10),
        "InconsistentPolicy",
    );
    cases.add(
        "predicate: two proofs swapped",
        &combined.edit(|draft| {
            let [first, second] = &mut draft.body.predicates[..] else { unreachable!() };
            std::mem::swap(&mut first.a, &mut second.a);
            std::mem::swap(&mut first.b, &mut second.b);
            std::mem::swap(&mut first.c, &mut second.c);
        }),
        PAIRING,
    );

    // With one key for both, equal weights would let the two errors cancel.
    let twice =
        Policy::hidden(80).with(Conditions { predicates: vec![before_2000.clone(); 2], ..Conditions::default() });
    let cancelling = proved(&twice, &[210, 211].map(|seed| RANGE.prove(&before_2000, &ALICE, &mut rng(seed)).unwrap()))
        .edit(|draft| {
            shift(&mut draft.body.predicates[0].c, u());
            shift(&mut draft.body.predicates[1].c, -u());
        });
    cases.add("predicate: two errors that cancel", &cancelling, PAIRING);
}

/// Each is valid alone. Only the first two are by one holder.
fn linked(cases: &mut Cases) {
    let policy = |slots: &[Slot]| Policy::hidden(10).disclosing(1).with(accepting(slots));
    cases.add("valid: Alice's first credential", &draft(&DEPLOYMENT, &ALICE, policy(&[0, 1, 2])), "");
    cases.add("valid: Alice's second credential", &draft(&DEPLOYMENT, &ALICE_TOO, policy(&[3, 4])), "");
    cases.add("valid: Bob's credential", &draft(&DEPLOYMENT, &BOB, policy(&[3, 4])), "");
}

/// In the deployment with claims.
pub(super) fn claims() -> Vec<Case> {
    let mut cases = Cases::default();
    let dave = |claims| draft(&CLAIMS, &DAVE, Policy::named(1).with(Conditions { claims, ..Conditions::default() }));
    let open = dave(Claims::Disclosed);
    let hidden = dave(Claims::Hidden);
    cases.add("valid: disclosed claims", &open, "");
    cases.add("valid: hidden claims", &hidden, "");
    cases.add("valid: only the backer with no claim", &draft(&CLAIMS, &DAVE, Policy::hidden(20)), "");
    let some = Policy::named(1).with(Conditions { claims: Claims::Disclosed, ..accepting(&[1, 2]) });
    cases.add("valid: claims of accepted issuers", &draft(&CLAIMS, &DAVE, some), "");

    let edited = |base: &Draft<'static>, edit: &dyn Fn(&mut crate::credentials::show::ShownClaims)| {
        base.clone().edit(|draft| edit(draft.body.claims.as_mut().unwrap()))
    };
    let key_in_g1 = |slot| CLAIMS.issuer(slot).public_key().claim;
    let key_in_g2 = |slot| CLAIMS.round(1).table.signer(slot).unwrap().key.claim;
    let add = |point: &mut G2, other: G2| *point = (*point + other).into_affine();
    cases.add("claims: another value (E6)", &edited(&open, &|claims| claims.values[0] += Scalar::ONE), PAIRING);
    cases.add("claims: two values swapped (E6)", &edited(&open, &|claims| claims.values.swap(0, 1)), PAIRING);
    let unsigned = edited(&open, &|claims| {
        claims.values[2] = Scalar::ONE;
        add(&mut claims.key, key_in_g2(2));
    });
    cases.add("claims: one that its issuer never signed (E5)", &unsigned, PAIRING);
    cases.add(
        "claims: one issuer's listed twice",
        &edited(&open, &|claims| claims.values.push(claims.values[0])),
        "WrongLength",
    );
    cases.add("claims: one left out", &edited(&open, &|claims| claims.values.truncate(2)), "WrongLength");

    // Slot 3 is no backer. Even with its secret, there is no place for its claim.
    let outsider = |base: &Draft<'static>, listed: bool| {
        edited(base, &|claims| {
            add(&mut claims.key, key_in_g2(3));
            if listed { claims.values.push(Scalar::ONE) } else { shift(&mut claims.hidden, key_in_g1(3)) }
        })
        .edit(|draft| shift(&mut draft.body.signature, draft.body.tag.gamma * *CLAIMS.issuer(3).key.0[2]))
    };
    cases.add("claims: of an issuer that is no backer", &outsider(&open, true), "WrongLength");
    cases.add("claims: of an issuer that is no backer, among the hidden", &outsider(&hidden, false), HOLDER);

    // M moves by v and s' by Γ', so E5 holds, and only E6 fails.
    let masked = edited(&hidden, &|claims| add(&mut claims.key, v()))
        .edit(|draft| shift(&mut draft.body.signature, draft.body.tag.gamma));
    cases.add("claims: a mask that the holder does not open (E6)", &masked, PAIRING);
    cases.add("claims: in a hidden show", &open.clone().edit(|draft| draft.policy.named = false), "InconsistentPolicy");
    cases.words(
        "claims: a value plus r",
        &open,
        open.show_with(|words| add_modulus::<Scalar>(words.last_mut().unwrap())),
        "ScalarOutOfRange",
    );
    cases.0
}
