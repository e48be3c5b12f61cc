//! `maacew receipt`

use std::path::PathBuf;

use alloy::primitives::TxHash;
use anyhow::Result;
use maacew::Choice;
use maacew_client::native::files;
use maacew_client::results::VerifiedReceipt;
use serde::Serialize;

use crate::flags::DaoFlags;
use crate::ui::Ui;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The receipt's file, from `maacew delegate receipt`
    file: PathBuf,
    #[command(flatten)]
    dao: DaoFlags,
}

#[derive(Serialize)]
struct Checked {
    #[serde(flatten)]
    receipt: VerifiedReceipt,
    choice: Option<Choice>,
    transaction: Option<TxHash>,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let file = files::read_binary(&args.file)?;
    let receipt = VerifiedReceipt::check(&args.dao.connect().await?, &file).await?;
    let VerifiedReceipt { delegate, proposal, vote, is_open, .. } = receipt;
    ui.say(match vote {
        Some(vote) => format!(
            "{delegate} voted \"{}\" on proposal {proposal}. The receipt does not show which seats backed the vote.",
            vote.choice
        ),
        None if is_open => format!("{delegate} has not voted on proposal {proposal}, and still can."),
        None => format!("{delegate} did not vote on proposal {proposal}."),
    });
    ui.result(&Checked { receipt, choice: vote.map(|vote| vote.choice), transaction: vote.map(|vote| vote.hash) });
    Ok(())
}
