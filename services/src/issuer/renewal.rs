//! Making each approved holder's token for a sealed epoch.

use std::time::Instant;

use alloy::primitives::Address;
use maacew::{CheckedTag, Epoch, Issuer, OsRng, TokenBatch};
use maacew_bindings::{BoardClient, EpochStatus};
use sqlx::any::AnyRow;
use sqlx::{AnyConnection, AssertSqlSafe, FromRow, Row};

use super::outbox;
use super::service::IssuerService;
use super::store::{epoch_column, from_text, to_text};
use crate::compute::compute;
use crate::error::Error;

/// Holders in one transaction, of the database and on chain.
const BATCH: i64 = 500;

/// An approved holder that has no token for the epoch yet.
struct DueHolder {
    id: String,
    tag: CheckedTag,
    on_chain: bool,
}

impl IssuerService {
    /// Renews up to `max_holders` in an epoch if it is sealed, counting those renewed before. Returns how many tokens it made.
    pub(super) async fn renew(&self, number: u64, max_holders: u32) -> Result<u64, Error> {
        // Most rounds have nothing to do, and this finds that out without decrypting a key or asking the node.
        let select = "SELECT secret FROM epochs WHERE number = $1 AND secret IS NOT NULL AND issued < $2 \
                      AND EXISTS (SELECT 1 FROM holders WHERE status = 'approved' AND renewed < $1)";
        let secret: Option<String> = sqlx::query_scalar(select)
            .bind(epoch_column(number)?)
            .bind(i64::from(max_holders))
            .fetch_optional(&self.store.pool)
            .await?;
        let Some(secret) = secret else { return Ok(0) };
        let registry = self.deployment.registry_client();
        if registry.epoch_status(number).await? != EpochStatus::Sealed {
            return Ok(0);
        }
        let issuer = match self.decrypt_epoch_key(number, &secret) {
            Ok(issuer) => issuer,
            // No later round could do better, and other epochs must not wait for this one.
            Err(error) => {
                self.report_damage(&error);
                return Ok(0);
            }
        };

        let epoch = registry.epoch(number).await?;
        let seat = epoch.seats.get(&issuer.slot());
        let is_admitted = seat.is_some_and(|seat| seat.keys_digest == issuer.public_key().digest());
        if !is_admitted {
            return Ok(0);
        }

        let start = Instant::now();
        let mut tokens = 0;
        while let Some(count) = self.renew_batch(&issuer, &epoch, max_holders).await? {
            self.metrics.renewals.inc_by(count);
            tokens += count;
        }
        tracing::info!(epoch = number, tokens, milliseconds = start.elapsed().as_millis() as u64, "renewed");
        Ok(tokens)
    }

    /// The tokens, the epoch's count and any call to the board are committed together or not at all. Returns how many
    /// tokens it made, or `None` if nobody was due.
    async fn renew_batch(&self, issuer: &Issuer, epoch: &Epoch, max_holders: u32) -> Result<Option<u64>, Error> {
        let number = epoch_column(epoch.number)?;
        let mut transaction = self.store.pool.begin().await?;
        let rows = take_due_holders(&mut transaction, number, max_holders).await?;
        if rows.is_empty() {
            return Ok(None);
        }
        let mut due = Vec::new();
        for row in &rows {
            match read_holder(issuer, row) {
                Ok(holder) => due.push(holder),
                Err(error) => {
                    self.report_damage(&error);
                    pass_over(&mut transaction, number, row).await?;
                }
            }
        }
        let count = due.len() as u64;

        // Two batches, since the one on the board must say nothing of the holders who asked in private.
        let (on_chain, off_chain): (Vec<_>, Vec<_>) = due.into_iter().partition(|holder| holder.on_chain);
        if !off_chain.is_empty() {
            let batch = make_tokens(issuer, epoch, &off_chain)?;
            store_tokens(&mut transaction, number, &off_chain, &batch).await?;
        }
        self.renew_on_board(&mut transaction, issuer, epoch, &on_chain).await?;

        sqlx::query("UPDATE epochs SET issued = issued + $1 WHERE number = $2")
            .bind(count.cast_signed())
            .bind(number)
            .execute(&mut *transaction)
            .await?;
        transaction.commit().await?;
        Ok(Some(count))
    }

