//! What the demo does, in the order that it tells it.

use alloy::primitives::aliases::U208;
use anyhow::Result;
use maacew::{Attribute, Ceremony, Kind, OsRng, Policy, ReferenceString, Schema};

use super::chain::Chain;
use super::gate::Gate;
use super::parties::Parties;
use super::stakes::Stakes;
use super::{Args, governance, issuance, private_votes};
use crate::ui::{Ui, grouped};

const CONTRIBUTORS: usize = 2;

pub(super) async fn tell(args: &Args, ui: Ui, chain: &Chain, stakes: &Stakes) -> Result<()> {
    // Setting up.
    let issuers = stakes.amounts.len();
    ui.say(format!("{issuers} stakeholders: {}.", stakes.origin));
    let string = ceremony(ui, issuers, args.attributes)?;
    let mut parties = Parties::deploy(ui, chain, string, &schema(args)?, stakes.unit).await?;
    ui.say(format!("{CONTRIBUTORS} contributors made the reference string, and the deployed contracts match it."));

    parties.register(chain, stakes).await?;
    let first_table = parties.run_epoch().await?;
    let total = first_table.epoch().total_weight();
    ui.say(format!("All registered their keys. Epoch 1 is sealed, and weighs {} units.", grouped(total)));

    // Issuing.
    let mut delegate = parties.new_delegate()?;
    issuance::on_chain(&mut parties, &mut delegate, &first_table).await?;
    parties.back(&mut delegate, (2..issuers).step_by(2))?;
    parties.renew(&mut delegate, &first_table)?;
    ui.say(format!(
        "With answers off chain too, {} of them back the delegate, who now weighs {} units.",
        delegate.backers.len(),
        grouped(delegate.credential.weight(first_table.epoch()))
    ));

    // Showing.
    let relayer = chain.account().await?;
    let threshold = (total / 3).max(1);
    let policy = Policy::hidden(threshold).disclosing(parties.every_attribute());
    let gate = Gate::deploy(&mut parties, policy, &relayer).await?;
    let show = gate.show(&parties, &delegate, &first_table, "first")?;
    gate.verify(&mut parties, first_table.epoch().number, "first", &show).await?;
    gate.pass(&mut parties, "first", &show).await?;
    ui.say(format!(
        "Its show of {} bytes proves a weight of at least {} units, and names nobody. A stranger submits it, and the gate opens.",
        grouped(32 * show.words().len() as u64),
        grouped(threshold)
    ));
    gate.expect_refusal(ui, "A replay", "first", &show, "NullifierSpent").await?;

    // A new epoch.
    parties.set_stakes(after_a_sale(&stakes.amounts)).await?;
    let second_table = parties.run_epoch().await?;
    ui.say("The heaviest stakeholder sells a tenth of its stake, and epoch 2 is sealed with the new weights.");
    let stale = gate.show(&parties, &delegate, &first_table, "second")?;
    gate.expect_refusal(ui, "The stale credential", "second", &stale, "WrongEpoch").await?;

    parties.renew(&mut delegate, &second_table)?;
    let renewed = gate.show(&parties, &delegate, &second_table, "second")?;
    gate.pass(&mut parties, "second", &renewed).await?;
    ui.say(format!(
        "Each backer sends one 64-byte token. The delegate now weighs {} units, and the gate opens again.",
        grouped(delegate.credential.weight(second_table.epoch()))
    ));

    // Voting.
    governance::vote(&mut parties, chain, &delegate, &second_table, &relayer).await?;

    // Voting in private.
    if !args.credentials_only {
        let mut present_stakes = stakes.amounts.clone();
        for (slot, stake) in after_a_sale(&stakes.amounts) {
            present_stakes[slot] = stake;
        }
        private_votes::tell(&mut parties, chain, &present_stakes, &relayer).await?;
    }
    parties.ledger.report(ui);
    Ok(())
}

fn ceremony(ui: Ui, issuers: usize, attributes: usize) -> Result<ReferenceString> {
    let mut ceremony = Ceremony::start(issuers, attributes)?;
    for _ in ui.progress("ceremony", CONTRIBUTORS).wrap_iter(0..CONTRIBUTORS) {
        ceremony.contribute(&mut OsRng)?;
    }
    Ok(ceremony.verify()?)
}

fn schema(args: &Args) -> Result<Schema> {
    let attribute = |number| Attribute {
        name: format!("attribute_{number}"),
        kind: Kind::Integer,
        blind: args.blind,
        public: !args.blind,
    };
    let attributes = (1..=args.attributes).map(attribute).collect();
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
