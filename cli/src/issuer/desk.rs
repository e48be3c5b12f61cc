//! Holders: their requests, and the operator's decisions. Nothing is signed but what was approved.

use alloy::primitives::{B256, hex, keccak256};
use anyhow::{Context, Result, bail, ensure};
use maacew::{OsRng, Scalar, Signable, Values, Words};
use maacew_bindings::Posted;
use serde_json::{Map, Value, json};

use super::api::{Application, Reply, Status};
use super::store::{from_text, to_text};
use super::{Office, outbox};
use crate::failure::Refused;
use crate::sealed::random;

/// Past this many waiting requests, only those with an invitation are taken.
const MAX_PENDING: i64 = 10_000;
const PAGE: i64 = 1000;

/// The store keeps only a hash of a ticket or an invitation.
pub(super) fn holder_id(ticket: &B256) -> String {
    hex::encode(&keccak256(ticket)[..16])
}

/// The open attributes and the open claim, in a form to compare.
fn open_values(attributes: &[Option<Scalar>], claim: Option<Scalar>) -> String {
    let words = attributes.iter().chain([&claim]).flatten().flat_map(Words::to_words);
    words.map(hex::encode).collect()
}

impl Office {
    /// Queues a request, or approves it at once if it has an invitation. Sending it again does no harm.
    pub(crate) async fn apply(&self, application: Application) -> Result<Reply> {
        let Application { ticket, request, claim, invitation } = application;
        let (id, posted) = (holder_id(&ticket), Posted { request, claim });
        let signable = self.review(&posted)?;
        if let Some(code) = &invitation {
            let redeem = "UPDATE invitations SET holder = $1 WHERE hash = $2 AND open_values = $3 AND (holder IS NULL OR holder = $1)";
            let values = open_values(&signable.attributes(), signable.claim());
            let redeemed = sqlx::query(redeem)
                .bind(&id)
                .bind(hex::encode(keccak256(code.trim())))
                .bind(values)
                .execute(&self.store.pool)
                .await?;
            ensure!(
                redeemed.rows_affected() == 1,
                Refused("the invitation is unknown, used, or for other values".into())
            );
        }
        self.enqueue(&id, &posted, &signable, false, invitation.is_some()).await?;

        // A ticket keeps its first request, and an invitation must not approve any other.
        let (stored, status, _) = self.load(&id).await?;
        ensure!(self.review(&stored)? == signable, Refused("this ticket belongs to another request".into()));
        if invitation.is_some() && status == Status::Pending.name() {
            self.approve(&id).await?;
        }
        self.reply(&id).await?.context("the request is gone")
    }

    /// Checks the proofs, and that each open value is one of its type.
    pub(super) fn review(&self, posted: &Posted) -> Result<Signable> {
        let signable = self.keys.issuer.review(&posted.request, posted.claim.as_ref())?;
        self.describe(&signable)?;
        Ok(signable)
    }

    pub(super) async fn enqueue(
        &self,
        id: &str,
        posted: &Posted,
        signable: &Signable,
        on_chain: bool,
        invited: bool,
    ) -> Result<()> {
        let count = "SELECT COUNT(*) FROM holders WHERE status = 'pending' AND id <> $1";
        let pending: i64 = sqlx::query_scalar(count).bind(id).fetch_one(&self.store.pool).await?;
        ensure!(invited || pending < MAX_PENDING, Refused("the queue is full".into()));

        let mut transaction = self.store.pool.begin().await?;
        let insert = sqlx::query(
            "INSERT INTO holders (id, status, tag, on_chain) VALUES ($1, 'pending', $2, $3) ON CONFLICT DO NOTHING",
        );
        insert
            .bind(id)
            .bind(to_text(&self.keys.issuer.store_tag(signable.tag())))
            .bind(i64::from(on_chain))
            .execute(&mut *transaction)
            .await?;
        let insert = sqlx::query("INSERT INTO requests (holder, request) VALUES ($1, $2) ON CONFLICT DO NOTHING");
        insert.bind(id).bind(serde_json::to_string(posted)?).execute(&mut *transaction).await?;
        Ok(transaction.commit().await?)
    }

    /// Signs a holder's request. Its token comes with the next round of renewals.
    pub(crate) async fn approve(&self, id: &str) -> Result<()> {
        let ((posted, status, on_chain), issuer) = (self.load(id).await?, &self.keys.issuer);
        if status == Status::Approved.name() {
            return Ok(());
        }
        let answer = issuer.answer(&self.review(&posted)?, &mut OsRng)?;
        let mut transaction = self.store.pool.begin().await?;
        sqlx::query("UPDATE requests SET answer = $1 WHERE holder = $2")
            .bind(to_text(&answer))
            .bind(id)
            .execute(&mut *transaction)
            .await?;
        sqlx::query("UPDATE holders SET status = 'approved' WHERE id = $1").bind(id).execute(&mut *transaction).await?;
        if let Some(board) = self.board.as_ref().filter(|_| on_chain) {
            outbox::push(
                &mut transaction,
                &board.post_answer(&posted.request, issuer.public_key(), posted.claim.as_ref(), &answer)?,
            )
            .await?;
        }
        Ok(transaction.commit().await?)
    }

