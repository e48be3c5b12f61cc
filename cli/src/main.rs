//! The `maacew` command line.

mod commands;
mod config;
mod demo;
mod files;
mod signals;
mod stake;
mod text;
mod ui;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Weighted, multi-authority anonymous credentials for Ethereum.
#[derive(Parser)]
#[command(name = "maacew", version)]
struct Cli {
    /// Print the result as JSON, and nothing else, on standard output.
    #[arg(long, global = true)]
    json: bool,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Play every role on a development chain, and report the gas.
    Demo(demo::Args),
    /// Make or check a reference string.
    #[command(subcommand)]
    Ceremony(commands::ceremony::Command),
    /// Test data for forge; `contracts/kit` calls this.
    #[command(subcommand)]
    Kit(commands::kit::Command),
}

#[tokio::main]
async fn main() -> ExitCode {
    let cli = Cli::parse();
    let ui = ui::Ui::new(cli.json);
    let outcome = match cli.command {
        Command::Demo(args) => demo::run(args, ui).await,
        Command::Ceremony(command) => commands::ceremony::run(command, ui),
        Command::Kit(command) => commands::kit::run(command),
    };
    outcome.map_or_else(|error| ui::fail(&error), |()| ExitCode::SUCCESS)
}
