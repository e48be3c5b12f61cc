//! The steps that a check of either kind of deployment takes: the chain, the string, and then the contracts.

use crate::connector::Connector;
use maacew_bindings::internal::Immutables;

use alloy::primitives::Address;
use alloy::providers::{DynProvider, Provider};
use futures_util::future::join;
use maacew::{Bases, Ceremony, Format, OsRng, ReferenceString};
use maacew_bindings::Error as ChainError;

use crate::cache::Entry;
use crate::error::{Error, ErrorKind, describe};
use crate::host::{awaiting, during};
use crate::site::Site;

/// The contracts of one kind of deployment, once they have been held to a string.
pub(crate) trait Contracts: Sized {
    async fn connect(
        node: &DynProvider,
        address: Address,
        string: &ReferenceString,
        known: &Immutables,
    ) -> Result<Self, Error>;
}

impl Connector {
    /// The verified string, and the contracts that follow from it and from `root`, which names the others. Their code
    /// is compared on every run, so what a false node once left in the cache does not outlast it.
    pub(crate) async fn check<C: Contracts>(
        &self,
        node: &DynProvider,
        root: Address,
    ) -> Result<(ReferenceString, C), Error> {
        let (chain, code) = join(self.check_chain(node), node.get_code_at(root).into_future()).await;
        chain?;
        if code.map_err(ChainError::Rpc)?.is_empty() {
            return Err(ChainError::NoContract(root).into());
        }
        let cache = &self.cache;
        let context = &[&self.addresses.chain_id().to_be_bytes(), root.as_slice()].concat();

        if let Some(string) = cache.get(Entry::String, context).await {
            let stored: Vec<u8> = cache.get(Entry::Deployment, context).await.unwrap_or_default();
            let known: Immutables = serde_json::from_slice(&stored).unwrap_or_default();
            let is_missing = known.is_empty();
            match C::connect(node, root, &string, &known).await {
                Ok(contracts) => {
                    if is_missing {
                        cache.put(Entry::Deployment, context, &serde_json::to_vec(&known)?).await;
                    }
                    return Ok((string, contracts));
                }
                Err(error) if error.kind() == ErrorKind::Unreachable => return Err(error),
                // The entries are from another history of the chain. If the fault is real, it is found again below.
                Err(_) => {}
            }
        }

        let string = self.verified_string().await?;
        let known = Immutables::default();
        let contracts = C::connect(node, root, &string, &known).await?;
        if cache.keeps_anything() {
            // The entry has every base, and a site may have published none.
            during(&*self.progress, "deriving bases", || string.bases());
            cache.put(Entry::String, context, &string).await;
            cache.put(Entry::Deployment, context, &serde_json::to_vec(&known)?).await;
        }
        Ok((string, contracts))
    }

    /// The ceremony's string, with the site's bases if it has true ones.
    async fn verified_string(&self) -> Result<ReferenceString, Error> {
        let progress = &*self.progress;
        let fetch_ceremony = async {
            match &self.ceremony {
                Some(given) => Ok(given.to_vec()),
                None => self.site.get(Site::CEREMONY).await,
            }
        };
        let fetch_both = join(fetch_ceremony, self.site.find(Site::BASES));
        let (ceremony, bases) = awaiting(progress, "fetching the ceremony", fetch_both).await;

        let ceremony = ceremony?;
        let mut string = during(progress, "verifying the ceremony", || Ceremony::from_bytes(&ceremony)?.verify())?;
        let accepted = during(progress, "checking bases", || accept_bases(&mut string, bases, &self.site));
        // Some hosts answer for a missing file with a page, or with 403. Neither may keep anyone out.
        if let Err(cause) = accepted {
            progress.warn(&format!("Deriving the bases, which is slower: {}", describe(&cause)));
        }
        during(progress, "deriving bases", || string.constants());
        Ok(string)
    }
}

fn accept_bases(string: &mut ReferenceString, found: Result<Option<Vec<u8>>, Error>, site: &Site) -> Result<(), Error> {
    let Some(bytes) = found? else { return Ok(()) };
    let accepted =
        Bases::from_bytes(&bytes).map_err(Into::into).and_then(|bases| string.accept_bases(bases, &mut OsRng));
    accepted.map_err(|cause| Error::from(cause).in_file(format!("{site}/{}", Site::BASES)))
}
