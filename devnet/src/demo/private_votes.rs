//! The second act: the same stakeholders give mandates, and their delegates vote in private.

use alloy::primitives::U256;
use alloy::primitives::aliases::U208;
use anyhow::{Context, Result, ensure};
use maacew::private_votes::{DelegateSecret, MAX_SEATS, Mandate, Outcome, PrivateVote, VoteBases, Voter};
use maacew::{Error, OsRng};
use maacew_bindings::Proposal;
use maacew_bindings::private_votes::PrivateSettings;
use rayon::prelude::*;

use super::parties::Parties;
use super::seating::{Plan, heaviest_first};
use crate::chain::Account;
use crate::private_dao::StagedDao;
use crate::task::Task;
use crate::trustees::Trustees;
use maacew_bindings::Rules;
use maacew_bindings::private_votes::{PrivateGovernorClient, PrivatePeriods, SeatSettings};
use maacew_client::text::grouped;

const TRUSTEES: usize = 5;
const THRESHOLD: u8 = 3;
const QUORUM_PERCENT: u8 = 4;
const PERIODS: PrivatePeriods = PrivatePeriods { opening_period: None, delay_floor: Some(1) };

/// `stakes` are the stakeholders' present ones, by slot. `relayer` is the stranger who pays for the DAO's transactions.
pub(super) async fn tell(parties: &Parties, stakes: &[U208], relayer: &Account) -> Result<()> {
    parties.say("");
    let bases = match VoteBases::new(&parties.string) {
        Err(Error::TooManySeats(slots)) => {
            parties.narrator.warn(&format!(
                "Private votes are skipped: the reference string has {} slots, and they take at most {}.",
                grouped(slots as u64),
                grouped(MAX_SEATS as u64)
            ));
            return Ok(());
        }
        other => other?,
    };

    // Setting up.
    let stakes: Vec<U256> = stakes.iter().copied().map(U256::from).collect();
    let plan = Plan::new(&stakes, parties.registry.unit().await?);
    let dao = deploy(parties, bases, relayer).await?;
    let trustees = Trustees::generate(&dao.governor, &dao.bases, TRUSTEES, THRESHOLD).await?;
    appoint(parties, &dao, &trustees, &stakes).await?;
    parties.say(format!(
        "A DAO with private votes is deployed, on the same stakes and the same string of {} seats. {TRUSTEES} trustees make a key, and a public proposal appoints them.",
        grouped(dao.bases.size() as u64)
    ));

    // Mandates.
    let delegates = publish_keys(parties, &dao, plan.choices.len()).await?;
    give_mandates(parties, &dao, &plan, &delegates).await?;
    say_who_has_a_seat(parties, &plan);

    // Voting.
    let action = dao.governor.set_settings(PrivateSettings { quorum_percent: 5, periods: PERIODS });
    let proposal = Proposal { actions: vec![(action, U256::ZERO)], description: "Set the quorum to 5%".into() };
    let id = dao.propose(&proposal).await?;
    dao.take_snapshot(id).await?;
    let votes = prove(parties, &dao, &plan, &delegates, id).await?;
    cast(parties, &dao, id, &votes).await?;

    // Opening.
    dao.wait_out_voting(id).await?;
    dao.open(id, &Vec::from_iter(trustees.keys.iter().step_by(2))).await?;
    let outcome = dao.governor.terms(id).await?.outcome.context("the opening has decided nothing")?;
    let totals = plan.totals();
    let in_the_clear = outcome_of(totals.map(|total| U256::from(total) * plan.unit), quorum_of(&stakes));
    ensure!(
        outcome == in_the_clear,
        "the proved outcome is {outcome}, and the count in the clear gives {in_the_clear}"
    );
    parties.say(format!("{THRESHOLD} of the {TRUSTEES} trustees prove the outcome, and no total: {outcome}."));
    parties.say(format!("The demo's own count in the clear: {in_the_clear}, with {}.", by_choice(totals)));

    if outcome == Outcome::Passed {
        dao.execute(&proposal).await?;
        parties.say("The proposal is queued, and executed.");
    }
    say_what_showed(parties);
    Ok(())
}

