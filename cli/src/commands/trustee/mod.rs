//! `maacew trustee`

mod keygen;

use maacew_client::input;
use std::path::{Path, PathBuf};
use std::time::Duration;

use alloy::primitives::U256;
use anyhow::Result;
use maacew::Format;
use maacew::private_votes::OpeningShare;
use maacew_client::native::PrivateFile;
use maacew_client::{Endpoint, describe};
use maacew_services::trustee::{TrusteeSecrets, TrusteeSettings};
use serde_json::{Value, json};

use super::tally::submit_opening;
use crate::flags::{Place, SenderFlags, ServerFlags, TrusteeFlags, start_logging, until_stopped};
use crate::output::Output;
use crate::ui::Ui;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Make a committee's key with the others. Run it again whenever their files have come
    Keygen(keygen::Args),
    /// Add up a proposal's votes, and give your share of its opening
    Open(OpenArgs),
    /// Do that for every proposal, once its deadline is final, and serve the shares
    Serve {
        /// The pause between two looks at the chain
        #[arg(long, value_name = "MILLISECONDS", default_value_t = 12_000, value_parser = clap::value_parser!(u64).range(1..))]
        poll: u64,
        #[command(flatten)]
        opening: OpeningFlags,
        #[command(flatten)]
        server: ServerFlags,
    },
    /// Copy the key, still encrypted, to a new file. One backup lasts for good
    Backup(BackupArgs),
    /// Make a home from a backup
    Restore(BackupArgs),
}

#[derive(clap::Args)]
pub(crate) struct OpeningFlags {
    /// A relayer to hand shares to, which submits the opening; give it once for each
    #[arg(long, value_name = "URL")]
    relayer: Vec<Place>,
    /// The depth at which a deadline is taken as final [default: the node's finalized block]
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
    /// The backup
    file: PathBuf,
    #[command(flatten)]
    trustee: TrusteeFlags,
}

impl OpeningFlags {
    fn relayers(&self) -> Result<Vec<Endpoint>> {
        self.relayer.iter().map(|place| place.endpoint().cloned()).collect()
    }
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    let result = match command {
        Command::Keygen(args) => keygen::run(&args, ui).await?,
        Command::Open(args) => open(&args, ui).await?,
        Command::Serve { poll, opening, server } => return serve(poll, &opening, &server).await,
        Command::Backup(BackupArgs { file, trustee }) => copy(&trustee.secrets_path(), &file, &trustee, ui).await?,
        Command::Restore(BackupArgs { file, trustee }) => copy(&file, &trustee.secrets_path(), &trustee, ui).await?,
    };
    ui.result(&result);
    Ok(())
}

async fn open(args: &OpenArgs, ui: Ui) -> Result<Value> {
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

    // One proposal's trouble, or one relayer's, holds up no other.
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
                Ok(()) => ui.say(format!("{relayer} has it.")),
                Err(error) => failures.push(of_proposal(error.into())),
            }
        }
        let mut result = json!({});
        if let Some(sender) = &sender {
            match submit_opening(dao, id, due, sender, ui).await {
                Ok(submitted) => result = submitted,
                Err(error) => failures.push(of_proposal(error)),
            }
        }
        result["id"] = json!(id.to_string());
        result["trustee"] = json!(share.trustee);
        opened.push(result);
    }
    if !opened.is_empty() && out.is_none() && relayers.is_empty() && sender.is_none() {
        ui.warn("Nobody else has it yet: pass --relayer, --out or --submit.");
    }
    if let Some(last) = failures.pop() {
        for failure in failures {
            ui.warn(format!("Passed over {}", describe(failure.as_ref())));
        }
        return Err(last);
    }
    Ok(json!({ "proposals": opened }))
}

async fn serve(poll: u64, opening: &OpeningFlags, server: &ServerFlags) -> Result<()> {
    start_logging();
    let mut settings = TrusteeSettings::default();
    settings.relayers = opening.relayers()?;
    settings.poll = Duration::from_millis(poll);
    let trustee = opening.trustee.open(opening.confirmations).await?;
    until_stopped(trustee.serve(server.bind().await?, settings)).await
}

async fn copy(from: &Path, to: &Path, trustee: &TrusteeFlags, ui: Ui) -> Result<Value> {
    let file = trustee.passphrase.unlock::<TrusteeSecrets>(PrivateFile::new(from)).await?;
    // A copy from before it dealt would deal a second time.
    let number = file.content().key()?.number();
    file.copy_to(&PrivateFile::new(to)).await?;
    ui.say(format!("Wrote {to:?}, under the same passphrase. It has the key of trustee {number}."));
    Ok(json!({ "file": to, "trustee": number }))
}
