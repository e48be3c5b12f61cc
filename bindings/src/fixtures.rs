//! A populated registry as calldata, which `contracts/kit` replays in a forge test.

use alloy::primitives::{Address, Bytes, U256};
use alloy::signers::SignerSync;
use alloy::signers::local::PrivateKeySigner;
use alloy::sol_types::{SolCall, SolValue};
use maacew::{Contribution, ReferenceString, Registration, Registry};

use crate::abi::Registry as abi;
use crate::error::Error;
use crate::registry::roster::{contribution_digest, register};
use crate::registry::{Admission, constructor_parameters};

/// One issuer of a fixture's first epoch.
#[derive(Clone, Debug)]
pub struct Member {
    /// The slot's owner.
    pub owner: PrivateKeySigner,
    /// Its weight.
    pub weight: u64,
    /// Its long-term keys.
    pub registration: Registration,
    /// Its key for epoch 1.
    pub contribution: Contribution,
}

/// The kit's `Population`, ABI-encoded.
pub fn population(string: &ReferenceString, registry: &Registry, members: &[Member]) -> Result<Bytes, Error> {
    let (mut issuers, mut admissions) = (Vec::<(Address, U256, Bytes)>::new(), Vec::new());
    for Member { owner, weight, registration, contribution } in members {
        issuers.push((owner.address(), U256::from(*weight), register(string, registration)?.abi_encode().into()));
        let signature = owner.sign_hash_sync(&contribution_digest(registry, contribution))?.as_bytes().into();
        admissions.push(Admission::new(string, registration, contribution, signature)?.0);
    }
    let admit = Bytes::from(abi::admitCall { epoch: 1, admissions }.abi_encode());
    Ok((Address::from(registry.address), constructor_parameters(string, &registry.schema)?, issuers, admit)
        .abi_encode()
        .into())
}
