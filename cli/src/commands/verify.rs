//! `maacew verify`

use std::path::PathBuf;

use anyhow::Result;
use maacew::Show;
use maacew_client::native::files;
use maacew_client::show::ShowFile;

use crate::flags::{NetworkFlags, TermsFlags};
use crate::ui::{Ui, bulleted};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The show's file, from `maacew show`
    file: PathBuf,
    #[command(flatten)]
    terms: TermsFlags,
    #[command(flatten)]
    network: NetworkFlags,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let show = Show::from(files::read_document::<ShowFile>(&args.file)?);
    let deployment = args.network.connect().await?;
    let shown = args.terms.resolve(&deployment).await?.verify(&deployment, &show).await?;
    ui.say(format!("Valid in epoch {}. It shows:{}", shown.epoch, bulleted(&shown.reveals)));
    ui.say(format!("To refuse replays, remember its nullifier: {}", shown.nullifier));
    ui.result(&shown);
    Ok(())
}
