//! What the coordinator, an issuer and a holder each refuse.

use crate::credentials::ebps;
use ark_ec::CurveGroup;

use super::deployment::*;
use super::forgery::shift;
use crate::curve::{u, v};
use crate::*;

fn coordinator() -> Coordinator<'static> {
    Coordinator::new(&DEPLOYMENT.string, &DEPLOYMENT.registry, 2, &mut rng(50)).unwrap()
}

fn faults<const N: usize>(issuers: [(&IssuerHints, &crate::EpochHints); N]) -> Vec<Option<Error>> {
    coordinator().check_all(issuers).into_iter().map(Result::err).collect()
}

fn nudge(point: &mut G2) {
    *point = (*point + v()).into_affine();
}

#[test]
fn the_coordinator_names_the_issuer_at_fault() {
    let assert_blamed = |fault: BadIssuer, edit: &dyn Fn(&mut IssuerHints, &mut crate::EpochHints)| {
        let mut long_term = DEPLOYMENT.hints[3].clone();
        let mut epoch = DEPLOYMENT.round(2).hints[3].clone();
        edit(&mut long_term, &mut epoch);
        assert_eq!(coordinator().check(&long_term, &epoch).unwrap_err(), fault.clone().by(3));
        let honest = |slot: usize| (&DEPLOYMENT.hints[slot], &DEPLOYMENT.round(2).hints[slot]);
        assert_eq!(faults([honest(0), (&long_term, &epoch), honest(1)]), [None, Some(fault.by(3)), None]);
    };
    use BadIssuer::*;
    for k in [0, 3, 71] {
        assert_blamed(LongTermHints, &|hints, _| shift(&mut hints.hints.cross[k], u()));
        assert_blamed(EpochHints, &|_, hints| shift(&mut hints.hints.cross[k], u()));
    }
    assert_blamed(LongTermHints, &|hints, _| hints.hints.cross.swap(0, 1));
    assert_blamed(LongTermHints, &|hints, _| shift(&mut hints.hints.shifted, u()));
    assert_blamed(LongTermHints, &|hints, _| hints.hints.cross.push(u()));
    assert_blamed(EpochHints, &|_, hints| hints.hints.cross.truncate(71));
    assert_blamed(EpochHints, &|_, hints| hints.hints = DEPLOYMENT.round(1).hints[3].hints.clone());
    for row in 0..4 {
        assert_blamed(KeyMismatch, &|hints, _| nudge(&mut hints.verifying_key.rows[row]));
    }
    assert_blamed(KeyMismatch, &|hints, _| hints.verifying_key.rows.push(v()));
    assert_blamed(KeyMismatch, &|hints, _| nudge(&mut hints.verifying_key.claim));
    assert_blamed(KeyMismatch, &|_, hints| nudge(&mut hints.verifying_key.0));
    assert_blamed(KeyMismatch, &|long_term, epoch| {
        std::mem::swap(&mut long_term.verifying_key.rows[1], &mut epoch.verifying_key.0)
    });
    assert_blamed(InvalidKeyProof, &|hints, _| shift(&mut hints.registration.commitment, u()));
    assert_blamed(InvalidEpochProof, &|_, hints| *hints = DEPLOYMENT.round(1).hints[3].clone());
}

#[test]
fn two_issuers_cannot_make_their_errors_cancel() {
    let long_term = &DEPLOYMENT.hints;
    let mut epoch = DEPLOYMENT.round(2).hints.clone();
    shift(&mut epoch[0].hints.cross[5], u());
    shift(&mut epoch[1].hints.cross[5], -u());
    let blamed = [0, 1].map(|slot| Some(BadIssuer::EpochHints.by(slot)));
    assert_eq!(faults([0, 1].map(|slot| (&long_term[slot], &epoch[slot]))), blamed);
}

