//! The show verifier.

use alloy::primitives::{Address, B256, Bytes, TxHash, U256};
use alloy::rpc::types::TransactionReceipt;
use maacew::{Backers, Context, Policy, Show, Verified};

use crate::abi::{ConditionBook, Registry, ShowVerifier as abi};
use crate::call::Call;
use crate::code::Code;
use crate::contract::{Contract, creation_code};
use crate::convert::{self, calldata, from_scalar, words};
use crate::credentials::registry::RegistryClient;
use crate::error::Error;

/// A `ShowVerifier` whose code and constants match a checked registry, with its book of conditions.
///
/// It keeps no record of shows, and takes any sealed epoch. Whoever acts on its answer must choose the
/// epoch, the policy and the context, and must remember nullifiers to stop replays.
#[derive(Clone, Debug)]
pub struct VerifierClient {
    pub(crate) contract: Contract,
    pub(crate) book: Contract,
    /// The words in a named show's bitmap.
    bitmap_words: usize,
}

impl VerifierClient {
    /// Deploys a verifier, and with it its book, from the account of the registry's provider.
    ///
    /// # Errors
    ///
    /// As for [`Call::send`].
    pub async fn deploy(registry: &RegistryClient) -> Result<(Self, TransactionReceipt), Error> {
        let (contract, receipt) = Contract::deploy(registry.provider(), verifier_code(registry)).await?;
        Ok((Self::new(contract, registry), receipt))
    }

    /// Connects to a deployed verifier, if its code and constants, and its book's, follow from
    /// `registry`. What the book holds is covered only by [`Self::check_creation`].
    ///
    /// # Errors
    ///
    /// [`Error::OtherRelease`] if its code is not this release's, and [`Error::Untrusted`] if anything else differs.
    /// Also if the node fails.
    pub async fn connect(registry: &RegistryClient, address: Address) -> Result<Self, Error> {
        let contract = registry.contract.beside(address);
        let sealed_epoch_code = registry.contract.read(Registry::sealedEpochCodeHashCall).await?;
        contract.check_replaceable_code(&expected_code(registry, sealed_epoch_code)).await?;

        let verifier = Self::new(contract, registry);
        verifier.check_word_bases(registry).await?;
        verifier.check_book(registry).await?;
        Ok(verifier)
    }

    fn new(contract: Contract, registry: &RegistryClient) -> Self {
        // The book is the first contract that a verifier creates, and a contract's nonce starts at 1.
        let book = contract.beside(contract.address.create(1));

        Self { contract, book, bitmap_words: registry.constants.wordBases.len() }
    }

    /// `backers` as the contracts have them: bit `i` of word `l` is slot `248·l + i`.
    pub(crate) fn bitmap(&self, backers: &Backers) -> Vec<U256> {
        let mut bitmap = vec![U256::ZERO; self.bitmap_words];
        for slot in backers.iter().copied().map(usize::from) {
            if let Some(word) = bitmap.get_mut(slot / 248) {
                word.set_bit(slot % 248, true);
            }
        }
        bitmap
    }

    /// The bases `[a_l]g_w` are in storage, which the check of the code does not cover. With a false
    /// one, a named show could list other backers than its own.
    async fn check_word_bases(&self, registry: &RegistryClient) -> Result<(), Error> {
        for (word, expected) in registry.constants.wordBases.iter().enumerate() {
            let stored = self.contract.read(abi::wordBaseCall { word: U256::from(word) }).await?;
            if stored.x != expected.x || stored.y != expected.y {
                return Err(self.contract.untrusted("a base of its bitmaps is false"));
            }
        }
        Ok(())
    }

    /// The book's address is in storage too. A false book could give weaker terms for any conditions.
    async fn check_book(&self, registry: &RegistryClient) -> Result<(), Error> {
        if self.contract.read(abi::bookCall).await? != self.book.address {
            return Err(self.contract.untrusted("its book of conditions is not its own"));
        }
        let code = Code::new("ConditionBook", &ConditionBook::BYTECODE)
            .address("registry", registry.address())
            .word("ISSUERS_X", registry.constants.issuers.x)
            .word("ISSUERS_Y", registry.constants.issuers.y);
        self.book.check_code(&registry.with_shared_immutables(code)).await
    }

    /// Checks that transaction `hash` created this verifier, and so its book, with the published
    /// constructor. Another could leave the same code, but with false terms already in the book.
    ///
    /// # Errors
    ///
    /// As for [`RegistryClient::check_creation`].
    pub async fn check_creation(&self, hash: TxHash) -> Result<(), Error> {
        self.contract.check_creation(hash, &abi::BYTECODE).await
    }

    /// The verifier's address, which the constructor of a gate or a Governor takes.
    pub fn address(&self) -> Address {
        self.contract.address
    }

    /// Has the contract verify a show for a sealed epoch, for free, and returns what the show says.
    /// The node sees the show, and is trusted for the answer; [`maacew::Verifier`] needs no node.
    ///
    /// # Errors
    ///
    /// [`Error::Revert`] with the cause if the show is invalid, the epoch is not sealed, or the policy's
    /// conditions still need [`Self::prepare`]. Also if the node fails.
    pub async fn verify(&self, policy: &Policy, epoch: u64, context: &Context, show: &Show) -> Result<Verified, Error> {
        let verified = self.contract.read(verify_arguments(policy, epoch, context, show)).await?;
        from_verified(policy, verified)
    }

