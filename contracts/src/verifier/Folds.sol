// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {BN254, G1, G2} from "../libraries/BN254.sol";
import {Transcript} from "../libraries/Transcript.sol";
import {Words} from "../libraries/Words.sol";

/// @notice Many pairing equations as one check: each G2 point once, with the weighted sum of the G1
/// terms that go with it. The sums are built in place, inside the precompile's input.
struct Fold {
    uint256[] pairs;
    uint256 used; // words of `pairs`
    bytes32 seed; // hashes every show, so no weight is known until all are fixed
    uint256 drawn;
    G1 onV;
    G1 onTau;
    G1 onVanishing;
    uint256 onWeightRow; // the multiple of g_w/N that joins `onV` at the end
}

using Folds for Fold global;

library Folds {
    using Words for uint256[];

    /// @notice Starts with the pairs that all shows share, and room for `count` more.
    function start(Fold memory fold, bytes32 seed, uint256 count, G2 memory tau, G2 memory vanishing) internal pure {
        fold.pairs = new uint256[](6 * (3 + count));
        fold.seed = seed;
        fold.onV = pair(fold, BN254.v());
        fold.onTau = pair(fold, tau);
        fold.onVanishing = pair(fold, vanishing);
    }

    /// @notice Adds a pair with `point`, and returns its G1 side, which is zero, to add terms to.
    function pair(Fold memory fold, G2 memory point) internal pure returns (G1 memory) {
        unchecked {
            uint256 pos = fold.used;
            fold.used = pos + 6;
            assert(pos < fold.pairs.length);
            fold.pairs.setG2(pos + 2, point);
            return fold.pairs.g1(pos);
        }
    }

    /// @notice The weight of the next equation.
    function weight(Fold memory fold) internal pure returns (uint256) {
        unchecked {
            return Transcript.weight(fold.seed, fold.drawn++);
        }
    }
}
