//! The demo's cast and contracts, and the steps that the story repeats.

use std::time::Duration;

use alloy::primitives::U256;
use alloy::primitives::aliases::U208;
use anyhow::Result;
use maacew::{
    CheckedTable, CheckedTag, Coordinator, Credential, HolderKey, Issuer, IssuerHints, OsRng, ReferenceString, Scalar,
    Schema, Slot,
};
use maacew_bindings::{Admission, RegistryClient, Settings, VerifierClient, WeightTableClient};
use rayon::prelude::*;

use super::chain::{Account, Chain};
use super::ledger::Ledger;
use super::stakes::Stakes;
use crate::ui::Ui;

/// Hints are made and checked for this many issuers at a time, which bounds the memory.
const CHUNK: usize = 64;

pub(super) struct Stakeholder {
    pub(super) account: Account,
    pub(super) issuer: Issuer,
    hints: IssuerHints,
}

/// A credential, with what its backers keep of it.
pub(super) struct Delegate {
    pub(super) credential: Credential,
    pub(super) backers: Vec<(Slot, CheckedTag)>,
}

pub(super) struct Stage {
    pub(super) ui: Ui,
    pub(super) ledger: Ledger,
    pub(super) string: ReferenceString,
    pub(super) operator: Account,
    pub(super) registry: RegistryClient,
    pub(super) verifier: VerifierClient,
    /// By slot.
    pub(super) stakeholders: Vec<Stakeholder>,
    weights: WeightTableClient,
}

impl Stage {
    pub(super) async fn deploy(
        ui: Ui,
        chain: &Chain,
        string: ReferenceString,
        schema: &Schema,
        unit: U208,
    ) -> Result<Self> {
        let (operator, mut ledger) = (chain.account().await?, Ledger::default());
        let address = operator.signer.address();
        let weights = ledger.deployed(WeightTableClient::deploy(&operator.provider, address).await?);
        let settings = Settings {
            weight_source: weights.address(),
            unit: U256::from(unit),
            minimum_weight: 1,
            max_epoch_age: Duration::from_secs(30 * 24 * 3600),
            admin: address,
            coordinator: address,
        };
        let registry = ledger.deployed(RegistryClient::deploy(&operator.provider, &string, schema, &settings).await?);
        let verifier = ledger.deployed(VerifierClient::deploy(&registry).await?);

        // As any client would, before it trusts them.
        let registry = RegistryClient::connect(&operator.provider, registry.address(), &string).await?;
        let verifier = VerifierClient::connect(&registry, verifier.address()).await?;
        Ok(Self { ui, ledger, string, operator, registry, verifier, stakeholders: Vec::new(), weights })
    }

    /// Gives each stake an account, keys and a slot.
    pub(super) async fn register(&mut self, chain: &Chain, stakes: &Stakes) -> Result<()> {
        let mut accounts = Vec::new();
        for _ in &stakes.amounts {
            accounts.push(chain.account().await?);
        }
        let bar = self.ui.progress("keys and hints", accounts.len());
        let stakeholder = |(slot, account): (usize, Account)| {
            let issuer = Issuer::new(
                self.registry.registry(),
                Slot::try_from(slot)?,
                account.signer.address().into(),
                &mut OsRng,
            );
            let hints = issuer.hints(&self.string, &mut OsRng)?;
            bar.inc(1);
            Ok(Stakeholder { account, issuer, hints })
        };
        self.stakeholders = accounts.into_par_iter().enumerate().map(stakeholder).collect::<Result<_>>()?;
        drop(bar);

        // A slot takes one unit of stake. Whoever has less gets that much until it is registered.
        self.set_stakes(stakes.amounts.iter().map(|amount| stakes.unit.max(*amount)).enumerate()).await?;
        for one in self.ui.progress("registering", self.stakeholders.len()).wrap_iter(self.stakeholders.iter()) {
            let call = self.registry.register(&self.string, &one.hints.registration)?;
            self.ledger.send("register", 1, call, &one.account.provider).await?;
        }
        self.set_stakes(stakes.amounts.iter().copied().enumerate().filter(|(_, amount)| *amount < stakes.unit)).await
    }

