//! `maacew verify`

use std::path::PathBuf;

use alloy::primitives::B256;
use anyhow::Result;
use maacew::Verifier;
use serde_json::{Map, json};

use super::show::{ShowFile, Terms};
use crate::document::Document;
use crate::network;
use crate::ui::Ui;
use crate::wallet::disclosures;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// From `maacew show`
    file: PathBuf,
    #[command(flatten)]
    terms: Terms,
    #[command(flatten)]
    network: network::Args,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let (show, network) = (ShowFile::load(&args.file)?.show(), args.network.connect().await?);
    let ((number, policy, context), registry) = (args.terms.resolve(&network).await?, network.registry());
    let verified = Verifier::new(&network.string, registry, &network.client.epoch(number).await?)?
        .verify(&policy, &context, &show)?;

    let nullifier = B256::from(verified.nullifier);
    ui.say(format!(
        "Valid in epoch {number}. It shows:\n  - {}",
        disclosures(registry, &policy, &verified).join("\n  - ")
    ));
    ui.say(format!("To refuse replays, remember its nullifier: {nullifier}"));
    let disclosed = registry.schema.attributes().iter().zip(&verified.attributes);
    let attributes: Map<_, _> = disclosed
        .filter_map(|(attribute, value)| Some((attribute.name.clone(), attribute.decode((*value)?).into())))
        .collect();
    let claims: Vec<_> = verified.claims.iter().map(|value| registry.schema.claim()?.decode(*value)).collect();
    ui.result(&json!({
        "epoch": number, "nullifier": nullifier, "weight": verified.weight.to_string(),
        "attributes": attributes, "backers": verified.backers, "claims": claims,
    }));
    Ok(())
}
