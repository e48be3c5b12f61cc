//! `maacew audit`

use alloy::primitives::{Address, U256};
use anyhow::{Result, ensure};
use serde_json::json;

use crate::failure::Refused;
use crate::network;
use crate::ui::{Ui, grouped};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The epoch's number [default: the latest sealed]
    #[arg(long, value_name = "N")]
    epoch: Option<u64>,
    #[command(flatten)]
    network: network::Args,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let network = args.network.connect().await?;
    let client = &network.client;
    network.check_creations().await?;

    let number = match args.epoch {
        Some(number) => number,
        None => client.latest_sealed().await?,
    };
    let published = network.table(number).await?;
    let epoch = published.epoch();
    ensure!(
        crate::hints::rebuild(&network, epoch, ui).await? == *published.table(),
        Refused("the published table is not the one that the hints make".into())
    );

    let roster = client.roster(number).await?;
    let owners: Vec<Address> = roster.values().copied().collect();
    let mut left_out = Vec::new();
    for ((slot, owner), weight) in roster.iter().zip(client.source_weights(number, &owners).await?) {
        match epoch.seats.get(slot) {
            Some(seat) => ensure!(
                U256::from(seat.weight) == weight,
                Refused(format!("slot {slot} weighs {}, but its source says {weight}", seat.weight))
            ),
            None => left_out.push((*slot, *owner, weight)),
        }
    }

    let (issuers, weight) = (epoch.seats.len(), epoch.total_weight());
    ui.say(format!(
        "Epoch {number} follows from public data: {issuers} issuers that weigh {}. {} were left out.",
        grouped(weight),
        left_out.len()
    ));
    left_out.iter().for_each(|(slot, owner, weight)| ui.say(format!("slot {slot}: {owner}, weight {weight}")));
    let left_out: Vec<_> = left_out
        .iter()
        .map(|(slot, owner, weight)| json!({ "slot": slot, "owner": owner, "weight": weight.to_string() }))
        .collect();
    ui.result(&json!({ "epoch": number, "issuers": issuers, "weight": weight.to_string(), "left_out": left_out }));
    Ok(())
}
