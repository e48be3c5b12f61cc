//! A stake file as an argument, and its entries as whole numbers.

use std::path::PathBuf;

use maacew_stakes::{BigUint, Entry, Stakes};

use crate::stake_file::StakeFlags;

#[derive(clap::Args)]
pub(crate) struct FileArgs {
    /// The stake file: CSV, TSV, JSON or a bare list
    pub(super) file: PathBuf,
    #[command(flatten)]
    pub(super) reading: StakeFlags,
}

pub(super) fn columns(stakes: &Stakes) -> String {
    match &stakes.id_column {
        Some(ids) => format!("The holders are from {ids:?}, and the stakes from {:?}.", stakes.stake_column),
        None => format!("The stakes are from {:?}, and the file names no holders.", stakes.stake_column),
    }
}

/// An entry's stake times ten to the power of `decimals`, rounded down.
pub(crate) fn scaled(entry: &Entry, decimals: i32) -> BigUint {
    entry.stake.scaled(decimals.max(0).unsigned_abs()) / divisor(decimals)
}

pub(super) fn is_rounded(entry: &Entry, decimals: i32) -> bool {
    let loses_fraction = entry.stake.decimals() > decimals.max(0).unsigned_abs();
    loses_fraction || (entry.stake.scaled(0) % divisor(decimals)).bits() > 0
}

/// What a negative number of decimals divides by.
fn divisor(decimals: i32) -> BigUint {
    BigUint::from(10u8).pow(decimals.min(0).unsigned_abs())
}
