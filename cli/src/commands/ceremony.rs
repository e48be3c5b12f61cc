//! `maacew ceremony`

use std::path::{Path, PathBuf};

use alloy::primitives::B256;
use anyhow::{Context, Result, ensure};
use maacew::{Ceremony, Format, OsRng, ReferenceString};
use serde_json::json;

use crate::failure::Refused;
use crate::files::{self, Mode};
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
    /// Print a registry's constants and schema as hex, for the forge deployment script.
    Parameters {
        file: PathBuf,
        /// The schema [default: no attributes]
        #[arg(long, value_name = "FILE")]
        schema: Option<PathBuf>,
    },
}

pub(crate) fn run(command: Command, ui: Ui) -> Result<()> {
    match command {
        Command::Start { file, issuers, attributes } => {
            files::write(&file, &Ceremony::start(issuers, attributes)?.to_bytes(), Mode::Create)?;
            ui.say(format!("Started {file:?}. Pass it round for `maacew ceremony contribute`."));
            ui.result(&json!({ "file": file }));
        }
        Command::Contribute { file, out } => {
            let mut ceremony: Ceremony = files::load(&file)?;
            let receipt = B256::from(ui.working("contributing", || ceremony.contribute(&mut OsRng))?);
            files::write(out.as_ref().unwrap_or(&file), &ceremony.to_bytes(), Mode::Replace)?;
            ui.say(format!("Your receipt is {receipt}. Check the final file with `maacew ceremony verify --receipt`."));
            ui.result(&json!({ "receipt": receipt }));
        }
        Command::Verify { file, receipt } => {
            let ceremony: Ceremony = files::load(&file)?;
            let string = ui.working("verifying", || ceremony.verify())?;
            let (digest, receipts) =
                (B256::from(string.digest()), ceremony.receipts().into_iter().map(B256::from).collect::<Vec<_>>());
            ensure!(
                receipt.is_none_or(|receipt| receipts.contains(&receipt)),
                Refused("that receipt is not in this ceremony".into())
            );
            ui.say(format!(
                "Valid, for {} issuers and {} attributes. Its digest is {digest}.",
                string.capacity(),
                string.attributes()
            ));
            receipts.iter().zip(1..).for_each(|(receipt, number)| ui.say(format!("contribution {number}: {receipt}")));
            ui.result(&json!({ "digest": digest, "capacity": string.capacity(), "attributes": string.attributes(), "receipts": receipts }));
        }
        Command::Parameters { file, schema } => {
            let (string, schema) = (load_string(&file)?, crate::config::read_schema(schema.as_deref())?);
            let parameters = maacew_bindings::constructor_parameters(&string, &schema)?;
            ui.say(&parameters);
            ui.result(&json!({ "parameters": parameters }));
        }
    }
    Ok(())
}

pub(crate) fn load_string(file: &Path) -> Result<ReferenceString> {
    files::load::<Ceremony>(file)?.verify().with_context(|| format!("cannot use {file:?}"))
}
