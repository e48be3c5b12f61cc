// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {BN254, G1} from "./BN254.sol";

/// @notice RFC 9380's suite `BN254G1_XMD:SHA-256_SVDW_RO_`.
/// @dev An inverse or a square root costs about 4,000 gas to find and almost none to check, so the
/// caller can pass them in. For each of the two mapped points, the witness holds the map's inverse,
/// the point's `y`, and the even root of `-g(x1)` if `g(x1)` has no root, else zero. Every hash has
/// exactly one witness.
library HashToCurve {
    uint256 private constant P = BN254.P;

    // The RFC's constants for y² = g(x) = x³ + 3 and Z = 1.
    uint256 private constant C1 = 4;
    uint256 private constant C2 = 10944121435919637611123202872628637544348155578648911831344518947322613104291;
    uint256 private constant C3 = 8815841940592487685674414971303048083897117035520822607866;
    uint256 private constant C4 = 7296080957279758407415468581752425029565437052432607887563012631548408736189;

    /// @notice The witness of a hash to the curve is false, or for another message such as another scope.
    error InvalidHashWitness();

    /// @notice Hashes `message` to G1 under the domain separation `tag`, of at most 255 bytes.
    function hash(bytes memory message, bytes memory tag) internal view returns (G1 memory) {
        return hash(message, tag, findWitness(message, tag));
    }

    /// @notice The same hash, checked against a witness.
    function hash(bytes memory message, bytes memory tag, uint256[6] memory witness)
        internal
        view
        returns (G1 memory point)
    {
        (uint256 u0, uint256 u1) = hashToField(message, tag);
        point = map(u0, witness[0], witness[1], witness[2]);
        point.add(map(u1, witness[3], witness[4], witness[5]));
    }

    /// @notice Sections 5.2 and 5.3.1: 96 bytes from `expand_message_xmd`, as two field elements.
    function hashToField(bytes memory message, bytes memory tag) internal pure returns (uint256 u0, uint256 u1) {
        uint8 length = SafeCast.toUint8(tag.length);
        bytes32 b0 = sha256(abi.encodePacked(uint256(0), uint256(0), message, uint24(96 << 8), tag, length));

        // b_i = H((b_0 xor b_(i-1)) ‖ i ‖ tag ‖ length), in one buffer whose head is rewritten.
        bytes memory buffer = abi.encodePacked(b0, uint8(1), tag, length);
        uint256 b1 = uint256(sha256(buffer));
        uint256 b2 = _nextBlock(buffer, uint256(b0) ^ b1, 2);
        uint256 b3 = _nextBlock(buffer, uint256(b0) ^ b2, 3);

        u0 = addmod(mulmod(b1, 2 ** 128, P), b2 >> 128, P);
        u1 = addmod(mulmod(b2 << 128, 2 ** 128, P), b3, P);
    }

    function findWitness(bytes memory message, bytes memory tag) internal view returns (uint256[6] memory witness) {
        (uint256 u0, uint256 u1) = hashToField(message, tag);
        (witness[0], witness[1], witness[2]) = findWitness(u0);
        (witness[3], witness[4], witness[5]) = findWitness(u1);
    }

    function findWitness(uint256 u) internal view returns (uint256 inverse, uint256 y, uint256 refutation) {
        inverse = Math.modExp(_denominator(u), P - 2, P);
        (uint256 x1, uint256 x2) = _firstCandidates(u, inverse);
        y = _root(_g(x1), u & 1);
        if (mulmod(y, y, P) != _g(x1)) {
            refutation = _root(P - _g(x1), 0);
            y = _root(_g(x2), u & 1);
            if (mulmod(y, y, P) != _g(x2)) y = _root(_g(_lastCandidate(u, inverse)), u & 1);
        }
    }

    /// @notice Section 6.6.1: the first of `x1`, `x2`, `x3` that is on the curve.
    /// @dev -1 is no square, so a root of `-g(x1)` rules `x1` out. `g(x1)·g(x2)·g(x3)` is always a
    /// square, so exactly one of `x2` and `x3` is then on the curve, and `y` tells which.
    function map(uint256 u, uint256 inverse, uint256 y, uint256 refutation) internal pure returns (G1 memory point) {
        if (inverse >= P || y >= P || refutation >= P) revert InvalidHashWitness();
        uint256 denominator = _denominator(u);
        if (denominator == 0 ? inverse != 0 : mulmod(denominator, inverse, P) != 1) revert InvalidHashWitness();

        (uint256 x, uint256 x2) = _firstCandidates(u, inverse);
        uint256 square = mulmod(y, y, P);
        if (refutation != 0) {
            if (refutation & 1 == 1) revert InvalidHashWitness();
            if (addmod(mulmod(refutation, refutation, P), _g(x), P) != 0) revert InvalidHashWitness();
            x = square == _g(x2) ? x2 : _lastCandidate(u, inverse);
        }
        if (square != _g(x)) revert InvalidHashWitness();
        if (y & 1 != u & 1) revert InvalidHashWitness();
        (point.x, point.y) = (x, y);
    }

    function _nextBlock(bytes memory buffer, uint256 mixed, uint256 index) private pure returns (uint256) {
        // Solidity cannot overwrite a word of a byte string.
        assembly ("memory-safe") {
            mstore(add(buffer, 0x20), mixed)
            mstore8(add(buffer, 0x40), index)
        }
        return uint256(sha256(buffer));
    }

    /// @dev `(1 + C1·u²)(1 - C1·u²)`
    function _denominator(uint256 u) private pure returns (uint256) {
        uint256 t = mulmod(mulmod(u, u, P), C1, P);
        return addmod(1, mulmod(mulmod(t, t, P), P - 1, P), P);
    }

    function _firstCandidates(uint256 u, uint256 inverse) private pure returns (uint256 x1, uint256 x2) {
        unchecked {
            uint256 minus = P + 1 - mulmod(mulmod(u, u, P), C1, P);
            uint256 offset = mulmod(mulmod(u, minus, P), mulmod(inverse, C3, P), P);
            return (addmod(C2, P - offset, P), addmod(C2, offset, P));
        }
    }

    function _lastCandidate(uint256 u, uint256 inverse) private pure returns (uint256) {
        uint256 plus = addmod(1, mulmod(mulmod(u, u, P), C1, P), P);
        uint256 t = mulmod(mulmod(plus, plus, P), inverse, P);
        return addmod(1, mulmod(mulmod(t, t, P), C4, P), P);
    }

    function _g(uint256 x) private pure returns (uint256) {
        return addmod(mulmod(mulmod(x, x, P), x, P), 3, P);
    }

    /// @dev The root of `square` with this parity, if it has one.
    function _root(uint256 square, uint256 parity) private view returns (uint256 root) {
        root = Math.modExp(square, (P + 1) / 4, P);
        if (root & 1 != parity) root = P - root;
    }
}
