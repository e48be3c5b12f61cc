//! `maacew sandbox`

use maacew::Choice;
use maacew_bindings::Rules;
use maacew_client::DeploymentPlan;
use maacew_client::input;
use std::path::Path;

use alloy::primitives::{Address, B256, U256};
use alloy::providers::DynProvider;
use alloy::signers::local::PrivateKeySigner;
use alloy::sol_types::SolCall;
use anyhow::{Result, ensure};
use maacew::private_votes::VoteBases;
use maacew::{Ceremony, Format, OsRng};
use maacew_bindings::abi::{ExampleTimedToken, ExampleToken};
use maacew_bindings::{Call, Proposal, VotingToken};
use maacew_client::Site;
use maacew_client::document::Document;
use maacew_client::host::Mode;
use maacew_client::native::{Folder, PrivateFile, files};
use maacew_client::private_votes::PrivateDao;
use maacew_client::sealed::SealedFile;
use maacew_services::trustee::{KeyGeneration, TrusteeSecrets, signed_charters};
use rand_core::RngCore;
use serde_json::json;
use zeroize::Zeroizing;

use super::deploy::write_ceremony;
use crate::demo::chain::{Account, Chain};
use crate::flags::{NetworkFlags, TrusteeFlags};
use crate::proposal_file;
use crate::ui::Ui;

const KEYSTORE: &str = "account.json";
const PASSWORD: &str = "password.txt";
const PROPOSAL: &str = "proposal.toml";

const NAME: &str = "Example";
const SYMBOL: &str = "EXM";
/// A million tokens of 18 decimals.
const SUPPLY: u128 = 10u128.pow(24);
/// A hundred tokens.
const UNIT: u128 = 10u128.pow(20);
const DELAY_BLOCKS: u32 = 1;
const VOTING_BLOCKS: u32 = 100;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Set up a DAO with private votes in this folder, with you as its one holder and one trustee. It prints a line for
    /// your shell to `eval`
    Dao(NetworkFlags),
    /// Deploy a governance token with a supply of a million, and print its address
    Token {
        /// The account that gets them all
        #[arg(value_name = "ADDRESS", value_parser = input::parse_address)]
        holder: Address,
        /// Give it a clock that counts seconds, and not blocks
        #[arg(long)]
        seconds: bool,
        #[command(flatten)]
        network: NetworkFlags,
    },
}

pub(crate) async fn run(command: Command, ui: Ui) -> Result<()> {
    match command {
        Command::Dao(network) => set_up_dao(&network, ui).await,
        Command::Token { holder, seconds, network } => {
            let deployer = Chain::on(network.node().await?).await?.account().await?;
            let payer = &deployer.provider;
            let token =
                if seconds { deploy_timed_token(payer, holder).await? } else { deploy_token(payer, holder).await? };
            ui.say(token);
            ui.result(&json!({ "token": token }));
            Ok(())
        }
    }
}

async fn deploy_token(payer: &DynProvider, holder: Address) -> Result<Address> {
    Ok(*ExampleToken::deploy(payer, NAME.into(), SYMBOL.into(), holder, U256::from(SUPPLY)).await?.address())
}

async fn deploy_timed_token(payer: &DynProvider, holder: Address) -> Result<Address> {
    Ok(*ExampleTimedToken::deploy(payer, NAME.into(), SYMBOL.into(), holder, U256::from(SUPPLY)).await?.address())
}

