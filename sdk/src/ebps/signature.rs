//! Signing, adding signatures up, and verifying them.

use ark_ec::{AffineRepr, CurveGroup};
use rand_chacha::ChaCha20Rng;
use rand_core::{CryptoRngCore, SeedableRng};
use rayon::prelude::*;

use super::keys::{EpochSecretKey, EpochVerifyingKey, SecretKey, VerifyingKey};
use super::signable::Signable;
use super::tag::{CheckedTag, Tag};
use crate::curve::{
    G1, G1Sum, G2, G2Sum, Scalar, Secret, Times, combine, combine_blinded, pairings_cancel, redacted, to_points, v,
};
use crate::error::Error;
use crate::format::fields;
use crate::registry::Registry;
use crate::schnorr::Proof;
use crate::sums::sum;
use crate::words::Word;

/// `s_lt` plus `y·k·γ·u` for each blind value: the second half of its ElGamal encryption. The first
/// half is `k·U`, which the holder works out from the issuer's public key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MaskedSignature(pub G1);
fields!(MaskedSignature { 0 });

/// `s_lt = (x + Σ m_a·y_a + m_c·y_c)·Γ + y_0·Δ`, or a sum of such.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct LongTermSignature(pub(crate) G1);
redacted!(LongTermSignature);
fields!(LongTermSignature { 0 });

/// `s_ep = F·z·Δ`, or a sum of such.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EpochSignature(pub G1);
fields!(EpochSignature { 0 });

/// `s_lt + s_ep`, of one issuer or of many.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Signature(pub(crate) G1);
redacted!(Signature);

impl SecretKey {
    /// SignLt.
    pub fn sign(&self, request: &Signable, rng: &mut impl CryptoRngCore) -> Result<MaskedSignature, Error> {
        Error::expect_attributes(self.attributes(), request.attribute_count())?;
        Ok(MaskedSignature(
            combine_blinded(request.bases().into_iter().zip(self.0.iter().map(|secret| **secret)), rng).into_affine(),
        ))
    }
}

impl EpochSecretKey {
    /// SignEp, for each of `tags`.
    pub fn sign(
        &self,
        registry: &Registry,
        epoch: u64,
        tags: &[CheckedTag],
        rng: &mut impl CryptoRngCore,
    ) -> Vec<EpochSignature> {
        let secret = Secret::from(registry.epoch_factor(epoch) * *self.0);
        let mut seed = zeroize::Zeroizing::new([0; 32]);
        rng.fill_bytes(&mut *seed);
        let sign = |(index, tag): (usize, &CheckedTag)| {
            let mut rng = ChaCha20Rng::from_seed(*seed);
            rng.set_stream(index as u64);
            combine_blinded([(tag.0, *secret)], &mut rng)
        };
        let products: Vec<G1Sum> = tags.par_iter().enumerate().map(sign).collect();
        G1Sum::normalize_batch(&products).into_iter().map(EpochSignature).collect()
    }
}

impl LongTermSignature {
    /// AggSigLt.
    pub fn aggregate(signatures: impl IntoIterator<Item = Self>) -> Self {
        Self(sum(signatures.into_iter().map(|signature| signature.0)).into_affine())
    }
}

impl EpochSignature {
    /// AggSigEp.
    pub fn aggregate(signatures: impl IntoIterator<Item = Self>) -> Self {
        Self(sum(signatures.into_iter().map(|signature| signature.0)).into_affine())
    }
}

/// One issuer in a verification.
///
/// Its keys must come from a registration and a contribution whose proofs were checked, as those
/// of [`CheckedTable::signer`](crate::CheckedTable::signer) do. Otherwise one signer can choose
/// keys that cancel the others'.
#[derive(Clone, Copy, Debug)]
pub struct Signer<'a> {
    /// Its long-term keys.
    pub key: &'a VerifyingKey,
    /// Its key for the epoch.
    pub epoch_key: &'a EpochVerifyingKey,
    /// Its own claim, or zero.
    pub claim: Scalar,
}

/// What a signature is verified on.
#[derive(Clone, Copy, Debug)]
pub struct Signed<'a> {
    /// The registry.
    pub registry: &'a Registry,
    /// The epoch's number.
    pub epoch: u64,
    /// One value for each attribute.
    pub attributes: &'a [Scalar],
    /// The tag, randomized or not.
    pub tag: Tag,
    /// [`HolderKey::prove_tag`](super::HolderKey::prove_tag). Without it, anyone's token would do.
    pub tag_proof: &'a Proof,
    /// The context that the verifier chose for that proof.
    pub context: Word,
}

impl Signature {
    /// CombSig, and CombAggSig on aggregates.
    pub fn combine(long_term: LongTermSignature, epoch: EpochSignature) -> Self {
        Self((long_term.0 + epoch.0).into_affine())
    }

    /// RndSigTag: the same signature on a tag that cannot be linked to `tag`.
    pub fn randomize(&self, tag: &Tag, rng: &mut impl CryptoRngCore) -> (Self, Tag) {
        let factor = Secret::random(rng);
        let [signature, gamma, delta] = to_points([self.0, tag.gamma, tag.delta].map(|point| point.times(*factor)));
        (Self(signature), Tag { gamma, delta })
    }

    /// Verify.
    pub fn verify(&self, signed: &Signed<'_>, signer: Signer<'_>) -> Result<(), Error> {
        self.verify_aggregate(signed, &[signer])
    }

    /// AggVerify: `e(Γ, Σ X + Σ m_a·Y_a + m_c·Y_c) + e(Δ, Σ Y_0 + F·Z_j) = e(s, v)`.
    pub fn verify_aggregate(&self, signed: &Signed<'_>, signers: &[Signer<'_>]) -> Result<(), Error> {
        let Signed { registry, attributes, tag, .. } = *signed;
        Error::expect_attributes(registry.attributes(), attributes.len())?;
        for signer in signers {
            Error::expect_attributes(attributes.len(), signer.key.rows.len().saturating_sub(2))?;
        }
        if signers.is_empty() || tag.has_zero() || !tag.ownership(signed.context).verify(signed.tag_proof) {
            return Err(Error::Signature);
        }

        let row = |row: usize| -> G2 { signers.iter().filter_map(|s| s.key.rows.get(row)).sum::<G2Sum>().into() };
        let epoch_keys: G2 = signers.iter().map(|signer| signer.epoch_key.0).sum::<G2Sum>().into();
        let shared = (2..).zip(attributes).map(|(index, value)| (row(index), *value));
        let claims = signers.iter().map(|signer| (signer.key.claim, signer.claim));
        let holds = pairings_cancel([
            (tag.gamma.into_group(), combine(shared.chain(claims)) + row(0)),
            (tag.delta.into_group(), epoch_keys.times(registry.epoch_factor(signed.epoch)) + row(1)),
            (-self.0.into_group(), v().into_group()),
        ]);
        holds.then_some(()).ok_or(Error::Signature)
    }
}
