//! Finding a seat when none is free.

use alloy::primitives::Address;
use alloy::primitives::aliases::U208;
use alloy::providers::Provider;
use maacew::OsRng;
use maacew::private_votes::Mandate;
use maacew_bindings::WeightTableClient;
use serde_json::json;

use super::dao::{Counting, Dao, proposal_to};

const NOTICE: u64 = 10;

#[tokio::test]
async fn a_full_house_has_a_seat_only_once_one_is_forfeited() {
    let dao = Dao::deploy(Counting::Blocks).await;
    let mandates = dao.governor.mandates();
    dao.pass_in_public(&proposal_to(mandates.set_notice(NOTICE), "A short notice"), &[&dao.account(1)]).await.unwrap();
    let table = WeightTableClient::connect(&dao.node, mandates.settings().await.unwrap().weight_source).await.unwrap();
    let set_stakes = async |owners: &[Address], stake: u8| {
        let entries: Vec<_> = owners.iter().map(|owner| (*owner, U208::from(stake))).collect();
        table.set(&entries).remove(0).0.send(&dao.node).await.unwrap();
        dao.cheat("anvil_mine", json!([1])).await;
    };
    let owners: Vec<Address> = (0x80..).take(dao.bases.size()).map(Address::repeat_byte).collect();
    set_stakes(&owners, 10).await;

    let delegate = &dao.delegates[0];
    let key = delegate.public_key(&dao.bases, "", &mut OsRng).unwrap();
    let key = key.check(&dao.bases, delegate.fingerprint(), &mut OsRng).unwrap();
    dao.cheat("anvil_autoImpersonateAccount", json!([true])).await;
    for (seat, owner) in (0..).zip(&owners) {
        let mandate = Mandate::new(&dao.bases, &mandates.contract(), seat, owner.into_array(), &key, &mut OsRng);
        let call = mandates.give(&dao.bases, &mandate.unwrap()).unwrap();
        dao.cheat("anvil_setBalance", json!([owner, "0xffffffffffffffff"])).await;
        let request = json!([{ "from": owner, "to": call.to, "data": call.data, "gas": "0x200000" }]);
        dao.cheat("eth_sendTransactionSync", request).await;
    }
    let newcomer = dao.anvil.addresses()[1];
    assert_eq!(mandates.seat_for(newcomer).await.unwrap(), None);
    assert_eq!(mandates.seat_for(owners[9]).await.unwrap(), Some(9));

    // Its owner is safe until it has lacked the minimum for the whole notice.
    set_stakes(&owners[40..41], 9).await;
    assert_eq!(mandates.seat_for(newcomer).await.unwrap(), None);
    dao.wait_past(dao.node.get_block_number().await.unwrap() + NOTICE).await.unwrap();
    assert_eq!(mandates.seat_for(newcomer).await.unwrap(), Some(40));
    dao.give(1, 40, 0).await;
    assert_eq!(mandates.seat_of(owners[40]).await.unwrap(), None);
}
