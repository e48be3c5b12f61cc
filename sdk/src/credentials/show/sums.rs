//! The sums behind a show that grow with the registry, and depend on no secret of the holder's.

use super::body::bitmap_words;
use crate::credentials::policy::Policy;
use crate::credentials::roles::CheckedTable;
use crate::credentials::wts::{KeyPart, WeightPart};
use crate::curve::redacted;
use crate::error::Error;
use crate::format::fields;
use crate::reference::ReferenceString;
use crate::slots::Backers;
use crate::transcript::Transcript;
use crate::words::Word;

/// What [`Prover::reusing`](crate::Prover::reusing) need not add up again. They give the backers away, so keep them in
/// a [cache](crate::CacheKey) or nowhere.
#[derive(Clone)]
pub struct ShowSums {
    id: Word,
    pub(crate) keys: KeyPart,
    pub(crate) weight: WeightPart,
}
fields!(ShowSums { id, keys, weight });
redacted!(ShowSums);

impl ShowSums {
    /// `earlier` if it was made from the same inputs, and otherwise new sums.
    pub(super) fn new(
        string: &ReferenceString,
        table: &CheckedTable,
        policy: &Policy,
        backers: &Backers,
        earlier: Option<Self>,
    ) -> Result<Self, Error> {
        let slots: Vec<u64> = backers.iter().map(|slot| u64::from(*slot)).collect();
        let id = Transcript::labelled("show-sums").with(&table.id).with(&policy.digest()).with_all(&slots).hash().0;
        if let Some(same) = earlier.filter(|earlier| earlier.id == id) {
            return Ok(same);
        }
        Ok(Self { id, weight: weight_part(string, table, policy, backers)?, keys: key_part(string, table, backers)? })
    }

    /// The hash of all that they depend on: the registry, the epoch, the policy and the backers.
    pub fn id(&self) -> Word {
        self.id
    }
}

/// CombWt, for the claim `W` and the public vectors that the policy calls for.
fn weight_part(
    string: &ReferenceString,
    table: &CheckedTable,
    policy: &Policy,
    backers: &Backers,
) -> Result<WeightPart, Error> {
    let weight = table.epoch().weight_of(backers);
    // A hidden show claims the threshold itself; any more would fingerprint the holder. A named one claims its
    // whole weight, but never less than the threshold, so that CombWt refuses too little.
    let claim = if policy.named { weight.max(policy.threshold) } else { policy.threshold };

    // One vector for each word of the bitmap, then the one for the accepted issuers.
    let word_vectors = (0..bitmap_words(string, policy)).map(|l| string.slots.word_vector(l));
    let refused = policy.conditions.refused_vector(string.slots, table.epoch());
    let vectors: Vec<_> = word_vectors.chain(refused).collect();
    table.openings().combine_weight(string, backers, weight, claim, &vectors)
}

/// CombPk, over the backers' keys in the table.
fn key_part(string: &ReferenceString, table: &CheckedTable, backers: &Backers) -> Result<KeyPart, Error> {
    let mut signers = Vec::with_capacity(backers.len());
    for &slot in backers {
        signers.push((slot, table.signer(slot)?));
    }
    let factor = table.registry.epoch_factor(table.epoch().number);
    table.openings().combine_keys(string, factor, &signers)
}
