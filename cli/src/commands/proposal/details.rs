//! What a proposal says and does, in words.

use alloy::primitives::U256;
use anyhow::Result;
use maacew::private_votes::Outcome;
use maacew_bindings::{Currency, ProposalState};
use maacew_client::Dao;
use maacew_client::results::{ProposalDetails, ProposalStatus};

use super::report::{counted_in, headline, next_step};
use crate::ui::Ui;

const TEXT_LOST: &str = "The proposal's text and actions are in no log that the node has, and in no mirror.";

pub(super) fn say(details: &ProposalDetails, currency: &Currency, ui: Ui) {
    ui.say(headline(&details.status, currency));
    if let Some(title) = &details.title {
        ui.say(format!("Title: {title}"));
    }
    if let Some(proposer) = details.proposer {
        ui.say(format!("Proposer: {}", proposer.0));
    }
    if let Some(line) = quorum_or_defeat(details, &counted_in(&details.status, currency)) {
        ui.say(line);
    }
    match (&details.actions, &details.description) {
        (Some(actions), Some(description)) => {
            ui.say("Actions:");
            for (number, action) in (1..).zip(actions) {
                ui.say(format!("  {number}. {}", action.summary));
            }
            // Behind a bar, so that no line of it can pass for one of ours.
            ui.say("Description:");
            for line in description.trim().lines() {
                ui.say(format!("  | {line}").trim_end());
            }
        }
        _ => ui.warn(format!("{TEXT_LOST} Pass its file, or a --mirror.")),
    }
    ui.warn(next_step(&details.status));
}

/// How far the proposal is from its quorum, and if it has been defeated by its votes, why.
fn quorum_or_defeat(details: &ProposalDetails, currency: &Currency) -> Option<String> {
    let quorum = details.quorum?.0;
    let needed = currency.format(quorum);
    let Some(counted) = details.towards_quorum else { return Some(format!("Quorum: {needed}")) };
    let mut progress = format!("{} of {needed}", currency.format(counted.0));

    let defeat = match &details.status {
        ProposalStatus::Private { status, .. } => {
            if status.private_votes > 0 && !status.has_published_totals {
                progress += " from plain votes, beside the sealed ones";
            }
            status.outcome
        }
        status if status.state() != ProposalState::Defeated => None,
        _ if counted.0 < quorum => Some(Outcome::NoQuorum),
        status => status.totals().filter(|totals| totals.in_favor.0 <= totals.against.0).map(|_| Outcome::Outvoted),
    };
    Some(match defeat {
        Some(Outcome::NoQuorum) => format!("Defeated: quorum not reached ({progress})."),
        Some(Outcome::Outvoted) => format!("Quorum: {progress}\nDefeated: no more votes for it than against it."),
        _ => format!("Quorum: {progress}"),
    })
}

/// Says which proposal a vote is on.
pub(crate) async fn name_proposal(dao: &Dao, id: U256) -> Result<String> {
    Ok(match dao.proposal(id).await? {
        Some(proposal) => format!("This is a vote on \"{}\", proposal {id}.", proposal.title()),
        None => format!("This is a vote on proposal {id}. {TEXT_LOST}"),
    })
}