#[test]
fn a_slot_an_owner_and_a_key_are_each_admitted_once() {
    let add_beside_slot_0 = |slot, owner, shared: std::ops::Range<usize>| {
        let mut key = ebps::SecretKey::generate(&DEPLOYMENT.registry, &mut rng(51));
        key.0[shared.clone()].clone_from_slice(&DEPLOYMENT.issuer(0).key.0[shared]);
        let mut issuer = Issuer::with_key(&DEPLOYMENT.registry, slot, owner, key);
        issuer.rotate(2, &mut rng(52)).unwrap();
        let hints = issuer.hints(&DEPLOYMENT.string, &mut rng(1)).unwrap();
        let epoch_hints = issuer.epoch_hints(&DEPLOYMENT.string, 2, &mut rng(1)).unwrap();
        let mut coordinator = coordinator();
        coordinator.add(coordinator.check(&DEPLOYMENT.hints[0], &DEPLOYMENT.round(2).hints[0]).unwrap()).unwrap();
        coordinator.add(coordinator.check(&hints, &epoch_hints).unwrap())
    };
    assert_eq!(add_beside_slot_0(7, owner(7), 0..0), Ok(()));
    assert_eq!(add_beside_slot_0(0, owner(7), 0..0), Err(BadIssuer::AlreadyAdmitted.by(0)));
    assert_eq!(add_beside_slot_0(7, owner(0), 0..0), Err(BadIssuer::OwnerHasSlot.by(7)));
    assert_eq!(add_beside_slot_0(7, owner(7), 0..4), Err(BadIssuer::KeySeenBefore.by(7)));
    assert_eq!(add_beside_slot_0(7, owner(7), 4..5), Err(BadIssuer::KeySeenBefore.by(7)));

    let earlier = Coordinator::new(&DEPLOYMENT.string, &DEPLOYMENT.registry, 1, &mut rng(1)).unwrap();
    let candidate = earlier.check(&DEPLOYMENT.hints[0], &DEPLOYMENT.round(1).hints[0]).unwrap();
    assert_eq!(coordinator().add(candidate), Err(BadIssuer::InvalidEpochProof.by(0)));
}

#[test]
fn an_epoch_weighs_less_than_2_to_the_64() {
    let mut coordinator = coordinator();
    for slot in [0, 1] {
        coordinator.add(coordinator.check(&DEPLOYMENT.hints[slot], &DEPLOYMENT.round(2).hints[slot]).unwrap()).unwrap();
    }
    assert_eq!(coordinator.build(|slot| (1 << 63) - u64::from(slot)).unwrap().0.total_weight(), u64::MAX);
    assert_eq!(coordinator.build(|_| 1 << 63), Err(Error::TotalWeightTooLarge));
}

fn check_table(edit: impl FnOnce(&mut Table, &mut Epoch)) -> Result<(), Error> {
    let mut table = DEPLOYMENT.round(2).table.table.clone();
    let mut epoch = DEPLOYMENT.round(2).epoch.clone();
    edit(&mut table, &mut epoch);
    table.check(&DEPLOYMENT.string, &DEPLOYMENT.registry, &epoch, &mut rng(53)).map(drop)
}

#[test]
fn a_holder_refuses_a_table_with_any_false_row() {
    let openings = Err(BadTable::Openings.into());
    for k in [0, 7, 71] {
        assert_eq!(check_table(|table, _| shift(&mut table.openings.q[k], u())), openings);
        assert_eq!(check_table(|table, _| shift(&mut table.openings.p[k], u())), openings);
        assert_eq!(check_table(|table, _| shift(&mut table.openings.r[k], u())), openings);
    }
    assert_eq!(check_table(|table, _| table.openings.q.swap(0, 1)), openings);
    assert_eq!(check_table(|_, epoch| epoch.seats.get_mut(&1).unwrap().weight += 1), openings);
    assert_eq!(check_table(|table, _| table.openings.r.truncate(71)), Err(BadTable::Shape.into()));
    assert_eq!(
        check_table(|_, epoch| epoch.seats.get_mut(&1).unwrap().owner = owner(0)),
        Err(BadTable::RepeatedOwner.into())
    );
    assert_eq!(check_table(|table, _| table.epoch = 1), Err(BadTable::Shape.into()));
    assert_eq!(check_table(|table, _| drop(table.members.remove(&6))), Err(BadTable::Roster.into()));
    assert_eq!(
        check_table(|table, _| nudge(&mut table.members.get_mut(&4).unwrap().verifying.rows[2])),
        Err(BadTable::Keys.into())
    );
}

