//! `maacew verify`

use maacew_client::input::AttributeValue;
use std::path::PathBuf;

use alloy::primitives::B256;
use anyhow::Result;
use maacew::{Show, Verifier};
use maacew_client::native::files;
use maacew_client::show::{ShowFile, disclosed_values, disclosures};
use serde_json::json;

use crate::flags::{NetworkFlags, TermsFlags};
use crate::ui::{Ui, bulleted};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// From `maacew show`
    file: PathBuf,
    #[command(flatten)]
    terms: TermsFlags,
    #[command(flatten)]
    network: NetworkFlags,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let show = Show::from(files::read_document::<ShowFile>(&args.file)?);
    let deployment = args.network.connect().await?;
    let terms = args.terms.resolve(&deployment).await?;
    let epoch = deployment.registry_client().epoch(terms.epoch).await?;
    let verifier = Verifier::new(deployment.string(), deployment.registry(), &epoch)?;
    let verified = verifier.verify(&terms.policy, &terms.context, &show)?;

    let schema = &deployment.registry().schema;
    let shown = disclosures(schema, &terms.policy, &verified);
    let nullifier = B256::from(verified.nullifier);
    ui.say(format!("Valid in epoch {}. It shows:{}", terms.epoch, bulleted(&shown)));
    ui.say(format!("To refuse replays, remember its nullifier: {nullifier}"));

    let claims: Vec<_> = verified.claims.iter().map(|value| schema.claim()?.decode(*value)).collect();
    ui.result(&json!({
        "epoch": terms.epoch,
        "nullifier": nullifier,
        "weight": verified.weight.to_string(),
        "attributes": disclosed_values(schema, &verified),
        "backers": verified.backers,
        "claims": claims,
    }));
    Ok(())
}
