//! A delegate's credential: one tag, and what each backer has signed on it.

use std::collections::BTreeMap;

use ark_ec::AffineRepr;
use rand_core::CryptoRngCore;

use super::issuance::{Answer, Token};
use super::table::CheckedTable;
use crate::curve::{Scalar, Times, inner_product, pairings_cancel, random_weight, redacted, v};
use crate::ebps::{Claim, EpochSignature, HolderKey, LongTermSignature, PublicKey, Request, Signature, Tag, TagSecret};
use crate::error::{BadIssuer, Error};
use crate::format::{fields, format_named};
use crate::policy::{Claims, Policy};
use crate::predicate::PredicateProof;
use crate::reference::ReferenceString;
use crate::registry::{Epoch, Registry};
use crate::show::{Context, Prover, Show, Verifier};
use crate::slots::{Backers, Slot};
use crate::words::Word;
use ark_ff::Zero;

/// A credential. Backers can be added at any time. Secrets are wiped on drop.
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

    /// The attributes' values.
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

    /// Checks an answer against the issuer's keys, and keeps it.
    pub fn accept_answer(&mut self, key: &PublicKey, answer: &Answer) -> Result<(), Error> {
        answer.check(key, &self.secret.signable(answer.slot))?;
        self.answers.insert(key.digest(), self.secret.unblind(key, answer.slot, answer.signature));
        Ok(())
    }

    /// Checks tokens for the table's epoch in one batch, and keeps the good ones. An error names
    /// the first issuer whose token is not.
    pub fn accept_tokens(
        &mut self,
        table: &CheckedTable,
        tokens: &[Token],
        rng: &mut impl CryptoRngCore,
    ) -> Result<(), Error> {
        self.expect_registry(table)?;
        let all_good = self.check_tokens(table, tokens, rng).is_ok();
        let mut outcome = Ok(());
        for token in tokens {
            let checked = if all_good { Ok(()) } else { self.check_tokens(table, &[*token], rng) };
            match checked {
                Ok(()) => drop(self.tokens.insert((token.epoch, token.slot), token.signature)),
                Err(error) => outcome = outcome.and(Err(error)),
            }
        }
        outcome
    }

    /// Forgets the tokens of every epoch before `epoch`.
    pub fn forget_before(&mut self, epoch: u64) {
        self.tokens.retain(|(number, _), _| *number >= epoch);
    }

    /// The issuers in `epoch` whose answer it has, with or without a token.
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
    pub fn backers_under(&self, epoch: &Epoch, policy: &Policy) -> Backers {
        let mut backers = &self.backers(epoch) & &policy.conditions.accepted_slots(epoch);
        if policy.conditions.claims == Claims::None {
            backers.retain(|slot| self.secret.claims.get(slot).is_none_or(|claim| claim.value.is_zero()));
        }
        backers
    }

    /// The weight of its backers in `epoch`.
    pub fn weight(&self, epoch: &Epoch) -> u64 {
        epoch.weight_of(&self.backers(epoch))
    }

    /// Makes a show with every backer that the policy allows, and verifies it before it is handed
    /// out. For a choice of backers, or many shows, use a [`Prover`].
    pub fn show(
        &self,
        string: &ReferenceString,
        table: &CheckedTable,
        policy: &Policy,
        context: &Context,
        rng: &mut impl CryptoRngCore,
    ) -> Result<Show, Error> {
        self.show_with(string, table, policy, context, Vec::new(), rng)
    }

    /// The same with a fresh proof of each of the policy's predicates, in order.
    pub fn show_with(
        &self,
        string: &ReferenceString,
        table: &CheckedTable,
        policy: &Policy,
        context: &Context,
        proofs: Vec<PredicateProof>,
        rng: &mut impl CryptoRngCore,
    ) -> Result<Show, Error> {
        let show = Prover::new(string, table, self, policy)?.show_with(context, proofs, rng)?;
        Verifier::new(string, self.registry(), table.epoch())?.verify(policy, context, &show)?;
        Ok(show)
    }

    /// The signature of all of `backers` together.
    pub(crate) fn signature(&self, epoch: &Epoch, backers: &Backers) -> Result<Signature, Error> {
        let parts = backers.iter().map(|&slot| {
            let answer = self.answers.get(&epoch.seat(slot)?.keys_digest);
            let parts = answer.copied().zip(self.tokens.get(&(epoch.number, slot)).copied());
            parts.ok_or(Error::NotABacker { slot, epoch: epoch.number })
        });
        let (answers, tokens): (Vec<_>, Vec<_>) = parts.collect::<Result<_, _>>()?;
        Ok(Signature::combine(LongTermSignature::aggregate(answers), EpochSignature::aggregate(tokens)))
    }

    pub(crate) fn expect_registry(&self, table: &CheckedTable) -> Result<(), Error> {
        (table.registry == *self.registry()).then_some(()).ok_or(Error::Foreign("table"))
    }

    /// `e(s_ep, v) = e(F·Δ, Z_j)` for each token, summed at random.
    fn check_tokens(&self, table: &CheckedTable, tokens: &[Token], rng: &mut impl CryptoRngCore) -> Result<(), Error> {
        let Some(first) = tokens.first() else { return Ok(()) };
        let epoch = table.epoch().number;
        let pairs = tokens.iter().map(|token| Ok((token.signature.0, table.signer(token.slot)?.epoch_key.0)));
        let (points, keys): (Vec<_>, Vec<_>) = pairs.collect::<Result<_, Error>>()?;
        let weights: Vec<Scalar> = tokens.iter().map(|_| random_weight(rng)).collect();
        let delta = self.tag().delta.times(self.registry().epoch_factor(epoch));
        let holds = tokens.iter().all(|token| token.epoch == epoch)
            && pairings_cancel([
                (-inner_product(&points, &weights), v().into_group()),
                (delta, inner_product(&keys, &weights)),
            ]);
        holds.then_some(()).ok_or(BadIssuer::InvalidTokens.by(first.slot))
    }
}
