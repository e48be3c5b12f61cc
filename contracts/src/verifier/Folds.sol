// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Point, Points} from "../libraries/Points.sol";
import {Transcript} from "../libraries/Transcript.sol";

/// @notice Many pairing equations as one check: each G2 point once, with the weighted sum of the G1
/// terms that go with it. The sums are built in place, inside the precompile's input.
struct Fold {
    uint256[] pairs;
    uint256 used; // pairs so far
    bytes32 seed; // hashes every show, so no weight is known until all are fixed
    uint256 drawn;
    Point onV;
    Point onTau;
    Point onVanishing;
    uint256 onWeightRow; // the multiple of g_w/N that joins `onV` at the end
}

using Folds for Fold global;

library Folds {
    /// @notice Makes room for `count` pairs.
    function start(Fold memory fold, bytes32 seed, uint256 count) internal pure {
        (fold.pairs, fold.seed) = (new uint256[](6 * count), seed);
    }

    /// @notice Adds a pair with this G2 point, and returns its G1 side, which is zero, to add terms to.
    function pair(Fold memory fold, uint256 xImaginary, uint256 xReal, uint256 yImaginary, uint256 yReal)
        internal
        pure
        returns (Point side)
    {
        side = _next(fold);
        assembly ("memory-safe") {
            mstore(add(side, 0x40), xImaginary)
            mstore(add(side, 0x60), xReal)
            mstore(add(side, 0x80), yImaginary)
            mstore(add(side, 0xa0), yReal)
        }
    }

    /// @notice The same for the G2 point in four of `words` from `pos`, which has that many.
    function pair(Fold memory fold, uint256[] memory words, uint256 pos) internal pure returns (Point side) {
        side = _next(fold);
        assembly ("memory-safe") {
            mcopy(add(side, 0x40), add(add(words, 0x20), shl(5, pos)), 0x80)
        }
    }

    /// @notice The weight of the next equation.
    function weight(Fold memory fold) internal pure returns (uint256) {
        unchecked {
            return Transcript.weight(fold.seed, fold.drawn++);
        }
    }

    function _next(Fold memory fold) private pure returns (Point) {
        unchecked {
            uint256 pos = 6 * fold.used++;
            assert(pos < fold.pairs.length);
            return Points.g1(fold.pairs, pos);
        }
    }
}
