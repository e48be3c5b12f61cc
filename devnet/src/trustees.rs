//! A committee whose trustees are all in memory.

use alloy::primitives::Bytes;
use alloy::signers::local::PrivateKeySigner;
use anyhow::Result;
use maacew::OsRng;
use maacew::private_votes::{Attempt, Charter, Nominee, TrusteeKey, VoteBases};
use maacew_bindings::private_votes::PrivateGovernorClient;

/// Both lists are by trustee.
pub struct Trustees {
    /// Their shares of the committee's key.
    pub keys: Vec<TrusteeKey>,
    /// Their signatures of its charter.
    pub signatures: Vec<Bytes>,
}

impl Trustees {
    /// Runs a key generation among `count` new accounts, of which `threshold` can open a tally of `governor`.
    pub async fn generate(
        governor: &PrivateGovernorClient,
        bases: &VoteBases,
        count: usize,
        threshold: u8,
    ) -> Result<Self> {
        let signers: Vec<PrivateKeySigner> = (0..count).map(|_| PrivateKeySigner::random()).collect();
        let nominees: Vec<Nominee> =
            signers.iter().map(|signer| Nominee::new(signer.address().into(), &mut OsRng)).collect();
        let introductions = nominees.iter().map(Nominee::introduction).collect();
        let chain_id = governor.mandates().contract().chain_id;
        let attempt = Attempt::new(bases, chain_id, governor.address().into(), threshold, introductions)?;

        let dealt = nominees.into_iter().map(|nominee| nominee.deal(bases, &attempt, &mut OsRng));
        let (dealers, dealings): (Vec<_>, Vec<_>) = dealt.collect::<Result<_, _>>()?;
        let keys: Vec<TrusteeKey> =
            dealers.iter().map(|dealer| dealer.finish(bases, &dealings)).collect::<Result<_, _>>()?;

        // Each signs the charter that it worked out itself.
        let mut signatures = Vec::new();
        for (signer, key) in signers.iter().zip(&keys) {
            signatures.push(governor.committees().sign_charter(signer, key.charter()).await?);
        }
        Ok(Self { keys, signatures })
    }

    /// What they have all signed.
    pub fn charter(&self) -> &Charter {
        self.keys[0].charter()
    }
}
