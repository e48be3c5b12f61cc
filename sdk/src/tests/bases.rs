//! Published bases, true and false.

use ark_ec::CurveGroup;

use super::deployment::*;
use crate::curve::{u, v};
use crate::private_votes::VoteBases;
use crate::*;

/// The string of [`DEPLOYMENT`], with nothing derived yet.
fn bare_string() -> ReferenceString {
    ceremony(8, 2).verify().unwrap()
}

fn assert_refused(what: &str, spoil: impl Fn(&mut Bases)) {
    let mut bases = DEPLOYMENT.string.bases();
    spoil(&mut bases);
    let mut string = bare_string();
    assert_eq!(string.accept_bases(bases, &mut rng(1)), Err(BadString::Bases.into()), "{what}");
    assert!(string.lagrange.get().is_none() && string.bit_bases.get().is_none(), "{what}");
}

#[test]
fn true_bases_serve_as_derived_ones_do() {
    let mut string = bare_string();
    string.accept_bases(super::formats::sample(&DEPLOYMENT.string.bases()), &mut rng(1)).unwrap();
    assert!(string.lagrange.get().is_some() && string.bit_bases.get().is_some());
    assert_eq!(string.constants(), DEPLOYMENT.string.constants());

    let show = |string| ALICE.show(string, &DEPLOYMENT.round(1).table, &Policy::named(1), &CONTEXT, &mut rng(2));
    assert_eq!(show(&string).unwrap(), show(&DEPLOYMENT.string).unwrap());

    let [given, derived] = [string, bare_string()].map(|string| VoteBases::new(&string).unwrap());
    assert_eq!(given.constants(), derived.constants());
    assert_eq!((given.lagrange_u(), given.lagrange_v()), (derived.lagrange_u(), derived.lagrange_v()));
}

#[test]
fn one_false_base_in_any_row_is_refused() {
    let shift = |base: &mut G1| *base = (*base + u()).into_affine();
    for k in [0, 71] {
        assert_refused("u", |bases| shift(&mut bases.u[k]));
        assert_refused("g_w", |bases| shift(&mut bases.weight[k]));
        assert_refused("v", |bases| bases.v[k] = (bases.v[k] + v()).into_affine());
        for row in 0..4 {
            assert_refused("a key row", |bases| shift(&mut bases.keys[row][k]));
        }
    }
}

#[test]
fn errors_that_cancel_in_a_plain_sum_are_refused() {
    assert_refused("two bases swapped", |bases| bases.weight.swap(3, 4));
    assert_refused("two rows swapped", |bases| bases.keys.swap(0, 1));
    assert_refused("the same swap in both groups", |bases| {
        bases.u.swap(3, 4);
        bases.v.swap(3, 4);
    });
}

#[test]
fn bases_of_another_shape_are_refused() {
    assert_refused("a spare base", |bases| bases.weight.push(u()));
    assert_refused("a spare base in G2", |bases| bases.v.push(v()));
    assert_refused("a missing base", |bases| bases.u.truncate(71));
    assert_refused("a spare row", |bases| bases.keys.push(bases.weight.clone()));
    assert_refused("another string's", |bases| *bases = CLAIMS.string.bases());
}
