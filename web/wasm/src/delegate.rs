//! A delegate's wallet for private votes, and its votes.

use maacew::Format;
use maacew_client::document::Document;
use maacew_client::private_votes::{
    ApprovedVote, DelegateContents, DelegateWallet, OwnSeats, PreparedPrivateVote, PrivateDao,
};
use maacew_client::sealed::SealedFile;
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;
use zeroize::Zeroizing;

use crate::connection::{cache, endpoint};
use crate::convert::{self, big, bytes, checksummed, choice_name, proposal_id};
use crate::dao::Dao;
use crate::failure::{Failure, Result};
use crate::host::HostStorage;

/// See `Delegate` in `src/delegate.ts` for what each method means.
#[wasm_bindgen]
pub struct Delegate {
    wallet: DelegateWallet,
    name: String,
    /// The vote that was prepared last. It stays in here until it is approved.
    draft: Option<PreparedPrivateVote>,
    drafts_made: u32,
}

/// See `Vote` in `src/delegate.ts`.
#[wasm_bindgen]
pub struct Vote {
    vote: ApprovedVote,
    chain_id: u64,
}

#[wasm_bindgen]
impl Dao {
    #[wasm_bindgen(js_name = createDelegate)]
    pub async fn create_delegate(&self, storage: u32, passphrase: String, name: &str) -> Result<Delegate> {
        let passphrase = Zeroizing::new(passphrase);
        let file = SealedFile::create(HostStorage(storage), &passphrase, DelegateContents::generate(name)?).await?;
        Ok(Delegate::new(file, &self.0))
    }

    #[wasm_bindgen(js_name = openDelegate)]
    pub async fn open_delegate(&self, storage: u32, passphrase: String) -> Result<Delegate> {
        let passphrase = Zeroizing::new(passphrase);
        Ok(Delegate::new(SealedFile::open(HostStorage(storage), &passphrase).await?, &self.0))
    }
}

impl Delegate {
    fn new(file: SealedFile<DelegateContents>, dao: &PrivateDao) -> Self {
        let name = file.content().name().to_owned();
        let dao = dao.clone().with_cache(cache(file.content().cache_key()));
        Self { wallet: DelegateWallet::new(file, dao), name, draft: None, drafts_made: 0 }
    }

    fn chain_id(&self) -> u64 {
        self.wallet.dao().addresses().chain_id
    }
}

#[wasm_bindgen]
impl Delegate {
    pub fn info(&self) -> String {
        json!({ "fingerprint": self.wallet.fingerprint().to_string(), "name": self.name }).to_string()
    }

    #[wasm_bindgen(js_name = publicKey)]
    pub fn public_key(&self) -> Result<String> {
        let key = self.wallet.public_key()?;
        let call = self.wallet.dao().governor().mandates().publish_delegate_key(&key);
        Ok(json!({ "key": bytes(&key.to_bytes()), "transaction": convert::transaction(&call, self.chain_id()) })
            .to_string())
    }

    pub async fn status(&self) -> Result<String> {
        let status = self.wallet.status().await?;
        let mut proposals = Vec::new();
        for (terms, own) in &status.proposals {
            let mut listed = seats(own);
            listed["id"] = big(terms.id());
            proposals.push(listed);
        }
        let mut result = seats(&status.now);
        result["unit"] = big(status.unit);
        result["proposals"] = proposals.into();
        Ok(result.to_string())
    }

    #[wasm_bindgen(js_name = castVote)]
    pub async fn cast_vote(&self, proposal: &str) -> Result<String> {
        let cast = self.wallet.cast_vote(proposal_id(proposal)?).await?;
        Ok(json!(cast.map(|cast| json!({ "choice": choice_name(cast.vote.choice), "hash": cast.transaction })))
            .to_string())
    }

    #[wasm_bindgen(js_name = prepareVote)]
    pub async fn prepare_vote(&mut self, proposal: &str, choice: &str) -> Result<String> {
        let draft = self.wallet.prepare_vote(proposal_id(proposal)?, convert::choice(choice)?).await?;
        self.drafts_made += 1;
        let committee = draft.committee();
        let result = json!({
            "number": self.drafts_made,
            "weight": big(draft.weight()),
            "stake": big(draft.stake()),
            "reveals": draft.reveals(),
            "warnings": draft.warnings(),
            "committee": {
                "number": committee.number,
                "key": committee.key,
                "trustees": Value::from_iter(committee.trustees.iter().copied().map(checksummed)),
                "threshold": committee.threshold,
                "hasChanged": committee.has_changed,
            },
        });
        self.draft = Some(draft);
        Ok(result.to_string())
    }

    /// The number keeps an approval of one draft from releasing a later one, which may have another choice.
    pub async fn approve(&mut self, number: u32) -> Result<Vote> {
        let draft = self.draft.take_if(|_| number == self.drafts_made);
        let draft = draft.ok_or_else(|| Failure::input("that draft has been approved, or a later one replaces it"))?;
        Ok(Vote { vote: self.wallet.approve(draft).await?, chain_id: self.chain_id() })
    }

    pub async fn receipt(&self, proposal: &str) -> Result<String> {
        Ok(bytes(&self.wallet.receipt(proposal_id(proposal)?).await?.to_bytes()).to_string())
    }
}

#[wasm_bindgen]
impl Vote {
    pub fn info(&self) -> Result<String> {
        let transaction = convert::transaction(&self.vote.call(), self.chain_id);
        Ok(json!({ "ballot": bytes(&self.vote.ballot().encode()?), "transaction": transaction }).to_string())
    }

    pub async fn relay(&self, relayer: &str) -> Result<String> {
        Ok(json!(self.vote.relay(&endpoint(relayer)?).await?).to_string())
    }
}

fn seats(own: &OwnSeats) -> Value {
    let seats = own
        .seats
        .iter()
        .map(|(seat, (owner, weight))| json!({ "seat": seat, "owner": checksummed(*owner), "weight": big(weight) }));
    json!({ "seats": Value::from_iter(seats), "weight": big(own.weight), "totalWeight": big(own.total_weight) })
}
