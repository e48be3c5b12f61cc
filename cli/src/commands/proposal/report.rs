//! Where a proposal stands, in words and as JSON.

use crate::periods::format_ticks;
use alloy::primitives::U256;
use anyhow::Result;
use maacew_bindings::private_votes::Phase;
use maacew_bindings::{Error as ChainError, Governor, GovernorClient, ProposalState, Timing};
use maacew_client::private_votes::{PrivateDao, Standing, WaitsFor};
use serde_json::{Value, json};

use crate::ui::Ui;
use maacew_client::Dao;

/// One proposal, all as of one block.
pub(super) struct Report {
    /// Its id, its state and its tally.
    pub(super) headline: String,
    /// What it waits for.
    pub(super) outlook: String,
    pub(super) json: Value,
}

/// Says where a proposal stands, and returns the same as JSON.
pub(super) async fn report(dao: &Dao, id: U256, ui: Ui) -> Result<Value> {
    Ok(Report::read(dao, id).await?.say(ui))
}

/// The same, where the DAO is known to have private votes.
pub(crate) async fn report_private(dao: &PrivateDao, id: U256, ui: Ui) -> Result<Value> {
    Ok(Report::of_private(&dao.standing(id).await?).say(ui))
}

impl Report {
    pub(super) async fn read(dao: &Dao, id: U256) -> Result<Self> {
        match dao {
            Dao::Standard { governor, .. } => Self::of_standard(governor, id).await,
            Dao::Credentials { governor, .. } => Self::of_credentials(governor, id).await,
            Dao::Private(dao) => Ok(Self::of_private(&dao.standing(id).await?)),
        }
    }

    fn say(self, ui: Ui) -> Value {
        ui.say(self.headline);
        // On standard error, since scripts take the id from the output.
        ui.warn(self.outlook);
        self.json
    }

    async fn of_standard(governor: &Governor, id: U256) -> Result<Self> {
        let governor = governor.pinned().await?;
        let timing = governor.timing(id).await?;
        let state = timing.state;
        // Totals are no part of the standard interface.
        let totals = match governor.votes(id).await {
            Err(ChainError::Revert(_) | ChainError::Decode) => None,
            totals => Some(totals?.map(|total| total.to_string())),
        };
        let mut json = json!({ "id": id.to_string(), "state": state });
        let mut headline = format!("Proposal {id} is {state}.");
        if let Some([against, in_favour, abstain]) = totals {
            headline = format!("Proposal {id} is {state}: {in_favour} for, {against} against, {abstain} abstaining.");
            json["for"] = in_favour.into();
            json["against"] = against.into();
            json["abstain"] = abstain.into();
        }
        Ok(Self { headline, outlook: format!("It is {}.", standing(timing)), json })
    }

    async fn of_credentials(governor: &GovernorClient, id: U256) -> Result<Self> {
        let governor = governor.pinned().await?;
        let timing = governor.timing(id).await?;
        let rules = governor.rules(id).await?;
        let [against, in_favour, abstain] = governor.votes(id).await?.map(|tally| tally.to_string());

        let state = timing.state;
        let epoch = rules.epoch.map_or("with no epoch".into(), |epoch| format!("in epoch {epoch}"));
        let amounts = if rules.counts_heads { "heads" } else { "stake, in its source's base units" };
        let takes = match (rules.epoch, rules.plain_votes) {
            (Some(_), true) => "shows and plain votes",
            (Some(_), false) => "shows only",
            (None, true) => "plain votes only",
            (None, false) => "no votes at all, as it has no epoch and the DAO allows no plain ones",
        };
        Ok(Self {
            headline: format!(
                "Proposal {id} is {state}, {epoch}: {in_favour} for, {against} against, {abstain} abstaining ({amounts})."
            ),
            outlook: format!("It is {}. It takes {takes}.", standing(timing)),
            json: json!({
                "id": id.to_string(),
                "state": state,
                "epoch": rules.epoch.unwrap_or(0),
                "for": in_favour,
                "against": against,
                "abstain": abstain,
                "plain_votes": rules.plain_votes,
                "recovery": rules.recovery,
            }),
        })
    }

    fn of_private(standing: &Standing) -> Self {
        let terms = &standing.terms;
        let id = terms.id();
        let state = standing.state;
        let [against, in_favour, abstain] = standing.votes.map(|tally| tally.to_string());
        let kind = terms.committee.map_or("in public".into(), |number| format!("under committee {number}"));
        let private_votes = match (terms.private_votes, terms.phase) {
            (0, _) => String::new(),
            (count, Phase::Counted) => format!(" Private votes among them: {count}."),
            (count, _) => format!(" Private votes that are not among them: {count}."),
        };
        Self {
            headline: format!(
                "Proposal {id} is {state}, {kind}: {in_favour} for, {against} against, {abstain} abstaining (stake, in \
                 the token's base units).{private_votes}"
            ),
            outlook: outlook(standing),
            json: json!({
                "id": id.to_string(),
                "state": state,
                "phase": terms.phase,
                "waits_for": standing.waits_for,
                "ticks_left": standing.ticks_left,
                "committee": terms.committee,
                "private_votes": terms.private_votes,
                "for": in_favour,
                "against": against,
                "abstain": abstain,
            }),
        }
    }
}

/// What a proposal of a DAO with private votes waits for, as a sentence.
pub(super) fn outlook(standing: &Standing) -> String {
    let left = format_ticks(standing.ticks_left, standing.clock);
    match (standing.waits_for, standing.terms.phase) {
        (WaitsFor::VotingStart, _) => format!("Voting starts in {left}."),
        (WaitsFor::Snapshot, _) => {
            format!("It waits for its snapshot, and is defeated in {left} unless someone runs `maacew tally snapshot`.")
        }
        (WaitsFor::Votes, _) => format!("Voting ends in {left}."),
        (WaitsFor::Opening, _) => format!(
            "It waits for its opening, and lapses in {left}. Once its deadline is final, trustees run `maacew trustee \
             open`, and anyone `maacew tally open`."
        ),
        (WaitsFor::Queue, _) => "It waits for `maacew proposal queue`, or with no timelock, `execute`.".into(),
        (WaitsFor::Timelock, _) => format!("It can be executed in {left}."),
        (WaitsFor::Execution, _) => "It waits for `maacew proposal execute`.".into(),
        (_, Phase::SnapshotMissed) => "Nobody had its snapshot taken in time. It can be proposed again under another description.".into(),
        (_, Phase::Lapsed) => {
            "It has lapsed, as its trustees did not open it. While they serve, `maacew committee propose` replaces them \
             by a public vote."
                .into()
        }
        _ => "Nothing more can be done with it.".into(),
    }
}

/// A proposal's state and what comes next, worded to follow "It is".
pub(crate) fn standing(Timing { state, wait, clock, .. }: Timing) -> String {
    let next = match state {
        ProposalState::Pending => format!("voting starts in {}", format_ticks(wait, clock)),
        ProposalState::Active => format!("voting ends in {}", format_ticks(wait, clock)),
        ProposalState::Succeeded => {
            "voting has ended. It waits for `maacew proposal queue`, or with no timelock, `execute`".into()
        }
        ProposalState::Queued if wait > 0 => {
            format!("voting has ended. It can be executed in {}", format_ticks(wait, clock))
        }
        ProposalState::Queued => "voting has ended. It waits for `maacew proposal execute`".into(),
        _ => "voting has ended, and nothing more can be done with it".into(),
    };
    format!("{state}: {next}")
}
