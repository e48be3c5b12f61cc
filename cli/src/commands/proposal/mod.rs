//! `maacew proposal`

mod recover;
mod report;

use maacew_client::input;
use std::path::{Path, PathBuf};

use alloy::primitives::{Address, U256};
use alloy::providers::Provider;
use anyhow::{Context, Result, anyhow, ensure};
use maacew_bindings::Proposal;
use serde_json::{Value, json};

use self::report::{Report, report};
pub(super) use self::report::{report_private, standing};
use crate::failure::Refused;
use crate::flags::{MirrorFlags, NetworkFlags, OnChain, Sender, SenderFlags};
use crate::proposal_file;
use crate::ui::Ui;
use maacew_client::Dao;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Step {
    Create,
    Status,
    Queue,
    Execute,
    Recover,
    List,
}

#[derive(clap::Args)]
pub(crate) struct Args {
    /// `recover` creates the proposal that replaces the coordinator, on which stake votes in plain
    step: Step,
    /// TOML or JSON with a `description`, and each `action` with its `to`, `data` and `value`. `status`, `queue` and
    /// `execute` also take an id, `recover` takes the new coordinator's address, and `list` nothing
    #[arg(required_if_eq_any = [("step", "create"), ("step", "status"), ("step", "queue"), ("step", "execute"), ("step", "recover")])]
    file: Option<PathBuf>,
    /// Any OpenZeppelin Governor. With this, no site is needed [default: the site's]
    #[arg(long, value_name = "ADDRESS", value_parser = input::parse_address)]
    governor: Option<Address>,
    /// For a --governor that is not the site's: the block to look for its proposals from [default: 0]
    #[arg(long, value_name = "N", requires = "governor")]
    from_block: Option<u64>,
    /// For `recover`: where to write the proposal [default: a name of its own]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// For `recover`: a coordinator to dismiss; give it once for each [default: all that the logs show]
    #[arg(long, value_name = "ADDRESS", value_parser = input::parse_address)]
    dismiss: Vec<Address>,
    /// For `recover`, where heads are counted: also set the threshold's floor, in percent of all stake
    #[arg(long, value_name = "PERCENT", value_parser = clap::value_parser!(u8).range(1..=100))]
    floor: Option<u8>,
    #[command(flatten)]
    network: NetworkFlags,
    #[command(flatten)]
    mirrors: MirrorFlags,
    #[command(flatten)]
    sender: SenderFlags,
}

impl Args {
    async fn connect(&self) -> Result<Dao> {
        let mut dao = self.mirrors.connect_to_any(&self.network, self.governor).await?;
        if let (Dao::Standard { first_block, .. }, Some(chosen)) = (&mut dao, self.from_block) {
            *first_block = chosen;
        }
        Ok(dao)
    }
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    ensure!(
        args.step == Step::Recover || (args.out.is_none() && args.dismiss.is_empty() && args.floor.is_none()),
        "--out, --dismiss and --floor are for `recover`"
    );
    let Some(file) = &args.file else { return list(&args.connect().await?, ui).await };
    ensure!(args.step != Step::List, "`list` takes no file");
    let subject = file.to_string_lossy();
    if args.step == Step::Recover {
        let coordinator =
            input::parse_address(&subject).map_err(|cause| anyhow!("cannot use the new coordinator: {cause}"))?;
        return recover::run(&args, coordinator, ui).await;
    }

    let (dao, proposal) = match input::parse_amount::<U256>(&subject).ok().filter(|_| !file.exists()) {
        Some(id) if args.step == Step::Status => {
            ui.result(&report(&args.connect().await?, id, ui).await?);
            return Ok(());
        }
        Some(id) => {
            ensure!(args.step != Step::Create, "`create` takes the proposal's file");
            let dao = args.connect().await?;
            let proposal = logged(&dao, id).await?;
            (dao, proposal)
        }
        None => {
            let proposal = proposal_file::read(file)?;
            (args.connect().await?, proposal)
        }
    };
    let result = if args.step == Step::Status {
        report(&dao, id_of(&dao, &proposal, file).await?, ui).await?
    } else {
        take_step(args.step, &dao, &proposal, &args.sender.open(&dao)?, file, ui).await?
    };
    ui.result(&result);
    Ok(())
}

