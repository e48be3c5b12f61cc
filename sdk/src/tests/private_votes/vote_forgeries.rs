//! Votes by a cheating prover. It redoes `Q` and the holder proof, so each forgery reaches the check that it is aimed at.

use ark_bn254::{Fq, Fq2};
use ark_ec::AffineRepr;
use ark_ff::{AdditiveGroup, Field};

use super::election::*;
use super::{Case, case};
use crate::curve::{Secret, u};
use crate::private_votes::prover::{OwnSeat, VoteSecrets};
use crate::private_votes::vote::VoteBody;
use crate::private_votes::weight_proof::WeightProver;
use crate::private_votes::*;
use crate::tests::deployment::rng;
use crate::tests::forgery::{add_modulus, shift};
use crate::transcript::Transcript;
use crate::*;

/// What a forger adds to its weight.
const EXTRA: u64 = 1000;

struct Forger {
    voter: Voter<'static>,
    prover: WeightProver<'static>,
    secrets: VoteSecrets,
    body: VoteBody,
    /// The `W` of its holder proof.
    weight: u64,
    has_bit_quotient: bool,
    has_mandate_quotient: bool,
}

impl Forger {
    /// Votes for the proposal as if the voter's seats were its own.
    fn new(voter: Voter<'static>) -> Self {
        Self::flagged(voter, [1, 0])
    }

    /// Votes with any `f` and `a`.
    fn flagged(voter: Voter<'static>, flags: [i64; 2]) -> Self {
        let rng = &mut rng(20);
        let secrets = VoteSecrets::new(flags.map(|flag| Scalar::from(flag).into()), rng);
        let prover = voter.weight_prover(rng);
        let body = voter.body(&ELECTION.poll, &prover, &secrets, rng);
        let weight = voter.weight();
        Self { weight, voter, prover, secrets, body, has_bit_quotient: true, has_mandate_quotient: true }
    }

    /// Ada, with these seats as well as hers.
    fn ada_with(seats: &[OwnSeat]) -> Self {
        let mut voter = ELECTION.voter(ADA);
        voter.seats.extend_from_slice(seats);
        Self::new(voter)
    }

    fn edit(mut self, edit: impl FnOnce(&mut Self)) -> Self {
        edit(&mut self);
        self
    }

    /// Encrypts more than its seats weigh.
    fn inflated(mut self) -> Self {
        self.weight += EXTRA;
        shift(&mut self.body.encrypted.whole.e, BASES.g * Scalar::from(EXTRA));
        shift(&mut self.body.encrypted.in_favor.e, BASES.g * Scalar::from(EXTRA));
        self
    }

    fn words(&self) -> Vec<Word> {
        self.words_with(|_| (), |_, _| ())
    }

    /// `edit_words` changes the points before `λ` is drawn, and `edit_q` changes `Q`, knowing `l`.
    fn words_with(&self, edit_words: impl FnOnce(&mut [Word]), edit_q: impl FnOnce(&mut G1, Transcript)) -> Vec<Word> {
        let poll = &ELECTION.poll;
        let mut words = self.body.to_words();
        edit_words(&mut words);

        let place = Transcript::labelled("private-vote").with(&PROPOSAL.chain_id).with(&CONTRACT.address);
        let proposal = place.with(&PROPOSAL.governor).with(&PROPOSAL.id).with(&0u64);
        let snapshot = proposal.with(&poll.sums.timepoint).with(&poll.sums.weights).with(&poll.sums.commitments);
        let transcript = snapshot.with(&poll.sums.seats_digest).with(&poll.key.point).with_all(&words).hash();

        let lambda = transcript.challenge();
        let on_bits = lambda * Scalar::from(self.has_bit_quotient);
        let on_mandates = lambda * lambda * Scalar::from(self.has_mandate_quotient);
        let mut q = self.voter.quotient(&self.prover, &self.secrets, on_bits, on_mandates);
        edit_q(&mut q, transcript);

        let alpha = Scalar::from(self.weight).inverse().unwrap_or_default();
        let secrets = self.secrets.of_holder(&self.voter.rho, &Secret::from(alpha));
        let proof = poll.holder_statement(&BASES, &self.body, transcript.absorb(&q)).prove(&secrets, &mut rng(21));
        [words, q.to_words(), proof.to_words()].concat()
    }
}

fn ada() -> Forger {
    Forger::ada_with(&[])
}

fn abstaining() -> Forger {
    Forger::flagged(ELECTION.voter(ADA), [0, 0])
}

fn honest(delegate: usize, choice: Choice) -> Vec<Word> {
    PrivateVote::batch_to_words(&[ELECTION.vote(delegate, choice, delegate as u64)])
}

