//! Contracts that an earlier release deployed, and that have changed since. They stay usable, with their faults.

/// The creation code of release 0.1.0's registry.
pub(crate) const REGISTRY_0_1_0: &[u8] = include_bytes!("../released/0.1.0/Registry.bin");

pub(crate) const REGISTRY_0_1_0_FAULTS: &[&str] = &[
    "each epoch that a coordinator abandons makes admissions dearer until one is sealed, so it can stop epochs for good",
    "a slot can be taken from an owner whose weight dips for one block",
    "it lets an issuer use the same epoch key twice",
];

/// The creation code of release 0.1.0's verifier.
pub(crate) const VERIFIER_0_1_0: &[u8] = include_bytes!("../released/0.1.0/ShowVerifier.bin");

/// These take a registry with claims.
pub(crate) const VERIFIER_0_1_0_FAULTS: &[&str] =
    &["under a policy that discloses claims, the coordinator and two issuers can together claim any weight"];

pub(crate) const GOVERNOR_0_1_0_FAULTS: &[&str] = &[
    "if the coordinator stops, no proposal can be made, not even the one to replace it",
    "the coordinator can decide a vote by leaving issuers out",
    "an account that is no issuer cannot vote",
];
