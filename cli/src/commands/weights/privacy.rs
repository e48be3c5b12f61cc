//! `maacew weights privacy`

use anyhow::{Context, Result};
use maacew::private_votes::MAX_SEATS;
use maacew_stakes::BigUint;
use maacew_stakes::privacy::{self, Row};
use serde::Serialize;

use super::entries::{FileArgs, columns, scaled};
use crate::config::cannot_use;
use crate::ui::Ui;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    file: FileArgs,
    /// How many stakeholders can hold a mandate. The largest holders are assumed to
    #[arg(long, value_name = "N", default_value_t = 192, value_parser = clap::value_parser!(u16).range(1..=MAX_SEATS as i64))]
    seats: u16,
    /// Multiply each stake by ten to this power. Pass the token's decimals to get units as `deploy --unit` takes them
    /// [default: units are in the file's own amounts]
    #[arg(long, allow_negative_numbers = true, value_parser = clap::value_parser!(i32).range(-72..=36))]
    decimals: Option<i32>,
}

#[derive(Serialize)]
struct Comparison {
    unit: String,
    seats: usize,
    stake: String,
    rows: Vec<UnitRow>,
}

/// docs/stake-files.md describes each column.
#[derive(Serialize)]
struct UnitRow {
    unit: String,
    lost: String,
    lost_percent: f64,
    weightless_seats: usize,
    weightless_holders: usize,
    total_weight: String,
    exposed: f64,
    exact: bool,
}

pub(super) fn run(args: &Args, ui: Ui) -> Result<()> {
    let path = &args.file.file;
    let file = args.file.reading.read(path)?;
    // The survey takes whole numbers, so a file's fractions are scaled up for it, and its amounts back down.
    let own_decimals = file.entries.iter().map(|entry| entry.stake.decimals()).max().unwrap_or(0);
    let (stakes, point): (Vec<BigUint>, u32) = match args.decimals {
        Some(decimals) => (file.entries.iter().map(|entry| scaled(entry, decimals)).collect(), 0),
        None => (file.entries.iter().map(|entry| entry.stake.scaled(own_decimals)).collect(), own_decimals),
    };
    let amount = |number: &BigUint| with_point(number, point as usize);

    let survey = ui.working("counting", || privacy::survey(&stakes, args.seats.into()));
    let unit = survey.unit.as_ref().context("no holder has any stake").with_context(|| cannot_use(path))?;
    ui.say(columns(&file));
    ui.say(format!(
        "The {} largest holders take the seats, with a stake of {}.\n",
        survey.seats,
        amount(&survey.stake)
    ));

    let width = survey.rows.iter().map(|row| amount(&row.unit).len()).max().unwrap_or(0).max("unit".len());
    ui.say(format!("{:>width$}  stake lost  weightless seats  weightless holders  seats given away", "unit"));
    for row in &survey.rows {
        let exposed = format!("{}{:.1}", if row.is_exact { "" } else { "about " }, row.exposed);
        ui.say(format!(
            "{:>width$}  {:>9.2}%  {:>16}  {:>18}  {exposed:>16}{}",
            amount(&row.unit),
            row.lost_percent,
            row.weightless_seats,
            row.weightless_holders,
            if row.unit == *unit { "  <" } else { "" }
        ));
    }
    ui.say(format!("\nThe coarsest unit that loses at most 1% of the seats' stake is {}.", amount(unit)));
    if args.decimals.is_none() {
        ui.say("That is in the file's own amounts. If those are whole tokens, pass the token's --decimals.");
    }
    ui.say(
        "The last column counts the seats whose side the totals reveal, on one proposal where every seat votes at \
         random. Zero does not mean safe: low turnout, seats that share a delegate, and many proposals all reveal \
         more.",
    );

    let rows = survey.rows.iter().map(|row: &Row| UnitRow {
        unit: amount(&row.unit),
        lost: amount(&row.lost),
        lost_percent: row.lost_percent,
        weightless_seats: row.weightless_seats,
        weightless_holders: row.weightless_holders,
        total_weight: row.total_weight.to_string(),
        exposed: row.exposed,
        exact: row.is_exact,
    });
    ui.result(&Comparison {
        unit: amount(unit),
        seats: survey.seats,
        stake: amount(&survey.stake),
        rows: rows.collect(),
    });
    Ok(())
}

/// `number` over ten to the power of `decimals`, exactly.
fn with_point(number: &BigUint, decimals: usize) -> String {
    let digits = format!("{number:0>width$}", width = decimals + 1);
    let (whole, fraction) = digits.split_at(digits.len() - decimals);
    match fraction.trim_end_matches('0') {
        "" => whole.into(),
        fraction => format!("{whole}.{fraction}"),
    }
}

#[test]
fn the_point_goes_back_where_it_was() {
    for (number, decimals, expected) in
        [(500u32, 0, "500"), (500, 2, "5"), (5, 3, "0.005"), (1250, 3, "1.25"), (0, 2, "0")]
    {
        assert_eq!(with_point(&number.into(), decimals), expected);
    }
}
