//! SDK values to ABI values and back.
//!
//! alloy generates each Solidity struct anew for each contract. They all convert from and to the
//! same tuples, so the conversions here are generic over those.

use alloy::primitives::{Address, B256, U256};
use maacew::{Context, G1, G2, Policy, Show, Word, Words};

use crate::error::Error;

/// A show as the `uint256[]` that every contract takes.
pub fn calldata(show: &Show) -> Vec<U256> {
    numbers(show.words())
}

pub(crate) fn numbers(words: &[Word]) -> Vec<U256> {
    words.iter().copied().map(U256::from_be_bytes).collect()
}

pub(crate) fn words(numbers: &[U256]) -> Vec<Word> {
    numbers.iter().map(U256::to_be_bytes).collect()
}

pub(crate) fn hashes(words: &[Word]) -> Vec<B256> {
    words.iter().map(B256::from).collect()
}

/// The first `N` of `words`, which has that many by construction.
pub(crate) fn array<const N: usize>(words: &[Word]) -> [U256; N] {
    std::array::from_fn(|i| words.get(i).copied().map(U256::from_be_bytes).unwrap_or_default())
}

pub(crate) fn g1<T: From<(U256, U256)>>(point: &G1) -> T {
    T::from(array::<2>(&point.to_words()).into())
}

pub(crate) fn points<T: From<(U256, U256)>>(points: &[G1]) -> Vec<T> {
    points.iter().map(g1).collect()
}

pub(crate) fn g2<T: From<(U256, U256, U256, U256)>>(point: &G2) -> T {
    T::from(array::<4>(&point.to_words()).into())
}

pub(crate) fn from_g1(point: impl Into<(U256, U256)>) -> Result<G1, Error> {
    let (x, y) = point.into();
    Ok(G1::from_words(&words(&[x, y]))?)
}

pub(crate) fn policy<T: From<(u64, u8, bool, B256)>>(policy: &Policy) -> T {
    T::from((policy.threshold, policy.disclosed, policy.named, policy.conditions.digest().into()))
}

pub(crate) fn from_g2(point: impl Into<(U256, U256, U256, U256)>) -> Result<G2, Error> {
    Ok(G2::from_words(&words(&<[U256; 4]>::from(point.into())))?)
}

pub(crate) fn context<T: From<(Address, u64, B256, B256)>>(context: &Context, epoch: u64) -> T {
    T::from((context.consumer.into(), epoch, context.topic.into(), context.message.into()))
}
