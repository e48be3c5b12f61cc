//! Building epochs, and reading them back.

use std::collections::BTreeMap;

use alloy::primitives::{Address, Bytes, U256};
use alloy::providers::Provider;
use alloy::sol_types::SolCall;
use maacew::ebps::EpochPublicKey;
use maacew::{Contribution, Epoch, ReferenceString, Registration, Seat, Slot};

use super::RegistryClient;
use crate::abi::{Registry as abi, WeightTable};
use crate::call::Call;
use crate::convert::{array, from_g1, g1};
use crate::error::Error;

/// Issuers in one `admit` call. At about 100,000 gas each, this leaves more than half of a
/// transaction's cap for dear weight sources and contract signatures.
const ADMISSIONS_PER_CALL: usize = 64;
/// Slots in one `seats` call, which stays well within the gas that public nodes allow a read.
const SEATS_PER_CALL: u16 = 256;

/// One issuer's entry into an epoch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Admission(pub(crate) abi::Admission);

impl Admission {
    /// `signature` is from [`RegistryClient::sign_contribution`].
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
            keyBase: g1(&bases.keys[1]),
            weightBase: g1(&bases.weight),
            epochKey: g1(&contribution.key.0),
            epochCommitment: g1(&contribution.commitment),
            proof: array(&contribution.proof.to_words()),
            signature,
        }))
    }
}

/// Where an epoch stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EpochStatus {
    /// Its number has not been reached.
    Unopened,
    /// Issuers are being admitted.
    Open,
    /// It is complete, and never changes.
    Sealed,
    /// It was given up.
    Abandoned,
}

impl RegistryClient {
    /// Opens the next epoch. Send this and the next three from the coordinator.
    pub fn open_epoch(&self) -> Call {
        self.contract.call(abi::openEpochCall)
    }

    /// Admits issuers in as many calls as the gas cap takes, each with its number of issuers.
    pub fn admit(&self, epoch: u64, admissions: &[Admission]) -> Vec<(Call, usize)> {
        let call =
            |chunk: &[Admission]| abi::admitCall { epoch, admissions: chunk.iter().map(|one| one.0.clone()).collect() };
        admissions.chunks(ADMISSIONS_PER_CALL).map(|chunk| (self.contract.call(call(chunk)), chunk.len())).collect()
    }

    /// Makes the open epoch current.
    pub fn seal(&self, epoch: u64) -> Call {
        self.contract.call(abi::sealCall { epoch })
    }

    /// Gives up the open epoch.
    pub fn abandon(&self, epoch: u64) -> Call {
        self.contract.call(abi::abandonCall { epoch })
    }

    /// The number of the last epoch opened, or zero.
    pub async fn epoch_count(&self) -> Result<u64, Error> {
        self.contract.read(abi::epochCountCall).await
    }

    /// The number of the latest sealed epoch of any age, or zero.
    pub async fn latest_sealed(&self) -> Result<u64, Error> {
        self.contract.read(abi::latestSealedCall).await
    }

    /// The same as of `depth` blocks ago, which a shallower reorganization cannot undo.
    pub async fn latest_sealed_under(&self, depth: u64) -> Result<u64, Error> {
        let block = self.provider().get_block_number().await?.saturating_sub(depth);
        let output =
            self.provider().call(self.contract.call(abi::latestSealedCall).request()).block(block.into()).await?;
        // The registry may not have existed then.
        if output.is_empty() {
            Ok(0)
        } else {
            abi::latestSealedCall::abi_decode_returns(&output).map_err(|_| Error::Decode)
        }
    }

    /// The weight that the weight source gives each of `owners` for `epoch`, admitted or not.
    pub async fn source_weights(&self, epoch: u64, owners: &[Address]) -> Result<Vec<U256>, Error> {
        let timepoint = self.contract.read(abi::epochInfoCall { epoch }).await?.snapshot;
        let (source, unit, mut weights) =
            (self.contract.beside(self.weight_source().await?), self.unit().await?, Vec::new());
        for &account in owners {
            weights.push(
                source
                    .read(WeightTable::weightAtCall { account, timepoint })
                    .await?
                    .checked_div(unit)
                    .ok_or(Error::Decode)?,
            );
        }
        Ok(weights)
    }

    /// The number of the epoch that gates accept now.
    pub async fn current_epoch(&self) -> Result<u64, Error> {
        self.contract.read(abi::currentEpochCall).await
    }

    /// Where an epoch stands.
    pub async fn epoch_status(&self, epoch: u64) -> Result<EpochStatus, Error> {
        use EpochStatus::{Abandoned, Open, Sealed, Unopened};
        let status = self.contract.read(abi::epochInfoCall { epoch }).await?.status;
        [Unopened, Open, Sealed, Abandoned].get(usize::from(status)).copied().ok_or(Error::Decode)
    }

    /// A sealed epoch, as the SDK takes it. There is no other way to one, so no token goes out early.
    pub async fn epoch(&self, number: u64) -> Result<Epoch, Error> {
        let key = from_g1(self.contract.read(abi::epochKeyCall { epoch: number }).await?)?;
        Ok(Epoch { number, key, seats: self.seats(number).await? })
    }

    /// The issuers admitted to an epoch so far.
    pub async fn seats(&self, epoch: u64) -> Result<BTreeMap<Slot, Seat>, Error> {
        let mut seats = BTreeMap::new();
        for from in (0..self.capacity).step_by(SEATS_PER_CALL.into()) {
            for seat in self.contract.read(abi::seatsCall { epoch, from, to: from + SEATS_PER_CALL }).await? {
                let epoch_key = EpochPublicKey(maacew::decompress(&seat.epochKey.0)?);
                seats.insert(
                    seat.slot,
                    Seat {
                        owner: seat.owner.into(),
                        weight: seat.weight,
                        keys_digest: seat.keysDigest.0,
                        epoch_key,
                        claim_key: from_g1(seat.claimKey)?,
                    },
                );
            }
        }
        Ok(seats)
    }
}
