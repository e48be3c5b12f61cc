//! One trustee's part in opening a tally. It is encrypted to each other trustee, and anyone can check it.

use ark_ec::CurveGroup;
use rand_core::CryptoRngCore;

use super::bases::VoteBases;
use super::committee::public_share;
use super::tally::Tally;
use crate::curve::{G1, G1Sum, Secret, combine_blinded, to_points};
use crate::error::{BadOpening, BadTrustee, Error};
use crate::format::{fields, format_named};
use crate::schnorr::{Proof, Statement};
use crate::transcript::Transcript;

/// The proof's first secret is `s_i`. Each `e` follows, in the order of the envelopes.
const KEY_SHARE: usize = 0;

/// `s_i·K` for each ciphertext that an opening needs, which only the other trustees can read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OpeningShare {
    /// `i`, from 1.
    pub trustee: u8,
    /// For each ciphertext in turn, one for each other trustee in turn.
    pub(crate) envelopes: Vec<Envelope>,
    pub(crate) proof: Proof,
}
fields!(OpeningShare { trustee, envelopes, proof });
format_named!(OpeningShare, "opening-share", 2);

/// `s_i·K`, for trustee `j` alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Envelope {
    /// `A = e·h`
    pub(crate) a: G1,
    /// `B = s_i·K + e·PK_j`
    pub(crate) b: G1,
}
fields!(Envelope { a, b });

/// What one envelope is for.
struct Addressed {
    /// `K`
    k: G1,
    /// `j`
    recipient: u8,
    /// `PK_j`
    recipient_key: G1,
}

/// A share whose proof holds. Only such a one is decrypted: on any other `A`, a trustee would be a decryption oracle.
pub(crate) struct CheckedShare<'a> {
    share: &'a OpeningShare,
    addressed: Vec<Addressed>,
}

impl OpeningShare {
    /// The share of trustee `sender`, whose `s_i` is `secret`.
    pub(crate) fn new(
        bases: &VoteBases,
        tally: &Tally,
        sender: u8,
        secret: &Secret,
        rng: &mut impl CryptoRngCore,
    ) -> Self {
        let addressed = addressed(tally, sender);
        let mut secrets = Vec::with_capacity(1 + addressed.len());
        secrets.push(secret.clone());
        let mut envelopes = Vec::new();
        for Addressed { k, recipient_key, .. } in addressed {
            let e = Secret::random(rng);
            let a = combine_blinded([(bases.h, *e)], rng);
            let [a, b] = to_points([a, combine_blinded([(k, **secret), (recipient_key, *e)], rng)]);
            envelopes.push(Envelope { a, b });
            secrets.push(e);
        }
        let proof = statement(bases, tally, sender, &envelopes).prove(&secrets, rng);
        Self { trustee: sender, envelopes, proof }
    }

    /// Checks that this is its trustee's share of exactly this tally. It takes no key.
    ///
    /// # Errors
    ///
    /// [`Error::Opening`] if the committee has no such trustee, and [`Error::Trustee`] if the share is false.
    pub fn check(&self, bases: &VoteBases, tally: &Tally) -> Result<(), Error> {
        self.checked(bases, tally).map(drop)
    }

    pub(crate) fn checked(&self, bases: &VoteBases, tally: &Tally) -> Result<CheckedShare<'_>, Error> {
        if self.trustee == 0 || usize::from(self.trustee) > tally.charter.trustees.len() {
            return Err(BadOpening::UnknownTrustee.into());
        }
        // With an envelope too few, some trustee could not use a share that everyone else has passed.
        let addressed = addressed(tally, self.trustee);
        if self.envelopes.len() != addressed.len() {
            return Err(BadTrustee::InvalidOpeningShare.by(self.trustee));
        }
        if !statement(bases, tally, self.trustee, &self.envelopes).verify(&self.proof) {
            return Err(BadTrustee::InvalidOpeningShare.by(self.trustee));
        }
        Ok(CheckedShare { share: self, addressed })
    }
}

impl CheckedShare<'_> {
    /// `s_i·K = B − s_j·A` for each ciphertext in turn, where `secret` is the `s_j` of `recipient`.
    pub(crate) fn decrypt(
        &self,
        recipient: u8,
        secret: &Secret,
        rng: &mut impl CryptoRngCore,
    ) -> impl Iterator<Item = G1Sum> {
        let envelopes = self.share.envelopes.iter().zip(&self.addressed);
        let own = envelopes.filter(move |(_, addressed)| addressed.recipient == recipient);
        own.map(move |(envelope, _)| envelope.b - combine_blinded([(envelope.a, **secret)], rng))
    }
}

/// What each of `sender`'s envelopes is for.
fn addressed(tally: &Tally, sender: u8) -> Vec<Addressed> {
    let numbers = (1..=u8::MAX).take(tally.charter.trustees.len());
    let recipients: Vec<u8> = numbers.filter(|number| *number != sender).collect();
    let keys: Vec<G1Sum> = recipients.iter().map(|j| public_share(&tally.charter.commitments, *j)).collect();
    let keys = G1Sum::normalize_batch(&keys);

    let mut addressed = Vec::new();
    for sum in tally.needed() {
        let each = recipients.iter().copied().zip(keys.iter().copied());
        addressed.extend(each.map(|(recipient, recipient_key)| Addressed { k: sum.k, recipient, recipient_key }));
    }
    addressed
}

/// `PK_i = s_i·h`, and each envelope's `A = e·h` and `B = s_i·K + e·PK_j`.
pub(crate) fn statement(bases: &VoteBases, tally: &Tally, sender: u8, envelopes: &[Envelope]) -> Statement {
    let charter = &tally.charter;
    let head = tally.proposal.hash("opening-share").step().with(&charter.attempt).with(&u64::from(sender)).hash();
    let of_committee = head.step().with_all(&charter.commitments).hash();
    let context: Transcript = of_committee.step().with_all(&tally.needed()).hash();

    let sender_key = public_share(&charter.commitments, sender).into_affine();
    let mut statement = Statement::new(context).equation(sender_key, [(KEY_SHARE, bases.h)]);
    for (e, (envelope, addressed)) in (1..).zip(envelopes.iter().zip(addressed(tally, sender))) {
        statement = statement
            // The sender knows e, so what the recipient makes of A tells it nothing.
            .equation(envelope.a, [(e, bases.h)])
            // B holds the true share, or one trustee could keep the others from finding the sum.
            .equation(envelope.b, [(KEY_SHARE, addressed.k), (e, addressed.recipient_key)]);
    }
    statement
}
