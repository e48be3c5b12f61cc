//! `maacew vote --plain`

use std::io::IsTerminal;

use anyhow::{Result, ensure};
use maacew_bindings::ProposalState;
use maacew_bindings::private_votes::Phase;
use maacew_client::Dao;
use maacew_client::results::BigInt;

use super::args::Args;
use super::result::{Delivery, Voted};
use crate::commands::proposal::wrong_state;
use crate::failure::Refused;
use crate::ui::{Ui, bulleted};

pub(super) async fn run(args: &Args, ui: Ui) -> Result<Voted> {
    let dao = args.mirrors.connect_to_any(&args.wallet.network, args.governor).await?;
    let takes_votes = match &dao {
        Dao::Private(dao) => {
            matches!(dao.terms(args.proposal).await?.phase, Phase::AwaitingSnapshot | Phase::Voting)
        }
        _ => dao.governor().state(args.proposal).await? == ProposalState::Active,
    };
    ensure!(takes_votes, wrong_state(&dao, args.proposal).await?);
    let sender = args.sender.open(&dao)?;

    let mut stake = None;
    if let Some(voter) = sender.address() {
        let found = dao.governor().plain_vote_stake(args.proposal, voter).await?;
        let no_stake = format!(
            "{voter} had no stake when voting on this proposal began. Tokens count only if they were delegated by then"
        );
        ensure!(!found.is_zero(), Refused(no_stake));
        stake = Some(BigInt(found));
    }

    let voter = sender.address().map_or("whichever account sends this".into(), |address| address.to_string());
    let reveals = vec![format!("the voter, and its stake: {voter}"), format!("the vote: {:?}", args.choice)];
    ui.warn(format!("This vote reveals:{}", bulleted(&reveals)));
    // A script that says --plain has chosen to be named.
    if !args.yes && !sender.is_unsigned() && std::io::stdin().is_terminal() {
        ui.confirm()?;
    }

    let mut submitted = sender.submit(&dao, &[dao.governor().plain_vote(args.proposal, args.choice)], ui).await?;
    let Some(mined) = submitted.receipts.first() else {
        return Ok(Voted { stake, reveals, delivery: Delivery::Unsigned(submitted.unsigned.pop()) });
    };
    let transaction = mined.transaction_hash;
    ui.say(format!("Voted with a stake of {} base units, in transaction {transaction}.", stake.unwrap_or_default()));
    Ok(Voted { stake, reveals, delivery: Delivery::Transaction(transaction) })
}
