// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IGovernor} from "@openzeppelin/contracts/governance/IGovernor.sol";
import {IBallotBoxWriter} from "../interfaces/IBallotBoxWriter.sol";

/// @notice What both ballot boxes share: the Governor that created one, and the check that a write is that Governor's.
/// @dev {GovernorBallotBox} is the Governor's side.
abstract contract BallotBoxBase {
    uint8 internal constant AGAINST = 0;
    uint8 internal constant FOR = 1;
    uint8 internal constant ABSTAIN = 2;

    IGovernor internal immutable GOVERNOR;

    /// @notice Only the Governor can write to its ballot box. Call the Governor instead.
    error OnlyGovernor(address caller);
    /// @notice A proposal's actions cannot change the rules or the tally of any existing proposal.
    error WriteByProposal();

    constructor() {
        GOVERNOR = IGovernor(msg.sender);
    }

    /// @dev For a setting, which a proposal may change through the Governor's `relay`.
    function _checkGovernor() internal view {
        if (msg.sender != address(GOVERNOR)) revert OnlyGovernor(msg.sender);
    }

    /// @dev A proposal that has passed can make any call in the Governor's name, and could otherwise rewrite the
    /// rules or the tally of another. Only the Governor's own code can issue a permit.
    function _checkWriter() internal {
        _checkGovernor();
        if (!IBallotBoxWriter(msg.sender).takeWritePermit()) revert WriteByProposal();
    }
}
