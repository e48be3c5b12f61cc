//! The holder proof's statement, which the prover and the verifier share.

use super::body::{Body, Shown};
use super::context::Context;
use crate::credentials::epochs::Epoch;
use crate::credentials::policy::{Claims, Policy};
use crate::credentials::registry::Registry;
use crate::curve::{G1, u};
use crate::schnorr::Statement;
use crate::words::Word;

/// The index of `ρ` among the secrets.
const RHO: usize = 0;

/// All that a show is bound to.
#[derive(Clone, Copy)]
pub(crate) struct Binding<'a> {
    pub(crate) registry: &'a Registry,
    pub(crate) epoch: &'a Epoch,
    pub(crate) policy: &'a Policy,
    pub(crate) context: &'a Context,
}

impl Body {
    /// The holder proof's equations. Its secrets are `ρ`, each hidden `(m_a, o'_a)`, `t_c` and each hidden
    /// claim, and each predicate's blinding, in that order. `words` are this body's.
    pub(crate) fn statement(&self, bound: &Binding<'_>, scope_point: G1, words: &[Word]) -> Statement {
        let conditions = &bound.policy.conditions;
        let mut statement = Statement::new(bound.context.transcript(bound.registry, bound.epoch, bound.policy, words));

        // Δ' = ρ·Γ'. Without it, a dropped holder could use someone else's token.
        statement = statement.equation(self.tag.delta, [(RHO, self.tag.gamma)]);
        // nullifier point = ρ·S. Without it, one holder would have any number of nullifiers in a scope.
        statement = statement.equation(self.nullifier, [(RHO, scope_point)]);

        // A_a = m_a·Γ' + o'_a·u for each hidden attribute. Without it, A_a could be any point that suits E5.
        let mut next_secret = RHO + 1;
        // For each attribute, the index of m_a. That of a disclosed one is never used.
        let mut value_secrets = Vec::new();
        for attribute in &self.attributes {
            value_secrets.push(next_secret);
            if let Shown::Hidden(commitment) = attribute {
                statement = statement.equation(*commitment, [(next_secret, self.tag.gamma), (next_secret + 1, u())]);
                next_secret += 2;
            }
        }

        // D_c = t_c·u + Σ m_c·U_c over the hidden claims. Without it, D_c could make up for any claims in E6.
        if let Some(claims) = &self.claims {
            let keys = if conditions.claims == Claims::Hidden { self.claim_keys(bound.epoch) } else { Vec::new() };
            let bases = std::iter::once(u()).chain(keys.iter().copied());
            statement = statement.equation(claims.hidden, (next_secret..).zip(bases));
            next_secret += 1 + keys.len();
        }

        // D = o·IC_blind + Σ m_a·IC_a, with the m_a of A_a. Without it, a predicate could be about other values
        // than those that the backers signed.
        for (linked, predicate) in self.predicates.iter().zip(&conditions.predicates) {
            let blinding = (next_secret, predicate.blinding_base());
            let values = predicate.links().map(|(a, point)| (value_secrets[a], point));
            statement = statement.equation(linked.inputs, std::iter::once(blinding).chain(values));
            next_secret += 1;
        }
        statement
    }
}
