//! A wallet whose site and storage are the program's own, as they would be in a browser. Here both are in memory.
//!
//!     source script/env.sh && cargo run --example in_memory
//!
//! The wallet's side is in `main`. The rest stands in for an operator and an issuer, who would run `maacew-services`.

use maacew_client::input::Values;
use std::collections::BTreeMap;
use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use alloy::node_bindings::Anvil;
use alloy::primitives::aliases::U208;
use alloy::providers::DynProvider;
use alloy::signers::local::PrivateKeySigner;
use maacew::{Ceremony, Context, Coordinator, Epoch, Format, Issuer, OsRng, Policy};
use maacew_bindings::{Admission, WeightTableClient, with_signer};
use maacew_client::document::Document;
use maacew_client::host::{Files, Mode, Storage, async_trait};
use maacew_client::messages::{Application, Reply, Status};
use maacew_client::sealed::SealedFile;
use maacew_client::wallet::{PredicateSources, Wallet, WalletContents};
use maacew_client::{CheckedDeployment, DeploymentPlan, Error, Site};

type Result<T, E = Box<dyn std::error::Error>> = std::result::Result<T, E>;

const EPOCH: u64 = 1;
const WALLET: &str = "wallet";

/// Named files in memory. Its clones share them.
#[derive(Clone, Default)]
struct Memory(Arc<Mutex<BTreeMap<String, Vec<u8>>>>);

impl Memory {
    fn files(&self) -> MutexGuard<'_, BTreeMap<String, Vec<u8>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn put(&self, name: &str, bytes: &[u8]) {
        self.files().insert(name.to_owned(), bytes.to_vec());
    }
}

impl fmt::Display for Memory {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("memory")
    }
}

#[async_trait]
impl Files for Memory {
    async fn find(&self, name: &str) -> Result<Option<Vec<u8>>, Error> {
        Ok(self.files().get(name).cloned())
    }
}

#[async_trait]
impl Storage for Memory {
    async fn load(&self) -> Result<Vec<u8>, Error> {
        self.get(WALLET).await
    }

    async fn store(&self, bytes: &[u8], mode: Mode) -> Result<(), Error> {
        if mode == Mode::Create && self.files().contains_key(WALLET) {
            return Err(Error::Host("there is a wallet already".into()));
        }
        self.put(WALLET, bytes);
        Ok(())
    }
}

#[tokio::main]
async fn main() -> Result<()> {
    let anvil = Anvil::new().try_spawn()?;
    let node = maacew_bindings::connect(&anvil.endpoint())?;
    let site = Memory::default();
    let issuer = start_deployment(&node, anvil.first_key().clone().into(), &site).await?;

    // Check the contracts and the epoch's table, and make a wallet for them.
    let deployment = CheckedDeployment::connect(node, Site::new(site)).await?;
    let table = deployment.table(EPOCH).await?;
    let no_values = Values { attributes: Vec::new(), claims: Vec::new() };
    let contents = WalletContents::generate(deployment.registry(), &no_values, None)?;
    let file = SealedFile::create(Memory::default(), "a long passphrase", contents).await?;
    let mut wallet = Wallet::new(file, deployment)?;

    // Ask the issuer, and take its reply.
    let application = wallet.application(issuer.slot(), None).await?;
    let reply = approve(&issuer, &application, table.epoch())?;
    wallet.import(&table, &reply).await?;

    // Prove a weight of 400.
    let policy = Policy::hidden(400);
    let context = Context { consumer: [1; 20], topic: [2; 32], message: [3; 32] };
    let (show, verified) = wallet.show(&table, &policy, &context, &PredicateSources::default()).await?;
    println!("A show of {} words, made with no file on disk. It reveals:", show.words().len());
    for line in maacew_client::show::disclosures(&wallet.deployment().registry().schema, &policy, &verified) {
        println!("  - {line}");
    }
    Ok(())
}

/// Deploys from `account`, seals an epoch in which that account is the only issuer, and publishes it all on `site`.
async fn start_deployment(node: &DynProvider, account: PrivateKeySigner, site: &Memory) -> Result<Issuer> {
    // A real ceremony has many contributors, as one who is alone can claim any weight.
    let mut ceremony = Ceremony::start(1, 0)?;
    ceremony.contribute(&mut OsRng)?;
    let string = ceremony.verify()?;
    let payer = with_signer(node, account.clone());
    let addresses = DeploymentPlan::default().deploy(&string, &payer, account.address(), &()).await?;
    site.put(Site::CEREMONY, &ceremony.to_bytes());
    site.put(Site::DEPLOYMENT, &addresses.encode()?);

    let deployment = CheckedDeployment::connect(node.clone(), Site::new(site.clone())).await?;
    let registry = deployment.registry_client();
    let weight_table = WeightTableClient::connect(node, registry.weight_source().await?).await?;
    for (call, _) in weight_table.set(&[(account.address(), U208::from(500))]) {
        call.send(&payer).await?;
    }

    let mut issuer = Issuer::new(deployment.registry(), 0, account.address().into(), &mut OsRng);
    let hints = issuer.hints(&string, &mut OsRng)?;
    registry.register(&string, &hints.registration)?.send(&payer).await?;

    registry.open_epoch().send(&payer).await?;
    issuer.rotate(EPOCH, &mut OsRng)?;
    let epoch_hints = issuer.epoch_hints(&string, EPOCH, &mut OsRng)?;
    let signature = registry.sign_contribution(&account, &epoch_hints.contribution).await?;
    let admission = Admission::new(&string, &hints.registration, &epoch_hints.contribution, signature)?;
    for (call, _) in registry.admit(EPOCH, &[admission]) {
        call.send(&payer).await?;
    }
    registry.seal(EPOCH).send(&payer).await?;

    let mut coordinator = Coordinator::new(&string, deployment.registry(), EPOCH, &mut OsRng)?;
    coordinator.add(coordinator.check(&hints, &epoch_hints)?)?;
    let epoch = registry.epoch(EPOCH).await?;
    let (_, table) = coordinator.build(|slot| epoch.weight_of([&slot]))?;
    site.put(&Site::table_name(EPOCH), &table.to_bytes());
    Ok(issuer)
}

/// What an issuer sends to a holder that it backs.
fn approve(issuer: &Issuer, application: &Application, epoch: &Epoch) -> Result<Reply> {
    let signable = issuer.review(&application.request, None)?;
    let answer = issuer.answer(&signable, &mut OsRng)?;
    let tokens = issuer.tokens(epoch, &[signable.tag()], &mut OsRng)?;
    Ok(Reply { id: "the only holder".into(), status: Status::Approved, answer: Some(answer), tokens: tokens.split() })
}
