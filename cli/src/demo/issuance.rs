//! The demo's issuance on chain.

use anyhow::{Context, Result, ensure};
use maacew::{CheckedTable, OsRng};
use maacew_bindings::BoardClient;
use rayon::prelude::*;

use super::stage::{Delegate, Stage};

const BATCH: usize = 64;

/// The first issuer backs `delegate` through the board, and then renews a crowd of others there.
pub(super) async fn on_chain(stage: &mut Stage, delegate: &mut Delegate, table: &CheckedTable) -> Result<()> {
    let board = stage.ledger.deployed(BoardClient::deploy(&stage.registry).await?);
    let first = stage.stakeholders.first().context("there is no issuer")?;
    let (issuer, from, epoch) = (&first.issuer, &first.account.provider, table.epoch());

    let request = delegate.credential.request(&mut OsRng);
    let signable = issuer.review(&request, None)?;
    let answer = board.post_answer(&request, issuer.public_key(), None, &issuer.answer(&signable, &mut OsRng)?)?;
    stage.ledger.send("issue-long-term", 1, answer, from).await?;
    let token = board.post_tokens(epoch, &issuer.tokens(epoch, &[signable.tag()], &mut OsRng)?)?;
    stage.ledger.send("issue-epoch", 1, token, from).await?;
    board.sync(&mut delegate.credential, table, board.blocks().await?).await?;
    ensure!(delegate.credential.backers(epoch).len() == 1, "the logs do not hold the answer and the token");
    delegate.backers.push((issuer.slot(), signable.tag()));

    let stranger = |_| Ok(issuer.review(&stage.delegate()?.credential.request(&mut OsRng), None)?.tag());
    let tags = (0..BATCH).into_par_iter().map(stranger).collect::<Result<Vec<_>>>()?;
    let batch = board.post_tokens(epoch, &issuer.tokens(epoch, &tags, &mut OsRng)?)?;
    stage.ledger.send("issue-epoch-batch", BATCH, batch, from).await?;
    stage.ui.say(format!("One backs a delegate on chain, who reads it from the logs, and renews {BATCH} other holders in one transaction."));
    Ok(())
}
