//! What a stakeholder sees of its holders before it vouches for them.

use alloy::primitives::B256;
use maacew::{Attribute, Scalar, Signable};
use maacew_bindings::Posted;
use maacew_client::input::AttributeValue;
use maacew_client::input::Values;
use maacew_client::messages::Status;
use maacew_client::show::is_hashed;
use serde::Serialize;
use serde_json::{Map, Value};
use sqlx::any::AnyRow;
use sqlx::{FromRow, Row};

use super::holders::parse_status;
use super::service::IssuerService;
use crate::error::{Error, Refusal};

/// Holders in one page of a listing.
const PAGE: usize = 1000;
/// A longer text is shown as its hash.
const LONGEST_TEXT: usize = 4096;

/// One holder, as a stakeholder sees it before deciding.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct HolderRecord {
    /// What [`IssuerService::approve`] and [`IssuerService::drop_holder`] take.
    pub id: String,
    /// The decision so far.
    pub status: Status,
    /// The credential's id. Anyone can send a request, so compare this with what the delegate tells you.
    pub credential: B256,
    /// Whether the request came from the board, where its answer and tokens are then posted.
    pub on_chain: bool,
    /// The last epoch that the holder has a token for, or zero.
    pub renewed: i64,
    /// By name, the open values that approving it vouches for. They are the holder's text.
    pub values: Map<String, Value>,
    /// The names of those that are long texts, of which only a hash is known. [`IssuerService::check_values`] compares
    /// them with what the delegate says they are.
    pub hashed: Vec<String>,
}

/// One value that an issuer signs in the clear.
pub(super) struct OpenValue<'a> {
    attribute: &'a Attribute,
    value: Scalar,
    written: String,
    /// The text that `value` is the hash of, if that is known.
    pub(super) long_text: Option<String>,
}

impl IssuerService {
    /// One page of up to 1,000 holders, in the order of their ids, with any status or only one. A holder whose row is
    /// damaged is logged and left out.
    ///
    /// `after` is the last id of the page before, or `""` for the first. An empty page is the end.
    ///
    /// # Errors
    ///
    /// The database's.
    pub async fn holders(&self, status: Option<Status>, after: &str) -> Result<Vec<HolderRecord>, Error> {
        let select = "SELECT id, status, on_chain, renewed, request, texts FROM holders JOIN requests ON holder = id \
                      WHERE id > $1 AND ($2 = '' OR status = $2) ORDER BY id LIMIT $3";
        let mut after = after.to_owned();
        let mut records = Vec::new();
        // A page whose rows are all damaged must not pass for the end.
        while records.is_empty() {
            let query = sqlx::query(select).bind(after).bind(status.map_or("", Status::name)).bind(PAGE as i64);
            let rows = query.fetch_all(&self.store.pool).await?;
            for row in &rows {
                match self.record(row) {
                    Ok(record) => records.push(record),
                    Err(error) => self.report_damage(&error),
                }
            }
            let Some(last) = rows.last() else { break };
            after = last.try_get(0)?;
        }
        Ok(records)
    }

    /// Checks that a holder's request has each of the open values that `values` gives.
    ///
    /// # Errors
    ///
    /// [`Refusal::OtherValue`], [`Refusal::UnknownHolder`], and the database's.
    pub async fn check_values(&self, id: &str, values: &Values) -> Result<(), Error> {
        let signable = self.review(&self.stored_request(id).await?.posted)?;
        let schema = &self.deployment.registry().schema;
        let own_claim = values.claims.iter().find(|(slot, _)| *slot == self.issuer().slot()).map(|(_, value)| *value);

        let attributes = schema.attributes().iter().chain(schema.claim());
        let expected = values.attributes.iter().copied().chain([own_claim]);
        let found = signable.attributes().into_iter().chain([signable.claim()]);
        for ((attribute, expected), found) in attributes.zip(expected).zip(found) {
            if expected.is_some() && expected != found {
                return Err(Refusal::OtherValue { attribute: attribute.name.clone() }.into());
            }
        }
        Ok(())
    }

    /// The open attributes and any open claim. `texts` are a stranger's word on what the long ones say.
    pub(super) fn open_values(&self, signable: &Signable, texts: &[String]) -> Result<Vec<OpenValue<'_>>, Refusal> {
        let schema = &self.deployment.registry().schema;
        // A claim of zero is no claim.
        let claim = signable.claim().filter(|value| *value != Scalar::default());
        let attributes = schema.attributes().iter().chain(schema.claim());

        let mut open = Vec::new();
        for (attribute, value) in attributes.zip(signable.attributes().into_iter().chain([claim])) {
            let Some(value) = value else { continue };
            let Some(written) = attribute.decode(value) else {
                return Err(Refusal::ValueOutsideType { attribute: attribute.name.clone() });
            };
            let candidates = texts.iter().take(schema.attributes().len() + 1);
            let mut long_texts = candidates.filter(|text| text.len() <= LONGEST_TEXT && is_hashed(attribute, value));
            let long_text = long_texts.find(|text| attribute.encode(text) == Ok(value)).cloned();
            open.push(OpenValue { attribute, value, written, long_text });
        }
        Ok(open)
    }

    /// The id is left out of the log, which names no holder.
    pub(super) fn report_damage(&self, error: &Error) {
        self.metrics.damaged_rows.inc();
        tracing::warn!(error = maacew_client::describe(error), "a damaged row is passed over");
    }

    fn record(&self, row: &AnyRow) -> Result<HolderRecord, Error> {
        let (id, status, on_chain, renewed, request, texts) =
            <(String, String, i64, i64, String, String)>::from_row(row)?;
        let posted: Posted = serde_json::from_str(&request).map_err(Error::damaged)?;
        let texts: Vec<String> = serde_json::from_str(&texts).unwrap_or_default();
        let signable = self.issuer().review(&posted.request, posted.claim.as_ref())?;

        let mut values = Map::new();
        let mut hashed = Vec::new();
        for OpenValue { attribute, value, written, long_text } in self.open_values(&signable, &texts)? {
            if long_text.is_none() && is_hashed(attribute, value) {
                hashed.push(attribute.name.clone());
            }
            values.insert(attribute.name.clone(), long_text.unwrap_or(written).into());
        }
        Ok(HolderRecord {
            id,
            status: parse_status(status)?,
            credential: self.credential_id(&posted),
            on_chain: on_chain == 1,
            renewed,
            values,
            hashed,
        })
    }
}