    pub(super) async fn set_stakes(&mut self, stakes: impl IntoIterator<Item = (usize, U208)>) -> Result<()> {
        let entries: Vec<_> = stakes
            .into_iter()
            .map(|(slot, amount)| (self.stakeholders[slot].account.signer.address(), amount))
            .collect();
        self.ledger.send_all("weights", self.weights.set(&entries), &self.operator.provider).await
    }

    /// Opens, fills and seals an epoch, and returns its table as a holder has it after its check.
    pub(super) async fn run_epoch(&mut self) -> Result<CheckedTable> {
        let (string, registry, operator) = (&self.string, &self.registry, &self.operator.provider);
        self.ledger.send("open", 1, registry.open_epoch(), operator).await?;
        let number = registry.epoch_count().await?;

        let mut coordinator = Coordinator::new(string, registry.registry(), number, &mut OsRng)?;
        let bar = self.ui.progress("epoch keys and hints", self.stakeholders.len());
        for chunk in self.stakeholders.chunks_mut(CHUNK) {
            let rotate = |one: &mut Stakeholder| {
                one.issuer.rotate(number, &mut OsRng)?;
                bar.inc(1);
                one.issuer.epoch_hints(string, number, &mut OsRng)
            };
            let hints = chunk.par_iter_mut().map(rotate).collect::<Result<Vec<_>, _>>()?;
            let candidates = coordinator.check_all(chunk.iter().map(|one| &one.hints).zip(&hints));

            let mut admissions = Vec::new();
            for ((one, hints), candidate) in chunk.iter().zip(&hints).zip(candidates) {
                coordinator.add(candidate?)?;
                let signature = registry.sign_contribution(&one.account.signer, &hints.contribution).await?;
                admissions.push(Admission::new(string, &one.hints.registration, &hints.contribution, signature)?);
            }
            self.ledger.send_all("admit", registry.admit(number, &admissions), operator).await?;
        }
        self.ledger.send("seal", 1, registry.seal(number), operator).await?;
        self.stakeholders.iter_mut().for_each(|one| one.issuer.erase_before(number));

        let epoch = registry.epoch(number).await?;
        let (_, table) = coordinator.build(|slot| epoch.weight_of([&slot]))?;
        Ok(table.check(string, registry.registry(), &epoch, &mut OsRng)?)
    }

    /// A new delegate that nobody backs yet.
    pub(super) fn delegate(&self) -> Result<Delegate> {
        let registry = self.registry.registry();
        let values: Vec<Scalar> =
            (1..=registry.schema.attributes().len() as u64).map(|a| Scalar::from(100 + a)).collect();
        let credential = Credential::new(registry, &HolderKey::generate(&mut OsRng), &values, &[], &mut OsRng)?;
        Ok(Delegate { credential, backers: Vec::new() })
    }

    /// Has each of `slots` answer the delegate's request, off chain.
    pub(super) fn back(&self, delegate: &mut Delegate, slots: impl Iterator<Item = usize>) -> Result<()> {
        let request = delegate.credential.request(&mut OsRng);
        for issuer in slots.map(|slot| &self.stakeholders[slot].issuer) {
            let signable = issuer.review(&request, None)?;
            delegate.credential.accept_answer(issuer.public_key(), &issuer.answer(&signable, &mut OsRng)?)?;
            delegate.backers.push((issuer.slot(), signable.tag()));
        }
        Ok(())
    }

    /// Has each backer send its token for the table's epoch, off chain.
    pub(super) fn renew(&self, delegate: &mut Delegate, table: &CheckedTable) -> Result<()> {
        let mut tokens = Vec::new();
        for (slot, tag) in &delegate.backers {
            tokens.extend(
                self.stakeholders[usize::from(*slot)].issuer.tokens(table.epoch(), &[*tag], &mut OsRng)?.split(),
            );
        }
        Ok(delegate.credential.accept_tokens(table, &tokens, &mut OsRng)?)
    }
}
