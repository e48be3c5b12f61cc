//! A holder's credential: one tag, and what each backer has signed on it.

use std::collections::BTreeMap;

use ark_ec::AffineRepr;
use ark_ff::Zero;
use rand_core::CryptoRngCore;

use super::issuance::{Answer, Token};
use super::table::CheckedTable;
use crate::credentials::ebps::{
    Claim, EpochSignature, HolderKey, LongTermSignature, PublicKey, Request, Signature, Tag, TagSecret,
};
use crate::credentials::epochs::Epoch;
use crate::credentials::policy::{Claims, Policy};
use crate::credentials::registry::Registry;
use crate::curve::{Scalar, Times, inner_product, pairings_cancel, random_weight, redacted, v};
use crate::error::{BadIssuer, Error};
use crate::format::{fields, format_named};
use crate::limits::Slot;
use crate::slots::Backers;
use crate::words::Word;

/// A holder's tag and values, with its answers and epoch tokens. Backers can be added at any time.
///
/// Whoever has its bytes can make its shows, so store them encrypted. Secrets are wiped on drop.
///
/// # A holder's steps
///
/// Once:
///
/// 1. Make a [`HolderKey`], and with it a [`Credential`] for the [`Registry`].
/// 2. Send [`Credential::request`] to each issuer, with [`Credential::claim`] if the registry has claims.
/// 3. Give each issuer's [`Answer`] to [`Credential::accept_answer`].
///
/// In each epoch:
///
/// 4. Fetch the epoch's whole [`Table`](crate::Table), and
///    [check](crate::Table::check) it against the registry. That gives a [`CheckedTable`].
/// 5. Give the backers' [epoch tokens](crate::Token) to [`Credential::accept_tokens`].
/// 6. Make a [`Show`](crate::Show) with [`Credential::show`], for the verifier's [`Policy`] and
///    [`Context`](crate::Context). A [`Prover`](crate::Prover) lets you choose the backers, or make many shows.
#[derive(Clone, PartialEq, Eq)]
pub struct Credential {
    pub(crate) secret: TagSecret,
    /// By the digest of the signer's keys, so that new keys in a slot spoil no earlier epoch.
    pub(crate) answers: BTreeMap<Word, LongTermSignature>,
    /// By epoch and slot.
    pub(crate) tokens: BTreeMap<(u64, Slot), EpochSignature>,
}
redacted!(Credential);
fields!(Credential { secret, answers, tokens });
format_named!(Credential, "credential", 1);

impl Credential {
    /// A credential with no backer yet: one value for each attribute, and the claims of some slots.
    ///
    /// # Errors
    ///
    /// [`Error::AttributeCount`] unless there is one value for each attribute. For a claim: [`Error::Request`] if
    /// the registry has none, [`Error::SlotOutOfRange`], or [`Error::Schema`] if its slot is given twice.
    pub fn new(
        registry: &Registry,
        holder: &HolderKey,
        attributes: &[Scalar],
        claims: &[(Slot, Scalar)],
        rng: &mut impl CryptoRngCore,
    ) -> Result<Self, Error> {
        let secret = TagSecret::generate(registry, holder, attributes, claims, rng)?;
        Ok(Self { secret, answers: BTreeMap::new(), tokens: BTreeMap::new() })
    }

    /// The registry that it belongs to.
    pub fn registry(&self) -> &Registry {
        &self.secret.registry
    }

    /// The tag, which its backers know it by.
    pub fn tag(&self) -> Tag {
        self.secret.tag()
    }

    /// The digest of its `aux`, which names its request on chain.
    pub fn id(&self) -> Word {
        self.secret.aux().digest(self.registry())
    }

    /// The attributes' values in the schema's order, blind ones included.
    pub fn attributes(&self) -> Vec<Scalar> {
        self.secret.attributes.iter().map(|opening| *opening.value).collect()
    }

    /// The request to send to any issuer.
    pub fn request(&self, rng: &mut impl CryptoRngCore) -> Request {
        self.secret.request(rng)
    }

    /// The claim to send to `slot` beside the request, if the registry has claims.
    pub fn claim(&self, slot: Slot, rng: &mut impl CryptoRngCore) -> Option<Claim> {
        self.secret.claim(slot, rng)
    }

    /// Checks an answer against the issuer's keys, and keeps it unblinded. It counts only in epochs whose seats
    /// have those keys, so take `key` from the registry or from a [`CheckedTable`].
    ///
    /// # Errors
    ///
    /// [`Error::Issuer`] if it is no answer to this credential's request under `key`.
    pub fn accept_answer(&mut self, key: &PublicKey, answer: &Answer) -> Result<(), Error> {
        answer.check(key, &self.secret.signable(answer.slot))?;
        let signature = self.secret.unblind(key, answer.slot, answer.signature);
        self.answers.insert(key.digest(), signature);
        Ok(())
    }

