//! The ceremony that makes the reference string. One honest contributor is enough.

use crate::limits::MAX_SEATS;
use crate::slots::SLACK;
use ark_ec::AffineRepr;
use rand_core::CryptoRngCore;

use super::rows::Rows;
use super::string::ReferenceString;
use crate::curve::{G1, Secret, u, v};
use crate::error::{BadString, Error};
use crate::format::{fields, format_named};
use crate::limits::MAX_ATTRIBUTES;
use crate::schnorr::{Proof, Statement};
use crate::slots::Slots;
use crate::transcript::Transcript;
use crate::words::Word;

/// The most contributions that a ceremony takes.
const MAX_CONTRIBUTIONS: usize = 4096;

/// `[τ]u` after one contribution, and a proof of the factor that led to it.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Contribution {
    tau: G1,
    proof: Proof,
}
fields!(Contribution { tau, proof });

/// A reference string in the making, with its history. Nothing in it is trusted until
/// [`Ceremony::verify`] passes.
///
/// # Setting up a registry
///
/// 1. Describe the credentials' attributes in a [`Schema`](crate::Schema).
/// 2. [Start](Ceremony::start) a [`Ceremony`] for that many attributes, and have each party
///    [contribute](Ceremony::contribute). One honest contributor is enough.
/// 3. [`Ceremony::verify`] gives the [`ReferenceString`]. Every role runs that for itself. Published
///    [`Bases`](crate::Bases) spare it the longer work of deriving those.
/// 4. Deploy the contracts with the string's constants. A [`Registry`](crate::Registry) describes the result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ceremony {
    size: u32,
    attributes: u8,
    pub(crate) rows: Rows,
    contributions: Vec<Contribution>,
}
fields!(Ceremony { size, attributes, rows, contributions });
format_named!(Ceremony, "ceremony", 1);

impl Ceremony {
    /// Starts a ceremony with room for at least `issuers` issuers and exactly `attributes` attributes.
    ///
    /// # Errors
    ///
    /// [`Error::IssuerCount`] or [`Error::TooManyAttributes`] if a number is past the limits.
    pub fn start(issuers: usize, attributes: usize) -> Result<Self, Error> {
        let size = Slots::for_issuers(issuers)?.size();
        if attributes > MAX_ATTRIBUTES {
            return Err(Error::TooManyAttributes(attributes));
        }
        let rows = Rows::initial(size, attributes);
        Ok(Self { size: size as u32, attributes: attributes as u8, rows, contributions: Vec::new() })
    }

    /// The same for private votes, with at least this many seats. Every slot is a seat, and there are never fewer than 72.
    ///
    /// # Errors
    ///
    /// [`Error::TooManySeats`].
    pub fn for_seats(seats: usize) -> Result<Self, Error> {
        if seats > MAX_SEATS {
            return Err(Error::TooManySeats(seats));
        }
        Self::start(seats.saturating_sub(SLACK).max(1), 0)
    }

    /// Multiplies `τ` by a fresh secret, and forgets it. Returns the receipt to look for in
    /// [`Ceremony::receipts`] of the final string.
    ///
    /// The string is checked first: rescaling a row that is too long, or has a foreign point in
    /// it, would hand the previous contributor a power that must not exist.
    ///
    /// # Errors
    ///
    /// [`Error::String`] if the string or its history is false, or if it takes no more contributions.
    pub fn contribute(&mut self, rng: &mut impl CryptoRngCore) -> Result<Word, Error> {
        self.check()?;
        if self.contributions.len() == MAX_CONTRIBUTIONS {
            return Err(BadString::TooManyContributions(MAX_CONTRIBUTIONS).into());
        }
        Ok(self.rescale(Secret::random(rng), rng))
    }

    /// Multiplies `τ` by `factor` with no check, and records the contribution.
    pub(crate) fn rescale(&mut self, factor: Secret, rng: &mut impl CryptoRngCore) -> Word {
        let before = self.rows.u[1];
        self.rows.rescale(&factor);
        let tau = self.rows.u[1];

        // [τ']u = factor·[τ]u, bound to the history so far.
        let receipt = self.history().last().unwrap_or(self.origin()).absorb(&tau);
        let proof = Statement::new(receipt).equation(tau, [(0, before)]).prove(&[factor], rng);
        self.contributions.push(Contribution { tau, proof });
        receipt.0
    }

    /// One receipt for each contribution, in order.
    pub fn receipts(&self) -> Vec<Word> {
        self.history().map(|receipt| receipt.0).collect()
    }

