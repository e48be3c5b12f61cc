//! A registry on chain with one disclosed attribute, and a holder whom a random half of its issuers back.

use alloy::primitives::TxHash;
use maacew::{Credential, Format, HolderKey, OsRng, Policy, Schema, Slot};
use maacew_client::host::Mode;
use maacew_client::wallet::WalletContents;
use maacew_client::{Deployment, Site};
use maacew_devnet::Chain;
use maacew_devnet::StagedRegistry;
use maacew_devnet::seeded::ceremony;
use rand_core::RngCore;
use serde_json::json;

use super::command::{Desk, write_site};
use super::{SealedRegistry, attribute, skewed_weight};

pub struct ShowChain {
    pub chain: Chain,
    pub addresses: Deployment,
    pub sealed: SealedRegistry,
    pub credential: Credential,
    pub policy: Policy,
}

impl ShowChain {
    pub async fn new(issuers: usize) -> Self {
        let schema = Schema::new(vec![attribute("role", false)], None).unwrap();
        let mut slots: Vec<Slot> = (0..issuers as Slot).collect();
        let weights: Vec<_> = slots.iter().map(|slot| (*slot, skewed_weight(*slot))).collect();
        let mut deployment = StagedRegistry::new(issuers, schema, &weights).await.unwrap();
        let table = deployment.run_epoch().await.unwrap();
        let addresses = addresses_of(&deployment);

        let StagedRegistry { chain, string, registry, members, .. } = deployment;
        let in_order = members.into_iter().map(|member| member.issuer).collect();
        let sealed = SealedRegistry { string, registry: registry.registry().clone(), issuers: in_order, table };
        slots.sort_by_cached_key(|_| OsRng.next_u64());
        let (credential, _) = sealed.holder(&slots[..issuers / 2]);
        let policy = Policy::hidden(credential.weight(sealed.table.epoch()) / 3).disclosing(1);
        Self { chain, addresses, sealed, credential, policy }
    }

    /// A folder with the site, the holder's wallet, and the file `policy`.
    pub async fn desk(&self) -> Desk {
        // Only the cache's key comes from the wallet's holder key.
        let wallet = json!({ "holder": HolderKey::generate(&mut OsRng), "credential": self.credential, "issuers": {} });
        let desk = Desk::new(
            self.chain.anvil().unwrap().endpoint(),
            serde_json::from_value::<WalletContents>(wallet).unwrap(),
        )
        .await;

        let SealedRegistry { string, issuers, table, .. } = &self.sealed;
        write_site(&desk.site(), &ceremony(issuers.len(), 1, 1).unwrap(), string, &self.addresses);
        desk.site().write(&Site::table_name(1), &table.table().to_bytes(), Mode::Create).unwrap();
        let policy = json!({ "threshold": self.policy.threshold, "disclose": ["role"] });
        std::fs::write(desk.path("policy"), policy.to_string()).unwrap();
        desk
    }
}

/// A show reads neither transaction.
fn addresses_of(deployment: &StagedRegistry) -> Deployment {
    let unread = TxHash::ZERO;
    let addresses = json!({
        "chain_id": deployment.chain.anvil().unwrap().chain_id(),
        "first_block": 0,
        "registry": deployment.registry.address(),
        "registry_transaction": unread,
        "verifier": deployment.verifier.address(),
        "verifier_transaction": unread,
    });
    serde_json::from_value(addresses).unwrap()
}