    /// Checks tokens for the table's epoch in one batch, and keeps the good ones even if others are bad.
    ///
    /// # Errors
    ///
    /// [`Error::Foreign`] if the table is another registry's. Otherwise [`Error::Issuer`] or [`Error::NotInEpoch`],
    /// for the first token that is bad.
    pub fn accept_tokens(
        &mut self,
        table: &CheckedTable,
        tokens: &[Token],
        rng: &mut impl CryptoRngCore,
    ) -> Result<(), Error> {
        self.expect_registry(table)?;
        // One check covers them all. Only if it fails is each checked alone, to tell the good from the bad.
        let all_good = self.check_tokens(table, tokens, rng).is_ok();
        let mut first_error = None;
        for token in tokens {
            if !all_good && let Err(error) = self.check_tokens(table, &[*token], rng) {
                first_error.get_or_insert(error);
                continue;
            }
            self.tokens.insert((token.epoch, token.slot), token.signature);
        }
        first_error.map_or(Ok(()), Err)
    }

    /// Forgets the tokens of every epoch before `epoch`.
    #[doc(hidden)]
    pub fn forget_before(&mut self, epoch: u64) {
        self.tokens.retain(|(number, _), _| *number >= epoch);
    }

    /// The issuers in `epoch` whose answer it has, with or without a token.
    #[doc(hidden)]
    pub fn answered(&self, epoch: &Epoch) -> Backers {
        let seats = epoch.seats.iter().filter(|(_, seat)| self.answers.contains_key(&seat.keys_digest));
        seats.map(|(slot, _)| *slot).collect()
    }

    /// The issuers that count in `epoch`: those whose answer and token it has.
    pub fn backers(&self, epoch: &Epoch) -> Backers {
        let mut backers = self.answered(epoch);
        backers.retain(|slot| self.tokens.contains_key(&(epoch.number, *slot)));
        backers
    }

    /// The backers that count under `policy`: those that it accepts, and that signed no claim
    /// unless it covers claims.
    #[doc(hidden)]
    pub fn backers_under(&self, epoch: &Epoch, policy: &Policy) -> Backers {
        let accepted = policy.conditions.accepted_slots(epoch);
        let mut backers = self.backers(epoch);
        backers.retain(|slot| accepted.contains(slot));
        if policy.conditions.claims == Claims::None {
            backers.retain(|slot| self.secret.claims.get(slot).is_none_or(|claim| claim.value.is_zero()));
        }
        backers
    }

    /// The weight of its backers in `epoch`.
    pub fn weight(&self, epoch: &Epoch) -> u64 {
        epoch.weight_of(&self.backers(epoch))
    }

    /// The signature of all of `backers` together.
    pub(crate) fn signature(&self, epoch: &Epoch, backers: &Backers) -> Result<Signature, Error> {
        let mut answers = Vec::with_capacity(backers.len());
        let mut tokens = Vec::with_capacity(backers.len());
        for &slot in backers {
            let missing = || Error::NotABacker { slot, epoch: epoch.number };
            let seat = epoch.seat(slot)?;
            answers.push(*self.answers.get(&seat.keys_digest).ok_or_else(missing)?);
            tokens.push(*self.tokens.get(&(epoch.number, slot)).ok_or_else(missing)?);
        }
        Ok(Signature::combine(LongTermSignature::aggregate(answers), EpochSignature::aggregate(tokens)))
    }

    pub(crate) fn expect_registry(&self, table: &CheckedTable) -> Result<(), Error> {
        if table.registry != *self.registry() {
            return Err(Error::Foreign("table"));
        }
        Ok(())
    }

    /// `e(s_ep, v) = e(F·Δ, Z_j)` for each token, summed at random. A false token would spoil every show
    /// that counts its issuer. A failure is laid on the first token's issuer.
    fn check_tokens(&self, table: &CheckedTable, tokens: &[Token], rng: &mut impl CryptoRngCore) -> Result<(), Error> {
        let Some(first) = tokens.first() else { return Ok(()) };
        let epoch = table.epoch().number;
        let mut points = Vec::with_capacity(tokens.len());
        let mut keys = Vec::with_capacity(tokens.len());
        for token in tokens {
            points.push(token.signature.0);
            keys.push(table.signer(token.slot)?.epoch_key.0);
        }
        let weights: Vec<Scalar> = tokens.iter().map(|_| random_weight(rng)).collect();
        if tokens.iter().any(|token| token.epoch != epoch) {
            return Err(BadIssuer::InvalidTokens.by(first.slot));
        }

        let delta = self.tag().delta.times(self.registry().epoch_factor(epoch));
        let pairs = [(-inner_product(&points, &weights), v().into_group()), (delta, inner_product(&keys, &weights))];
        if !pairings_cancel(pairs) {
            return Err(BadIssuer::InvalidTokens.by(first.slot));
        }
        Ok(())
    }
}
