// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IGovernor} from "@openzeppelin/contracts/governance/IGovernor.sol";
import {PrivateVotesTest} from "../../kit/PrivateVotesTest.sol";
import {Charter, ICommittees} from "../../src/interfaces/ICommittees.sol";

/// @notice A proposal, as the Governor's functions take it.
struct Motion {
    address[] targets;
    uint256[] values;
    bytes[] calldatas;
    string description;
}

/// @notice Takes proposals through the kit's Governor.
abstract contract PrivateDaoFixture is PrivateVotesTest {
    uint256 internal constant DAY = 1 days / 12;

    uint256 private _motions;

    /// @dev One action, under a new description that only this contract may propose.
    function _motion(address target, bytes memory data) internal returns (Motion memory motion) {
        motion.targets = new address[](1);
        motion.values = new uint256[](1);
        motion.calldatas = new bytes[](1);
        motion.targets[0] = target;
        motion.calldatas[0] = data;
        motion.description = string.concat(vm.toString(++_motions), "#proposer=", vm.toString(address(this)));
    }

    /// @dev For a new charter, which is recorded.
    function _replacement(uint256 lapsedId) internal returns (Motion memory) {
        Charter memory charter = makeCharter(address(governor), 2, 3);
        committees.recordSignatures(charter, signCharter(charter));
        return _replacement(committees.termOf(address(governor)), lapsedId, charter);
    }

    function _replacement(uint64 term, uint256 lapsedId, Charter memory charter) internal returns (Motion memory) {
        return _motion(address(committees), abi.encodeCall(ICommittees.replace, (term, lapsedId, charter)));
    }

    /// @dev For a new charter, in the current term.
    function _appointment() internal returns (Motion memory) {
        Charter memory charter = makeCharter(address(governor), 1, 1);
        uint64 term = committees.termOf(address(governor));
        return _motion(address(committees), abi.encodeCall(ICommittees.appoint, (term, charter, signCharter(charter))));
    }

    function _propose(Motion memory motion) internal returns (uint256) {
        return governor.propose(motion.targets, motion.values, motion.calldatas, motion.description);
    }

    function _queue(Motion memory motion) internal {
        governor.queue(motion.targets, motion.values, motion.calldatas, keccak256(bytes(motion.description)));
    }

    function _execute(Motion memory motion) internal {
        governor.execute(motion.targets, motion.values, motion.calldatas, keccak256(bytes(motion.description)));
    }

    function _cancel(Motion memory motion) internal {
        governor.cancel(motion.targets, motion.values, motion.calldatas, keccak256(bytes(motion.description)));
    }

    function _vote(address account, uint256 proposalId, uint8 support) internal returns (uint256) {
        vm.prank(account);
        return governor.castVote(proposalId, support);
    }

    function _assertState(uint256 proposalId, IGovernor.ProposalState expected) internal view {
        assertEq(uint8(governor.state(proposalId)), uint8(expected), "state");
    }

    function _assertVotes(uint256 proposalId, uint256[3] memory expected) internal view {
        (uint256 against, uint256 inFavour, uint256 abstaining) = governor.proposalVotes(proposalId);
        assertEq(against, expected[AGAINST], "against");
        assertEq(inFavour, expected[FOR], "for");
        assertEq(abstaining, expected[ABSTAIN], "abstaining");
    }
}
