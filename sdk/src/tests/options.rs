//! Policies with conditions: required values, accepted issuers, claims and predicates.

use std::sync::LazyLock;

use ark_ec::AffineRepr;
use ark_r1cs_std::fields::fp::FpVar;
use ark_r1cs_std::prelude::{AllocVar, EqGadget};
use ark_relations::gr1cs::{ConstraintSynthesizer, ConstraintSystemRef, SynthesisError};

use super::deployment::*;
use super::option_cases::{self, ONE_OF, RANGE, everything};
use super::show_cases::Case;
use crate::credentials::predicate::{Circuit, CircuitKey, Input, Instance, Predicate, ProvingKey};
use crate::transcript::Transcript;
use crate::*;

pub(super) static OPTIONS: LazyLock<Vec<Case>> = LazyLock::new(option_cases::options);
pub(super) static CLAIM_SHOWS: LazyLock<Vec<Case>> = LazyLock::new(option_cases::claims);

fn case(name: &str) -> &'static Case {
    OPTIONS.iter().chain(CLAIM_SHOWS.iter()).find(|case| case.name == name).unwrap()
}

#[test]
fn each_case_gets_its_own_outcome() {
    for case in OPTIONS.iter() {
        assert_eq!(case.outcome(&DEPLOYMENT), case.error, "{}", case.name);
    }
    for case in CLAIM_SHOWS.iter() {
        assert_eq!(case.outcome(&CLAIMS), case.error, "{}", case.name);
    }
}

#[test]
fn claims_come_out_in_slot_order_only_if_disclosed() {
    let claims = |name| CLAIMS.verifier(1).verify(&case(name).policy, &CONTEXT, &case(name).show).unwrap().claims;
    assert_eq!(claims("valid: disclosed claims"), scalars([11, 22, 0]));
    assert_eq!(claims("valid: claims of accepted issuers"), scalars([22, 0]));
    assert_eq!(claims("valid: hidden claims"), []);
}

/// A forgery is fitted to one seed, and any other refuses it. So this looks at a weight itself.
#[test]
fn the_weights_hash_each_claim_key_and_each_public_vector() {
    let Case { policy, context, show, .. } = case("valid: claims of accepted issuers");
    let (string, verifier, epoch) = (&CLAIMS.string, CLAIMS.verifier(1), &CLAIMS.round(1).epoch);
    let backers = verifier.verify(policy, context, show).unwrap().backers.unwrap();
    let mut points = Vec::from_iter(backers.iter().map(|slot| epoch.seats[slot].claim_key));
    points.extend(string.word_bases());
    points.push(string.commit_to_vector(&policy.conditions.refused_vector(string.slots, epoch).unwrap()));

    let seed = Transcript::label("fold");
    let [_, e2] = seed.step().with_all(&points).hash().weights().take_array();
    // E2 alone has a term with [τ]v.
    assert_eq!(verifier.terms(policy, context, show, seed).unwrap().on_tau[0].1, e2);
}

#[test]
fn linked_shows_need_one_holder() {
    let link = |names: [&str; 2]| {
        DEPLOYMENT.verifier(2).verify_linked(&CONTEXT, &names.map(case).map(|case| (&case.policy, &case.show)))
    };
    let roles = link(["valid: Alice's first credential", "valid: Alice's second credential"]).unwrap();
    assert_eq!([roles[0].attributes[0], roles[1].attributes[0]], [Some(7u64.into()), Some(9u64.into())]);
    assert_eq!(
        link(["valid: Alice's first credential", "valid: Bob's credential"]),
        Err(BadShow::DifferentHolders.into())
    );
}

