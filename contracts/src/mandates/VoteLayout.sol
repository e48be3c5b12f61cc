// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

/// @notice Where each part of a private vote starts, in words.
library VoteLayout {
    uint256 internal constant M = 0;
    uint256 internal constant T = 2;

    // The ciphertexts of W, f·W and a·W.
    uint256 internal constant K = 4;
    uint256 internal constant E = 6;
    uint256 internal constant K_F = 8;
    uint256 internal constant E_F = 10;
    uint256 internal constant K_A = 12;
    uint256 internal constant E_A = 14;

    /// @dev {WeightProofs} has the places of its parts.
    uint256 internal constant WEIGHT_PROOF = 16;

    // The holder proof: its challenge, then its responses.
    uint256 internal constant CHALLENGE = 28;
    uint256 internal constant RHO = 29;
    uint256 internal constant MU = 30;
    uint256 internal constant ALPHA = 31;
    uint256 internal constant KAPPA = 32;
    uint256 internal constant F = 33;
    uint256 internal constant KAPPA_F = 34;
    uint256 internal constant T_F = 35;
    uint256 internal constant A = 36;
    uint256 internal constant KAPPA_A = 37;
    uint256 internal constant T_A = 38;

    uint256 internal constant WORDS = 39;
}
