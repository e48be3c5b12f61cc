// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

/// @notice A point of G1, as EIP-196 has it. The identity is (0, 0).
struct G1 {
    uint256 x;
    uint256 y;
}

/// @notice A point of G2, as EIP-197 has it: the imaginary part of each coordinate comes first.
struct G2 {
    uint256 xImaginary;
    uint256 xReal;
    uint256 yImaginary;
    uint256 yReal;
}

/// @notice The curve's constants, its scalars and the pairing. {Points} has the arithmetic of G1. Nothing is ever
/// reduced: a scalar of `R` or more is refused, and so is a coordinate of `P` or more, or a point outside its group,
/// by the precompile that gets it.
/// @dev A precompile burns all the gas it was given on a bad point, so each call has a cap, set well
/// above today's price. A failed call always reverts: read as "invalid", it would make gas
/// estimates come out too low. The assembly is there to work in place, without allocating.
library BN254 {
    /// @dev The modulus of the coordinates.
    uint256 internal constant P = 21888242871839275222246405745257275088696311157297823662689037894645226208583;
    /// @dev The order of both groups.
    uint256 internal constant R = 21888242871839275222246405745257275088548364400416034343698204186575808495617;

    // The generator `v` of G2.
    uint256 internal constant V_X_IMAGINARY =
        11559732032986387107991004021392285783925812861821192530917403151452391805634;
    uint256 internal constant V_X_REAL = 10857046999023057135944570762232829481370756359578518086990519993285655852781;
    uint256 internal constant V_Y_IMAGINARY =
        4082367875863433681332203403145435568316851327593401208105741076214120093531;
    uint256 internal constant V_Y_REAL = 8495653923123431417604973247489272438418190587263600148770280649306958101930;

    /// @dev The precompile's address.
    uint256 private constant EC_PAIRING = 8;
    /// @dev For each pair, and once more for the call.
    uint256 private constant PAIRING_GAS_CAP = 100_000;

    /// @notice A number in the proof is too large: it must be below the curve's group order.
    error ScalarOutOfRange(uint256 scalar);
    /// @notice A curve point is invalid, or the call ran out of gas.
    error PrecompileFailed(uint256 precompile);

    /// @notice `a - b` modulo `R`, for scalars in range.
    function minus(uint256 a, uint256 b) internal pure returns (uint256) {
        unchecked {
            return addmod(a, R - b, R);
        }
    }

    /// @notice Reverts unless `scalar` is below `R`. Call it for any value that is read but never multiplied as it is.
    function checkScalar(uint256 scalar) internal pure {
        if (scalar >= R) revert ScalarOutOfRange(scalar);
    }

    /// @notice Whether `Σ e(a, b)` is zero. `pairs` holds six words for each pair: `a`, then `b`.
    function pairingsCancel(uint256[] memory pairs) internal view returns (bool cancel) {
        bool ok;
        assembly ("memory-safe") {
            let cap := mul(PAIRING_GAS_CAP, add(div(mload(pairs), 6), 1))
            ok := staticcall(cap, EC_PAIRING, add(pairs, 0x20), mul(mload(pairs), 0x20), 0, 0x20)
            // On a chain without this precompile, the call would succeed and write nothing.
            ok := and(ok, eq(returndatasize(), 0x20))
            cancel := mload(0)
        }
        if (!ok) revert PrecompileFailed(EC_PAIRING);
    }
}
