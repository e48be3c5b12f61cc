// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

/// @notice Sets of slots: bit `i` of word `l` is slot `248·l + i`. A word is then always a scalar.
library Bitmaps {
    uint256 internal constant WORD_BITS = 248;

    function wordCount(uint256 slots) internal pure returns (uint256) {
        return (slots + WORD_BITS - 1) / WORD_BITS;
    }

    function locate(uint256 slot) internal pure returns (uint256 word, uint256 bit) {
        return (slot / WORD_BITS, uint256(1) << (slot % WORD_BITS));
    }
}
