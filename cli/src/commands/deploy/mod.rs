//! `maacew deploy`

mod args;
mod private;
mod private_flags;
mod site;

use anyhow::Result;
use maacew_client::Addresses;
use maacew_client::host::MAX_BYTES;
use maacew_client::native::{JournalFile, files};

pub(crate) use self::args::Args;
pub(super) use self::site::{Deployed, publish, write_ceremony};
use self::site::{JOURNAL, advise_resuming};
use super::ceremony::read_string;
use super::dao::warn_of_control;
use crate::config;
use crate::ui::Ui;

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let site = args.network.new_site_folder()?;
    let string = read_string(&args.ceremony, ui)?;
    if args.private.is_chosen {
        return private::run(&args, &string, site, ui).await;
    }
    let schema = config::read_schema(args.schema.as_deref())?;
    // A schema that does not fit the string is refused before anyone is asked for a password.
    ui.working("deriving bases", || maacew_bindings::constructor_parameters(&string, &schema))?;
    let node = args.network.node().await?;
    let mut plan = args.plan(&node, ui).await?;
    plan.schema = schema;
    let journal = JournalFile::new(site.path().join(JOURNAL));
    let deployer = args.account.open_for_deployment(&node, journal.clone())?;

    // Before anything is paid for, so that a folder which cannot be written costs nothing.
    let ceremony = files::read(&args.ceremony, MAX_BYTES)?;
    write_ceremony(site, &ceremony, &string, ui)?;
    let deployed = plan.deploy(&string, &deployer.provider, deployer.address, &ui.task_bars()).await;
    let addresses = Addresses::Credentials(deployed.inspect_err(|_| advise_resuming(site, ui))?);
    publish(&addresses, site, ui)?;
    journal.clear()?;

    let deployment = args.network.unpublished(addresses.clone(), &ceremony).credentials(&node).await?;
    ui.result(&Deployed { addresses, seats: None, warnings: warn_of_control(&deployment, ui).await? });
    Ok(())
}
