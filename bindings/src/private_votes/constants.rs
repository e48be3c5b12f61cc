//! A reference string's constants, as the three contracts take them and as their code holds them.

use alloy::primitives::{B256, Bytes, U256};
use alloy::sol_types::SolValue;
use maacew::private_votes::{VoteBases, VoteConstants};
use maacew::{G1, G2, Scalar};

use crate::abi::Mandates as abi;
use crate::code::Code;
use crate::convert::{g1, g2, scalar};

/// It generates the scalars' multiplicative group.
const GENERATOR: u8 = 5;

/// The ABI encoding of a string's `VoteConstants` and its `G`, which the forge deployment script takes.
#[doc(hidden)]
pub fn encoded_constants(bases: &VoteBases) -> Bytes {
    let constants: abi::VoteConstants = to_abi(&bases.constants());
    (constants, g1::<abi::G1>(&bases.powers_of_two())).abi_encode_params().into()
}

/// Solidity's `VoteConstants`, of any contract.
pub(super) fn to_abi<T, InG1, InG2>(constants: &VoteConstants) -> T
where
    T: From<(u16, B256, B256, InG1, InG1, InG1, InG2, InG2)>,
    InG1: From<(U256, U256)>,
    InG2: From<(U256, U256, U256, U256)>,
{
    T::from((
        constants.size,
        constants.digest.into(),
        constants.bases_root.into(),
        g1(&constants.g),
        g1(&constants.h),
        g1(&constants.vanishing_u),
        g2(&constants.tau),
        g2(&constants.vanishing),
    ))
}

/// `code` with the immutables of `VoteKey`.
pub(super) fn with_constants(code: Code, constants: &VoteConstants) -> Code {
    let mut code = code
        .word("stringDigest", constants.digest)
        .number("SIZE", constants.size.into())
        .word("BASES_ROOT", constants.bases_root);
    for (name, point) in [("G", &constants.g), ("H", &constants.h), ("VANISHING_U", &constants.vanishing_u)] {
        code = with_g1(code, name, point);
    }
    for (name, point) in [("TAU", &constants.tau), ("VANISHING", &constants.vanishing)] {
        code = with_g2(code, name, point);
    }
    code
}

/// `ω = 5^((r − 1)/N)`, whose powers are the seats.
pub(super) fn root_of_unity(constants: &VoteConstants) -> U256 {
    let minus_one = scalar(&-Scalar::from(1u8));
    let exponent = minus_one / U256::from(constants.size);
    U256::from(GENERATOR).pow_mod(exponent, minus_one + U256::ONE)
}

pub(super) fn with_g1(code: Code, name: &str, point: &G1) -> Code {
    let (x, y): (U256, U256) = g1(point);
    code.word(&format!("{name}_X"), x).word(&format!("{name}_Y"), y)
}

fn with_g2(code: Code, name: &str, point: &G2) -> Code {
    let (x_imaginary, x_real, y_imaginary, y_real): (U256, U256, U256, U256) = g2(point);
    code.word(&format!("{name}_X_IMAGINARY"), x_imaginary)
        .word(&format!("{name}_X_REAL"), x_real)
        .word(&format!("{name}_Y_IMAGINARY"), y_imaginary)
        .word(&format!("{name}_Y_REAL"), y_real)
}
