// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IPrivateBallotBox, Phase, PrivateSettings} from "../../src/interfaces/IPrivateBallotBox.sol";
import {Outcome} from "../../src/interfaces/IVoteVerifier.sol";
import {GuardedGovernor} from "./GuardedGovernor.sol";
import {Motion, PrivateDaoFixture} from "./PrivateDaoFixture.sol";

/// @notice Alice and Bob back the delegate "big", and Carol backs "small". Dave has no seat. The quorum is 40,000.
abstract contract SeatedDaoFixture is PrivateDaoFixture {
    address internal alice;
    address internal bob;
    address internal carol;
    address internal dave;
    IPrivateBallotBox internal box;

    function setUp() public {
        usePrivateVotes(4);
        box = governor.ballotBox();
        appointCommittee(3, 5);
        alice = stakeholder("alice", 100_000);
        bob = stakeholder("bob", 20_000);
        carol = stakeholder("carol", 3000);
        dave = stakeholder("dave", 50_000);
        giveMandate(alice, "big");
        giveMandate(bob, "big");
        giveMandate(carol, "small");
    }

    function _useGuarded() internal returns (GuardedGovernor guarded) {
        guarded = new GuardedGovernor(mandates, voteVerifier, committees);
        governor = guarded;
        appointCommittee(1, 1);
    }

    function _set(uint8 quorumPercent, uint48 openingPeriod, uint48 delayFloor) internal {
        vm.prank(address(governor));
        box.setSettings(
            PrivateSettings({quorumPercent: quorumPercent, openingPeriod: openingPeriod, delayFloor: delayFloor})
        );
    }

    function _nothing() internal returns (Motion memory) {
        return _motion(address(0), "");
    }

    function _relayed(bytes memory call) internal returns (Motion memory) {
        return _motion(address(governor), abi.encodeCall(governor.relay, (address(box), 0, call)));
    }

    /// @dev Its vote is in its first block, and "big" is for it.
    function _voted(Motion memory motion) internal returns (uint256 id) {
        id = _propose(motion);
        takeSnapshot(id);
        castPrivateVotes(id, privateVote(id, "big", FOR));
    }

    function _lapsed() internal returns (uint256 id) {
        id = _voted(_nothing());
        mine(8 * DAY);
    }

    function _passed(Motion memory motion) internal returns (Motion memory) {
        openTally(_voted(motion));
        _queue(motion);
        return motion;
    }

    function _publishTotals(bool publishes) internal {
        IPrivateBallotBox current = governor.ballotBox();
        vm.prank(address(governor));
        current.setPublishesTotals(publishes);
    }

    function _isPublic(Motion memory motion) internal returns (bool) {
        return governor.privateTerms(_propose(motion)).charter == 0;
    }

    /// @dev Whether it is under a candidate. If not, it must be under the committee.
    function _isReplacement(Motion memory motion) internal returns (bool) {
        uint256 id = _propose(motion);
        assertNotEq(governor.privateTerms(id).charter, 0, "it is public");
        return governor.privateTerms(id).committee == 0;
    }

    function _refuse(uint256 id, uint256[] memory votes, bytes4 refusal) internal {
        vm.expectPartialRevert(refusal);
        governor.castPrivateVotes(id, votes);
    }

    function _refuseOpening(uint256 id, uint256[] memory opening, bytes4 refusal) internal {
        vm.expectPartialRevert(refusal);
        governor.openTally(id, opening);
    }

    function _assertPhase(uint256 id, Phase expected) internal view {
        assertEq(uint8(governor.privateTerms(id).phase), uint8(expected), "phase");
    }

    function _assertOutcome(uint256 id, Outcome expected) internal view {
        assertEq(uint8(governor.privateTerms(id).outcome), uint8(expected), "outcome");
    }
}
