//! `maacew adopt`

use std::collections::BTreeMap;
use std::path::PathBuf;

use alloy::primitives::{Address, TxHash, U64};
use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use crate::files::{self, Mode};
use crate::network::{self, CEREMONY, DEPLOYMENT, Deployment};
use crate::ui::Ui;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The ceremony that the script's parameters came from
    ceremony: PathBuf,
    /// The run-latest.json that `forge script --broadcast` wrote
    broadcast: PathBuf,
    #[command(flatten)]
    network: network::Args,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let folder = args.network.site.folder()?;
    ensure!(!folder.join(DEPLOYMENT).exists(), "{folder:?} already holds a deployment");
    let deployment = read_deployment(&files::read(&args.broadcast, files::MAX_BYTES)?)
        .with_context(|| format!("{:?} is no broadcast of script/DeployDao.s.sol", args.broadcast))?;
    let ceremony = files::read(&args.ceremony, files::MAX_BYTES)?;

    let network = args.network.connect_to(deployment, &ceremony).await?;
    network.check_creations().await?;
    network.board().await?;
    network.governor(None).await?;

    files::write(&folder.join(CEREMONY), &ceremony, Mode::Replace)?;
    network.deployment.publish(folder, ui)
}

/// What we need of forge's record.
#[derive(Deserialize)]
struct Broadcast {
    chain: u64,
    returns: BTreeMap<String, Returned>,
    receipts: Vec<Receipt>,
}

#[derive(Deserialize)]
struct Returned {
    value: Address,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Receipt {
    transaction_hash: TxHash,
    block_number: U64,
    contract_address: Option<Address>,
}

fn read_deployment(bytes: &[u8]) -> Result<Deployment> {
    let Broadcast { chain, returns, receipts } = serde_json::from_str(&crate::text::decode(bytes)?)?;
    let address = |name: &str| returns.get(name).map(|one| one.value).with_context(|| format!("it has no {name}"));
    let creation = |address: Address| {
        let receipt = receipts.iter().find(|receipt| receipt.contract_address == Some(address));
        receipt.with_context(|| format!("it has no receipt for {address}, so it was a dry run or is unfinished"))
    };
    let (registry, verifier) = (address("registry")?, address("verifier")?);
    let first = creation(registry)?;
    Ok(Deployment {
        chain_id: chain,
        first_block: first.block_number.to(),
        registry,
        registry_transaction: first.transaction_hash,
        verifier,
        verifier_transaction: creation(verifier)?.transaction_hash,
        board: Some(address("board")?).filter(|board| !board.is_zero()),
        governor: Some(address("governor")?),
    })
}
