//! Making a show from a wallet.

use alloy::primitives::{B256, keccak256};
use maacew::internal::ShowSums;
use maacew::predicate::{Predicate, PredicateProof, ProvingKey};
use maacew::{CheckedTable, Context, Credential, OsRng, Policy, Prover, Show, Verified, Verifier};

use super::open::Wallet;
use crate::cache::Entry;
use crate::error::Error;
use crate::host::during;
use crate::text;

/// What a policy's predicates are proved with. For a policy that has none, use [`Default`].
#[derive(Default)]
#[non_exhaustive]
pub struct PredicateSources {
    /// The keys of built-in circuits, in any order.
    pub circuit_keys: Vec<ProvingKey>,
    /// One proof for each predicate that none of those keys is for, in the policy's order.
    pub snarkjs: Vec<SnarkjsOutput>,
}

/// What snarkjs made from [`Predicate::public_inputs`]. Two shows that share it are linked, so a wallet takes it
/// for one consumer and topic only. It cannot be made fresh without proving again, as its blinding is a public input.
pub struct SnarkjsOutput {
    /// The bytes of `proof.json`.
    pub proof: Vec<u8>,
    /// The bytes of `public.json`, which include hidden values.
    pub public: Vec<u8>,
}

type Given = Vec<(usize, B256)>;

impl PredicateSources {
    /// A proof for each predicate, and the place and fingerprint of each that came from snarkjs.
    fn prove(&self, predicates: &[Predicate], credential: &Credential) -> Result<(Vec<PredicateProof>, Given), Error> {
        let mut given_proofs = Vec::new();
        let mut given = self.snarkjs.iter();
        let mut proofs = Vec::new();
        for (number, predicate) in (1..).zip(predicates) {
            let proof = match self.circuit_keys.iter().find(|key| key.proves(predicate)) {
                Some(key) => key.prove(predicate, credential, &mut OsRng)?,
                None => {
                    let output = given.next().ok_or(Error::UnprovedPredicate { number })?;
                    let proof = text::decode(&output.proof)?;
                    let public = text::decode_secret(&output.public)?;
                    let proof = predicate.accept_snarkjs(proof.as_bytes(), public.as_bytes())?;
                    given_proofs.push((number, B256::from(proof.fingerprint())));
                    proof
                }
            };
            proofs.push(proof);
        }
        Ok((proofs, given_proofs))
    }
}

impl Wallet {
    /// Makes a show in the table's epoch, and verifies it. Returns it with what a verifier will read from it, which
    /// [`disclosures`](crate::show::disclosures) puts in words. Nothing leaves this machine.
    ///
    /// # Errors
    ///
    /// [`Error::UnprovedPredicate`]; [`Error::ProofReused`]; [`Error::PolicyUnmet`], which new tokens may cure;
    /// [`Error::Sdk`] if a predicate is false; and the storage's own.
    pub async fn show(
        &mut self,
        table: &CheckedTable,
        policy: &Policy,
        context: &Context,
        sources: &PredicateSources,
    ) -> Result<(Show, Verified), Error> {
        let string = self.deployment.string();
        let credential = self.credential();
        let progress = &*self.deployment.progress;
        let predicates = &policy.conditions.predicates;
        let (proofs, given) = during(progress, "proving predicates", || sources.prove(predicates, credential))?;
        let prover = self.prover(table, policy).await?;
        let show = during(progress, "proving", || prover.show_with(context, proofs, &mut OsRng))?;

        // A show that fails must not leave: where it fails can tell something about its holder.
        let verifier = Verifier::new(string, credential.registry(), table.epoch())?;
        let verified = verifier.verify(policy, context, &show)?;
        self.record_proofs(&given, context).await?;
        Ok((show, verified))
    }

    /// A prover that starts from the cache's sums, if those still hold.
    async fn prover<'a>(&'a self, table: &'a CheckedTable, policy: &'a Policy) -> Result<Prover<'a>, Error> {
        let cache = &self.deployment.cache;
        let progress = &self.deployment.progress;
        let entry = Entry::Sums { policy: policy.digest()[0] };
        let earlier = cache.get::<ShowSums>(entry, &[]).await;
        let earlier_id = earlier.as_ref().map(ShowSums::id);

        let add_up = || Prover::reusing(self.deployment.string(), table, self.credential(), policy, earlier);
        let prover = during(&**progress, "adding up backers", add_up).map_err(Error::PolicyUnmet)?;
        if earlier_id != Some(prover.sums().id()) {
            cache.put(entry, &[], prover.sums()).await;
        }
        Ok(prover)
    }

    /// Shows in one scope share a nullifier, so a proof may be used there again at no cost.
    async fn record_proofs(&mut self, given: &Given, context: &Context) -> Result<(), Error> {
        if given.is_empty() {
            return Ok(());
        }
        let scope = keccak256([context.consumer.as_slice(), &context.topic].concat());
        let used = &mut self.file.content.used_proofs;
        for (number, fingerprint) in given {
            if used.get(fingerprint).is_some_and(|earlier| *earlier != scope) {
                return Err(Error::ProofReused { number: *number });
            }
        }
        used.extend(given.iter().map(|(_, fingerprint)| (*fingerprint, scope)));
        self.file.save().await
    }
}
