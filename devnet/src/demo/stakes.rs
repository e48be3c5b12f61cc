//! The demo's stakes: the heaviest entries of a file, or a sample, as whole numbers with a unit.

use alloy::primitives::aliases::U208;
use anyhow::{Result, ensure};
use maacew_stakes::{BigUint, Entry};

const DEFAULT_ISSUERS: usize = 16;
/// As many as an ERC-20 token usually has.
const MAX_DECIMALS: u32 = 18;
/// The most characters of an id that the story quotes.
const MAX_QUOTED: usize = 48;

/// The stakes of the demo's issuers.
pub struct Stakes {
    /// Heaviest first, in the smallest parts that the source gives.
    pub(super) amounts: Vec<U208>,
    /// The smallest power of ten that brings the total below `2^63`.
    pub(super) unit: U208,
    /// Where they come from, for the story.
    pub(super) origin: String,
}

impl Stakes {
    /// A few large stakeholders and a long tail: the k-th has 1/k of the first one's stake.
    pub fn sample(issuers: Option<usize>) -> Self {
        let issuers = issuers.unwrap_or(DEFAULT_ISSUERS);
        let amounts = (1..=issuers).map(|k| U208::from(1_000_000 / k)).collect();
        Self { amounts, unit: U208::from(1), origin: "a built-in sample".into() }
    }

    /// The `issuers` heaviest entries of a stake file.
    pub fn heaviest(file: maacew_stakes::Stakes, issuers: Option<usize>) -> Result<Self> {
        let rows = file.entries.len();
        let file_total = file.total();
        let issuers = issuers.unwrap_or(DEFAULT_ISSUERS.min(rows));
        ensure!(issuers <= rows, "it has {rows} entries, fewer than the {issuers} issuers asked for");

        let mut entries = file.entries;
        entries.sort_by(|a, b| b.stake.cmp(&a.stake));
        entries.truncate(issuers);

        let most_decimals = entries.iter().map(|entry| entry.stake.decimals()).max().unwrap_or(0);
        let decimals = most_decimals.min(MAX_DECIMALS);
        let amounts: Vec<BigUint> = entries.iter().map(|entry| entry.stake.scaled(decimals)).collect();
        let total: BigUint = amounts.iter().sum();
        ensure!(total.bits() > 0, "every stake is zero, or below 10^-{MAX_DECIMALS}");
        ensure!(total.bits() < 200, "the stakes add up to 2^199 or more, which no token does");

        let heaviest = entries.first().map(name).unwrap_or_default();
        Ok(Self {
            amounts: amounts.iter().map(to_u208).collect(),
            unit: to_u208(&unit_for(&total)),
            origin: format!("the heaviest of {rows} entries that total {file_total}, led by {heaviest}"),
        })
    }
}

fn unit_for(total: &BigUint) -> BigUint {
    let mut unit = BigUint::from(1u8);
    while (total / &unit).bits() > 63 {
        unit *= 10u8;
    }
    unit
}

fn name(entry: &Entry) -> String {
    match &entry.id {
        Some(id) => format!("{:?}", id.chars().take(MAX_QUOTED).collect::<String>()),
        None => format!("line {}", entry.line),
    }
}

/// `number` is at most the total, which has been checked to fit.
fn to_u208(number: &BigUint) -> U208 {
    U208::from_be_slice(&number.to_bytes_be())
}
