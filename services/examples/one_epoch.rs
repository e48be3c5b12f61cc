//! An issuer's service, a coordinator and a wallet, from deployment to a backed credential.
//!
//!     source script/env.sh && cargo run --example one_epoch
//!
//! One program plays every role here. In use, each keeps its own secrets on its own machine.

use maacew_client::input::Values;
use std::collections::BTreeMap;
use std::net::{Ipv4Addr, SocketAddr};
use std::num::NonZeroU32;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use alloy::node_bindings::Anvil;
use alloy::primitives::Address;
use alloy::primitives::aliases::U208;
use alloy::providers::DynProvider;
use alloy::signers::local::PrivateKeySigner;
use maacew::{Ceremony, Format, OsRng};
use maacew_bindings::{Payer, PayerSettings, with_signer};
use maacew_client::document::Document;
use maacew_client::host::{Files, Mode};
use maacew_client::native::{Folder, HttpClient, PrivateFile};
use maacew_client::sealed::SealedFile;
use maacew_client::wallet::{Wallet, WalletContents};
use maacew_client::{CheckedDeployment, DeploymentPlan, Endpoint, Site};
use maacew_services::Server;
use maacew_services::coordinator::{StakeUpdate, run_epoch};
use maacew_services::issuer::{Database, IssuerService, Keys, Schedule, find_slot};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const PASSPHRASE: &str = "a long passphrase";
const ROUND: Duration = Duration::from_millis(100);
const TIME_LIMIT: Duration = Duration::from_secs(60);

#[tokio::main]
async fn main() -> Result<()> {
    let anvil = Anvil::new().try_spawn()?;
    let node = maacew_bindings::connect(&anvil.endpoint())?;
    let operator = PrivateKeySigner::from(anvil.keys()[0].clone());
    let stakeholder = PrivateKeySigner::from(anvil.keys()[1].clone());
    let home = tempfile::tempdir()?;
    let site = Folder::new(home.path().join("site"));
    let connect = || CheckedDeployment::connect(node.clone(), Site::new(site.clone()));
    let no_values = Values { attributes: Vec::new(), claims: Vec::new() };
    let http = Arc::new(HttpClient::default());

    // The operator deploys, and gives the stakeholder a stake of 500.
    let operator = Payer::new(&node, operator, PayerSettings::default());
    deploy(&operator.provider(), operator.address(), &site).await?;
    let deployment = connect().await?;
    let stakes = BTreeMap::from([(stakeholder.address(), U208::from(500))]);
    StakeUpdate::plan(&deployment, &stakes, None, &()).await?.send(&operator.provider(), &()).await?;

    // The stakeholder takes a slot, invites a delegate, and leaves its service running.
    let service = register(connect().await?, stakeholder, home.path()).await?;
    let invitation = service.invite(&no_values).await?;
    let server = Server::bind(SocketAddr::from((Ipv4Addr::LOCALHOST, 0)), NonZeroU32::MAX).await?;
    let issuer = Endpoint::new(&format!("http://{}", server.address()), http.clone())?;
    tokio::spawn(service.serve(server, Schedule::default(), ROUND, None));

    // The operator runs an epoch with it.
    let issuers: [Arc<dyn Files>; 1] = [Arc::new(issuer.clone())];
    let report = run_epoch(&deployment, &site, &operator, &issuers, TIME_LIMIT, &()).await?;
    let table = deployment.table(report.epoch.number).await?;

    // The delegate applies. Its token comes with the issuer's next round.
    let contents = WalletContents::generate(deployment.registry(), &no_values, None)?;
    let file = SealedFile::create(PrivateFile::new(home.path().join("wallet.json")), PASSPHRASE, contents).await?;
    let mut wallet = Wallet::new(file, connect().await?)?;
    wallet.apply_to(&issuer, Some(&invitation)).await?;
    let deadline = tokio::time::Instant::now() + TIME_LIMIT;
    while wallet.backing(&report.epoch).weight == 0 && tokio::time::Instant::now() < deadline {
        tokio::time::sleep(ROUND).await;
        wallet.sync(http.clone(), &table).await?;
    }

    println!("In epoch {}, the delegate weighs {}.", report.epoch.number, wallet.backing(&report.epoch).weight);
    Ok(())
}

/// Runs a ceremony, deploys the contracts, and starts the site.
async fn deploy(payer: &DynProvider, deployer: Address, site: &Folder) -> Result<()> {
    // A real ceremony has many contributors, as one who is alone can claim any weight.
    let mut ceremony = Ceremony::start(1, 0)?;
    ceremony.contribute(&mut OsRng)?;
    let addresses = DeploymentPlan::default().deploy(&ceremony.verify()?, payer, deployer, &()).await?;
    site.write(Site::CEREMONY, &ceremony.to_bytes(), Mode::Create)?;
    site.write(Site::DEPLOYMENT, &addresses.encode()?, Mode::Create)?;
    Ok(())
}

/// Makes an issuer's keys and database in `home`, and takes a slot for `owner`.
async fn register(deployment: CheckedDeployment, owner: PrivateKeySigner, home: &Path) -> Result<IssuerService> {
    let slot = find_slot(&deployment, owner.address()).await?;
    let keys = Keys::generate(&deployment, slot, owner.address())?;
    // The keys are on disk before the chain hears of them.
    let keys = SealedFile::create(PrivateFile::new(home.join("keys.json")), PASSPHRASE, keys).await?;

    let as_owner = with_signer(deployment.node(), owner);
    for call in keys.content().registration_calls(&deployment).await? {
        call.send(&as_owner).await?;
    }
    Ok(IssuerService::open(keys, deployment, &Database::File(home.join("issuer.sqlite"))).await?)
}
