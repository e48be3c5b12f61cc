//! Building epochs, and reading them back.

use std::collections::BTreeMap;

use alloy::primitives::{Address, Bytes, U256};
use alloy::providers::Provider;
use alloy::sol_types::SolCall;
use futures_util::future::join;
use maacew::internal::EpochPublicKey;
use maacew::{Contribution, Epoch, ReferenceString, Registration, Seat, Slot};

use super::RegistryClient;
use crate::abi::{Registry as abi, WeightTable};
use crate::call::Call;
use crate::concurrently::concurrently;
use crate::convert::{array, from_g1, g1};
use crate::error::Error;

/// Issuers in one `admit` call. At about 100,000 gas each, this leaves more than half of a
/// transaction's cap for dear weight sources and contract signatures.
const ADMISSIONS_PER_CALL: usize = 64;
/// Slots in one `seats` call, which stays well within the gas that public nodes allow a read.
const SLOTS_PER_READ: u16 = 256;
/// The place of `g_k`, the generator of epoch keys, among the key rows.
const EPOCH_KEY_ROW: usize = 1;

/// One issuer's entry into an epoch, for [`RegistryClient::admit`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Admission(pub(crate) abi::Admission);

impl Admission {
    /// Joins an issuer's registration to its contribution for one epoch, with the `signature` from
    /// [`RegistryClient::sign_contribution`].
    ///
    /// No proof or signature is checked here; the registry does that. It never sees the issuer's hints,
    /// so check those first with [`maacew::Coordinator::check`], or the epoch may get no valid table.
    ///
    /// # Errors
    ///
    /// [`Error::Sdk`] if `string` lacks the contribution's slot.
    pub fn new(
        string: &ReferenceString,
        registration: &Registration,
        contribution: &Contribution,
        signature: Bytes,
    ) -> Result<Self, Error> {
        let bases = string.slot_bases(contribution.slot)?;
        Ok(Self(abi::Admission {
            slot: contribution.slot,
            commitment: g1(&registration.commitment),
            keyBase: g1(&bases.keys[EPOCH_KEY_ROW]),
            weightBase: g1(&bases.weight),
            epochKey: g1(&contribution.key.0),
            epochCommitment: g1(&contribution.commitment),
            proof: array(&contribution.proof.to_words()),
            signature,
        }))
    }
}

/// Where an epoch stands. At most one is open at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EpochStatus {
    /// Its number has not been reached. Numbers start at 1.
    Unopened,
    /// Its roster and weights are fixed, and issuers are being admitted.
    Open,
    /// It is complete, and never changes. Only such an epoch has tokens and shows.
    Sealed,
    /// It was given up, and its number is never used again.
    Abandoned,
}

/// In the order of the contract's enum.
const STATUSES: [EpochStatus; 4] =
    [EpochStatus::Unopened, EpochStatus::Open, EpochStatus::Sealed, EpochStatus::Abandoned];

/// The coordinator's calls. The registry refuses them from any other account.
impl RegistryClient {
    /// Opens the next epoch, whose number [`Self::epoch_count`] then gives. This freezes its roster, and
    /// its weights as of the block before, and its age counts from here.
    ///
    /// The registry refuses it while another epoch is open (`EpochStillOpen`).
    pub fn open_epoch(&self) -> Call {
        self.contract.call(abi::openEpochCall)
    }

    /// Admits issuers to the open epoch. It gives a call for every 64, each with its number of issuers, and they may be
    /// sent in any order. Where admissions are dearer than on Ethereum today, use [`fit_batches`](crate::fit_batches).
    ///
    /// One bad admission reverts its whole call, with an error that names the slot. So does a slot that is
    /// in the epoch already: to resume, leave out those in [`Self::seats`].
    pub fn admit(&self, epoch: u64, admissions: &[Admission]) -> Vec<(Call, usize)> {
        let mut calls = Vec::new();
        for chunk in admissions.chunks(ADMISSIONS_PER_CALL) {
            let admissions = chunk.iter().map(|admission| admission.0.clone()).collect();
            calls.push((self.contract.call(abi::admitCall { epoch, admissions }), chunk.len()));
        }
        calls
    }

    /// Makes the open epoch current, and closes it to changes. Gates refuse shows for earlier epochs from
    /// then on, so holders need its table and new tokens.
    ///
    /// The registry refuses an epoch that is not open (`EpochNotOpen`), or has no issuer (`EpochEmpty`).
    pub fn seal(&self, epoch: u64) -> Call {
        self.contract.call(abi::sealCall { epoch })
    }

    /// Gives up the open epoch, so that another can be opened. Issuers need new epoch keys for that one.
    ///
    /// The registry refuses an epoch that is not open (`EpochNotOpen`).
    pub fn abandon(&self, epoch: u64) -> Call {
        self.contract.call(abi::abandonCall { epoch })
    }
}

