//! A deployment made with the binary, in a folder and on an anvil of its own.

use std::io::{BufRead, BufReader, Read};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use alloy::node_bindings::AnvilInstance;
use alloy::providers::Provider;
use alloy::signers::local::PrivateKeySigner;
use maacew::{Ceremony, Format};
use maacew_bindings::{RegistryClient, VerifierClient, connect, with_signer};
use serde_json::Value;
use tempfile::TempDir;

use crate::binary::{Run, maacew};
use crate::net::{anvil, rng};

/// A process that is killed outright when it is dropped.
pub(crate) struct Process(pub(crate) Child);

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

pub(crate) struct Service {
    pub(crate) url: String,
    pub(crate) process: Process,
}

/// Polls until `check` gives something. The limit only ends a test that would hang.
pub(crate) async fn eventually<T>(mut check: impl AsyncFnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(value) = check().await {
            return value;
        }
        assert!(start.elapsed() < Duration::from_secs(180), "it never happened");
        tokio::time::sleep(Duration::from_millis(100)).await;
    }
}

/// A new database on the server of `script/with-postgres`, if there is one.
pub(crate) async fn postgres(name: &str) -> Option<String> {
    use sqlx::Connection;
    let server = std::env::var("MAACEW_TEST_POSTGRES").ok()?;
    let name = format!("{name}_{}", std::process::id());
    let mut connection = sqlx::PgConnection::connect(&format!("{server}/postgres")).await.unwrap();
    sqlx::raw_sql(sqlx::AssertSqlSafe(format!("CREATE DATABASE {name}"))).execute(&mut connection).await.unwrap();
    Some(format!("{server}/{name}"))
}

pub(crate) struct Town {
    pub(crate) anvil: AnvilInstance,
    folder: TempDir,
}

impl Town {
    /// Deploys with the keystore `key0`, and registers `issuerN` with `keyN` for each weight, from 1.
    pub(crate) fn new(schema: &str, weights: &[u64]) -> Self {
        let town = Self { anvil: anvil(31337), folder: tempfile::tempdir().unwrap() };
        for (index, key) in town.anvil.keys().iter().enumerate().take(weights.len() + 2) {
            PrivateKeySigner::encrypt_keystore(
                &town.folder,
                &mut rng(1),
                key.to_bytes(),
                "secret",
                Some(&format!("key{index}")),
            )
            .unwrap();
        }
        town.write("secret", "secret\n");
        town.write("schema.toml", &format!("# The town's schema\n{schema}"));
        let rows =
            weights.iter().zip(&town.anvil.addresses()[1..]).map(|(weight, owner)| format!("{owner},{weight}\n"));
        town.write("stakes.csv", &format!("address,stake\n{}", rows.collect::<String>()));
        town.run(&format!(
            "ceremony start string --issuers 8 --attributes {}",
            schema.matches("[[attribute]]").count()
        ));
        town.run("ceremony contribute string");
        town.run("deploy string --schema schema.toml --keystore key0 --dao Town --voting-delay 0 --voting-period 999");
        town.run("weights set stakes.csv --keystore key0");
        (1..=weights.len()).for_each(|n| drop(town.run(&format!("issuer init --home issuer{n} --keystore key{n}"))));
        town
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, content: &str) {
        std::fs::write(self.path(name), content).unwrap();
    }

    pub(crate) fn command(&self, line: &str) -> Command {
        let mut command = maacew(&line.split(' ').collect::<Vec<_>>());
        command.current_dir(&self.folder).env("ETH_RPC_URL", self.anvil.endpoint()).env("MAACEW_SITE", "site");
        command.env("ETH_PASSWORD", "secret").env("MAACEW_PASSPHRASE_FILE", "secret").stdin(Stdio::null());
        command
    }

    pub(crate) fn run(&self, line: &str) -> Value {
        serde_json::from_str(&self.command(line).arg("--json").succeeds()).unwrap()
    }

    /// Asserts that a command fails with this exit code, for this cause.
    pub(crate) fn refuses(&self, line: &str, code: i32, cause: &str) {
        let output = self.command(line).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(code) && message.contains(cause), "{line}: {:?} {message}", output.status);
    }

    pub(crate) fn spawn(&self, line: &str) -> Process {
        Process(self.command(line).stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap())
    }

    /// Starts a service on a free port. Its log goes on to the file `log`.
    pub(crate) fn serve(&self, line: &str) -> Service {
        let mut process = self.spawn(&format!("{line} --listen 127.0.0.1:0"));
        let mut log = BufReader::new(process.0.stderr.take().unwrap());
        let address = log.by_ref().lines().map(Result::unwrap).find_map(|line| {
            let entry: Value = serde_json::from_str(&line).unwrap_or_else(|_| panic!("{line}"));
            entry["address"].as_str().map(str::to_owned)
        });
        let mut file = std::fs::File::options().create(true).append(true).open(self.path("log")).unwrap();
        std::thread::spawn(move || std::io::copy(&mut log, &mut file));
        Service { url: format!("http://{}", address.unwrap()), process }
    }

    /// Runs the next epoch with these services.
    pub(crate) fn epoch(&self, services: &[&Service]) -> Value {
        self.write("issuers.txt", &services.iter().map(|service| format!("{}\n", service.url)).collect::<String>());
        self.run("epoch --issuers issuers.txt --keystore key0")
    }

    /// Creates a wallet, and has these issuers back it by invitation.
    pub(crate) fn delegate(&self, wallet: &str, backers: &[(usize, &Service)]) {
        self.run(&format!("wallet create --wallet {wallet}"));
        self.back(wallet, backers);
    }

    pub(crate) fn back(&self, wallet: &str, backers: &[(usize, &Service)]) {
        for (n, service) in backers {
            self.write(
                "invitation",
                self.run(&format!("issuer invite --home issuer{n}"))["invitation"].as_str().unwrap(),
            );
            self.run(&format!("wallet request {} --wallet {wallet} --invitation-file invitation", service.url));
        }
    }

    pub(crate) async fn sync_to(&self, wallet: &str, weight: u64) {
        let weight = weight.to_string();
        eventually(async || (self.run(&format!("wallet sync --wallet {wallet}"))["weight"] == weight).then_some(()))
            .await;
    }

    /// The deployment through the bindings, paid for by `key0`.
    pub(crate) async fn clients(&self) -> (RegistryClient, VerifierClient) {
        let read = |file: &str| std::fs::read(self.path(file)).unwrap();
        let deployment: Value = serde_json::from_slice(&read("site/deployment.json")).unwrap();
        let address = |name: &str| deployment[name].as_str().unwrap().parse().unwrap();
        let string = Ceremony::from_bytes(&read("string")).unwrap().verify().unwrap();
        let node = with_signer(&connect(&self.anvil.endpoint()).unwrap(), self.anvil.wallet().unwrap());
        let registry = RegistryClient::connect(&node, address("registry"), &string).await.unwrap();
        let verifier = VerifierClient::connect(&registry, address("verifier")).await.unwrap();
        (registry, verifier)
    }

    pub(crate) async fn cheat(&self, method: &'static str, params: Value) -> Value {
        connect(&self.anvil.endpoint()).unwrap().raw_request(method.into(), params).await.unwrap()
    }
}
