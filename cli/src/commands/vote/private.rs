//! `maacew vote`, with the seats that back a delegate.

use anyhow::{Result, ensure};
use maacew_client::document::Document;
use maacew_client::messages::PrivateBallot;
use maacew_client::private_votes::PreparedPrivateVote;
use serde_json::{Value, json};

use super::Args;
use crate::failure::Refused;
use crate::flags::Place;
use crate::flags::check_chosen;
use crate::output::Output;
use crate::ui::{Ui, bulleted, grouped};

pub(super) async fn run(args: &Args, ui: Ui) -> Result<Value> {
    let out = args.out.as_deref().map(Output::for_document::<PrivateBallot>).transpose()?;
    let relayer = args.relayer.as_ref().map(Place::endpoint).transpose()?;
    let mut wallet = args.wallet.open_delegate(&args.mirrors, relayer).await?;
    let dao = wallet.dao().clone();
    check_chosen(&dao, args.governor.as_slice())?;

    let prepared = wallet.prepare_vote(args.proposal, args.choice).await?;
    let sender = if relayer.is_none() && out.is_none() { Some(args.sender.open(&dao)?) } else { None };
    let mut result = explain(&prepared, args.paying_address(sender.as_ref()), ui);
    let committee = prepared.committee();
    ensure!(
        !committee.has_changed || args.new_committee,
        Refused(format!(
            "the committee's key has changed since this wallet last voted, and whoever has the new one can read the \
             vote's weight. If the DAO has appointed committee {} with the key {}, pass --new-committee. If it has not, \
             this node lies",
            committee.number, committee.key
        ))
    );
    if !args.yes && out.is_none() && !args.sender.is_unsigned() {
        ui.confirm()?;
    }

    // Only now can the vote leave this machine.
    let stake = prepared.stake();
    let vote = wallet.approve(prepared).await?;
    drop(wallet);
    if let Some(out) = out {
        out.write(&vote.ballot().encode()?)?;
        ui.say(
            "Wrote the vote. Anyone can cast it with `maacew tally cast`, and it cannot be taken back from them. It counts \
             only if no other vote of yours on this proposal is cast first.",
        );
        result["file"] = json!(args.out);
    }
    if let Some(relayer) = relayer {
        ui.warn("Waiting for the relayer to have it mined, for up to 20 minutes.");
        result["transaction"] = json!(vote.relay(relayer).await?);
    }
    if let Some(sender) = sender {
        // Whoever sees a private vote can cast it.
        let submitted = sender.submit_untried(&dao, &[vote.call()], ui).await?;
        match submitted.receipts.first() {
            Some(receipt) => {
                vote.check_cast_in(receipt)?;
                result["transaction"] = json!(receipt.transaction_hash);
            }
            None => result["unsigned"] = json!(submitted.unsigned.first()),
        }
    }
    if let Some(transaction) = result["transaction"].as_str() {
        ui.say(format!("Voted in private with a stake of {stake} base units, in transaction {transaction}."));
    }
    Ok(result)
}

/// Says what the vote weighs and reveals, and returns the same as JSON.
fn explain(vote: &PreparedPrivateVote, paying_address: String, ui: Ui) -> Value {
    let committee = vote.committee();
    let mut reveals = vote.reveals();
    reveals.push(paying_address);
    ui.warn(format!(
        "This vote weighs {} units, encrypted to the key {}. It reveals:{}",
        grouped(vote.weight()),
        committee.key,
        bulleted(&reveals)
    ));
    if !vote.warnings().is_empty() {
        ui.warn(format!("WARNING: THE TOTALS MAY GIVE THIS VOTE AWAY:{}", bulleted(vote.warnings())));
    }
    json!({
        "weight": vote.stake().to_string(),
        "units": vote.weight().to_string(),
        "reveals": reveals,
        "warnings": vote.warnings(),
        "committee": committee.number,
        "committee_key": committee.key,
    })
}
