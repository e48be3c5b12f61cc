//! The ceremony that makes the reference string. One honest contributor is enough.

use ark_ec::{AffineRepr, CurveGroup};
use rand_core::CryptoRngCore;
use rayon::prelude::*;

use super::ReferenceString;
use crate::curve::{G1, G2, Scalar, Secret, Times, combine, pairings_cancel, u, v};
use crate::error::{BadString, Error};
use crate::format::{fields, format_named};
use crate::generators;
use crate::schema::MAX_ATTRIBUTES;
use crate::schnorr::{Proof, Statement};
use crate::slots::Slots;
use crate::transcript::Transcript;
use crate::words::Word;

/// The most contributions that a ceremony takes.
const MAX_CONTRIBUTIONS: usize = 4096;

/// Each generator times the powers of `τ`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Rows {
    /// Powers `0..=N+1`.
    pub(crate) u: Vec<G1>,
    /// `g_x, g_k, g_1..g_t`, with powers `0..=N`.
    pub(crate) keys: Vec<Vec<G1>>,
    /// `g_w`, with powers `0..=N−1`. One more would let anyone claim any weight.
    pub(crate) weight: Vec<G1>,
    /// Powers `0..=N`.
    pub(crate) v: Vec<G2>,
}
fields!(Rows { u, keys, weight, v });

impl Rows {
    /// The rows for `τ = 1`. They also fix the length and first entry of every later row.
    fn initial(size: usize, attributes: usize) -> Self {
        let keys = generators::key_rows(attributes).iter();
        Self {
            u: vec![u(); size + 2],
            keys: keys.map(|generator| vec![*generator; size + 1]).collect(),
            weight: vec![generators::weight_row(size); size],
            v: vec![v(); size + 1],
        }
    }

    fn in_g1(&self) -> impl Iterator<Item = &Vec<G1>> {
        [&self.u].into_iter().chain(&self.keys).chain([&self.weight])
    }

    pub(crate) fn digest(&self) -> Transcript {
        let shape = Transcript::labelled("reference-string").with(&(self.weight.len() as u64));
        let shape = shape.with(&(self.keys.len() as u64));
        self.in_g1().fold(shape, |step, row| step.with_all(row)).with_all(&self.v).hash()
    }

    /// Whether each entry is `τ` times the one before it, with `τ` read from the second entries.
    fn are_powers(&self) -> bool {
        fn fold<P: Times>(steps: Vec<&[P]>, weights: &mut impl Iterator<Item = Scalar>) -> (P::Group, P::Group) {
            let weights: Vec<Scalar> = weights.take(steps.len()).collect();
            let side = |i: usize| combine(steps.iter().map(|step| step[i]).zip(weights.iter().copied()));
            rayon::join(|| side(0), || side(1))
        }
        let mut weights = self.digest().weights();
        let (before, after) = fold(self.in_g1().flat_map(|row| row.windows(2)).collect(), &mut weights);
        let (v_before, v_after) = fold(self.v.windows(2).collect(), &mut weights);
        pairings_cancel([(before, self.v[1]), (-after, v())])
            && pairings_cancel([(self.u[1].into(), v_before), (-u().into_group(), v_after)])
    }
}

/// `[τ]u` after one contribution, and a proof of the factor that led to it.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Contribution {
    tau: G1,
    proof: Proof,
}
fields!(Contribution { tau, proof });

