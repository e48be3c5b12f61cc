//! The demo's stakes: the heaviest entries of a file, or a sample, as whole numbers with a unit.

use std::path::Path;

use alloy::primitives::aliases::U208;
use anyhow::{Context, Result, ensure};
use num_bigint::BigUint;

use crate::stake;

const DEFAULT_ISSUERS: usize = 16;
/// As many as an ERC-20 token usually has.
const MAX_DECIMALS: u32 = 18;

pub(super) struct Stakes {
    /// Heaviest first, in the smallest parts that the source gives.
    pub(super) amounts: Vec<U208>,
    /// The smallest power of ten that brings the total below `2^63`.
    pub(super) unit: U208,
    /// Where they come from, for the story.
    pub(super) origin: String,
}

impl Stakes {
    /// A few large stakeholders and a long tail: the k-th has 1/k of the first one's stake.
    pub(super) fn sample(issuers: Option<usize>) -> Self {
        let amounts = (1..=issuers.unwrap_or(DEFAULT_ISSUERS)).map(|k| U208::from(1_000_000 / k)).collect();
        Self { amounts, unit: U208::from(1), origin: "a built-in sample".into() }
    }

    pub(super) fn read(path: &Path, column: Option<&str>, issuers: Option<usize>) -> Result<Self> {
        let file = stake::read(path, column).with_context(|| format!("cannot use {path:?}"))?;
        let (rows, sum) = (file.entries.len(), file.total());
        let issuers = issuers.unwrap_or(DEFAULT_ISSUERS.min(rows));
        ensure!(issuers <= rows, "{path:?} has {rows} entries, fewer than the {issuers} issuers asked for");

        let mut entries = file.entries;
        entries.sort_by(|a, b| b.weight.cmp(&a.weight));
        entries.truncate(issuers);
        let decimals = entries.iter().map(|entry| entry.weight.decimals()).max().unwrap_or(0).min(MAX_DECIMALS);
        let amounts: Vec<BigUint> = entries.iter().map(|entry| entry.weight.scaled(decimals)).collect();
        let total: BigUint = amounts.iter().sum();
        ensure!(total.bits() > 0, "every weight in {path:?} is zero, or below 10^-{MAX_DECIMALS}");
        ensure!(total.bits() < 200, "the weights in {path:?} add up to 2^199 or more, which no token does");

        let mut unit = BigUint::from(1u8);
        while (&total / &unit).bits() > 63 {
            unit *= 10u8;
        }
        let heaviest = entries.first().map(|entry| match &entry.id {
            Some(id) => format!("{:?}", id.chars().take(48).collect::<String>()),
            None => format!("line {}", entry.line),
        });
        let origin =
            format!("the heaviest of {rows} entries that total {sum}, led by {}", heaviest.unwrap_or_default());
        let convert = |number: &BigUint| U208::from_be_slice(&number.to_bytes_be());
        Ok(Self { amounts: amounts.iter().map(convert).collect(), unit: convert(&unit), origin })
    }
}
