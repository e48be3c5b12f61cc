//! `maacew deploy`

mod private;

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
use maacew_client::text::spoken;
use maacew_client::{Deployment, DeploymentPlan, Site};
use serde_json::{Value, json};

use self::private::PrivateFlags;
pub(super) use self::private::publish as publish_private;
use super::ceremony::{read_string, write_bases};
use super::dao::warn_of_control;
use crate::config;
use crate::flags::{AccountFlags, NetworkFlags};
use crate::output::Output;
use crate::ui::{Ui, grouped};
use crate::written::{self, Period};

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
    #[arg(long, value_name = "ADDRESS", value_parser = written::address, requires = "unit")]
    token: Option<Address>,
    /// The stake in one unit of weight, such as 1e18; an epoch holds less than 2^64 units [default: 1]
    #[arg(long, value_name = "STAKE", value_parser = written::big_amount)]
    unit: Option<U256>,
    /// The weight that a slot takes
    #[arg(long, value_name = "UNITS", default_value_t = 1, value_parser = written::amount::<u64>)]
    minimum_weight: u64,
    /// How long gates accept an epoch, in seconds or as in 14d
    #[arg(long, value_name = "SECONDS", default_value = "1209600", value_parser = written::duration)]
    max_epoch_age: Duration,
    /// Who runs epochs [default: you]
    #[arg(long, value_name = "ADDRESS", value_parser = written::address)]
    coordinator: Option<Address>,
    /// Also deploy a Governor of this name, with a timelock
    #[arg(long, value_name = "NAME")]
    dao: Option<String>,
    /// From proposing to voting: a time, or a bare number in the weight source's clock
    #[arg(long, default_value = "1d", requires = "dao", value_parser = written::period)]
    voting_delay: Period,
    /// How long voting lasts, in the same way
    #[arg(long, default_value = "7d", requires = "dao", value_parser = written::period)]
    voting_period: Period,
    /// The stake that it takes to propose
    #[arg(long, value_name = "STAKE", default_value = "0", requires = "dao", value_parser = written::big_amount)]
    proposal_threshold: U256,
    /// In percent of all stake
    #[arg(long, default_value_t = 4, requires = "dao", value_parser = clap::value_parser!(u8).range(..=100))]
    quorum: u8,
    /// From queueing to execution, in seconds or as in 2d
    #[arg(long, value_name = "SECONDS", default_value = "172800", requires = "dao", value_parser = written::duration)]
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

        let mut clock = Clock::of_blocks(node).await?;
        if let Some(address) = self.token {
            let token = check_token(node, address, ui).await?;
            clock = token.clock;
            plan.token = Some(token);
        }
        if let Some(name) = &self.dao {
            plan.governor = Some(self.rules(name, clock, ui)?);
        }
        Ok(plan)
    }

    fn rules(&self, name: &str, clock: Clock, ui: Ui) -> Result<Rules> {
        ensure!(name.len() <= MAX_NAME_BYTES, "a DAO's name has at most {MAX_NAME_BYTES} bytes");
        let voting_delay = in_ticks(self.voting_delay, clock).context("cannot use --voting-delay")?;
        let voting_period = in_ticks(self.voting_period, clock).context("cannot use --voting-period")?;
        ensure!(voting_period > 0, "--voting-period must be more than zero");
        ui.announce(format!(
            "Voting starts {} after a proposal, and lasts {}. The timelock takes {}.",
            spoken_ticks(voting_delay.into(), clock),
            spoken_ticks(voting_period.into(), clock),
            spoken(self.timelock_delay)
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

fn in_ticks(period: Period, clock: Clock) -> Result<u32> {
    match period {
        Period::Ticks(ticks) => Ok(ticks),
        Period::Time(time) => {
            let ticks =
                clock.ticks(time).context("the token's clock counts neither blocks nor seconds: give a bare number")?;
            u32::try_from(ticks).context("it is too long")
        }
    }
}

/// A span of a Governor's clock, with how long that is.
pub(super) fn spoken_ticks(ticks: u64, clock: Clock) -> String {
    match (clock, clock.time(ticks)) {
        (Clock::Seconds, Some(time)) => spoken(time),
        (_, Some(time)) if ticks == 1 => format!("1 block (about {})", spoken(time)),
        (_, Some(time)) => format!("{} blocks (about {})", grouped(ticks), spoken(time)),
        (_, None) => format!("{} ticks of the token's clock", grouped(ticks)),
    }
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

    let deployment = args.network.check(deployment, &ceremony).await?;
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
