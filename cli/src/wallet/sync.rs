//! Collecting answers and tokens.

use std::collections::BTreeMap;
use std::time::Duration;

use anyhow::{Result, ensure};
use maacew::{CheckedTable, OsRng, Token};
use reqwest::Method;
use tokio::task::JoinSet;

use super::Wallet;
use crate::failure::describe;
use crate::fetch::{self, Place};
use crate::issuer::api::Reply;

/// One issuer that is slow holds up the others no longer than this.
const PATIENCE: Duration = Duration::from_secs(15);
/// Tokens older than this many epochs are forgotten.
const EPOCHS_KEPT: u64 = 64;

impl Wallet {
    /// Asks every issuer, and reads the board, for the table's epoch. Returns what each said or did wrong.
    pub(crate) async fn sync(&mut self, table: &CheckedTable) -> Result<BTreeMap<String, String>> {
        let mut asking = JoinSet::new();
        for (url, contact) in &self.contents.issuers {
            let Ok(place @ Place::Web(_)) = url.parse() else { continue };
            let (request, url, slot) = (
                place.request(Method::GET, "v1/reply")?.bearer_auth(contact.ticket).timeout(PATIENCE),
                url.clone(),
                contact.slot,
            );
            asking.spawn(async move { (url, slot, fetch::call::<Reply>(request).await) });
        }
        let (mut notes, mut tokens) = (BTreeMap::new(), Vec::new());
        for (url, slot, reply) in asking.join_all().await {
            let note = reply.and_then(|reply| {
                ensure!(
                    reply
                        .answer
                        .iter()
                        .map(|answer| answer.slot)
                        .chain(reply.tokens.iter().map(|token| token.slot))
                        .all(|own| own == slot),
                    "it answers for another slot"
                );
                tokens.extend(self.take(table, &reply)?);
                Ok(reply.status.name().to_owned())
            });
            notes.insert(url, note.unwrap_or_else(|error| describe(&error)));
        }
        if let Err(error) = self.contents.credential.accept_tokens(table, &tokens, &mut OsRng) {
            notes.insert("tokens".into(), error.to_string());
        }
        if let Some((from, board)) = self.contents.board_from.zip(self.network.board().await?) {
            let outcome =
                async { board.sync(&mut self.contents.credential, table, from..=*board.blocks().await?.end()).await }
                    .await;
            let note = outcome.map(|found| format!("{} answers, {} tokens", found.answers, found.tokens));
            notes.insert("the board".into(), note.unwrap_or_else(|error| describe(&error.into())));
        }
        self.contents.credential.forget_before(table.epoch().number.saturating_sub(EPOCHS_KEPT));
        self.save()?;
        Ok(notes)
    }

    /// Checks and keeps a reply's answer. Its token for the table's epoch comes back unchecked, so
    /// that all tokens can be checked in one batch.
    pub(crate) fn take(&mut self, table: &CheckedTable, reply: &Reply) -> Result<Option<Token>> {
        let (credential, epoch) = (&mut self.contents.credential, table.epoch());
        if let Some(answer) = reply.answer.as_ref().filter(|answer| !credential.answered(epoch).contains(&answer.slot))
        {
            credential.accept_answer(table.public_key(answer.slot)?, answer)?;
        }
        Ok(reply.tokens.iter().find(|token| token.epoch == epoch.number).copied())
    }
}