/// Reading epochs.
impl RegistryClient {
    /// The number of the last epoch opened, whatever became of it, or zero.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn epoch_count(&self) -> Result<u64, Error> {
        self.contract.read(abi::epochCountCall).await
    }

    /// The number of the latest sealed epoch, or zero. Unlike [`Self::current_epoch`], it may have expired.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn latest_sealed(&self) -> Result<u64, Error> {
        self.contract.read(abi::latestSealedCall).await
    }

    /// [`Self::latest_sealed`] as of `depth` blocks ago, which a shallower reorganization cannot undo.
    ///
    /// # Errors
    ///
    /// If the node fails, as it does when it no longer has that block's state.
    #[doc(hidden)]
    pub async fn latest_sealed_under(&self, depth: u64) -> Result<u64, Error> {
        let block = self.provider().get_block_number().await?.saturating_sub(depth);
        let request = self.contract.call(abi::latestSealedCall).request();
        let output = self.provider().call(request).block(block.into()).await?;
        // The registry may not have existed then.
        if output.is_empty() {
            return Ok(0);
        }
        abi::latestSealedCall::abi_decode_returns(&output).map_err(|_| Error::Decode)
    }

    /// The weight that each of `owners` has at the snapshot of `epoch`, admitted or not, in their order.
    /// It shows what the coordinator left out, and takes one request for each owner.
    ///
    /// `epoch` must have been opened, or it has no snapshot and the weights mean nothing.
    ///
    /// # Errors
    ///
    /// If the weight source reverts, or the node fails.
    #[doc(hidden)]
    pub async fn source_weights(&self, epoch: u64, owners: &[Address]) -> Result<Vec<U256>, Error> {
        let timepoint = self.contract.read(abi::epochInfoCall { epoch }).await?.snapshot;
        let source = self.contract.beside(self.weight_source().await?);
        let unit = self.unit().await?;
        // Every weight source has the table's `weightAt`.
        let read_stake = |account| source.read(WeightTable::weightAtCall { account, timepoint });
        let stakes = concurrently(owners.iter().copied().map(read_stake)).await?;
        stakes.into_iter().map(|stake| stake.checked_div(unit).ok_or(Error::Decode)).collect()
    }

    /// The number of the epoch that gates accept now: the latest sealed one.
    ///
    /// # Errors
    ///
    /// [`Error::Revert`] with `EpochNotSealed` if none is sealed yet, or with `EpochExpired` if it is past
    /// the maximum age. Also if the node fails.
    pub async fn current_epoch(&self) -> Result<u64, Error> {
        self.contract.read(abi::currentEpochCall).await
    }

    /// Where an epoch stands. A sealed one stays sealed when it expires, or when a later one is sealed.
    ///
    /// # Errors
    ///
    /// If the node fails.
    #[doc(hidden)]
    pub async fn epoch_status(&self, epoch: u64) -> Result<EpochStatus, Error> {
        let status = self.contract.read(abi::epochInfoCall { epoch }).await?.status;
        STATUSES.get(usize::from(status)).copied().ok_or(Error::Decode)
    }

    /// A sealed epoch of any age, as the SDK takes it to check a table, make tokens or verify a show.
    /// This crate gives no [`Epoch`] before it is sealed, so that no token goes out early.
    ///
    /// # Errors
    ///
    /// [`Error::Revert`] with `EpochNotSealed` for any other epoch. Otherwise as for [`Self::seats`].
    pub async fn epoch(&self, number: u64) -> Result<Epoch, Error> {
        // At one block, or the seats could be from before the epoch was sealed.
        let pinned = self.pinned().await?;
        let (key, seats) = join(pinned.contract.read(abi::epochKeyCall { epoch: number }), pinned.seats(number)).await;
        Ok(Epoch { number, key: from_g1(key?)?, seats: seats? })
    }

    /// The seat of each issuer admitted to an epoch so far, by its slot. The epoch need not be sealed.
    ///
    /// # Errors
    ///
    /// If the node fails, or with [`Error::Sdk`] if it gives a key that is not on the curve.
    pub async fn seats(&self, epoch: u64) -> Result<BTreeMap<Slot, Seat>, Error> {
        let read_page = |from| self.contract.read(abi::seatsCall { epoch, from, to: from + SLOTS_PER_READ });
        let pages = concurrently((0..self.capacity).step_by(SLOTS_PER_READ.into()).map(read_page)).await?;
        pages.into_iter().flatten().map(|seat| Ok((seat.slot, from_seat(seat)?))).collect()
    }
}

fn from_seat(seat: abi::Seat) -> Result<Seat, Error> {
    Ok(Seat {
        owner: seat.owner.into(),
        weight: seat.weight,
        keys_digest: seat.keysDigest.0,
        epoch_key: EpochPublicKey(maacew::internal::decompress(&seat.epochKey.0)?),
        claim_key: from_g1(seat.claimKey)?,
    })
}
