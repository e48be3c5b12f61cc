//! `maacew ceremony`

use clap::builder::RangedU64ValueParser;
use maacew::private_votes::MAX_SEATS;
use std::path::{Path, PathBuf};

use alloy::primitives::{B256, Bytes};
use anyhow::{Context, Result, ensure};
use maacew::private_votes::VoteBases;
use maacew::{Bases, Ceremony, Format, OsRng, ReferenceString};
use maacew_client::host::Mode;
use maacew_client::native::files;
use serde::Serialize;

use crate::config;
use crate::failure::Refused;
use crate::output::{Output, Saved};
use crate::ui::Ui;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Start a ceremony. It cannot be used until someone has contributed
    Start {
        /// The file to create
        file: PathBuf,
        /// For credentials: how many issuers to make room for at least. The limit is 4,096
        #[arg(long, value_name = "N", required_unless_present = "seats")]
        issuers: Option<usize>,
        /// For private votes: how many stakeholders can hold a mandate, at least. The limit is 1,152
        #[arg(long, value_name = "N", conflicts_with_all = ["issuers", "attributes"], value_parser = RangedU64ValueParser::<usize>::new().range(1..=MAX_SEATS as u64))]
        seats: Option<usize>,
        /// How many attributes each credential has, up to 8
        #[arg(long, value_name = "T", default_value_t = 0)]
        attributes: usize,
    },
    /// Verify a ceremony, and add your contribution: a random secret that is erased afterwards
    Contribute {
        /// The ceremony's file
        file: PathBuf,
        /// Where to write the result [default: in place]
        #[arg(long, value_name = "FILE")]
        out: Option<PathBuf>,
    },
    /// Verify a ceremony, and list its contribution hashes
    Verify {
        /// The ceremony's file
        file: PathBuf,
        /// Fail unless the ceremony includes this contribution hash
        #[arg(long, value_name = "HASH")]
        receipt: Option<B256>,
    },
    /// Precompute a finished ceremony's bases, so that clients start faster. `deploy` and `adopt` do this too
    Bases {
        /// The ceremony's file
        file: PathBuf,
        /// Where to write them: bases.bin in the deployment's site
        #[arg(long, value_name = "FILE")]
        out: PathBuf,
    },
    /// Print a registry's constants and schema as hex, for the forge deployment script
    Parameters {
        /// The ceremony's file
        file: PathBuf,
        /// The schema [default: no attributes]
        #[arg(long, value_name = "FILE")]
        schema: Option<PathBuf>,
    },
    /// Print the constants of private votes as hex, for their forge deployment script
    VoteConstants {
        /// The ceremony's file
        file: PathBuf,
    },
}

/// The result of a command that gives one value.
#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
enum Computed {
    #[serde(rename = "receipt")]
    ContributionHash(B256),
    Parameters(Bytes),
    Constants(Bytes),
}

#[derive(Serialize)]
struct Verified {
    digest: B256,
    capacity: usize,
    attributes: usize,
    #[serde(rename = "receipts")]
    contribution_hashes: Vec<B256>,
}

pub(crate) fn run(command: Command, ui: Ui) -> Result<()> {
    match command {
        Command::Start { file, seats: Some(seats), .. } => start(&file, &Ceremony::for_seats(seats)?, ui),
        Command::Start { file, issuers, attributes, .. } => {
            start(&file, &Ceremony::start(issuers.unwrap_or_default(), attributes)?, ui)
        }
        Command::Contribute { file, out } => contribute(&file, out.as_ref().unwrap_or(&file), ui),
        Command::Verify { file, receipt } => verify(&file, receipt, ui),
        Command::Bases { file, out } => bases(&file, &out, ui),
        Command::Parameters { file, schema } => parameters(&file, schema.as_deref(), ui),
        Command::VoteConstants { file } => vote_constants(&file, ui),
    }
}

fn start(file: &Path, ceremony: &Ceremony, ui: Ui) -> Result<()> {
    files::write(file, &ceremony.to_bytes(), Mode::Create)?;
    ui.say(format!("Started {file:?}. Pass it to each contributor in turn, for `maacew ceremony contribute`."));
    ui.result(&Saved { file });
    Ok(())
}

fn contribute(file: &Path, out: &Path, ui: Ui) -> Result<()> {
    let out = Output::for_binary::<Ceremony>(out)?;
    let mut ceremony: Ceremony = files::read_binary(file)?;
    let hash = B256::from(ui.working("contributing", || ceremony.contribute(&mut OsRng))?);
    out.write(&ceremony.to_bytes())?;
    ui.say(format!(
        "Your contribution hash is {hash}. Check that the final file includes it: pass it to `maacew ceremony verify \
         --receipt`."
    ));
    ui.result(&Computed::ContributionHash(hash));
    Ok(())
}

fn verify(file: &Path, expected: Option<B256>, ui: Ui) -> Result<()> {
    let ceremony: Ceremony = files::read_binary(file)?;
    let string = ui.working("verifying", || ceremony.verify())?;
    let hashes: Vec<B256> = ceremony.receipts().into_iter().map(B256::from).collect();
    if let Some(hash) = expected {
        ensure!(hashes.contains(&hash), Refused("that contribution hash is not in this ceremony".into()));
    }

    let digest = B256::from(string.digest());
    let capacity = string.capacity();
    let attributes = string.attributes();
    ui.say(format!(
        "The ceremony is valid, for {capacity} issuers and {attributes} attributes. Its digest is {digest}."
    ));
    for (number, hash) in (1..).zip(&hashes) {
        ui.say(format!("contribution {number}: {hash}"));
    }
    ui.result(&Verified { digest, capacity, attributes, contribution_hashes: hashes });
    Ok(())
}

fn bases(file: &Path, out: &Path, ui: Ui) -> Result<()> {
    write_bases(&read_string(file, ui)?, out, ui)?;
    ui.say(format!("Wrote {out:?}."));
    ui.result(&Saved { file: out });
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
    ui.result(&Computed::Parameters(parameters));
    Ok(())
}

fn vote_constants(file: &Path, ui: Ui) -> Result<()> {
    let bases = VoteBases::new(&read_string(file, ui)?).with_context(|| config::cannot_use(file))?;
    let constants = maacew_bindings::private_votes::encoded_constants(&bases);
    ui.say(&constants);
    ui.result(&Computed::Constants(constants));
    Ok(())
}

/// The reference string of the ceremony in `file`, verified.
pub(crate) fn read_string(file: &Path, ui: Ui) -> Result<ReferenceString> {
    ui.working("verifying the ceremony", || {
        files::read_binary::<Ceremony>(file)?.verify().with_context(|| config::cannot_use(file))
    })
}
