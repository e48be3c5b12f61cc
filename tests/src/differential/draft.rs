//! A show whose holder proof is made last, over whatever its body has become. Otherwise every corruption would
//! be refused for a stale challenge, and none would come to the pairing check.

use alloy::primitives::keccak256;
use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::{Field, PrimeField};
use maacew::predicate::Input;
use maacew::*;

const GAMMA: usize = 16;
const DELTA: usize = 18;
const NULLIFIER: usize = 22;

/// A base of the holder proof.
#[derive(Clone, Copy)]
enum Base {
    Gamma,
    Fixed(G1),
}

#[derive(Clone)]
pub(super) struct Draft {
    pub(super) policy: Policy,
    pub(super) context: Context,
    pub(super) body: Vec<Word>,
    /// Where each point of the body starts.
    pub(super) in_g1: Vec<usize>,
    pub(super) in_g2: Vec<usize>,
    /// A word of the finished show to replace, counted from its end.
    pub(super) afterwards: Option<(usize, Word)>,
    registry: Registry,
    epoch_key: G1,
    secrets: Vec<Scalar>,
    /// Where each target is, and its terms by the number of their secret.
    equations: Vec<(usize, Vec<(usize, Base)>)>,
}

impl Draft {
    pub(super) fn new(
        registry: &Registry,
        epoch: &Epoch,
        backers: &Backers,
        (policy, context): (Policy, Context),
        show: &Show,
        secrets: &[Word],
    ) -> Self {
        let secrets: Vec<Scalar> = secrets.iter().map(|word| Scalar::from_words(&[*word]).unwrap()).collect();
        let body = show.words()[..show.words().len() - 1 - secrets.len()].to_vec();
        let scope_point = (point(&body, NULLIFIER) * secrets[0].inverse().unwrap()).into_affine();
        let (count, u) = (registry.schema.attributes().len(), Base::Fixed(G1::generator()));
        let mut in_g1 = vec![2, 8, 10, 12, 14, GAMMA, DELTA, 20, NULLIFIER];
        let mut in_g2: Vec<usize> = [4].into_iter().chain((30..).step_by(4).take(2 + count)).collect();
        let mut equations = vec![(DELTA, vec![(0, Base::Gamma)]), (NULLIFIER, vec![(0, Base::Fixed(scope_point))])];

        let (mut at, mut next, mut secret_of) = (38 + 4 * count, 1, Vec::new());
        for a in 0..count {
            secret_of.push(next);
            if !policy.discloses(a) {
                equations.push((at, vec![(next, Base::Gamma), (next + 1, u)]));
                (at, next) = (at + 1, next + 2);
            }
            at += 1;
        }
        // The options are found from the end, past a bitmap of any length.
        let Conditions { claims, predicates, .. } = &policy.conditions;
        let predicates_at = body.len() - 10 * predicates.len();
        if *claims != Claims::None {
            let at = predicates_at - 6 - if *claims == Claims::Disclosed { backers.len() } else { 0 };
            let hidden = backers.iter().filter(|_| *claims == Claims::Hidden);
            let bases = [u].into_iter().chain(hidden.map(|slot| Base::Fixed(epoch.seats[slot].claim_key)));
            let terms: Vec<_> = (next..).zip(bases).collect();
            next += terms.len();
            in_g2.push(at);
            equations.push((at + 4, terms));
        }
        for ((at, blinding), predicate) in (predicates_at..).step_by(10).zip(next..).zip(predicates) {
            let inputs = || predicate.inputs().iter().zip(predicate.key().inputs.iter().copied().map(Base::Fixed));
            let links = inputs().filter_map(|(input, base)| match input {
                Input::Attribute(a) => Some((secret_of[usize::from(*a)], base)),
                _ => None,
            });
            let blinding = inputs().filter(|(input, _)| **input == Input::Blinding).map(|(_, base)| (blinding, base));
            in_g1.extend([at, at + 6]);
            in_g2.push(at + 2);
            equations.push((at + 8, blinding.chain(links).collect()));
        }
        in_g1.extend(equations[2..].iter().map(|(target, _)| target));
        let (registry, epoch_key) = (registry.clone(), epoch.key);
        Self { policy, context, body, in_g1, in_g2, afterwards: None, registry, epoch_key, secrets, equations }
    }

    pub(super) fn show(&self) -> Show {
        let Self { registry, policy, context, .. } = self;
        let head = [registry.chain_id.to_words(), registry.address.to_words(), context.consumer.to_words()].concat();
        let tail = vec![policy.digest(), context.scope(registry.chain_id), context.message];
        let bound =
            step(keccak256("maacew/v1/show").0, &[head, 1u64.to_words(), self.epoch_key.to_words(), tail].concat());
        let mut state = step(bound, &self.body);

        let nonces: Vec<Scalar> = (0..self.secrets.len() as u64).map(|i| scalar(step(state, &i.to_words()))).collect();
        for (target, terms) in &self.equations {
            state = step(state, self.body.get(*target..target + 2).unwrap_or_default());
            let mut commitment = G1::zero().into_group();
            for (secret, base) in terms {
                let base = match base {
                    Base::Gamma => point(&self.body, GAMMA),
                    Base::Fixed(base) => *base,
                };
                state = step(state, &base.to_words());
                commitment += base * nonces[*secret];
            }
            state = step(state, &commitment.into_affine().to_words());
        }
        let responses = nonces.iter().zip(&self.secrets).map(|(nonce, secret)| *nonce - scalar(state) * secret);
        let proof = [scalar(state)].into_iter().chain(responses).flat_map(|value| value.to_words());
        let mut words: Vec<Word> = self.body.iter().copied().chain(proof).collect();
        if let Some((from_end, word)) = self.afterwards {
            *words.iter_mut().nth_back(from_end).unwrap() = word;
        }
        Show::from_words(words)
    }

    pub(super) fn proof_length(&self) -> usize {
        1 + self.secrets.len()
    }
}

/// The point at `at`, or the identity if there is none.
pub(super) fn point(words: &[Word], at: usize) -> G1 {
    G1::from_words(&words[at..at + 2]).unwrap_or_default()
}

fn step(state: Word, words: &[Word]) -> Word {
    keccak256([&state, words.as_flattened()].concat()).0
}

fn scalar(word: Word) -> Scalar {
    Scalar::from_be_bytes_mod_order(&word)
}
