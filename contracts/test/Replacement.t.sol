// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IGovernor} from "@openzeppelin/contracts/governance/IGovernor.sol";
import {Charter, ICommittees} from "../src/interfaces/ICommittees.sol";
import {IPrivateBallotBox, Phase, PrivateTerms} from "../src/interfaces/IPrivateBallotBox.sol";
import {IVoteVerifier, Outcome} from "../src/interfaces/IVoteVerifier.sol";
import {Motion} from "./utils/PrivateDaoFixture.sol";
import {SeatedDaoFixture} from "./utils/SeatedDaoFixture.sol";

/// @notice Changing a DAO's committee, with its help and without.
contract ReplacementTest is SeatedDaoFixture {
    function test_afterALapse_theCandidateOpensItsOwnElection() public {
        uint256 lapsed = _lapsed();
        Charter memory charter = _recorded();
        Motion memory motion = _replacement(1, lapsed, charter);
        uint256 id = _voted(motion);
        PrivateTerms memory terms = governor.privateTerms(id);
        assertEq(terms.charter, committees.charterDigest(charter));
        assertEq(abi.encode(terms.poll.key), abi.encode(charter.commitments[0]));
        openTally(id);
        _queue(motion);
        _execute(motion);
        assertEq(committees.digestOf(committees.currentOf(address(governor))), terms.charter);

        // That lapse was the last committee's.
        assertFalse(_isReplacement(_replacement(lapsed)));
        _execute(_passed(_nothing()));
    }

    function test_aMinority_cannotAppointItselfAgainstTheMandates() public {
        Motion memory motion = _replacement(_lapsed());
        uint256 id = _propose(motion);
        takeSnapshot(id);
        _vote(dave, id, FOR);
        vm.expectPartialRevert(IPrivateBallotBox.StakeIsMandated.selector);
        _vote(alice, id, AGAINST);
        castPrivateVotes(id, privateVote(id, "big", AGAINST));
        mine(100);

        // As the candidate, it has the whole key. It can tell the truth, or keep silent.
        _refuseOpening(id, makeOpening(id, [uint256(0), 0, 120_000]), IVoteVerifier.InvalidOutcomeProof.selector);
        uint256 before = vm.snapshotState();
        openTally(id);
        _assertOutcome(id, Outcome.Outvoted);
        vm.revertToState(before);
        mine(8 * DAY);
        _assertPhase(id, Phase.NotOpened);
        _assertState(id, IGovernor.ProposalState.Defeated);
    }

    function test_aLapse_servesFor30Days() public {
        uint256 lapsed = _lapsed();
        vm.roll(governor.privateTerms(lapsed).openingDeadline + 30 * DAY);
        assertTrue(_isReplacement(_replacement(lapsed)));
        mine(1);
        assertFalse(_isReplacement(_replacement(lapsed)));
        assertTrue(_isReplacement(_replacement(_lapsed())));
    }

    function test_anUnopenedReplacement_isNoLapse_evenOnceItsCandidateIsAppointed() public {
        uint256 lapsed = _lapsed();
        Charter memory charter = _recorded();
        uint256 unopened = _voted(_replacement(1, lapsed, charter));
        mine(8 * DAY);
        assertFalse(_isReplacement(_replacement(unopened)));
        _execute(_passed(_replacement(1, lapsed, charter)));
        assertFalse(_isReplacement(_replacement(unopened)));

        // With no committee, there is none to replace.
        vm.prank(address(timelock));
        committees.dismiss(address(governor), 2);
        assertTrue(_isPublic(_replacement(unopened)));
    }

    function test_aCandidate_isRecorded_forThisGovernorAndThisTerm() public {
        uint256 lapsed = _lapsed();
        assertFalse(_isReplacement(_replacement(1, lapsed, makeCharter(address(governor), 1, 1))));
        Charter memory foreign = makeCharter(address(0xbeef), 1, 1);
        committees.recordSignatures(foreign, signCharter(foreign));
        assertFalse(_isReplacement(_replacement(1, lapsed, foreign)));
        assertFalse(_isReplacement(_replacement(0, lapsed, _recorded())));
        assertFalse(_isReplacement(_replacement(2, lapsed, _recorded())));
    }

    function test_aPastOrPresentCommittee_isNoCandidate() public {
        Charter memory past = committees.charterOf(committees.digestOf(1));
        _execute(_passed(_appointment()));
        Charter memory present = committees.charterOf(committees.digestOf(2));
        uint256 lapsed = _lapsed();
        assertFalse(_isReplacement(_replacement(2, lapsed, past)));
        assertFalse(_isReplacement(_replacement(2, lapsed, present)));
        assertTrue(_isReplacement(_replacement(2, lapsed, _recorded())));
    }

    function test_afterALapse_nothingElseIsUnderACandidate() public {
        uint256 lapsed = _lapsed();
        assertFalse(_isReplacement(_nothing()));
        assertFalse(_isReplacement(_appointment()));
        assertFalse(_isReplacement(_motion(address(committees), "")));

        Motion memory motion = _replacement(lapsed);
        motion.calldatas[0][0] ^= 0x01;
        assertFalse(_isReplacement(motion));

        motion = _replacement(lapsed);
        motion.targets[0] = address(token);
        assertFalse(_isReplacement(motion));

        motion = _replacement(lapsed);
        motion.values[0] = 1;
        assertFalse(_isReplacement(motion));

        motion = _replacement(lapsed);
        bytes memory replace = motion.calldatas[0];
        motion.targets = new address[](2);
        motion.values = new uint256[](2);
        motion.calldatas = new bytes[](2);
        motion.targets[0] = address(committees);
        motion.calldatas[0] = replace;
        assertFalse(_isReplacement(motion));
    }

    function test_aReplacement_isReservedForItsProposer() public {
        Motion memory motion = _replacement(_lapsed());
        motion.description = "Replace the committee";
        assertFalse(_isReplacement(motion));
        motion.description = "#proposer=0x000000000000000000000000000000000000000g";
        assertFalse(_isReplacement(motion));
    }

    function test_aChangeThatIsExecutedLate_cannotUnseatALaterCommittee() public {
        uint256 lapsed = _lapsed();
        Motion[3] memory kept = [
            _passed(_appointment()),
            _passed(_replacement(lapsed)),
            _passed(_motion(address(committees), abi.encodeCall(committees.dismiss, (address(governor), 1))))
        ];
        _execute(_passed(_appointment()));
        for (uint256 i; i < kept.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(ICommittees.WrongTerm.selector, 1, 2));
            _execute(kept[i]);
        }
    }

    function _recorded() private returns (Charter memory charter) {
        charter = makeCharter(address(governor), 1, 1);
        committees.recordSignatures(charter, signCharter(charter));
    }
}
