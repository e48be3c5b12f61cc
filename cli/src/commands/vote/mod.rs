//! `maacew vote`

mod by_show;
mod plain;
mod private;

use maacew_client::input;
use std::path::PathBuf;

use alloy::primitives::{Address, U256};
use anyhow::{Result, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use maacew::Choice;

use crate::flags::{MirrorFlags, Place, PredicateFlags, Sender, SenderFlags, WalletFlags};
use crate::ui::Ui;

fn choice_parser() -> impl TypedValueParser<Value = Choice> {
    let named = |word: String| Choice::ALL.into_iter().find(|choice| word.eq_ignore_ascii_case(choice.name()));
    PossibleValuesParser::new(Choice::ALL.map(Choice::name)).try_map(move |word| named(word).ok_or("not a choice"))
}

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The proposal's id
    #[arg(value_parser = input::parse_amount::<U256>)]
    proposal: U256,
    /// How to vote
    #[arg(ignore_case = true, value_parser = choice_parser())]
    choice: Choice,
    /// The Governor. With --plain it can be any OpenZeppelin Governor, and no site is needed [default: the site's]
    #[arg(long, value_name = "ADDRESS", value_parser = input::parse_address)]
    governor: Option<Address>,
    /// Vote the sending account's own stake, in its own name, with no wallet
    #[arg(long, conflicts_with = "relayer")]
    plain: bool,
    /// Have this relayer pay, instead of an account of yours
    #[arg(long, value_name = "URL", conflicts_with_all = ["unsigned", "safe_batch", "from"])]
    relayer: Option<Place>,
    /// For a private vote: write it to a file for someone else to cast, and send nothing
    #[arg(long, value_name = "FILE", conflicts_with_all = ["plain", "relayer", "unsigned", "safe_batch", "from"])]
    out: Option<PathBuf>,
    /// For a private vote: go on though the committee's key has changed since this wallet last voted
    #[arg(long, conflicts_with = "plain")]
    new_committee: bool,
    /// Do not ask before sending
    #[arg(long, short)]
    yes: bool,
    #[command(flatten)]
    predicates: PredicateFlags,
    #[command(flatten)]
    wallet: WalletFlags,
    #[command(flatten)]
    mirrors: MirrorFlags,
    #[command(flatten)]
    sender: SenderFlags,
}

impl Args {
    /// What paying for a vote reveals.
    fn paying_address(&self, sender: Option<&Sender<'_>>) -> String {
        let payer = match sender.and_then(Sender::address) {
            _ if self.relayer.is_some() => "the relayer's, and the relayer sees your network address".into(),
            None => "whichever account sends this".into(),
            Some(address) => address.to_string(),
        };
        format!("the paying address, which is public: {payer}")
    }
}

pub(crate) async fn run(args: Args, ui: Ui) -> Result<()> {
    let has_way_out = args.relayer.is_some() || args.out.is_some() || args.sender.is_given();
    ensure!(has_way_out, "pass --relayer, --unsigned, --keystore or --account");
    let result = if args.plain {
        plain::run(&args, ui).await?
    } else if args.wallet.network.is_private().await? {
        private::run(&args, ui).await?
    } else {
        ensure!(args.out.is_none() && !args.new_committee, "--out and --new-committee are for private votes");
        by_show::run(&args, ui).await?
    };
    ui.result(&result);
    Ok(())
}
