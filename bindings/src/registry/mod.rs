//! The registry: deploying it and checking a deployment.

mod epochs;
pub(crate) mod roster;

use std::time::Duration;

use alloy::primitives::TxHash;
use alloy::primitives::aliases::U48;
use alloy::primitives::{Address, Bytes, U256};
use alloy::providers::{DynProvider, Provider};
use alloy::rpc::types::TransactionReceipt;
use alloy::sol_types::SolValue;
pub use epochs::{Admission, EpochStatus};
use maacew::{Attribute, Kind, ReferenceString, Schema};

use crate::abi::Registry as abi;
use crate::convert::{g1, g2, points};
use crate::error::Error;
use crate::provider::{Contract, creation_code};

/// In the order of the contract's enum.
const KINDS: [Kind; 5] = [Kind::Integer, Kind::Date, Kind::Boolean, Kind::Text, Kind::Address];

/// The choices that a registry is deployed with.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    /// The `IWeightSource` that stake is read from.
    pub weight_source: Address,
    /// The stake that makes one unit of weight. An epoch's total must stay below `2^64` units.
    pub unit: U256,
    /// The weight that a slot takes, in units. At least 1.
    pub minimum_weight: u64,
    /// How long gates accept an epoch, from its opening.
    pub max_epoch_age: Duration,
    /// Who grants roles and sets the minimum weight.
    pub admin: Address,
    /// Who opens, fills and seals epochs.
    pub coordinator: Address,
}

/// A registry whose code and constants match a verified reference string.
#[derive(Clone, Debug)]
pub struct RegistryClient {
    pub(crate) contract: Contract,
    registry: maacew::Registry,
    pub(crate) constants: abi::Constants,
    capacity: u16,
}

impl RegistryClient {
    /// Deploys a registry from the provider's account.
    pub async fn deploy(
        provider: &DynProvider,
        string: &ReferenceString,
        schema: &Schema,
        settings: &Settings,
    ) -> Result<(Self, TransactionReceipt), Error> {
        let (contract, receipt) = Contract::deploy(provider, code(string, schema, settings)?).await?;
        Ok((Self::new(contract, string, schema.clone()).await?, receipt))
    }

    /// Connects to a deployed registry, if its code and every constant in it follow from `string`.
    pub async fn connect(provider: &DynProvider, address: Address, string: &ReferenceString) -> Result<Self, Error> {
        let contract = Contract { provider: provider.clone(), address };
        contract.expect(
            contract.read(abi::constantsCall).await? == constants(string),
            "its constants are not those of this reference string",
        )?;
        let schema = from_schema(contract.read(abi::schemaCall).await?)?;
        // Roles and the minimum weight live in storage, so any values give the same code.
        let settings = Settings {
            weight_source: contract.read(abi::weightSourceCall).await?,
            unit: contract.read(abi::unitCall).await?,
            minimum_weight: 1,
            max_epoch_age: Duration::from_secs(contract.read(abi::maxEpochAgeCall).await?.to()),
            admin: address,
            coordinator: address,
        };
        contract.expect_code(code(string, &schema, &settings)?).await?;
        Self::new(contract, string, schema).await
    }

    async fn new(contract: Contract, string: &ReferenceString, schema: Schema) -> Result<Self, Error> {
        let registry = maacew::Registry {
            chain_id: contract.provider.get_chain_id().await?,
            address: contract.address.into(),
            string: string.digest(),
            schema,
        };
        Ok(Self { contract, registry, constants: constants(string), capacity: string.capacity() as u16 })
    }

    /// Checks that transaction `hash` created this registry with the published constructor. Another
    /// constructor could leave the same code, but with issuers and epochs already in its storage.
    pub async fn check_creation(&self, hash: TxHash) -> Result<(), Error> {
        self.contract.expect_creation(hash, &abi::BYTECODE).await
    }

    /// The registry as the SDK takes it.
    pub fn registry(&self) -> &maacew::Registry {
        &self.registry
    }

    /// Its address.
    pub fn address(&self) -> Address {
        self.contract.address
    }

    /// The provider that it reads through.
    pub fn provider(&self) -> &DynProvider {
        &self.contract.provider
    }

    /// The contract that it reads stake from.
    pub async fn weight_source(&self) -> Result<Address, Error> {
        self.contract.read(abi::weightSourceCall).await
    }

    /// The stake that makes one unit of weight.
    pub async fn unit(&self) -> Result<U256, Error> {
        self.contract.read(abi::unitCall).await
    }
}

fn code(string: &ReferenceString, schema: &Schema, settings: &Settings) -> Result<Bytes, Error> {
    let (constants_, schema_) = parameters(string, schema)?;
    let arguments = abi::constructorCall {
        constants_,
        schema_,
        settings: abi::Settings {
            weightSource: settings.weight_source,
            unit: settings.unit,
            minimumWeight: settings.minimum_weight,
            maxEpochAge: U48::saturating_from(settings.max_epoch_age.as_secs()),
            admin: settings.admin,
            coordinator: settings.coordinator,
        },
    };
    Ok(creation_code(&abi::BYTECODE, arguments))
}

/// The `Constants` and the `Schema` of a registry's constructor, ABI-encoded as two parameters, for
/// deployments from Solidity.
pub fn constructor_parameters(string: &ReferenceString, schema: &Schema) -> Result<Bytes, Error> {
    Ok(parameters(string, schema)?.abi_encode_params().into())
}

fn parameters(string: &ReferenceString, schema: &Schema) -> Result<(abi::Constants, abi::Schema), Error> {
    let (expected, found) = (schema.attributes().len(), string.attributes());
    if expected != found {
        return Err(maacew::Error::AttributeCount { expected, found }.into());
    }
    let attributes = schema.attributes().iter().map(Some).map(attribute).collect();
    Ok((constants(string), abi::Schema { attributes, claim: attribute(schema.claim()) }))
}

fn constants(string: &ReferenceString) -> abi::Constants {
    let constants = string.constants();
    abi::Constants {
        size: constants.size,
        digest: constants.digest.into(),
        basesRoot: constants.bases_root.into(),
        slack: g1(&constants.slack),
        issuers: g1(&constants.issuers),
        tau: g2(&constants.tau),
        vanishing: g2(&constants.vanishing),
        wordBases: points(&constants.word_bases),
    }
}

/// No attribute is one with no name.
fn attribute(attribute: Option<&Attribute>) -> abi::Attribute {
    let Some(Attribute { name, kind, blind, public }) = attribute else {
        return abi::Attribute { name: String::new(), kind: 0, blind: false, isPublic: false };
    };
    abi::Attribute { name: name.clone(), kind: *kind as u8, blind: *blind, isPublic: *public }
}

fn from_schema(schema: abi::Schema) -> Result<Schema, Error> {
    let convert = |abi::Attribute { name, kind, blind, isPublic: public }| {
        Ok(Attribute { name, kind: *KINDS.get(usize::from(kind)).ok_or(Error::Decode)?, blind, public })
    };
    let claim = Some(schema.claim).filter(|claim| !claim.name.is_empty()).map(convert).transpose()?;
    Ok(Schema::new(schema.attributes.into_iter().map(convert).collect::<Result<_, Error>>()?, claim)?)
}
