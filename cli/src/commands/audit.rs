//! `maacew audit`

use anyhow::{Result, ensure};
use maacew_services::coordinator::{self, Audit, LeftOut};
use serde_json::json;

use super::dao::warn_of_control;
use crate::failure::Unchecked;
use crate::flags::NetworkFlags;
use crate::ui::{Ui, grouped};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The epoch's number [default: the latest sealed]
    #[arg(long, value_name = "N")]
    epoch: Option<u64>,
    #[command(flatten)]
    network: NetworkFlags,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let deployment = args.network.connect().await?;
    let Audit { epoch, left_out, creations_checked, .. } =
        coordinator::audit(&deployment, args.epoch, &ui.task_bars()).await?;

    ui.say(format!(
        "Epoch {} follows from public data: {} issuers that weigh {} units. {} were left out.",
        epoch.number,
        epoch.seats.len(),
        grouped(epoch.total_weight()),
        left_out.len()
    ));
    let mut rows = Vec::new();
    for LeftOut { slot, owner, weight, .. } in left_out {
        ui.say(format!("slot {slot}: {owner}, {weight} units"));
        rows.push(json!({ "slot": slot, "owner": owner, "weight": weight.to_string() }));
    }
    let warnings = warn_of_control(&deployment, ui).await?;
    ui.result(&json!({
        "epoch": epoch.number,
        "issuers": epoch.seats.len(),
        "weight": epoch.total_weight().to_string(),
        "left_out": rows,
        "creations_checked": creations_checked,
        "warnings": warnings,
    }));
    ensure!(
        creations_checked,
        Unchecked(
            "how the contracts were created, as this node has forgotten it. The rest holds: for all, use an archive node"
        )
    );
    Ok(())
}
