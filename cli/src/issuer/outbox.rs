//! Calls to the board. One is stored with the change that it publishes, and sent until it is final.

use alloy::primitives::{Address, hex, keccak256};
use alloy::providers::{DynProvider, Provider};
use anyhow::Result;
use maacew_bindings::Call;
use sqlx::AnyConnection;

use super::Store;

pub(super) async fn push(transaction: &mut AnyConnection, call: &Call) -> Result<()> {
    let insert = sqlx::query("INSERT INTO outbox (id, calldata) VALUES ($1, $2) ON CONFLICT DO NOTHING");
    insert.bind(hex::encode(keccak256(&call.data))).bind(hex::encode(&call.data)).execute(transaction).await?;
    Ok(())
}

/// Posting twice does no harm but for the gas, so after a crash a call may be sent again.
pub(super) async fn flush(store: &Store, board: Address, payer: &DynProvider, confirmations: u64) -> Result<()> {
    let rows: Vec<(String, Option<String>)> =
        sqlx::query_as("SELECT id, transaction_hash FROM outbox").fetch_all(&store.pool).await?;
    for (id, hash) in rows {
        let receipt = match hash {
            Some(hash) => payer.get_transaction_receipt(hash.parse()?).await?,
            None => None,
        };
        if let Some(block) = receipt.filter(|receipt| receipt.status()).and_then(|receipt| receipt.block_number) {
            if block.saturating_add(confirmations) <= payer.get_block_number().await? {
                sqlx::query("DELETE FROM outbox WHERE id = $1").bind(&id).execute(&store.pool).await?;
            }
            continue;
        }
        let data: Option<String> = sqlx::query_scalar("SELECT calldata FROM outbox WHERE id = $1")
            .bind(&id)
            .fetch_optional(&store.pool)
            .await?;
        let Some(data) = data else { continue };
        match (Call { to: board, data: hex::decode(data)?.into() }).send(payer).await {
            Ok(receipt) => {
                let update = sqlx::query("UPDATE outbox SET transaction_hash = $1 WHERE id = $2");
                update.bind(receipt.transaction_hash.to_string()).bind(&id).execute(&store.pool).await?;
            }
            // After a reorganization, its epoch may be sealed again later. It must not hold up the rest.
            Err(maacew_bindings::Error::Revert(revert)) => tracing::warn!(%revert, "the board refuses a call for now"),
            Err(error) => return Err(error.into()),
        }
    }
    Ok(())
}
