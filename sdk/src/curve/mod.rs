//! BN254 through arkworks: short names, and the few operations that every module needs.

mod groups;
mod multiply;
mod secret;
mod subgroup;

pub use groups::{G1, G2, Scalar};
pub(crate) use groups::{G1Sum, G2Prepared, G2Sum, pairings_cancel, powers, random_weight, to_points, u, v};
pub(crate) use multiply::{Times, combine, combine_blinded, inner_product, times_root_of_unity};
pub(crate) use secret::{Secret, redacted, secret_product};
pub(crate) use subgroup::is_in_g2;
