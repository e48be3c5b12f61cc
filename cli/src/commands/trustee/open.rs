//! `maacew trustee open`

use std::path::PathBuf;

use alloy::primitives::U256;
use anyhow::{Result, ensure};
use maacew::Format;
use maacew::private_votes::{Opening, OpeningShare};
use maacew_client::native::files;
use maacew_client::results::BigInt;
use maacew_client::{Endpoint, describe};
use maacew_services::trustee::Trustee;
use serde::Serialize;

use super::OpeningFlags;
use crate::commands::tally::{Opened, submit_opening};
use crate::flags::{Sender, SenderFlags};
use crate::output::Output;
use crate::proposal_id::ProposalId;
use crate::ui::Ui;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The proposal's id [default: every one that waits for this committee]
    #[arg(value_parser = ProposalId::parse)]
    proposal: Option<ProposalId>,
    /// The other trustees' shares, from their --out. Shares are also fetched from each --relayer and --mirror
    shares: Vec<PathBuf>,
    /// Write your share to a file, for another trustee. Nobody else can read it
    #[arg(long, value_name = "FILE", requires = "proposal")]
    out: Option<PathBuf>,
    /// Write the opening to a file, for anyone to submit with `tally open`
    #[arg(long = "opening", value_name = "FILE", requires = "proposal")]
    opening_out: Option<PathBuf>,
    /// Also submit the opening
    #[arg(long)]
    submit: bool,
    /// Work on this proposal though the key was restored after its deadline. Pass it only if no copy of the key has
    #[arg(long, requires = "proposal")]
    force: bool,
    #[command(flatten)]
    opening: OpeningFlags,
    #[command(flatten)]
    sender: SenderFlags,
}

#[derive(Serialize)]
struct Shares {
    proposals: Vec<Share>,
}

#[derive(Serialize)]
struct Share {
    /// Left out where the opening's status has it.
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<BigInt>,
    trustee: u8,
    /// Whether there were enough shares to make the opening.
    has_opening: bool,
    #[serde(flatten)]
    submitted: Option<Opened>,
}

/// Where shares and openings go.
struct Destinations<'a> {
    share_file: Option<Output<'a>>,
    opening_file: Option<Output<'a>>,
    relayers: Vec<Endpoint>,
    sender: Option<Sender<'a>>,
}

pub(super) async fn run(args: &Args, ui: Ui) -> Result<()> {
    ensure!(
        args.out.is_none() || args.out != args.opening_out,
        "--out and --opening name the same file: give each its own"
    );
    let share_file = args.out.as_deref().map(Output::for_binary::<OpeningShare>).transpose()?;
    let opening_file = args.opening_out.as_deref().map(Output::for_binary::<Opening>).transpose()?;
    let relayers = args.opening.relayers()?;
    let trustee = args.opening.trustee.open(args.opening.confirmations).await?;
    let sender = args.submit.then(|| args.sender.open(trustee.dao())).transpose()?;
    let to = Destinations { share_file, opening_file, relayers, sender };
    let proposals = match ProposalId::resolve_any(args.proposal.as_ref(), &trustee.dao().into()).await? {
        Some(id) => vec![id],
        None => trustee.awaiting().await?,
    };
    if proposals.is_empty() {
        ui.say("No proposal waits for the committee of this --home.");
    }

    // A failure of one proposal, or of one relayer, holds up no other.
    let mut failures = Vec::new();
    let mut done = Vec::new();
    for id in proposals {
        let mut errors = Vec::new();
        match work_on(id, &trustee, args, &to, &mut errors, ui).await {
            Ok(share) => done.push(share),
            Err(error) => errors.push(error),
        }
        failures.extend(errors.into_iter().map(|error| error.context(format!("proposal {id}"))));
    }
    failures.extend(trustee.drop_closed().await.err().map(anyhow::Error::from));

    let has_destination =
        to.share_file.is_some() || to.opening_file.is_some() || !to.relayers.is_empty() || args.submit;
    if !done.is_empty() && !has_destination {
        ui.warn("Nothing has been sent to anyone: pass --relayer, --out, --opening or --submit.");
    }
    if let Some(last) = failures.pop() {
        for failure in failures {
            ui.warn(format!("Skipped {}", describe(failure.as_ref())));
        }
        return Err(last);
    }
    ui.result(&Shares { proposals: done });
    Ok(())
}

/// What a relayer does not take goes into `errors`.
async fn work_on(
    id: U256,
    trustee: &Trustee,
    args: &Args,
    to: &Destinations<'_>,
    errors: &mut Vec<anyhow::Error>,
    ui: Ui,
) -> Result<Share> {
    let dao = trustee.dao();
    let (share, mut due) =
        if args.force { trustee.share_despite_restore(id).await? } else { trustee.share(id).await? };
    ui.say(format!("Made the share of trustee {} for proposal {id}.", share.trustee));
    if let Some(file) = &to.share_file {
        file.write(&share.to_bytes())?;
    }
    for relayer in &to.relayers {
        match dao.send_share(relayer, id, &share).await {
            Ok(()) => ui.say(format!("Sent the share to {relayer}.")),
            Err(error) => errors.push(error.into()),
        }
    }

    for path in &args.shares {
        // No trustee can block the others with a false one.
        if let Err(error) = files::read_binary(path).and_then(|share| due.add(share)) {
            ui.warn(format!("Skipped {path:?}: {}. Check that it is a share of this proposal.", describe(&error)));
        }
    }
    due.add_from_mirrors(&to.relayers).await;
    let mut result = Share { id: Some(id.into()), trustee: share.trustee, has_opening: false, submitted: None };
    if !due.has_enough() && to.sender.is_none() && to.opening_file.is_none() {
        let found = due.shares().count();
        let needed = due.tally().charter.threshold;
        ui.say(format!(
            "The opening takes {needed} shares, and this trustee has {found}. One that has enough makes it."
        ));
        return Ok(result);
    }

    let opening = trustee.open(&due).await?;
    result.has_opening = true;
    ui.say(format!("Made the opening of proposal {id}: {}.", due.check(&opening)?));
    if let Some(file) = &to.opening_file {
        file.write(&opening.to_bytes())?;
    }
    if let Some(sender) = &to.sender {
        let submitted = submit_opening(dao, &due, &opening, sender, ui).await?;
        let id = result.id.filter(|_| submitted.status.is_none());
        // A relayer that had it too would only race this transaction.
        return Ok(Share { id, submitted: Some(submitted), ..result });
    }
    for relayer in &to.relayers {
        match dao.send_opening(relayer, id, &opening).await {
            Ok(()) => ui.say(format!("Sent the opening to {relayer}, which submits it.")),
            Err(error) => errors.push(error.into()),
        }
    }
    Ok(result)
}