/// A valid vote, changed by someone who cannot redo its proof.
fn tampered(edit: impl FnOnce(&mut Vec<Word>)) -> Vec<Word> {
    let mut words = honest(ADA, Choice::For);
    edit(&mut words);
    words
}

/// `δ·g` goes from `P` to `E`, which leaves V1 true and V2 false.
fn moved_from_p() -> Forger {
    ada().inflated().edit(|forger| shift(&mut forger.body.weight.p, -BASES.g * Scalar::from(EXTRA)))
}

/// With `R` less `δ·[τ^(N−1)]g`, the error in V2 is `δ·[Z]g`. `Q` cancels that, if V2's weight is known first.
/// `seed` gives the fold's seed from the forgery's `l`, and the forgery is vote `place` of its batch.
fn absorbed_by_q(place: usize, seed: impl FnOnce(Transcript) -> Transcript) -> Vec<Word> {
    let extra = Scalar::from(EXTRA);
    let top_power = BASES.powers_of_g_w[71] * (extra * BASES.slots.size_inverse());
    let forger = moved_from_p().edit(|forger| shift(&mut forger.body.weight.r, -top_power));
    forger.words_with(
        |_| (),
        |q, transcript| {
            let weights: Vec<Scalar> = seed(transcript).weights().skip(3 * place).take(2).collect();
            shift(q, BASES.g * (weights[1] / weights[0] * extra));
        },
    )
}

fn valid() -> Vec<Case<Vec<Word>>> {
    let three = [honest(ADA, Choice::For), honest(BOB, Choice::Against), honest(CY, Choice::For)];
    let mut one_seat = ELECTION.voter(ADA);
    one_seat.seats.truncate(1);
    vec![
        case("valid: for", "", honest(ADA, Choice::For)),
        case("valid: against", "", honest(BOB, Choice::Against)),
        case("valid: abstain, with the last seat", "", honest(CY, Choice::Abstain)),
        case("valid: a batch of three", "", three.concat()),
        case("valid: the forger, when it does not cheat", "", ada().words()),
        case("valid: only one of the delegate's seats", "", Forger::new(one_seat).words()),
    ]
}

fn false_pairings() -> Vec<Case<Vec<Word>>> {
    let own = ELECTION.voter(ADA).seats;
    let other_bits = Forger::ada_with(&own[..1]).edit(|forger| {
        forger.body.weight.bits_u = G1::zero();
        forger.has_bit_quotient = false;
    });
    let start = Transcript::label("vote-fold");
    let bobs = ELECTION.vote(BOB, Choice::Against, 1);
    let bobs_words = || PrivateVote::batch_to_words(std::slice::from_ref(&bobs));
    let bobs_seed = start.absorb(&ELECTION.poll.transcript(&bobs.body).absorb(&bobs.q).0);
    let shifted_q = |forger: Forger, by: G1| forger.words_with(|_| (), |q, _| shift(q, by));
    let opposite_errors = [shifted_q(ada(), u()), shifted_q(Forger::new(ELECTION.voter(BOB)), -u())];
    [
        ("V1: an inflated weight", ada().inflated().words()),
        ("V1: a seat counted twice", Forger::ada_with(&own[..1]).words()),
        ("V1: a b that is 3 where it should be 1", Forger::ada_with(&[&own[..], &own[..]].concat()).words()),
        ("V1: another delegate's seat", Forger::ada_with(&ELECTION.voter(BOB).seats[..1]).words()),
        ("V2: an inflated weight, taken from P", moved_from_p().words()),
        ("V3: a seat counted twice, under a B1 of zero", other_bits.words()),
        ("the fold: Q cancels V2 under a seed that lacks Q", absorbed_by_q(0, |l| start.absorb(&l.0))),
        ("the fold: Q cancels V2 under a constant seed", absorbed_by_q(0, |_| start)),
        ("the fold: a seed of the first vote alone", [bobs_words(), absorbed_by_q(1, |_| bobs_seed)].concat()),
        ("the fold: a seed of the last vote alone", [absorbed_by_q(0, |_| bobs_seed), bobs_words()].concat()),
        ("the fold: two votes with opposite errors", opposite_errors.concat()),
        ("the fold: a forgery behind a valid vote", [honest(BOB, Choice::For), moved_from_p().words()].concat()),
    ]
    .map(|(name, words)| case(name, "PairingCheckFailed", words))
    .into()
}

