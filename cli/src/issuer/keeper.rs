//! What an issuer does unprompted. Each round compares the chain with the store and closes the gap,
//! so a crash, an outage, a reorganization or a second replica changes nothing but the timing.

use alloy::primitives::{B256, hex};
use alloy::providers::DynProvider;
use anyhow::{Context, Result};
use maacew::{Epoch, Format, Issuer, OsRng};
use maacew_bindings::EpochStatus;
use sqlx::AssertSqlSafe;

use super::desk::holder_id;
use super::store::{from_text, to_text};
use super::{Office, outbox};
use crate::document::Document;
use crate::failure::Refused;
use crate::hints::SignedHints;

/// Holders in one transaction, of the database and on chain.
const BATCH: i64 = 500;
/// Proposals keep their epoch, so a holder can still fetch this many earlier tokens.
const EPOCHS_KEPT: i64 = 8;

#[derive(Clone, clap::Args)]
pub(crate) struct Schedule {
    /// The most holders that get a token in one epoch
    #[arg(long, value_name = "N", default_value_t = 1000)]
    max_holders: u32,
    /// The depth at which a block is taken as final: only then is an old epoch key erased
    #[arg(long, value_name = "BLOCKS", default_value_t = 64)]
    pub(super) confirmations: u64,
}

impl Office {
    /// One round. With a `payer`, what is due on the board is posted too. Returns the tokens made.
    pub(crate) async fn keep(&self, schedule: &Schedule, payer: Option<&DynProvider>) -> Result<u64> {
        let client = &self.network.client;
        let newest = client.epoch_count().await?;
        if client.epoch_status(newest).await? == EpochStatus::Open {
            self.contribute(newest).await?;
        }
        let sealed = client.latest_sealed().await?;
        self.metrics.set("sealed_epoch", sealed);
        let renewed = self.renew(sealed, schedule.max_holders.into()).await?;
        self.erase_before(client.latest_sealed_under(schedule.confirmations).await?.try_into()?).await?;
        self.read_board(schedule.confirmations).await?;
        if let Some((board, payer)) = self.board.as_ref().zip(payer) {
            outbox::flush(&self.store, board.address(), payer, schedule.confirmations).await?;
        }
        Ok(renewed)
    }

    /// The signed hints for an epoch, as they are published.
    pub(crate) async fn epoch_hints(&self, epoch: u64) -> Result<Option<String>> {
        let select = sqlx::query_scalar("SELECT hints FROM epochs WHERE number = $1 AND secret IS NOT NULL");
        Ok(select.bind(i64::try_from(epoch).unwrap_or(-1)).fetch_optional(&self.store.pool).await?)
    }

    /// Makes a key for `epoch`. The first to be stored is the only one ever published or used.
    async fn contribute(&self, epoch: u64) -> Result<()> {
        let number = i64::try_from(epoch)?;
        let known: i64 = sqlx::query_scalar("SELECT COUNT(*) FROM epochs WHERE number = $1")
            .bind(number)
            .fetch_one(&self.store.pool)
            .await?;
        if known > 0 {
            return Ok(());
        }
        let mut issuer = self.keys.issuer.clone();
        issuer.rotate(epoch, &mut OsRng)?;
        let hints = tokio::task::block_in_place(|| issuer.epoch_hints(&self.network.string, epoch, &mut OsRng))?;
        let signature = self.network.client.sign_contribution(&self.keys.service_key()?, &hints.contribution).await?;
        let (secret, hints) =
            (self.vault.encrypt(&label(number), &issuer.to_bytes())?, SignedHints { hints, signature }.encode()?);
        let insert =
            sqlx::query("INSERT INTO epochs (number, secret, hints) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING");
        insert.bind(number).bind(hex::encode(secret)).bind(str::from_utf8(&hints)?).execute(&self.store.pool).await?;
        tracing::info!(epoch, "hints are published");
        Ok(())
    }

    async fn renew(&self, sealed: u64, max_holders: i64) -> Result<u64> {
        let number = i64::try_from(sealed)?;
        let select = "SELECT secret FROM epochs WHERE number = $1 AND secret IS NOT NULL AND issued < $2 \
                      AND EXISTS (SELECT 1 FROM holders WHERE status = 'approved' AND renewed < $1)";
        let secret: Option<String> =
            sqlx::query_scalar(select).bind(number).bind(max_holders).fetch_optional(&self.store.pool).await?;
        let Some(secret) = secret else { return Ok(0) };
        let issuer = Issuer::from_bytes(&self.vault.decrypt(&label(number), &hex::decode(secret)?)?)?;
        let epoch = self.network.client.epoch(sealed).await?;
        if epoch.seats.get(&issuer.slot()).is_none_or(|seat| seat.keys_digest != issuer.public_key().digest()) {
            return Ok(0);
        }
        let (start, mut total) = (std::time::Instant::now(), 0);
        while let count @ 1.. = self.renew_batch(&issuer, &epoch, max_holders).await? {
            self.metrics.add("tokens_total", count);
            total += count;
        }
        tracing::info!(epoch = sealed, tokens = total, milliseconds = start.elapsed().as_millis() as u64, "renewed");
        Ok(total)
    }

