//! An issuer's answers and tokens. Their proofs are in G1, so a contract checks them with no pairing.

use ark_ec::CurveGroup;

use crate::credentials::ebps::{EpochPublicKey, EpochSignature, MaskedSignature, PublicKey, Signable};
use crate::credentials::epochs::Epoch;
use crate::credentials::registry::Registry;
use crate::curve::{G1, Scalar, inner_product, u};
use crate::error::{BadIssuer, Error, Malformed};
use crate::format::{fields, format_named};
use crate::limits::Slot;
use crate::schnorr::{Proof, Statement};
use crate::words::{Word, Words};

/// The most tokens in one batch.
pub const MAX_TOKENS: usize = 4096;

/// An issuer's long-term signature on one request.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answer {
    /// The issuer's slot.
    pub slot: Slot,
    /// `s_lt`, still masked if anything in the request is blind.
    pub signature: MaskedSignature,
    /// That it was made with the secrets of `G` and, where there are claims, of `U_c`.
    pub proof: Proof,
}
fields!(Answer { slot, signature, proof });
format_named!(Answer, "answer", 1);

impl Answer {
    /// The secrets that open `G` and `U_c` are those that made the signature from the request's points. Without it,
    /// a false answer would spoil every show that counts its issuer.
    pub(crate) fn statement(key: &PublicKey, request: &Signable, signature: &MaskedSignature) -> Statement {
        let mut statement = key.opening(request.context);
        if request.has_claim() {
            statement = statement.equation(key.claim, [(key.claim_index(), u())]);
        }
        statement.equation(signature.0, request.bases().into_iter().enumerate())
    }

    /// The answer as `IssuanceBoard` takes it.
    pub fn to_words(&self) -> Vec<Word> {
        [self.signature.0.to_words(), self.proof.to_words()].concat()
    }

    /// The inverse of [`Answer::to_words`].
    ///
    /// # Errors
    ///
    /// [`Malformed`] if the words run out, or if one is out of range. The proof is not checked.
    pub fn from_words(slot: Slot, mut words: &[Word]) -> Result<Self, Malformed> {
        let signature = MaskedSignature(G1::read_words(&mut words)?);
        Ok(Self { slot, signature, proof: Proof::from_words(words)? })
    }

    /// Checks that this answers `request` under `key`.
    ///
    /// # Errors
    ///
    /// [`BadIssuer::InvalidAnswer`] if it is for another slot, other keys or another request.
    pub fn check(&self, key: &PublicKey, request: &Signable) -> Result<(), Error> {
        if self.slot != request.slot || key.attributes.len() != request.attribute_count() {
            return Err(BadIssuer::InvalidAnswer.by(self.slot));
        }
        if !Self::statement(key, request, &self.signature).verify(&self.proof) {
            return Err(BadIssuer::InvalidAnswer.by(self.slot));
        }
        Ok(())
    }
}

/// An epoch token: one issuer's renewal of one credential for one epoch. It is of use to that holder alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    /// The number of the one epoch in which it counts.
    pub epoch: u64,
    /// The issuer's slot.
    pub slot: Slot,
    /// `s_ep = F·z·Δ`
    pub signature: EpochSignature,
}
fields!(Token { epoch, slot, signature });
format_named!(Token, "token", 1);

/// One issuer's tokens for many holders, under one proof. It lists their tags, so unless that may be
/// public, give each holder only its own [`Token`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TokenBatch {
    /// The number of the one epoch in which it counts.
    pub epoch: u64,
    /// The issuer's slot.
    pub slot: Slot,
    /// Each holder's `Δ`, with its token.
    pub entries: Vec<(G1, EpochSignature)>,
    /// That a combination of the tokens, with weights that hash them all, has the secret of `Ĝ`.
    pub proof: Proof,
}
fields!(TokenBatch { epoch, slot, entries, proof });
format_named!(TokenBatch, "token-batch", 1);

impl TokenBatch {
    pub(crate) fn check_size(found: usize) -> Result<(), Error> {
        if !(1..=MAX_TOKENS).contains(&found) {
            return Err(Error::BatchSize { limit: MAX_TOKENS, found });
        }
        Ok(())
    }

    /// `Ĝ = z·g_k`, and `Σ w·token = F·z·Σ w·Δ`. The weights `w` hash the whole batch, so that errors in two
    /// tokens cannot be made to cancel.
    pub(crate) fn statement(
        registry: &Registry,
        epoch: u64,
        key: EpochPublicKey,
        entries: &[(G1, EpochSignature)],
    ) -> Statement {
        let mut step = registry.transcript("tokens").with(&epoch).with(&key.0);
        for (delta, token) in entries {
            step = step.with(delta).with(&token.0);
        }
        let context = step.hash();

        let weights: Vec<Scalar> = context.weights().take(entries.len()).collect();
        let (deltas, tokens): (Vec<G1>, Vec<G1>) = entries.iter().map(|(delta, token)| (*delta, token.0)).unzip();
        let [delta, token] = [deltas, tokens].map(|points| inner_product(&points, &weights).into_affine());
        key.opening(context).scaled_equation(token, registry.epoch_factor(epoch), [(0, delta)])
    }

    /// Checks every token against the issuer's key in `epoch`.
    ///
    /// # Errors
    ///
    /// [`BadIssuer::InvalidTokens`] if it is for another epoch or a token is false, [`Error::NotInEpoch`] if the
    /// epoch has no seat for its slot, and [`Error::BatchSize`].
    pub fn check(&self, registry: &Registry, epoch: &Epoch) -> Result<(), Error> {
        Self::check_size(self.entries.len())?;
        let key = epoch.seat(self.slot)?.epoch_key;
        if self.epoch != epoch.number {
            return Err(BadIssuer::InvalidTokens.by(self.slot));
        }
        if !Self::statement(registry, self.epoch, key, &self.entries).verify(&self.proof) {
            return Err(BadIssuer::InvalidTokens.by(self.slot));
        }
        Ok(())
    }

    /// The tokens one by one, in the order of [`TokenBatch::entries`].
    pub fn split(&self) -> Vec<Token> {
        self.entries
            .iter()
            .map(|(_, signature)| Token { epoch: self.epoch, slot: self.slot, signature: *signature })
            .collect()
    }
}