fn false_holder_proofs() -> Vec<Case<Vec<Word>>> {
    let every_seat = Forger::ada_with(&ELECTION.voter(BOB).seats).edit(|forger| {
        forger.body.m = ELECTION.poll.sums.commitments;
        forger.has_mandate_quotient = false;
    });
    let no_total = abstaining().edit(|forger| {
        shift(&mut forger.body.encrypted.whole.e, BASES.h);
        shift(&mut forger.body.weight.p, -BASES.h);
        shift(&mut forger.body.weight.r, -u());
    });
    let shifted = |point: fn(&mut EncryptedVote) -> &mut G1, by: G1| {
        abstaining().edit(|forger| shift(point(&mut forger.body.encrypted), by)).words()
    };
    let flagged = |flags| Forger::flagged(ELECTION.voter(ADA), flags).words();
    let publishing = ELECTION.poll.clone().publishing_totals(true);
    let for_totals = ELECTION.voter(ADA).prove(&publishing, Choice::For, &mut rng(22)).unwrap().0;
    let second_nullifier = ada().edit(|forger| shift(&mut forger.body.nullifier_point, ELECTION.poll.scope_point));
    let mut cases: Vec<_> = [
        ("H1: M is D, which matches every seat", every_seat.words()),
        ("H2: a second nullifier", second_nullifier.words()),
        ("H3: an E that decrypts to no weight", no_total.words()),
        ("H4: a K that is not E's", shifted(|vote| &mut vote.whole.k, u())),
        ("H5: an abstention with weight for", shifted(|vote| &mut vote.in_favor.e, BASES.g)),
        ("H6: a K_f that is not E_f's", shifted(|vote| &mut vote.in_favor.k, u())),
        ("H7: an abstention with weight against", shifted(|vote| &mut vote.against.e, BASES.g)),
        ("H8: a K_a that is not E_a's", shifted(|vote| &mut vote.against.k, u())),
        ("H9: twice for", flagged([2, 0])),
        ("H9: less than nothing for, and twice against", flagged([-1, 2])),
        ("H10: both for and against", flagged([1, 1])),
        ("H10: twice against", flagged([0, 2])),
        ("H10: less than nothing against", flagged([0, -1])),
        ("a weight of zero", Forger::new(ELECTION.voter(DEE)).words()),
        ("for and against swapped", tampered(|words| words[8..16].rotate_left(4))),
        ("a vote for a proposal that publishes totals", PrivateVote::batch_to_words(&[for_totals])),
        ("another Q", tampered(|words| words[26..28].copy_from_slice(&u().to_words()))),
    ]
    .map(|(name, words)| case(name, "InvalidHolderProof", words))
    .into();
    for word in 28..39 {
        let words = tampered(|words| words[word][31] ^= 1);
        cases.push(case(format!("word {word}, of the holder proof, changed"), "InvalidHolderProof", words));
    }
    cases
}

fn malformed() -> Vec<Case<Vec<Word>>> {
    let with_words = |edit: &dyn Fn(&mut [Word])| ada().words_with(edit, |_, _| ());
    let mut nobody = ELECTION.voter(ADA);
    nobody.rho = Scalar::ZERO.into();
    nobody.seats = vec![OwnSeat { index: ZERO_SEAT.into(), weight: 2, blinding: Scalar::ZERO.into() }];
    let outside_g2 = (1u64..).find_map(|x| G2::get_point_from_x_unchecked(Fq2::from(x), true)).unwrap();

    let mut cases = vec![
        case("no vote", "WrongLength", Vec::new()),
        case("a word too few", "WrongLength", tampered(|words| words.truncate(38))),
        case("a word too many", "WrongLength", tampered(|words| words.push([0; 32]))),
        case("a secret of zero, with a seat that holds zero", "ZeroNullifier", Forger::new(nobody).words()),
        case("B2 outside G2", "PrecompileFailed", with_words(&|w| w[18..22].copy_from_slice(&outside_g2.to_words()))),
        case("Q off the curve", "PrecompileFailed", ada().words_with(|_| (), |q, _| *q = off_curve())),
    ];
    let names = ["M", "T", "K", "E", "K_f", "E_f", "K_a", "E_a", "B1", "B2", "P", "R"];
    for (name, at) in names.into_iter().zip([0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 22, 24]) {
        let plus_p = with_words(&|words| add_modulus::<Fq>(&mut words[at]));
        cases.push(case(format!("a coordinate of {name} plus p"), "PrecompileFailed", plus_p));
        let moved = with_words(&|words| words[at + 1][31] ^= 1);
        cases.push(case(format!("{name} off its curve"), "PrecompileFailed", moved));
    }
    for word in 28..39 {
        let words = tampered(|words| add_modulus::<Scalar>(&mut words[word]));
        cases.push(case(format!("word {word}, of the holder proof, plus r"), "ScalarOutOfRange", words));
    }
    cases
}

pub(super) fn cases() -> Vec<Case<Vec<Word>>> {
    [valid(), false_pairings(), false_holder_proofs(), malformed()].into_iter().flatten().collect()
}
