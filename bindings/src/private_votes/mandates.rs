//! The mandates' contract: deploying it, checking a deployment, and giving a mandate.

use alloy::primitives::aliases::U48;
use alloy::primitives::{Address, TxHash, U256};
use alloy::providers::DynProvider;
use alloy::rpc::types::TransactionReceipt;
use futures_util::future::try_join4;
use maacew::private_votes::{Mandate, MandatesContract, VoteBases};
use maacew::{Word, Words};

use super::constants::{root_of_unity, to_abi, with_constants};
use crate::abi::Mandates as abi;
use crate::call::Call;
use crate::code::Code;
use crate::contract::{Contract, creation_code};
use crate::convert::{g1, hashes, numbers};
use crate::error::Error;
use crate::immutables::Immutables;

/// How seats are weighed and kept. The owner can later change the minimum weight and the notice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SeatSettings {
    /// The contract that stake and time are read from. It is trusted for every weight.
    pub weight_source: Address,
    /// The stake that makes one unit of weight, at least 1. The finer it is, the more a total tells of who is in it.
    pub unit: U256,
    /// The units that it takes to get a seat, at least 1.
    pub minimum_weight: u64,
    /// How long a seat is safe from being taken, in the weight source's clock. With `None`, about seven days.
    pub notice: Option<u64>,
}

/// A `Mandates` whose code and constants match a verified reference string. It keeps the seats and their snapshots.
#[derive(Clone, Debug)]
pub struct MandatesClient {
    pub(super) contract: Contract,
    pub(super) chain_id: u64,
    /// `N`
    pub(super) size: u16,
}

impl MandatesClient {
    /// Deploys the contract from the provider's account. `owner` should be the DAO's timelock.
    ///
    /// # Errors
    ///
    /// As for [`Call::send`]. The contract refuses a unit or a minimum weight of zero, with `ZeroSetting`.
    pub async fn deploy(
        provider: &DynProvider,
        bases: &VoteBases,
        settings: &SeatSettings,
        owner: Address,
    ) -> Result<(Self, TransactionReceipt), Error> {
        let arguments = abi::constructorCall {
            constants_: to_abi(&bases.constants()),
            settings: abi::SeatSettings {
                weightSource: settings.weight_source,
                unit: settings.unit,
                minimumWeight: settings.minimum_weight,
                notice: U48::saturating_from(settings.notice.unwrap_or(0)),
                owner,
            },
        };
        let (contract, receipt) = Contract::deploy(provider, creation_code(&abi::BYTECODE, arguments)).await?;
        Ok((Self::checked(contract, bases, &Immutables::default()).await?, receipt))
    }

    /// Connects to a deployed contract, if its code and every constant in it follow from `bases`.
    ///
    /// Its [settings](Self::settings) and its [owner](Self::owner) are for the caller to judge. Its storage is covered
    /// only by [`Self::check_creation`].
    ///
    /// # Errors
    ///
    /// [`Error::Untrusted`] if its code or a constant differs, and [`Error::NoContract`] if it has no code. Also if the
    /// node fails.
    pub async fn connect(provider: &DynProvider, address: Address, bases: &VoteBases) -> Result<Self, Error> {
        Self::checked(Contract::at(provider, address), bases, &Immutables::default()).await
    }

    pub(super) async fn checked(contract: Contract, bases: &VoteBases, known: &Immutables) -> Result<Self, Error> {
        // The getters are not trusted yet. Their answers go into the expected code, so a false one gives other code.
        let (weight_source, unit, deployed, chain_id) = try_join4(
            known.read(&contract, abi::weightSourceCall),
            known.read(&contract, abi::unitCall),
            contract.code(),
            contract.chain_id(),
        )
        .await?;
        let unit = unit.unwrap_or_default();
        let constants = bases.constants();
        let code = Code::new("Mandates", &abi::BYTECODE)
            .address("weightSource", weight_source.unwrap_or_default())
            .word("unit", unit)
            .word("OMEGA", root_of_unity(&constants));
        contract.compare_code(&deployed, &with_constants(code, &constants))?;
        // The constructor refuses a unit of zero, so only another could have left one.
        if unit.is_zero() {
            return Err(contract.untrusted("its unit is zero"));
        }
        Ok(Self { contract: contract.unpinned(), chain_id, size: constants.size })
    }

