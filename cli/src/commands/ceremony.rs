//! `maacew ceremony`

use std::path::{Path, PathBuf};

use alloy::primitives::B256;
use anyhow::{Context, Result, ensure};
use maacew::private_votes::VoteBases;
use maacew::{Bases, Ceremony, Format, OsRng, ReferenceString};
use maacew_client::host::Mode;
use maacew_client::native::files;
use serde_json::json;

use crate::config;
use crate::failure::Refused;
use crate::output::Output;
use crate::ui::Ui;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Start a ceremony. It is of no use until someone has contributed.
    Start {
        /// The file to create
        file: PathBuf,
        /// The least number of issuers to make room for, up to 4,096
        #[arg(long, value_name = "N")]
        issuers: usize,
        /// The exact number of attributes, up to 8
        #[arg(long, value_name = "T", default_value_t = 0)]
        attributes: usize,
    },
    /// Check a ceremony, add a secret factor to it, and forget the factor.
    Contribute {
        file: PathBuf,
        /// Where to write the result [default: in place]
        #[arg(long, value_name = "FILE")]
        out: Option<PathBuf>,
    },
    /// Check a ceremony, and list its contributions.
    Verify {
        file: PathBuf,
        /// Fail unless this contribution is in it
        #[arg(long)]
        receipt: Option<B256>,
    },
    /// Derive a finished ceremony's bases, which spare every client that work. `deploy` and `adopt` do so too.
    Bases {
        file: PathBuf,
        /// Where to write them: bases.bin in the deployment's site
        #[arg(long, value_name = "FILE")]
        out: PathBuf,
    },
    /// Print a registry's constants and schema as hex, for the forge deployment script.
    Parameters {
        file: PathBuf,
        /// The schema [default: no attributes]
        #[arg(long, value_name = "FILE")]
        schema: Option<PathBuf>,
    },
    /// Print the constants of private votes as hex, for their forge deployment script.
    VoteConstants { file: PathBuf },
}

pub(crate) fn run(command: Command, ui: Ui) -> Result<()> {
    match command {
        Command::Start { file, issuers, attributes } => start(&file, issuers, attributes, ui),
        Command::Contribute { file, out } => contribute(&file, out.as_ref().unwrap_or(&file), ui),
        Command::Verify { file, receipt } => verify(&file, receipt, ui),
        Command::Bases { file, out } => bases(&file, &out, ui),
        Command::Parameters { file, schema } => parameters(&file, schema.as_deref(), ui),
        Command::VoteConstants { file } => vote_constants(&file, ui),
    }
}

fn start(file: &Path, issuers: usize, attributes: usize, ui: Ui) -> Result<()> {
    let ceremony = Ceremony::start(issuers, attributes)?;
    files::write(file, &ceremony.to_bytes(), Mode::Create)?;
    ui.say(format!("Started {file:?}. Pass it round for `maacew ceremony contribute`."));
    ui.result(&json!({ "file": file }));
    Ok(())
}

fn contribute(file: &Path, out: &Path, ui: Ui) -> Result<()> {
    let out = Output::for_binary::<Ceremony>(out)?;
    let mut ceremony: Ceremony = files::read_binary(file)?;
    let receipt = B256::from(ui.working("contributing", || ceremony.contribute(&mut OsRng))?);
    out.write(&ceremony.to_bytes())?;
    ui.say(format!("Your receipt is {receipt}. Check the final file with `maacew ceremony verify --receipt`."));
    ui.result(&json!({ "receipt": receipt }));
    Ok(())
}

fn verify(file: &Path, expected: Option<B256>, ui: Ui) -> Result<()> {
    let ceremony: Ceremony = files::read_binary(file)?;
    let string = ui.working("verifying", || ceremony.verify())?;
    let receipts: Vec<B256> = ceremony.receipts().into_iter().map(B256::from).collect();
    if let Some(receipt) = expected {
        ensure!(receipts.contains(&receipt), Refused("that receipt is not in this ceremony".into()));
    }

    let digest = B256::from(string.digest());
    let capacity = string.capacity();
    let attributes = string.attributes();
    ui.say(format!("Valid, for {capacity} issuers and {attributes} attributes. Its digest is {digest}."));
    for (number, receipt) in (1..).zip(&receipts) {
        ui.say(format!("contribution {number}: {receipt}"));
    }
    ui.result(&json!({ "digest": digest, "capacity": capacity, "attributes": attributes, "receipts": receipts }));
    Ok(())
}

fn bases(file: &Path, out: &Path, ui: Ui) -> Result<()> {
    write_bases(&read_string(file, ui)?, out, ui)?;
    ui.say(format!("Wrote {out:?}."));
    ui.result(&json!({ "file": out }));
    Ok(())
}

pub(super) fn write_bases(string: &ReferenceString, out: &Path, ui: Ui) -> Result<()> {
    Output::for_binary::<Bases>(out)?.write(&ui.working("deriving bases", || string.bases()).to_bytes())
}

fn parameters(file: &Path, schema: Option<&Path>, ui: Ui) -> Result<()> {
    let string = read_string(file, ui)?;
    let schema = config::read_schema(schema)?;
    let parameters = ui.working("deriving bases", || maacew_bindings::constructor_parameters(&string, &schema))?;
    ui.say(&parameters);
    ui.result(&json!({ "parameters": parameters }));
    Ok(())
}

fn vote_constants(file: &Path, ui: Ui) -> Result<()> {
    let bases = VoteBases::new(&read_string(file, ui)?).with_context(|| config::cannot_use(file))?;
    let constants = maacew_bindings::private_votes::encoded_constants(&bases);
    ui.say(&constants);
    ui.result(&json!({ "constants": constants }));
    Ok(())
}

/// The reference string of the ceremony in `file`, verified.
pub(crate) fn read_string(file: &Path, ui: Ui) -> Result<ReferenceString> {
    ui.working("verifying the ceremony", || {
        files::read_binary::<Ceremony>(file)?.verify().with_context(|| config::cannot_use(file))
    })
}
