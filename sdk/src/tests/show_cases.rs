//! Valid shows and attacks, with the error that each must get in every verifier.
//!
//! A name starts with its group. `row` numbers are those of the table in `docs/protocol.md`.

use crate::credentials::wts;
use ark_bn254::{Fq, Fq2};
use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::{AdditiveGroup, Field};

use super::deployment::{ALICE, BOB, CAROL, CONTEXT, DEPLOYMENT, Deployment};
use super::forgery::{Draft, add_modulus, bases, draft, shift};
use crate::credentials::ebps::Tag;
use crate::credentials::show::Shown;
use crate::curve::{G1Sum, Secret, secret_product, u};
use crate::generators::key_rows;
use crate::transcript::Transcript;
use crate::*;

pub(super) struct Case {
    pub(super) name: String,
    pub(super) policy: Policy,
    pub(super) context: Context,
    pub(super) epoch: u64,
    pub(super) show: Show,
    /// The secrets of a valid show's holder proof, with which a test can bind it to another context.
    pub(super) secrets: Vec<Secret>,
    /// The contract's error; empty if the show is valid.
    pub(super) error: &'static str,
}

impl Case {
    /// The name of the contract's error for what Rust finds.
    pub(super) fn outcome(&self, deployment: &Deployment) -> String {
        let verifier = deployment.verifier(self.epoch);
        let Self { policy, context, show, .. } = self;
        let alone = verifier.verify(policy, context, show);
        assert_eq!(alone.is_ok(), verifier.verify_batch(&[(policy, context, show)]).is_ok());
        match alone {
            Ok(_) => String::new(),
            Err(Error::Show(BadShow::Malformed(Malformed::ScalarOutOfRange))) => "ScalarOutOfRange".into(),
            Err(Error::Show(BadShow::Malformed(_))) => "PrecompileFailed".into(),
            Err(Error::Show(fault)) => format!("{fault:?}"),
            Err(error) => panic!("{}: {error}", self.name),
        }
    }
}

#[derive(Default)]
pub(super) struct Cases(pub(super) Vec<Case>);

impl Cases {
    /// `show`, checked as `as_if` would be.
    pub(super) fn words(&mut self, name: &str, as_if: &Draft<'_>, show: Show, error: &'static str) {
        let secrets = if error.is_empty() { as_if.secrets.clone() } else { Vec::new() };
        let policy = as_if.policy.clone();
        let context = as_if.context;
        let epoch = as_if.epoch.number;
        self.0.push(Case { name: name.into(), policy, context, epoch, show, secrets, error });
    }

    pub(super) fn add(&mut self, name: &str, draft: &Draft<'_>, error: &'static str) {
        self.words(name, draft, draft.show(), error);
    }
}

const PAIRING: &str = "PairingCheckFailed";
const HOLDER: &str = "InvalidHolderProof";

/// Alice, with her first attribute disclosed and her second hidden.
fn alice() -> Draft<'static> {
    draft(&DEPLOYMENT, &ALICE, Policy::hidden(80).disclosing(0b01))
}

fn all_disclosed(credential: &Credential, threshold: u64) -> Draft<'static> {
    draft(&DEPLOYMENT, credential, Policy::hidden(threshold).disclosing(0b11))
}

fn disclosed(credential: &Credential) -> Vec<Shown> {
    credential.attributes().into_iter().map(Shown::Disclosed).collect()
}

/// What Alice's backers would sign in epoch 2 if they checked nothing.
fn careless_signature(tag: Tag, attributes: &[Shown]) -> G1Sum {
    let sign = |issuer: &Issuer| {
        let token = tag.delta * (DEPLOYMENT.registry.epoch_factor(2) * *issuer.epoch_keys[&2].0);
        secret_product(&bases(tag, attributes), issuer.key.rows()) + token
    };
    DEPLOYMENT.issuers[..3].iter().map(sign).sum()
}

fn answers(credential: &Credential) -> G1Sum {
    credential.answers.values().map(|answer| answer.0).sum()
}

fn tokens(credential: &Credential, epoch: u64) -> G1Sum {
    credential.tokens.iter().filter(|(key, _)| key.0 == epoch).map(|(_, token)| token.0).sum()
}

