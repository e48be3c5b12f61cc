//! What the demo does, in the order that it tells it.

use std::sync::Arc;
use std::time::Duration;

use alloy::primitives::aliases::U208;
use anyhow::Result;
use maacew::{Attribute, Ceremony, Kind, OsRng, Policy, ReferenceString, Schema};
use maacew_client::host::Progress;
use maacew_client::text::grouped;
use rand_chacha::ChaCha20Rng;
use rand_core::SeedableRng;

use super::gate::Gate;
use super::narrator::Narrator;
use super::parties::Parties;
use super::stakes::Stakes;
use super::{governance, issuance, private_votes};
use crate::chain::Chain;
use crate::ledger::Ledger;
use crate::registry::StagedRegistry;
use crate::task::Task;

const CONTRIBUTORS: usize = 2;
const MAX_EPOCH_AGE: Duration = Duration::from_secs(30 * 86_400);

/// What can differ from one demo to the next, beside its stakes.
#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// How many attributes each credential has.
    pub attributes: usize,
    /// Whether they are issued blind, and not open and public.
    pub blind: bool,
    /// Whether to stop before the private votes.
    pub credentials_only: bool,
}

/// Plays every role on `chain`, and returns the transactions. It computes for long stretches without yielding.
pub async fn run(chain: &Chain, stakes: &Stakes, options: Options, narrator: Arc<dyn Narrator>) -> Result<Ledger> {
    // Setting up.
    let issuers = stakes.amounts.len();
    narrator.say(&format!("{issuers} stakeholders: {}.", stakes.origin));
    let string = ceremony(&*narrator, issuers, options.attributes)?;
    let operator = chain.account().await?;
    let mut staged =
        StagedRegistry::deploy(chain.clone(), operator, string, &schema(options)?, stakes.unit.to(), MAX_EPOCH_AGE)
            .await?;
    staged.rng = ChaCha20Rng::from_entropy();
    staged.progress = narrator.clone();
    staged.check_contracts().await?;
    let parties = &mut Parties { staged, narrator };
    parties.say(format!("{CONTRIBUTORS} contributors made the reference string, and the deployed contracts match it."));

    parties.join_all((0..).zip(stakes.amounts.iter().copied()).collect()).await?;
    let first_table = parties.run_epoch().await?;
    let total = first_table.epoch().total_weight();
    parties.say(format!("All registered their keys. Epoch 1 is sealed, and weighs {} units.", grouped(total)));

    // Issuing.
    let mut delegate = parties.new_delegate()?;
    issuance::on_chain(parties, &mut delegate, &first_table).await?;
    let backers: Vec<usize> = (0..issuers).step_by(2).collect();
    parties.back(&mut delegate, &first_table, backers[1..].iter().copied())?;
    parties.say(format!(
        "With answers off chain too, {} of them back the delegate, who now weighs {} units.",
        backers.len(),
        grouped(delegate.weight(first_table.epoch()))
    ));

    // Showing.
    let relayer = chain.account().await?;
    let threshold = (total / 3).max(1);
    let policy = Policy::hidden(threshold).disclosing(parties.every_attribute());
    let gate = Gate::deploy(parties, policy, &relayer).await?;
    let show = gate.show(parties, &delegate, &first_table, "first")?;
    gate.verify(parties, first_table.epoch().number, "first", &show).await?;
    gate.pass(parties, "first", &show).await?;
    parties.say(format!(
        "Its show of {} bytes proves a weight of at least {} units, and names nobody. A stranger submits it, and the gate opens.",
        grouped(32 * show.words().len() as u64),
        grouped(threshold)
    ));
    gate.expect_refusal(parties, "A replay", "first", &show, "NullifierSpent").await?;

    // A new epoch.
    parties.set_stakes(after_a_sale(&stakes.amounts)).await?;
    let second_table = parties.run_epoch().await?;
    parties.say("The heaviest stakeholder sells a tenth of its stake, and epoch 2 is sealed with the new weights.");
    let stale = gate.show(parties, &delegate, &first_table, "second")?;
    gate.expect_refusal(parties, "The stale credential", "second", &stale, "WrongEpoch").await?;

    parties.renew(&mut delegate, &second_table, &backers)?;
    let renewed = gate.show(parties, &delegate, &second_table, "second")?;
    gate.pass(parties, "second", &renewed).await?;
    parties.say(format!(
        "Each backer sends one 64-byte renewal. The delegate now weighs {} units, and the gate opens again.",
        grouped(delegate.weight(second_table.epoch()))
    ));

    // Voting.
    governance::vote(parties, chain, &delegate, &second_table, &relayer).await?;

    // Voting in private.
    if !options.credentials_only {
        let mut present_stakes = stakes.amounts.clone();
        for (slot, stake) in after_a_sale(&stakes.amounts) {
            present_stakes[slot] = stake;
        }
        private_votes::tell(parties, &present_stakes, &relayer).await?;
    }
    Ok(parties.ledger.clone())
}

fn ceremony(progress: &dyn Progress, issuers: usize, attributes: usize) -> Result<ReferenceString> {
    let mut ceremony = Ceremony::start(issuers, attributes)?;
    let task = Task::start(progress, "ceremony", CONTRIBUTORS);
    for _ in 0..CONTRIBUTORS {
        ceremony.contribute(&mut OsRng)?;
        task.step();
    }
    Ok(ceremony.verify()?)
}

fn schema(options: Options) -> Result<Schema> {
    let attribute = |number| Attribute {
        name: format!("attribute_{number}"),
        kind: Kind::Integer,
        blind: options.blind,
        public: !options.blind,
    };
    let attributes = (1..=options.attributes).map(attribute).collect();
    Ok(Schema::new(attributes, None)?)
}

/// By slot, the stakes that change when the heaviest sells a tenth: to the lightest, if there is another.
fn after_a_sale(stakes: &[U208]) -> Vec<(usize, U208)> {
    let sold = stakes[0] / U208::from(10);
    let mut changed = vec![(0, stakes[0] - sold)];
    let lightest = stakes.len() - 1;
    if lightest > 0 {
        changed.push((lightest, stakes[lightest] + sold));
    }
    changed
}
