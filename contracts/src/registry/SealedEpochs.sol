// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Create2} from "@openzeppelin/contracts/utils/Create2.sol";
import {IRegistry} from "../interfaces/IRegistry.sol";
import {Point, Points} from "../libraries/Points.sol";

/// @notice A sealed epoch as the code of a contract: a STOP, the key `C`, then the bitmap of admitted slots.
/// @dev It takes no arguments, so that its address follows from the registry and the epoch alone.
contract SealedEpoch {
    constructor() {
        IRegistry registry = IRegistry(msg.sender);
        uint64 epoch = registry.latestSealed();
        (uint256 x, uint256 y) = registry.epochKey(epoch);
        bytes memory code = abi.encodePacked(uint8(0), x, y, registry.admitted(epoch));
        assembly ("memory-safe") {
            return(add(code, 0x20), mload(code))
        }
    }
}

/// @notice Reads a {SealedEpoch}, which costs 5,000 gas less than asking the registry.
library SealedEpochs {
    /// @notice Where the registry creates an epoch's contract on sealing it. Nobody else can create one there.
    function locate(IRegistry registry, bytes32 creationCodeHash, uint64 epoch) internal pure returns (address) {
        return Create2.computeAddress(bytes32(uint256(epoch)), creationCodeHash, address(registry));
    }

    /// @notice `C`, which is zero if the epoch is not sealed.
    function key(address sealedEpoch) internal view returns (Point point) {
        point = Points.zero();
        assembly ("memory-safe") {
            extcodecopy(sealedEpoch, point, 1, 0x40)
        }
    }

    /// @notice The first `words` of the bitmap of admitted slots, which are zero if the epoch is not sealed.
    function admitted(address sealedEpoch, uint256 words) internal view returns (uint256[] memory bitmap) {
        bitmap = new uint256[](words);
        assembly ("memory-safe") {
            extcodecopy(sealedEpoch, add(bitmap, 0x20), 0x41, shl(5, words))
        }
    }
}