    /// Checks that transaction `hash` created this contract with the published constructor. Another could leave the
    /// same code, but with false seats or snapshots already in its storage.
    ///
    /// # Errors
    ///
    /// As for [`RegistryClient::check_creation`](crate::RegistryClient::check_creation).
    pub async fn check_creation(&self, hash: TxHash) -> Result<(), Error> {
        self.contract.check_creation(hash, &abi::BYTECODE).await
    }

    /// The same client, told of a block from before the deployment. Searches of its logs then start there.
    pub fn deployed_since(mut self, block: u64) -> Self {
        self.contract.first_block = Some(block);
        self
    }

    /// Whether the node still has what the constructor logged in `block`, the one that created the contract. Nodes prune
    /// the oldest logs first, and some do not say so.
    ///
    /// # Errors
    ///
    /// If the node fails.
    #[doc(hidden)]
    pub async fn has_logs_since(&self, block: u64) -> Result<bool, Error> {
        match self.contract.events::<abi::NoticeSet>(block, block, |filter| filter).await {
            Err(Error::Pruned(_)) => Ok(false),
            found => Ok(!found?.is_empty()),
        }
    }

    /// The contract's address, which [`Self::connect`] takes.
    pub fn address(&self) -> Address {
        self.contract.address
    }

    /// The contract as [`Mandate::new`] takes it.
    pub fn contract(&self) -> MandatesContract {
        MandatesContract { chain_id: self.chain_id, address: self.address().into() }
    }

    /// Its settings as they are now, with the notice spelt out.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn settings(&self) -> Result<SeatSettings, Error> {
        let (weight_source, unit, minimum_weight, notice) = try_join4(
            self.contract.read(abi::weightSourceCall),
            self.contract.read(abi::unitCall),
            self.contract.read(abi::minimumWeightCall),
            self.contract.read(abi::noticeCall),
        )
        .await?;
        Ok(SeatSettings { weight_source, unit, minimum_weight, notice: Some(notice.to()) })
    }

    /// The account that can set the minimum weight and the notice.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn owner(&self) -> Result<Address, Error> {
        self.contract.read(abi::ownerCall).await
    }

    /// Takes the mandate's seat, or replaces the mandate in it. Send it from the owner that it was made for: from
    /// another account it is accepted too, and backs nobody.
    ///
    /// The contract refuses an account that is below the minimum weight (`TooLightForSeat`) or has another seat
    /// (`OwnerHasSeat`). If a rival got there first (`SeatTaken`), make a mandate for another free seat.
    ///
    /// # Errors
    ///
    /// [`Error::Sdk`] if `bases` has no such seat.
    pub fn give(&self, bases: &VoteBases, mandate: &Mandate) -> Result<Call, Error> {
        let seat_base = bases.seat_base(mandate.seat)?;
        let hints: Vec<Word> = mandate.hints.iter().flat_map(Words::to_words).collect();
        let mandate = abi::Mandate {
            seat: mandate.seat,
            ephemeral: g1(&mandate.ephemeral),
            commitment: g1(&mandate.commitment),
            hints: numbers(&hints),
            base: g1(&seat_base.base),
            path: hashes(&seat_base.path),
        };
        Ok(self.contract.call(abi::giveCall { mandate }))
    }

    /// Gives up the sender's seat. It votes in public on proposals whose timepoint has not ended yet. The contract
    /// refuses an account that has none, with `NoSeat`.
    pub fn resign(&self) -> Call {
        self.contract.call(abi::resignCall)
    }

    /// Sets the units that it takes to get a seat, to 1 or more. For the owner, so usually an action of a proposal.
    pub fn set_minimum_weight(&self, weight: u64) -> Call {
        self.contract.call(abi::setMinimumWeightCall { weight })
    }

    /// Sets the notice, to 1 or more ticks of the weight source's clock. For the owner.
    pub fn set_notice(&self, notice: u64) -> Call {
        self.contract.call(abi::setNoticeCall { notice_: U48::saturating_from(notice) })
    }
}
