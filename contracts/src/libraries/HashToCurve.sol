// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {BN254} from "./BN254.sol";
import {Point, Points} from "./Points.sol";

/// @notice RFC 9380's suite `BN254G1_XMD:SHA-256_SVDW_RO_`.
/// @dev An inverse or a square root costs about 4,000 gas to find and almost none to check, so the
/// caller can pass them in. For each of the two mapped points, the witness holds the map's inverse,
/// the point's `y`, and the even root of `-g(x1)` if `g(x1)` has no root, else zero. Every hash has
/// exactly one witness.
library HashToCurve {
    // Assembly takes only literal constants, so this repeats `BN254.P`.
    uint256 private constant P = 21888242871839275222246405745257275088696311157297823662689037894645226208583;

    // The RFC's constants for y² = g(x) = x³ + 3 and Z = 1.
    uint256 private constant C1 = 4;
    uint256 private constant C2 = 10944121435919637611123202872628637544348155578648911831344518947322613104291;
    uint256 private constant C3 = 8815841940592487685674414971303048083897117035520822607866;
    uint256 private constant C4 = 7296080957279758407415468581752425029565437052432607887563012631548408736189;

    /// @notice The hash-to-curve witness does not verify. A show with this error may be for another chain, contract or
    /// topic.
    error InvalidHashWitness();
    /// @notice A domain separation tag is longer than 255 bytes.
    error TagTooLong();

    /// @notice Hashes `message` to G1 under the domain separation `tag`, of at most 255 bytes.
    function hash(bytes memory message, bytes memory tag) internal view returns (Point) {
        return hash(message, tag, findWitness(message, tag), 0);
    }

    /// @notice The same hash, checked against the witness in six of `words`, from `pos`.
    function hash(bytes memory message, bytes memory tag, uint256[] memory words, uint256 pos)
        internal
        view
        returns (Point point)
    {
        (uint256 u0, uint256 u1) = hashToField(message, tag);
        unchecked {
            point = map(u0, words[pos], words[pos + 1], words[pos + 2]);
            point.add(map(u1, words[pos + 3], words[pos + 4], words[pos + 5]));
        }
    }

    /// @notice Sections 5.2 and 5.3.1: 96 bytes from `expand_message_xmd`, as two field elements.
    function hashToField(bytes memory message, bytes memory tag) internal view returns (uint256 u0, uint256 u1) {
        if (tag.length > 255) revert TagTooLong();
        bool ok;
        // All four hashes end in the tag, so they share one buffer:
        //   b_0 = H(64 zeros ‖ message ‖ 0x006000 ‖ tag ‖ length)
        //   b_i = H((b_0 xor b_(i-1)) ‖ i ‖ tag ‖ length)
        assembly ("memory-safe") {
            let start := mload(0x40)
            calldatacopy(start, calldatasize(), 0x40)
            mcopy(add(start, 0x40), add(message, 0x20), mload(message))
            let suffix := add(add(start, 0x43), mload(message))
            mstore(sub(suffix, 3), shl(232, 0x006000))
            mcopy(suffix, add(tag, 0x20), mload(tag))
            mstore8(add(suffix, mload(tag)), mload(tag))
            let size := add(mload(tag), 0x22)
            ok := staticcall(gas(), 2, start, sub(add(suffix, size), add(start, 0x21)), 0, 0x20)
            let b0 := mload(0)

            start := sub(suffix, 0x21)
            mstore(start, b0)
            mstore8(sub(suffix, 1), 1)
            ok := and(ok, staticcall(gas(), 2, start, size, 0, 0x20))
            u0 := mulmod(mload(0), shl(128, 1), P)
            mstore(start, xor(b0, mload(0)))
            mstore8(sub(suffix, 1), 2)
            ok := and(ok, staticcall(gas(), 2, start, size, 0, 0x20))
            u0 := addmod(u0, shr(128, mload(0)), P)
            u1 := mulmod(shl(128, mload(0)), shl(128, 1), P)
            mstore(start, xor(b0, mload(0)))
            mstore8(sub(suffix, 1), 3)
            ok := and(ok, staticcall(gas(), 2, start, size, 0, 0x20))
            u1 := addmod(u1, mload(0), P)
        }
        if (!ok) revert BN254.PrecompileFailed(2);
    }

    /// @notice Section 6.6.1: the first of `x1`, `x2`, `x3` that is on the curve.
    /// @dev -1 is no square, so a root of `-g(x1)` rules `x1` out. `g(x1)·g(x2)·g(x3)` is always a
    /// square, so exactly one of `x2` and `x3` is then on the curve, and `y` tells which.
    function map(uint256 u, uint256 inverse, uint256 y, uint256 refutation) internal pure returns (Point) {
        // Each refusal below closes one way to a second witness, or to a second point and so a second nullifier.
        if (inverse >= P || y >= P || refutation >= P) revert InvalidHashWitness();
        (uint256 denominator, uint256 x, uint256 x2, uint256 x3) = _candidates(u, inverse);
        if (denominator == 0 ? inverse != 0 : mulmod(denominator, inverse, P) != 1) revert InvalidHashWitness();

        uint256 square = mulmod(y, y, P);
        if (refutation != 0) {
            if (refutation & 1 == 1) revert InvalidHashWitness();
            if (addmod(mulmod(refutation, refutation, P), _g(x), P) != 0) revert InvalidHashWitness();
            x = square == _g(x2) ? x2 : x3;
        }
        if (square != _g(x)) revert InvalidHashWitness();
        if (y & 1 != u & 1) revert InvalidHashWitness();
        return Points.make(x, y);
    }

    /// @notice The six words that the cheaper `hash` takes for this message and tag.
    function findWitness(bytes memory message, bytes memory tag) internal view returns (uint256[] memory witness) {
        (uint256 u0, uint256 u1) = hashToField(message, tag);
        witness = new uint256[](6);
        (witness[0], witness[1], witness[2]) = findWitness(u0);
        (witness[3], witness[4], witness[5]) = findWitness(u1);
    }

    /// @notice The three words that `map` takes for `u`.
    function findWitness(uint256 u) internal view returns (uint256 inverse, uint256 y, uint256 refutation) {
        (uint256 denominator,,,) = _candidates(u, 0);
        inverse = Math.modExp(denominator, P - 2, P);
        (, uint256 x1, uint256 x2, uint256 x3) = _candidates(u, inverse);
        y = _root(_g(x1), u & 1);
        if (mulmod(y, y, P) != _g(x1)) {
            refutation = _root(P - _g(x1), 0);
            y = _root(_g(x2), u & 1);
            if (mulmod(y, y, P) != _g(x2)) y = _root(_g(x3), u & 1);
        }
    }

    /// @dev The map's three values of `x`, if `inverse` is that of the denominator `(1 + C1·u²)(1 - C1·u²)`.
    function _candidates(uint256 u, uint256 inverse)
        private
        pure
        returns (uint256 denominator, uint256 x1, uint256 x2, uint256 x3)
    {
        unchecked {
            uint256 plus = 1 + mulmod(mulmod(u, u, P), C1, P);
            uint256 minus = P + 2 - plus;
            denominator = mulmod(plus, minus, P);
            uint256 offset = mulmod(mulmod(u, minus, P), mulmod(inverse, C3, P), P);
            x1 = addmod(C2, P - offset, P);
            x2 = addmod(C2, offset, P);
            x3 = mulmod(mulmod(plus, plus, P), inverse, P);
            x3 = addmod(1, mulmod(mulmod(x3, x3, P), C4, P), P);
        }
    }

    /// @dev The curve's right-hand side, `x³ + 3`.
    function _g(uint256 x) private pure returns (uint256) {
        return addmod(mulmod(mulmod(x, x, P), x, P), 3, P);
    }

    /// @dev The root of `square` with this parity, if it has one.
    function _root(uint256 square, uint256 parity) private view returns (uint256 root) {
        root = Math.modExp(square, (P + 1) / 4, P);
        if (root & 1 != parity) root = P - root;
    }
}
