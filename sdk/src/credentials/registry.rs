//! A registry, as the chain describes it.

use ark_ff::PrimeField;

use crate::credentials::schema::Schema;
use crate::curve::Scalar;
use crate::error::Error;
use crate::format::{fields, format_named};
use crate::reference::ReferenceString;
use crate::transcript::{Step, Transcript};
use crate::words::{Address, Word};

/// One registry contract. Every key, proof and credential is bound to it.
///
/// This crate takes the fields on trust: read them from a contract whose code you have checked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Registry {
    /// The id of the chain that it is on.
    pub chain_id: u64,
    /// The contract's address. What is made for one address is refused at any other.
    pub address: Address,
    /// The digest of its reference string. Under any other, its author could forge shows.
    pub string: Word,
    /// What its credentials say, and which of that the issuers see.
    pub schema: Schema,
}
fields!(Registry { chain_id, address, string, schema });
format_named!(Registry, "registry", 1);

impl Registry {
    /// `F(registry, j)`: a hash cut to 248 bits and made odd, so nonzero and below `r`.
    pub(crate) fn epoch_factor(&self, epoch: u64) -> Scalar {
        let mut hash = self.transcript("epoch-factor").with(&epoch).hash().0;
        hash[31] |= 1;
        Scalar::from_be_bytes_mod_order(&hash[1..])
    }

    /// A transcript bound to this chain and registry.
    pub(crate) fn transcript(&self, label: &str) -> Step {
        Transcript::labelled(label).with(&self.chain_id).with(&self.address)
    }

    /// `t`
    pub(crate) fn attributes(&self) -> usize {
        self.schema.attributes().len()
    }

    /// Refuses any reference string but the one that the registry was deployed with.
    pub(crate) fn fits(&self, string: &ReferenceString) -> Result<(), Error> {
        Error::expect_attributes(self.attributes(), string.attributes())?;
        if self.string != string.digest() {
            return Err(Error::Foreign("reference string"));
        }
        Ok(())
    }
}
