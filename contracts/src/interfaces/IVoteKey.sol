// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {G1, G2} from "../libraries/BN254.sol";

/// @notice All that the contracts of private votes know of a reference string.
struct VoteConstants {
    uint16 size; // N, the number of seats
    bytes32 digest; // the string's
    bytes32 basesRoot; // of the seats' bases, [L_k]g_w
    G1 g; // g_w/N
    G1 h; // [τ]u
    G1 vanishingU; // [Z]u
    G2 tau; // [τ]v
    G2 vanishing; // [Z]v
}

/// @notice A contract that was deployed for one reference string.
/// @dev Safety: the constants are trusted. Whoever knows their `τ` can vote with any weight, so a client works
/// them out again from a ceremony that it has verified.
interface IVoteKey {
    /// @notice The number of seats must be from 2 to 1,152, and must divide the curve's group order minus one, as 192,
    /// 384 and 1,152 do.
    error InvalidSeatCount(uint256 size);

    /// @notice The digest of the reference string.
    function stringDigest() external view returns (bytes32);

    /// @notice What the contract was deployed with.
    function constants() external view returns (VoteConstants memory);
}
