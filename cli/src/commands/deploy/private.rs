//! `maacew deploy --private`

use anyhow::{Context, Result};
use maacew::ReferenceString;
use maacew::private_votes::VoteBases;
use maacew_client::Addresses;
use maacew_client::host::MAX_BYTES;
use maacew_client::native::{Folder, JournalFile, files};

use super::args::Args;

use super::site::{Deployed, JOURNAL, advise_resuming, publish, write_ceremony};
use crate::config;
use crate::ui::Ui;

const TOTALS_WARNING: &str = "seats' weights are public, so published totals can give every seat's side away";

pub(super) async fn run(args: &Args, string: &ReferenceString, site: &Folder, ui: Ui) -> Result<()> {
    let bases = VoteBases::new(string).with_context(|| config::cannot_use(&args.ceremony))?;
    let node = args.network.node().await?;
    let plan = args.plan(&node, ui).await?;
    let warnings = Vec::from_iter(plan.publish_totals.then(|| TOTALS_WARNING.into()));
    for warning in &warnings {
        ui.warn(format!("WARNING: {warning}"));
    }
    let journal = JournalFile::new(site.path().join(JOURNAL));
    let deployer = args.account.open_for_deployment(&node, journal.clone())?;

    // Before anything is paid for, so that a folder which cannot be written costs nothing.
    write_ceremony(site, &files::read(&args.ceremony, MAX_BYTES)?, string, ui)?;
    let deployed = plan.deploy_private(&bases, &deployer.provider, deployer.address).await;
    let addresses = Addresses::PrivateVotes(deployed.inspect_err(|_| advise_resuming(site, ui))?);
    publish(&addresses, site, ui)?;
    journal.clear()?;

    ui.say("Proposals are public until the DAO appoints a committee. Its trustees start with `maacew trustee keygen`.");
    ui.result(&Deployed { addresses, seats: Some(bases.size()), warnings });
    Ok(())
}
