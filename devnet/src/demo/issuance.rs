//! The demo's issuance on chain.

use anyhow::{Context, Result, ensure};
use maacew::{CheckedTable, CheckedTag, Issuer, OsRng};
use maacew_bindings::BoardClient;
use rayon::prelude::*;

use super::parties::Parties;
use maacew::Credential;

/// The holders in the batch of tokens.
const BATCH: usize = 64;

/// The first issuer backs `delegate` through the board, and then renews a crowd of others there.
pub(super) async fn on_chain(parties: &Parties, delegate: &mut Credential, table: &CheckedTable) -> Result<()> {
    let board = parties.ledger.deployed(BoardClient::deploy(&parties.registry).await?);
    let stakeholder = parties.members.first().context("there is no issuer")?;
    let issuer = &stakeholder.issuer;
    let payer = &stakeholder.provider;
    let epoch = table.epoch();

    let request = delegate.request(&mut OsRng);
    let signable = issuer.review(&request, None)?;
    let answer = issuer.answer(&signable, &mut OsRng)?;
    let post_answer = board.post_answer(&request, issuer.public_key(), None, &answer)?;
    parties.ledger.send("issue-long-term", 1, post_answer, payer).await?;

    let token = issuer.tokens(epoch, &[signable.tag()], &mut OsRng)?;
    parties.ledger.send("issue-epoch", 1, board.post_tokens(epoch, &token)?, payer).await?;

    board.sync(delegate, table, board.blocks().await?).await?;
    ensure!(delegate.backers(epoch).len() == 1, "the logs do not hold the answer and the renewal");

    let tags: Vec<CheckedTag> = (0..BATCH).into_par_iter().map(|_| new_tag(parties, issuer)).collect::<Result<_>>()?;
    let tokens = issuer.tokens(epoch, &tags, &mut OsRng)?;
    parties.ledger.send("issue-epoch-batch", BATCH, board.post_tokens(epoch, &tokens)?, payer).await?;

    parties.say(format!(
        "One backs a delegate on chain, who reads it from the logs, and renews {BATCH} other holders in one transaction."
    ));
    Ok(())
}

/// The tag of a new holder, as `issuer` keeps it after its review.
fn new_tag(parties: &Parties, issuer: &Issuer) -> Result<CheckedTag> {
    let request = parties.new_delegate()?.request(&mut OsRng);
    Ok(issuer.review(&request, None)?.tag())
}
