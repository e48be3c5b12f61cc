//! `maacew trustee`

mod keygen;
mod open;

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;
use maacew_client::native::PrivateFile;
use maacew_client::sealed::SealedFile;
use maacew_client::{Endpoint, describe};
use maacew_services::trustee::{TrusteeSecrets, TrusteeSettings};
use serde::Serialize;

use crate::flags::{Place, ServerFlags, TrusteeFlags, start_logging, until_stopped};
use crate::ui::Ui;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Generate a committee's key with the other trustees. Pass --wait, or run it again each time their files arrive
    Keygen(keygen::Args),
    /// Make your share of a proposal's tally, and with enough of the others' shares, the proof of its outcome
    Open(Box<open::Args>),
    /// Run the service: do the same for every proposal once its deadline is final, and serve the shares and openings
    Serve {
        /// How often to poll the chain
        #[arg(long, value_name = "MILLISECONDS", default_value_t = 12_000, value_parser = clap::value_parser!(u64).range(1..))]
        poll: u64,
        #[command(flatten)]
        opening: OpeningFlags,
        #[command(flatten)]
        server: ServerFlags,
    },
    /// Copy the key, still encrypted, to a new file. A backup never goes out of date
    Backup(BackupArgs),
    /// Restore a trustee's folder from a backup. It sits out the proposals whose deadline has passed
    Restore(BackupArgs),
}

#[derive(clap::Args)]
pub(crate) struct OpeningFlags {
    /// A relayer, which passes shares between trustees and submits the opening. Can be repeated
    #[arg(long, value_name = "URL")]
    relayer: Vec<Place>,
    /// How many confirmations make a deadline final. A deeper reorganization can give a vote away [default: the node's finalized block]
    #[arg(long, value_name = "BLOCKS")]
    confirmations: Option<u64>,
    #[command(flatten)]
    trustee: TrusteeFlags,
}

#[derive(clap::Args)]
pub(crate) struct BackupArgs {
    /// The backup's file
    file: PathBuf,
    #[command(flatten)]
    trustee: TrusteeFlags,
}

#[derive(Serialize)]
struct Copied<'a> {
    file: &'a Path,
    trustee: u8,
}

impl OpeningFlags {
    fn relayers(&self) -> Result<Vec<Endpoint>> {
        self.relayer.iter().map(|place| place.endpoint().cloned()).collect()
    }
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    match command {
        Command::Keygen(args) => keygen::run(&args, ui).await,
        Command::Open(args) => open::run(&args, ui).await,
        Command::Serve { poll, opening, server } => serve(poll, &opening, &server).await,
        Command::Backup(BackupArgs { file, trustee }) => {
            copy(&trustee.secrets_path(), &file, &trustee, ui).await.map(drop)
        }
        Command::Restore(BackupArgs { file, trustee }) => restore(&file, &trustee, ui).await,
    }
}

async fn serve(poll: u64, opening: &OpeningFlags, server: &ServerFlags) -> Result<()> {
    start_logging();
    let mut settings = TrusteeSettings::default();
    settings.relayers = opening.relayers()?;
    settings.poll = Duration::from_millis(poll);
    let trustee = opening.trustee.open(opening.confirmations).await?;
    until_stopped(trustee.serve(server.bind().await?, settings)).await
}

async fn copy(from: &Path, to: &Path, trustee: &TrusteeFlags, ui: Ui) -> Result<SealedFile<TrusteeSecrets>> {
    let file = trustee.passphrase.unlock::<TrusteeSecrets>(PrivateFile::new(from)).await?;
    // A copy from before it dealt would deal a second time.
    let number = file.content().key()?.number();
    file.copy_to(&PrivateFile::new(to)).await?;
    ui.say(format!("Wrote {to:?}, under the same passphrase. It has the key of trustee {number}."));
    ui.result(&Copied { file: to, trustee: number });
    Ok(file)
}

/// The key is restored even with no node at hand. The record then starts when the trustee first runs.
async fn restore(backup: &Path, trustee: &TrusteeFlags, ui: Ui) -> Result<()> {
    let file = copy(backup, &trustee.secrets_path(), trustee, ui).await?;
    ui.warn("It sits out proposals whose deadline has passed, unless you copy the old home's `record` folder too.");
    let start_record = async {
        let dao = trustee.dao.connect().await?;
        file.content().check_dao(&dao)?;
        anyhow::Ok(trustee.record(file.content()).complete_since(&dao).await?)
    };
    if let Err(error) = start_record.await {
        ui.warn(format!(
            "This trustee will sit out each proposal that ends before its first `maacew trustee open` or `serve`, as \
             the chain's time could not be read: {}",
            describe(error.as_ref())
        ));
    }
    Ok(())
}
