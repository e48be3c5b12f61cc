//! Stake files, with errors that name the flag that settles them.

use std::path::Path;

use anyhow::{Context, Result, anyhow};
use maacew_stakes::{DecimalMark, Error, Options, Setting, Stakes};

use crate::config::cannot_use;

/// What a file may leave unclear.
#[derive(Clone, Default, clap::Args)]
pub(crate) struct StakeFlags {
    /// The stakes' column, if the file leaves that unclear
    #[arg(long, value_name = "NAME")]
    column: Option<String>,
    /// The holders' column, if the file leaves that unclear
    #[arg(long, value_name = "NAME")]
    id_column: Option<String>,
    /// `.` or `,`, if the file leaves unclear which comes before a fraction
    #[arg(long, value_name = "MARK", value_parser = parse_mark)]
    decimal_mark: Option<DecimalMark>,
    /// Take a file that says it is one page of several as the whole list
    #[arg(long)]
    allow_partial: bool,
}

impl StakeFlags {
    pub(crate) fn is_given(&self) -> bool {
        self.column.is_some() || self.id_column.is_some() || self.decimal_mark.is_some() || self.allow_partial
    }

    pub(crate) fn read(&self, path: &Path) -> Result<Stakes> {
        let mut options = Options::default();
        options.stake_column = self.column.clone();
        options.id_column = self.id_column.clone();
        options.decimal_mark = self.decimal_mark;
        options.allow_partial = self.allow_partial;
        maacew_stakes::read(path, &options).map_err(with_flag).with_context(|| cannot_use(path))
    }
}

fn parse_mark(text: &str) -> Result<DecimalMark, &'static str> {
    match text {
        "." => Ok(DecimalMark::Point),
        "," => Ok(DecimalMark::Comma),
        _ => Err("neither . nor ,"),
    }
}

fn with_flag(error: Error) -> anyhow::Error {
    let flag = match error.settled_by() {
        Some(Setting::StakeColumn) => "--column",
        Some(Setting::IdColumn) => "--id-column",
        Some(Setting::DecimalMark) => "--decimal-mark . or --decimal-mark ,",
        Some(Setting::AllowPartial) => "--allow-partial",
        None => return error.into(),
    };
    anyhow!("{error} with {flag}")
}
