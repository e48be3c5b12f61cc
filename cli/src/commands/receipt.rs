//! `maacew receipt`

use std::path::PathBuf;

use alloy::primitives::TxHash;
use anyhow::{Context, Result};
use maacew::Choice;
use maacew_client::host::MAX_BYTES;
use maacew_client::native::files;
use maacew_client::private_votes::ReceiptFile;
use maacew_client::results::VerifiedReceipt;
use serde::Serialize;

use crate::config::cannot_use;
use crate::flags::DaoFlags;
use crate::ui::Ui;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The receipt's file, from `maacew vote --receipt` or `maacew delegate receipt`
    file: PathBuf,
    #[command(flatten)]
    dao: DaoFlags,
}

#[derive(Serialize)]
struct Checked {
    #[serde(flatten)]
    receipt: VerifiedReceipt,
    voted: bool,
    choice: Option<Choice>,
    transaction: Option<TxHash>,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let file = ReceiptFile::from_bytes(&files::read(&args.file, MAX_BYTES)?).with_context(|| cannot_use(&args.file))?;
    let (connector, node) = args.dao.locate().await?;
    let receipt = VerifiedReceipt::from(connector.check_receipt(&node, file).await?);
    let VerifiedReceipt { delegate, governor, proposal, vote, is_open, .. } = receipt;
    let choice = vote.and_then(|vote| vote.choice);
    let proposal = format!("proposal {proposal} of the Governor {}", governor.0);
    ui.say(match (vote, choice) {
        (_, Some(choice)) => {
            format!(
                "{delegate} voted \"{choice}\" on {proposal}. The receipt does not show which seats backed the vote."
            )
        }
        (Some(_), None) => format!("{delegate} voted on {proposal}. The receipt does not show how."),
        (None, None) if is_open => format!("{delegate} has not voted on {proposal}, and still can."),
        (None, None) => format!("{delegate} did not vote on {proposal}."),
    });
    ui.result(&Checked { receipt, voted: vote.is_some(), choice, transaction: vote.and_then(|vote| vote.hash) });
    Ok(())
}
