//! `maacew mandate public`

use alloy::primitives::Address;
use anyhow::{Context, Result, ensure};
use maacew::Slot;
use maacew_bindings::VotingToken;
use maacew_client::input;
use serde::Serialize;

use crate::commands::committee::warn_without_committee;
use crate::failure::Refused;
use crate::flags::{DaoFlags, SenderFlags, Submitted};
use crate::ui::Ui;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The delegate's public account. Your own takes the stake back
    #[arg(value_name = "ADDRESS", value_parser = input::parse_address)]
    backed: Address,
    /// Do not ask before sending
    #[arg(long, short)]
    yes: bool,
    #[command(flatten)]
    dao: DaoFlags,
    #[command(flatten)]
    sender: SenderFlags,
}

#[derive(Serialize)]
struct Delegated {
    account: Address,
    seat: Option<Slot>,
    #[serde(flatten)]
    submitted: Submitted,
}

pub(super) async fn run(args: &Args, ui: Ui) -> Result<()> {
    let account = args.backed;
    ensure!(
        !account.is_zero(),
        "tokens that are delegated to the zero address count for nobody. Give the delegate's account, or your own"
    );
    let dao = args.dao.connect().await?;
    let token = dao.governor().token().await?.context("this DAO's stake comes from no token that can be delegated")?;
    let sender = args.sender.open(&dao)?;
    let mandates = dao.governor().mandates();
    let seat = mandates.seat_of(account).await?;

    let owner = sender.known_address()?;
    if owner != account {
        ensure!(
            mandates.seat_of(owner).await?.is_none(),
            Refused(
                "you have a seat, which this would leave with no stake. Run `maacew mandate withdraw` first".into()
            )
        );
        ui.warn(format!(
            "Everyone will see that {owner} backs {account}. You keep your tokens, and give up your plain vote."
        ));
        ui.warn(match seat {
Some(seat) => format!("That account has seat {seat}, so its votes on private proposals are sealed. Whom the seat backs is its own choice, and it need not tell."),
None => "That account has no seat, so it votes in public until it runs `maacew delegate open`.".into(),
});
        warn_without_committee(dao.current_committee().await?.is_some(), ui);
        if !args.yes && !sender.is_unsigned() {
            ui.confirm()?;
        }
    }
    let submitted = sender.submit(&dao, &[VotingToken::delegate(token, account)], ui).await?;
    if !sender.is_unsigned() {
        ui.say(format!("Your tokens count for {account} on every proposal whose voting has not begun."));
    }
    ui.result(&Delegated { account, seat, submitted });
    Ok(())
}
