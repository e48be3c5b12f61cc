//! The committees' contract: signing a charter, appointing a committee, and reading one.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use alloy::primitives::{Address, B256, Bytes, TxHash, U256};
use alloy::providers::DynProvider;
use alloy::rpc::types::TransactionReceipt;
use alloy::signers::Signer;
use alloy::sol_types::{Eip712Domain, SolStruct, eip712_domain};
use maacew::G1;
use maacew::private_votes::{Charter, VoteBases};
use serde_json::{Value, json};

use super::constants::{to_abi, with_constants};
use crate::abi::Committees as abi;
use crate::call::Call;
use crate::code::Code;
use crate::contract::{Contract, creation_code};
use crate::convert::{from_g1, g1, points};
use crate::error::Error;

/// A `Committees` whose code and constants match a verified reference string. It keeps the committees of any number
/// of Governors, each under a number of its own.
#[derive(Clone, Debug)]
pub struct CommitteesClient {
    contract: Contract,
    /// Those that have been read, by their digests.
    charters: Arc<Mutex<BTreeMap<B256, Charter>>>,
}

impl CommitteesClient {
    /// Deploys the contract from the provider's account. It has no owner.
    ///
    /// # Errors
    ///
    /// As for [`Call::send`].
    pub async fn deploy(provider: &DynProvider, bases: &VoteBases) -> Result<(Self, TransactionReceipt), Error> {
        let arguments = abi::constructorCall { constants_: to_abi(&bases.constants()) };
        let (contract, receipt) = Contract::deploy(provider, creation_code(&abi::BYTECODE, arguments)).await?;
        Ok((Self { contract, charters: Arc::default() }, receipt))
    }

    /// Connects to a deployed contract, if its code and every constant in it follow from `bases`. Its storage is
    /// covered only by [`Self::check_creation`].
    ///
    /// # Errors
    ///
    /// As for [`MandatesClient::connect`](super::MandatesClient::connect).
    pub async fn connect(provider: &DynProvider, address: Address, bases: &VoteBases) -> Result<Self, Error> {
        Self::checked(Contract::at(provider, address), bases).await
    }

    pub(super) async fn checked(contract: Contract, bases: &VoteBases) -> Result<Self, Error> {
        contract
            .check_replaceable_code(&with_constants(Code::new("Committees", &abi::BYTECODE), &bases.constants()))
            .await?;
        Ok(Self { contract: contract.unpinned(), charters: Arc::default() })
    }

    /// Checks that transaction `hash` created this contract with the published constructor. Another could leave the
    /// same code, but with a rogue committee already in its storage.
    ///
    /// # Errors
    ///
    /// As for [`RegistryClient::check_creation`](crate::RegistryClient::check_creation).
    pub async fn check_creation(&self, hash: TxHash) -> Result<(), Error> {
        self.contract.check_creation(hash, &abi::BYTECODE).await
    }

    /// The contract's address, which [`Self::connect`] takes. Charters are signed for it.
    pub fn address(&self) -> Address {
        self.contract.address
    }

    /// The EIP-712 digest that each trustee signs, for this contract on the charter's chain. No node is asked.
    pub fn charter_digest(&self, charter: &Charter) -> B256 {
        charter_to_abi(charter).eip712_signing_hash(&self.domain(charter))
    }

    /// What [`Self::charter_digest`] is the hash of, as `eth_signTypedData_v4` takes it.
    #[doc(hidden)]
    pub fn charter_typed_data(&self, charter: &Charter) -> Value {
        let fields = |list: &[(&str, &str)]| -> Value {
            list.iter().map(|(name, kind)| json!({ "name": name, "type": kind })).collect()
        };
        let point = |point: &G1| {
            let (x, y): (U256, U256) = g1(point);
            json!({ "x": x.to_string(), "y": y.to_string() })
        };
        let domain = self.domain(charter);
        json!({
            "primaryType": "Charter",
            "types": {
                "EIP712Domain": fields(&[
                    ("name", "string"), ("version", "string"), ("chainId", "uint256"), ("verifyingContract", "address"),
                ]),
                "Charter": fields(&[
                    ("governor", "address"), ("attempt", "bytes32"), ("threshold", "uint8"), ("trustees", "address[]"),
                    ("commitments", "G1[]"), ("keyOverTau", "G1"),
                ]),
                "G1": fields(&[("x", "uint256"), ("y", "uint256")]),
            },
            "domain": {
                "name": domain.name,
                "version": domain.version,
                "chainId": charter.chain_id,
                "verifyingContract": self.address(),
            },
            "message": {
                "governor": Address::from(charter.governor),
                "attempt": B256::from(charter.attempt),
                "threshold": charter.threshold,
                "trustees": charter.trustees.iter().map(Address::from).collect::<Vec<_>>(),
                "commitments": charter.commitments.iter().map(point).collect::<Vec<_>>(),
                "keyOverTau": point(&charter.key_over_tau),
            },
        })
    }

