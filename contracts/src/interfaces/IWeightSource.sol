// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

/// @notice Where a registry reads stake.
/// @dev Safety: the answer for a past timepoint must never change, and no stake may be in two
/// accounts at one timepoint. Liveness: `weightAt` must not revert for a past timepoint.
interface IWeightSource {
    /// @notice The current timepoint: a block number or a timestamp, as in ERC-6372.
    function clock() external view returns (uint48);

    /// @notice The stake of `account` at the end of a past `timepoint`.
    function weightAt(address account, uint48 timepoint) external view returns (uint256);

    /// @notice All stake at the end of a past `timepoint`, whether its owners are issuers or not.
    function totalWeightAt(uint48 timepoint) external view returns (uint256);
}