/// Takes the steps of the walk-through that come before the first mandate.
async fn set_up_dao(network: &NetworkFlags, ui: Ui) -> Result<()> {
    let site = network.new_site_folder()?;
    for name in [KEYSTORE, PASSWORD, PROPOSAL, TrusteeFlags::SECRETS] {
        ensure!(!Path::new(name).exists(), "{name:?} exists: run this in an empty folder");
    }
    let chain = Chain::on(network.node().await?).await?;
    let account = chain.account().await?;
    let owner = account.signer.address();
    let password = write_keystore(&account.signer)?;

    let token = deploy_token(&account.provider, owner).await?;
    let delegate_to_self = ExampleToken::delegateCall { delegatee: owner }.abi_encode();
    Call { to: token, data: delegate_to_self.into() }.send(&account.provider).await?;

    let dao = deploy_dao(network, site, &account, token, ui).await?;
    appoint_self(&dao, &chain, &account, &password).await?;
    let hello = Call { to: Address::ZERO, data: "hello".into() };
    let proposal = Proposal { actions: vec![(hello, U256::ZERO)], description: "Say hello to the zero address".into() };
    proposal_file::write(&proposal, Some(Path::new(PROPOSAL)))?;

    let governor = dao.governor().address();
    ui.warn(format!(
        "The Governor is at {governor}. Voting starts a block after a proposal, and lasts {VOTING_BLOCKS}.\n\
         {owner} holds all tokens, and is the one trustee. Its password is in the clear, so this is for trying things only."
    ));
    ui.say(format!("export ETH_KEYSTORE={KEYSTORE} ETH_PASSWORD={PASSWORD} MAACEW_PASSPHRASE_FILE={PASSWORD}"));
    ui.result(&json!({ "governor": governor, "token": token, "account": owner, "keystore": KEYSTORE, "password_file": PASSWORD }));
    Ok(())
}

/// Returns the password, which is written beside it.
fn write_keystore(signer: &PrivateKeySigner) -> Result<Zeroizing<String>> {
    let mut random = B256::ZERO;
    OsRng.fill_bytes(random.as_mut_slice());
    let password = Zeroizing::new(format!("{random:x}"));
    files::write_private(Path::new(PASSWORD), password.as_bytes(), Mode::Create)?;
    PrivateKeySigner::encrypt_keystore(".", &mut OsRng, signer.to_bytes(), password.as_bytes(), Some(KEYSTORE))?;
    Ok(password)
}

async fn deploy_dao(
    network: &NetworkFlags,
    site: &Folder,
    account: &Account,
    token: Address,
    ui: Ui,
) -> Result<PrivateDao> {
    let mut ceremony = Ceremony::start(8, 0)?;
    ceremony.contribute(&mut OsRng)?;
    let string = ceremony.verify()?;
    write_ceremony(site, &ceremony.to_bytes(), &string, ui)?;
    let bases = VoteBases::new(&string)?;

    let mut plan = DeploymentPlan::default();
    plan.token = Some(VotingToken::check(&account.provider, token).await?);
    plan.unit = U256::from(UNIT);
    plan.periods.delay_floor = Some(DELAY_BLOCKS.into());
    plan.governor = Some(Rules {
        name: "Sandbox".into(),
        voting_delay: DELAY_BLOCKS,
        voting_period: VOTING_BLOCKS,
        proposal_threshold: U256::ZERO,
        quorum_percent: 4,
        timelock_delay: 0,
    });
    let deployment = plan.deploy_private(&bases, &account.provider, account.signer.address()).await?;
    site.write(Site::DEPLOYMENT, &deployment.encode()?, Mode::Create)?;
    Ok(network.connector().await?.private_votes(&network.node().await?).await?)
}

/// Makes the key of a committee of one, and passes the public proposal that appoints it.
async fn appoint_self(dao: &PrivateDao, chain: &Chain, account: &Account, passphrase: &str) -> Result<()> {
    let governor = dao.governor();
    let owner = account.signer.address();
    let messages = tempfile::tempdir()?;
    let folder = Folder::new(messages.path());
    let secrets = TrusteeSecrets::generate(dao, owner, &[owner], 1)?;
    let file = SealedFile::create(PrivateFile::new(TrusteeFlags::SECRETS), passphrase, secrets).await?;
    let generation = KeyGeneration::new(file, dao.clone(), folder.clone())?.advance().await?;
    generation.add_signature(governor.committees().sign_charter(&account.signer, generation.charter()?).await?).await?;

    let appointment = dao.appointment(&signed_charters(&folder)?, owner, None).await?;
    let proposal = &appointment.proposal;
    for call in &appointment.calls {
        call.send(&account.provider).await?;
    }
    chain.wait(0, DELAY_BLOCKS + 1).await?;
    governor.plain_vote(proposal.id(), Choice::For).send(&account.provider).await?;
    chain.wait(0, VOTING_BLOCKS).await?;
    governor.queue(proposal).send(&account.provider).await?;
    governor.execute(proposal).send(&account.provider).await?;
    Ok(())
}
