//! A trustee's share of each tally, and the opening that it makes from enough shares.

use alloy::primitives::U256;
use maacew::private_votes::{BadOpening, Opening, OpeningShare, TrusteeKey};
use maacew::{Format, OsRng};
use maacew_bindings::private_votes::{Phase, Terms};
use maacew_client::Error as ClientError;
use maacew_client::host::Files;
use maacew_client::native::Folder;
use maacew_client::private_votes::{DueTally, PrivateDao, mirror};

use super::record::Record;
use super::secrets::TrusteeSecrets;
use crate::compute::compute;
use crate::error::{Error, Refusal};
use crate::mirror::Mirror;

/// A trustee that has its key.
///
/// It takes no sum on anyone's word, and uses the key only on a tally that is in its [`Record`].
pub struct Trustee {
    key: TrusteeKey,
    pub(super) mirror: Mirror,
    record: Record,
    depth: Option<u64>,
}

impl Trustee {
    /// A trustee that keeps its [`Record`] under `home`, beside a mirror with its shares and openings.
    ///
    /// A deadline is final by the node's `finalized` block, or with a `depth`, that many blocks under the head. If a
    /// reorganization goes deeper and drops a vote, this trustee will not open that tally again.
    ///
    /// # Errors
    ///
    /// [`Error::NoTrusteeKey`] and [`Refusal::OtherDao`].
    pub fn new(secrets: &TrusteeSecrets, dao: PrivateDao, home: Folder, depth: Option<u64>) -> Result<Self, Error> {
        secrets.check_dao(&dao)?;
        let record = Record::new(home.clone(), secrets);
        Ok(Self { key: secrets.key()?.clone(), mirror: Mirror::of_trustee(dao, home), record, depth })
    }

    /// The DAO, with the trustee's home among its mirrors.
    pub fn dao(&self) -> &PrivateDao {
        self.mirror.dao()
    }

    /// Brings its mirror up to date, and lists the proposals under its charter that await their opening, final or not.
    ///
    /// # Errors
    ///
    /// As [`Mirror::update`] and [`Record::complete_since`].
    pub async fn awaiting(&self) -> Result<Vec<U256>, Error> {
        // So that a restored key misses no proposal that ends from now on.
        self.record.complete_since(self.dao()).await?;
        let is_due = |terms: &&Terms| terms.phase == Phase::AwaitingOpening && self.serves(terms);
        Ok(self.mirror.update().await?.live.iter().filter(is_due).map(Terms::id).collect())
    }

    /// Reads a proposal's tally, records it, and gives this trustee's share, with the tally that it has been added to.
    ///
    /// # Errors
    ///
    /// Those of [`PrivateDao::due_tally`] and [`TrusteeKey::share`], [`Refusal::BeforeRestore`] and
    /// [`Refusal::OpenedOtherVotes`].
    pub async fn share(&self, proposal: U256) -> Result<(OpeningShare, DueTally), Error> {
        let complete_since = self.record.complete_since(self.dao()).await?;
        self.share_unless_before(proposal, complete_since).await
    }

    /// The same, for a user who knows that no copy of this key has shared other sums for this proposal.
    ///
    /// # Errors
    ///
    /// The same, but for [`Refusal::BeforeRestore`].
    pub async fn share_despite_restore(&self, proposal: U256) -> Result<(OpeningShare, DueTally), Error> {
        self.share_unless_before(proposal, 0).await
    }

    /// The opening of a tally from [`Self::share`], once it has enough shares. It is kept in the mirror. The sums that
    /// the trustee finds on the way are neither kept nor returned.
    ///
    /// # Errors
    ///
    /// [`ClientError::TooFewShares`] and [`Refusal::OpenedOtherVotes`].
    pub async fn open(&self, due: &DueTally) -> Result<Opening, Error> {
        self.record.check(due.tally()).await?;
        let name = mirror::opening_name(due.id());
        if let Some(opening) = self.kept::<Opening>(&name).await?.filter(|opening| due.check(opening).is_ok()) {
            return Ok(opening);
        }
        let shares: Vec<OpeningShare> = due.shares().cloned().collect();
        if !due.has_enough() {
            let found = shares.iter().map(|share| share.trustee).collect();
            return Err(ClientError::TooFewShares { found, needed: self.key.charter().threshold }.into());
        }
        let opening = compute(|| self.key.open(self.dao().bases(), due.tally(), &shares, &mut OsRng))?;
        self.mirror.keep(&name, &opening.to_bytes()).await?;
        Ok(opening)
    }

    /// Deletes its shares and openings of the proposals that are closed.
    ///
    /// # Errors
    ///
    /// If the node or the folder fails.
    pub async fn drop_closed(&self) -> Result<(), Error> {
        self.mirror.drop_closed().await
    }

    async fn share_unless_before(&self, proposal: U256, timepoint: u64) -> Result<(OpeningShare, DueTally), Error> {
        let mut due = self.dao().due_tally(proposal, self.depth).await?;
        let terms = self.dao().terms(proposal).await?;
        if !self.serves(&terms) {
            return Err(maacew::Error::from(BadOpening::OtherCommittee).into());
        }
        if terms.deadline < timepoint && !self.record.has(proposal) {
            return Err(Refusal::BeforeRestore.into());
        }
        self.record.add(due.tally()).await?;

        let name = mirror::share_name(proposal, self.key.number());
        if let Some(share) = self.kept::<OpeningShare>(&name).await?
            && share.trustee == self.key.number()
            && due.add(share.clone()).is_ok()
        {
            return Ok((share, due));
        }
        let share = compute(|| self.key.share(self.dao().bases(), due.tally(), &mut OsRng))?;
        due.add(share.clone())?;
        self.mirror.keep(&name, &share.to_bytes()).await?;
        Ok((share, due))
    }

    /// By the whole charter. Anyone can copy its key into another.
    fn serves(&self, terms: &Terms) -> bool {
        terms.charter.as_ref() == Some(self.key.charter())
    }

    /// A file of its own mirror. A damaged one counts as missing, since it can be made again.
    async fn kept<T: Format>(&self, name: &str) -> Result<Option<T>, Error> {
        Ok(self.mirror.folder().find(name).await?.and_then(|bytes| T::from_bytes(&bytes).ok()))
    }
}
