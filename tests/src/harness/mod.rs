//! What the scenarios share: the binary, deployments, and nodes that misbehave.

pub(crate) mod binary;
pub(crate) mod cli_deployment;
pub(crate) mod damage;
pub(crate) mod hosted;
pub(crate) mod manual;
pub(crate) mod shared_staging;
pub(crate) mod staging;
pub(crate) mod tampering_proxy;
pub(crate) mod test_contracts;
