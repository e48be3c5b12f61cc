// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Hashes} from "@openzeppelin/contracts/utils/cryptography/Hashes.sol";
import {G1} from "./BN254.sol";
import {Transcript} from "./Transcript.sol";

/// @notice Merkle trees in which a leaf's position is a slot. OpenZeppelin's sort each pair, and so
/// prove no position.
library SlotTree {
    /// @notice Whether these are the bases of `slot`, which is in range. `keysHash` is of its key rows' bases.
    function holds(bytes32 basesRoot, uint256 slot, G1 calldata weight, bytes32 keysHash, bytes32[] calldata path)
        internal
        pure
        returns (bool)
    {
        return climb(keccak256(abi.encode(Transcript.SLOT_BASES, weight, keysHash)), slot, path) == basesRoot;
    }

    /// @notice The root that `path` leads to from `leaf` at `slot`. Bits of `slot` past the path's
    /// length are ignored, so the caller bounds it.
    function climb(bytes32 leaf, uint256 slot, bytes32[] calldata path) internal pure returns (bytes32 node) {
        node = leaf;
        for (uint256 depth; depth < path.length; ++depth) {
            node = slot >> depth & 1 == 0
                ? Hashes.efficientKeccak256(node, path[depth])
                : Hashes.efficientKeccak256(path[depth], node);
        }
    }
}