    async fn renew_batch(&self, issuer: &Issuer, epoch: &Epoch, max_holders: i64) -> Result<u64> {
        let (number, mut transaction) = (i64::try_from(epoch.number)?, self.store.pool.begin().await?);
        // Writing to the epoch's row makes replicas take turns, so that they share one limit.
        let lock = sqlx::query_scalar("UPDATE epochs SET issued = issued WHERE number = $1 RETURNING issued");
        let issued: i64 = lock.bind(number).fetch_one(&mut *transaction).await?;
        let select =
            sqlx::query_as("SELECT id, tag, on_chain FROM holders WHERE status = 'approved' AND renewed < $1 LIMIT $2");
        let due: Vec<(String, String, i64)> =
            select.bind(number).bind(BATCH.min(max_holders - issued).max(0)).fetch_all(&mut *transaction).await?;

        for on_chain in [0, 1] {
            let (ids, tags): (Vec<_>, Vec<_>) =
                due.iter().filter(|row| row.2 == on_chain).map(|(id, tag, _)| (id, tag)).unzip();
            if ids.is_empty() {
                continue;
            }
            let tags =
                tags.into_iter().map(|tag| Ok(issuer.load_tag(&from_text(tag)?)?)).collect::<Result<Vec<_>>>()?;
            let batch = tokio::task::block_in_place(|| issuer.tokens(epoch, &tags, &mut OsRng))?;

            // Only placeholders are formatted into these statements.
            let list = |item: fn(usize) -> String| (0..ids.len()).map(item).collect::<Vec<_>>().join(",");
            let insert = format!(
                "INSERT INTO tokens VALUES {} ON CONFLICT DO NOTHING",
                list(|i| format!("($1,${},${})", 2 * i + 2, 2 * i + 3))
            );
            let update = format!("UPDATE holders SET renewed = $1 WHERE id IN ({})", list(|i| format!("${}", i + 2)));
            let (mut insert, mut update) =
                (sqlx::query(AssertSqlSafe(insert)).bind(number), sqlx::query(AssertSqlSafe(update)).bind(number));
            for (id, token) in ids.iter().zip(batch.split()) {
                (insert, update) = (insert.bind(id.as_str()).bind(to_text(&token)), update.bind(id.as_str()));
            }
            insert.execute(&mut *transaction).await?;
            update.execute(&mut *transaction).await?;
            if let Some(board) = self.board.as_ref().filter(|_| on_chain == 1) {
                outbox::push(&mut transaction, &board.post_tokens(epoch, &batch)?).await?;
            }
        }
        let count = sqlx::query("UPDATE epochs SET issued = issued + $1 WHERE number = $2");
        count.bind(i64::try_from(due.len())?).bind(number).execute(&mut *transaction).await?;
        transaction.commit().await?;
        Ok(due.len() as u64)
    }

    async fn erase_before(&self, sealed: i64) -> Result<()> {
        let erase = sqlx::query("UPDATE epochs SET secret = NULL, hints = '' WHERE number < $1 AND secret IS NOT NULL");
        if erase.bind(sealed).execute(&self.store.pool).await?.rows_affected() > 0 {
            sqlx::query("DELETE FROM tokens WHERE epoch < $1")
                .bind(sealed - EPOCHS_KEPT)
                .execute(&self.store.pool)
                .await?;
            self.store.scrub().await?;
            tracing::info!(before = sealed, "epoch keys are erased");
        }
        Ok(())
    }

    /// Queues the board's new requests. Blocks that may yet be replaced are read again next time.
    async fn read_board(&self, confirmations: u64) -> Result<()> {
        let Some(board) = &self.board else { return Ok(()) };
        let (first, last) = board.blocks().await?.into_inner();
        let from = self
            .store
            .setting("board")
            .await?
            .map_or(Ok(first), |block| block.parse())
            .context("the database is damaged")?;
        for posted in board.requests(self.keys.issuer.slot(), from..=last).await? {
            // Not a ticket's own id, as anyone can work this one out.
            let id = format!("chain-{}", holder_id(&B256::from(posted.request.aux.digest(self.network.registry()))));
            let queued = async { self.enqueue(&id, &posted, &self.review(&posted)?, true, false).await }.await;
            match queued {
                Err(error) if error.is::<Refused>() || error.is::<maacew::Error>() => {
                    tracing::warn!(id, reason = %error, "a request on chain is passed over")
                }
                other => other?,
            }
        }
        self.store.set("board", &last.saturating_sub(confirmations).max(first).to_string()).await
    }
}

fn label(epoch: i64) -> String {
    format!("maacew/epoch-key/1/{epoch}")
}