    /// Checks the whole string and its history. This is the only way to a [`ReferenceString`].
    ///
    /// # Errors
    ///
    /// [`Error::String`], with the check that failed. A string with no contribution is refused.
    pub fn verify(&self) -> Result<ReferenceString, Error> {
        let slots = self.check()?;
        // [Z]v = 0 would void the bit and sum checks. It is so before the first contribution.
        if self.rows.v[slots.size()] == v() {
            return Err(BadString::TauOnASlot.into());
        }
        Ok(ReferenceString::new(slots, self.rows.clone()))
    }

    /// Where the chain of receipts starts.
    fn origin(&self) -> Transcript {
        let step = Transcript::labelled("ceremony").with(&u64::from(self.size));
        step.with(&u64::from(self.attributes)).hash()
    }

    /// The receipt of each contribution: a hash of its `[τ]u` and the receipt before it.
    fn history(&self) -> impl Iterator<Item = Transcript> {
        self.contributions.iter().scan(self.origin(), |state, contribution| {
            *state = state.absorb(&contribution.tau);
            Some(*state)
        })
    }

    /// All that makes a string safe to contribute to. Returns its slots.
    fn check(&self) -> Result<Slots, BadString> {
        let rows = &self.rows;
        let attributes = usize::from(self.attributes);
        let slots = Slots::of_size(self.size as usize).filter(|_| attributes <= MAX_ATTRIBUTES);
        let slots = slots.ok_or(BadString::Shape)?;
        let initial = Rows::initial(slots.size(), attributes);

        // The exact row lengths. One more power of g_w would let anyone claim any weight.
        if !rows.in_g1().map(Vec::len).eq(initial.in_g1().map(Vec::len)) || rows.v.len() != initial.v.len() {
            return Err(BadString::RowLength);
        }
        // Each row's first entry. With a generator of its own choice, a contributor could relate two rows.
        if !rows.in_g1().map(|row| row[0]).eq(initial.in_g1().map(|row| row[0])) || rows.v[0] != v() {
            return Err(BadString::Generator);
        }
        // [τ]v ≠ 0. A factor of zero would erase every contribution before it.
        if rows.v[1].is_zero() {
            return Err(BadString::TauIsZero);
        }
        if !rows.are_powers() {
            return Err(BadString::NotPowers);
        }

        // The chain of contributions: each proves its factor over the [τ]u before it, and the last gives the
        // rows' own. Otherwise a contributor could start afresh, with a τ that it knows.
        if self.contributions.len() > MAX_CONTRIBUTIONS {
            return Err(BadString::TooManyContributions(MAX_CONTRIBUTIONS));
        }
        let mut tau = u();
        for (index, (contribution, receipt)) in self.contributions.iter().zip(self.history()).enumerate() {
            let statement = Statement::new(receipt).equation(contribution.tau, [(0, tau)]);
            if !statement.verify(&contribution.proof) {
                return Err(BadString::Contribution(index + 1));
            }
            tau = contribution.tau;
        }
        if tau != rows.u[1] {
            return Err(BadString::History);
        }
        Ok(slots)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::curve::Scalar;

    #[test]
    fn there_are_at_least_the_seats_that_were_asked_for() -> Result<(), Error> {
        for (asked, seats) in [(1, 72), (72, 72), (73, 96), (192, 192), (MAX_SEATS, MAX_SEATS)] {
            assert_eq!(Ceremony::for_seats(asked)?.size as usize, seats);
        }
        assert_eq!(Ceremony::for_seats(MAX_SEATS + 1).err(), Some(Error::TooManySeats(MAX_SEATS + 1)));
        Ok(())
    }

    #[test]
    fn the_number_of_contributions_is_limited() -> Result<(), Error> {
        let mut ceremony = Ceremony::start(1, 0)?;
        let rng = &mut rand_core::OsRng;
        let mut receipt = ceremony.origin();
        // Each has a factor of one, which leaves the rows as they are.
        let mut add = |ceremony: &mut Ceremony| {
            receipt = receipt.absorb(&u());
            let proof = Statement::new(receipt).equation(u(), [(0, u())]).prove(&[Scalar::from(1u64).into()], rng);
            ceremony.contributions.push(Contribution { tau: u(), proof });
        };
        let full = Err(BadString::TooManyContributions(MAX_CONTRIBUTIONS).into());
        for _ in 0..MAX_CONTRIBUTIONS {
            add(&mut ceremony);
        }
        assert_eq!(ceremony.contribute(&mut rand_core::OsRng).map(drop), full);
        add(&mut ceremony);
        assert_eq!(ceremony.verify().map(drop), full);
        Ok(())
    }
}
