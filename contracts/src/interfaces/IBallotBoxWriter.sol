// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

/// @notice What a ballot box asks of its Governor.
interface IBallotBoxWriter {
    /// @notice Whether the write in progress comes from the Governor's own code, and not from a proposal's actions.
    /// It is true once for each such write. To any caller but the ballot box it is false.
    function takeWritePermit() external returns (bool);
}
