//! What a trustee does with its key: it gives its share of a tally, and makes the opening from enough shares.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use ark_ec::CurveGroup;
use ark_ff::Field;
use rand_core::CryptoRngCore;
use zeroize::Zeroizing;

use super::bases::VoteBases;
use super::committee::public_share;
use super::logarithm::Logarithms;
use super::opening::{Opening, Proved};
use super::share::OpeningShare;
use super::tally::{MAJORITY, Tally};
use super::trustee::TrusteeKey;
use crate::curve::{G1Sum, Scalar, combine_blinded};
use crate::error::{BadOpening, Error};

/// No snapshot weighs more: it has at most 1,152 seats, of at most `2^36` each.
const HEAVIEST_SNAPSHOT: u64 = 1152 << 36;

impl TrusteeKey {
    /// The trustee's share of one opening, encrypted to the other trustees.
    ///
    /// `tally` must be the trustee's own reading of the Governor, as [`Tally`] says. Record it first, and never use the
    /// key for another tally of that proposal.
    ///
    /// # Errors
    ///
    /// [`Error::Opening`] if the proposal was not made under this trustee's charter, or needs no opening.
    pub fn share(&self, bases: &VoteBases, tally: &Tally, rng: &mut impl CryptoRngCore) -> Result<OpeningShare, Error> {
        self.check_serves(bases, tally, rng)?;
        Ok(OpeningShare::new(bases, tally, self.number(), &self.share, rng))
    }

    /// The opening, from this trustee's key and the shares of enough others. False and repeated shares are passed over,
    /// so no trustee can block the rest. The sums that it finds on the way are wiped.
    ///
    /// `tally` is as for [`Self::share`].
    ///
    /// # Errors
    ///
    /// Those of [`Self::share`], and [`Error::Opening`] if too few shares hold.
    pub fn open(
        &self,
        bases: &VoteBases,
        tally: &Tally,
        shares: &[OpeningShare],
        rng: &mut impl CryptoRngCore,
    ) -> Result<Opening, Error> {
        self.check_serves(bases, tally, rng)?;
        let masks = self.masks_over_tau(bases, tally, shares, rng)?;
        let numbers = find_numbers(bases, tally, &masks)?;

        let opening = match (&numbers[..], &masks[..]) {
            (&[against, in_favor, abstaining], &[first, second, third]) => Proved::Totals(
                [against, in_favor, abstaining].map(i64::unsigned_abs),
                [first, second, third].map(G1Sum::into_affine),
            ),
            _ => prove_outcome(bases, tally, &numbers, &masks, rng),
        };
        let opening = Opening(opening);
        opening.verify(bases, tally)?;
        Ok(opening)
    }

    fn check_serves(&self, bases: &VoteBases, tally: &Tally, rng: &mut impl CryptoRngCore) -> Result<(), BadOpening> {
        let charter = self.charter();
        // Anyone can deploy a Governor that says whatever it likes about any votes.
        if tally.proposal.chain_id != charter.chain_id || tally.proposal.governor != charter.governor {
            return Err(BadOpening::OtherGovernor);
        }
        // Anyone can copy this committee's key into a charter with a recipient of its own.
        if tally.charter != *charter {
            return Err(BadOpening::OtherCommittee);
        }
        if combine_blinded([(bases.h, *self.share)], rng) != public_share(&charter.commitments, self.number()) {
            return Err(BadOpening::DamagedKey);
        }
        tally.check_unsettled()
    }

    /// `X' = sk·K = Σ l_i·s_i·K`, for each ciphertext that the opening needs.
    fn masks_over_tau(
        &self,
        bases: &VoteBases,
        tally: &Tally,
        shares: &[OpeningShare],
        rng: &mut impl CryptoRngCore,
    ) -> Result<Zeroizing<Vec<G1Sum>>, BadOpening> {
        let wanted = usize::from(tally.charter.threshold).saturating_sub(1);
        let mut others = BTreeMap::new();
        for share in shares.iter().filter(|share| share.trustee != self.number()) {
            if others.len() < wanted {
                others.extend(share.checked(bases, tally).map(|checked| (share.trustee, checked)));
            }
        }
        if others.len() < wanted {
            return Err(BadOpening::TooFewShares);
        }

        let trustees: Vec<u8> = others.keys().copied().chain([self.number()]).collect();
        let own_factor = lagrange_factor(self.number(), &trustees);
        let mut masks = Zeroizing::new(Vec::with_capacity(3));
        masks.extend(tally.needed().iter().map(|sum| combine_blinded([(sum.k, own_factor * *self.share)], rng)));
        for (trustee, share) in &others {
            for (mask, part) in masks.iter_mut().zip(share.decrypt(self.number(), &self.share, rng)) {
                *mask += part * lagrange_factor(*trustee, &trustees);
            }
        }
        Ok(masks)
    }
}

/// The number in each ciphertext that the opening needs.
fn find_numbers(bases: &VoteBases, tally: &Tally, masks: &[G1Sum]) -> Result<Zeroizing<Vec<i64>>, BadOpening> {
    let weight = tally.weight.min(HEAVIEST_SNAPSHOT).cast_signed();
    let mut ranges: Vec<RangeInclusive<i64>> = vec![0..=weight; masks.len()];
    if !tally.publishes_totals && tally.questions.majority.bound().is_some() {
        ranges[0] = -weight..=weight;
    }
    let logarithms = Logarithms::new(bases, ranges.iter().map(|range| range.end().abs_diff(*range.start())).sum());

    let mut numbers = Zeroizing::new(Vec::with_capacity(3));
    for ((sum, mask), range) in tally.needed().iter().zip(masks).zip(ranges) {
        numbers.push(logarithms.find(sum.e, mask, range).ok_or(BadOpening::TotalsAboveWeight)?);
    }
    Ok(numbers)
}

/// `numbers` and `masks` are those of the open questions.
fn prove_outcome(
    bases: &VoteBases,
    tally: &Tally,
    numbers: &[i64],
    masks: &[G1Sum],
    rng: &mut impl CryptoRngCore,
) -> Proved {
    // The majority is the first, and the quorum the last. A question that is settled takes no notice of its number.
    let place = |question: u64| if question == MAJORITY { 0 } else { numbers.len() - 1 };
    let outcome = tally.questions.outcome(numbers[0], numbers[numbers.len() - 1]);
    let answers = tally.claims(outcome).into_iter().map(|claim| {
        let place = place(claim.question.number);
        claim.prove(bases, numbers[place], &masks[place], rng)
    });
    Proved::Outcome(outcome, answers.collect())
}

/// `l_i = Π j/(j − i)` over the other `trustees`.
fn lagrange_factor(trustee: u8, trustees: &[u8]) -> Scalar {
    let mut numerator = Scalar::ONE;
    let mut denominator = Scalar::ONE;
    for other in trustees.iter().copied().filter(|other| *other != trustee) {
        numerator *= Scalar::from(other);
        denominator *= Scalar::from(other) - Scalar::from(trustee);
    }
    // No factor of the denominator is zero, as j ≠ i.
    numerator / denominator
}
