//! `maacew proposal`

use std::path::PathBuf;

use alloy::primitives::{Address, Bytes, U256};
use anyhow::Result;
use maacew_bindings::{Call, Proposal};
use serde::Deserialize;
use serde_json::json;

use crate::ui::Ui;
use crate::{account, config, network};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Step {
    Create,
    Status,
    Queue,
    Execute,
}

#[derive(clap::Args)]
pub(crate) struct Args {
    step: Step,
    /// TOML or JSON with a `description`, and each `action` with its `to`, `data` and `value`
    file: PathBuf,
    /// The Governor [default: the deployment's]
    #[arg(long, value_name = "ADDRESS")]
    governor: Option<Address>,
    #[command(flatten)]
    network: network::Args,
    #[command(flatten)]
    account: account::Args,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct File {
    description: String,
    #[serde(alias = "actions")]
    action: Vec<Action>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Action {
    to: Address,
    #[serde(default)]
    data: Bytes,
    /// In wei.
    #[serde(default)]
    value: U256,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let File { description, action } = config::read(&args.file)?;
    let actions = action.into_iter().map(|Action { to, data, value }| (Call { to, data }, value)).collect();
    let (proposal, network) = (Proposal { actions, description }, args.network.connect().await?);
    let (governor, id) = (network.governor(args.governor).await?, proposal.id());
    let call = match args.step {
        Step::Create => Some(governor.propose(&proposal)),
        Step::Status => None,
        Step::Queue => Some(governor.queue(&proposal)),
        Step::Execute => Some(governor.execute(&proposal)),
    };
    if let Some(call) = call {
        call.send(&args.account.open(&network.node)?.provider).await?;
    }

    let state = format!("{:?}", governor.state(id).await?).to_lowercase();
    let ((epoch, _), [against, in_favour, abstain]) =
        (governor.terms(id).await?, governor.votes(id).await?.map(|votes| votes.to_string()));
    ui.say(format!(
        "Proposal {id} is {state}, in epoch {epoch}: {in_favour} for, {against} against, {abstain} abstaining."
    ));
    ui.result(&json!({ "id": id.to_string(), "state": state, "epoch": epoch, "for": in_favour, "against": against, "abstain": abstain }));
    Ok(())
}
