//! What a deployment gets unless it says otherwise. The forge scripts read the same file.

use std::sync::LazyLock;

use serde::Deserialize;

/// The settings that `maacew deploy`, [`DeploymentPlan`](crate::DeploymentPlan) and the forge scripts start from. Each
/// period is in seconds.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Defaults {
    /// The units that it takes to hold a slot or a seat.
    pub minimum_weight: u64,
    /// How long gates accept an epoch from its opening.
    pub max_epoch_age: u64,
    /// From proposing to voting.
    pub voting_delay: u64,
    /// How long voting lasts.
    pub voting_period: u64,
    /// The stake that it takes to propose.
    pub proposal_threshold: u64,
    /// The quorum, in percent of all stake.
    pub quorum_percent: u8,
    /// From queueing to execution.
    pub timelock_delay: u64,
    /// How long the trustees have to open a private tally.
    pub opening_period: u64,
    /// Under a shorter voting delay, proposals take no private votes.
    pub delay_floor: u64,
}

/// The one set of defaults.
#[allow(clippy::expect_used, reason = "the file is compiled in, and every deployment in the tests reads it")]
pub static DEFAULTS: LazyLock<Defaults> =
    LazyLock::new(|| serde_json::from_str(include_str!("defaults.json")).expect("defaults.json has each setting"));