#[test]
fn the_built_in_circuits_are_exact_at_their_edges() {
    let none_of = ProvingKey::setup(Circuit::NoneOf, &mut rng(1)).unwrap();
    let holds = |key: &ProvingKey, predicate: Result<Predicate, Error>, value: Scalar| {
        let credential =
            Credential::new(&DEPLOYMENT.registry, &ALICE.secret.holder, &[value, value], &[], &mut rng(2)).unwrap();
        match key.prove(&predicate.unwrap(), &credential, &mut rng(3)) {
            Err(Error::Unmet(_)) => false,
            other => other.map(|_| true).unwrap(),
        }
    };
    assert_eq!(
        [9u64, 10, 20, 21].map(|value| holds(&RANGE, RANGE.range(0, 10..=20), value.into())),
        [false, true, true, false]
    );
    let widest =
        [0i128, u64::MAX.into(), 1 << 64, -1].map(|value| holds(&RANGE, RANGE.range(0, 0..=u64::MAX), value.into()));
    assert_eq!(widest, [true, true, false, false]);
    let full: Vec<Scalar> = (1..=64u64).map(Scalar::from).collect();
    for (set, value, member) in
        [(&full[..], 64u64, true), (&full[..], 65, false), (&full[..1], 1, true), (&full[..1], 0, false)]
    {
        assert_eq!(holds(&ONE_OF, ONE_OF.one_of(0, set), value.into()), member);
        assert_eq!(holds(&none_of, none_of.none_of(0, set), value.into()), !member);
    }
    assert!(
        ONE_OF.one_of(0, &[]).is_err()
            && ONE_OF.one_of(0, &[full[0]; 65]).is_err()
            && ONE_OF.none_of(0, &full).is_err()
    );
}

/// The second attribute is the first plus a constant.
struct Offset(Vec<Scalar>);

impl ConstraintSynthesizer<Scalar> for Offset {
    fn generate_constraints(self, system: ConstraintSystemRef<Scalar>) -> Result<(), SynthesisError> {
        let inputs = Vec::<FpVar<Scalar>>::new_input(system, || Ok(self.0))?;
        inputs[3].enforce_equal(&(&inputs[1] + &inputs[2]))
    }
}

#[test]
fn a_users_own_circuit_links_two_attributes_and_its_shows_share_nothing() {
    let rng = &mut rng(4);
    let key = ark_groth16::Groth16::<ark_bn254::Bn254>::generate_random_parameters_with_reduction(
        Offset(scalars([0; 4])),
        rng,
    )
    .unwrap();
    let inputs = vec![Input::Blinding, Input::Attribute(0), Input::Constant(1983u64.into()), Input::Attribute(1)];
    let predicate = Predicate::new((&key.vk).into(), inputs).unwrap();
    let policy = Policy::hidden(1).with(Conditions { predicates: vec![predicate.clone()], ..Conditions::default() });
    let [first, second] = [1, 2].map(|topic| {
        let proof = predicate.prove(&key, &ALICE, |inputs| Offset(inputs.to_vec()), rng).unwrap();
        ALICE
            .show_with(
                &DEPLOYMENT.string,
                &DEPLOYMENT.round(2).table,
                &policy,
                &Context { topic: [topic; 32], ..CONTEXT },
                vec![proof],
                rng,
            )
            .unwrap()
    });
    assert!(first.words()[2..].iter().all(|word| *word == [0; 32] || !second.words().contains(word)));
    assert!(matches!(predicate.prove(&key, &BOB, |inputs| Offset(inputs.to_vec()), rng), Err(Error::Unmet(_))));
    // This circuit fails before it has any constraint to leave unsatisfied.
    let short = predicate.prove(&key, &ALICE, |_| Instance(Circuit::Range, Vec::new()), rng);
    assert!(matches!(short, Err(Error::Unmet(_))));
    assert!(matches!(RANGE.prove(&predicate, &ALICE, rng), Err(Error::Policy(_))));
    assert!(predicate.accept(Default::default(), &scalars([5, 7, 1983, 1990])).is_err());
}

#[test]
fn a_holder_is_told_what_it_does_not_meet() {
    let table = &DEPLOYMENT.round(2).table;
    let unmet = |result: Result<Show, Error>, text: &str| {
        assert!(matches!(&result, Err(Error::Unmet(why)) if why.contains(text)), "{result:?}")
    };
    unmet(ALICE.show(&DEPLOYMENT.string, table, &everything(), &CONTEXT, &mut rng(1)), "2 predicates");
    unmet(
        ALICE.show(&DEPLOYMENT.string, table, &case("required: another value").policy, &CONTEXT, &mut rng(1)),
        "born has another value",
    );
    let chosen = |deployment: &Deployment, credential, policy| {
        Prover::with_backers(
            &deployment.string,
            &deployment.rounds.last().unwrap().table,
            credential,
            &policy,
            &[1].into(),
        )?
        .show(&CONTEXT, &mut rng(1))
    };
    unmet(chosen(&DEPLOYMENT, &ALICE, everything()), "slot 1 is not accepted");
    unmet(chosen(&CLAIMS, &DAVE, Policy::hidden(1)), "signed a claim");
}

