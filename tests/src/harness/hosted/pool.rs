//! What happens to a transaction on its way to anvil, which mines whatever reaches it.

use alloy::consensus::{Transaction, TxEnvelope};
use alloy::eips::Decodable2718;
use alloy::primitives::{Address, Bytes, TxHash, U128};
use serde_json::{Value, json};

use super::{Answer, Failure, Fault, Habits, Node, is_due};

/// One signed transaction. Several may have the same sender and nonce.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Offer {
    pub(crate) hash: TxHash,
    pub(crate) sender: Address,
    pub(crate) nonce: u64,
    pub(crate) max_fee: u128,
    pub(crate) tip: u128,
}

impl Offer {
    fn decode(raw: &Value) -> Self {
        let raw: Bytes = raw.as_str().unwrap().parse().unwrap();
        let signed = TxEnvelope::decode_2718_exact(&raw).unwrap();
        Self {
            hash: *signed.tx_hash(),
            sender: signed.signature().recover_address_from_prehash(&signed.signature_hash()).unwrap(),
            nonce: signed.nonce(),
            max_fee: signed.max_fee_per_gas(),
            tip: signed.priority_fee_or_price(),
        }
    }

    fn competes_with(&self, other: &Self) -> bool {
        self.sender == other.sender && self.nonce == other.nonce
    }

    /// geth wants both parts a tenth higher.
    fn outbids(&self, other: &Self) -> bool {
        self.max_fee * 10 >= other.max_fee * 11 && self.tip * 10 >= other.tip * 11
    }
}

impl Node {
    pub(super) async fn send(&self, habits: &Habits, params: Value) -> Answer {
        let offer = Offer::decode(&params[0]);
        let (is_new, place) = self.note(offer);
        let is_turn_of = |every| place.is_some_and(|place| is_due(every, place));

        let is_stranded = offer.tip < habits.least_mined_tip || is_turn_of(habits.strands_every);
        self.enter_pool(offer, is_stranded)?;
        if is_stranded {
            self.meet(Fault::Stranded);
        } else {
            if is_turn_of(habits.spikes_every) {
                self.meet(Fault::Spike);
                self.ask("anvil_setNextBlockBaseFeePerGas", json!([U128::from(offer.max_fee * 3 / 2)])).await?;
            }
            self.ask("eth_sendRawTransaction", params).await?;
        }

        if !habits.loses_send_replies || !is_new {
            return Ok(json!(offer.hash));
        }
        // A gateway either gives up, or sends it again by itself and passes on what geth says to that.
        Err(match self.meet(Fault::LostReply) % 3 {
            0 if !is_stranded => Failure::new(-32000, "nonce too low"),
            2 => Failure::new(-32000, "already known"),
            _ => Failure::GATEWAY,
        })
    }

    /// Whether the offer is new, and if it is the first for its nonce, that transaction's place among all, from 1.
    fn note(&self, offer: Offer) -> (bool, Option<u64>) {
        let mut record = self.record();
        if record.offers.contains(&offer) {
            return (false, None);
        }
        let is_first = !record.offers.iter().any(|earlier| earlier.competes_with(&offer));
        record.offers.push(offer);
        record.transactions += u64::from(is_first);
        (true, is_first.then_some(record.transactions))
    }

    fn enter_pool(&self, offer: Offer, is_stranded: bool) -> Result<(), Failure> {
        let pool = &mut self.record().stranded;
        match pool.iter().find(|waiting| waiting.competes_with(&offer)) {
            Some(waiting) if *waiting == offer && is_stranded => return Err(Failure::new(-32000, "already known")),
            Some(waiting) if *waiting != offer && !offer.outbids(waiting) => {
                return Err(Failure::new(-32000, "replacement transaction underpriced"));
            }
            _ => pool.retain(|waiting| !waiting.competes_with(&offer)),
        }
        if is_stranded {
            pool.push(offer);
        }
        Ok(())
    }

    /// The nonce after `sender`'s stranded transactions, if it has any.
    pub(super) fn next_pending_nonce(&self, sender: Address) -> Option<u64> {
        self.record().stranded.iter().filter(|offer| offer.sender == sender).map(|offer| offer.nonce + 1).max()
    }
}
