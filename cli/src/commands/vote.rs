//! `maacew vote`

use std::io::IsTerminal;
use std::time::Duration;

use alloy::primitives::{Address, U256};
use anyhow::{Context, Result, bail, ensure};
use maacew_bindings::{Ballot, Support};
use reqwest::Method;
use serde_json::json;

use crate::account;
use crate::failure::Refused;
use crate::fetch::{self, Place};
use crate::relayer::{Relayed, Submission};
use crate::ui::Ui;
use crate::wallet::{Location, Proofs, Wallet, disclosures};

/// A relayer answers once the vote is mined.
const RELAY_TIMEOUT: Duration = Duration::from_secs(1200);

#[derive(Clone, Copy, clap::ValueEnum)]
enum Choice {
    For,
    Against,
    Abstain,
}

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The proposal's id
    proposal: U256,
    #[arg(ignore_case = true)]
    support: Choice,
    /// The Governor [default: the deployment's]
    #[arg(long, value_name = "ADDRESS")]
    governor: Option<Address>,
    /// Have this relayer pay, instead of an account of yours
    #[arg(long, value_name = "URL", conflicts_with = "unsigned")]
    relayer: Option<Place>,
    /// Print the transaction for cast, a Safe or a hardware wallet, and send nothing
    #[arg(long)]
    unsigned: bool,
    /// Do not ask before sending
    #[arg(long, short)]
    yes: bool,
    #[command(flatten)]
    proofs: Proofs,
    #[command(flatten)]
    location: Location,
    #[command(flatten)]
    account: account::Args,
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    ensure!(
        args.relayer.is_some() || args.unsigned || args.account.is_given(),
        "pass --relayer, --unsigned, --keystore or --account"
    );
    let wallet = Wallet::open(&args.location).await?;
    let (network, proposal) = (&wallet.network, args.proposal);
    let (governor, support) = (
        network.governor(args.governor).await?,
        [Support::For, Support::Against, Support::Abstain][args.support as usize],
    );
    let (epoch, policy) = governor.terms(proposal).await?;
    let proved =
        wallet.prove(&network.table(epoch).await?, &policy, &governor.context(proposal, support), &args.proofs);
    let (show, verified) = proved.with_context(|| format!("the proposal is pinned to epoch {epoch}"))?;

    let payer = (args.relayer.is_none() && !args.unsigned).then(|| args.account.open(&network.node)).transpose()?;
    let mut reveals = disclosures(network.registry(), &policy, &verified);
    reveals.push(format!("the vote: {support:?}"));
    reveals.push(match (&payer, &args.relayer) {
        (Some(payer), _) => format!("the paying address, which is public: {}", payer.address),
        (_, Some(_)) => {
            "the paying address, which is public and is the relayer's; the relayer sees your network address".into()
        }
        _ => "the paying address, which is public: whichever account sends this".into(),
    });
    ui.warn(format!("This vote reveals:\n  - {}", reveals.join("\n  - ")));
    if !args.yes && !args.unsigned {
        confirm()?;
    }

    // Only now does the show leave this machine, to the node first.
    let ballot = Ballot { proposal, support, show };
    let call = governor.vote(&ballot);
    let weight = U256::try_from_be_slice(&call.simulate(&network.node).await.context("the vote would fail")?)
        .unwrap_or_default();
    let transaction = match (payer, args.relayer) {
        (Some(payer), _) => call.send(&payer.provider).await?.transaction_hash,
        (_, Some(relayer)) => {
            let request =
                relayer.request(Method::POST, "v1/votes")?.json(&Submission { governor: governor.address(), ballot });
            let Relayed { transaction } =
                fetch::call(request.timeout(RELAY_TIMEOUT)).await.context("the relayer did not cast the vote")?;
            // A relayer's word is not enough: once the vote has counted, it no longer simulates.
            ensure!(
                call.simulate(&network.node).await.is_err(),
                Refused(format!("the relayer reports {transaction}, but the node has not counted the vote"))
            );
            transaction
        }
        _ => {
            ui.say(format!("cast send {} {}", call.to, call.data));
            ui.result(&json!({ "unsigned": account::unsigned(network.deployment.chain_id, &call), "weight": weight.to_string(), "reveals": reveals }));
            return Ok(());
        }
    };
    ui.say(format!("Voted with a weight of {weight}, in transaction {transaction}."));
    ui.result(&json!({ "transaction": transaction, "weight": weight.to_string(), "reveals": reveals }));
    Ok(())
}

fn confirm() -> Result<()> {
    ensure!(std::io::stdin().is_terminal(), "there is no terminal to ask on: pass --yes");
    eprint!("Send it? [y/N] ");
    let mut answer = String::new();
    std::io::stdin().read_line(&mut answer)?;
    if !matches!(answer.trim().to_lowercase().as_str(), "y" | "yes") {
        bail!("nothing was sent");
    }
    Ok(())
}
