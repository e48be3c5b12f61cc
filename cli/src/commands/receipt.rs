//! `maacew receipt`

use std::path::PathBuf;

use anyhow::Result;
use maacew_bindings::private_votes::Phase;
use maacew_client::native::files;
use serde_json::json;

use crate::flags::DaoFlags;
use crate::ui::Ui;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A file from `delegate receipt`
    file: PathBuf,
    #[command(flatten)]
    dao: DaoFlags,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let receipt = files::read_binary(&args.file)?;
    let checked = args.dao.connect().await?.check_receipt(&receipt).await?;
    let delegate = checked.delegate;
    let proposal = checked.terms.id();
    let choice = checked.vote.map(|cast| format!("{:?}", cast.vote.choice).to_lowercase());
    let can_still_vote = matches!(checked.terms.phase, Phase::Pending | Phase::AwaitingSnapshot | Phase::Voting);

    match &choice {
        Some(choice) => ui.say(format!(
            "{delegate} voted {choice:?} on proposal {proposal}. That does not show which seats the vote counted."
        )),
        None if can_still_vote => ui.say(format!("{delegate} has not voted on proposal {proposal}, and still can.")),
        None => ui.say(format!("{delegate} did not vote on proposal {proposal}.")),
    }
    ui.result(&json!({
        "delegate": delegate.to_string(),
        "proposal": proposal.to_string(),
        "choice": choice,
        "transaction": checked.vote.map(|cast| cast.transaction),
    }));
    Ok(())
}
