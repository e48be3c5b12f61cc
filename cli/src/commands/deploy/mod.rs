//! `maacew deploy`

mod private;

use crate::periods::as_flag;
use crate::periods::format_ticks;
use maacew_client::input;
use maacew_client::{Addresses, DEFAULTS};
use std::path::PathBuf;
use std::time::Duration;

use alloy::primitives::{Address, U256};
use alloy::providers::DynProvider;
use anyhow::{Context, Result, ensure};
use maacew::ReferenceString;
use maacew_bindings::{Clock, Rules, VotingToken};
use maacew_client::document::Document;
use maacew_client::host::{MAX_BYTES, Mode};
use maacew_client::native::{Folder, JournalFile, files};
use maacew_client::text::format_duration;
use maacew_client::{Deployment, DeploymentPlan, Site};
use serde_json::{Value, json};

use self::private::PrivateFlags;
pub(super) use self::private::publish as publish_private;
use super::ceremony::{read_string, write_bases};
use super::dao::warn_of_control;
use crate::config;
use crate::flags::{AccountFlags, NetworkFlags};
use crate::output::Output;
use crate::periods::Period;
use crate::ui::Ui;

/// In the site, until the deployment is done: the transactions that have been paid for.
const JOURNAL: &str = "deploying.json";
/// A Governor keeps its name in one word, beside its length.
const MAX_NAME_BYTES: usize = 31;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A finished ceremony
    ceremony: PathBuf,
    /// The attributes [default: none]
    #[arg(long, value_name = "FILE")]
    schema: Option<PathBuf>,
    /// Take stake from this token, by getPastVotes or getPriorVotes [default: a table that you set]
    #[arg(long, value_name = "ADDRESS", value_parser = input::parse_address, requires = "unit")]
    token: Option<Address>,
    /// The stake in one unit of weight, such as 1e18; an epoch holds less than 2^64 units [default: 1]
    #[arg(long, value_name = "STAKE", value_parser = input::parse_amount::<U256>)]
    unit: Option<U256>,
    /// The weight that it takes to hold a slot or a seat
    #[arg(long, value_name = "UNITS", default_value_t = DEFAULTS.minimum_weight, value_parser = input::parse_amount::<u64>)]
    minimum_weight: u64,
    /// How long gates accept an epoch, in seconds or as in 14d
    #[arg(long, value_name = "SECONDS", default_value = as_flag(DEFAULTS.max_epoch_age), value_parser = input::parse_duration)]
    max_epoch_age: Duration,
    /// Who runs epochs [default: you]
    #[arg(long, value_name = "ADDRESS", value_parser = input::parse_address)]
    coordinator: Option<Address>,
    /// Also deploy a Governor of this name, with a timelock
    #[arg(long, value_name = "NAME")]
    dao: Option<String>,
    /// From proposing to voting: a time, or a bare number in the weight source's clock
    #[arg(long, default_value = as_flag(DEFAULTS.voting_delay), requires = "dao", value_parser = Period::parse)]
    voting_delay: Period,
    /// How long voting lasts, in the same way
    #[arg(long, default_value = as_flag(DEFAULTS.voting_period), requires = "dao", value_parser = Period::parse)]
    voting_period: Period,
    /// The stake that it takes to propose
    #[arg(long, value_name = "STAKE", default_value_t = U256::from(DEFAULTS.proposal_threshold), requires = "dao", value_parser = input::parse_amount::<U256>)]
    proposal_threshold: U256,
    /// In percent of all stake
    #[arg(long, default_value_t = DEFAULTS.quorum_percent, requires = "dao", value_parser = clap::value_parser!(u8).range(..=100))]
    quorum: u8,
    /// From queueing to execution, in seconds or as in 2d
    #[arg(long, value_name = "SECONDS", default_value = as_flag(DEFAULTS.timelock_delay), requires = "dao", value_parser = input::parse_duration)]
    timelock_delay: Duration,
    #[command(flatten)]
    private: PrivateFlags,
    #[command(flatten)]
    network: NetworkFlags,
    #[command(flatten)]
    account: AccountFlags,
}

