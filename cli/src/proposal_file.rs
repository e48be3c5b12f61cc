//! A proposal as a file. The Governor keeps only its hash, so queueing and executing need the file again.

use std::path::{Path, PathBuf};

use alloy::primitives::{Address, B256, Bytes, U256, hex};
use anyhow::Result;
use maacew_bindings::{Call, Proposal};
use maacew_client::input;
use serde::Deserialize;

use crate::config;
use crate::output::Output;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ProposalFile {
    description: String,
    #[serde(alias = "actions")]
    action: Vec<Action>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Action {
    #[serde(deserialize_with = "input::deserialize_address")]
    to: Address,
    #[serde(default)]
    data: Bytes,
    /// In wei.
    #[serde(default, deserialize_with = "input::deserialize_amount")]
    value: U256,
}

pub(crate) fn read(path: &Path) -> Result<Proposal> {
    let file: ProposalFile = config::read(path)?;
    let actions = file.action.into_iter().map(|Action { to, data, value }| (Call { to, data }, value));
    Ok(Proposal { actions: actions.collect(), description: file.description })
}

/// Writes `proposal` to `path`, or with none, to a name of its own in the current folder. Returns where.
pub(crate) fn write(proposal: &Proposal, path: Option<&Path>) -> Result<PathBuf> {
    let mut text = format!("description = {}\n", toml::Value::from(proposal.description.as_str()));
    for (Call { to, data }, value) in &proposal.actions {
        text += &format!("\n[[action]]\nto = \"{to}\"\ndata = \"{data}\"\nvalue = \"{value}\"\n");
    }
    let own_name = || format!("proposal-{}.toml", hex::encode(&B256::from(proposal.id())[..4])).into();
    let path = path.map_or_else(own_name, Path::to_path_buf);
    Output::for_exactly(&path, text.as_bytes())?.write(text.as_bytes())?;
    Ok(path)
}
