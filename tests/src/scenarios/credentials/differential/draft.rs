//! A show whose holder proof is made last, over whatever its body has become. Otherwise every corruption would
//! be refused for a stale challenge, and none would come to the pairing check.
//!
//! The layout and the proof follow "Show" and "Conditions" in docs/protocol.md.

use alloy::primitives::keccak256;
use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::{Field, PrimeField};
use maacew::predicate::{Input, Predicate};
use maacew::*;

pub(super) const G1_WORDS: usize = 2;
pub(super) const G2_WORDS: usize = 4;
/// A predicate adds `A`, `B`, `C` and `D`, of which `B` is in G2.
const PREDICATE_WORDS: usize = 3 * G1_WORDS + G2_WORDS;

// The word at which each fixed part of a show starts.
const B1: usize = 2;
const B2: usize = 4;
const Q_B: usize = 8;
const Q: usize = 10;
const P: usize = 12;
const R: usize = 14;
const GAMMA: usize = 16;
const DELTA: usize = 18;
const SIGNATURE: usize = 20;
pub(super) const NULLIFIER: usize = 22;
const KEYS: usize = 30;

/// The number of `ρ` among the holder proof's secrets.
const RHO: usize = 0;

/// A base of the holder proof.
#[derive(Clone, Copy)]
enum Base {
    /// `Γ'`, as it stands in the body when the proof is made.
    Gamma,
    Fixed(G1),
}

/// One equation of the holder proof: `target = Σ secret·base`.
#[derive(Clone)]
struct Equation {
    /// The word of the body at which the target starts.
    target: usize,
    /// Each base, with the number of its secret.
    terms: Vec<(usize, Base)>,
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
    equations: Vec<Equation>,
}

impl Draft {
    /// Takes apart an honest show, given the secrets of its holder proof.
    pub(super) fn new(
        registry: &Registry,
        epoch: &Epoch,
        backers: &Backers,
        policy: Policy,
        context: Context,
        show: &Show,
        secrets: &[Word],
    ) -> Self {
        let secrets: Vec<Scalar> = secrets.iter().map(|word| Scalar::from_words(&[*word]).unwrap()).collect();
        let body_length = show.words().len() - 1 - secrets.len();
        let body = show.words()[..body_length].to_vec();
        // The nullifier point is ρ·S.
        let scope_point = (point(&body, NULLIFIER) * secrets[RHO].inverse().unwrap()).into_affine();

        let mut layout = Layout::new(scope_point);
        layout.add_attributes(&policy, registry.schema.attributes().len());
        // The conditions' words are found from the end, past a bitmap of any length.
        let Conditions { claims, predicates, .. } = &policy.conditions;
        let predicates_at = body_length - PREDICATE_WORDS * predicates.len();
        if *claims != Claims::None {
            layout.add_claims(*claims, epoch, backers, predicates_at);
        }
        for (index, predicate) in predicates.iter().enumerate() {
            layout.add_predicate(predicate, predicates_at + PREDICATE_WORDS * index);
        }
        let Layout { mut in_g1, in_g2, equations, .. } = layout;
        // The first two targets, `Δ'` and the nullifier point, are listed already.
        in_g1.extend(equations[2..].iter().map(|equation| equation.target));

        Self {
            policy,
            context,
            body,
            in_g1,
            in_g2,
            afterwards: None,
            registry: registry.clone(),
            epoch_key: epoch.key,
            secrets,
            equations,
        }
    }

    /// The body as it stands, with a fresh holder proof.
    pub(super) fn show(&self) -> Show {
        let mut words = self.body.clone();
        words.extend(self.holder_proof());
        if let Some((from_end, word)) = self.afterwards {
            *words.iter_mut().nth_back(from_end).unwrap() = word;
        }
        Show::from_words(words)
    }

    /// In words: the challenge, and a response for each secret.
    pub(super) fn proof_length(&self) -> usize {
        1 + self.secrets.len()
    }

    /// `step(H("show", chain, registry, consumer, epoch, C, policy digest, scope, message), body)`, in epoch 1.
    fn proof_context(&self) -> Word {
        let Self { registry, policy, context, .. } = self;
        let bound = [
            registry.chain_id.to_words(),
            registry.address.to_words(),
            context.consumer.to_words(),
            1u64.to_words(),
            self.epoch_key.to_words(),
            vec![policy.digest(), context.scope(registry.chain_id), context.message],
        ];
        let state = step(keccak256("maacew/v1/show").0, &bound.concat());
        step(state, &self.body)
    }

