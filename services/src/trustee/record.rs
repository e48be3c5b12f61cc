//! What a trustee has used its key on. Two sums that differ by one vote give that vote away, so a proposal gets one.

use alloy::primitives::U256;
use maacew::Format;
use maacew::private_votes::{Introduction, Tally};
use maacew_client::Error as ClientError;
use maacew_client::document::Document;
use maacew_client::host::{Files, Mode};
use maacew_client::native::{Folder, files};
use maacew_client::private_votes::PrivateDao;
use serde::{Deserialize, Serialize};

use super::secrets::TrusteeSecrets;
use crate::error::{Error, Refusal};

const START: &str = "record/start.json";

/// The tallies that one trustee has worked on, in the folder `record` of its home. A backup of the key does not have it.
#[derive(Clone)]
pub struct Record {
    home: Folder,
    trustee: Introduction,
}

/// From when a [`Record`] is complete.
#[derive(Serialize, Deserialize)]
pub struct RecordStart {
    /// Whose it is. A home may have held another key before.
    trustee: Introduction,
    /// In the Governor's clock. A proposal with an earlier deadline may have been worked on elsewhere.
    timepoint: u64,
}

impl Document for RecordStart {
    const FORMAT: &'static str = "maacew/trustee-record/1";
}

impl Record {
    /// The record in `home`, which need not have been started.
    pub fn new(home: Folder, secrets: &TrusteeSecrets) -> Self {
        Self { home, trustee: secrets.introduction }
    }

    /// Starts it for secrets that have just been [generated](TrusteeSecrets::generate), and so have no past.
    ///
    /// # Errors
    ///
    /// If the folder fails.
    pub fn start_for_new_key(&self) -> Result<(), Error> {
        self.start_at(0).map(drop)
    }

    /// The timepoint from which it is complete. If it has not been started, the key is a restored one, and that is now.
    ///
    /// # Errors
    ///
    /// If the folder or the node fails, or the record is damaged.
    pub async fn complete_since(&self, dao: &PrivateDao) -> Result<u64, Error> {
        if self.home.contains(START) {
            let start: RecordStart = files::read_document(&self.home.path().join(START))?;
            if start.trustee == self.trustee {
                return Ok(start.timepoint);
            }
        }
        self.start_at(dao.governor().now().await?)
    }

    fn start_at(&self, timepoint: u64) -> Result<u64, Error> {
        let start = RecordStart { trustee: self.trustee, timepoint };
        self.home.write(START, &start.encode()?, Mode::Replace)?;
        Ok(timepoint)
    }

    pub(super) fn has(&self, proposal: U256) -> bool {
        self.home.contains(&name(proposal))
    }

    /// Puts `tally` on disk, unless its proposal has one there. Of two processes, one writes, and both then compare.
    pub(super) async fn add(&self, tally: &Tally) -> Result<(), Error> {
        match self.home.write(&name(U256::from_be_bytes(tally.proposal.id)), &tally.to_bytes(), Mode::Create) {
            Ok(()) | Err(ClientError::Exists { .. }) => self.check(tally).await,
            Err(other) => Err(other.into()),
        }
    }

    /// Checks that `tally` is the one that is recorded for its proposal.
    pub(super) async fn check(&self, tally: &Tally) -> Result<(), Error> {
        let name = name(U256::from_be_bytes(tally.proposal.id));
        if self.home.find(&name).await?.as_deref() != Some(&tally.to_bytes()[..]) {
            return Err(Refusal::OpenedOtherVotes { name }.into());
        }
        Ok(())
    }
}

fn name(proposal: U256) -> String {
    format!("record/{proposal}.bin")
}

#[cfg(test)]
#[tokio::test]
async fn a_proposal_gets_one_set_of_sums_bounds_and_setting() {
    use maacew::private_votes::Question;

    let sample = |name: &str| std::fs::read(format!("{}/../sdk/samples/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let home = tempfile::tempdir().unwrap();
    let trustee = Introduction::from_bytes(&sample("introduction-1.bin")).unwrap();
    let record = Record { home: Folder::new(home.path()), trustee };
    let tally = Tally::from_bytes(&sample("tally-2.bin")).unwrap();
    assert!(record.check(&tally).await.is_err());
    record.add(&tally).await.unwrap();

    let changes: [fn(&mut Tally); 4] = [
        |other| other.sums.margin = other.sums.margin + other.sums.turnout,
        |other| other.questions.majority = Question::Open(-77),
        |other| other.questions.quorum = Question::Open(77),
        |other| other.publishes_totals ^= true,
    ];
    for change in changes {
        let mut other = tally.clone();
        change(&mut other);
        assert!(matches!(record.add(&other).await, Err(Error::Refused(Refusal::OpenedOtherVotes { .. }))));
    }
    record.add(&tally).await.unwrap();
}
