//! `maacew circuit`

use std::path::PathBuf;

use anyhow::Result;
use maacew::predicate::{Circuit, ProvingKey};
use maacew::{Format, OsRng};

use crate::files::{self, Mode};
use crate::ui::Ui;

#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum Kind {
    Range,
    OneOf,
    NoneOf,
}

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Make a circuit's public key. Whoever runs this could forge its proofs, so run it yourself
    Setup { circuit: Kind, file: PathBuf },
}

pub(crate) fn run(Command::Setup { circuit, file }: Command, ui: Ui) -> Result<()> {
    let key = ProvingKey::setup([Circuit::Range, Circuit::OneOf, Circuit::NoneOf][circuit as usize], &mut OsRng)?;
    files::write(&file, &key.to_bytes(), Mode::Create)?;
    ui.say(format!("Wrote {file:?}. Publish it: holders prove with it."));
    ui.result(&serde_json::json!({ "file": file }));
    Ok(())
}
