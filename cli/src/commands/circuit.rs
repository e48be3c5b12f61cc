//! `maacew circuit`

use std::path::PathBuf;

use anyhow::Result;
use maacew::predicate::{Circuit, ProvingKey};
use maacew::{Format, OsRng};
use maacew_client::host::Mode;
use maacew_client::native::files;

use crate::output::Saved;
use crate::ui::Ui;

#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum Kind {
    /// An attribute is between two bounds
    Range,
    /// An attribute is in a set
    OneOf,
    /// An attribute is not in a set
    NoneOf,
}

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Make a circuit's public key. Whoever runs this could forge its proofs, so run it yourself
    Setup {
        /// The built-in circuit to make a key for
        circuit: Kind,
        /// The key's file, to create
        file: PathBuf,
    },
}

pub(crate) fn run(Command::Setup { circuit, file }: Command, ui: Ui) -> Result<()> {
    let circuit = match circuit {
        Kind::Range => Circuit::Range,
        Kind::OneOf => Circuit::OneOf,
        Kind::NoneOf => Circuit::NoneOf,
    };
    let key = ProvingKey::setup(circuit, &mut OsRng)?;
    files::write(&file, &key.to_bytes(), Mode::Create)?;
    ui.say(format!("Wrote {file:?}. Publish it, as holders need it to prove the predicate."));
    ui.result(&Saved { file: &file });
    Ok(())
}