    /// One proof covers a whole call, so a call that is too dear for this chain is made again in halves.
    async fn renew_on_board(
        &self,
        transaction: &mut AnyConnection,
        issuer: &Issuer,
        epoch: &Epoch,
        holders: &[DueHolder],
    ) -> Result<(), Error> {
        let mut groups = Vec::from_iter(holders.chunks(BoardClient::MAX_TOKENS));
        while let Some(group) = groups.pop() {
            let batch = make_tokens(issuer, epoch, group)?;
            if let Some(board) = &self.board {
                let call = board.post_tokens(epoch, &batch)?;
                if group.len() > 1 && !call.fits(self.deployment.node(), Address::ZERO).await? {
                    groups.extend(group.chunks(group.len().div_ceil(2)));
                    continue;
                }
                outbox::push(transaction, &call).await?;
            }
            store_tokens(transaction, epoch_column(epoch.number)?, group, &batch).await?;
        }
        Ok(())
    }
}

fn read_holder(issuer: &Issuer, row: &AnyRow) -> Result<DueHolder, Error> {
    let (id, tag, on_chain) = <(String, String, i64)>::from_row(row).map_err(Error::damaged)?;
    let tag = issuer.load_tag(&from_text(&tag)?).map_err(Error::damaged)?;
    Ok(DueHolder { id, tag, on_chain: on_chain == 1 })
}

/// Marks a damaged holder as dealt with in this epoch, with no token. Approving it again repairs it from its request.
async fn pass_over(transaction: &mut AnyConnection, epoch: i64, row: &AnyRow) -> Result<(), Error> {
    let id: String = row.try_get(0).map_err(Error::damaged)?;
    sqlx::query("UPDATE holders SET renewed = $1 WHERE id = $2").bind(epoch).bind(id).execute(transaction).await?;
    Ok(())
}

/// The next batch of holders, within what is left of the epoch's limit.
async fn take_due_holders(transaction: &mut AnyConnection, epoch: i64, max_holders: u32) -> Result<Vec<AnyRow>, Error> {
    // Writing to the epoch's row makes replicas take turns, so that they share one limit.
    let issued: i64 = sqlx::query_scalar("UPDATE epochs SET issued = issued WHERE number = $1 RETURNING issued")
        .bind(epoch)
        .fetch_one(&mut *transaction)
        .await?;
    let room = (i64::from(max_holders) - issued).clamp(0, BATCH);

    let select = "SELECT id, tag, on_chain FROM holders WHERE status = 'approved' AND renewed < $1 LIMIT $2";
    Ok(sqlx::query(select).bind(epoch).bind(room).fetch_all(transaction).await?)
}

/// One token for each holder, in order.
fn make_tokens(issuer: &Issuer, epoch: &Epoch, holders: &[DueHolder]) -> Result<TokenBatch, Error> {
    let tags: Vec<CheckedTag> = holders.iter().map(|holder| holder.tag).collect();
    Ok(compute(|| issuer.tokens(epoch, &tags, &mut OsRng))?)
}

/// Two statements for the whole batch, as a pair for each holder would cost more than its token. Only placeholders are
/// formatted into them, and `$1` is the epoch.
async fn store_tokens(
    transaction: &mut AnyConnection,
    epoch: i64,
    holders: &[DueHolder],
    batch: &TokenBatch,
) -> Result<(), Error> {
    let rows: Vec<String> = (0..holders.len()).map(|i| format!("($1,${},${})", 2 * i + 2, 2 * i + 3)).collect();
    let statement = format!("INSERT INTO tokens VALUES {} ON CONFLICT DO NOTHING", rows.join(","));
    let mut insert = sqlx::query(AssertSqlSafe(statement)).bind(epoch);
    for (holder, token) in holders.iter().zip(batch.split()) {
        insert = insert.bind(holder.id.as_str()).bind(to_text(&token));
    }
    insert.execute(&mut *transaction).await?;

    let ids: Vec<String> = (0..holders.len()).map(|i| format!("${}", i + 2)).collect();
    let statement = format!("UPDATE holders SET renewed = $1 WHERE id IN ({})", ids.join(","));
    let mut update = sqlx::query(AssertSqlSafe(statement)).bind(epoch);
    for holder in holders {
        update = update.bind(holder.id.as_str());
    }
    update.execute(transaction).await?;
    Ok(())
}
