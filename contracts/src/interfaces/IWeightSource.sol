// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IERC6372} from "@openzeppelin/contracts/interfaces/IERC6372.sol";

/// @notice Where a registry reads stake. Timepoints are block numbers or timestamps, as in ERC-6372.
/// @dev Safety: the answer for a past timepoint must never change, and no stake may be in two
/// accounts at one timepoint. Liveness: `weightAt` must not revert for a past timepoint.
interface IWeightSource is IERC6372 {
    /// @notice The stake of `account` at the end of a past `timepoint`.
    function weightAt(address account, uint48 timepoint) external view returns (uint256);

    /// @notice All stake at the end of a past `timepoint`, whether its owners are issuers or not.
    function totalWeightAt(uint48 timepoint) external view returns (uint256);
}
