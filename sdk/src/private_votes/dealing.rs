//! One trustee's part of a committee's key: commitments to a polynomial, and its values, each sealed to one trustee.

use ark_ec::CurveGroup;
use ark_ff::AdditiveGroup;
use chacha20poly1305::aead::Aead;
use chacha20poly1305::{ChaCha20Poly1305, KeyInit, Nonce};
use rand_core::CryptoRngCore;
use zeroize::Zeroizing;

use super::attempt::Attempt;
use super::bases::VoteBases;
use super::committee::public_share;
use crate::curve::{G1, G1Sum, Scalar, Secret, Times, u};
use crate::error::{BadTrustee, Error};
use crate::format::{fields, format_named};
use crate::schnorr::{Proof, Statement};
use crate::transcript::{Transcript, keccak};
use crate::words::{Word, Words, field_word};

// The proof's secrets.
const CONSTANT: usize = 0;
const ENCRYPTION: usize = 1;

/// What one trustee sends to all. It can be public: each share in it opens for one trustee only.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dealing {
    pub(crate) body: DealingBody,
    pub(crate) proof: Proof,
}
fields!(Dealing { body, proof });
format_named!(Dealing, "dealing", 1);

/// All of a dealing that its proof covers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct DealingBody {
    pub(crate) attempt: Word,
    pub(crate) dealer: u8,
    /// Each coefficient times `h`. The first is `A_i`.
    pub(crate) commitments: Vec<G1>,
    /// `A'_i = f_i(0)·u`
    pub(crate) constant_over_tau: G1,
    /// `f_i(j)` for each trustee, sealed.
    pub(crate) shares: Vec<Vec<u8>>,
}
fields!(DealingBody { attempt, dealer, commitments, constant_over_tau, shares });

impl Dealing {
    /// The number of the trustee that it says it is from.
    pub fn dealer(&self) -> u8 {
        self.body.dealer
    }

    /// The [id](Attempt::id) of the attempt that it says it is for.
    pub fn attempt(&self) -> Word {
        self.body.attempt
    }

    /// Whether it has the size of a dealing for this threshold among this many trustees.
    pub fn is_sized_for(&self, threshold: u8, trustees: usize) -> bool {
        self.body.commitments.len() == usize::from(threshold) && self.body.shares.len() == trustees
    }

    /// Deals the polynomial with these coefficients, of which there is at least one, from the constant term up.
    pub(crate) fn new(
        bases: &VoteBases,
        attempt: &Attempt,
        dealer: u8,
        encryption_secret: &Secret,
        coefficients: &[Secret],
        rng: &mut impl CryptoRngCore,
    ) -> Result<Self, Error> {
        let commitments: Vec<G1Sum> = coefficients.iter().map(|coefficient| bases.h.times(**coefficient)).collect();
        let mut body = DealingBody {
            attempt: attempt.id(),
            dealer,
            commitments: G1Sum::normalize_batch(&commitments),
            constant_over_tau: u().times(*coefficients[0]).into_affine(),
            shares: Vec::new(),
        };
        for (recipient, trustee) in attempt.numbered() {
            let share = evaluate(coefficients, recipient);
            let sealed = body.seal(recipient, trustee.encryption_key, encryption_secret, &share)?;
            body.shares.push(sealed);
        }

        let encryption_key = u().times(**encryption_secret).into_affine();
        let secrets = [coefficients[0].clone(), encryption_secret.clone()];
        let proof = body.statement(bases, encryption_key).prove(&secrets, rng);
        Ok(Self { body, proof })
    }

    /// The one dealing among `dealings` that the holder of `dealer_key` made for this attempt. Copies, and forgeries in
    /// its name, are passed over, or anyone could spoil an attempt whose dealings are gathered in public.
    pub(super) fn signed_by<'a>(
        dealings: &'a [Self],
        bases: &VoteBases,
        attempt: Word,
        dealer: u8,
        dealer_key: G1,
    ) -> Result<&'a DealingBody, BadTrustee> {
        let names_it = |dealing: &&Self| dealing.body.attempt == attempt && dealing.body.dealer == dealer;
        let named: Vec<&Self> = dealings.iter().filter(names_it).collect();
        if named.is_empty() {
            return Err(BadTrustee::MissingDealing);
        }
        // Without the proof, the last dealer could cancel the others' constant terms, and know the key.
        let holds = |dealing: &&Self| dealing.body.statement(bases, dealer_key).verify(&dealing.proof);
        let mut signed = named.into_iter().filter(holds).map(|dealing| &dealing.body);
        let first = signed.next().ok_or(BadTrustee::InvalidDealingProof)?;
        if signed.any(|other| other != first) {
            return Err(BadTrustee::TwoDealings);
        }
        Ok(first)
    }
}

