//! `maacew vote`, with the seats that back a delegate.

use alloy::primitives::B256;
use anyhow::{Context, Result, ensure};
use maacew_client::document::Document;
use maacew_client::messages::PrivateBallot;
use maacew_client::private_votes::{ApprovedVote, PrivateDao};
use maacew_client::results::{BigInt, VoteSummary};
use serde::Serialize;

use super::args::Args;
use super::result::{Delivery, Voted};
use crate::failure::Refused;
use crate::flags::{Place, Sender, check_chosen};
use crate::output::Output;
use crate::ui::{Ui, bulleted, counted, grouped_big};

#[derive(Serialize)]
pub(super) struct VotedInPrivate {
    #[serde(flatten)]
    vote: Voted,
    units: BigInt,
    warnings: Vec<String>,
    committee: u64,
    committee_key: B256,
}

pub(super) async fn run(args: &Args, ui: Ui) -> Result<VotedInPrivate> {
    let out = args.out.as_deref().map(Output::for_document::<PrivateBallot>).transpose()?;
    let relayer = args.relayer.as_ref().map(Place::endpoint).transpose()?;
    let mut wallet = args.wallet.open_delegate(&args.mirrors, relayer).await?;
    let dao = wallet.dao().clone();
    check_chosen(&dao, args.governor.as_slice())?;

    let prepared = wallet.prepare_vote(args.proposal, args.choice).await?;
    let sender = if relayer.is_none() && out.is_none() { Some(args.sender.open(&dao)?) } else { None };
    let mut summary = VoteSummary::from(&prepared);
    summary.reveals.push(args.paying_address(sender.as_ref()));
    explain(&summary, ui);
    let VoteSummary { weight, stake, reveals, warnings, committee, .. } = summary;
    ensure!(
        !committee.has_changed || args.new_committee,
        Refused(format!(
            "the committee's key has changed since this wallet last voted, and whoever has the new one can read the \
             vote's weight. If the DAO has appointed committee {} with the key {}, pass --new-committee. If it has \
             not, the node is giving false data: use another --rpc-url",
            committee.number, committee.key
        ))
    );
    if !args.yes && out.is_none() && !args.sender.is_unsigned() {
        ui.confirm()?;
    }

    // Only now can the vote leave this machine.
    let vote = wallet.approve(prepared).await?;
    drop(wallet);
    let delivery = if let Some(out) = out {
        out.write(&vote.ballot().encode()?)?;
        ui.say(
            "Wrote the vote. Anyone who gets the file can cast it with `maacew tally cast`, and you cannot revoke it. \
             It counts only if no other vote of yours on this proposal is cast first.",
        );
        Delivery::File(out.path().into())
    } else if let Some(relayer) = relayer {
        ui.warn("Waiting for the relayer to get the vote mined. This can take up to 20 minutes.");
        Delivery::Transaction(vote.relay(relayer).await?)
    } else {
        send(&vote, &dao, &sender.context("pass --relayer, --out, --unsigned, --keystore or --account")?, ui).await?
    };
    if let Delivery::Transaction(transaction) = delivery {
        ui.say(format!("Voted in private with a stake of {stake} base units, in transaction {transaction}."));
    }
    Ok(VotedInPrivate {
        vote: Voted { stake: Some(stake), reveals, delivery },
        units: weight,
        warnings,
        committee: committee.number,
        committee_key: committee.key,
    })
}

async fn send(vote: &ApprovedVote, dao: &PrivateDao, sender: &Sender<'_>, ui: Ui) -> Result<Delivery> {
    // Whoever sees a private vote can cast it, so one that is only printed is not shown to the node.
    let mut submitted = sender.submit_unsimulated(dao, &[vote.call()], ui).await?;
    let Some(mined) = submitted.receipts.first() else { return Ok(Delivery::Unsigned(submitted.unsigned.pop())) };
    vote.check_cast_in(mined)?;
    Ok(Delivery::Transaction(mined.transaction_hash))
}

/// Says what the vote weighs and reveals.
fn explain(vote: &VoteSummary, ui: Ui) {
    ui.warn(format!(
        "This vote weighs {}. Its weight is encrypted to the committee's key {}. It reveals:{}",
        counted(grouped_big(vote.weight), "unit"),
        vote.committee.key,
        bulleted(&vote.reveals)
    ));
    if !vote.warnings.is_empty() {
        ui.warn(format!("WARNING: THE TOTALS MAY GIVE THIS VOTE AWAY:{}", bulleted(&vote.warnings)));
    }
}
