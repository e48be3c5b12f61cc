//! `maacew committee`

use maacew_client::input;
use std::path::PathBuf;

use alloy::primitives::{Address, B256, U256};
use anyhow::{Context, Result};
use maacew_client::native::Folder;
use maacew_client::private_votes::PrivateDao;
use maacew_services::trustee::signed_charters;
use serde_json::{Value, json};

use super::proposal::report_private;
use crate::config::cannot_use;
use crate::flags::{DaoFlags, SenderFlags};
use crate::proposal_file;
use crate::ui::{Ui, bulleted};

const NO_COMMITTEE: &str =
    "the DAO has no committee, so its new proposals are public, and a mandate casts no vote on them";

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Create the proposal that appoints a committee. It is public if there is none, or a proposal has lapsed under it
    Propose(Box<ProposeArgs>),
    /// Show the current committee's trustees and key
    Show(DaoFlags),
}

#[derive(clap::Args)]
pub(crate) struct ProposeArgs {
    /// The folder of `trustee keygen`, with every trustee's signed charter
    folder: PathBuf,
    /// A proposal that has lapsed under the current committee [default: look for one]
    #[arg(long, value_name = "ID", value_parser = input::parse_amount::<U256>)]
    lapsed: Option<U256>,
    /// Where to write the proposal [default: a name of its own]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    dao: DaoFlags,
    #[command(flatten)]
    sender: SenderFlags,
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    let result = match command {
        Command::Propose(args) => propose(&args, ui).await?,
        Command::Show(dao) => show(&dao.connect().await?, ui).await?,
    };
    ui.result(&result);
    Ok(())
}

async fn propose(args: &ProposeArgs, ui: Ui) -> Result<Value> {
    let signed = signed_charters(&Folder::new(&args.folder)).with_context(|| cannot_use(&args.folder))?;
    let dao = args.dao.connect().await?;
    let sender = args.sender.open(&dao)?;
    let appointment = dao.appointment(&signed, sender.known_address()?, args.lapsed).await?;

    let charter = &appointment.charter;
    let trustees: Vec<Address> = charter.trustees.iter().map(Address::from).collect();
    ui.warn(members(charter.threshold, &trustees));
    if appointment.lapsed.is_none() && dao.current_committee().await?.is_some() {
        ui.warn("No lapsed proposal was found, so this one is private, and the present committee must open it.");
    }

    let file = proposal_file::write(&appointment.proposal, args.out.as_deref())?;
    let submitted = sender.submit(&dao, &appointment.calls, ui).await?;
    let mut result = match dao.governor().proposal_id(&appointment.proposal).await? {
        Some(id) => report_private(&dao, id, ui).await?,
        None => submitted.added_to(json!({})),
    };
    ui.warn(format!("The proposal is in {file:?}, to queue and execute it with."));
    result["file"] = json!(file);
    result["lapsed"] = json!(appointment.lapsed.map(|id| id.to_string()));
    Ok(result)
}

async fn show(dao: &PrivateDao, ui: Ui) -> Result<Value> {
    let Some(number) = dao.current_committee().await? else {
        ui.say(format!("There is none: {NO_COMMITTEE}. Its trustees start with `maacew trustee keygen`."));
        return Ok(json!({ "committee": null }));
    };
    let committees = dao.governor().committees();
    let committee = committees.committee(number).await?.ok_or(maacew_bindings::Error::Decode)?;
    let trustees = committees.trustees(number).await?;
    let key = B256::from(maacew::internal::compress(&committee.key.point));
    ui.say(format!("Committee {number} has the key {key}. {}", members(committee.threshold, &trustees)));
    Ok(json!({ "committee": number, "key": key, "threshold": committee.threshold, "trustees": trustees }))
}

pub(super) fn members(threshold: u8, trustees: &[Address]) -> String {
    let numbered: Vec<String> =
        (1..).zip(trustees).map(|(number, account)| format!("trustee {number}: {account}")).collect();
    format!("Any {threshold} of these can open a tally, and read every vote's weight:{}", bulleted(&numbered))
}

/// Says so if mandates do nothing for now, and returns the same as a list.
pub(super) async fn warn_without_committee(dao: &PrivateDao, ui: Ui) -> Result<Vec<&'static str>> {
    if dao.current_committee().await?.is_some() {
        return Ok(Vec::new());
    }
    ui.warn(format!("WARNING: {NO_COMMITTEE}."));
    Ok(vec![NO_COMMITTEE])
}