pub(super) fn all() -> Vec<Case> {
    let mut cases = Cases::default();
    for group in [valid, expiry, keys_and_weight, binding, shape, ranges, named, cancelling] {
        group(&mut cases);
    }
    cases.0
}

fn valid(cases: &mut Cases) {
    cases.add("valid: one attribute hidden", &alice(), "");
    let elsewhere = Context { topic: [0x71; 32], ..CONTEXT };
    cases.add("valid: another scope", &Draft::honest(&DEPLOYMENT, &ALICE, 2, alice().policy, elsewhere, 6), "");
    cases.add("valid: the first epoch", &Draft::honest(&DEPLOYMENT, &ALICE, 1, alice().policy, CONTEXT, 7), "");
    cases.add("valid: all hidden", &draft(&DEPLOYMENT, &ALICE, Policy::hidden(1)), "");
    cases.add("valid: all disclosed, no slack", &all_disclosed(&ALICE, 90), "");
    cases.add(
        "valid: the blind attribute disclosed",
        &draft(&DEPLOYMENT, &BOB, Policy::hidden(15).disclosing(0b10)),
        "",
    );
    cases.add("valid: named", &draft(&DEPLOYMENT, &ALICE, Policy::named(1)), "");
    cases.add("valid: more than the threshold", &alice().edit(|draft| draft.policy.threshold = 79), "");
    // The control for the attacks that are built this way.
    let tag = ALICE.tag();
    let shown = disclosed(&ALICE);
    let rebuilt = all_disclosed(&ALICE, 80).with_signature(&ALICE, tag, shown.clone(), careless_signature(tag, &shown));
    cases.add("valid: signed with the issuers' own secrets", &rebuilt, "");
}

fn expiry(cases: &mut Cases) {
    let forged = |tag: Tag, shown: Vec<Shown>, signature| {
        all_disclosed(&ALICE, 80).with_signature(&ALICE, tag, shown, signature)
    };
    let signed = |tag: Tag| forged(tag, disclosed(&ALICE), careless_signature(tag, &disclosed(&ALICE)));
    let zero = G1::zero();
    let carol_rho = *CAROL.secret.holder.0;

    cases.add(
        "row 1: a zero delta needs no token",
        &signed(Tag { delta: zero, ..ALICE.tag() }).with_rho(Scalar::ZERO),
        "ZeroTag",
    );
    cases.add("row 1: a zero gamma", &signed(Tag { gamma: zero, ..ALICE.tag() }), "ZeroTag");
    cases.add("row 1: a zero tag needs no signature", &signed(Tag { gamma: zero, delta: zero }), "ZeroTag");

    let carol = |tag, tokens: G1Sum| forged(tag, disclosed(&CAROL), answers(&CAROL) + tokens).with_rho(carol_rho);
    let mixed = Tag { delta: ALICE.tag().delta, ..CAROL.tag() };
    cases.add("row 2: a dropped holder keeps her old tokens", &carol(CAROL.tag(), tokens(&CAROL, 1)), PAIRING);
    cases.add("row 2: a dropped holder borrows tokens", &carol(CAROL.tag(), tokens(&ALICE, 2)), PAIRING);
    cases.add("row 2: a dropped holder borrows tokens and their delta", &carol(mixed, tokens(&ALICE, 2)), HOLDER);
    cases.add("row 2: a true signature on an unrelated delta", &signed(mixed).with_rho(carol_rho), HOLDER);
    let unanswered = forged(CAROL.tag(), disclosed(&CAROL), tokens(&CAROL, 2)).with_rho(carol_rho);
    cases.add("row 2: tokens with no answers, as a service key alone could give", &unanswered, PAIRING);

    // Σ (G + F·Ĝ) is public, and it does satisfy E5 on the generators.
    let rows = key_rows(2);
    let round = DEPLOYMENT.round(2);
    let public = |slot: Slot| {
        round.epoch.seats[&slot].epoch_key.0 * DEPLOYMENT.registry.epoch_factor(2)
            + DEPLOYMENT.issuer(slot).public_key().combined
    };
    let keys: G1Sum = (0..3).map(public).sum();
    let hidden = rows[2..].iter().copied().map(Shown::Hidden).collect();
    let generators = draft(&DEPLOYMENT, &ALICE, Policy::hidden(80)).with_signature(
        &ALICE,
        Tag { gamma: rows[0], delta: rows[1] },
        hidden,
        keys,
    );
    cases.add("row 3: public keys as a credential on the generators", &generators, HOLDER);
    let own_tag = Tag { gamma: rows[0], delta: (rows[0] * carol_rho).into_affine() };
    let zeros = vec![Shown::Disclosed(Scalar::ZERO); 2];
    cases.add("row 3: public keys as a credential on zero", &forged(own_tag, zeros, keys).with_rho(carol_rho), PAIRING);
}