    /// [`Self::verify`] as a transaction. It changes nothing, and is of use for measuring gas.
    #[doc(hidden)]
    pub fn verify_call(&self, policy: &Policy, epoch: u64, context: &Context, show: &Show) -> Call {
        self.contract.call(verify_arguments(policy, epoch, context, show))
    }

    /// Has the contract verify several shows for one sealed epoch, for free, and returns what each says,
    /// in order. One show may be in the batch twice, so compare their nullifiers.
    ///
    /// # Errors
    ///
    /// As for [`Self::verify`] if any show is invalid; the error does not say which. `EmptyBatch` if
    /// there are none.
    pub async fn verify_batch(&self, epoch: u64, shows: &[(&Policy, &Context, &Show)]) -> Result<Vec<Verified>, Error> {
        let batch = presentations(epoch, shows);
        let results = self.contract.read(abi::verifyBatchCall { batch }).await?;
        from_batch(shows, results)
    }

    /// Has the contract verify several credentials of one holder, for free: a batch whose shows share
    /// their nullifier. Two people who agree on a secret pass for one holder.
    ///
    /// # Errors
    ///
    /// As for [`Self::verify_batch`], and `DifferentHolders` if the nullifiers differ.
    pub async fn verify_linked(
        &self,
        epoch: u64,
        context: &Context,
        shows: &[(&Policy, &Show)],
    ) -> Result<Vec<Verified>, Error> {
        let shows = in_one_context(context, shows);
        let batch = presentations(epoch, &shows);
        let results = self.contract.read(abi::verifyLinkedCall { batch }).await?;
        from_batch(&shows, results)
    }

    /// [`Self::verify_linked`] as a transaction. It changes nothing, and is of use for measuring gas.
    #[doc(hidden)]
    pub fn verify_linked_call(&self, epoch: u64, context: &Context, shows: &[(&Policy, &Show)]) -> Call {
        let batch = presentations(epoch, &in_one_context(context, shows));
        self.contract.call(abi::verifyLinkedCall { batch })
    }
}

/// As the constructors of `ShowVerifier` and `VerifierKey` leave it.
fn expected_code(registry: &RegistryClient, sealed_epoch_code: B256) -> Code {
    const BASES: [&str; 11] = ["G_X", "G_K", "G_1", "G_2", "G_3", "G_4", "G_5", "G_6", "G_7", "G_8", "G_W"];
    let constants = &registry.constants;

    let mut code = Code::new("ShowVerifier", &abi::BYTECODE)
        .address("registry", registry.address())
        .word("SEALED_EPOCH_CODE", sealed_epoch_code)
        .number("ATTRIBUTES", registry.registry().schema.attributes().len() as u64)
        .number("BITMAP_WORDS", constants.wordBases.len() as u64);
    for (name, base) in BASES.iter().zip(&registry.verifier_bases) {
        let point: Registry::G1 = convert::g1(base);
        code = code.word(&format!("{name}_X"), point.x).word(&format!("{name}_Y"), point.y);
    }
    for (name, point) in [("TAU", &constants.tau), ("Z", &constants.vanishing)] {
        code = code
            .word(&format!("{name}_XI"), point.xImaginary)
            .word(&format!("{name}_XR"), point.xReal)
            .word(&format!("{name}_YI"), point.yImaginary)
            .word(&format!("{name}_YR"), point.yReal);
    }
    code
}

fn verifier_code(registry: &RegistryClient) -> Bytes {
    creation_code(&abi::BYTECODE, abi::constructorCall { registry_: registry.address() })
}

fn verify_arguments(policy: &Policy, epoch: u64, context: &Context, show: &Show) -> abi::verifyCall {
    abi::verifyCall { policy: convert::policy(policy), context: convert::context(context, epoch), show: calldata(show) }
}

fn in_one_context<'a>(
    context: &'a Context,
    shows: &[(&'a Policy, &'a Show)],
) -> Vec<(&'a Policy, &'a Context, &'a Show)> {
    shows.iter().map(|&(policy, show)| (policy, context, show)).collect()
}

fn presentations(epoch: u64, shows: &[(&Policy, &Context, &Show)]) -> Vec<abi::Presentation> {
    let mut batch = Vec::with_capacity(shows.len());
    for (policy, context, show) in shows {
        let abi::verifyCall { policy, context, show } = verify_arguments(policy, epoch, context, show);
        batch.push(abi::Presentation { policy, context, show });
    }
    batch
}

fn from_batch(shows: &[(&Policy, &Context, &Show)], results: Vec<abi::Verified>) -> Result<Vec<Verified>, Error> {
    shows.iter().zip(results).map(|((policy, ..), verified)| from_verified(policy, verified)).collect()
}

/// The contract gives zero for a hidden attribute and an empty bitmap for hidden backers. Only the policy
/// tells those from true zeros.
fn from_verified(policy: &Policy, verified: abi::Verified) -> Result<Verified, Error> {
    let backers = maacew::internal::from_bitmap(&words(&verified.backers)).ok_or(Error::Decode)?;
    let mut attributes = Vec::new();
    for (attribute, value) in verified.attributes.into_iter().enumerate() {
        let disclosed = if policy.discloses(attribute) { Some(from_scalar(value)?) } else { None };
        attributes.push(disclosed);
    }
    let claims = verified.claims.into_iter().map(from_scalar).collect::<Result<_, _>>()?;
    Ok(Verified {
        nullifier: verified.nullifier.0,
        weight: verified.weight,
        attributes,
        backers: if policy.named { Some(backers) } else { None },
        claims,
    })
}
