//! Making a show from a wallet, and saying what it reveals.

use std::path::PathBuf;

use anyhow::{Context as _, Result};
use maacew::predicate::{Predicate, PredicateProof, ProvingKey};
use maacew::{
    Attribute, CheckedTable, Claims, Context, Credential, OsRng, Policy, Registry, Scalar, Show, Verified, Verifier,
};

use super::Wallet;
use crate::files;
use crate::ui::grouped;

#[derive(clap::Args)]
pub(crate) struct Proofs {
    /// The key of a built-in circuit that the policy uses; give it once for each
    #[arg(long, value_name = "FILE")]
    circuit_key: Vec<PathBuf>,
    /// snarkjs's output for a circuit of your own, on inputs from `wallet inputs`; once for each, in order
    #[arg(long, num_args = 2, value_names = ["PROOF", "PUBLIC"])]
    snarkjs: Vec<PathBuf>,
}

impl Proofs {
    fn make(&self, predicates: &[Predicate], credential: &Credential) -> Result<Vec<PredicateProof>> {
        let keys = self.circuit_key.iter().map(|path| files::load(path)).collect::<Result<Vec<ProvingKey>>>()?;
        let mut given = self.snarkjs.as_chunks().0.iter();
        let prove = |(number, predicate): (usize, &Predicate)| {
            if let Some(key) = keys.iter().find(|key| key.proves(predicate)) {
                return Ok(key.prove(predicate, credential, &mut OsRng)?);
            }
            let [proof, public] =
                given.next().with_context(|| format!("predicate {number} needs --circuit-key or --snarkjs"))?;
            Ok(predicate.accept_snarkjs(&files::read(proof, 1 << 20)?, &files::read(public, 1 << 20)?)?)
        };
        (1..).zip(predicates).map(prove).collect()
    }
}

impl Wallet {
    /// A show that has been verified, and what a verifier will read from it.
    pub(crate) fn prove(
        &self,
        table: &CheckedTable,
        policy: &Policy,
        context: &Context,
        proofs: &Proofs,
    ) -> Result<(Show, Verified)> {
        let (string, credential) = (&self.network.string, &self.contents.credential);
        let proofs = proofs.make(&policy.conditions.predicates, credential)?;
        let show = maacew::Prover::new(string, table, credential, policy)
            .context("cannot meet the policy (`maacew wallet sync` fetches new tokens)")?;
        let show = show.show_with(context, proofs, &mut OsRng)?;
        let verified = Verifier::new(string, credential.registry(), table.epoch())?.verify(policy, context, &show)?;
        Ok((show, verified))
    }
}

/// Each thing that a show tells anyone who sees it.
pub(crate) fn disclosures(registry: &Registry, policy: &Policy, verified: &Verified) -> Vec<String> {
    let written = |attribute: &Attribute, value: Scalar| attribute.decode(value).unwrap_or_else(|| value.to_string());
    let (conditions, weight) = (&policy.conditions, grouped(verified.weight));
    let mut lines = vec![match &verified.backers {
        Some(backers) => {
            format!("the backers, who are slots {backers:?} and weigh {weight}; they can tell whose show it is")
        }
        None => format!("that the backers weigh at least {weight}, but not who they are"),
    }];
    let values = registry.schema.attributes().iter().zip(&verified.attributes);
    lines
        .extend(values.filter_map(|(attribute, value)| {
            Some(format!("{} = {:?}", attribute.name, written(attribute, (*value)?)))
        }));
    if let Some(claim) = registry.schema.claim().filter(|_| conditions.claims == Claims::Disclosed) {
        lines.push(format!(
            "each backer's {}: {:?}",
            claim.name,
            verified.claims.iter().map(|value| written(claim, *value)).collect::<Vec<_>>()
        ));
    }
    if !conditions.accepted.is_empty() {
        lines.push(format!("that every backer is among {} accepted issuers", conditions.accepted.len()));
    }
    for predicate in &conditions.predicates {
        let names = predicate.inputs().iter().filter_map(|input| match input {
            maacew::predicate::Input::Attribute(a) => {
                registry.schema.attributes().get(usize::from(*a)).map(|attribute| attribute.name.as_str())
            }
            _ => None,
        });
        lines.push(format!(
            "that a predicate holds for {}; a narrow one gives the value away",
            names.collect::<Vec<_>>().join(" and ")
        ));
    }
    lines.push("a nullifier, which links it to this holder's other shows for the same contract and topic".into());
    lines
}