    fn domain(&self, charter: &Charter) -> Eip712Domain {
        eip712_domain! {
            name: "maacew committees",
            version: "1",
            chain_id: charter.chain_id,
            verifying_contract: self.address(),
        }
    }

    /// A trustee's signature for [`Self::appoint`]. Sign only the charter of your own
    /// [`TrusteeKey`](maacew::private_votes::TrusteeKey): a signature never expires.
    ///
    /// # Errors
    ///
    /// [`Error::Signer`] if the signer refuses or fails.
    pub async fn sign_charter(&self, signer: &(impl Signer + Sync), charter: &Charter) -> Result<Bytes, Error> {
        let signature = signer.sign_hash(&self.charter_digest(charter)).await?;
        Ok(signature.as_bytes().into())
    }

    /// Has the contract check and keep a charter. Anyone may send it, any number of times. Do so before an appointment
    /// is voted on, or a trustee could withdraw its signature and make the passed proposal fail.
    pub fn record_signatures(&self, charter: &Charter, signatures: &[Bytes]) -> Call {
        self.contract
            .call(abi::recordSignaturesCall { charter: charter_to_abi(charter), signatures: signatures.to_vec() })
    }

    /// Makes this the committee of the charter's Governor, in place of any other. Only that Governor's executor can,
    /// and only during `term`. So make it an action of a proposal, with the [current term](Self::term).
    ///
    /// The contract refuses a charter that fails [`Charter::check`], one whose key the Governor has had before, and
    /// `signatures` that are not each trustee's, in the charter's order.
    pub fn appoint(&self, term: u64, charter: &Charter, signatures: &[Bytes]) -> Call {
        self.contract.call(abi::appointCall { term, charter: charter_to_abi(charter), signatures: signatures.to_vec() })
    }

    /// As [`Self::appoint`], for a [recorded](Self::record_signatures) charter, after the proposal `lapsed` did so.
    /// [`PrivateGovernorClient::replacement`](super::PrivateGovernorClient::replacement) makes a proposal of it.
    pub fn replace(&self, term: u64, lapsed: U256, charter: &Charter) -> Call {
        self.contract.call(abi::replaceCall { term, lapsedProposal: lapsed, charter: charter_to_abi(charter) })
    }

    /// Leaves `governor` with no committee, so that its new proposals are public. Only its executor can, during `term`.
    pub fn dismiss(&self, governor: Address, term: u64) -> Call {
        self.contract.call(abi::dismissCall { governor, term })
    }

    /// The term that the Governor's next appointment or dismissal must name. Each of those raises it.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn term(&self, governor: Address) -> Result<u64, Error> {
        self.contract.read(abi::termOfCall { governor }).await
    }

    /// The number of the committee that the Governor's new proposals are under. With none they are public, and a
    /// mandate casts no vote.
    ///
    /// # Errors
    ///
    /// If the node fails.
    pub async fn current(&self, governor: Address) -> Result<Option<u64>, Error> {
        let number = self.contract.read(abi::currentOfCall { governor }).await?;
        Ok((number != 0).then_some(number))
    }

    pub(super) async fn digest_of(&self, number: u64) -> Result<B256, Error> {
        self.contract.read(abi::digestOfCall { committee: number }).await
    }

    /// The recorded charter that has this digest on the chain `chain_id`.
    pub(super) async fn charter(&self, digest: B256, chain_id: u64) -> Result<Charter, Error> {
        if let Some(known) = self.charters().get(&digest) {
            return Ok(known.clone());
        }
        let stored = self.contract.read(abi::charterOfCall { digest }).await?;
        let charter = Charter {
            chain_id,
            governor: stored.governor.into(),
            attempt: stored.attempt.0,
            threshold: stored.threshold,
            trustees: stored.trustees.into_iter().map(Address::into_array).collect(),
            commitments: stored.commitments.into_iter().map(from_g1).collect::<Result<_, _>>()?,
            key_over_tau: from_g1(stored.keyOverTau)?,
        };
        // Or one answer from a node that lags would be remembered for good.
        if self.charter_digest(&charter) != digest {
            return Err(Error::Decode);
        }
        self.charters().insert(digest, charter.clone());
        Ok(charter)
    }

    fn charters(&self) -> MutexGuard<'_, BTreeMap<B256, Charter>> {
        self.charters.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn charter_to_abi(charter: &Charter) -> abi::Charter {
    abi::Charter {
        governor: charter.governor.into(),
        attempt: charter.attempt.into(),
        threshold: charter.threshold,
        trustees: charter.trustees.iter().map(Address::from).collect(),
        commitments: points(&charter.commitments),
        keyOverTau: g1(&charter.key_over_tau),
    }
}
