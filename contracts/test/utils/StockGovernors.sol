// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {GovernorCountingSimple} from "@openzeppelin/contracts/governance/extensions/GovernorCountingSimple.sol";
import {GovernorVotes} from "@openzeppelin/contracts/governance/extensions/GovernorVotes.sol";
import {Governor} from "@openzeppelin/contracts/governance/Governor.sol";
import {IVotes} from "@openzeppelin/contracts/governance/utils/IVotes.sol";

/// @notice A Governor with nothing of ours in it, for the Rust tests.
contract StockGovernor is GovernorCountingSimple, GovernorVotes {
    constructor(IVotes token_) Governor("Stock") GovernorVotes(token_) {}

    function votingDelay() public pure override returns (uint256) {
        return 1;
    }

    function votingPeriod() public pure override returns (uint256) {
        return 10;
    }

    function quorum(uint256) public pure override returns (uint256) {
        return 1;
    }
}

/// @notice The same, without the getters that OpenZeppelin added after 4.8 or that a counting module may lack.
contract BareGovernor is StockGovernor {
    constructor(IVotes token_) StockGovernor(token_) {}

    /// @dev The Governor still calls these itself.
    modifier notFromOutside(bytes4 selector) {
        require(msg.sig != selector);
        _;
    }

    function getProposalId(address[] memory targets, uint256[] memory values, bytes[] memory calldatas, bytes32 hash)
        public
        view
        override
        notFromOutside(this.getProposalId.selector)
        returns (uint256)
    {
        return super.getProposalId(targets, values, calldatas, hash);
    }

    function clock()
        public
        view
        override(Governor, GovernorVotes)
        notFromOutside(this.clock.selector)
        returns (uint48)
    {
        return super.clock();
    }

    function CLOCK_MODE() public pure override(Governor, GovernorVotes) returns (string memory) {
        revert();
    }

    function proposalVotes(uint256) public pure override returns (uint256, uint256, uint256) {
        revert();
    }
}
