//! What the demo does, in the order that it tells it.

use alloy::primitives::aliases::U208;
use alloy::primitives::{Address, keccak256};
use anyhow::{Result, bail, ensure};
use maacew::{Attribute, Ceremony, CheckedTable, Kind, OsRng, Policy, ReferenceString, Schema, Show};
use maacew_bindings::{Call, GuestListClient};

use super::chain::{Account, Chain};
use super::stage::{Delegate, Stage};
use super::stakes::Stakes;
use super::{Args, governance, issuance};
use crate::ui::{Ui, grouped};

const CONTRIBUTORS: usize = 2;
const GUEST: Address = Address::repeat_byte(0x11);

pub(super) async fn tell(args: &Args, ui: Ui, chain: &Chain, stakes: &Stakes) -> Result<()> {
    let issuers = stakes.amounts.len();
    ui.say(format!("{issuers} stakeholders: {}.", stakes.origin));
    let string = ceremony(ui, issuers, args.attributes)?;
    let attribute =
        |a| Attribute { name: format!("attribute_{a}"), kind: Kind::Integer, blind: args.blind, public: !args.blind };
    let schema = Schema::new((1..=args.attributes).map(attribute).collect(), None)?;
    let mut stage = Stage::deploy(ui, chain, string, &schema, stakes.unit).await?;
    ui.say(format!("{CONTRIBUTORS} contributors made the reference string, and the deployed contracts match it."));

    stage.register(chain, stakes).await?;
    let table = stage.run_epoch().await?;
    let total = table.epoch().total_weight();
    ui.say(format!("All registered their keys. Epoch 1 is sealed, and weighs {} units.", grouped(total)));

    let mut delegate = stage.delegate()?;
    issuance::on_chain(&mut stage, &mut delegate, &table).await?;
    stage.back(&mut delegate, (2..issuers).step_by(2))?;
    stage.renew(&mut delegate, &table)?;
    let weight = delegate.credential.weight(table.epoch());
    ui.say(format!(
        "With answers off chain too, {} of them back the delegate, who now weighs {}.",
        delegate.backers.len(),
        grouped(weight)
    ));

    let policy = Policy::hidden((total / 3).max(1)).disclosing(((1u16 << args.attributes) - 1) as u8);
    let gate = stage.ledger.deployed(GuestListClient::deploy(&stage.verifier, &policy).await?);
    let door = Door { gate, policy, relayer: chain.account().await? };
    let show = door.show(&stage, &delegate, &table, "first")?;
    let verify = stage.verifier.verify_call(&door.policy, 1, &door.gate.context(keccak256("first"), GUEST), &show);
    stage.ledger.send("verify", 1, verify, &door.relayer.provider).await?;
    stage.ledger.send("gate", 1, door.invite("first", &show), &door.relayer.provider).await?;
    ui.say(format!(
        "Its show of {} bytes proves a weight of at least {}, and names nobody. A stranger submits it, and the gate opens.",
        grouped(32 * show.words().len() as u64),
        grouped(door.policy.threshold)
    ));
    door.expect_refusal(ui, "A replay", door.invite("first", &show), "NullifierSpent").await?;

    let tenth = stakes.amounts[0] / U208::from(10);
    let buyer = (issuers > 1).then(|| (issuers - 1, stakes.amounts[issuers - 1] + tenth));
    stage.set_stakes([(0, stakes.amounts[0] - tenth)].into_iter().chain(buyer)).await?;
    let next = stage.run_epoch().await?;
    ui.say("The heaviest stakeholder sells a tenth of its stake, and epoch 2 is sealed with the new weights.");
    let stale = door.show(&stage, &delegate, &table, "second")?;
    door.expect_refusal(ui, "The stale credential", door.invite("second", &stale), "WrongEpoch").await?;

    stage.renew(&mut delegate, &next)?;
    let show = door.show(&stage, &delegate, &next, "second")?;
    stage.ledger.send("gate", 1, door.invite("second", &show), &door.relayer.provider).await?;
    ensure!(door.gate.is_invited(keccak256("second"), GUEST).await?, "the gate took the show, but did not open");
    let weight = delegate.credential.weight(next.epoch());
    ui.say(format!(
        "Each backer sends one 64-byte token. The delegate now weighs {}, and the gate opens again.",
        grouped(weight)
    ));

    governance::vote(&mut stage, chain, &delegate, &next, &door.relayer).await?;
    stage.ledger.report(ui);
    Ok(())
}

fn ceremony(ui: Ui, issuers: usize, attributes: usize) -> Result<ReferenceString> {
    let mut ceremony = Ceremony::start(issuers, attributes)?;
    for _ in ui.progress("ceremony", CONTRIBUTORS).wrap_iter(0..CONTRIBUTORS) {
        ceremony.contribute(&mut OsRng)?;
    }
    Ok(ceremony.verify()?)
}

/// The gate, and the third party that pays for the delegate's transactions.
struct Door {
    gate: GuestListClient,
    policy: Policy,
    relayer: Account,
}

impl Door {
    fn show(&self, stage: &Stage, delegate: &Delegate, table: &CheckedTable, occasion: &str) -> Result<Show> {
        let context = self.gate.context(keccak256(occasion), GUEST);
        Ok(delegate.credential.show(&stage.string, table, &self.policy, &context, &mut OsRng)?)
    }

    fn invite(&self, occasion: &str, show: &Show) -> Call {
        self.gate.invite(keccak256(occasion), GUEST, show)
    }

    async fn expect_refusal(&self, ui: Ui, what: &str, call: Call, expected: &str) -> Result<()> {
        match call.simulate(&self.relayer.provider).await {
            Err(error) if error.revert().and_then(|revert| revert.name()) == Some(expected) => {
                ui.say(format!("{what} is refused: {expected}."));
                Ok(())
            }
            Err(error) => Err(error.into()),
            Ok(_) => bail!("{what} was accepted, and must not be"),
        }
    }
}
