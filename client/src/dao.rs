//! A DAO's Governor, whichever way it counts votes.

use alloy::primitives::{Address, U256};
use alloy::providers::{DynProvider, Provider};
use maacew_bindings::{Error as ChainError, Governor, GovernorClient, Proposal};

use crate::connector::Connector;
use crate::credentials::checked::CheckedDeployment;
use crate::deployment::Addresses;
use crate::error::{Error, ErrorKind, describe};
use crate::private_votes::PrivateDao;
use crate::scan;

/// A DAO, for what every kind has: proposals and plain votes. [`Connector::dao`] gives a site's.
#[derive(Clone)]
pub enum Dao {
    /// Its Governor takes credentials, through this release's verifier on the site's registry.
    Credentials {
        /// The registry.
        deployment: Box<CheckedDeployment>,
        /// The Governor.
        governor: Box<GovernorClient>,
    },
    /// Its Governor takes private votes, through this release's contracts.
    Private(Box<PrivateDao>),
    /// Any other OpenZeppelin Governor, which may be one of ours from an earlier release.
    Standard {
        /// The Governor.
        governor: Governor,
        /// The chain that it is on.
        chain_id: u64,
        /// The block that its proposals are looked for from.
        first_block: u64,
    },
}

impl Connector {
    /// The DAO of the Governor at `chosen`, or else of the site's. A Governor that is not this release's, on the site's
    /// contracts, is a [standard](Dao::Standard) one.
    ///
    /// # Errors
    ///
    /// [`Error::NoGovernor`], and those of [`Self::credentials`], [`Self::private_votes`] and [`Dao::standard`].
    pub async fn dao(&self, node: &DynProvider, chosen: Option<Address>) -> Result<Dao, Error> {
        let address = chosen.or(self.addresses.governor()).ok_or(Error::NoGovernor)?;
        let is_the_sites = Some(address) == self.addresses.governor();
        let cause = match self.addresses {
            Addresses::Credentials(_) => {
                let deployment = self.credentials(node).await?;
                match GovernorClient::connect(deployment.registry_client(), address).await {
                    Ok(governor) => {
                        return Ok(Dao::Credentials { deployment: deployment.into(), governor: governor.into() });
                    }
                    Err(error) if ErrorKind::from(&error) == ErrorKind::Unreachable => return Err(error.into()),
                    Err(error) => Some(error),
                }
            }
            Addresses::PrivateVotes(_) if is_the_sites => match self.private_votes(node).await {
                Ok(dao) => return Ok(Dao::Private(dao.into())),
                Err(Error::Chain(error @ ChainError::OtherRelease { .. })) => Some(error),
                Err(error) => return Err(error),
            },
            Addresses::PrivateVotes(_) => None,
        };

        self.check_chain(node).await?;
        // Another Governor may be older than the site.
        let first_block = if is_the_sites { self.addresses.first_block() } else { 0 };
        let dao = Dao::standard(node, address, first_block).await?;
        if let Some(cause) = cause.filter(|cause| is_the_sites || matches!(cause, ChainError::OtherRelease { .. })) {
            let warning =
                format!("Warning: only proposals and plain votes work on this Governor: {}.", describe(&cause));
            self.progress.warn(&warning);
        }
        Ok(dao)
    }
}

impl From<&PrivateDao> for Dao {
    fn from(dao: &PrivateDao) -> Self {
        Self::Private(dao.clone().into())
    }
}

impl Dao {
    /// Any OpenZeppelin Governor, with no site. Its proposals are looked for from `first_block` on.
    ///
    /// # Errors
    ///
    /// Those of [`Governor::connect`].
    pub async fn standard(node: &DynProvider, address: Address, first_block: u64) -> Result<Self, Error> {
        let governor = Governor::connect(node, address).await?;
        let chain_id = node.get_chain_id().await.map_err(ChainError::Rpc)?;
        Ok(Self::Standard { governor, chain_id, first_block })
    }

    /// The Governor, to propose, vote in plain, queue and execute with.
    pub fn governor(&self) -> &Governor {
        match self {
            Self::Credentials { governor, .. } => governor,
            Self::Private(dao) => dao.governor(),
            Self::Standard { governor, .. } => governor,
        }
    }

    /// The chain that it is on.
    pub fn chain_id(&self) -> u64 {
        match self {
            Self::Credentials { deployment, .. } => deployment.addresses().chain_id,
            Self::Private(dao) => dao.addresses().chain_id,
            Self::Standard { chain_id, .. } => *chain_id,
        }
    }

    /// The actions and the description of one proposal, if the node or a mirror still has them.
    ///
    /// # Errors
    ///
    /// [`Error::Chain`] if the node fails.
    pub async fn proposal(&self, id: U256) -> Result<Option<Proposal>, Error> {
        let governor = self.governor();
        let Some(start) = governor.voting_start(id).await? else { return Ok(None) };
        let look_in = async |blocks: Result<_, ChainError>| {
            let blocks = match blocks {
                Err(ChainError::Pruned(_)) => return Ok::<_, ChainError>(None),
                blocks => blocks?,
            };
            let found = scan::unpruned(blocks, |blocks| governor.proposals(blocks)).await?;
            Ok(found.into_iter().find_map(|(logged, proposal)| (logged == id).then_some(proposal)))
        };
        if let Some(found) = look_in(governor.likely_creation_blocks(start).await).await? {
            return Ok(Some(found));
        }
        if let Self::Private(dao) = self
            && let Some(found) = dao.mirrored_proposal(id).await
        {
            return Ok(Some(found));
        }
        Ok(look_in(governor.possible_creation_blocks(start).await).await?)
    }

    /// Each proposal that the node or a mirror still has, oldest first and with its id.
    ///
    /// # Errors
    ///
    /// [`Error::Chain`] if the node fails.
    pub async fn proposals(&self) -> Result<Vec<(U256, Proposal)>, Error> {
        let first_block = match self {
            Self::Private(dao) => return dao.proposals().await,
            Self::Credentials { deployment, .. } => deployment.addresses().first_block,
            Self::Standard { first_block, .. } => *first_block,
        };
        let governor = self.governor();
        let head = governor.provider().get_block_number().await.map_err(ChainError::from)?;
        Ok(scan::unpruned(first_block..=head, |blocks| governor.proposals(blocks)).await?)
    }
}
