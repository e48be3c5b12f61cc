//! Voting from a delegate's wallet. A vote is made first, and can be sent only once it has been approved.

use maacew::Choice;

use alloy::primitives::{Address, B256, TxHash, U256};
use alloy::providers::Provider;
use alloy::rpc::types::TransactionReceipt;
use futures_util::future::{join3, try_join};
use maacew::OsRng;
use maacew::private_votes::Voter;
use maacew_bindings::{Call, Error as ChainError};

use super::dao::PrivateDao;
use super::exposure;
use super::wallet::DelegateWallet;
use crate::endpoint::{CONFIRMATION_POLLS, Endpoint};
use crate::error::{Error, ErrorKind};
use crate::host::{awaiting, during};
use crate::messages::PrivateBallot;
use crate::objection::Objection;
use maacew_bindings::internal::poll;

/// A verified vote that cannot leave this machine before [`DelegateWallet::approve`].
pub struct PreparedPrivateVote {
    ballot: PrivateBallot,
    weight: u64,
    unit: U256,
    committee: CommitteeInUse,
    warnings: Vec<String>,
}

/// The committee that a vote's weight is encrypted to, as the node tells it. A node that lies can name its own.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CommitteeInUse {
    /// Its number.
    pub number: u64,
    /// Its key, compressed, to compare with what its trustees have announced.
    pub key: B256,
    /// Its trustees' accounts.
    pub trustees: Vec<Address>,
    /// How many of them together can read the weight.
    pub threshold: u8,
    /// Whether the wallet has voted under other keys, and never under this one.
    pub has_changed: bool,
}

/// A vote that is free to leave.
pub struct ApprovedVote {
    dao: PrivateDao,
    ballot: PrivateBallot,
}

impl DelegateWallet {
    /// Makes a vote with all the seats that backed the delegate at the proposal's timepoint. Nothing is sent, and no
    /// request depends on which seats those are.
    ///
    /// # Errors
    ///
    /// [`Objection::PublicProposal`], [`Objection::NotVoting`], [`Objection::NoBacking`], [`Error::FalseSeats`], and
    /// those of [`PrivateDao::terms`] and [`PrivateDao::table`].
    pub async fn prepare_vote(&self, proposal: U256, choice: Choice) -> Result<PreparedPrivateVote, Error> {
        let dao = &self.dao;
        let bases = dao.bases();
        let (terms, number) = dao.voting_terms(proposal).await?;
        let poll = terms.poll()?;

        let reads = join3(
            dao.governor().mandates().seats_at(terms.timepoint),
            dao.tally(proposal),
            self.committee_in_use(number, maacew::internal::compress(&poll.key().point).into()),
        );
        let (snapshot, tally, committee) = awaiting(&*dao.progress, "reading the seats", reads).await;
        let snapshot = snapshot?;
        if !terms.has_sums(&snapshot.sums(bases)?) {
            return Err(Error::FalseSeats);
        }
        let table = dao.table(&snapshot).await?;
        let company = match tally {
            Ok(tally) => Some(tally.votes.iter().filter(|vote| vote.choice == choice).count()),
            Err(Error::VotesLost { .. }) => None,
            Err(other) => return Err(other),
        };
        let committee = committee?;

        // Every request has been made. Only now does the wallet look for its own seats.
        let secret = &self.file.content().secret;
        let voter = during(&*dao.progress, "finding your seats", || Voter::new(bases, &table, secret));
        let weight = voter.weight();
        if weight == 0 {
            return Err(Objection::NoBacking.into());
        }
        let draft = during(&*dao.progress, "proving", || voter.prove(&poll, choice, &mut OsRng))?;
        let vote = draft.check(bases, &poll)?;
        let seats: Vec<u64> = snapshot.seats.values().map(|seat| seat.weight).collect();
        Ok(PreparedPrivateVote {
            ballot: PrivateBallot { governor: dao.governor().address(), proposal, vote },
            weight,
            unit: terms.unit.unwrap_or_default(),
            committee,
            warnings: exposure::warnings(&seats, weight, company),
        })
    }

    /// Releases a vote that the user has agreed to, and remembers its committee's key.
    ///
    /// # Errors
    ///
    /// The storage's own.
    pub async fn approve(&mut self, vote: PreparedPrivateVote) -> Result<ApprovedVote, Error> {
        if self.file.content.committees.insert(vote.committee.key) {
            self.file.save().await?;
        }
        Ok(ApprovedVote { dao: self.dao.clone(), ballot: vote.ballot })
    }

