// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {BN254, G1} from "./BN254.sol";

/// @notice The address of a G1 point's two words in memory.
/// @dev Solidity allocates and clears a new struct whenever a function returns one, which came to
/// thousands of gas for each show. A `Point` can also lie inside an array, such as a show or a
/// precompile's input, and be worked on there. The assembly in this file is all that handles one.
type Point is uint256;

using Points for Point global;

/// @notice Makes, compares, adds and multiplies points. Only `add`, `addMul` and `mul` check that one is on the curve,
/// as they call a precompile. {BN254} says why those calls have a cap on their gas.
library Points {
    // The precompiles' addresses.
    uint256 private constant EC_ADD = 6;
    uint256 private constant EC_MUL = 7;

    uint256 private constant ADD_GAS_CAP = 2_000;
    uint256 private constant MUL_GAS_CAP = 40_000;

    /// @notice A new point.
    function make(uint256 x_, uint256 y_) internal pure returns (Point point) {
        assembly ("memory-safe") {
            point := mload(0x40)
            mstore(point, x_)
            mstore(add(point, 0x20), y_)
            mstore(0x40, add(point, 0x40))
        }
    }

    /// @notice A new identity, to add terms to.
    function zero() internal pure returns (Point) {
        return make(0, 0);
    }

    /// @notice The generator `u` of G1.
    function u() internal pure returns (Point) {
        return make(1, 2);
    }

    /// @notice A new point with the coordinates of `g`.
    function copy(G1 calldata g) internal pure returns (Point) {
        return make(g.x, g.y);
    }

    /// @notice The struct itself, not a copy.
    function ref(G1 memory g) internal pure returns (Point point) {
        assembly ("memory-safe") {
            point := g
        }
    }

    /// @notice Words `pos` and `pos + 1` of an array, not a copy. There is no bounds check: callers
    /// check the array's length against its layout first.
    function g1(uint256[] memory words, uint256 pos) internal pure returns (Point point) {
        assembly ("memory-safe") {
            point := add(add(words, 0x20), shl(5, pos))
        }
    }

    function x(Point point) internal pure returns (uint256 value) {
        assembly ("memory-safe") {
            value := mload(point)
        }
    }

    function y(Point point) internal pure returns (uint256 value) {
        assembly ("memory-safe") {
            value := mload(add(point, 0x20))
        }
    }

    /// @notice Overwrites a point, and so any array or struct that it lies in.
    function set(Point point, uint256 x_, uint256 y_) internal pure {
        assembly ("memory-safe") {
            mstore(point, x_)
            mstore(add(point, 0x20), y_)
        }
    }

    function toG1(Point point) internal pure returns (G1 memory g) {
        (g.x, g.y) = (x(point), y(point));
    }

    function isZero(Point point) internal pure returns (bool) {
        return x(point) | y(point) == 0;
    }

    function equals(Point a, Point b) internal pure returns (bool) {
        return x(a) == x(b) && y(a) == y(b);
    }

    /// @notice The Keccak-256 of its two words.
    function hash(Point point) internal pure returns (bytes32 digest) {
        assembly ("memory-safe") {
            digest := keccak256(point, 0x40)
        }
    }

    /// @notice A valid point in one word: `x`, with the parity of `y` in the top bit.
    function compress(Point point) internal pure returns (bytes32) {
        return bytes32(x(point) | y(point) << 255);
    }

    /// @notice `-point`, for a point that is known to be valid.
    function negate(Point point) internal pure returns (Point) {
        unchecked {
            return make(point.x(), (BN254.P - point.y()) % BN254.P);
        }
    }

    /// @notice `sum += point`, in place.
    function add(Point sum, Point point) internal view {
        bool ok;
        assembly ("memory-safe") {
            let input := mload(0x40)
            mcopy(input, sum, 0x40)
            mcopy(add(input, 0x40), point, 0x40)
            ok := staticcall(ADD_GAS_CAP, EC_ADD, input, 0x80, sum, 0x40)
        }
        if (!ok) revert BN254.PrecompileFailed(EC_ADD);
    }

    /// @notice `sum += scalar·point`, in place. A scalar of one saves the multiplication, and a sum
    /// of zero the addition; `point` always goes through one of the two.
    function addMul(Point sum, Point point, uint256 scalar) internal view {
        if (scalar == 1) return add(sum, point);
        if (scalar >= BN254.R) revert BN254.ScalarOutOfRange(scalar);
        bool ok;
        assembly ("memory-safe") {
            let input := mload(0x40)
            mcopy(input, point, 0x40)
            mstore(add(input, 0x40), scalar)
            switch or(mload(sum), mload(add(sum, 0x20)))
            case 0 { ok := staticcall(MUL_GAS_CAP, EC_MUL, input, 0x60, sum, 0x40) }
            default {
                ok := staticcall(MUL_GAS_CAP, EC_MUL, input, 0x60, input, 0x40)
                mcopy(add(input, 0x40), sum, 0x40)
                ok := and(ok, staticcall(ADD_GAS_CAP, EC_ADD, input, 0x80, sum, 0x40))
            }
        }
        if (!ok) revert BN254.PrecompileFailed(EC_MUL);
    }

    /// @notice `scalar·point`.
    function mul(Point point, uint256 scalar) internal view returns (Point product) {
        product = zero();
        addMul(product, point, scalar);
    }
}