fn keys_and_weight(cases: &mut Cases) {
    let heavy = all_disclosed(&ALICE, 80);
    let light = all_disclosed(&BOB, 15);
    let swapped = light.clone().edit(|draft| {
        draft.policy = heavy.policy.clone();
        draft.body.weight = wts::Proof { keys: draft.body.weight.keys.clone(), ..heavy.body.weight.clone() };
    });
    cases.add("row 4: one set's weight with another's keys and signature (E1)", &swapped, PAIRING);
    let signature = answers(&BOB) + tokens(&BOB, 2);
    let borrowed =
        heavy.clone().with_signature(&ALICE, BOB.tag(), disclosed(&BOB), signature).with_rho(*BOB.secret.holder.0);
    cases.add("row 4: one set's weight and keys with another's signature (E5)", &borrowed, PAIRING);
    cases.add(
        "attributes: another disclosed value (E5)",
        &alice().edit(|draft| draft.body.attributes[0] = Shown::Disclosed(8u64.into())),
        PAIRING,
    );
    let other_value = alice().edit(|draft| {
        let Shown::Hidden(commitment) = &mut draft.body.attributes[1] else { unreachable!() };
        shift(commitment, draft.body.tag.gamma);
        draft.secrets[1] = (*draft.secrets[1] + Scalar::ONE).into();
    });
    cases.add("attributes: another hidden value (E5)", &other_value, PAIRING);
    cases.add(
        "attributes: a hidden value that the holder cannot open",
        &alice().edit(|draft| draft.secrets[2] = Scalar::ONE.into()),
        HOLDER,
    );

    // Everything but the bit check is linear, so a whole show can be doubled.
    let doubled = light.clone().edit(|draft| {
        let proof = &mut draft.body.weight;
        for point in [&mut proof.bits_u, &mut proof.q, &mut proof.p, &mut proof.r, &mut draft.body.signature] {
            shift(point, *point);
        }
        for point in proof.keys.iter_mut().chain([&mut proof.bits_v]) {
            *point = (*point + *point).into_affine();
        }
        proof.claim = 30;
        draft.policy.threshold = 30;
    });
    cases.add("row 5: every bit is two (E3)", &doubled, PAIRING);
    let with_bits_u = |bits_u: G1| {
        doubled.clone().edit(|draft| {
            draft.body.weight.bits_u = bits_u;
            draft.body.weight.bit_quotient = G1::zero();
        })
    };
    cases.add("cancelling: E3 against E4", &with_bits_u(u()), PAIRING);
    cases.add("row 5: the bit check is run on other bits (E4)", &with_bits_u(G1::zero()), PAIRING);
    let extra = DEPLOYMENT.string.rows.weight[0] * (DEPLOYMENT.string.slots.size_inverse() * Scalar::from(1000u64));
    let inflated = light.edit(|draft| {
        draft.body.weight.claim = 1015;
        draft.policy.threshold = 1015;
    });
    cases.add("row 5: a higher claim (E1)", &inflated, PAIRING);
    cases.add(
        "row 5: a higher claim, taken out of P (E2)",
        &inflated.edit(|draft| shift(&mut draft.body.weight.p, -extra)),
        PAIRING,
    );
}