impl Args {
    /// Checks all that the contracts would refuse halfway, as far as it can. Nothing is sent.
    async fn plan(&self, node: &DynProvider, ui: Ui) -> Result<DeploymentPlan> {
        let mut plan = DeploymentPlan::default();
        plan.unit = self.unit.unwrap_or(U256::ONE);
        plan.minimum_weight = self.minimum_weight;
        plan.max_epoch_age = self.max_epoch_age;
        plan.coordinator = self.coordinator;
        let has_zero = plan.unit.is_zero() || plan.minimum_weight == 0 || plan.max_epoch_age.is_zero();
        ensure!(!has_zero, "--unit, --minimum-weight and --max-epoch-age must be more than zero");

        if let Some(address) = self.token {
            plan.token = Some(check_token(node, address, ui).await?);
        }
        if let Some(name) = &self.dao {
            let clock = match &plan.token {
                Some(token) => token.clock,
                None => Clock::of_blocks(node).await?,
            };
            let rules = self.rules(name, clock, ui)?;
            if self.private.is_chosen {
                plan.periods = self.private.periods(&rules, clock)?;
            }
            plan.governor = Some(rules);
        }
        Ok(plan)
    }

    fn rules(&self, name: &str, clock: Clock, ui: Ui) -> Result<Rules> {
        ensure!(name.len() <= MAX_NAME_BYTES, "a DAO's name has at most {MAX_NAME_BYTES} bytes");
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

async fn check_token(node: &DynProvider, address: Address, ui: Ui) -> Result<VotingToken> {
    let token = VotingToken::check(node, address).await?;
    if let Some(supply) = token.fixed_supply {
        ui.announce(format!("This token keeps no past supply, so quorums will always be of today's: {supply}."));
    }
    Ok(token)
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let site = args.network.new_site_folder()?;
    let string = read_string(&args.ceremony, ui)?;
    if args.private.is_chosen {
        return private::run(&args, &string, site, ui).await;
    }
    let schema = config::read_schema(args.schema.as_deref())?;
    // A schema that does not fit the string is refused before anyone is asked for a password.
    ui.working("deriving bases", || maacew_bindings::constructor_parameters(&string, &schema))?;
    let node = args.network.node().await?;
    let mut plan = args.plan(&node, ui).await?;
    plan.schema = schema;
    let journal = JournalFile::new(site.path().join(JOURNAL));
    let deployer = args.account.open_for_deployment(&node, journal.clone())?;

    // Before anything is paid for, so that a folder which cannot be written costs nothing.
    let ceremony = files::read(&args.ceremony, MAX_BYTES)?;
    write_ceremony(site, &ceremony, &string, ui)?;
    let deployed = plan.deploy(&string, &deployer.provider, deployer.address, &ui.task_bars()).await;
    let deployment = deployed.inspect_err(|_| advise_resuming(site, ui))?;
    let mut result = publish(&deployment, site, ui)?;
    journal.clear()?;

    let deployment = args.network.unpublished(Addresses::Credentials(deployment), &ceremony).credentials(&node).await?;
    result["warnings"] = json!(warn_of_control(&deployment, ui).await?);
    ui.result(&result);
    Ok(())
}

fn advise_resuming(site: &Folder, ui: Ui) {
    if site.contains(JOURNAL) {
        ui.warn("Run the same command again to finish. What has been paid for is not deployed twice.");
    }
}

/// Writes a ceremony and the bases of its string. A site's folder may be the one that the ceremony was held in, and no
/// other ceremony there is replaced.
pub(super) fn write_ceremony(site: &Folder, ceremony: &[u8], string: &ReferenceString, ui: Ui) -> Result<()> {
    Output::for_exactly(&site.path().join(Site::CEREMONY), ceremony)?.write(ceremony)?;
    write_bases(string, &site.path().join(Site::BASES), ui)
}

/// Completes a site that has its ceremony, and returns its addresses as JSON.
pub(super) fn publish(deployment: &Deployment, site: &Folder, ui: Ui) -> Result<Value> {
    site.write(Site::DEPLOYMENT, &deployment.encode()?, Mode::Create)?;
    ui.say(format!(
        "The registry is at {}. Publish the folder {:?}: everyone else starts from it.",
        deployment.registry,
        site.path()
    ));
    Ok(serde_json::to_value(deployment)?)
}
