//! What a policy's predicates are proved with.

use std::path::PathBuf;

use anyhow::Result;
use maacew_client::native::files;
use maacew_client::wallet::{PredicateSources, SnarkjsOutput};

const MAX_SNARKJS_BYTES: u64 = 1 << 20;

#[derive(clap::Args)]
pub(crate) struct PredicateFlags {
    /// The key of a built-in circuit that the policy uses. Can be repeated
    #[arg(long, value_name = "FILE")]
    circuit_key: Vec<PathBuf>,
    /// The proof.json and public.json that snarkjs made from `wallet inputs`. Repeat it for each circuit of your own,
    /// in the policy's order
    #[arg(long, num_args = 2, value_names = ["PROOF", "PUBLIC"])]
    snarkjs: Vec<PathBuf>,
}

impl PredicateFlags {
    pub(crate) fn read(&self) -> Result<PredicateSources> {
        let mut sources = PredicateSources::default();
        for path in &self.circuit_key {
            sources.circuit_keys.push(files::read_binary(path)?);
        }
        // clap takes these two at a time, so none is left over.
        let (pairs, _) = self.snarkjs.as_chunks();
        for [proof, public] in pairs {
            sources.snarkjs.push(SnarkjsOutput {
                proof: files::read(proof, MAX_SNARKJS_BYTES)?,
                public: files::read(public, MAX_SNARKJS_BYTES)?,
            });
        }
        Ok(sources)
    }
}