fn quorum_of(stakes: &[U256]) -> U256 {
    (stakes.iter().sum::<U256>() * U256::from(QUORUM_PERCENT)).div_ceil(U256::from(100))
}

/// As a stock Governor would count these stakes.
fn outcome_of([against, in_favor, abstaining]: [U256; 3], quorum: U256) -> Outcome {
    if in_favor + abstaining < quorum {
        Outcome::NoQuorum
    } else if in_favor > against {
        Outcome::Passed
    } else {
        Outcome::Outvoted
    }
}

/// It reads the registry's weight source, and needs nothing else of the first act.
async fn deploy(parties: &Parties, bases: VoteBases, relayer: &Account) -> Result<StagedDao> {
    let seats = SeatSettings {
        weight_source: parties.registry.weight_source().await?,
        unit: parties.registry.unit().await?,
        minimum_weight: 1,
        notice: None,
    };
    let rules = Rules {
        name: "Private demo".into(),
        voting_delay: 1,
        // Each transaction is a block, and with 1,088 equal stakes, a quorum takes 44 plain votes.
        voting_period: 48,
        proposal_threshold: U256::ZERO,
        quorum_percent: QUORUM_PERCENT,
        timelock_delay: 3600,
    };
    let (governor, receipts) = PrivateGovernorClient::deploy(
        &parties.operator,
        parties.operator_address,
        &bases,
        &seats,
        &rules,
        PERIODS,
        false,
    )
    .await?;
    for receipt in &receipts {
        parties.ledger.record("private-deploy", 1, receipt);
    }
    Ok(StagedDao {
        chain: parties.chain.clone(),
        governor,
        bases,
        payer: relayer.clone(),
        ledger: parties.ledger.clone(),
    })
}

/// The heaviest stakeholders vote for the trustees until the proposal has its quorum.
async fn appoint(parties: &Parties, dao: &StagedDao, trustees: &Trustees, stakes: &[U256]) -> Result<()> {
    let committees = dao.governor.committees();
    dao.send("private-charter", 1, committees.record_signatures(trustees.charter(), &trustees.signatures)).await?;
    let action =
        committees.appoint(committees.term(dao.governor.address()).await?, trustees.charter(), &trustees.signatures);
    let proposal = Proposal { actions: vec![(action, U256::ZERO)], description: "Appoint the committee".into() };

    let mut lacking = quorum_of(stakes);
    let mut voters = Vec::new();
    for slot in heaviest_first(stakes) {
        voters.push(&parties.members[slot].provider);
        lacking = lacking.saturating_sub(stakes[slot]);
        if lacking.is_zero() {
            break;
        }
    }
    dao.pass_in_public(&proposal, &voters).await
}

/// New delegates, whose keys a stranger publishes.
async fn publish_keys(parties: &Parties, dao: &StagedDao, count: usize) -> Result<Vec<DelegateSecret>> {
    let mut delegates = Vec::new();
    let task = Task::start(&*parties.progress, "delegates' keys", count);
    for number in 1..=count {
        let secret = DelegateSecret::generate(&mut OsRng);
        let key = secret.public_key(&dao.bases, &format!("Delegate {number}"), &mut OsRng)?;
        let call = dao.governor.mandates().publish_delegate_key(&key);
        dao.send("private-publish", 1, call).await?;
        task.step();
        delegates.push(secret);
    }
    Ok(delegates)
}

