//! The flags of `maacew deploy --private`, and their checks.

use std::path::PathBuf;

use alloy::primitives::U256;
use alloy::providers::DynProvider;
use anyhow::{Context, Result, ensure};
use maacew_bindings::private_votes::PrivatePeriods;
use maacew_bindings::{Clock, Rules};
use maacew_client::{DEFAULTS, DeploymentPlan};
use maacew_stakes::{BigUint, privacy};

use crate::commands::weights::scaled;
use crate::config;
use crate::periods::{Period, as_flag, format_ticks};
use crate::stake_file::StakeFlags;

/// A unit is much too fine once the advised one is this many times as large.
const MUCH_FINER: u8 = 10;
/// What the ballot box takes for a day, on a clock of seconds and on any other.
const DAY_IN_SECONDS: u64 = 86_400;
const DAY_IN_BLOCKS: u64 = 7200;
const LONGEST_OPENING_DAYS: u64 = 90;

#[derive(clap::Args)]
#[command(next_help_heading = "Private votes")]
pub(super) struct PrivateFlags {
    /// Deploy a Governor that counts private votes, instead of a registry of credentials. Needs --token, --unit and
    /// --dao
    #[arg(long = "private", id = "private", requires_all = ["token", "dao"], conflicts_with_all = ["schema", "coordinator", "max_epoch_age"])]
    pub(super) is_chosen: bool,
    /// How long the committee has to open a tally, from 1 to 90 days
    #[arg(long, default_value = as_flag(DEFAULTS.opening_period), requires = "private", value_parser = Period::parse)]
    opening_period: Period,
    /// The shortest voting delay at which proposals are private. If the DAO sets a shorter one, they are public
    #[arg(long, default_value = as_flag(DEFAULTS.delay_floor), requires = "private", value_parser = Period::parse)]
    delay_floor: Period,
    /// A stake file of the token's holders, to check that --unit is coarse enough [default: check it against the
    /// supply]
    #[arg(long, value_name = "FILE", requires = "private")]
    stakes: Option<PathBuf>,
    /// Multiply that file's stakes by ten to this power, to get the token's base units
    #[arg(long, default_value_t = 0, requires = "stakes", value_parser = clap::value_parser!(i32).range(0..=36))]
    decimals: i32,
    #[command(flatten)]
    reading: StakeFlags,
}

impl PrivateFlags {
    /// The two periods, if the contracts would take them and they leave proposals private.
    pub(super) fn periods(&self, rules: &Rules, clock: Clock) -> Result<PrivatePeriods> {
        let delay_floor = self.delay_floor.in_ticks(clock).context("cannot use --delay-floor")?;
        ensure!(delay_floor > 0, "--delay-floor must be more than zero");
        ensure!(
            rules.voting_delay >= delay_floor,
            "--voting-delay is below --delay-floor, so every proposal would be public. A stakeholder needs that time \
             to read a proposal and give up its seat"
        );
        let opening_period = u64::from(self.opening_period.in_ticks(clock).context("cannot use --opening-period")?);
        let day = if clock == Clock::Seconds { DAY_IN_SECONDS } else { DAY_IN_BLOCKS };
        ensure!(
            (day..=LONGEST_OPENING_DAYS * day).contains(&opening_period),
            "--opening-period must be from {} to {}",
            format_ticks(day, clock),
            format_ticks(LONGEST_OPENING_DAYS * day, clock)
        );
        Ok(PrivatePeriods { opening_period: Some(opening_period), delay_floor: Some(delay_floor.into()) })
    }
}

/// The unit never changes, and a fine one lets the totals give votes away.
pub(super) async fn unit_warning(
    flags: &PrivateFlags,
    plan: &DeploymentPlan,
    seats: usize,
    node: &DynProvider,
) -> Result<Option<String>> {
    let number = |value: U256| BigUint::from_bytes_be(&value.to_be_bytes::<32>());
    let (advised, why) = if let Some(path) = &flags.stakes {
        let entries = flags.reading.read(path)?.entries;
        let stakes: Vec<BigUint> = entries.iter().map(|entry| scaled(entry, flags.decimals)).collect();
        let advised =
            privacy::recommended_unit(&stakes, seats).context("no holder has any stake: pass more --decimals");
        (advised.with_context(|| config::cannot_use(path))?, "which loses at most 1% of the seats' stake")
    } else {
        let token = plan.token.as_ref().context("--private needs --token")?;
        let Some(supply) = token.supply(node).await? else {
            return Ok(Some("the token does not tell its supply, so --unit was not judged: pass --stakes".into()));
        };
        // Each seat loses less than one unit.
        (number(supply) / (100 * seats), "which would lose at most 1% if the seats held the whole supply")
    };
    Ok((number(plan.unit) * MUCH_FINER <= advised).then(|| {
        format!(
            "a unit of {} is much finer than {advised}, {why}. The finer it is, the more the totals give away, and it \
             can never be changed. See `maacew weights privacy`",
            plan.unit
        )
    }))
}