fn binding(cases: &mut Cases) {
    let mut bound_to = |what: &str, edit: fn(&mut Draft<'_>)| {
        cases.words(&format!("row 8: a proof for another {what}"), &alice(), alice().edit(edit).show(), HOLDER);
    };
    bound_to("chain", |draft| draft.registry.chain_id = 1);
    bound_to("registry", |draft| draft.registry.address[0] ^= 1);
    bound_to("consumer", |draft| draft.context.consumer[0] ^= 1);
    bound_to("epoch", |draft| draft.epoch.number = 1);
    bound_to("epoch key", |draft| shift(&mut draft.epoch.key, u()));
    bound_to("threshold", |draft| draft.policy.threshold = 79);
    bound_to("disclosure", |draft| draft.policy.disclosed = 0b10);
    bound_to("topic", |draft| draft.context.topic[0] ^= 1);
    bound_to("message", |draft| draft.context.message[0] ^= 1);

    // These multiples of Z and of τ·Z cancel in E1 and E2, so only the challenge tells this show from the first.
    let rows = &DEPLOYMENT.string.rows.u;
    let mut words = alice().show().words().to_vec();
    let size = DEPLOYMENT.string.slots.size();
    let mut blinded = alice().body;
    shift(&mut blinded.weight.q, -rows[1]);
    shift(&mut blinded.weight.p, rows[size + 1] - rows[1]);
    shift(&mut blinded.weight.r, rows[size] - rows[0]);
    words.splice(..blinded.to_words().len(), blinded.to_words());
    cases.words("row 8: a stranger blinds the weight proof again", &alice(), Show::from_words(words), HOLDER);

    let show = alice().show();
    cases.words(
        "row 8: replayed for another topic",
        &alice().edit(|draft| draft.context.topic[0] ^= 1),
        show.clone(),
        "InvalidHashWitness",
    );
    cases.words("row 8: replayed in another epoch", &alice().edit(|draft| draft.epoch.number = 1), show, "WrongEpoch");
    cases.add("row 8: another epoch's number in the show", &alice().edit(|draft| draft.body.epoch = 1), "WrongEpoch");
    cases.add("row 8: a fresh nullifier", &alice().edit(|draft| shift(&mut draft.body.nullifier, u())), HOLDER);
    cases.add("row 8: the nullifier of another secret", &alice().with_rho(Scalar::ONE), HOLDER);
}

fn shape(cases: &mut Cases) {
    cases.add("shape: a threshold of zero", &alice().edit(|draft| draft.policy.threshold = 0), "ZeroThreshold");
    cases.add(
        "shape: a third attribute disclosed",
        &alice().edit(|draft| draft.policy.disclosed = 0b101),
        "UnknownAttribute",
    );
    cases.add("shape: less than the threshold", &alice().edit(|draft| draft.policy.threshold = 81), "WeightOutOfRange");
    cases.add(
        "shape: hiding what the policy discloses",
        &alice().edit(|draft| draft.policy.disclosed = 0b11),
        "WrongLength",
    );
    cases.add("shape: one key too few", &alice().edit(|draft| draft.body.weight.keys.truncate(3)), "WrongLength");
    cases.add("shape: no bitmap for a named policy", &alice().edit(|draft| draft.policy.named = true), "WrongLength");
    let longer = Show::from_words([alice().show().words(), &[[0; 32]]].concat());
    cases.words("shape: a word too many", &alice(), longer, "WrongLength");
    cases.words("shape: no words", &alice(), Show::from_words(Vec::new()), "WrongLength");
}

/// Values that a careless decoder would reduce to those of a valid show.
fn ranges(cases: &mut Cases) {
    let draft = alice();
    let mut edited = |name: &str, error, edit: &dyn Fn(&mut Vec<Word>)| {
        cases.words(&format!("range: {name}"), &draft, draft.show_with(edit), error)
    };
    edited("the weight plus r", "WeightOutOfRange", &|words| add_modulus::<Scalar>(&mut words[1]));
    edited("the weight plus 2^64", "WeightOutOfRange", &|words| words[1][23] = 1);
    edited("the epoch plus 2^64", "WrongEpoch", &|words| words[0][23] = 1);
    edited("a disclosed value plus r", "ScalarOutOfRange", &|words| add_modulus::<Scalar>(&mut words[46]));
    for at in (2..24).chain(30..46).chain(47..49) {
        edited(&format!("coordinate {at} plus p"), "PrecompileFailed", &|words| add_modulus::<Fq>(&mut words[at]));
    }
    for at in 24..30 {
        edited(&format!("witness {at} plus p"), "InvalidHashWitness", &|words| add_modulus::<Fq>(&mut words[at]));
    }
    edited("a point off the curve", "PrecompileFailed", &|words| words[11][31] ^= 1);
    let on_twist = (1u64..).find_map(|x| G2::get_point_from_x_unchecked(Fq2::from(x), true)).unwrap();
    for at in [4, 30] {
        edited(&format!("point {at} outside the subgroup"), "PrecompileFailed", &|words| {
            words[at..at + 4].copy_from_slice(&on_twist.to_words())
        });
    }
    for at in 49..53 {
        let mut words = draft.show().words().to_vec();
        add_modulus::<Scalar>(&mut words[at]);
        cases.words(&format!("range: proof word {at} plus r"), &draft, Show::from_words(words), "ScalarOutOfRange");
    }
}

