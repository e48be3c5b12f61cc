//! `maacew trustee`

mod keygen;

use std::path::{Path, PathBuf};
use std::time::Duration;

use alloy::primitives::U256;
use anyhow::Result;
use maacew::Format;
use maacew::private_votes::OpeningShare;
use maacew_client::input;
use maacew_client::native::PrivateFile;
use maacew_client::results::BigInt;
use maacew_client::{Endpoint, describe};
use maacew_services::trustee::{TrusteeSecrets, TrusteeSettings};
use serde::Serialize;

use super::tally::{Opened, submit_opening};
use crate::flags::{Place, SenderFlags, ServerFlags, TrusteeFlags, start_logging, until_stopped};
use crate::output::Output;
use crate::ui::Ui;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Generate a committee's key with the other trustees. Run it again each time their files arrive
    Keygen(keygen::Args),
    /// Add up a proposal's encrypted votes, and make your share of their decryption
    Open(OpenArgs),
    /// Run the service: make your share for every proposal once its deadline is final, and serve the shares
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
    /// Restore a trustee's folder from a backup
    Restore(BackupArgs),
}

#[derive(clap::Args)]
pub(crate) struct OpeningFlags {
    /// A relayer to hand shares to, which submits the opening. Can be repeated
    #[arg(long, value_name = "URL")]
    relayer: Vec<Place>,
    /// How many confirmations make a deadline final [default: the node's finalized block]
    #[arg(long, value_name = "BLOCKS")]
    confirmations: Option<u64>,
    #[command(flatten)]
    trustee: TrusteeFlags,
}

#[derive(clap::Args)]
pub(crate) struct OpenArgs {
    /// The proposal's id [default: every one that waits for this committee]
    #[arg(value_parser = input::parse_amount::<U256>)]
    proposal: Option<U256>,
    /// Write the share to a file, for `tally open`
    #[arg(long, value_name = "FILE", requires = "proposal")]
    out: Option<PathBuf>,
    /// Also submit the opening, with the other shares that each --mirror has
    #[arg(long)]
    submit: bool,
    #[command(flatten)]
    opening: OpeningFlags,
    #[command(flatten)]
    sender: SenderFlags,
}

#[derive(clap::Args)]
pub(crate) struct BackupArgs {
    /// The backup's file
    file: PathBuf,
    #[command(flatten)]
    trustee: TrusteeFlags,
}

#[derive(Serialize)]
struct Shares {
    proposals: Vec<Share>,
}

#[derive(Serialize)]
struct Share {
    /// Left out where the opening's status has it.
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<BigInt>,
    trustee: u8,
    #[serde(flatten)]
    opening: Option<Opened>,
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
        Command::Open(args) => open(&args, ui).await,
        Command::Serve { poll, opening, server } => serve(poll, &opening, &server).await,
        Command::Backup(BackupArgs { file, trustee }) => copy(&trustee.secrets_path(), &file, &trustee, ui).await,
        Command::Restore(BackupArgs { file, trustee }) => copy(&file, &trustee.secrets_path(), &trustee, ui).await,
    }
}

async fn open(args: &OpenArgs, ui: Ui) -> Result<()> {
    let out = args.out.as_deref().map(Output::for_binary::<OpeningShare>).transpose()?;
    let relayers = args.opening.relayers()?;
    let trustee = args.opening.trustee.open(args.opening.confirmations).await?;
    let dao = trustee.dao();
    let sender = args.submit.then(|| args.sender.open(dao)).transpose()?;
    let proposals = match args.proposal {
        Some(id) => vec![id],
        None => trustee.awaiting().await?,
    };
    if proposals.is_empty() {
        ui.say("No proposal waits for this committee.");
    }

    // A failure of one proposal, or of one relayer, holds up no other.
    let mut failures = Vec::new();
    let mut opened = Vec::new();
    for id in proposals {
        let of_proposal = |error: anyhow::Error| error.context(format!("proposal {id}"));
        let (share, due) = match trustee.share(id).await {
            Ok(made) => made,
            Err(error) => {
                failures.push(of_proposal(error.into()));
                continue;
            }
        };
        ui.say(format!("Made the share of trustee {} for proposal {id}.", share.trustee));
        if let Some(out) = &out {
            out.write(&share.to_bytes())?;
        }
        for relayer in &relayers {
            match dao.send_share(relayer, id, &share).await {
                Ok(()) => ui.say(format!("Sent the share to {relayer}.")),
                Err(error) => failures.push(of_proposal(error.into())),
            }
        }
        let mut opening = None;
        if let Some(sender) = &sender {
            match submit_opening(dao, id, due, sender, ui).await {
                Ok(submitted) => opening = Some(submitted),
                Err(error) => failures.push(of_proposal(error)),
            }
        }
        let has_status = opening.as_ref().is_some_and(|opening| opening.status.is_some());
        opened.push(Share { id: (!has_status).then_some(id.into()), trustee: share.trustee, opening });
    }
    if !opened.is_empty() && out.is_none() && relayers.is_empty() && sender.is_none() {
        ui.warn("The share has not been sent to anyone: pass --relayer, --out or --submit.");
    }
    if let Some(last) = failures.pop() {
        for failure in failures {
            ui.warn(format!("Skipped {}", describe(failure.as_ref())));
        }
        return Err(last);
    }
    ui.result(&Shares { proposals: opened });
    Ok(())
}

async fn serve(poll: u64, opening: &OpeningFlags, server: &ServerFlags) -> Result<()> {
    start_logging();
    let mut settings = TrusteeSettings::default();
    settings.relayers = opening.relayers()?;
    settings.poll = Duration::from_millis(poll);
    let trustee = opening.trustee.open(opening.confirmations).await?;
    until_stopped(trustee.serve(server.bind().await?, settings)).await
}

async fn copy(from: &Path, to: &Path, trustee: &TrusteeFlags, ui: Ui) -> Result<()> {
    let file = trustee.passphrase.unlock::<TrusteeSecrets>(PrivateFile::new(from)).await?;
    // A copy from before it dealt would deal a second time.
    let number = file.content().key()?.number();
    file.copy_to(&PrivateFile::new(to)).await?;
    ui.say(format!("Wrote {to:?}, under the same passphrase. It has the key of trustee {number}."));
    ui.result(&Copied { file: to, trustee: number });
    Ok(())
}
