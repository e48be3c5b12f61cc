//! `maacew deploy --private`

use std::path::PathBuf;

use alloy::primitives::U256;
use alloy::providers::DynProvider;
use anyhow::{Context, Result, bail, ensure};
use maacew::ReferenceString;
use maacew::private_votes::VoteBases;
use maacew_bindings::Clock;
use maacew_bindings::private_votes::{PrivateRules, PrivateSettings};
use maacew_client::Site;
use maacew_client::document::Document;
use maacew_client::host::{MAX_BYTES, Mode};
use maacew_client::native::{Folder, JournalFile, files};
use maacew_client::private_votes::{PrivateDeployment, PrivatePlan};
use maacew_stakes::{BigUint, privacy};
use serde_json::{Value, json};

use super::{Args, JOURNAL, advise_resuming, check_token, in_ticks, spoken_ticks, write_ceremony};
use crate::commands::weights::scaled;
use crate::config;
use crate::stake_file::StakeFlags;
use crate::ui::Ui;
use crate::written::{self, Period};

/// A unit is much too fine once the advised one is this many times as large.
const MUCH_FINER: u8 = 10;
/// What the ballot box takes for a day, on a clock of seconds and on any other.
const DAY_IN_SECONDS: u64 = 86_400;
const DAY_IN_BLOCKS: u64 = 7200;
const LONGEST_OPENING_DAYS: u64 = 90;

#[derive(clap::Args)]
#[command(next_help_heading = "Private votes")]
pub(super) struct PrivateFlags {
    /// Deploy a Governor that counts private votes, and no registry. It takes --token, --unit and --dao
    #[arg(long = "private", id = "private", requires_all = ["token", "dao"], conflicts_with_all = ["schema", "coordinator", "max_epoch_age"])]
    pub(super) is_chosen: bool,
    /// How long the committee has to open a tally, from 1 day to 90
    #[arg(long, default_value = "7d", requires = "private", value_parser = written::period)]
    opening_period: Period,
    /// Under a shorter voting delay, proposals are public
    #[arg(long, default_value = "1d", requires = "private", value_parser = written::period)]
    delay_floor: Period,
    /// A stake file of the token's holders, to judge --unit by [default: judge it by the supply]
    #[arg(long, value_name = "FILE", requires = "private")]
    stakes: Option<PathBuf>,
    /// Multiply that file's stakes by ten to this power, to get the token's base units
    #[arg(long, default_value_t = 0, requires = "stakes", value_parser = clap::value_parser!(i32).range(0..=36))]
    decimals: i32,
    #[command(flatten)]
    reading: StakeFlags,
}

pub(super) async fn run(args: &Args, string: &ReferenceString, site: &Folder, ui: Ui) -> Result<()> {
    let bases = VoteBases::new(string).with_context(|| config::cannot_use(&args.ceremony))?;
    let node = args.network.node().await?;
    let plan = plan(args, &node, ui).await?;
    let warnings = Vec::from_iter(unit_warning(&args.private, &plan, bases.size(), &node).await?);
    for warning in &warnings {
        ui.warn(format!("WARNING: {warning}"));
    }
    let journal = JournalFile::new(site.path().join(JOURNAL));
    let deployer = args.account.open_for_deployment(&node, journal.clone())?;

    // Before anything is paid for, so that a folder which cannot be written costs nothing.
    write_ceremony(site, &files::read(&args.ceremony, MAX_BYTES)?, string, ui)?;
    let deployed = plan.deploy(&bases, &deployer.provider, deployer.address).await;
    let mut result = publish(&deployed.inspect_err(|_| advise_resuming(site, ui))?, site, ui)?;
    journal.clear()?;

    ui.say("Its proposals are public until one appoints a committee: start with `maacew trustee keygen`.");
    result["seats"] = json!(bases.size());
    result["warnings"] = json!(warnings);
    ui.result(&result);
    Ok(())
}

/// Completes a site that has its ceremony, and returns its addresses as JSON.
pub(crate) fn publish(deployment: &PrivateDeployment, site: &Folder, ui: Ui) -> Result<Value> {
    site.write(Site::DEPLOYMENT, &deployment.encode()?, Mode::Create)?;
    ui.say(format!(
        "The Governor is at {}. Publish the folder {:?}: everyone else starts from it.",
        deployment.governor,
        site.path()
    ));
    Ok(serde_json::to_value(deployment)?)
}

/// Checks all that the contracts would refuse halfway, as far as it can. Nothing is sent.
async fn plan(args: &Args, node: &DynProvider, ui: Ui) -> Result<PrivatePlan> {
    let (Some(token), Some(unit), Some(name)) = (args.token, args.unit, &args.dao) else {
        bail!("--private takes --token, --unit and --dao");
    };
    ensure!(!unit.is_zero() && args.minimum_weight > 0, "--unit and --minimum-weight must be more than zero");
    let token = check_token(node, token, ui).await?;
    let clock = token.clock;
    let rules = args.rules(name, clock, ui)?;

    let delay_floor = in_ticks(args.private.delay_floor, clock).context("cannot use --delay-floor")?;
    ensure!(delay_floor > 0, "--delay-floor must be more than zero");
    ensure!(
        rules.voting_delay >= delay_floor,
        "--voting-delay is below --delay-floor, so every proposal would be public. A stakeholder needs that time to \
         read a proposal and give up its seat"
    );
    let opening_period =
        u64::from(in_ticks(args.private.opening_period, clock).context("cannot use --opening-period")?);
    let day = if clock == Clock::Seconds { DAY_IN_SECONDS } else { DAY_IN_BLOCKS };
    ensure!(
        (day..=LONGEST_OPENING_DAYS * day).contains(&opening_period),
        "--opening-period must be from {} to {}",
        spoken_ticks(day, clock),
        spoken_ticks(LONGEST_OPENING_DAYS * day, clock)
    );

    let rules = PrivateRules {
        name: rules.name,
        voting_delay: rules.voting_delay,
        voting_period: rules.voting_period,
        proposal_threshold: rules.proposal_threshold,
        timelock_delay: rules.timelock_delay,
        settings: PrivateSettings {
            quorum_percent: rules.quorum_percent,
            opening_period: Some(opening_period),
            delay_floor: Some(delay_floor.into()),
        },
    };
    let mut plan = PrivatePlan::new(token, unit, rules);
    plan.minimum_weight = args.minimum_weight;
    Ok(plan)
}

/// The unit never changes, and a fine one lets the totals give votes away.
async fn unit_warning(
    flags: &PrivateFlags,
    plan: &PrivatePlan,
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
        let Some(supply) = plan.token.supply(node).await? else {
            return Ok(Some("the token does not tell its supply, so --unit was not judged: pass --stakes".into()));
        };
        // Each seat loses less than one unit.
        (number(supply) / (100 * seats), "which would lose at most 1% if the seats held the whole supply")
    };
    Ok((number(plan.unit) * MUCH_FINER <= advised).then(|| {
        format!(
            "a unit of {} is much finer than {advised}, {why}. The finer it is, the more the totals give away, and it can \
             never be changed. See `maacew weights privacy`",
            plan.unit
        )
    }))
}