/// A reference string in the making, with its history. Nothing in it is trusted until
/// [`Ceremony::verify`] passes.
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
    pub fn start(issuers: usize, attributes: usize) -> Result<Self, Error> {
        let size = Slots::for_issuers(issuers)?.size();
        if attributes > MAX_ATTRIBUTES {
            return Err(Error::TooManyAttributes(attributes));
        }
        let rows = Rows::initial(size, attributes);
        Ok(Self { size: size as u32, attributes: attributes as u8, rows, contributions: Vec::new() })
    }

    /// Multiplies `τ` by a fresh secret, and forgets it. Returns the receipt to look for in
    /// [`Ceremony::receipts`] of the final string.
    ///
    /// The string is checked first: rescaling a row that is too long, or has a foreign point in
    /// it, would hand the previous contributor a power that must not exist.
    pub fn contribute(&mut self, rng: &mut impl CryptoRngCore) -> Result<Word, Error> {
        self.check()?;
        if self.contributions.len() == MAX_CONTRIBUTIONS {
            return Err(BadString::TooManyContributions(MAX_CONTRIBUTIONS).into());
        }
        Ok(self.rescale(Secret::random(rng), rng))
    }

    pub(crate) fn rescale(&mut self, factor: Secret, rng: &mut impl CryptoRngCore) -> Word {
        fn scale<P: Times>(row: &mut Vec<P>, powers: &[Secret]) {
            let scaled: Vec<_> = row.par_iter().zip(powers).map(|(point, power)| point.times(**power)).collect();
            *row = P::Group::normalize_batch(&scaled);
        }
        let mut powers = Vec::with_capacity(self.rows.u.len());
        powers.extend(crate::curve::powers(*factor).take(self.rows.u.len()).map(Secret::from));

        let before = self.rows.u[1];
        let Rows { u, keys, weight, v } = &mut self.rows;
        [u, weight].into_iter().chain(keys).for_each(|row| scale(row, &powers));
        scale(v, &powers);

        let tau = self.rows.u[1];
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
    pub fn verify(&self) -> Result<ReferenceString, Error> {
        let slots = self.check()?;
        // [Z]v = 0 would void the bit and sum checks. It is so before the first contribution.
        if self.rows.v[slots.size()] == v() {
            return Err(BadString::TauOnASlot.into());
        }
        Ok(ReferenceString::new(slots, self.rows.clone()))
    }

    fn origin(&self) -> Transcript {
        let step = Transcript::labelled("ceremony").with(&u64::from(self.size));
        step.with(&u64::from(self.attributes)).hash()
    }

    fn history(&self) -> impl Iterator<Item = Transcript> {
        self.contributions.iter().scan(self.origin(), |state, contribution| {
            *state = state.absorb(&contribution.tau);
            Some(*state)
        })
    }

    fn check(&self) -> Result<Slots, BadString> {
        let (rows, attributes) = (&self.rows, usize::from(self.attributes));
        let slots = Slots::of_size(self.size as usize).filter(|_| attributes <= MAX_ATTRIBUTES);
        let slots = slots.ok_or(BadString::Shape)?;
        let initial = Rows::initial(slots.size(), attributes);

        if !rows.in_g1().map(Vec::len).eq(initial.in_g1().map(Vec::len)) || rows.v.len() != initial.v.len() {
            return Err(BadString::RowLength);
        }
        if !rows.in_g1().map(|row| row[0]).eq(initial.in_g1().map(|row| row[0])) || rows.v[0] != v() {
            return Err(BadString::Generator);
        }
        if rows.v[1].is_zero() {
            return Err(BadString::TauIsZero);
        }
        if !rows.are_powers() {
            return Err(BadString::NotPowers);
        }
        if self.contributions.len() > MAX_CONTRIBUTIONS {
            return Err(BadString::TooManyContributions(MAX_CONTRIBUTIONS));
        }
        let mut tau = u();
        for (index, (contribution, receipt)) in self.contributions.iter().zip(self.history()).enumerate() {
            if !Statement::new(receipt).equation(contribution.tau, [(0, tau)]).verify(&contribution.proof) {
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

    #[test]
    fn the_number_of_contributions_is_limited() -> Result<(), Error> {
        let (mut ceremony, rng) = (Ceremony::start(1, 0)?, &mut rand_core::OsRng);
        let mut receipt = ceremony.origin();
        // Each has a factor of one, which leaves the rows as they are.
        let mut add = |ceremony: &mut Ceremony| {
            receipt = receipt.absorb(&u());
            let proof = Statement::new(receipt).equation(u(), [(0, u())]).prove(&[Scalar::from(1u64).into()], rng);
            ceremony.contributions.push(Contribution { tau: u(), proof });
        };
        let full = Err(BadString::TooManyContributions(MAX_CONTRIBUTIONS).into());
        (0..MAX_CONTRIBUTIONS).for_each(|_| add(&mut ceremony));
        assert_eq!(ceremony.contribute(&mut rand_core::OsRng).map(drop), full);
        add(&mut ceremony);
        assert_eq!(ceremony.verify().map(drop), full);
        Ok(())
    }
}
