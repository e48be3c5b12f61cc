//! The arguments of `maacew deploy`, and the plan that they describe.

use std::path::PathBuf;
use std::time::Duration;

use alloy::primitives::{Address, U256};
use alloy::providers::DynProvider;
use anyhow::{Context, Result, ensure};
use maacew_bindings::{Clock, Rules, VotingToken};
use maacew_client::text::format_duration;
use maacew_client::{DEFAULTS, DeploymentPlan, input};

use super::private_flags::PrivateFlags;
use crate::flags::{AccountFlags, NetworkFlags};
use crate::periods::{Period, as_flag, format_ticks};
use crate::ui::{Ui, grouped_big};

/// A Governor keeps its name in one word, beside its length.
const MAX_NAME_BYTES: usize = 31;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The file of a finished ceremony
    pub(super) ceremony: PathBuf,
    /// The schema, which lists a credential's attributes [default: no attributes]
    #[arg(long, value_name = "FILE")]
    pub(super) schema: Option<PathBuf>,
    /// Read stakes from this token, by getPastVotes or getPriorVotes [default: a table that `weights set` fills]
    #[arg(long, value_name = "ADDRESS", value_parser = input::parse_address)]
    token: Option<Address>,
    /// The stake in one unit of weight, such as 1e18. All stakes must total under 2^64 units [default: the largest
    /// power of ten that leaves the token's supply a million units, or 1]
    #[arg(long, value_name = "STAKE", value_parser = input::parse_amount::<U256>)]
    unit: Option<U256>,
    /// The least weight needed to register as an issuer, or with --private, to give a mandate
    #[arg(long, value_name = "UNITS", default_value_t = DEFAULTS.minimum_weight, value_parser = input::parse_amount::<u64>)]
    minimum_weight: u64,
    /// How long gates accept an epoch, in seconds or as in 14d
    #[arg(long, value_name = "SECONDS", default_value = as_flag(DEFAULTS.max_epoch_age), value_parser = input::parse_duration)]
    max_epoch_age: Duration,
    /// The account that runs epochs [default: the deploying account]
    #[arg(long, value_name = "ADDRESS", value_parser = input::parse_address)]
    coordinator: Option<Address>,
    /// Also deploy a Governor of this name, with a timelock
    #[arg(long, value_name = "NAME")]
    dao: Option<String>,
    /// The delay before voting starts: a time such as 2d, or a number of the token's clock ticks (usually blocks)
    #[arg(long, default_value = as_flag(DEFAULTS.voting_delay), requires = "dao", value_parser = Period::parse)]
    voting_delay: Period,
    /// How long voting lasts, written like --voting-delay
    #[arg(long, default_value = as_flag(DEFAULTS.voting_period), requires = "dao", value_parser = Period::parse)]
    voting_period: Period,
    /// The stake needed to create a proposal
    #[arg(long, value_name = "STAKE", default_value_t = U256::from(DEFAULTS.proposal_threshold), requires = "dao", value_parser = input::parse_amount::<U256>)]
    proposal_threshold: U256,
    /// The quorum, in percent of all stake
    #[arg(long, default_value_t = DEFAULTS.quorum_percent, requires = "dao", value_parser = clap::value_parser!(u8).range(..=100))]
    quorum: u8,
    /// The delay between queueing a proposal and executing it, in seconds or as in 2d
    #[arg(long, value_name = "SECONDS", default_value = as_flag(DEFAULTS.timelock_delay), requires = "dao", value_parser = input::parse_duration)]
    timelock_delay: Duration,
    #[command(flatten)]
    pub(super) private: PrivateFlags,
    #[command(flatten)]
    pub(super) network: NetworkFlags,
    #[command(flatten)]
    pub(super) account: AccountFlags,
}

impl Args {
    /// Checks all that the contracts would refuse halfway, as far as it can. Nothing is sent.
    pub(super) async fn plan(&self, node: &DynProvider, ui: Ui) -> Result<DeploymentPlan> {
        let mut plan = DeploymentPlan::default();
        plan.unit = self.unit.unwrap_or(U256::ONE);
        plan.minimum_weight = self.minimum_weight;
        plan.max_epoch_age = self.max_epoch_age;
        plan.coordinator = self.coordinator;
        let has_zero = plan.unit.is_zero() || plan.minimum_weight == 0 || plan.max_epoch_age.is_zero();
        ensure!(!has_zero, "--unit, --minimum-weight and --max-epoch-age must be more than zero");

        if let Some(address) = self.token {
            let token = check_token(node, address, ui).await?;
            if self.unit.is_none() {
                plan.unit = default_unit(&token, node, ui).await?;
            }
            plan.token = Some(token);
        }
        if let Some(name) = &self.dao {
            let clock = match &plan.token {
                Some(token) => token.clock,
                None => Clock::of_blocks(node).await?,
            };
            let rules = self.rules(name, clock, ui)?;
            if self.private.is_chosen {
                plan.periods = self.private.periods(&rules, clock)?;
                plan.publish_totals = self.private.publish_totals;
            }
            plan.governor = Some(rules);
        }
        Ok(plan)
    }

    fn rules(&self, name: &str, clock: Clock, ui: Ui) -> Result<Rules> {
        ensure!(name.len() <= MAX_NAME_BYTES, "the name in --dao is too long. Use at most {MAX_NAME_BYTES} bytes");
        let voting_delay = self.voting_delay.in_ticks(clock).context("cannot use --voting-delay")?;
        let voting_period = self.voting_period.in_ticks(clock).context("cannot use --voting-period")?;
        ensure!(voting_period > 0, "--voting-period must be more than zero");
        ui.announce(format!(
            "Voting starts {} after a proposal, and lasts {}. The timelock takes {}.",
            format_ticks(voting_delay.into(), clock),
            format_ticks(voting_period.into(), clock),
            format_duration(self.timelock_delay)
        ));
        Ok(Rules {
            name: name.into(),
            voting_delay,
            voting_period,
            proposal_threshold: self.proposal_threshold,
            quorum_percent: self.quorum,
            timelock_delay: self.timelock_delay.as_secs(),
        })
    }
}

async fn default_unit(token: &VotingToken, node: &DynProvider, ui: Ui) -> Result<U256> {
    let supply = token.supply(node).await?;
    ensure!(!supply.is_zero(), "the token has no supply yet, so no unit can be worked out from it. Pass --unit");
    let unit = DEFAULTS.unit(supply);
    ui.announce(format!(
        "One unit of weight is a stake of {unit} base units, so the supply is {} units.",
        grouped_big((supply / unit).into())
    ));
    Ok(unit)
}

async fn check_token(node: &DynProvider, address: Address, ui: Ui) -> Result<VotingToken> {
    let token = VotingToken::check(node, address).await?;
    if let Some(supply) = token.fixed_supply {
        ui.announce(format!(
            "This token keeps no past supply, so quorums will always be based on today's supply of {supply}."
        ));
    }
    Ok(token)
}
