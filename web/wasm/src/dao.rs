//! A DAO with private votes, for anyone and for its stakeholders.

use maacew_client::PrivateDeployment;
use maacew::Choice;
use std::sync::Arc;

use maacew::private_votes::{CheckedDelegateKey, DelegateKey, Mandate, Receipt};
use maacew::{Format, OsRng};
use maacew_bindings::alloy::primitives::U256;
use maacew_bindings::{Call, Proposal};
use maacew_client::Site;
use maacew_client::document::Document;
use maacew_client::messages::PrivateBallot;
use maacew_client::private_votes::{PrivateDao, Standing};
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;

use crate::connection::{endpoint, node, options};
use crate::convert::{self, big, bytes, checksummed, choice_name, proposal_id};
use crate::failure::Result;

/// See `Dao` in `src/dao.ts` for what each method means.
#[wasm_bindgen]
pub struct Dao(pub(crate) PrivateDao);

/// Reads the site, and checks its contracts against the node.
#[wasm_bindgen(js_name = connectDao)]
pub async fn connect(site: &str, mirrors: Vec<String>, milliseconds: u32) -> Result<Dao> {
    let site = Site::new(endpoint(site)?);
    let addresses = PrivateDeployment::fetch(&site).await?;
    let mut dao = PrivateDao::open(node(milliseconds), site, addresses, options()).await?;
    for mirror in mirrors.iter().rev() {
        dao = dao.with_mirror(Arc::new(endpoint(mirror)?));
    }
    Ok(Dao(dao))
}

#[wasm_bindgen]
impl Dao {
    pub fn info(&self) -> String {
        let PrivateDeployment { chain_id, governor, .. } = *self.0.addresses();
        json!({ "chainId": chain_id, "governor": checksummed(governor), "seats": self.0.bases().size() }).to_string()
    }

    pub async fn proposals(&self) -> Result<String> {
        let proposals = self.0.proposals().await?;
        let standings = self.0.standings(proposals.iter().map(|(id, _)| *id)).await?;
        let listed = proposals.iter().zip(&standings).map(|((_, proposal), standing)| describe(proposal, standing));
        Ok(Value::from_iter(listed).to_string())
    }

    pub async fn delegates(&self) -> Result<String> {
        Ok(Value::from_iter(self.0.delegates().await?.iter().map(listing)).to_string())
    }

    #[wasm_bindgen(js_name = mandateStatus)]
    pub async fn mandate_status(&self, account: &str) -> Result<String> {
        let status = self.0.mandate_status(convert::address(account)?).await?;
        let proposals = status.proposals.iter().map(
            |(terms, outcome)| json!({ "id": big(terms.id()), "counts": outcome.is_mandated(), "reason": outcome }),
        );
        let proposals = Value::from_iter(proposals);
        Ok(json!({ "seat": status.seat, "stake": big(status.stake), "unit": big(status.unit), "proposals": proposals })
            .to_string())
    }

    #[wasm_bindgen(js_name = prepareMandate)]
    pub async fn prepare_mandate(&self, account: &str, delegate: &str, key: Option<Vec<u8>>) -> Result<String> {
        let owner = convert::address(account)?;
        let key = match key {
            Some(file) => self.check_key(&file, delegate)?,
            None => self.0.delegate(convert::fingerprint(delegate)?).await?,
        };
        let prepared = self.0.prepare_mandate(owner, &key).await?;
        // A rival may have the seat by now, which sending deals with.
        let cost = self.0.mandate_cost(owner, &prepared).await.ok();
        let mut transaction = self.transaction(&prepared.call);
        transaction["from"] = checksummed(owner).into();
        Ok(json!({
            "transaction": transaction,
            "mandate": bytes(&prepared.mandate.to_bytes()),
            "delegate": listing(&key),
            "seat": prepared.seat,
            "replaces": prepared.replaces,
            "stake": big(prepared.stake),
            "unit": big(prepared.unit),
            "cost": cost.map(|(gas, wei)| json!({ "gas": big(gas), "wei": big(wei) })),
            "reveals": prepared.reveals(),
            "hasCommittee": self.0.current_committee().await?.is_some(),
        })
        .to_string())
    }

    #[wasm_bindgen(js_name = withdrawMandate)]
    pub fn withdraw_mandate(&self) -> String {
        self.transaction(&self.0.governor().mandates().resign()).to_string()
    }