#[test]
fn malformed_conditions_are_refused() {
    let good = RANGE.range(1, 0..=1).unwrap();
    let refusal = |edit: &dyn Fn(&mut CircuitKey, &mut Vec<Input>)| {
        let mut key = good.key().clone();
        let mut inputs = good.inputs().to_vec();
        edit(&mut key, &mut inputs);
        Predicate::new(key, inputs).unwrap_err().to_string()
    };
    assert!(refusal(&|key, _| key.inputs[1] = G1::zero()).ends_with("weak key"));
    assert!(refusal(&|key, _| key.inputs[1] = -key.inputs[0]).ends_with("weak key"));
    assert!(refusal(&|key, _| key.delta = key.gamma).ends_with("weak key"));
    assert!(refusal(&|key, _| key.beta = key.gamma).ends_with("weak key"));
    assert!(refusal(&|key, _| key.beta = -key.delta).ends_with("weak key"));
    assert!(refusal(&|key, _| key.alpha.y = key.alpha.x).ends_with(&Malformed::NotInG1.to_string()));
    assert!(refusal(&|key, _| key.base.y = key.base.x).ends_with(&Malformed::NotInG1.to_string()));
    assert!(refusal(&|key, _| key.inputs[1].y = key.base.x).ends_with(&Malformed::NotInG1.to_string()));
    assert!(refusal(&|key, _| key.delta.y = key.delta.x).ends_with(&Malformed::NotInG2.to_string()));
    assert!(refusal(&|key, _| key.alpha = G1::zero()).ends_with("weak key"));
    assert!(refusal(&|key, _| key.beta = G2::zero()).ends_with("weak key"));
    assert!(refusal(&|key, _| key.delta = G2::zero()).ends_with("weak key"));
    assert!(refusal(&|key, _| key.base = key.inputs[0]).ends_with("weak key"));
    let wide = ONE_OF.one_of(0, &scalars([1])).unwrap();
    let nine_links = [vec![Input::Attribute(0); 9], wide.inputs()[1..58].to_vec()].concat();
    assert!(Predicate::new(wide.key().clone(), nine_links).unwrap_err().to_string().ends_with("too many"));
    assert!(refusal(&|key, _| key.gamma = G2::zero()).ends_with("weak key"));
    assert!(refusal(&|_, inputs| inputs[1] = inputs[2]).ends_with("blinding"));
    assert!(refusal(&|_, inputs| inputs[2] = Input::Blinding).ends_with("blinding"));
    assert!(refusal(&|_, inputs| inputs[0] = inputs[2]).ends_with("no attribute"));
    let uneven = Predicate { inputs: good.inputs[..3].to_vec(), ..good.clone() };
    assert_eq!(uneven.check(), Err(BadShow::InvalidConditions("too many")));
    assert!(refusal(&|_, inputs| inputs.truncate(3)).contains("4 public inputs"));
    assert!(
        refusal(&|key, inputs| {
            key.inputs.resize(129, key.base);
            inputs.resize(129, inputs[2]);
        })
        .ends_with("too many")
    );

    let check = |conditions| Policy::named(1).with(conditions).check(&DEPLOYMENT.registry.schema);
    let none = Conditions::default;
    let invalid = |reason| Err(BadShow::InvalidConditions(reason));
    assert_eq!(check(Conditions { claims: Claims::Hidden, ..none() }), invalid("no claims"));
    assert_eq!(check(Conditions { accepted: (0..201).map(owner).collect(), ..none() }), invalid("too many"));
    assert_eq!(check(Conditions { predicates: vec![good; 5], ..none() }), invalid("too many"));
    assert_eq!(check(Conditions { required: [(2, 1u64.into())].into(), ..none() }), invalid("unknown attribute"));
    assert_eq!(
        check(Conditions { predicates: vec![RANGE.range(2, 0..=1).unwrap()], ..none() }),
        invalid("unknown attribute")
    );
}