/// Checking the rows against `C` is not enough. A coordinator can shift one issuer's keys and
/// absorb the shift in that row; it would then see whose shows go missing.
#[test]
fn a_table_with_shifted_keys_opens_c_and_only_the_roster_refuses_it() {
    let row = &DEPLOYMENT.string.rows.keys[0];
    let size = DEPLOYMENT.string.slots.size();
    let over_n = |power: usize| row[power] * DEPLOYMENT.string.slots.size_inverse();
    let shift_slot_1 = |table: &mut Table| {
        let member = table.members.get_mut(&1).unwrap();
        shift(&mut member.public.combined, row[0]);
        nudge(&mut member.verifying.rows[0]);
        shift(&mut table.openings.q[1], over_n(0));
        shift(&mut table.openings.p[1], -over_n(size));
        shift(&mut table.openings.r[1], -over_n(size - 1));
    };
    let trusting_the_table = check_table(|table, epoch| {
        shift_slot_1(table);
        epoch.seats.get_mut(&1).unwrap().keys_digest = table.members[&1].public.digest();
    });
    assert_eq!(trusting_the_table, Ok(()));
    assert_eq!(check_table(|table, _| shift_slot_1(table)), Err(BadTable::Roster.into()));
}

#[test]
fn an_epoch_key_is_fresh_erased_and_never_made_again() {
    let mut issuer = DEPLOYMENT.issuer(0).clone();
    let key = |issuer: &Issuer, epoch| {
        issuer.epoch_hints(&DEPLOYMENT.string, epoch, &mut rng(1)).map(|hints| hints.contribution.key)
    };
    issuer.rotate(3, &mut rng(54)).unwrap();
    let abandoned = key(&issuer, 3);
    issuer.rotate(3, &mut rng(55)).unwrap();
    assert_eq!(key(&issuer, 3), abandoned);
    issuer.rotate(4, &mut rng(56)).unwrap();
    assert_ne!(key(&issuer, 4), abandoned);

    issuer.erase_before(4);
    assert_eq!((issuer.epochs(), key(&issuer, 2)), (vec![4], Err(Error::NoEpochKey(2))));
    assert_eq!(issuer.rotate(3, &mut rng(1)), Err(Error::EpochPassed { epoch: 3, latest: 4 }));
}

#[test]
fn tokens_need_a_sealed_epoch_with_this_key_in_it() {
    let tags = super::issuance_cases::tags();
    let mut epoch = DEPLOYMENT.round(2).epoch.clone();
    epoch.seats.get_mut(&0).unwrap().epoch_key = DEPLOYMENT.round(1).epoch.seats[&0].epoch_key;
    epoch.seats.remove(&1);
    for slot in [0, 1] {
        assert_eq!(
            DEPLOYMENT.issuer(slot).tokens(&epoch, &tags, &mut rng(1)),
            Err(Error::NotInEpoch { slot, epoch: 2 })
        );
    }
}

#[test]
fn backers_can_be_added_at_any_time() {
    let mut bob = BOB.clone();
    let round = DEPLOYMENT.round(2);
    let show = |bob: &Credential| {
        bob.show(&DEPLOYMENT.string, &round.table, &Policy::hidden(60), &CONTEXT, &mut rng(1)).map(drop)
    };
    assert_eq!(show(&bob), Err(Error::NotEnoughWeight { weight: 15, needed: 60 }));
    DEPLOYMENT.back(&mut bob, &[0], &[]);
    assert_eq!((bob.answered(&round.epoch), bob.weight(&round.epoch)), ([0, 3, 4].into(), 15));
    DEPLOYMENT.back(&mut bob, &[0], &[2]);
    assert_eq!((bob.weight(&round.epoch), show(&bob)), (65, Ok(())));
    bob.forget_before(2);
    assert_eq!([1, 2].map(|epoch| bob.weight(&DEPLOYMENT.round(epoch).epoch)), [0, 65]);
}

#[test]
fn a_holder_sends_no_show_that_would_fail() {
    let table = &DEPLOYMENT.round(2).table;
    let policy = Policy::hidden(1);
    let mut spoiled = ALICE.clone();
    shift(&mut spoiled.tokens.get_mut(&(2, 0)).unwrap().0, u());
    assert_eq!(
        spoiled.show(&DEPLOYMENT.string, table, &policy, &CONTEXT, &mut rng(1)),
        Err(BadShow::PairingCheckFailed.into())
    );
    let chosen = Prover::with_backers(&DEPLOYMENT.string, table, &CAROL, &policy, &[0].into());
    assert_eq!(chosen.unwrap_err(), Error::NotABacker { slot: 0, epoch: 2 });
    assert_eq!(
        Prover::new(&DEPLOYMENT.string, table, &ALICE, &Policy::hidden(0)).unwrap_err(),
        BadShow::ZeroThreshold.into()
    );
    spoiled.secret.registry.chain_id = 1;
    assert_eq!(spoiled.accept_tokens(table, &[], &mut rng(1)), Err(Error::Foreign("table")));
    assert_eq!(spoiled.show(&DEPLOYMENT.string, table, &policy, &CONTEXT, &mut rng(1)), Err(Error::Foreign("table")));
}