fn named(cases: &mut Cases) {
    let with_word = |edit: fn(&mut Word)| {
        draft(&DEPLOYMENT, &ALICE, Policy::named(1)).edit(|draft| edit(&mut draft.body.bitmap[0]))
    };
    cases.add("named: a backer left out", &with_word(|word| word[31] = 0b011), PAIRING);
    cases.add("named: a backer added", &with_word(|word| word[31] = 0b1111), PAIRING);
    cases.add("named: a word plus r", &with_word(add_modulus::<Scalar>), "InactiveBacker");
    cases.add("named: a bit past a word's 248", &with_word(|word| word[0] = 1), "InactiveBacker");
    cases.add("named: a bit past the last slot", &with_word(|word| word[30] = 1), "InactiveBacker");

    // An empty slot has no key and no weight, so the proof for it is true.
    let policy = Policy::named(1);
    let table = &DEPLOYMENT.round(2).table;
    let mut prover = Prover::new(&DEPLOYMENT.string, table, &ALICE, &policy).unwrap();
    let slots = Backers::from([0, 1, 2, 7]);
    let vectors = [DEPLOYMENT.string.slots.word_vector(0)];
    prover.sums.weight = table.openings().combine_weight(&DEPLOYMENT.string, &slots, 90, 90, &vectors).unwrap();
    let (mut body, secrets, _) = prover.body(&CONTEXT, &[], &mut super::deployment::rng(8));
    shift(&mut body.weight.q, table.openings().q[7]);
    let empty_slot = draft(&DEPLOYMENT, &ALICE, policy.clone()).edit(|draft| {
        draft.body = body;
        draft.secrets = secrets;
    });
    cases.add("named: an empty slot as a backer", &empty_slot, "InactiveBacker");
}

/// Errors that would cancel if two equations, or two shows of a batch, had the same weight.
fn cancelling(cases: &mut Cases) {
    let both = alice().edit(|draft| {
        shift(&mut draft.body.weight.q, u());
        shift(&mut draft.body.weight.bit_quotient, -u());
    });
    cases.add("cancelling: E1 against E3", &both, PAIRING);
    let weight_row = DEPLOYMENT.string.rows.weight[0] * DEPLOYMENT.string.slots.size_inverse();
    let paid_by_signature = alice().edit(|draft| {
        draft.body.weight.claim += 1;
        shift(&mut draft.body.signature, weight_row);
    });
    cases.add("cancelling: E1 against E5", &paid_by_signature, PAIRING);
    cases.add(
        "cancelling: P moved, E1 against E2",
        &alice().edit(|draft| shift(&mut draft.body.weight.p, u())),
        PAIRING,
    );
    let moved = alice().edit(|draft| {
        shift(&mut draft.body.weight.r, u());
        shift(&mut draft.body.signature, DEPLOYMENT.string.rows.u[1]);
    });
    cases.add("cancelling: E2 against E5", &moved, PAIRING);
    // A prover who knows the weights can pay for any claim out of P.
    let foreseen = |seed: Transcript, first: usize| {
        let weights: Vec<Scalar> = seed.weights().skip(first).take(2).collect();
        alice().edit(|draft| {
            draft.body.weight.claim += 1;
            shift(&mut draft.body.weight.p, weight_row * (weights[0] / (weights[1] - weights[0])));
        })
    };
    let constant = Transcript::label("fold");
    let honest = Transcript::labelled("fold").with_all(alice().show().words()).hash();
    cases.add("cancelling: weights that hash nothing", &foreseen(constant, 0), PAIRING);
    cases.add("cancelling: weights that hash only the show before", &foreseen(honest, 4), PAIRING);
    cases.add("cancelling: first of a batch", &alice().edit(|draft| shift(&mut draft.body.signature, u())), PAIRING);
    cases.add("cancelling: second of a batch", &alice().edit(|draft| shift(&mut draft.body.signature, -u())), PAIRING);
}
