// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {G1, G2} from "./BN254.sol";

/// @notice Points inside an array of words.
/// @dev The results are views into the array, not copies, which is what the assembly is for. There
/// is no bounds check: callers check the array's length against its layout first.
library Words {
    function g1(uint256[] memory words, uint256 pos) internal pure returns (G1 memory point) {
        assembly ("memory-safe") {
            point := add(add(words, 0x20), mul(pos, 0x20))
        }
    }

    function g2(uint256[] memory words, uint256 pos) internal pure returns (G2 memory point) {
        assembly ("memory-safe") {
            point := add(add(words, 0x20), mul(pos, 0x20))
        }
    }

    function six(uint256[] memory words, uint256 pos) internal pure returns (uint256[6] memory part) {
        assembly ("memory-safe") {
            part := add(add(words, 0x20), mul(pos, 0x20))
        }
    }

    function setG2(uint256[] memory words, uint256 pos, G2 memory point) internal pure {
        assembly ("memory-safe") {
            mcopy(add(add(words, 0x20), mul(pos, 0x20)), point, 0x80)
        }
    }
}