    fn holder_proof(&self) -> Vec<Word> {
        let mut state = self.proof_context();
        // Anyone can work out these nonces, which does no harm in a test.
        let nonces: Vec<Scalar> = (0..self.secrets.len() as u64).map(|i| scalar(step(state, &i.to_words()))).collect();
        for Equation { target, terms } in &self.equations {
            // A body that was cut short may have lost its last target.
            state = step(state, self.body.get(*target..target + G1_WORDS).unwrap_or_default());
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

        let challenge = scalar(state);
        let mut proof = challenge.to_words();
        for (nonce, secret) in nonces.iter().zip(&self.secrets) {
            let response = *nonce - challenge * secret;
            proof.extend(response.to_words());
        }
        proof
    }
}

/// Where a show's points are and what its holder proof says, gathered in the order of the proof's secrets.
struct Layout {
    in_g1: Vec<usize>,
    in_g2: Vec<usize>,
    equations: Vec<Equation>,
    secret_count: usize,
    /// The number of the secret `m_a`, for each hidden attribute.
    value_secrets: Vec<Option<usize>>,
}

impl Layout {
    /// What every show has: `Δ' = ρ·Γ'`, and `nullifier point = ρ·S`.
    fn new(scope_point: G1) -> Self {
        Self {
            in_g1: vec![B1, Q_B, Q, P, R, GAMMA, DELTA, SIGNATURE, NULLIFIER],
            in_g2: vec![B2],
            equations: vec![
                Equation { target: DELTA, terms: vec![(RHO, Base::Gamma)] },
                Equation { target: NULLIFIER, terms: vec![(RHO, Base::Fixed(scope_point))] },
            ],
            secret_count: 1,
            value_secrets: Vec::new(),
        }
    }

    fn new_secret(&mut self) -> usize {
        self.secret_count += 1;
        self.secret_count - 1
    }

    /// `K_x`, `K_k` and each `K_a`. Then `m_a` for a disclosed attribute, or else `A_a = m_a·Γ' + o'_a·u`.
    fn add_attributes(&mut self, policy: &Policy, count: usize) {
        let mut at = KEYS;
        for _ in 0..2 + count {
            self.in_g2.push(at);
            at += G2_WORDS;
        }
        for a in 0..count {
            if policy.discloses(a) {
                self.value_secrets.push(None);
                at += 1;
                continue;
            }
            let value = self.new_secret();
            let opening = self.new_secret();
            self.value_secrets.push(Some(value));
            let terms = vec![(value, Base::Gamma), (opening, Base::Fixed(G1::generator()))];
            self.equations.push(Equation { target: at, terms });
            at += G1_WORDS;
        }
    }

    /// `M`, then `D_c = t_c·u + Σ m_c·U_c` over the hidden claims, then any disclosed claims up to word `end`.
    fn add_claims(&mut self, claims: Claims, epoch: &Epoch, backers: &Backers, end: usize) {
        let disclosed = if claims == Claims::Disclosed { backers.len() } else { 0 };
        let d_at = end - disclosed - G1_WORDS;
        self.in_g2.push(d_at - G2_WORDS);

        let mut terms = vec![(self.new_secret(), Base::Fixed(G1::generator()))];
        if claims == Claims::Hidden {
            for slot in backers {
                terms.push((self.new_secret(), Base::Fixed(epoch.seats[slot].claim_key)));
            }
        }
        self.equations.push(Equation { target: d_at, terms });
    }

    /// From word `at`: the proof `A, B, C`, then `D = o·IC_blind + Σ m_a·IC_a`.
    fn add_predicate(&mut self, predicate: &Predicate, at: usize) {
        let b_at = at + G1_WORDS;
        let c_at = b_at + G2_WORDS;
        self.in_g1.extend([at, c_at]);
        self.in_g2.push(b_at);

        let blinding = self.new_secret();
        let mut terms = Vec::new();
        for (input, base) in predicate.inputs().iter().zip(&predicate.key().inputs) {
            match input {
                // Its term comes first, wherever the input stands.
                Input::Blinding => terms.insert(0, (blinding, Base::Fixed(*base))),
                Input::Attribute(a) => terms.push((self.value_secrets[usize::from(*a)].unwrap(), Base::Fixed(*base))),
                Input::Constant(_) => {}
            }
        }
        self.equations.push(Equation { target: c_at + G1_WORDS, terms });
    }
}

/// The point at `at`, or the identity if there is none.
pub(super) fn point(words: &[Word], at: usize) -> G1 {
    G1::from_words(&words[at..at + G1_WORDS]).unwrap_or_default()
}

fn step(state: Word, words: &[Word]) -> Word {
    keccak256([&state, words.as_flattened()].concat()).0
}

fn scalar(word: Word) -> Scalar {
    Scalar::from_be_bytes_mod_order(&word)
}