impl DealingBody {
    /// The dealer knows its constant term, which is the same on `h` and on `u`, and the secret of its encryption key.
    /// That last makes the proof a signature on the whole dealing, so that no courier can make a dealer look bad.
    pub(crate) fn statement(&self, bases: &VoteBases, encryption_key: G1) -> Statement {
        let head = Transcript::labelled("dealing").with(&self.attempt).with(&u64::from(self.dealer)).hash();
        let share_hashes: Vec<Word> = self.shares.iter().map(|sealed| keccak(sealed)).collect();
        let with_commitments = head.step().with_all(&self.commitments).hash();
        Statement::new(with_commitments.step().with_all(&share_hashes).hash())
            .equation(self.constant(), [(CONSTANT, bases.h)])
            .equation(self.constant_over_tau, [(CONSTANT, u())])
            .equation(encryption_key, [(ENCRYPTION, u())])
    }

    /// `A_i`
    fn constant(&self) -> G1 {
        self.commitments.first().copied().unwrap_or_default()
    }

    /// Checks and returns the share of trustee `recipient`. `dealer_key` is the dealer's `X_i` in the attempt.
    pub(crate) fn open(
        &self,
        bases: &VoteBases,
        attempt: &Attempt,
        dealer_key: G1,
        recipient: u8,
        encryption_secret: &Secret,
    ) -> Result<Secret, BadTrustee> {
        // One commitment more would raise the threshold, so that m trustees could never open a tally.
        if self.commitments.len() != usize::from(attempt.threshold) || self.shares.len() != attempt.trustees.len() {
            return Err(BadTrustee::WrongDealingSize);
        }

        let sealed = self.shares.get(usize::from(recipient).wrapping_sub(1)).ok_or(BadTrustee::UnreadableShare)?;
        let opened =
            self.cipher(recipient, dealer_key, encryption_secret).decrypt(&Nonce::default(), sealed.as_slice());
        let bytes = Zeroizing::new(opened.map_err(|_| BadTrustee::UnreadableShare)?);
        let word = <&Word>::try_from(bytes.as_slice()).map_err(|_| BadTrustee::InvalidShare)?;
        let share = Secret::from_words(std::slice::from_ref(word)).map_err(|_| BadTrustee::InvalidShare)?;

        // f_i(j)·h = Σ j^d·commitment_d, or this trustee's opening shares would never verify.
        if bases.h.times(*share) != public_share(&self.commitments, recipient) {
            return Err(BadTrustee::InvalidShare);
        }
        Ok(share)
    }

    /// Seals one share, which cannot fail for so short a message.
    pub(crate) fn seal(
        &self,
        recipient: u8,
        recipient_key: G1,
        encryption_secret: &Secret,
        share: &Secret,
    ) -> Result<Vec<u8>, Error> {
        let word = Zeroizing::new(field_word(&**share));
        let sealed =
            self.cipher(recipient, recipient_key, encryption_secret).encrypt(&Nonce::default(), word.as_slice());
        sealed.map_err(|_| BadTrustee::UnreadableShare.by(self.dealer))
    }

    /// The cipher under `H("share", a, i, j, A_i, x_i·X_j)`, from either side's secret and the other's key. `A_i` is
    /// fresh in each dealing, so a key seals one message, and the nonce can be fixed.
    fn cipher(&self, recipient: u8, other_key: G1, own_secret: &Secret) -> ChaCha20Poly1305 {
        let shared = Zeroizing::new(other_key.times(**own_secret).into_affine());
        let step = Transcript::labelled("share")
            .with(&self.attempt)
            .with(&u64::from(self.dealer))
            .with(&u64::from(recipient))
            .with(&self.constant())
            .with(&*shared);
        let key = Zeroizing::new(step.hash().0);
        ChaCha20Poly1305::new((&*key).into())
    }
}

/// `f(number)`
fn evaluate(coefficients: &[Secret], number: u8) -> Secret {
    let point = Scalar::from(number);
    coefficients.iter().rev().fold(Scalar::ZERO, |value, coefficient| value * point + **coefficient).into()
}