    async fn committee_in_use(&self, number: u64, key: B256) -> Result<CommitteeInUse, Error> {
        let committees = self.dao.governor().committees();
        let (committee, trustees) = try_join(committees.committee(number), committees.trustees(number)).await?;
        let threshold = committee.ok_or(ChainError::Decode)?.threshold;
        let remembered = &self.file.content().committees;
        let has_changed = !remembered.is_empty() && !remembered.contains(&key);
        Ok(CommitteeInUse { number, key, trustees, threshold, has_changed })
    }
}

impl PreparedPrivateVote {
    /// What it weighs, in units.
    pub fn weight(&self) -> u64 {
        self.weight
    }

    /// The stake that it counts for.
    pub fn stake(&self) -> U256 {
        self.unit.saturating_mul(U256::from(self.weight))
    }

    /// Whom its weight is encrypted to. Ask the user before going on with one that [has
    /// changed](CommitteeInUse::has_changed).
    pub fn committee(&self) -> &CommitteeInUse {
        &self.committee
    }

    /// Each thing that the vote tells, and to whom. The account that pays for it is public too.
    pub fn reveals(&self) -> Vec<String> {
        let CommitteeInUse { number, trustees, threshold, .. } = &self.committee;
        vec![
            format!("the vote: {:?}", self.ballot.vote.choice()),
            "the total weight of all private votes with that choice, once the tally is opened".into(),
            format!(
                "its own weight, to any {threshold} of the {} trustees of committee {number} together",
                trustees.len()
            ),
            "a nullifier, which names you only if you publish a receipt".into(),
        ]
    }

    /// Each way in which the totals are likely to give it away. With none, they still may.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

impl ApprovedVote {
    /// The vote, for someone else to cast.
    pub fn ballot(&self) -> &PrivateBallot {
        &self.ballot
    }

    /// The transaction that casts it. Any account may send this.
    pub fn call(&self) -> Call {
        self.dao.governor().vote(self.ballot.proposal, &self.ballot.vote)
    }

    /// Checks that the transaction with this `receipt` cast this very vote.
    ///
    /// # Errors
    ///
    /// [`Error::NotCounted`].
    #[doc(hidden)]
    pub fn check_cast_in(&self, receipt: &TransactionReceipt) -> Result<(), Error> {
        if !self.dao.governor().accepted_in(receipt, &self.ballot.vote) {
            return Err(Error::NotCounted { transaction: receipt.transaction_hash });
        }
        Ok(())
    }

    /// Has a relayer pay for the vote, and returns the transaction that cast it. The relayer sees this machine's network
    /// address.
    ///
    /// The relayer is not believed: the vote is looked for among all the new ones in our own node's logs. That node is
    /// shown neither the vote nor its transaction.
    ///
    /// # Errors
    ///
    /// [`Error::NotRelayed`], after which a relayer that could not be heard may still cast it; [`Error::NotCounted`]; and
    /// [`Error::Unconfirmed`] if the node fails.
    pub async fn relay(&self, relayer: &Endpoint) -> Result<TxHash, Error> {
        let since = self.dao.node().get_block_number().await.map_err(ChainError::from)?;
        let transaction = match relayer.relay("v1/private-votes", &self.ballot).await {
            Ok(transaction) => transaction,
            // It may have cast the vote before its answer was lost.
            Err(error) if error.kind() == ErrorKind::Unreachable => {
                return self.find_cast(since).await.ok().flatten().ok_or(error);
            }
            Err(error) => return Err(error),
        };
        let found = poll(CONFIRMATION_POLLS, || self.find_cast(since)).await;
        let found = found.map_err(|cause| Error::Unconfirmed { transaction, source: cause.into() })?;
        found.ok_or(Error::NotCounted { transaction })
    }

    async fn find_cast(&self, since: u64) -> Result<Option<TxHash>, ChainError> {
        let head = self.dao.node().get_block_number().await?;
        let cast = self.dao.governor().cast_votes(self.ballot.proposal, since..=head).await?;
        // A delegate's votes on one proposal share a nullifier, whatever they choose.
        let own = self.ballot.vote.encrypted();
        Ok(cast.iter().find(|cast| cast.vote == own).map(|cast| cast.transaction))
    }
}