    /// Stops renewing a holder, under every ticket that has its tag. A token that it has stays good
    /// for that token's epoch.
    pub(crate) async fn drop_holder(&self, id: &str) -> Result<()> {
        let update = "UPDATE holders SET status = 'dropped' WHERE tag = (SELECT tag FROM holders WHERE id = $1)";
        let dropped = sqlx::query(update).bind(id).execute(&self.store.pool).await?.rows_affected();
        ensure!(dropped > 0, Refused(format!("no holder has the id {id:?}")));
        Ok(())
    }

    /// A code that approves one request with exactly these open values.
    pub(crate) async fn invite(&self, values: &Values) -> Result<String> {
        let (schema, slot) = (&self.keys.issuer.registry().schema, self.keys.issuer.slot());
        for (attribute, value) in schema.attributes().iter().zip(&values.attributes) {
            if attribute.blind == value.is_some() {
                bail!(Refused(format!(
                    "an invitation fixes each open value and no blind one, and that does not hold for {}",
                    attribute.name
                )));
            }
        }
        let own = values.claims.iter().find(|(claimed, _)| *claimed == slot).map(|(_, value)| *value);
        let claim = schema.claim().filter(|claim| !claim.blind).map(|_| own.unwrap_or_default());
        let code = hex::encode(random::<16>());
        let insert = sqlx::query("INSERT INTO invitations (hash, open_values) VALUES ($1, $2)");
        insert
            .bind(hex::encode(keccak256(&code)))
            .bind(open_values(&values.attributes, claim))
            .execute(&self.store.pool)
            .await?;
        Ok(code)
    }

    pub(crate) async fn reply(&self, id: &str) -> Result<Option<Reply>> {
        let select = "SELECT status, answer FROM holders JOIN requests ON holder = id WHERE id = $1";
        let row: Option<(String, Option<String>)> =
            sqlx::query_as(select).bind(id).fetch_optional(&self.store.pool).await?;
        let Some((status, answer)) = row else { return Ok(None) };
        let tokens: Vec<String> = sqlx::query_scalar("SELECT token FROM tokens WHERE holder = $1 ORDER BY epoch")
            .bind(id)
            .fetch_all(&self.store.pool)
            .await?;
        Ok(Some(Reply {
            id: id.into(),
            status: serde_json::from_value(status.into())?,
            answer: answer.as_deref().map(from_text).transpose()?,
            tokens: tokens.iter().map(|token| from_text(token)).collect::<Result<_>>()?,
        }))
    }

    /// Up to 1,000 holders with ids past `after`, with the values that approving them vouches for.
    pub(crate) async fn holders(&self, status: Option<Status>, after: &str) -> Result<Vec<Value>> {
        let select = "SELECT id, status, on_chain, renewed, request FROM holders JOIN requests ON holder = id \
                      WHERE id > $1 AND ($2 = '' OR status = $2) ORDER BY id LIMIT $3";
        let query = sqlx::query_as(select).bind(after).bind(status.map_or("", Status::name)).bind(PAGE);
        let rows: Vec<(String, String, i64, i64, String)> = query.fetch_all(&self.store.pool).await?;
        let entry = |(id, status, on_chain, renewed, request): (String, String, i64, i64, String)| {
            let posted: Posted = serde_json::from_str(&request)?;
            let (credential, values) = (
                B256::from(posted.request.aux.digest(self.network.registry())),
                self.describe(&self.keys.issuer.review(&posted.request, posted.claim.as_ref())?)?,
            );
            Ok(
                json!({ "id": id, "status": status, "credential": credential, "on_chain": on_chain == 1, "renewed": renewed, "values": values }),
            )
        };
        rows.into_iter().map(entry).collect()
    }

    fn describe(&self, signable: &Signable) -> Result<Map<String, Value>> {
        let schema = &self.keys.issuer.registry().schema;
        let claim = signable.claim().filter(|claim| *claim != Scalar::default());
        let values = schema
            .attributes()
            .iter()
            .zip(signable.attributes())
            .chain(schema.claim().map(|attribute| (attribute, claim)));
        let open = values.filter_map(|(attribute, value)| Some((attribute, value?)));
        open.map(|(attribute, value)| match attribute.decode(value) {
            Some(written) => Ok((attribute.name.clone(), written.into())),
            None => bail!(Refused(format!("{} is not a value of its type", attribute.name))),
        })
        .collect()
    }

    /// A holder's request, its status, and whether it came from the chain.
    async fn load(&self, id: &str) -> Result<(Posted, String, bool)> {
        let select = "SELECT request, status, on_chain FROM holders JOIN requests ON holder = id WHERE id = $1";
        let row: Option<(String, String, i64)> =
            sqlx::query_as(select).bind(id).fetch_optional(&self.store.pool).await?;
        let (request, status, on_chain) = row.ok_or_else(|| Refused(format!("no holder has the id {id:?}")))?;
        Ok((serde_json::from_str(&request)?, status, on_chain == 1))
    }
}