    #[wasm_bindgen(js_name = preparePlainVote)]
    pub async fn prepare_plain_vote(&self, account: &str, proposal: &str, choice: &str) -> Result<String> {
        let governor = self.0.governor();
        let id = proposal_id(proposal)?;
        let support = match convert::choice(choice)? {
            Choice::Against => Choice::Against,
            Choice::For => Choice::For,
            Choice::Abstain => Choice::Abstain,
        };
        let stake = governor.plain_vote_stake(id, convert::address(account)?).await?;
        Ok(json!({ "transaction": self.transaction(&governor.plain_vote(id, support)), "stake": big(stake) })
            .to_string())
    }

    #[wasm_bindgen(js_name = nextSnapshotStep)]
    pub async fn next_snapshot_step(&self, account: &str, proposal: &str) -> Result<String> {
        let timepoint = self.0.terms(proposal_id(proposal)?).await?.timepoint;
        let chunk = self.0.governor().mandates().next_snapshot_chunk(timepoint, convert::address(account)?).await?;
        Ok(json!(chunk.map(|(call, _)| self.transaction(&call))).to_string())
    }

    #[wasm_bindgen(js_name = verifyDelegateKey)]
    pub fn verify_delegate_key(&self, key: &[u8], fingerprint: &str) -> Result<String> {
        Ok(listing(&self.check_key(key, fingerprint)?).to_string())
    }

    #[wasm_bindgen(js_name = verifyMandate)]
    pub fn verify_mandate(&self, mandate: &[u8]) -> Result<String> {
        let mandate = Mandate::from_bytes(mandate)?;
        mandate.check(self.0.bases())?;
        Ok(json!({ "seat": mandate.seat }).to_string())
    }

    #[wasm_bindgen(js_name = verifyVote)]
    pub async fn verify_vote(&self, ballot: Vec<u8>) -> Result<String> {
        let ballot = PrivateBallot::decode(&ballot)?;
        self.0.check_ballot(&ballot).await?;
        Ok(json!({
            "proposal": big(ballot.proposal),
            "choice": choice_name(ballot.vote.choice()),
            "transaction": self.transaction(&self.0.governor().vote(ballot.proposal, &ballot.vote)),
        })
        .to_string())
    }

    #[wasm_bindgen(js_name = verifyReceipt)]
    pub async fn verify_receipt(&self, receipt: Vec<u8>) -> Result<String> {
        let checked = self.0.check_receipt(&Receipt::from_bytes(&receipt)?).await?;
        let vote =
            checked.vote.map(|cast| json!({ "choice": choice_name(cast.vote.choice), "hash": cast.transaction }));
        Ok(json!({ "delegate": checked.delegate.to_string(), "proposal": big(checked.terms.id()), "vote": vote })
            .to_string())
    }
}

impl Dao {
    fn check_key(&self, file: &[u8], fingerprint: &str) -> Result<CheckedDelegateKey> {
        Ok(DelegateKey::from_bytes(file)?.check(self.0.bases(), convert::fingerprint(fingerprint)?, &mut OsRng)?)
    }

    fn transaction(&self, call: &Call) -> Value {
        convert::transaction(call, self.0.addresses().chain_id)
    }
}

fn listing(key: &CheckedDelegateKey) -> Value {
    json!({ "fingerprint": key.fingerprint().to_string(), "name": key.name() })
}

fn describe(proposal: &Proposal, standing: &Standing) -> Value {
    let action =
        |(call, value): &(Call, U256)| json!({ "to": checksummed(call.to), "value": big(value), "data": call.data });
    let [against, in_favour, abstain] = standing.votes.map(big);
    let terms = &standing.terms;
    json!({
        "id": big(terms.id()),
        "description": proposal.description,
        "actions": Value::from_iter(proposal.actions.iter().map(action)),
        "state": format!("{:?}", standing.state).to_lowercase(),
        "phase": terms.phase,
        "waitsFor": standing.waits_for,
        "secondsLeft": standing.clock.time(standing.ticks_left).map(|time| time.as_secs()),
        "isPrivate": terms.committee.is_some(),
        "privateVotes": terms.private_votes,
        "totals": { "against": against, "for": in_favour, "abstain": abstain },
    })
}