/// Each stakeholder in the plan finds its delegate's key on chain, by its fingerprint, and takes a free seat.
async fn give_mandates(parties: &Parties, dao: &StagedDao, plan: &Plan, delegates: &[DelegateSecret]) -> Result<()> {
    let client = dao.governor.mandates();
    let published = client.delegate_keys(&dao.bases).await?;
    let mut keys = Vec::new();
    for fingerprint in delegates.iter().map(DelegateSecret::fingerprint) {
        let key = published.iter().find(|key| key.fingerprint() == fingerprint);
        keys.push(key.context("a delegate's key is not in the logs")?);
    }

    let task = Task::start(&*parties.progress, "mandates", plan.seats.len());
    for (planned, seat) in plan.seats.iter().zip(client.free_seats().await?) {
        let account = &parties.members[planned.stakeholder];
        let owner = account.signer.address().into();
        let mandate = Mandate::new(&dao.bases, &client.contract(), seat, owner, keys[planned.delegate], &mut OsRng)?;
        parties.ledger.send("mandate", 1, client.give(&dao.bases, &mandate)?, &account.provider).await?;
        task.step();
    }
    Ok(())
}

/// Each delegate's vote, from nothing but its secret and what is on chain.
async fn prove(
    parties: &Parties,
    dao: &StagedDao,
    plan: &Plan,
    delegates: &[DelegateSecret],
    id: U256,
) -> Result<Vec<PrivateVote>> {
    let bases = &dao.bases;
    let terms = dao.governor.terms(id).await?;
    let poll = terms.poll()?;
    let seats = dao.governor.mandates().seats_at(terms.timepoint).await?;
    let table = dao.governor.mandates().table(bases, &seats).await?.check(bases, &seats, &mut OsRng)?;

    let task = Task::start(&*parties.progress, "private votes", delegates.len());
    let prove_one = |(secret, choice): (&DelegateSecret, &_)| {
        let draft = Voter::new(bases, &table, secret).prove(&poll, *choice, &mut OsRng)?;
        task.step();
        Ok(draft.check(bases, &poll)?)
    };
    delegates.par_iter().zip(&plan.choices).map(prove_one).collect()
}

/// A stranger submits the first vote alone, and the others in one batch.
async fn cast(parties: &Parties, dao: &StagedDao, id: U256, votes: &[PrivateVote]) -> Result<()> {
    let relayer = &dao.payer.provider;
    let (first, others) = votes.split_first().context("no delegate has any weight")?;
    parties.ledger.send("private-vote", 1, dao.governor.vote(id, first), relayer).await?;
    parties.ledger.send_all("private-vote-batch", dao.governor.vote_batches(id, others), relayer).await?;

    let batch = if others.is_empty() { String::new() } else { format!(", and {} more in one batch", others.len()) };
    parties.say(format!(
        "A proposal's snapshot is taken. A stranger submits one delegate's vote of {} bytes alone{batch}.",
        32 * PrivateVote::WORDS
    ));
    Ok(())
}

fn say_who_has_a_seat(parties: &Parties, plan: &Plan) {
    let delegates = match plan.choices.len() {
        1 => "one delegate".to_owned(),
        count => format!("one of {count} delegates"),
    };
    match plan.seats.len() {
        1 => {
            parties.say(format!("A stakeholder gives a mandate to {delegates}, in one transaction, and goes offline."))
        }
        count => parties.say(format!(
            "{count} stakeholders each give a mandate to {delegates}, in one transaction, and go offline."
        )),
    }
    if plan.too_light > 0 {
        parties.say(format!("A seat takes one unit, so {} more can vote only in public.", plan.too_light));
    }
}

fn say_what_showed(parties: &Parties) {
    parties.say("An observer saw who has a seat and what it weighs, how many delegates voted, and the outcome.");
    parties.say("It did not see whom any mandate went to, which delegate cast a vote, or any choice, weight or total.");
    parties
        .say("The trustee that made the opening learnt the margin and the turnout, and any other trustee could have.");
}

fn by_choice([against, in_favour, abstaining]: [u64; 3]) -> String {
    format!("{} against, {} for, {} abstaining", grouped(against), grouped(in_favour), grouped(abstaining))
}