#[test]
fn secrets_are_never_printed() {
    let printed = format!("{:?} {:?}", DEPLOYMENT.issuer(0), *ALICE);
    for secret in [&DEPLOYMENT.issuer(0).key.0[0], &DEPLOYMENT.issuer(0).epoch_keys[&2].0, &ALICE.secret.holder.0] {
        assert!(!printed.contains(&secret.to_string()));
    }
    // With an unblinded signature, pairings would confirm a guess of a blind value.
    assert!(ALICE.answers.values().all(|answer| !printed.contains(&answer.0.x.to_string())));
}

#[test]
fn sizes_that_do_not_fit_are_errors() {
    let count = |found| Err(Error::AttributeCount { expected: 2, found });
    let key = HolderKey::generate(&mut rng(1));
    assert_eq!(Credential::new(&DEPLOYMENT.registry, &key, &scalars([1]), &[], &mut rng(1)).map(drop), count(1));
    let narrow = ceremony(8, 0).verify().unwrap();
    assert_eq!(Verifier::new(&narrow, &DEPLOYMENT.registry, &DEPLOYMENT.round(1).epoch).map(drop), count(0));
    assert!(matches!(DEPLOYMENT.issuer(0).hints(&narrow, &mut rng(1)), Err(Error::AttributeCount { .. })));
    let outside = Issuer::new(&DEPLOYMENT.registry, 8, owner(8), &mut rng(1));
    assert_eq!(outside.hints(&DEPLOYMENT.string, &mut rng(1)), Err(Error::SlotOutOfRange { slot: 8, capacity: 8 }));
    for names in [vec!["a", "a"], vec![""], vec!["A b"], vec!["a"; 9]] {
        assert!(Schema::new(names.iter().map(|name| attribute(name, false)).collect(), None).is_err());
    }
}

#[test]
fn another_reference_string_is_refused() {
    let mut own = Ceremony::start(8, 2).unwrap();
    own.contribute(&mut rng(57)).unwrap();
    let own = own.verify().unwrap();
    let foreign = Err(Error::Foreign("reference string"));
    assert_eq!(Verifier::new(&own, &DEPLOYMENT.registry, &DEPLOYMENT.round(1).epoch).map(drop), foreign);
    assert_eq!(DEPLOYMENT.issuer(0).hints(&own, &mut rng(1)).map(drop), foreign);
    assert_eq!(DEPLOYMENT.issuer(0).epoch_hints(&own, 2, &mut rng(1)).map(drop), foreign);
    assert_eq!(DEPLOYMENT.hints[0].registration.check(&own, &DEPLOYMENT.registry), foreign);
    assert_eq!(Coordinator::new(&own, &DEPLOYMENT.registry, 2, &mut rng(1)).map(drop), foreign);
    let table = &DEPLOYMENT.round(2).table;
    assert_eq!(table.table.clone().check(&own, &DEPLOYMENT.registry, table.epoch(), &mut rng(1)).map(drop), foreign);
    assert_eq!(Prover::new(&own, table, &ALICE, &Policy::hidden(1)).map(drop), foreign);
}

#[test]
fn a_stored_tag_cannot_be_swapped_for_a_chosen_point() {
    let issuer = DEPLOYMENT.issuer(0);
    let tag = super::issuance_cases::tags()[0];
    let mut stored = issuer.store_tag(tag);
    assert_eq!(
        (issuer.load_tag(&stored), DEPLOYMENT.issuer(1).load_tag(&stored)),
        (Ok(tag), Err(Error::Foreign("stored tag")))
    );
    stored.delta = *DEPLOYMENT.string.rows.keys[1].last().unwrap();
    assert_eq!(issuer.load_tag(&stored), Err(Error::Foreign("stored tag")));
}
