//! Codes that approve one request in advance. The database keeps only a hash of each.

use alloy::primitives::{hex, keccak256};
use maacew::{Scalar, Signable, Words};
use maacew_client::input::Values;

use super::keys::random_hex;
use super::service::IssuerService;
use super::store::Store;
use crate::error::{Error, Refusal};

impl IssuerService {
    /// A secret code that approves the first request to bring it with exactly these open values. Blind values are the
    /// holder's choice.
    ///
    /// # Errors
    ///
    /// [`Refusal::InvitationValues`] if an open value is missing or a blind one is given, and the database's.
    pub async fn invite(&self, values: &Values) -> Result<String, Error> {
        let schema = &self.deployment.registry().schema;
        for (attribute, value) in schema.attributes().iter().zip(&values.attributes) {
            let is_open = !attribute.blind;
            if is_open != value.is_some() {
                return Err(Refusal::InvitationValues { attribute: attribute.name.clone() }.into());
            }
        }

        // Where claims are open, giving none for this slot fixes it at zero.
        let own_claim = values.claims.iter().find(|(slot, _)| *slot == self.issuer().slot());
        let open_claim = match schema.claim() {
            Some(claim) if !claim.blind => Some(own_claim.map(|(_, value)| *value).unwrap_or_default()),
            _ => None,
        };

        let code = random_hex::<16>();
        sqlx::query("INSERT INTO invitations (hash, open_values) VALUES ($1, $2)")
            .bind(code_hash(&code))
            .bind(comparable(&values.attributes, open_claim))
            .execute(&self.store.pool)
            .await?;
        Ok(code)
    }
}

/// Ties an invitation to one holder, in one statement, so that two who race cannot both use it. That holder may bring
/// it again.
pub(super) async fn redeem(store: &Store, code: &str, holder: &str, signable: &Signable) -> Result<(), Error> {
    let update = "UPDATE invitations SET holder = $1 \
                  WHERE hash = $2 AND open_values = $3 AND (holder IS NULL OR holder = $1)";
    let redeemed = sqlx::query(update)
        .bind(holder)
        .bind(code_hash(code.trim()))
        .bind(comparable(&signable.attributes(), signable.claim()))
        .execute(&store.pool)
        .await?;
    if redeemed.rows_affected() != 1 {
        return Err(Refusal::BadInvitation.into());
    }
    Ok(())
}

fn code_hash(code: &str) -> String {
    hex::encode(keccak256(code))
}

/// The open attributes and then the open claim, as one string for the database to compare.
fn comparable(attributes: &[Option<Scalar>], claim: Option<Scalar>) -> String {
    let open = attributes.iter().chain([&claim]).flatten();
    open.flat_map(Words::to_words).map(hex::encode).collect()
}
