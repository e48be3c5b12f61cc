//! A trustee's secrets, from its introduction to its share of the key. Each state can be stored, to stop and resume.

use ark_ec::CurveGroup;
use ark_ff::{AdditiveGroup, Zero};
use rand_core::CryptoRngCore;

use super::attempt::{Attempt, Introduction};
use super::bases::VoteBases;
use super::committee::Charter;
use super::dealing::Dealing;

use crate::curve::{G1Sum, Scalar, Secret, Times, redacted, u};
use crate::error::{BadCommittee, Error};
use crate::format::{fields, format_named};
use crate::words::Address;

/// A future trustee before it has dealt. Dealing uses it up, so that each attempt has fresh encryption keys. Erase any
/// stored copy then: it would deal again under the same key, and with the dealings it gives the trustee's share.
#[derive(PartialEq, Eq)]
pub struct Nominee {
    account: Address,
    /// `x_i`
    encryption_secret: Secret,
}
fields!(Nominee { account, encryption_secret });
format_named!(Nominee, "nominee", 1);
redacted!(Nominee);

/// A future trustee that has dealt, and waits for the others' dealings. Erase it once it has finished: with the
/// dealings, it gives the trustee's share.
#[derive(PartialEq, Eq)]
pub struct Dealer {
    attempt: Attempt,
    number: u8,
    /// `x_i`
    pub(crate) encryption_secret: Secret,
}
fields!(Dealer { attempt, number, encryption_secret });
format_named!(Dealer, "dealer", 1);
redacted!(Dealer);

/// A trustee's share of a committee's key. Any `m` of them read the choice and the weight of every vote, past ones too.
#[derive(Clone, PartialEq, Eq)]
pub struct TrusteeKey {
    charter: Charter,
    number: u8,
    /// `s_i`
    pub(crate) share: Secret,
}
fields!(TrusteeKey { charter, number, share });
format_named!(TrusteeKey, "trustee-key", 1);
redacted!(TrusteeKey);

impl Nominee {
    /// Starts one attempt's part for the trustee that will sign with `account`.
    pub fn new(account: Address, rng: &mut impl CryptoRngCore) -> Self {
        Self { account, encryption_secret: Secret::random(rng) }
    }

    /// What goes to whoever puts the [`Attempt`] together.
    pub fn introduction(&self) -> Introduction {
        Introduction { account: self.account, encryption_key: u().times(*self.encryption_secret).into_affine() }
    }

    /// Deals a fresh polynomial. The dealing goes to every trustee, this one included.
    ///
    /// # Errors
    ///
    /// [`Error::Committee`] if the attempt lacks this introduction or is for another string, or as [`Attempt::new`].
    pub fn deal(
        self,
        bases: &VoteBases,
        attempt: &Attempt,
        rng: &mut impl CryptoRngCore,
    ) -> Result<(Dealer, Dealing), Error> {
        attempt.check(bases)?;
        // Every trustee finds its own key in the attempt that all of them sign, so no key in it is a courier's.
        let own = self.introduction();
        let (number, _) = attempt.numbered().find(|(_, listed)| **listed == own).ok_or(BadCommittee::NotIntroduced)?;

        let coefficients = Secret::several(attempt.threshold.into(), rng);
        let dealing = Dealing::new(bases, attempt, number, &self.encryption_secret, &coefficients, rng)?;
        Ok((Dealer { attempt: attempt.clone(), number, encryption_secret: self.encryption_secret }, dealing))
    }
}

impl Dealer {
    /// The attempt that this trustee dealt for.
    pub fn attempt(&self) -> &Attempt {
        &self.attempt
    }

    /// Checks every trustee's dealing, given in any order, and adds up this trustee's shares. Sign the key's charter
    /// only after this has passed.
    ///
    /// # Errors
    ///
    /// [`Error::Trustee`], naming a dealer. A dealing that is missing or has a false proof may have been lost or
    /// damaged on the way. Any other fault is signed by its dealer, and ends the attempt. For a bad share, the others
    /// cannot tell whether that dealer or this trustee lies.
    pub fn finish(&self, bases: &VoteBases, dealings: &[Dealing]) -> Result<TrusteeKey, Error> {
        let attempt = &self.attempt;
        attempt.check(bases)?;
        let id = attempt.id();

        let mut share = Secret::from(Scalar::ZERO);
        let mut commitments = vec![G1Sum::zero(); attempt.threshold.into()];
        let mut key_over_tau = G1Sum::zero();
        for (dealer, trustee) in attempt.numbered() {
            let signed = Dealing::signed_by(dealings, bases, id, dealer, trustee.encryption_key);
            let dealing = signed.map_err(|fault| fault.by(dealer))?;
            let opened = dealing.open(bases, attempt, trustee.encryption_key, self.number, &self.encryption_secret);
            let part = opened.map_err(|fault| fault.by(dealer))?;

            share = Secret::from(*share + *part);
            for (sum, commitment) in commitments.iter_mut().zip(&dealing.commitments) {
                *sum += commitment;
            }
            key_over_tau += dealing.constant_over_tau;
        }

        let charter = Charter {
            chain_id: attempt.chain_id,
            governor: attempt.governor,
            attempt: id,
            threshold: attempt.threshold,
            trustees: attempt.accounts(),
            commitments: G1Sum::normalize_batch(&commitments),
            key_over_tau: key_over_tau.into_affine(),
        };
        Ok(TrusteeKey { charter, number: self.number, share })
    }
}

impl TrusteeKey {
    /// What every trustee of the committee signs.
    pub fn charter(&self) -> &Charter {
        &self.charter
    }

    /// The trustee's number in the charter, from 1.
    pub fn number(&self) -> u8 {
        self.number
    }
}