async fn list(dao: &Dao, ui: Ui) -> Result<()> {
    /// Anyone may write a description, of any length.
    const TITLE_CHARACTERS: usize = 100;

    let mut listed = Vec::new();
    for (id, proposal) in dao.proposals().await? {
        let Report { headline, outlook, mut json } = Report::read(dao, id).await?;
        let title: String =
            proposal.description.lines().next().unwrap_or_default().chars().take(TITLE_CHARACTERS).collect();
        ui.say(format!("{headline}\n  {title:?}\n  {outlook}"));

        let actions = proposal.actions.iter();
        json["actions"] = actions
            .map(|(call, value)| json!({ "to": call.to, "data": call.data, "value": value.to_string() }))
            .collect();
        json["description"] = proposal.description.into();
        listed.push(json);
    }
    if listed.is_empty() {
        ui.say("No proposal was found.");
    }
    ui.result(&json!({ "proposals": listed }));
    Ok(())
}

/// The proposal with this id, from the logs.
async fn logged(dao: &Dao, id: U256) -> Result<Proposal> {
    let found = dao.proposals().await?.into_iter().find(|(listed, _)| *listed == id);
    let (_, proposal) =
        found.context("no log has that proposal, and the Governor keeps only its hash: pass the proposal's file")?;
    Ok(proposal)
}

async fn take_step(
    step: Step,
    dao: &Dao,
    proposal: &Proposal,
    sender: &Sender<'_>,
    file: &Path,
    ui: Ui,
) -> Result<Value> {
    let call = match step {
        Step::Queue => dao.governor().queue(proposal),
        Step::Execute => dao.governor().execute(proposal),
        _ => dao.governor().propose(proposal),
    };
    let submitted = match sender.submit(dao, &[call], ui).await {
        Ok(submitted) => submitted,
        Err(error) => return Err(explain(error, step, dao, proposal).await?),
    };
    if sender.is_unsigned() {
        return Ok(submitted.added_to(json!({})));
    }
    report(dao, id_of(dao, proposal, file).await?, ui).await
}

/// The refusal of a step that the proposal's state does not allow.
pub(super) async fn wrong_state(dao: &Dao, id: U256) -> Result<Refused> {
    Ok(Refused(match dao {
        Dao::Private(dao) => {
            let standing = dao.standing(id).await?;
            format!("the proposal's phase is {}. {}", standing.terms.phase, report::outlook(&standing))
        }
        _ => format!("the proposal is {}", report::standing(dao.governor().pinned().await?.timing(id).await?)),
    }))
}

/// Puts what the chain says now in place of a revert that says little.
async fn explain(error: anyhow::Error, step: Step, dao: &Dao, proposal: &Proposal) -> Result<anyhow::Error> {
    let revert = error.downcast_ref::<maacew_bindings::Error>().and_then(maacew_bindings::Error::revert);
    match revert.and_then(|revert| revert.name()) {
        Some("GovernorUnexpectedProposalState" | "TimelockUnexpectedOperationState") => {
            let Some(id) = dao.governor().proposal_id(proposal).await? else { return Ok(error) };
            let Refused(state) = wrong_state(dao, id).await?;
            if step == Step::Create {
                return Ok(
                    Refused(format!("it exists already, and a new one needs another description: {state}")).into()
                );
            }
            Ok(Refused(state).into())
        }
        Some("FailedCall" | "InsufficientBalance") => {
            let executor = dao.governor().executor().await?;
            let balance = dao.node().get_balance(executor).await?;
            let needed = proposal.actions.iter().fold(U256::ZERO, |sum, (_, value)| sum.saturating_add(*value));
            if needed <= balance {
                return Ok(error);
            }
            let shortfall = format!("the actions send {needed} wei, and the DAO's {executor} holds {balance}");
            Ok(Refused(format!("{shortfall}: fund it, and execute again")).into())
        }
        _ => Ok(error),
    }
}

async fn id_of(dao: &Dao, proposal: &Proposal, file: &Path) -> Result<U256> {
    let missing = || {
        Refused(format!("this Governor has no proposal that is exactly {file:?}: `maacew proposal create` makes it"))
    };
    Ok(dao.governor().proposal_id(proposal).await?.ok_or_else(missing)?)
}
