// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {BN254} from "../libraries/BN254.sol";
import {Point, Points} from "../libraries/Points.sol";
import {Transcript} from "../libraries/Transcript.sol";
import {Fold} from "../verifier/Folds.sol";

/// @notice The proof that a point holds a sum of distinct entries of a committed vector, with all that it is checked
/// against.
struct WeightProof {
    uint256[] words;
    uint256 start; // where its B1 is in the words
    bytes32 transcript; // l, which covers all of it but Q
    Point vector; // C
    Point point; // E in a vote, and Y in an answer
    Point foreign; // F, which is D - M in a vote, and zero in an answer
}

using WeightProofs for WeightProof global;

/// @notice V1 to V3 of "A weight proof" in `docs/protocol.md`. Every point of a proof goes through a precompile, which
/// refuses one that is outside its group.
library WeightProofs {
    using Transcript for bytes32;
    using Points for uint256[];

    // Where each part starts, in words.
    uint256 internal constant B1 = 0;
    uint256 internal constant B2 = 2;
    uint256 internal constant P = 6;
    uint256 internal constant R = 8;
    uint256 internal constant Q = 10;
    uint256 internal constant WORDS = 12;

    /// @notice `step(l, Q)`, which covers the whole proof.
    function digest(WeightProof memory proof) internal pure returns (bytes32) {
        return proof.transcript.absorb(proof.words.g1(proof.start + Q));
    }

    /// @notice The seed of the fold of these proofs. It covers each `λ` and `Q`, even if there is one proof: whoever
    /// knew the weights before choosing `Q` could move `δ·g` from `P` to `E`, and cancel V2's error with `Q`.
    function seed(bytes32 label, WeightProof[] memory proofs) internal pure returns (bytes32 state) {
        state = label;
        for (uint256 i; i < proofs.length; ++i) {
            state = keccak256(abi.encode(state, digest(proofs[i])));
        }
    }

    /// @notice Adds the three equations to a fold, with one pair of their own.
    ///
    /// V1  e(C + λ·B1 + λ²·F, B2) - e(Q, [Z]v) - e(P + E + λ·B1, v) = 0
    ///     By powers of λ: E holds the sum of the entries that b picks, b is 0 or 1 at each entry, and F is zero at
    ///     each that it picks. Without them, a proof could claim any number, count an entry twice, or take another
    ///     delegate's seat.
    /// V2  e(P, v) - e(R, [τ]v) = 0
    ///     P has no constant term. Without it, P could make up for any number in E.
    /// V3  e(B1, v) - e(u, B2) = 0
    ///     B1 and B2 hold the same b. Without it, the bit check could run on other bits than the sum's.
    function addTo(WeightProof memory proof, Fold memory fold) internal view {
        uint256[] memory words = proof.words;
        uint256 start = proof.start;
        uint256 v1 = fold.weight();
        uint256 v2 = fold.weight();
        uint256 v3 = fold.weight();
        uint256 v1Lambda = mulmod(v1, uint256(proof.transcript), BN254.R);

        // Each equation goes in negated, so that the first weight, which is 1, saves three multiplications.
        // With B2: C, λ·B1 and λ²·F from V1, and u from V3.
        Point onBits = fold.pair(words, start + B2);
        onBits.addMul(proof.vector.negate(), v1);
        onBits.addMul(words.g1(start + B1), BN254.minus(0, v1Lambda));
        if (!proof.foreign.isZero()) {
            onBits.addMul(proof.foreign.negate(), mulmod(v1Lambda, uint256(proof.transcript), BN254.R));
        }
        onBits.addMul(Points.u(), v3);

        // With v: P from V1 and V2, E from V1, and B1 from V1 and V3.
        fold.onV.addMul(words.g1(start + P), BN254.minus(v1, v2));
        fold.onV.addMul(proof.point, v1);
        fold.onV.addMul(words.g1(start + B1), BN254.minus(v1Lambda, v3));

        // With [τ]v: R from V2.
        fold.onTau.addMul(words.g1(start + R), v2);

        // With [Z]v: Q from V1.
        fold.onVanishing.addMul(words.g1(start + Q), v1);
    }
}
